//! A basis of `Z^N` with its Cholesky triangle under a positive form, for searches that peel a
//! lattice layer by layer. Everything here is rounded: it proposes vectors and decides nothing.

use crate::control;
use ndarray::Array2;
use std::ops::Range;

const LOVASZ: f64 = 0.9;

/// Exchanges that one reduction may make, for each vector.
const EXCHANGES: usize = 2000;

#[derive(Clone)]
pub struct Triangular {
    /// Row `k` has the orthonormal coordinates of vector `k`; those after the `k`-th are zero.
    pub triangle: Vec<Vec<f64>>,
    pub vectors: Vec<Vec<f64>>,
    /// The product of a vector with `duals[k]` is its `k`-th coordinate on this basis.
    pub duals: Vec<Vec<f64>>,
}

pub fn dot(x: &[f64], y: &[f64]) -> f64 {
    ndarray::aview1(x).dot(&ndarray::aview1(y))
}

/// Adds `factor` times row `source` to row `target`, in the first `length` places.
fn add_multiple(rows: &mut [Vec<f64>], target: usize, factor: f64, source: usize, length: usize) {
    let mut row = std::mem::take(&mut rows[target]);
    let pairs = row[..length].iter_mut().zip(&rows[source]);
    pairs.for_each(|(x, y)| *x += factor * y);
    rows[target] = row;
}

/// The lower triangle `R` with `R R^T = gram`.
pub fn cholesky(gram: &Array2<f64>) -> Vec<Vec<f64>> {
    let size = gram.nrows();
    let mut triangle: Vec<Vec<f64>> = Vec::new();
    for i in 0..size {
        control::checkpoint();
        let mut row = vec![0.0; size];
        for j in 0..i {
            row[j] = (gram[(i, j)] - dot(&row[..j], &triangle[j][..j])) / triangle[j][j];
        }
        let square = gram[(i, i)] - dot(&row[..i], &row[..i]);
        row[i] = square.max(gram[(i, i)] * f64::EPSILON).sqrt();
        triangle.push(row);
    }
    triangle
}

impl Triangular {
    pub fn new(gram: &Array2<f64>) -> Self {
        let size = gram.nrows();
        let unit = |i: usize| (0..size).map(|j| f64::from(u8::from(i == j))).collect();
        let vectors: Vec<Vec<f64>> = (0..size).map(unit).collect();
        Triangular {
            triangle: cholesky(gram),
            duals: vectors.clone(),
            vectors,
        }
    }

    pub fn rank(&self) -> usize {
        self.vectors.len()
    }

    /// Subtracts `factor` times vector `j` from the later vector `k`.
    fn subtract(&mut self, k: usize, factor: f64, j: usize) {
        let size = self.rank();
        add_multiple(&mut self.triangle, k, -factor, j, j + 1);
        add_multiple(&mut self.vectors, k, -factor, j, size);
        add_multiple(&mut self.duals, j, factor, k, size);
    }

    /// Exchanges vector `k` with the one before, and restores the triangle by a rotation.
    fn exchange(&mut self, k: usize) {
        self.triangle.swap(k - 1, k);
        self.vectors.swap(k - 1, k);
        self.duals.swap(k - 1, k);
        let (x, y) = (self.triangle[k - 1][k - 1], self.triangle[k - 1][k]);
        let (cosine, sine) = (x / x.hypot(y), y / x.hypot(y));
        for row in &mut self.triangle[k - 1..] {
            (row[k - 1], row[k]) = (
                cosine * row[k - 1] + sine * row[k],
                cosine * row[k] - sine * row[k - 1],
            );
        }
        self.triangle[k - 1][k] = 0.0;
    }

    /// Shortens vector `k` by the earlier ones.
    fn shorten(&mut self, k: usize) {
        for j in (0..k).rev() {
            if self.triangle[k][j].abs() > 0.501 * self.triangle[j][j].abs() {
                self.subtract(k, (self.triangle[k][j] / self.triangle[j][j]).round(), j);
            }
        }
    }

    /// Reduces these vectors modulo the earlier ones, after Lenstra, Lenstra and Lovász.
    pub fn reduce(&mut self, range: Range<usize>) {
        let (mut k, mut exchanges) = (range.start, EXCHANGES * range.len());
        while k < range.end {
            control::checkpoint();
            self.shorten(k);
            if k > range.start && exchanges > 0 {
                let projected = self.triangle[k][k - 1].hypot(self.triangle[k][k]);
                if projected.powi(2) < LOVASZ * self.triangle[k - 1][k - 1].powi(2) {
                    self.exchange(k);
                    (k, exchanges) = (k - 1, exchanges - 1);
                    continue;
                }
            }
            k += 1;
        }
    }

    /// Changes the vectors from `position` on, so that the given vector is a multiple of the
    /// first of them modulo those before: Euclid's algorithm on its coordinates.
    pub fn bring_forward(&mut self, vector: &[f64], position: usize) {
        let mut coordinates: Vec<f64> = self.duals.iter().map(|dual| dot(vector, dual)).collect();
        for k in (position + 1..self.rank()).rev() {
            let mut rounds = 0;
            while coordinates[k].abs() > 0.5 {
                let quotient = (coordinates[k - 1] / coordinates[k]).round();
                if quotient != 0.0 {
                    self.subtract(k, -quotient, k - 1);
                    coordinates[k - 1] -= quotient * coordinates[k];
                }
                self.exchange(k);
                coordinates.swap(k - 1, k);
                rounds += 1;
            }
            if rounds > 0 {
                self.shorten(k);
            }
        }
    }

    /// The orthonormal coordinates of a vector modulo the first `start` vectors.
    pub fn projected(&self, vector: &[f64], start: usize) -> Vec<f64> {
        let mut projection = vec![0.0; self.rank() - start];
        for k in start..self.rank() {
            let coordinate = dot(vector, &self.duals[k]);
            if coordinate != 0.0 {
                let pairs = projection.iter_mut().zip(&self.triangle[k][start..=k]);
                pairs.for_each(|(x, y)| *x += coordinate * y);
            }
        }
        projection
    }
}

/// The logarithm of the volume that the rows span.
pub fn log_volume(mut rows: Vec<Vec<f64>>) -> f64 {
    let mut logarithm = 0.0;
    while let Some(last) = rows.pop() {
        let square = dot(&last, &last);
        logarithm += square.ln() / 2.0;
        for row in &mut rows {
            let factor = dot(row, &last) / square;
            row.iter_mut()
                .zip(&last)
                .for_each(|(x, y)| *x -= factor * y);
        }
    }
    logarithm
}
