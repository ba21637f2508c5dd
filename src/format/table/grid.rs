//! Finds the header and the rows of a table among titles, rules and empty lines.

use super::cells::{Cell, is_no_transition, separator, split, split_tabular};
use super::marks::{is_start_row, marks, trailing_words};
use crate::error::{Error, Result};
use crate::format::declaration::is_declaration;
use crate::format::source::{Source, is_one_of, quoted};
use crate::format::tex;

const JOB: &str = "reading the table";

pub(super) type Row<'a> = Vec<Cell<'a>>;

/// The first cell of each row names its state. No row is longer than the header, unless its cells
/// are out of place.
pub(super) struct Grid<'a> {
    pub header: Row<'a>,
    pub rows: Vec<Row<'a>>,
    /// Whether another header stands above `header`, as tock's input symbols do above its stack
    /// symbols.
    pub stacked: bool,
}

/// Whether a line holds cells, and is no comment, code fence, horizontal rule or row of empty
/// cells.
fn has_cells(line: &str) -> bool {
    let line = line.trim();
    let is_filler = line
        .chars()
        .all(|c| " \t,;\"-=+|:".contains(c) || ('─'..='╬').contains(&c));
    // Three quotes open a name that is nothing but punctuation.
    let has_content = !is_filler || line.contains("\"\"\"");
    !line.starts_with('#') && !line.starts_with("```") && has_content && !is_declaration(line)
}

/// Whether `lines`, which stand beside others such as `start: p`, are a table. If they
/// `are_transitions` of the text format too, only a header with a corner tells.
pub(crate) fn is_table(lines: &[&str], are_transitions: bool) -> bool {
    let is_rule =
        |line: &&str| line.contains("--") && line.contains(['|', '+']) && !has_cells(line);
    if !are_transitions
        && (lines.iter().any(is_rule) || lines.iter().take(2).any(|line| has_heading(line)))
    {
        return true;
    }
    let words = |line| {
        let words = str::split(line, |c| " \t|│,;{}\"$".contains(c)).take(256);
        let names = words.map(|word| marks(word).1);
        names.filter(|name| !name.is_empty()).collect::<Vec<&str>>()
    };
    let mut rows: Vec<Vec<&str>> = lines.iter().map(|&line| words(line)).collect();
    rows.retain(|row| !row.is_empty());
    // Titles may stand above the header.
    let headers = if are_transitions { 1 } else { 3 };
    (0..headers.min(rows.len().saturating_sub(1))).any(|at| {
        let (header, body) = (&rows[at], &rows[at + 1..]);
        let is_row_name = |name: &str| body.iter().any(|row| row[0] == name);
        let is_target = |cell: &&str| is_row_name(cell) || is_no_transition(cell);
        let has_corner = is_corner(header[0]) && !is_row_name(header[0]);
        let lacks_corner = body.iter().any(|row| row.len() > header.len()) || header[0] == "Q";
        let mut cells = body.iter().flat_map(|row| &row[1..]).peekable();
        let is_matrix = cells.peek().is_some() && cells.all(is_target);
        let is_list =
            header.len() == 3 && is_one_of(header[0], &["from"]) && is_one_of(header[2], &["to"]);
        is_list || (is_matrix && (has_corner || (lacks_corner && !are_transitions)))
    })
}

/// Whether the top left cell is one that only a header has.
pub(super) fn is_corner(text: &str) -> bool {
    let states = is_one_of(
        text.split('/').next().unwrap_or_default().trim(),
        &["state", "states"],
    );
    states
        || (text.contains('\\') && !text.contains(['"', '*']))
        || is_one_of(text, &["", "δ", "Δ", "delta"])
}

fn is_marked(row: &Row) -> bool {
    let (marks, name) = marks(&row[0].text);
    // A star before a sentence is a bullet in a title.
    marks.start || (marks.accepting && (row.len() > 1 || !name.contains(' ')))
}

/// Whether `text` is LaTeX that has a table and no picture.
pub(crate) fn opens(text: &str) -> bool {
    tex::opens(text) && tabular_body(text).is_some() && !text.contains("{tikzpicture}")
}

/// Whether `line` begins as the header of a table does, with `State` or `From`.
pub(crate) fn has_heading(line: &str) -> bool {
    let mut words = line
        .split([' ', '\t', ',', ';', '|'])
        .filter(|word| !word.is_empty());
    words
        .next()
        .is_some_and(|word| is_one_of(word, &["state", "δ", "from"]))
        && words.next().is_some()
}

/// From the `\begin` of the first `tabular` or `array` to its `\end`.
fn tabular_body(text: &str) -> Option<&str> {
    let begin = text
        .find("\\begin{tabular}")
        .or_else(|| text.find("\\begin{array}"))?;
    let body = &text[begin..];
    Some(&body[..body.find("\\end{").unwrap_or(body.len())])
}

