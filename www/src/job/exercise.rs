//! Marks an answer to an exercise, and gives its hints.

use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::lesson::document::Input;
use wheeler::internal::lesson::exercise::{Ask, Attempt, Help, Marking, mark};

use super::{Context, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Mark(pub Input, pub Attempt);

impl Job for Mark {
    type Answer = Marking;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Self::Answer> {
        mark(&context.analysis(&self.0)?, &self.1)
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.0)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AskForHelp(pub Input, pub Ask);

impl Job for AskForHelp {
    type Answer = Help;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Self::Answer> {
        Help::new(&context.analysis(&self.0)?, self.1)
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.0)
    }
}
