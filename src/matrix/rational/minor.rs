//! Linear systems over the rationals: one prime finds an invertible minor, the solution is lifted
//! from its residues, and exact identities prove it. An outer `None` says that the prime has proved
//! nothing, and an inner one that there is no solution.

use super::{fractions::SMALL_BITS, matrices::RationalMatrix};
use crate::matrix::floating::float_inverse;
use crate::ring::lift::{self, Rationals};
use crate::ring::modular::{first_prime, Prime};
use crate::ring::BigInt;

/// A largest square part of a matrix that is invertible modulo a prime, and hence invertible.
/// One prime proves no more: that there is no larger one needs [`Minor::spans`].
pub struct Minor<'a> {
    matrix: &'a RationalMatrix,
    pub rows: Vec<usize>,
    columns: Vec<usize>,
}

impl<'a> Minor<'a> {
    pub fn of(matrix: &'a RationalMatrix) -> Self {
        let (span, rows) = matrix.numerators_modulo(first_prime(2).zp).echelon();
        let columns = span.pivots().to_vec();
        Minor {
            matrix,
            rows,
            columns,
        }
    }

    /// The coefficients of its rows of the matrix that give the images.
    fn coordinates(&self, images: &RationalMatrix) -> Option<Option<RationalMatrix>> {
        let basis = self.matrix.select_rows(self.rows.clone());
        let [square, part] = [&basis, images].map(|x| x.select_columns(self.columns.clone()));
        let x = lifted_solution(&square, Some(&part))?;
        Some((square.columns() == basis.columns() || x.times(&basis) == *images).then_some(x))
    }

    /// Whether its rows are proved to span the first `count` other rows of the matrix.
    pub fn spans(&self, count: usize) -> bool {
        let (rows, columns) = self.matrix.shape();
        let others = (0..rows).filter(|i| self.rows.binary_search(i).is_err());
        let others = || self.matrix.select_rows(others.take(count));
        self.rows.len() == rows.min(columns) || self.coordinates(&others()).flatten().is_some()
    }
}

/// An `x` with `x * matrix = images`.
pub fn solution(
    matrix: &RationalMatrix,
    images: &RationalMatrix,
) -> Option<Option<RationalMatrix>> {
    let minor = Minor::of(matrix);
    let Some(x) = minor.coordinates(images)? else {
        return minor.spans(usize::MAX).then_some(None);
    };
    let moves = minor.rows.into_iter().enumerate();
    Some(Some(x.moved_columns(matrix.rows(), moves)))
}

/// A rounded inverse is tried first.
pub fn inverse(matrix: &RationalMatrix) -> Option<Option<RationalMatrix>> {
    let guess = RationalMatrix::rounded(&float_inverse(&matrix.floats()));
    if guess.bits() < SMALL_BITS && matrix.times(&guess) == RationalMatrix::identity(matrix.rows())
    {
        return Some(Some(guess));
    }
    let minor = Minor::of(matrix);
    match minor.rows.len() == matrix.rows() {
        true => lifted_solution(matrix, None).map(Some),
        false => minor.spans(1).then_some(None),
    }
}

/// The `x` with `x * square = images`, or else with `x * square = 1`, for an invertible matrix. It is
/// lifted from its residues until their modulus exceeds both sides of that equation.
fn lifted_solution(
    square: &RationalMatrix,
    images: Option<&RationalMatrix>,
) -> Option<RationalMatrix> {
    let size = square.rows();
    if size == 0 {
        return Some(images.unwrap_or(square).clone());
    }
    let residues = |prime: &Prime| {
        let inverse = square.numerators_modulo(prime.zp).inverse()?;
        let x = images.map(|images| images.numerators_modulo(prime.zp).times(&inverse));
        Some(x.unwrap_or(inverse).entries().into_owned())
    };
    let bound = |x: &Rationals| {
        let left = (x.largest_numerator() * size) << square.bits() as usize;
        (left + (&x.denominator << images.map_or(1, RationalMatrix::bits) as usize)) * 2
    };
    let x = lift::certified(2, |prime| Ok(residues(prime)), bound).ok()?;
    let denominator = images.map_or(BigInt::ONE, |images| images.denominator().clone());
    Some(RationalMatrix::from_lifted(&x, size).scaled(square.denominator().clone(), denominator))
}
