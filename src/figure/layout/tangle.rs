//! Counts crossings, and states in the way of links. The search spends nearly all its time here, so
//! coordinates are kept in flat `f32` columns and the loops have no branches, which lets the
//! compiler vectorise them.

use super::component::Link;
use crate::figure::Point;

/// A link nearer than this to the centre of a state is in its way. Two opposite arcs need more
/// room.
const CLEARANCE: [f32; 2] = [47.0, 63.0];

/// The nodes as points and the links as segments.
pub(super) struct Tangle {
    xs: Vec<f32>,
    ys: Vec<f32>,
    /// The x and y of each link's first end, then those of its second.
    ends: [Vec<f32>; 4],
    clearances: Vec<f32>,
    /// 2 for a link of one edge, and 3 for a link of two.
    weights: Vec<i32>,
}

/// From 0 to 3: how deeply a point at `offset` from a segment's first end is in the way of the
/// segment `along`.
fn intrusion(offset: (f32, f32), along: (f32, f32), clearance: f32) -> i32 {
    let square = along.0 * along.0 + along.1 * along.1;
    let (ahead, aside) = (
        offset.0 * along.0 + offset.1 * along.1,
        offset.0 * along.1 - offset.1 * along.0,
    );
    let within = |distance: f32| i32::from(aside * aside < distance * distance * square);
    let depth = within(clearance) + within(clearance - 10.0) + within(clearance - 18.0);
    if (ahead > 0.0) & (ahead < square) {
        depth
    } else {
        0
    }
}

impl Tangle {
    pub(super) fn new(links: &[Link], points: &[Point]) -> Self {
        let (xs, ys): (Vec<f32>, Vec<f32>) = points
            .iter()
            .map(|point| (point.x as f32, point.y as f32))
            .unzip();
        let column = |of: &dyn Fn(&Link) -> f32| links.iter().map(of).collect();
        Self {
            ends: [
                column(&|l| xs[l.a]),
                column(&|l| ys[l.a]),
                column(&|l| xs[l.b]),
                column(&|l| ys[l.b]),
            ],
            clearances: column(&|link| CLEARANCE[usize::from(link.two_way)]),
            weights: links
                .iter()
                .map(|link| 2 + i32::from(link.two_way))
                .collect(),
            xs,
            ys,
        }
    }

    /// Moves a node, given the index of each of its links and the node at the other end.
    pub(super) fn put(&mut self, node: usize, point: Point, incident: &[(usize, usize)]) {
        (self.xs[node], self.ys[node]) = (point.x as f32, point.y as f32);
        for &(link, other) in incident {
            let column = if node < other { 0 } else { 2 };
            (self.ends[column][link], self.ends[column + 1][link]) = (self.xs[node], self.ys[node]);
        }
    }

    /// The number of nodes whose offset from `point` passes the test.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub(super) fn count(&self, point: Point, test: impl Fn(f32, f32) -> bool) -> f64 {
        let (px, py) = (point.x as f32, point.y as f32);
        self.xs
            .iter()
            .zip(&self.ys)
            .map(|(x, y)| i32::from(test(x - px, y - py)))
            .sum::<i32>()
            .into()
    }

    fn segment(&self, link: usize) -> [f32; 4] {
        self.ends.each_ref().map(|column| column[link])
    }

    fn segments(&self) -> impl Iterator<Item = ((f32, f32), (f32, f32))> {
        let point = |column: usize| {
            self.ends[column]
                .iter()
                .copied()
                .zip(self.ends[column + 1].iter().copied())
        };
        point(0).zip(point(2))
    }

    /// The links that cross this one, where two single edges count 1.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub(super) fn crossings(&self, link: usize) -> f64 {
        let [ax, ay, bx, by] = self.segment(link);
        let crossed = self
            .segments()
            .zip(&self.weights)
            .map(|(((cx, cy), (dx, dy)), &weight)| {
                let side_of_ab = |x: f32, y: f32| (bx - ax) * (y - ay) - (by - ay) * (x - ax);
                let side_of_cd = |x: f32, y: f32| (dx - cx) * (y - cy) - (dy - cy) * (x - cx);
                let parted = (side_of_ab(cx, cy) * side_of_ab(dx, dy) < 0.0)
                    & (side_of_cd(ax, ay) * side_of_cd(bx, by) < 0.0);
                if parted { weight } else { 0 }
            });
        f64::from(crossed.sum::<i32>() * self.weights[link]) / 4.0
    }

    /// The states in the way of a link, where one that lies right on it counts 1.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub(super) fn states_in_way(&self, link: usize) -> f64 {
        let ([ax, ay, bx, by], clearance) = (self.segment(link), self.clearances[link]);
        let depths = self
            .xs
            .iter()
            .zip(&self.ys)
            .map(|(x, y)| intrusion((x - ax, y - ay), (bx - ax, by - ay), clearance));
        f64::from(depths.sum::<i32>()) / 3.0
    }

    /// The same, from the state's side.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub(super) fn links_blocked(&self, node: usize) -> f64 {
        let (x, y) = (self.xs[node], self.ys[node]);
        let segments = self.segments().zip(&self.clearances);
        let depths = segments.map(|(((ax, ay), (bx, by)), &room)| {
            intrusion((x - ax, y - ay), (bx - ax, by - ay), room)
        });
        f64::from(depths.sum::<i32>()) / 3.0
    }
}
