//! The geometry of the drawing, which is worked out no more often than it changes.

use std::rc::Rc;

use wheeler::internal::figure::Figure;
use wheeler::internal::figure::view::View;
use yew::prelude::*;

use super::canvas::Drag;

struct Routed {
    view: Rc<View>,
    figure: Rc<Figure>,
    /// Whether some edges were held where they were.
    is_hasty: bool,
}

/// During a drag, only the edges that it moves look for a new route. The others hold still, and
/// make way when it ends.
#[hook]
pub(super) fn use_figure(view: &Rc<View>, drag: Option<&Drag>) -> Rc<Figure> {
    let latest = use_mut_ref(|| None::<Routed>);
    let mut latest = latest.borrow_mut();
    let drag = drag.filter(|drag| matches!(drag, Drag::Move(_) | Drag::Bend { .. }));
    if let Some(latest) = &*latest
        && (drag.is_some() || !latest.is_hasty)
        && latest.view.placement == view.placement
        && latest.view.graph == view.graph
    {
        return latest.figure.clone();
    }

    let mut placement = view.placement.clone();
    if let (Some(drag), Some(latest)) = (drag, &*latest) {
        let is_moving = |state: usize| match drag {
            Drag::Move(moving) => moving.iter().any(|one| one.state == state),
            _ => false,
        };
        let edges = view.graph.edges.iter().zip(&latest.figure.edges);
        for (bend, (edge, shape)) in placement.bends.iter_mut().zip(edges) {
            if !is_moving(edge.from) && !is_moving(edge.to) {
                bend.get_or_insert(shape.bend);
            }
        }
    }
    let figure = Rc::new(Figure::new(&view.graph, &placement));
    *latest = Some(Routed {
        view: view.clone(),
        figure: figure.clone(),
        is_hasty: drag.is_some(),
    });
    figure
}
