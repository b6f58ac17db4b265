//! The arc diagram and its linear-time check.

use super::nesting::{Span, find_crossing};
use super::{Biarcs, Origin, ProofScope};
use crate::error::{Invalid, require};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::support::buckets::clustered;
use crate::support::ids::IdVec;
use crate::support::names::named_enum;
use crate::support::parallel;

/// A side of the spine, or of a point set's axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// Positive y.
    Above,
    /// Negative y.
    Below,
}

impl Side {
    pub(crate) fn opposite(self) -> Self {
        self.flipped_if(true)
    }

    #[inline]
    pub(crate) fn flipped_if(self, flip: bool) -> Self {
        if (self == Self::Above) != flip { Self::Above } else { Self::Below }
    }
}

/// What stands at one position of the spine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SpineItem {
    /// A vertex.
    Vertex(VertexId),
    /// The point where a biarc crosses the spine.
    Crossing(EdgeId),
}

named_enum! {
    /// How an edge runs, read from its left end.
    pub enum Shape {
        /// A mountain: one arc above the spine.
        Above = "above",
        /// A pocket: one arc below the spine.
        Below = "below",
        /// A biarc that leaves below and arrives above.
        DownUp = "down-up",
        /// A biarc that leaves above and arrives below.
        UpDown = "up-down",
    }
}

impl Shape {
    /// Whether the edge crosses the spine.
    pub fn is_biarc(self) -> bool {
        matches!(self, Self::DownUp | Self::UpDown)
    }

    /// The shape that leaves its left end on `side`.
    pub(crate) fn leaving(side: Side, biarc: bool) -> Self {
        match (side, biarc) {
            (Side::Above, false) => Self::Above,
            (Side::Below, false) => Self::Below,
            (Side::Above, true) => Self::UpDown,
            (Side::Below, true) => Self::DownUp,
        }
    }

    /// The side on which the edge leaves its left end.
    #[inline]
    pub(crate) fn first_side(self) -> Side {
        if matches!(self, Self::Above | Self::UpDown) { Side::Above } else { Side::Below }
    }
}

/// An edge with its span, in 12 bytes where the pair takes 16. These are the largest array of a drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct ProperArc {
    /// Twice the edge's number, plus 1 for a pocket.
    edge_and_side: u32,
    ends: [u32; 2],
}

impl ProperArc {
    #[inline]
    fn new(edge: EdgeId, side: Side, ends: [u32; 2]) -> Self {
        Self { edge_and_side: 2 * edge.index() as u32 + u32::from(side == Side::Below), ends }
    }

    #[inline]
    fn unpack(&self) -> (EdgeId, Span) {
        let [left, right] = self.ends;
        let side = Side::Above.flipped_if(self.edge_and_side % 2 == 1);
        (EdgeId::new(self.edge_and_side / 2), Span { left, right, side })
    }
}

/// A crossing-free arc diagram: vertices on a line, the *spine*, and each edge as one or two half-circles.
///
/// Every value of this type has passed the check of [`ArcDiagram::new`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ArcDiagram {
    graph: Graph,
    origin: Origin,
    spine: Vec<SpineItem>,
    shapes: IdVec<EdgeId, Shape>,
    /// The edges that are no biarcs, roughly from left to right.
    proper_arcs: Vec<ProperArc>,
    /// Two for each biarc, in the order of the crossings.
    halves: Vec<(EdgeId, Span)>,
    kind: Biarcs,
    lower_bound: Option<usize>,
    proof_scope: Option<ProofScope>,
}

