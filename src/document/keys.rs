//! Collects the keys of a JSON object, in any order, and finds out whether they make a well-formed document.

use std::io::Read;

use serde::de::{IgnoredAny, MapAccess};
use serde_json::Value;

use super::raw::{Raw, RawDiagram, RawDrawing};
use super::saved::{CUSTOM_FORMAT, FORMAT};
use crate::error::make_room;
use crate::graph::Graph;
use crate::text::json::{Context, Edge, Members, next_object};
use crate::text::{Bytes, Decoder, Fault, Result, Text, check_limit, fail, quote};

#[derive(Clone, Copy)]
enum Version {
    Universal,
    Custom,
}

#[derive(Default)]
pub(crate) struct Keys {
    version: Option<Version>,
    vertices: Option<Vec<String>>,
    edges: Option<Pairs>,
    diagram: Option<RawDiagram>,
    drawing: Option<RawDrawing>,
}

/// The list under `"edges"`.
#[derive(Default)]
pub(crate) struct Pairs {
    list: Vec<[u32; 2]>,
    /// Objects are right for a node-link graph, and `"format"` may come later.
    has_objects: bool,
}

impl Pairs {
    pub fn add<O>(&mut self, edge: &Edge<O>) -> Result<()> {
        let &Edge::Pair(ends) = edge else {
            self.has_objects = true;
            return Ok(());
        };
        check_limit(self.list.len() + 1, Graph::MAX_EDGES, "edges")?;
        make_room(&mut self.list, 1)?;
        self.list.push(ends);
        Ok(())
    }
}

impl Members for Keys {
    fn take<'de, A: MapAccess<'de>>(
        &mut self,
        key: &str,
        map: &mut A,
        context: &Context,
    ) -> std::result::Result<bool, A::Error> {
        match key {
            "format" => self.version = version(&map.next_value()?).map_err(|fault| context.stop(fault))?,
            "vertices" => {
                let labels = self.vertices.insert(Vec::new());
                map.next_value_seed(context.each(|label: String| {
                    labels.push(label);
                    check_limit(labels.len(), Graph::MAX_VERTICES, "vertices")
                }))?;
            }
            "edges" => {
                let pairs = self.edges();
                map.next_value_seed(context.each(|edge: Edge<IgnoredAny>| pairs.add(&edge)))?;
            }
            "diagram" => {
                context.allow_long_value();
                self.diagram = map.next_value()?;
            }
            "drawing" => {
                context.allow_long_value();
                self.drawing = map.next_value()?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}

impl Keys {
    /// Whether `"format"` has been read, and names a document.
    pub fn is_document(&self) -> bool {
        self.version.is_some()
    }

    /// Starts the list of edges.
    pub fn edges(&mut self) -> &mut Pairs {
        self.edges.insert(Pairs::default())
    }

    pub fn into_raw(self) -> Result<Raw> {
        let Some(version) = self.version else {
            fail!("this is not a document with a diagram or a drawing: it has no \"format\": \"{FORMAT}\"");
        };
        let missing = |key: &str| Fault::new(format!("the document has no \"{key}\""));
        let vertices = self.vertices.ok_or_else(|| missing("vertices"))?;
        let edges = self.edges.ok_or_else(|| missing("edges"))?;
        if edges.has_objects {
            fail!("the edges of a document are pairs of numbers");
        }
        let drawing = match (version, &self.diagram) {
            (Version::Universal, None) => return Err(missing("diagram")),
            (Version::Universal, _) => self.drawing.map(RawDrawing::on_universal_set).transpose()?,
            (Version::Custom, None) => Some(self.drawing.ok_or_else(|| missing("drawing"))?.on_own_points()?),
            (Version::Custom, _) => {
                fail!("a document \"{CUSTOM_FORMAT}\" has no \"diagram\"; one with a diagram is \"{FORMAT}\"")
            }
        };
        Ok(Raw { vertices, edges: edges.list, diagram: self.diagram, drawing })
    }
}

fn version(format: &Value) -> Result<Option<Version>> {
    match format.as_str().unwrap_or_default() {
        FORMAT => Ok(Some(Version::Universal)),
        CUSTOM_FORMAT => Ok(Some(Version::Custom)),
        other if other.starts_with("onebend-points/") => fail!("the file holds a point set, and no graph"),
        other if other.starts_with("onebend-") => fail!("the file holds {}, and no graph", quote(other)),
        other if other.starts_with("onebend") => {
            fail!(
                "the format {} is unknown: this release reads \"{FORMAT}\" and \"{CUSTOM_FORMAT}\"",
                quote(other)
            )
        }
        _ => Ok(None),
    }
}

pub(super) fn open<'a>(source: impl Read + Send + 'a) -> Result<Text<'a>> {
    Decoder::new(Bytes::new(source), None).map(Text::new)
}

/// The next object, which must be a well-formed document.
pub(super) fn next_document(text: &mut Text) -> Result<Option<Raw>> {
    let mut keys = Keys::default();
    next_object(text, &mut keys)?.then(|| keys.into_raw()).transpose()
}
