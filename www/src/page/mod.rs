//! The first screen.

mod header;
mod input_panel;
mod notes;
mod order;
mod reason;
mod results;
mod saving;
mod text_tab;
mod toast;
mod try_word;
mod verdict;
mod workbench;

pub(super) use header::Header;
pub(super) use input_panel::UndoButtons;
pub(super) use order::{Reordering, order_control};
pub(super) use reason::{alternation, reason};
pub(super) use results::{Results, square_figure};
pub(super) use saving::{RiskWarning, SaveButton};
pub(super) use toast::ToastBar;
pub(super) use verdict::Verdict;
pub(super) use workbench::Workbench;
