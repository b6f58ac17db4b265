//! Recognises the format of an input, and calls that format's reader or writer.

mod foreign;
mod json_object;
mod reader;
mod recognise;
mod write;

pub use reader::{Input, Reader, read_from, read_graph};
pub use write::write_graph;
