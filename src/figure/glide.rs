//! The moments between two frames of a figure.
//!
//! Items are matched by their keys. One that is in both frames moves; one that was absorbed moves
//! into its heir, with its edges, and comes out of it again if the frames are played backwards; the
//! others fade. Matching takes quadratic time in the number of items, once, and each moment linear.

use super::shape::{Color, Form, Item, Key, Name, Shape, Shapes, Subject, Text};
use super::{Arrow, Point};

/// How many points stand for the edge that a token walks along.
const TRACK_POINTS: usize = 12;

pub struct Glide {
    /// For each item of the new frame.
    entrances: Vec<Entrance>,
    /// The items that the new frame lacks, each with the one that it merges into.
    exits: Vec<(Item, Option<Shape>)>,
    to: Shapes,
}

enum Entrance {
    Stays,
    FadesIn,
    Moves(Shape),
    /// Comes out of the shape that had absorbed it.
    Emerges(Shape),
    /// Follows these offsets from where it ends.
    Walks(Vec<Point>),
}

/// What is seen at some time in a glide.
#[derive(Clone, Default)]
pub struct Moment {
    /// Parallel to the items of the new frame.
    pub present: Shapes,
    pub leaving: Vec<Item>,
}

impl Glide {
    /// `None` if nothing would move or fade.
    pub fn new(from: &Moment, to: &Shapes) -> Option<Self> {
        let old: Vec<&Item> = from.present.items.iter().chain(&from.leaving).collect();
        let new: Vec<&Item> = to.items.iter().collect();
        let entrance = |item: &Item| match find(&old, item.key) {
            Some(earlier) => match track(&from.present, earlier, to, item) {
                Some(offsets) => Entrance::Walks(offsets),
                None if mix(&earlier.shape, &item.shape, 0.0) == item.shape => Entrance::Stays,
                None => Entrance::Moves(earlier.shape.clone()),
            },
            None => heir(&old, item.key).map_or(Entrance::FadesIn, Entrance::Emerges),
        };
        let entrances: Vec<Entrance> = to.items.iter().map(entrance).collect();
        let mut exits = Vec::new();
        for &item in &old {
            if item.shape.opacity > 0.0 && find(&new, item.key).is_none() {
                exits.push((item.clone(), heir(&new, item.key)));
            }
        }
        let stays = |entrance: &Entrance| matches!(entrance, Entrance::Stays);
        if exits.is_empty() && entrances.iter().all(stays) {
            return None;
        }
        Some(Glide {
            entrances,
            exits,
            to: to.clone(),
        })
    }

    /// `t` runs from 0 to 1. What goes has faded before what comes is seen much.
    pub fn at(&self, t: f64) -> Moment {
        let mut present = self.to.clone();
        for (item, entrance) in present.items.iter_mut().zip(&self.entrances) {
            let shape = &mut item.shape;
            match entrance {
                Entrance::Stays => {}
                Entrance::FadesIn => shape.opacity *= (t * 1.5 - 0.5).max(0.0),
                Entrance::Moves(earlier) => *shape = mix(earlier, shape, t),
                Entrance::Emerges(origin) => {
                    *shape = mix(origin, shape, t);
                    shape.opacity *= 1.0 - (1.0 - t).powi(4);
                }
                Entrance::Walks(offsets) => shape.shift(along(offsets, t)),
            }
        }
        let leave = |(item, heir): &(Item, Option<Shape>)| {
            let mut item = item.clone();
            let opacity = item.shape.opacity;
            if let Some(heir) = heir {
                item.shape = mix(heir, &item.shape, 1.0 - t);
                item.shape.opacity = opacity * (1.0 - t.powi(4));
            } else {
                item.shape.opacity = opacity * (1.0 - t * 1.5).max(0.0);
            }
            item
        };
        Moment {
            present,
            leaving: self.exits.iter().map(leave).collect(),
        }
    }
}

fn find<'a>(items: &[&'a Item], key: Key) -> Option<&'a Item> {
    items.iter().copied().find(|item| item.key == key)
}

/// The shape among `items` that has absorbed the thing with this key, or joins those that have
/// absorbed its ends.
fn heir(items: &[&Item], key: Key) -> Option<Shape> {
    let successor = |name: Name| {
        let absorber = items.iter().find(|item| item.absorbs.contains(&name));
        absorber.map_or(name, |item| item.key.ends[0])
    };
    let ends = key.ends.map(successor);
    Some(find(items, Key { ends, ..key })?.shape.clone())
}

