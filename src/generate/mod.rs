//! Families of planar graphs, and [all triangulations](triangulations) of a size.
//!
//! ```
//! use onebend::generate::{Family, generate};
//!
//! let graph = generate(Family::Delaunay, Some(100), 7)?;
//! assert_eq!((graph.vertex_count(), graph.edge_count()), (100, 294));
//! # Ok::<(), onebend::Error>(())
//! ```

mod delaunay;
mod exhaustive;
mod regular;
mod shard;
mod triangles;

pub use exhaustive::{Triangulations, triangulation_count, triangulations};
use fastrand::Rng;
pub use shard::Shard;

use crate::error::Error;
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::planar::Embedding;
use crate::planar::mesh::Mesh;
use crate::support::ids::Id;
use crate::support::names::named_enum;
use crate::support::random::Random;
use triangles::Triangles;

named_enum! {
    /// A planar graph, or a family of them with a size and perhaps a seed.
    pub enum Family {
        /// K4.
        Tetrahedron = "tetrahedron",
        /// 8 vertices, bipartite.
        Cube = "cube",
        /// 6 vertices, a triangulation.
        Octahedron = "octahedron",
        /// 20 vertices, cubic.
        Dodecahedron = "dodecahedron",
        /// 12 vertices, a triangulation.
        Icosahedron = "icosahedron",
        /// The smallest triangulation that needs a biarc: 11 vertices.
        GoldnerHarary = "goldner-harary",
        /// A path.
        Path = "path",
        /// A cycle.
        Cycle = "cycle",
        /// One vertex joined to all others.
        Star = "star",
        /// A cycle and a hub.
        Wheel = "wheel",
        /// A square grid; the last row may be short.
        Grid = "grid",
        /// Concentric triangles, triangulated. The size is rounded down to a multiple of 3.
        NestedTriangles = "nested-triangles",
        /// Disjoint copies of K4. The size is rounded down to a multiple of 4.
        Tetrahedra = "tetrahedra",
        /// Seeded: each vertex hangs from a random earlier one.
        Tree = "tree",
        /// Seeded: the Delaunay triangulation of uniform points on a sphere.
        Delaunay = "delaunay",
        /// Seeded: a stacked triangulation after 20n attempts to flip a random edge.
        Flipped = "flipped",
        /// Seeded: each vertex goes into a random face.
        Stacked = "stacked",
        /// Seeded: a flipped triangulation with a vertex in every face. The size is rounded down to 3k − 4.
        Kleetope = "kleetope",
    }
}

type Edges = Vec<(u32, u32)>;

/// How a family is made.
enum Recipe {
    Fixed(fn() -> Edges),
    /// With the smallest size.
    Sized(usize, fn(u32) -> Edges),
    Seeded(usize, fn(u32, &mut Rng) -> Edges),
}

impl Family {
    fn recipe(self) -> Recipe {
        use Recipe::{Fixed, Seeded, Sized};
        match self {
            Self::Tetrahedron => Fixed(|| regular::tetrahedra(4)),
            Self::Cube => Fixed(|| regular::generalised_petersen(4, 1)),
            Self::Octahedron => Fixed(|| regular::nested_triangles(6)),
            Self::Dodecahedron => Fixed(|| regular::generalised_petersen(10, 2)),
            Self::Icosahedron => Fixed(regular::icosahedron),
            Self::GoldnerHarary => Fixed(|| Triangles::bipyramid().kleetope().edges()),
            Self::Path => Sized(1, |n| (1..n).map(|v| (v - 1, v)).collect()),
            Self::Cycle => Sized(3, |n| regular::cycle(0, n).collect()),
            Self::Star => Sized(1, |n| (1..n).map(|v| (0, v)).collect()),
            Self::Wheel => Sized(4, |n| (1..n).map(|v| (0, v)).chain(regular::cycle(1, n - 1)).collect()),
            Self::Grid => Sized(1, regular::grid),
            Self::NestedTriangles => Sized(3, regular::nested_triangles),
            Self::Tetrahedra => Sized(4, regular::tetrahedra),
            Self::Tree => Seeded(1, |n, rng| (1..n).map(|v| (rng.u32(..v), v)).collect()),
            Self::Delaunay => Seeded(4, delaunay::on_sphere),
            Self::Flipped => Seeded(4, |n, rng| Triangles::stacked(n, rng).flipped(rng).edges()),
            Self::Stacked => Seeded(4, |n, rng| Triangles::stacked(n, rng).edges()),
            Self::Kleetope => {
                Seeded(8, |n, rng| Triangles::stacked((n + 4) / 3, rng).flipped(rng).kleetope().edges())
            }
        }
    }
}

/// A graph of the family. Named graphs take no size, and only seeded families use the seed; their vertices and
/// edges come in random order.
///
/// ```
/// use onebend::generate::{Family, generate};
///
/// assert_eq!(generate(Family::Cube, None, 0)?.edge_count(), 12);
/// assert_eq!(generate(Family::Tree, Some(50), 7)?.edge_count(), 49);
/// # Ok::<(), onebend::Error>(())
/// ```
///
/// # Errors
/// If the size is missing, needless, too small for the family or past [`Graph::MAX_VERTICES`].
pub fn generate(family: Family, vertices: Option<usize>, seed: u64) -> Result<Graph, Error> {
    let size = |least: usize| match vertices {
        Some(n) if n >= least => GraphBuilder::numbered(n, 0).map(|_| n as u32),
        _ => Err(Error::Usage(format!("{family} needs a number of vertices, at least {least}"))),
    };
    let count = |edges: &Edges| edges.iter().map(|&(u, v)| u.max(v) + 1).max().unwrap_or(1);
    let edges = match family.recipe() {
        Recipe::Fixed(_) if vertices.is_some() => {
            return Err(Error::Usage(format!("{family} takes no size")));
        }
        Recipe::Fixed(make) => make(),
        Recipe::Sized(least, make) => make(size(least)?),
        Recipe::Seeded(least, make) => {
            let mut rng = Rng::with_seed(seed);
            let mut edges = make(size(least)?, &mut rng);
            let mut name: Vec<u32> = (0..count(&edges)).collect();
            rng.permute(&mut name);
            rng.permute(&mut edges);
            edges.into_iter().map(|(u, v)| (name[u as usize], name[v as usize])).collect()
        }
    };
    Graph::from_edges(count(&edges) as usize, edges)
}

/// The graph with a new vertex in each face of its embedding, joined to the face's vertices.
/// Vertices are labelled by number: the old ones first, in their order.
///
/// # Errors
/// If the graph is not planar, or the result would be past a limit.
pub fn kleetope(graph: &Graph) -> Result<Graph, Error> {
    let mesh = Mesh::new(&Embedding::new(graph)?.map);
    let n = graph.vertex_count();
    let faces = mesh.faces();
    let mut builder = GraphBuilder::numbered(n + faces.first.len(), 0)?;
    graph.edges().try_for_each(|(_, [u, v])| builder.edge(u, v))?;
    for (face, &first) in faces.first.entries() {
        mesh.walk(first)
            .try_for_each(|h| builder.edge(mesh.vertex[mesh.head(h)], VertexId::at(n + face.get())))?;
    }
    Ok(builder.build())
}

#[cfg(test)]
mod tests;
