//! The first rows of a table, and the questions that tell one reading of it from another.

use foldhash::{HashMap, HashMapExt, HashSet};

use crate::graph::VertexId;
use crate::support::disjoint_sets::DisjointSets;
use crate::support::ids::Id;
use crate::text::{Row, real_number};

/// The value of a whole number in any spelling: NumPy writes 2 as `2.000000000000000000e+00`.
pub(crate) fn integer(cell: &str) -> Option<i64> {
    real_number(cell).filter(|value| value.fract() == 0.0).map(|value| value as i64)
}

pub(crate) fn is_decimal(cell: &str) -> bool {
    real_number(cell).is_some_and(|value| value.fract() != 0.0)
}

pub(crate) fn is_word(cell: &str) -> bool {
    !cell.is_empty() && real_number(cell).is_none()
}

/// A number, or a truth value as pandas, NumPy and R write it.
pub(crate) fn matrix_entry(cell: &str) -> Option<f64> {
    let truth = || ["false", "true"].iter().position(|word| word.eq_ignore_ascii_case(cell.trim()));
    real_number(cell).or_else(|| truth().map(|value| value as f64))
}

pub(crate) fn has_repeat(cells: &[&str]) -> bool {
    cells.iter().collect::<HashSet<_>>().len() < cells.len()
}

/// Whether labels are 0, 1, 2, … or 1, 2, 3, …, perhaps dressed as in R's `V1`, `[1,]` and `[,1]`.
pub(crate) fn is_numbering<'a>(labels: impl Iterator<Item = &'a str>) -> bool {
    let number = |label: &str| label.trim_matches(['V', 'X', '[', ',', ']']).parse::<usize>().ok();
    let mut numbers = labels.map(number);
    let Some(Some(first @ (0 | 1))) = numbers.next() else { return false };
    numbers.zip(first + 1..).all(|(number, expected)| number == Some(expected))
}

pub(crate) struct Table<'a> {
    /// Each has at least one cell.
    pub rows: Vec<Vec<&'a str>>,
    /// Whether the input has no further rows.
    pub complete: bool,
}

/// What two columns make as the ends of edges.
pub(crate) struct Reading {
    pub edges: usize,
    pub vertices: usize,
    pub loops: usize,
    /// Edges that come again in the same direction. Listing both directions is common, and proves nothing.
    pub repeats: usize,
    /// Whether some name stands in both columns.
    pub shares_names: bool,
    connected: bool,
    /// False if the vertices are numbers with a gap between them.
    gapless: bool,
    complete: bool,
}

impl Reading {
    fn of<'a>(pairs: impl Iterator<Item = [&'a str; 2]>, complete: bool) -> Self {
        let pairs: Vec<[&str; 2]> = pairs.collect();
        let mut ids: HashMap<&str, VertexId> = HashMap::new();
        let mut components = DisjointSets::new(2 * pairs.len());
        for pair in &pairs {
            let [u, v] = pair.map(|name| {
                let next = VertexId::at(ids.len());
                *ids.entry(name).or_insert(next)
            });
            components.merge(u, v);
        }
        let roots: HashSet<VertexId> = ids.values().map(|&v| components.find(v)).collect();
        let numbers: Option<Vec<i64>> = ids.keys().map(|name| integer(name)).collect();
        let span = numbers.and_then(|numbers| Some(numbers.iter().max()?.abs_diff(*numbers.iter().min()?)));
        let firsts: HashSet<&str> = pairs.iter().map(|pair| pair[0]).collect();
        Self {
            edges: pairs.len(),
            vertices: ids.len(),
            loops: pairs.iter().filter(|[u, v]| u == v).count(),
            repeats: pairs.len() - pairs.iter().collect::<HashSet<_>>().len(),
            shares_names: pairs.iter().any(|pair| firsts.contains(pair[1])),
            connected: roots.len() == 1,
            gapless: span.is_none_or(|span| span < ids.len() as u64),
            complete,
        }
    }

    pub fn is_simple(&self) -> bool {
        self.edges > 0 && self.loops == 0 && self.repeats == 0
    }

    /// Whether rows that each start with another vertex could be a tree or a cycle.
    pub fn is_tree_like(&self) -> bool {
        self.is_simple() && self.shares_names && (self.connected || !self.complete)
    }

    /// Whether the graph is more regular than columns of attributes would make it by chance.
    pub fn is_convincing(&self) -> bool {
        self.is_simple() && if self.complete { self.connected && self.gapless } else { self.shares_names }
    }
}

impl<'a> Table<'a> {
    pub fn of(rows: &'a [Row], complete: bool) -> Self {
        Self { rows: rows.iter().map(|row| row.cells().collect()).collect(), complete }
    }

    /// The cells of a column that are not empty.
    pub fn column(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.rows.iter().filter_map(move |row| row.get(column).copied().filter(|cell| !cell.is_empty()))
    }

