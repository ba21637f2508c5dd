#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    wheeler::internal::lesson::document::fuzz_link(bytes);
});
