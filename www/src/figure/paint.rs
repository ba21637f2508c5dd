//! The page's one painter. It knows shapes, and nothing of what they show.

use yew::prelude::*;

use wheeler::internal::figure::{
    Arrow, Color, Form, Item, Point, Rect, Role, STATE_FONT, SUPERSCRIPT_RISE, Shape, Stroke, Text,
    Tone, push_tenths,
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

pub(crate) fn px(value: f64) -> String {
    let mut text = String::new();
    push_tenths(&mut text, value);
    text
}

pub(super) fn hundredths(value: f64) -> String {
    format!("{}e-2", (value * 100.0).round() as i32)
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

/// `access` is parallel to `items`.
pub(super) fn paint(items: &[Item], access: &[Access]) -> Html {
    let item = |(item, access): (&Item, &Access)| {
        let shape = &item.shape;
        let truth = |is: bool| if is { "true" } else { "false" };
        let (place, places) = access.place.clone().unzip();
        html! {
            <g
                key={item.key.number()}
                class={class(shape, access.mood, true)}
                opacity={opacity(shape)}
                data-node={access.node.clone()}
                data-edge={access.edge.clone()}
                data-column={access.column.clone()}
                data-states={access.states.clone()}
                data-cycle={access.is_on_cycle.then_some("true")}
                data-whole={shape.whole_text().map(String::from)}
                role={access.role}
                tabindex={access.is_tab_stop.map(|is| if is { "0" } else { "-1" })}
                aria-hidden={access.role.is_none().then_some("true")}
                aria-label={access.label.clone()}
                aria-pressed={access.is_pressed.map(truth)}
                aria-valuemin={place.as_ref().map(|_| "1")}
                aria-valuemax={places}
                aria-valuenow={place}
            >
                { form(&shape.form, None, None, true) }
                // Keeps the names apart in the page's text.
                { " " }
            </g>
        }
    };
    html! { <g>{ items.iter().zip(access).map(item).collect::<Html>() }</g> }
}

/// Items that are on their way out. They are ink alone, so nothing finds them by name.
pub(super) fn paint_leaving(items: &[Item]) -> Html {
    let shapes = items.iter().map(|item| member(&item.shape, false));
    html! { <g class="leaving" aria-hidden="true">{ shapes.collect::<Html>() }</g> }
}

fn class(shape: &Shape, mood: Option<&str>, is_named: bool) -> Option<AttrValue> {
    let mut class = String::from(if is_named { shape.part } else { "" });
    for word in [shape.tone.map(tone_class).as_deref(), mood]
        .iter()
        .flatten()
    {
        class.push(' ');
        class.push_str(word);
    }
    Some(class.into())
}

fn opacity(shape: &Shape) -> Option<String> {
    (shape.opacity < 1.0).then(|| hundredths(shape.opacity))
}

fn member(shape: &Shape, is_named: bool) -> Html {
    let (class, opacity) = (class(shape, None, is_named), opacity(shape));
    match shape.form {
        Form::Group(_) | Form::Arrow(..) => {
            html! { <g {class} {opacity}>{ form(&shape.form, None, None, is_named) }</g> }
        }
        _ => form(&shape.form, class, opacity, is_named),
    }
}

/// A form that is one element takes the `class` and the `opacity`.
fn form(form: &Form, class: Option<AttrValue>, opacity: Option<String>, is_named: bool) -> Html {
    match form {
        &Form::Box {
            rect,
            radius,
            fill,
            stroke,
        } => html! {
            <rect
                {class}
                {opacity}
                x={px(rect.min.x)}
                y={px(rect.min.y)}
                width={px(rect.width())}
                height={px(rect.height())}
                rx={px(radius)}
                fill={color(fill)}
                stroke={color(stroke.color)}
                stroke-width={px(stroke.width)}
                stroke-dasharray={stroke.dash_array()}
            />
        },
        Form::Line([from, to], stroke) => {
            let path = format!("M{} {}L{} {}", px(from.x), px(from.y), px(to.x), px(to.y));
            stroked(class, opacity, path, *stroke)
        }
        Form::Arrow(arrow, stroke) if stroke.color == Color::Clear => {
            stroked(None, None, arrow.path(), *stroke)
        }
        Form::Arrow(arrow, stroke) => html! {
            <>
                { stroked(is_named.then_some("shaft".into()), None, arrow.path(), *stroke) }
                <path class="head" d={arrow.head()} fill={color(stroke.color)} />
            </>
        },
        Form::Text(text) => writing(text, class, opacity),
        Form::Group(members) => members
            .iter()
            .map(|shape| member(shape, is_named))
            .collect(),
    }
}

fn stroked(class: Option<AttrValue>, opacity: Option<String>, d: String, stroke: Stroke) -> Html {
    html! {
        <path
            {class}
            {opacity}
            {d}
            fill="none"
            stroke={color(stroke.color)}
            stroke-width={px(stroke.width)}
            stroke-dasharray={stroke.dash_array()}
        />
    }
}

/// Sizes are relative to that of a state's name, which a figure that is shown small sets larger.
fn writing(text: &Text, class: Option<AttrValue>, opacity: Option<String>) -> Html {
    let (x, y) = (px(text.at.x), px(text.at.y));
    let [before, raised, after] = text.pieces();
    html! {
        <text
            {class}
            {opacity}
            transform={(text.angle != 0.0).then(|| format!("rotate({} {x} {y})", px(text.angle)))}
            x={x.clone()}
            y={y.clone()}
            dy="0.33em"
            fill={color(text.color)}
            font-size={(text.size != STATE_FONT).then(|| px(text.size / STATE_FONT * 100.0) + "%")}
            font-weight={text.is_bold.then_some("650")}
            text-anchor={if text.is_flush_right { "end" } else { "middle" }}
        >
            if raised.is_empty() {
                { text.text.clone() }
            } else {
                { before }
                <tspan class="omega" dy={px(-SUPERSCRIPT_RISE)}>{ raised }</tspan>
                <tspan dy={px(SUPERSCRIPT_RISE)}>{ after }</tspan>
            }
        </text>
    }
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
    member(&shape, true)
}

pub(crate) fn arrow(class: &'static str, arrow: &Arrow) -> Html {
    member(&Shape::arrow(class, arrow, Stroke::of(Role::Plain)), true)
}
