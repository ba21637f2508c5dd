//! The painters that write files: one for SVG and one for TikZ.

mod palette;
mod svg;
mod tikz;

/// A number with at most two decimals and no needless zeros.
fn number(value: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (value * 100.0).round() / 100.0 + 0.0
}
