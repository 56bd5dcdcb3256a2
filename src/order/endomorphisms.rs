//! The order of the endomorphisms of a simple lattice, with a short basis, from their matrices.
//!
//! The division algebra acts from the left: `x v = v W(x)`, so that `W(x y) = W(y) W(x)`.
//! An element is a row of rational coordinates on the basis `x_k` of the order.

use super::maximal::maximal_order;
use crate::field::basis::{Basis, Span};
use crate::field::Algebra;
use crate::field::Cyc;
use crate::lattice::lll::short_basis;
use crate::matrix::{RationalMatrix, Q};
use crate::ring::{BigInt, Ring};
use crate::{ensure, error::Result};

/// A number of a subfield of the division algebra, and the matrix by which it acts.
#[derive(Clone)]
pub struct Scalar {
    pub value: Cyc,
    pub matrix: RationalMatrix,
}

pub struct Order {
    pub algebra: Algebra<Q>,
    /// The `W(x_k)`.
    pub matrices: Vec<RationalMatrix>,
    pub centre: Basis,
    /// The sums of the products of the entries of two `W(x_k)`.
    pub form: RationalMatrix,
    /// The first rows of the `W(x_k)`: they tell the elements apart.
    first_rows: Span,
    /// The elements of the centre's basis.
    pub scalars: Span,
}

fn shortened(rows: &RationalMatrix) -> RationalMatrix {
    short_basis(rows, &rows.times(&rows.transposed()))
}

/// A row for each matrix, with its entries.
fn flattened<'a>(matrices: impl Iterator<Item = &'a RationalMatrix>) -> RationalMatrix {
    RationalMatrix::stacked(&Vec::from_iter(matrices.map(|x| x.reshaped(1))))
}

fn first_rows<'a>(matrices: impl Iterator<Item = &'a RationalMatrix>) -> RationalMatrix {
    RationalMatrix::stacked(&Vec::from_iter(matrices.map(|x| x.row(0))))
}

/// The entries of a short basis of the integer matrices in the span of the endomorphisms. Their first
/// rows bound the denominators of the coordinates; each row then gives congruences for these.
fn saturation(matrices: &[RationalMatrix]) -> Result<RationalMatrix> {
    let primitive = Vec::from_iter(matrices.iter().map(RationalMatrix::primitive));
    let (entries, rank) = (shortened(&flattened(primitive.iter())), matrices[0].rows());
    let rows = |i: usize| entries.select_columns(i * rank..(i + 1) * rank);
    let bound = Span::new(rows(0))?.inverse_at_pivots.denominator().clone();
    let mut basis = RationalMatrix::identity(entries.rows()).scaled(1, bound);
    for i in 0..rank {
        let rows = basis.times(&rows(i));
        if !rows.is_integral() {
            basis = rows.nullspace_modulo(rows.denominator()).times(&basis);
        }
    }
    Ok(shortened(&basis.times(&entries)))
}

impl Order {
    /// From a basis over the rationals of the endomorphisms, or none if all are scalars, and one of
    /// the integers of the centre. It is checked exactly that the matrices commute with the group, and
    /// that the scalars are central and multiply as their values do.
    pub fn new(
        generators: &[RationalMatrix],
        scalars: &[Scalar],
        endomorphisms: &[RationalMatrix],
    ) -> Result<Self> {
        let entries = match endomorphisms {
            [] => flattened(scalars.iter().map(|x| &x.matrix)),
            _ => saturation(endomorphisms)?,
        };
        let matrix = |k: usize| entries.row(k).reshaped(scalars[0].matrix.rows());
        Order::of_basis(
            generators,
            scalars,
            (0..entries.rows()).map(matrix).collect(),
        )
    }

