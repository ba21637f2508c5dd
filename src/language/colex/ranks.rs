//! Ranks the infima and suprema of all states, in O(m log n) time.
//!
//! In goes a DFA whose states can all be reached. Out comes a rank for each of its 2n strings, which
//! are called *nodes*. Ranks count from 0 without gaps, and equal strings have equal ranks. For
//! `ac*|bc*f`:
//!
//! | State   | Infimum | Supremum | Ranks |
//! | ------- | ------- | -------- | ----- |
//! | start   | ε       | ε        | 0, 0  |
//! | after a | a       | c^ω      | 1, 3  |
//! | after b | b       | c^ω      | 2, 3  |
//! | after f | bf      | c^ω f    | 4, 5  |
//!
//! There are three steps:
//!
//! 1. `suffixes` sorts the nodes by their last few symbols. Nodes that tie form a *bucket*.
//! 2. `refinement` splits the buckets into classes of equal strings. It could do the whole job, but
//!    it jumps about in memory. So it gets only the tied nodes, and the predecessors that they are
//!    compared by.
//! 3. The buckets are numbered in order, each with as many ranks as it has classes.

use super::node::{End, Node, end_of, node};
use super::refinement::refine;
use super::suffixes::{Keyed, Link, Suffixes};
use crate::automaton::{Dfa, NONE, Rows};

/// The rank of each node. The sort looks at up to `depth` symbols, at least one; the result does
/// not depend on it.
pub(super) fn rank(dfa: &Dfa, depth: u32) -> Vec<u32> {
    if dfa.state_count() == 0 {
        return Vec::new();
    }
    let infima = Suffixes::of(dfa, End::Inf, depth);
    let suprema = Suffixes::of(dfa, End::Sup, depth);
    let buckets = merge_into_buckets(infima.sorted, suprema.sorted);
    let classes = Ties::new(&buckets, infima.links, suprema.links).resolve();
    assign_ranks(&buckets, &classes)
}

/// All nodes by increasing key, with a row for each key.
fn merge_into_buckets(infima: Vec<Keyed>, suprema: Vec<Keyed>) -> Rows<Node> {
    let node_count = infima.len() + suprema.len();
    let mut buckets = Rows::with_capacity(node_count, node_count);
    let mut infima = infima.as_slice();
    let mut suprema = suprema.as_slice();
    loop {
        let key = match (infima.first(), suprema.first()) {
            (Some(inf), Some(sup)) => inf.key.min(sup.key),
            (Some(only), None) | (None, Some(only)) => only.key,
            (None, None) => return buckets,
        };
        let tied_infima = take_key(&mut infima, key)
            .iter()
            .map(|inf| node(inf.state, End::Inf));
        let tied_suprema = take_key(&mut suprema, key)
            .iter()
            .map(|sup| node(sup.state, End::Sup));
        buckets.push(tied_infima.chain(tied_suprema));
    }
}

/// Takes the entries that have `key` off the front of `sorted`.
fn take_key<'a>(sorted: &mut &'a [Keyed], key: u64) -> &'a [Keyed] {
    let count = sorted.iter().take_while(|entry| entry.key == key).count();
    let (taken, rest) = sorted.split_at(count);
    *sorted = rest;
    taken
}

/// The input of the refinement: the tied nodes and their predecessors.
///
/// They get *local* numbers with few gaps, which fit the cache better. A local number is even for
/// an infimum and odd for a supremum, as a node is.
struct Ties {
    /// The buckets that take part, in order.
    buckets: Rows<Node>,
    /// For each node, the tied nodes whose string may be its own with one more symbol.
    successors: Rows<Node>,
    /// The node behind each local number.
    original: Vec<Node>,
}

impl Ties {
    fn new(all_buckets: &Rows<Node>, inf_links: Vec<Link>, sup_links: Vec<Link>) -> Self {
        let node_count = all_buckets.items().len();
        let mut tied = vec![false; node_count];
        for bucket in all_buckets.iter().filter(|bucket| bucket.len() > 1) {
            for &member in bucket {
                tied[member as usize] = true;
            }
        }

        let mut takes_part = tied.clone();
        let mut arcs: Vec<(Node, Node)> = Vec::new();
        for (end, links) in [(End::Inf, inf_links), (End::Sup, sup_links)] {
            for link in links {
                let (from, to) = (node(link.from, end), node(link.to, end));
                if tied[to as usize] {
                    takes_part[from as usize] = true;
                    arcs.push((from, to));
                }
            }
        }

        let mut local = vec![NONE; node_count];
        let mut original = vec![NONE; node_count];
        let mut count_by_end = [0, 0];
        for member in (0..node_count as Node).filter(|&member| takes_part[member as usize]) {
            let end = end_of(member);
            let number = node(count_by_end[end as usize], end);
            count_by_end[end as usize] += 1;
            local[member as usize] = number;
            original[number as usize] = member;
        }
        original.truncate(2 * count_by_end[0].max(count_by_end[1]) as usize);
        original.shrink_to_fit();

        let mut buckets = Rows::default();
        for bucket in all_buckets
            .iter()
            .filter(|bucket| takes_part[bucket[0] as usize])
        {
            buckets.push(bucket.iter().map(|&member| local[member as usize]));
        }
        for (from, to) in &mut arcs {
            *from = local[*from as usize];
            *to = local[*to as usize];
        }
        Ties {
            buckets,
            successors: Rows::group(original.len(), arcs.iter().copied()),
            original,
        }
    }

    /// The nodes that take part, in order, with a row for each string.
    fn resolve(self) -> Rows<Node> {
        let mut classes = refine(&self.successors, self.buckets);
        for member in classes.items_mut() {
            *member = self.original[*member as usize];
        }
        classes
    }
}

/// `classes` splits some of the `buckets`, among them all that have several nodes.
fn assign_ranks(buckets: &Rows<Node>, classes: &Rows<Node>) -> Vec<u32> {
    let mut ranks = vec![0; buckets.items().len()];
    let mut next_rank = 0;
    let mut give_next_rank = |equal_nodes: &[Node]| {
        for &member in equal_nodes {
            ranks[member as usize] = next_rank;
        }
        next_rank += 1;
    };
    let mut classes = classes.iter().peekable();
    for bucket in buckets.iter() {
        if bucket.len() == 1 {
            // A lone node is also a class if it took part as a predecessor.
            classes.next_if_eq(&bucket);
            give_next_rank(bucket);
            continue;
        }
        let mut unranked = bucket.len();
        while unranked > 0 {
            let class = classes
                .next()
                .expect("the refinement keeps every tied node");
            give_next_rank(class);
            unranked -= class.len();
        }
    }
    debug_assert!(classes.next().is_none());
    ranks
}
