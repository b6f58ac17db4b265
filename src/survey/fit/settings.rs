//! The set and the options that a summary records.

use std::fmt::{self, Display, Formatter};

use serde::{Deserialize, Serialize};

use super::FitSurvey;
use crate::custom::{BuiltIn, Clearance, Number, Points};
use crate::error::Error;

/// The timeout is no part of them: it changes only how much is undecided.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::survey) struct FitSettings {
    #[serde(flatten)]
    pub(super) sets: Sets,
    pub(super) straight: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) clearance: Option<SavedClearance>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Sets {
    #[serde(rename = "points")]
    One(SavedPoints),
    /// The points of the sets for 1, 2, 3 and more vertices are kept, since a later release may bring better ones.
    #[serde(rename = "sets")]
    PerGraph { name: String, points: Vec<SavedPoints> },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Vec<[String; 2]>", try_from = "Vec<[String; 2]>")]
pub(super) struct SavedPoints(Points);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(super) struct SavedClearance(Clearance);

impl FitSettings {
    pub(super) fn new(survey: &FitSurvey) -> Self {
        let sets = match survey.per_graph {
            None => Sets::One(SavedPoints(survey.points.clone())),
            Some(family) => Sets::PerGraph {
                name: family.to_string(),
                points: family_sets(family).skip(1).map(SavedPoints).collect(),
            },
        };
        let clearance = survey.options.clearance.clone().map(SavedClearance);
        Self { sets, straight: survey.options.straight, clearance }
    }

    /// The size of the set for a graph with so many vertices, if there is one.
    pub(super) fn point_count(&self, vertices: usize) -> Option<usize> {
        match &self.sets {
            Sets::One(set) => Some(set.0.len()),
            Sets::PerGraph { points, .. } => points.get(vertices.saturating_sub(1)).map(|set| set.0.len()),
        }
    }
}

/// The family's sets for 0, 1, 2 and more vertices.
pub(super) fn family_sets(family: BuiltIn) -> impl Iterator<Item = Points> {
    (0..=BuiltIn::MAX_VERTICES).flat_map(move |vertices| family.points(vertices))
}

impl Display for FitSettings {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.sets {
            Sets::One(set) => write!(f, "{}", set.0)?,
            Sets::PerGraph { name, .. } => write!(f, "the {} sets", name.escape_debug())?,
        }
        write!(f, ", with {}", if self.straight { "straight edges" } else { "at most one bend per edge" })?;
        self.clearance.iter().try_for_each(|clearance| write!(f, " and a clearance of {}", clearance.0))
    }
}

impl From<SavedPoints> for Vec<[String; 2]> {
    fn from(set: SavedPoints) -> Self {
        set.0.to_strings()
    }
}

impl TryFrom<Vec<[String; 2]>> for SavedPoints {
    type Error = Error;

    fn try_from(pairs: Vec<[String; 2]>) -> Result<Self, Error> {
        let points = pairs.iter().map(|[x, y]| Ok((Number::from_saved(x)?, Number::from_saved(y)?)));
        points.collect::<Result<Vec<_>, Error>>().and_then(Points::new).map(Self)
    }
}

impl From<SavedClearance> for String {
    fn from(clearance: SavedClearance) -> Self {
        clearance.0.to_string()
    }
}

impl TryFrom<String> for SavedClearance {
    type Error = Error;

    fn try_from(text: String) -> Result<Self, Error> {
        text.parse().map(Self)
    }
}
