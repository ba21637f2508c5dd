//! The page.

fn main() {
    wheeler::start_page();
}
