//! What the name of a file says about its format.

use crate::format::Format;
use crate::format::source::Source;

/// The end of the name, before a last `.gz`.
pub(super) fn extension<'a>(source: &Source<'a>) -> Option<&'a str> {
    let name = source.options.file_name.as_deref()?;
    let (_, extension) = name.strip_suffix(".gz").unwrap_or(name).rsplit_once('.')?;
    Some(extension)
}

/// The format that the name suggests. `.txt` suggests none.
pub(in crate::format) fn by_name(source: &Source) -> Option<Format> {
    Format::named(extension(source)?).filter(|&format| format != Format::Text)
}
