//! Linear systems over the rationals: one prime finds an invertible minor, the solution is lifted
//! from its residues, and exact identities prove it.

use super::matrices::RationalMatrix;
use crate::error::Result;
use crate::ring::lift::{self, Rationals};
use crate::ring::modular::{first_prime, Prime};
use crate::ring::BigInt;
use num_traits::One;

/// A largest square part of a matrix that is invertible modulo a prime, and hence invertible.
/// One prime proves no more: that there is no larger one needs [`Minor::spans`].
pub struct Minor {
    pub rows: Vec<usize>,
    columns: Vec<usize>,
}

impl Minor {
    pub fn of(matrix: &RationalMatrix) -> Self {
        let (span, rows) = matrix.numerators_modulo(first_prime(2).zp).echelon();
        let columns = span.pivots().to_vec();
        Minor { rows, columns }
    }

    /// The coefficients of its rows of the matrix that give the images, if there are any.
    pub fn coordinates(
        &self,
        matrix: &RationalMatrix,
        images: &RationalMatrix,
    ) -> Result<Option<RationalMatrix>> {
        let basis = matrix.select_rows(self.rows.iter().copied());
        let [square, part] =
            [&basis, images].map(|x| x.select_columns(self.columns.iter().copied()));
        let x = lifted_solution(&square, Some(&part))?;
        Ok((square.columns() == basis.columns() || x.times(&basis) == *images).then_some(x))
    }

    /// Whether its rows are proved to span the first `count` other rows of the matrix.
    pub fn spans(&self, matrix: &RationalMatrix, count: usize) -> bool {
        let others = (0..matrix.rows()).filter(|i| self.rows.binary_search(i).is_err());
        let others = || matrix.select_rows(others.take(count));
        self.rows.len() == matrix.rows().min(matrix.columns())
            || matches!(self.coordinates(matrix, &others()), Ok(Some(_)))
    }
}

/// The `x` with `x * square = images`, or else with `x * square = 1`, for an invertible matrix. It is
/// lifted from its residues until their modulus exceeds both sides of that equation.
pub fn lifted_solution(
    square: &RationalMatrix,
    images: Option<&RationalMatrix>,
) -> Result<RationalMatrix> {
    let size = square.rows();
    if size == 0 {
        return Ok(images.unwrap_or(square).clone());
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
    let x = lift::certified(2, |prime| Ok(residues(prime)), bound)?;
    let denominator = images.map_or(BigInt::one(), |images| images.denominator().clone());
    Ok(RationalMatrix::from_lifted(&x, size).scaled(square.denominator().clone(), denominator))
}
