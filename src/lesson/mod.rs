//! What people make and share: documents, their links, exercises and the course.

pub mod course;
pub mod document;
pub mod exercise;
