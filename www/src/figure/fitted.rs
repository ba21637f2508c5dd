//! What a panel shows of a graph that is too large for it. A worker lays that out.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::job::Fit;
use crate::runner::{Runner, use_runner};
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Figure, Fitting, Point, is_legible, may_be_legible};

/// A panel that has grown by less than this factor keeps its layout.
const GROWTH_WORTH_A_LAYOUT: f64 = 1.15;

/// A graph of more nodes is not painted only to be replaced in a moment.
const MOST_WHILE_WAITING: usize = 16;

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

    fn if_legible(view: &Rc<View>, room: Point) -> Option<Self> {
        if !may_be_legible(view, room) {
            return None;
        }
        let shown = Shown::new(view.clone());
        is_legible(&view.graph, &shown.figure, room).then_some(shown)
    }
}

/// The last job that ended. It has no fitting if its worker failed.
#[derive(PartialEq)]
struct Fitted {
    job: Fit,
    fitting: Option<Fitting>,
}

/// The worker of one panel, and its last layout. They outlast the frames that have no such panel.
#[derive(Clone)]
pub(crate) struct Fitter {
    runner: Runner,
    is_running: Rc<RefCell<bool>>,
    last: UseStateHandle<Option<Rc<Fitted>>>,
}

impl PartialEq for Fitter {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.is_running, &other.is_running) && self.last == other.last
    }
}

#[hook]
pub(crate) fn use_fitter() -> Fitter {
    Fitter {
        runner: use_runner(),
        is_running: use_mut_ref(|| false),
        last: use_state(|| None),
    }
}

impl Fitter {
    /// A job that has begun is let finish, as it often serves the frames that came meanwhile.
    fn ask(&self, job: Fit) {
        if self.is_running.replace(true) {
            return;
        }
        let (is_running, last, asked) = (self.is_running.clone(), self.last.setter(), job.clone());
        let done = Callback::from(move |result: Result<Fitting, _>| {
            is_running.replace(false);
            let (job, fitting) = (asked.clone(), result.ok());
            last.set(Some(Rc::new(Fitted { job, fitting })));
        });
        self.runner.run(job, done);
    }
}

/// What a panel shows for now.
pub(super) struct Choice {
    pub shown: Option<Shown>,
    /// Whether a better layout is on its way.
    pub is_waiting: bool,
}

impl Choice {
    fn settled(shown: Shown) -> Self {
        Choice {
            shown: Some(shown),
            is_waiting: false,
        }
    }

    fn waiting(shown: Option<Shown>) -> Self {
        Choice {
            shown,
            is_waiting: true,
        }
    }
}

/// With no `fitter`, the whole of `view` is shown as it is. `wanted` is absent until the panel is
/// measured.
#[hook]
pub(super) fn use_fitted(
    view: &Rc<View>,
    fitter: Option<&Fitter>,
    wanted: Option<Fit>,
    noun: &'static str,
) -> Rc<Choice> {
    let choice = use_memo(
        (view.clone(), fitter.cloned(), wanted.clone()),
        |(view, fitter, wanted)| match (fitter, wanted) {
            (None, _) => Choice::settled(Shown::new(view.clone())),
            (Some(_), None) => Choice::waiting(None),
            (Some(fitter), Some(wanted)) => choose(wanted, fitter.last.as_deref(), noun),
        },
    );
    let request = fitter.cloned().zip(wanted).filter(|_| choice.is_waiting);
    use_effect(move || {
        if let Some((fitter, job)) = request {
            fitter.ask(job);
        }
    });
    choice
}

fn choose(wanted: &Fit, last: Option<&Fitted>, noun: &str) -> Choice {
    let view = &wanted.view;
    let whole = Shown::if_legible(view, wanted.room);
    let (job, fitting) = match last {
        Some(Fitted {
            job,
            fitting: Some(fitting),
        }) => (job, fitting),
        Some(failed) if failed.job == *wanted => return Choice::settled(Shown::new(view.clone())),
        _ => return whole.map_or_else(|| wait_with_whole(view), Choice::settled),
    };
    let part = Rc::new(fitting.apply(view, noun));
    let is_all = part.graph.nodes.len() == view.graph.nodes.len();

    // What is left of a graph after pruning may fit as it is, but should stay where it was.
    let earlier = &job.view.placement.positions;
    let positions = &view.placement.positions;
    let should_stay = is_all && positions.iter().all(|at| earlier.contains(at));
    if let Some(whole) = whole.clone().filter(|_| !should_stay) {
        return Choice::settled(whole);
    }

    let part = Shown::new(part);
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
    match whole {
        _ if serves => Choice::settled(part),
        Some(whole) => Choice::settled(whole),
        None if fitting.is_mostly_within(&view.graph) => Choice::waiting(Some(part)),
        None => wait_with_whole(view),
    }
}

fn wait_with_whole(view: &Rc<View>) -> Choice {
    let is_small = view.graph.nodes.len() <= MOST_WHILE_WAITING;
    Choice::waiting(is_small.then(|| Shown::new(view.clone())))
}
