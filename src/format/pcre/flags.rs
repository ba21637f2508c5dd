//! The flags of a programmer's regex, and the slashes that may enclose it.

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
    /// As in JavaScript, the pattern ends at the first slash that is neither escaped nor in a
    /// class. Only flags may follow, so `/usr/bin` is not delimited.
    pub fn of(regex: &'a str) -> Option<Self> {
        let inside = regex.trim().strip_prefix('/')?;
        let mut in_class = false;
        let mut chars = inside.char_indices();
        let end = loop {
            match chars.next()? {
                (_, '\\') => _ = chars.next(),
                (_, '[') => in_class = true,
                (_, ']') => in_class = false,
                (at, '/') if !in_class => break at,
                _ => {}
            }
        };
        let mut flags = Flags::default();
        for (_, letter) in chars {
            if letter == 'a' || !(flags.set(letter, true) || WITHOUT_EFFECT.contains(letter)) {
                return None;
            }
        }
        let pattern = &inside[..end];
        (!pattern.is_empty()).then_some(Delimited { pattern, flags })
    }
}

/// Whether the flag `x` is on from the start of `regex`, which may then take several lines.
pub(super) fn is_verbose(regex: &str) -> bool {
    if let Some(rest) = regex.strip_prefix("(?") {
        let after = rest.trim_start_matches(['a', 'i', 'm', 's', 'x']);
        return after.starts_with(')') && rest[..rest.len() - after.len()].contains('x');
    }
    Delimited::of(regex).is_some_and(|delimited| delimited.flags.verbose)
}
