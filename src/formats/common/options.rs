//! What the caller may settle.

use super::format::Format;

/// Settles what the content of an input leaves open. By default everything is decided by the content.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format.
    pub format: Option<Format>,
    /// Whether the first row of an edge list or of points is a header, with column names or counts.
    pub header: Option<bool>,
    /// What separates the cells of a table. A space stands for any run of white space.
    pub separator: Option<char>,
    /// The encoding of text without a byte-order mark, by a WHATWG label such as `windows-1251` or `shift_jis`.
    pub encoding: Option<String>,
    /// The two columns of an edge list that hold the ends: both by their names in the header, or both by their
    /// numbers from 1.
    pub columns: Option<[String; 2]>,
}

impl ReadOptions {
    /// Sets [`format`](Self::format).
    ///
    /// ```
    /// use onebend::formats::{Format, ReadOptions, read_from};
    ///
    /// let options = ReadOptions::default().with_format(Format::EdgeList).with_separator('/');
    /// assert_eq!(read_from("a/b".as_bytes(), "edge", &options).next().unwrap()?.graph.edge_count(), 1);
    /// # Ok::<(), onebend::formats::ReadError>(())
    /// ```
    #[must_use]
    pub fn with_format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Sets [`header`](Self::header).
    #[must_use]
    pub fn with_header(self, header: bool) -> Self {
        Self { header: Some(header), ..self }
    }

    /// Sets [`separator`](Self::separator).
    #[must_use]
    pub fn with_separator(self, separator: char) -> Self {
        Self { separator: Some(separator), ..self }
    }

    /// Sets [`columns`](Self::columns).
    #[must_use]
    pub fn with_columns(self, first: impl Into<String>, second: impl Into<String>) -> Self {
        Self { columns: Some([first.into(), second.into()]), ..self }
    }

    /// Sets [`encoding`](Self::encoding).
    #[must_use]
    pub fn with_encoding(self, encoding: impl Into<String>) -> Self {
        Self { encoding: Some(encoding.into()), ..self }
    }

    /// Whether the caller named the format or the columns, so that the text need not prove itself.
    pub(crate) fn is_forced(&self) -> bool {
        self.format.is_some() || self.columns.is_some()
    }
}
