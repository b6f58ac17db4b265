//! TikZ, with named styles and named coordinates. It needs no TikZ library.

use std::collections::HashMap;
use std::fmt::{Result, Write};

use super::latex;
use crate::figure::FigureError;
use crate::figure::error::Limit;
use crate::figure::length::Len;
use crate::figure::scene::{Align, Group, Mark, Owner, PagePoint, Scene, Step, Text};
use crate::figure::style::{Colour, Dot, Paint, Symbol};

/// A mark with its coordinate takes nearly 700 words of the 3 million that pdfLaTeX has free by default.
const NODES: Limit = Limit {
    target: "TeX's memory",
    what: "nodes (marks, texts, and one for every six pieces of an edge)",
    most: 4000,
    alternative: "write pdf, and load that with \\includegraphics",
};

/// The characters that some language of babel turns into commands, which would break keys, numbers and labels.
const SHORTHANDS: &str = "!\"',-.:;<=>?`";

pub(super) fn check_size(scene: &Scene) -> std::result::Result<(), FigureError> {
    let steps = |group: &Group| group.paths.iter().map(|path| path.steps.len()).sum::<usize>();
    NODES.check(
        scene.groups.iter().map(|group| group.marks.len() + group.texts.len() + steps(group) / 6).sum(),
    )
}

/// A document of one page, which is the picture.
pub(super) fn document(out: &mut String, scene: &Scene) -> Result {
    writeln!(out, "\\documentclass{{article}}")?;
    writeln!(
        out,
        "\\usepackage[papersize={{{}bp,{}bp}}, margin=0pt]{{geometry}}",
        scene.width, scene.height
    )?;
    writeln!(out, "\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\setlength\\topskip{{0pt}}")?;
    writeln!(out, "\\begin{{document}}\n\\vbox to 0pt{{\\hbox{{%")?;
    picture(out, scene)?;
    writeln!(out, "}}\\vss}}\n\\end{{document}}")
}

pub(super) fn picture(out: &mut String, scene: &Scene) -> Result {
    writeln!(out, "% {}. {}", scene.title, scene.description)?;
    writeln!(
        out,
        "% To restyle every such figure: \\tikzset{{onebend/.style={{mountain/.append style={{red}}}}}}"
    )?;
    writeln!(
        out,
        "% Within the picture, punctuation has its plain meaning, whatever the language of babel."
    )?;
    let plain: String = SHORTHANDS.bytes().map(|code| format!("\\catcode{code} 12")).collect();
    // Esperanto takes the superscript sign, and Spanish puts a space before a percent sign.
    writeln!(out, "\\begingroup{plain}\\catcode94 7\\chardef\\%37\\relax")?;
    writeln!(out, "\\begin{{tikzpicture}}[x=1bp, y=1bp, line cap=round, line join=round,")?;
    styles(out, scene)?;
    writeln!(out, "  onebend/.try]")?;
    if let Some(definitions) = latex::definitions(scene) {
        out.push_str(&definitions);
    }
    writeln!(out, "\\useasboundingbox (0,0) rectangle ({},{});", scene.width, scene.height)?;
    scene.groups.iter().try_for_each(|group| self::group(out, scene, group))?;
    writeln!(out, "\\end{{tikzpicture}}\\endgroup%")
}

fn styles(out: &mut String, scene: &Scene) -> Result {
    let theme = &scene.theme;
    for line in scene.lines() {
        writeln!(out, "  {}/.style={{{}}},", line.name(), paint(theme.paint(line, 1.0)))?;
    }
    for dot in scene.dots() {
        let symbol = theme.symbol(dot, 1.0);
        let shape = if symbol.square { "rectangle" } else { "circle" };
        let paint = paint(symbol.paint);
        let size = size(symbol);
        writeln!(out, "  {}/.style={{{shape}, {paint}, inner sep=0pt, {size}}},", dot.name())?;
    }
    for font in scene.fonts() {
        let (size, zoom) = theme.type_size(font);
        let command = latex::font_command(theme, font);
        let height = Len::of(2.0 * Text::DROP * size);
        write!(out, "  {}/.style={{font={command}, inner sep=0pt, outer sep=0pt, ", font.name())?;
        let scale = if zoom == 1.0 { String::new() } else { format!(", scale={zoom}") };
        writeln!(out, "text height={height}bp, text depth=0pt{scale}}},")?;
    }
    Ok(())
}

