//! Counting sort: values grouped by an id, in one flat array.

use std::marker::PhantomData;
use std::ops::{Index, Range};

use crate::support::ids::Id;
use crate::support::parallel;

/// The arrays for this many consecutive keys fit in the processor's cache.
const CLUSTER: usize = 1 << 12;

/// Up to this many keys the last level of the cache holds the arrays, and clustering costs more than it saves.
const UNCLUSTERED: usize = 1 << 18;

/// The entries in order of their keys, as far as the cache can tell.
///
/// Writing to a few hundred places in turn is cheap, and writing all over a large array is not. So a pass that
/// indexes such an array by key gains more from this than the two extra passes cost.
pub(crate) fn clustered<T: Copy>(
    keys: usize,
    entries: impl Iterator<Item = T> + Clone,
    key: impl Fn(&T) -> usize,
) -> Vec<T> {
    if keys <= UNCLUSTERED {
        // Growing by doubling would touch twice the memory.
        let mut all = Vec::with_capacity(entries.size_hint().1.unwrap_or_default());
        all.extend(entries);
        return all;
    }
    counting_sort(keys.div_ceil(CLUSTER), entries.map(|entry| (key(&entry) / CLUSTER, entry))).1
}

/// [`clustered`] for entries that are stored already.
pub(crate) fn in_clusters<T: Copy>(keys: usize, entries: Vec<T>, key: impl Fn(&T) -> usize) -> Vec<T> {
    if keys <= UNCLUSTERED { entries } else { clustered(keys, entries.iter().copied(), key) }
}

/// Where each key's values start, and the values.
fn counting_sort<T: Copy>(
    keys: usize,
    entries: impl Iterator<Item = (usize, T)> + Clone,
) -> (Vec<u32>, Vec<T>) {
    let mut starts = vec![0u32; keys + 2];
    entries.clone().for_each(|(key, _)| starts[key + 2] += 1);
    for i in 2..starts.len() {
        starts[i] += starts[i - 1];
    }
    let total = starts[keys + 1] as usize;
    let mut values = entries.clone().next().map_or(Vec::new(), |(_, any)| vec![any; total]);
    entries.for_each(|(key, value)| {
        let slot = &mut starts[key + 1];
        values[*slot as usize] = value;
        *slot += 1;
    });
    starts.pop();
    (starts, values)
}

/// One list of `T` for each id of type `K`.
#[derive(Clone, Debug)]
pub(crate) struct Buckets<K, T> {
    starts: Vec<u32>,
    values: Vec<T>,
    key: PhantomData<fn(K)>,
}

impl<K: Id, T: Copy> Buckets<K, T> {
    /// Groups `entries` by their keys, all below `keys`. Each list keeps the order of `entries`.
    pub fn group(keys: usize, entries: impl Iterator<Item = (K, T)> + Clone) -> Self {
        let (starts, values) = if keys <= UNCLUSTERED {
            counting_sort(keys, entries.map(|(key, value)| (key.get(), value)))
        } else {
            let entries = clustered(keys, entries, |(key, _)| key.get());
            counting_sort(keys, entries.iter().map(|&(key, value)| (key.get(), value)))
        };
        Self::from_parts(starts, values)
    }

    /// [`Self::group`] for values that hold their keys. It sorts each cluster where it lies, and so takes no memory
    /// beyond the result's: fresh memory costs a large graph more than the sorting does.
    pub fn group_by(keys: usize, values: impl Iterator<Item = T> + Clone, key: impl Fn(&T) -> K) -> Self {
        let keyed = values.map(|value| (key(&value).get(), value));
        if keys <= UNCLUSTERED {
            let (starts, values) = counting_sort(keys, keyed);
            return Self::from_parts(starts, values);
        }
        let (bounds, mut values) =
            counting_sort(keys.div_ceil(CLUSTER), keyed.map(|(key, value)| (key / CLUSTER, value)));
        let mut starts = Vec::with_capacity(keys + 1);
        starts.push(0);
        for (bounds, first) in bounds.windows(2).zip((0..).step_by(CLUSTER)) {
            let cluster = &mut values[bounds[0] as usize..bounds[1] as usize];
            let keyed = cluster.iter().map(|value| (key(value).get() - first, *value));
            let (within, sorted) = counting_sort(CLUSTER.min(keys - first), keyed);
            cluster.copy_from_slice(&sorted);
            starts.extend(within[1..].iter().map(|start| bounds[0] + start));
        }
        Self::from_parts(starts, values)
    }

