//! Finds the points in a pasted value: pairs, named pairs, objects with x and y, two columns, or MATLAB's matrix.

use super::Located;
use super::values::{Value, parse};
use crate::custom::Number;
use crate::formats::common::column_names::axis_columns;
use crate::text::{Fault, Result, fail, quote};

/// Words that may stand before a bracket and change nothing, in lower case and without their module.
const CONSTRUCTORS: &[&str] = &["", "array", "vector", "matrix", "tensor", "point", "point2d", "multipoint"];
/// What Python and NumPy print round one number, which `Fraction` gives as two integers.
const SCALARS: &[&str] = &["Fraction", "Decimal", "np.float64", "np.float32", "np.int64", "np.int32"];
/// The keys under which an object has its points. The first that it has counts.
const MEMBERS: &[&str] = &["points", "coordinates", "positions", "pos", "nodes", "vertices"];

/// Whether a text with this first line is a pasted value, if it is anything.
pub(super) fn must_start(line: &str) -> bool {
    // R heads the columns of a printed matrix with `[,1]`.
    line.starts_with(['(', '[', '{']) && !line.starts_with("[,")
}

/// Whether it has a bracket that does not merely stand in a cell of a table.
pub(super) fn could_start(line: &str) -> bool {
    let start = line.split_once(['(', '[', '{']).map(|(start, _)| start);
    start.is_some_and(|start| !start.contains([',', ';'])) && !line.starts_with("[,")
}

pub(super) fn read(text: &str) -> Result<Vec<Located>> {
    let mut values = parse(text)?.into_iter().peekable();
    let mut items = Vec::new();
    while let Some(mut value) = values.next() {
        // A point or a list may follow its name, as in `A (0, 0)`, `A(0, 0)` and `MULTIPOINT (…)`.
        let is_word = value.bracket.is_none() && !value.word.starts_with(['(', '[']);
        value = values
            .next_if(|next| is_word && next.line == value.line && next.bracket.is_some())
            .unwrap_or(value);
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
fn unwrapped(mut list: &Value) -> Result<&Value> {
    loop {
        let name = list.word.rsplit('.').next().unwrap_or_default().to_lowercase();
        if list.bracket.is_none() || !CONSTRUCTORS.contains(&&*name) {
            let cause =
                format!("{} is not in a pair: each point is an x and a y in brackets", quote(&list.word));
            return Err(Fault::new(cause).at(list.line));
        }
        let is_option = |item: &Value| item.key.is_some() && !list.word.is_empty();
        match &list.items[..] {
            [only, rest @ ..] if only.key.is_none() && !is_scalar(only) && rest.iter().all(is_option) => {
                list = only
            }
            _ => return Ok(list),
        }
    }
}

fn is_scalar(value: &Value) -> bool {
    value.bracket.is_none() || SCALARS.contains(&&*value.word)
}

/// The members x and y of an object.
fn axes(object: &Value) -> Result<Option<[&Value; 2]>> {
    let keys = object.items.iter().map(|item| item.key.as_deref().unwrap_or_default());
    let Some(places) = axis_columns(keys.clone()) else { return Ok(None) };
    if keys.filter(|key| ["x", "y", "z"].contains(&&*key.to_lowercase())).count() > 2 {
        return Err(Fault::new("an object must have one x, one y and no z").at(object.line));
    }
    Ok(Some(places.map(|place| &object.items[place])))
}

fn members<'a>(value: &'a Value, key: &str) -> Vec<&'a Value> {
    let is_wanted = value.key.as_deref() == Some(key) && value.bracket.is_some();
    if is_wanted { vec![value] } else { value.items.iter().flat_map(|item| members(item, key)).collect() }
}

fn points(list: &Value) -> Result<Vec<Located>> {
    let list = unwrapped(list)?;
    let items = &list.items[..];
    let are_pairs = items.iter().all(|item| point(item).is_ok());
    // In a dict of positions, x and y are just two of the names.
    if let Some([x, y]) = (!are_pairs || items.len() < 4).then(|| axes(list)).transpose()?.flatten() {
        if is_scalar(x) {
            return Ok(vec![point(list)?]);
        }
        let [x, y] = [&unwrapped(x)?.items, &unwrapped(y)?.items];
        if are_pairs || !x.iter().map(|x| &x.key).eq(y.iter().map(|y| &y.key)) {
            return Err(Fault::new("x and y must be columns of one length, and with two numbers they could be points too; write pairs").at(list.line));
        }
        return x.iter().zip(y).map(|(x, y)| pair(&[x, y], x.line)).collect();
    }
    let within = |key: &&str| Some(items.iter().flat_map(|item| members(item, key)).collect::<Vec<_>>());
    if let Some(lists) = MEMBERS.iter().filter_map(within).find(|lists| !lists.is_empty() && !are_pairs) {
        // A file of drawings repeats its set.
        let first = points(lists[0])?;
        for list in &lists[1..] {
            if !points(list)?.iter().map(|(_, point)| point).eq(first.iter().map(|(_, point)| point)) {
                return Err(Fault::new("a second set starts here").at(list.line));
            }
        }
        return Ok(first);
    } else if !items.is_empty()
        && items.iter().all(|item| is_scalar(item) && item.key.is_none())
        && !are_pairs
    {
        let is_matrix = list.bracket == Some(b'[') && items.len() > 2;
        let rows = items.chunk_by(|a, b| !is_matrix || a.row == b.row);
        return rows.map(|row| pair(&row.iter().collect::<Vec<_>>(), row[0].line)).collect();
    }
    items.iter().map(point).collect()
}

fn point(value: &Value) -> Result<Located> {
    if value.bracket.is_none() && value.word.starts_with(['(', '[']) {
        // A tuple in a string, as a column of tuples is saved.
        let inner = parse(&value.word).unwrap_or_default();
        return pair(
            &inner.iter().flat_map(|tuple| &tuple.items).filter(|_| inner.len() == 1).collect::<Vec<_>>(),
            value.line,
        );
    }
    let list = unwrapped(value)?;
    match axes(list)? {
        Some(axes) => pair(&axes, list.line),
        None if list.items.iter().any(|item| item.key.is_some()) => {
            Err(Fault::new("expected an object with x and y, or with a list under the key \"points\"")
                .at(list.line))
        }
        None if list.items.len() > 1
            && !list.items.iter().any(is_scalar)
            && list.items.iter().all(|item| item.word.is_empty()) =>
        {
            Err(Fault::new("a list of points stands where one point should, so there may be several sets")
                .at(list.line))
        }
        None => pair(&list.items.iter().collect::<Vec<_>>(), list.line),
    }
}

fn pair(values: &[&Value], line: u64) -> Result<Located> {
    let pair = || {
        let [x, y] = values else { fail!("a point is one x and one y, and not {} values", values.len()) };
        Ok((line, (number(x)?, number(y)?)))
    };
    pair().map_err(|fault: Fault| fault.at(line))
}

fn number(value: &Value) -> Result<Number> {
    if value.bracket.is_some()
        && SCALARS.contains(&&*value.word)
        && value.items.iter().all(|item| item.bracket.is_none())
    {
        return Ok(value.items.iter().map(|item| &*item.word).collect::<Vec<_>>().join("/").parse()?);
    }
    Ok(format!("{}{}", value.word, if value.bracket.is_some() { "(…)" } else { "" }).parse()?)
}
