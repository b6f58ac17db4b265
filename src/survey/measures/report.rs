//! A summary as text and as a plot.

use std::fmt::{self, Display, Formatter};

use super::settings::{Bounds, MeasureSettings};
use super::summary::{Tallies, Tally};
use super::{Measure, Summary};
use crate::figure::{Figure, FigureError, FigureOptions, Histogram};
use crate::survey::summary::graphs;

/// A longer histogram is shown in ranges.
const MAX_ROWS: usize = 16;
/// The characters of the longest bar.
const BAR_WIDTH: u128 = 40;
/// Keeps the histograms of small graphs aligned with each other.
const MIN_LABEL_WIDTH: usize = 3;

impl Summary {
    fn bounds(&self, n: usize, measure: Measure) -> Bounds {
        self.0.settings.bounds(n, measure, self.0.guarantees)
    }

    /// The histograms as a figure: a row for each number of vertices.
    ///
    /// # Errors
    /// If there are too many different numbers of vertices.
    pub fn plot(&self, options: &FigureOptions) -> Result<Figure, FigureError> {
        let rows =
            self.0.by_vertices.keys().flat_map(|&n| Measure::ALL.iter().map(move |&measure| (n, measure)));
        let warning = match (self.is_complete(), self.is_whole()) {
            (false, _) => ", incomplete",
            (true, false) => ", partial",
            (true, true) => "",
        };
        let chart = |(n, measure): (usize, Measure)| Histogram {
            title: format!("n = {n}{warning}"),
            x_label: measure.to_string(),
            bars: self.histogram(n, measure).collect(),
            bound: self.bounds(n, measure).tightest(),
        };
        Figure::histograms(
            &rows.map(chart).filter(|chart| !chart.bars.is_empty()).collect::<Vec<_>>(),
            options,
        )
    }
}

impl Display for Summary {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let settings = &self.0.settings;
        self.0.write_heading(f)?;
        writeln!(f, ": {settings}")?;
        for (&n, group) in &self.0.by_vertices {
            write!(f, "\nn = {n}: {}", graphs(group.graphs))?;
            write_exceptions(f, settings, group)?;
            for &measure in Measure::ALL {
                write_tally(f, measure, group.of(measure), self.bounds(n, measure))?;
            }
        }
        Ok(())
    }
}

fn write_exceptions(f: &mut Formatter<'_>, settings: &MeasureSettings, group: &Tallies) -> fmt::Result {
    let [planar, drawn] = [Measure::Biarcs, Measure::Points].map(|measure| group.of(measure).total());
    let exceptions = [
        (group.graphs.saturating_sub(planar), "not planar"),
        (if settings.draws() { planar.saturating_sub(drawn) } else { 0 }, "too long for the set"),
        (group.unproved, "not proved optimal"),
    ];
    exceptions
        .iter()
        .filter(|(count, _)| *count > 0)
        .try_for_each(|(count, what)| write!(f, ", {count} {what}"))?;
    writeln!(f)
}

fn write_tally(f: &mut Formatter<'_>, measure: Measure, tally: &Tally, bounds: Bounds) -> fmt::Result {
    let (Some(&min), Some(max)) = (tally.histogram.keys().next(), tally.max()) else { return Ok(()) };
    let sum: u128 = tally.histogram.iter().map(|(&value, &count)| value as u128 * u128::from(count)).sum();
    let total = u128::from(tally.total().max(1));
    let hundredths = (100 * sum + total / 2) / total;
    writeln!(f, "  {measure}: mean {}.{:02}, max {max}{bounds}", hundredths / 100, hundredths % 100)?;

    let step = (max - min) / MAX_ROWS + 1;
    let row = |from: usize| {
        let label = if step == 1 { from.to_string() } else { format!("{from}-{}", from + step - 1) };
        (label, tally.histogram.range(from..from + step).map(|(_, &count)| u128::from(count)).sum())
    };
    let rows: Vec<(String, u128)> = (min..=max).step_by(step).map(row).collect();
    let tallest = rows.iter().map(|row| row.1).max().unwrap_or(1).max(1);
    let label_width = rows[rows.len() - 1].0.len().max(MIN_LABEL_WIDTH);
    let count_width = tallest.to_string().len();
    for (label, count) in rows {
        let bar = "#".repeat((count * BAR_WIDTH).div_ceil(tallest) as usize);
        writeln!(f, "{}", format!("    {label:>label_width$}  {count:>count_width$}  {bar}").trim_end())?;
    }
    tally.worst.write(f, "worst")
}
