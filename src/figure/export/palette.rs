//! The colours on white paper. The page's are in www/static/styles/base.css.

use crate::figure::shape::{Color, Tone};
use crate::figure::{HUES, Role};

/// The ink and tint of each hue. The first four are as far apart as they can be, for DNA.
const HUE_COLORS: [[&str; 2]; HUES] = [
    ["17702f", "ddf5e0"],
    ["1552c9", "e2ecfd"],
    ["965200", "feebc8"],
    ["9c1aae", "f5defb"],
    ["076b7d", "d8f3f7"],
    ["7a4a32", "f3e8e1"],
    ["636b00", "f1f4cc"],
    ["475569", "e8ecf2"],
];

/// A colour's name, and its value in hexadecimal.
#[derive(Clone, PartialEq)]
pub(super) struct Swatch {
    pub name: String,
    pub hex: &'static str,
}

impl Swatch {
    /// `None` for what is not seen.
    pub(super) fn of(color: Color, tone: Tone) -> Option<Self> {
        let [ink, tint] = ink_and_tint(tone);
        let (name, hex) = match color {
            Color::Clear => return None,
            Color::Ink => (format!("{} ink", tone_name(tone)), ink),
            Color::Tint => (format!("{} tint", tone_name(tone)), tint),
            Color::Paper => ("paper".into(), "ffffff"),
            Color::Shade => ("shade".into(), "f6f7f9"),
            Color::Guide => ("guide".into(), "dde1e8"),
            Color::Muted => ("muted".into(), "57606a"),
        };
        Some(Swatch { name, hex })
    }
}

pub(super) fn tone_name(tone: Tone) -> String {
    match tone {
        Tone::Role(role) => role.class().trim_start_matches("role-").into(),
        Tone::Hue(hue) => format!("hue{hue}"),
    }
}

fn ink_and_tint(tone: Tone) -> [&'static str; 2] {
    match tone {
        Tone::Role(Role::Plain) => ["1f2328", "ffffff"],
        Tone::Role(Role::U) => ["0b62c4", "e4effc"],
        Tone::Role(Role::V) => ["c2410c", "fdece3"],
        Tone::Role(Role::Both) => ["7c3aed", "f0e9fe"],
        Tone::Role(Role::Faded) => ["6e7681", "ffffff"],
        Tone::Role(Role::Conflict) => ["a16207", "fdf4d7"],
        Tone::Role(Role::Clash) => ["b4233c", "fde8eb"],
        Tone::Hue(hue) => HUE_COLORS[hue],
    }
}
