//! Walks a route once more, and writes down its diagram.

use super::beam::Route;
use super::cut::Cut;
use super::half_edges::{Fan, HalfEdges};
use super::rules::Rules;
use crate::arcs::{Shape, Side, SpineItem};
use crate::planar::map::HalfEdge;

/// The spine and the shape of each real edge.
pub(super) fn lay_out(edges: &HalfEdges, rules: Rules, route: &Route) -> (Vec<SpineItem>, Vec<Shape>) {
    let turn_over = rules.uncrossed == Some(Side::Above);
    let mut shapes = vec![Shape::Above; edges.real_edges];
    let mut draw = |h: HalfEdge, leaves: Side, is_biarc: bool| {
        if let Some(shape) = shapes.get_mut(edges.edge(h).index()) {
            *shape = Shape::leaving(leaves.flipped_if(turn_over), is_biarc);
        }
    };
    let mut spine = Vec::with_capacity(route.steps.len() + 1 + route.spent.bends as usize);
    let mut cut = Cut::new(edges);
    let mut latest: Option<Fan> = None;
    for step in &route.steps {
        for _ in 0..step.crossings {
            let cell = cut.cross(step.page);
            // An edge that changes page right beside its end is a proper arc. Placement may bend it again.
            let is_biarc = !latest.is_some_and(|fan| fan.shares_tail_with(cell.forth));
            draw(cell.forth, step.page.opposite(), is_biarc);
            if cell.is_real && is_biarc {
                spine.push(SpineItem::Crossing(edges.edge(cell.forth)));
            }
        }
        let corner = match latest {
            Some(_) => cut.corner(edges, step.page).expect("the route was found on this cut"),
            None => cut.open(edges, route.seam),
        };
        cut.remove(edges, &corner, step.below);
        for index in 0..corner.fan.len {
            draw(corner.fan.at(index), Side::Above.flipped_if(index < step.below), false);
        }
        spine.push(SpineItem::Vertex(edges.map.vertex[corner.vertex]));
        latest = Some(corner.fan);
    }
    // The seam is outermost on either page. In a drawing it must arrive on the side of the first vertex.
    let first_side = Side::Above.flipped_if(route.steps[0].below > 0);
    draw(route.seam, edges.seam_side(route.seam).unwrap_or(first_side), false);
    spine.push(SpineItem::Vertex(edges.map.vertex[edges.head(route.seam)]));
    spine.reverse();
    (spine, shapes)
}
