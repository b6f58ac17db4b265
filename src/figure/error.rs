//! Why a figure could not be made.

use super::FigureFormat;

/// Why a figure could not be made or written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FigureError {
    /// The figure is past a documented limit.
    #[error("too large for {target}: {found} {what}, and the limit is {limit}; {alternative}")]
    #[non_exhaustive]
    TooLarge {
        /// The view or format that has the limit.
        target: &'static str,
        /// What was counted.
        what: &'static str,
        /// The count.
        found: usize,
        /// The largest count allowed.
        limit: usize,
        /// What to do instead.
        alternative: &'static str,
    },
    /// The format needs a Cargo feature that this build lacks.
    #[error("this build cannot write {0}: it lacks the Cargo feature `{0}`; write svg instead")]
    FeatureOff(FigureFormat),
    /// The relaxed view found no layout that stays crossing-free when its coordinates are rounded.
    #[error("the relaxed view is not crossing-free at this size; give a larger width, or use the log view")]
    Crowded,
    /// A label has a character that the font of PDF and PNG lacks.
    #[error("the font of PDF and PNG has no {0:?}, which a label needs; write svg, or turn the labels off")]
    MissingGlyph(char),
    /// An option makes no sense, or none for this kind of figure.
    #[error("{0}")]
    Usage(String),
}

/// A documented limit.
pub(super) struct Limit {
    pub target: &'static str,
    pub what: &'static str,
    pub most: usize,
    pub alternative: &'static str,
}

impl Limit {
    pub fn check(&self, found: usize) -> Result<(), FigureError> {
        let Self { target, what, most: limit, alternative } = *self;
        if found > limit {
            Err(FigureError::TooLarge { target, what, found, limit, alternative })
        } else {
            Ok(())
        }
    }
}
