//! What a DOT string says, and what Graphviz draws for it.

use std::borrow::Cow;

use super::lexer::Token;
use crate::format::decode::is_fragile;
use crate::format::tex;

/// An ID without its quotes. Escapes other than `\"` stay, as they do in Graphviz.
pub(super) fn value(token: Token<'_>) -> Cow<'_, str> {
    if !token.starts_with(['"', '<']) {
        return token.into();
    }
    let inside = &token[1..token.len() - 1];
    if token.starts_with('<') || !inside.contains(['"', '\\']) {
        return inside.into();
    }
    let mut text = String::new();
    let mut chars = inside.chars();
    // False between the strings of `"a" + "b"`.
    let mut in_string = true;
    while let Some(c) = chars.next() {
        match c {
            '"' => in_string = !in_string,
            _ if !in_string => {}
            '\\' => match chars.next() {
                Some('"') => text.push('"'),
                Some('\n') | None => {}
                Some(other) => text.extend(['\\', other]),
            },
            _ => text.push(c),
        }
    }
    text.into()
}

/// The text that a label shows, with `\n` between its lines; `node` is what `\N` stands for.
pub(super) fn shown<'a>(token: Token<'a>, node: &str) -> Cow<'a, str> {
    let raw = value(token);
    if !token.starts_with('<') && !raw.contains(['\\', '&', '$']) && raw.trim().len() == raw.len() {
        return raw;
    }
    // Formulae are how the users of dot2tex write $\epsilon$ and $q_0$.
    let is_formula =
        raw.trim().len() > 2 && raw.trim().starts_with('$') && raw.trim().ends_with('$');
    let text = if token.starts_with('<') {
        without_tags(&raw)
    } else if is_formula && tex::has_formula(&raw) {
        // Programs double the backslash of a command, as DOT asks of them.
        return tex::plain(&raw.replace("\\\\", "\\")).into();
    } else {
        without_escapes(&raw, node)
    };
    without_entities(text.trim()).into()
}

fn without_escapes(raw: &str, node: &str) -> String {
    let mut text = String::new();
    let mut rest = raw;
    let mut node = Some(node);
    while let Some((before, after)) = rest.split_once('\\') {
        let (meaning, length) = match after.as_bytes().first() {
            _ if after.starts_with("lambda") => ("\\", 0),
            Some(b'n' | b'l' | b'r') => ("\n", 1),
            // Once only, or a long name and a long label would multiply.
            Some(b'N') => (node.take().unwrap_or_default(), 1),
            Some(b'\\') => ("\\", 1),
            _ => ("\\", 0),
        };
        text.extend([before, meaning]);
        rest = &after[length..];
    }
    text + rest
}

/// Breaks and table cells become lines, which is how tock stacks the symbols of parallel edges.
fn without_tags(html: &str) -> String {
    let mut text = String::new();
    for piece in html.split_inclusive('>') {
        let (before, tag) = piece.split_once('<').unwrap_or((piece, ""));
        text += &before.replace('\n', " ");
        if tag
            .get(..2)
            .is_some_and(|name| name.eq_ignore_ascii_case("br") || name.eq_ignore_ascii_case("td"))
        {
            text.push('\n');
        }
    }
    text
}

fn without_entities(raw: &str) -> String {
    let mut pieces = raw.split('&');
    let mut text = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (c, rest) = piece
            .split_once(';')
            .and_then(|(name, rest)| Some((entity(name)?, rest)))
            .unwrap_or(('&', piece));
        text.push(c);
        text += rest;
    }
    text
}

fn entity(name: &str) -> Option<char> {
    const NAMES: &str = "amp lt gt quot apos nbsp rarr larr empty epsi epsiv varepsilon sigmaf \
                         hellip ndash mdash minus lowast isin cup perp prime dollar num comma";
    const CHARACTERS: &str = "&<>\"' →←∅εεες…–—−∗∈∪⊥′$#,";
    /// From U+00A1 on.
    const LATIN_1: &str = "iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg \
        macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 \
        iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave \
        Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc \
        Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute \
        ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash \
        ugrave uacute ucirc uuml yacute thorn yuml";
    if let Some(number) = name.strip_prefix('#') {
        let code = match number.strip_prefix(['x', 'X']) {
            Some(digits) => u32::from_str_radix(digits, 16),
            None => number.parse(),
        };
        return char::from_u32(code.ok()?);
    }
    let find = |names: &str| names.split(' ').position(|known| known == name);
    match (find(NAMES), find(LATIN_1)) {
        (Some(index), _) => CHARACTERS.chars().nth(index),
        (_, Some(index)) => char::from_u32(0xa1 + index as u32),
        _ => tex::greek(name),
    }
}

/// A string that Graphviz draws as `text`, and that [`shown`] turns back into it.
pub(super) fn quote(text: &str) -> String {
    let mut quoted = String::from('"');
    for (at, c) in text.char_indices() {
        let at_edge = at == 0 || at + c.len_utf8() == text.len();
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            _ if c == '&' || is_fragile(c) || (at_edge && (c == ' ' || c == '$')) => {
                quoted += &format!("&#{};", u32::from(c))
            }
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
