//! Tells edges and neighbours from other values that are written with the same brackets.

use foldhash::HashSet;

use crate::formats::common::column_names::{is_column_name, named_ends};
use crate::formats::common::table::{Table, has_repeat, is_decimal, is_word};
use crate::text::{Fault, Result, SAMPLE_ROWS};

/// No vertex of a dict is judged by more neighbours than this.
const KEPT_CELLS: usize = 100;

/// The first entries.
#[derive(Default)]
pub(super) struct Kept {
    rows: Vec<Vec<String>>,
    is_full: bool,
    is_cut: bool,
}

impl Kept {
    pub fn start_row(&mut self) {
        self.is_full = self.rows.len() == SAMPLE_ROWS;
        if !self.is_full {
            self.rows.push(Vec::new());
        }
    }

    pub fn push(&mut self, cell: &str) {
        match self.rows.last_mut() {
            Some(row) if !self.is_full && row.len() < KEPT_CELLS => row.push(cell.to_owned()),
            _ => self.is_cut = true,
        }
    }

    fn table(&self) -> Table<'_> {
        let rows = self.rows.iter().map(|row| row.iter().map(String::as_str).collect()).collect();
        Table { rows, complete: !self.is_cut }
    }

    pub fn judge_edges(&self, notes: &mut Vec<String>) -> Result<()> {
        let table = self.table();
        let reading = table.reading([0, 1]);
        let is_list = |cell: &str| cell.starts_with(['[', '{']);
        let rival = if table.is_matrix() {
            "a matrix; write its rows one a line, without brackets"
        } else if table.is_mutual_without_keys(0) {
            "the neighbours of each vertex in turn; write them as a dict, such as {0: [1, 2]}"
        } else if table.column(1).any(is_list) && !table.column(0).any(is_list) {
            "vertices with their neighbours; write them as a dict, such as {0: [1, 2]}"
        } else if table.is_transposed() {
            "a list of sources and a list of targets; transpose it"
        } else if is_vertices_and_edges(&table) {
            "a list of vertices and a list of edges; paste the edges alone"
        } else if table.end_names().into_iter().any(is_decimal) && !reading.is_convincing() {
            "points"
        } else if table.is_ragged() && table.is_all_integers() {
            "lists of neighbours or faces"
        } else {
            if table.is_faces() || table.further_cells_could_be_vertices() {
                notes.push("each third entry was taken for a label, though it could be a vertex".into());
            }
            return Ok(());
        };
        Err(refusal("list", rival))
    }

    pub fn judge_dict(&self) -> Result<()> {
        let table = self.table();
        let keys: HashSet<&str> = table.column(0).collect();
        let values = || table.rows.iter().flat_map(|row| row[1..].iter().copied());
        // A dict of neighbours mostly lists some of its keys. Only one side of a bipartite graph does not.
        let is_one_sided = !values().any(|value| keys.contains(value));
        let is_group = |cell: &str| cell.starts_with(['(', '[', '{']);
        let has_pairs = if table.column(0).any(is_group) {
            is_one_sided && values().any(|value| value.starts_with("(("))
        } else {
            values().any(is_group)
        };
        let rival = if has_pairs {
            "one of edges, or of neighbours with weights; write it as {0: [1, 2]} or {0: {1: 5}}"
        } else if is_one_sided && (has_columns(&table) || has_attributes(&table)) {
            "the columns of a table, or attributes; save a table as CSV"
        } else if (is_one_sided && values().any(is_decimal)) || has_coordinates(&table) {
            "positions"
        } else {
            return Ok(());
        };
        Err(refusal("dict", rival))
    }
}

/// `{'source': [0, 0], 'target': [1, 2]}`.
fn has_columns(dict: &Table) -> bool {
    let has_numbers = dict.rows.iter().any(|row| !row[1..].iter().all(|value| is_word(value)));
    let names_ends =
        dict.column(0).any(is_column_name) || (has_numbers && named_ends(dict.column(0)).is_some());
    names_ends || dict.rows.iter().any(|row| has_repeat(&row[1..]))
}

/// `{0: {'x': 1}, 1: {'x': 2}}`.
fn has_attributes(dict: &Table) -> bool {
    let Some(first) = dict.rows.first().map(|row| &row[1..]).filter(|first| !first.is_empty()) else {
        return false;
    };
    let are_words_of_numbers = first.iter().all(|key| is_word(key)) && !dict.column(0).any(is_word);
    dict.rows.iter().all(|row| row[1..] == *first)
        && (are_words_of_numbers || first.iter().any(|key| is_column_name(key)))
}

/// `{0: (0, 0), 1: (1, 0)}`, whose lists have one length, and would be loops and repeats.
fn has_coordinates(dict: &Table) -> bool {
    let are_equally_long =
        dict.rows.len() > 1 && dict.width() > 2 && dict.rows.iter().all(|row| row.len() == dict.width());
    are_equally_long && dict.rows.iter().any(|row| has_repeat(row))
}

/// Sage's `Graph([[1, 2, 3], [(1, 2), (2, 3)]])`.
fn is_vertices_and_edges(table: &Table) -> bool {
    let is_pair = |cell: &&str| cell.starts_with(['(', '[']);
    let [vertices, edges] = &table.rows[..] else { return false };
    edges.iter().all(is_pair)
        && edges.iter().all(|edge| vertices.iter().filter(|v| edge.contains(**v)).count() >= 2)
        && !edges.iter().any(|edge| vertices.contains(edge))
}

fn refusal(what: &str, rival: &str) -> Fault {
    Fault::new(format!("the {what} looks like {rival}; or pass --from edge-list to read it as it stands"))
}
