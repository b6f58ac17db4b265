//! Graphs that a formula gives.

use super::Edges;

/// The cycle on `length` vertices from `first`.
pub(super) fn cycle(first: u32, length: u32) -> impl Iterator<Item = (u32, u32)> {
    (0..length).map(move |i| (first + i, first + (i + 1) % length))
}

/// The band of triangles between the cycle from `first` and the one that follows it.
fn band(first: u32, length: u32) -> impl Iterator<Item = (u32, u32)> {
    cycle(first, length).flat_map(move |(u, v)| [(u, u + length), (v, u + length)])
}

pub(super) fn generalised_petersen(length: u32, step: u32) -> Edges {
    let inner = (0..length).flat_map(|i| [(i, length + i), (length + i, length + (i + step) % length)]);
    cycle(0, length).chain(inner).collect()
}

pub(super) fn icosahedron() -> Edges {
    let caps = (1..=5).flat_map(|v| [(0, v), (v + 5, 11)]);
    caps.chain(cycle(1, 5)).chain(band(1, 5)).chain(cycle(6, 5)).collect()
}

pub(super) fn nested_triangles(n: u32) -> Edges {
    cycle(0, 3).chain((1..n / 3).flat_map(|i| band(3 * i - 3, 3).chain(cycle(3 * i, 3)))).collect()
}

pub(super) fn tetrahedra(n: u32) -> Edges {
    (0..n / 4 * 4).flat_map(|v| (v - v % 4..v).map(move |u| (u, v))).collect()
}

pub(super) fn grid(n: u32) -> Edges {
    let width = (n - 1).isqrt() + 1;
    let earlier = |v: u32| [(!v.is_multiple_of(width)).then(|| v - 1), v.checked_sub(width)];
    (0..n).flat_map(|v| earlier(v).into_iter().flatten().map(move |u| (u, v))).collect()
}
