//! GraphML. Nested graphs are flattened; no DTD is read, and no entity that one declares is expanded.

use std::collections::HashMap;
use std::io::{self, Write};

use quick_xml::escape::{escape, resolve_xml_entity};
use quick_xml::events::{BytesRef, BytesStart, Event};

use crate::formats::common::xml::attributes;
use crate::formats::common::{Roster, check_labels, has_distinct_labels};
use crate::graph::{Graph, VertexId};
use crate::text::{MAX_DEPTH, Out, Result, Text, check_limit, check_token, fail, quote};

/// Where a label comes from. A later kind replaces an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    Id,
    NameData,
    YEd,
    LabelData,
}

/// An open element below the root.
#[derive(Clone, Copy)]
enum Element {
    Graph,
    Node(VertexId, Source),
    Edge,
    /// Anything within the node at this depth, with the kind of label that its text is.
    InNode(usize, Option<Source>),
    Other,
}

/// What lasts from one graph of a file to the next.
#[derive(Default)]
pub(super) struct Graphml {
    in_root: bool,
    had_root: bool,
    label_keys: HashMap<String, Source>,
}

/// The graph that is being read.
#[derive(Default)]
struct Progress {
    roster: Roster,
    open: Vec<Element>,
    label: String,
}

impl Graphml {
    pub fn read(&mut self, text: &mut Text) -> Result<Option<Graph>> {
        let mut xml = quick_xml::Reader::from_reader(text);
        // This parser may start inside the root, which the one for an earlier graph opened.
        xml.config_mut().allow_unmatched_ends = true;
        let mut progress = Progress::default();
        let mut buffer = Vec::new();
        loop {
            buffer.clear();
            xml.get_mut().start_token();
            check_token(progress.label.len())?;
            let event = xml.read_event_into(&mut buffer)?;
            let in_label = matches!(progress.open.last(), Some(Element::InNode(_, Some(_))));
            match &event {
                Event::Start(tag) | Event::Empty(tag) => {
                    self.open(tag, &mut progress, xml.get_mut().line())?
                }
                Event::End(tag)
                    if progress.open.is_empty() && !self.is_root(tag.local_name().into_inner()) =>
                {
                    fail!("the end tag {} closes nothing", quote(tag.name().into_inner()))
                }
                Event::Text(content) if in_label => progress.label.push_str(content),
                Event::CData(content) if in_label => progress.label.push_str(content),
                Event::GeneralRef(entity) if in_label => push_entity(entity, &mut progress.label)?,
                // Such an entity could stand for nodes and edges.
                Event::GeneralRef(entity) => push_entity(entity, &mut String::new())?,
                Event::Text(content) if !self.in_root && !content.trim().is_empty() => {
                    fail!("expected <graphml>, found {}", quote(content.trim()))
                }
                Event::Eof if self.in_root => fail!("the file ends before </graphml>"),
                Event::Eof if !self.had_root => fail!("the file ends before <graphml>"),
                Event::Eof => return Ok(None),
                _ => {}
            }
            if let Event::End(_) | Event::Empty(_) = event {
                progress.take_label();
                match progress.open.pop() {
                    None => self.in_root = false,
                    Some(Element::Graph) if progress.open.is_empty() => {
                        return progress.roster.build().map(Some);
                    }
                    Some(_) => {}
                }
            }
        }
    }

    fn is_root(&self, name: &str) -> bool {
        self.in_root && name == "graphml"
    }

