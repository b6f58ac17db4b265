//! The few graphs that a summary names.

use std::collections::BTreeSet;
use std::fmt::{self, Formatter};

use serde::{Deserialize, Serialize};

use super::rows::graph6;
use crate::formats::{Format, ReadOptions, read_from};
use crate::graph::Graph;

const KEPT: usize = 3;
/// Longer graph6 strings are left out of a report.
const LONGEST_SHOWN: usize = 200;

/// The graph6 strings that come first, which does not depend on the order in which they arrive.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Examples(BTreeSet<String>);

impl Examples {
    pub fn of(graph: &Graph) -> Self {
        Self([graph6(graph)].into())
    }

    pub fn absorb(&mut self, other: &Self) {
        self.0.extend(other.0.iter().cloned());
        while self.0.len() > KEPT {
            self.0.pop_last();
        }
    }

    /// Whether these could have been kept from so many graphs, whose number of vertices may be known.
    pub fn is_possible(&self, graphs: u64, vertices: Option<usize>) -> bool {
        let options = ReadOptions { format: Some(Format::Graph6), ..ReadOptions::default() };
        let is_graph = |example: &String| {
            example.bytes().all(|byte| byte.is_ascii_graphic())
                && matches!(read_from(example.as_bytes(), "example", &options).next(),
                    Some(Ok(input)) if vertices.is_none_or(|n| n == input.graph.vertex_count()))
        };
        (graphs.min(1)..=graphs.min(KEPT as u64)).contains(&(self.0.len() as u64))
            && self.0.iter().all(is_graph)
    }

    pub fn write(&self, f: &mut Formatter<'_>, label: &str) -> fmt::Result {
        let mut short = self.0.iter().filter(|graph| graph.len() <= LONGEST_SHOWN);
        short.try_for_each(|graph| writeln!(f, "    {label}: {graph}"))
    }
}
