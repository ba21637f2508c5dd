//! What stands behind `wheeler.Automaton`.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use pyo3::prelude::*;
use wheeler::format::Format;
use wheeler::graph::PartialOrder;
use wheeler::index::{GraphSearcher, Searcher, Tokenizer};
use wheeler::internal::export::{Export, notebook_html};
use wheeler::internal::format::display_order;
use wheeler::internal::numbers::counted;
use wheeler::internal::share::{self, LOCAL_SITE, Source};
use wheeler::sort::{self, Outcome};
use wheeler::{Alphabet, Analysis, Language, Limits, Nfa, Questions, Report, Side, State, Symbol};

use crate::call::{Result, call, exception};

/// Within these sizes any question is answered in a moment.
const SMALL_DFA_STATES: u64 = 16;
const SMALL_TRANSITIONS: usize = 200;
const SMALL_ALPHABET: usize = 6;

type Names = Vec<String>;

/// What an automaton's JSON leaves out: the name of its format, whether its graph was chosen, and
/// whether its start was guessed.
type Traits = (String, bool, bool);

#[pyclass(frozen, module = "wheeler._native")]
pub struct Automaton(Arc<Inner>);

struct Inner {
    language: Language,
    limits: Limits,
    /// The format that it was read in, which says how a pattern is typed.
    format: Format,
    source: Option<Box<Source>>,
    /// Whether a search is in the automaton as it stands, and not in its language.
    is_chosen_graph: bool,
    is_small: OnceLock<bool>,
    finder: OnceLock<Result<Box<Finder>>>,
}

enum Finder {
    Language(Searcher),
    Graph(GraphSearcher),
}

/// A word as a user gives it.
#[derive(FromPyObject)]
enum Word {
    Text(String),
    Symbols(Names),
}

impl Inner {
    fn alphabet(&self) -> &Alphabet {
        self.language.input().alphabet()
    }

    fn is_small(&self) -> bool {
        *self.is_small.get_or_init(|| {
            let nfa = self.language.input();
            let mut limits = self.limits;
            limits.states = SMALL_DFA_STATES;
            let has_few_subsets = nfa.state_count() <= SMALL_DFA_STATES.ilog2() as usize;
            let is_small_dfa = |dfa: wheeler::Dfa| dfa.state_count() as u64 <= SMALL_DFA_STATES;
            nfa.transitions().len() <= SMALL_TRANSITIONS
                && nfa.alphabet().names().len() <= SMALL_ALPHABET
                && (has_few_subsets || nfa.determinize(&limits).is_ok_and(is_small_dfa))
        })
    }

    /// Sorting an NFA can take long though its DFA is small.
    fn is_small_graph(&self) -> bool {
        let has_few_states = self.language.input().state_count() as u64 <= SMALL_DFA_STATES;
        self.is_small() && (has_few_states || self.language.has_made_up_states())
    }

    /// The input, or the minimum DFA if the reader made the input's states up.
    fn shown(&self) -> Result<Cow<'_, Nfa>> {
        if self.language.has_made_up_states() {
            return Ok(Cow::Owned(self.language.minimal_nfa()?));
        }
        Ok(Cow::Borrowed(self.language.input()))
    }

    /// Another automaton over the same symbols, whose patterns are typed alike.
    fn derive(&self, nfa: Nfa) -> Result<Automaton> {
        let language = Language::new(nfa, &self.limits);
        Ok(Automaton::read(
            language,
            self.limits,
            self.format,
            None,
            false,
        ))
    }

    /// A symbol outside the alphabet gets a number outside it.
    fn symbols(&self, word: &Word) -> Vec<Symbol> {
        let alphabet = self.alphabet();
        match word {
            Word::Text(text) => Tokenizer::for_format(alphabet, self.format).symbols(text),
            Word::Symbols(names) => {
                let position = |name| alphabet.names().iter().position(|other| other == name);
                let symbol = |name| position(name).map_or(Symbol::MAX, |at| at as Symbol);
                names.iter().map(symbol).collect()
            }
        }
    }

    fn finder(&self) -> Result<&Finder> {
        let build = || {
            let (language, limits) = (&self.language, &self.limits);
            Ok(Box::new(if self.is_chosen_graph {
                let graph = language.as_given()?;
                Finder::Graph(GraphSearcher::new(&graph, sort::DEFAULT_BUDGET, limits)?)
            } else {
                let (dfa, verdict) = (language.minimal_dfa()?, language.verdict()?);
                Finder::Language(Searcher::new(dfa, verdict, limits))
            }))
        };
        self.finder
            .get_or_init(build)
            .as_deref()
            .map_err(Clone::clone)
    }
}

