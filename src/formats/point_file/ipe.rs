//! The marks of an Ipe figure, moved by their own matrices and by those of their groups.

use quick_xml::events::{BytesStart, Event};

use super::Located;
use crate::custom::{Number, Points};
use crate::formats::common::xml::attributes;
use crate::text::{MAX_DEPTH, Result, Text, check_limit, fail, quote};

/// Ipe's `a b c d e f`, which takes (x, y) to (ax + cy + e, bx + dy + f).
type Matrix = [Number; 6];

pub(super) fn read(text: &str) -> Result<Vec<Located>> {
    let mut xml = quick_xml::Reader::from_reader(Text::of(text));
    marks(&mut xml).map_err(|fault| fault.at(xml.get_mut().line()))
}

fn marks(xml: &mut quick_xml::Reader<Text>) -> Result<Vec<Located>> {
    let (mut marks, mut buffer) = (Vec::new(), Vec::new());
    // The open elements, each with its matrix.
    let mut open: Vec<(String, Option<Matrix>)> = Vec::new();
    let mut earlier_marks = 0;
    loop {
        buffer.clear();
        let event = xml.read_event_into(&mut buffer)?;
        if let Event::Start(tag) | Event::Empty(tag) = &event {
            let name = tag.name().into_inner();
            open.push((name.to_owned(), numbers(tag, "matrix")?));
            check_limit(open.len(), MAX_DEPTH, "nested elements")?;
            let is_mark = name == "use"
                && attributes(tag, ["name"])?[0].as_ref().is_some_and(|name| name.starts_with("mark/"));
            match name {
                _ if !["ipe", "ipeselection"].contains(&&*open[0].0) => {
                    fail!("the XML file's root is {}, but only Ipe's figures hold points", quote(name))
                }
                "page" => earlier_marks = marks.len(),
                "transform" => fail!("a view moves a layer, so its marks have several places"),
                // A style sheet has marks within its symbols.
                _ if is_mark && !open.iter().any(|(name, _)| name == "ipestyle") => {
                    if earlier_marks > 0 {
                        fail!("a second page has marks; keep one set in a file");
                    }
                    let [mut x, mut y] = numbers(tag, "pos")?.unwrap_or([0, 0].map(Number::from));
                    for [a, b, c, d, e, f] in open.iter().rev().filter_map(|(_, matrix)| matrix.as_ref()) {
                        (x, y) = (a.mul_add(&x, &c.mul_add(&y, e)?)?, b.mul_add(&x, &d.mul_add(&y, f)?)?);
                    }
                    marks.push((xml.get_mut().line(), (x, y)));
                    check_limit(marks.len(), Points::MAX, "points")?;
                }
                _ => {}
            }
        }
        match event {
            Event::End(_) | Event::Empty(_) => drop(open.pop()),
            Event::Eof if !open.is_empty() => fail!("the file ends before </ipe>"),
            Event::Eof if marks.is_empty() => fail!("the figure has no marks, and only those are points"),
            Event::Eof => return Ok(marks),
            _ => {}
        }
    }
}

fn numbers<const N: usize>(tag: &BytesStart, name: &str) -> Result<Option<[Number; N]>> {
    let [Some(value)] = attributes(tag, [name])? else { return Ok(None) };
    let numbers =
        value.split_whitespace().map(str::parse).collect::<std::result::Result<Vec<Number>, _>>()?;
    let Ok(numbers) = numbers.try_into() else {
        fail!("{name} must be {N} numbers, but is {}", quote(&value))
    };
    Ok(Some(numbers))
}
