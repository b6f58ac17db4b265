//! What a text gives a set: a name such as `grid:WxH`, `zigzag:N` or `readable:N`, or points with their lines.

use super::points::find_repeat;
use super::{BuiltIn, Number, Points};
use crate::text::{Fault, Result, fail, whole_number};

impl Points {
    /// The built-in set that has this name, if it is a name and no path.
    pub(crate) fn named(name: &str) -> Option<Result<Self>> {
        if let Some(points) = BuiltIn::open(name) {
            return Some(points.map_err(Fault::from));
        }
        Some(match name.split_once(':')? {
            ("grid", size) => grid(size),
            ("zigzag", count) => zigzag(count),
            _ => return None,
        })
    }

    /// As [`Points::new`], but a repeated point is named by its lines.
    pub(crate) fn located(located: Vec<(u64, (Number, Number))>) -> Result<Self> {
        let (lines, points): (Vec<u64>, Vec<(Number, Number)>) = located.into_iter().unzip();
        if let Some([first, second]) = find_repeat(&points) {
            let (x, y) = &points[first];
            let cause =
                format_args!("the point ({x}, {y}) is repeated: it is first on line {}", lines[first]);
            return Err(Fault::new(cause).at(lines[second]));
        }
        Ok(Self::new(points)?)
    }
}

fn grid(size: &str) -> Result<Points> {
    let sides = size.split_once(['x', 'X', '×']).map(|(width, height)| [width, height].map(whole_number));
    let Some([Some(width), Some(height)]) = sides else {
        fail!("expected grid:WxH, the numbers of points in a row and in a column, as in grid:6x6");
    };
    Ok(Points::grid(width, height)?)
}

fn zigzag(points: &str) -> Result<Points> {
    let Some(points) = whole_number(points) else {
        fail!("expected zigzag:N, the number of points, as in zigzag:12")
    };
    Ok(Points::zigzag(points)?)
}
