//! The terms, the controls and the credit.

use yew::prelude::*;

use crate::glossary::ENTRIES;
use crate::widgets::element;

/// An action, how to do it by pointer, and its keys.
const CONTROLS: [[&str; 3]; 12] = [
    ["Add a state", "Double-click the canvas", "N"],
    ["Make it accepting", "Double-click it", "A"],
    ["Make it the start", "Select it, then Start", "S"],
    [
        "Add a transition",
        "Drag from the rim, or shift-drag",
        "T, arrows, Enter",
    ],
    ["Add a loop", "Drag from the rim back into it", "L"],
    [
        "Rename, relabel",
        "Select it; double-click an edge",
        "R or F2",
    ],
    ["Move, bend", "Drag", "Arrows"],
    [
        "Select several",
        "Shift-click, or shift-drag a box",
        "Shift+Enter, Ctrl+A",
    ],
    ["Delete", "Select it, then the bin", "Delete, Backspace"],
    [
        "Pan, zoom, fit",
        "Drag; scroll or pinch",
        "Shift+arrows, + − 0",
    ],
    [
        "Undo, redo",
        "The arrows above the canvas",
        "Ctrl+Z, Ctrl+Y",
    ],
    [
        "Move the timeline",
        "Drag it, or press Play",
        "Arrows, Page Up, Page Down",
    ],
];

const SAMPLE: &str = "alphabet: a < b < c   # optional\nstart: s\naccept: t\ns a,b s               # from, labels, to\ns c t";

pub(super) fn help() -> Html {
    let cells = |tag, row: [&'static str; 3]| {
        element(
            "tr",
            "",
            row.into_iter()
                .map(|cell| element(tag, "", cell))
                .collect::<Html>(),
        )
    };
    html! {
        <div class="help">
            <div>
                <h3>{ "The terms" }</h3>
                { ENTRIES.iter().map(|entry| html! { <p><dfn>{ entry.title }{ ". " }</dfn>{ entry.meaning }</p> }).collect::<Html>() }
                <h3>{ "The method" }</h3>
                <p>
                    { "It is that of Ruben Becker, Davide Cenzato, Sung-Hwan Kim, Bojana Kodric, " }
                    { "Alberto Policriti and Nicola Prezza, " }
                    <a href="https://arxiv.org/abs/2306.04737" target="_blank" rel="noopener noreferrer">
                        { "Optimal Wheeler Language Recognition" }
                    </a>
                    { " (SPIRE 2023). All the work is done in your browser, and nothing is sent anywhere." }
                </p>
            </div>
            <div>
                <h3>{ "Drawing" }</h3>
                <table>
                    <thead>{ cells("th", ["To", "Pointer", "Keys, after Tab"]) }</thead>
                    <tbody>{ CONTROLS.into_iter().map(|row| cells("td", row)).collect::<Html>() }</tbody>
                </table>
                <h3>{ "Text" }</h3>
                <pre>{ SAMPLE }</pre>
                <p>
                    { "A regex such as " }
                    <code>{ "(a|b)*abb" }</code>
                    { " works too, as do JFLAP, DOT, TikZ, tables, JSON, AT&T text, edge lists, word lists, FASTA, FASTQ and GFA." }
                </p>
            </div>
        </div>
    }
}
