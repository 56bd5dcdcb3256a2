//! Shortens a basis over an order together with its dual, by adding a multiple of one vector to
//! another (Seysen, *Simultaneous reduction of a lattice basis and its reciprocal basis*, 1993).
//!
//! The measure is the trace of the Gram matrix times that of its inverse. The mean square of the
//! entries of an orthogonal map is proportional to it.

use super::euclidean::{inverse, RealMatrix};
use crate::control;

const MAX_SWEEPS: usize = 60;

/// A sweep that leaves more than this part of the measure is the last.
const STALLED: f64 = 0.99;

/// A symmetric matrix, cut into blocks of `k` rows and columns.
struct Gram {
    entries: Vec<f64>,
    size: usize,
    k: usize,
}

/// A matrix of `k` rows and columns, by its non-zero entries.
pub type Sparse = Vec<(usize, usize, f64)>;

impl Gram {
    fn new(basis: &RealMatrix, k: usize) -> Self {
        Gram {
            entries: basis.dot(&basis.t()).iter().copied().collect(),
            size: basis.nrows(),
            k,
        }
    }

    fn entry(&self, i: usize, j: usize) -> f64 {
        self.entries[i * self.size + j]
    }

    fn trace(&self) -> f64 {
        (0..self.size).map(|i| self.entry(i, i)).sum()
    }

    /// The inner product of block `i` with the multiple of block `j`.
    fn product(&self, i: usize, multiplier: &Sparse, j: usize) -> f64 {
        let term = |&(a, b, x): &(_, _, f64)| x * self.entry(i * self.k + a, j * self.k + b);
        multiplier.iter().map(term).sum()
    }

    /// The square of the multiple of block `j`.
    fn square(&self, multiplier: &Sparse, j: usize) -> f64 {
        let mut sum = 0.0;
        for &(a, b, x) in multiplier {
            for &(_, c, y) in multiplier.iter().filter(|entry| entry.0 == a) {
                sum += x * y * self.entry(j * self.k + b, j * self.k + c);
            }
        }
        sum
    }

    /// Adds a multiple of block `j` to block `i`.
    fn add(&mut self, i: usize, factor: f64, multiplier: &Sparse, j: usize) {
        let (size, k) = (self.size, self.k);
        add_rows(&mut self.entries, size, i * k, factor, multiplier, j * k);
        for row in self.entries[i * k * size..].chunks_mut(size).take(k) {
            for &(a, b, x) in multiplier {
                row[i * k + a] += factor * x * row[j * k + b];
            }
        }
        for other in 0..size {
            for own in i * k..(i + 1) * k {
                self.entries[other * size + own] = self.entries[own * size + other];
            }
        }
    }
}

fn add_rows(rows: &mut [f64], width: usize, to: usize, factor: f64, by: &Sparse, from: usize) {
    for &(a, b, x) in by {
        let ranges = [to + a, from + b].map(|row| row * width..(row + 1) * width);
        let [target, source] = rows.get_disjoint_mut(ranges).expect("the blocks differ");
        for (sum, y) in target.iter_mut().zip(source) {
            *sum += factor * x * *y;
        }
    }
}

/// For each `w_c`, the matrix that takes the block of `v` to the block of `w_c v`.
pub fn multipliers(block: &RealMatrix, order: &[RealMatrix]) -> Vec<Sparse> {
    let dual = block.t().dot(&inverse(&block.dot(&block.t())));
    let images: Vec<RealMatrix> = order.iter().map(|w| block.dot(w).dot(&dual)).collect();
    let multiplier = |c: usize| {
        let pairs = (0..order.len()).flat_map(|a| (0..order.len()).map(move |b| (a, b)));
        let entries = pairs.map(|(a, b)| (a, b, images[a][[c, b]].round()));
        entries.filter(|entry| entry.2 != 0.0).collect()
    };
    (0..order.len()).map(multiplier).collect()
}

/// A change over the order that shortens the basis, whose matrix is square.
pub fn shortening(basis: &RealMatrix, multipliers: &[Sparse]) -> RealMatrix {
    let (size, k) = (basis.nrows(), multipliers.len());
    let mut change = RealMatrix::eye(size);
    let dual = inverse(basis).reversed_axes();
    let (mut gram, mut dual) = (Gram::new(basis, k), Gram::new(&dual, k));
    let entries = change.as_slice_mut().expect("the rows are contiguous");
    for _ in 0..MAX_SWEEPS {
        let measure = gram.trace() * dual.trace();
        for multiplier in multipliers {
            let transposed: Sparse = multiplier.iter().map(|&(a, b, x)| (b, a, x)).collect();
            let mut squares: Vec<_> = (0..size / k).map(|j| gram.square(multiplier, j)).collect();
            for i in 0..size / k {
                control::checkpoint();
                let weight = gram.trace() / dual.trace();
                let dual_square = dual.square(&transposed, i);
                for j in (0..size / k).filter(|&j| j != i) {
                    let slope =
                        gram.product(i, multiplier, j) - weight * dual.product(i, multiplier, j);
                    let best = -slope / (squares[j] + weight * dual_square);
                    if best.abs() > 0.501 {
                        gram.add(i, best.round(), multiplier, j);
                        dual.add(j, -best.round(), &transposed, i);
                        add_rows(entries, size, i * k, best.round(), multiplier, j * k);
                    }
                }
                squares[i] = gram.square(multiplier, i);
            }
        }
        if gram.trace() * dual.trace() > STALLED * measure {
            break;
        }
    }
    change
}
