//! Figures, with no DOM.
//!
//! A figure passes through three forms. Its model says what is shown: a [`Graph`] with a
//! [`Placement`] from [`layout`], a [`Chart`] or a [`TwoRows`]. Its geometry says where: [`Figure`],
//! [`ChartFigure`] or [`TwoRowsFigure`]. That gives [`Shapes`], which is all that the page, SVG and
//! TikZ know how to paint, and what a [`Glide`] moves from one frame to the next.
//!
//! Lengths are CSS pixels, y points down, and angles turn clockwise from the x axis.

mod automaton;
mod chart;
mod export;
mod fit;
mod geometry;
mod glide;
mod graph;
mod layout;
mod shape;
mod state;
#[cfg(test)]
mod tests;
mod text;
mod two_rows;
pub mod view;

pub use automaton::{Arrow, EdgeShape, Figure, NodeShape, RING_GAP, bend_through};
pub use chart::{Bar, Chart, ChartFigure, Extent, Mark, Tick};
pub use fit::{Fitting, SMALLEST_TEXT, is_legible, least_scale, may_be_legible, part_caption};
pub use geometry::{Point, Rect, push_tenths};
pub use glide::{Glide, Moment};
pub use graph::{Edge, Graph, Node, Placement, Role, Token};
pub use layout::{layout, layout_around, make_room, spread};
pub use shape::{Color, Form, Item, Shape, Shapes, Stroke, Subject, Text, Tone};
pub use state::class_letters;
pub use text::{CHART_FONT, EDGE_FONT, STATE_FONT, SUPERSCRIPT_FONT, SUPERSCRIPT_RISE, TAG_FONT};
pub use two_rows::{Column, Emphasis, HUES, RowEdge, TwoRows, TwoRowsFigure};
