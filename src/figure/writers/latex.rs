//! Text for LaTeX, which sets the labels of both TikZ and Ipe.

use crate::figure::scene::{Scene, Text};
use crate::figure::style::{Font, Theme};
use crate::figure::text::GREEK;

/// The letters beyond ASCII that pdfLaTeX sets with its default fonts.
const LATIN: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢĤĥ\
                     ĨĩĪīĬĭİıĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽžȘșȚț‘’“”";

/// Any other character goes through this command. Under pdfLaTeX it prints the code and warns, where the
/// character itself would stop the run. A document that can set it defines the command first.
const FALLBACK: &str = concat!(
    r"\providecommand\onebendchar[2]{\ifdefined\Umathchar#1\else",
    r"\PackageWarning{onebend}{A label needs U+#2; use LuaLaTeX or define \string\onebendchar}[U+#2]\fi}",
);

/// The definition that the scene's texts need, if they need one.
pub(super) fn definitions(scene: &Scene) -> Option<&'static str> {
    scene.texts().any(|text| source(text).contains(r"\onebendchar")).then_some(FALLBACK)
}

pub(super) fn font_command(theme: &Theme, font: Font) -> String {
    let (size, _) = theme.type_size(font);
    format!(r"\fontsize{{{size}}}{{{size}}}\selectfont")
}

/// What to type to get the text.
pub(super) fn source(text: &Text) -> String {
    text.tex.clone().unwrap_or_else(|| escape(&text.plain))
}

fn escape(plain: &str) -> String {
    let mut out = String::new();
    for c in plain.chars() {
        // These pairs would join into a dash, a quotation mark or an inverted mark.
        if matches!(c, '-' | '`' | '\'') && out.ends_with(['-', '`', '\'', '!', '?']) {
            out.push_str(r"\kern0pt");
        }
        match c {
            '#' | '%' | '&' | '_' => out.extend(['\\', c]),
            // The typewriter font has these in every encoding, and needs no font package.
            '$' | '~' | '^' | '"' => out += &format!(r"{{\ttfamily\char{}}}", u32::from(c)),
            '{' | '}' => out += &format!(r"$\{c}$"),
            '<' | '>' | '|' => out += &format!("${c}$"),
            '\\' => out.push_str(r"$\backslash$"),
            '₀'..='₉' => out += &format!("$_{}$", u32::from(c) - u32::from('₀')),
            '…' => out.push_str(r"\dots{}"),
            '–' => out.push_str(r"\textendash{}"),
            '—' => out.push_str(r"\textemdash{}"),
            _ if c.is_ascii() || LATIN.contains(c) => out.push(c),
            _ => match GREEK.iter().find(|(letter, _)| *letter == c) {
                Some((_, name)) => out += &format!(r"$\{name}$"),
                None => out += &format!(r"\onebendchar{{{c}}}{{{:04X}}}", u32::from(c)),
            },
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::escape;

    #[test]
    fn special_characters_stay_text() {
        assert_eq!(escape("x_1 50% R&D #7"), r"x\_1 50\% R\&D \#7");
        assert_eq!(escape(r"\input{x}"), r"$\backslash$input$\{$x$\}$");
        assert_eq!(escape("a--b"), r"a-\kern0pt-b");
        assert_eq!(escape("Zoë α Ж"), r"Zoë $\alpha$ \onebendchar{Ж}{0416}");
    }
}
