//! The glossary.

#[derive(Debug, PartialEq)]
pub(crate) struct Entry {
    pub title: &'static str,
    /// The phrases that stand for it in a text, in any letter case.
    pub phrases: &'static [&'static str],
    pub meaning: &'static str,
}

pub(crate) const ENTRIES: &[Entry] = &[
    Entry {
        title: "Co-lex order, ≺",
        phrases: &["co-lex order", "≺"],
        meaning: "Dictionary order, read from the right. Compare the last letters first, and work \
                  backwards. If one word runs out, it comes first. The sign ≺ means “comes \
                  before”: a ≺ ba ≺ b ≺ ab.",
    },
    Entry {
        title: "Wheeler order",
        phrases: &["Wheeler order"],
        meaning: "A row of the states that keeps three rules. The start is first, and no edge \
                  enters it. The states that a enters come before those that b enters, and so on. \
                  Edges with the same label never cross. As a formula, for edges u ─a→ u′ and v ─b→ v′: \
                  a < b ⇒ u′ < v′, and a = b, u < v ⇒ u′ ≤ v′.",
    },
    Entry {
        title: "Wheeler automaton",
        phrases: &["Wheeler automaton", "Wheeler automata", "Wheeler DFA"],
        meaning: "An automaton whose states can be sorted by the words that reach them, comparing \
                  last letters first. It can be stored in a few bits per edge, and searched for a \
                  pattern in one quick step a letter. A Wheeler DFA is a deterministic one.",
    },
    Entry {
        title: "Wheeler language",
        phrases: &["Wheeler language", "Wheeler"],
        meaning: "A language is Wheeler if some automaton for it can be sorted by the words that \
                  reach its states, and so be used as a small, fast search index. That automaton \
                  may need more states than yours. The answer depends on the alphabet's order.",
    },
    Entry {
        title: "Minimum DFA",
        phrases: &["minimum DFA"],
        meaning: "The DFA with the fewest states for the language. States that no accepted word \
                  passes through are trimmed, and states that accept the same continuations are \
                  merged.",
    },
    Entry {
        title: "Interval",
        phrases: &["co-lex intervals", "intervals", "interval"],
        meaning: "Sort the words that reach a state, comparing last letters first. The state's \
                  interval runs from the first of them to the last. Its ends are drawn hollow even \
                  if that word does reach the state, because only what lies between the ends can \
                  overlap.",
    },
    Entry {
        title: "Overlap",
        phrases: &["overlap"],
        meaning: "Two intervals overlap if they share a stretch of the axis. Then the words of the \
                  two states mix. Bars that only touch do not overlap: all the words of one state \
                  still come before all the words of the other.",
    },
    Entry {
        title: "One word, a dot",
        phrases: &["one word only"],
        meaning: "A state that only one word reaches is a dot. One word cannot alternate for ever, \
                  so the state is in no pair of the pruned square. A dot inside another bar still \
                  counts for the width, because neither state comes before the other.",
    },
    Entry {
        title: "Endless word, ω",
        phrases: &["ω"],
        meaning: "A raised ω means “repeated for ever to the left”. The words a, ac, acc, … come \
                  ever closer to …ccc, which is written as c with a raised ω. No finite word \
                  equals it, but it can be the end of an interval.",
    },
    Entry {
        title: "Width",
        phrases: &["width"],
        meaning: "The largest number of bars over one point, counting a dot that lies inside them. \
                  A search in a DFA of width p keeps up to p ranges. The width of a language is that \
                  of its narrowest DFA, so a wide minimum DFA can still have a Wheeler language, of \
                  width 1.",
    },
    Entry {
        title: "Pruned square",
        phrases: &["pruned square"],
        meaning: "Take each pair of states whose words mix when they are sorted: their bars overlap in \
                  the chart. An edge reads one letter from both states at once, so a cycle is a word \
                  that loops on both. The language is Wheeler exactly when there is no cycle.",
    },
    Entry {
        title: "Witness",
        phrases: &["witness"],
        meaning: "Three words that prove that a language is not Wheeler. α and β lead to different \
                  states of the minimum DFA, and γ loops on both. Also α and β both come before …γγγ \
                  in co-lex order, or both after it. That is what makes the two bars overlap.",
    },
    Entry {
        title: "Chain",
        phrases: &["chains", "chain"],
        meaning: "A row of states in which the words of each come before those of the next. A graph of \
                  width p can be cut into p chains, and a Hasse diagram shows which states come first.",
    },
];