    pub fn cells(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.rows.iter().flatten().copied().filter(|cell| !cell.is_empty())
    }

    /// The cells after the first two columns.
    pub fn further_cells(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.rows.iter().flat_map(|row| row.iter().skip(2)).copied().filter(|cell| !cell.is_empty())
    }

    /// The names in the first two columns.
    pub fn end_names(&self) -> HashSet<&'a str> {
        self.column(0).chain(self.column(1)).collect()
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// Whether the rows that hold more than a lone name differ in width.
    pub fn is_ragged(&self) -> bool {
        let width = self.width();
        self.rows.iter().any(|row| (2..width).contains(&row.len()))
    }

    pub fn is_all_integers(&self) -> bool {
        self.cells().all(|cell| integer(cell).is_some())
    }

    pub fn all(&self, test: impl Fn(&[&'a str]) -> bool) -> bool {
        self.rows.iter().all(|row| test(row))
    }

    /// For each of these columns, whether it has nothing but words.
    pub fn kinds<const N: usize>(&self, columns: [usize; N]) -> [bool; N] {
        columns.map(|column| self.column(column).all(is_word))
    }

    /// Whether all cells could be vertices of one graph: all words, or all numbers from 0.
    pub fn is_of_one_kind(&self) -> bool {
        self.cells().all(|cell| integer(cell) >= Some(0)) || self.cells().all(is_word)
    }

    pub fn distinct_values(&self, column: usize) -> usize {
        self.column(column).collect::<HashSet<_>>().len()
    }

    /// Whether each row has a value of its own in this column.
    pub fn is_key(&self, column: usize) -> bool {
        self.distinct_values(column) == self.rows.len()
    }

    pub fn reading(&self, [first, second]: [usize; 2]) -> Reading {
        let pair = |row: &Vec<&'a str>| Some([*row.get(first)?, *row.get(second)?]);
        Reading::of(self.rows.iter().filter_map(pair).filter(|pair| !pair.contains(&"")), self.complete)
    }

    /// Whether each row starts with another vertex, and lists exactly the vertices that list it.
    pub fn is_mutual(&self) -> bool {
        let places: HashMap<&str, usize> = self.rows.iter().map(|row| row[0]).zip(0..).collect();
        let lists =
            self.rows.iter().map(|row| row[1..].iter().map(|name| places.get(name).copied()).collect());
        places.len() == self.rows.len() && are_mutual(&lists.collect::<Vec<_>>(), self.complete)
    }

    /// Whether row i, from the row `first` on, lists exactly the numbers of the rows that list i.
    pub fn is_mutual_without_keys(&self, first: usize) -> bool {
        let rows = self.rows.get(first..).unwrap_or_default();
        // Such lists for a triangle are its edges too.
        let is_triangle = rows.len() == 3 && rows.iter().all(|row| row.len() == 2);
        let from_base = |base: i64| {
            let place = |name: &&str| usize::try_from(integer(name)?.checked_sub(base)?).ok();
            let list = |row: &Vec<&str>| {
                row.iter().map(|name| place(name).filter(|&place| place < rows.len())).collect()
            };
            are_mutual(&rows.iter().map(list).collect::<Vec<_>>(), self.complete)
        };
        rows.len() > 2 && !is_triangle && [0, 1].into_iter().any(from_base)
    }

    /// Whether the rows are polygons that are glued along their sides, as the faces of a mesh are.
    pub fn is_faces(&self) -> bool {
        let mut sides: HashMap<[&str; 2], usize> = HashMap::new();
        for row in &self.rows {
            if row.len() < 3 || has_repeat(row) {
                return false;
            }
            for (&u, &v) in row.iter().zip(row.iter().cycle().skip(1)) {
                *sides.entry([u.min(v), u.max(v)]).or_default() += 1;
            }
        }
        let shared = sides.values().filter(|&&faces| faces == 2).count();
        // Equal weights at a vertex look like a shared side too, but never like a shared first one.
        let shares_first_side =
            self.rows.iter().any(|row| sides[&[row[0].min(row[1]), row[0].max(row[1])]] == 2);
        let mesh = Reading::of(sides.keys().copied(), self.complete);
        let is_disc = mesh.vertices + self.rows.len() == mesh.edges + 1 && shared + 1 >= self.rows.len();
        // In a part of a mesh, or in one with holes, there is no formula, but many sides have met.
        let has_many_shared = self.rows.len() >= MANY_FACES && 2 * shared >= self.rows.len();
        let is_surface = has_many_shared || (mesh.gapless && (is_disc || shared == mesh.edges));
        // A cycle with equal weights would pass for a wheel, and a path with rising weights for a strip.
        let is_coincidence = self.distinct_values(1) <= 1 || self.distinct_values(2) <= 1 || self.is_walk();
        let is_glued = shares_first_side && is_surface && sides.values().all(|&faces| faces <= 2);
        self.rows.len() > 2 && is_glued && !is_coincidence && self.is_of_one_kind()
    }

    /// Whether each row starts where the one above it ends, as those of a path or a cycle do.
    pub fn is_walk(&self) -> bool {
        self.rows.windows(2).all(|pair| pair[0].get(1) == pair[1].first())
    }

    /// Whether there are two rows of ends, and perhaps one of weights, with an edge in each column.
    pub fn is_transposed(&self) -> bool {
        let ([sources, targets] | [sources, targets, _]) = &self.rows[..] else { return false };
        let pairs = sources.iter().zip(targets).filter(|_| sources.len() == targets.len());
        let columns = Reading::of(pairs.map(|(&u, &v)| [u, v]), self.complete);
        let is_row_reading_odd = !self.reading([0, 1]).is_simple();
        match self.width() {
            // Either reading fits a small table, and the usual one wins unless it has a loop or a repeat.
            ..=3 => columns.is_convincing() && is_row_reading_odd,
            _ => columns.is_convincing() || (columns.is_simple() && is_row_reading_odd),
        }
    }

    /// The numbers below `top` rows and right of `left` columns, if there is nothing else.
    fn block(&self, [top, left]: [usize; 2]) -> Option<Vec<Vec<f64>>> {
        let value = |cell: &&str| if cell.is_empty() { Some(0.0) } else { matrix_entry(cell) };
        self.rows.get(top..)?.iter().map(|row| row.get(left..)?.iter().map(value).collect()).collect()
    }

    /// Whether the cells are the entries of a matrix of any shape, perhaps beside labels.
    pub fn is_matrix(&self) -> bool {
        if self.width() < 3 || self.rows.len() < 3 {
            return false;
        }
        let ends = self.reading([0, 1]);
        let has_zero_weights = self.further_cells().any(|cell| matrix_entry(cell) == Some(0.0));
        let is_sparse = |block: &[Vec<f64>]| {
            let entries = || block.iter().flatten();
            let are_signs = entries().all(|value| [-1.0, 0.0, 1.0].contains(value));
            let is_mostly_zero = 2 * entries().filter(|&&value| value == 0.0).count() > entries().count();
            (are_signs && (has_zero_weights || ends.loops > 1))
                || (is_mostly_zero && has_zero_weights && ends.repeats > 0)
        };
        let mut blocks = [[0, 0], [0, 1], [1, 0], [1, 1]].into_iter().filter_map(|corner| self.block(corner));
        let has_two_values = ends.edges > 2 && ends.vertices <= 2 && self.block([0, 0]).is_some();
        has_two_values
            || blocks.any(|block| block.len() > 2 && (is_square_of_graph(&block) || is_sparse(&block)))
    }

    /// Whether nothing tells the further cells from vertices: they vary, are spelled like the ends, and never
    /// repeat an end of their row, as small weights would.
    pub fn further_cells_could_be_vertices(&self) -> bool {
        let names = self.end_names();
        let numbers: Vec<i64> = names.iter().filter_map(|name| integer(name)).collect();
        let bounds = numbers.iter().min().zip(numbers.iter().max());
        // The last vertex may stand in no first or second column.
        let near = |number: i64| {
            bounds.is_some_and(|(&low, &high)| (low..=high.saturating_add(1)).contains(&number))
        };
        self.distinct_values(2) > 1
            && self.further_cells().all(|cell| names.contains(cell) || integer(cell).is_some_and(near))
            && !self.rows.iter().any(|row| has_repeat(row))
    }
}

/// Whether a block is square, and has the empty diagonal of an adjacency matrix or the symmetry of a Laplacian.
fn is_square_of_graph(block: &[Vec<f64>]) -> bool {
    let n = block.len();
    let is_hollow = || (0..n).all(|i| block[i][i] == 0.0);
    let is_symmetric = || (0..n).all(|i| (0..i).all(|j| block[i][j] == block[j][i]));
    // Three edges with weights can be symmetric by chance.
    let is_telling = n > 3 || block.iter().flatten().any(|&value| value < 0.0);
    block.iter().all(|row| row.len() == n) && (is_hollow() || (is_telling && is_symmetric()))
}

/// So many rows with weights do not share sides by chance.
const MANY_FACES: usize = 20;

/// The fewest entries that must have been answered, for a part of a table to count as mutual.
const MIN_MUTUAL_ENTRIES: usize = 6;

/// Whether each entry is answered. An entry is the place of another list, or `None` if there is no such list.
fn are_mutual(lists: &[Vec<Option<usize>>], complete: bool) -> bool {
    let entries = lists.iter().enumerate().flat_map(|(u, list)| list.iter().map(move |&v| Some([u, v?])));
    let known: HashSet<[usize; 2]> = entries.clone().flatten().collect();
    let enough = if complete { entries.count().max(1) } else { MIN_MUTUAL_ENTRIES };
    known.len() >= enough && known.iter().all(|&[u, v]| u != v && known.contains(&[v, u]))
}
