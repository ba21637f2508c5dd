//! How the nodes and edges of a graph are pointed at, focused and read aloud.

use std::rc::Rc;

use yew::prelude::*;

use super::gliding::Gliding;
use super::paint::{Access, number};
use crate::lighting::{Lit, listed};
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Figure, Graph, Role, Shapes, Subject, class_letters};
use wheeler::internal::lesson::document::Selection;

/// A graph as the page has it at some moment.
pub(crate) struct Painter<'a> {
    pub view: &'a View,
    pub figure: &'a Figure,
    pub lit: &'a Lit,
    /// Whether the nodes are pairs of states.
    pub pairs: bool,
    /// Whether the highlights are those of the present input.
    pub current: bool,
    /// Present where the graph can be edited.
    pub selection: Option<&'a Selection>,
}

impl Painter<'_> {
    /// With no gliding, for a graph that follows the pointer.
    pub fn paint(&self) -> Html {
        let shapes = Rc::new(self.figure.shapes(&self.view.graph));
        let access = Some(self.access(&shapes));
        html! { <Gliding {shapes} {access} is_still=true /> }
    }

    pub(super) fn access(&self, shapes: &Shapes) -> Rc<[Access]> {
        let access = |subject| match subject {
            Subject::Node(at) => self.node(at),
            Subject::Edge(at, _) => self.edge(at),
            _ => Access::default(),
        };
        shapes
            .items
            .iter()
            .map(|item| access(item.subject))
            .collect()
    }

    fn edge(&self, at: usize) -> Access {
        let graph = &self.view.graph;
        let edge = &graph.edges[at];
        let mut access = Access {
            edge: Some(number(at)),
            is_on_cycle: self.current && edge.role.on_cycle(),
            ..Access::default()
        };
        if let Some(selection) = self.selection {
            let remark = match edge.role {
                Role::Conflict => ", nondeterministic",
                Role::Clash => ", in the conflict",
                _ => "",
            };
            let (from, to) = (&graph.nodes[edge.from].label, &graph.nodes[edge.to].label);
            let label = format!("Transition from {from} to {to} on {}{remark}", edge.label);
            access.role = Some("button");
            access.label = Some(label.into());
            access.is_tab_stop = Some(true);
            access.is_pressed = Some(selection.edges.contains(&at));
        }
        access
    }

    fn node(&self, at: usize) -> Access {
        let graph = &self.view.graph;
        let states = self.view.states.get(at).map_or(&[][..], Vec::as_slice);
        let is_lit = if self.pairs {
            self.lit.pair(states)
        } else {
            self.lit.any(states)
        };
        let is_editable = self.selection.is_some();
        Access {
            mood: is_lit.then_some("lit"),
            node: Some(number(at)),
            states: Some(listed(states).into()),
            is_on_cycle: self.current && graph.nodes[at].role.on_cycle(),
            role: Some(if is_editable { "button" } else { "img" }),
            label: Some(describe(graph, at, self.pairs, !is_editable).into()),
            is_tab_stop: Some(is_editable || at == 0),
            is_pressed: self.selection.map(|chosen| chosen.states.contains(&at)),
            ..Access::default()
        }
    }
}

/// A node in words, with its transitions if they have no words of their own.
fn describe(graph: &Graph, at: usize, pair: bool, with_edges: bool) -> String {
    let node = &graph.nodes[at];
    let mut parts = vec![format!(
        "{} {}",
        if pair { "Pair" } else { "State" },
        node.label
    )];
    parts.extend(node.tag.clone());
    parts.extend(
        node.group
            .map(|group| format!("class {}", class_letters(group))),
    );
    let facts = [
        (node.start, "start"),
        (node.accepting, "accepting"),
        (node.role.on_cycle(), "on the cycle"),
        (node.role == Role::Clash, "in the conflict"),
        (node.marked, "highlighted"),
    ];
    for (holds, fact) in facts {
        if holds {
            parts.push(fact.into());
        }
    }
    if with_edges {
        for edge in graph.edges.iter().filter(|edge| edge.from == at) {
            let target = &graph.nodes[edge.to].label;
            parts.push(format!("{} leads to {target}", edge.label));
        }
    }
    parts.join("; ")
}
