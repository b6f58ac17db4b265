//! Rows that need no unquoting, which nearly all rows of a large file are.

/// Whether a byte can stand in a name that needs neither quotes nor a closer look.
#[inline]
pub(super) fn is_plain(byte: u8) -> bool {
    const PLAIN: [bool; 256] = {
        let mut plain = [false; 256];
        let mut byte = 0u8;
        while byte < 128 {
            plain[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'-' | b':');
            byte += 1;
        }
        plain
    };
    PLAIN[usize::from(byte)]
}

pub(super) struct PlainRow<'a> {
    pub ends: [&'a str; 2],
    /// The number of cells.
    pub width: usize,
    /// The number of bytes, with the line end.
    pub length: usize,
}

/// A whole line of two or more plain cells, or of two and networkx's attributes.
#[inline]
pub(super) fn plain_row(text: &str, separator: u8) -> Option<PlainRow<'_>> {
    let bytes = text.as_bytes();
    let cell_end = |start: usize| {
        let length = bytes[start..].iter().position(|&byte| !is_plain(byte))?;
        (length > 0).then_some(start + length)
    };
    let first = cell_end(0).filter(|&end| bytes[end] == separator)?;
    let second = cell_end(first + 1)?;
    // An arrow, or a rule such as `--- ---`.
    if bytes[second - 1] == b'-' {
        return None;
    }
    let ends = [&text[..first], &text[first + 1..second]];
    let mut end = second;
    if separator == b' ' && bytes[end..].starts_with(b" {") {
        return Some(PlainRow { ends, width: 2, length: end + memchr::memchr(b'\n', &bytes[end..])? + 1 });
    }
    let mut width = 2;
    while bytes[end] == separator {
        end = cell_end(end + 1)?;
        width += 1;
    }
    (bytes[end] == b'\n').then_some(PlainRow { ends, width, length: end + 1 })
}

/// A whole line of two numbers as [`GraphBuilder::numbered_edges`] takes them, and its length with the line end.
///
/// [`GraphBuilder::numbered_edges`]: crate::GraphBuilder::numbered_edges
#[inline]
pub(super) fn number_row(bytes: &[u8], separator: u8) -> Option<([u32; 2], usize)> {
    let (first, after_first) = number_before(bytes, separator)?;
    let (second, after_second) = number_before(&bytes[after_first..], b'\n')?;
    Some(([first, second], after_first + after_second))
}

/// A decimal of up to seven digits without a leading zero, and its length with the byte that must end it.
///
/// It works on eight bytes at once, since a loop would mispredict where each number ends.
#[inline]
fn number_before(bytes: &[u8], end: u8) -> Option<(u32, usize)> {
    const EACH_BYTE: u64 = u64::from_le_bytes([1; 8]);
    let word: &[u8; 8] = bytes.first_chunk()?;
    let values = u64::from_le_bytes(*word) ^ (EACH_BYTE * u64::from(b'0'));
    // Adding 0x76 carries a value above 9 into its byte's top bit.
    let others = (values.wrapping_add(EACH_BYTE * 0x76) | values) & (EACH_BYTE * 0x80);
    let digits = others.trailing_zeros() as usize / 8;
    if digits == 0 || word.get(digits) != Some(&end) || (word[0] == b'0' && digits > 1) {
        return None;
    }
    // Zeros are put in front. Then neighbours are joined to numbers of two digits, of four, and of eight.
    let ones = values << (8 * (8 - digits));
    let hundreds = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let myriads = (hundreds * 100 + (hundreds >> 16)) & 0x0000_ffff_0000_ffff;
    Some((myriads as u32 * 10_000 + (myriads >> 32) as u32, digits + 1))
}
