//! The rules on columns: no others make a better graph than the first two, and the rest hold no vertices.

use super::rows::is_dict;
use super::{Breach, Evidence};
use crate::formats::common::column_names::{Naming, axis_columns, named_ends};
use crate::formats::common::table::{Table, integer, is_decimal, is_numbering, is_word};
use crate::formats::edge_list::list::{Tally, is_arrow};
use crate::text::{Row, quote};

/// How many columns are searched for vertices.
const JUDGED_COLUMNS: usize = 20;
/// An attribute is seldom the name of a vertex. One cell in this many is too many.
const VERTEX_SHARE: usize = 4;
/// Two ends and two attributes. A wider table needs more evidence.
const USUAL_WIDTH: usize = 4;

pub(super) const LISTS: &str = "the rows look like a matrix, faces or lists of neighbours";

/// The first two columns make a graph, and neither other columns nor the first two rows make a better one.
pub(super) fn ends_come_first(evidence: &Evidence) -> Breach {
    let Evidence { table, rows, columns, .. } = evidence;
    let side = named_ends(rows.iter().map(|row| row.cell(0)))
        .filter(|_| columns.ends != [0, 1] || table.width() > 3);
    let is_side_named = side.is_some_and(|(_, naming)| naming == Naming::Plainly)
        && table.is_key(0)
        && rows.len() < table.width() + USUAL_WIDTH;
    let given = table.reading([0, 1]);
    let titles = columns.ends.map(|column| columns.titles.get(column).map_or("", String::as_str));
    let are_measured = table.is_key(0) && table.column(0).all(is_word) && !table.column(1).any(is_word);
    let are_points = axis_columns(titles.into_iter()).is_some() && given.loops > 0;
    // Words after the ends are attributes only if the ends behave like vertices, which recur.
    let is_one_record = rows.len() == 1 && !evidence.is_spaced && table.width() <= USUAL_WIDTH;
    let do_names_recur = given.vertices < 2 * (given.edges - given.repeats) || is_one_record;
    let is_irregular = table.is_ragged() || (evidence.is_spaced && table.width() > USUAL_WIDTH);
    let is_text = table.further_cells().any(is_word)
        && table.end_names().into_iter().any(is_word)
        && (!do_names_recur || (is_irregular && !given.shares_names));
    let breach = match () {
        () if is_side_named || (!evidence.is_named && table.is_transposed()) => {
            "the ends seem to stand in two rows"
        }
        () if evidence.is_named => return None,
        () if follow_an_id(table) || surround_a_word(table) => "the ends seem to stand in other columns",
        () if is_text
            || (given.edges > 0
                && titles.iter().all(|title| is_word(title))
                && (are_measured || are_points)) =>
        {
            "the first two columns do not behave as ends do"
        }
        () => return None,
    };
    Some((0, breach.into()))
}

/// Whether the first column numbers or tags the rows, as in `7 a b`, `e7 a b` and `edge a b`.
fn follow_an_id(table: &Table) -> bool {
    let rows = &table.rows;
    if rows.len() < 2
        || !rows.iter().all(|row| row.len() > 2 && is_word(row[1]) == is_word(row[2]) && !is_decimal(row[2]))
    {
        return false;
    }
    let (given, shifted, are_words) = (table.reading([0, 1]), table.reading([1, 2]), is_word(rows[0][2]));
    // Weights and vertices of one digit meet by chance.
    let are_small = !are_words && table.column(2).all(|cell| cell.len() == 1);
    let has_graph = shifted.is_convincing() || (shifted.is_simple() && shifted.shares_names && !are_small);
    if is_numbering(table.column(0)) && given.is_tree_like() {
        // A weighted tree or cycle has such a column too. Programs list edges in some order, and weights have none.
        let is_sorted = rows.is_sorted_by_key(|row| integer(row[1]))
            || rows.iter().all(|row| integer(row[1]) < integer(row[2]));
        shifted.is_convincing() && !table.is_walk() && is_sorted
    } else if is_numbering(table.column(0)) {
        has_graph || are_words || (shifted.is_simple() && (given.loops > 0 || !given.shares_names))
    } else if table.is_key(0) {
        let are_serial = !are_words
            && is_numbering(table.column(0).map(|id| id.trim_start_matches(|c: char| !c.is_ascii_digit())));
        !given.shares_names
            && (has_graph || (shifted.is_simple() && (are_serial || (!table.is_key(1) && table.is_key(2)))))
    } else {
        // The other reading of a constant tag is a star with attributes.
        let is_tag = given.repeats > 0
            || (are_words && shifted.shares_names)
            || (is_word(rows[0][0]) != are_words && has_graph);
        table.distinct_values(0) == 1 && shifted.is_simple() && is_tag
    }
}

