//! JSON and Python literals, in the layouts of automata-lib, PySimpleAutomata and Automatarium.

mod automatarium;
mod deserialize;
mod foreign;
mod parser;
mod read;
mod script;
mod value;
mod write;

pub(super) use parser::{is_literal, opens, parse};
pub(super) use read::read;
pub(super) use script::{is_plainly_script, is_script};
pub(super) use value::Value;
pub(super) use write::write;
