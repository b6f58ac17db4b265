//! Sparse linear least squares, by elimination in order of minimum degree.
//!
//! The systems here follow a planar graph, so elimination fills in little, and skipping the zeros is far quicker
//! than a dense factorisation.

/// The normal equations of a sum of squares.
#[derive(Clone)]
pub(super) struct Squares {
    size: usize,
    /// Symmetric, row by row.
    matrix: Vec<f64>,
    right: Vec<f64>,
    /// The other columns that each row has entries in.
    links: Vec<Vec<usize>>,
    linked: Vec<bool>,
}

impl Squares {
    pub fn new(size: usize) -> Self {
        let (matrix, linked) = (vec![0.0; size * size], vec![false; size * size]);
        Self { size, matrix, right: vec![0.0; size], links: vec![Vec::new(); size], linked }
    }

    /// Adds `weight` · (Σ coefficient · unknown − `target`)².
    pub fn add(&mut self, terms: &[(usize, f64)], target: f64, weight: f64) {
        for &(row, a) in terms {
            self.right[row] += weight * a * target;
            terms.iter().for_each(|&(column, b)| self.bump(row, column, weight * a * b));
        }
    }

    #[inline]
    fn bump(&mut self, row: usize, column: usize, amount: f64) {
        let entry = row * self.size + column;
        self.matrix[entry] += amount;
        if row != column && !std::mem::replace(&mut self.linked[entry], true) {
            self.links[row].push(column);
        }
    }

    /// The unknowns that minimise the sum, unless rounding has made the system singular.
    pub fn solve(mut self) -> Option<Vec<f64>> {
        let size = self.size;
        let mut waiting: Vec<usize> = (0..size).collect();
        let mut done = Vec::with_capacity(size);
        while let Some(next) = (0..waiting.len()).min_by_key(|&i| self.links[waiting[i]].len()) {
            let pivot = waiting.swap_remove(next);
            let diagonal = Some(self.matrix[pivot * size + pivot]).filter(|&diagonal| diagonal > 0.0)?;
            let others = std::mem::take(&mut self.links[pivot]);
            for &row in &others {
                let factor = self.matrix[row * size + pivot] / diagonal;
                self.right[row] -= factor * self.right[pivot];
                self.links[row].retain(|&column| column != pivot);
                for &column in &others {
                    self.bump(row, column, -factor * self.matrix[pivot * size + column]);
                }
            }
            done.push((pivot, others));
        }
        let mut unknowns = vec![0.0; size];
        for (pivot, others) in done.into_iter().rev() {
            let row = &self.matrix[pivot * size..][..size];
            let known: f64 = others.iter().map(|&column| row[column] * unknowns[column]).sum();
            unknowns[pivot] = (self.right[pivot] - known) / row[pivot];
        }
        unknowns.iter().all(|value| value.is_finite()).then_some(unknowns)
    }
}

#[cfg(test)]
mod tests {
    use super::Squares;

    #[test]
    fn recovers_values_from_their_differences_round_a_cycle() {
        let values = [3.0, -1.0, 4.0, 1.5, -9.0];
        let mut squares = Squares::new(5);
        for (i, j) in (0..5).map(|i| (i, (i + 1) % 5)) {
            squares.add(&[(i, 1.0), (j, -1.0)], values[i] - values[j], 2.0);
        }
        squares.add(&[(2, 1.0)], values[2], 1.0);
        assert!(
            squares.solve().unwrap().iter().zip(values).all(|(found, value)| (found - value).abs() < 1e-12)
        );
    }

    #[test]
    fn refuses_a_singular_system() {
        let mut squares = Squares::new(2);
        squares.add(&[(0, 1.0), (1, 1.0)], 1.0, 1.0);
        assert_eq!(squares.solve(), None);
    }
}
