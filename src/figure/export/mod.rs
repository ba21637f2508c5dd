//! Standalone SVG and TikZ documents.

mod ink;
mod svg;
mod tikz;
mod two_rows_svg;

pub use svg::{chart_svg, graph_svg};
pub use tikz::{chart_tikz, graph_tikz, two_rows_tikz};
pub use two_rows_svg::two_rows_svg;

use super::{Chart, ChartFigure};

/// A chart at a size that suits a page or a slide.
fn printed(chart: &Chart) -> ChartFigure {
    let width = (chart.ticks.len() as f64 * 70.0 + 100.0).clamp(360.0, 760.0);
    let axis_height = ChartFigure::new(chart, width, 1e5).axis_height;
    ChartFigure::new(
        chart,
        width,
        axis_height + 8.0 + 28.0 * chart.bars.len() as f64,
    )
}

/// A number with at most two decimals and no needless zeros.
fn number(value: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (value * 100.0).round() / 100.0 + 0.0
}
