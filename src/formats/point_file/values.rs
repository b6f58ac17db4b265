//! Values in brackets, as Python, JSON, Mathematica, MATLAB and GeoGebra write them. Numbers stay text, so none is rounded.

use crate::formats::common::brackets::{closer, is_quote, string};
use crate::text::{Result, Text, check_limit, fail};

/// The parser recurses this deep at most.
const MAX_NESTING: usize = 100;
/// All values are held at once. This leaves room for a graph beside the largest set.
const MAX_VALUES: usize = 2_000_000;

/// A word or a string, or a list with the word before its bracket.
#[derive(Default)]
pub(super) struct Value {
    pub line: u64,
    /// Grows with each line and each semicolon, which both end a row in MATLAB.
    pub row: u64,
    /// What stood before a `:`, `=` or `->`.
    pub key: Option<String>,
    pub word: String,
    /// The opening bracket, if this is a list.
    pub bracket: Option<u8>,
    pub items: Vec<Value>,
    /// Whether it is from a file that onebend saved.
    pub is_saved: bool,
}

pub(super) fn parse(text: &str) -> Result<Vec<Value>> {
    let is_saved = text.starts_with(r#"{"format":"onebend"#);
    let mut parser = Parser { text: Text::of(text), values: 0, semicolons: 0, is_saved };
    parser.items(None, 0).map_err(|fault| fault.at(parser.text.line()))
}

struct Parser {
    text: Text<'static>,
    values: usize,
    semicolons: u64,
    is_saved: bool,
}

impl Parser {
    /// The values up to and including `end`, or to the end of the text.
    fn items(&mut self, end: Option<&str>, depth: usize) -> Result<Vec<Value>> {
        check_limit(depth, MAX_NESTING, "nested brackets in a point file")?;
        let mut items: Vec<Value> = Vec::new();
        let mut key = None;
        loop {
            let Some(next) = self.text.skip_blank(b"#%")? else {
                if end.is_some() || key.is_some() {
                    fail!("the list is still open at the end, so it may be cut short");
                }
                return Ok(items);
            };
            if let Some(mark) = self.text.byte_if(|byte| b",;)]}".contains(&byte))? {
                match mark {
                    _ if key.is_some() => fail!("a name has no value"),
                    b',' | b';' => self.semicolons += u64::from(mark == b';'),
                    _ if end.is_some_and(|end| end.as_bytes() == [mark]) => return Ok(items),
                    _ => fail!("the bracket {} closes nothing that is open", char::from(mark)),
                }
            } else if !self.text.take_while(|byte| b":=".contains(&byte))?.is_empty()
                || self.text.eat("->")?
            {
                let Some(name) = items.pop() else { fail!("a value has no name") };
                key = Some(name.word);
                self.values -= 1;
            } else {
                items.push(Value { key: key.take(), ..self.value(next, depth)? });
            }
        }
    }

    fn value(&mut self, first: u8, depth: usize) -> Result<Value> {
        self.values += 1;
        check_limit(self.values, MAX_VALUES, "values in a point file")?;
        let mut value = Value { is_saved: self.is_saved, ..Value::default() };
        if self.text.byte_if(is_quote)?.is_some() {
            string(&mut self.text, first, &mut value.word)?;
        } else {
            let is_in_word = |byte: u8| !byte.is_ascii_whitespace() && !b"'\",;:=()[]{}#".contains(&byte);
            value.word = self.text.take_while(is_in_word)?.to_owned();
            value.bracket = self.text.byte_if(|byte| closer(byte).is_some())?;
        }
        value.line = self.text.line();
        value.row = value.line + self.semicolons;
        if let Some(bracket) = value.bracket {
            value.items = self.items(closer(bracket), depth + 1)?;
        }
        Ok(value)
    }
}
