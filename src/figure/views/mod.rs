//! The views: each turns a checked object into a [`Sketch`].

mod arcs;
pub(super) mod custom;
mod heights;
mod lanes;
mod on_set;
mod orientation;
pub(super) mod relaxed;
mod room;
mod styled;
pub(super) mod universal;
mod witness;

pub(super) use arcs::diagram;
pub(super) use heights::level;
pub(super) use orientation::Orientation;
pub(super) use styled::Styled;
pub(super) use witness::witness;

use super::error::Limit;

const POINTS: Limit = Limit {
    target: "a figure",
    what: "points",
    most: 20_000,
    alternative: "write json, which has no such limit",
};

const DRAWING_TITLE: &str = "Drawing with at most one bend per edge";
