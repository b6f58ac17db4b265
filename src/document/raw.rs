//! A document as the file states it, and the checks of its stated figures.

use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use serde::Deserialize;
use serde::de::{self, Deserializer, Visitor};
use serde_json::Value;

use super::saved::{AnyDocument, CUSTOM_FORMAT, CUSTOM_KIND, Document, FORMAT, MAX_COORDINATES};
use crate::arcs::{ArcDiagram, Biarcs, Origin, ProofScope, Shape, SpineItem};
use crate::custom::{CustomDrawing, Number, Points};
use crate::error::{Error, Invalid, require};
use crate::graph::{EdgeId, Graph, GraphBuilder, VertexId};
use crate::points::{Drawing, Placed, PointIndex, PointSet, SetKind};
use crate::text::{Fault, check_limit, fail, quote};

/// A well-formed document: every key is there, with a value of its type.
pub(crate) struct Raw {
    pub(super) vertices: Vec<String>,
    pub(super) edges: Vec<[u32; 2]>,
    /// Missing exactly if the drawing is on the user's own points.
    pub(super) diagram: Option<RawDiagram>,
    pub(super) drawing: Option<(StatedSet, RawDrawing)>,
}

#[derive(Deserialize)]
#[serde(expecting = "a diagram")]
pub(super) struct RawDiagram {
    method: Named<Origin>,
    biarcs: usize,
    lower_bound: Option<usize>,
    optimal: Option<bool>,
    proved_for: Option<RawScope>,
    spine: Vec<RawItem>,
    arcs: Vec<Named<Shape>>,
}

#[derive(Deserialize)]
#[serde(expecting = "the kind of biarcs and the outer face")]
struct RawScope {
    biarcs: Biarcs,
    outer: Option<[u32; 3]>,
}

#[derive(Deserialize)]
#[serde(expecting = "a spine item")]
struct RawItem {
    vertex: Option<u32>,
    crossing: Option<u32>,
}

/// The drawing of either version, since `"format"` may come after it.
#[derive(Deserialize)]
#[serde(expecting = "a drawing")]
pub(super) struct RawDrawing {
    point_set: RawSet,
    prefix: Option<usize>,
    vertex_points: Vec<u32>,
    bend_points: Vec<Option<u32>>,
    coordinates: Option<Vec<[String; 2]>>,
}

#[derive(Deserialize)]
#[serde(expecting = "a point set")]
struct RawSet {
    kind: String,
    n: Option<usize>,
    size: Option<usize>,
    /// Of any type, since `onebend/1` ignores the key.
    points: Option<Value>,
}

/// The set of a drawing, with the keys that its version demands.
pub(super) enum StatedSet {
    Universal { kind: SetKind, vertices: usize, size: usize, prefix: usize },
    Custom(Vec<(Number, Number)>),
}

impl RawDrawing {
    pub fn on_universal_set(self) -> Result<(StatedSet, Self), Fault> {
        if self.point_set.kind == CUSTOM_KIND {
            fail!("a drawing on a {CUSTOM_KIND} point set is \"{CUSTOM_FORMAT}\", not \"{FORMAT}\"");
        }
        let set = StatedSet::Universal {
            kind: self.point_set.kind.parse().map_err(|_| unknown_kind(&self.point_set.kind))?,
            vertices: required(self.point_set.n, "n")?,
            size: required(self.point_set.size, "size")?,
            prefix: required(self.prefix, "prefix")?,
        };
        Ok((set, self))
    }

    pub fn on_own_points(mut self) -> Result<(StatedSet, Self), Fault> {
        if self.point_set.kind != CUSTOM_KIND {
            fail!("the point set of \"{CUSTOM_FORMAT}\" has the kind \"{CUSTOM_KIND}\"");
        }
        let Value::Array(points) = required(self.point_set.points.take(), "points")? else {
            fail!("\"points\" must be a list of pairs");
        };
        check_limit(points.len(), Points::MAX, "points")?;
        let point = |pair: &Value| match pair.as_array().map(Vec::as_slice) {
            Some([x, y]) => Ok((coordinate(x)?, coordinate(y)?)),
            _ => fail!("expected a point such as [\"1\", \"2/3\"], found {}", quote(&pair.to_string())),
        };
        Ok((StatedSet::Custom(points.iter().map(point).collect::<Result<_, Fault>>()?), self))
    }
}

fn unknown_kind(kind: &str) -> Fault {
    let known: Vec<&str> = SetKind::ALL.iter().map(|kind| kind.name()).collect();
    Fault::new(format!("unknown name {}; expected one of {}", quote(kind), known.join(", ")))
}

fn required<T>(value: Option<T>, key: &str) -> Result<T, Fault> {
    value.ok_or_else(|| Fault::new(format!("missing field `{key}`")))
}

fn coordinate(value: &Value) -> Result<Number, Fault> {
    match (value.as_str(), value.as_i64()) {
        (Some(text), _) => Number::from_saved(text).map_err(Fault::new),
        (_, Some(integer)) => Ok(integer.into()),
        // The JSON parser has rounded any other number.
        _ => fail!("a coordinate is a string or a small integer, found {}", quote(&value.to_string())),
    }
}

fn invalid(error: Error) -> Invalid {
    Invalid::new(error.to_string())
}

impl Raw {
    pub fn into_saved(self) -> Result<AnyDocument, Fault> {
        let by_order_type = |diagram, set, placed| Ok(Drawing::checked(diagram, set, placed)?.into());
        self.check(by_order_type).map_err(|error| match error {
            Error::Invalid(why) => Fault::invalid_document(why),
            undecided => undecided.into(),
        })
    }

