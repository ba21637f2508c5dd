//! The text that a piece of LaTeX prints, as far as names and labels need it. Nothing is run.

/// Commands that print one character.
#[rustfmt::skip]
const SYMBOLS: &[(&str, char)] = &[
    ("epsilon", 'ε'), ("varepsilon", 'ε'), ("eps", 'ε'), ("emptystring", 'ε'), ("emptyword", 'ε'),
    ("emptyset", '∅'), ("varnothing", '∅'), ("varphi", 'φ'), ("varsigma", 'ς'),
    ("rightarrow", '→'), ("to", '→'), ("longrightarrow", '→'), ("Rightarrow", '⇒'),
    ("leftarrow", '←'), ("gets", '←'), ("leftrightarrow", '↔'), ("mapsto", '→'),
    ("ast", '*'), ("star", '*'), ("checkmark", '✓'), ("cup", '∪'), ("mid", '|'), ("vert", '|'),
    ("cdot", '·'), ("times", '×'), ("prime", '′'), ("bot", '⊥'), ("top", '⊤'), ("sqcup", '⊔'),
    ("prec", '≺'), ("leq", '≤'), ("geq", '≥'), ("neq", '≠'), ("langle", '⟨'), ("rangle", '⟩'),
    ("lbrace", '{'), ("rbrace", '}'), ("dots", '…'), ("ldots", '…'), ("cdots", '…'),
    ("backslash", '\\'), ("textbackslash", '\\'), ("textasciicircum", '^'),
    ("textasciitilde", '~'), ("textquotedbl", '"'), ("textquotesingle", '\''),
    ("textasciigrave", '`'), ("textvisiblespace", '␣'), ("textdollar", '$'),
    ("quad", ' '), ("qquad", ' '), ("enspace", ' '), ("thinspace", ' '), ("space", ' '),
    ("newline", '\n'), ("linebreak", '\n'), ("par", '\n'), ("atop", '\n'), ("cr", '\n'),
    ("textepsilon", 'ε'), ("upepsilon", 'ε'), ("upvarepsilon", 'ε'), ("textlambda", 'λ'),
];

/// The names of the letters from α to ω. With a capital they are those from Α to Ω.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron \
                     pi rho varsigma sigma tau upsilon phi chi psi omega";

/// Commands that change only how the text looks.
const STYLES: &str = "text textrm textsf texttt textbf textit textnormal emph mbox hbox ensuremath \
                      mathrm mathsf mathtt mathbf mathit mathcal mathbb boldsymbol bm operatorname \
                      rm sf tt bf it rmfamily sffamily ttfamily bfseries itshape \
                      tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge \
                      displaystyle scriptstyle left right strut phantomsection \
                      textsc textsl textup textmd mathnormal mathscr mathfrak sc sl em scshape \
                      slshape upshape normalfont selectfont boldmath textstyle scriptscriptstyle \
                      mathstrut smash centering raggedright big Big bigl bigr relax xspace \
                      shortstack substack makecell hline toprule midrule bottomrule";

/// Commands whose first argument prints nothing.
const SETTINGS: &str = "color textcolor colorbox hspace vspace phantom hphantom vphantom scalebox \
                        raisebox rotatebox parbox cellcolor rowcolor cline end";

/// Whether `text` begins with a command or a comment of LaTeX.
pub(super) fn opens(text: &str) -> bool {
    text.trim_start().starts_with(['\\', '%'])
}

/// Whether `text` has a formula between dollar signs, or in `\(` and `\)`.
pub(super) fn has_formula(text: &str) -> bool {
    let dollars = text.matches('$').count() - text.matches("\\$").count();
    (dollars > 0 && dollars.is_multiple_of(2)) || (text.contains("\\(") && text.contains("\\)"))
}

/// What `tex` prints, with `\n` between lines. `q_{10}` becomes `q10`. A command that is not known
/// stays as it is written, so that different ones stay different.
pub(super) fn plain(tex: &str) -> String {
    let mut text = String::new();
    let mut rest = tex;
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        match character {
            '\\' => rest = command(rest, &mut text),
            '%' => rest = rest.split_once('\n').map_or("", |(_, after)| after),
            '$' | '{' | '}' | '_' => {}
            '^' if rest.trim_start_matches('{').starts_with(['*', '\\']) => {}
            '~' | '\n' | '\t' | '&' => text.push(' '),
            _ => text.push(character),
        }
    }
    text.trim().into()
}

