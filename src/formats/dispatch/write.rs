//! Writes a graph in any format. Each format's writer stands beside its reader.

use std::io::{self, Write};

use crate::formats::common::Format;
use crate::formats::{adjacency_list, dimacs, dot, edge_list, gml, graph6, graphml, matrix, matrix_market};
use crate::formats::{node_link, planar_code, plantri_ascii};
use crate::graph::Graph;
use crate::text::{buffered, refusal};

/// Writes a graph so that a [`Reader`](crate::formats::Reader) gives it back, isolated vertices included.
///
/// Edge lists, GraphML, GML, DOT and JSON keep the labels, and the other formats number the vertices. All but edge
/// lists keep the order of the vertices.
///
/// # Errors
/// If `out` fails. With [`io::ErrorKind::InvalidInput`], before anything is written, if the format cannot hold the
/// graph: it is too large, its labels do not fit, or the format stores an embedding and the graph is not planar.
pub fn write_graph(graph: &Graph, format: Format, out: &mut impl Write) -> io::Result<()> {
    let write = match format {
        Format::EdgeList => edge_list::write,
        Format::Graph6 => graph6::write_dense,
        Format::Sparse6 => graph6::write_sparse,
        Format::PlanarCode => planar_code::write,
        Format::PlantriAscii => plantri_ascii::write,
        Format::AdjacencyList => adjacency_list::write,
        Format::AdjacencyMatrix => matrix::write,
        Format::Graphml => graphml::write,
        Format::Gml => gml::write,
        Format::Dot => dot::write,
        Format::Dimacs => dimacs::write,
        Format::MatrixMarket => matrix_market::write,
        Format::Json => node_link::write,
        Format::Obj | Format::Off => return Err(refusal(format!("{format} is only read, and not written"))),
    };
    buffered(out, |out| write(graph, out))
}
