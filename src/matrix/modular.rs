//! Linear algebra modulo a prime. A matrix is a list of rows.

use crate::control;
use crate::ring::modular::Zp;
use std::array::from_fn;

/// From this size on, a product of dense matrices repays a new layout of its right factor.
pub const DENSE_SIZE: usize = 16;

/// Products of residues modulo a working prime that a `u128` can sum.
const LAZY_TERMS: usize = 1 << 15;

pub type Matrix = Vec<Vec<u64>>;

/// The sum of `coefficients[k] * rows[k]`.
pub fn combine(zp: Zp, coefficients: &[u64], rows: &[Vec<u64>]) -> Vec<u64> {
    let mut sums = vec![0u128; rows.first().map_or(0, Vec::len)];
    let terms = coefficients.iter().zip(rows).filter(|(&c, _)| c != 0);
    for (count, (&c, row)) in terms.enumerate() {
        for (sum, &x) in sums.iter_mut().zip(row) {
            *sum += u128::from(c) * u128::from(x);
        }
        if (count + 1).is_multiple_of(LAZY_TERMS) {
            sums.iter_mut()
                .for_each(|sum| *sum = zp.reduce(*sum).into());
        }
    }
    sums.into_iter().map(|sum| zp.reduce(sum)).collect()
}

/// Adds `factor * other` to the sum.
pub fn add_multiple(zp: Zp, sum: &mut Matrix, factor: u64, other: &Matrix) {
    for (row, other) in sum.iter_mut().zip(other) {
        zp.add_multiple(row, factor, other);
    }
}

/// The sum of `weights[k] * matrices[k]`, for square matrices.
pub fn combination(zp: Zp, weights: &[u64], matrices: &[Matrix]) -> Matrix {
    let mut sum = vec![vec![0; matrices[0].len()]; matrices[0].len()];
    for (&weight, matrix) in weights.iter().zip(matrices) {
        add_multiple(zp, &mut sum, weight, matrix);
    }
    sum
}

/// The products of a row with all columns, four at a time so that the sums stay in registers. They
/// cannot overflow, as there are at most [`LAZY_TERMS`] terms.
fn dots(zp: Zp, row: &[u64], interleaved: &[Vec<[u64; 4]>]) -> Vec<u64> {
    let of_four = |columns: &Vec<[u64; 4]>| {
        let mut sums = [0u128; 4];
        for (&x, entries) in row.iter().zip(columns) {
            for (sum, &y) in sums.iter_mut().zip(entries) {
                *sum = sum.wrapping_add(u128::from(x) * u128::from(y));
            }
        }
        sums.map(|sum| zp.reduce(sum))
    };
    interleaved.iter().flat_map(of_four).collect()
}

pub fn product(zp: Zp, a: &[Vec<u64>], b: &[Vec<u64>]) -> Matrix {
    let width = b.first().map_or(0, Vec::len);
    let work = a.len() * b.len() * width;
    let terms = || a.iter().flatten().filter(|&&x| x != 0).count();
    if a.len().min(b.len()) < DENSE_SIZE || b.len() > LAZY_TERMS || 3 * terms() < a.len() * b.len()
    {
        return control::map(a.len(), work, |i| combine(zp, &a[i], b));
    }
    let four = |row: &Vec<u64>, j: usize| from_fn(|k| row.get(j + k).copied().unwrap_or(0));
    let columns = |j: usize| b.iter().map(|row| four(row, j)).collect();
    let interleaved: Vec<_> = (0..width).step_by(4).map(columns).collect();
    control::map(a.len(), work, |i| {
        let mut row = dots(zp, &a[i], &interleaved);
        row.truncate(width);
        row
    })
}

pub fn inverse(zp: Zp, matrix: &[Vec<u64>]) -> Option<Matrix> {
    let n = matrix.len();
    let mut rows = matrix.to_vec();
    let mut swaps = Vec::new();
    for k in 0..n {
        control::checkpoint();
        let found = (k..n).find(|&i| rows[i][k] != 0)?;
        rows.swap(k, found);
        swaps.push(found);
        let scale = zp.inverse(std::mem::replace(&mut rows[k][k], 1))?;
        let pivot = zp.scaled(&rows[k], scale);
        for row in &mut rows {
            let factor = zp.sub(0, std::mem::take(&mut row[k]));
            zp.add_multiple(row, factor, &pivot);
        }
        rows[k] = pivot;
    }
    for (k, &found) in swaps.iter().enumerate().rev() {
        rows.iter_mut().for_each(|row| row.swap(k, found));
    }
    Some(rows)
}

/// The given columns of a row.
pub fn columns(row: &[u64], positions: &[usize]) -> Vec<u64> {
    positions.iter().map(|&j| row[j]).collect()
}

/// A growing space of rows, in semi-echelon form.
pub struct Echelon {
    zp: Zp,
    rows: Matrix,
    pub pivots: Vec<usize>,
}

impl Echelon {
    pub fn new(zp: Zp) -> Self {
        Echelon {
            zp,
            rows: Vec::new(),
            pivots: Vec::new(),
        }
    }

    /// Adds the row, and tells whether the space grew.
    pub fn insert(&mut self, row: &[u64]) -> bool {
        control::checkpoint();
        let zp = self.zp;
        let mut head = columns(row, &self.pivots);
        for (k, old) in self.rows.iter().enumerate() {
            let factor = zp.sub(0, head[k]);
            for (x, &pivot) in head.iter_mut().zip(&self.pivots).skip(k + 1) {
                *x = zp.mul_add(factor, old[pivot], *x);
            }
        }
        let mut rest = row.to_vec();
        for (x, y) in rest.iter_mut().zip(combine(zp, &head, &self.rows)) {
            *x = zp.sub(*x, y);
        }
        let Some(pivot) = rest.iter().position(|&x| x != 0) else {
            return false;
        };
        self.rows
            .push(zp.scaled(&rest, zp.inverse(rest[pivot]).expect("a pivot is not zero")));
        self.pivots.push(pivot);
        true
    }
}
