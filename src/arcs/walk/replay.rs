//! Walks a route once more, and writes down its diagram.

use super::beam::Route;
use super::cell::Piece;
use super::cut::Cut;
use super::half_edges::{Fan, HalfEdges};
use super::rules::Rules;
use crate::arcs::{Origin, Shape, Side, SpineItem};
use crate::planar::map::HalfEdge;

/// The name of the diagram, its spine and the shape of each real edge.
pub(super) fn lay_out<const LEFT: bool>(
    edges: &HalfEdges,
    rules: Rules,
    route: &Route,
) -> (Origin, Vec<SpineItem>, Vec<Shape>) {
    let turn_over = rules.uncrossed == Some(Side::Above);
    let mut shapes = vec![Shape::Above; edges.real_edges];
    let mut draw = |h: HalfEdge, leaves: Side, is_biarc: bool| {
        if let Some(shape) = shapes.get_mut(edges.edge(h).index()) {
            *shape = Shape::leaving(leaves.flipped_if(turn_over), is_biarc);
        }
    };
    let mut spine = Vec::with_capacity(route.steps.len() + 1 + route.spent.bends as usize);
    let mut cut = Cut::<LEFT>::new(edges, rules);
    let mut twins = Vec::new();
    let mut origin = Origin::Walk;
    let mut latest: Option<Fan> = None;
    for (removed, step) in route.steps.iter().enumerate() {
        for _ in 0..step.crossings {
            let cell = cut.cross(step.page);
            // An edge that changes page right beside its end is a proper arc. Placement may bend it again.
            let is_biarc = !latest.is_some_and(|fan| fan.shares_tail_with(cell.forth));
            draw(cell.forth, step.page.opposite(), is_biarc);
            if cell.is_real && is_biarc {
                spine.push(SpineItem::Crossing(edges.edge(cell.forth)));
            }
        }
        let corner = match removed {
            0 => cut.open(edges, route.seam),
            _ => cut.corner(edges, step.page).expect("the route was found on this cut"),
        };
        for index in 0..corner.fan.len {
            draw(corner.fan.at(index), Side::Above.flipped_if(index < step.below), false);
        }
        spine.push(SpineItem::Vertex(edges.map.vertex[corner.vertex]));
        if corner.caps > 0 {
            for [upper, _] in cut.capped(&corner).filter(|[upper, _]| upper.is_real) {
                // The twin is the half at the edge's left end.
                draw(upper.forth, Side::Above.flipped_if(upper.piece != Piece::Twin), true);
                spine.push(SpineItem::Crossing(edges.edge(upper.forth)));
            }
            origin = Origin::LeftWalk;
        }
        cut.remove(edges, &corner, step.below, &mut twins);
        // Only a vertex without a fan is followed by caps, so nothing stands between a fan and its vertex.
        latest = Some(corner.fan).filter(|fan| fan.len > 0);
    }
    debug_assert_eq!(cut.forced_without_top(Side::Above), 0, "all that was forced has been paid");
    // The seam is outermost on either page. In a drawing it must arrive on the side of the first vertex.
    let first_side = Side::Above.flipped_if(route.steps[0].below > 0);
    draw(route.seam, edges.seam_side(route.seam).unwrap_or(first_side), false);
    spine.push(SpineItem::Vertex(edges.map.vertex[edges.head(route.seam)]));
    spine.reverse();
    (origin, spine, shapes)
}
