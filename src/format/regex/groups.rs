//! What the two syntaxes share: brackets, branches and repetition, kept on a stack and not by
//! recursion.

use super::expression::Expression;
use super::tree::{Count, Id, Node, Size, Tree};
use crate::error::Result;
use crate::format::scanner::Scanner;
use crate::format::source::{Source, is_number, too_deep};
use crate::limits::Limits;

/// The part of a bracket that has been read.
#[derive(Default)]
struct Group {
    branches: Vec<Id>,
    /// The operands of the branch that is being read.
    sequence: Vec<Id>,
}

/// A group that waits while a bracket inside it is read.
struct Interrupted<'s> {
    group: Group,
    bracket: Scanner<'s>,
}

/// Builds a tree from operands and operators as a parser meets them. Each `at` is for errors.
#[derive(Default)]
pub(crate) struct Groups<'s> {
    tree: Tree,
    current: Group,
    outer: Vec<Interrupted<'s>>,
    /// How many ranges the classes in the tree hold.
    ranges: u64,
}

impl<'s> Groups<'s> {
    /// Whether the current branch has an operand yet.
    pub fn has_operand(&self) -> bool {
        !self.current.sequence.is_empty()
    }

    /// Whether this is the first branch inside a bracket.
    pub fn in_first_branch_of_bracket(&self) -> bool {
        !self.outer.is_empty() && self.current.branches.is_empty()
    }

    pub fn operand(&mut self, node: Node) {
        if let Node::Class(members) = &node {
            self.ranges += members.range_count() as u64;
        }
        self.current.sequence.push(self.tree.add(node));
    }

    /// Repeats the last operand.
    pub fn repeat(&mut self, at: Scanner, count: Count) -> Result<()> {
        if count.max.is_some_and(|max| max < count.min) {
            return Err(at.error("the count runs backwards", "Put the lesser number first."));
        }
        let Some(body) = self.current.sequence.pop() else {
            return Err(at.error(
                "there is nothing before this to repeat",
                "Put \\ before it to make it a symbol.",
            ));
        };
        self.current.sequence.push(self.tree.repeat(body, count));
        Ok(())
    }

    pub fn end_branch(&mut self) {
        let parts = std::mem::take(&mut self.current.sequence);
        let branch = if parts.is_empty() {
            Node::Epsilon
        } else {
            Node::Concat(parts)
        };
        self.current.branches.push(self.tree.add(branch));
    }

    pub fn open(&mut self, at: Scanner<'s>) -> Result<()> {
        if self.outer.len() == Limits::NESTING {
            return Err(at.locate(too_deep()));
        }
        self.outer.push(Interrupted {
            group: std::mem::take(&mut self.current),
            bracket: at,
        });
        Ok(())
    }

    pub fn close(&mut self, at: Scanner) -> Result<()> {
        let Some(outer) = self.outer.pop() else {
            return Err(at.error(
                "this “)” closes nothing",
                "Remove it, or write \\) for the symbol.",
            ));
        };
        let inner = self.end_group();
        self.current = outer.group;
        self.current.sequence.push(inner);
        Ok(())
    }

    fn end_group(&mut self) -> Id {
        self.end_branch();
        let branches = std::mem::take(&mut self.current.branches);
        self.tree.add(Node::Union(branches))
    }

    /// Refuses a tree that is already too large to be built.
    pub fn check_size(&self, source: &Source) -> Result<()> {
        let size = Size {
            states: (self.tree.len() / 2).max(self.current.sequence.len().saturating_sub(1)) as u64,
            transitions: self.ranges,
        };
        size.check(source)
    }

    pub fn finish(mut self) -> Result<Expression> {
        if let Some(outer) = self.outer.last() {
            return Err(outer.bracket.error(
                "this “(” is never closed",
                "Add a “)”, or write \\( for the symbol.",
            ));
        }
        let root = self.end_group();
        Ok(Expression {
            tree: self.tree,
            root,
        })
    }
}

/// The count that `3`, `2,`, `,3` or `2,3` stands for between braces. Spaces are ignored.
pub(crate) fn parse_count(inside: &str) -> Option<Count> {
    let (low, high) = inside.split_once(',').unwrap_or((inside, inside));
    let (low, high) = (low.trim(), high.trim());
    let is_bound = |digits: &str| digits.is_empty() || is_number(digits);
    if !is_bound(low) || !is_bound(high) || inside.trim().is_empty() {
        return None;
    }
    // A number that overflows is past every limit, and is refused as such.
    let number = |digits: &str| digits.parse().unwrap_or(u64::MAX);
    Some(Count {
        min: if low.is_empty() { 0 } else { number(low) },
        max: (!high.is_empty()).then(|| number(high)),
    })
}
