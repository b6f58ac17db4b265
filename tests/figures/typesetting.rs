//! TikZ through LaTeX and Ipe files through Ipe, with Poppler to read the results.

use std::fs;

use onebend::figure::{Figure, FigureFormat, Labels, View};
use onebend::generate::Family;
use tempfile::TempDir;

use crate::files::specimen;
use crate::tools::{find, latex, run};
use crate::{AWKWARD, drawn, figure, labelled, text};

/// A folder that holds `figure.pdf`.
struct Typeset(TempDir);

impl Typeset {
    /// `None` if a program for this format is missing.
    fn new(figure: &Figure, format: FigureFormat) -> Option<Self> {
        Self::of_source(&figure.render(format).unwrap(), format)
    }

    fn of_source(source: &[u8], format: FigureFormat) -> Option<Self> {
        Self::by_engine("pdflatex", source, format)
    }

    fn by_engine(engine: &str, source: &[u8], format: FigureFormat) -> Option<Self> {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join(format!("figure.{format}")), source).unwrap();
        find(&["pdftotext"])?;
        if format == FigureFormat::Ipe {
            latex("pdflatex", r"\documentclass{article}\usepackage{xcolor,graphicx}")
                .and_then(|_| find(&["ipetoipe"]))?;
            run("ipetoipe", &["-pdf", "figure.ipe", "figure.pdf"], folder.path());
        } else if format == FigureFormat::Tex {
            let preamble = str::from_utf8(source).unwrap().split(r"\begin{document}").next().unwrap();
            latex(engine, preamble)?;
            let log =
                run(engine, &["-interaction=nonstopmode", "-halt-on-error", "figure.tex"], folder.path());
            let log = String::from_utf8_lossy(&log);
            assert!(log.contains("(1 page") && !log.contains("Font Warning"), "{log}");
            let transcript = fs::read(folder.path().join("figure.log")).unwrap();
            assert!(!String::from_utf8_lossy(&transcript).contains("Missing character"));
        }
        Some(Self(folder))
    }

    /// The text of the page, without white space.
    fn text(&self) -> String {
        String::from_utf8(run("pdftotext", &["-raw", "figure.pdf", "-"], self.0.path()))
            .unwrap()
            .split_whitespace()
            .collect()
    }

    /// The width of the page and its pixels, at 300 to the inch.
    fn pixels(&self) -> (usize, Vec<[u8; 3]>) {
        let image = run("pdftoppm", &["-r", "300", "figure.pdf"], self.0.path());
        let parts: Vec<&[u8]> = image.splitn(5, u8::is_ascii_whitespace).collect();
        (str::from_utf8(parts[1]).unwrap().parse().unwrap(), parts[4].as_chunks().0.to_vec())
    }
}

#[test]
fn awkward_labels_are_typeset_as_text() {
    let figure = figure(&labelled(&AWKWARD), |options| options.view = View::Relaxed);
    let formats = crate::formats().filter(|format| ["tex", "ipe", "pdf"].contains(&format.name()));
    for (format, page) in formats.filter_map(|format| Some((format, Typeset::new(&figure, format)?))) {
        // TeX draws an underscore as a rule, and puts an accent on its letter as a second glyph.
        let found = page.text().replace("e\u{308}", "ë").replace("¨e", "ë").replace("x1", "x_1");
        AWKWARD.iter().for_each(|label| assert!(found.contains(label), "{format}: no {label} in {found}"));
    }
}

const ENGINES: [&str; 3] = ["pdflatex", "lualatex", "xelatex"];

/// The figure from each engine that is installed, and from Ipe.
fn from_every_engine(figure: &Figure) -> impl Iterator<Item = (&str, Typeset)> {
    let source = figure.render(FigureFormat::Tex).unwrap();
    let typeset = move |engine| Some((engine, Typeset::by_engine(engine, &source, FigureFormat::Tex)?));
    ENGINES
        .into_iter()
        .filter_map(typeset)
        .chain(Typeset::new(figure, FigureFormat::Ipe).map(|page| ("ipe", page)))
}

#[test]
fn no_character_stops_an_engine_or_goes_missing() {
    let characters: Vec<char> =
        (' '..='\u{24F}').chain('Α'..='ω').chain("Жя図😀𠀀‘’“”–—…€".chars()).collect();
    let labels: Vec<String> = characters.chunks(12).map(String::from_iter).collect();
    let figure = figure(&labelled(&labels.iter().map(String::as_str).collect::<Vec<_>>()), |_| {});
    for (engine, page) in from_every_engine(&figure) {
        let found = page.text();
        assert!(["Ж", "図", "α", "ß", "€"].iter().all(|shown| found.contains(shown)), "{engine}: {found}");
    }
}

#[test]
fn foreign_labels_are_inked_within_the_page_by_every_engine() {
    // The first and the last label stand at the edges of the page.
    let shown = |labels| {
        figure(&labelled(&["Журавль", "x", "大阪府堺市"]), |options| {
            *options = options.clone().with_caption(false).with_labels(labels);
        })
    };
    let black =
        |page: &Typeset| page.pixels().1.iter().filter(|pixel| pixel.iter().all(|&part| part < 90)).count();
    let Some(unlabelled) = Typeset::new(&shown(Labels::None), FigureFormat::Tex) else { return };
    for (engine, page) in from_every_engine(&shown(Labels::All)) {
        // Poppler reports no text that is off the page.
        let found = page.text();
        assert!(found.contains("Журавль") && found.contains("大阪府堺市"), "{engine}: {found}");
        assert!(black(&page) > black(&unlabelled) + 1000, "{engine}");
    }
}

