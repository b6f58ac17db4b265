//! A file that appears whole or not at all, even if the program is killed or the power fails.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::disk_writer::{DiskWriter, sync};
use super::interrupt;

/// Linux follows no more symbolic links than this, and takes a longer chain for a circle.
const MAX_LINKS: usize = 40;

/// A temporary file beside its target. Dropping it leaves the target as it was.
pub struct AtomicFile {
    temporary: NamedTempFile,
    target: PathBuf,
}

impl AtomicFile {
    /// Starts a file that will replace `path`, or what `path` links to, and keep its permissions.
    pub fn create(path: &Path) -> io::Result<Self> {
        let target = follow_links(path)?;
        let permissions = fs::metadata(&target).ok().map(|metadata| metadata.permissions());
        if let Some(permissions) = &permissions {
            // A rename asks only the folder for permission, so the file is asked here.
            if permissions.readonly() {
                return Err(io::Error::other("the file is read-only, so it is not replaced"));
            }
            File::options().write(true).open(&target)?;
        }
        let folder = target.parent().unwrap_or(Path::new("."));
        // Otherwise the message for a missing folder would name the temporary file.
        fs::metadata(folder)?;
        let temporary = interrupt::removes(|| {
            // `File::create_new` follows the umask, where tempfile's own files are private.
            tempfile::Builder::new().prefix(".onebend-").make_in(folder, |path| File::create_new(path))
        })?;
        if let Some(permissions) = permissions {
            temporary.as_file().set_permissions(permissions)?;
        }
        Ok(Self { temporary, target })
    }

    pub fn writer(&self) -> io::Result<DiskWriter> {
        self.temporary.as_file().try_clone().map(DiskWriter::new)
    }

    /// Puts the file in place. Everything must have been flushed.
    pub fn commit(self) -> io::Result<()> {
        // Without this the rename may reach the disk before the content does.
        sync(self.temporary.as_file())?;
        interrupt::obey();
        self.temporary.persist(self.target)?;
        Ok(())
    }
}

/// Where a chain of symbolic links ends, whether or not a file is there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..=MAX_LINKS {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        // A relative link starts from its own folder, and an absolute one replaces the whole path.
        path.pop();
        path.push(next);
    }
    Err(io::Error::other("too many levels of symbolic links"))
}
