//! The library as the page's worker calls it.

use wasm_bindgen::prelude::*;

/// The version of onebend.
#[wasm_bindgen]
pub fn version() -> String {
    env!("CARGO_PKG_VERSION").into()
}
