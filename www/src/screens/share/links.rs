//! A link as text, as a QR code and as an embed.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use crate::browser::url_with;
use crate::clipboard::{Copyable, use_clipboard};
use crate::widgets::{button, element};

const SHORT_LINK: &str = "short link";
const EMBED: &str = "embed";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub fragment: String,
    /// A fragment that people can read, and that holds less.
    #[prop_or_default]
    pub short: Option<String>,
    /// The link is copied at the outset, and again whenever this changes.
    pub choice: &'static str,
    /// The fields that say what the link opens.
    pub children: Html,
}

#[component]
pub(super) fn Links(props: &Props) -> Html {
    let is_enlarged = use_state(|| false);
    let link = url_with(&props.fragment);
    let frame = format!(
        r#"<iframe src="{}&amp;embed" title="Wheeler Playground" width="100%" height="720"></iframe>"#,
        link.replace('&', "&amp;")
    );
    let code = qr_code(&link);
    let mut offered = vec![Copyable {
        text: link,
        noun: "link",
    }];
    if let Some(short) = &props.short {
        offered.push(Copyable {
            text: url_with(short),
            noun: SHORT_LINK,
        });
    }
    offered.push(Copyable {
        text: frame,
        noun: EMBED,
    });
    let (copy, report) = use_clipboard(&offered);
    use_effect_with(props.choice, {
        let (copy, link) = (copy.clone(), offered[0].clone());
        move |_| copy.emit(link)
    });

    let field = |item: &Copyable| {
        let label = match item.noun {
            SHORT_LINK => "To print: the regex alone",
            EMBED => "For a course page",
            _ => "Link",
        };
        let copied = item.clone();
        html! {
            <div class="copyable">
                <label>{ label }<input type="text" readonly=true value={item.text.clone()} /></label>
                { button("", &format!("Copy {}", item.noun), copy.reform(move |_| copied.clone())) }
            </div>
        }
    };
    let toggle = {
        let is_enlarged = is_enlarged.clone();
        move |_| is_enlarged.set(!*is_enlarged)
    };
    html! {
        <div class={classes!("share", is_enlarged.then_some("enlarged"))}>
            <div class="form">
                { field(&offered[0]) }
                { report }
                { props.children.clone() }
                { offered[1..].iter().map(field).collect::<Html>() }
            </div>
            if let Some(code) = code {
                <button
                    type="button"
                    class="qr"
                    aria-label="Enlarge the QR code"
                    aria-pressed={is_enlarged.to_string()}
                    onclick={toggle}
                >
                    { code }
                </button>
            } else {
                { element("p", "muted", "The link is too long for a QR code.") }
            }
        </div>
    }
}

pub(crate) fn qr_code(link: &str) -> Option<Html> {
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let path: String = modules
        .filter(|&(x, y)| code.get_module(x, y))
        .map(|(x, y)| format!("M{x} {y}h1v1h-1z"))
        .collect();
    // Scanners need a light margin of four modules.
    Some(html! {
        <svg viewBox={format!("-4 -4 {0} {0}", code.size() + 8)} aria-hidden="true" shape-rendering="crispEdges">
            <path d={path} />
        </svg>
    })
}
