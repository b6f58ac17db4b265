//! The general model: a linear order of the vertices and of one possible crossing per edge.
//!
//! - Source: the appendix of Chaplick, Förster, Hoffmann and Kaufmann, after Bekos, Kaufmann and Zielke.
//! - Precondition: none. It ranges over all embeddings and all three kinds of biarcs.
//! - Size: cubic in n + m.

use super::{Model, Problem};
use crate::arcs::{ArcDiagram, Biarcs, Origin, Shape, Side, SpineItem};
use crate::error::Invalid;
use crate::graph::{EdgeId, VertexId};
use crate::sat::{Formula, Lit, Solver};
use crate::support::ids::{Id, IdVec, id_type, ids};

id_type! {
    /// A vertex, or after them the crossing of an edge.
    struct Item
}

/// An edge as a whole, or one of its halves.
#[derive(Clone, Copy)]
struct Piece {
    edge: EdgeId,
    ends: [Item; 2],
    /// Whether it is drawn above, and whether below. An edge draws either its whole or its halves.
    drawn: [Lit; 2],
}

pub(super) struct OrderModel<'a> {
    problem: &'a Problem,
    /// For each item, whether each earlier-numbered one comes before it.
    follows: IdVec<Item, Vec<Lit>>,
    /// Whether an edge leaves its first end above.
    above: IdVec<EdgeId, Lit>,
    biarcs: IdVec<EdgeId, Lit>,
}

fn item(v: VertexId) -> Item {
    Item::at(v.index())
}

impl<'a> OrderModel<'a> {
    pub fn new(problem: &'a Problem, formula: &mut Formula) -> Self {
        let n = problem.graph.vertex_count();
        let m = problem.graph.edge_count();
        let follows = (0..n + m).map(|i| (0..i).map(|_| formula.variable()).collect()).collect();
        let [above, biarcs] = [(); 2].map(|()| (0..m).map(|_| formula.variable()).collect());
        let model = Self { problem, follows, above, biarcs };
        model.order(formula);
        model.crossings(formula);
        let pieces = model.pieces(formula);
        model.planarity(formula, &pieces);
        if let Some(corners) = problem.outer {
            model.enclose(formula, &pieces, corners);
        }
        model
    }

    fn before(&self, a: Item, b: Item) -> Lit {
        if a < b { self.follows[b][a.get()] } else { !self.follows[a][b.get()] }
    }

    fn crossing(&self, edge: EdgeId) -> Item {
        Item::at(self.problem.graph.vertex_count() + edge.index())
    }

    fn order(&self, formula: &mut Formula) {
        for c in self.follows.ids() {
            for b in ids::<Item>(c.get()) {
                for a in ids(b.get()) {
                    let cycle = [self.before(a, b), self.before(b, c), self.before(c, a)];
                    formula.clause(cycle);
                    formula.clause(cycle.map(|lit| !lit));
                }
            }
        }
        // A half turn keeps every kind and the outer face. Without either, the closed spine can be cut anywhere.
        let free_cut = self.problem.kind == Biarcs::Any && self.problem.outer.is_none();
        let after_first = self.follows.ids().skip(1).take(if free_cut { usize::MAX } else { 1 });
        after_first.for_each(|other| formula.clause([self.before(Item::at(0), other)]));
    }

    fn crossings(&self, formula: &mut Formula) {
        for (e, ends) in self.problem.graph.edges() {
            let [u, v] = ends.map(item);
            let crossing = self.crossing(e);
            let biarc = self.biarcs[e];
            // Unused crossings could be anywhere. They wait at the right end, in the order of their edges.
            ids(crossing.get()).for_each(|earlier| formula.clause([biarc, self.before(earlier, crossing)]));
            for (f, &used) in self.biarcs.entries().filter(|&(f, _)| f > e) {
                formula.clause([biarc, !used, self.before(self.crossing(f), crossing)]);
            }
            for flip in [false, true] {
                let before = |a, b| self.before(a, b).negated_if(flip);
                if self.problem.kind != Biarcs::Any {
                    formula.clause([!biarc, !before(u, crossing), before(crossing, v)]);
                }
                if self.problem.kind == Biarcs::DownUp {
                    formula.clause([!biarc, !before(u, v), !self.above[e].negated_if(flip)]);
                }
            }
        }
    }