fn spell(alphabet: &Alphabet, word: &[Symbol]) -> Names {
    alphabet.spell(word).into_iter().map(String::from).collect()
}

fn names(nfa: &Nfa, states: &[State]) -> Names {
    states.iter().map(|&state| nfa.name(state).into()).collect()
}

impl Automaton {
    pub fn of(nfa: Nfa, limits: Limits) -> Self {
        Automaton::read(
            Language::new(nfa, &limits),
            limits,
            Format::Text,
            None,
            false,
        )
    }

    pub fn read(
        language: Language,
        limits: Limits,
        format: Format,
        source: Option<Source>,
        is_chosen_graph: bool,
    ) -> Self {
        Automaton(Arc::new(Inner {
            language,
            limits,
            format,
            source: source.map(Box::new),
            is_chosen_graph,
            is_small: OnceLock::new(),
            finder: OnceLock::new(),
        }))
    }

    fn ask<T: Send + 'static>(
        &self,
        py: Python<'_>,
        question: impl FnOnce(&Inner) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let inner = self.0.clone();
        call(py, inner.is_small(), move || question(&inner))
    }

    fn ask_with<T: Send + 'static>(
        &self,
        py: Python<'_>,
        other: &Automaton,
        question: impl FnOnce(&Inner, &Inner) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let (first, second) = (self.0.clone(), other.0.clone());
        let is_brief = first.is_small() && second.is_small();
        call(py, is_brief, move || question(&first, &second))
    }
}

#[pymethods]
impl Automaton {
    fn alphabet(&self) -> Names {
        self.0.alphabet().names().to_vec()
    }

    /// All of them, the starts, and the accepting ones.
    fn states(&self, py: Python<'_>) -> PyResult<(Names, Names, Names)> {
        self.ask(py, |a| {
            let nfa = a.shown()?;
            let mut states: Vec<State> = (0..nfa.state_count() as State).collect();
            let all = names(&nfa, &states);
            states.retain(|&state| nfa.is_accepting(state));
            Ok((all, names(&nfa, nfa.starts()), names(&nfa, &states)))
        })
    }

    fn transitions(&self, py: Python<'_>) -> PyResult<Vec<(String, String, String)>> {
        self.ask(py, |a| {
            let nfa = a.shown()?;
            let named = |(from, symbol, to): (State, Option<Symbol>, State)| {
                let label = symbol.map_or("", |symbol| nfa.label(symbol));
                (nfa.name(from).into(), label.into(), nfa.name(to).into())
            };
            Ok(nfa.transitions().map(named).collect())
        })
    }

    fn notes(&self) -> Names {
        let notes = self.0.language.notes().iter();
        notes.map(|note| note.text.clone()).collect()
    }

    /// A few words for `repr`, which must not wait for a subset construction.
    fn outline(&self) -> String {
        let nfa = self.0.language.input();
        let order = match nfa.alphabet().names() {
            [] => "no symbols".into(),
            names => display_order(names),
        };
        if self.0.language.has_made_up_states() {
            return format!("from {} over {order}", self.0.format.name());
        }
        let states = counted(nfa.state_count() as u64, "state");
        let transitions = counted(nfa.transitions().len() as u64, "transition");
        format!("of {states} and {transitions} over {order}")
    }

    /// The order or the conflict, and neither if the budget runs out.
    fn sort(
        &self,
        py: Python<'_>,
        budget: Option<u64>,
    ) -> PyResult<(Option<Names>, Option<String>)> {
        let budget = budget.unwrap_or(sort::DEFAULT_BUDGET);
        let a = self.0.clone();
        call(py, a.is_small_graph(), move || {
            let nfa = a.language.as_given()?;
            Ok(match sort::wheeler_order(&nfa, budget, &a.limits)? {
                Outcome::Wheeler(order) => (Some(names(&nfa, &order)), None),
                Outcome::NotWheeler(conflict) => (None, Some(conflict.explain(&nfa))),
                Outcome::Unknown => (None, None),
            })
        })
    }

