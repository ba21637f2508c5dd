//! Figures on the page: one painter for their shapes, and the components that pan, scroll and drag.

mod camera;
mod chart_view;
mod fitted;
mod gliding;
mod graph_access;
mod graph_canvas;
mod graph_view;
mod keys;
mod paint;
mod picture;
mod size;
mod sorting_board;
mod svg;
mod two_rows_view;
mod whole_name;

pub(super) use camera::{Camera, Framing, use_camera};
pub(super) use chart_view::ChartView;
pub(super) use fitted::{Fitter, use_fitter};
pub(super) use graph_access::Painter;
pub(super) use graph_canvas::GraphCanvas;
pub(super) use graph_view::GraphView;
pub(super) use keys::{arrow_direction, neighbour};
pub(super) use paint::{arrow, hue, rectangle, text};
pub(super) use sorting_board::sorting_board;
pub(super) use svg::px;
pub(super) use two_rows_view::TwoRowsView;
pub(super) use whole_name::{WholeName, WholeNameTip};
