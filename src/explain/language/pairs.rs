//! The frames of the square: all pairs, and then the pairs fading, one reason at a time.

use super::{MINIMUM_DFA, PRUNE, PRUNED_SQUARE, SQUARE, Story, Titled, Views, fade};
use crate::automaton::State;
use crate::explain::phrases::agreeing;
use crate::explain::scene::Axis;
use crate::explain::set_apart;
use crate::figure::view::{LabelledArc, View, merged};
use crate::figure::{Graph, Node, Point, Role};
use crate::language::{Pair, pair_steps};
use crate::numbers::{counted, grouped};

/// The grid has the pairs of this many states, or of one fewer if it would have too many edges.
const MOST_PAIRED: usize = 4;
const MOST_EDGES: usize = 22;

/// Why a pair is pruned, in the order in which the frames prune.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Reason {
    SameState,
    /// One word alone reaches one of the two, so its open interval is empty.
    Dot,
    Apart,
}

impl Story<'_> {
    pub(super) fn pair_and_prune(&mut self) {
        let mut sample = self.sample();
        let mut grid = self.grid(&sample);
        if grid.graph.edges.len() > MOST_EDGES && sample.len() == MOST_PAIRED {
            sample.pop();
            grid = self.grid(&sample);
        }
        self.show_square(&grid);

        let states = self.scene.summary.states;
        let kept = self.scene.square_size.states;
        let intervals = self.analysis.intervals().as_slice();
        let bars = intervals
            .iter()
            .filter(|interval| !interval.is_empty())
            .count() as u64;
        let pairs_of_bars = bars * bars.saturating_sub(1);
        self.prune(&grid, Reason::SameState, states);
        self.prune(&grid, Reason::Dot, states * (states - 1) - pairs_of_bars);
        self.prune(&grid, Reason::Apart, pairs_of_bars - kept);

        let all = counted(states * states, "pair");
        let sentence = match kept {
            0 if self.scene.summary.width > 1 => format!(
                "Of {all}, none stays, because no two bars overlap. A dot inside a bar counts for the width, but is in no pair."
            ),
            0 => format!(
                "Of {all}, none stays, because no two bars overlap. The pruned square is empty."
            ),
            _ => format!(
                "Of {all}, {} stay: those whose two bars overlap. They are the pruned square.",
                grouped(kept)
            ),
        };
        let views = Views {
            dfa: None,
            square: Titled::some(PRUNED_SQUARE, self.scene.square.without_cycle()),
            intervals: Some(self.plain_axis.clone().into()),
        };
        self.timeline.push(PRUNE, sentence, views);
    }

    /// The states whose pairs are drawn: two that overlap, a dot, and then any that have a bar.
    fn sample(&self) -> Vec<State> {
        let charted = &self.plain_axis.states;
        let intervals = self.analysis.intervals();
        let overlapping = self.scene.square.states.first().into_iter().flatten();
        let dot = charted.iter().find(|&&state| intervals[state].is_empty());
        let mut sample = Vec::new();
        for &state in overlapping.chain(dot).chain(charted.iter().rev()) {
            if sample.len() < MOST_PAIRED && !sample.contains(&state) {
                sample.push(state);
            }
        }
        sample
    }

    /// The pairs of `sample` in rows and columns, in the order of the bars.
    fn grid(&self, sample: &[State]) -> View {
        let dfa = self.analysis.minimal_dfa();
        let mut states = sample.to_vec();
        states.sort_by_key(|&state| self.analysis.intervals()[state].inf);
        let pairs: Vec<Pair> = states
            .iter()
            .flat_map(|&u| states.iter().map(move |&v| (u, v)))
            .collect();
        let mut arcs = Vec::new();
        for (from, &pair) in pairs.iter().enumerate() {
            for (label, next) in pair_steps(&dfa.out, pair) {
                if let Some(to) = pairs.iter().position(|&other| other == next) {
                    arcs.push(LabelledArc {
                        from,
                        to,
                        label,
                        role: Role::Plain,
                    });
                }
            }
        }
        let node = |&pair: &Pair| Node {
            label: self.names.of_pair(pair),
            ..Node::default()
        };
        let graph = Graph {
            nodes: pairs.iter().map(node).collect(),
            edges: merged(arcs, dfa.alphabet()),
            ..Graph::default()
        };

        let lengths = graph.nodes.iter().map(|node| node.label.chars().count());
        let step = Point::new(72.0 + 9.0 * lengths.max().unwrap_or(0).min(20) as f64, 96.0);
        let place = |index: usize| {
            let (row, column) = (index / states.len(), index % states.len());
            Point::new(column as f64 * step.x, row as f64 * step.y)
        };
        let positions: Vec<Point> = (0..pairs.len()).map(place).collect();
        let mut view = View::new(
            graph,
            positions.into(),
            pairs.iter().map(|&(u, v)| vec![u, v]).collect(),
        );
        let total = self.scene.summary.states;
        if (states.len() as u64) < total {
            view.total = total * total;
            view.caption = Some(format!(
                "Part shown: the pairs of {} of the {} states.",
                states.len(),
                grouped(total)
            ));
        }
        view
    }

    fn show_square(&mut self, grid: &View) {
        let states = self.scene.summary.states;
        let mut sentence = format!(
            "The square reads one letter from two states at once. Its states are the {}.",
            counted(states * states, "pair")
        );
        let dfa = self.analysis.minimal_dfa();
        let mut distinct = pairs_of(grid).filter(|(u, v)| u != v);
        let first_step = |pair| Some((pair, pair_steps(&dfa.out, pair).next()?));
        if let Some((pair, (label, next))) = distinct.find_map(first_step) {
            let [pair, next] = [pair, next].map(|pair| set_apart(&self.names.of_pair(pair)));
            sentence += &format!(" Here {} leads from {pair} to {next}.", self.word(&[label]));
        }
        let views = Views {
            dfa: Titled::some(MINIMUM_DFA, self.plain_dfa.clone()),
            square: Titled::some("Square", grid.clone()),
            intervals: None,
        };
        self.timeline.push(SQUARE, sentence, views);
    }

    fn reason(&self, (u, v): Pair) -> Option<Reason> {
        let intervals = self.analysis.intervals();
        if u == v {
            Some(Reason::SameState)
        } else if intervals[u].is_empty() || intervals[v].is_empty() {
            Some(Reason::Dot)
        } else if intervals[u].overlaps(intervals[v]) {
            None
        } else {
            Some(Reason::Apart)
        }
    }

    /// The frame in which `count` pairs go for this reason.
    fn prune(&mut self, grid: &View, reason: Reason, count: u64) {
        if count == 0 {
            return;
        }
        let pairs: Vec<Pair> = pairs_of(grid).collect();
        let mut view = grid.clone();
        fade(&mut view, |index| {
            self.reason(pairs[index]).is_some_and(|own| own <= reason)
        });

        let going = format!(
            "{} {}",
            counted(count, "pair"),
            agreeing(count, "goes", "go")
        );
        let intervals = self.analysis.intervals();
        let is_example = |&(u, v): &Pair| match reason {
            Reason::SameState => false,
            Reason::Dot => u != v && intervals[u].is_empty(),
            Reason::Apart => {
                self.reason((u, v)) == Some(reason) && intervals[u].inf < intervals[v].inf
            }
        };
        let (sentence, picked) = match (reason, pairs.into_iter().find(is_example)) {
            (Reason::SameState, _) => (
                format!(
                    "It takes two different states for their words to alternate. So {going}: each state with itself."
                ),
                vec![],
            ),
            (Reason::Dot, Some((dot, _))) => (
                format!(
                    "One word alone reaches {}, and one word cannot alternate for ever. So {going}: those with a state whose interval is a dot.",
                    self.state(dot)
                ),
                vec![dot],
            ),
            (Reason::Apart, Some((u, v))) => (
                format!(
                    "No word of {} comes after a word of {}, so they cannot alternate. {going}: those whose bars do not overlap.",
                    self.state(u),
                    self.state(v)
                ),
                vec![u, v],
            ),
            (Reason::Dot, None) => (
                format!(
                    "One word cannot alternate for ever. So {going}: those with a state that one word alone reaches."
                ),
                vec![],
            ),
            (Reason::Apart, None) => (
                format!(
                    "Words can alternate only where bars overlap. So {going}: those whose bars do not."
                ),
                vec![],
            ),
        };
        let views = Views {
            dfa: None,
            square: Titled::some("Square", view),
            intervals: Some(picking(&self.plain_axis, &picked).into()),
        };
        self.timeline.push(PRUNE, sentence, views);
    }
}

pub(super) fn pairs_of(view: &View) -> impl Iterator<Item = Pair> {
    view.states.iter().map(|states| (states[0], states[1]))
}

/// The chart with all bars faint but those of `states`, if there are any.
fn picking(axis: &Axis, states: &[State]) -> Axis {
    let mut axis = axis.clone();
    for (bar, state) in axis.chart.bars.iter_mut().zip(&axis.states) {
        if !states.is_empty() && !states.contains(state) {
            bar.role = Role::Faded;
        }
    }
    axis
}
