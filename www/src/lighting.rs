//! Links the views. Whatever stands for states of the minimum DFA lists them in `data-states`, and
//! pointing at it or focusing it lights up everything else that stands for them.

use yew::prelude::*;

use super::browser::closest;
use super::figure::{WholeName, WholeNameTip};
use wheeler::State;

#[derive(Clone, Default, PartialEq)]
pub(super) struct Lit(Vec<State>);

impl Lit {
    /// The states that an event's target stands for.
    fn under(event: &Event) -> Self {
        let list = closest(event, "[data-states]")
            .and_then(|element| element.get_attribute("data-states"))
            .unwrap_or_default();
        Lit(list
            .split(' ')
            .filter_map(|state| state.parse().ok())
            .collect())
    }

    /// Whether any of `states` is lit.
    pub fn any(&self, states: &[State]) -> bool {
        states.iter().any(|state| self.0.contains(state))
    }

    /// A pair lights up for either of its states, but not for another pair that shares one.
    pub fn pair(&self, pair: &[State]) -> bool {
        if self.0.len() == 2 {
            self.0.iter().all(|state| pair.contains(state)) && self.any(pair)
        } else {
            self.any(pair)
        }
    }
}

/// The value of `data-states`.
pub(super) fn listed(states: &[State]) -> String {
    states
        .iter()
        .map(State::to_string)
        .collect::<Vec<_>>()
        .join(" ")
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub children: Html,
}

/// What the pointer or the focus is on.
#[derive(Default, PartialEq)]
struct Attention {
    lit: Lit,
    name: Option<WholeName>,
}

#[component]
pub(super) fn Lighting(props: &Props) -> Html {
    let pointed = use_state_eq(Attention::default);
    let focused = use_state_eq(Attention::default);
    fn follow<E: AsRef<Event>>(state: &UseStateHandle<Attention>, entering: bool) -> Callback<E> {
        let state = state.setter();
        Callback::from(move |event: E| {
            let mut attention = Attention::default();
            if entering {
                attention.lit = Lit::under(event.as_ref());
                attention.name = WholeName::under(event.as_ref());
            }
            state.set(attention);
        })
    }
    let lit = if pointed.lit.0.is_empty() {
        focused.lit.clone()
    } else {
        pointed.lit.clone()
    };
    let name = pointed.name.clone().or(focused.name.clone());
    html! {
        <div
            class="lighting"
            onpointerover={follow(&pointed, true)}
            onpointerout={follow(&pointed, false)}
            onfocusin={follow(&focused, true)}
            onfocusout={follow(&focused, false)}
        >
            <ContextProvider<Lit> context={lit}>{ props.children.clone() }</ContextProvider<Lit>>
            if let Some(name) = name { <WholeNameTip {name} /> }
        </div>
    }
}

#[hook]
pub(super) fn use_lit() -> Lit {
    use_context().unwrap_or_default()
}
