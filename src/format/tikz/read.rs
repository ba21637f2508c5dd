//! What a picture's nodes and lines mean as an automaton.

use super::macros::{Macros, Printed};
use super::options::Tips;
use super::picture::{Line, Picture, length, parse};
use super::waypoints;
use crate::automaton::{Nfa, State};
use crate::error::{Error, Result};
use crate::format::edge_label::{Labels, empty_word};
use crate::format::sketch::{Label, Sketch};
use crate::format::source::{Source, is_one_of, not_finite, quoted};
use crate::format::{Reading, parse_order, tex};

/// The scale of the project's own export, so that its pictures come back at their size.
const CENTIMETRES_PER_PIXEL: f64 = 0.022;

pub(crate) fn opens(text: &str) -> bool {
    let is_fragment = || {
        ["\\node", "state", ";"]
            .iter()
            .all(|part| text.contains(part))
    };
    tex::opens(text) && (text.contains("\\begin{tikzpicture}") || is_fragment())
}

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let mut picture = parse(source)?;
    picture.lines.retain(|line| line.look.drawn == Some(true));
    waypoints::join(source, &mut picture)?;
    let mut sketch = Sketch::default();
    let state_of = states(source, &picture, &mut sketch)?;
    let Some(first_state) = state_of.iter().position(Option::is_some) else {
        return Err(no_states(source));
    };
    let mut reader = Reader {
        labels: Labels::new(source, Reading::LabelSymbol),
        sketch,
        state_of,
        bare_edge: false,
        end_arrow: false,
        macros: &picture.macros,
        taken_for_font: None,
    };
    for line in &picture.lines {
        reader.line(source, line)?;
    }

    reader.labels.report(source);
    let mut nfa = reader.sketch.finish(source);
    apply_order(source, &mut nfa)?;
    source.check_start(
        &nfa,
        picture.nodes[first_state].text,
        "Give its node the option “initial”.",
    )?;
    if reader.bare_edge {
        source.note("An edge without a label is read as an ε-move.");
    }
    if let Some(command) = reader.taken_for_font {
        source.note(format!(
            "The command {} is not defined here, and is read as a change of font.",
            quoted(&command)
        ));
    }
    if reader.end_arrow {
        source.note("An arrow that leads nowhere is read as the mark of an accepting state.");
    }
    if !nfa.accepting.contains(&true) && !source.options.as_graph {
        source.note("No node has the option “accepting”, so no state accepts.");
    }
    if let Some(command) = picture.skipped {
        let command = quoted(&format!("\\{command}"));
        source.note(format!(
            "Commands such as {command} are not run, so what they draw is left out."
        ));
    }
    if picture.has_sequel {
        source.note("Only the first picture that has states is read.");
    }
    Ok(nfa)
}

fn no_states(source: &Source) -> Error {
    let cause = if source.text.contains(") circle (") {
        "this LaTeX has no picture with states: bare circles and lines, as the Finite State Machine \
         Designer exports them, are a format that is not read"
    } else {
        "this LaTeX has no picture with states, and other pictures are a format that is not read"
    };
    let remedy = "Draw each state as \\node[state] (name) {…};.";
    source.error(source.text.trim_start(), cause, remedy)
}

/// Follows a comment `% alphabet: b < a`. A comment that only describes the alphabet gives no order.
fn apply_order(source: &Source, nfa: &mut Nfa) -> Result<()> {
    let mut lists = source.text.lines().filter_map(|line| {
        let comment = line.trim_start().strip_prefix('%')?;
        comment.trim_start().strip_prefix("alphabet:")
    });
    if let Some(list) = lists.find(|list| list.contains('<')) {
        nfa.prefer_order(&parse_order(list).map_err(|error| source.locate(list, error))?);
    }
    Ok(())
}

