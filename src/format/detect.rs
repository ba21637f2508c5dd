//! Tells the formats apart.

use super::source::{Source, content_lines};
use super::text::{Keyword, keyword};
use super::{Format, edge_list};
use crate::error::Result;

pub(super) fn detect(source: &mut Source) -> Result<Format> {
    let lines = content_lines(source.text);
    if lines.clone().next().and_then(edge_list::header).is_some() {
        return Ok(Format::EdgeList);
    }
    Ok(match lines.clone().filter_map(keyword).find(|(keyword, _)| *keyword != Keyword::Alphabet) {
        Some((Keyword::Regex, _)) => Format::Regex,
        None if lines.count() <= 1 => Format::Regex,
        _ => Format::Text,
    })
}
