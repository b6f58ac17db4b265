//! `onebend find-set`, a few milliseconds at a time.

use onebend::Error;
use onebend::find_set::{Options, SetSearch};
use onebend::generate::triangulations;
use wasm_bindgen::prelude::*;

use crate::explore::{coordinates_of, points_of};
use crate::problem::Problem;

/// A search for a set that holds every triangulation of one size.
#[wasm_bindgen]
pub struct Search(SetSearch);

#[wasm_bindgen]
impl Search {
    /// Starts from these points, on a grid with this side.
    #[wasm_bindgen(constructor)]
    pub fn new(
        vertices: usize,
        start: &[i32],
        side: usize,
        at_most: usize,
        straight: bool,
    ) -> Result<Self, Problem> {
        let options = Options::default()
            .with_start(Some(points_of(start)?))
            .with_grid(Some(side))
            .with_at_most(Some(at_most))
            .with_straight(straight)
            .with_timeout(None);
        Ok(Self(SetSearch::new(triangulations(vertices)?.map(Ok::<_, Error>), &options)?))
    }

    /// Works a little, and tells whether there is more to do.
    pub fn advance(&mut self) -> Result<bool, Problem> {
        Ok(self.0.advance()?)
    }

    /// Where the points are now.
    pub fn points(&self) -> Result<Vec<i32>, Problem> {
        coordinates_of(&self.0.points())
    }

    /// A few words on the progress.
    pub fn status(&self) -> String {
        self.0.status().to_string()
    }

    /// The set that was found and confirmed, if there is one.
    pub fn best(&self) -> Result<Option<Vec<i32>>, Problem> {
        self.0.best().map(coordinates_of).transpose()
    }
}