    fn pieces(&self, formula: &mut Formula) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for (edge, ends) in self.problem.graph.edges() {
            let [u, v] = ends.map(item);
            let crossing = self.crossing(edge);
            let biarc = self.biarcs[edge];
            let sides = [self.above[edge], !self.above[edge]];
            let [whole, [up, down]] = [!biarc, biarc].map(|used| sides.map(|side| formula.and(used, side)));
            let parts = [([u, v], whole), ([u, crossing], [up, down]), ([crossing, v], [down, up])];
            pieces.extend(parts.map(|(ends, drawn)| Piece { edge, ends, drawn }));
        }
        pieces
    }

    fn planarity(&self, formula: &mut Formula, pieces: &[Piece]) {
        for (i, first) in pieces.iter().enumerate() {
            for second in
                pieces[..i].iter().filter(|other| !other.ends.iter().any(|end| first.ends.contains(end)))
            {
                let [a, b] = first.ends;
                let [c, d] = second.ends;
                let same_side = formula.variable();
                (0..2).for_each(|side| formula.clause([same_side, !first.drawn[side], !second.drawn[side]]));
                for [p, q, r, s] in [[a, c, b, d], [a, d, b, c], [b, c, a, d], [b, d, a, c]] {
                    let interleaved = [self.before(p, q), self.before(q, r), self.before(r, s)];
                    formula.clause(interleaved.into_iter().chain([!same_side]));
                    formula.clause(interleaved.map(|lit| !lit).into_iter().chain([!same_side]));
                }
            }
        }
    }

    /// Every other vertex is inside the triangle: an odd number of the triangle's pieces pass above it.
    fn enclose(&self, formula: &mut Formula, pieces: &[Piece], corners: [VertexId; 3]) {
        let graph = &self.problem.graph;
        for w in graph.vertices().filter(|w| !corners.contains(w)).map(item) {
            let mut inside = Lit::FALSE;
            for piece in
                pieces.iter().filter(|piece| graph.ends(piece.edge).iter().all(|v| corners.contains(v)))
            {
                let spans = formula.xor(self.before(piece.ends[0], w), self.before(piece.ends[1], w));
                let passes_above = formula.and(spans, piece.drawn[0]);
                inside = formula.xor(inside, passes_above);
            }
            formula.clause([inside]);
        }
    }
}

impl Model for OrderModel<'_> {
    fn biarcs(&self) -> &[Lit] {
        &self.biarcs
    }

    fn diagram(&self, solution: &Solver) -> Result<ArcDiagram, Invalid> {
        let graph = &self.problem.graph;
        let is_biarc = |e: EdgeId| solution.holds(self.biarcs[e]);
        let precedes = |a: Item, b: Item| a != b && solution.holds(self.before(a, b));
        let crossings =
            self.biarcs.ids().filter(|&e| is_biarc(e)).map(|e| (self.crossing(e), SpineItem::Crossing(e)));
        let mut items: Vec<_> =
            graph.vertices().map(|v| (item(v), SpineItem::Vertex(v))).chain(crossings).collect();
        items.sort_by_cached_key(|&(b, _)| self.follows.ids().filter(|&a| precedes(a, b)).count());
        let shape = |(e, [u, v]): (EdgeId, [VertexId; 2])| {
            let first_side = Side::Below.flipped_if(solution.holds(self.above[e]));
            Shape::leaving(first_side.flipped_if(is_biarc(e) && precedes(item(v), item(u))), is_biarc(e))
        };
        let spine = items.into_iter().map(|(_, item)| item).collect();
        ArcDiagram::new(graph, Origin::Exact, spine, graph.edges().map(shape).collect())
    }
}
