//! `wheeler convert`.

use super::args::{Convert, ExportStage};
use super::input::Input;
use super::output::{self, Status};
use super::progress;
use crate::error::{Error, Result};
use crate::export::{Derived, Export, Target, Written};
use crate::format::{Format, Note};
use crate::language::Method;
use crate::language::analysis::{Analysis, Stage};

pub(super) fn run(args: &Convert) -> Result<Status> {
    if args.sentinel && args.to != Target::Automaton(Format::EdgeList) {
        return Err(Error::new("only an edge list has a sentinel").remedy("Use --to edge-list."));
    }
    let input = &Input::all(args.file.as_slice(), &args.reading)?[0];
    let (outcome, _) = progress::watch(Stage::Read, |stage| convert(input, args, stage));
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

fn convert(
    input: &Input,
    args: &Convert,
    stage: &mut dyn FnMut(Stage),
) -> Result<(Vec<Note>, Written)> {
    let parsed = input.read(&args.reading)?;
    let limits = args.reading.limits.get();
    let export = Export {
        target: args.to,
        sentinel: args.sentinel,
    };
    let derived = match args.stage {
        // States that the reader made up, as for a regex, mean nothing to the user.
        ExportStage::Input if !parsed.has_made_up_states() => {
            stage(Stage::Finish);
            return Ok((
                parsed.notes,
                export.automaton(&parsed.nfa, &parsed.positions)?,
            ));
        }
        ExportStage::Input | ExportStage::Minimal => Derived::Minimal,
        ExportStage::Square => Derived::Square,
        ExportStage::WheelerDfa => Derived::WheelerDfa,
    };
    let analysis = Analysis::of_parsed(parsed, Method::Auto, &limits, stage)?;
    let written = export.derived(&analysis, derived)?;
    Ok((analysis.notes, written))
}
