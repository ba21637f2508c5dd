//! The largest inputs come in this format, so it is read by bytes, with no allocation or hashing
//! for a usual line.

use crate::automaton::{NONE, Nfa, NfaBuilder, State, StateNames, Symbol};
use crate::error::{Error, Result};
use crate::format::Format;
use crate::format::scanner::is_epsilon;
use crate::format::source::{Source, content_lines, first_line, quoted};
use crate::numbers::{counted, grouped};

const HEADER: &str = "The first line is “states transitions source finals”. If this is AT&T text, choose that format.";

/// Stands for a token that is not a number. Numbers that overflow become one less.
const NOT_A_NUMBER: u64 = u64::MAX;

/// The four numbers of a header line.
pub(crate) fn header(line: &str) -> Option<[u64; 4]> {
    let mut cursor = Cursor::new(line, line);
    let numbers = [(); 4].map(|()| cursor.token().map_or(NOT_A_NUMBER, |token| token.value));
    (!numbers.contains(&NOT_A_NUMBER) && cursor.token().is_none()).then_some(numbers)
}

pub(crate) fn opens(text: &str) -> bool {
    header(first_line(text)).is_some()
}

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    read_list(source).map_err(|error| match error.remedy.as_deref() {
        Some(HEADER) => error.or_format(Format::Att),
        _ => error,
    })
}

fn read_list(source: &mut Source) -> Result<Nfa> {
    let first = content_lines(source.text).next().unwrap_or(source.text);
    let [states, transitions, start, finals] = header(first)
        .ok_or_else(|| source.error(first, "the header is not four whole numbers", HEADER))?;
    // A file that mentions its states is longer than their count. Any others exist on the header's
    // word alone.
    if states > (source.text.len() as u64).min(u64::from(u32::MAX / 4)) {
        let job = format!("the header, which claims {},", counted(states, "state"));
        source
            .options
            .limits
            .check_states(states, &job)
            .map_err(|error| source.locate(first, error))?;
    }
    if start >= states {
        let cause = format!(
            "the source {start} is not among the header's {}",
            counted(states, "state")
        );
        return Err(source.error(first, cause, HEADER));
    }
    let mut reader = Reader {
        source,
        cursor: Cursor::new(source.text, first),
        states,
        cache: Vec::new(),
    };
    reader.cursor.next_line();
    reader.cursor.skip_line();
    let mut nfa = reader.transitions(transitions)?.finish();
    nfa.accepting = reader.finals(finals, transitions)?;
    nfa.names = StateNames::Numbers;
    nfa.starts = vec![start as State];
    if let Some(name) = nfa.alphabet.names().iter().find(|name| is_epsilon(name)) {
        source.note(format!(
            "An edge list has no ε-moves, so {} is read as a symbol.",
            quoted(name)
        ));
    }
    Ok(nfa)
}

#[derive(Clone, Copy)]
struct Token {
    start: usize,
    end: usize,
    value: u64,
}

struct Cursor<'a> {
    bytes: &'a [u8],
    at: usize,
    /// Separates tokens as a space does.
    separator: u8,
}

impl<'a> Cursor<'a> {
    /// A comma or semicolon separates only if the header uses it, for otherwise it may be a label.
    fn new(text: &'a str, header: &str) -> Self {
        let separator = header
            .bytes()
            .find(|byte| b",;".contains(byte))
            .unwrap_or(b' ');
        Cursor {
            bytes: text.as_bytes(),
            at: 0,
            separator,
        }
    }

    fn is_gap(&self, byte: u8) -> bool {
        byte <= b' ' || byte == self.separator
    }

    /// Moves to the next token on any line, past comments. False at the end of the text.
    #[inline]
    fn next_line(&mut self) -> bool {
        while let Some(&byte) = self.bytes.get(self.at) {
            match byte {
                b'#' => self.skip_line(),
                _ if self.is_gap(byte) => self.at += 1,
                _ => return true,
            }
        }
        false
    }

    fn skip_line(&mut self) {
        self.at += self.bytes[self.at..]
            .iter()
            .take_while(|&&byte| byte != b'\n')
            .count();
    }

