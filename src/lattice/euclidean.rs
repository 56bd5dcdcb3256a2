//! Orthonormal bases in floating point. They guide the search for a lattice, and decide nothing.

use crate::control;
use crate::error::{Attempt, GaveUp};
use crate::matrix::floating::{float_inverse, float_product};
use crate::thresholds::lattice::EUCLIDEAN_TOLERANCE;
use ndarray::{s, Array2, Axis};

pub type RealMatrix = Array2<f64>;

pub fn is_integer(x: f64) -> bool {
    (x - x.round()).abs() < EUCLIDEAN_TOLERANCE
}

/// The positions of the rows that are not integral.
pub fn fractional_rows(matrix: &RealMatrix) -> impl Iterator<Item = usize> + '_ {
    (0..matrix.nrows()).filter(|&k| !matrix.row(k).iter().all(|&x| is_integer(x)))
}

/// A lattice that holds the vectors of a computation, and so rids them of their rounding errors.
pub struct Grid {
    pub basis: RealMatrix,
    inverse: RealMatrix,
}

impl Grid {
    pub fn new(basis: RealMatrix) -> Self {
        let inverse = float_inverse(&basis);
        Grid { basis, inverse }
    }

    pub fn coordinates(&self, vectors: &RealMatrix) -> RealMatrix {
        float_product(vectors, &self.inverse).mapv_into(f64::round)
    }

    pub fn snap(&self, vectors: &RealMatrix) -> RealMatrix {
        float_product(&self.coordinates(vectors), &self.basis)
    }
}

/// Some rows of a matrix, laid out row by row.
pub fn rows_of(matrix: &RealMatrix, positions: &[usize]) -> RealMatrix {
    let rows = matrix.select(Axis(0), positions);
    rows.as_standard_layout().into_owned()
}

/// The blocks `w_1 v, ..., w_k v` of the rows `v`, for the operators `w_c`.
pub fn blocks(vectors: &RealMatrix, operators: &[RealMatrix]) -> RealMatrix {
    let k = operators.len();
    let mut blocks = RealMatrix::zeros((k * vectors.nrows(), vectors.ncols()));
    for (c, operator) in operators.iter().enumerate() {
        let multiples = float_product(vectors, operator);
        blocks.slice_mut(s![c..;k, ..]).assign(&multiples);
    }
    blocks
}

/// The matrix of an operator on a subspace that it keeps, in an orthonormal basis of that.
pub fn restricted(operator: &RealMatrix, basis: &RealMatrix) -> RealMatrix {
    float_product(&float_product(basis, operator), &basis.t())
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

/// Cholesky's method, with the farthest vector from the span of those before it as each pivot.
pub struct Cholesky {
    /// The positions of the pivots.
    pub chosen: Vec<usize>,
    /// All vectors in an orthonormal basis.
    pub vectors: RealMatrix,
}

impl Cholesky {
    /// Gives up if a squared distance is a `negligible` part of the mean square before that rank.
    pub fn new(gram: &RealMatrix, rank: usize, negligible: f64) -> Attempt<Self> {
        let mut squares = gram.diag().to_owned();
        let least = negligible * squares.mean().unwrap_or(0.0);
        let (mut chosen, mut vectors) = (Vec::new(), RealMatrix::zeros((gram.nrows(), rank)));
        for k in 0..rank {
            control::checkpoint();
            let best = (0..squares.len()).max_by(|&i, &j| squares[i].total_cmp(&squares[j]));
            let best = (best.filter(|&i| squares[i] > least)).ok_or(GaveUp::Precision { rank })?;
            let known = vectors.slice(s![.., ..k]);
            let column = (&gram.row(best) - known.dot(&known.row(best))) / squares[best].sqrt();
            squares -= &(&column * &column);
            squares[best] = 0.0;
            vectors.column_mut(k).assign(&column);
            chosen.push(best);
        }
        Ok(Cholesky { chosen, vectors })
    }
}
