//! A document as the short string of a shared link: `1.` and then base64url of zlib of postcard.
//!
//! Postcard stores no field names, so the layout of `Packed` is the format. A change needs a new
//! version beside it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};

use super::drawing::{DrawnEdge, DrawnState};
use super::{Document, Drawing, Input};
use crate::error::{Error, Result};
use crate::numbers::size;

const VERSION: u32 = 1;

/// The most that a link may hold once it is decompressed.
const LIMIT: usize = 8 << 20;
/// The bits of a state's flags.
const START: u8 = 1;
const ACCEPTING: u8 = 2;

#[derive(Serialize, Deserialize)]
struct Packed {
    title: String,
    note: String,
    /// Absent if it is the drawing's own.
    text: Option<String>,
    /// By name, like the readings.
    format: Option<String>,
    readings: Vec<String>,
    order: Option<Vec<String>>,
    /// Name (empty for `q` and the index), x, y and flags.
    states: Vec<(String, i32, i32, u8)>,
    /// From, to, symbols and bend.
    edges: Vec<(u32, u32, Vec<String>, Option<i32>)>,
    drawing_order: Vec<String>,
}

pub(super) fn pack(document: &Document) -> Result<String> {
    let Document {
        title,
        note,
        source,
        drawing,
        ..
    } = document.clone();
    let packed = Packed {
        title,
        note,
        text: (*source.text != drawing.text()).then(|| (*source.text).into()),
        format: source.format.map(|format| format.name().into()),
        readings: source
            .readings
            .iter()
            .map(|reading| reading.name().into())
            .collect(),
        order: source.order,
        states: drawing
            .states
            .into_iter()
            .enumerate()
            .map(pack_state)
            .collect(),
        edges: drawing
            .edges
            .into_iter()
            .map(|edge| (edge.from as u32, edge.to as u32, edge.symbols, edge.bend))
            .collect(),
        drawing_order: drawing.order,
    };
    let bytes = postcard::to_allocvec(&packed)
        .ok()
        .filter(|bytes| bytes.len() <= LIMIT)
        .ok_or_else(too_large)?;
    Ok(wrap(&bytes))
}

fn pack_state((index, state): (usize, DrawnState)) -> (String, i32, i32, u8) {
    let is_default_name = state.name == format!("q{index}");
    let name = if is_default_name {
        String::new()
    } else {
        state.name
    };
    let flags = u8::from(state.start) * START + u8::from(state.accepting) * ACCEPTING;
    (name, state.x, state.y, flags)
}

pub(crate) fn wrap(bytes: &[u8]) -> String {
    format!(
        "{VERSION}.{}",
        URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 9))
    )
}

/// Tries `data` as a fragment, as a saved file, and as the inside of a link, where no checksum
/// shields the decoder.
#[cfg(fuzzing)]
pub fn fuzz_link(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    let linked = super::Link::parse(&text).map(|link| link.document);
    for document in [
        Some(linked),
        Document::from_json(&text),
        Some(unpack(&wrap(data))),
    ]
    .into_iter()
    .flatten()
    .flatten()
    {
        crate::figure::Figure::new(&document.drawing.graph(), &document.drawing.placement());
        let again = unpack(&pack(&document).unwrap()).unwrap();
        assert_eq!(
            (again.source, again.drawing),
            (document.source, document.drawing)
        );
    }
}

/// The bytes that [`wrap`] made `string` of.
pub(crate) fn unwrap(string: &str) -> Result<Vec<u8>> {
    let (version, data) = string.split_once('.').ok_or_else(damaged)?;
    match version.parse().map_err(|_| damaged())? {
        VERSION => {}
        other => return Err(newer(other)),
    }
    // Prose often ends a link with a full stop or a bracket.
    let compressed = URL_SAFE_NO_PAD
        .decode(data.trim_end_matches(['.', ',', ')', '=']))
        .map_err(|_| damaged())?;
    decompress_to_vec_zlib_with_limit(&compressed, LIMIT).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput {
            too_large()
        } else {
            damaged()
        }
    })
}

pub(super) fn unpack(string: &str) -> Result<Document> {
    let packed: Packed = postcard::from_bytes(&unwrap(string)?).map_err(|_| damaged())?;

    let state = |(at, (name, x, y, flags)): (usize, (String, _, _, u8))| DrawnState {
        name: if name.is_empty() {
            format!("q{at}")
        } else {
            name
        },
        x,
        y,
        start: flags & START != 0,
        accepting: flags & ACCEPTING != 0,
    };
    let edge = |(from, to, symbols, bend)| DrawnEdge {
        from: from as usize,
        to: to as usize,
        symbols,
        bend,
    };
    let states = packed.states.into_iter().enumerate().map(state).collect();
    let drawing = Drawing {
        start_is_guessed: false,
        states,
        edges: packed.edges.into_iter().map(edge).collect(),
        order: packed.drawing_order,
    };
    drawing.check().map_err(|_| damaged())?;
    let source = Input {
        text: packed.text.unwrap_or_else(|| drawing.text()).into(),
        attachment: None,
        format: packed.format.map(|name| name.parse()).transpose()?,
        readings: packed
            .readings
            .iter()
            .map(|name| name.parse())
            .collect::<Result<_>>()?,
        order: packed.order,
        graph: super::GraphChoice::Usual,
    };
    Document::restored(packed.title, packed.note, source, drawing)
}

pub(crate) fn damaged() -> Error {
    Error::new("this link is cut off or damaged").remedy("Ask for it again, and copy all of it.")
}

fn newer(version: u32) -> Error {
    Error::new(format!(
        "this link has version {version}, which this page cannot read"
    ))
    .remedy("Reload the page to get the latest release.")
}

fn too_large() -> Error {
    Error::new(format!(
        "this link holds more than the limit of {}",
        size(LIMIT as u64)
    ))
    .remedy("Ask for a file instead.")
}
