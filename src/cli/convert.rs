//! `wheeler convert`.

use super::args::{Convert, Destination, ExportStage};
use super::input::Input;
use super::output::{self, Status};
use super::{link, progress};
use crate::error::{Error, Result};
use crate::export::{Derived, Diagram, DiagramKind, Export, Target, Written};
use crate::format::{Format, Note, Parsed};
use crate::language::Method;
use crate::language::analysis::{Language, Stage};
use crate::limits::Limits;
use crate::progress::begin;

pub(super) fn run(args: &Convert) -> Result<Status> {
    if args.sentinel && args.to != Destination::File(Target::Automaton(Format::EdgeList)) {
        return Err(Error::new("only an edge list has a sentinel").remedy("Use --to edge-list."));
    }
    if args.site.is_some() && args.to != Destination::Link {
        return Err(Error::new("only a link has a site").remedy("Use --to link."));
    }
    let input = &Input::all(args.file.as_slice(), &args.reading)?[0];
    let (outcome, _) = progress::watch(Stage::Read, |_| convert(input, args));
    match outcome {
        Ok((notes, written)) => {
            for note in notes.iter().chain(&written.note) {
                output::note(&input.prefix(), note);
            }
            output::print(&written.text)?;
            Ok(Status::Success)
        }
        Err(error) => Ok(output::fail(&input.prefix(), &error)),
    }
}

fn convert(input: &Input, args: &Convert) -> Result<(Vec<Note>, Written)> {
    let Destination::File(target) = args.to else {
        return link::convert(input, args);
    };
    let parsed = input.read(&args.reading)?;
    let limits = args.reading.limits.get();
    let export = Export {
        target,
        sentinel: args.sentinel,
    };
    let derived = match args.stage {
        // States that the reader made up, as for a regex, mean nothing to the user.
        ExportStage::Input if !parsed.has_made_up_states() => {
            begin(Stage::Write);
            return Ok((
                parsed.notes,
                export.automaton(&parsed.nfa, &parsed.positions)?,
            ));
        }
        ExportStage::Input | ExportStage::Minimal => Derived::Minimal,
        ExportStage::Square => Derived::Square,
        ExportStage::WheelerDfa => Derived::WheelerDfa,
        ExportStage::Intervals => return draw(parsed, DiagramKind::Intervals, &export, &limits),
        ExportStage::TwoRows => return draw(parsed, DiagramKind::TwoRows, &export, &limits),
    };
    let language = Language::of_parsed(parsed, Method::Auto, &limits);
    let written = match (derived, target) {
        // A figure of the minimum DFA marks the cycle, so only a file can do without the search.
        (Derived::Minimal, Target::Automaton(_)) => {
            let nfa = language.minimal_nfa()?;
            begin(Stage::Write);
            export.automaton(&nfa, &[])?
        }
        _ => {
            let analysis = language.analysis()?;
            if derived == Derived::WheelerDfa {
                language.wheeler_dfa()?;
            }
            begin(Stage::Write);
            export.derived(&analysis, derived)?
        }
    };
    Ok((language.notes().to_vec(), written))
}

/// A figure that is no automaton.
fn draw(
    parsed: Parsed,
    kind: DiagramKind,
    export: &Export,
    limits: &Limits,
) -> Result<(Vec<Note>, Written)> {
    if matches!(export.target, Target::Automaton(_)) {
        return Err(only_a_figure());
    }
    let language = Language::of_parsed(parsed, Method::Auto, limits);
    let written = export.diagram(&Diagram::of(&language, kind)?);
    Ok((language.notes().to_vec(), written))
}

pub(super) fn only_a_figure() -> Error {
    Error::new("this stage is a figure, and no automaton").remedy("Use --to svg or --to tikz.")
}
