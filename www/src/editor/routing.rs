//! The geometry of the drawing. Finding routes for the edges is most of its cost, so an edge keeps
//! its route for as long as it can.

use std::rc::Rc;

use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Edge, Figure, Node};
use yew::prelude::*;

use super::canvas::Drag;

struct Routed {
    view: Rc<View>,
    figure: Rc<Figure>,
    /// Whether a drag has held some edges where they were.
    is_hasty: bool,
}

#[hook]
pub(super) fn use_figure(view: &Rc<View>, drag: Option<&Drag>) -> Rc<Figure> {
    let latest = use_mut_ref(|| None);
    let routed = Routed::new(view, drag, latest.take());
    let figure = routed.figure.clone();
    latest.replace(Some(routed));
    figure
}

impl Routed {
    /// New highlights move no edge. During a drag, only the edges that it moves look for a new
    /// route; the others make way when it ends.
    fn new(view: &Rc<View>, drag: Option<&Drag>, earlier: Option<Routed>) -> Self {
        let drag = drag.filter(|drag| matches!(drag, Drag::Move(_) | Drag::Bend { .. }));
        let mut placement = view.placement.clone();
        let mut is_hasty = false;
        if let Some(earlier) = earlier.filter(|earlier| drag.is_some() || !earlier.is_hasty)
            && has_same_parts(&earlier.view, view)
        {
            let is_still = earlier.view.placement == view.placement;
            if is_still && has_same_highlights(&earlier.view, view) {
                return earlier;
            }
            if is_still || drag.is_some() {
                is_hasty = earlier.is_hasty || !is_still;
                let was_at = &earlier.view.placement.positions;
                let stays = |state: usize| was_at.get(state) == view.placement.positions.get(state);
                let edges = view.graph.edges.iter().zip(&earlier.figure.edges);
                for (bend, (edge, shape)) in placement.bends.iter_mut().zip(edges) {
                    if stays(edge.from) && stays(edge.to) {
                        bend.get_or_insert(shape.bend);
                    }
                }
            }
        }
        Routed {
            view: view.clone(),
            figure: Rc::new(Figure::new(&view.graph, &placement)),
            is_hasty,
        }
    }
}

/// Whether two views have the same states and edges, in all that routes depend on.
fn has_same_parts(one: &View, other: &View) -> bool {
    fn node(node: &Node) -> (&str, bool) {
        (&node.label, node.start)
    }
    fn edge(edge: &Edge) -> (usize, &str, usize) {
        (edge.from, &edge.label, edge.to)
    }
    let (one, other) = (&one.graph, &other.graph);
    one.nodes.iter().map(node).eq(other.nodes.iter().map(node))
        && one.edges.iter().map(edge).eq(other.edges.iter().map(edge))
}

/// Whether they agree in the highlights that take room: tags, and the sizes of arrowheads.
fn has_same_highlights(one: &View, other: &View) -> bool {
    let mut nodes = one.graph.nodes.iter().zip(&other.graph.nodes);
    let mut edges = one.graph.edges.iter().zip(&other.graph.edges);
    nodes.all(|(one, other)| one.tag == other.tag)
        && edges.all(|(one, other)| one.role == other.role)
}

#[cfg(test)]
mod tests {
    use wheeler::internal::figure::{Point, Role};
    use wheeler::internal::lesson::document::{Drawing, Edit};

    use super::*;

    /// Twenty states on a grid, with about three edges each.
    fn crowded(seed: u64) -> View {
        let mut rng = fastrand::Rng::with_seed(seed);
        let place = |at: u8| Point::new(f64::from(at % 5) * 120.0, f64::from(at / 5) * 120.0);
        let states = (0..20).map(|at| Edit::AddState(place(at)));
        let edges = (0..60).map(|at| Edit::Label {
            from: at / 3,
            to: rng.usize(..20),
            label: ["a", "b", "c"][at % 3].into(),
        });
        let edited = |drawing: Drawing, edit| drawing.edited(&edit).unwrap();
        let drawing = states.chain(edges).fold(Drawing::default(), edited);
        drawing.view()
    }

    #[test]
    fn kept_routes_give_the_figure_that_a_reload_gives() {
        for seed in 0..3 {
            let mut view = crowded(seed);
            let afresh = |view: &View| Figure::new(&view.graph, &view.placement);
            let plain = Routed::new(&view.clone().into(), None, None);
            view.graph.nodes[3].accepting = true;
            let first = plain.figure.clone();
            let plain = Routed::new(&view.clone().into(), None, Some(plain));
            assert!(Rc::ptr_eq(&plain.figure, &first) && *first == afresh(&view));

            view.graph.nodes[4].tag = Some("u".into());
            view.graph.edges[7].role = Role::Clash;
            let marked = Routed::new(&view.clone().into(), None, Some(plain));
            assert!(*marked.figure == afresh(&view));

            view.placement.positions[6] = Point::new(170.0, 190.0);
            let (view, drag) = (Rc::new(view), Drag::Move(Vec::new()));
            let before = marked.figure.clone();
            let dragged = Routed::new(&view, Some(&drag), Some(marked));
            for (at, edge) in view.graph.edges.iter().enumerate() {
                let is_held = dragged.figure.edges[at].bend == before.edges[at].bend;
                assert!(is_held || edge.from == 6 || edge.to == 6);
            }
            assert!(*Routed::new(&view, None, Some(dragged)).figure == afresh(&view));
        }
    }
}
