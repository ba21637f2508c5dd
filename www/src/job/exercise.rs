//! Sets an exercise, and marks an answer to it. An exercise goes by the fragment of its link.

use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::lesson::exercise::{Attempt, Help, Marking, Problem, Task};

use super::{Context, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SetExercise {
    pub fragment: String,
    /// The student's row, for the figures that follow it.
    pub trial: Vec<String>,
    /// Hints can take long, so they are made only once they are asked for.
    pub wants_help: bool,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct SetTask {
    pub task: Task,
    pub help: Option<Result<Help>>,
}

impl Job for SetExercise {
    type Answer = SetTask;
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<SetTask> {
        let problem = Problem::of_link(&self.fragment)?;
        Ok(SetTask {
            task: problem.task(&self.trial)?,
            help: self.wants_help.then(|| problem.help()),
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Mark {
    pub fragment: String,
    pub attempt: Attempt,
}

impl Job for Mark {
    type Answer = Marking;
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<Marking> {
        Problem::of_link(&self.fragment)?.mark(&self.attempt)
    }
}

/// For each kind of exercise, why it should not be set on the automaton of this fragment.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindObjections(pub String);

impl Job for FindObjections {
    type Answer = Vec<Option<String>>;
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<Self::Answer> {
        Problem::objections(&self.0)
    }
}