    /// Checks all that the document states. Whether a drawing on a universal set has a crossing is left to `judge`.
    pub(super) fn check(
        self,
        judge: impl FnOnce(ArcDiagram, PointSet, Placed) -> Result<Document, Error>,
    ) -> Result<AnyDocument, Error> {
        let graph = graph(self.vertices, self.edges)?;
        let diagram = || self.diagram.ok_or_else(|| Invalid::new("there is no diagram"))?.check(&graph);
        let Some((set, drawing)) = self.drawing else { return Ok(diagram()?.into()) };
        let vertex_points = drawing.vertex_points.into_iter().map(PointIndex::new).collect();
        let bend_points = drawing.bend_points.into_iter().map(|bend| bend.map(PointIndex::new));
        match set {
            StatedSet::Universal { kind, vertices, size, prefix } => {
                let diagram = diagram()?;
                let set = PointSet::new(kind, vertices).map_err(invalid)?;
                let n = graph.vertex_count();
                require!(vertices >= n, "the set is for {vertices} vertices, but the graph has {n}");
                require!(size == set.size(), "\"size\" is {size}, but the set has {} points", set.size());
                let placed = Placed::new(&graph, vertex_points, bend_points)?;
                check_prefix(&placed, set, prefix, drawing.coordinates)?;
                Ok(judge(diagram, set, placed)?.into())
            }
            StatedSet::Custom(points) => {
                let points = Points::new(points).map_err(invalid)?;
                Ok(AnyDocument::Custom(CustomDrawing::new(graph, points, vertex_points, bend_points)?))
            }
        }
    }
}

fn graph(labels: Vec<String>, edges: Vec<[u32; 2]>) -> Result<Graph, Invalid> {
    let mut builder = GraphBuilder::numbered(labels.len(), 0).map_err(invalid)?;
    for (index, label) in (0..).zip(labels) {
        if label != itoa::Buffer::new().format(index) {
            builder.relabel(VertexId::new(index), &label);
        }
    }
    for &[u, v] in &edges {
        builder.edge(VertexId::new(u), VertexId::new(v)).map_err(invalid)?;
    }
    let graph = builder.build();
    let kept = |index: usize| graph.edge_list().get(index).copied();
    let mut stated = edges.iter().map(|ends| ends.map(VertexId::new)).enumerate();
    if let Some((index, [u, v])) = stated.find(|&(index, ends)| kept(index) != Some(ends)) {
        let fault = if u == v { "is a loop" } else { "is listed twice" };
        let reason = format!("edge {} -- {} {fault}", graph.label(u), graph.label(v));
        return Err(Invalid::blaming(reason, &[EdgeId::new(index as u32)]));
    }
    Ok(graph)
}

impl RawDiagram {
    fn check(self, graph: &Graph) -> Result<ArcDiagram, Invalid> {
        let item = |item: RawItem| match (item.vertex, item.crossing) {
            (Some(v), None) => Ok(SpineItem::Vertex(VertexId::new(v))),
            (None, Some(e)) => Ok(SpineItem::Crossing(EdgeId::new(e))),
            _ => Err(Invalid::new("a spine item must be either a vertex or a crossing")),
        };
        let spine = self.spine.into_iter().map(item).collect::<Result<_, _>>()?;
        let shapes = self.arcs.into_iter().map(|shape| shape.0).collect();
        let mut diagram = ArcDiagram::new(graph, self.method.0, spine, shapes)?;
        let biarcs = diagram.biarcs();
        require!(self.biarcs == biarcs, "\"biarcs\" is {}, but the diagram has {biarcs}", self.biarcs);
        if let Some(bound) = self.lower_bound {
            diagram = diagram.with_lower_bound(bound)?;
        }
        if let Some(RawScope { biarcs, outer }) = self.proved_for {
            let outer = outer.map(|corners| corners.map(VertexId::new));
            diagram = diagram.with_proof_scope(ProofScope { biarcs, outer })?;
        }
        require!(
            self.optimal.is_none_or(|optimal| optimal == diagram.is_optimal()),
            "\"optimal\" must be true exactly when \"lower_bound\" equals \"biarcs\""
        );
        Ok(diagram)
    }
}

/// Checks the stated length of the prefix, and its coordinates if there are any.
fn check_prefix(
    placed: &Placed,
    set: PointSet,
    stated: usize,
    coordinates: Option<Vec<[String; 2]>>,
) -> Result<(), Invalid> {
    let prefix = placed.prefix();
    let own_size = PointSet::for_graph(set.kind(), placed.graph()).size();
    require!(prefix <= own_size, "point {} is outside the set of {own_size} points", prefix - 1);
    require!(stated == prefix, "\"prefix\" is {stated}, but the drawing needs {prefix} points");
    let Some(stated) = coordinates else { return Ok(()) };
    require!(stated.len() == prefix, "there are coordinates for {} points, not {prefix}", stated.len());
    require!(prefix <= MAX_COORDINATES, "a document has coordinates for at most {MAX_COORDINATES} points");
    for (index, (stated, (x, y))) in stated.iter().zip(set.coordinates()).enumerate() {
        require!(*stated == [x.to_string(), y.to_string()], "the coordinates of point {index} are wrong");
    }
    Ok(())
}

/// A variant of a named enum, read without an allocation.
struct Named<T>(T);

impl<'de, T: FromStr<Err: fmt::Display>> Deserialize<'de> for Named<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Name<T>(PhantomData<T>);
        impl<T: FromStr<Err: fmt::Display>> Visitor<'_> for Name<T> {
            type Value = Named<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a name")
            }

            fn visit_str<E: de::Error>(self, name: &str) -> Result<Self::Value, E> {
                name.parse().map(Named).map_err(E::custom)
            }
        }
        deserializer.deserialize_str(Name(PhantomData))
    }
}