#[test]
fn no_font_encoding_joins_the_characters_of_a_label() {
    let picture = text(&figure(&labelled(&[",,x", "a--b", "<<y>>"]), |_| {}), FigureFormat::Tikz);
    let preamble = r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,tikz}";
    let document = format!(r"{preamble}\begin{{document}}{picture}\end{{document}}");
    let Some(page) = Typeset::of_source(document.as_bytes(), FigureFormat::Tex) else { return };
    let found = page.text();
    assert!([",,x", "a--b", "<<y>>"].iter().all(|label| found.contains(label)), "{found}");
}

/// Labels with every kind of character that babel or beamer gives a meaning.
const TOUCHY: [&str; 6] = ["Жук", "中", "a=b:c!", "\"a<i>", "1.5;50%", "#7"];

/// Sets a picture with those labels in a document, and expects to read them.
fn expect_touchy_labels(engine: &str, class: &str, packages: &str, [before, after]: [&str; 2]) {
    let figure = figure(&labelled(&TOUCHY), |options| options.caption = false);
    let picture = text(&figure, FigureFormat::Tikz);
    let document = format!(
        "\\documentclass{{{class}}}\\usepackage{{tikz}}{packages}\\begin{{document}}\\pagestyle{{empty}}\n\
         {before}\n{picture}{after}\n\\end{{document}}"
    );
    let Some(page) = Typeset::by_engine(engine, document.as_bytes(), FigureFormat::Tex) else { return };
    // Whatever is left when the labels are taken away is rubbish.
    let rest = TOUCHY.iter().fold(page.text(), |rest, label| {
        assert!(rest.contains(label), "{engine}, {class}, {packages}: no {label} in {rest}");
        rest.replacen(label, "", 1)
    });
    assert_eq!(rest, "", "{engine}, {class}, {packages}");
}

#[test]
fn babel_changes_nothing_in_a_picture() {
    for (engine, language) in
        [("pdflatex", "spanish"), ("pdflatex", "turkish"), ("pdflatex", "ngerman"), ("lualatex", "ngerman")]
    {
        expect_touchy_labels(engine, "article", &format!("\\usepackage[{language}]{{babel}}"), ["", ""]);
    }
}

#[test]
fn a_picture_can_be_pasted_into_a_beamer_frame() {
    expect_touchy_labels("pdflatex", "beamer", "", [r"\begin{frame}", r"\end{frame}"]);
}

#[test]
fn a_drawing_with_700_vertices_compiles() {
    let Some(page) = Typeset::new(&figure(&drawn(Family::Flipped, Some(700), 0), |_| {}), FigureFormat::Tex)
    else {
        return;
    };
    assert!(page.text().contains("700vertices"));
}

#[test]
fn a_document_can_restyle_a_picture_and_use_its_coordinates() {
    let picture = text(&figure(&specimen(), |options| options.math_labels = true), FigureFormat::Tikz);
    let document = format!(
        r"\documentclass{{article}}\usepackage{{tikz}}
        \tikzset{{onebend/.style={{mountain/.append style={{draw=green}}, execute at end picture={{\node at (b2) {{here}};}}}}}}
        \begin{{document}}{picture}\end{{document}}"
    );
    let Some(page) = Typeset::of_source(document.as_bytes(), FigureFormat::Tex) else { return };
    let (_, pixels) = page.pixels();
    assert!(pixels.contains(&[0, 255, 0]) && !pixels.contains(&[0x00, 0x44, 0x88]));
    assert!(page.text().contains("here"));
}

#[cfg(feature = "png")]
#[test]
fn the_formats_show_the_same_picture() {
    let figure = figure(&specimen(), |options| {
        (options.side_by_side, options.view, options.caption, options.labels) =
            (true, View::Log, false, Labels::None);
    });
    let mut reader = png::Decoder::new(std::io::Cursor::new(figure.render(FigureFormat::Png).unwrap()))
        .read_info()
        .unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let ours = (reader.next_frame(&mut bytes).unwrap().width as usize, bytes.as_chunks().0.to_vec());

    // The pixels of an edge colour or of black in one picture that have no such pixel near them in the other.
    let strays = |(width, pixels): &(usize, Vec<[u8; 3]>), (other_width, others): &(usize, Vec<[u8; 3]>)| {
        let alike = |a: [u8; 3], b: [u8; 3], slack| (0..3).all(|i| a[i].abs_diff(b[i]) <= slack);
        let mut strays = 0;
        for ink in [[0x00, 0x44, 0x88], [0xDD, 0xAA, 0x33], [0xBB, 0x55, 0x66], [0, 0, 0]] {
            let inked: Vec<usize> = (0..pixels.len()).filter(|&i| alike(pixels[i], ink, 3)).collect();
            assert!(inked.len() > 200, "{ink:?} is missing");
            let near = |i: usize| {
                (0..49).map(move |k| {
                    ((i / width + k / 7) * other_width + i % width + k % 7).wrapping_sub(3 * other_width + 3)
                })
            };
            strays += inked
                .into_iter()
                .filter(|&i| !near(i).any(|j| others.get(j).is_some_and(|&other| alike(other, ink, 40))))
                .count();
        }
        strays
    };
    assert!(
        strays(&ours, &(ours.0, ours.1.iter().rev().copied().collect())) > 1000,
        "a turned picture must differ"
    );
    for format in crate::formats().filter(|format| ["tex", "ipe", "pdf"].contains(&format.name())) {
        let Some(theirs) = Typeset::new(&figure, format).map(|page| page.pixels()) else { continue };
        assert_eq!((strays(&ours, &theirs), strays(&theirs, &ours)), (0, 0), "{format}");
    }
}