    /// The same, from a short basis of the order itself.
    pub fn of_basis(
        generators: &[RationalMatrix],
        scalars: &[Scalar],
        matrices: Vec<RationalMatrix>,
    ) -> Result<Self> {
        let (scalar_matrices, entries) = (
            scalars.iter().map(|x| &x.matrix),
            flattened(matrices.iter()),
        );
        let commutes = |x: &RationalMatrix| generators.iter().all(|g| g.times(x) == x.times(g));
        ensure!(
            matrices.len() == 1 || matrices.iter().all(commutes),
            "internal error: an endomorphism failed its certificate"
        );
        let span = Span::new(first_rows(matrices.iter()))?;
        let products = Vec::from_iter(matrices.iter().map(|x| span.rows.times(x)));
        let products = span.coordinates(&RationalMatrix::stacked(&products))?;
        let one = RationalMatrix::from_words((1, matrices[0].rows()), |(_, j)| (j == 0).into());
        let order = Order {
            algebra: Algebra::new(&products, span.coordinates(&one)?),
            centre: Basis::new(scalars.iter().map(|x| x.value.clone()).collect())?,
            form: entries.times(&entries.transposed()),
            scalars: Span::new(span.coordinates(&first_rows(scalar_matrices))?)?,
            first_rows: span,
            matrices,
        };
        order.check_centre()?;
        Ok(order)
    }

    fn check_centre(&self) -> Result<()> {
        let (centre, scalars) = (self.centre.algebra()?, &self.scalars.rows);
        for c in centre.basis() {
            let element = c.times(scalars);
            let left = self.algebra.left(&element);
            ensure!(
                left == self.algebra.right(&element)
                    && scalars.times(&left) == centre.left(&c).times(scalars),
                "internal error: the centre failed its certificate"
            );
        }
        Ok(())
    }

    pub fn dimension(&self) -> usize {
        self.matrices.len()
    }

    /// The element that acts by this matrix.
    pub fn element(&self, matrix: &RationalMatrix) -> Result<RationalMatrix> {
        self.first_rows.coordinates(&matrix.row(0))
    }

    pub fn central(&self, number: &Cyc) -> Result<RationalMatrix> {
        let coordinates = self.centre.coordinates(std::slice::from_ref(number))?;
        Ok(coordinates.times(&self.scalars.rows))
    }

    /// The traces of the `x_k x_l` on the algebra: `m` times the absolute reduced traces.
    pub fn trace_form(&self) -> RationalMatrix {
        self.algebra.pairing(&self.algebra.traces())
    }

    /// A short basis of the elements `x` of the order with `x * conditions = 0`.
    pub fn solutions(&self, conditions: &RationalMatrix) -> Vec<RationalMatrix> {
        let (conditions, d) = (conditions.primitive(), self.dimension());
        let weight =
            BigInt::from(1) << (self.form.bits() + 4 * conditions.bits() + 2 * d as u64) as usize;
        let penalty = conditions.times(&conditions.transposed()).scaled(weight, 1);
        let basis = short_basis(&RationalMatrix::identity(d), &self.form.plus(&penalty));
        let elements = (0..d).map(|k| basis.row(k));
        elements
            .filter(|x| x.times(&conditions).is_zero())
            .collect()
    }

    /// The matrices of a short basis, beginning with 1, of a maximal order that holds this one.
    pub fn maximal(&self) -> Result<Vec<RationalMatrix>> {
        let (basis, one) = (
            maximal_order(&self.algebra, &self.form)?,
            self.algebra.one(),
        );
        let along_one = self.form.times(&one.transposed());
        let along_one = along_one.multiple(&one.gram(&self.form).entry(0, 0).recip());
        let projected = basis.minus(&basis.times(&along_one).times(&one));
        let others = short_basis(&basis, &projected.gram(&self.form));
        let nearest = RationalMatrix::rounded(&others.times(&along_one).floats());
        let basis = RationalMatrix::stacked([&one, &others.minus(&nearest.times(&one))]);
        let entries = basis.times(&flattened(self.matrices.iter()));
        let matrix = |k: usize| entries.row(k).reshaped(self.matrices[0].rows());
        Ok((0..entries.rows()).map(matrix).collect())
    }
}