/// The rows that have a cell, without empty cells at their ends, and what separates the cells.
fn rows<'a>(source: &Source<'a>) -> Result<(Vec<Row<'a>>, char)> {
    let tabular = tabular_body(source.text).filter(|_| tex::opens(source.text));
    let lines: &mut dyn Iterator<Item = &str> = match tabular {
        Some(body) => &mut body.split("\\\\"),
        None => &mut source.text.lines().filter(|line| has_cells(line)),
    };
    let separator = if tabular.is_some() {
        '&'
    } else {
        choose_separator(source.text)
    };
    let (mut rows, mut cell_count) = (Vec::new(), 0);
    for line in lines {
        cell_count += 1 + line.matches(separator).count() as u64;
        let bytes = cell_count * 2 * size_of::<Cell>() as u64;
        source.options.limits.check_memory(bytes, JOB)?;
        let mut row = if tabular.is_some() {
            split_tabular(line)
        } else {
            split(line, separator)
        };
        while row.pop_if(|cell| cell.text.is_empty()).is_some() {}
        if !row.is_empty() {
            rows.push(row);
        }
    }
    Ok((rows, separator))
}

/// Titles and remarks have punctuation of their own, so the start's row decides, or else the last.
fn choose_separator(text: &str) -> char {
    let lines = text.lines().filter(|line| has_cells(line));
    let start_row = lines.clone().find(|line| is_start_row(line));
    let Some(row) = start_row.or_else(|| lines.clone().next_back()) else {
        return ' ';
    };
    let separator = separator(row);
    // In aligned text, a bar may follow only the first column, and one cell may have a comma.
    let lone_bar = "|│".contains(separator) && row.matches(separator).count() == 1;
    let mut above = lines.take_while(|&line| !std::ptr::eq(line, row));
    if lone_bar || !above.any(|line| line.contains(separator)) {
        return ' ';
    }
    separator
}

pub(super) fn not_a_table(source: &Source, at: &str) -> Error {
    source.error(
        at,
        "these rows are in a format that is not read",
        "A transition table has symbols across and states down, or the header “from, input, to”.",
    )
}

pub(super) fn grid<'a>(source: &mut Source<'a>) -> Result<Grid<'a>> {
    let (mut rows, separator) = rows(source)?;
    let aligned = separator == ' ';
    while let Some(remark) = rows.pop_if(|row| !aligned && is_remark(row, separator)) {
        if rows.last().is_none_or(|row| !is_remark(row, separator)) {
            source.note(format!(
                "The text from {} on is ignored.",
                quoted(&remark[0].text)
            ));
        }
    }
    if aligned {
        for row in &mut rows {
            join_trailing_mark(row);
        }
        join_input_headings(&mut rows);
    }
    if !aligned {
        put_states_first(&mut rows);
    }
    join_marks(&mut rows, aligned);

    let first_marked = first_marked(&rows);
    let widest = rows[first_marked..].iter().map(Vec::len).max();
    let width = widest.unwrap_or(0).max(2);
    if aligned {
        add_corners(&mut rows, first_marked, width);
    }
    let header = find_header(source, &rows, first_marked, width)?;
    let stacked = rows[..header]
        .last()
        .is_some_and(|above| above[0].text.is_empty());
    let mut grid = Grid {
        rows: rows.split_off(header + 1),
        header: rows.pop().unwrap_or_default(),
        stacked,
    };
    if aligned {
        for row in &mut grid.rows {
            align(source, &grid.header, row)?;
        }
    }
    Ok(grid)
}

/// Moves the column `State` to the left, if it stands elsewhere and marks the start.
fn put_states_first(rows: &mut [Row]) {
    let Some((header, body)) = rows
        .split_first()
        .filter(|(header, _)| !is_corner(&header[0].text))
    else {
        return;
    };
    let Some(column) = header
        .iter()
        .position(|cell| is_one_of(&cell.text, &["state", "states"]))
    else {
        return;
    };
    let is_named = body.iter().all(|row| row.len() > column && !is_marked(row));
    if is_named && body.iter().any(|row| marks(&row[column].text).0.start) {
        for row in rows {
            row[..=column].rotate_right(1);
        }
    }
}

/// Whether `row` is a sentence below the table, and not a state without transitions.
fn is_remark(row: &Row, separator: char) -> bool {
    let is_sentence = |text: &str| {
        text.split(' ')
            .filter(|word| word.starts_with(char::is_alphabetic))
            .count()
            > 3
    };
    matches!(&row[..], [cell] if is_sentence(&cell.text) && !cell.at.contains(separator))
}

/// The index of the first row whose state has a mark. Without marks on the names, the states begin
/// below the first row that has several cells.
fn first_marked(rows: &[Row]) -> usize {
    let below_first = || Some(rows.iter().position(|row| row.len() > 1)? + 1);
    let marked = rows.iter().position(is_marked);
    marked.or_else(below_first).unwrap_or(0)
}

