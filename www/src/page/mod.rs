//! The frame round the workbench, and the user's side of it.

mod header;
mod input_panel;
mod notes;
mod order;
mod saving;
mod text_tab;
mod toast;

pub(super) use header::Header;
pub(super) use input_panel::{InputPanel, UndoButtons};
pub(super) use notes::Notes;
pub(super) use order::{Reordering, order_control};
pub(super) use saving::{RiskWarning, SaveButton};
pub(super) use toast::ToastBar;
