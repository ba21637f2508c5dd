//! `wheeler mark`: a class's hand-ins as one table.

use std::path::PathBuf;

use clap::Args;

use super::input::Input;
use super::output::{self, Status};
use crate::error::{Error, Result};
use crate::lesson::{Lesson, Marks, Place, Source};
use crate::limits::Limits;

#[derive(Args)]
#[command(after_help = "\
Each answer is marked again, so a file cannot claim a score. That is no proof against cheating: \
the playground itself answers every exercise.

Exit status: 0 if every hand-in was marked, 1 if some were set aside, 2 error.")]
pub(super) struct Mark {
    /// The lesson: its Markdown file, or its link
    lesson: PathBuf,
    /// The students' files, or folders of them
    #[arg(value_name = "HAND-IN", required = true)]
    hand_ins: Vec<PathBuf>,
}

pub(super) fn run(args: &Mark) -> Result<Status> {
    let (lesson, prefix) = match link(&args.lesson) {
        Some(fragment) => (
            Place::parse(fragment).map(|place| place.source),
            String::new(),
        ),
        None => {
            let file = Input::File(&args.lesson);
            let text = file.text(&Limits::PAGE);
            (text.and_then(|text| Source::of_text(&text)), file.prefix())
        }
    };
    let lesson = match lesson {
        Ok(source) => Lesson::read(&source.text()),
        Err(error) => return Ok(output::fail(&prefix, &error)),
    };
    if lesson.exercises().next().is_none() {
        let error = Error::new("this is not a lesson with exercises")
            .remedy("Name the lesson first, and then the hand-ins.");
        return Ok(output::fail(&prefix, &error));
    }

    let files = files(&args.hand_ins).into_iter().map(|path| {
        let file = Input::File(&path);
        (file.name(), file.text(&Limits::PAGE))
    });
    let marks = Marks::new(&lesson, files);
    for fault in &marks.faults {
        output::warn(&format!("{prefix}note: {fault}"));
    }
    for (file, error) in &marks.set_aside {
        output::warn(&format!("{file}: not marked: {error}"));
    }
    output::print(&marks.to_csv())?;
    Ok(if marks.set_aside.is_empty() {
        Status::Success
    } else {
        Status::No
    })
}

/// The fragment, if the argument is a lesson's link.
fn link(argument: &std::path::Path) -> Option<&str> {
    let (_, fragment) = argument.to_str()?.split_once('#')?;
    (Place::is_in(fragment) && !argument.exists()).then_some(fragment)
}

/// The paths, with each folder replaced by the files in it and in its folders, less hidden ones. A
/// course's website often gives one folder for each student.
fn files(paths: &[PathBuf]) -> Vec<PathBuf> {
    let mut files = Vec::new();
    let mut stack: Vec<PathBuf> = paths.iter().rev().cloned().collect();
    while let Some(path) = stack.pop() {
        // A link to a folder could lead round in a circle.
        let may_enter = !path.is_symlink() || paths.contains(&path);
        match path.read_dir() {
            Ok(entries) if may_enter => {
                let shown = entries.flatten();
                let shown =
                    shown.filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
                let mut inside: Vec<PathBuf> = shown.map(|entry| entry.path()).collect();
                inside.sort();
                stack.extend(inside.into_iter().rev());
            }
            _ => files.push(path),
        }
    }
    files
}
