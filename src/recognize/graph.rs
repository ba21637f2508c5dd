//! One depth-first pass over a directed graph, and what it reveals.

use crate::automaton::{BATCH, NONE, Rows, Step};

/// An entry of an adjacency list.
pub(super) trait Arc: Copy {
    fn head(self) -> u32;
}

impl Arc for u32 {
    fn head(self) -> u32 {
        self
    }
}

impl Arc for Step {
    fn head(self) -> u32 {
        self.state
    }
}

pub(super) struct DepthFirst {
    /// Each vertex's strongly connected component, named by one of its vertices.
    pub component: Vec<u32>,
    /// The heads of back arcs. Every cycle passes through one.
    pub feedback: Vec<bool>,
    /// Each vertex comes after its successors, except those in `feedback`.
    pub postorder: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    New,
    OnPath,
    Finished,
}

impl DepthFirst {
    /// Tarjan's algorithm with an explicit stack, in O(n + m) time.
    pub fn of<A: Arc>(graph: &Rows<A>) -> Self {
        let n = graph.len();
        let mut found = DepthFirst {
            component: vec![NONE; n],
            feedback: vec![false; n],
            postorder: Vec::new(),
        };
        // The least index in `open` that a vertex reaches; `NONE` once its component is closed.
        let mut low = vec![NONE; n];
        let mut stage = vec![Stage::New; n];
        let (mut open, mut path) = (Vec::new(), Vec::new());
        for root in graph.ids() {
            let mut entering = Some(root).filter(|&root| stage[root as usize] == Stage::New);
            loop {
                if let Some(vertex) = entering.take() {
                    (stage[vertex as usize], low[vertex as usize]) =
                        (Stage::OnPath, open.len() as u32);
                    path.push((vertex, open.len() as u32, graph[vertex].iter()));
                    open.push(vertex);
                }
                let Some((vertex, index, arcs)) = path.last_mut() else {
                    break;
                };
                let (vertex, index) = (*vertex as usize, *index);
                if let Some(head) = arcs.next().map(|arc| arc.head() as usize) {
                    match stage[head] {
                        Stage::New => entering = Some(head as u32),
                        Stage::OnPath => found.feedback[head] = true,
                        Stage::Finished => {}
                    }
                    low[vertex] = low[vertex].min(low[head]);
                    continue;
                }
                path.pop();
                stage[vertex] = Stage::Finished;
                found.postorder.push(vertex as u32);
                if low[vertex] == index {
                    for member in open.drain(index as usize..) {
                        (found.component[member as usize], low[member as usize]) =
                            (vertex as u32, NONE);
                    }
                } else if let Some(&(parent, ..)) = path.last() {
                    low[parent as usize] = low[parent as usize].min(low[vertex]);
                }
            }
        }
        found
    }

    /// The arcs of `vertex` that lie on some cycle.
    pub fn cyclic_arcs<A: Arc>(&self, graph: &Rows<A>, vertex: u32) -> impl Iterator<Item = A> {
        let component = self.component[vertex as usize];
        graph[vertex]
            .iter()
            .copied()
            .filter(move |arc| self.component[arc.head() as usize] == component)
    }

    pub fn on_cycle<A: Arc>(&self, graph: &Rows<A>, vertex: u32) -> bool {
        self.cyclic_arcs(graph, vertex).next().is_some()
    }
}

/// Whether the graph has no cycle. Peeling off the vertices that nothing enters is much quicker
/// than a depth-first pass.
pub(super) fn is_acyclic(graph: &Rows<Step>) -> bool {
    let mut entering = vec![0u32; graph.len()];
    graph
        .items()
        .iter()
        .for_each(|step| entering[step.state as usize] += 1);
    // One spare place lets the loop write before it knows whether the vertex is free, and so do
    // without a branch.
    let mut queue: Vec<u32> = graph
        .ids()
        .filter(|&vertex| entering[vertex as usize] == 0)
        .collect();
    let (mut done, mut found) = (0, queue.len());
    queue.resize(graph.len() + 1, 0);
    while done < found {
        let batch = done..found.min(done + BATCH);
        graph.preload(&queue[batch.clone()]);
        done = batch.end;
        for at in batch {
            for step in &graph[queue[at]] {
                entering[step.state as usize] -= 1;
                queue[found] = step.state;
                found += usize::from(entering[step.state as usize] == 0);
            }
        }
    }
    found == graph.len()
}

