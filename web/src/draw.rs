//! `onebend draw` for one graph.

use onebend::custom::{self, BuiltIn, Outcome, Points};
use onebend::figure::{Figure, FigureOptions};
use onebend::formats::{AnyDocument, Input, ReadOptions, read_points_beside_graph};
use onebend::planar::Witness;
use onebend::report::{self, Provenance};
use onebend::{Biarcs, Effort, Error, Graph, Minimise, Options, PointIndex, SetKind};
use serde::{Deserialize, Serialize};
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::host::progress;
use crate::problem::Problem;
use crate::read::{self, Reading};

/// The command's flags of the same names. Each is absent unless the user chose it.
#[derive(Deserialize)]
struct Flags {
    #[serde(flatten)]
    reading: Reading,
    index: Option<u32>,
    points: Option<SetKind>,
    on: Option<String>,
    #[serde(default)]
    straight: bool,
    biarcs: Option<Biarcs>,
    minimise: Option<Minimise>,
    effort: Option<Effort>,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
enum Verdict {
    Drawn,
    /// The drawing came with the input.
    Saved,
    NotPlanar,
    Impossible,
    Undecided,
}

enum Subject {
    Document(AnyDocument),
    Witness(Witness),
    Nothing,
}

/// How a search ended, with what the command prints for it.
struct Finding {
    verdict: Verdict,
    text: String,
    subject: Subject,
}

impl Finding {
    fn drawing(verdict: Verdict, document: AnyDocument, provenance: Provenance) -> Self {
        Self { verdict, text: report::document(&document, provenance), subject: Subject::Document(document) }
    }
}

/// The answer for one graph, from which any file can be written.
#[wasm_bindgen]
pub struct Answer {
    finding: Finding,
    notes: Vec<String>,
    has_next: bool,
}

#[wasm_bindgen]
impl Answer {
    /// Reads and draws. `point_file` is the content of the file that the flag `on` names, if it names one.
    #[wasm_bindgen(constructor)]
    pub fn new(graph: &[u8], name: &str, point_file: Option<Vec<u8>>, flags: &str) -> Result<Self, Problem> {
        let flags: Flags = serde_json::from_str(flags)?;
        progress("reading");
        let (mut reading, mut notes) = (flags.reading.options(), Vec::new());
        let own = match (&flags.on, point_file) {
            (Some(on), Some(bytes)) => Some(read_points(&bytes, on, &mut reading, &mut notes)?),
            _ => None,
        };
        let (input, has_next) = read::graph(graph, name, &reading, flags.index.unwrap_or(1))?;
        notes.extend(report::notes(&input));

        progress("searching");
        let found = match (own, &flags.on) {
            (Some(points), _) => on_points(&input, &points, &flags),
            (None, Some(on)) => on_points(&input, &named_points(on, &input.graph)?, &flags),
            (None, None) => on_universal_set(&input, &flags, &mut notes),
        };
        let finding = match found {
            Err(Error::NotPlanar) => refute(&input.graph)?,
            found => found?,
        };
        Ok(Self { finding, notes, has_next })
    }

    /// The verdict, the summary and the notes.
    pub fn report(&self) -> String {
        let Self { finding: Finding { verdict, text, subject }, notes, has_next } = self;
        let is_custom = matches!(subject, Subject::Document(AnyDocument::Custom(_)));
        json!({"verdict": verdict, "text": text, "notes": notes, "hasNext": has_next, "isCustom": is_custom})
            .to_string()
    }

    /// The vertices and edges, by the numbers that an SVG figure gives them.
    pub fn parts(&self) -> String {
        let (graph, placed) = match &self.finding.subject {
            Subject::Document(document) => (document.graph(), document.placed()),
            Subject::Witness(witness) => (witness.graph(), None),
            Subject::Nothing => return json!({"vertices": [], "edges": []}).to_string(),
        };
        let vertices = graph.vertices().map(|v| {
            json!({"label": graph.label(v), "point": placed.map(|placed| placed.vertex_points()[v.index()].index())})
        });
        let edges = graph.edges().map(|(e, [u, v])| {
            let bend = placed.and_then(|placed| placed.bend_point(e)).map(PointIndex::index);
            json!({"ends": [u.index(), v.index()], "bend": bend})
        });
        json!({"vertices": vertices.collect::<Vec<_>>(), "edges": edges.collect::<Vec<_>>()}).to_string()
    }

