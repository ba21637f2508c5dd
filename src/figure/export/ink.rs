//! How each role looks on white paper.

use super::number;
use crate::figure::{HUES, Role};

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
    /// The lengths of each dash and the gap after it, in stroke widths; none for a solid line.
    dashes: &'static [(f64, f64)],
}

impl Ink {
    pub(super) fn of(role: Role) -> Self {
        let (name, color, tint, width, dashes): (_, _, _, _, &[_]) = match role {
            Role::Plain => ("plain", "1f2328", "ffffff", 1.5, &[]),
            Role::U => ("u", "0b62c4", "e4effc", 3.0, &[]),
            Role::V => ("v", "c2410c", "fdece3", 3.0, &[(2.4, 1.2)]),
            Role::Both => ("both", "7c3aed", "f0e9fe", 3.0, &[]),
            Role::Faded => ("faded", "6e7681", "ffffff", 1.4, &[(1.1, 2.2)]),
            Role::Conflict => (
                "conflict",
                "a16207",
                "fdf4d7",
                2.2,
                &[(4.0, 1.1), (1.0, 1.1)],
            ),
            Role::Clash => ("clash", "b4233c", "fde8eb", 3.0, &[(1.6, 0.7)]),
        };
        Self {
            name,
            color,
            tint,
            width,
            dashes,
        }
    }

    /// The dash pattern of a line of the given width, with each dash and gap written by `write`.
    pub(super) fn pattern(&self, width: f64, write: impl Fn(f64, f64) -> String) -> Option<String> {
        let pairs = self
            .dashes
            .iter()
            .map(|(dash, gap)| write(number(dash * width), number(gap * width)));
        pairs.reduce(|all, pair| format!("{all} {pair}"))
    }
}

/// The colours of a label in the two-row picture.
pub(super) struct Hue {
    pub color: &'static str,
    pub tint: &'static str,
}

impl Hue {
    /// Several labels at once, given as `None`, have the colours of a clash.
    pub(super) fn of(label: Option<usize>) -> Self {
        const PALETTE: [(&str, &str); HUES] = [
            ("0c7066", "d9f5ef"),
            ("835c00", "fdf1c8"),
            ("6d35d0", "f0e9fe"),
            ("086a8a", "dcf3fb"),
            ("467010", "eaf6d3"),
            ("b01c69", "fde6f1"),
            ("7a4a32", "f3e8e1"),
            ("475569", "e8ecf2"),
        ];
        let clash = Ink::of(Role::Clash);
        let (color, tint) = label.map_or((clash.color, clash.tint), |label| PALETTE[label % HUES]);
        Hue { color, tint }
    }
}
