//! The frames from the user's automaton to its minimum DFA: subsets, trimming, classes, merging.

use super::classes::Classes;
use super::subsets::Subsets;
use super::{MINIMISE, MINIMUM_DFA, Story, Titled, Views, fade};
use crate::automaton::{MinimalDfa, Nfa, State};
use crate::explain::phrases::{agreeing, in_a_list};
use crate::explain::set_apart;
use crate::explain::timeline::sampled;
use crate::figure::layout;
use crate::figure::view::{MOST_STATES, PANEL_ASPECT, View};
use crate::numbers::{counted, grouped};

/// The subset construction is shown up to this many sets.
const MOST_SETS: usize = 40;

/// The most frames for the subsets, and for the rounds of splitting.
const MOST_ROUNDS: usize = 8;

/// Where a state of a DFA goes in minimising.
#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Unreachable,
    Dead,
    Kept(State),
}

impl Story<'_> {
    pub(super) fn minimise(&mut self, drawing: &View) {
        let analysis = self.analysis;
        let minimal = (analysis.is_made_up && self.is_whole()).then(|| analysis.minimal_nfa());
        let given = minimal.as_ref().unwrap_or(&analysis.input);
        let is_small =
            minimal.is_some() || (!analysis.is_made_up && given.state_count() <= MOST_STATES);
        if !is_small || given.starts.is_empty() {
            return self.show_minimum_alone();
        }
        let Some(view) = placed(given, drawing) else {
            return self.show_minimum_alone();
        };

        let states = counted(given.state_count() as u64, "state");
        let cause = given.nondeterminism();
        let sentence = match &cause {
            Some(cause) => format!(
                "The test is about the language, so it needs the minimum DFA. This is an NFA: {cause}. \
                 So it is determinised first."
            ),
            None if analysis.is_made_up => format!(
                "Your input has no states of its own, so the method begins with a DFA for it, of {states}."
            ),
            None => format!(
                "The test is about the language, so it needs the minimum DFA. Your automaton has {states}."
            ),
        };
        self.show_graph("Your automaton", view.clone(), sentence);

        if cause.is_none() {
            return self.reduce(given, view, Vec::new());
        }
        match Subsets::of(given, MOST_SETS) {
            Some(subsets) => self.determinise(given, &subsets, drawing),
            None => self.show_minimum_alone(),
        }
    }

    fn show_graph(&mut self, title: &str, view: View, sentence: String) {
        let views = Views {
            dfa: Titled::some(title, view),
            ..Views::default()
        };
        self.timeline.push(MINIMISE, sentence, views);
    }

    fn show_minimum_alone(&mut self) {
        let mut sentences = Vec::new();
        if let Some(subsets) = &self.analysis.subsets {
            sentences.push(format!(
                "Determinising gave {}.",
                counted(subsets.len() as u64, "set")
            ));
        }
        if !self.scene.reduction.is_empty() {
            sentences.push(self.scene.reduction.clone());
        }
        sentences.push(self.minimum_in_words());
        self.show_graph(MINIMUM_DFA, self.plain_dfa.clone(), sentences.join(" "));
    }

    fn minimum_in_words(&self) -> String {
        let size = self.scene.summary.size().replace(", ", " and ");
        format!("The minimum DFA has {size}.")
    }

    fn determinise(&mut self, nfa: &Nfa, subsets: &Subsets, drawing: &View) {
        let dfa = &subsets.dfa;
        let Some(whole) = placed(dfa, drawing) else {
            return self.show_minimum_alone();
        };
        let name = |set: State| set_apart(&dfa.name(set));
        let count = subsets.sets.len();
        for done in sampled(count, MOST_ROUNDS) {
            let set = done as State;
            let mut steps = Vec::new();
            for edge in dfa.transitions.iter().filter(|edge| edge.from == set) {
                steps.push(format!(
                    "{} leads to {}",
                    self.word(&[edge.label]),
                    name(edge.to)
                ));
            }
            let lead = match done {
                0 => "A state of the DFA is a set of states of the NFA. From the first set,",
                _ if done + 1 == count => "From the last set,",
                _ => "From the next set,",
            };
            let steps = if steps.is_empty() {
                "no letter leads on".into()
            } else {
                in_a_list(&steps)
            };
            let sentence = format!("{lead} {}, {steps}.", name(set));
            self.show_graph("Subsets", found_so_far(&whole, done), sentence);
        }

        let sets: Vec<String> = (0..count as State).map(name).collect();
        let mut done = vec![format!(
            "Determinising gave the {} {}.",
            agreeing(count as u64, "set", "sets"),
            in_a_list(&sets)
        )];
        let is_in_no_set = |state: &State| subsets.sets.iter().all(|set| !set.contains(state));
        let unreached = (0..nfa.state_count() as State).filter(is_in_no_set);
        done.extend(trimmed(nfa, unreached, "No word reaches"));
        self.reduce(dfa, whole, done);
    }

    /// Trims and merges `dfa`. `done` has the sentences that sum up the work so far.
    fn reduce(&mut self, dfa: &Nfa, mut view: View, mut done: Vec<String>) {
        let fates = fates(dfa, self.analysis.minimal_dfa());
        let (unreachable, dead) = (
            having(&fates, Fate::Unreachable),
            having(&fates, Fate::Dead),
        );
        let mut trimming = Vec::from_iter(trimmed(dfa, unreachable, "No word reaches"));
        trimming.extend(trimmed(dfa, dead, "No word is accepted from"));
        let is_kept = |state: usize| matches!(fates[state], Fate::Kept(_));
        if !trimming.is_empty() {
            fade(&mut view, |state| !is_kept(state));
            self.show_graph("Trimming", view.clone(), trimming.join(" "));
        }
        done.extend(trimming);

        let kept: Vec<usize> = (0..dfa.state_count())
            .filter(|&state| is_kept(state))
            .collect();
        if kept.len() > 1 {
            self.split_classes(dfa, &view, &kept);
        }
        self.merge(dfa, &fates, done);
    }

    fn split_classes(&mut self, dfa: &Nfa, view: &View, kept: &[usize]) {
        let classes = Classes::of(dfa);
        let name = |state: usize| set_apart(&dfa.name(state as State));
        let parts_some = |&round: &usize| round == 0 || classes.parted_in(round, kept).is_some();
        let rounds: Vec<usize> = (0..classes.rounds.len()).filter(parts_some).collect();
        // Classes are numbered as they first appear, so that the first colours are used first.
        let mut numbers = Vec::new();
        for index in sampled(rounds.len(), MOST_ROUNDS) {
            let round = rounds[index];
            let mut view = view.clone();
            let mut present = Vec::new();
            for &state in kept {
                let class = classes.rounds[round][state];
                if !numbers.contains(&class) {
                    numbers.push(class);
                }
                if !present.contains(&class) {
                    present.push(class);
                }
                view.graph.nodes[state].group = numbers.iter().position(|&other| other == class);
            }
            let count = grouped(present.len() as u64);
            let sentence = if round > 0
                && let Some((u, v)) = classes.parted_in(round, kept)
            {
                let (word, is_from_first) = classes.word_apart((u, v), round);
                let (yes, no) = if is_from_first { (u, v) } else { (v, u) };
                format!(
                    "The word {} is accepted from {} but not from {}, so their class splits. \
                     Words of up to {} make {count} classes.",
                    self.word(&word),
                    name(yes),
                    name(no),
                    counted(round as u64, "letter"),
                )
            } else if present.len() == 1 {
                "States that accept the same words can merge. These all accept ε, so they begin in one class.".into()
            } else {
                "States that accept the same words can merge. Begin with two classes: the accepting states, and the rest.".into()
            };
            self.show_graph("Classes", view, sentence);
        }
    }

    fn merge(&mut self, dfa: &Nfa, fates: &[Fate], mut done: Vec<String>) {
        let mut view = self.plain_dfa.clone();
        let mut merged = Vec::new();
        for (node, states) in view.graph.nodes.iter_mut().zip(&view.states) {
            let members = having(fates, Fate::Kept(states[0]));
            node.absorbs = members
                .map(|member| dfa.name(member).into_owned())
                .collect();
            if node.absorbs.len() > 1 {
                let members = node.absorbs.iter().map(|name| set_apart(name));
                merged.push(in_a_list(&Vec::from_iter(members)));
            }
        }
        match &merged[..] {
            [] if view.graph.nodes.is_empty() => {}
            [] => done.push("No two states accept the same words, so none merge.".into()),
            [only] => done.push(format!("No word tells {only} apart, so they merge.")),
            [first, ..] => done.push(format!(
                "No word tells {first} apart, so they merge, as do the states of each other class."
            )),
        }
        done.push(self.minimum_in_words());
        self.show_graph(MINIMUM_DFA, view, done.join(" "));
    }
}

