//! Triangulations as lists of faces: stacking and flipping.

use fastrand::Rng;
use foldhash::{HashMap, HashSet};

use super::Edges;
use crate::support::random::Random;

/// Part of the definition of the family `flipped`: another value would change every seeded graph.
const FLIPS_PER_VERTEX: usize = 20;

/// The faces of a triangulation of the sphere, all walked the same way round.
pub(super) struct Triangles(Vec<[u32; 3]>);

impl Triangles {
    fn triangle() -> Self {
        Self(vec![[0, 1, 2], [2, 1, 0]])
    }

    pub fn bipyramid() -> Self {
        Self::triangle().kleetope()
    }

    pub fn stacked(n: u32, rng: &mut Rng) -> Self {
        let mut triangles = Self::triangle();
        (3..n).for_each(|_| triangles.stack(rng.below(triangles.0.len())));
        triangles
    }

    pub fn kleetope(mut self) -> Self {
        (0..self.0.len()).for_each(|face| self.stack(face));
        self
    }

    /// By Euler's formula.
    fn vertex_count(&self) -> usize {
        self.0.len() / 2 + 2
    }

    /// Puts a new vertex into a face.
    fn stack(&mut self, face: usize) {
        let [a, b, c] = self.0[face];
        let v = self.vertex_count() as u32;
        self.0[face] = [a, b, v];
        self.0.extend([[b, c, v], [c, a, v]]);
    }

    /// Tries to flip random edges, and skips the flips that would repeat an edge.
    pub fn flipped(mut self, rng: &mut Rng) -> Self {
        // Side 3f + i of face f leaves its corner i.
        let side_of: HashMap<(u32, u32), u32> = self.sides().zip(0..).collect();
        let mut twin: Vec<u32> = self.sides().map(|(u, v)| side_of[&(v, u)]).collect();
        drop(side_of);
        let mut present: HashSet<(u32, u32)> = self.edges().into_iter().collect();
        let attempts = FLIPS_PER_VERTEX * self.vertex_count();
        let corners = self.0.as_flattened_mut();
        let before = |side: usize| side - side % 3 + (side + 2) % 3;
        for _ in 0..attempts {
            let side = rng.below(corners.len());
            let other = twin[side] as usize;
            let [a, b, c, d] = [side, other, before(side), before(other)].map(|side| corners[side]);
            if !present.insert((c.min(d), c.max(d))) {
                continue;
            }
            present.remove(&(a.min(b), a.max(b)));
            // The faces abc and bad become dbc and cad. Two outer sides change face, and the rest is the new edge.
            (corners[side], corners[other]) = (d, c);
            let outside = [before(other), before(side)].map(|side| twin[side] as usize);
            for (x, y) in [(side, outside[0]), (other, outside[1]), (before(side), before(other))] {
                (twin[x], twin[y]) = (y as u32, x as u32);
            }
        }
        self
    }

    fn sides(&self) -> impl Iterator<Item = (u32, u32)> {
        self.0.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)])
    }

    pub fn edges(&self) -> Edges {
        self.sides().filter(|(u, v)| u < v).collect()
    }
}