/// The labels of a shortest cycle through `start`, if there is one of fewer than `bound` steps.
pub(super) fn shortest_loop(graph: &Rows<Step>, start: u32, bound: usize) -> Option<Vec<u32>> {
    // Each entry is a vertex with the label that led to it, its parent's index, and its distance.
    let mut queue = vec![(
        Step {
            label: NONE,
            state: start,
        },
        0,
        0,
    )];
    let mut seen = vec![false; graph.len()];
    let mut at = 0;
    while let Some(&(entry, _, distance)) = queue.get(at).filter(|entry| entry.2 + 1 < bound) {
        for &step in &graph[entry.state] {
            if step.state == start {
                let mut word = vec![step.label];
                while at > 0 {
                    word.push(queue[at].0.label);
                    at = queue[at].1;
                }
                word.reverse();
                return Some(word);
            }
            if !std::mem::replace(&mut seen[step.state as usize], true) {
                queue.push((step, at, distance + 1));
            }
        }
        at += 1;
    }
    None
}

/// Finds the cycles of partial functions on `0..n`, each in time proportional to its domain.
pub(super) struct Orbits {
    /// `NONE` between calls.
    next: Vec<u32>,
    /// 0 between calls.
    entering: Vec<u32>,
    /// Two bits for each element, small enough to stay in the cache: is it some `x`, and some
    /// `f(x)`? 0 between calls.
    roles: Vec<[u64; 2]>,
}

impl Orbits {
    pub fn new(n: usize) -> Self {
        Orbits {
            next: vec![NONE; n],
            entering: vec![0; n],
            roles: vec![[0; 2]; n.div_ceil(64)],
        }
    }

    /// Drops the entries with no predecessor or no successor, for as long as that removes a quarter
    /// of them.
    fn thin(&mut self, function: &mut Vec<(u32, u32)>) {
        while function.len() >= self.roles.len() {
            for &(from, to) in function.iter() {
                self.roles[from as usize / 64][0] |= 1 << (from % 64);
                self.roles[to as usize / 64][1] |= 1 << (to % 64);
            }
            let (before, mut kept) = (function.len(), 0);
            for at in 0..before {
                let (from, to) = function[at];
                function[kept] = (from, to);
                let role = |x: u32, role: usize| self.roles[x as usize / 64][role] >> (x % 64) & 1;
                kept += (role(from, 1) & role(to, 0)) as usize;
            }
            function.truncate(kept);
            self.roles.fill([0; 2]);
            if before - kept <= before / 4 {
                break;
            }
        }
    }

    /// The cycles of the function given as `(x, f(x))`. Some entries that lie on none are removed.
    pub fn of(&mut self, function: &mut Vec<(u32, u32)>) -> Rows<u32> {
        self.thin(function);
        for &(from, to) in function.iter() {
            self.next[from as usize] = to;
            self.entering[to as usize] += 1;
        }
        let sources = function.iter().map(|&(from, _)| from);
        let mut peeled: Vec<u32> = sources
            .clone()
            .filter(|&x| self.entering[x as usize] == 0)
            .collect();
        let mut done = 0;
        while let Some(&x) = peeled.get(done) {
            done += 1;
            let to = std::mem::replace(&mut self.next[x as usize], NONE);
            if to != NONE {
                self.entering[to as usize] -= 1;
                peeled.extend((self.entering[to as usize] == 0).then_some(to));
            }
        }
        let mut cycles = Rows::default();
        for mut x in sources {
            if self.next[x as usize] != NONE {
                cycles.push(std::iter::from_fn(|| {
                    let to = std::mem::replace(&mut self.next[x as usize], NONE);
                    self.entering[x as usize] = 0;
                    (to != NONE).then(|| std::mem::replace(&mut x, to))
                }));
            }
        }
        cycles
    }
}
