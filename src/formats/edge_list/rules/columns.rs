//! The rules on columns: the rest hold no vertices, and no others make a better graph than the first two.

use super::{Breach, Evidence};
use crate::formats::common::column_names::{Naming, axis_columns, named_ends};
use crate::formats::common::table::{Table, integer, is_decimal, is_numbering, is_word};
use crate::formats::edge_list::list::{Tally, is_arrow};
use crate::text::Row;

/// How many columns are searched for vertices.
const JUDGED_COLUMNS: usize = 20;
/// An attribute is seldom the name of a vertex. One cell in this many is too many.
const VERTEX_SHARE: usize = 4;
/// Two ends and two attributes. A wider table needs more evidence.
const USUAL_WIDTH: usize = 4;

const LISTS: &str = "may start a matrix, faces or lists of neighbours, for --from adjacency-list";
const SURPLUS: &str = "has more than two ends, or names with spaces, which --columns or quotes would settle";

impl Evidence<'_> {
    /// What follows the ends is no further vertex, no arrow, and no piece of a name with spaces.
    pub(super) fn the_rest_are_attributes(&self) -> Breach {
        let Self { table, rows, columns, is_spaced, .. } = self;
        // Under a header, surplus words shift the columns, unless they are remarks or weights after the ends.
        let is_wider = |row: &Row| *is_spaced && row.width() > columns.titles.len() && !is_arrow(row.cell(1));
        let has_remarks = columns.titles.len() > 2 && !rows.iter().all(is_wider);
        let is_surplus = |row: &Row| {
            let shifts = columns.ends != [0, 1] || (!has_remarks && row.cells().skip(2).any(is_word));
            let has_arrow = row.width() > 3 && (2..row.width() - 1).any(|column| is_arrow(row.cell(column)));
            (has_arrow && (*is_spaced || is_arrow(row.cell(1))))
                || (is_wider(row) && columns.header.as_ref().is_some_and(|h| shifts || h.indent > row.indent))
        };
        let surplus = rows.iter().position(is_surplus);
        if surplus.is_some() || self.is_named {
            return surplus.map(|place| (place, SURPLUS));
        } else if table.is_matrix() || table.is_faces() || self.are_lists() {
            return Some((0, LISTS));
        }
        let is_vertex = |cell: &&str| is_word(cell) && self.names.contains(cell);
        let any_will_do = table.is_ragged() && (*is_spaced || table.is_key(0));
        let place = (2..table.width().min(JUDGED_COLUMNS)).find_map(|c| {
            let vertices = table.column(c).filter(is_vertex).count();
            // A column may say which end won, or which way the edge points.
            let picks_an_end = table.all(|row| row.get(c).is_none_or(|cell| row[..2].contains(cell)));
            let are_many = any_will_do || vertices * VERTEX_SHARE >= table.column(c).count();
            let is_excused = !are_many || (picks_an_end && (table.width() == 3 || !is_spaced));
            table.rows.iter().position(|row| !is_excused && row.get(c).is_some_and(is_vertex))
        });
        place.map(|place| (place, SURPLUS))
    }

    /// Whether rows of integers list each other, vary in length, state their length, or have nothing but vertices.
    fn are_lists(&self) -> bool {
        let Self { table, rows, .. } = self;
        let are_mutual = table.is_mutual_without_keys(0) || table.is_mutual_without_keys(1);
        if are_mutual || table.width() < 3 || !table.is_all_integers() {
            return are_mutual;
        }
        // A first row of counts is judged once the edges are counted. Lists have each edge twice.
        let (counts, data) = table.rows.split_at(usize::from(table.rows[0].len() <= 2 && rows.len() > 2));
        let data = Table { rows: data.to_vec(), complete: table.complete };
        let counts: Vec<usize> = counts.concat().into_iter().map(|cell| cell.parse().unwrap_or(0)).collect();
        let is_counted = counts.last() == Some(&data.rows.len()) && !data.is_ragged();
        let entries = data.cells().count();
        let counts_entries = matches!(counts[..], [n, m] if n >= rows.len() - 1 && m == entries / 2);
        let lists_vertices = table.is_key(0) && table.further_cells().any(|cell| self.names.contains(cell));
        // A spreadsheet keeps its empty cells, so there a short row only lacks attributes.
        let is_padded = !self.is_spaced && rows.iter().all(|row| row.full_width() == rows[0].full_width());
        let states_length = |c: usize| data.all(|r| r.len() > c && r[c].parse() == Ok(r.len() - c - 1));
        let are_wide = (data.is_ragged() && !is_padded)
            || (data.width() > USUAL_WIDTH && data.width() >= data.rows.len())
            || (rows.len() == 1 && data.further_cells().all(|cell| cell.len() <= data.rows[0][1].len() + 1))
            || (states_length(0) && !data.is_key(1))
            || (states_length(1) || data.further_cells_could_be_vertices());
        let is_uneven = table.is_ragged() && !is_counted && lists_vertices;
        is_uneven || counts_entries || data.is_mutual() || (data.width() > 3 && are_wide)
    }

    /// Lists of neighbours can start with thousands of rows of one width.
    pub(super) fn turns_to_lists(&self, tally: &Tally) -> Breach {
        let Self { table, columns, .. } = self;
        let turns_ragged = tally.widths.is_some_and(|[least, most]| least < most && most > 2);
        let could_be_lists = columns.header.is_none() && table.is_key(0) && table.is_of_one_kind();
        (turns_ragged && !table.complete && could_be_lists).then_some((0, LISTS))
    }

    /// The first two columns behave as ends do, and neither other columns nor the first two rows do so better.
    pub(super) fn ends_come_first(&self) -> Breach {
        let Self { table, rows, given, is_spaced, .. } = self;
        let side = named_ends(rows.iter().map(|row| row.cell(0))).filter(|_| table.is_key(0));
        let is_on_its_side = matches!(side, Some((_, Naming::Plainly))) && table.width() > rows.len().max(2);
        // Under a header, each row may describe one thing, as in `name,age` and `x,y`.
        let titles = self.columns.ends.map(|c| self.columns.titles.get(c).map_or("", String::as_str));
        let are_measured = table.is_key(0) && table.kinds([0, 1]) == [true, false] && is_word(titles[1]);
        let are_points = axis_columns(titles.into_iter()).is_some() && given.loops > 0;
        // Words after the ends are attributes only if the ends recur.
        let is_one_record = rows.len() == 1 && !is_spaced && table.width() <= USUAL_WIDTH;
        let recur = given.vertices < 2 * (given.edges - given.repeats) || is_one_record;
        let is_irregular = table.is_ragged() || (*is_spaced && table.width() > USUAL_WIDTH);
        let has_words = table.further_cells().any(is_word) && self.names.iter().any(|name| is_word(name));
        let is_text = has_words && (!recur || (is_irregular && !given.shares_names));
        let are_elsewhere = table.is_transposed() || self.follow_an_id() || self.surround_a_word();
        let are_no_ends = are_elsewhere || is_text || (given.edges > 0 && (are_measured || are_points));
        let breach = "does not start with two ends, as the table shows; --columns names them";
        (is_on_its_side || (are_no_ends && !self.is_named)).then_some((0, breach))
    }

    /// Whether the first column numbers or tags the rows, as in `7 a b`, `e7 a b` and `edge a b`.
    fn follow_an_id(&self) -> bool {
        let Self { table, given, .. } = self;

        let (shifted, [is_id_word, are_words]) = (table.reading([1, 2]), table.kinds([0, 2]));
        // Weights and vertices of one digit meet by chance.
        let are_small = !are_words && table.column(2).all(|cell| cell.len() == 1);
        let has_graph = shifted.is_convincing() || (shifted.shares_names && !are_small);
        let serials = table.column(0).map(|id| id.trim_start_matches(|c: char| !c.is_ascii_digit()));
        let is_id = if is_numbering(table.column(0)) && given.is_tree_like() {
            // A weighted tree or cycle has such a column too. Programs list edges in some order, and weights have none.
            let is_sorted = table.column(1).map(integer).is_sorted()
                || table.all(|row| row.get(1).and_then(|u| integer(u)) < row.get(2).and_then(|v| integer(v)));
            shifted.is_convincing() && !table.is_walk() && is_sorted
        } else if is_numbering(table.column(0)) {
            has_graph || are_words || given.loops > 0 || !given.shares_names
        } else if table.is_key(0) {
            let is_star = !table.is_key(1) && table.is_key(2);
            !given.shares_names && (has_graph || is_star || (!are_words && is_numbering(serials)))
        } else {
            // The other reading of a constant tag is a star with attributes.
            let is_tag = (are_words && shifted.shares_names) || (is_id_word != are_words && has_graph);
            table.distinct_values(0) == 1 && (given.repeats > 0 || is_tag)
        };
        is_id && shifted.is_simple() && table.rows.len() > 1 && table.all(|row| could_be_ends(row, 1))
    }

    /// Whether the second column relates the first and the third, as in `a knows b`, or goes on with a name.
    fn surround_a_word(&self) -> bool {
        let (table, given, outer) = (&self.table, &self.given, self.table.reading([0, 2]));
        let are_alike = table.all(|row| row.len() < 3 || could_be_ends(row, 0));
        let has_one_each = given.repeats > 0 && given.edges - given.repeats == table.distinct_values(0);
        let is_between = table.distinct_values(1) == 1 && table.kinds([0, 1]) == [false, true];
        let is_relation = outer.is_simple() && outer.shares_names && (given.repeats > 0 || is_between);
        table.width() > 2 && !given.shares_names && are_alike && (has_one_each || is_relation)
    }
}

/// Whether the third cell is a name of the same kind as that in `column`.
fn could_be_ends(row: &[&str], column: usize) -> bool {
    row.len() > 2 && is_word(row[column]) == is_word(row[2]) && !is_decimal(row[2])
}
