//! Point files: a table, a pasted value or an Ipe figure. docs/formats.md describes the forms.

mod head;
mod ipe;
mod pasted;
mod table;
mod values;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::custom::{Number, Points};
use crate::formats::common::{ReadOptions, extension};
use crate::text::head::after_comments;
use crate::text::{Bytes, Decoder, Fault, ReadError, ReadOption, Result, Text, check_limit, fail};

/// The file is held whole. This leaves room for [`Points::MAX`] points with hundreds of digits.
const MAX_BYTES: usize = 1 << 26;
const BYTES: &str = "bytes in a point file";

/// What starts a line that holds no point, beside `#`: the comments of MATLAB and C, and a fence of Markdown.
const COMMENT_LINES: [&str; 3] = ["%", "//", "```"];

const BINARY: &str = "this is a binary file, such as those of the order-type database; write one set as text, one \"x y\" a line";

/// A point, with the line that it is on.
type Located = (u64, (Number, Number));

/// A point set as it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PointInput {
    /// The points, in the order of the input.
    pub points: Points,
    /// What had to be assumed, in sentences for the user.
    pub notes: Vec<String>,
}

/// Reads a point file from `source`. Messages call it `name`, whose extension is evidence of its format.
/// Of the `options`, the header, the separator and the encoding apply.
///
/// ```
/// use onebend::formats::{ReadOption, ReadOptions, read_points};
///
/// let table = "0,1\n5,5\n7,2\n".as_bytes();
/// let error = read_points(table, "pandas.csv", &ReadOptions::default()).unwrap_err();
/// assert_eq!((error.line(), error.options()), (Some(1), vec![ReadOption::Header]));
/// assert_eq!(read_points(table, "pandas.csv", &ReadOptions::default().with_header(true))?.points.len(), 2);
/// # Ok::<(), onebend::formats::ReadError>(())
/// ```
///
/// # Errors
/// With its line, anything that is not a point or could be read in two ways, and a repeated point.
pub fn read_points(source: impl Read, name: &str, options: &ReadOptions) -> Outcome {
    let input = load(source).and_then(|bytes| parse(&bytes, name, options));
    input.map_err(|fault| ReadError::new(name, 1, fault))
}

type Outcome = std::result::Result<PointInput, ReadError>;

/// The set that `--on` names: a built-in one such as `grid:6x5`, or else a file for [`read_points`].
///
/// # Errors
/// If the name is malformed or past a limit, if the file cannot be opened, and as for [`read_points`].
pub fn open_points(set: impl AsRef<Path>, options: &ReadOptions) -> Outcome {
    open(set.as_ref(), &mut |bytes, name| parse(bytes, name, options))
}

/// As [`read_points`], where one set of options serves a graph too, which is then read with what is left of them.
///
/// The points get the encoding and the separator, unless they can only be read without them. They get the header only
/// if their first row is in doubt, and then the graph does not, since it could lose an edge.
///
/// # Errors
/// As for [`read_points`].
pub fn read_points_beside_graph(source: impl Read, name: &str, options: &mut ReadOptions) -> Outcome {
    let input = load(source).and_then(|bytes| parse_beside_graph(&bytes, name, options));
    input.map_err(|fault| ReadError::new(name, 1, fault))
}

/// As [`open_points`], with the options shared as by [`read_points_beside_graph`].
///
/// # Errors
/// As for [`open_points`].
pub fn open_points_beside_graph(set: impl AsRef<Path>, options: &mut ReadOptions) -> Outcome {
    open(set.as_ref(), &mut |bytes, name| parse_beside_graph(bytes, name, options))
}

fn parse_beside_graph(bytes: &[u8], name: &str, options: &mut ReadOptions) -> Result<PointInput> {
    let given = ReadOptions { header: None, ..options.clone() };
    let mut attempt = |own: ReadOptions| match parse(bytes, name, &own) {
        Err(fault) if options.header.is_some() && fault.options().contains(&ReadOption::Header) => {
            let mut input = parse(bytes, name, &ReadOptions { header: options.header, ..own })?;
            options.header = None;
            input.notes.push("--header was applied to these points, and not to the graph".into());
            Ok(input)
        }
        outcome => outcome,
    };
    // Of two faults, that of the reading that got further is the one to mend.
    let later = |fault: Fault, other: Fault| if other.line() > fault.line() { other } else { fault };
    attempt(given).or_else(|fault| attempt(ReadOptions::default()).map_err(|other| later(fault, other)))
}

