//! The library as the page's worker calls it. Records cross the border as JSON, in the types of page/protocol.ts.

mod draw;
mod explore;
mod find_set;
mod problem;
mod read;

use onebend::formats::{Format, write_graph};
use onebend::generate::{Family, generate};
use serde_json::json;
use wasm_bindgen::prelude::*;

use problem::Problem;

/// What the worker offers to this module, as the global `host`.
mod host {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen]
    extern "C" {
        /// Names the step that starts now.
        #[wasm_bindgen(js_namespace = host)]
        pub fn progress(stage: &str);
        /// Gets the message of a panic, which the trap that follows lacks.
        #[wasm_bindgen(js_namespace = host)]
        pub fn panicked(message: &str);
    }
}

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| host::panicked(&panic.to_string())));
}

/// The families and formats that the page's menus list.
#[wasm_bindgen]
pub fn catalogue() -> String {
    /// Every family has members of this size, and a random one has many.
    const SAMPLE: Option<usize> = Some(20);
    let describe = |&family: &Family| {
        let [first, second] = [0, 1].map(|seed| generate(family, SAMPLE, seed));
        json!({"name": family, "sized": first.is_ok(), "seeded": first != second})
    };
    let families: Vec<_> = Family::ALL.iter().map(describe).collect();
    let formats = [Format::ALL, Format::READ_ONLY].concat();
    json!({"version": env!("CARGO_PKG_VERSION"), "families": families, "formats": formats}).to_string()
}

/// What `onebend generate` prints. The size and the seed are as they were typed, and empty if there is none.
#[wasm_bindgen]
pub fn generated(family: &str, vertices: &str, seed: &str) -> Result<Vec<u8>, Problem> {
    let number = |text: &str, what: &str| {
        let parsed = (!text.is_empty()).then(|| text.parse::<u64>()).transpose();
        parsed.map_err(|_| Problem::new(format!("the {what} must be a whole number, not {text:?}")))
    };
    let vertices = number(vertices, "size")?.map(|n| usize::try_from(n).unwrap_or(usize::MAX));
    host::progress("generating");
    let graph = generate(family.parse()?, vertices, number(seed, "seed")?.unwrap_or(0))?;
    let mut text = Vec::new();
    write_graph(&graph, Format::EdgeList, &mut text)?;
    Ok(text)
}
