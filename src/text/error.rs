//! Why an input could not be read.

use std::fmt;
use std::io;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use crate::error::{Error, ErrorKind, Invalid};
use crate::support::names::named_enum;

/// How deep elements, lists, subgraphs and brackets may nest.
pub(crate) const MAX_DEPTH: usize = 1000;

/// The longest line or token, in bytes. It holds the neighbours of any vertex by number.
const MAX_TOKEN: usize = 200_000_000;

/// How much of an outside parser's message is kept. They repeat the input at any length.
pub(crate) const MAX_MESSAGE: usize = 200;

/// How many characters of the input a message repeats.
const QUOTED_CHARACTERS: usize = 40;

named_enum! {
    /// A field of [`ReadOptions`](crate::formats::ReadOptions), under the name of its flag.
    pub enum ReadOption {
        /// The format.
        Format = "from",
        /// Whether the first row is a header.
        Header = "header",
        /// What separates cells.
        Separator = "separator",
        /// The columns of the ends.
        Columns = "columns",
        /// The encoding.
        Encoding = "encoding",
    }
}

/// Why an input could not be read. It displays as the file, the line, the graph of a stream, and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    name: String,
    /// Counted from 1.
    graph: usize,
    fault: Fault,
}

impl ReadError {
    pub(crate) fn new(name: &str, graph: usize, fault: Fault) -> Self {
        Self { name: name.to_owned(), graph, fault }
    }

    /// The line of the fault, counted from 1, if the input is text and could be opened.
    pub fn line(&self) -> Option<u64> {
        self.fault.line()
    }

    /// The options that the message offers to settle the error, if any.
    pub fn options(&self) -> Vec<ReadOption> {
        self.fault.options()
    }

    /// What sort of error this is. For [`ErrorKind::Io`] the `source` is the [`io::Error`], for
    /// [`ErrorKind::Invalid`] the [`Invalid`], and for a limit or a lack of memory the [`Error`].
    ///
    /// ```
    /// let error = onebend::formats::read_graph("no such file").unwrap_err();
    /// assert_eq!(error.kind(), onebend::ErrorKind::Io);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        match &self.fault.0.source {
            None => ErrorKind::Malformed,
            Some(Source::Library(error)) => error.kind(),
            Some(Source::System(_)) => ErrorKind::Io,
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        if let Some(line) = self.line() {
            write!(f, ", line {line}")?;
        }
        if self.graph > 1 {
            write!(f, ", graph {}", self.graph)?;
        }
        write!(f, ": {}", self.fault)
    }
}

impl std::error::Error for ReadError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(match self.fault.0.source.as_ref()? {
            Source::Library(Error::Invalid(invalid)) => invalid,
            Source::Library(error) => error,
            Source::System(SystemError(error)) => &error.0,
        })
    }
}

pub(crate) type Result<T> = std::result::Result<T, Fault>;

/// A cause, before the file is named. Without a line of its own it gets the one that was read last.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.cause)]
pub(crate) struct Fault(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    line: Option<u64>,
    cause: String,
    source: Option<Source>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Source {
    Library(Error),
    System(SystemError),
}

/// Wrapped so that a [`ReadError`] can be cloned, compared and carried across `catch_unwind`. It is never changed.
#[derive(Clone, Debug)]
struct SystemError(Arc<AssertUnwindSafe<io::Error>>);

impl PartialEq for SystemError {
    fn eq(&self, other: &Self) -> bool {
        self.0.kind() == other.0.kind()
    }
}

impl Eq for SystemError {}

impl Fault {
    #[cold]
    pub fn new(cause: impl fmt::Display) -> Self {
        Self(Box::new(Details { line: None, cause: cause.to_string(), source: None }))
    }

    /// A well-formed document that fails its check.
    pub fn invalid_document(why: Invalid) -> Self {
        Self::new(format!("the document is not valid: {why}")).caused_by(Source::Library(why.into()))
    }

    fn caused_by(mut self, source: Source) -> Self {
        self.0.source = Some(source);
        self
    }

    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The message is the one place that names a remedy.
    pub fn options(&self) -> Vec<ReadOption> {
        ReadOption::ALL
            .iter()
            .copied()
            .filter(|option| self.0.cause.contains(&format!(" --{option}")))
            .collect()
    }

    /// Sets the line, unless there is one.
    pub fn at(mut self, line: u64) -> Self {
        self.0.line.get_or_insert(line);
        self
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::new(&error).caused_by(Source::Library(error))
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        // A fault that passed through an outside parser comes back as itself.
        error.downcast().unwrap_or_else(|error| {
            Self::new(&error).caused_by(Source::System(SystemError(Arc::new(AssertUnwindSafe(error)))))
        })
    }
}

/// Returns a [`Fault`] with a formatted cause.
macro_rules! fail {
    ($($cause:tt)+) => {
        return Err($crate::text::Fault::new(format_args!($($cause)+)))
    };
}

/// The same for a given line.
macro_rules! fail_at {
    ($line:expr, $($cause:tt)+) => {
        return Err($crate::text::Fault::new(format_args!($($cause)+)).at($line))
    };
}
pub(crate) use {fail, fail_at};

/// Refuses a count that is past its limit.
pub(crate) fn check_limit(count: usize, limit: usize, what: &'static str) -> Result<()> {
    if count > limit { Err(Error::TooLarge { what, limit }.into()) } else { Ok(()) }
}

/// Refuses a line, a string or another piece that must be held whole, once it has grown to this many bytes.
pub(crate) fn check_token(bytes: usize) -> Result<()> {
    check_limit(bytes, MAX_TOKEN, "bytes in one line or token")
}

/// A piece of the input as a message shows it: in quotes, short, and safe for a terminal.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(QUOTED_CHARACTERS) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}
