//! The errors that the page shows.

use std::fmt::Display;

use onebend::formats::ReadError;
use serde::Serialize;
use wasm_bindgen::JsValue;

/// A fault of the input. JavaScript catches it as a string of JSON.
#[derive(Default, Serialize)]
pub struct Problem {
    message: String,
    /// The box whose text is at fault.
    input: Option<&'static str>,
    line: Option<u64>,
    /// The reading options that settle it.
    controls: Vec<&'static str>,
}

impl Problem {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), ..Self::default() }
    }

    pub(crate) fn reading(input: &'static str, error: &ReadError) -> Self {
        let controls = error.options().iter().map(|option| option.name()).collect();
        Self { message: error.to_string(), input: Some(input), line: error.line(), controls }
    }
}

impl<E: std::error::Error> From<E> for Problem {
    fn from(error: E) -> Self {
        Self::new(error)
    }
}

impl From<Problem> for JsValue {
    fn from(problem: Problem) -> Self {
        serde_json::json!(problem).to_string().into()
    }
}
