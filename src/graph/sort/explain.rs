//! Conflicts in words, for a reader who has just met the axioms.

use super::conflict::{Chain, Conflict, Forced, Link, Pair, Proof};
use super::graph::Edge;
use crate::automaton::{Nfa, State, Symbol};
use crate::format::display_label;
use crate::numbers::{counted, grouped};

/// Longer lists and words are cut short.
const LISTED_STATES: usize = 12;
const LISTED_EDGES: usize = 12;
const LISTED_LINKS: usize = 8;
const LISTED_SYMBOLS: usize = 24;

pub(super) const NO_CROSSING: &str = "Edges with the same label may not cross";

impl Conflict {
    /// The conflict in a few sentences, with the names and labels of `nfa`. Long proofs are cut
    /// short. The time is linear in the size of the proof and of the alphabet.
    ///
    /// # Panics
    /// It may, if `nfa` is not the automaton in which the conflict was found.
    pub fn explain(&self, nfa: &Nfa) -> String {
        let words = Words(nfa);
        match &*self.proof {
            Proof::TwoLabels(edges) => words.two_labels(*edges),
            Proof::EnteredStart(edge) => words.entered_start(*edge),
            Proof::Crossing {
                edges,
                sources,
                targets,
            } => format!(
                "{NO_CROSSING}, but {} and {} have to. {} Yet {}",
                words.edge(edges[0]),
                words.edge(edges[1]),
                words.forced("State", sources),
                words.forced("state", targets),
            ),
            Proof::Reversal(chain) => words.reversal(chain),
            Proof::Rotation { cycle, period } => words.rotation(&cycle[..*period], self.states()),
            Proof::NoOrder(_) => format!(
                "No order suits the states {}. Once they are sorted by the label that enters \
                 them, every way to break the ties makes two edges with the same label cross. A \
                 search through all cases shows this, and it needs only {}.",
                words.states(self.states()),
                words.edges(self.edges()),
            ),
        }
    }
}

/// Writes the parts of an automaton by their names.
pub(super) struct Words<'a>(pub &'a Nfa);

