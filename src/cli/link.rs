//! `wheeler convert --to link`.

use super::args::{Convert, ExportStage};
use super::convert::only_a_figure;
use super::input::Input;
use crate::error::Result;
use crate::export::{Derived, Export, Target, Written};
use crate::format::{Format, Note, ReadOptions};
use crate::language::Method;
use crate::language::analysis::Language;
use crate::share::{self, LOCAL_SITE, Source};

pub(super) fn convert(input: &Input, args: &Convert) -> Result<(Vec<Note>, Written)> {
    let site = args.site.as_deref().unwrap_or(LOCAL_SITE);
    let loaded = input.load(&args.reading, ReadOptions::default())?;
    let (text, graph) = (loaded.text.clone(), loaded.graph);
    let parsed = loaded.parse()?;
    let source = Source::new(&text, &parsed, &args.reading.readings, graph);
    let language = Language::of_parsed(parsed, Method::Auto, &args.reading.limits.get());

    let link_to = |derived| {
        let export = Export {
            target: Target::Automaton(Format::Text),
            sentinel: false,
        };
        share::link_to_text(site, &export.derived(&language.analysis()?, derived)?.text)
    };
    let link = match args.stage {
        ExportStage::Input => share::link(site, &language, source.as_ref())?,
        ExportStage::Minimal => link_to(Derived::Minimal)?,
        ExportStage::Square => link_to(Derived::Square)?,
        ExportStage::WheelerDfa => link_to(Derived::WheelerDfa)?,
        ExportStage::Intervals | ExportStage::TwoRows => return Err(only_a_figure()),
    };
    let written = Written {
        text: link + "\n",
        note: None,
    };
    Ok((language.notes().to_vec(), written))
}