    /// The blocks, the covers and the chains.
    #[expect(clippy::type_complexity, reason = "it is a tuple in Python")]
    fn partial_order(
        &self,
        py: Python<'_>,
    ) -> PyResult<(Vec<Names>, Vec<(u32, u32)>, Vec<Vec<u32>>)> {
        self.ask(py, |a| {
            let nfa = a.language.as_given()?;
            let order = PartialOrder::of(&nfa, &a.limits)?;
            Ok((
                order.blocks().map(|block| names(&nfa, block)).collect(),
                order
                    .covers(&a.limits)?
                    .into_iter()
                    .map(Into::into)
                    .collect(),
                order.chains().map(<[u32]>::to_vec).collect(),
            ))
        })
    }

    /// Whether it occurs, whether it is accepted, and the first and last state at which it ends.
    #[expect(clippy::type_complexity, reason = "it is a tuple in Python")]
    fn search(&self, py: Python<'_>, pattern: Word) -> PyResult<(bool, bool, Option<(u32, u32)>)> {
        let has_index = match self.0.finder.get() {
            Some(Ok(finder)) => match &**finder {
                Finder::Language(searcher) => searcher.index().is_some(),
                Finder::Graph(searcher) => searcher.is_wheeler(),
            },
            Some(Err(_)) | None => false,
        };
        let a = self.0.clone();
        let is_small = if a.is_chosen_graph {
            a.is_small_graph()
        } else {
            a.is_small()
        };
        call(py, has_index || is_small, move || {
            let pattern = a.symbols(&pattern);
            let (occurs, accepted, range) = match a.finder()? {
                Finder::Language(searcher) => {
                    let found = searcher.find(&pattern);
                    (found.occurs, found.accepted, found.range)
                }
                Finder::Graph(searcher) => {
                    let ranges = searcher.ranges(&pattern);
                    let only = ranges.first().filter(|_| searcher.is_wheeler());
                    let range = only.map(|range| range.positions.clone());
                    (!ranges.is_empty(), searcher.accepts(&pattern), range)
                }
            };
            Ok((
                occurs,
                accepted,
                range.map(|range| (range.start, range.end - 1)),
            ))
        })
    }

    fn accepts(&self, py: Python<'_>, word: Word) -> PyResult<bool> {
        self.ask(py, move |a| {
            let dfa = a.language.minimal_dfa()?;
            let end = dfa
                .start()
                .and_then(|start| dfa.run(start, &a.symbols(&word)));
            Ok(end.is_some_and(|state| dfa.is_accepting(state)))
        })
    }

    fn is_wheeler(&self, py: Python<'_>) -> PyResult<bool> {
        self.ask(py, |a| {
            if !a.is_small() {
                return Ok(a.language.verdict()?.witness().is_none());
            }
            // Here a shortest witness would cost more than the search for a cycle.
            let (dfa, intervals) = (a.language.minimal_dfa()?, a.language.intervals()?);
            Ok(wheeler::find_cycle(dfa, intervals, &a.limits)?.is_none())
        })
    }

    /// α, β and γ, whether the first two lie below γ^ω, and the power.
    fn witness(&self, py: Python<'_>) -> PyResult<Option<([Names; 3], bool, usize)>> {
        self.ask(py, |a| {
            Ok(a.language.verdict()?.witness().map(|witness| {
                let words = [witness.alpha(), witness.beta(), witness.gamma()];
                let words = words.map(|word| spell(a.alphabet(), word));
                (words, witness.side() == Side::Below, witness.power())
            }))
        })
    }

    fn width(&self, py: Python<'_>) -> PyResult<usize> {
        self.ask(py, |a| Ok(a.language.intervals()?.width()))
    }

    /// Its bounds.
    fn language_width(&self, py: Python<'_>, budget: Option<u64>) -> PyResult<(usize, usize)> {
        let budget = budget.unwrap_or(Analysis::DEFAULT_BUDGET);
        self.ask(py, move |a| {
            let width = a.language.analysis()?.language_width(budget);
            Ok((width.at_least(), width.at_most()))
        })
    }

