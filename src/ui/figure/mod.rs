//! Paints the geometry of `diagram` as SVG, with panning and zooming.

mod camera;
mod chart_view;
mod graph_view;
mod paint;
mod size;

pub(super) use camera::{Camera, use_camera};
pub(super) use chart_view::ChartView;
pub(super) use graph_view::GraphView;
pub(super) use paint::{Painter, Token, arrow, px, rectangle, text};
