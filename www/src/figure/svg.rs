//! An SVG element that remembers what was written to it, and writes only what differs.
//!
//! Figures are painted on these, and not through Yew. A glide moves a few of a figure's thousand
//! elements sixty times a second, and Yew would build and compare them all each time.

use wasm_bindgen::UnwrapThrowExt;
use web_sys::Element;

use crate::browser;
use wheeler::internal::figure::push_tenths;

const NAMESPACE: &str = "http://www.w3.org/2000/svg";

pub(super) struct Svg {
    pub element: Element,
    tag: &'static str,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Svg>,
}

pub(crate) fn px(value: f64) -> String {
    let mut text = String::new();
    push_tenths(&mut text, value);
    text
}

impl Svg {
    pub fn new(tag: &'static str) -> Self {
        let element = browser::document().create_element_ns(Some(NAMESPACE), tag);
        Svg {
            element: element.unwrap_throw(),
            tag,
            attributes: Vec::new(),
            text: String::new(),
            children: Vec::new(),
        }
    }

    /// An empty value removes the attribute.
    pub fn set(&mut self, name: &'static str, value: &str) {
        let known = self.attributes.iter_mut().find(|(own, _)| *own == name);
        match known {
            Some((_, written)) if written == value => return,
            Some((_, written)) => value.clone_into(written),
            None if value.is_empty() => return,
            None => self.attributes.push((name, value.into())),
        }
        // These fail only for a name that is not valid.
        let _ = if value.is_empty() {
            self.element.remove_attribute(name)
        } else {
            self.element.set_attribute(name, value)
        };
    }

    pub fn set_length(&mut self, name: &'static str, value: f64) {
        self.set(name, &px(value));
    }

    /// Makes `text` all that the element holds.
    pub fn set_text(&mut self, text: &str) {
        self.truncate(0);
        if self.text != text {
            text.clone_into(&mut self.text);
            self.element.set_text_content(Some(text));
        }
    }

    /// The child at `index`, which is made anew unless it has this tag. Those before it must exist.
    pub fn child(&mut self, index: usize, tag: &'static str) -> &mut Svg {
        if !self.text.is_empty() {
            self.set_text("");
        }
        if index == self.children.len() {
            let child = Svg::new(tag);
            let _ = self.element.append_child(&child.element);
            self.children.push(child);
        } else if self.children[index].tag != tag {
            let child = Svg::new(tag);
            let old = &self.children[index].element;
            let _ = self.element.replace_child(&child.element, old);
            self.children[index] = child;
        }
        &mut self.children[index]
    }

    /// Removes all children but the first `count`.
    pub fn truncate(&mut self, count: usize) {
        while self.children.len() > count {
            if let Some(child) = self.children.pop() {
                child.element.remove();
            }
        }
    }
}
