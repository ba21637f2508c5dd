//! Simulated annealing on the lattice.

use fastrand::Rng;

use super::cost::Candidate;
use super::{on_lattice, pick};
use crate::figure::{Point, Rect};

/// Trial moves of one node in a row, which share the cost of measuring where it stands.
const TRIES: usize = 8;

/// Tries `moves` moves, while the temperature falls from `heat` to zero.
pub(super) fn anneal(picture: &mut Candidate, moves: usize, heat: f64, rng: &mut Rng) {
    let visits = moves / TRIES;
    for visit in 0..visits {
        let temperature = heat * (1.0 - visit as f64 / visits as f64).powi(2);
        let node = visit % picture.component.len();
        let neighbors = &picture.component.neighbors[node];
        let mut rest = picture.bounds_without(node);
        let mut current = picture.share(node, rest, f64::INFINITY);
        for _ in 0..TRIES {
            let home = picture.points()[node];
            let (near, reach) = if rng.bool() {
                (node, 2)
            } else {
                (neighbors[pick(rng, neighbors.len())], 3)
            };
            let target = picture.points()[near]
                + on_lattice(rng.i32(-reach..=reach), rng.i32(-reach..=reach));
            let occupant = picture.points().iter().position(|&point| point == target);
            // A swap costs four measurements and seldom succeeds.
            if occupant.is_some_and(|other| other == node || rng.bool()) {
                continue;
            }
            let allowed = current - temperature * (1.0 - rng.f64()).ln();
            picture.put(node, target);
            match occupant {
                None => match picture.share(node, rest, allowed) {
                    cost if cost < allowed => current = cost,
                    _ => picture.put(node, home),
                },
                Some(other) if swap(picture, (node, other), rest, home, allowed) => {
                    rest = picture.bounds_without(node);
                    current = picture.share(node, rest, f64::INFINITY);
                }
                Some(_) => picture.put(node, home),
            }
        }
    }
}

/// With `node` just moved on to `other`, sends `other` to the `vacant` point, if the two moves
/// together keep within what is `allowed` for the first.
fn swap(
    picture: &mut Candidate,
    (node, other): (usize, usize),
    rest: Rect,
    vacant: Point,
    allowed: f64,
) -> bool {
    let allowed = allowed - picture.share(node, rest, f64::INFINITY)
        + picture.share(other, rest, f64::INFINITY);
    picture.put(other, vacant);
    let accepted = picture.share(other, rest, allowed) < allowed;
    if !accepted {
        picture.put(other, picture.points()[node]);
    }
    accepted
}
