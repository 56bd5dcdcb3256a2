//! The reduction of Lenstra, Lenstra and Lovász, on a triangular basis, by Givens rotations.

use super::euclidean::{gram_schmidt, RealMatrix};
use crate::control;
use ndarray::s;

const LOVASZ: f64 = 0.99;

/// Exchanges, for each cube of the rank, after which rounding errors are taken to have won.
const PATIENCE: usize = 50;

pub struct Reduction {
    /// The basis, in the orthonormal basis of Gram and Schmidt.
    pub lower: RealMatrix,
    /// The basis, by integer combinations of the given vectors.
    pub change: RealMatrix,
}

/// Reduces independent vectors. The first `fixed` of them are not exchanged.
pub fn reduce(vectors: &RealMatrix, fixed: usize) -> Option<Reduction> {
    let rank = vectors.nrows();
    let mut basis = Reduction {
        lower: gram_schmidt(vectors).0,
        change: RealMatrix::eye(rank),
    };
    let (mut k, mut exchanges) = (1, 0);
    while k < rank {
        basis.shorten(k, k - 1);
        let length = basis.lower[[k, k - 1]].powi(2) + basis.lower[[k, k]].powi(2);
        if k > fixed && length < LOVASZ * basis.lower[[k - 1, k - 1]].powi(2) {
            basis.exchange(k, length.sqrt());
            k = (k - 1).max(1);
            exchanges += 1;
        } else {
            (0..k - 1).rev().for_each(|j| basis.shorten(k, j));
            k += 1;
        }
        if exchanges % 1024 == 1 {
            control::checkpoint();
        }
        if exchanges > PATIENCE * rank.pow(3) {
            return None;
        }
    }
    let is_exact = basis.change.iter().all(|x| x.abs() < 1e15);
    is_exact.then_some(basis)
}

/// Two rows of a matrix, the first of which comes first.
fn two_rows(matrix: &mut RealMatrix, j: usize, k: usize) -> (&mut [f64], &mut [f64]) {
    let width = matrix.ncols();
    let entries = matrix.as_slice_mut().expect("the rows are contiguous");
    let (head, tail) = entries.split_at_mut(k * width);
    (&mut head[j * width..][..width], &mut tail[..width])
}

impl Reduction {
    /// Subtracts from row `k` the best multiple of the earlier row `j`.
    fn shorten(&mut self, k: usize, j: usize) {
        if self.lower[[k, j]].abs() <= 0.51 * self.lower[[j, j]].abs() {
            return;
        }
        let factor = (self.lower[[k, j]] / self.lower[[j, j]]).round();
        let rank = self.lower.nrows();
        for (matrix, width) in [(&mut self.lower, j + 1), (&mut self.change, rank)] {
            let (earlier, row) = two_rows(matrix, j, k);
            for (x, y) in row.iter_mut().zip(&earlier[..width]) {
                *x -= factor * y;
            }
        }
    }

    /// Exchanges rows `k - 1` and `k`; the latter has that length modulo the rows before both.
    fn exchange(&mut self, k: usize, length: f64) {
        let (cos, sin) = (self.lower[[k, k - 1]] / length, self.lower[[k, k]] / length);
        for matrix in [&mut self.lower, &mut self.change] {
            let (earlier, row) = two_rows(matrix, k - 1, k);
            earlier.swap_with_slice(row);
        }
        for mut row in self.lower.slice_mut(s![k - 1.., ..]).rows_mut() {
            let (x, y) = (row[k - 1], row[k]);
            (row[k - 1], row[k]) = (cos * x + sin * y, cos * y - sin * x);
        }
        self.lower[[k - 1, k]] = 0.0;
    }
}
