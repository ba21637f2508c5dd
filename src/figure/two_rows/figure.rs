//! The geometry of the two-row picture.

use super::edges::{self, LETTER_FONT, RowEdgeShape};
use super::{Column, TwoRows};
use crate::figure::{Arrow, Point, Rect, Role, STATE_FONT, text};

pub const WORD_FONT: f64 = 13.0;
const WORD_LINE: f64 = 17.0;

/// The width of a column.
const NARROWEST: f64 = 28.0;
const WIDEST: f64 = 104.0;

/// The distance that an edge descends. To keep it roomy, the words under the states are cut to
/// one line. Where even that leaves too little, they are left out.
const LEAST_DROP: f64 = 40.0;
const DROP_WITH_WORDS: f64 = 56.0;
const ROOMY_DROP: f64 = 96.0;
const GREATEST_DROP: f64 = 270.0;

/// In narrower columns the names are smaller, and the words take turns between two lines.
const CRAMPED: f64 = 46.0;

/// In less room than this, the states are as small as in cramped columns.
const LOW: f64 = 220.0;

const MARGIN: f64 = 8.0;
const CHAIN_GAP: f64 = 22.0;

/// The room above the top row for a start's arrow, and for tags.
const START_ROOM: f64 = 22.0;
const TAG_ROOM: f64 = 18.0;

/// The room below the bottom row for the label of a block.
const BLOCK_FOOT: f64 = 26.0;

/// A picture ready to paint. `columns` are parallel to those of the [`TwoRows`].
#[derive(Clone, Debug, PartialEq)]
pub struct TwoRowsFigure {
    pub size: Point,
    /// The size of the states' names.
    pub font: f64,
    pub columns: Vec<ColumnShape>,
    pub edges: Vec<RowEdgeShape>,
    pub blocks: Vec<Block>,
    pub crossings: Vec<Point>,
    /// The area of each chain. Its title goes at the top.
    pub chains: Vec<Rect>,
    /// The first column of each group, and the band behind its states in the top row.
    pub groups: Vec<(usize, Rect)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ColumnShape {
    /// The state in each row, as the box round a circle or a stadium.
    pub top: Rect,
    pub bottom: Rect,
    pub name: String,
    pub start_arrow: Option<Arrow>,
    /// Texts with their centres.
    pub tag: Option<(Point, String)>,
    pub words: Vec<(Point, String)>,
}

/// Neighbouring states of the bottom row that the same labels enter.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub area: Rect,
    /// Absent if several labels enter, which no Wheeler order allows.
    pub label: Option<usize>,
    pub text: String,
    pub text_at: Point,
    /// The text before it was cut to fit.
    pub whole: String,
}

/// The measures that all columns share.
struct Grid {
    /// The middle of each column.
    xs: Vec<f64>,
    pitch: f64,
    font: f64,
    radius: f64,
    /// The middles of the two rows.
    top: f64,
    bottom: f64,
    /// How many lines of words there are under the states.
    lines: usize,
    size: Point,
}

impl TwoRowsFigure {
    /// Fills `room`, and grows past it rather than make a name too small to read.
    pub fn new(rows: &TwoRows, room: Point) -> Self {
        let grid = Grid::new(rows, room);
        let mut edges = edges::route(
            rows,
            &grid.xs,
            grid.top + grid.radius,
            grid.bottom - grid.radius,
        );
        // Edges of different chains may cross, and that means nothing.
        let crossings = if rows.chains.is_empty() {
            edges::crossings(rows, &edges)
        } else {
            Vec::new()
        };
        edges::place_letters(&mut edges, &crossings);
        let columns = rows.columns.iter().enumerate();
        TwoRowsFigure {
            size: grid.size,
            font: grid.font,
            columns: columns
                .map(|(index, column)| grid.column(column, index))
                .collect(),
            edges,
            blocks: grid.blocks(rows),
            crossings,
            chains: grid.chains(rows),
            groups: grid.groups(rows),
        }
    }

