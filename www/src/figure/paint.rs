//! The page's one painter. It knows shapes, and nothing of what they show.

use yew::prelude::*;

use super::svg::{Svg, px};
use wheeler::internal::figure::{
    Arrow, Color, Form, Point, Rect, Role, STATE_FONT, SUPERSCRIPT_RISE, Shape, Stroke, Text, Tone,
};

/// What makes an item more than ink: how it is pointed at, focused and read aloud. An item without
/// a role is hidden from screen readers.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Access {
    /// A class, such as `lit`.
    pub mood: Option<&'static str>,
    /// Its index, as `data-node`, `data-edge` or `data-column`.
    pub node: Option<AttrValue>,
    pub edge: Option<AttrValue>,
    pub column: Option<AttrValue>,
    /// The states of the minimum DFA that it stands for.
    pub states: Option<AttrValue>,
    pub is_on_cycle: bool,
    pub role: Option<&'static str>,
    pub label: Option<AttrValue>,
    /// Whether Tab stops at it, if it can have the focus.
    pub is_tab_stop: Option<bool>,
    pub is_pressed: Option<bool>,
    /// A slider's value and its greatest, from 1.
    pub place: Option<(AttrValue, AttrValue)>,
}

pub(super) fn number(index: usize) -> AttrValue {
    index.to_string().into()
}

/// The class that gives a label its colour.
pub(crate) fn hue(label: usize) -> String {
    tone_class(Tone::nth(label))
}

fn tone_class(tone: Tone) -> String {
    match tone {
        Tone::Role(role) => role.class().into(),
        Tone::Hue(hue) => format!("hue-{hue}"),
    }
}

/// Gives the group of an item its attributes. One that is on its way out has no `access`, and loses
/// its class, so that nothing finds it by name.
pub(super) fn paint_group(group: &mut Svg, shape: &Shape, access: Option<&Access>) {
    let (part, whole) = match access {
        Some(_) => (shape.part, shape.whole_text()),
        None => ("leaving", None),
    };
    let ink_alone = Access::default();
    let access = access.unwrap_or(&ink_alone);
    paint_looks(group, part, shape, access.mood);

    let truth = |is: bool| if is { "true" } else { "false" };
    let tab_index = |is_stop: bool| if is_stop { "0" } else { "-1" };
    let place = access.place.as_ref();
    let attributes = [
        ("data-node", access.node.as_deref()),
        ("data-edge", access.edge.as_deref()),
        ("data-column", access.column.as_deref()),
        ("data-states", access.states.as_deref()),
        ("data-cycle", access.is_on_cycle.then_some("true")),
        ("data-whole", whole),
        ("role", access.role),
        ("tabindex", access.is_tab_stop.map(tab_index)),
        ("aria-hidden", access.role.is_none().then_some("true")),
        ("aria-label", access.label.as_deref()),
        ("aria-pressed", access.is_pressed.map(truth)),
        ("aria-valuemin", place.map(|_| "1")),
        ("aria-valuenow", place.map(|(now, _)| now.as_str())),
        ("aria-valuemax", place.map(|(_, most)| most.as_str())),
    ];
    for (name, value) in attributes {
        group.set(name, value.unwrap_or_default());
    }
}

/// Sets the class and the opacity.
fn paint_looks(svg: &mut Svg, part: &str, shape: &Shape, mood: Option<&str>) {
    let mut class = String::from(part);
    for word in [shape.tone.map(tone_class).as_deref(), mood]
        .iter()
        .flatten()
    {
        class.push(' ');
        class.push_str(word);
    }
    svg.set("class", &class);
    if shape.opacity < 1.0 {
        svg.set("opacity", &format!("{}e-2", (shape.opacity * 100.0) as u32));
    } else {
        svg.set("opacity", "");
    }
}

/// Makes `form` all that `group` holds.
pub(super) fn paint_form(group: &mut Svg, form: &Form) {
    let count = match form {
        Form::Group(members) => {
            for (index, member) in members.iter().enumerate() {
                paint_shape(group.child(index, tag(&member.form)), member);
            }
            members.len()
        }
        Form::Arrow(arrow, stroke) => paint_arrow(group, arrow, *stroke),
        _ => {
            let only = Shape::new("", form.clone());
            paint_shape(group.child(0, tag(form)), &only);
            1
        }
    };
    group.truncate(count);
}

fn tag(form: &Form) -> &'static str {
    match form {
        Form::Box { .. } => "rect",
        Form::Line(..) => "path",
        Form::Text(_) => "text",
        Form::Arrow(..) | Form::Group(_) => "g",
    }
}

