//! The page's worker.

fn main() {
    wheeler::start_worker();
}
