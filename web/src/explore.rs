//! All triangulations of one size, and how they fare on the points of the board.

use onebend::custom::{self, BuiltIn, Options, Outcome, Points};
use onebend::figure::{Figure, FigureFormat, FigureOptions, Labels, Unused};
use onebend::formats::{Format, write_graph};
use onebend::generate::triangulations;
use onebend::survey::{Fit, FitSurvey};
use onebend::{Error, Graph};
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::problem::Problem;

/// The set of x, y, x, y and so on.
pub fn points_of(coordinates: &[i32]) -> Result<Points, Error> {
    Points::new(coordinates.chunks_exact(2).map(|xy| (i64::from(xy[0]).into(), i64::from(xy[1]).into())))
}

/// The reverse of [`points_of`].
pub fn coordinates_of(points: &Points) -> Result<Vec<i32>, Problem> {
    let numbers = points.coordinates().iter().flat_map(|(x, y)| [x, y]);
    Ok(numbers.map(|number| number.to_string().parse()).collect::<Result<_, _>>()?)
}

/// The coordinates of `smallest` or `readable`.
#[wasm_bindgen(js_name = builtIn)]
pub fn built_in(name: &str, vertices: usize) -> Result<Vec<i32>, Problem> {
    coordinates_of(&name.parse::<BuiltIn>()?.points(vertices)?)
}

/// Work and not time bounds a search, so that a link gives the same counts on any machine.
fn options(straight: bool, steps: u32) -> Options {
    Options::default().with_straight(straight).with_timeout(None).with_steps(Some(steps.into()))
}

/// The triangulations with some number of vertices, numbered from 0.
#[wasm_bindgen]
pub struct Triangulations(Vec<Graph>);

#[wasm_bindgen]
impl Triangulations {
    /// Generates them all.
    #[wasm_bindgen(constructor)]
    pub fn new(vertices: usize) -> Result<Self, Problem> {
        Ok(Self(triangulations(vertices)?.collect()))
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// For each of these graphs 0 if it is undecided, 1 if it fits, and 2 if it cannot.
    pub fn survey(
        &self,
        which: &[u32],
        points: &[i32],
        straight: bool,
        steps: u32,
    ) -> Result<Vec<u8>, Problem> {
        let survey = FitSurvey::new(points_of(points)?, options(straight, steps));
        let graphs = which.iter().map(|&index| Ok::<_, Error>(self.0[index as usize].clone()));
        let code = |fit| match fit {
            Fit::Fits => 1,
            Fit::Impossible => 2,
            _ => 0,
        };
        Ok(survey
            .run(graphs)
            .map(|record| record.map(|record| code(record.fit)))
            .collect::<Result<_, _>>()?)
    }

    /// One graph on the points, or why it is not there.
    pub fn place(&self, index: usize, points: &[i32], straight: bool, steps: u32) -> Result<String, Problem> {
        let last = || Problem::new(format!("the last triangulation is number {}", self.count()));
        let graph = self.0.get(index).ok_or_else(last)?;
        let outcome = custom::draw(graph, &points_of(points)?, &options(straight, steps))?;
        let (mut vertices, mut routes) = (Vec::new(), Vec::<Vec<_>>::new());
        if let Outcome::Drawn(drawing) = &outcome {
            vertices.extend(drawing.vertex_points().iter().map(|point| point.index()));
            routes.extend(graph.edges().map(|(e, [u, v])| {
                let bend = drawing.bend_point(e).map(|point| point.index());
                [Some(vertices[u.index()]), bend, Some(vertices[v.index()])].into_iter().flatten().collect()
            }));
        }
        let mut graph6 = Vec::new();
        write_graph(graph, Format::Graph6, &mut graph6)?;
        let graph6 = String::from_utf8(graph6)?;
        let text = outcome.to_string();
        Ok(json!({"text": text, "graph6": graph6.trim_end(), "vertices": vertices, "routes": routes})
            .to_string())
    }

    /// A bare SVG picture of one graph. It is on `readable`, which holds every one clearly.
    pub fn thumbnail(&self, index: usize) -> Result<String, Problem> {
        let graph = &self.0[index];
        let points = BuiltIn::Readable.points(graph.vertex_count())?;
        let drawing = match custom::draw(graph, &points, &Options::default())? {
            Outcome::Drawn(drawing) => drawing,
            outcome => return Err(Problem::new(outcome)),
        };
        let bare =
            FigureOptions::default().with_caption(false).with_labels(Labels::None).with_unused(Unused::None);
        Ok(String::from_utf8(Figure::custom_drawing(&drawing, &bare)?.render(FigureFormat::Svg)?)?)
    }
}
