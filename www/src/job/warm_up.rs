//! A browser optimises a function only between its calls, so one long call runs slowly from end to
//! end. A few short runs first get the hot loops optimised.

use wheeler::Analysis;
use wheeler::Limits;
use wheeler::Method;
use wheeler::internal::Result;
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::format::{Format, ReadOptions, WriteOptions, read, write};
use wheeler::internal::generate::Family;

/// The first is for the layout, and the others for each way through the search.
const INPUTS: [(Family, u32); 4] = [
    (Family::Random, 24),
    (Family::Random, 20_000),
    (Family::Keywords, 20_000),
    (Family::OvNo, 128),
];

pub(super) fn warm_up(limits: &Limits) -> Result<()> {
    for (family, size) in INPUTS {
        let text = write(
            &family.generate(size, 1, limits)?,
            Format::EdgeList,
            &WriteOptions::default(),
        )?;
        let analysis = Analysis::of_parsed(
            read(&text, &ReadOptions::default())?,
            Method::Auto,
            limits,
            &mut |_| {},
        )?;
        std::hint::black_box(Scene::new(&analysis));
    }
    Ok(())
}
