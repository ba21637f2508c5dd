//! Cuts typed text into the symbols of an alphabet.

use rustc_hash::FxHashMap;

use crate::automaton::{Alphabet, NONE, Symbol};
use crate::format::Format;

/// Cuts text into symbols, longest name first.
///
/// A character that begins no name becomes a symbol outside the alphabet, which occurs nowhere.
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

    /// A tokenizer for an alphabet that was read from `format`. Patterns for FASTA and GFA may be
    /// in either case, as those files may. It takes O(σ log σ) time for σ short names.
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
        Tokenizer::build(alphabet, format.is_biological())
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
        }
    }

    /// The symbols of `text`. Each takes at most one look-up for each distinct length of a name.
    pub fn symbols(&self, text: &str) -> Vec<Symbol> {
        let plain = text.bytes().map(|byte| self.by_byte[usize::from(byte)]);
        let plain: Vec<Symbol> = plain.collect();
        if !plain.contains(&NONE) {
            return plain;
        }
        self.tokens(text).iter().map(|token| token.symbol).collect()
    }

    /// The symbols of `text`, each with what was typed for it.
    pub(crate) fn tokens<'a>(&self, text: &'a str) -> Vec<Token<'a>> {
        let mut tokens = Vec::new();
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let token = self.longest_name(rest).unwrap_or(Token {
                text: &rest[..first.len_utf8()],
                symbol: NONE,
            });
            rest = &rest[token.text.len()..];
            let separates = token.symbol == NONE && self.skips_separators && is_separator(first);
            if !separates {
                tokens.push(token);
            }
        }
        tokens
    }

    fn longest_name<'a>(&self, rest: &'a str) -> Option<Token<'a>> {
        self.lengths.iter().rev().find_map(|&length| {
            let text = rest.get(..length)?;
            let &symbol = self.by_name.get(text)?;
            Some(Token { text, symbol })
        })
    }
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == '·'
}
