//! A witness as text for people.

use serde::{Deserialize, Serialize};

use crate::analysis::Names;
use crate::automaton::{Alphabet, Symbol};
use crate::numbers::{SUPERSCRIPTS, counted};
use crate::recognize::{Side, Witness};

/// Longer words are abbreviated.
const READABLE: usize = 24;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Proof {
    pub alpha: String,
    pub beta: String,
    pub gamma: String,
    /// The state that α reaches.
    pub u: String,
    /// The state that β reaches.
    pub v: String,
    /// `≺` or `≻`.
    pub sign: char,
    /// The first alternating words: spelled out where they are short, and else in terms of α, β and
    /// γ.
    pub sequence: Vec<String>,
    pub spelled: bool,
}

impl Proof {
    pub fn new(witness: &Witness, alphabet: &Alphabet, names: &Names) -> Self {
        let (power, (u, v)) = (witness.power(), witness.cycle().states());
        let third = witness
            .alpha()
            .len()
            .saturating_add(witness.gamma().len().saturating_mul(power));
        let spelled = third.max(witness.beta().len()) <= READABLE / 2;
        let sequence = if spelled {
            let words = witness.alternation().take(6).enumerate();
            words
                .take_while(|(at, word)| *at < 4 || word.len() <= 6)
                .map(|(_, word)| alphabet.show(&word))
                .collect()
        } else {
            let turns = [
                String::new(),
                format!("γ{}", exponent(power)),
                format!("γ{}", exponent(2 * power)),
            ];
            turns
                .iter()
                .flat_map(|turns| [format!("α{turns}"), format!("β{turns}")])
                .collect()
        };
        let [alpha, beta, gamma] =
            [witness.alpha(), witness.beta(), witness.gamma()].map(|word| brief(word, alphabet));
        let sign = if witness.side() == Side::Below {
            '≺'
        } else {
            '≻'
        };
        Proof {
            alpha,
            beta,
            gamma,
            u: names.of(u),
            v: names.of(v),
            sign,
            sequence,
            spelled,
        }
    }
}

/// A word that fits on a line: `abc`, `ba⁴⁰⁰⁰`, or `abca…cabb (512 symbols)`.
pub(crate) fn brief(word: &[Symbol], alphabet: &Alphabet) -> String {
    if word.len() <= READABLE {
        return alphabet.show(word);
    }
    if word.chunk_by(Symbol::eq).nth(READABLE / 2).is_none() {
        return with_powers(word, alphabet);
    }
    let [head, tail] = [&word[..8], &word[word.len() - 8..]].map(|part| alphabet.show(part));
    format!("{head}…{tail} ({})", counted(word.len() as u64, "symbol"))
}

/// A word with its long runs of one symbol as powers: `baab⁷`.
pub(crate) fn with_powers(word: &[Symbol], alphabet: &Alphabet) -> String {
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
    if power == 1 {
        String::new()
    } else {
        power.to_string().bytes().filter_map(raised).collect()
    }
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
