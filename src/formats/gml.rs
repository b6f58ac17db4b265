//! GML: nested lists of keys and values. A file has one graph.

use std::io::{self, Write};

use crate::formats::common::{Roster, check_labels};
use crate::graph::Graph;
use crate::text::{Fault, MAX_DEPTH, Out, Result, Text, check_limit, check_token, fail, quote};

/// How far a quotation mark after a backslash is looked past.
const LOOK_AHEAD: usize = 200;
/// How many keys may stand before `graph [`.
const HEAD_KEYS: usize = 100;

/// The keys that matter.
const KEYS: [Key; 8] = ["graph", "node", "edge", "id", "label", "name", "source", "target"];

/// One of [`KEYS`], or empty for any other.
type Key = &'static str;

enum Item {
    /// A key and the `[` of its list.
    Open(Key),
    /// A key whose value is in [`Parser::value`].
    Scalar(Key),
    Close,
    End,
}

struct Parser<'a, 't> {
    text: &'a mut Text<'t>,
    value: String,
}

fn is_word(byte: u8) -> bool {
    !byte.is_ascii_whitespace() && !matches!(byte, b'[' | b']' | b'"')
}

/// Whether a string can end before this text: a gap or a bracket follows, and the line's next quotation mark, if
/// there is one, opens a string.
fn may_follow_string(after: &str) -> bool {
    let line = after.split('\n').next().unwrap_or_default();
    let is_set_off = line.bytes().next().is_none_or(|byte| byte.is_ascii_whitespace() || byte == b']');
    let opens = |between: &str| between.ends_with([' ', '\t']) && !between.trim().is_empty();
    is_set_off && line.split_once('"').is_none_or(|(between, _)| opens(between))
}

impl Parser<'_, '_> {
    fn next(&mut self) -> Result<Item> {
        match self.text.skip_blank(b"#")? {
            None => return Ok(Item::End),
            Some(b']') => {
                self.text.advance(1);
                return Ok(Item::Close);
            }
            Some(byte) if byte.is_ascii_alphabetic() || byte == b'_' => {}
            Some(_) => return self.text.expected("a key"),
        }
        let word = self.text.take_while(is_word)?;
        let key = KEYS.into_iter().find(|key| key.eq_ignore_ascii_case(word)).unwrap_or_default();
        self.value.clear();
        self.text.skip_blank(b"#")?;
        match self.text.byte_if(|byte| byte == b'[' || byte == b'"')? {
            Some(b'[') => return Ok(Item::Open(key)),
            Some(_) => self.string()?,
            None => {
                let word = self.text.take_while(is_word)?;
                if word.is_empty() {
                    return self.text.expected("a value");
                }
                // The ids `+1`, `01` and `1` are one number.
                match word.starts_with(['+', '0']).then(|| word.parse::<u64>()) {
                    Some(Ok(number)) => self.value.push_str(itoa::Buffer::new().format(number)),
                    _ => self.value.push_str(word),
                }
            }
        }
        Ok(Item::Scalar(key))
    }

    /// To networkx and igraph a backslash is an ordinary character, but OGDF writes `\"` for a quotation mark. A
    /// string is taken to have escapes from the first `\"` on that cannot be its end.
    fn string(&mut self) -> Result<()> {
        let line = self.text.line();
        let mut has_escapes = false;
        loop {
            self.value.push_str(self.text.take_while(|byte| byte != b'"' && byte != b'\\')?);
            check_token(self.value.len())?;
            match self.text.byte_if(|_| true)? {
                None => return Err(Fault::new("a string is never closed").at(line)),
                Some(b'"') => break,
                Some(_) => {
                    let after = self.text.ahead(LOOK_AHEAD).strip_prefix('"');
                    has_escapes |= after.is_some_and(|after| !may_follow_string(after));
                    let escaped = self.text.byte_if(|byte| has_escapes && (byte == b'"' || byte == b'\\'))?;
                    self.value.push(char::from(escaped.unwrap_or(b'\\')));
                }
            }
        }
        if self.value.contains('&') {
            self.value = html_escape::decode_html_entities(&self.value).into_owned();
        }
        Ok(())
    }

