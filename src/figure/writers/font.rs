//! The built-in font of PDF and PNG. One glyph follows another, without kerning or shaping.

use kurbo::Affine;
use ttf_parser::{Face, GlyphId};

use crate::figure::FigureError;
use crate::figure::scene::Text;
use crate::figure::style::Theme;

pub(super) struct Typeface {
    pub face: Face<'static>,
}

/// A text as glyphs.
pub(super) struct Run {
    /// Each character with its glyph and that glyph's advance, at font size 1.
    pub glyphs: Vec<(char, GlyphId, f64)>,
    /// From the start of the baseline at font size 1 to the page.
    pub to_page: Affine,
}

impl Typeface {
    pub fn new() -> Self {
        Self { face: Face::parse(dejavu::sans_condensed::regular(), 0).expect("the built-in font is valid") }
    }

    /// The size of one unit of the font's outlines, at font size 1.
    pub fn unit(&self) -> f64 {
        f64::from(self.face.units_per_em()).recip()
    }

    pub fn set(&self, text: &Text, theme: &Theme) -> Result<Run, FigureError> {
        let glyph = |c| {
            let id = self.face.glyph_index(c).ok_or(FigureError::MissingGlyph(c))?;
            Ok((c, id, f64::from(self.face.glyph_hor_advance(id).unwrap_or(0)) * self.unit()))
        };
        let glyphs: Vec<_> = text.plain.chars().map(glyph).collect::<Result<_, FigureError>>()?;
        let before = glyphs.iter().map(|glyph| glyph.2).sum::<f64>() * f64::from(text.align as u8) / 2.0;
        let (size, at) = (theme.font_size(text.style), text.baseline(theme).point());
        let (cos, sin) = if text.turned { (0.0, size) } else { (size, 0.0) };
        let to_page = Affine::new([cos, sin, 0.0 - sin, cos, at.x, at.y]) * Affine::translate((-before, 0.0));
        Ok(Run { glyphs, to_page })
    }
}
