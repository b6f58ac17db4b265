//! Point sets, universal or the caller's own.
//!
//! Big integers cross as hexadecimal text. Both sides convert that in linear time, and Python refuses long decimals.

use std::path::PathBuf;

use num_bigint::BigInt;
use onebend::custom::{self, BuiltIn, Number};
use onebend::figure::Figure;
use onebend::formats::{open_points, write_point_set_json};
use onebend::{PointIndex, PointSet};
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;

use crate::error::{bad_value, from_library, from_reader, parse, written};
use crate::figure::Style;
use crate::reader::Flags;
use crate::worker;

const HEXADECIMAL: u32 = 16;

/// A numerator and a denominator.
type Ratio = (String, String);

#[derive(FromPyObject)]
enum Coordinate {
    /// As a point file would have it.
    Text(String),
    Ratio(String, String),
}

impl Coordinate {
    fn number(&self) -> PyResult<Number> {
        let integer = |digits: &str| BigInt::parse_bytes(digits.as_bytes(), HEXADECIMAL);
        match self {
            Self::Text(text) => parse("on", text),
            Self::Ratio(numerator, denominator) => {
                let (above, below) = integer(numerator)
                    .zip(integer(denominator))
                    .ok_or_else(|| bad_value("on: a coordinate is not a fraction"))?;
                Number::checked_ratio(above, below).map_err(from_library)
            }
        }
    }
}

#[pyclass(frozen, module = "onebend._native")]
pub struct Points(pub Set);

#[derive(Clone)]
pub enum Set {
    Universal(PointSet),
    Custom(custom::Points),
}

#[pymethods]
impl Points {
    #[staticmethod]
    fn universal(kind: &str, vertices: usize) -> PyResult<Self> {
        let set = PointSet::new(parse("points", kind)?, vertices).map_err(from_library)?;
        Ok(Self(Set::Universal(set)))
    }

    /// A file or the name of a set, with the reader's notes.
    #[staticmethod]
    fn open(py: Python<'_>, name: PathBuf, flags: Flags) -> PyResult<(Self, Vec<String>)> {
        let options = flags.options()?;
        let open = move || open_points(&name, &options).map_err(|error| from_reader(&error, Some(&name)));
        worker::run(py, open).map(|input| (Self(Set::Custom(input.points)), input.notes))
    }

    /// Whether this names a set for each number of vertices, and no file.
    #[staticmethod]
    fn is_family(name: &str) -> bool {
        BuiltIn::named(name).is_some()
    }

    #[staticmethod]
    fn from_pairs(py: Python<'_>, pairs: Vec<(Coordinate, Coordinate)>) -> PyResult<Self> {
        worker::run(py, move || {
            let numbers: Vec<_> =
                pairs.iter().map(|(x, y)| Ok((x.number()?, y.number()?))).collect::<PyResult<_>>()?;
            Ok(Self(Set::Custom(custom::Points::new(numbers).map_err(from_library)?)))
        })
    }

    #[getter]
    fn size(&self) -> usize {
        match &self.0 {
            Set::Universal(set) => set.size(),
            Set::Custom(points) => points.len(),
        }
    }

    /// The kind of a universal set, the vertices that it is for, and its guaranteed prefix.
    #[getter]
    fn promise(&self) -> Option<(&'static str, usize, usize)> {
        match &self.0 {
            Set::Universal(set) => Some((set.kind().name(), set.vertices(), set.guaranteed())),
            Set::Custom(_) => None,
        }
    }

    fn point(&self, index: u32) -> PyResult<(Ratio, Ratio)> {
        let digits = |integer: &BigInt| integer.to_str_radix(HEXADECIMAL);
        let whole = |integer: BigInt| (digits(&integer), "1".to_owned());
        let ratio = |number: &Number| (digits(number.numerator()), digits(number.denominator()));
        let point = match &self.0 {
            Set::Universal(set) => {
                set.point(PointIndex::new(index)).map(|(x, y)| (whole(x.into()), whole(y)))
            }
            Set::Custom(points) => {
                points.coordinates().get(index as usize).map(|(x, y)| (ratio(x), ratio(y)))
            }
        };
        point.ok_or_else(|| PyIndexError::new_err("the set has no such point"))
    }

    fn json(&self, py: Python<'_>, coordinates: bool) -> PyResult<Vec<u8>> {
        let set = self.0.clone();
        worker::run(py, move || {
            written(|out| match set {
                Set::Universal(set) => write_point_set_json(set, out, coordinates),
                Set::Custom(points) => points.write_json(out),
            })
        })
    }

    fn render(&self, py: Python<'_>, format: &str, style: &Style) -> PyResult<Vec<u8>> {
        let set = self.0.clone();
        style.render(py, format, move |options| match set {
            Set::Universal(set) => Figure::point_set(set, options),
            Set::Custom(points) => Figure::custom_points(&points, options),
        })
    }
}

impl Points {
    /// The same points as a set to search on.
    pub fn to_custom(&self) -> PyResult<custom::Points> {
        match &self.0 {
            Set::Custom(points) => Ok(points.clone()),
            // The coordinates of a set take quadratic memory, so the zigzag's limit is asked before any is made.
            Set::Universal(set) => custom::Points::zigzag(set.size())
                .and_then(|_| {
                    custom::Points::new(set.coordinates().map(|(x, y)| (i64::from(x).into(), y.into())))
                })
                .map_err(from_library),
        }
    }
}
