#![no_main]

// Random bytes rarely pass for the header of a gzip file, so they go behind one.
const HEADER: &[u8] = b"\x1f\x8b\x08\0\0\0\0\0\0\x03";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| wheeler_fuzz::check(None, &[HEADER, bytes].concat()));
