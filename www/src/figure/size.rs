//! An element's size, as state.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use wheeler::internal::figure::Point;

/// The size of the element's content, once it has one.
#[hook]
pub(super) fn use_size(node: &NodeRef) -> Option<Point> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let watched = element.clone();
            let measure = move || {
                let size = Point::new(
                    element.client_width().into(),
                    element.client_height().into(),
                );
                setter.set((size.x > 0.0).then_some(size));
            };
            measure();
            let callback = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&watched);
            Some((observer, callback))
        });
        move || {
            if let Some((observer, _callback)) = watch {
                observer.disconnect();
            }
        }
    });
    *size
}
