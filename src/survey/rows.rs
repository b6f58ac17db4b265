//! A record as a row of CSV or JSON Lines.

use std::io::{self, Write};

use serde::ser::{SerializeStruct, Serializer};
use serde_json::Value;

use crate::formats::{Format, write_graph};
use crate::graph::Graph;

/// graph6 is quadratic, so larger graphs are written as sparse6.
const GRAPH6_VERTICES: usize = 1000;

pub(super) fn graph6(graph: &Graph) -> String {
    let format = if graph.vertex_count() <= GRAPH6_VERTICES { Format::Graph6 } else { Format::Sparse6 };
    let mut line = Vec::new();
    write_graph(graph, format, &mut line).expect("the size suits the format, and a Vec takes every byte");
    String::from_utf8_lossy(line.trim_ascii_end()).into_owned()
}

pub(super) struct Cells {
    /// The name of the record's type, for serde.
    pub name: &'static str,
    /// The names of the columns, between commas.
    pub header: &'static str,
    /// Null where nothing was measured.
    pub values: Vec<Value>,
}

impl Cells {
    pub fn write_csv(&self, out: &mut dyn Write) -> io::Result<()> {
        let text = |value: &Value| match value {
            Value::Null => String::new(),
            // The one-vertex graph would start a formula in a spreadsheet. Its optional header prevents that.
            Value::String(graph) if graph.starts_with('@') => format!(">>graph6<<{graph}"),
            Value::String(text) => text.clone(),
            other => other.to_string(),
        };
        writeln!(out, "{}", self.values.iter().map(text).collect::<Vec<_>>().join(","))
    }

    pub fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut row = serializer.serialize_struct(self.name, self.values.len())?;
        let mut cells = self.header.split(',').zip(&self.values);
        cells.try_for_each(|(column, value)| row.serialize_field(column, value))?;
        row.end()
    }
}

pub(super) fn write_json_line(out: &mut dyn Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// The public ways to write a record that has a method `cells`.
macro_rules! row_methods {
    ($record:ident) => {
        impl $record {
            /// Writes a row of CSV, to stand under the header of its kind of survey.
            ///
            /// # Errors
            /// Those of `out`.
            pub fn write_csv(&self, out: &mut impl std::io::Write) -> std::io::Result<()> {
                self.cells().write_csv(out)
            }

            /// Writes a line of JSON Lines, whose keys are the columns of the CSV.
            ///
            /// # Errors
            /// Those of `out`.
            pub fn write_json(&self, out: &mut impl std::io::Write) -> std::io::Result<()> {
                $crate::survey::rows::write_json_line(out, self)
            }
        }

        /// The form of [`Self::write_json`].
        impl serde::Serialize for $record {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.cells().serialize(serializer)
            }
        }
    };
}
pub(super) use row_methods;
