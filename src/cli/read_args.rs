//! The flags that settle how an input is read.

use std::sync::LazyLock;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use onebend::formats::{Format, ReadOptions};

static FORMATS: LazyLock<Vec<Format>> = LazyLock::new(|| [Format::ALL, Format::READ_ONLY].concat());

#[derive(clap::Args)]
#[command(next_help_heading = "Input")]
pub struct ReadArgs {
    /// Format of the input [default: recognised from its content]
    #[arg(long, value_name = "FORMAT", value_parser = super::names(&FORMATS))]
    from: Option<Format>,

    /// The two columns of an edge list that hold the ends, by their names or by their numbers from 1
    #[arg(long, value_name = "A,B", value_parser = columns)]
    columns: Option<[String; 2]>,

    #[command(flatten)]
    text: TextArgs,
}

/// The flags that point files have too.
#[derive(clap::Args)]
#[command(next_help_heading = "Input")]
pub struct TextArgs {
    /// Whether a table of edges or points starts with a header row, of column names or of counts
    #[arg(long, value_name = "ANSWER", value_parser = PossibleValuesParser::new(["yes", "no"]).map(|answer| answer == "yes"))]
    header: Option<bool>,

    /// What separates the cells of a table: one character, `tab` or `space`
    #[arg(long, value_name = "CHARACTER", value_parser = separator)]
    separator: Option<char>,

    /// Encoding of text without a byte-order mark, such as windows-1251 [default: UTF-8, else Windows-1252]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

impl ReadArgs {
    pub fn options(&self) -> ReadOptions {
        ReadOptions { format: self.from, columns: self.columns.clone(), ..self.text.options() }
    }
}

impl TextArgs {
    pub fn options(&self) -> ReadOptions {
        ReadOptions {
            header: self.header,
            separator: self.separator,
            encoding: self.encoding.clone(),
            ..ReadOptions::default()
        }
    }
}

fn columns(value: &str) -> Result<[String; 2], &'static str> {
    match value.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [first, second] if !first.is_empty() && !second.is_empty() => Ok([first.into(), second.into()]),
        _ => Err("expected two columns with a comma between them, such as 2,3 or subject,object"),
    }
}

fn separator(value: &str) -> Result<char, &'static str> {
    match value {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => value.parse().map_err(|_| "expected one character, `tab` or `space`"),
    }
}