    /// The left and right of what must be in sight: the marked states, those of the bottom row
    /// first, or else a conflict or the copies of a state.
    pub fn span_of_interest(&self, rows: &TwoRows) -> Option<(f64, f64)> {
        let stands_out = |column: usize| {
            let mut edges = rows.edges.iter().filter(|edge| edge.stands_out());
            edges.any(|edge| edge.from == column || edge.to == column)
        };
        let tests: [&dyn Fn(usize) -> bool; 4] = [
            &|column| rows.columns[column].marked_below,
            &|column| rows.columns[column].node.marked,
            &|column| matches!(rows.columns[column].node.role, Role::Clash | Role::Both),
            &stands_out,
        ];
        tests.into_iter().find_map(|test| {
            let mut found = (0..rows.columns.len()).filter(|&column| test(column));
            let first = found.next()?;
            let last = found.next_back().unwrap_or(first);
            let (left, right) = (self.columns[first].top.min.x, self.columns[last].top.max.x);
            Some((left - MARGIN, right + MARGIN))
        })
    }
}

impl Grid {
    fn new(rows: &TwoRows, room: Point) -> Self {
        let count = rows.columns.len().max(1) as f64;
        let gaps = rows.chains.len().saturating_sub(1) as f64 * CHAIN_GAP;
        let share = ((room.x - 2.0 * MARGIN - gaps) / count).clamp(NARROWEST, WIDEST);
        let is_small = share < CRAMPED || room.y < LOW;
        let font = if is_small { 12.0 } else { STATE_FONT };
        let name_width = |column: &Column| text::width(&text::fit(&column.node.label, font), font);
        let widest_name = rows.columns.iter().map(name_width).fold(0.0, f64::max);
        let pitch = share.max(widest_name + font * 0.7).floor();
        let radius = (pitch / 2.0 - 2.0).min(if is_small { 15.0 } else { 20.0 });

        let has_tags = rows.columns.iter().any(|column| column.node.tag.is_some());
        let above = MARGIN
            + START_ROOM
            + if has_tags || !rows.chains.is_empty() {
                TAG_ROOM
            } else {
                0.0
            };
        let lines = rows.columns.iter().map(|column| column.words.len()).max();
        let lines = lines.unwrap_or(0);
        let spare = room.y - above - 4.0 * radius - BLOCK_FOOT - MARGIN;
        let lines_with = |drop: f64| ((spare - drop) / WORD_LINE) as usize;
        let lines_needed = if pitch < CRAMPED { 2 } else { 1 };
        let lines = if lines == 0 || lines_with(DROP_WITH_WORDS) < lines_needed {
            0
        } else if pitch < CRAMPED {
            lines_needed
        } else {
            lines.min(lines_with(ROOMY_DROP)).max(1)
        };
        let below = BLOCK_FOOT + lines as f64 * WORD_LINE + MARGIN;
        let drop = (room.y - above - below - 4.0 * radius).clamp(LEAST_DROP, GREATEST_DROP);

        let middle = |column: usize| {
            let breaks = rows.chains.iter().skip(1).filter(|&&first| first <= column);
            MARGIN + (column as f64 + 0.5) * pitch + breaks.count() as f64 * CHAIN_GAP
        };
        Grid {
            xs: (0..rows.columns.len()).map(middle).collect(),
            pitch,
            font,
            radius,
            top: above + radius,
            bottom: above + 3.0 * radius + drop,
            lines,
            size: Point::new(
                2.0 * MARGIN + count * pitch + gaps,
                (above + 4.0 * radius + drop + below).floor(),
            ),
        }
    }

    fn column(&self, column: &Column, index: usize) -> ColumnShape {
        let x = self.xs[index];
        let name = text::fit(&column.node.label, self.font);
        let half_name = text::width(&name, self.font) / 2.0;
        let half_width = (half_name + 4.0)
            .min(self.pitch / 2.0 - 1.0)
            .max(self.radius);
        let half = Point::new(half_width, self.radius);
        let outline = |y| Rect::around([Point::new(x, y) - half, Point::new(x, y) + half]);

        let rim = self.top - self.radius;
        let start_arrow = column
            .node
            .start
            .then(|| Arrow::straight(Point::new(x, rim - START_ROOM + 2.0), Point::new(x, rim)));
        let tag = column.node.tag.as_ref().map(|tag| {
            let lift = if column.node.start { START_ROOM } else { 2.0 };
            let text = text::cut(tag.chars(), WORD_FONT, self.pitch);
            (
                Point::new(x, rim - lift - TAG_ROOM / 2.0),
                String::from_iter(text),
            )
        });
        ColumnShape {
            top: outline(self.top),
            bottom: outline(self.bottom),
            name,
            start_arrow,
            tag,
            words: self.words(&column.words, index),
        }
    }

