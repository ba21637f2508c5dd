//! The co-lex intervals: one bar for each state, over an axis whose ticks carry strings.

mod axis;
mod figure;
mod rows;
mod shapes;

use serde::{Deserialize, Serialize};

use axis::{PinShape, TickShape};
pub use figure::ChartFigure;

use super::Role;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    pub ticks: Vec<Tick>,
    pub bars: Vec<Bar>,
    /// Marks at one position are shown from left to right in this order.
    pub marks: Vec<Mark>,
}

/// The left-infinite string period^ω tail.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tick {
    /// With brackets where it needs them; empty for a finite word.
    pub period: String,
    pub tail: String,
}

/// The open interval between two ticks, or the one word at a tick if `from == to`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bar {
    pub label: String,
    pub from: usize,
    pub to: usize,
    pub role: Role,
    pub extent: Extent,
}

/// How much of a bar is drawn. Its row is the same whatever this is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Extent {
    #[default]
    Whole,
    /// The name alone.
    Unreached,
    /// Between two positions, given as in [`Mark::at`]. If they are equal it is a dot.
    SoFar(f64, f64),
}

/// A word on the axis.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    /// In ticks: 2.5 is between ticks 2 and 3, and −0.5 is before the first.
    pub at: f64,
    pub label: String,
    pub role: Role,
}
