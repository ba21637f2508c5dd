//! The examples. Links name them by id, so an id keeps its language for ever.

use super::Document;
use crate::format::write_text;
use crate::generate::{Reduction, paper_vectors};

#[derive(Debug, PartialEq)]
pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    /// The language in a line.
    pub language: &'static str,
    pub wheeler: bool,
    /// Two sentences, whose figures a test checks.
    pub point: &'static str,
    text: Text,
}

#[derive(Debug, PartialEq)]
enum Text {
    /// The language's line is a regex.
    Language,
    Given(&'static str),
    Vectors,
}

impl Example {
    pub fn document(&self) -> Document {
        Document::from_text(&match self.text {
            Text::Language => self.language.into(),
            Text::Given(text) => text.into(),
            Text::Vectors => {
                let [left, right] = paper_vectors();
                Reduction::new(&left, &right, false)
                    .map(|reduction| write_text(&reduction.nfa))
                    .unwrap_or_default()
            }
        })
    }
}

/// The first is what the page opens on.
pub const EXAMPLES: &[Example] = &[
    Example {
        id: "two-loops",
        title: "Two loops on one letter",
        language: "ac*|bc*f",
        wheeler: false,
        point: "The words that reach x and y alternate without end. \
                Move c before b in the alphabet's order, and the verdict flips.",
        text: Text::Given("start: s\naccept: x z\ns a x\ns b y\nx c x\ny c y\ny f z\n"),
    },
    Example {
        id: "loops-apart",
        title: "The same loops, kept apart",
        language: "ac*|dc*f",
        wheeler: true,
        point: "Only b has become d. Now the words of x climb towards …ccc from below and those of y fall towards it \
                from above, so the two intervals touch but never overlap.",
        text: Text::Given("start: s\naccept: x z\ns a x\ns d y\nx c x\ny c y\ny f z\n"),
    },
    Example {
        id: "parity",
        title: "Even length",
        language: "(aa)*",
        wheeler: false,
        point: "The words ε, a, aa, aaa, … are already sorted, and they switch state at every step. \
                No Wheeler automaton can tell an even number of repeats from an odd one.",
        text: Text::Language,
    },
    Example {
        id: "trap",
        title: "A trap state",
        language: "ba*",
        wheeler: true,
        point: "The trap loops on a just as q1 does, which looks like an offending cycle. \
                But no accepted word passes through it, so it is trimmed before the test.",
        text: Text::Given(
            "start: q0\naccept: q1\nq0 b q1\nq0 a trap\nq1 a q1\nq1 b trap\ntrap a,b trap\n",
        ),
    },
    Example {
        id: "wide",
        title: "Wide, and still Wheeler",
        language: "[abc]*b[abc][abc]",
        wheeler: true,
        point: "This minimum DFA has width 8: all of its states overlap at one point. \
                Yet any three letters bring two states together, so the square has no cycle.",
        text: Text::Language,
    },
    Example {
        id: "one-letter",
        title: "One letter into each state",
        language: "a|b",
        wheeler: true,
        point: "The minimum DFA has 2 states and width 1, yet it is not a Wheeler DFA. \
                In one of those a single letter enters each state, which takes 3 states here.",
        text: Text::Language,
    },
    Example {
        id: "exponential",
        title: "Exponential growth",
        language: "a[ab]{3}c|b[ab]{3}d",
        wheeler: true,
        point: "The minimum DFA has 10 states, and the minimum Wheeler DFA has 33. \
                Raise the 3 by one: the first gains two states, and the second about doubles.",
        text: Text::Language,
    },
    Example {
        id: "motif",
        title: "DNA that ends in a motif",
        language: "[ACGT]*TATA",
        wheeler: true,
        point: "The state depends only on the last four bases, which is just what co-lex order sorts by. \
                Every language with such a bounded memory is Wheeler.",
        text: Text::Language,
    },
    Example {
        id: "codons",
        title: "DNA in a reading frame",
        language: "ATG([ACGT]{3})*TAA",
        wheeler: false,
        point: "Between the start and stop codons the automaton counts bases modulo 3. \
                No order of the four bases makes that Wheeler.",
        text: Text::Language,
    },
    Example {
        id: "nfa",
        title: "An NFA, determinised",
        language: "(a|b)*abb",
        wheeler: true,
        point: "State 0 has two transitions on a, so the test runs on the subset construction. \
                Point at a state to see the sets that contain it.",
        text: Text::Given("start: 0\naccept: 3\n0 a,b 0\n0 a 1\n1 b 2\n2 b 3\n"),
    },
    Example {
        id: "thirds",
        title: "Multiples of three, in binary",
        language: "0, 11, 110, 1001, …",
        wheeler: false,
        point: "Reading 00 leaves every remainder as it was, and all three intervals overlap. \
                So the language has width 3: no DFA for it is narrower.",
        text: Text::Given(
            "start: r0\naccept: r0\nr0 0 r0\nr0 1 r1\nr1 0 r2\nr1 1 r0\nr2 0 r1\nr2 1 r2\n",
        ),
    },
    Example {
        id: "bwt",
        title: "One word, and its BWT",
        language: "ananab",
        wheeler: true,
        point: "A single word is a path, and sorting its states sorts its prefixes. \
                In Search, the array L reads annbaa: the Burrows–Wheeler transform of banana, which is this word backwards.",
        text: Text::Language,
    },
    Example {
        id: "trie",
        title: "A few words, as a trie",
        language: "car, cat, tar, at",
        wheeler: true,
        point: "Every trie is a Wheeler automaton, because one word reaches each state. \
                Search for a, and see it end in three neighbouring states.",
        text: Text::Given(
            "start: 0\naccept: car cat tar at\n0 c c\nc a ca\nca r car\nca t cat\n\
             0 t t\nt a ta\nta r tar\n0 a a\na t at\n",
        ),
    },
    Example {
        id: "de-bruijn",
        title: "A de Bruijn graph",
        language: "the 3-mers of ACGACTAC",
        wheeler: true,
        point: "Each state is the last two bases that were read, so sorting the names from the right is a Wheeler order. \
                Genome assemblers store their graphs this way.",
        text: Text::Given(
            "start: s\naccept: AC\ns A A\nA C AC\nAC G CG\nCG A GA\nGA C AC\n\
             AC T CT\nCT A TA\nTA C AC\n",
        ),
    },
    Example {
        id: "variation",
        title: "A variation graph",
        language: "GACTTA and GTCTCA",
        wheeler: true,
        point: "Two haplotypes share a graph with two bubbles. \
                Search for ACTC: the graph has it, though neither haplotype does.",
        text: Text::Given(
            "start: 0\naccept: 8\n0 G 1\n1 A 2\n1 T 3\n2 C 4\n3 C 4\n4 T 5\n\
             5 T 6\n5 C 7\n6 A 8\n7 A 8\n",
        ),
    },
    Example {
        id: "vectors",
        title: "Orthogonal Vectors",
        language: "the paper's lower bound",
        wheeler: false,
        point: "These 98 states encode two sets of four bit vectors, and the offending cycle finds the orthogonal \
                pair 100 and 010. The Lab lays the automaton out, and lets you change the bits.",
        text: Text::Vectors,
    },
];
