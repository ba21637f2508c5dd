//! Paints the geometry of `diagram` as SVG, with panning and zooming.

mod camera;
mod chart_view;
mod graph_canvas;
mod graph_view;
mod keys;
mod paint;
mod size;
mod sorting_board;
mod two_rows_paint;
mod two_rows_view;

pub(super) use camera::{Camera, Framing, use_camera};
pub(super) use chart_view::ChartView;
pub(super) use graph_canvas::GraphCanvas;
pub(super) use graph_view::GraphView;
pub(super) use keys::{arrow_direction, neighbour};
pub(super) use paint::{Painter, arrow, px, rectangle, text};
pub(super) use sorting_board::{Arrangement, sorting_board};
pub(super) use two_rows_paint::hue;
pub(super) use two_rows_view::TwoRowsView;
pub(super) use wheeler::internal::figure::Token;
