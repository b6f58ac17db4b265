//! The names of the formats.

use crate::support::names::named_enum;

named_enum! {
    /// A file format for graphs.
    pub enum Format {
        /// One edge a row, as plain text, CSV or TSV, or a Python list of tuples.
        EdgeList = "edge-list",
        /// nauty's format for dense graphs, one a line.
        Graph6 = "graph6",
        /// nauty's format for sparse graphs, one a line.
        Sparse6 = "sparse6",
        /// plantri's binary format, with an embedding.
        PlanarCode = "planar-code",
        /// The output of `plantri -a`, with an embedding.
        PlantriAscii = "plantri-ascii",
        /// One vertex a line, with its neighbours: `1: 2 3`.
        AdjacencyList = "adjacency-list",
        /// A square table, with or without labels.
        AdjacencyMatrix = "adjacency-matrix",
        /// GraphML.
        Graphml = "graphml",
        /// The Graph Modelling Language.
        Gml = "gml",
        /// Graphviz's language.
        Dot = "dot",
        /// The DIMACS and PACE challenges' formats.
        Dimacs = "dimacs",
        /// Matrix Market.
        MatrixMarket = "matrix-market",
        /// networkx's node-link JSON. A [`Document`](crate::formats::Document) is read under this name too.
        Json = "json",
        ;
        /// that can be written. [`Format::READ_ONLY`] has the others.
        ALL,
        /// Wavefront's meshes, which are only read.
        Obj = "obj",
        /// Geomview's and qhull's meshes, which are only read.
        Off = "off",
    }
}

impl Format {
    /// The formats that are read but not written, since a graph has no coordinates.
    pub const READ_ONLY: &'static [Self] = &[Self::Obj, Self::Off];

    /// The format that an output file with this extension (without the dot, in any case) should have.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Some(match extension.to_ascii_lowercase().as_str() {
            "edges" | "edgelist" | "el" | "txt" => Self::EdgeList,
            "g6" | "graph6" => Self::Graph6,
            "s6" | "sparse6" => Self::Sparse6,
            "pc" | "plc" => Self::PlanarCode,
            "adj" | "lst" => Self::AdjacencyList,
            "mat" => Self::AdjacencyMatrix,
            "graphml" => Self::Graphml,
            "gml" => Self::Gml,
            "dot" | "gv" => Self::Dot,
            "col" | "dimacs" => Self::Dimacs,
            "mtx" => Self::MatrixMarket,
            "json" => Self::Json,
            _ => return None,
        })
    }
}

/// The extension of a file's name in lower case, before any `.gz`. It is empty if there is none.
pub(crate) fn extension(name: &str) -> String {
    let name = name.to_lowercase();
    name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, extension)| extension).to_owned()
}
