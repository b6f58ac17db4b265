//! The settings that a summary records, and the bounds that follow from them.

use std::fmt::{self, Display, Formatter};

use serde::{Deserialize, Serialize};

use super::{Measure, Survey};
use crate::arcs::{Biarcs, Origin};
use crate::pipeline::{Effort, Method, Options};
use crate::points::{PointSet, SetKind};

/// Summaries merge only if these are equal. Names are kept as text, so that a later release's summaries open too.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::survey) struct MeasureSettings {
    method: String,
    effort: String,
    /// Those of the diagrams whose biarcs are counted.
    biarcs: String,
    points: String,
    pub(super) kleetope: bool,
    every_face: bool,
    /// Whether drawings were held to down-up diagrams where they could have had monotone ones.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    down_up_drawings: bool,
    /// Whether drawings could come from diagrams that are not monotone. Without it, `any` held for biarcs alone.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    left_bends: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    minimise: Option<String>,
}

/// What is proved about a measure. `Display` continues a sentence.
#[derive(Clone, Copy, Default)]
pub(super) struct Bounds {
    /// For biarcs the method's promise, and for points the size of the set.
    bound: Option<usize>,
    /// The prefix that the method promises.
    guaranteed: Option<usize>,
}

impl MeasureSettings {
    pub fn new(survey: &Survey) -> Self {
        let options = &survey.options;
        let has_choice =
            survey.draws() && options.method != Method::Exact && options.points != SetKind::LofflerToth;
        let has_beams =
            matches!(options.method, Method::Auto | Method::Walk) && options.effort > Effort::OnePass;
        Self {
            method: options.method.to_string(),
            effort: options.effort.to_string(),
            biarcs: options.diagram_kind().to_string(),
            points: options.points.to_string(),
            kleetope: survey.kleetope,
            every_face: survey.every_face,
            down_up_drawings: has_choice && options.biarcs == Some(Biarcs::DownUp),
            left_bends: has_choice && has_beams && options.biarcs == Some(Biarcs::Any),
            minimise: options.minimise.map(|minimise| minimise.to_string()),
        }
    }

    /// Whether bends and points were measured.
    pub fn draws(&self) -> bool {
        self.survey().is_some_and(|survey| survey.draws())
    }

    /// A survey with the same bounds, unless a name is unknown.
    fn survey(&self) -> Option<Survey> {
        let biarcs: Biarcs = self.biarcs.parse().ok()?;
        let options = Options {
            method: self.method.parse().ok()?,
            points: self.points.parse().ok()?,
            biarcs: Some(biarcs).filter(|_| biarcs != Biarcs::DownUp || self.down_up_drawings),
            ..Options::default()
        };
        Some(Survey { options, kleetope: self.kleetope, every_face: self.every_face })
    }

    /// The bounds for graphs with `n` vertices. Without `guarantees`, the weaker ones of the first release.
    pub(super) fn bounds(&self, n: usize, measure: Measure, guarantees: bool) -> Bounds {
        let Some(Survey { options, .. }) = self.survey() else { return Bounds::default() };
        let bound = match (measure, options.method) {
            (Measure::Biarcs, _) if guarantees => options.guaranteed_biarcs(n),
            (Measure::Biarcs, Method::Greedy) => Origin::Greedy.biarc_bound(n),
            (Measure::Biarcs, Method::Quadrangulation) => Origin::Quadrangulation.biarc_bound(n),
            (Measure::Biarcs, _) => Origin::Credit.biarc_bound(n),
            (Measure::Bends, _) => None,
            (Measure::Points, _) => PointSet::new(options.points, n).ok().map(PointSet::size),
        };
        let guaranteed = options.guaranteed_points(n).filter(|_| guarantees && measure == Measure::Points);
        Bounds { bound, guaranteed }
    }
}

impl Display for MeasureSettings {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { method, effort, biarcs, points, minimise, .. } = self;
        write!(f, "method {method}, effort {effort}, {biarcs} biarcs, {points}")?;
        f.write_str(if self.kleetope { ", Kleetopes" } else { "" })?;
        f.write_str(if self.every_face { ", every outer face" } else { "" })?;
        f.write_str(if self.down_up_drawings { ", drawings from down-up diagrams only" } else { "" })?;
        f.write_str(if self.left_bends { ", drawings from any diagram" } else { "" })?;
        minimise.iter().try_for_each(|minimise| write!(f, ", {minimise} first"))
    }
}

impl Bounds {
    pub fn tightest(self) -> Option<usize> {
        self.guaranteed.or(self.bound)
    }
}

impl Display for Bounds {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.bound.iter().try_for_each(|bound| write!(f, ", bound {bound}"))?;
        self.guaranteed.iter().try_for_each(|guaranteed| write!(f, ", guaranteed {guaranteed}"))
    }
}
