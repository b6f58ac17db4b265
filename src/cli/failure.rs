//! How a command ends.

use std::fmt::Display;
use std::io;

/// The command did its work. `No` is exit code 1.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
}

#[derive(Debug)]
pub enum Failure {
    /// Bad usage, bad input or a limit: exit code 2.
    Error(String),
    /// The same from the library, not yet told which graph it concerns.
    Library(onebend::Error),
    /// Whoever reads standard output has had enough, which is no error.
    ClosedPipe,
}

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self::Error(message.to_string())
    }

    /// Says which file or graph the failure concerns.
    pub fn at(self, place: impl Display) -> Self {
        match self {
            Self::Error(message) => Self::Error(format!("{place}: {message}")),
            Self::Library(error) => Self::new(error).at(place),
            Self::ClosedPipe => self,
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe { Self::ClosedPipe } else { Self::new(error) }
    }
}

impl From<onebend::Error> for Failure {
    fn from(error: onebend::Error) -> Self {
        Self::Library(error)
    }
}

impl From<onebend::formats::ReadError> for Failure {
    fn from(error: onebend::formats::ReadError) -> Self {
        Self::new(error)
    }
}

impl From<onebend::figure::FigureError> for Failure {
    fn from(error: onebend::figure::FigureError) -> Self {
        Self::new(error)
    }
}
