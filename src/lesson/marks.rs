//! Marks a class's hand-ins.
//!
//! Each answer is marked again, on the problem that the lesson and the student's name give. An
//! exercise earns one point if some try is right and the student did not give up. A file that cannot
//! be marked is set aside with its reason, and costs the others nothing.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Lesson;
use super::exercise::{Help, Problem};
use super::hand_in::{HandIn, Work, damaged};
use super::slides::name_key;
use crate::error::{Error, Result};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    pub title: String,
    /// The slide of each exercise, from 1.
    pub slides: Vec<usize>,
    /// In the order of their names.
    pub students: Vec<Student>,
    /// The files that were not marked, each with the reason.
    pub set_aside: Vec<(String, Error)>,
    /// What is wrong with the lesson itself. Each error has its line.
    pub faults: Vec<Error>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Student {
    pub name: String,
    pub file: String,
    pub exercises: Vec<Mark>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub grade: Grade,
    /// Up to the first right one.
    pub tries: usize,
    pub hints: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Grade {
    Solved,
    Wrong,
    GivenUp,
    NotTried,
}

impl Grade {
    pub fn name(self) -> &'static str {
        match self {
            Grade::Solved => "solved",
            Grade::Wrong => "wrong",
            Grade::GivenUp => "given up",
            Grade::NotTried => "not tried",
        }
    }
}

impl Student {
    pub fn score(&self) -> usize {
        let is_solved = |mark: &&Mark| mark.grade == Grade::Solved;
        self.exercises.iter().filter(is_solved).count()
    }

    pub fn tries(&self) -> usize {
        self.exercises.iter().map(|mark| mark.tries).sum()
    }

    pub fn hints(&self) -> usize {
        self.exercises.iter().map(|mark| mark.hints).sum()
    }
}

/// The problems that all students share, by their fragments.
type Shared<'a> = FxHashMap<&'a str, Result<Problem>>;

impl Marks {
    /// `files` gives the name and the text of each hand-in.
    pub fn new(lesson: &Lesson, files: impl IntoIterator<Item = (String, Result<String>)>) -> Self {
        let mut marks = Marks {
            title: lesson.title.clone(),
            slides: lesson.exercises().map(|slide| slide + 1).collect(),
            ..Marks::default()
        };
        let shared = marks.set_problems(lesson);
        let mut by_name: FxHashMap<String, usize> = FxHashMap::default();
        for (file, text) in files {
            let hand_in = text.and_then(|text| HandIn::read(&text));
            match hand_in.and_then(|hand_in| mark_student(lesson, &shared, hand_in, &file)) {
                Err(error) => marks.set_aside.push((file, error)),
                Ok(student) => {
                    let next = marks.students.len();
                    match *by_name.entry(name_key(&student.name)).or_insert(next) {
                        row if row == next => marks.students.push(student),
                        row => marks.keep_fuller(row, student),
                    }
                }
            }
        }
        marks
            .students
            .sort_by_cached_key(|student| name_key(&student.name));
        marks
    }

    fn set_problems<'a>(&mut self, lesson: &'a Lesson) -> Shared<'a> {
        let mut shared = Shared::default();
        for slide in &lesson.slides {
            match &slide.link {
                Some(Err(error)) => self.faults.push(error.clone()),
                Some(Ok(fragment)) if slide.is_exercise => {
                    let problem = Problem::of_link(fragment);
                    let checked = match &problem {
                        Ok(problem) => problem.check_can_be_marked(),
                        Err(error) => Err(error.clone()),
                    };
                    if let Err(error) = checked {
                        self.faults.push(slide.placed(error));
                    }
                    shared.insert(fragment, problem);
                }
                _ => {}
            }
        }
        shared
    }

    /// Work only grows, so of two hand-ins under one name the one with more in it is the later.
    fn keep_fuller(&mut self, row: usize, mut other: Student) {
        let kept = &mut self.students[row];
        if other.tries() + other.hints() > kept.tries() + kept.hints() {
            std::mem::swap(kept, &mut other);
        }
        let cause = format!(
            "this repeats the name “{}”; {} was marked instead",
            one_line(&kept.name),
            kept.file
        );
        self.set_aside.push((other.file, Error::new(cause)));
    }

    /// A header, and one row for each student.
    pub fn to_csv(&self) -> String {
        let mut header = Vec::from(["name", "score", "out of", "tries", "hints"].map(String::from));
        for slide in &self.slides {
            header.extend(["", " tries", " hints"].map(|column| format!("slide {slide}{column}")));
        }
        header.push("file".into());

        let mut rows = vec![header];
        for student in &self.students {
            let totals = [
                student.score(),
                self.slides.len(),
                student.tries(),
                student.hints(),
            ];
            let mut row = vec![as_text(&student.name)];
            row.extend(totals.map(|total| total.to_string()));
            for mark in &student.exercises {
                row.push(mark.grade.name().into());
                row.extend([mark.tries, mark.hints].map(|count| count.to_string()));
            }
            row.push(as_text(&student.file));
            rows.push(row);
        }

        // Some spreadsheets also cut a field at a semicolon, unless it is in quotes.
        let mut writer = csv::WriterBuilder::new()
            .quote_style(csv::QuoteStyle::NonNumeric)
            .from_writer(Vec::new());
        for row in rows {
            writer.write_record(row).expect("all rows have one length");
        }
        let bytes = writer.into_inner().expect("memory takes every write");
        String::from_utf8(bytes).expect("every field is a string")
    }
}

fn mark_student(lesson: &Lesson, shared: &Shared, hand_in: HandIn, file: &str) -> Result<Student> {
    if !hand_in.is_for(lesson) {
        return Err(Error::new(format!(
            "this hand-in is for other exercises, those of “{}”",
            one_line(&hand_in.title)
        )));
    }
    if hand_in.exercises.len() != lesson.exercises().count() {
        return Err(damaged());
    }
    let mut exercises = Vec::new();
    for (slide, work) in lesson.exercises().zip(&hand_in.exercises) {
        let fragment = lesson
            .fragment_for(slide, &hand_in.name)
            .unwrap_or_default();
        exercises.push(match shared.get(&*fragment) {
            Some(problem) => mark_work(problem, work),
            None => mark_work(&Problem::of_link(&fragment), work),
        });
    }
    Ok(Student {
        name: one_line(&hand_in.name),
        file: file.into(),
        exercises,
    })
}

fn mark_work(problem: &Result<Problem>, work: &Work) -> Mark {
    let is_right = |attempt| match problem {
        Ok(problem) => problem.mark(attempt).is_ok_and(|marking| marking.is_right),
        Err(_) => false,
    };
    let (grade, tries) = if work.gave_up {
        (Grade::GivenUp, work.tries.len())
    } else if let Some(wrong_tries) = work.tries.iter().position(is_right) {
        (Grade::Solved, wrong_tries + 1)
    } else if work.tries.is_empty() {
        (Grade::NotTried, 0)
    } else {
        (Grade::Wrong, work.tries.len())
    };
    Mark {
        grade,
        tries,
        hints: work.hints.min(Help::HINTS),
    }
}

/// Without the characters that would break a line or steer a terminal.
fn one_line(text: &str) -> String {
    let is_steering =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace(is_steering, " ").trim().into()
}

/// A field that a spreadsheet will not take for a formula.
fn as_text(field: &str) -> String {
    let field = one_line(field);
    if field.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        format!("'{field}")
    } else {
        field
    }
}
