//! A slide's text.

use wheeler::internal::lesson::{Block, BlockKind, Span};
use yew::prelude::*;

use crate::glossary::explained;
use crate::widgets::{element, word};

/// Lists that nest deeper are indented no further.
const DEEPEST: usize = 3;

pub(super) fn prose(blocks: &[Block]) -> Html {
    blocks.iter().map(block).collect()
}

fn block(block: &Block) -> Html {
    let tag = match block.kind {
        BlockKind::Paragraph => "p",
        BlockKind::Heading => "h3",
        BlockKind::Code => "pre",
    };
    let content: Html = match block.kind {
        BlockKind::Code => block
            .spans
            .iter()
            .map(|span| Html::from(&span.text))
            .collect(),
        _ => block.spans.iter().map(span).collect(),
    };
    let depth = (block.depth > 0).then(|| format!("depth-{}", block.depth.min(DEEPEST)));
    html! {
        <@{tag} class={classes!("prose", depth, block.is_quoted.then_some("quotation"))}>
            if let Some(marker) = &block.marker { { element("span", "marker", marker.clone()) } }
            { content }
        </@>
    }
}

fn span(span: &Span) -> Html {
    let mut content = match &span.link {
        _ if span.is_code => word("quoted", &span.text),
        Some(_) => Html::from(&span.text),
        None => explained(&span.text),
    };
    if span.is_italic {
        content = element("em", "", content);
    }
    if span.is_bold {
        content = element("strong", "", content);
    }
    match &span.link {
        None => content,
        Some(href) => {
            let target = (!href.starts_with('#')).then_some("_blank");
            html! { <a href={href.clone()} {target} rel="noopener noreferrer">{ content }</a> }
        }
    }
}
