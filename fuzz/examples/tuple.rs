#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| wheeler_fuzz::check(
    Some(wheeler::format::Format::Tuple),
    bytes
));
