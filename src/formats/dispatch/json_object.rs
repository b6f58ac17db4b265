//! Tells a node-link graph from a document.
//!
//! Keys may come in any order, so one pass collects the keys of both kinds, and `format` decides at the end.

use serde::de::MapAccess;

use crate::document::{AnyDocument, Keys};
use crate::formats::node_link::NodeLink;
use crate::graph::Graph;
use crate::text::json::{Context, Edge, Members, next_object};
use crate::text::{Result, Text, fail};

/// The graph of the next object. A document is checked, and left in `saved`.
pub(super) fn read(text: &mut Text, saved: &mut Option<AnyDocument>) -> Result<Option<Graph>> {
    let mut object = Object::default();
    if !next_object(text, &mut object)? {
        return Ok(None);
    }
    if object.document.is_document() {
        return Ok(Some(saved.insert(object.document.into_raw()?.into_saved()?).graph().clone()));
    }
    if !object.has_nodes || object.edge_lists != 1 || object.has_pairs {
        fail!(
            "the JSON object is neither a node-link graph (\"nodes\", and \"links\" or \"edges\" with \"source\" \
             and \"target\") nor a document (\"format\": \"onebend/1\"); export GraphML, GML or DOT"
        );
    }
    object.node_link.build().map(Some)
}

#[derive(Default)]
struct Object {
    document: Keys,
    node_link: NodeLink,
    has_nodes: bool,
    /// How many of `"links"` and `"edges"` there are.
    edge_lists: usize,
    /// Whether an edge was a pair of numbers, as in a document.
    has_pairs: bool,
}

impl Members for Object {
    fn take<'de, A: MapAccess<'de>>(
        &mut self,
        key: &str,
        map: &mut A,
        context: &Context,
    ) -> std::result::Result<bool, A::Error> {
        match key {
            _ if self.document.is_document() => return self.document.take(key, map, context),
            "nodes" => {
                self.has_nodes = true;
                map.next_value_seed(context.each(|node| self.node_link.add_node(node)))?;
            }
            "edges" | "links" => {
                self.edge_lists += 1;
                let mut pairs = (key == "edges").then(|| self.document.edges());
                map.next_value_seed(context.each(|edge| {
                    pairs.as_mut().map_or(Ok(()), |pairs| pairs.add(&edge))?;
                    match edge {
                        Edge::Pair(_) => self.has_pairs = true,
                        Edge::Object(link) => self.node_link.add_link(&link, context.line())?,
                    }
                    Ok(())
                }))?;
            }
            _ => return self.document.take(key, map, context),
        }
        Ok(true)
    }
}
