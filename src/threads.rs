//! Shares work among the cores, where there are threads to be had.

use std::sync::Mutex;
use std::thread::{Builder, available_parallelism, scope};

/// How many threads to use for work that could keep `useful` of them busy.
pub(crate) fn at_most(useful: usize) -> usize {
    if useful < 2 || cfg!(target_family = "wasm") {
        return 1;
    }
    available_parallelism().map_or(1, usize::from).min(useful)
}

/// Calls `work` on each item, in up to `threads` threads. The caller's is one, so all is done even
/// if no other starts.
pub(crate) fn for_each<I: Iterator + Send>(
    threads: usize,
    items: I,
    work: impl Fn(I::Item) + Sync,
) {
    if threads < 2 || cfg!(target_family = "wasm") {
        return items.for_each(work);
    }
    let items = Mutex::new(items);
    let take_turns = || std::iter::from_fn(|| items.lock().ok()?.next()).for_each(&work);
    scope(|scope| {
        (1..threads).for_each(|_| drop(Builder::new().spawn_scoped(scope, take_turns)));
        take_turns();
    });
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_item_is_worked_on_once() {
        for threads in [0, 1, 2, 9] {
            let mut visits = [0; 5];
            super::for_each(threads, visits.iter_mut(), |count| *count += 1);
            assert_eq!(visits, [1; 5]);
        }
    }
}
