//! Completes a plane graph to a simple triangulation, or a bipartite one to a simple quadrangulation.
//!
//! - Source: the marking scheme for triangles is Hagerup and Uhrig's.
//! - Precondition: a simple plane graph with at least three nodes.
//! - Result: triangulating adds edges only. Quadrangulating adds nodes too, fewer than three per edge.
//! - Time: linear.

use super::map::{HalfEdge, Node};
use super::mesh::Mesh;
use crate::support::ids::{Id, IdVec};

/// Chains the components together at the first corners of their `roots`.
pub(crate) fn connect(mesh: &mut Mesh, roots: &[Node]) {
    for pair in roots.windows(2) {
        mesh.add_edge(mesh.corner_at(pair[0]), mesh.corner_at(pair[1]));
    }
}

/// Makes every face of a connected mesh a simple cycle.
///
/// Where a face meets a node again, the neighbours on both sides of that corner lie in different blocks.
/// `bridge` is given the half-edges that leave them on the face, and must cut the corner off.
fn make_faces_simple(mesh: &mut Mesh, bridge: impl Fn(&mut Mesh, HalfEdge, HalfEdge)) {
    let mut last_face: IdVec<Node, HalfEdge> = IdVec::filled(HalfEdge::NONE, mesh.vertex.len());
    let mut walk = Vec::new();
    for &start in mesh.faces().first.iter() {
        walk.clear();
        walk.extend(mesh.walk(start));
        for &h in &walk {
            if std::mem::replace(&mut last_face[mesh.tail(h)], start) == start {
                bridge(mesh, mesh.previous(h), mesh.next(h));
            }
        }
    }
}

/// Triangulates a connected mesh. Nodes earlier in `order` get more of the new edges.
pub(crate) fn triangulate(mesh: &mut Mesh, order: impl Iterator<Item = Node>) {
    make_faces_simple(mesh, |mesh, from, to| {
        mesh.add_edge(mesh.corner(from), mesh.corner(to));
    });
    let mut adjacent_to: IdVec<Node, Node> = IdVec::filled(Node::NONE, mesh.vertex.len());
    let mut leaving = Vec::new();
    for v in order {
        leaving.clear();
        leaving.extend(mesh.around(v));
        // With the neighbours marked, a chord that would double an edge is seen in constant time.
        leaving.iter().for_each(|&h| adjacent_to[mesh.head(h)] = v);
        for &(mut first) in &leaving {
            loop {
                let second = mesh.next(first);
                let third = mesh.next(second);
                if mesh.head(third) == v {
                    break;
                }
                if std::mem::replace(&mut adjacent_to[mesh.head(second)], v) == v {
                    // That edge runs outside the face, so it keeps the nodes before and after its end apart.
                    mesh.add_edge(mesh.corner(second), mesh.corner(mesh.next(third)));
                } else {
                    first = mesh.add_edge(mesh.corner(first), mesh.corner(third));
                }
            }
        }
    }
}

/// Turns every face of a connected bipartite mesh into quadrangles.
pub(crate) fn quadrangulate(mesh: &mut Mesh) {
    make_faces_simple(mesh, |mesh, from, to| add_hub(mesh, &[from, to]));
    let mut corners = Vec::new();
    for &start in mesh.faces().first.iter() {
        corners.clear();
        corners.extend(mesh.walk(start).step_by(2));
        if corners.len() > 2 {
            add_hub(mesh, &corners);
        }
    }
}

/// Adds a node inside a face, joined to the tails of `corners`, which are in the order of the face.
fn add_hub(mesh: &mut Mesh, corners: &[HalfEdge]) {
    let hub = mesh.add_node();
    for &h in corners {
        // The rest of the face passes the hub just before the spoke that was added last.
        let spoke = mesh.add_edge(mesh.corner(h), mesh.corner_at(hub));
        mesh.first[hub] = mesh.twin(spoke);
    }
}
