//! Shows the whole of a name that a figure cuts short. What has one gives it in `data-whole`.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::svg::px;
use crate::browser::{closest, window};

/// A whole name, and the place in the window above which or below which it stands.
#[derive(Clone, PartialEq)]
pub(crate) struct WholeName {
    text: AttrValue,
    style: [(&'static str, String); 3],
}

impl WholeName {
    pub fn under(event: &Event) -> Option<Self> {
        let item = closest(event, "[data-whole]")?;
        let name = item.query_selector(".name").ok().flatten();
        let area = name.as_ref().unwrap_or(&item).get_bounding_client_rect();
        let width = window().inner_width().ok()?.as_f64()?;
        // It is as far along itself as the name is along the window, and so never leaves it.
        let x = (area.left() + area.width() / 2.0).min(width).max(0.0);
        let (y, lift) = if area.top() > 100.0 {
            (area.top() - 12.0, "-100%")
        } else {
            (area.bottom() + 12.0, "0")
        };
        let shift = px(-100.0 * x / width);
        let style = [
            ("left", px(x) + "px"),
            ("top", px(y) + "px"),
            ("translate", format!("{shift}% {lift}")),
        ];
        Some(WholeName {
            text: item.get_attribute("data-whole")?.into(),
            style,
        })
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub name: WholeName,
}

/// It is a popover, so that it is seen over a dialog too. A screen reader has the name already.
#[component]
pub(crate) fn WholeNameTip(Props { name }: &Props) -> Html {
    let tip = use_node_ref();
    use_effect_with((tip.clone(), name.clone()), |(tip, name)| {
        if let Some(tip) = tip.cast::<HtmlElement>() {
            for (property, value) in &name.style {
                let _ = tip.style().set_property(property, value);
            }
            let _ = tip.show_popover();
        }
    });
    html! {
        <div class="whole-name" popover="manual" aria-hidden="true" ref={tip}>
            { name.text.clone() }
        </div>
    }
}