    /// The bytes of a file with this extension.
    pub fn file(&self, extension: &str, view: &str) -> Result<Vec<u8>, Problem> {
        progress("writing");
        let options = FigureOptions::default().with_view(view.parse()?);
        let figure = match &self.finding.subject {
            Subject::Document(document) if extension == "json" => {
                let mut json = Vec::new();
                document.write_json(&mut json, false)?;
                return Ok(json);
            }
            Subject::Document(document) => Figure::document(document, &options)?,
            Subject::Witness(witness) => Figure::witness(witness, &options)?,
            Subject::Nothing => return Err(Problem::new(&self.finding.text)),
        };
        Ok(figure.render(extension.parse()?)?)
    }
}

fn read_points(
    bytes: &[u8],
    name: &str,
    options: &mut ReadOptions,
    notes: &mut Vec<String>,
) -> Result<Points, Problem> {
    let read =
        read_points_beside_graph(bytes, name, options).map_err(|error| Problem::reading("points", &error))?;
    notes.extend(read.notes.iter().map(|note| format!("{name}: {note}")));
    Ok(read.points)
}

fn named_points(name: &str, graph: &Graph) -> Result<Points, Problem> {
    Ok(match name.parse::<BuiltIn>() {
        Ok(set) => set.points(graph.vertex_count())?,
        Err(_) => Points::open(name)?,
    })
}

fn on_points(input: &Input, points: &Points, flags: &Flags) -> Result<Finding, Error> {
    let options = custom::Options::default().with_straight(flags.straight);
    if let Some(saved) = input.custom_drawing.clone().filter(|saved| saved.answers(points, &options)) {
        return Ok(Finding::drawing(Verdict::Saved, AnyDocument::Custom(saved), Provenance::Saved));
    }
    let outcome = custom::draw(&input.graph, points, &options)?;
    let verdict = match outcome {
        Outcome::Drawn(drawing) => {
            return Ok(Finding::drawing(Verdict::Drawn, AnyDocument::Custom(drawing), Provenance::Saved));
        }
        Outcome::Impossible(_) => Verdict::Impossible,
        _ => Verdict::Undecided,
    };
    Ok(Finding { verdict, text: outcome.to_string(), subject: Subject::Nothing })
}

fn on_universal_set(input: &Input, flags: &Flags, notes: &mut Vec<String>) -> Result<Finding, Error> {
    let mut options = Options::default();
    options.points = flags.points.unwrap_or(options.points);
    options.effort = flags.effort.unwrap_or(options.effort);
    options.biarcs = flags.biarcs;
    options.minimise = flags.minimise;

    let asks_for_search = flags.effort.is_some() || flags.biarcs.is_some() || flags.minimise.is_some();
    let saved = match (&input.custom_drawing, &input.document) {
        _ if asks_for_search => None,
        (Some(drawing), _) if flags.points.is_none() => Some(AnyDocument::Custom(drawing.clone())),
        (_, Some(document)) => document.drawing_on(flags.points).and_then(|placed| {
            placed.inspect_err(|_| notes.push(report::MISFIT.into())).ok().map(Into::into)
        }),
        _ => None,
    };
    Ok(match saved {
        Some(saved) => Finding::drawing(Verdict::Saved, saved, Provenance::Saved),
        None => Finding::drawing(
            Verdict::Drawn,
            onebend::draw(&input.graph, &options)?.into(),
            Provenance::New(&options),
        ),
    })
}

fn refute(graph: &Graph) -> Result<Finding, Error> {
    progress("looking for a K5 or K3,3");
    let witness = Witness::find(graph).ok_or(Error::NotPlanar)?;
    let text = format!("not planar: {}", report::witness(&witness, true));
    Ok(Finding { verdict: Verdict::NotPlanar, text, subject: Subject::Witness(witness) })
}