/// A figure of `nfa`, with its states where `drawing` has them if it has them all.
fn placed(nfa: &Nfa, drawing: &View) -> Option<View> {
    let mut view = View::plain(nfa, |_| Vec::new().into())?;
    if let Some(placed) = view.placed_like(drawing) {
        return Some(placed);
    }
    view.placement = layout(&view.graph, PANEL_ASPECT).into();
    Some(view)
}

/// The subsets once the transitions of the sets up to `done` are known. The rest is faint.
fn found_so_far(whole: &View, done: usize) -> View {
    let mut view = whole.clone();
    let followed = whole.graph.edges.iter().filter(|edge| edge.from <= done);
    let last_found = followed.map(|edge| edge.to).fold(done, usize::max);
    fade(&mut view, |set| set > last_found);
    for edge in view.graph.edges.iter_mut().filter(|edge| edge.from > done) {
        edge.role = crate::figure::Role::Faded;
    }
    view.graph.nodes[done].marked = true;
    view
}

/// Says that `states` are trimmed, if there are any. `cause` runs on into their names.
fn trimmed(nfa: &Nfa, states: impl Iterator<Item = State>, cause: &str) -> Option<String> {
    let names: Vec<String> = states.map(|state| set_apart(&nfa.name(state))).collect();
    if names.is_empty() {
        return None;
    }
    let subject = agreeing(names.len() as u64, "it is", "they are");
    Some(format!(
        "{cause} {}, so {subject} trimmed.",
        in_a_list(&names)
    ))
}

fn having(fates: &[Fate], fate: Fate) -> impl Iterator<Item = State> {
    (0..fates.len() as State).filter(move |&state| fates[state as usize] == fate)
}

/// The fate of each state of `dfa`, found by reading the same words in both automata.
fn fates(dfa: &Nfa, minimal: &MinimalDfa) -> Vec<Fate> {
    let mut fates = vec![Fate::Unreachable; dfa.state_count()];
    let mut to_visit = vec![(dfa.starts[0], minimal.start())];
    while let Some((state, image)) = to_visit.pop() {
        if fates[state as usize] != Fate::Unreachable {
            continue;
        }
        fates[state as usize] = image.map_or(Fate::Dead, Fate::Kept);
        for edge in dfa.transitions.iter().filter(|edge| edge.from == state) {
            to_visit.push((
                edge.to,
                image.and_then(|image| minimal.next(image, edge.label)),
            ));
        }
    }
    fates
}
