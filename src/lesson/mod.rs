//! What people make and share: documents, exercises, lessons, hand-ins and marks.

pub mod document;
pub mod exercise;
mod hand_in;
mod marks;
mod place;
mod prose;
mod shipped;
mod slides;
#[cfg(test)]
mod tests;

pub use hand_in::HandIn;
pub use marks::{Grade, Mark, Marks, Student};
pub use place::{Place, Source};
pub use prose::{Block, BlockKind, Span};
pub use shipped::Shipped;
pub use slides::{Lesson, Slide};

/// FNV-1a with a final mixing step. Links and hand-ins depend on it, so it must never change.
fn stable_hash(text: &str) -> u64 {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for byte in text.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    }
    (hash ^ (hash >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}
