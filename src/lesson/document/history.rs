//! Undo and redo, by snapshots.

use std::rc::Rc;

/// A stack that shares its tail with its clones, so cloning a history costs O(1).
struct Stack<T>(Option<Rc<(Rc<T>, Stack<T>)>>);

impl<T> Clone for Stack<T> {
    fn clone(&self) -> Self {
        Stack(self.0.clone())
    }
}

impl<T> Stack<T> {
    fn push(&mut self, item: Rc<T>) {
        self.0 = Some(Rc::new((item, self.clone())));
    }

    fn top(&self) -> Option<&Rc<T>> {
        self.0.as_ref().map(|top| &top.0)
    }

    fn pop(&mut self) -> Option<Rc<T>> {
        let (item, rest) = (*self.0.take()?).clone();
        *self = rest;
        Some(item)
    }
}

impl<T> Drop for Stack<T> {
    /// The derived drop would recurse as deep as the history is long.
    fn drop(&mut self) {
        while let Some((_, mut rest)) = self.0.take().and_then(Rc::into_inner) {
            self.0 = rest.0.take();
        }
    }
}

#[derive(Clone)]
pub struct History<T> {
    past: Stack<T>,
    present: Rc<T>,
    future: Stack<T>,
    /// The gesture that made the present.
    gesture: Option<u32>,
}

impl<T: PartialEq> History<T> {
    pub fn new(present: T) -> Self {
        History {
            past: Stack(None),
            present: Rc::new(present),
            future: Stack(None),
            gesture: None,
        }
    }

    pub fn present(&self) -> &Rc<T> {
        &self.present
    }

    /// What Undo would bring back.
    pub fn before(&self) -> Option<&Rc<T>> {
        self.past.top()
    }

    /// What Redo would bring back.
    pub fn after(&self) -> Option<&Rc<T>> {
        self.future.top()
    }

    pub fn is_made_by(&self, gesture: u32) -> bool {
        self.gesture == Some(gesture)
    }

    /// The next change is a step of its own, whatever its gesture.
    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    /// Makes a step, unless nothing changes. The changes of one `gesture`, such as a drag, are one
    /// step.
    pub fn record(&mut self, next: T, gesture: Option<u32>) {
        if next == *self.present {
            return;
        }
        let earlier = std::mem::replace(&mut self.present, Rc::new(next));
        if gesture.is_none() || gesture != self.gesture {
            self.past.push(earlier);
        }
        self.future = Stack(None);
        self.gesture = gesture;
    }

    /// Completes the present with what was worked out from it.
    pub fn amend(&mut self, present: T) {
        self.present = Rc::new(present);
    }

    pub fn can_undo(&self) -> bool {
        self.past.0.is_some()
    }

    pub fn can_redo(&self) -> bool {
        self.future.0.is_some()
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            self.future
                .push(std::mem::replace(&mut self.present, earlier));
        }
        self.gesture = None;
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
    }
}