    /// A good order, and whether the question is settled.
    fn find_order(&self, py: Python<'_>, budget: Option<u64>) -> PyResult<(Option<Names>, bool)> {
        let budget = budget.unwrap_or(Analysis::DEFAULT_BUDGET);
        self.ask(py, move |a| {
            let orders = a.language.analysis()?.orders(budget)?;
            let order = orders.good_order().map(|order| spell(a.alphabet(), order));
            let is_settled = order.is_some() || orders.any_works().is_some();
            Ok((order, is_settled))
        })
    }

    fn report(&self, py: Python<'_>, intervals: bool, orders: bool) -> PyResult<String> {
        let mut questions = Questions::default();
        questions.intervals = intervals;
        questions.list_orders = orders;
        self.ask(py, move |a| {
            let analysis = a.language.analysis()?;
            let report = Report::new(&analysis, &questions);
            match report.error() {
                Some(error) => Err(error.clone()),
                None => Ok(report.to_json()),
            }
        })
    }

    /// The word, and the symbols of both automata.
    fn distinguishing_word(
        &self,
        py: Python<'_>,
        other: &Self,
    ) -> PyResult<Option<(Names, Names)>> {
        self.ask_with(py, other, |a, b| {
            let found = a
                .language
                .input()
                .distinguishing_word(b.language.input(), &a.limits)?;
            Ok(found.map(|found| {
                let word = spell(&found.alphabet, &found.word);
                (word, found.alphabet.names().to_vec())
            }))
        })
    }

    fn with_order(&self, py: Python<'_>, order: Names) -> PyResult<Self> {
        self.ask(py, move |a| {
            let mut nfa = a.shown()?.into_owned();
            nfa.set_order(&order)?;
            let language = Language::of_copy(nfa, a.language.start_is_guessed(), &a.limits);
            Ok(Automaton::read(
                language,
                a.limits,
                a.format,
                None,
                a.is_chosen_graph,
            ))
        })
    }

    fn traits(&self) -> Traits {
        let a = &self.0;
        let format = a.format.name().into();
        (format, a.is_chosen_graph, a.language.start_is_guessed())
    }

    fn with_traits(&self, traits: Traits) -> PyResult<Self> {
        let (format, is_chosen_graph, start_is_guessed) = traits;
        let format = format.parse().map_err(exception)?;
        let (nfa, limits) = (self.0.language.input().clone(), self.0.limits);
        let language = Language::of_copy(nfa, start_is_guessed, &limits);
        Ok(Automaton::read(
            language,
            limits,
            format,
            None,
            is_chosen_graph,
        ))
    }

    fn minimize(&self, py: Python<'_>) -> PyResult<Self> {
        self.ask(py, |a| a.derive(a.language.minimal_nfa()?))
    }

    fn wheeler_dfa(&self, py: Python<'_>) -> PyResult<Self> {
        self.ask(py, |a| a.derive(Nfa::from(a.language.wheeler_dfa()?)))
    }

    fn complement(&self, py: Python<'_>) -> PyResult<Self> {
        self.ask(py, |a| a.derive(a.shown()?.complement(&a.limits)?))
    }

    fn reverse(&self, py: Python<'_>) -> PyResult<Self> {
        self.ask(py, |a| a.derive(a.shown()?.reverse()))
    }

    fn union(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.ask_with(py, other, |a, b| {
            let union = a.shown()?.union(&*b.shown()?, &a.limits)?;
            Ok(Automaton::of(union, a.limits))
        })
    }

    fn intersection(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.ask_with(py, other, |a, b| {
            let intersection = a.shown()?.intersection(&*b.shown()?, &a.limits)?;
            Ok(Automaton::of(intersection, a.limits))
        })
    }

    /// The text, and what it leaves out.
    fn write(&self, py: Python<'_>, format: String) -> PyResult<(String, Option<String>)> {
        self.ask(py, move |a| {
            let export = Export {
                target: format.parse()?,
                sentinel: false,
            };
            let written = export.automaton(&*a.shown()?, &[])?;
            Ok((written.text, written.note.map(|note| note.text)))
        })
    }

    fn link(&self, py: Python<'_>, site: Option<String>) -> PyResult<String> {
        self.ask(py, move |a| {
            let site = site.as_deref().unwrap_or(LOCAL_SITE);
            share::link(site, &a.language, a.source.as_deref())
        })
    }

    fn html(&self, py: Python<'_>) -> PyResult<String> {
        self.ask(py, |a| Ok(notebook_html(&a.language)))
    }
}
