//! The two-row picture as shapes.

use super::edges::LETTER_FONT;
use super::figure::{ColumnShape, WORD_FONT};
use super::{Column, Emphasis, HUES, RowEdge, TwoRows, TwoRowsFigure};
use crate::figure::shape::{Color, Name, Shape, Shapes, Stroke, Subject, Text, Tone};
use crate::figure::state::{StateLook, start_arrow};
use crate::figure::{Node, Point, Rect, Role, text};

/// Once the hues are used up, they come again with the next of these.
const DASHES: [&[f64]; 4] = [&[], &[5.0, 2.5], &[1.2, 1.8], &[7.0, 2.0, 1.2, 2.0]];

const FAINT: f64 = 0.22;

impl TwoRows {
    /// The picture at a size that suits a page or a slide.
    pub fn printed(&self) -> Shapes {
        let width = (self.columns.len() as f64 * 80.0).min(1400.0);
        TwoRowsFigure::new(self, Point::new(width, 280.0 + width / 8.0)).shapes(self, true)
    }
}

impl TwoRowsFigure {
    /// `rows` is what this figure was made from.
    pub fn shapes(&self, rows: &TwoRows, rings_crossings: bool) -> Shapes {
        let mut shapes = Shapes::within(Rect::around([Point::default(), self.size]));
        self.add_backdrop(rows, rings_crossings, &mut shapes);
        self.add_edges(rows, &mut shapes);
        for &at in self.crossings.iter().filter(|_| rings_crossings) {
            let stroke = Stroke::solid(Color::Ink, 2.5);
            let ring = Shape::circle("crossing", at, 9.0, Color::Clear, stroke);
            shapes.decorate("", ring.toned(Tone::Role(Role::Clash)));
        }
        for (index, (column, placed)) in rows.columns.iter().zip(&self.columns).enumerate() {
            let Node { absorbs, .. } = &column.node;
            let shape = self.column(column, placed);
            let item = shapes.add(column.node.key(), Subject::Column(index), shape);
            item.absorbs = absorbs.iter().map(|key| Name::of(key)).collect();
        }
        shapes
    }

    /// The chains, the groups and the blocks. One that two labels enter is red if it `shows_faults`.
    fn add_backdrop(&self, rows: &TwoRows, shows_faults: bool, shapes: &mut Shapes) {
        for (index, area) in self.chains.iter().enumerate() {
            let word = if area.width() > 64.0 { "Chain " } else { "" };
            let at = Point::new(area.center().x, area.min.y + 13.0);
            let title = Text::new(at, &format!("{word}{}", index + 1), WORD_FONT);
            let rim = Stroke::solid(Color::Guide, 1.0);
            let parts = vec![
                Shape::rounded("ground", *area, 10.0, Color::Shade, rim),
                title.colored(Color::Muted).bold(true).shape("chain-title"),
            ];
            shapes.decorate("", Shape::group("chain", Tone::PLAIN, parts));
        }
        for &(first, area) in &self.groups {
            let band = Shape::rounded(
                "band",
                area,
                9.0,
                Color::Guide,
                Stroke::solid(Color::Muted, 1.0),
            );
            shapes.decorate(rows.columns[first].node.key(), band);
        }
        for block in &self.blocks {
            let label = Text::new(block.text_at, &block.text, LETTER_FONT).cut_from(&block.whole);
            let parts = vec![
                Shape::rounded("ground", block.area, 9.0, Color::Tint, Stroke::NONE),
                label.bold(true).shape("block-label"),
            ];
            let mixed = if shows_faults {
                Role::Clash
            } else {
                Role::Faded
            };
            let tone = block.label.map_or(Tone::Role(mixed), Tone::nth);
            shapes.decorate(&block.whole, Shape::group("block", tone, parts));
        }
    }

    /// All the arrows, and then their letters, which no arrow may cover.
    fn add_edges(&self, rows: &TwoRows, shapes: &mut Shapes) {
        let mut add = |edge: RowEdge, shape: Shape| {
            let ends = [edge.from, edge.to].map(|column| rows.columns[column].node.key());
            let is_faint = edge.emphasis == Emphasis::Faint;
            let shape = Shape {
                opacity: if is_faint { FAINT } else { 1.0 },
                ..shape
            };
            let subject = Subject::Between([edge.from, edge.to]);
            shapes.add_between(&rows.labels[edge.label], ends, subject, shape);
        };
        for placed in &self.edges {
            let edge = rows.edges[placed.edge];
            let (part, width) = match edge.emphasis {
                Emphasis::Faint => ("row-edge faint", 1.7),
                Emphasis::Plain => ("row-edge", 1.7),
                Emphasis::Strong | Emphasis::Clash => ("row-edge strong", 3.4),
            };
            let mut stroke = Stroke::solid(Color::Ink, width);
            stroke.dashes = DASHES[edge.label / HUES % DASHES.len()];
            if edge.emphasis == Emphasis::Clash {
                stroke = Stroke::of(Role::Clash);
            }
            add(
                edge,
                Shape::arrow(part, &placed.arrow, stroke).toned(tone(edge)),
            );
        }
        for placed in &self.edges {
            let Some(at) = placed.letter_at else { continue };
            let edge = rows.edges[placed.edge];
            let reach = Point::new(text::width(&placed.letter, LETTER_FONT) / 2.0 + 3.0, 8.0);
            let clearing = Rect::around([at - reach, at + reach]);
            let letter = Text::new(at, &placed.letter, LETTER_FONT).bold(true);
            let parts = vec![
                Shape::stadium("clearing", clearing, Color::Paper, Stroke::NONE),
                letter.shape("letter"),
            ];
            add(edge, Shape::group("row-label", tone(edge), parts));
        }
    }

    fn column(&self, column: &Column, placed: &ColumnShape) -> Shape {
        let node = &column.node;
        let state = |outline: Rect, is_filled: bool| {
            let look = StateLook {
                node,
                outline,
                name: &placed.name,
                font: self.font,
                is_filled,
            };
            look.shape(None, Vec::new())
        };
        let grip = Rect::around([placed.top.min, placed.bottom.max]).grown(3.0);
        let corner = placed.top.height() / 2.0 + 3.0;
        let mut shapes = vec![
            Shape::rounded("grip", grip, corner, Color::Clear, Stroke::NONE),
            state(placed.top, node.marked),
            state(placed.bottom, column.marked_below),
        ];
        shapes.extend(placed.start_arrow.as_ref().map(start_arrow));
        if let (Some((at, tag)), Some(whole)) = (&placed.tag, &node.tag) {
            let tag = Text::new(*at, tag, WORD_FONT).naming(whole);
            shapes.push(tag.bold(true).shape("tag"));
        }
        for (at, word) in &placed.words {
            let word = Text::new(*at, word, WORD_FONT).colored(Color::Muted);
            shapes.push(word.shape("reaching"));
        }
        Shape::group("column", Tone::PLAIN, shapes)
    }
}

fn tone(edge: RowEdge) -> Tone {
    if edge.emphasis == Emphasis::Clash {
        Tone::Role(Role::Clash)
    } else {
        Tone::nth(edge.label)
    }
}
