//! A source of bytes with a look-ahead, unpacked if it is gzip.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::GzDecoder;

use super::error::{Fault, Result};

/// The least and the most bytes that are asked of the source at once. Small inputs get a small buffer.
const MIN_CHUNK: u64 = 1 << 10;
const MAX_CHUNK: u64 = 1 << 16;

pub(super) const GZIP_MAGIC: &[u8] = b"\x1f\x8b";

pub(crate) struct Bytes<'a> {
    source: Box<dyn Read + Send + 'a>,
    /// The unread bytes are `buffer[start..end]`.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    offset: u64,
    ended: bool,
    /// Whether the source is a decompressor. Only one layer is unpacked.
    unpacking: bool,
}

impl<'a> Bytes<'a> {
    pub fn new(source: impl Read + Send + 'a) -> Self {
        let (source, buffer) = (Box::new(source), Vec::new());
        Self { source, buffer, start: 0, end: 0, offset: 0, ended: false, unpacking: false }
    }

    /// The same content, decompressed if it is gzip. Joined gzip files are read one after another.
    pub fn unpacked(mut self) -> Result<Self> {
        if self.unpacking || !self.ahead(GZIP_MAGIC.len())?.starts_with(GZIP_MAGIC) {
            return Ok(self);
        }
        let packed = Filling(io::Cursor::new(self.buffer[self.start..self.end].to_vec()).chain(self.source));
        Ok(Self { unpacking: true, ..Self::new(Gzip(Some(GzDecoder::new(BufReader::new(packed))))) })
    }

    /// The unread bytes: at least `wanted`, unless the input ends first.
    #[inline]
    pub fn ahead(&mut self, wanted: usize) -> Result<&[u8]> {
        while self.end - self.start < wanted && !self.ended {
            self.read_more()?;
        }
        Ok(&self.buffer[self.start..self.end])
    }

    fn read_more(&mut self) -> Result<()> {
        if self.start > 0 {
            self.buffer.copy_within(self.start..self.end, 0);
            self.end -= self.start;
            self.start = 0;
        }
        let room = self.offset.clamp(MIN_CHUNK, MAX_CHUNK) as usize;
        self.buffer.resize(self.buffer.len().max(self.end + room), 0);
        match self.source.read(&mut self.buffer[self.end..]) {
            Ok(0) => self.ended = true,
            Ok(count) => self.end += count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error.into()),
        }
        Ok(())
    }

    pub fn advance(&mut self, count: usize) {
        self.start += count;
        self.offset += count as u64;
    }

    /// How many bytes have been passed.
    pub fn offset(&self) -> u64 {
        self.offset
    }
}

/// The decoder drops what it unpacked just before a fault, so its blocks must not depend on how the bytes arrive.
struct Filling<R>(R);

impl<R: Read> Read for Filling<R> {
    fn read(&mut self, mut out: &mut [u8]) -> io::Result<usize> {
        io::copy(&mut self.0.by_ref().take(out.len() as u64), &mut out).map(|count| count as usize)
    }
}

/// Members one after another, past the zeros that tapes and `dd` pad them with.
struct Gzip<R>(Option<GzDecoder<BufReader<R>>>);

impl<R: Read> Read for Gzip<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let Some(member) = &mut self.0 else { return Ok(0) };
        // This tells damaged data from a source that fails.
        let count = member.read(out).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => io::Error::other(Fault::new("the gzip data is cut short")),
            io::ErrorKind::InvalidInput => io::Error::other(Fault::new(format!("bad gzip data: {error}"))),
            _ => error,
        })?;
        if count > 0 {
            return Ok(count);
        }
        while member.get_mut().fill_buf()?.first() == Some(&0) {
            member.get_mut().consume(1);
        }
        let has_more = !member.get_mut().fill_buf()?.is_empty();
        self.0 = self.0.take().filter(|_| has_more).map(|member| GzDecoder::new(member.into_inner()));
        // Callers try again after this, so empty members cause no recursion.
        Err(io::ErrorKind::Interrupted.into())
    }
}
