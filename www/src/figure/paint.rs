//! One painter for every graph on the page.

use yew::prelude::*;

use crate::lighting::{Lit, listed};
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{
    Arrow, Figure, Graph, NodeShape, Point, RING_GAP, Rect, Role, Token,
};
use wheeler::internal::lesson::document::Selection;

pub(crate) struct Painter<'a> {
    pub view: &'a View,
    pub figure: &'a Figure,
    pub lit: &'a Lit,
    /// Whether the nodes are pairs of states.
    pub pairs: bool,
    /// Whether the highlights are those of the present input.
    pub current: bool,
    pub tokens: &'a [Token],
    /// Present where the graph can be edited.
    pub selection: Option<&'a Selection>,
}

pub(crate) fn px(value: f64) -> String {
    format!("{value:.1}")
}

pub(crate) fn text(class: &'static str, at: Point, content: impl Into<Html>) -> Html {
    html! { <text {class} x={px(at.x)} y={px(at.y)} dy="0.33em">{ content.into() }</text> }
}

pub(crate) fn rectangle(class: &'static str, rect: Rect, radius: f64) -> Html {
    html! {
        <rect
            {class}
            x={px(rect.min.x)}
            y={px(rect.min.y)}
            width={px(rect.width())}
            height={px(rect.height())}
            rx={px(radius)}
        />
    }
}

pub(crate) fn arrow(class: &'static str, arrow: &Arrow) -> Html {
    html! { <g {class}><path class="shaft" d={arrow.path()} /><path class="head" d={arrow.head()} /></g> }
}

fn outline(class: &'static str, shape: &NodeShape, growth: f64) -> Html {
    let half = Point::new(shape.half_width, shape.radius);
    rectangle(
        class,
        Rect {
            min: shape.center - half,
            max: shape.center + half,
        }
        .grown(growth),
        shape.radius + growth,
    )
}

impl Painter<'_> {
    pub fn paint(&self) -> Html {
        let graph = &self.view.graph;
        let nodes = (0..graph.nodes.len()).map(|at| self.node(at));
        let edges = (0..graph.edges.len()).map(|at| self.edge(at));
        html! {
            <>
                <g aria-hidden={self.selection.is_none().then_some("true")}>{ edges.collect::<Html>() }</g>
                <g>{ nodes.collect::<Html>() }</g>
                <g aria-hidden="true">{ self.tokens.iter().map(|token| self.token(token)).collect::<Html>() }</g>
            </>
        }
    }

    fn cycle(&self, role: Role) -> Option<&'static str> {
        (self.current && role.on_cycle()).then_some("true")
    }

    fn edge(&self, at: usize) -> Html {
        let graph = &self.view.graph;
        let edge = &graph.edges[at];
        let shape = &self.figure.edges[at];
        let selected = self
            .selection
            .map(|selection| selection.edges.contains(&at));
        let label = selected.map(|_| {
            let remark = if edge.role == Role::Conflict {
                ", nondeterministic"
            } else {
                ""
            };
            format!(
                "Transition from {} to {} on {}{remark}",
                graph.nodes[edge.from].label, graph.nodes[edge.to].label, edge.label
            )
        });
        html! {
            <g
                class={classes!("edge", edge.role.class())}
                data-edge={at.to_string()}
                data-cycle={self.cycle(edge.role)}
                tabindex={selected.map(|_| "0")}
                role={selected.map(|_| "button")}
                aria-pressed={selected.map(|is| is.to_string())}
                aria-label={label}
            >
                <path class="halo" d={shape.arrow.path()} />
                { arrow("arrow", &shape.arrow) }
                { text("label", shape.label_at, shape.text.clone()) }
            </g>
        }
    }

    fn node(&self, at: usize) -> Html {
        let (node, shape) = (&self.view.graph.nodes[at], &self.figure.nodes[at]);
        let states = self.view.states.get(at).map_or(&[][..], Vec::as_slice);
        let lit = if self.pairs {
            self.lit.pair(states)
        } else {
            self.lit.any(states)
        };
        let selected = self
            .selection
            .map(|selection| selection.states.contains(&at));
        let occupied = self
            .tokens
            .iter()
            .any(|token| token.node == at && token.role == Role::Plain);
        html! {
            <g
                class={classes!("node", node.role.class(), lit.then_some("lit"), occupied.then_some("occupied"))}
                data-node={at.to_string()}
                data-states={listed(states)}
                data-cycle={self.cycle(node.role)}
                tabindex={if selected.is_some() || at == 0 { "0" } else { "-1" }}
                role={if selected.is_some() { "button" } else { "img" }}
                aria-pressed={selected.map(|is| is.to_string())}
                aria-label={describe(&self.view.graph, at, self.pairs, selected.is_none())}
            >
                { outline("halo", shape, 6.0) }
                { outline("body", shape, 0.0) }
                if node.accepting { { outline("ring", shape, -RING_GAP) } }
                { text("name", shape.center, shape.text.clone()) }
                { " " }
                if let Some(start) = &shape.start_arrow { { arrow("start role-plain", start) } }
                if let Some(at) = shape.tag_at { { text("tag", at, shape.tag.clone()) } }
            </g>
        }
    }

    fn token(&self, token: &Token) -> Html {
        // A plain token is shown by filling its node.
        if token.role == Role::Plain {
            return Html::default();
        }
        let Some(shape) = self.figure.nodes.get(token.node) else {
            return Html::default();
        };
        let side = if token.role == Role::U { -1.0 } else { 1.0 };
        let at = shape.center + Point::new(side * (shape.half_width - 4.0), -shape.radius + 3.0);
        html! {
            <g class={classes!("token", token.role.class())} transform={format!("translate({:.1} {:.1})", at.x, at.y)}>
                <circle r="10" />
                { text("", Point::default(), token.label.clone()) }
            </g>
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
    let facts = [
        (node.start, "start"),
        (node.accepting, "accepting"),
        (node.role.on_cycle(), "on the cycle"),
        (node.role == Role::Clash, "in the conflict"),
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
