//! One graph of the user's input.

use onebend::formats::{Format, Input, ReadOptions, read_from};
use serde::Deserialize;

use crate::problem::Problem;

/// The command's flags of the same names.
#[derive(Deserialize)]
pub struct Reading {
    from: Option<Format>,
    header: Option<bool>,
    separator: Option<char>,
    columns: Option<[String; 2]>,
    encoding: Option<String>,
}

impl Reading {
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.format = self.from;
        options.header = self.header;
        options.separator = self.separator;
        options.columns.clone_from(&self.columns);
        options.encoding.clone_from(&self.encoding);
        options
    }
}

/// Graph number `index`, counted from 1, and whether anything follows it.
pub fn graph(bytes: &[u8], name: &str, options: &ReadOptions, index: u32) -> Result<(Input, bool), Problem> {
    let blame = |error| Problem::reading("graph", &error);
    let mut graphs = read_from(bytes, name, options);
    let mut count = 0;
    while let Some(input) = graphs.next().transpose().map_err(blame)? {
        count += 1;
        if count == index {
            return match graphs.next() {
                // What seemed to be the first graph may be the start of something else.
                Some(Err(error)) if index == 1 => Err(blame(error)),
                next => Ok((input, next.is_some())),
            };
        }
    }
    Err(Problem::new(match count {
        0 => "there is no graph yet".into(),
        _ => format!("there is no graph {index}: the last is graph {count}"),
    }))
}
