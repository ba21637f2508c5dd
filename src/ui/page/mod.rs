//! The first screen.

mod header;
mod input_panel;
mod order;
mod results;
mod text_tab;
mod toast;
mod try_word;
mod verdict;

pub(super) use header::Header;
pub(super) use input_panel::InputPanel;
pub(super) use results::{Results, square_figure};
pub(super) use toast::ToastBar;
pub(super) use verdict::{alternation, reason};