impl Points {
    /// [`open_points`] without options or notes.
    ///
    /// ```
    /// use onebend::custom::Points;
    ///
    /// assert_eq!(Points::open("grid:6x5")?.len(), 30);
    /// assert_eq!(Points::open("examples/points/universal-11.txt")?.len(), 12);
    /// # Ok::<(), onebend::formats::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// As for [`open_points`].
    pub fn open(set: impl AsRef<Path>) -> std::result::Result<Self, ReadError> {
        Ok(open_points(set, &ReadOptions::default())?.points)
    }

    /// [`read_points`] without options or notes.
    ///
    /// # Errors
    /// As for [`read_points`].
    pub fn read(source: impl Read + Send + 'static, name: &str) -> std::result::Result<Self, ReadError> {
        Ok(read_points(source, name, &ReadOptions::default())?.points)
    }
}

fn open(set: &Path, parse: &mut dyn FnMut(&[u8], &str) -> Result<PointInput>) -> Outcome {
    let name = set.display().to_string();
    let input = match Points::named(&name) {
        Some(points) => points.map(|points| PointInput { points, notes: Vec::new() }),
        None => File::open(set).map_err(Fault::from).and_then(load).and_then(|bytes| parse(&bytes, &name)),
    };
    input.map_err(|fault| ReadError::new(&name, 1, fault))
}

fn load(source: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    check_limit(bytes.len(), MAX_BYTES, BYTES).map(|()| bytes)
}

fn parse(bytes: &[u8], name: &str, options: &ReadOptions) -> Result<PointInput> {
    if ["b08", "b16"].contains(&&*extension(name)) {
        fail!("{BINARY}");
    }
    let mut bytes = Bytes::new(bytes).unpacked()?;
    let start = bytes.ahead(2)?;
    let has_controls = start.iter().any(|byte| matches!(byte, 1..=8 | 14..=25 | 28..=31));
    let is_binary = has_controls && encoding_rs::Encoding::for_bom(start).is_none();
    let mut source = Text::new(Decoder::new(bytes, options.encoding.as_deref())?);
    let mut notes = Vec::new();
    let points = located(&mut source, options, &mut notes).and_then(Points::located);
    let points = points.map_err(|fault| if is_binary { Fault::new(BINARY) } else { fault })?;
    Ok(PointInput { points, notes })
}

fn located(source: &mut Text, options: &ReadOptions, notes: &mut Vec<String>) -> Result<Vec<Located>> {
    let text = without_margins(source)?;
    notes.extend(source.take_note());
    let first = after_comments(&text, false).lines().next().unwrap_or_default();
    // R heads the columns of a printed matrix with `[,1]`, and a title or a header may have brackets too.
    let located = match first.find(['(', '[', '{']).filter(|_| !first.starts_with("[,")) {
        _ if first.starts_with("<?xml") || first.starts_with("<ipe") => return ipe::read(&text),
        Some(0) => pasted::read(&text),
        Some(_) if !text.trim_end().ends_with(char::is_numeric) || text.contains('#') => {
            pasted::read(&text).or_else(|fault| table::read(&text, options, notes).or(Err(fault)))
        }
        _ => table::read(&text, options, notes),
    }?;
    // An empty line may part two sets, unless there is one after every point.
    let is_empty: Vec<bool> =
        text.lines().map(|line| line.trim_matches([' ', '\t', ',', ';']).is_empty()).collect();
    let gap = |pair: &[Located]| (pair[0].0 + 1..pair[1].0).find(|&line| is_empty[line as usize - 1]);
    let gaps: Vec<u64> = located.windows(2).filter_map(gap).collect();
    if let Some(line) = gaps.first().filter(|_| gaps.len() + 1 < located.len()) {
        notes.push(format!("line {line} is empty, and the points above and below it were read as one set"));
    }
    Ok(located)
}

/// The whole text, with a `#` before every comment line and without the characters that no editor shows.
fn without_margins(source: &mut Text) -> Result<String> {
    let mut text = String::new();
    while let Some(line) = source.next_line()? {
        // Joined files can have a byte-order mark in the middle, and DOS ended files with Ctrl-Z.
        let line = line.replace(['\u{200b}', '\u{feff}', '\u{1a}'], "").replace('\u{a0}', " ");
        if COMMENT_LINES.iter().any(|mark| line.trim_start().starts_with(mark)) {
            text.push('#');
        }
        text.extend([&line, "\n"]);
        check_limit(text.len(), MAX_BYTES, BYTES)?;
    }
    Ok(text)
}

#[cfg(test)]
mod tests;
