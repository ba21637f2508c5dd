//! What a panel shows of a graph that is too large for it. A worker lays that out.

use std::rc::Rc;

use yew::prelude::*;

use crate::job::Fit;
use crate::runner::use_runner;
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Figure, Fitting, is_legible};

/// A panel that has grown by less than this factor keeps its layout.
const GROWTH_WORTH_A_LAYOUT: f64 = 1.15;

/// A view with its geometry.
#[derive(Clone)]
pub(super) struct Shown {
    pub view: Rc<View>,
    pub figure: Rc<Figure>,
}

impl Shown {
    fn new(view: Rc<View>) -> Self {
        let figure = Rc::new(Figure::new(&view.graph, &view.placement));
        Shown { view, figure }
    }
}

/// The last job that ended. It has no fitting if its worker failed.
#[derive(PartialEq)]
struct Fitted {
    job: Fit,
    fitting: Option<Fitting>,
}

/// What to show, and whether a better layout is on its way. `wanted` is absent where the whole of
/// `view` is to be shown as it is.
#[hook]
pub(super) fn use_fitted(
    view: &Rc<View>,
    wanted: Option<Fit>,
    noun: &'static str,
) -> (Shown, bool) {
    let runner = use_runner();
    let last = use_state(|| None::<Rc<Fitted>>);
    let is_running = use_mut_ref(|| false);
    let whole = use_memo(view.clone(), |view| Shown::new(view.clone()));
    let choice = use_memo(
        (view.clone(), wanted.clone(), (*last).clone()),
        |(_, wanted, last)| match wanted {
            Some(wanted) => choose(&whole, wanted, last.as_deref(), noun),
            None => (Shown::clone(&whole), false),
        },
    );
    let (shown, is_waiting) = (*choice).clone();

    // A job that has begun is let finish, as it often serves the frames that came meanwhile.
    use_effect(move || {
        if let Some(job) = wanted.filter(|_| is_waiting && !is_running.replace(true)) {
            let asked = job.clone();
            let done = Callback::from(move |result: Result<Fitting, _>| {
                is_running.replace(false);
                let (job, fitting) = (asked.clone(), result.ok());
                last.set(Some(Rc::new(Fitted { job, fitting })));
            });
            runner.run(job, done);
        }
    });
    (shown, is_waiting)
}

fn choose(whole: &Shown, wanted: &Fit, last: Option<&Fitted>, noun: &str) -> (Shown, bool) {
    let view = &whole.view;
    let fits = is_legible(&view.graph, &whole.figure, wanted.room);
    let Some(Fitted {
        job,
        fitting: Some(fitting),
    }) = last
    else {
        let has_failed = last.is_some_and(|last| last.job == *wanted);
        return (whole.clone(), !fits && !has_failed);
    };
    let part = Shown::new(Rc::new(fitting.apply(view, noun)));
    let is_all = part.view.graph.nodes.len() == view.graph.nodes.len();
    let most = job.room * GROWTH_WORTH_A_LAYOUT;
    let room = if is_all {
        wanted.room
    } else {
        wanted.room_for_part
    };
    let serves = job == wanted
        || (wanted.room.x <= most.x
            && wanted.room.y <= most.y
            && fitting.serves(&job.view.graph, &view.graph)
            && is_legible(&part.view.graph, &part.figure, room));

    // What is left of a graph after pruning may fit as it is, but should stay where it was.
    let earlier = &job.view.placement.positions;
    let has_moved = || {
        view.placement
            .positions
            .iter()
            .any(|at| !earlier.contains(at))
    };
    if serves && (!fits || (is_all && !has_moved())) {
        (part, false)
    } else if !fits && fitting.is_within(&view.graph) {
        (part, true)
    } else {
        (whole.clone(), !fits)
    }
}
