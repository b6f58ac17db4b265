//! `--outer`: from three labels to three vertices.

use onebend::{Error, Graph, VertexId};

/// The vertices with the three labels of `A,B,C`. A label with a comma is quoted, as in CSV.
pub fn corners(graph: &Graph, labels: &str) -> Result<[VertexId; 3], Error> {
    let [a, b, c] = &split(labels)[..] else {
        return Err(Error::Usage("--outer takes three labels, as in A,B,C".into()));
    };
    Ok([vertex(graph, a)?, vertex(graph, b)?, vertex(graph, c)?])
}

/// Unlike the rows of a table, this keeps spaces and knows no comments, since a label may be anything.
fn split(labels: &str) -> Vec<String> {
    let (mut done, mut label) = (Vec::new(), String::new());
    let (mut chars, mut quoted) = (labels.chars().peekable(), false);
    while let Some(c) = chars.next() {
        match c {
            '"' if quoted && chars.next_if_eq(&'"').is_some() => label.push(c),
            '"' if quoted || label.is_empty() => quoted = !quoted,
            ',' if !quoted => done.push(std::mem::take(&mut label)),
            _ => label.push(c),
        }
    }
    done.push(label);
    done
}

fn vertex(graph: &Graph, label: &str) -> Result<VertexId, Error> {
    let named = |label: &str| graph.vertices().filter(|&v| graph.label(v) == label).take(2).collect();
    let mut found: Vec<VertexId> = named(label);
    if found.is_empty() {
        // People write `a, b, c`, but a label may also start with a space.
        found = named(label.trim());
    }
    match found[..] {
        [v] => Ok(v),
        [] => Err(Error::Usage(format!("--outer: no vertex has the label {label:?}"))),
        _ => Err(Error::Usage(format!("--outer: several vertices have the label {label:?}"))),
    }
}

#[test]
fn labels_are_split_as_in_csv() {
    assert_eq!(split(r#""a,""b""", c,5" nail,"#), [r#"a,"b""#, " c", r#"5" nail"#, ""]);
}
