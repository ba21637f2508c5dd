//! A `<select>` that always shows the value that it is given.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::browser::value;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// The value of the chosen option.
    pub chosen: AttrValue,
    pub on_choose: Callback<String>,
    /// The options.
    pub children: Html,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Its name, if it has no `<label>`.
    #[prop_or_default]
    pub label: Option<AttrValue>,
}

#[component]
pub(crate) fn Menu(props: &Props) -> Html {
    let menu = use_node_ref();
    // The attribute `selected` would not do. A browser ignores it once the user has picked an option,
    // and Firefox can miss it when the options change.
    use_effect({
        let (menu, chosen) = (menu.clone(), props.chosen.clone());
        move || {
            if let Some(menu) = menu.cast::<HtmlSelectElement>() {
                menu.set_value(&chosen);
            }
        }
    });
    let onchange = props.on_choose.reform(|event: Event| value(&event));
    html! {
        <select ref={menu} id={props.id.clone()} aria-label={props.label.clone()} {onchange}>
            { props.children.clone() }
        </select>
    }
}
