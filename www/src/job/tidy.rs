//! Lays a drawing out afresh.

use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::figure::Point;
use wheeler::internal::lesson::document::Drawing;

use super::{Context, Job};

#[derive(Serialize, Deserialize)]
pub struct Tidy(pub Drawing);

impl Job for Tidy {
    /// The position of each state.
    type Answer = Vec<Point>;
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<Vec<Point>> {
        Ok(self.0.tidy_positions())
    }

    fn is_heavy(&self) -> bool {
        false
    }
}
