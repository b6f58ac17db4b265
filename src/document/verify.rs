//! Checks saved documents, trusting nothing that they state.

use std::fmt;
use std::io::Read;

use super::keys::{next_document, open};
use super::raw::Raw;
use super::saved::AnyDocument;
use crate::arcs::ArcDiagram;
use crate::error::{Error, Invalid};
use crate::points::{Drawing, Placed, PointSet, geometry};
use crate::text::{Fault, ReadError, Text, fail};

/// Whether a well-formed document is right. [`Invalid`] names the offending edges by their labels.
pub type Verdict = Result<Verified, Invalid>;

/// A document that passed. It displays as one line that says what was checked, and how.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verified(String);

impl fmt::Display for Verified {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

const BY_GEOMETRY: &str = "big-integer geometry";

/// Checks each document in `source`, which errors call `name`, and ends after the first [`ReadError`].
///
/// A drawing is checked on its exact coordinates, by code that shares nothing with placement. Past 4,000 segments
/// or a prefix of 16,000 points, one on a universal set is checked by the order type, as in
/// [`Drawing::new`](crate::Drawing::new).
///
/// ```
/// let document = r#"{"format": "onebend/1", "vertices": ["a", "b"], "edges": [[0, 1]],
///     "diagram": {"method": "credit", "biarcs": 1, "spine": [{"vertex": 0}, {"vertex": 1}], "arcs": ["above"]}}"#;
/// let verdict = onebend::formats::verify(document.as_bytes(), "edited").next().unwrap()?;
/// assert_eq!(verdict.unwrap_err().to_string(), r#""biarcs" is 1, but the diagram has 0"#);
/// # Ok::<(), onebend::formats::ReadError>(())
/// ```
pub fn verify<'a, R: Read + Send + 'a>(
    source: R,
    name: &str,
) -> impl Iterator<Item = Result<Verdict, ReadError>> + Send + use<'a, R> {
    let name = name.to_owned();
    let mut count = 0;
    let mut state: Option<Result<Text<'a>, Fault>> = Some(open(source));
    std::iter::from_fn(move || {
        count += 1;
        let verdict = state.take()?.and_then(|mut text| {
            let verdict = next_verdict(&mut text, count == 1).map_err(|fault| fault.at(text.line()))?;
            state = Some(Ok(text));
            Ok(verdict)
        });
        verdict.map_err(|fault| ReadError::new(&name, count, fault)).transpose()
    })
}

fn next_verdict(text: &mut Text, is_first: bool) -> Result<Option<Verdict>, Fault> {
    match next_document(text)? {
        None if is_first => fail!("there is no document in the file"),
        None => Ok(None),
        Some(raw) => match check(raw) {
            Ok(verified) => Ok(Some(Ok(verified))),
            Err(Error::Invalid(invalid)) => Ok(Some(Err(invalid))),
            Err(undecided) => Err(undecided.into()),
        },
    }
}

fn check(raw: Raw) -> Result<Verified, Error> {
    let mut drawn = None;
    // Geometry also accepts both points of a column, which a `Drawing` cannot hold. So only the diagram is kept.
    let document = raw.check(|diagram, set, placed| {
        let figures = format!("bends {}, {} prefix {}", placed.bends(), set.kind(), placed.prefix());
        drawn = Some((figures, check_crossings(&diagram, set, placed)?));
        Ok(diagram.into())
    })?;
    let graph = document.graph();
    let size = format!("vertices {}, edges {}", graph.vertex_count(), graph.edge_count());
    Ok(Verified(match &document {
        AnyDocument::Universal(document) => {
            let size = format!("{size}, biarcs {}", document.diagram().biarcs());
            // A document carries no proof of its bound, and none is needed for 0.
            let caveat =
                document.diagram().lower_bound().filter(|&bound| bound > 0).map_or(String::new(), |bound| {
                    format!("; its lower bound of {bound} is the document's word, and not checked")
                });
            match drawn {
                None => format!("valid arc diagram ({size}), checked by the order of its arcs{caveat}"),
                Some((figures, method)) => {
                    format!("valid drawing ({size}, {figures}), checked by {method}{caveat}")
                }
            }
        }
        AnyDocument::Custom(drawing) => {
            let (bends, set) = (drawing.bends(), drawing.points());
            format!("valid drawing ({size}, bends {bends}, on {set}), checked by {BY_GEOMETRY}")
        }
    }))
}

/// Says in a few words how the drawing was checked.
fn check_crossings(diagram: &ArcDiagram, set: PointSet, placed: Placed) -> Result<String, Error> {
    let limit = match geometry::check(&placed, set) {
        Err(limit @ Error::TooLarge { .. }) => limit,
        verdict => return verdict.map(|()| BY_GEOMETRY.into()),
    };
    let mut taken = vec![false; placed.prefix()];
    if placed
        .used_points()
        .any(|point| std::mem::replace(&mut taken[set.kind().column(point) as usize], true))
    {
        return Err(Error::Usage(format!(
            "the drawing uses both points of a column, so only geometry can judge it, and it has {limit}"
        )));
    }
    Drawing::checked(diagram.clone(), set, placed)?;
    Ok(format!(
        "the order type, as {BY_GEOMETRY} stops at {} segments or a prefix of {}",
        geometry::MAX_SEGMENTS,
        geometry::MAX_PREFIX
    ))
}
