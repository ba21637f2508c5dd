//! The `wheeler` command.

fn main() -> std::process::ExitCode {
    wheeler::cli::main()
}

/// Large automata are read at random, and with 4 kB pages most such reads also miss the address
/// cache. Many Linux systems give 2 MB pages only to those who ask. Asking takes 10 to 25% off the
/// time for a million states.
#[cfg(target_os = "linux")]
mod huge_pages {
    use std::alloc::{GlobalAlloc, Layout, System};
    use std::ffi::{c_int, c_void};

    const PAGE: usize = 4 << 10;
    const HUGE_PAGE: usize = 2 << 20;
    const MADV_HUGEPAGE: c_int = 14;

    unsafe extern "C" {
        fn madvise(start: *mut c_void, length: usize, advice: c_int) -> c_int;
    }

    struct Advised;

    #[global_allocator]
    static ALLOCATOR: Advised = Advised;

    fn advise(block: *mut u8, size: usize) -> *mut u8 {
        if size >= HUGE_PAGE && !block.is_null() {
            let before = block.addr() % PAGE;
            // SAFETY: this advice changes no byte and no permission, whatever the range. A refusal
            // is harmless.
            unsafe {
                madvise(
                    block.wrapping_sub(before).cast(),
                    before + size,
                    MADV_HUGEPAGE,
                )
            };
        }
        block
    }

    // SAFETY: each call goes to `System` with the caller's own arguments, and returns what `System`
    // returned.
    unsafe impl GlobalAlloc for Advised {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            advise(unsafe { System.alloc(layout) }, layout.size())
        }

        unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
            advise(unsafe { System.alloc_zeroed(layout) }, layout.size())
        }

        unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
            advise(unsafe { System.realloc(block, layout, size) }, size)
        }

        unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
            unsafe { System.dealloc(block, layout) }
        }
    }
}
