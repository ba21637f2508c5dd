//! `wheeler check`.
//!
//! A bad input is reported and gives a status, so that the others are still answered. The functions
//! here return an error only if the output cannot be written.

use super::args::Check;
use super::input::Input;
use super::output::{self, Status};
use super::question::Question;
use super::stream::answer_each_line;
use super::{json, progress, prose};
use crate::error::Result;
use crate::format::ReadOptions;
use crate::language::analysis::{Analysis, Stage};
use crate::language::report::{Questions, Report};

pub(super) fn run(args: &Check) -> Result<Status> {
    let mut worst = Status::Success;
    for input in &Input::all(&args.files, &args.reading)? {
        let status = if args.each_line {
            let limits = args.reading.limits.get();
            answer_each_line(input, &limits, args.json, &|line| check(line, args))?
        } else {
            check(&Question::whole(input), args)?
        };
        worst = worst.max(status);
    }
    Ok(worst)
}

fn analyse(question: &Question, args: &Check, report: &mut dyn FnMut(Stage)) -> Result<Analysis> {
    let parsed = question
        .load(&args.reading, ReadOptions::default())?
        .parse()?;
    Analysis::of_parsed(parsed, args.method, &args.reading.limits.get(), report)
}

fn check(question: &Question, args: &Check) -> Result<Status> {
    let (outcome, seconds) = watch(args, Stage::Read, |report| analyse(question, args, report));
    let analysis = match outcome {
        Ok(answer) => answer,
        Err(error) => return question.refuse(error, args.json),
    };
    let prefix = question.prefix();
    for note in analysis.notes() {
        output::note(&prefix, note);
    }
    // The extras can take long, so people get the verdict first.
    if !args.json {
        print_answer(question, &analysis, args)?;
    }
    let questions = args.questions();
    let report = if questions == Questions::default() {
        Report::new(&analysis, &questions)
    } else {
        watch(args, Stage::Finish, |_| Report::new(&analysis, &questions)).0
    };
    let seconds = args.timings.then_some(seconds);
    if args.json {
        output::print_line(&json::report(question.origin(), &report, seconds))?;
    } else {
        prose::print_extras(&report, seconds)?;
    }
    Ok(match report.error() {
        Some(error) => output::fail(&prefix, error),
        None if analysis.verdict().witness().is_some() => Status::No,
        None => Status::Success,
    })
}

fn watch<T>(
    args: &Check,
    first: Stage,
    job: impl FnOnce(&mut dyn FnMut(Stage)) -> T,
) -> (T, progress::Timings) {
    if args.verbose {
        progress::log(first, job)
    } else {
        progress::watch(first, job)
    }
}

fn print_answer(question: &Question, analysis: &Analysis, args: &Check) -> Result<()> {
    prose::print_verdict(&question.prefix(), analysis)?;
    if let Some(quotation) = question.quotation() {
        prose::print_detail(&quotation)?;
    }
    // The verdict on a finite language is no news, but the size of its Wheeler DFA is. The empty
    // language has a sentence of its own.
    let is_finite = analysis.minimal_dfa().state_count() > 0 && analysis.is_finite();
    prose::print_reason(analysis, is_finite)?;
    if is_finite && !args.wheeler_dfa {
        prose::print_wheeler_dfa_unasked(analysis, &args.reading.limits.get())?;
    }
    prose::print_reading(analysis)
}