/// The index of the header among the rows above `first_marked`. It is the last row with a header's
/// corner, or else the first row without a gap, best one that has `width` cells as the states do.
fn find_header(
    source: &mut Source,
    rows: &[Row],
    first_marked: usize,
    width: usize,
) -> Result<usize> {
    let is_full = |row: &Row| row.len() > 1 && row[1..].iter().all(|cell| !cell.text.is_empty());
    let candidates = || (0..first_marked).filter(|&at| is_full(&rows[at]));
    let first_wide = candidates().find(|&at| rows[at].len() >= width);
    let header = (0..first_marked)
        .rfind(|&at| rows[at].len() > 1 && is_corner(&rows[at][0].text))
        .or(first_wide)
        .or_else(|| candidates().next());
    let Some(header) = header else {
        let at = rows.get(first_marked).map_or(source.text, |row| row[0].at);
        if !rows.iter().any(is_marked) {
            return Err(not_a_table(source, at));
        }
        let remedy = "Add a header such as “state, a, b”.";
        return Err(source.error(at, "no row of symbols stands above the states", remedy));
    };
    if let Some(title) = first_wide.filter(|&at| at < header) {
        source.note(format!(
            "The line {} is read as a title.",
            quoted(rows[title][0].at.trim())
        ));
    }
    Ok(header)
}

/// In aligned text, a space splits `q0 (start)`. This puts it together again.
fn join_trailing_mark(row: &mut Row) {
    let is_mark = |cell: &Cell| trailing_words(&cell.text).is_some_and(|(_, name)| name.is_empty());
    if row.get(1).is_some_and(is_mark) {
        let mark = row.remove(1);
        row[0].text = format!("{} {}", row[0].text, mark.text).into();
    }
}

/// Calls [`drop_input_words`] on the rows that may be the header. In a state's row, `input` is the
/// name of a target.
fn join_input_headings(rows: &mut [Row]) {
    let mut widest_above = 0;
    for row in rows.iter_mut().take_while(|row| !is_marked(row)) {
        if row.len() > 1 && is_corner(&row[0].text) {
            drop_input_words(row);
            return;
        }
        // A header with an empty corner has one cell fewer than the rows below it.
        let may_be_below_header = row.len() <= widest_above + 1;
        if !may_be_below_header {
            drop_input_words(row);
        }
        widest_above = widest_above.max(row.len());
    }
}

/// In aligned text, a space splits the heading `Input a`. This keeps the corner and the symbols.
fn drop_input_words(row: &mut Row) {
    let is_input = |cell: &Cell| cell.text.eq_ignore_ascii_case("input");
    // As in `From Input To`.
    let is_transition_header = row.len() == 3 && row[2].text.len() > 1 && row[2].text.is_ascii();
    if row.len() > 2 && !is_transition_header && row.iter().skip(1).step_by(2).all(is_input) {
        let headings = row.split_off(1);
        row.extend(headings.into_iter().filter(|cell| !is_input(cell)));
    }
}

/// Joins marks that have a cell of their own to the name after them, and so drops empty columns on
/// the left.
fn join_marks(rows: &mut [Row], aligned: bool) {
    let leading = |row: &Row| {
        row.iter()
            .take_while(|cell| marks(&cell.text).1.is_empty())
            .count()
    };
    let is_body = |row: &&Row| {
        is_start_row(row[0].at) || row.iter().filter(|cell| !cell.text.is_empty()).count() > 1
    };
    let shared = rows.iter().filter(is_body).map(leading).min().unwrap_or(0);
    for row in rows {
        let count = if aligned { leading(row) } else { shared }.min(row.len() - 1);
        if count > 0 {
            let joined: String = row[..=count].iter().map(|cell| &*cell.text).collect();
            row.drain(..count);
            row[0].text = joined.into();
        }
    }
}

/// In aligned text an empty corner leaves no cell. It shows by the indent, or by the count if that
/// was trimmed.
fn add_corners(rows: &mut [Row], first_marked: usize, width: usize) {
    let Some(names_end) = rows.get(first_marked).map(|row| row[0].span.end) else {
        return;
    };
    for (at, row) in rows[..first_marked].iter_mut().enumerate() {
        let indented = row[0].span.start >= names_end && row.len() + 1 >= width;
        if !is_corner(&row[0].text) && (indented || (at == 0 && row.len() + 1 == width)) {
            row.insert(
                0,
                Cell {
                    text: "".into(),
                    span: 0..0,
                    ..row[0]
                },
            );
        }
    }
}

/// Puts the cells of a short row under the symbols that they overlap.
fn align<'a>(source: &Source, header: &Row, row: &mut Row<'a>) -> Result<()> {
    if row.len() >= header.len() {
        return Ok(());
    }
    for cell in row.split_off(1) {
        let column = header.partition_point(|symbol| symbol.span.end <= cell.span.start);
        let overlaps = |column: usize| {
            header
                .get(column)
                .is_some_and(|symbol| symbol.span.start < cell.span.end)
        };
        if column < row.len() || !overlaps(column) || overlaps(column + 1) {
            let cause = format!(
                "the row is short, and it is not clear under which symbol {} stands",
                quoted(&cell.text)
            );
            return Err(source.error(cell.at, cause, "Write - where there is no transition."));
        }
        row.resize(
            column,
            Cell {
                text: "".into(),
                ..cell.clone()
            },
        );
        row.push(cell);
    }
    Ok(())
}
