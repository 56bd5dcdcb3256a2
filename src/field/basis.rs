//! A basis of an abelian field over the rationals: coordinates on it, and its structure constants.

use super::{lattice, Algebra, Cyc, Field};
use crate::matrix::{RationalMatrix, Q};
use crate::{ensure, error, error::Result};
use ndarray::Array2;
use num_integer::Integer;

/// Independent rows, and the way from a vector of their span to its coordinates.
pub struct Span {
    pub rows: RationalMatrix,
    pivots: Vec<usize>,
    pub inverse_at_pivots: RationalMatrix,
}

impl Span {
    pub fn new(rows: RationalMatrix) -> Result<Self> {
        let pivots = rows.transposed().independent_rows();
        let square = Some(rows.select_columns(pivots.clone())).filter(|x| x.rows() == x.columns());
        let inverse = square.and_then(|x| x.inverse());
        Ok(Span {
            inverse_at_pivots: inverse.ok_or(error!("internal error: a basis is dependent"))?,
            rows,
            pivots,
        })
    }

    /// The coordinates of each row of `vectors`, checked.
    pub fn coordinates(&self, vectors: &RationalMatrix) -> Result<RationalMatrix> {
        let at_pivots = vectors.select_columns(self.pivots.clone());
        let coordinates = at_pivots.times(&self.inverse_at_pivots);
        ensure!(
            coordinates.times(&self.rows) == *vectors,
            "internal error: a vector is outside its space"
        );
        Ok(coordinates)
    }
}

pub struct Basis {
    pub numbers: Vec<Cyc>,
    /// A common order of the roots of unity in them.
    order: usize,
    span: Span,
}

/// For each number, the row of its unique coefficients on the roots of unity of that order.
fn coefficients(numbers: &[Cyc], order: usize) -> Result<RationalMatrix> {
    let row = |x: &Cyc| {
        let outside = || error!("internal error: a number is outside its field");
        let x = x.of_order(order).ok_or_else(outside)?.reduced();
        let mut row = Array2::zeros((1, order));
        x.terms.into_iter().for_each(|(j, c)| row[(0, j)] = c);
        Ok(RationalMatrix::new(row, x.denominator))
    };
    let rows: Vec<_> = numbers.iter().map(row).collect::<Result<_>>()?;
    Ok(RationalMatrix::stacked(rows))
}

impl Basis {
    pub fn new(numbers: Vec<Cyc>) -> Result<Self> {
        let order = numbers.iter().fold(2, |n, x| n.lcm(&x.order));
        Ok(Basis {
            span: Span::new(coefficients(&numbers, order)?)?,
            numbers,
            order,
        })
    }

    /// A reduced basis of the integers.
    pub fn integral(field: &Field) -> Result<Self> {
        Self::new(lattice::integral_basis(field))
    }

    /// A row for each number. There must be one at least.
    pub fn coordinates(&self, numbers: &[Cyc]) -> Result<RationalMatrix> {
        self.span.coordinates(&coefficients(numbers, self.order)?)
    }

    pub fn number(&self, coordinates: &RationalMatrix) -> Cyc {
        let sum = Cyc::combination(coordinates.numerators().into_iter().zip(&self.numbers));
        sum.scaled(1, coordinates.denominator().clone()).reduced()
    }

    /// The field, or its ring of integers, by structure constants.
    pub fn algebra(&self) -> Result<Algebra<Q>> {
        let numbers = &self.numbers;
        let products = |x: &Cyc| self.coordinates(&Vec::from_iter(numbers.iter().map(|y| x * y)));
        let products: Vec<_> = numbers.iter().map(products).collect::<Result<_>>()?;
        let one = self.coordinates(&[Cyc::integer(1)])?;
        Ok(Algebra::new(&RationalMatrix::stacked(&products), one))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::tests::check_commutative;
    use crate::ring::{random::Random, Ring};

    #[test]
    fn structure_constants_multiply_as_the_numbers_do() {
        let mut random = Random::new(1);
        for field in [Field::new(26, [3]), Field::new(12, []), Field::new(2, [])] {
            let basis = Basis::integral(&field).unwrap();
            let algebra = basis.algebra().unwrap();
            check_commutative(&algebra, &[0, 1, 3]);
            let [x, y] = [(); 2].map(|()| algebra.random(&mut random));
            let product = &basis.number(&x) * &basis.number(&y);
            assert_eq!(basis.number(&algebra.product(&x, &y)), product);
            assert!(basis.coordinates(&[Cyc::root(13, 1)]).is_err());
        }
    }
}
