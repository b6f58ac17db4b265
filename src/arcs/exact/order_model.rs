//! The general model: a linear order of the vertices and of one extra point per edge.
//!
//! - Source: the appendix of Chaplick, Förster, Hoffmann and Kaufmann, after Bekos, Kaufmann and Zielke.
//! - Precondition: none. It ranges over all embeddings and all three kinds of biarcs.
//! - Size: cubic in n + m.
//!
//! Here every edge has two halves, each on a side of its own. Halves on the same side merge into a proper arc,
//! since whatever separates the edge's ends also separates one of them from the point between.

use super::formula::{Formula, Lit};
use super::solver::Solver;
use super::{Model, Problem};
use crate::arcs::{ArcDiagram, Biarcs, Origin, Shape, Side, SpineItem};
use crate::error::Invalid;
use crate::graph::{EdgeId, VertexId};
use crate::ids::{Id, IdVec, id_type, ids};

id_type! {
    /// A vertex, or after them the extra point of an edge.
    struct Item
}

pub(super) struct OrderModel<'a> {
    problem: &'a Problem,
    /// For each item, whether each earlier-numbered one comes before it.
    follows: IdVec<Item, Vec<Lit>>,
    /// Whether the halves at an edge's first and second end are above.
    above: IdVec<EdgeId, [Lit; 2]>,
    biarcs: Vec<Lit>,
}

fn item(v: VertexId) -> Item {
    Item::at(v.index())
}

impl<'a> OrderModel<'a> {
    pub fn new(problem: &'a Problem, formula: &mut Formula) -> Self {
        let (n, m) = (problem.graph.vertex_count(), problem.graph.edge_count());
        let follows = (0..n + m).map(|i| (0..i).map(|_| formula.variable()).collect()).collect();
        let above: IdVec<EdgeId, _> = (0..m).map(|_| [formula.variable(), formula.variable()]).collect();
        let biarcs = above.iter().map(|&[first, second]| formula.xor(first, second)).collect();
        let model = Self { problem, follows, above, biarcs };
        model.order(formula);
        model.shapes(formula);
        model.planarity(formula);
        if let Some(corners) = problem.outer {
            model.enclose(formula, corners);
        }
        model
    }

    fn before(&self, a: Item, b: Item) -> Lit {
        if a < b { self.follows[b][a.get()] } else { !self.follows[a][b.get()] }
    }

    fn middle(&self, edge: EdgeId) -> Item {
        Item::at(self.problem.graph.vertex_count() + edge.index())
    }

    /// Each half: its edge, its vertex, its other end, and whether it is above.
    fn halves(&self) -> impl Iterator<Item = (EdgeId, Item, Item, Lit)> {
        let edges = self.problem.graph.edges();
        edges.flat_map(|(e, ends)| [0, 1].map(|i| (e, item(ends[i]), self.middle(e), self.above[e][i])))
    }

    fn order(&self, formula: &mut Formula) {
        for c in self.follows.ids() {
            for b in ids(c.get()) {
                for a in ids::<Item>(Item::get(b)) {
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

    fn shapes(&self, formula: &mut Formula) {
        for (e, ends) in self.problem.graph.edges() {
            let ([u, v], middle, biarc) = (ends.map(item), self.middle(e), self.biarcs[e.index()]);
            for flip in [false, true] {
                let before = |a, b| self.before(a, b).negated_if(flip);
                // The extra point of a proper arc could be in many places. It stays beside the first end.
                for w in self.problem.graph.vertices().map(item).filter(|&w| w != u) {
                    formula.clause([biarc, !before(u, w), !before(w, middle)]);
                }
                if self.problem.kind != Biarcs::Any {
                    formula.clause([!before(u, middle), before(middle, v)]);
                }
                if self.problem.kind == Biarcs::DownUp {
                    formula.clause([!biarc, !before(u, v), !self.above[e][0].negated_if(flip)]);
                }
            }
        }
    }

    fn planarity(&self, formula: &mut Formula) {
        let halves: Vec<_> = self.halves().collect();
        for (i, &(e, a, b, first_above)) in halves.iter().enumerate() {
            for &(_, c, d, second_above) in halves[..i].iter().filter(|&&(f, c, ..)| f != e && c != a) {
                let same_side = formula.variable();
                formula.clause([same_side, first_above, second_above]);
                formula.clause([same_side, !first_above, !second_above]);
                for [p, q, r, s] in [[a, c, b, d], [a, d, b, c], [b, c, a, d], [b, d, a, c]] {
                    let interleaved = [self.before(p, q), self.before(q, r), self.before(r, s)];
                    formula.clause(interleaved.into_iter().chain([!same_side]));
                    formula.clause(interleaved.map(|lit| !lit).into_iter().chain([!same_side]));
                }
            }
        }
    }

    /// Every other vertex is inside the triangle: an odd number of the triangle's halves pass above it.
    fn enclose(&self, formula: &mut Formula, corners: [VertexId; 3]) {
        let graph = &self.problem.graph;
        for w in graph.vertices().filter(|w| !corners.contains(w)).map(item) {
            let mut inside = Lit::FALSE;
            for (_, a, b, above) in
                self.halves().filter(|&(e, ..)| graph.ends(e).iter().all(|v| corners.contains(v)))
            {
                let spans = formula.xor(self.before(a, w), self.before(b, w));
                let passes_above = formula.and(spans, above);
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
        let is_biarc = |e: EdgeId| solution.holds(self.biarcs[e.index()]);
        let crossings = graph
            .edges()
            .filter(|&(e, _)| is_biarc(e))
            .map(|(e, _)| (self.middle(e), SpineItem::Crossing(e)));
        let mut items: Vec<_> =
            graph.vertices().map(|v| (item(v), SpineItem::Vertex(v))).chain(crossings).collect();
        items.sort_by_cached_key(|&(b, _)| {
            self.follows.ids().filter(|&a| a != b && solution.holds(self.before(a, b))).count()
        });
        let shape = |(e, [u, v]): (EdgeId, [VertexId; 2])| {
            let left_end = usize::from(solution.holds(self.before(item(v), item(u))));
            Shape::leaving(Side::Below.flipped_if(solution.holds(self.above[e][left_end])), is_biarc(e))
        };
        let spine = items.into_iter().map(|(_, item)| item).collect();
        ArcDiagram::new(graph, Origin::Exact, spine, graph.edges().map(shape).collect())
    }
}
