//! The counts of a [`FitSurvey`] by number of vertices, and its verdict.

use std::fmt::{self, Display, Formatter};

use serde::{Deserialize, Serialize};

use super::settings::{FitSettings, Sets};
use super::{Fit, FitRecord, FitSurvey};
use crate::error::Error;
use crate::survey::examples::Examples;
use crate::survey::summary::{self, Core, Group, Settings, graphs, summary_methods};

/// The vertices of K5.
const SMALLEST_NOT_PLANAR: usize = 5;

/// What a [`FitSurvey`] found. `Display` gives the report for people, which ends in a verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct FitSummary(pub(in crate::survey) Core<FitSettings>);

impl Settings for FitSettings {
    const FORMATS: [&str; 2] = ["onebend-fit-survey/1", "onebend-fit-survey/2"];
    type Group = Counts;

    fn difference(&self, other: &Self) -> Option<String> {
        let differences = [
            (self.sets != other.sets, "their points differ"),
            (self.straight != other.straight, "only one allows bends"),
            (self.clearance != other.clearance, "their clearances differ"),
        ];
        differences.iter().find(|(differs, _)| *differs).map(|(_, how)| (*how).into())
    }

    fn suits_first_format(&self) -> bool {
        matches!(self.sets, Sets::One(_)) && self.clearance.is_none()
    }

    fn is_possible(&self, vertices: usize, group: &Counts) -> bool {
        let Some(points) = self.point_count(vertices) else { return false };
        // Too few points are a proof that needs no time, and up to two vertices fit wherever there is room.
        let has_room = vertices <= points;
        (has_room || group.planar() == group.impossible)
            && (!has_room || vertices > 2 || group.impossible == 0)
            && (vertices >= SMALLEST_NOT_PLANAR || group.not_planar == 0)
            // The sum stops at the largest number, which no survey reaches.
            && (1..u64::MAX).contains(&group.graphs())
            && group.impossible_examples.is_possible(group.impossible, Some(vertices))
            && group.undecided_examples.is_possible(group.undecided, Some(vertices))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::survey) struct Counts {
    fits: u64,
    impossible: u64,
    undecided: u64,
    not_planar: u64,
    impossible_examples: Examples,
    undecided_examples: Examples,
}

impl Counts {
    fn planar(&self) -> u64 {
        self.fits.saturating_add(self.impossible).saturating_add(self.undecided)
    }
}

impl Group for Counts {
    fn graphs(&self) -> u64 {
        self.planar().saturating_add(self.not_planar)
    }

    fn absorb(&mut self, other: &Self) {
        self.fits = self.fits.saturating_add(other.fits);
        self.impossible = self.impossible.saturating_add(other.impossible);
        self.undecided = self.undecided.saturating_add(other.undecided);
        self.not_planar = self.not_planar.saturating_add(other.not_planar);
        self.impossible_examples.absorb(&other.impossible_examples);
        self.undecided_examples.absorb(&other.undecided_examples);
    }
}

summary_methods!(FitSummary, core in Self(core));

impl FitSummary {
    /// An empty summary for this survey's records.
    pub fn new(survey: &FitSurvey) -> Self {
        Self(Core::new(FitSettings::new(survey), false))
    }

    /// Counts one graph.
    pub fn add(&mut self, record: &FitRecord) {
        let (none, example) = (Counts::default(), || Examples::of(&record.input));
        let one = match record.fit {
            Fit::Fits => Counts { fits: 1, ..none },
            Fit::Impossible => Counts { impossible: 1, impossible_examples: example(), ..none },
            Fit::Undecided => Counts { undecided: 1, undecided_examples: example(), ..none },
            Fit::NotPlanar => Counts { not_planar: 1, ..none },
        };
        self.0.by_vertices.entry(record.input.vertex_count()).or_default().absorb(&one);
    }

    /// Adds the graphs of another summary.
    ///
    /// # Errors
    /// If the two surveys had different points or options, if one is incomplete, or if a shard is doubled or of
    /// another survey. A missing shard is for [`FitSummary::make_whole`] to find.
    pub fn merge(&mut self, other: &Self) -> Result<(), Error> {
        self.0.merge(&other.0)
    }

    /// How many graphs had this result.
    pub fn count(&self, fit: Fit) -> u64 {
        let total = self.total();
        match fit {
            Fit::Fits => total.fits,
            Fit::Impossible => total.impossible,
            Fit::Undecided => total.undecided,
            Fit::NotPlanar => total.not_planar,
        }
    }

    fn total(&self) -> Counts {
        let mut total = Counts::default();
        self.0.by_vertices.values().for_each(|group| total.absorb(group));
        total
    }

    /// Reads a summary file.
    ///
    /// # Errors
    /// [`Error::Usage`] if it is not one.
    pub fn from_json(bytes: &[u8]) -> Result<Self, Error> {
        Core::read(bytes).map(Self)
    }

