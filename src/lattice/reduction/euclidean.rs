//! Linear algebra in floating point. It guides the search for a lattice, and decides nothing.

use crate::control;
use ndarray::{s, Array1, Array2, ArrayView1, ArrayView2, Axis};

pub type RealMatrix = Array2<f64>;
pub type RealVector = Array1<f64>;

/// A vector whose squared distance from a span is below this part of its square lies in it.
const NEGLIGIBLE: f64 = 1e-5;

/// A coordinate that is nearer than this to an integer is taken for one.
const TOLERANCE: f64 = 1e-3;

pub fn is_integral(vector: ArrayView1<f64>) -> bool {
    vector.iter().all(|x| (x - x.round()).abs() < TOLERANCE)
}

/// The product of a row with a matrix.
pub fn combination(coefficients: &RealVector, rows: ArrayView2<f64>) -> RealVector {
    let mut sum = RealVector::zeros(rows.ncols());
    for (&x, row) in coefficients.iter().zip(rows.rows()) {
        if x != 0.0 {
            sum.scaled_add(x, &row);
        }
    }
    sum
}

/// The inverse, by elimination with partial pivoting.
pub fn inverse(matrix: &RealMatrix) -> RealMatrix {
    let n = matrix.nrows();
    let (mut rows, mut swaps) = (matrix.as_standard_layout().into_owned(), Vec::new());
    for k in 0..n {
        control::checkpoint();
        let larger = |&i: &usize, &j: &usize| rows[[i, k]].abs().total_cmp(&rows[[j, k]].abs());
        let found = (k..n).max_by(larger).unwrap_or(k);
        (0..n).for_each(|j| rows.swap([k, j], [found, j]));
        swaps.push(found);
        let scale = std::mem::replace(&mut rows[[k, k]], 1.0);
        let pivot = &rows.row(k) / scale;
        for mut row in rows.rows_mut() {
            let factor = std::mem::take(&mut row[k]);
            row.scaled_add(-factor, &pivot);
        }
        rows.row_mut(k).assign(&pivot);
    }
    for (k, &found) in swaps.iter().enumerate().rev() {
        (0..n).for_each(|i| rows.swap([i, k], [i, found]));
    }
    rows
}

/// A lower triangular matrix and orthonormal rows, whose product is these independent vectors.
pub fn gram_schmidt(vectors: &RealMatrix) -> (RealMatrix, RealMatrix) {
    let count = vectors.nrows();
    let mut lower = RealMatrix::zeros((count, count));
    let mut orthonormal = RealMatrix::zeros(vectors.dim());
    for i in 0..count {
        control::checkpoint();
        let mut rest = vectors.row(i).to_owned();
        for j in 0..i {
            lower[[i, j]] = rest.dot(&orthonormal.row(j));
            rest.scaled_add(-lower[[i, j]], &orthonormal.row(j));
        }
        lower[[i, i]] = rest.dot(&rest).sqrt();
        orthonormal.row_mut(i).assign(&(rest / lower[[i, i]]));
    }
    (lower, orthonormal)
}

/// The positions of `rank` vectors with this Gram matrix, each as far as can be from the span of
/// those before it, and the coordinates of all in an orthonormal basis: Cholesky's method.
pub fn farthest(gram: &RealMatrix, rank: usize) -> Option<(Vec<usize>, RealMatrix)> {
    let mut squares = gram.diag().to_owned();
    let least = NEGLIGIBLE * squares.mean()?;
    let (mut chosen, mut coordinates) = (Vec::new(), RealMatrix::zeros((gram.nrows(), rank)));
    for k in 0..rank {
        control::checkpoint();
        let best = (0..squares.len()).max_by(|&i, &j| squares[i].total_cmp(&squares[j]))?;
        if squares[best] <= least {
            return None;
        }
        let known = coordinates.slice(s![.., ..k]);
        let column = (&gram.row(best) - known.dot(&known.row(best))) / squares[best].sqrt();
        squares -= &(&column * &column);
        coordinates.column_mut(k).assign(&column);
        chosen.push(best);
    }
    Some((chosen, coordinates))
}

/// Some rows of a matrix, laid out row by row.
pub fn rows_of<T: Clone>(matrix: &Array2<T>, positions: &[usize]) -> Array2<T> {
    let rows = matrix.select(Axis(0), positions);
    rows.as_standard_layout().into_owned()
}
