//! The search for a picture on the lattice, which takes any graph.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::anneal::anneal;
use super::component::Component;
use super::cost::Candidate;
use super::stress::Stress;
use super::{PITCH, Scored, best, folded, layers, on_lattice, square};
use crate::figure::{Point, Rect};

/// A few good pictures, the best first. `share` is this component's part of the whole graph, and so
/// of the time.
pub(super) fn search(component: &Component, aspect: f64, share: f64) -> Vec<Scored> {
    let count = component.len();
    let mut rng = Rng::with_seed(1);
    let mut pool = drafts(component, aspect, &mut rng);

    // Small graphs are the ones that people study, so they get many moves for each node, in several
    // runs.
    let wanted = (500 * count * count)
        .min(26_000_usize.saturating_sub(400 * count))
        .max(700 * count);
    // A move takes time in proportion to the links at a node, times all the links.
    let affordable = 50_000_000 / (component.links.len().pow(2) / count);
    let moves = (share.sqrt() * wanted.min(affordable) as f64) as usize;
    let runs = (moves / (count * count * 20)).clamp(2, 8);
    let mut improved = |points: &[Point], moves, heat| {
        let mut picture = Candidate::new(component, points.to_vec(), aspect);
        anneal(&mut picture, moves, heat, &mut rng);
        picture.scored()
    };
    let turned = |points: &[Point]| {
        best(turns(points).map(|points| Candidate::new(component, points, aspect).scored()))
    };
    let mut results = Vec::new();
    for (_, draft) in pool.iter().cycle().take(runs) {
        let (_, annealed) = improved(draft, moves * 2 / (3 * runs), 1.2);
        results.push(turned(&annealed));
    }
    pool.extend(results);
    pool.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut winner = pool[0].clone();
    for heat in [0.5, 0.15] {
        let polished = improved(&winner.1, moves / 6, heat);
        winner = best([winner, polished]);
    }
    pool.insert(0, winner);
    pool.dedup_by(|a, b| (a.0 - b.0).abs() < 1e-6);
    pool.truncate(4);
    for (_, points) in &mut pool {
        put_early_nodes_on_top(points);
    }
    pool
}

/// The picture facing each of four ways. Annealing moves one node at a time, so it cannot turn the
/// whole.
fn turns(points: &[Point]) -> impl Iterator<Item = Vec<Point>> {
    [(false, 1.0), (false, -1.0), (true, 1.0), (true, -1.0)]
        .into_iter()
        .map(move |(transposed, sign)| {
            let transpose = |p: Point| Point::new(p.y * PITCH.x / PITCH.y, p.x * PITCH.y / PITCH.x);
            points
                .iter()
                .map(|&p| if transposed { transpose(p) } else { p })
                .map(|p| Point::new(p.x * sign, p.y))
                .collect()
        })
}

/// Starting points on the lattice, the best first.
fn drafts(component: &Component, aspect: f64, rng: &mut Rng) -> Vec<Scored> {
    let count = component.len();
    let scored = |draft: Vec<Point>| Candidate::new(component, snap(&draft), aspect).scored();
    let mut pool = vec![
        scored(layers::layered(component, PITCH.y)),
        folded::best_fold(component, aspect),
    ];
    let mut stress = Stress::new(component);
    for stretch in [aspect.powf(0.35), 1.0]
        .into_iter()
        .cycle()
        .take(if count <= 14 { 4 } else { 2 })
    {
        let draft = stress.draft(rng);
        // Stress packs a dense graph too tightly for the lattice.
        let bounds = Rect::around(draft.iter().copied()).grown(PITCH.y / 4.0);
        let scale = (count as f64 * 1.4 * PITCH.x * PITCH.y / (bounds.width() * bounds.height()))
            .sqrt()
            .clamp(1.0, 3.0);
        let first_link = (draft[1] - draft[0]).angle();
        pool.push(best((0..8).map(|turn| {
            let right = Point::heading(first_link + f64::from(turn) * TAU / 8.0);
            let turned = |p: &Point| {
                Point::new(p.dot(right) * stretch, p.dot(right.left()) * 0.9 / stretch) * scale
            };
            scored(draft.iter().map(turned).collect())
        })));
    }
    pool.sort_by(|a, b| a.0.total_cmp(&b.0));
    pool
}

/// Moves each node to the nearest point of the lattice that is not next to an earlier node.
fn snap(draft: &[Point]) -> Vec<Point> {
    let step = on_lattice(1, 1);
    let mut points: Vec<Point> = Vec::with_capacity(draft.len());
    for wish in draft.iter().map(|&point| point - draft[0]) {
        let nearest = on_lattice(
            (wish.x / step.x).round() as i32,
            (wish.y / step.y).round() as i32,
        );
        let is_free = |spot: &Point| {
            points
                .iter()
                .all(|&other| (other - *spot).dot(other - *spot) >= PITCH.y * PITCH.y)
        };
        let nearer = |a: &Point, b: &Point| (*a - wish).length().total_cmp(&(*b - wish).length());
        let around =
            || (1..).find_map(|reach| square(nearest, step, reach).filter(is_free).min_by(nearer));
        points.extend(Some(nearest).filter(is_free).or_else(around));
    }
    points
}

/// The cost is the same upside down, but a reader expects to start at the top, and the first branch
/// above the second.
fn put_early_nodes_on_top(points: &mut [Point]) {
    let first_fork = points
        .windows(2)
        .map(|pair| pair[1].y - pair[0].y)
        .skip(1)
        .find(|&drop| drop != 0.0);
    let (start, bounds) = (points[0].y, Rect::around(points.iter().copied()));
    if bounds.max.y == start || (bounds.min.y < start && first_fork.is_some_and(|drop| drop < 0.0))
    {
        for point in points.iter_mut() {
            point.y = -point.y;
        }
    }
}
