//! A simple module as a lattice `Z^N` on which the group acts from the right, and its reduction.

use crate::lattice::seysen;
use crate::lattice::seysen::Coefficients;
use crate::lattice::triangular::Triangular;
use crate::matrix::floating::float_product;
use crate::matrix::rational::RationalMatrix;
pub use crate::order::Scalar;
use crate::{control, error, error::Result};
use ndarray::Array2;
use num_integer::Integer;
use num_traits::ToPrimitive;

pub struct Lattice {
    /// The matrices of the group's generators: integral, unless the lattice is in pieces.
    pub generators: Vec<RationalMatrix>,
    /// An invariant positive form, rounded.
    pub form: Array2<f64>,
    /// The ranks of consecutive orthogonal summands that the endomorphisms keep.
    pub summands: Vec<usize>,
    /// A basis of the integers of the centre.
    pub scalars: Vec<Scalar>,
    /// A basis over the rationals of the division algebra, unless that is the centre.
    pub endomorphisms: Vec<RationalMatrix>,
    /// A cyclotomic generator of a maximal subfield, whose `m`-th power is central.
    pub subfield: Option<Scalar>,
    /// Whether every `dim D`-th vector of the basis makes a reduced basis over `D`.
    pub is_adapted: bool,
}

pub fn from_rows(rows: &[Vec<f64>]) -> Array2<f64> {
    Array2::from_shape_fn((rows.len(), rows[0].len()), |(i, j)| rows[i][j])
}

/// The Gram matrix of the rows under a rounded form.
pub fn float_gram(rows: &Array2<f64>, form: &Array2<f64>) -> Array2<f64> {
    float_product(&float_product(rows, form), &rows.t().to_owned())
}

/// A triangular basis of the sum of `Z^N` and the span of the rows, by Hermite's elimination.
fn overlattice(rows: &RationalMatrix) -> Option<RationalMatrix> {
    let (size, modulus) = (rows.columns(), i64::from(rows.denominator().to_i32()?));
    let unit = |k: usize| (0..size).map(|j| modulus * i64::from(j == k)).collect();
    let mut basis: Vec<Vec<i64>> = (0..size).map(unit).collect();
    for i in 0..rows.rows() {
        control::checkpoint();
        let residue = |j: usize| (rows.numerator(i, j) % modulus).to_i64();
        let mut row: Vec<i64> = (0..size).map(residue).collect::<Option<_>>()?;
        for k in (0..size).rev() {
            if row[k] == 0 {
                continue;
            }
            let bezout = basis[k][k].extended_gcd(&row[k]);
            let (old, new) = (basis[k][k] / bezout.gcd, row[k] / bezout.gcd);
            for (x, y) in basis[k][..k].iter_mut().zip(&mut row) {
                (*x, *y) = (
                    (bezout.x * *x + bezout.y * *y) % modulus,
                    (old * *y - new * *x) % modulus,
                );
            }
            basis[k][k] = bezout.gcd;
        }
    }
    reduce_by_pivots(&mut basis, modulus);
    Some(RationalMatrix::from_words((size, size), |(i, j)| basis[i][j]).scaled(1, modulus))
}

/// Makes each entry of a triangular basis at most half its pivot. Without that, the inverse grows
/// exponentially with the rank. The lattice holds all multiples of the modulus.
fn reduce_by_pivots(basis: &mut [Vec<i64>], modulus: i64) {
    for i in 0..basis.len() {
        control::checkpoint();
        let (earlier, later) = basis.split_at_mut(i);
        let row = &mut later[0];
        for (k, other) in earlier.iter().enumerate().rev() {
            let factor = Integer::div_floor(&(row[k] + other[k] / 2), &other[k]);
            if factor != 0 {
                row[k] -= factor * other[k];
                let pairs = row[..k].iter_mut().zip(other);
                pairs.for_each(|(x, y)| *x = (*x - factor * y) % modulus);
            }
        }
    }
}

/// The rounded matrix, if that is a change of basis. Rounding errors may have spoilt it.
fn unimodular(change: &Array2<f64>) -> Result<Option<RationalMatrix>> {
    let change = RationalMatrix::rounded(change);
    let inverse = change.inverse().filter(RationalMatrix::is_integral);
    Ok(inverse.map(|_| change))
}

impl Lattice {
    pub fn rank(&self) -> usize {
        self.form.nrows()
    }

    /// The same module on the lattice that these rows span.
    fn rebased(self, basis: &RationalMatrix) -> Result<Self> {
        let inverse = basis
            .inverse()
            .ok_or_else(|| error!("internal error: a basis is dependent"))?;
        let conjugate = |matrix: &RationalMatrix| basis.times(matrix).times(&inverse);
        let scalar = |x: Scalar| Scalar {
            matrix: conjugate(&x.matrix),
            value: x.value,
        };
        Ok(Lattice {
            generators: self.generators.iter().map(conjugate).collect(),
            form: float_gram(&basis.floats(), &self.form),
            summands: self.summands,
            scalars: self.scalars.into_iter().map(scalar).collect(),
            endomorphisms: self.endomorphisms.iter().map(conjugate).collect(),
            subfield: self.subfield.map(scalar),
            is_adapted: false,
        })
    }

    /// The least larger lattice that is a module over the integers of the centre.
    pub fn closed(mut self) -> Result<Self> {
        while let Some(scalar) = self.scalars.iter().find(|x| !x.matrix.is_integral()) {
            let basis = overlattice(&scalar.matrix)
                .ok_or_else(|| error!("internal error: a lattice has a huge conductor"))?;
            let mut triangular = Triangular::new(&float_gram(&basis.floats(), &self.form));
            triangular.reduce(0..self.rank());
            let change = unimodular(&from_rows(&triangular.vectors))?;
            let shorter = change.map(|change| change.times(&basis));
            self = self.rebased(&shorter.unwrap_or(basis))?.reduced()?;
        }
        Ok(self)
    }

    /// The same lattice, in a basis that is short and has a short dual.
    pub fn reduced(self) -> Result<Self> {
        let start = Array2::eye(self.rank());
        let basis = seysen::reduce(start.clone(), self.form.clone(), &Coefficients::integers());
        if basis == start {
            return Ok(self);
        }
        match unimodular(&basis)? {
            Some(basis) => self.rebased(&basis),
            None => Ok(self),
        }
    }
}