    fn open(&mut self, tag: &BytesStart, progress: &mut Progress, line: u64) -> Result<()> {
        let name = tag.local_name().into_inner();
        if !self.in_root {
            if name != "graphml" {
                fail!("the XML file's root is {}, but only GraphML is read", quote(name));
            }
            self.in_root = true;
            self.had_root = true;
            self.label_keys = HashMap::from([("label".to_owned(), Source::LabelData)]);
            return Ok(());
        }
        // yEd's label is the text before the first child.
        progress.take_label();
        let depth = progress.open.len();
        let element = match (progress.open.last(), name) {
            (None | Some(Element::Graph | Element::Node(..) | Element::Edge), "graph") => Element::Graph,
            (None, "key") => {
                self.declare_key(tag)?;
                Element::Other
            }
            (Some(Element::Graph), "node") => {
                let [Some(id)] = attributes(tag, ["id"])? else { fail!("a node has no id") };
                Element::Node(progress.roster.node(&id)?, Source::Id)
            }
            (Some(Element::Graph), "edge") => {
                let [Some(source), Some(target)] = attributes(tag, ["source", "target"])? else {
                    fail!("an edge lacks its source or its target");
                };
                progress.roster.edge([&source, &target], line)?;
                Element::Edge
            }
            (Some(Element::Graph), "hyperedge") => fail!("a hyperedge: only two ends can be drawn"),
            (Some(Element::Graph | Element::Node(..)), "locator") => {
                fail!("a locator: no other file is read")
            }
            (None | Some(Element::Node(..) | Element::Edge), "node" | "edge") => {
                fail!("<{name}> must stand directly in a <graph>")
            }
            (Some(Element::Node(..)), "data") => {
                let [key] = attributes(tag, ["key"])?;
                Element::InNode(depth - 1, key.and_then(|key| self.label_keys.get(&*key).copied()))
            }
            (Some(&Element::InNode(node, _)), _) => {
                Element::InNode(node, (name == "NodeLabel").then_some(Source::YEd))
            }
            _ => Element::Other,
        };
        progress.open.push(element);
        check_limit(progress.open.len(), MAX_DEPTH, "nested elements")
    }

    fn declare_key(&mut self, tag: &BytesStart) -> Result<()> {
        let [id, name, domain] = attributes(tag, ["id", "attr.name", "for"])?;
        let is_for_nodes = domain.is_none_or(|domain| domain == "node" || domain == "all");
        let (Some(id), Some(name), true) = (id, name, is_for_nodes) else { return Ok(()) };
        match name.to_ascii_lowercase().as_str() {
            "label" => self.label_keys.insert(id.into_owned(), Source::LabelData),
            "name" => self.label_keys.insert(id.into_owned(), Source::NameData),
            // A key with the id `label` holds the labels only as long as it has no other name.
            _ => self.label_keys.remove(&*id),
        };
        Ok(())
    }
}

impl Progress {
    /// Ends the text of the innermost element, and makes it a node's label if it is the best so far.
    fn take_label(&mut self) {
        if let Some(Element::InNode(node, source)) = self.open.last_mut()
            && let (node, Some(source)) = (*node, source.take())
            && let Element::Node(vertex, best) = &mut self.open[node]
            && source > *best
            && !self.label.trim().is_empty()
        {
            *best = source;
            self.roster.label(*vertex, &self.label);
        }
        self.label.clear();
    }
}

fn push_entity(entity: &BytesRef, text: &mut String) -> Result<()> {
    match (entity.resolve_char_ref()?, resolve_xml_entity(entity)) {
        (Some(c), _) => text.push(c),
        (_, Some(standard)) => text.push_str(standard),
        _ => fail!("the entity {} is not one of XML's five, and no others are expanded", quote(entity)),
    }
    Ok(())
}

pub(super) fn write(graph: &Graph, out: &mut Out) -> io::Result<()> {
    check_labels(graph, "graphml")?;
    let is_token =
        |v| graph.label(v).bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-".contains(&byte));
    let labels_are_ids = graph.vertices().all(is_token) && has_distinct_labels(graph);
    let id = |v: VertexId| if labels_are_ids { graph.label(v) } else { format!("n{}", v.index()).into() };
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#)?;
    if !labels_are_ids {
        writeln!(out, r#"  <key id="label" for="node" attr.name="label" attr.type="string"/>"#)?;
    }
    writeln!(out, r#"  <graph edgedefault="undirected">"#)?;
    for v in graph.vertices() {
        if labels_are_ids {
            writeln!(out, r#"    <node id="{}"/>"#, id(v))?;
        } else {
            let label = escape(graph.label(v));
            writeln!(out, r#"    <node id="{}"><data key="label">{label}</data></node>"#, id(v))?;
        }
    }
    for &[u, v] in graph.edge_list() {
        writeln!(out, r#"    <edge source="{}" target="{}"/>"#, id(u), id(v))?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}
