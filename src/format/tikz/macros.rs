//! A document's own macros, as far as names and labels use them.

use rustc_hash::FxHashMap;

use super::lexer::outside_braces;
use crate::format::tex;

/// A definition or an argument of more bytes is no label's.
const LONGEST: usize = 1024;

/// How deep macros may use each other.
const ROUNDS: usize = 8;

/// Commands that make another symbol of their argument.
const MARKS: &str = "bar overline underline hat widehat tilde widetilde vec dot ddot check acute \
                     grave breve neg lnot not sqrt frac binom cancel";

#[derive(Clone, Copy)]
struct Definition<'a> {
    parameters: usize,
    /// The value of the first parameter, if that is optional.
    default: Option<&'a str>,
    body: &'a str,
}

#[derive(Clone, Default)]
pub(super) struct Macros<'a>(FxHashMap<&'a str, Definition<'a>>);

/// What a name or a label prints.
pub(super) struct Printed {
    pub text: String,
    /// The first command with an argument that was taken for a change of font.
    pub taken_for_font: Option<String>,
}

impl<'a> Macros<'a> {
    /// Reads what follows `\newcommand` or `\def`, and gives the text after the definition.
    pub fn define(&mut self, tex: &'a str) -> Option<&'a str> {
        let (name, mut rest) = argument(tex.trim_start_matches('*'))?;
        let name = name.trim().strip_prefix('\\')?;
        let mut parameters = 0;
        while let [b'#', b'1'..=b'9', ..] = rest.trim_start().as_bytes() {
            parameters += 1;
            rest = &rest.trim_start()[2..];
        }
        if let Some((count, after)) = group(rest, b'[', b']') {
            (parameters, rest) = (count.trim().parse().ok()?, after);
        }
        let default = group(rest, b'[', b']');
        let (body, rest) = group(default.map_or(rest, |(_, after)| after), b'{', b'}')?;
        // However a document draws `\eps`, it means the empty word.
        if parameters <= 9 && !tex::is_known(name) {
            let definition = Definition {
                parameters,
                default: default.map(|(value, _)| value),
                body,
            };
            self.0.insert(name, definition);
        }
        Some(rest)
    }

    /// Reads what follows `\let`, and gives the text after it.
    pub fn alias(&mut self, tex: &'a str) -> Option<&'a str> {
        let (name, rest) = argument(tex)?;
        let name = name.strip_prefix('\\')?;
        let (body, rest) = argument(rest.trim_start_matches([' ', '=']))?;
        if !tex::is_known(name) {
            let definition = Definition {
                parameters: 0,
                default: None,
                body,
            };
            self.0.insert(name, definition);
        }
        Some(rest)
    }

    pub fn print(&self, tex: &str) -> Printed {
        let mut expanded = tex.to_owned();
        for _ in 0..ROUNDS {
            match self.expand(&expanded, 4 * tex.len() + LONGEST) {
                Some(next) if next != expanded => expanded = next,
                _ => break,
            }
        }
        // An unknown command would be glued to the first symbol of its argument.
        let mut taken_for_font = None;
        let mut kept = String::new();
        let mut rest = &*expanded;
        while let Some((before, name, after)) = next_command(rest) {
            let next = after.trim_start();
            let has_argument = next.starts_with(char::is_alphanumeric)
                || (next.starts_with('{') && !next.starts_with("{}"));
            let is_word = name.starts_with(|c: char| c.is_ascii_alphabetic());
            kept += before;
            if is_word && has_argument && !tex::is_known(name) && !tex::is_in(MARKS, name) {
                taken_for_font.get_or_insert_with(|| format!("\\{name}"));
            } else {
                kept.extend(["\\", name]);
            }
            rest = after;
        }
        Printed {
            text: tex::plain(&(kept + rest)),
            taken_for_font,
        }
    }

    /// `tex` with each macro replaced once. `None` if that takes more than `room` bytes.
    fn expand(&self, tex: &str, room: usize) -> Option<String> {
        let mut expanded = String::new();
        let mut rest = tex;
        while let Some((before, name, after)) = next_command(rest) {
            expanded += before;
            rest = after;
            match self.0.get(name).and_then(|known| known.apply(after)) {
                Some((body, after)) => {
                    expanded += &body;
                    rest = after;
                }
                None => expanded.extend(["\\", name]),
            }
            if expanded.len() > room {
                return None;
            }
        }
        Some(expanded + rest)
    }
}

impl Definition<'_> {
    /// The body with the arguments that open `tex`, and the text after them.
    fn apply<'t>(&self, tex: &'t str) -> Option<(String, &'t str)> {
        let mut arguments = Vec::new();
        let mut rest = tex;
        if let Some(default) = self.default {
            let given = group(rest, b'[', b']');
            arguments.push(given.map_or(default, |(value, _)| value));
            rest = given.map_or(rest, |(_, after)| after);
        }
        while arguments.len() < self.parameters {
            let (value, after) = argument(rest)?;
            arguments.push(value);
            rest = after;
        }
        let mut pieces = self.body.split('#');
        let mut body = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let number = piece.bytes().next().unwrap_or_default().wrapping_sub(b'1');
            // The braces keep a command apart from the letters after it.
            match arguments.get(usize::from(number)) {
                Some(value) if !body.ends_with('\\') => body.extend(["{", value, "}", &piece[1..]]),
                _ => body.extend(["#", piece]),
            }
        }
        Some((body + "{}", rest))
    }
}

/// The text before the first command of `tex`, the command's name, and the text after it.
fn next_command(tex: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = tex.split_once('\\')?;
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, after) = rest.split_at(letters.max(rest.chars().next()?.len_utf8()));
    Some((before, name, after))
}

/// The group, command or character that opens `tex`, and what follows it.
fn argument(tex: &str) -> Option<(&str, &str)> {
    let tex = tex.trim_start();
    match tex.chars().next()? {
        '{' => group(tex, b'{', b'}'),
        '\\' => Some(tex.split_at(1 + next_command(tex)?.1.len())),
        character => Some(tex.split_at(character.len_utf8())),
    }
}

/// The inside of the brackets that open `tex`, and what follows them.
fn group(tex: &str, open: u8, close: u8) -> Option<(&str, &str)> {
    let inside = tex.trim_start().strip_prefix(char::from(open))?;
    let end = (0..=LONGEST.min(inside.len())).rfind(|&end| inside.is_char_boundary(end))?;
    let (length, _) = outside_braces(&inside[..end]).find(|&(_, byte)| byte == close)?;
    Some((&inside[..length], &inside[length + 1..]))
}
