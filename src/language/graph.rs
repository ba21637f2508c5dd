//! General searches of a directed graph: strongly connected components, and a shortest cycle.
//!
//! See Tarjan, *Depth-First Search and Linear Graph Algorithms* (1972).

use crate::automaton::{NONE, Rows, Step, Symbol};

/// What one depth-first search of a graph reveals.
pub(super) struct DepthFirst {
    /// Each vertex's strongly connected component, named by one of its vertices.
    pub component: Vec<u32>,
    /// A feedback vertex set: every cycle passes through one of these. They are the targets of the
    /// arcs that lead back to the search's own path.
    pub feedback: Vec<bool>,
    /// Each vertex comes after its successors, except those in `feedback`.
    pub postorder: Vec<u32>,
}

impl DepthFirst {
    /// Tarjan's algorithm with an explicit stack, in O(n + m) time.
    pub fn of(graph: &Rows<Step>) -> Self {
        let n = graph.len();
        let mut tarjan = Tarjan {
            graph,
            visit: vec![Visit::Unseen; n],
            low: vec![NONE; n],
            open: Vec::new(),
            path: Vec::new(),
            found: DepthFirst {
                component: vec![NONE; n],
                feedback: vec![false; n],
                postorder: Vec::with_capacity(n),
            },
        };
        for root in graph.ids() {
            if tarjan.visit[root as usize] == Visit::Unseen {
                tarjan.search_from(root);
            }
        }
        tarjan.found
    }

    pub fn same_component(&self, u: u32, v: u32) -> bool {
        self.component[u as usize] == self.component[v as usize]
    }

    pub fn on_cycle(&self, graph: &Rows<Step>, vertex: u32) -> bool {
        graph[vertex]
            .iter()
            .any(|arc| self.same_component(vertex, arc.state))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Unseen,
    OnPath,
    Finished,
}

/// A vertex on the search's path.
struct Frame<'a> {
    vertex: u32,
    /// Its index in `open`.
    index: u32,
    arcs_left: std::slice::Iter<'a, Step>,
}

struct Tarjan<'a> {
    graph: &'a Rows<Step>,
    visit: Vec<Visit>,
    /// The least index in `open` that a vertex is known to reach. It is `NONE` for a vertex that is
    /// not in `open`.
    low: Vec<u32>,
    /// The vertices that have been seen, but have no component yet.
    open: Vec<u32>,
    path: Vec<Frame<'a>>,
    found: DepthFirst,
}

impl Tarjan<'_> {
    fn search_from(&mut self, root: u32) {
        self.enter(root);
        while let Some(frame) = self.path.last_mut() {
            let vertex = frame.vertex;
            let Some(arc) = frame.arcs_left.next() else {
                let index = frame.index;
                self.leave(vertex, index);
                continue;
            };
            match self.visit[arc.state as usize] {
                Visit::Unseen => self.enter(arc.state),
                Visit::OnPath => {
                    self.found.feedback[arc.state as usize] = true;
                    self.inherit_low(vertex, arc.state);
                }
                Visit::Finished => self.inherit_low(vertex, arc.state),
            }
        }
    }

    fn enter(&mut self, vertex: u32) {
        let index = self.open.len() as u32;
        self.visit[vertex as usize] = Visit::OnPath;
        self.low[vertex as usize] = index;
        self.open.push(vertex);
        self.path.push(Frame {
            vertex,
            index,
            arcs_left: self.graph[vertex].iter(),
        });
    }

    fn leave(&mut self, vertex: u32, index: u32) {
        self.path.pop();
        self.visit[vertex as usize] = Visit::Finished;
        self.found.postorder.push(vertex);
        if self.low[vertex as usize] == index {
            // It reaches nothing that was opened earlier, so it closes a component.
            for member in self.open.drain(index as usize..) {
                self.found.component[member as usize] = vertex;
                self.low[member as usize] = NONE;
            }
        } else if let Some(parent) = self.path.last() {
            self.inherit_low(parent.vertex, vertex);
        }
    }

    fn inherit_low(&mut self, vertex: u32, successor: u32) {
        self.low[vertex as usize] = self.low[vertex as usize].min(self.low[successor as usize]);
    }
}

/// The labels of a shortest cycle through `start`, if there is one of fewer than `bound` steps. It
/// is a breadth-first search, in O(n + m) time.
pub(super) fn shortest_loop(graph: &Rows<Step>, start: u32, bound: usize) -> Option<Vec<Symbol>> {
    #[derive(Clone, Copy)]
    struct Reached {
        vertex: u32,
        distance: usize,
        /// The index in the queue of the vertex that it was reached from, and by which label.
        parent: usize,
        label: Symbol,
    }

    let mut queue = vec![Reached {
        vertex: start,
        distance: 0,
        parent: 0,
        label: NONE,
    }];
    let mut seen = vec![false; graph.len()];
    let mut at = 0;
    while at < queue.len() && queue[at].distance + 1 < bound {
        let here = queue[at];
        for step in &graph[here.vertex] {
            if step.state == start {
                let mut word = vec![step.label];
                while at > 0 {
                    word.push(queue[at].label);
                    at = queue[at].parent;
                }
                word.reverse();
                return Some(word);
            }
            if !seen[step.state as usize] {
                seen[step.state as usize] = true;
                queue.push(Reached {
                    vertex: step.state,
                    distance: here.distance + 1,
                    parent: at,
                    label: step.label,
                });
            }
        }
        at += 1;
    }
    None
}