    fn words(&self, words: &[String], column: usize) -> Vec<(Point, String)> {
        let placed = |line: usize, word: &String, room: f64| {
            let y = self.bottom + self.radius + BLOCK_FOOT + (line as f64 + 0.7) * WORD_LINE;
            (
                Point::new(self.xs[column], y),
                text::fit_end(word, WORD_FONT, room),
            )
        };
        if self.pitch < CRAMPED {
            let first = words.iter().take(self.lines / 2);
            return first
                .map(|word| placed(column % 2, word, 2.0 * self.pitch - 6.0))
                .collect();
        }
        let lines = words.iter().take(self.lines).enumerate();
        lines
            .map(|(line, word)| placed(line, word, self.pitch - 3.0))
            .collect()
    }

    /// The left and right of each run of columns, given the first column of each.
    fn runs(&self, firsts: &[usize]) -> Vec<(usize, f64, f64)> {
        let ends = firsts.iter().skip(1).copied().chain([self.xs.len()]);
        let half = self.pitch / 2.0;
        let run = |(&first, end): (&usize, usize)| {
            let xs = self.xs.get(first..end.min(self.xs.len()))?;
            Some((first, xs.first()? - half, xs.last()? + half))
        };
        firsts.iter().zip(ends).filter_map(run).collect()
    }

    fn chains(&self, rows: &TwoRows) -> Vec<Rect> {
        let area = |(_, left, right): (usize, f64, f64)| {
            Rect::around([
                Point::new(left - 3.0, 2.0),
                Point::new(right + 3.0, self.size.y - 2.0),
            ])
        };
        self.runs(&rows.chains).into_iter().map(area).collect()
    }

    fn groups(&self, rows: &TwoRows) -> Vec<(usize, Rect)> {
        let inset = ((self.pitch / 2.0 - self.radius) / 3.0).clamp(1.0, 3.0);
        let band = |(first, left, right): (usize, f64, f64)| {
            let corners = [
                Point::new(left + inset, self.top - self.radius - 5.0),
                Point::new(right - inset, self.top + self.radius + 5.0),
            ];
            (first, Rect::around(corners))
        };
        self.runs(&rows.groups).into_iter().map(band).collect()
    }

    fn blocks(&self, rows: &TwoRows) -> Vec<Block> {
        let mut entering = vec![Vec::new(); rows.columns.len()];
        for edge in &rows.edges {
            if let Err(at) = entering[edge.to].binary_search(&edge.label) {
                entering[edge.to].insert(at, edge.label);
            }
        }
        let columns: Vec<usize> = (0..rows.columns.len()).collect();
        let together =
            |&a: &usize, &b: &usize| entering[a] == entering[b] && !rows.chains.contains(&b);

        let mut blocks = Vec::new();
        for run in columns.chunk_by(together) {
            let labels = &entering[run[0]];
            // Among chains, several labels into one state are no fault, and need no warning.
            if labels.is_empty() || (labels.len() > 1 && !rows.chains.is_empty()) {
                continue;
            }
            let half = self.pitch / 2.0 - 1.0;
            let foot = self.bottom + self.radius + BLOCK_FOOT;
            let area = Rect::around([
                Point::new(self.xs[run[0]] - half, self.bottom - self.radius - 5.0),
                Point::new(self.xs[run[run.len() - 1]] + half, foot),
            ]);
            let names: Vec<&str> = labels.iter().map(|&label| &*rows.labels[label]).collect();
            // The labels are bold, and must stay clear of the next block's.
            let room = if names.len() > 1 { 0.8 } else { 1.0 } * area.width();
            let whole = names.join(",");
            let text = text::cut(whole.chars(), LETTER_FONT, room);
            blocks.push(Block {
                area,
                label: (labels.len() == 1).then_some(labels[0]),
                text: String::from_iter(text),
                text_at: Point::new(area.center().x, foot - BLOCK_FOOT / 2.0),
                whole,
            });
        }
        blocks
    }
}
