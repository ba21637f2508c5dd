//! Any text as LaTeX that pdflatex prints and never runs.

use crate::figure::shape::Text;
use crate::figure::text::printable;
use crate::numbers::SUPERSCRIPTS;

/// The letters from α to ω. Omicron has no command, as it looks like o.
const SMALL_GREEK: &str = concat!(
    r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho ",
    r"\varsigma \sigma \tau \upsilon \varphi \chi \psi \omega"
);
/// The letters from Α to Ω, with a filler where Unicode has a gap.
const CAPITAL_GREEK: &str = r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X \Psi \Omega";
/// The Latin letters that the T1 encoding lacks.
const MISSING_LATIN: &str = "ĦħĸĿŀŉŦŧſ";

/// What `picture` needs defined for the text in it.
pub(super) fn definitions(picture: &str) -> String {
    let mut tex = String::new();
    if picture.contains(r"\codepoint") {
        tex += "% Stands in for a character that pdflatex has no glyph for.\n";
        tex += "\\def\\codepoint{\\tiny U+}%\n";
    }
    // The encoding that documents have by default lacks these characters.
    let is_rare = |c: char| "<>|".contains(c) || !c.is_ascii();
    if picture
        .replace("[->]", "")
        .replace("{<-}", "")
        .contains(is_rare)
        || picture.contains(r"\textquotedbl")
    {
        tex += "\\fontencoding{T1}\\selectfont\n";
    }
    tex
}

pub(super) fn set(text: &Text) -> String {
    if text.is_name {
        let names: Vec<String> = text.text.split(", ").map(name).collect();
        return names.join(", ");
    }
    let [before, raised, after] = text.pieces().map(escape);
    if raised.is_empty() {
        return before + &after;
    }
    format!(r"{before}\textsuperscript{{{raised}}}{after}")
}

/// A letter with a number is mathematics: `q0` is `$q_0$`.
fn name(name: &str) -> String {
    match name.as_bytes() {
        [letter, digits @ ..]
            if letter.is_ascii_alphabetic() && digits.iter().all(u8::is_ascii_digit) =>
        {
            let (letter, digits) = name.split_at(1);
            match digits.len() {
                0 => format!("${letter}$"),
                1 => format!("${letter}_{digits}$"),
                _ => format!("${letter}_{{{digits}}}$"),
            }
        }
        _ => escape(name),
    }
}

fn escape(text: &str) -> String {
    let mut tex = String::new();
    let mut previous = None;
    for c in text.chars().map(printable) {
        // Pairs such as `--`, `<<` and `,,` would become ligatures.
        if previous == Some(c) && "-<>,".contains(c) {
            tex.push_str("{}");
        }
        previous = Some(c);
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => tex.extend(['\\', c]),
            '\\' => tex.push_str(r"\textbackslash{}"),
            '^' => tex.push_str(r"\textasciicircum{}"),
            '~' => tex.push_str(r"\textasciitilde{}"),
            '"' => tex.push_str(r"\textquotedbl{}"),
            '\'' => tex.push_str(r"\textquotesingle{}"),
            '`' => tex.push_str(r"\textasciigrave{}"),
            '“' => tex.push_str("``"),
            '”' => tex.push_str("''"),
            '…' => tex.push_str(r"\dots{}"),
            ' '..='~' | '–' | '—' => tex.push(c),
            _ => match math(c) {
                Some(symbol) => tex.extend(["$", &symbol, "$"]),
                None if ('À'..='ſ').contains(&c) && !MISSING_LATIN.contains(c) => tex.push(c),
                None => tex.push_str(&format!(r"{{\codepoint{{{:04X}}}}}", u32::from(c))),
            },
        }
    }
    tex
}

fn math(c: char) -> Option<String> {
    let after = |first: char| c as usize - first as usize;
    let symbol = match c {
        'α'..='ω' => SMALL_GREEK.split(' ').nth(after('α'))?,
        'Α'..='Ω' => {
            return CAPITAL_GREEK
                .split(' ')
                .nth(after('Α'))
                .map(|letter| format!(r"\mathsf{{{letter}}}"));
        }
        '₀'..='₉' => return Some(format!(r"_\mathsf{{{}}}", after('₀'))),
        _ if SUPERSCRIPTS.contains(c) => {
            return Some(format!(
                r"^\mathsf{{{}}}",
                SUPERSCRIPTS.chars().position(|d| d == c)?
            ));
        }
        'ϵ' => r"\epsilon",
        '·' | '⋅' => r"\cdot",
        '×' => r"\times",
        '−' => "-",
        '′' => "'",
        '∅' => r"\emptyset",
        '∪' => r"\cup",
        '⊥' => r"\bot",
        '≺' => r"\prec",
        '≤' => r"\leq",
        '≥' => r"\geq",
        '≠' => r"\neq",
        '→' => r"\to",
        '⟨' => r"\langle",
        '⟩' => r"\rangle",
        _ => return None,
    };
    Some(symbol.into())
}
