//! The text layer under every reader and writer: bytes, decoding, lines, rows, JSON, errors and output.
//!
//! It knows no format. Graph formats, documents and point files are built on it.

mod bytes;
mod decode;
mod error;
pub(crate) mod head;
pub(crate) mod json;
mod numbers;
mod output;
pub(crate) mod preamble;
pub(crate) mod rows;
mod sample;
mod window;

pub(crate) use bytes::Bytes;
pub(crate) use decode::Decoder;
pub(crate) use error::{
    Fault, MAX_DEPTH, MAX_MESSAGE, Result, check_limit, check_token, fail, fail_at, quote,
};
pub use error::{ReadError, ReadOption};
pub(crate) use numbers::{next_number, real_number, whole_number};
pub(crate) use output::{Out, buffered, refusal, write_list};
pub(crate) use rows::Row;
pub(crate) use sample::{SAMPLE_ROWS, Sample};
pub(crate) use window::Text;