impl Words<'_> {
    pub fn state(&self, state: State) -> String {
        self.0.name(state).into_owned()
    }

    pub fn label(&self, label: Symbol) -> String {
        display_label(&[self.0.label(label)])
    }

    pub fn edge(&self, edge: Edge) -> String {
        let (from, to) = (self.state(edge.from), self.state(edge.to));
        format!("{from} –{}→ {to}", self.label(edge.label))
    }

    fn states(&self, states: &[State]) -> String {
        let shown = states.iter().take(LISTED_STATES);
        list(
            shown.map(|&state| self.state(state)).collect(),
            states.len(),
        )
    }

    fn edges(&self, edges: &[Edge]) -> String {
        if edges.len() > LISTED_EDGES {
            return counted(edges.len() as u64, "edge");
        }
        let shown = edges.iter().map(|&edge| self.edge(edge));
        format!("the edges {}", list(shown.collect(), edges.len()))
    }

    fn word(&self, word: &[Symbol]) -> String {
        let show = |part| self.0.alphabet.show(part);
        if word.len() <= LISTED_SYMBOLS {
            return format!("“{}”", show(word));
        }
        let half = LISTED_SYMBOLS / 2;
        format!(
            "“{}…{}” ({} symbols)",
            show(&word[..half]),
            show(&word[word.len() - half..]),
            grouped(word.len() as u64)
        )
    }

    fn before(&self, [u, v]: Pair) -> String {
        format!("{} before {}", self.state(u), self.state(v))
    }

    pub fn two_labels(&self, [first, second]: [Edge; 2]) -> String {
        format!(
            "State {state} is entered by both {a} and {b}. All states entered by {a} must come \
             before all states entered by {b}, so {state} would have to come before itself.",
            state = self.state(first.to),
            a = self.label(first.label),
            b = self.label(second.label),
        )
    }

    pub fn entered_start(&self, edge: Edge) -> String {
        format!(
            "The edge {} enters the start. A start must come before all states that an edge \
             enters, so {} would have to come before itself.",
            self.edge(edge),
            self.state(edge.to),
        )
    }

    /// Why one state must come before another, as a sentence that begins with `noun`.
    fn forced(&self, noun: &str, forced: &Forced) -> String {
        let [u, v] = forced.chain.conclusion().map(|state| self.state(state));
        let claim = format!("{noun} {u} must come before {v}");
        if forced.chain.links.is_empty() {
            return format!("{claim}, because {}.", self.entries(forced));
        }
        if let Some([to_u, to_v]) = self.words_of(forced) {
            let origin = match forced.entering[0] {
                Some(_) => String::new(),
                None => format!(" from {}", self.origin(forced.chain.first[0])),
            };
            return format!(
                "{claim}, because a path labelled {to_u} leads{origin} to {u}, one labelled {to_v} \
                 leads to {v}, and the first word is the smaller when both are read from the end."
            );
        }
        format!(
            "{claim}: we need {}, because {}, and {}.",
            self.before(forced.chain.first),
            self.entries(forced),
            self.links(&forced.chain.links)
        )
    }

    fn is_start(&self, state: State) -> bool {
        self.0.starts.contains(&state)
    }

    fn origin(&self, state: State) -> String {
        if self.is_start(state) {
            format!("the start {}", self.state(state))
        } else {
            format!("{} (which no edge enters)", self.state(state))
        }
    }

    /// Why the first pair of a forced chain is in order.
    fn entries(&self, forced: &Forced) -> String {
        let [u, v] = forced.chain.first.map(|state| self.state(state));
        match forced.entering {
            [Some(into_u), Some(into_v)] => {
                let (a, b) = (self.label(into_u.label), self.label(into_v.label));
                format!("{a} enters {u}, {b} enters {v}, and {a} < {b}")
            }
            _ if self.is_start(forced.chain.first[0]) => format!("{u} is a start"),
            _ => format!("no edge enters {u}"),
        }
    }

    /// The words along the two sides of a chain, if it only goes forward and they differ.
    fn words_of(&self, forced: &Forced) -> Option<[String; 2]> {
        let links = &forced.chain.links;
        if forced.entering[1].is_none() || links.iter().any(|link| !link.is_forward) {
            return None;
        }
        Some(forced.entering.map(|entering| {
            let edges = entering
                .iter()
                .chain(links.iter().map(|link| &link.edges[0]));
            self.word(&edges.map(|edge| edge.label).collect::<Vec<_>>())
        }))
    }

    /// What each link concludes, as a clause.
    fn links(&self, links: &[Link]) -> String {
        let clause = |link: &Link| {
            let [first, second] = link.edges.map(|edge| self.edge(edge));
            format!(
                "{first} and {second} put {}",
                self.before(link.conclusion())
            )
        };
        let mut clauses: Vec<String> = links.iter().take(LISTED_LINKS).map(clause).collect();
        if links.len() > LISTED_LINKS {
            clauses.pop();
            clauses.push(format!(
                "{} more pairs of edges put {}",
                grouped((links.len() - clauses.len()) as u64),
                self.before(links[links.len() - 1].conclusion())
            ));
        }
        format!("then {}", clauses.join("; then "))
    }

    fn reversal(&self, chain: &Chain) -> String {
        let [u, v] = chain.first.map(|state| self.state(state));
        format!(
            "Neither {u} nor {v} can come before the other. {NO_CROSSING}, so their sources are \
             in the same order as their targets. If we put {u} before {v}, {}. That is the \
             opposite of what we began with, and {v} before {u} fails in the same way.",
            self.links(&chain.links)
        )
    }

    fn rotation(&self, lap: &[Edge], states: &[State]) -> String {
        let word: Vec<Symbol> = lap.iter().map(|edge| edge.label).collect();
        format!(
            "The word {} leads round a cycle, from each of the states {} to the next, and from \
             the last back to {}. {NO_CROSSING}, so reading a word keeps states in their order. \
             Whichever of these states comes first would therefore have to lead to itself, and \
             none does on this cycle.",
            self.word(&word),
            self.states(states),
            self.state(states[0]),
        )
    }
}

/// "a, b and c", or "a, b and 5 more" if `total` is greater than the number shown.
fn list(mut shown: Vec<String>, total: usize) -> String {
    let last = if total > shown.len() {
        format!("{} more", grouped((total - shown.len()) as u64))
    } else {
        shown.pop().unwrap_or_default()
    };
    if shown.is_empty() {
        return last;
    }
    format!("{} and {last}", shown.join(", "))
}