    /// The next token on this line.
    #[inline(always)]
    fn token(&mut self) -> Option<Token> {
        let mut start = self.at;
        loop {
            match *self.bytes.get(start)? {
                b'\n' => return None,
                byte if self.is_gap(byte) => start += 1,
                _ => break,
            }
        }
        let (mut end, mut value) = (start, 0_u64);
        while let Some(digit) = self
            .bytes
            .get(end)
            .map(|byte| byte.wrapping_sub(b'0'))
            .filter(|&digit| digit < 10)
        {
            value = value.wrapping_mul(10).wrapping_add(digit.into());
            end += 1;
        }
        if end - start > 19 {
            value = NOT_A_NUMBER - 1;
        }
        while self.bytes.get(end).is_some_and(|&byte| !self.is_gap(byte)) {
            value = NOT_A_NUMBER;
            end += 1;
        }
        self.at = end;
        Some(Token { start, end, value })
    }
}

struct Reader<'a> {
    source: &'a Source<'a>,
    cursor: Cursor<'a>,
    states: u64,
    /// The symbols of one-byte labels, then of small numbers; [`NONE`] until first seen.
    cache: Vec<Symbol>,
}

impl<'a> Reader<'a> {
    fn transitions(&mut self, count: u64) -> Result<NfaBuilder> {
        let mut builder = NfaBuilder::default();
        for done in 0..count {
            let more = self.cursor.next_line();
            let line = self.cursor.at;
            let (Some(from), Some(label), Some(to)) = (
                self.cursor.token(),
                self.cursor.token(),
                self.cursor.token(),
            ) else {
                let cause = format!(
                    "the header promises {}, but they end after {}",
                    counted(count, "transition"),
                    grouped(done)
                );
                let at = if more {
                    &self.source.text[line..]
                } else {
                    self.source.end()
                };
                return Err(self.source.error(
                    at,
                    cause,
                    "Write each as “from label to”, or correct the header.",
                ));
            };
            if let Some(extra) = self.cursor.token() {
                if !self.text(extra).starts_with('#') {
                    return Err(self.error(
                        extra,
                        "follows the target state",
                        "Write one “from label to” on a line.",
                    ));
                }
                self.cursor.skip_line();
            }
            let label = self.symbol(label, &mut builder);
            builder.transition(self.state(from)?, label, self.state(to)?);
        }
        Ok(builder)
    }

    fn finals(&mut self, count: u64, transitions: u64) -> Result<Vec<bool>> {
        let mut accepting = vec![false; self.states as usize];
        let mut done = 0;
        let promise = format!(
            "{} and {}",
            counted(transitions, "transition"),
            counted(count, "final state")
        );
        while self.cursor.next_line()
            && let Some(token) = self.cursor.token()
        {
            if done == count || token.value == NOT_A_NUMBER {
                return Err(self.error(
                    token,
                    &format!("does not fit the header, which promises {promise}"),
                    HEADER,
                ));
            }
            accepting[self.state(token)? as usize] = true;
            done += 1;
        }
        if done < count {
            let cause = format!(
                "the header promises {promise}, but the final states end after {}",
                grouped(done)
            );
            return Err(self.source.error(self.source.end(), cause, HEADER));
        }
        Ok(accepting)
    }

    #[inline]
    fn state(&self, token: Token) -> Result<State> {
        if token.value < self.states {
            Ok(token.value as State)
        } else {
            Err(self.not_a_state(token))
        }
    }

    #[cold]
    fn not_a_state(&self, token: Token) -> Error {
        let fault = format!(
            "is not a state: the header allows the numbers 0 to {}",
            self.states - 1
        );
        self.error(
            token,
            &fault,
            "Write a transition as “from label to”, or correct the header.",
        )
    }

    #[inline]
    fn symbol(&mut self, token: Token, builder: &mut NfaBuilder) -> Symbol {
        let slot = match self.cursor.bytes[token.start..token.end] {
            [byte] => usize::from(byte),
            // With a leading zero it is another symbol than the number.
            [b'1'..=b'9', ..] if token.value < 1 << 16 => 256 + token.value as usize,
            _ => return builder.symbol(self.text(token)),
        };
        if self.cache.len() <= slot {
            self.cache.resize(slot + 1, NONE);
        }
        if self.cache[slot] == NONE {
            self.cache[slot] = builder.symbol(self.text(token));
        }
        self.cache[slot]
    }

    fn text(&self, token: Token) -> &'a str {
        &self.source.text[token.start..token.end]
    }

    fn error(&self, token: Token, fault: &str, remedy: &str) -> Error {
        self.source.error(
            self.text(token),
            format!("{} {fault}", quoted(self.text(token))),
            remedy,
        )
    }
}
