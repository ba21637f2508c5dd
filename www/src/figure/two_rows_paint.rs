//! Paints the two-row picture.

use yew::prelude::*;

use super::paint::{arrow, px, rectangle, text};
use wheeler::internal::figure::{
    Block, ColumnShape, Emphasis, HUES, Point, Rect, Role, RowEdgeShape, TwoRows, TwoRowsFigure,
};

pub(super) struct RowsPainter<'a> {
    pub rows: &'a TwoRows,
    pub figure: &'a TwoRowsFigure,
    /// The columns that are filled in, in each row.
    pub top_marked: &'a [usize],
    pub bottom_marked: &'a [usize],
    pub shows_crossings: bool,
    pub is_movable: bool,
    pub selected: Option<usize>,
}

/// The class that gives a label its colour.
pub(crate) fn hue(label: usize) -> String {
    format!("hue-{}", label % HUES)
}

impl RowsPainter<'_> {
    pub fn paint(&self) -> Html {
        let figure = self.figure;
        let rings = figure.crossings.iter().filter(|_| self.shows_crossings);
        let ring = |&at| rectangle("crossing", Rect::around([at]).grown(9.0), 9.0);
        html! {
            <>
                <g aria-hidden="true">
                    <g>{ figure.chains.iter().enumerate().map(chain).collect::<Html>() }</g>
                    <g>{ figure.blocks.iter().map(block).collect::<Html>() }</g>
                    <g>{ figure.edges.iter().map(|shape| self.edge(shape)).collect::<Html>() }</g>
                    <g>{ figure.edges.iter().map(|shape| self.letter(shape)).collect::<Html>() }</g>
                    <g>{ rings.map(ring).collect::<Html>() }</g>
                </g>
                <g>{ figure.columns.iter().enumerate().map(|(index, shape)| self.column(index, shape)).collect::<Html>() }</g>
            </>
        }
    }

    fn edge_classes(&self, shape: &RowEdgeShape) -> Classes {
        let edge = self.rows.edges[shape.edge];
        let emphasis = match edge.emphasis {
            Emphasis::Faint => Some("faint"),
            Emphasis::Plain => None,
            Emphasis::Strong => Some("strong"),
        };
        classes!(hue(edge.label), emphasis)
    }

    fn edge(&self, shape: &RowEdgeShape) -> Html {
        html! { <g class={self.edge_classes(shape)}>{ arrow("row-edge", &shape.arrow) }</g> }
    }

    fn letter(&self, shape: &RowEdgeShape) -> Html {
        match shape.letter_at {
            Some(at) => {
                html! { <g class={self.edge_classes(shape)}>{ text("letter", at, shape.letter.clone()) }</g> }
            }
            None => Html::default(),
        }
    }

    fn column(&self, index: usize, shape: &ColumnShape) -> Html {
        let node = &self.rows.columns[index].node;
        let state = |area: Rect, is_marked: bool| {
            let radius = area.height() / 2.0;
            html! {
                <g class={classes!("node", node.role.class(), is_marked.then_some("occupied"))}>
                    { rectangle("body", area, radius) }
                    if node.accepting { { rectangle("ring", area.grown(-3.0), radius - 3.0) } }
                    { text("name", area.center(), shape.name.clone()) }
                </g>
            }
        };
        let note = |class: &'static str, (at, note): &(_, String)| text(class, *at, note.clone());
        let is_selected = self.selected == Some(index);
        html! {
            <g
                class={classes!("column", is_selected.then_some("selected"))}
                data-column={index.to_string()}
                role={if self.is_movable { "slider" } else { "img" }}
                tabindex={self.is_movable.then_some("0")}
                aria-valuemin={self.is_movable.then_some("1")}
                aria-valuemax={self.is_movable.then(|| self.rows.columns.len().to_string())}
                aria-valuenow={self.is_movable.then(|| (index + 1).to_string())}
                aria-label={self.describe(index)}
                font-size={px(self.figure.font)}
            >
                { rectangle("grip", Rect::around([shape.top.min, shape.bottom.max]).grown(3.0), shape.top.height() / 2.0 + 3.0) }
                { state(shape.top, self.top_marked.contains(&index)) }
                { state(shape.bottom, self.bottom_marked.contains(&index)) }
                if let Some(start) = &shape.start_arrow { { arrow("start role-plain", start) } }
                { shape.tag.iter().map(|tag| note("tag", tag)).collect::<Html>() }
                { shape.words.iter().map(|word| note("reaching", word)).collect::<Html>() }
            </g>
        }
    }

    /// A state in words, with its edges.
    fn describe(&self, index: usize) -> String {
        let columns = &self.rows.columns;
        let node = &columns[index].node;
        let mut parts = vec![
            format!("State {}", node.label),
            format!("place {}", index + 1),
        ];
        if node.start {
            parts.push("start".into());
        }
        if node.role == Role::Clash {
            parts.push("in the conflict".into());
        }
        if self.top_marked.contains(&index) {
            parts.push("highlighted".into());
        }
        for edge in self.rows.edges.iter().filter(|edge| edge.from == index) {
            let (label, target) = (&self.rows.labels[edge.label], &columns[edge.to].node.label);
            parts.push(format!("{label} leads to {target}"));
        }
        parts.join("; ")
    }
}

fn block(block: &Block) -> Html {
    html! {
        <g class={block.label.map_or(Role::Clash.class().into(), hue)}>
            { rectangle("block", block.area, 9.0) }
            { text("block-label", block.text_at, block.text.clone()) }
        </g>
    }
}

fn chain((index, area): (usize, &Rect)) -> Html {
    let title = if area.width() > 64.0 { "Chain " } else { "" };
    let title_at = Point::new(area.center().x, area.min.y + 13.0);
    html! { <>{ rectangle("chain", *area, 10.0) }{ text("chain-title", title_at, format!("{title}{}", index + 1)) }</> }
}