impl ArcDiagram {
    /// Checks a diagram in linear time. `shapes` has one entry per edge.
    ///
    /// ```
    /// use onebend::{ArcDiagram, Graph, Origin, Shape, SpineItem};
    ///
    /// let graph = Graph::from_edges(4, [(0, 2), (1, 3)])?;
    /// let spine: Vec<_> = graph.vertices().map(SpineItem::Vertex).collect();
    /// let with = |shapes: [Shape; 2]| ArcDiagram::new(&graph, Origin::Exact, spine.clone(), shapes.into());
    /// assert!(with([Shape::Above, Shape::Below]).is_ok());
    /// assert!(with([Shape::Above, Shape::Above]).is_err(), "the two arcs cross");
    /// # Ok::<(), onebend::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the spine does not hold exactly the vertices and the biarcs' crossings, if two arcs cross, or if the
    /// diagram breaks the promise of `origin`.
    pub fn new(
        graph: &Graph,
        origin: Origin,
        spine: Vec<SpineItem>,
        shapes: Vec<Shape>,
    ) -> Result<Self, Invalid> {
        let n = graph.vertex_count();
        let m = graph.edge_count();
        require!(shapes.len() == m, "there are {} arcs for {m} edges", shapes.len());
        let shapes: IdVec<EdgeId, Shape> = shapes.into();
        let biarcs = shapes.iter().filter(|shape| shape.is_biarc()).count();
        let items = spine.len();
        require!(items == n + biarcs, "the spine has {items} items for {n} vertices and {biarcs} biarcs");

        let ends = end_positions(graph, &spine)?;
        let proper = shapes.entries().zip(ends.iter()).filter(|((_, shape), _)| !shape.is_biarc());
        let arcs = proper.map(|((e, shape), &ends)| ProperArc::new(e, shape.first_side(), ends));
        let (proper_arcs, halves) = parallel::join(
            m,
            || clustered(items, arcs, |arc| arc.ends[1] as usize),
            || halves(graph, &spine, &shapes, &ends),
        );
        let (halves, kind) = halves?;
        drop(ends);

        let diagram = Self {
            graph: graph.clone(),
            origin,
            spine,
            shapes,
            proper_arcs,
            halves,
            kind,
            lower_bound: None,
            proof_scope: None,
        };
        if let Some(spans) = find_crossing(items, diagram.pieces().map(|(_, span)| span)) {
            let [e, f] = spans.map(|span| span.owner(diagram.pieces()));
            let reason = format!("the arcs of {} and {} cross", graph.edge_name(e), graph.edge_name(f));
            return Err(Invalid::blaming(reason, &[e, f]));
        }
        require!(kind <= origin.kind(), "the biarcs of a {origin} diagram must be {}", origin.kind());
        let bound = origin.biarc_bound(n).unwrap_or(m);
        require!(biarcs <= bound, "there are {biarcs} biarcs, but {origin} promises at most {bound}");
        Ok(diagram)
    }

    /// Records what the exact method proved.
    pub(crate) fn with_lower_bound(self, bound: usize) -> Result<Self, Invalid> {
        require!(
            bound <= self.biarcs(),
            "the lower bound {bound} is above the {} biarcs drawn",
            self.biarcs()
        );
        Ok(Self { lower_bound: Some(bound), ..self })
    }

    /// Records which diagrams the lower bound speaks of. This one must be among them.
    pub(crate) fn with_proof_scope(self, scope: ProofScope) -> Result<Self, Invalid> {
        require!(self.lower_bound.is_some(), "there is no lower bound that was proved");
        require!(
            self.kind <= scope.biarcs,
            "the lower bound is for {} biarcs, which these are not",
            scope.biarcs
        );
        if let Some(corners @ [a, b, c]) = scope.outer {
            require!(
                a != b && b != c && a != c && self.exposes(&corners),
                "the lower bound is for an outer face that the diagram does not have"
            );
        }
        Ok(Self { proof_scope: Some(scope), ..self })
    }

    /// The graph that is drawn.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The construction that the diagram started from.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// The vertices and crossings from left to right.
    ///
    /// ```
    /// use onebend::SpineItem;
    /// use onebend::generate::{Family, generate};
    ///
    /// let diagram = onebend::arcs(&generate(Family::GoldnerHarary, None, 0)?, &Default::default())?;
    /// for item in diagram.spine() {
    ///     match *item {
    ///         SpineItem::Vertex(v) => println!("vertex {}", diagram.graph().label(v)),
    ///         SpineItem::Crossing(e) => assert!(diagram.shapes()[e.index()].is_biarc()),
    ///     }
    /// }
    /// assert_eq!(diagram.spine().len(), 11 + 1);
    /// # Ok::<(), onebend::Error>(())
    /// ```
    pub fn spine(&self) -> &[SpineItem] {
        &self.spine
    }

    /// The shape of each edge, by [`EdgeId::index`].
    pub fn shapes(&self) -> &[Shape] {
        &self.shapes
    }

    /// The number of edges that cross the spine.
    pub fn biarcs(&self) -> usize {
        self.halves.len() / 2
    }

