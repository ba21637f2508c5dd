//! Improves drafts by simulated annealing on the lattice.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::cost::Judge;
use super::stress::Stress;
use super::{PITCH, drafts};
use crate::diagram::{Point, Rect};

/// A picture and its score.
type Scored = (f64, Vec<Point>);

/// Trial moves of one node in a row, which share the cost of measuring where it stands.
const TRIES: usize = 8;

/// A number below `count`, the same on 32-bit and 64-bit targets.
pub(super) fn pick(rng: &mut Rng, count: usize) -> usize {
    rng.u32(..count as u32) as usize
}

fn on_lattice(x: f64, y: f64) -> Point {
    Point::new(x * PITCH.x / 2.0, y * PITCH.y / 2.0)
}

/// The best pictures found. `share` is this component's part of the whole graph, and so of the time.
pub(super) fn improve(judge: &Judge, share: f64) -> Vec<Scored> {
    let component = judge.component;
    let count = component.len();
    let mut rng = Rng::with_seed(1);
    let mut pool = first_drafts(judge, &mut rng);

    // A move costs time in proportion to the links, and a large graph may take longer in all.
    let moves = (share.sqrt() * 1.1e5 * (count as f64).min(8.0 + count as f64 * 0.45)
        / (30.0 + component.links.len() as f64).powf(0.9)) as usize;
    let runs = (moves / (count * count * 25)).clamp(2, 10);
    for run in 0..runs {
        let mut points = pool[run % pool.len().min(runs)].1.clone();
        anneal(judge, &mut points, moves * 2 / (3 * runs), 0.9, &mut rng);
        pool.push((judge.score(&points), points));
    }
    pool.sort_by(|a, b| a.0.total_cmp(&b.0));
    for heat in [0.4, 0.15] {
        let mut points = pool[0].1.clone();
        anneal(judge, &mut points, moves / 6, heat, &mut rng);
        let score = judge.score(&points);
        if score < pool[0].0 {
            pool[0] = (score, points);
        }
    }
    pool.truncate(1);
    pool.iter_mut().for_each(|(_, points)| put_early_nodes_on_top(points));
    pool
}

/// Drafts on the lattice, the best first.
fn first_drafts(judge: &Judge, rng: &mut Rng) -> Vec<Scored> {
    let (component, count) = (judge.component, judge.component.len());
    let best_of = |drafts: &mut dyn Iterator<Item = Vec<Point>>| {
        drafts.map(|draft| snap(&draft)).map(|points| (judge.score(&points), points)).min_by(|a, b| a.0.total_cmp(&b.0))
    };
    let mut pool = Vec::from_iter(best_of(&mut [drafts::tree(component)].into_iter()));
    pool.extend(best_of(&mut (1..=count.isqrt() + 1).map(|rows| drafts::folded(component, count.div_ceil(rows)))));
    let mut stress = Stress::new(component);
    for attempt in 0..4 {
        let draft = stress.draft(rng);
        // Stress packs a dense graph too tightly for the lattice.
        let scale = (count as f64 * PITCH.x * PITCH.y / area(&draft)).sqrt().clamp(1.0, 3.0);
        let stretch = if attempt % 2 == 0 { 1.0 } else { judge.aspect.powf(0.35) };
        let first_link = (draft[1] - draft[0]).angle();
        pool.extend(best_of(&mut (0..12).map(|turn| {
            let right = Point::heading(first_link + f64::from(turn) * TAU / 12.0);
            draft
                .iter()
                .map(|p| Point::new(p.dot(right) * stretch, p.dot(right.left()) * 0.9 / stretch) * scale)
                .collect()
        })));
    }
    pool.sort_by(|a, b| a.0.total_cmp(&b.0));
    pool
}

fn area(points: &[Point]) -> f64 {
    let bounds = Rect::around(points.iter().copied()).grown(PITCH.y / 4.0);
    bounds.width() * bounds.height() * 0.7
}

/// Moves each node to the nearest point of the lattice that is not next to an earlier node.
fn snap(draft: &[Point]) -> Vec<Point> {
    let mut cells: Vec<(i32, i32)> = Vec::with_capacity(draft.len());
    for &point in draft {
        let wish = Point::new((point.x - draft[0].x) * 2.0 / PITCH.x, (point.y - draft[0].y) * 2.0 / PITCH.y);
        let (x, y) = (wish.x.round() as i32, wish.y.round() as i32);
        let miss = |cell: &(i32, i32)| (Point::new(cell.0.into(), cell.1.into()) - wish).length();
        let free = (0..).find_map(|reach: i32| {
            let square = (-reach..=reach).flat_map(|dx| (-reach..=reach).map(move |dy| (dx, dy)));
            let rim = square.filter(|(dx, dy)| dx.abs().max(dy.abs()) == reach).map(|(dx, dy)| (x + dx, y + dy));
            rim.filter(|cell| cells.iter().all(|other| (other.0 - cell.0).abs() > 1 || (other.1 - cell.1).abs() > 1))
                .min_by(|a, b| miss(a).total_cmp(&miss(b)))
        });
        cells.extend(free);
    }
    cells.into_iter().map(|(x, y)| on_lattice(x.into(), y.into())).collect()
}

fn anneal(judge: &Judge, points: &mut [Point], moves: usize, heat: f64, rng: &mut Rng) {
    let visits = moves / TRIES;
    for visit in 0..visits {
        let temperature = heat * (1.0 - visit as f64 / visits as f64).powi(2);
        let node = visit % points.len();
        let neighbors = &judge.component.neighbors[node];
        let mut current = judge.share(points, node, f64::INFINITY);
        for _ in 0..TRIES {
            let home = points[node];
            let (near, reach) = if rng.bool() { (node, 2) } else { (neighbors[pick(rng, neighbors.len())], 3) };
            let target = points[near] + on_lattice(rng.i32(-reach..=reach).into(), rng.i32(-reach..=reach).into());
            let allowed = current - temperature * (1.0 - rng.f64()).ln();
            let occupant = points.iter().position(|&point| point == target);
            points[node] = target;
            let accepted = match occupant {
                None => Some(judge.share(points, node, allowed)).filter(|&cost| cost < allowed),
                Some(other) if other == node => None,
                Some(other) => swap(judge, points, (node, other), home, allowed),
            };
            match accepted {
                Some(cost) => current = cost,
                None => points[node] = home,
            }
        }
    }
}

/// With `node` just moved on to `other`, sends `other` to the `vacant` point if the two moves together keep within
/// what is `allowed` for `node`. Returns the new share of `node`.
fn swap(
    judge: &Judge,
    points: &mut [Point],
    (node, other): (usize, usize),
    vacant: Point,
    allowed: f64,
) -> Option<f64> {
    let allowed = allowed - judge.share(points, node, f64::INFINITY) + judge.share(points, other, f64::INFINITY);
    points[other] = vacant;
    if judge.share(points, other, allowed) < allowed {
        return Some(judge.share(points, node, f64::INFINITY));
    }
    points[other] = points[node];
    None
}

/// The cost is the same upside down, but a reader expects the first branch above the second.
fn put_early_nodes_on_top(points: &mut [Point]) {
    let top = points[0].y;
    let first_fork = points.windows(2).map(|pair| pair[1].y - pair[0].y).skip(1).find(|&drop| drop != 0.0);
    let bounds = Rect::around(points.iter().copied());
    if bounds.max.y == top || (bounds.min.y < top && first_fork.is_some_and(|drop| drop < 0.0)) {
        points.iter_mut().for_each(|point| point.y = -point.y);
    }
}
