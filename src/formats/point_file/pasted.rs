//! Finds the points in a pasted value: pairs, named pairs, objects with x and y, two columns, or MATLAB's matrix.

use super::Located;
use super::values::{Value, parse};
use crate::custom::Number;
use crate::formats::common::column_names::{axis_columns, has_third_axis};
use crate::text::{Fault, Result, fail_at, quote};

/// Words that may stand before a bracket and change nothing, in lower case and without their module.
const CONSTRUCTORS: &[&str] = &["", "array", "vector", "matrix", "tensor", "point", "point2d", "multipoint"];
/// What Python and NumPy print round one number, which `Fraction` gives as two integers.
const SCALARS: &[&str] = &["Fraction", "Decimal", "np.float64", "np.float32", "np.int64", "np.int32"];
/// The keys under which an object has its points. The first that it has counts.
const MEMBERS: &[&str] = &["points", "coordinates", "positions", "pos", "nodes", "vertices"];

pub(super) fn read(text: &str) -> Result<Vec<Located>> {
    // MATLAB continues a line with dots.
    let mut values = parse(&text.replace("; ...\n", ";\n"))?.into_iter().peekable();
    let mut items = Vec::new();
    while let Some(mut value) = values.next() {
        // A point or a list may follow its name, as in `A (0, 0)`, `A(0, 0)` and `MULTIPOINT (…)`.
        let is_word = value.bracket.is_none() && !value.word.starts_with(['(', '[']);
        let named = values.next_if(|next| is_word && next.line == value.line && next.bracket.is_some());
        value = named.unwrap_or(value);
        let is_name = value.word.starts_with(char::is_uppercase) && !value.word.contains(char::is_lowercase);
        if is_name && value.bracket == Some(b'(') {
            value.word.clear();
        }
        items.push(value);
    }
    // The name of the only value says nothing.
    if let [only] = &mut items[..] {
        only.key = None;
    }
    points(&Value { line: 1, bracket: Some(b'('), items, ..Value::default() })
}

/// The list within any calls and lists that hold nothing else but options, such as `dtype=int32`.
fn unwrapped(list: &Value) -> Result<&Value> {
    let name = list.word.rsplit('.').next().unwrap_or_default().to_lowercase();
    if list.bracket.is_none() || !CONSTRUCTORS.contains(&&*name) {
        fail_at!(list.line, "{} is not in a pair: each point is an x and a y in brackets", quote(&list.word));
    }
    let are_options = |rest: &[Value]| rest.iter().all(|item| item.key.is_some() && !list.word.is_empty());
    match &list.items[..] {
        [only, rest @ ..] if only.key.is_none() && !is_scalar(only) && are_options(rest) => unwrapped(only),
        _ => Ok(list),
    }
}

fn is_scalar(value: &Value) -> bool {
    value.bracket.is_none() || SCALARS.contains(&&*value.word)
}

/// The members x and y of an object.
fn axes(object: &Value) -> Result<Option<[&Value; 2]>> {
    let keys = object.items.iter().map(|item| item.key.as_deref().unwrap_or_default());
    if has_third_axis(keys.clone()) {
        fail_at!(object.line, "an object must have one x, one y and no z");
    }
    Ok(axis_columns(keys).map(|places| places.map(|place| &object.items[place])))
}

fn members<'a>(value: &'a Value, key: &str) -> Vec<&'a Value> {
    let is_wanted = |item: &Value| item.key.as_deref() == Some(key) && item.bracket.is_some();
    value
        .items
        .iter()
        .flat_map(|item| if is_wanted(item) { vec![item] } else { members(item, key) })
        .collect()
}

fn points(list: &Value) -> Result<Vec<Located>> {
    let list = unwrapped(list)?;
    let pairs: Result<Vec<Located>> = list.items.iter().map(point).collect();
    // In a dict of positions, x and y are just two of the names.
    if pairs.as_ref().is_ok_and(|pairs| pairs.len() > 2) {
        return pairs;
    } else if let Some([x, y]) = axes(list)? {
        if is_scalar(x) {
            return Ok(vec![point(list)?]);
        }
        let [x, y] = [&unwrapped(x)?.items, &unwrapped(y)?.items];
        if pairs.is_ok() || !x.iter().map(|x| &x.key).eq(y.iter().map(|y| &y.key)) {
            fail_at!(list.line, "x and y must be columns of one length; those of two could be points too");
        }
        return x.iter().zip(y).map(|(x, y)| pair(x, y)).collect();
    } else if pairs.is_ok() {
        return pairs;
    } else if let Some(lists) = MEMBERS.iter().map(|key| members(list, key)).find(|lists| !lists.is_empty()) {
        // A file of drawings repeats its set.
        let first = points(lists[0])?;
        for list in &lists[1..] {
            if !points(list)?.iter().map(|(_, point)| point).eq(first.iter().map(|(_, point)| point)) {
                fail_at!(list.line, "a second set starts here");
            }
        }
        return Ok(first);
    } else if list.items.iter().all(|item| is_scalar(item) && item.key.is_none()) {
        let is_matrix = list.bracket == Some(b'[') && list.items.len() > 2;
        return list
            .items
            .chunk_by(|a, b| !is_matrix || a.row == b.row)
            .map(|row| two(row, row[0].line))
            .collect();
    }
    pairs
}

fn point(value: &Value) -> Result<Located> {
    // A tuple in a string, as a column of tuples is saved.
    if value.bracket.is_none()
        && let Ok([tuple]) = parse(&value.word).as_deref()
        && tuple.word.is_empty()
    {
        return two(&tuple.items, 1)
            .map(|(_, point)| (value.line, point))
            .map_err(|fault| Fault::new(fault).at(value.line));
    }
    let list = unwrapped(value)?;
    axes(list)?.map_or_else(|| two(&list.items, list.line), |[x, y]| pair(x, y))
}

fn two(values: &[Value], line: u64) -> Result<Located> {
    match values {
        [first, ..] if first.key.is_some() => {
            fail_at!(line, "expected x and y, or a list under the key \"points\"")
        }
        [first, ..] if first.word.is_empty() && !is_scalar(first) => {
            fail_at!(line, "there seem to be several sets")
        }
        [x, y] => pair(x, y),
        _ => fail_at!(line, "a point is one x and one y, and not {} values", values.len()),
    }
}

fn pair(x: &Value, y: &Value) -> Result<Located> {
    let number = |value: &Value| {
        let text = match value.bracket {
            None => value.word.clone(),
            Some(_) if !is_scalar(value) || !value.items.iter().all(is_scalar) => {
                format!("{}(…)", value.word)
            }
            Some(_) => value.items.iter().map(|item| &*item.word).collect::<Vec<_>>().join("/"),
        };
        let number = if value.is_saved { Number::from_saved(&text) } else { text.parse() };
        number.map_err(|error| Fault::from(error).at(value.line))
    };
    Ok((x.line, (number(x)?, number(y)?)))
}