/// The way of a token that has read one letter more, or one less, along the edge that it takes.
fn track(from: &Shapes, earlier: &Item, to: &Shapes, token: &Item) -> Option<Vec<Point>> {
    let name_under = |shapes: &Shapes, token: &Item| {
        let Subject::Token(node) = token.subject else {
            return None;
        };
        let mut items = shapes.items.iter();
        Some(
            items
                .find(|item| item.subject == Subject::Node(node))?
                .key
                .ends[0],
        )
    };
    let mut ends = [name_under(from, earlier)?, name_under(to, token)?];
    let is_backwards = to.steps < from.steps;
    // Without a count of steps, a token that stays cannot be told from one that takes a loop.
    let steps = to.steps.abs_diff(from.steps);
    if steps > 1 || (steps == 0 && ends[0] == ends[1]) {
        return None;
    }
    if is_backwards {
        ends.reverse();
    }
    let is_taken =
        |item: &&Item| matches!(item.subject, Subject::Edge(..)) && item.key.ends == ends;
    let edge = to.items.iter().find(is_taken)?;
    let Form::Arrow(arrow, _) = edge.shape.member("arrow")? else {
        return None;
    };
    let mut points: Vec<Point> = (1..TRACK_POINTS)
        .map(|step| arrow.at(step as f64 / TRACK_POINTS as f64))
        .collect();
    if is_backwards {
        points.reverse();
    }
    let goal = center(&token.shape);
    points.insert(0, center(&earlier.shape));
    points.push(goal);
    Some(points.into_iter().map(|point| point - goal).collect())
}

/// The point a fraction `t` of the way along a path of straight pieces.
fn along(points: &[Point], t: f64) -> Point {
    let length = |piece: &[Point]| (piece[1] - piece[0]).length();
    let mut rest = t * points.windows(2).map(length).sum::<f64>();
    for piece in points.windows(2) {
        if rest < length(piece) {
            return piece[0].towards(piece[1], rest / length(piece));
        }
        rest -= length(piece);
    }
    points[points.len() - 1]
}

/// A group is where its first shape is.
fn center(shape: &Shape) -> Point {
    match &shape.form {
        Form::Box { rect, .. } => rect.center(),
        Form::Line([from, to], _) => from.towards(*to, 0.5),
        Form::Arrow(arrow, _) => arrow.at(0.5),
        Form::Text(text) => text.at,
        Form::Group(members) => members.first().map(center).unwrap_or_default(),
    }
}

/// The shape `new`, a fraction `t` of the way from where `old` is. Its words and colours are its own.
fn mix(old: &Shape, new: &Shape, t: f64) -> Shape {
    let number = |old: f64, new: f64| old + (new - old) * t;
    let form = match (&old.form, &new.form) {
        (
            Form::Box {
                rect: old_rect,
                radius: old_radius,
                ..
            },
            &Form::Box {
                rect,
                radius,
                fill,
                stroke,
            },
        ) => Form::Box {
            rect: old_rect.towards(rect, t),
            radius: number(*old_radius, radius),
            fill,
            stroke,
        },
        (Form::Line(old, _), Form::Line(new, stroke)) => {
            Form::Line([0, 1].map(|end| old[end].towards(new[end], t)), *stroke)
        }
        // An arrow that is not seen is where it ends from the start.
        (Form::Arrow(old, _), Form::Arrow(new, stroke)) if stroke.color != Color::Clear => {
            Form::Arrow(mix_arrows(old, new, t), *stroke)
        }
        (Form::Text(old), Form::Text(new)) => Form::Text(Text {
            at: old.at.towards(new.at, t),
            size: number(old.size, new.size),
            angle: number(old.angle, new.angle),
            ..new.clone()
        }),
        (Form::Group(_), Form::Group(_)) => Form::Group(mix_members(old, new, t)),
        (_, form) => form.clone(),
    };
    Shape {
        form,
        opacity: number(old.opacity, new.opacity),
        ..*new
    }
}

/// The nth member of each part comes from the old group's nth. One that it lacks fades in, and
/// moves with the group.
fn mix_members(old: &Shape, new: &Shape, t: f64) -> Vec<Shape> {
    let mut mixed: Vec<Shape> = Vec::new();
    for member in new.members() {
        let identity = member.identity();
        let is_alike = |other: &&Shape| other.identity() == identity;
        let earlier = mixed.iter().filter(is_alike).count();
        mixed.push(match old.members().iter().filter(is_alike).nth(earlier) {
            Some(twin) => mix(twin, member, t),
            None => {
                let mut member = member.clone();
                member.shift((center(old) - center(new)) * (1.0 - t));
                member.opacity *= t;
                member
            }
        });
    }
    mixed
}

fn mix_arrows(old: &Arrow, new: &Arrow, t: f64) -> Arrow {
    let points = |old: &[Point], new: &[Point]| {
        let pairs = old.iter().zip(new);
        pairs.map(|(old, new)| old.towards(*new, t)).collect()
    };
    let pieces = old.pieces().max(new.pieces());
    Arrow {
        shaft: points(&old.shaft_in(pieces), &new.shaft_in(pieces)),
        head: points(&old.head, &new.head),
    }
}
