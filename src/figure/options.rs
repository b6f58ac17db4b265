//! What a caller can choose about a figure.

use std::str::FromStr;

use super::FigureError;
use super::scene::Len;
use crate::names::named_enum;

named_enum! {
    /// A file format. Its name is also its extension.
    pub enum FigureFormat {
        /// SVG, styled by classes.
        Svg = "svg",
        /// A `tikzpicture` for `\input`, with named styles and coordinates.
        Tikz = "tikz",
        /// A LaTeX document whose one page is the `tikzpicture`.
        Tex = "tex",
        /// A document for the editor Ipe, with its own style sheet.
        Ipe = "ipe",
        /// PDF with an embedded font. Needs the feature `pdf`.
        Pdf = "pdf",
        /// PNG on white. Needs the feature `png`.
        Png = "png",
        /// An interactive page that works offline.
        Html = "html",
    }
}

named_enum! {
    /// How to show coordinates that grow exponentially.
    #[derive(Default)]
    pub enum View {
        /// `True` while it is readable, and otherwise `Log`.
        #[default]
        Auto = "auto",
        /// An affine image: to scale, with straight segments. Readable up to about eight points.
        True = "true",
        /// Heights on a logarithmic scale, which shows the segments as curves.
        Log = "log",
        /// The same straight segments in the same left-to-right order, spread out. Not the universal set.
        Relaxed = "relaxed",
    }
}

named_enum! {
    /// Whether vertices show their labels.
    #[derive(Default)]
    pub enum Labels {
        /// If there are at most 200 and the width leaves room for them.
        #[default]
        Auto = "auto",
        /// Always.
        All = "all",
        /// Never.
        None = "none",
    }
}

named_enum! {
    /// Which unused points of the set a drawing shows. The relaxed view shows none.
    #[derive(Default)]
    pub enum Unused {
        /// Those before the last point that is used.
        #[default]
        Prefix = "prefix",
        /// The whole set.
        All = "all",
        /// None.
        None = "none",
    }
}

/// The width of a figure, from 2 cm to 500 cm. It parses from a number and `cm`, `mm`, `in`, `pt` or `bp`.
///
/// ```
/// use onebend::figure::Width;
///
/// assert_eq!("2.54cm".parse::<Width>()?, "72bp".parse()?);
/// assert!("12".parse::<Width>().is_err());
/// # Ok::<(), onebend::figure::FigureError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Width(pub(super) Len);

impl FromStr for Width {
    type Err = FigureError;

    fn from_str(text: &str) -> Result<Self, FigureError> {
        const CM: f64 = 72.0 / 2.54;
        let units = [("cm", CM), ("mm", CM / 10.0), ("in", 72.0), ("pt", 72.0 / 72.27), ("bp", 1.0)];
        let read = |(unit, size): (&str, f64)| {
            let number: f64 = text.trim().strip_suffix(unit)?.trim_end().parse().ok()?;
            Some(Len::of(number * size))
        };
        match units.into_iter().find_map(read) {
            Some(width) if (Len::of(2.0 * CM)..=Len::of(500.0 * CM)).contains(&width) => Ok(Self(width)),
            Some(_) => Err(FigureError::Usage(format!("the width {text} is not between 2cm and 500cm"))),
            None => Err(FigureError::Usage(format!(
                "{text:?} is not a width; give a number and cm, mm, in, pt or bp, such as 12cm"
            ))),
        }
    }
}

/// How a figure looks. Start from the default and set fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FigureOptions {
    /// The view of a drawing or point set.
    pub view: View,
    /// The width of the whole figure. Without it a figure is at most 14 cm wide, unless it needs more room.
    pub width: Option<Width>,
    /// Whether vertices show their labels.
    pub labels: Labels,
    /// Whether labels are TeX mathematics, which goes into TikZ and Ipe unescaped. Off by default.
    pub math_labels: bool,
    /// Whether to use colour, as by default, or only black and grey.
    pub colour: bool,
    /// Which unused points a drawing shows.
    pub unused: Unused,
    /// Whether a legend and a caption stand below the picture, as by default.
    pub caption: bool,
    /// Whether a drawing has its arc diagram on its left. Off by default.
    pub side_by_side: bool,
}

impl Default for FigureOptions {
    fn default() -> Self {
        Self {
            view: View::default(),
            width: None,
            labels: Labels::default(),
            math_labels: false,
            colour: true,
            unused: Unused::default(),
            caption: true,
            side_by_side: false,
        }
    }
}
