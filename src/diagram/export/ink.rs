//! How each role looks on white paper.

use crate::diagram::Role;

/// Colours, in hexadecimal.
pub(super) const GUIDE: &str = "d9dde3";
pub(super) const MUTED: &str = "57606a";

pub(super) struct Ink {
    /// The name of the TikZ style.
    pub name: &'static str,
    pub color: &'static str,
    /// The fill of a state.
    pub tint: &'static str,
    pub width: f64,
    /// The lengths of a dash and a gap, in stroke widths.
    pub dashes: Option<(f64, f64)>,
}

impl Ink {
    pub(super) fn of(role: Role) -> Self {
        let (name, color, tint, width, dashes) = match role {
            Role::Plain => ("plain", "1f2328", "ffffff", 1.5, None),
            Role::U => ("u", "0b62c4", "e4effc", 3.0, None),
            Role::V => ("v", "c2410c", "fdece3", 3.0, Some((2.4, 1.2))),
            Role::Both => ("both", "7c3aed", "f0e9fe", 3.0, None),
            Role::Faded => ("faded", "6e7681", "ffffff", 1.4, Some((1.1, 2.2))),
            Role::Conflict => ("conflict", "a16207", "fdf4d7", 2.2, Some((5.0, 1.2))),
        };
        Self { name, color, tint, width, dashes }
    }
}
