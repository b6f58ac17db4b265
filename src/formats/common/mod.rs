//! What several formats need: the caller's options, and ways to judge a table, to build a graph, or to write one.

mod assemble;
pub(super) mod brackets;
pub(super) mod column_names;
mod format;
mod options;
pub(super) mod table;
mod writable;
pub(super) mod xml;

pub(super) use assemble::{Entries, Roster, add_path, from_rotation};
pub use format::Format;
pub(super) use format::extension;
pub use options::ReadOptions;
pub(super) use writable::{check_labels, check_size, has_distinct_labels, labels, rotation};
