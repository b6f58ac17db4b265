//! Results from JSON text, and serde for them.
//!
//! serde goes through the one writer and the one reader of documents, so that its form cannot drift from theirs.
//! A binary format gets the JSON text as a string, since it may have no way to leave a key out or to skip one.

use std::io;
use std::str::FromStr;

use serde::de::Error as _;
use serde::ser::{Error as _, SerializeMap};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::keys::{Keys, next_document, open};
use super::saved::{AnyDocument, Document};
use super::write::write_document;
use crate::arcs::ArcDiagram;
use crate::custom::CustomDrawing;
use crate::points::Drawing;
use crate::text::json::object_from;
use crate::text::{Fault, ReadError, Text, fail};

/// What errors call a text that has no file.
const NAME: &str = "JSON";

impl Document {
    /// The one document `onebend/1` in a string or in bytes, checked again.
    ///
    /// # Errors
    /// If there is anything else, or if the document is not valid.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, ReadError> {
        from_json(json.as_ref(), document)
    }
}

impl FromStr for Document {
    type Err = ReadError;

    fn from_str(json: &str) -> Result<Self, ReadError> {
        Self::from_json(json)
    }
}

impl CustomDrawing {
    /// The one document `onebend/2` in a string or in bytes, checked again.
    ///
    /// # Errors
    /// If there is anything else, or if the document is not valid.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, ReadError> {
        from_json(json.as_ref(), custom_drawing)
    }
}

/// Takes one type of result out of a document.
type Pick<T> = fn(AnyDocument) -> Result<T, Fault>;

fn document(saved: AnyDocument) -> Result<Document, Fault> {
    let AnyDocument::Universal(document) = saved else {
        fail!("the document holds a drawing on custom points, which is a CustomDrawing");
    };
    Ok(document)
}

fn diagram(saved: AnyDocument) -> Result<ArcDiagram, Fault> {
    Ok(match document(saved)? {
        Document::Diagram(diagram) => diagram,
        Document::Drawing(drawing) => drawing.diagram().clone(),
    })
}

fn drawing(saved: AnyDocument) -> Result<Drawing, Fault> {
    let Document::Drawing(drawing) = document(saved)? else { fail!("the document has no \"drawing\"") };
    Ok(drawing)
}

fn custom_drawing(saved: AnyDocument) -> Result<CustomDrawing, Fault> {
    let AnyDocument::Custom(drawing) = saved else { fail!("the document holds no drawing on custom points") };
    Ok(drawing)
}

fn from_json<T>(json: &[u8], pick: Pick<T>) -> Result<T, ReadError> {
    let result =
        open(json).and_then(|mut text| only_document(&mut text).map_err(|fault| fault.at(text.line())));
    result.and_then(pick).map_err(|fault| ReadError::new(NAME, 1, fault))
}

fn only_document(text: &mut Text) -> Result<AnyDocument, Fault> {
    let Some(raw) = next_document(text)? else { fail!("there is no document") };
    if text.skip_blank(b"")?.is_some() {
        return text.expected("nothing after the document");
    }
    raw.into_saved()
}

fn serialize<S: Serializer>(
    serializer: S,
    write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>,
) -> Result<S::Ok, S::Error> {
    let mut json = Vec::new();
    write(&mut json).map_err(S::Error::custom)?;
    if !serializer.is_human_readable() {
        return serializer.serialize_str(str::from_utf8(&json).map_err(S::Error::custom)?);
    }
    let mut members: serde_json::Map<String, Value> =
        serde_json::from_slice(&json).map_err(S::Error::custom)?;
    let mut map = serializer.serialize_map(Some(members.len()))?;
    // The version comes first, as in a file.
    for (key, value) in members.remove_entry("format").into_iter().chain(members) {
        map.serialize_entry(&key, &value)?;
    }
    map.end()
}

fn deserialize<'de, D: Deserializer<'de>, T>(deserializer: D, pick: Pick<T>) -> Result<T, D::Error> {
    if !deserializer.is_human_readable() {
        return from_json(String::deserialize(deserializer)?.as_bytes(), pick).map_err(D::Error::custom);
    }
    let mut keys = Keys::default();
    object_from(deserializer, &mut keys)?;
    keys.into_raw().and_then(|raw| raw.into_saved()).and_then(pick).map_err(D::Error::custom)
}

macro_rules! as_document {
    ($type:ty, $pick:ident, |$value:ident, $out:ident| $write:expr) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $value = self;
                serialize(serializer, |$out| $write)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserialize(deserializer, $pick)
            }
        }
    };
}

as_document!(Document, document, |value, out| value.write_json(out, false));
as_document!(ArcDiagram, diagram, |value, out| write_document(out, value, None, false));
as_document!(Drawing, drawing, |value, out| write_document(out, value.diagram(), Some(value), false));
as_document!(CustomDrawing, custom_drawing, |value, out| value.write_json(out));
