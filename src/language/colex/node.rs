//! Numbers for the 2n strings that are ranked.

/// One end of an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    Inf,
    Sup,
}

/// One end of one state's interval. State q has the nodes 2q for its infimum and 2q + 1 for its
/// supremum.
pub(super) type Node = u32;

/// The node for this end of `state`.
pub(super) fn node(state: u32, end: End) -> Node {
    2 * state + end as u32
}

pub(super) fn end_of(node: Node) -> End {
    if node.is_multiple_of(2) {
        End::Inf
    } else {
        End::Sup
    }
}
