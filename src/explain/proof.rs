//! A witness as text for people.

use serde::{Deserialize, Serialize};

use crate::automaton::{Alphabet, Symbol};
use crate::language::Side;
use crate::language::analysis::Analysis;
use crate::numbers::{SUPERSCRIPTS, counted};

/// Longer words are abbreviated.
const READABLE: usize = 24;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub alpha: String,
    pub beta: String,
    /// The loop as the sequence repeats it, which may be several turns of the shortest one.
    pub gamma: String,
    /// The state that α reaches.
    pub u: String,
    /// The state that β reaches.
    pub v: String,
    /// Whether the sequence rises in co-lex order, or falls.
    pub rises: bool,
    /// The first alternating words: α, β, αγ, βγ and so on.
    pub sequence: Vec<String>,
    /// Whether the sequence is spelled out. If its words are long, it is in terms of α, β and γ.
    pub spelled: bool,
}

impl Proof {
    /// `None` for a Wheeler language.
    pub fn of(analysis: &Analysis) -> Option<Self> {
        let witness = analysis.verdict.witness()?;
        let (alphabet, names) = (&analysis.dfa.alphabet, analysis.names());
        let (u, v) = witness.cycle().states();
        let gamma = witness.gamma().repeat(witness.power());

        let longest = witness
            .beta()
            .len()
            .max(witness.alpha().len() + gamma.len());
        let spelled = longest <= READABLE / 2;
        let sequence = if spelled {
            // Four words show the alternation. Two more follow if they are very short.
            let words = witness.alternation().take(6).enumerate();
            let short = words.take_while(|(at, word)| *at < 4 || word.len() <= 6);
            short.map(|(_, word)| alphabet.show(&word)).collect()
        } else {
            ["α", "β", "αγ", "βγ", "αγγ", "βγγ"]
                .map(String::from)
                .into()
        };
        Some(Proof {
            alpha: brief(witness.alpha(), alphabet),
            beta: brief(witness.beta(), alphabet),
            gamma: brief(&gamma, alphabet),
            u: names.of(u),
            v: names.of(v),
            rises: witness.side() == Side::Below,
            sequence,
            spelled,
        })
    }

    /// The sequence in the direction of the co-lex axis: `a ≺ b ≺ ac ≺ …` or `… ≺ ca ≺ b ≺ c`.
    pub fn chain(&self) -> String {
        let mut words: Vec<&str> = self.sequence.iter().map(String::as_str).collect();
        words.push("…");
        if !self.rises {
            words.reverse();
        }
        words.join(" ≺ ")
    }

    /// The whole proof in two sentences.
    pub fn in_words(&self) -> String {
        let Proof {
            alpha,
            beta,
            gamma,
            u,
            v,
            ..
        } = self;
        format!(
            "α = {alpha} leads to {u}, β = {beta} leads to {v}, and γ = {gamma} loops on both. In \
             co-lex order their words alternate for ever: {}{}",
            self.chain(),
            if self.rises { "" } else { "." }
        )
    }
}

/// A word that fits on a line: `abc`, `ba⁴⁰⁰⁰`, or `abca…cabb (512 symbols)`.
pub fn brief(word: &[Symbol], alphabet: &Alphabet) -> String {
    if word.len() <= READABLE {
        return alphabet.show(word);
    }
    let runs = word.chunk_by(Symbol::eq).take(READABLE).count();
    if runs <= READABLE / 2 {
        return with_powers(word, alphabet);
    }
    let [head, tail] = [&word[..8], &word[word.len() - 8..]].map(|part| alphabet.show(part));
    format!("{head}…{tail} ({})", counted(word.len() as u64, "symbol"))
}

/// A word with its long runs of one symbol as powers: `baab⁷`.
pub fn with_powers(word: &[Symbol], alphabet: &Alphabet) -> String {
    let run = |run: &[Symbol]| {
        if run.len() < 5 {
            alphabet.show(run)
        } else {
            alphabet.show(&run[..1]) + &exponent(run.len())
        }
    };
    word.chunk_by(Symbol::eq)
        .map(run)
        .collect::<Vec<_>>()
        .join(alphabet.joint())
}

fn exponent(power: usize) -> String {
    let raised = |digit: u8| SUPERSCRIPTS.chars().nth(usize::from(digit - b'0'));
    power.to_string().bytes().filter_map(raised).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_words_are_abbreviated() {
        let alphabet = Alphabet::new(vec!["a".into(), "b".into()]);
        assert_eq!(brief(&[], &alphabet), "ε");
        assert_eq!(
            brief(&[vec![1], vec![0; 4000]].concat(), &alphabet),
            "ba⁴⁰⁰⁰"
        );
        assert_eq!(
            brief(&[0, 1].repeat(600), &alphabet),
            "abababab…abababab (1,200 symbols)"
        );
    }
}