/// Whether the second column relates the first and the third, as in `a knows b`, or goes on with a name.
fn surround_a_word(table: &Table) -> bool {
    let (given, outer) = (table.reading([0, 1]), table.reading([0, 2]));
    let are_alike = table
        .rows
        .iter()
        .all(|row| row.len() < 3 || (is_word(row[0]) == is_word(row[2]) && !is_decimal(row[2])));
    let has_one_target_each = given.repeats > 0 && given.edges - given.repeats == table.distinct_values(0);
    let is_between_numbers =
        table.distinct_values(1) == 1 && table.column(1).all(is_word) && !table.column(0).any(is_word);
    let is_relation = (given.repeats > 0 || is_between_numbers) && outer.is_simple() && outer.shares_names;
    table.width() > 2 && !given.shares_names && are_alike && (has_one_target_each || is_relation)
}

/// What follows the ends is no further vertex, no arrow, and no piece of a name with spaces.
pub(super) fn the_rest_are_attributes(evidence: &Evidence) -> Breach {
    let Evidence { table, rows, columns, .. } = evidence;
    let names = table.end_names();
    let are_lists_after_arrows =
        rows.iter().all(|row| is_arrow(row.cell(1))) && table.is_key(0) && table.is_ragged();
    let is_vertex = |cell: &&str| (is_word(cell) || are_lists_after_arrows) && names.contains(cell);
    let any_will_do = table.is_ragged() && (evidence.is_spaced || table.is_key(0));
    let holds_vertices = |&column: &usize| {
        // A column may say which end won, or which way the edge points.
        let picks_an_end = (table.width() == 3 || !evidence.is_spaced)
            && table.rows.iter().all(|row| row.get(column).is_none_or(|cell| row[..2].contains(cell)));
        !picks_an_end
            && (any_will_do
                || table.column(column).filter(is_vertex).count() * VERTEX_SHARE
                    >= table.column(column).count())
    };
    let mut judged =
        (2..table.width().min(JUDGED_COLUMNS)).filter(|_| !evidence.is_named).filter(holds_vertices);
    let vertex = judged.find_map(|column| {
        table
            .rows
            .iter()
            .enumerate()
            .find_map(|(place, row)| Some((place, *row.get(column).filter(|cell| is_vertex(cell))?)))
    });
    // Attributes in braces stand after exactly two names.
    let has_dicts = evidence.is_spaced
        && evidence
            .sample
            .text
            .lines()
            .any(|line| line.split(' ').skip(1).any(is_dict) && !line.starts_with('#'));
    // Under a header, surplus words shift the columns, unless they are remarks or weights after the ends.
    let is_wider = |row: &Row| row.width() > columns.titles.len() && !is_arrow(row.cell(1));
    let has_remarks = columns.titles.len() > 2
        && !rows.iter().all(is_wider)
        && rows.iter().any(|row| is_word(row.cell(row.width() - 1)));
    let is_surplus = |(row, cells): (&Row, &Vec<&str>)| {
        let shifts = |header: &Row| {
            columns.ends != [0, 1]
                || header.indent > row.indent
                || (!has_remarks && row.cells().skip(2).any(is_word))
        };
        let has_arrow = cells.len() > 3 && cells[2..cells.len() - 1].iter().any(|cell| is_arrow(cell));
        (has_arrow && (evidence.is_spaced || is_arrow(row.cell(1))))
            || (has_dicts && cells.len() > 2)
            || (evidence.is_spaced && is_wider(row) && columns.header.as_ref().is_some_and(shifts))
    };
    if let Some(place) = rows.iter().zip(&table.rows).position(is_surplus) {
        Some((
            place,
            format!(
                "the row {} has more than two ends, or names with spaces, which need quotes",
                rows[place].shown()
            ),
        ))
    } else if !evidence.is_named && (table.is_matrix() || are_faces(table) || are_lists(evidence)) {
        Some((0, LISTS.into()))
    } else {
        vertex.map(|(place, name)| {
            (
                place,
                format!("the vertex {} stands after the two ends, as with names with spaces", quote(name)),
            )
        })
    }
}

