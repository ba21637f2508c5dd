//! The worker's client: runs one job at a time, and stops the worker when its job is unwanted.

mod client;
mod hooks;
mod queue;

pub(super) use client::Runner;
pub(super) use hooks::{use_job, use_runner};
