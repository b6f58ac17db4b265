//! The proof of the credit table, step by step.

use super::*;
use crate::generate::{Family, generate};
use crate::planar::{Embedding, Triangulation};

/// Each vertex but the first two and the last brings this much credit.
const INCOME: u32 = 7;
const ROLES: [Role; 4] = [Role::Alone, Role::First, Role::Middle, Role::Last];

fn freed(covered: &[States]) -> u32 {
    covered.iter().enumerate().map(|(j, &states)| credit(Role::of(j, covered.len()), states)).sum()
}

/// Every pair of roles in which the left edge is not `Last`.
fn role_pairs() -> impl Iterator<Item = [Role; 2]> {
    ROLES[..3].iter().flat_map(|&left| ROLES.map(|right| [left, right]))
}

/// Every path of `m` edges with states up to 2.
fn paths(m: u32) -> impl Iterator<Item = Vec<States>> {
    let states = |digit: u32| States { forward: digit % 3, reverse: digit / 3 };
    (0..9u32.pow(m)).map(move |code| (0..m).map(|i| states(code / 9u32.pow(i) % 9)).collect())
}

fn assert_affordable(covered: &[States]) {
    for roles in role_pairs() {
        assert!(
            InsertionPair::cheapest(covered, roles).cost(roles) <= freed(covered) + INCOME,
            "{covered:?} {roles:?}"
        );
    }
    let [forward, reverse] = InsertionPair::last(covered).insertions;
    assert!(BIARC * (forward.biarcs + reverse.biarcs) <= freed(covered), "{covered:?}");
}

#[test]
fn every_insertion_over_at_most_five_edges_is_paid_for() {
    assert_eq!(credit(Role::Alone, States::default()), 0, "the first edge is free");
    (1..=5).flat_map(paths).for_each(|covered| assert_affordable(&covered));
}

/// Further middle edges go after the second edge, where they change neither move.
#[test]
fn five_edges_need_no_position_across_the_gap() {
    let positions = || (2..5).flat_map(|a| (3..5).map(move |b| [a, b]));
    assert!(positions().flatten().all(|position| position >= 5 - WINDOW));
    for covered in paths(5) {
        for roles in role_pairs() {
            let cheapest = positions().map(|at| InsertionPair::new(&covered, at).cost(roles)).min();
            assert!(cheapest.is_some_and(|cost| cost <= freed(&covered) + INCOME), "{covered:?} {roles:?}");
        }
    }
}

/// A state above 2 brings one biarc's credit per unit, and no unit anywhere costs more than that.
#[test]
fn a_larger_state_pays_for_itself() {
    for (role, forward, reverse) in
        ROLES.into_iter().flat_map(|role| (0..36).map(move |i| (role, i / 6, i % 6)))
    {
        let here = credit(role, States { forward, reverse });
        if forward >= 2 {
            assert_eq!(credit(role, States { forward: forward + 1, reverse }), here + BIARC);
        }
        if reverse >= 2 {
            assert_eq!(credit(role, States { forward, reverse: reverse + 1 }), here + BIARC);
        }
    }
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let top = rng.u32(1..8);
        let mut states = || States { forward: rng.u32(..=top), reverse: rng.u32(..=top) };
        let covered: Vec<States> = (0..1 + states().forward + states().reverse).map(|_| states()).collect();
        assert_affordable(&covered);
    }
}

#[test]
fn no_left_edge_is_covered_last() {
    let mut rng = fastrand::Rng::with_seed(2);
    for (seed, family) in
        (0..40).zip([Family::Delaunay, Family::Flipped, Family::Kleetope].into_iter().cycle())
    {
        let graph = generate(family, Some(80), seed).unwrap();
        let triangulation = Triangulation::new(&Embedding::new(&graph).unwrap());
        let order = CanonicalOrder::new(&triangulation, triangulation.random_base(&mut rng), rng.bool());
        assert!(roles(&order).iter().all(|[left, _]| *left != Role::Last));
        let [forward, reverse] = plan(&order);
        assert!(BIARC as usize * (forward.biarcs + reverse.biarcs) <= INCOME as usize * (order.len() - 3));
    }
}
