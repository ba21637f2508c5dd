//! The flags of a programmer's regex, and the slashes that may enclose it.

use crate::format::Note;
use crate::format::source::quoted;

/// Flags that may follow `/…/` and do not change which words match.
const WITHOUT_EFFECT: &str = "dguyU";

#[derive(Clone, Copy, Default)]
pub(super) struct Flags {
    /// `i`: an ASCII letter matches in either case.
    pub ignore_case: bool,
    /// `s`: `.` matches a line break too.
    pub dot_all: bool,
    /// `m`: `^` and `$` hold at every line break.
    pub multiline: bool,
    /// `x`: spaces and `#` comments are ignored.
    pub verbose: bool,
}

impl Flags {
    /// Turns a flag on or off, and tells whether `letter` is one.
    pub fn set(&mut self, letter: char, on: bool) -> bool {
        match letter {
            'i' => self.ignore_case = on,
            's' => self.dot_all = on,
            'm' => self.multiline = on,
            'x' => self.verbose = on,
            // Classes are always ASCII.
            'a' => {}
            _ => return false,
        }
        true
    }
}

/// A regex written as `/pattern/flags`.
pub(super) struct Delimited<'a> {
    pub pattern: &'a str,
    pub flags: Flags,
}

impl<'a> Delimited<'a> {
    /// Only flags may follow the pattern, so `/usr/bin` is not delimited.
    pub fn of(regex: &'a str) -> Option<Self> {
        let (pattern, letters) = split_at_slash(regex)?;
        // JavaScript's `v` changes only classes that have these.
        let has_set_notation = || {
            ["--", "&&", "[[", "]]", "\\q"]
                .iter()
                .any(|sign| pattern.contains(sign))
        };
        let mut flags = Flags::default();
        for letter in letters.chars() {
            let is_idle = WITHOUT_EFFECT.contains(letter) || (letter == 'v' && !has_set_notation());
            if letter == 'a' || !(flags.set(letter, true) || is_idle) {
                return None;
            }
        }
        Some(Delimited { pattern, flags })
    }
}

/// The two parts of `/pattern/rest`. As in JavaScript, the pattern ends at the first slash that is
/// neither escaped nor in a class.
fn split_at_slash(regex: &str) -> Option<(&str, &str)> {
    let inside = regex.trim().strip_prefix('/')?;
    let mut in_class = false;
    let mut chars = inside.char_indices();
    loop {
        match chars.next()? {
            (_, '\\') => _ = chars.next(),
            (_, '[') => in_class = true,
            (_, ']') => in_class = false,
            (0, '/') => return None,
            (at, '/') if !in_class => return Some((&inside[..at], &inside[at + 1..])),
            _ => {}
        }
    }
}

/// A note on a regex such as `/a+/X`, whose slashes are symbols only because of its last letters.
pub(crate) fn unknown_flag(regex: &str) -> Option<Note> {
    let (pattern, letters) = split_at_slash(regex)?;
    let are_flags = letters.len() <= 4 && letters.bytes().all(|byte| byte.is_ascii_alphabetic());
    let has_operator = pattern.contains(['*', '+', '?', '|', '[', '(', '\\', '^', '$', '{']);
    if !are_flags || !has_operator || Delimited::of(regex).is_some() {
        return None;
    }
    Some(Note::new(format!(
        "The slashes and {} are read as symbols, since that is no flag that is supported here. If \
         it is a flag, remove it.",
        quoted(letters)
    )))
}

/// Whether the flag `x` is on from the start of `regex`, which may then take several lines.
pub(super) fn is_verbose(regex: &str) -> bool {
    if let Some(rest) = regex.strip_prefix("(?") {
        let after = rest.trim_start_matches(['a', 'i', 'm', 's', 'x']);
        return after.starts_with(')') && rest[..rest.len() - after.len()].contains('x');
    }
    Delimited::of(regex).is_some_and(|delimited| delimited.flags.verbose)
}