    /// The narrowest kind that all the biarcs belong to.
    pub fn kind(&self) -> Biarcs {
        self.kind
    }

    /// From the exact method: no diagram of the kind and outer face asked for has fewer biarcs than this.
    pub fn lower_bound(&self) -> Option<usize> {
        self.lower_bound
    }

    /// The kind and outer face that [`ArcDiagram::lower_bound`] holds for. A saved document may leave them out.
    pub fn proof_scope(&self) -> Option<ProofScope> {
        self.proof_scope
    }

    /// Whether the exact method proved that the number of biarcs is the minimum.
    pub fn is_optimal(&self) -> bool {
        self.lower_bound == Some(self.biarcs())
    }

    /// The half-circles of the edges that are no biarcs, between spine positions.
    pub(crate) fn proper_arcs(&self) -> impl Iterator<Item = (EdgeId, Span)> + Clone {
        self.proper_arcs.iter().map(ProperArc::unpack)
    }

    /// The same for two threads.
    pub(crate) fn proper_arcs_in_halves(&self) -> [impl Iterator<Item = (EdgeId, Span)> + Send; 2] {
        let (front, back) = self.proper_arcs.split_at(self.proper_arcs.len() / 2);
        [front, back].map(|half| half.iter().map(ProperArc::unpack))
    }

    /// Each biarc's half-circles: from the left end to the crossing, then from there to the right end.
    pub(crate) fn halves(&self) -> impl Iterator<Item = (EdgeId, Span)> + Clone {
        self.halves.iter().copied()
    }

    /// Every half-circle.
    pub(crate) fn pieces(&self) -> impl Iterator<Item = (EdgeId, Span)> + Clone {
        self.proper_arcs().chain(self.halves())
    }
}

/// The positions of each edge's left and right end, if the spine has every vertex once.
fn end_positions(graph: &Graph, spine: &[SpineItem]) -> Result<IdVec<EdgeId, [u32; 2]>, Invalid> {
    let n = graph.vertex_count();
    let mut position: IdVec<VertexId, u32> = IdVec::filled(u32::MAX, n);
    for (here, &item) in (0..).zip(spine) {
        let SpineItem::Vertex(v) = item else { continue };
        require!(v.index() < n, "the spine names vertex {}, which does not exist", v.index());
        require!(position[v] == u32::MAX, "vertex {} is twice on the spine", graph.label(v));
        position[v] = here;
    }
    if let Some(v) = graph.vertices().find(|&v| position[v] == u32::MAX) {
        return Err(Invalid::new(format!("vertex {} is not on the spine", graph.label(v))));
    }
    let edges = graph.edge_list();
    let ends = |e: usize| {
        let [a, b] = edges[e].map(|v| position[v]);
        [a.min(b), a.max(b)]
    };
    Ok(parallel::pairs(edges.len(), ends).into())
}

/// The two halves at each crossing and the kind of the biarcs, if only biarcs cross the spine, and each once.
fn halves(
    graph: &Graph,
    spine: &[SpineItem],
    shapes: &IdVec<EdgeId, Shape>,
    ends: &IdVec<EdgeId, [u32; 2]>,
) -> Result<(Vec<(EdgeId, Span)>, Biarcs), Invalid> {
    let mut halves = Vec::with_capacity(2 * (spine.len() - graph.vertex_count()));
    let mut kind = Biarcs::DownUp;
    let mut crossed: IdVec<EdgeId, bool> = IdVec::filled(false, shapes.len());
    for (here, &item) in (0..).zip(spine) {
        let SpineItem::Crossing(e) = item else { continue };
        require!(e.index() < shapes.len(), "the spine names edge {}, which does not exist", e.index());
        if !shapes[e].is_biarc() || std::mem::replace(&mut crossed[e], true) {
            let reason = format!("edge {} crosses the spine too often", graph.edge_name(e));
            return Err(Invalid::blaming(reason, &[e]));
        }
        let [left, right] = ends[e];
        let side = shapes[e].first_side();
        let half = |end: u32, side| (e, Span { left: end.min(here), right: end.max(here), side });
        halves.extend([half(left, side), half(right, side.opposite())]);
        kind = kind.max(match side {
            _ if here < left || right < here => Biarcs::Any,
            Side::Above => Biarcs::Monotone,
            Side::Below => Biarcs::DownUp,
        });
    }
    Ok((halves, kind))
}
