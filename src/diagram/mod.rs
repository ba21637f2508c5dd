//! Figures as geometry, with no DOM.
