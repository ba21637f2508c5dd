//! Numbers as people read them.

pub(crate) const MB: u64 = 1 << 20;

/// The digits 0 to 9, raised.
pub(crate) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// A count with commas between its thousands.
pub fn grouped(count: u64) -> String {
    let mut text = count.to_string();
    for at in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    text
}

/// A count with its noun, as in "1 state" and "4,096 states".
pub fn counted(count: u64, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        grouped(count),
        if count == 1 { "" } else { "s" }
    )
}

/// A number of bytes in the unit that a person would choose.
pub fn size(bytes: u64) -> String {
    match bytes {
        _ if bytes > 0 && bytes.is_multiple_of(1024 * MB) => format!("{} GB", bytes / (1024 * MB)),
        MB.. => format!("{} MB", grouped((bytes + MB / 2) / MB)),
        1024.. => format!("{} kB", (bytes + 512) / 1024),
        _ => counted(bytes, "byte"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_well() {
        assert_eq!(
            [0, 999, 1000, 123_456, 4_000_000].map(grouped),
            ["0", "999", "1,000", "123,456", "4,000,000"]
        );
        assert_eq!(
            [1, 2048, 128 * MB, 4096 * MB].map(size),
            ["1 byte", "2 kB", "128 MB", "4 GB"]
        );
    }
}