    /// List `k` is `values[starts[k]..starts[k + 1]]`.
    pub fn from_parts(starts: Vec<u32>, values: Vec<T>) -> Self {
        Self { starts, values, key: PhantomData }
    }

    /// What [`Self::from_parts`] takes.
    pub fn into_parts(self) -> (Vec<u32>, Vec<T>) {
        (self.starts, self.values)
    }

    /// Sorts every list. Keys within one list must differ, or their order is arbitrary.
    pub fn sort_each_by_key(&mut self, key: impl Fn(&T) -> u64 + Sync)
    where
        T: Send,
    {
        let middle = self.key_count() / 2;
        let size = self.values.len();
        let (front, back) = self.values.split_at_mut(self.starts[middle] as usize);
        parallel::both(
            size,
            [(&self.starts[..=middle], front), (&self.starts[middle..], back)],
            |(starts, values)| {
                for list in starts.windows(2) {
                    values[(list[0] - starts[0]) as usize..(list[1] - starts[0]) as usize]
                        .sort_unstable_by_key(&key);
                }
            },
        );
    }

    pub fn key_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// Where the list of `key` lies in [`Self::values`].
    #[inline]
    pub fn range(&self, key: K) -> Range<usize> {
        self.starts[key.get()] as usize..self.starts[key.get() + 1] as usize
    }

    pub fn list_mut(&mut self, key: K) -> &mut [T] {
        let range = self.range(key);
        &mut self.values[range]
    }

    /// The same lists with every value converted, under another key type.
    pub fn map<L: Id, U: Copy>(&self, convert: impl FnMut(&T) -> U) -> Buckets<L, U> {
        Buckets::from_parts(self.starts.clone(), self.values.iter().map(convert).collect())
    }

    /// All lists, one after the other.
    pub fn values(&self) -> &[T] {
        &self.values
    }
}

impl<K: Id, T: Copy> Index<K> for Buckets<K, T> {
    type Output = [T];

    #[inline]
    fn index(&self, key: K) -> &[T] {
        &self.values[self.range(key)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::ids::VertexId;

    #[test]
    fn grouping_is_a_stable_sort_on_either_side_of_the_clustering_limit() {
        let mut rng = fastrand::Rng::with_seed(1);
        for keys in [1, 100, UNCLUSTERED, UNCLUSTERED + 1] {
            let entries: Vec<(VertexId, u64)> =
                (0..50_000).map(|i| (VertexId::at(rng.usize(..keys)), i)).collect();
            let mut buckets = Buckets::group(keys, entries.iter().copied());
            let listed = |buckets: &Buckets<VertexId, u64>| -> Vec<(VertexId, u64)> {
                let list = |key| buckets[key].iter().map(move |&value| (key, value));
                crate::support::ids::ids(keys).flat_map(list).collect()
            };
            let whole = Buckets::group_by(keys, entries.iter().copied(), |&(key, _)| key);
            assert_eq!((&whole.starts, whole.values()), (&buckets.starts, &listed(&buckets)[..]));
            let mut sorted = in_clusters(keys, entries, |(key, _)| key.get());
            sorted.sort_by_key(|&(key, _)| key);
            assert_eq!(listed(&buckets), sorted);

            buckets.sort_each_by_key(|&value| !value);
            sorted.sort_by_key(|&(key, value)| (key, !value));
            assert_eq!(listed(&buckets), sorted);
        }
    }
}
