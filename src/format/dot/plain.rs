//! Recognises the statements `a [attributes];` and `a -> b [attributes];`, of which large graphs
//! mostly consist, without splitting them into tokens.

use crate::format::names::Name;
use crate::format::source::is_one_of;

pub(super) struct PlainEdge<'a> {
    pub from: Name<'a>,
    pub to: Name<'a>,
    /// From `[` to the first `]`, which may lie inside a string.
    pub attributes: &'a str,
    /// The text from the next statement on.
    pub rest: &'a str,
}

impl<'a> PlainEdge<'a> {
    /// `None` unless such a statement opens `text`.
    #[inline(always)]
    pub fn at_start(text: &'a str) -> Option<Self> {
        let (from, rest) = id(text)?;
        let (to, rest) = id(rest.strip_prefix("->")?.trim_ascii_start())?;
        let (attributes, rest) = attribute_list(rest)?;
        Some(PlainEdge {
            from,
            to,
            attributes,
            rest,
        })
    }
}

pub(super) struct PlainNode<'a> {
    pub name: Name<'a>,
    /// As in a [`PlainEdge`], or empty.
    pub attributes: &'a str,
    /// The text from the next statement on.
    pub rest: &'a str,
}

impl<'a> PlainNode<'a> {
    /// `None` unless such a statement opens `text`.
    pub fn at_start(text: &'a str) -> Option<Self> {
        let (name, rest) = id(text)?;
        let (attributes, rest) = match rest.strip_prefix(';') {
            Some(rest) => ("", rest.trim_ascii_start()),
            None => attribute_list(rest)?,
        };
        Some(PlainNode {
            name,
            attributes,
            rest,
        })
    }
}

/// The one list that opens `text` and ends a statement, and the text from the next statement on.
#[inline(always)]
fn attribute_list(text: &str) -> Option<(&str, &str)> {
    if !text.starts_with('[') {
        return None;
    }
    // The bound keeps a long run of brackets in strings from being searched again and again.
    let end = text.bytes().take(200).position(|byte| byte == b']')?;
    let (attributes, rest) = text.split_at(end + 1);
    let rest = rest.trim_ascii_start();
    match rest.as_bytes().first()? {
        b';' => Some((attributes, rest[1..].trim_ascii_start())),
        // More attributes may follow, also after a comment.
        b'[' | b'/' | b'#' => None,
        _ => Some((attributes, rest)),
    }
}

/// The name that opens `text`, with or without quotes, and the text from the next token on.
#[inline(always)]
fn id(text: &str) -> Option<(Name<'_>, &str)> {
    let unquoted = text.strip_prefix('"');
    let inside = unquoted.unwrap_or(text);
    let name = Name::at_start(inside);
    let mut rest = &inside[name.text.len()..];
    if unquoted.is_some() {
        rest = rest.strip_prefix('"')?;
    }
    if !name.is_numbered() && is_one_of(name.text, &["", "node", "edge", "graph", "subgraph"]) {
        return None;
    }
    Some((name, rest.trim_ascii_start()))
}
