//! The order of the endomorphisms of a simple lattice, with a short basis, from their matrices.
//!
//! The division algebra acts from the left: `x v = v W(x)`, so that `W(x y) = W(y) W(x)`.
//! An element is a row of rational coordinates on the basis `x_k` of the order.

use super::maximal::maximal_order;
use crate::field::basis::{Basis, Span};
use crate::field::{Algebra, Cyc};
use crate::lattice::lll::short_basis;
use crate::matrix::{RationalMatrix, Q};
use crate::ring::{BigInt, Ring};
use crate::{ensure, error::Result};

/// A number of a subfield of the division algebra, and the matrix by which it acts.
#[derive(Clone)]
pub struct Scalar<Map = RationalMatrix> {
    pub value: Cyc,
    pub matrix: Map,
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
fn flattened(matrices: &[RationalMatrix]) -> RationalMatrix {
    RationalMatrix::stacked(matrices.iter().map(|x| x.reshaped(1)))
}

/// The square matrices whose entries are these rows.
fn unflattened(entries: &RationalMatrix) -> Vec<RationalMatrix> {
    let size = entries.columns().isqrt();
    entries.each_row().map(|row| row.reshaped(size)).collect()
}

/// The entries of a short basis of the integer matrices in the span of the endomorphisms. Their first
/// rows bound the denominators of the coordinates; each row then gives congruences for these.
fn saturation(matrices: &[RationalMatrix]) -> Result<RationalMatrix> {
    let primitive = Vec::from_iter(matrices.iter().map(RationalMatrix::primitive));
    let (entries, rank) = (shortened(&flattened(&primitive)), matrices[0].rows());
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
        let matrices = match endomorphisms {
            [] => scalars.iter().map(|x| x.matrix.clone()).collect(),
            _ => unflattened(&saturation(endomorphisms)?),
        };
        Order::of_basis(generators, scalars, matrices)
    }

    /// The same, from a short basis of the order itself.
    pub fn of_basis(
        generators: &[RationalMatrix],
        scalars: &[Scalar],
        matrices: Vec<RationalMatrix>,
    ) -> Result<Self> {
        let commutes = |x: &RationalMatrix| generators.iter().all(|g| g.times(x) == x.times(g));
        ensure!(
            matrices.len() == 1 || matrices.iter().all(commutes),
            "internal error: an endomorphism failed its certificate"
        );
        let span = Span::new(RationalMatrix::stacked(matrices.iter().map(|x| x.row(0))))?;
        let products = RationalMatrix::stacked(matrices.iter().map(|x| span.rows.times(x)));
        let one = RationalMatrix::unit_vectors(&Q, matrices[0].rows(), &[0]);
        let central = RationalMatrix::stacked(scalars.iter().map(|x| x.matrix.row(0)));
        let entries = flattened(&matrices);
        let order = Order {
            algebra: Algebra::new(&span.coordinates(&products)?, span.coordinates(&one)?),
            centre: Basis::new(scalars.iter().map(|x| x.value.clone()).collect())?,
            form: entries.times(&entries.transposed()),
            scalars: Span::new(span.coordinates(&central)?)?,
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
        let weight = BigInt::ONE << ((self.form.bits() + 4 * conditions.bits()) as usize + 2 * d);
        let penalty = conditions.times(&conditions.transposed()).scaled(weight, 1);
        let basis = short_basis(&RationalMatrix::identity(d), &self.form.plus(&penalty));
        Vec::from_iter(basis.each_row().filter(|x| x.times(&conditions).is_zero()))
    }

    /// The matrices of a short basis, beginning with 1, of a maximal order that holds this one.
    pub fn maximal(&self) -> Result<Vec<RationalMatrix>> {
        let basis = maximal_order(&self.algebra, &self.form)?;
        let one = self.algebra.one();
        let along_one = self.form.times(&one.transposed());
        let along_one = along_one.multiple(&one.gram(&self.form).entry(0, 0).recip());
        let projected = basis.minus(&basis.times(&along_one).times(&one));
        let others = short_basis(&basis, &projected.gram(&self.form));
        let nearest = RationalMatrix::rounded(&others.times(&along_one).floats());
        let basis = RationalMatrix::stacked([&one, &others.minus(&nearest.times(&one))]);
        Ok(unflattened(&basis.times(&flattened(&self.matrices))))
    }
}
