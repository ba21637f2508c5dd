//! Cuts typed text into the symbols of an alphabet.

use rustc_hash::FxHashMap;

use super::Strand;
use crate::automaton::{Alphabet, NONE, Symbol};
use crate::format::{Format, Pairing};

/// Cuts text into symbols. It takes the longest name that lets the rest be cut too.
///
/// A character that fits into no name becomes a symbol outside the alphabet, which occurs nowhere.
/// Where some name is longer than one character, white space, `,` and `·` may stand between
/// symbols.
///
/// ```
/// use wheeler::Nfa;
/// use wheeler::index::Tokenizer;
///
/// let nfa = Nfa::new("s", ["s"], [("s", "1", "s"), ("s", "2", "s"), ("s", "12", "s")]);
/// let tokenizer = Tokenizer::new(nfa.alphabet());
/// assert_eq!(tokenizer.symbols("121"), [2, 0]);
/// assert_eq!(tokenizer.symbols("1 2 1"), [0, 1, 0]);
/// ```
#[derive(Clone, Debug)]
pub struct Tokenizer {
    by_name: FxHashMap<String, Symbol>,
    /// The distinct lengths of the names in bytes, in increasing order.
    lengths: Vec<usize>,
    /// For each byte, the symbol that it names if no longer name begins with it, and else `NONE`.
    /// Most text needs only this table, which is several times faster than hashing.
    by_byte: Vec<Symbol>,
    skips_separators: bool,
    skips_white_space: bool,
    pairing: Pairing,
}

/// One symbol of a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token<'a> {
    /// As it was typed.
    pub text: &'a str,
    /// `NONE` for a character outside the alphabet.
    pub symbol: Symbol,
}

impl Tokenizer {
    /// A tokenizer that tells upper case from lower. It takes O(σ log σ) time for σ short names.
    pub fn new(alphabet: &Alphabet) -> Self {
        Tokenizer::build(alphabet, false)
    }

    /// A tokenizer for an alphabet that was read from `format`. Patterns for FASTA, FASTQ and GFA
    /// may be in either case and have white space, as those files may. Those for a list of words
    /// over `ACGTUN` may have white space too. It takes O(σ log σ) time for σ short names.
    ///
    /// ```
    /// use wheeler::format::{ReadOptions, read};
    /// use wheeler::index::Tokenizer;
    ///
    /// let parsed = read(">one\nGATTACA", &ReadOptions::default())?;
    /// let tokenizer = Tokenizer::for_format(parsed.nfa.alphabet(), parsed.format);
    /// assert_eq!(tokenizer.symbols("tac"), [3, 0, 1]);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn for_format(alphabet: &Alphabet, format: Format) -> Self {
        let is_base = |name: &String| matches!(&**name, "A" | "C" | "G" | "T" | "U" | "N");
        let lists_reads = format == Format::Words && alphabet.names().iter().all(is_base);
        Tokenizer {
            skips_white_space: format.is_biological() || lists_reads,
            ..Tokenizer::build(alphabet, format.is_biological())
        }
    }

    fn build(alphabet: &Alphabet, also_lower_case: bool) -> Self {
        let mut by_name = FxHashMap::default();
        for (symbol, name) in (0..).zip(alphabet.names()) {
            by_name.insert(name.clone(), symbol);
            if also_lower_case {
                by_name.entry(name.to_ascii_lowercase()).or_insert(symbol);
            }
        }

        let mut lengths: Vec<usize> = alphabet.names().iter().map(String::len).collect();
        lengths.sort_unstable();
        lengths.dedup();

        let mut by_byte = vec![NONE; 256];
        for (name, &symbol) in &by_name {
            if let &[byte] = name.as_bytes() {
                by_byte[usize::from(byte)] = symbol;
            }
        }
        for name in by_name.keys() {
            if let &[first, _, ..] = name.as_bytes() {
                by_byte[usize::from(first)] = NONE;
            }
        }
        Tokenizer {
            by_name,
            lengths,
            by_byte,
            skips_separators: !alphabet.joint().is_empty(),
            skips_white_space: false,
            pairing: Pairing::of(alphabet),
        }
    }

    /// The symbols of `text`. Each character takes a look-up for each distinct length of a name.
    pub fn symbols(&self, text: &str) -> Vec<Symbol> {
        let plain = text.bytes().map(|byte| self.by_byte[usize::from(byte)]);
        let plain: Vec<Symbol> = plain.collect();
        if !plain.contains(&NONE) {
            return plain;
        }
        self.tokens(text).iter().map(|token| token.symbol).collect()
    }

    /// The symbols of the other strand: `text` backwards, with each base or IUPAC code replaced by
    /// its complement. `A` pairs with `U` if the alphabet has that and no `T`.
    ///
    /// ```
    /// use wheeler::format::{ReadOptions, read};
    /// use wheeler::index::Tokenizer;
    ///
    /// let tokenizer = Tokenizer::new(read("GATTACA", &ReadOptions::default())?.nfa.alphabet());
    /// assert_eq!(tokenizer.reverse_complement("AAC"), tokenizer.symbols("GTT"));
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn reverse_complement(&self, text: &str) -> Vec<Symbol> {
        self.symbols(&self.pairing.reverse_complement(text))
    }

    /// The symbols of `text`, and then, if `both`, those of its reverse complement.
    pub(crate) fn strands(&self, text: &str, both: bool) -> Vec<(Strand, Vec<Symbol>)> {
        let mut strands = vec![(Strand::Forward, self.symbols(text))];
        if both {
            strands.push((Strand::Reverse, self.reverse_complement(text)));
        }
        strands
    }

    /// The symbols of `text`, each with what was typed for it. No cut has fewer characters outside
    /// the alphabet.
    pub(crate) fn tokens<'a>(&self, text: &'a str) -> Vec<Token<'a>> {
        // For each byte at which a character begins: the fewest strays in any cut of the rest, and
        // the first token of such a cut.
        let mut strays = vec![0usize; text.len() + 1];
        let mut first_tokens = vec![
            Token {
                text: "",
                symbol: NONE
            };
            text.len()
        ];
        for (at, character) in text.char_indices().rev() {
            let alone = Token {
                text: &text[at..at + character.len_utf8()],
                symbol: NONE,
            };
            let strays_with = |token: &Token| {
                let is_stray = token.symbol == NONE && !self.skips(token);
                strays[at + token.text.len()] + usize::from(is_stray)
            };
            let candidates = self.names_that_begin(&text[at..]).chain([alone]);
            let best = candidates.min_by_key(strays_with).unwrap_or(alone);
            strays[at] = strays_with(&best);
            first_tokens[at] = best;
        }

        let mut tokens = Vec::new();
        let mut at = 0;
        while let Some(&token) = first_tokens.get(at) {
            if !self.skips(&token) {
                tokens.push(token);
            }
            at += token.text.len();
        }
        tokens
    }

    /// The names that `rest` begins with, longest first.
    fn names_that_begin<'a>(&self, rest: &'a str) -> impl Iterator<Item = Token<'a>> {
        self.lengths.iter().rev().filter_map(move |&length| {
            let text = rest.get(..length)?;
            let &symbol = self.by_name.get(text)?;
            Some(Token { text, symbol })
        })
    }

    /// Whether the token only stands between symbols.
    fn skips(&self, token: &Token) -> bool {
        let separates = self.skips_separators && token.text.starts_with(is_separator);
        let is_space = self.skips_white_space && token.text.starts_with(char::is_whitespace);
        token.symbol == NONE && (separates || is_space)
    }
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == '·'
}
