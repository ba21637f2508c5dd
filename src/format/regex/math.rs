//! A regex in LaTeX's math mode, as it is copied from lecture notes.

use crate::format::tex;

const DELIMITERS: [(&str, &str); 4] = [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];

/// `regex` without any delimiters, if it is one formula.
pub(crate) fn inside(regex: &str) -> Option<&str> {
    let regex = regex.trim();
    // The full stop of the sentence may have been copied too.
    let sentence = regex.strip_suffix('.').filter(|rest| has_latex(rest));
    let has_layout = || {
        ["\\left(", "\\mathtt", "\\mathrm", "\\texttt"]
            .iter()
            .any(|command| regex.contains(command))
    };
    delimited(sentence.unwrap_or(regex)).or_else(|| has_layout().then_some(regex))
}

/// Whether `text` is a formula whose delimiters have lines of their own.
pub(crate) fn is_displayed(text: &str) -> bool {
    let text = text.trim();
    delimited(text).is_some() && text.lines().count() == 3
}

fn delimited(regex: &str) -> Option<&str> {
    let (inside, open, close) = DELIMITERS.into_iter().find_map(|(open, close)| {
        Some((
            regex.strip_prefix(open)?.strip_suffix(close)?.trim(),
            open,
            close,
        ))
    })?;
    let has_delimiter = if open.starts_with('$') {
        inside.matches('$').count() > inside.matches("\\$").count()
    } else {
        inside.contains(open) || inside.contains(close)
    };
    // A programmer's `\(\d+\)` or `\[.*\]` matches the brackets themselves.
    let is_programmers =
        !open.starts_with('$') && !has_latex(inside) && inside.contains(['\\', '.', '[', '{', '?']);
    let is_formula = !inside.is_empty() && !inside.ends_with('\\') && !has_delimiter;
    (is_formula && !is_programmers).then_some(inside)
}

/// Whether `formula` has a superscript or a command, and so can only be LaTeX.
pub(super) fn has_latex(formula: &str) -> bool {
    let is_command = |rest: &str| rest.starts_with('{') || tex::is_known(command_name(rest));
    ["^*", "^+", "^{"].iter().any(|sign| formula.contains(sign))
        || formula.split('\\').skip(1).any(is_command)
}

/// What follows the space or the change of font that opens `formula`, if one does.
pub(super) fn after_layout(formula: &str) -> Option<&str> {
    let Some(command) = formula.strip_prefix('\\') else {
        return formula.strip_prefix(|c: char| c.is_whitespace() || c == '~' || c == '}');
    };
    let name = command_name(command);
    if tex::is_style(name) || matches!(name, "quad" | "qquad") {
        let rest = &command[name.len()..];
        return Some(rest.strip_prefix('{').unwrap_or(rest));
    }
    command.strip_prefix([',', ';', ':', '!', ' '])
}

/// The digits of the power `^3` or `^{12}` that opens `formula`, and what follows it.
pub(super) fn power(formula: &str) -> Option<(&str, &str)> {
    let exponent = formula.strip_prefix('^')?;
    match exponent.strip_prefix('{') {
        Some(inside) => inside.split_once('}'),
        None => exponent.split_at_checked(1),
    }
}

pub(super) fn command_name(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_alphabetic).count()]
}
