//! Vertex labels: how they are stored, and how a name finds its vertex.

use std::borrow::Cow;
use std::hash::BuildHasher;

use hashbrown::HashTable;

use super::VertexId;
use crate::ids::Id;

#[derive(Clone, Debug)]
pub(super) enum Labels {
    /// Consecutive numbers.
    Numbered {
        first: u32,
        count: usize,
    },
    Named(Names),
}

impl Labels {
    pub fn len(&self) -> usize {
        match self {
            Self::Numbered { count, .. } => *count,
            Self::Named(names) => names.len(),
        }
    }

    pub fn get(&self, vertex: VertexId) -> Cow<'_, str> {
        assert!(vertex.index() < self.len(), "{vertex:?} is not of this graph");
        match self {
            Self::Numbered { first, .. } => (*first as usize + vertex.index()).to_string().into(),
            Self::Named(names) => names.get(vertex).into(),
        }
    }
}

/// One string per vertex, in one allocation.
#[derive(Clone, Debug, Default)]
pub(super) struct Names {
    text: String,
    ends: Vec<usize>,
}

impl Names {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, vertex: VertexId) -> &str {
        let start = vertex.index().checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start..self.ends[vertex.index()]]
    }

    pub fn push(&mut self, name: &str) -> VertexId {
        self.text.push_str(name);
        self.ends.push(self.text.len());
        VertexId::at(self.ends.len() - 1)
    }
}

/// Finds vertices by name. Most large inputs name vertices by numbers, and those skip the hashing.
#[derive(Clone, Debug, Default)]
pub(super) struct NameIndex {
    /// One more than the id of the vertex with this number, or 0. Untouched zeroed pages cost no memory.
    by_number: Vec<u32>,
    by_hash: HashTable<VertexId>,
    hasher: foldhash::fast::RandomState,
}

impl NameIndex {
    #[inline]
    pub fn find(&self, names: &Names, name: &str) -> Option<VertexId> {
        match small_number(name) {
            Some(number) => self.by_number.get(number)?.checked_sub(1).map(VertexId::new),
            None => self.by_hash.find(self.hasher.hash_one(name), |&v| names.get(v) == name).copied(),
        }
    }

    /// [`Self::find`] for many names at once, but only for those that are numbers.
    pub fn find_numbers(&self, names: &[&str]) -> Vec<Option<VertexId>> {
        let numbers: Vec<usize> = names.iter().map(|name| small_number(name).unwrap_or(usize::MAX)).collect();
        let entries: Vec<u32> =
            numbers.iter().map(|&number| self.by_number.get(number).copied().unwrap_or(0)).collect();
        entries.into_iter().map(|entry| entry.checked_sub(1).map(VertexId::new)).collect()
    }

    /// Records the name of `vertex`, which must be new.
    pub fn insert(&mut self, names: &Names, vertex: VertexId) {
        let Some(number) = small_number(names.get(vertex)) else {
            let hash = |&v: &VertexId| self.hasher.hash_one(names.get(v));
            self.by_hash.insert_unique(hash(&vertex), vertex, hash);
            return;
        };
        if number >= self.by_number.len() {
            let mut grown = vec![0; (number + 1).next_power_of_two()];
            grown[..self.by_number.len()].copy_from_slice(&self.by_number);
            self.by_number = grown;
        }
        self.by_number[number] = vertex.index() as u32 + 1;
    }
}

/// The value of a decimal of up to seven digits with no leading zero: `01` is not `1`.
#[inline]
fn small_number(name: &str) -> Option<usize> {
    let digits = name.as_bytes();
    if !(1..=7).contains(&digits.len()) || (digits[0] == b'0' && digits.len() > 1) {
        return None;
    }
    digits.iter().try_fold(0, |value, &d| d.is_ascii_digit().then(|| value * 10 + usize::from(d - b'0')))
}
