//! The command's allocator. It is the system's, but it asks for huge pages, and it turns a refusal
//! into an error where Rust would abort.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Write;

use super::output::Status;
use crate::limits::refusal_is_handled;

/// See the module's documentation.
pub struct Allocator;

// SAFETY: each call goes to `System` with the caller's own arguments, and returns what `System`
// returned, if it returns at all.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        receive(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        receive(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        receive(unsafe { System.realloc(block, layout, size) }, size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

/// Passes on the system's answer to a request for `size` bytes.
#[inline]
fn receive(block: *mut u8, size: usize) -> *mut u8 {
    if !block.is_null() {
        ask_for_huge_pages(block, size);
    } else if !refusal_is_handled() {
        exit_for_lack_of_memory();
    }
    block
}

/// Nothing here may allocate.
#[cold]
fn exit_for_lack_of_memory() -> ! {
    let message = "error: the input needs more memory than the system allows.\n";
    // There is nowhere left to report a failure of standard error.
    let _ = std::io::stderr().write_all(message.as_bytes());
    std::process::exit(Status::Error as i32)
}

/// Large automata are read at random, and with 4 kB pages most such reads also miss the address
/// cache. Many Linux systems give 2 MB pages only to those who ask. Asking takes 10 to 25% off the
/// time for a million states.
#[cfg(target_os = "linux")]
fn ask_for_huge_pages(block: *mut u8, size: usize) {
    const PAGE: usize = 4 << 10;
    const HUGE_PAGE: usize = 2 << 20;

    if size >= HUGE_PAGE {
        let before = block.addr() % PAGE;
        let first_page = block.wrapping_sub(before);
        // SAFETY: this advice changes no byte and no permission, whatever the range. A refusal is
        // harmless.
        unsafe { libc::madvise(first_page.cast(), before + size, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
fn ask_for_huge_pages(_block: *mut u8, _size: usize) {}
