//! The Lab's reduction from Orthogonal Vectors.

use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::explain::VectorsScene;

use super::{Context, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Vectors {
    pub sets: [Vec<Vec<bool>>; 2],
    pub binary: bool,
}

impl Job for Vectors {
    type Answer = VectorsScene;
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<VectorsScene> {
        VectorsScene::new(&self.sets[0], &self.sets[1], self.binary)
    }
}