    /// Reads to the end of the open list, and hands its own scalars to `found`.
    fn list(&mut self, mut found: impl FnMut(Key, &str) -> Result<()>) -> Result<()> {
        let mut depth = 1;
        while depth > 0 {
            match self.next()? {
                Item::Open(_) => depth += 1,
                Item::Close => depth -= 1,
                Item::Scalar(key) if depth == 1 => found(key, &self.value)?,
                Item::Scalar(_) => {}
                Item::End => fail!("the file ends inside a list: a ] is missing"),
            }
            check_limit(depth, MAX_DEPTH, "nested lists")?;
        }
        Ok(())
    }

    /// Reads the open list's values for `keys`, of which the first `required` must be there, once.
    fn fields(&mut self, what: &str, keys: &[Key], required: usize, values: &mut [String]) -> Result<()> {
        let mut seen = [false; 3];
        values.iter_mut().for_each(String::clear);
        self.list(|key, value| {
            let Some(field) = keys.iter().position(|&wanted| wanted == key) else { return Ok(()) };
            if !std::mem::replace(&mut seen[field], true) {
                values[field].push_str(value);
            } else if field < required {
                fail!("{what} has a second {key}, {}", quote(value));
            }
            Ok(())
        })?;
        match (0..required).find(|&field| !seen[field]) {
            Some(field) => fail!("{what} has no {}", keys[field]),
            None => Ok(()),
        }
    }

    fn graph(&mut self) -> Result<Graph> {
        let mut roster = Roster::default();
        let mut values = <[String; 3]>::default();
        loop {
            match self.next()? {
                Item::Open("node") => {
                    self.fields("a node", &["id", "label", "name"], 1, &mut values)?;
                    let vertex = roster.node(&values[0])?;
                    if let Some(label) = values[1..].iter().find(|label| !label.trim().is_empty()) {
                        roster.label(vertex, label);
                    }
                }
                Item::Open("edge") => {
                    self.fields("an edge", &["source", "target"], 2, &mut values)?;
                    roster.edge([&values[0], &values[1]], self.text.line())?;
                }
                Item::Open(_) => self.list(|_, _| Ok(()))?,
                Item::Scalar("node" | "edge") => fail!("expected a [, found {}", quote(&self.value)),
                Item::Scalar(_) => {}
                Item::Close => return roster.build(),
                Item::End => fail!("the file ends inside the graph: a ] is missing"),
            }
        }
    }
}

/// Whether the text has `graph [` after a few other keys, or starts as GML files do.
pub(super) fn fits(body: &str) -> bool {
    let creator = body.strip_prefix("Creator").is_some_and(|rest| rest.trim_ascii_start().starts_with('"'));
    let mut parser = Parser { text: &mut Text::of(body), value: String::new() };
    creator
        || (0..HEAD_KEYS).map_while(|_| parser.next().ok()).any(|item| matches!(item, Item::Open("graph")))
}

pub(super) fn read(text: &mut Text, notes: &mut Vec<String>) -> Result<Option<Graph>> {
    if text.peek()?.is_none() {
        return Ok(None);
    }
    let mut parser = Parser { text, value: String::new() };
    let mut graph = None;
    let mut further = 0;
    loop {
        match parser.next()? {
            Item::Open("graph") if graph.is_none() => graph = Some(parser.graph()?),
            Item::Open("node" | "edge") => fail!("a node or an edge stands outside the graph"),
            Item::Open(key) => {
                further += usize::from(key == "graph");
                parser.list(|_, _| Ok(()))?;
            }
            Item::Scalar(_) => {}
            Item::Close => fail!("a ] closes no list"),
            Item::End if graph.is_none() => fail!("the file ends without a \"graph [\""),
            Item::End => break,
        }
    }
    if further > 0 {
        notes.push(format!("a GML file has one graph, so only the first of these {} was read", further + 1));
    }
    Ok(graph)
}

pub(super) fn write(graph: &Graph, out: &mut Out) -> io::Result<()> {
    check_labels(graph, "gml")?;
    writeln!(out, "graph [")?;
    for v in graph.vertices() {
        write!(out, "  node [ id {} label \"", v.index())?;
        for c in graph.label(v).chars() {
            match c {
                ' '..='~' if !matches!(c, '"' | '&' | '\\') => out.write_all(&[c as u8])?,
                _ => write!(out, "&#{};", u32::from(c))?,
            }
        }
        writeln!(out, "\" ]")?;
    }
    for [u, v] in graph.edge_list() {
        writeln!(out, "  edge [ source {} target {} ]", u.index(), v.index())?;
    }
    writeln!(out, "]")
}
