//! The reduction of Lenstra, Lenstra and Lovász (1982) in floating point, on the coordinates of a
//! basis in the orthonormal basis of Gram and Schmidt. Givens rotations keep these triangular.

use super::euclidean::{gram_schmidt, RealMatrix};
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, GaveUp};
use crate::thresholds::lattice::{LOVASZ, OVER_HALF, STEP_WORK};

pub const TASK: &str = "the reduction of a lattice";

/// Doubles hold all integers below this.
const EXACT: f64 = (1u64 << 50) as f64;

#[derive(Clone)]
pub struct Triangular {
    /// The basis; row `k` is zero after column `k`.
    pub lower: RealMatrix,
    /// The basis, by integer combinations of the given vectors.
    pub change: RealMatrix,
    /// Each column has the coordinates on the basis of a vector that is to be brought forward.
    pub followed: RealMatrix,
}

/// Two different rows of a matrix.
#[inline]
pub fn two_rows(matrix: &mut RealMatrix, j: usize, k: usize) -> [&mut [f64]; 2] {
    let width = matrix.ncols();
    let entries = matrix.as_slice_mut().expect("the rows are contiguous");
    let (before, rest) = entries.split_at_mut(j.max(k) * width);
    let (earlier, later) = (&mut before[j.min(k) * width..][..width], &mut rest[..width]);
    match j < k {
        true => [earlier, later],
        false => [later, earlier],
    }
}

/// Adds a multiple of row `source` to row `target`, in so many columns.
#[inline(always)]
pub fn add_row(matrix: &mut RealMatrix, target: usize, factor: f64, source: usize, width: usize) {
    let [target, source] = two_rows(matrix, target, source);
    for (x, y) in target.iter_mut().zip(&source[..width]) {
        *x += factor * y;
    }
}

impl Triangular {
    pub fn new(independent: &RealMatrix) -> Self {
        let rank = independent.nrows();
        Triangular {
            lower: gram_schmidt(independent).0,
            change: RealMatrix::eye(rank),
            followed: RealMatrix::zeros((rank, 0)),
        }
    }

    /// Subtracts a multiple of vector `j` from the later vector `k`.
    #[inline(always)]
    fn subtract(&mut self, k: usize, factor: f64, j: usize) {
        let (rank, followed) = self.followed.dim();
        add_row(&mut self.lower, k, -factor, j, j + 1);
        add_row(&mut self.change, k, -factor, j, rank);
        if followed > 0 {
            add_row(&mut self.followed, j, factor, k, followed);
        }
    }

    /// Shortens vector `k` by the earlier vector `j`.
    #[inline(always)]
    fn shorten(&mut self, k: usize, j: usize) {
        if self.lower[[k, j]].abs() > OVER_HALF * self.lower[[j, j]].abs() {
            self.subtract(k, (self.lower[[k, j]] / self.lower[[j, j]]).round(), j);
        }
    }

    /// The square of vector `k` modulo those before its predecessor.
    fn projected_square(&self, k: usize) -> f64 {
        self.lower[[k, k - 1]].powi(2) + self.lower[[k, k]].powi(2)
    }

    /// Exchanges vector `k` with its predecessor.
    #[inline(always)]
    fn exchange(&mut self, k: usize) {
        let length = self.projected_square(k).sqrt();
        let (cos, sin) = (self.lower[[k, k - 1]] / length, self.lower[[k, k]] / length);
        for matrix in [&mut self.lower, &mut self.change, &mut self.followed] {
            let [earlier, later] = two_rows(matrix, k - 1, k);
            earlier.swap_with_slice(later);
        }
        let rank = self.lower.ncols();
        let entries = self.lower.as_slice_mut().expect("the rows are contiguous");
        for row in entries[(k - 1) * rank..].chunks_exact_mut(rank) {
            let (x, y) = (row[k - 1], row[k]);
            (row[k - 1], row[k]) = (cos * x + sin * y, cos * y - sin * x);
        }
        self.lower[[k - 1, k]] = 0.0;
    }

    /// Reduces the basis. The first `fixed` vectors are not exchanged, and only the last of
    /// them is shortened.
    pub fn reduce(&mut self, fixed: usize, budget: &mut Budget) -> Attempt<()> {
        control::vectorised(
            #[inline(always)]
            || self.exchange_until_reduced(fixed, budget),
        )
    }

    #[inline(always)]
    fn exchange_until_reduced(&mut self, fixed: usize, budget: &mut Budget) -> Attempt<()> {
        let (rank, mut k) = (self.lower.nrows(), fixed.saturating_sub(1).max(1));
        while k < rank {
            budget.spend(STEP_WORK * rank as u64, TASK)?;
            self.shorten(k, k - 1);
            if k > fixed && self.projected_square(k) < LOVASZ * self.lower[[k - 1, k - 1]].powi(2) {
                self.exchange(k);
                k = (k - 1).max(1);
            } else {
                control::checkpoint();
                for j in (0..k - 1).rev() {
                    self.shorten(k, j);
                }
                k += 1;
            }
        }
        let is_exact = self.change.iter().all(|x| x.abs() < EXACT);
        is_exact.then_some(()).ok_or(GaveUp::Precision { rank })
    }

    /// Changes the vectors from `position` on, by Euclid's algorithm, until a followed vector is a
    /// multiple of the first of them modulo those before. Tells whether it is that or its negative.
    pub fn bring_forward(&mut self, column: usize, position: usize) -> bool {
        for k in (position + 1..self.lower.nrows()).rev() {
            while (1.0..EXACT).contains(&self.followed[[k, column]].abs()) {
                let quotient = self.followed[[k - 1, column]] / self.followed[[k, column]];
                self.subtract(k, -quotient.round(), k - 1);
                self.exchange(k);
            }
            (0..k).rev().for_each(|j| self.shorten(k, j));
        }
        self.followed[[position, column]].abs() == 1.0
    }
}
