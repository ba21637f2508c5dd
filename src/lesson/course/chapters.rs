//! The text of the course.

use super::{Chapter, Task};

const SORTABLE: &str = "start: s\naccept: r t\ns b p\ns a q\nq a u\np a r\nu b t\nr b t\n";

const SPLITTABLE: &str = "start: s\naccept: x z\ns a p\ns b q\ns c r\np d x\nq d y\nr d x\ny e z\n";

const TWO_LOOPS: &str = "start: s\naccept: x z\ns a x\ns b y\nx c x\ny c y\ny f z\n";

const THREE_LOOPS: &str =
    "start: s\naccept: p z\ns a p\ns c q\ns d r\np b p\nq b q\nr b r\nq e z\nr f z\n";

pub const CHAPTERS: &[Chapter] = &[
    Chapter {
        title: "Sort words from the last letter",
        paragraphs: &[
            "This course is about automata that can be stored in a few bits per edge, and searched \
             fast. It all rests on one way of sorting words, called co-lex order.",
            "A dictionary compares first letters first. Co-lex order compares last letters first, \
             and works backwards. So `ba` comes before `ab`. If one word runs out, it comes first: \
             `a` comes before `ba`. The empty word, `ε`, is first of all.",
        ],
        instruction: "Put these words in co-lex order. Drag a word, or press any ≺ sign to swap its neighbours.",
        task: Task::SortWords {
            words: &["ab", "b", "aa", "bab", "a", "ba"],
        },
        conclusion: "Words with the same ending now lie side by side: first all that end in `a`, \
                     then all that end in `b`. A search will use this.",
    },
    Chapter {
        title: "Sort states",
        paragraphs: &[
            "Now sort the states of an automaton by the words that reach them. The picture draws \
             the states twice, with each edge going from the top row to the bottom row. Under each \
             state are its words.",
            "The order from left to right is a Wheeler order if it keeps three rules. One: the start \
             is first, and no edge enters it. Two: the states that `a` enters come before those that \
             `b` enters, and so on. So only one label may enter a state. Three: edges with the same \
             label never cross.",
        ],
        instruction: "Put the states in Wheeler order. Drag a state, or select it and use the arrows.",
        task: Task::SortStates {
            automaton: SORTABLE,
        },
        conclusion: "An automaton that has such an order is a Wheeler automaton. Read the words \
                     under the states from left to right: they are in co-lex order.",
    },
    Chapter {
        title: "Search with one range",
        paragraphs: &[
            "Does a pattern occur somewhere inside an accepted word? It could begin at any state, \
             so begin with all of them. For each letter of the pattern, follow the edges with that \
             label from the states that you have. The pattern occurs if some state is left at the \
             end.",
            "In a Wheeler order, the states that you have always lie side by side, because edges \
             with one label never cross. So a search need only remember the first and the last.",
        ],
        instruction: "Search for `ab`, one letter at a time.",
        task: Task::Search {
            automaton: SORTABLE,
            pattern: "ab",
        },
        conclusion: "Each step had one range of states. The next range can be found by counting edges, as \
                     the lesson Search shows under “Show me why”. So a step takes the same few \
                     operations for six states or six million. That makes a Wheeler automaton an \
                     index, and it is how genomes are searched.",
    },
    Chapter {
        title: "Split a state",
        paragraphs: &[
            "This automaton has no Wheeler order. In co-lex order, `bd` lies between `ad` and `cd`. But \
             `ad` and `cd` lead to one state, and `bd` to another. Wherever those two states go, two \
             edges labelled `d` cross.",
            "We may change the automaton, as long as it accepts the same words. To split a state, \
             make one copy of it for each edge that enters it. Each copy keeps the edges that \
             leave.",
        ],
        instruction: "Pick the state to split, so that the automaton can be sorted.",
        task: Task::Split {
            automaton: SPLITTABLE,
        },
        conclusion: "The new automaton accepts the same words, and it can be sorted. A set of \
                     words that some Wheeler automaton accepts is a Wheeler language, even if the \
                     automaton that you began with was not one.",
    },
    Chapter {
        title: "When the splitting never ends",
        paragraphs: &[
            "Here `a` and `ac` lead to `x`, and `b` lies between them and leads to `y`. So `x` must \
             be split, as in the last chapter.",
            "But `c` loops on both `x` and `y`. Add `c` to the end of `a`, `b` and `ac`. Each word \
             still leads to the same state, and the order stays, since the new last letters tie. \
             So `ac`, `bc` and `acc` are in the same trouble. Then add `c` again.",
        ],
        instruction: "Continue the sorted row: pick the word that comes next in co-lex order.",
        task: Task::ContinueChain {
            automaton: TWO_LOOPS,
            given: &["a", "b", "ac"],
            words: &["bcc", "accc", "bc", "acc"],
        },
        conclusion: "The row changes between `x` and `y` for ever, and each change needs one more \
                     copy of a state. An automaton has only finitely many, so this is not a Wheeler \
                     language. Two things caused it: the words of two states mix, and one word \
                     loops on both.",
    },
    Chapter {
        title: "The test",
        paragraphs: &[
            "There is only one way not to be Wheeler: the words of two states mix, and one word loops \
             on both. To look for this, begin with the minimum DFA, and draw each state's interval. \
             That is a bar over all the state's words, in co-lex order. Where two bars overlap, the \
             words mix.",
            "A state may have no last word. Here `a`, `ab`, `abb` come ever closer to `…bbb`, so the \
             bar of `p` ends there. The axis writes that as `b` with a raised ω.",
            "Then take each pair of states whose bars overlap, and read the same letters from both. \
             These pairs and their steps are the pruned square. A cycle in it is a word that loops \
             on both states. The language is Wheeler exactly when there is no cycle.",
        ],
        instruction: "Pick two states whose bars overlap, and on which one word loops.",
        task: Task::FindPair {
            automaton: THREE_LOOPS,
        },
        conclusion: "That pair is a cycle of the pruned square, so this is not a Wheeler language. \
                     `b` loops on `p` too, but that is harmless, because the bar of `p` only \
                     touches the others. Three words prove it, and are called a witness: `c` leads to \
                     `q`, `d` leads to `r`, and `b` loops on both. The playground runs this test on whatever you draw.",
    },
    Chapter {
        title: "Width, and the alphabet's order",
        paragraphs: &[
            "The width of a DFA is the largest number of bars over one point. A DFA of width 2 cannot \
             be sorted into one row, but it can be sorted into two. A search then carries two ranges, \
             one in each row. For a Wheeler language, splitting states brings the width down to 1. For \
             any other it never does.",
            "Co-lex order begins from the order of the letters, and we are free to choose that. The \
             words of `x` and `y` both close in on `…ccc`. They mix because both come from the \
             same side: `a` and `b` are both less than `c`.",
        ],
        instruction: "Reorder the alphabet until the bars of `x` and `y` no longer overlap.",
        task: Task::OrderAlphabet {
            automaton: TWO_LOOPS,
        },
        conclusion: "Now the words of `x` and `y` close in on `…ccc` from opposite sides, and never \
                     mix. The width is 1, and the language is Wheeler. To get a Wheeler automaton, split \
                     `x` and `y` once each, because two labels enter them. That is the whole course.",
    },
];
