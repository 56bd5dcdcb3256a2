//! The integers of the centre as matrices on their basis `c_e`, and the idempotents of a cyclic
//! group with coefficients among them.

use crate::error::Result;
use crate::field::basis::Basis;
use crate::field::{Cyc, Field};
use crate::idempotent::modular::{Element, Modular};
use crate::matrix::rational::RationalMatrix;
use std::collections::BTreeSet;

/// Multiplies by a matrix on the first index of the rows.
pub fn on_first_index(matrix: &RationalMatrix, rows: &RationalMatrix) -> RationalMatrix {
    let others = rows.rows() / matrix.columns();
    let product = matrix.times(&rows.reshaped(matrix.columns()));
    product.reshaped(matrix.rows() * others)
}

/// The integers of the centre, with their multiplication.
pub struct Integers {
    pub basis: Basis,
    /// Row `e` has the entries of the matrix of `c_e`.
    pub structure: RationalMatrix,
    /// The matrices of the complex conjugates of the `c_e`.
    pub conjugates: Vec<RationalMatrix>,
}

impl Integers {
    pub fn new(centre: &Field) -> Result<Self> {
        let basis = Basis::integral(centre)?;
        let matrix = |x: &Cyc| -> Result<RationalMatrix> {
            let rows = basis.numbers.iter().map(|y| basis.coordinates(&[x * y]));
            Ok(RationalMatrix::stacked(&rows.collect::<Result<Vec<_>>>()?))
        };
        let numbers = basis.numbers.iter();
        let matrices: Vec<_> = numbers.clone().map(matrix).collect::<Result<_>>()?;
        let conjugates = numbers.map(|x| matrix(&x.conjugate()));
        Ok(Integers {
            structure: RationalMatrix::stacked(&matrices).reshaped(matrices.len()),
            conjugates: conjugates.collect::<Result<_>>()?,
            basis,
        })
    }

    pub fn degree(&self) -> usize {
        self.conjugates.len()
    }

    /// The `t c_b epsilon` on the `c_e x^k`, for the idempotent of a class of eigenvalues.
    pub fn projector(&self, class: &BTreeSet<usize>, t: usize) -> Result<RationalMatrix> {
        let coefficient = |k: usize| Cyc::sum_of_roots(t, class.iter().map(|j| j * k % t));
        let rows = (0..t).map(|k| self.basis.coordinates(&[coefficient(k).reduced()]));
        let rows = RationalMatrix::stacked(&rows.collect::<Result<Vec<_>>>()?);
        let matrices = rows.times(&self.structure);
        Ok(matrices.transposed().reshaped(self.degree()))
    }

    /// The products of vectors `c_b v_a` with the `c_b z_a`, from those with the `z_a`.
    pub fn gram(&self, products: &RationalMatrix) -> RationalMatrix {
        let columns = |conjugate| on_first_index(conjugate, products).transposed();
        let columns: Vec<_> = self.conjugates.iter().map(columns).collect();
        RationalMatrix::stacked(&columns).transposed()
    }

    /// The residues of the tables of the `c_e y`.
    pub fn tables(&self, modular: &Modular, y: &Element) -> Vec<u64> {
        let table = |c| modular.table(&modular.combination([(modular.central(c), y)]));
        self.basis.numbers.iter().flat_map(table).collect()
    }
}