fn paint(paint: Paint) -> String {
    let colour = |Colour { rgb, name }| match (name, rgb) {
        ("black" | "white", _) => name.to_owned(),
        (_, [r, g, b]) => format!("{{rgb,255:red,{r};green,{g};blue,{b}}}"),
    };
    let fill = paint.fill.map(|fill| format!("fill={}", colour(fill)));
    let stroke = paint.stroke.map(|stroke| format!("draw={}, {}", colour(stroke), pen(paint)));
    fill.into_iter().chain(stroke).collect::<Vec<_>>().join(", ")
}

fn pen(paint: Paint) -> String {
    let dash = paint.dash.map(|[on, off]| format!(", dash pattern=on {on}bp off {off}bp"));
    format!("line width={}bp{}", paint.width, dash.unwrap_or_default())
}

fn size(symbol: Symbol) -> String {
    format!("minimum size={}bp", Len(2 * symbol.radius.0))
}

/// The name of a mark's coordinate. It comes from a number, never from a label.
fn name(group: &Group, mark: &Mark) -> Option<String> {
    match (mark.owner, mark.point) {
        (Owner::Vertex(v), _) if group.name == "diagram" => Some(format!("s{}", v.index())),
        (Owner::Vertex(v), _) if group.name == "straight" => Some(format!("rv{}", v.index())),
        (Owner::Edge(e), _) if group.name == "straight" => Some(format!("rb{}", e.index())),
        (Owner::Vertex(v), _) => Some(format!("v{}", v.index())),
        (Owner::Edge(e), _) if mark.style == Dot::Crossing => Some(format!("c{}", e.index())),
        (Owner::Edge(e), _) => Some(format!("b{}", e.index())),
        (Owner::Nobody, point) => point.map(|point| format!("p{}", point.index())),
    }
}

fn group(out: &mut String, scene: &Scene, group: &Group) -> Result {
    writeln!(out, "% {}", group.name)?;
    let mut names = HashMap::new();
    for mark in &group.marks {
        if let Some(name) = name(group, mark) {
            writeln!(out, "\\coordinate ({name}) at ({},{});", mark.at.x, mark.at.y)?;
            names.insert(mark.at, name);
        }
    }
    let at =
        |point: PagePoint| names.get(&point).cloned().unwrap_or_else(|| format!("{},{}", point.x, point.y));

    for path in &group.paths {
        let zoomed =
            (path.zoom != 1.0).then(|| format!(", {}", pen(scene.theme.paint(path.style, path.zoom))));
        write!(out, "\\path[{}{}]", path.style.name(), zoomed.unwrap_or_default())?;
        for step in &path.steps {
            match *step {
                Step::Move(to) => write!(out, " ({})", at(to)),
                Step::Line(to) => write!(out, " -- ({})", at(to)),
                Step::Curve([a, b, to]) => {
                    write!(out, " .. controls ({}) and ({}) .. ({})", at(a), at(b), at(to))
                }
                Step::Close => write!(out, " -- cycle"),
            }?;
        }
        writeln!(out, ";")?;
    }
    for mark in &group.marks {
        let symbol = scene.theme.symbol(mark.style, mark.zoom);
        let zoomed = (mark.zoom != 1.0).then(|| format!(", {}, {}", pen(symbol.paint), size(symbol)));
        writeln!(
            out,
            "\\node[{}{}] at ({}) {{}};",
            mark.style.name(),
            zoomed.unwrap_or_default(),
            at(mark.at)
        )?;
    }
    for text in &group.texts {
        let anchor = match text.align {
            Align::Start => ", anchor=west",
            Align::Middle => "",
            Align::End => ", anchor=east",
        };
        let turn = if text.turned { ", rotate=90" } else { "" };
        // A label follows its vertex if an author moves that.
        let place = match text.mark.map(|mark| group.marks[mark].at).filter(|&mark| mark != text.at) {
            Some(mark) => format!(
                "[shift={{({},{})}}]{}",
                Len(text.at.x.0 - mark.x.0),
                Len(text.at.y.0 - mark.y.0),
                at(mark)
            ),
            None => at(text.at),
        };
        writeln!(
            out,
            "\\node[{}{turn}{anchor}] at ({place}) {{{}}};",
            text.style.name(),
            latex::source(text)
        )?;
    }
    Ok(())
}
