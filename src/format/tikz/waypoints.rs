//! Joins the lines that meet at a named point, which only bends an edge.

use super::options::Tips;
use super::picture::{Line, Picture};
use crate::error::Result;
use crate::format::source::{Source, quoted};

/// Replaces each chain of lines through waypoints by one line. A waypoint is a coordinate, or a node
/// with no text and no outline, at which one line ends and one begins. The time is linear.
pub(super) fn join(source: &Source, picture: &mut Picture) -> Result<()> {
    let Picture { nodes, lines, .. } = picture;
    let mut arriving: Vec<Vec<&Line>> = vec![Vec::new(); nodes.len()];
    let mut leaving = arriving.clone();
    for line in lines.iter() {
        for (node, lists) in [(line.to, &mut arriving), (line.from, &mut leaving)] {
            if let Some(node) = node {
                lists[node].push(line);
            }
        }
    }
    let is_waypoint = |node: &usize| match (&arriving[*node][..], &leaving[*node][..]) {
        ([first], [second]) => {
            // With a label on each side, it is a state that is drawn as nothing.
            let has_one_label = first.labels.is_empty() || second.labels.is_empty();
            nodes[*node].is_coordinate || (nodes[*node].is_blank() && has_one_label)
        }
        _ => false,
    };

    let mut joined = Vec::new();
    for first in lines.iter() {
        if first.from.as_ref().is_some_and(is_waypoint) {
            continue;
        }
        let mut line = first.clone();
        // Only one line arrives at each waypoint, so no chain runs into a cycle.
        while let Some(waypoint) = line.to.filter(is_waypoint) {
            let next = leaving[waypoint][0];
            line.to = next.to;
            line.labels.extend(&next.labels);
            if next.at == "edge" {
                line.at = next.at;
            }
            if matches!(line.look.tips, None | Some(Tips::Neither)) {
                line.look.tips = next.look.tips;
            }
        }
        joined.push(line);
    }

    let is_state = |node: Option<usize>| node.is_some_and(|node| nodes[node].is_marked_as_state());
    for (at, node) in nodes.iter().enumerate() {
        if node.is_coordinate
            && !is_waypoint(&at)
            && arriving[at].iter().any(|line| is_state(line.from))
            && leaving[at].iter().any(|line| is_state(line.to))
        {
            let cause = format!("several edges meet at the coordinate {}", quoted(node.name));
            return Err(source.error(node.name, cause, "Draw each from one state to another."));
        }
    }
    *lines = joined;
    Ok(())
}