/// Adds the nodes that are states to `sketch`, and gives the state of each node.
fn states(source: &Source, picture: &Picture, sketch: &mut Sketch) -> Result<Vec<Option<State>>> {
    // Without the library, a state is a circle or a node that a symbol leads to.
    let mut is_entered = vec![false; picture.nodes.len()];
    for line in &picture.lines {
        let head = if line.look.tips == Some(Tips::Back) {
            line.from
        } else {
            line.to
        };
        if let Some(node) = head.filter(|_| has_symbols(line, &picture.macros)) {
            is_entered[node] = !picture.nodes[node].is_coordinate;
        }
    }
    let mut state_of = Vec::new();
    for (node, is_entered) in picture.nodes.iter().zip(is_entered) {
        let look = node.look;
        if look.has_output {
            let error = not_finite("a Moore machine, whose states have outputs");
            return Err(source.locate(node.text, error));
        }
        if !node.is_marked_as_state() && !is_entered {
            state_of.push(None);
            continue;
        }
        let text = picture.macros.print(node.text).text.replace('\n', " ");
        let state = sketch.add(if text.is_empty() { node.name } else { &text });
        if look.initial {
            sketch.start(state);
        }
        if look.accepting {
            sketch.accept(state);
        }
        if let Some([x, y]) = node.position.and_then(centimetres) {
            sketch.place_at(
                state,
                [x / CENTIMETRES_PER_PIXEL, -y / CENTIMETRES_PER_PIXEL],
            );
        }
        state_of.push(Some(state));
    }
    Ok(state_of)
}

/// The x and y of `2, -1.5cm`, or of the angle and radius `30:2`.
fn centimetres(point: &str) -> Option<[f64; 2]> {
    if let Some((x, y)) = point.split_once(',') {
        return Some([length(x)?, length(y)?]);
    }
    let (degrees, radius) = point.split_once(':')?;
    let (sine, cosine) = length(degrees)?.to_radians().sin_cos();
    Some([length(radius)? * cosine, length(radius)? * sine])
}

/// The labels of `line` as plain text, each on its own line.
fn printed(line: &Line, macros: &Macros) -> Printed {
    // The line break ends a comment at the end of a label.
    macros.print(&line.labels.join("\n\\newline{}"))
}

fn has_symbols(line: &Line, macros: &Macros) -> bool {
    !is_one_of(&printed(line, macros).text, &["", "start"])
}

struct Reader<'a> {
    macros: &'a Macros<'a>,
    taken_for_font: Option<String>,
    labels: Labels,
    sketch: Sketch,
    state_of: Vec<Option<State>>,
    bare_edge: bool,
    end_arrow: bool,
}

impl Reader<'_> {
    fn line(&mut self, source: &Source, line: &Line) -> Result<()> {
        let [mut from, mut to] = [line.from, line.to].map(|node| self.state_of[node?]);
        let tips = line.look.tips.unwrap_or(Tips::Neither);
        if tips == Tips::Back {
            std::mem::swap(&mut from, &mut to);
        }
        let is_arrow = tips != Tips::Neither || line.at == "edge";
        match (from, to) {
            (None, Some(to)) if is_arrow => self.sketch.start(to),
            (Some(from), None) if is_arrow && !has_symbols(line, self.macros) => {
                self.sketch.accept(from);
                self.end_arrow = true;
            }
            (Some(_), None) if is_arrow => {
                let remedy = "End it at the name of a node, as in (q1).";
                return Err(source.error(line.at, "this edge leads to no state", remedy));
            }
            // This is the start arrow `([xshift=-1cm]q0.west) -- (q0)`.
            (Some(from), Some(to))
                if from == to && line.at == "--" && !has_symbols(line, self.macros) =>
            {
                self.sketch.start(to);
            }
            (Some(from), Some(to)) => {
                let at = line.labels.first().unwrap_or(&line.at);
                let label = self.label(line).map_err(|error| source.locate(at, error))?;
                self.sketch.edge(source, from, &label, to)?;
                if tips == Tips::Both {
                    self.sketch.edge(source, to, &label, from)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn label(&mut self, line: &Line) -> Result<Label> {
        let Printed {
            text,
            taken_for_font,
        } = printed(line, self.macros);
        self.taken_for_font = self.taken_for_font.take().or(taken_for_font);
        if text.is_empty() {
            self.bare_edge = true;
            return Ok(empty_word());
        }
        // `0, \dots, 9` is a range.
        let text = text
            .replace(", …", ",…")
            .replace("… ", "…")
            .replace(",…,", "..");
        if text.ends_with('…') && text != "…" {
            let cause = format!("the label {} is cut short", quoted(&text));
            return Err(Error::new(cause).remedy("List all its symbols."));
        }
        self.labels.parse(&text, &mut self.sketch)
    }
}
