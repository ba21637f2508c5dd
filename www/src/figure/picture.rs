//! The items of a figure on the page. Each keeps its element for as long as it keeps its key.

use std::collections::HashMap;

use web_sys::Element;

use super::paint::{Access, paint_form, paint_group};
use super::svg::Svg;
use wheeler::internal::figure::{Item, Moment, Shape};

pub(super) struct Picture {
    pub root: Svg,
    /// These two are parallel to those of the last moment. The present items are in their order on
    /// the page, and one that leaves stays where it was among them.
    present: Vec<Painted>,
    leaving: Vec<Painted>,
}

struct Painted {
    key: u64,
    group: Svg,
    /// What it shows, and how it is reached unless it is leaving.
    shown: Option<(Shape, Option<Access>)>,
}

impl Picture {
    pub fn new() -> Self {
        Picture {
            root: Svg::new("g"),
            present: Vec::new(),
            leaving: Vec::new(),
        }
    }

    /// `access` is parallel to the present items. Those that it does not reach are ink alone.
    pub fn show(&mut self, moment: &Moment, access: &[Access]) {
        let present = &moment.present.items;
        if !has_keys_of(&self.present, present) || !has_keys_of(&self.leaving, &moment.leaving) {
            self.match_up(moment);
        }
        let ink_alone = Access::default();
        for (index, (painted, item)) in self.present.iter_mut().zip(present).enumerate() {
            painted.show(&item.shape, Some(access.get(index).unwrap_or(&ink_alone)));
        }
        for (painted, item) in self.leaving.iter_mut().zip(&moment.leaving) {
            painted.show(&item.shape, None);
        }
    }

    /// Gives each item of `moment` an element, and removes the others. An element is moved only if it
    /// is out of order, because that costs it the focus.
    fn match_up(&mut self, moment: &Moment) {
        let mut earlier = HashMap::new();
        for (place, painted) in self.present.drain(..).enumerate() {
            earlier.insert(painted.key, (Some(place), painted));
        }
        for painted in self.leaving.drain(..) {
            earlier.insert(painted.key, (None, painted));
        }
        let mut take = |item: &Item| {
            let key = item.key.number();
            earlier
                .remove(&key)
                .unwrap_or_else(|| (None, Painted::new(key)))
        };
        let root = &self.root.element;

        let mut next: Option<Element> = None;
        let mut first_unmoved = usize::MAX;
        for item in moment.present.items.iter().rev() {
            let (place, painted) = take(item);
            match place {
                Some(place) if place < first_unmoved => first_unmoved = place,
                _ => drop(root.insert_before(&painted.group.element, next.as_deref())),
            }
            next = Some(painted.group.element.clone());
            self.present.push(painted);
        }
        self.present.reverse();

        self.leaving
            .extend(moment.leaving.iter().map(|item| take(item).1));
        for (_, painted) in earlier.into_values() {
            painted.group.element.remove();
        }
    }
}

fn has_keys_of(painted: &[Painted], items: &[Item]) -> bool {
    let keys = items.iter().map(|item| item.key.number());
    painted.iter().map(|painted| painted.key).eq(keys)
}

impl Painted {
    fn new(key: u64) -> Self {
        let group = Svg::new("g");
        // Keeps the names apart in the page's text.
        let _ = group.element.append_with_str_1(" ");
        Painted {
            key,
            group,
            shown: None,
        }
    }

    fn show(&mut self, shape: &Shape, access: Option<&Access>) {
        let has_form = match &self.shown {
            Some((shown, reached)) if shown == shape && reached.as_ref() == access => return,
            Some((shown, _)) => shown.form == shape.form,
            None => false,
        };
        paint_group(&mut self.group, shape, access);
        if !has_form {
            paint_form(&mut self.group, &shape.form);
        }
        self.shown = Some((shape.clone(), access.cloned()));
    }
}
