//! Reading and writing graphs, reading points, and the JSON document that stores a result.
//!
//! [`Reader`] recognises the format and the encoding. docs/formats.md describes the formats and the [`Document`].
//!
//! ```
//! use onebend::formats::{Format, ReadOptions, Reader, write_graph};
//!
//! let text = "graph { a -- {b c}; b -- c }";
//! let input = Reader::new(text.as_bytes(), "triangle", &ReadOptions::default()).next().unwrap()?;
//! let mut line = Vec::new();
//! write_graph(&input.graph, Format::Graph6, &mut line)?;
//! assert_eq!(line, b"Bw\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Three layers, each using only those before it and `crate::text`: what formats have in common, one module per
// format, and the dispatch that recognises and calls them. No format uses another.
mod common;

mod adjacency_list;
mod dimacs;
mod dot;
mod edge_list;
mod gml;
mod graph6;
mod graphml;
mod listg_edges;
mod literal;
mod matrix;
mod matrix_market;
mod node_link;
mod obj;
mod off;
mod planar_code;
mod plantri_ascii;
mod point_file;

mod dispatch;

pub use common::{Format, ReadOptions};
pub use dispatch::{Input, Reader, read_from, read_graph, write_graph};
pub use point_file::{
    PointInput, open_points, open_points_beside_graph, read_points, read_points_beside_graph,
};

pub use crate::document::{AnyDocument, Document, Verdict, Verified, verify, write_point_set_json};
pub use crate::text::{ReadError, ReadOption};
