//! What the page needs and users do not. Nothing here is promised, and any release may change it.

pub use crate::error::Result;
pub use crate::open::choose_graph;

pub mod explain {
    pub use crate::explain::*;
}

pub mod export {
    pub use crate::export::*;
}

pub mod figure {
    pub use crate::figure::*;
}

pub mod format {
    pub use crate::format::internal::*;
    pub use crate::format::*;
}

pub mod generate {
    pub use crate::generate::vectors::paper_vectors;
    pub use crate::generate::*;
}

pub mod index {
    pub use crate::index::arrays::{Arrays, Counts};
}

pub mod lesson {
    pub use crate::lesson::*;
}

pub mod numbers {
    pub use crate::numbers::{counted, grouped, size};
}

pub mod share {
    pub use crate::share::{LOCAL_SITE, Source, link};
}
