//! Is this graph, as given, a Wheeler graph?