/// Prints the command at the start of `tex`, whose backslash has been read. Returns what follows.
fn command<'a>(tex: &'a str, text: &mut String) -> &'a str {
    let letters = tex.bytes().take_while(u8::is_ascii_alphabetic).count();
    if letters == 0 {
        let mut characters = tex.chars();
        match characters.next() {
            Some('\\') => {
                text.push('\n');
                return without_gap(characters.as_str());
            }
            Some(',' | ';' | ':' | ' ' | '\n') => text.push(' '),
            Some('(' | ')' | '!' | '/') | None => {}
            Some(escaped) => text.push(escaped),
        }
        return characters.as_str();
    }
    let (name, rest) = tex.split_at(letters);
    if let Some(symbol) = symbol(name) {
        text.push(symbol);
    } else if name == "codepoint" {
        // The project's own export writes this for a character that pdflatex lacks.
        let (digits, after) = argument(rest);
        text.extend(
            u32::from_str_radix(digits, 16)
                .ok()
                .and_then(char::from_u32),
        );
        return after;
    } else if name == "verb"
        && let Some(mark) = rest.chars().next().filter(char::is_ascii_punctuation)
        && let Some((verbatim, after)) = rest[mark.len_utf8()..].split_once(mark)
    {
        text.push_str(verbatim);
        return after;
    } else if name == "begin" {
        // An array or a tabular, with its columns.
        let (environment, after) = argument(rest);
        let has_columns = matches!(environment, "array" | "tabular");
        return if has_columns {
            argument(after).1
        } else {
            after
        };
    } else if is_in(SETTINGS, name) {
        return argument(rest).1;
    } else if !is_in(STYLES, name) {
        text.extend(["\\", name]);
    } else if let Some(after) = ["[l]", "[c]", "[r]"]
        .iter()
        .find_map(|side| rest.strip_prefix(side))
        && after.starts_with('{')
    {
        return after;
    }
    rest
}

/// Whether [`plain`] knows what the command `name` prints.
pub(super) fn is_known(name: &str) -> bool {
    matches!(name, "codepoint" | "begin")
        || symbol(name).is_some()
        || is_in(SETTINGS, name)
        || is_style(name)
}

/// Whether the command `name` changes only how the text looks.
pub(super) fn is_style(name: &str) -> bool {
    is_in(STYLES, name)
}

pub(super) fn is_in(list: &str, name: &str) -> bool {
    list.split(' ').any(|known| known == name)
}

/// `tex` without the `[2pt]` that may follow a line break.
fn without_gap(tex: &str) -> &str {
    let after_gap = || {
        let is_digit = |c: char| c.is_ascii_digit() || c == '.' || c == '-';
        let unit = tex.strip_prefix('[')?.trim_start_matches(is_digit);
        let units = ["pt]", "mm]", "cm]", "em]", "ex]"];
        units.iter().find_map(|known| unit.strip_prefix(known))
    };
    after_gap().unwrap_or(tex)
}

fn symbol(name: &str) -> Option<char> {
    if let Some(&(_, symbol)) = SYMBOLS.iter().find(|&&(known, _)| known == name) {
        return Some(symbol);
    }
    greek(name)
}

/// The letter that LaTeX and HTML call `name`, such as `mu` or `Sigma`.
pub(super) fn greek(name: &str) -> Option<char> {
    let place = GREEK
        .split(' ')
        .position(|known| known.eq_ignore_ascii_case(name))?;
    let is_capital = name.starts_with(|c: char| c.is_ascii_uppercase());
    let alpha = if is_capital { 'Α' } else { 'α' };
    char::from_u32(u32::from(alpha) + place as u32)
}

/// The inside of the braces that open `tex`, and what follows them.
fn argument(tex: &str) -> (&str, &str) {
    match tex.trim_start().strip_prefix('{') {
        Some(inside) => inside.split_once('}').unwrap_or((inside, "")),
        None => ("", tex),
    }
}
