//! networkx's node-link JSON, and D3's.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{self, Write};

use serde::Deserialize;
use serde_json::Value;

use crate::formats::common::{Roster, has_distinct_labels};
use crate::graph::{Graph, VertexId};
use crate::support::ids::IdVec;
use crate::text::{Out, Result, fail, quote, write_list};

#[derive(Deserialize)]
#[serde(expecting = "a node such as {\"id\": 1}")]
pub(super) struct Node {
    id: Option<Value>,
    label: Option<Value>,
    name: Option<Value>,
    key: Option<Value>,
}

#[derive(Deserialize)]
pub(super) struct Link {
    source: Value,
    target: Value,
}

/// The nodes and links that have been read.
///
/// An id is found by its text, so that a link may write `"1"` for the node `1`. Only where both are nodes does the
/// type decide.
#[derive(Default)]
pub(super) struct NodeLink {
    roster: Roster,
    /// Whether each node's id is a string.
    are_strings: IdVec<VertexId, bool>,
    /// The texts that two ids have, and whether the later of them is the string.
    twins: HashMap<String, bool>,
    /// The places of nodes without an id, by their `key` or `name`.
    places: HashMap<String, usize>,
    has_links: bool,
}

impl NodeLink {
    pub fn add_node(&mut self, node: Node) -> Result<()> {
        let place = self.roster.node_count();
        // D3's nodes have no ids, and its links give their places or names. graphology's have a key.
        let label =
            node.label.as_ref().or(node.name.as_ref()).or(node.key.as_ref().filter(|_| node.id.is_none()));
        if let (None, Some(Value::String(alias))) = (&node.id, node.key.as_ref().or(node.name.as_ref())) {
            // A name that two nodes have stands for neither.
            self.places.entry(alias.clone()).and_modify(|place| *place = usize::MAX).or_insert(place);
        }
        let id = node.id.clone().unwrap_or_else(|| place.into());
        let text = name(&id);
        let is_twin = self.roster.find(&text).is_some_and(|first| self.are_strings[first] != id.is_string());
        if is_twin && self.has_links {
            fail!("{} is a number and a string, so the nodes must come before the links", quote(&text));
        } else if is_twin {
            self.twins.insert(text.to_string(), id.is_string());
        }
        let vertex = self.roster.node(&if is_twin { twin_name(&text).into() } else { text.clone() })?;
        self.are_strings.push(id.is_string());
        if let Some(label) = label.map(name).or(is_twin.then_some(text)) {
            self.roster.label(vertex, &label);
        }
        Ok(())
    }

    pub fn add_link(&mut self, link: &Link, line: u64) -> Result<()> {
        self.has_links = true;
        let [source, target] = [&link.source, &link.target].map(|id| {
            let text = name(id);
            match id.as_str().and_then(|alias| self.places.get(alias)) {
                Some(&place) if place != usize::MAX => place.to_string().into(),
                _ if self.twins.get(&*text) == Some(&id.is_string()) => twin_name(&text).into(),
                _ => text,
            }
        });
        self.roster.edge([&source, &target], line)
    }

    pub fn build(self) -> Result<Graph> {
        self.roster.build()
    }
}

/// What the roster calls the later of two ids with this text.
fn twin_name(text: &str) -> String {
    format!("\0{text}")
}

/// An id as text. networkx writes a tuple as a list.
fn name(id: &Value) -> Cow<'_, str> {
    id.as_str().map_or_else(|| id.to_string().into(), Cow::from)
}

pub(super) fn write(graph: &Graph, out: &mut Out) -> io::Result<()> {
    let labels_are_ids = has_distinct_labels(graph);
    let label = |v| Value::from(graph.label(v));
    let id = |v: VertexId| if labels_are_ids { label(v) } else { v.index().into() };
    out.write_all(br#"{"directed":false,"multigraph":false,"graph":{},"nodes":"#)?;
    write_list(out, graph.vertices(), |out, v| {
        if labels_are_ids {
            write!(out, r#"{{"id":{}}}"#, id(v))
        } else {
            write!(out, r#"{{"id":{},"label":{}}}"#, id(v), label(v))
        }
    })?;
    out.write_all(br#","edges":"#)?;
    write_list(out, graph.edge_list(), |out, &[u, v]| {
        write!(out, r#"{{"source":{},"target":{}}}"#, id(u), id(v))
    })?;
    out.write_all(b"}\n")
}
