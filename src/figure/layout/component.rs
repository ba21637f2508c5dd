//! A connected part of a graph, reduced to what the layout looks at.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::figure::{Edge, Graph, Node};

/// Nodes are numbered breadth first, so node 0 is the root and a parent precedes its children.
pub(super) struct Component {
    /// The index of each node in the whole graph.
    pub members: Vec<usize>,
    /// The component alone, without roles and tags: a highlight must not move anything.
    pub graph: Graph,
    pub neighbors: Vec<Vec<usize>>,
    /// Each joined pair once, the lower number first.
    pub links: Vec<Link>,
    /// For each node, the index of each of its links and the node at the other end.
    pub incident: Vec<Vec<(usize, usize)>>,
    /// The column in which each node belongs if the picture flows to the right.
    pub depths: Vec<i32>,
}

#[derive(Clone, Copy)]
pub(super) struct Link {
    pub a: usize,
    pub b: usize,
    /// Two opposite edges, which take more room than one.
    pub two_way: bool,
}

impl Component {
    pub(super) fn len(&self) -> usize {
        self.members.len()
    }

    /// The components, those with a start first.
    pub(super) fn split(graph: &Graph) -> Vec<Self> {
        let count = graph.nodes.len();
        let (mut outgoing, mut incoming) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        for (_, edge) in graph.sound_edges() {
            outgoing[edge.from].push(edge);
            if !edge.is_loop() {
                incoming[edge.to].push(edge.from);
            }
        }
        let starts = (0..count).filter(|&node| graph.nodes[node].start);
        let sources = (0..count).filter(|&node| incoming[node].is_empty());

        let mut numbers = vec![None; count];
        let mut components = Vec::new();
        for root in starts.chain(sources).chain(0..count) {
            let (mut members, mut depths) = (Vec::new(), Vec::new());
            // An edge is followed backwards only when nothing more can be reached forwards.
            let (mut ahead, mut behind) = (VecDeque::from([(root, 0)]), VecDeque::new());
            while let Some((node, depth)) = ahead.pop_front().or_else(|| behind.pop_front()) {
                if numbers[node].is_none() {
                    numbers[node] = Some(members.len());
                    members.push(node);
                    depths.push(depth);
                    ahead.extend(outgoing[node].iter().map(|edge| (edge.to, depth + 1)));
                    behind.extend(incoming[node].iter().map(|&source| (source, depth - 1)));
                }
            }
            if members.is_empty() {
                continue;
            }
            let nodes = members.iter().map(|&node| &graph.nodes[node]);
            let nodes = nodes.map(|node| Node {
                label: node.label.clone(),
                start: node.start,
                ..Node::default()
            });
            let edges = members
                .iter()
                .flat_map(|&node| &outgoing[node])
                .filter_map(|edge| {
                    Some(Edge {
                        from: numbers[edge.from]?,
                        to: numbers[edge.to]?,
                        label: edge.label.clone(),
                        ..Edge::default()
                    })
                });
            let graph = Graph {
                nodes: nodes.collect(),
                edges: edges.collect(),
                ..Graph::default()
            };
            components.push(Self::new(members, graph, depths));
        }
        components
    }

    fn new(members: Vec<usize>, graph: Graph, depths: Vec<i32>) -> Self {
        let neighbors = graph.neighbors();
        let pairs: FxHashSet<_> = graph
            .edges
            .iter()
            .map(|edge| (edge.from, edge.to))
            .collect();
        let (mut links, mut incident) = (Vec::new(), vec![Vec::new(); members.len()]);
        for (a, list) in neighbors.iter().enumerate() {
            for &b in list.iter().filter(|&&b| a < b) {
                incident[a].push((links.len(), b));
                incident[b].push((links.len(), a));
                links.push(Link {
                    a,
                    b,
                    two_way: pairs.contains(&(a, b)) && pairs.contains(&(b, a)),
                });
            }
        }
        Self {
            members,
            graph,
            neighbors,
            links,
            incident,
            depths,
        }
    }
}
