//! `wheeler check`.
//!
//! A bad input is reported and gives a status, so that the others are still answered. The functions
//! here return an error only if the output cannot be written.

use super::args::Check;
use super::input::Input;
use super::json::{self, Origin};
use super::output::{self, Status};
use super::{progress, prose};
use crate::error::{Error, Result};
use crate::language::analysis::{Analysis, Stage};
use crate::language::report::{Questions, Report};

pub(super) fn run(args: &Check) -> Result<Status> {
    let mut worst = Status::Success;
    for input in &Input::all(&args.files, &args.reading)? {
        let status = if args.each_line {
            check_each_line(input, args)?
        } else {
            check(&Question { input, line: None }, args)?
        };
        worst = worst.max(status);
    }
    Ok(worst)
}

/// What is to be answered: a whole input, or one of its lines.
struct Question<'a> {
    input: &'a Input<'a>,
    line: Option<Line<'a>>,
}

#[derive(Clone, Copy)]
struct Line<'a> {
    /// Counted from 1.
    number: usize,
    regex: &'a str,
}

impl Question<'_> {
    /// What stands before a message about it.
    fn prefix(&self) -> String {
        match self.line {
            Some(line) => format!("{}line {}: ", self.input.prefix(), line.number),
            None => self.input.prefix(),
        }
    }

    fn origin(&self) -> Origin {
        match self.line {
            Some(line) => Origin {
                input: line.regex.to_owned(),
                file: Some(self.input.name()),
                line: Some(line.number),
            },
            None => Origin::from(&self.input.name()),
        }
    }

    fn analyse(&self, args: &Check, report: &mut dyn FnMut(Stage)) -> Result<Analysis> {
        let parsed = match self.line {
            Some(line) => Input::Regex(line.regex).read(&args.reading)?,
            None => self.input.read(&args.reading)?,
        };
        Analysis::of_parsed(parsed, args.method, &args.reading.limits.get(), report)
    }

    fn refuse(&self, mut error: Error, args: &Check) -> Result<Status> {
        let mut prefix = self.prefix();
        // The reader saw the line alone, so it took it for the first.
        if let (Some(line), Some((_, column))) = (self.line, error.place()) {
            error = error.at(line.number, column);
            prefix = self.input.prefix();
        }
        if args.json {
            output::print_line(&json::refusal(self.origin(), &error))?;
        }
        Ok(output::fail(&prefix, &error))
    }
}

fn check_each_line(input: &Input, args: &Check) -> Result<Status> {
    let whole = Question { input, line: None };
    let text = match input.text(&args.reading.limits.get()) {
        Ok(text) => text,
        Err(error) => return whole.refuse(error, args),
    };
    let mut worst = None;
    for (number, regex) in (1..).zip(text.lines()) {
        // Without its space, a # is a symbol, as in `#[0-9a-f]{6}`.
        if regex.trim().is_empty() || regex.starts_with("# ") {
            continue;
        }
        let line = Some(Line { number, regex });
        let status = check(&Question { input, line }, args)?;
        worst = worst.max(Some(status));
    }
    match worst {
        Some(status) => Ok(status),
        None => {
            let error = Error::new("there is no regex in it").remedy("Write one on each line.");
            whole.refuse(error, args)
        }
    }
}

fn check(question: &Question, args: &Check) -> Result<Status> {
    let (outcome, seconds) = watch(args, Stage::Read, |report| question.analyse(args, report));
    let analysis = match outcome {
        Ok(answer) => answer,
        Err(error) => return question.refuse(error, args),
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
        None if analysis.verdict().witness().is_some() => Status::NotWheeler,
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
    if let Some(line) = question.line {
        prose::print_detail(&format!("Regex: {}", line.regex))?;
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