    /// Whether a file says that it is for [`FitSummary::from_json`], and not for
    /// [`Summary::from_json`](crate::survey::Summary::from_json).
    pub fn is_format_of(bytes: &[u8]) -> bool {
        summary::format(bytes).is_ok_and(|format| FitSettings::FORMATS.contains(&format.as_str()))
    }

    /// Whether the set holds every planar graph that was given. One graph that cannot fit makes it
    /// [`Fit::Impossible`]. [`Fit::Fits`] needs a complete survey of at least one planar graph, with a drawing for each.
    /// Anything else is [`Fit::Undecided`], and so is a merge that lacks a shard. One shard alone answers for its own
    /// graphs, even if it has none.
    pub fn verdict(&self) -> Fit {
        self.explained_verdict().0
    }

    /// The number of vertices for which this survey proves the set universal: the verdict is [`Fit::Fits`], and it is on
    /// [all triangulations](FitSummary::with_all) of that size, with no shard missing.
    ///
    /// ```
    /// use onebend::custom::{Options, Points};
    /// use onebend::survey::{FitSummary, FitSurvey};
    ///
    /// let survey = FitSurvey::new(Points::grid(5, 5)?, Options::default());
    /// let mut summary = FitSummary::new(&survey).with_all(7);
    /// for record in survey.run(onebend::generate::triangulations(7)?.map(Ok::<_, onebend::Error>)) {
    ///     assert_eq!(summary.universal_for(), None);
    ///     summary.add(&record?);
    /// }
    /// assert_eq!(summary.universal_for(), Some(7));
    /// # Ok::<(), onebend::Error>(())
    /// ```
    pub fn universal_for(&self) -> Option<usize> {
        let n = *self.0.all_triangulations.last()?;
        let total = self.total();
        let all_fit = total.fits == total.planar() && self.0.by_vertices.get(&n)?.not_planar == 0;
        (all_fit && self.is_complete() && self.is_whole()).then_some(n)
    }

    fn explained_verdict(&self) -> (Fit, String) {
        let (set, holds) = match self.0.settings.sets {
            Sets::One(_) => ("set", "holds"),
            Sets::PerGraph { .. } => ("sets", "hold"),
        };
        let shard = self.0.part().and_then(|shards| shards.only());
        let all = self.total();
        let Counts { fits, impossible, undecided, .. } = all;
        let planar = all.planar();
        let adjective = if all.not_planar > 0 { "planar " } else { "" };
        let given = format!("{adjective}graph{} given", if planar == 1 { "" } else { "s" });
        if impossible > 0 {
            let so_far = if self.is_complete() { "" } else { " and finished" };
            (
                Fit::Impossible,
                format!("no, the {set} cannot hold {impossible} of the {planar} {given}{so_far}"),
            )
        } else if !self.is_complete() {
            (Fit::Undecided, "undecided, since the survey ended early".into())
        } else if let Some(shards) = self.0.part().filter(|_| shard.is_none()) {
            (Fit::Undecided, format!("undecided, since {}", shards.missing()))
        } else if undecided > 0 {
            let cause = match self.0.settings.clearance {
                Some(_) => "no drawing with that clearance was found",
                None => "the time ran out",
            };
            (Fit::Undecided, format!("undecided, since {cause} for {undecided} of the {planar} {given}"))
        } else if let Some(shard) = shard.filter(|_| fits == 0) {
            (Fit::Fits, format!("nothing to decide, since shard {shard} has no planar graph"))
        } else if fits == 0 {
            (Fit::Undecided, "undecided, since no planar graph was given".into())
        } else if let Some(n) = self.universal_for() {
            (
                Fit::Fits,
                format!(
                    "yes, the set is universal for {n} vertices: it holds every triangulation of that size"
                ),
            )
        } else {
            let which = if fits == 1 { "the".into() } else { format!("all {fits}") };
            let scope = shard.map_or(String::new(), |shard| format!(" in shard {shard}"));
            (Fit::Fits, format!("yes, the {set} {holds} {which} {given}{scope}"))
        }
    }
}

impl Display for FitSummary {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.write_heading(f)?;
        writeln!(f, " on {}", self.0.settings)?;
        for (n, group) in &self.0.by_vertices {
            let Counts { fits, impossible, undecided, not_planar, .. } = group;
            write!(
                f,
                "\nn = {n}: {}, {fits} fit, {impossible} cannot fit, {undecided} undecided",
                graphs(group.graphs())
            )?;
            if *not_planar > 0 {
                write!(f, ", {not_planar} not planar")?;
            }
            writeln!(f)?;
            group.impossible_examples.write(f, "cannot fit")?;
            group.undecided_examples.write(f, "undecided")?;
        }
        writeln!(f, "\nverdict: {}", self.explained_verdict().1)
    }
}
