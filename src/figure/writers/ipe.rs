//! Ipe's XML. The file carries its own style sheet, and has a layer for each panel and one for its labels.

use std::fmt::{Result, Write};

use super::{hyphenated, latex, xml};
use crate::figure::length::Len;
use crate::figure::scene::{Align, PagePoint, Path, Scene, Text};
use crate::figure::style::{Colour, Symbol};

pub(super) fn document(out: &mut String, scene: &Scene) -> Result {
    writeln!(out, "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">")?;
    writeln!(out, r#"<ipe version="70218" creator="onebend">"#)?;
    writeln!(out, r#"<info title="{}" subject="{}"/>"#, xml(&scene.title), xml(&scene.description))?;
    if let Some(definitions) = latex::definitions(scene) {
        writeln!(out, "<preamble>\\usepackage{{graphicx}}\n{}</preamble>", xml(&definitions))?;
    }
    style_sheet(out, scene)?;
    writeln!(out, "<page>")?;
    let layers: Vec<[String; 2]> =
        scene.groups.iter().map(|group| [group.name.to_owned(), format!("{}-text", group.name)]).collect();
    layers.as_flattened().iter().try_for_each(|layer| writeln!(out, r#"<layer name="{layer}"/>"#))?;
    writeln!(out, r#"<view layers="{}" active="{}"/>"#, layers.as_flattened().join(" "), layers[0][0])?;
    for (group, [layer, text_layer]) in scene.groups.iter().zip(&layers) {
        group.paths.iter().try_for_each(|path| self::path(out, scene, path, layer))?;
        for mark in &group.marks {
            let name = hyphenated(mark.style.name());
            let PagePoint { x, y } = mark.at;
            let size = Len::of(mark.zoom);
            writeln!(out, r#"<use layer="{layer}" name="mark/{name}(x)" pos="{x} {y}" size="{size}"/>"#)?;
        }
        group.texts.iter().try_for_each(|text| self::text(out, scene, text, text_layer))?;
    }
    writeln!(out, "</page>\n</ipe>")
}

fn style_sheet(out: &mut String, scene: &Scene) -> Result {
    let Scene { width, height, theme, .. } = scene;
    writeln!(out, r#"<ipestyle name="onebend">"#)?;
    writeln!(out, r#"<layout paper="{width} {height}" origin="0 0" frame="{width} {height}" crop="no"/>"#)?;
    writeln!(out, r#"<pathstyle cap="1" join="1"/>"#)?;
    for line in scene.lines() {
        let name = hyphenated(line.name());
        let paint = theme.paint(line, 1.0);
        if let Some(value) = paint.stroke.or(paint.fill) {
            writeln!(out, r#"<color name="{name}" value="{}"/>"#, colour(value))?;
        }
        if paint.stroke.is_some() {
            writeln!(out, r#"<pen name="{name}" value="{}"/>"#, paint.width)?;
        }
        if let Some([on, off]) = paint.dash {
            writeln!(out, r#"<dashstyle name="{name}" value="[{on} {off}] 0"/>"#)?;
        }
    }
    for dot in scene.dots() {
        writeln!(
            out,
            r#"<symbol name="mark/{}(x)" transformations="translations">"#,
            hyphenated(dot.name())
        )?;
        symbol(out, theme.symbol(dot, 1.0))?;
        writeln!(out, "</symbol>")?;
    }
    for font in scene.fonts() {
        let name = hyphenated(font.name());
        let (_, zoom) = theme.type_size(font);
        writeln!(out, r#"<textsize name="{name}" value="{}"/>"#, latex::font_command(theme, font))?;
        writeln!(out, r#"<textstretch name="{name}" value="{zoom}"/>"#)?;
    }
    writeln!(out, "</ipestyle>")
}

fn symbol(out: &mut String, Symbol { paint, square, radius: r }: Symbol) -> Result {
    out.push_str("<path");
    if let Some(stroke) = paint.stroke {
        write!(out, r#" stroke="{}" pen="{}""#, colour(stroke), paint.width)?;
    }
    if let Some(fill) = paint.fill {
        write!(out, r#" fill="{}""#, colour(fill))?;
    }
    match square {
        true => writeln!(out, ">-{r} -{r} m {r} -{r} l {r} {r} l -{r} {r} l h</path>"),
        false => writeln!(out, ">{r} 0 0 {r} 0 0 e</path>"),
    }
}

fn colour(colour: Colour) -> String {
    colour.rgb.map(|part| format!("{:.3}", f64::from(part) / 255.0)).join(" ")
}

fn path(out: &mut String, scene: &Scene, path: &Path, layer: &str) -> Result {
    let name = hyphenated(path.style.name());
    let paint = scene.theme.paint(path.style, path.zoom);
    write!(out, r#"<path layer="{layer}""#)?;
    let named = path.zoom == 1.0;
    match paint.stroke {
        Some(_) if named => write!(out, r#" stroke="{name}" pen="{name}""#),
        Some(_) => write!(out, r#" stroke="{name}" pen="{}""#, paint.width),
        None => write!(out, r#" fill="{name}""#),
    }?;
    if let Some([on, off]) = paint.dash {
        write!(out, r#" dash="{}""#, if named { name } else { format!("[{on} {off}] 0") })?;
    }
    writeln!(out, ">")?;
    path.steps.iter().try_for_each(|step| writeln!(out, "{}", step.postfix()))?;
    writeln!(out, "</path>")
}

fn text(out: &mut String, scene: &Scene, text: &Text, layer: &str) -> Result {
    let PagePoint { x, y } = text.baseline(&scene.theme);
    let place = match text.turned {
        true => format!(r#"matrix="0 1 -1 0 {x} {y}" transformations="affine" pos="0 0""#),
        false => format!(r#"transformations="translations" pos="{x} {y}""#),
    };
    let align = match text.align {
        Align::Start => "left",
        Align::Middle => "center",
        Align::End => "right",
    };
    let size = hyphenated(text.style.name());
    write!(out, r#"<text layer="{layer}" {place} stroke="black" type="label" size="{size}" "#)?;
    writeln!(out, r#"halign="{align}" valign="baseline">{}</text>"#, xml(&latex::source(text)))
}
