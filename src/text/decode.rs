//! Turns bytes in any supported encoding into UTF-8 with `\n` line ends, a chunk at a time.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::bytes::{Bytes, GZIP_MAGIC};
use super::error::{Fault, Result, fail, quote};

/// How many bytes show the encoding: enough for an XML declaration.
const HEAD: usize = 128;
/// The most bytes of one character, in any encoding.
const MAX_CHARACTER: usize = 4;

/// The first bytes of files that are often given by mistake.
const NOT_TEXT: &[(&[u8], &str)] = &[
    (GZIP_MAGIC, "compressed with gzip twice; unpack it first"),
    (b"\xfd7zXZ", "compressed with xz; unpack it first"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first"),
    (b"BZh91AY&SY", "compressed with bzip2; unpack it first"),
    (b"PK\x03\x04", "a zip archive or a workbook; unpack it, or save the sheet as CSV"),
    (b"\xff\xfe\0\0", "UTF-32 text; save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32 text; save it as UTF-8"),
];

enum Mode {
    Known(encoding_rs::Decoder),
    /// UTF-8 or Windows-1252, whichever the bytes beyond ASCII turn out to be.
    Guessed {
        utf8: bool,
        legacy: bool,
    },
}

pub(crate) struct Decoder<'a> {
    bytes: Bytes<'a>,
    mode: Mode,
    after_return: bool,
    ended: bool,
    /// Waits until the text before it has been handed over.
    fault: Option<Fault>,
    noted: bool,
}

impl<'a> Decoder<'a> {
    /// A byte-order mark decides the encoding, then `label`, then what the first bytes show.
    pub fn new(bytes: Bytes<'a>, label: Option<&str>) -> Result<Self> {
        let mut bytes = bytes.unpacked()?;
        let head = bytes.ahead(HEAD)?;
        let head = &head[..head.len().min(HEAD)];
        if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| head.starts_with(magic)) {
            fail!("the file is {what}");
        }
        let named = label.map(|label| by_label(label.as_bytes())).transpose()?;
        let (encoding, mark) = match Encoding::for_bom(head) {
            Some((encoding, mark)) => (Some(encoding), mark),
            None if named.is_some() => (named, 0),
            None => (evident(head)?, 0),
        };
        bytes.advance(mark);
        let mode = encoding.map_or(Mode::Guessed { utf8: false, legacy: false }, |encoding| {
            Mode::Known(encoding.new_decoder_without_bom_handling())
        });
        Ok(Self { bytes, mode, after_return: false, ended: false, fault: None, noted: false })
    }

    /// Appends some text, or returns false at the end of the input.
    pub fn read_into(&mut self, text: &mut String) -> Result<bool> {
        let start = text.len();
        while text.len() == start {
            if let Some(fault) = &self.fault {
                return Err(fault.clone());
            }
            if self.ended {
                return Ok(false);
            }
            self.fault = self.decode_chunk(text).err();
            if let Some(nul) = memchr::memchr(0, &text.as_bytes()[start..]) {
                text.truncate(start + nul);
                self.fault = Some(Fault::new(
                    "a NUL byte: this is not text (planar_code without its header needs --from planar-code)",
                ));
            }
            self.unify_line_ends(text, start);
        }
        Ok(true)
    }

    /// Says, once, that the encoding was a guess.
    pub fn take_note(&mut self) -> Option<String> {
        let guessed = matches!(self.mode, Mode::Guessed { legacy: true, utf8: false });
        (guessed && !std::mem::replace(&mut self.noted, true))
            .then(|| "the text is not UTF-8 and was read as Windows-1252; --encoding names another".into())
    }

    fn decode_chunk(&mut self, text: &mut String) -> Result<()> {
        let chunk = self.bytes.ahead(MAX_CHARACTER)?;
        self.ended = chunk.len() < MAX_CHARACTER;
        let mut used = 0;
        match &mut self.mode {
            Mode::Known(decoder) => {
                // The decoder touches all spare capacity, so it gets a string of its own.
                let mut decoded = String::with_capacity(3 * chunk.len() + 16);
                let result;
                (result, used) =
                    decoder.decode_to_string_without_replacement(chunk, &mut decoded, self.ended);
                text.push_str(&decoded);
                if let DecoderResult::Malformed(..) = result {
                    fail!("the text is not valid {}", decoder.encoding().name());
                }
            }
            Mode::Guessed { utf8, legacy } => {
                while used < chunk.len() {
                    let rest = &chunk[used..];
                    let valid = str::from_utf8(rest)
                        .unwrap_or_else(|_| rest.utf8_chunks().next().map_or("", |piece| piece.valid()));
                    if valid.is_empty() && rest.len() < MAX_CHARACTER && !self.ended {
                        break;
                    }
                    *utf8 |= !valid.is_ascii();
                    *legacy |= valid.is_empty();
                    if *utf8 && *legacy {
                        text.push_str(&valid[..Encoding::ascii_valid_up_to(valid.as_bytes())]);
                        fail!("only part of the text is UTF-8; name its encoding with --encoding");
                    }
                    if valid.is_empty() {
                        text.push_str(&WINDOWS_1252.decode_without_bom_handling(&rest[..1]).0);
                    }
                    text.push_str(valid);
                    used += valid.len().max(1);
                }
            }
        }
        self.bytes.advance(used);
        Ok(())
    }

    fn unify_line_ends(&mut self, text: &mut String, start: usize) {
        let new = &text[start..];
        if new.is_empty() || (!self.after_return && memchr::memchr(b'\r', new.as_bytes()).is_none()) {
            return;
        }
        let new = text.split_off(start);
        for (index, piece) in new.split('\r').enumerate() {
            if index > 0 {
                text.push('\n');
            }
            let follows_return = index > 0 || self.after_return;
            text.push_str(piece.strip_prefix('\n').filter(|_| follows_return).unwrap_or(piece));
        }
        self.after_return = new.ends_with('\r');
    }
}

fn by_label(label: &[u8]) -> Result<&'static Encoding> {
    // The standard labels lack two common spellings.
    let label = if label.eq_ignore_ascii_case(b"latin-1") { b"latin1" } else { label };
    let label = if label.eq_ignore_ascii_case(b"cp932") { b"shift_jis" } else { label };
    Encoding::for_label_no_replacement(label)
        .ok_or_else(|| Fault::new(format!("unknown encoding {}", quote(&String::from_utf8_lossy(label)))))
}

/// UTF-16 without a mark, or what an XML declaration names.
fn evident(head: &[u8]) -> Result<Option<&'static Encoding>> {
    let (units, _) = head.as_chunks::<2>();
    for (encoding, low) in [(UTF_16LE, 0), (UTF_16BE, 1)] {
        let ascii = units.iter().filter(|unit| unit[1 - low] == 0 && unit[low] >= b'\t').count();
        if 2 * ascii > units.len() {
            return Ok(Some(encoding));
        }
    }
    let declaration = head.strip_prefix(b"<?xml").and_then(|rest| rest.split(|&byte| byte == b'>').next());
    let label = declaration.and_then(|declaration| {
        let from = memchr::memmem::find(declaration, b"encoding")?;
        declaration[from..].split(|byte| b"\"'".contains(byte)).nth(1)
    });
    // Editors leave these declarations in place when they save a file in another encoding.
    Ok(label.map(by_label).transpose()?.filter(|encoding| ![UTF_8, UTF_16LE, UTF_16BE].contains(encoding)))
}
