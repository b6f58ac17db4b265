//! The JSON documents, which docs/formats.md specifies: `onebend/1` holds a diagram and perhaps its drawing on a
//! universal set, and `onebend/2` a drawing on the user's own points.

mod keys;
mod raw;
mod saved;
mod serialise;
mod verify;
mod write;

pub(crate) use keys::Keys;
pub use saved::{AnyDocument, Document};
pub use verify::{Verdict, Verified, verify};
pub use write::write_point_set_json;
