//! The single values of Python and Mathematica: strings, words and bracketed groups.

use crate::text::{MAX_DEPTH, Result, Text, check_limit, check_token};

/// What can stand between the ends of an edge. The last two are Mathematica's own characters for the two before.
pub(crate) const ARROWS: [&str; 7] =
    ["->", "<->", "=>", "\\[UndirectedEdge]", "\\[DirectedEdge]", "\u{f3d4}", "\u{f3d5}"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Item {
    String,
    Word,
    Group,
}

pub(crate) fn closer(opener: u8) -> Option<&'static str> {
    match opener {
        b'(' => Some(")"),
        b'[' => Some("]"),
        b'{' => Some("}"),
        _ => None,
    }
}

pub(crate) fn is_quote(byte: u8) -> bool {
    byte == b'\'' || byte == b'"'
}

/// Reads a value into `name`, if one comes next, and passes the white space around it.
pub(crate) fn item(text: &mut Text, name: &mut String) -> Result<Option<Item>> {
    name.clear();
    text.skip_blank(b"")?;
    if let Some(mark) = text.byte_if(is_quote)? {
        string(text, mark, name)?;
        text.skip_blank(b"")?;
        return Ok(Some(Item::String));
    }
    word(text, name)?;
    let has_group = text.peek()?.and_then(closer).is_some();
    let head = name.len();
    if has_group {
        group(text, name)?;
    }
    text.skip_blank(b"")?;
    // NumPy's scalars print as `np.int64(3)`, and must be the same vertex as `3`.
    if has_group && name.starts_with("np.") {
        *name = name[head..].trim_matches(['(', ')']).trim_matches('\'').to_owned();
        return Ok(Some(Item::Word));
    }
    Ok((!name.is_empty()).then_some(if has_group { Item::Group } else { Item::Word }))
}

/// Adds the text up to white space, a mark or an arrow.
fn word(text: &mut Text, name: &mut String) -> Result<()> {
    let ends_word = |byte: u8| is_quote(byte) || byte.is_ascii_whitespace() || b",:=()[]{}".contains(&byte);
    let may_start_arrow = |byte: u8| b"-<\\".contains(&byte) || !byte.is_ascii();
    loop {
        name.push_str(text.take_while(|byte| !ends_word(byte) && !may_start_arrow(byte))?);
        if text.peek()?.is_none_or(ends_word) || ARROWS.iter().any(|arrow| text.continues_with(arrow)) {
            return Ok(());
        }
        let length = text.rest().chars().next().map_or(0, char::len_utf8);
        name.push_str(&text.rest()[..length]);
        text.advance(length);
        check_token(name.len())?;
    }
}

/// Adds the text from an opening bracket to its partner.
fn group(text: &mut Text, name: &mut String) -> Result<()> {
    let mut depth = 0;
    loop {
        name.push_str(text.take_while(|byte| !is_quote(byte) && !b"()[]{}".contains(&byte))?);
        let Some(mark) = text.byte_if(|_| true)? else { return text.expected("a closing bracket") };
        name.push(char::from(mark));
        if is_quote(mark) {
            string(text, mark, name)?;
            name.push(char::from(mark));
        } else {
            depth = if closer(mark).is_some() { depth + 1 } else { depth - 1 };
        }
        check_limit(depth, MAX_DEPTH, "nested brackets")?;
        check_token(name.len())?;
        if depth == 0 {
            return Ok(());
        }
    }
}

/// Adds the rest of a Python string, and passes its closing `mark`.
pub(crate) fn string(text: &mut Text, mark: u8, name: &mut String) -> Result<()> {
    loop {
        name.push_str(text.take_while(|byte| byte != mark && byte != b'\\' && byte != b'\n')?);
        check_token(name.len())?;
        match text.byte_if(|byte| byte != b'\n')? {
            None => return text.expected("the end of the string"),
            Some(b'\\') => name.push(escape(text)?),
            Some(_) => return Ok(()),
        }
    }
}

/// The character that a backslash introduces.
fn escape(text: &mut Text) -> Result<char> {
    let digits = match text.byte_if(|byte| b"\\'\"nrtxuU".contains(&byte))? {
        None => return Ok('\\'),
        Some(b'n') => return Ok('\n'),
        Some(b'r') => return Ok('\r'),
        Some(b't') => return Ok('\t'),
        Some(b'x') => 2,
        Some(b'u') => 4,
        Some(b'U') => 8,
        Some(literal) => return Ok(char::from(literal)),
    };
    let code = Some(text.ahead(digits)).filter(|code| code.len() == digits);
    let Some(c) = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?)) else {
        return text.expected("the code of a character");
    };
    text.advance(digits);
    Ok(c)
}
