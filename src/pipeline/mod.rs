//! The pipeline: options in, the best checked candidate out.

mod attempt;
mod judge;
mod options;
mod search;

use judge::Judge;
pub use options::{Effort, Method, Options};

use crate::arcs::{ArcDiagram, Biarcs};
use crate::error::{Error, Invalid, require};
use crate::graph::Graph;
use crate::points::Drawing;

/// Draws a planar graph with at most one bend per edge, on as short a prefix of the point set as the search
/// finds, and then with as few bends, or the other way round by [`Options::minimise`]. The result has been checked.
///
/// ```
/// use onebend::{Graph, Options};
///
/// let k4 = Graph::from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
/// let drawing = onebend::draw(&k4, &Options::default())?;
/// assert_eq!((drawing.prefix(), drawing.bends()), (4, 0));
/// # Ok::<(), onebend::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotPlanar`]; [`Error::DoesNotFit`] if the method or the kind of biarcs was restricted and the diagram
/// is too long; [`Error::Usage`] for contradictory options; [`Error::TooLarge`] for `exact`.
pub fn draw(graph: &Graph, options: &Options) -> Result<Drawing, Error> {
    options.check()?;
    let judge = Judge::of_drawings(graph, options);
    let best = match options.method {
        Method::Exact => judge.measure(arcs(graph, &options.clone().with_biarcs(Biarcs::DownUp))?)?,
        _ => search::run(graph, judge)?,
    };
    check_outer_face(&best.diagram, options)?;
    best.placement.ok_or_else(|| Invalid::new("the diagram was not placed"))?.apply(best.diagram)
}

/// Makes an arc diagram of a planar graph with as few biarcs as the search finds. The result has been checked.
///
/// ```
/// use onebend::generate::{Family, generate};
///
/// let diagram = onebend::arcs(&generate(Family::Icosahedron, None, 0)?, &Default::default())?;
/// assert_eq!(diagram.biarcs(), 0);
/// # Ok::<(), onebend::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotPlanar`]; [`Error::Usage`] for contradictory options; [`Error::TooLarge`] for `exact`.
pub fn arcs(graph: &Graph, options: &Options) -> Result<ArcDiagram, Error> {
    options.check()?;
    let diagram = match options.method {
        #[cfg(feature = "exact")]
        Method::Exact => exact(graph, options)?,
        _ => fewest_biarcs(graph, options)?,
    };
    check_outer_face(&diagram, options)?;
    Ok(diagram)
}

fn fewest_biarcs(graph: &Graph, options: &Options) -> Result<ArcDiagram, Error> {
    Ok(search::run(graph, Judge::of_diagrams(graph, options))?.diagram)
}

fn check_outer_face(diagram: &ArcDiagram, options: &Options) -> Result<(), Error> {
    require!(
        options.outer.is_none_or(|corners| diagram.exposes(&corners)),
        "the outer face is not the one asked for"
    );
    Ok(())
}

#[cfg(feature = "exact")]
fn exact(graph: &Graph, options: &Options) -> Result<ArcDiagram, Error> {
    let budget = crate::sat::Budget::new(options.timeout, &options.monitor);
    let problem = crate::arcs::exact::Problem::new(graph, options.diagram_kind(), options.outer)?;
    let start = fewest_biarcs(graph, options)?;
    let best = problem.minimise(&start, &budget)?;
    Ok(best
        .with_proof_scope(crate::arcs::ProofScope { biarcs: options.diagram_kind(), outer: options.outer })?)
}

/// The formula that `exact` solves, in DIMACS CNF. It is satisfiable exactly if the graph has a diagram with at most
/// `biarcs` biarcs, of the kind and with the outer face that `options` asks for.
///
/// ```
/// use onebend::generate::{Family, generate};
///
/// let formula = onebend::cnf(&generate(Family::GoldnerHarary, None, 0)?, &Default::default(), 0)?;
/// assert!(formula.lines().any(|line| line.starts_with("p cnf ")));
/// # Ok::<(), onebend::Error>(())
/// ```
///
/// # Errors
/// As for [`arcs`] with [`Method::Exact`].
#[cfg(feature = "exact")]
pub fn cnf(graph: &Graph, options: &Options, biarcs: usize) -> Result<String, Error> {
    Ok(crate::arcs::exact::Problem::new(graph, options.diagram_kind(), options.outer)?.dimacs(biarcs))
}

#[cfg(test)]
mod tests;