/// `svg` has the [`tag`] of the shape's form.
fn paint_shape(svg: &mut Svg, shape: &Shape) {
    paint_looks(svg, shape.part, shape, None);
    match &shape.form {
        Form::Box {
            rect,
            radius,
            fill,
            stroke,
        } => {
            svg.set_length("x", rect.min.x);
            svg.set_length("y", rect.min.y);
            svg.set_length("width", rect.width());
            svg.set_length("height", rect.height());
            svg.set_length("rx", *radius);
            paint_colors(svg, color(*fill), *stroke);
        }
        Form::Line([from, to], stroke) => {
            let path = format!("M{} {}L{} {}", px(from.x), px(from.y), px(to.x), px(to.y));
            svg.set("d", &path);
            paint_colors(svg, "none", *stroke);
        }
        Form::Text(text) => paint_text(svg, text),
        Form::Arrow(..) | Form::Group(_) => paint_form(svg, &shape.form),
    }
}

/// Gives how many children of `group` it has painted.
fn paint_arrow(group: &mut Svg, arrow: &Arrow, stroke: Stroke) -> usize {
    let is_seen = stroke.color != Color::Clear;
    let shaft = group.child(0, "path");
    shaft.set("class", if is_seen { "shaft" } else { "" });
    shaft.set("d", &arrow.path());
    paint_colors(shaft, "none", stroke);
    if !is_seen {
        return 1;
    }
    let head = group.child(1, "path");
    head.set("class", "head");
    head.set("d", &arrow.head());
    head.set("fill", color(stroke.color));
    2
}

fn paint_colors(svg: &mut Svg, fill: &str, stroke: Stroke) {
    svg.set("fill", fill);
    svg.set("stroke", color(stroke.color));
    svg.set_length("stroke-width", stroke.width);
    svg.set("stroke-dasharray", &stroke.dash_array().unwrap_or_default());
}

/// Sizes are relative to that of a state's name, which a figure that is shown small sets larger.
fn paint_text(svg: &mut Svg, text: &Text) {
    let (x, y) = (px(text.at.x), px(text.at.y));
    let turn = (text.angle != 0.0).then(|| format!("rotate({} {x} {y})", px(text.angle)));
    let size = (text.size != STATE_FONT).then(|| px(text.size / STATE_FONT * 100.0) + "%");
    let anchor = if text.is_flush_right { "end" } else { "middle" };
    svg.set("transform", &turn.unwrap_or_default());
    svg.set("x", &x);
    svg.set("y", &y);
    svg.set("dy", "0.33em");
    svg.set("fill", color(text.color));
    svg.set("font-size", &size.unwrap_or_default());
    svg.set("font-weight", if text.is_bold { "650" } else { "" });
    svg.set("text-anchor", anchor);

    let [before, raised, after] = text.pieces();
    if raised.is_empty() {
        return svg.set_text(&text.text);
    }
    svg.child(0, "tspan").set_text(before);
    let superscript = svg.child(1, "tspan");
    superscript.set("class", "omega");
    superscript.set_length("dy", -SUPERSCRIPT_RISE);
    superscript.set_text(raised);
    let rest = svg.child(2, "tspan");
    rest.set_length("dy", SUPERSCRIPT_RISE);
    rest.set_text(after);
}

fn color(color: Color) -> &'static str {
    match color {
        Color::Clear => "transparent",
        Color::Ink => "var(--ink)",
        Color::Tint => "var(--tint)",
        Color::Paper => "var(--card)",
        Color::Shade => "var(--sunken)",
        Color::Guide => "var(--line)",
        Color::Muted => "var(--muted)",
    }
}

/// Text that the style sheet gives its looks.
pub(crate) fn text(class: &'static str, at: Point, content: impl Into<Html>) -> Html {
    html! { <text {class} x={px(at.x)} y={px(at.y)} dy="0.33em">{ content.into() }</text> }
}

/// A rectangle that the style sheet gives its looks.
pub(crate) fn rectangle(class: &'static str, rect: Rect, radius: f64) -> Html {
    let shape = Shape::rounded(class, rect, radius, Color::Clear, Stroke::NONE);
    lone(&shape)
}

pub(crate) fn arrow(class: &'static str, arrow: &Arrow) -> Html {
    lone(&Shape::arrow(class, arrow, Stroke::of(Role::Plain)))
}

fn lone(shape: &Shape) -> Html {
    let mut svg = Svg::new(tag(&shape.form));
    paint_shape(&mut svg, shape);
    Html::VRef(svg.element.into())
}
