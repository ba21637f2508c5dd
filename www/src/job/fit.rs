//! Lays out as much of a graph as a panel can show.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Fitting, Point};

use super::{Context, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    pub view: Rc<View>,
    /// As in [`Fitting::new`].
    pub room: Point,
    pub room_for_part: Point,
}

impl Job for Fit {
    type Answer = Fitting;
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<Fitting> {
        Ok(Fitting::new(&self.view, self.room, self.room_for_part))
    }

    fn is_heavy(&self) -> bool {
        false
    }
}