fn are_faces(table: &Table) -> bool {
    // A cycle with equal weights would pass for a wheel, and a path with rising weights for a strip.
    let is_coincidence = table.distinct_values(1) <= 1 || table.distinct_values(2) <= 1 || table.is_walk();
    let are_alike =
        table.cells().all(|cell| integer(cell).is_some_and(|v| v >= 0)) || table.cells().all(is_word);
    are_alike && !is_coincidence && table.is_faces()
}

/// Whether rows of integers list each other, vary in length, state their length, or have nothing but vertices.
fn are_lists(evidence: &Evidence) -> bool {
    let table = &evidence.table;
    if table.width() < 3 || !table.is_all_integers() {
        return [0, 1].into_iter().any(|first| table.is_mutual_without_keys(first));
    }
    // A first row of counts is judged once the edges are counted.
    let may_be_counts = table.rows[0].len() <= 2 && table.rows.len() > 2;
    let data = Table { rows: table.rows[usize::from(may_be_counts)..].to_vec(), complete: table.complete };
    let edges =
        table.rows[0].last().and_then(|m| usize::try_from(integer(m)?).ok()).filter(|_| may_be_counts);
    let is_counted = edges == Some(data.rows.len()) && !data.is_ragged();
    let lists_each_edge_twice = edges.is_some_and(|m| m.saturating_mul(2) == data.cells().count())
        && table.rows[0].len() == 2
        && integer(table.rows[0][0]) >= Some(data.rows.len() as i64);
    let names = table.end_names();
    let is_uneven = table.is_ragged()
        && !is_counted
        && table.is_key(0)
        && table.further_cells().any(|cell| names.contains(cell));
    // A spreadsheet keeps its empty cells, so there a short row only lacks attributes.
    let is_padded = !evidence.is_spaced
        && evidence.rows.iter().all(|row| row.full_width() == evidence.rows[0].full_width());
    let states_length = |at: usize| {
        data.rows
            .iter()
            .all(|row| row.len() > at + 1 && integer(row[at]) == Some((row.len() - at - 1) as i64))
    };
    let are_wide = (data.is_ragged() && !is_padded)
        || (data.width() > USUAL_WIDTH && data.width() >= data.rows.len())
        || (data.rows.len() == 1 && data.further_cells().all(|cell| cell.len() <= data.rows[0][1].len() + 1))
        || (states_length(0) && !data.is_key(1) || states_length(1))
        || data.further_cells_could_be_vertices();
    is_uneven
        || lists_each_edge_twice
        || data.is_mutual()
        || (data.width() > 3 && are_wide)
        || [0, 1].into_iter().any(|first| table.is_mutual_without_keys(first))
}

/// Lists of neighbours can start with thousands of rows of one width.
pub(super) fn turns_to_lists(Evidence { table, columns, .. }: &Evidence, tally: &Tally) -> bool {
    let turns_ragged = tally.widths.is_some_and(|[least, most]| least < most && most > 2);
    turns_ragged
        && !table.complete
        && columns.header.is_none()
        && table.is_key(0)
        && (table.is_all_integers() || table.cells().all(is_word))
}
