//! Gets a large file to the disk on a second thread, while the first formats the rest.

use std::fs::File;
use std::io::{self, Write};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread::{self, JoinHandle};

use super::memory;

/// Linux caches a longer write in larger blocks, for which it takes fresh memory and not what was just released.
const BLOCK_BYTES: usize = 64 << 10;

/// Less than this between two flushes starts no thread.
const DIRECT_BYTES: usize = 1 << 20;

/// The file is synced whenever it has gained this many blocks, so that little is left for the last sync to wait for.
/// As many may queue up meanwhile.
const SYNC_BLOCKS: usize = 128;

/// The way to the second thread, and its result.
type Helper = (SyncSender<Vec<u8>>, JoinHandle<io::Result<()>>);

pub struct DiskWriter {
    file: File,
    /// Bytes since the last flush.
    written: usize,
    helper: Option<Helper>,
}

impl DiskWriter {
    pub fn new(file: File) -> Self {
        Self { file, written: 0, helper: None }
    }
}

impl Write for DiskWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.helper.is_none() && self.written >= DIRECT_BYTES {
            let file = self.file.try_clone()?;
            let (sender, blocks) = sync_channel(SYNC_BLOCKS);
            // Without a thread, this one goes on writing.
            self.helper =
                thread::Builder::new().spawn(|| drain(blocks, file)).ok().map(|thread| (sender, thread));
        }
        let block = &bytes[..bytes.len().min(BLOCK_BYTES)];
        match &self.helper {
            None => self.file.write_all(block)?,
            // The helper only leaves early with an error, which flushing fetches.
            Some((sender, _)) if sender.send(block.to_vec()).is_err() => self.flush()?,
            Some(_) => {}
        }
        self.written += block.len();
        Ok(block.len())
    }

    /// The system reports a failure to one sync only, so none may go unheard.
    fn flush(&mut self) -> io::Result<()> {
        self.written = 0;
        let Some((sender, thread)) = self.helper.take() else { return Ok(()) };
        drop(sender);
        thread.join().expect("writing does not panic")
    }
}

fn drain(blocks: Receiver<Vec<u8>>, mut file: File) -> io::Result<()> {
    for (count, block) in (1..).zip(blocks) {
        file.write_all(&block)?;
        if count % SYNC_BLOCKS == 0 {
            sync(&file)?;
            memory::release_cache(&file);
        }
    }
    Ok(())
}

/// Waits until the disk has the file's content, where the file system can tell. Some on a network cannot.
pub fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if matches!(error.kind(), io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput) => {
            Ok(())
        }
        synced => synced,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_arrive_in_order_across_threads_and_flushes() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut writer = DiskWriter::new(file.reopen().unwrap());
        let length = (DIRECT_BYTES + 2 * SYNC_BLOCKS * BLOCK_BYTES) as u32;
        let bytes: Vec<u8> = (0..length / 4).flat_map(u32::to_le_bytes).collect();
        for part in bytes.chunks(bytes.len() * 2 / 3) {
            writer.write_all(part).unwrap();
            writer.flush().unwrap();
        }
        assert!(std::fs::read(file.path()).unwrap() == bytes);
    }

    #[test]
    fn a_failure_of_the_helper_is_reported() {
        let file = tempfile::NamedTempFile::new().unwrap();
        for blocks in [1, 4 * SYNC_BLOCKS] {
            let read_only = File::open(file.path()).unwrap();
            let mut writer = DiskWriter { written: DIRECT_BYTES, ..DiskWriter::new(read_only) };
            assert!(writer.write_all(&vec![0; blocks * BLOCK_BYTES]).and_then(|()| writer.flush()).is_err());
        }
    }
}
