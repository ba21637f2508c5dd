//! Figures as geometry, with no DOM.
//!
//! [`layout`] decides where the states of a [`Graph`] go, and [`Figure`] works out the edges,
//! labels and arrows for any [`Placement`]. [`ChartFigure`] does the same for the co-lex intervals.
//! The page and the exports only paint. Lengths are CSS pixels, y points down, and angles turn
//! clockwise from the x axis.

mod automaton;
mod chart;
mod export;
mod geometry;
mod graph;
mod layout;
#[cfg(test)]
mod tests;
mod text;
mod two_rows;
pub mod view;

pub use automaton::{Arrow, EdgeShape, Figure, NodeShape, RING_GAP, bend_through};
pub use chart::{Bar, Chart, ChartFigure, Mark, Tick};
pub use export::{chart_svg, chart_tikz, graph_svg, graph_tikz, two_rows_svg, two_rows_tikz};
pub use geometry::{Point, Rect};
pub use graph::{Edge, Graph, Node, Placement, Role, Token};
pub use layout::{layout, layout_around, make_room, spread};
pub use text::{CHART_FONT, EDGE_FONT, STATE_FONT, SUPERSCRIPT_FONT, SUPERSCRIPT_RISE, TAG_FONT};
pub use two_rows::{
    Block, Column, ColumnShape, Emphasis, HUES, RowEdge, RowEdgeShape, TwoRows, TwoRowsFigure,
};
