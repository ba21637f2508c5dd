//! The other strand of a sequence of bases.

use crate::automaton::Alphabet;

/// Whether `A` pairs with `T` or with `U`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pairing {
    Dna,
    Rna,
}

impl Pairing {
    pub fn of(alphabet: &Alphabet) -> Self {
        let has = |base: &str| {
            let mut names = alphabet.names().iter();
            names.any(|name| name.eq_ignore_ascii_case(base))
        };
        if has("U") && !has("T") {
            Pairing::Rna
        } else {
            Pairing::Dna
        }
    }

    /// Each IUPAC code becomes its complement, in the same case. Other characters stay as they are.
    pub fn reverse_complement(self, pattern: &str) -> String {
        pattern.chars().rev().map(|c| self.partner(c)).collect()
    }

    pub fn partner(self, typed: char) -> char {
        let partner_of_a = match self {
            Pairing::Dna => 'T',
            Pairing::Rna => 'U',
        };
        let pairs = [
            ['A', partner_of_a],
            ['C', 'G'],
            ['R', 'Y'],
            ['K', 'M'],
            ['B', 'V'],
            ['D', 'H'],
        ];
        let base = typed.to_ascii_uppercase();
        let partner = match pairs.into_iter().find(|pair| pair.contains(&base)) {
            Some([first, second]) if first == base => second,
            Some([first, _]) => first,
            None if matches!(base, 'T' | 'U') => 'A',
            None => base,
        };
        if typed.is_ascii_lowercase() {
            partner.to_ascii_lowercase()
        } else {
            partner
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_t_and_u_pair_with_a() {
        assert_eq!(Pairing::Dna.reverse_complement("ATUgn"), "ncAAT");
        assert_eq!(Pairing::Rna.reverse_complement("ATUgn"), "ncAAU");
    }
}
