//! The reduced representation `rho: G -> GL_n(D)`, with `b_j g = sum of rho(g)[j][i] b_i`.
//!
//! It is held as the matrices on a lattice, the rows `b_j`, and the columns that read the
//! coordinates over `D` of a vector. So all work with it is a product of small integer matrices.

use super::lattice::Lattice;
use crate::crossed::{division::Symbol, invariants::Invariants};
use crate::field::{Cyc, Field};
use crate::matrix::rational::RationalMatrix;
use crate::order::Order;
use crate::ring::BigInt;
use crate::{control, ensure, error, error::Result};

/// A lattice with a basis over the division algebra. An element of `D` has its rational
/// coordinates on the `c i^x j^y`: by `x + m y`, then by `c` in the centre's basis.
pub struct Representation {
    pub generators: Vec<RationalMatrix>,
    /// The rows `b_j`.
    pub basis: RationalMatrix,
    /// The product with a vector gives the coordinates of its coefficients at `b_1`, ..., `b_n`.
    pub duals: RationalMatrix,
    pub centre_basis: Vec<Cyc>,
    pub symbol: Symbol,
    /// That of the absolute reduced traces of the coefficients: what the basis costs the units.
    pub denominator: BigInt,
}

/// The rows `x_k v`, by the row `v` and then by the order's basis element `x_k`.
fn multiples(vectors: &RationalMatrix, order: &Order) -> RationalMatrix {
    let (n, d) = (vectors.rows(), order.dimension());
    let images = RationalMatrix::stacked(order.matrices.iter().map(|x| vectors.times(x)));
    images.select_rows((0..n * d).map(|r| r % d * n + r / d))
}

/// A basis over the order, and the inverse of the matrix of its multiples.
fn basis_with_duals(rank: usize, order: &Order) -> Result<(RationalMatrix, RationalMatrix)> {
    let (identity, d) = (RationalMatrix::identity(rank), order.dimension());
    let with_duals = |basis: RationalMatrix| Some((multiples(&basis, order).inverse()?, basis));
    // If the search has missed a free line, the later vectors are not in blocks.
    let first_independent = || {
        let independent = multiples(&identity, order).independent_rows().into_iter();
        let lines = Vec::from_iter(independent.step_by(d).map(|r| r / d));
        (lines.len() * d == rank).then(|| with_duals(identity.select_rows(lines)))?
    };
    let found = with_duals(identity.select_rows((0..rank).step_by(d))).or_else(first_independent);
    let (duals, basis) = found.ok_or_else(|| error!("internal error: a module has no basis"))?;
    Ok((basis, duals))
}

pub fn reduce(lattice: Lattice, centre: &Field, invariants: &Invariants) -> Result<Representation> {
    let (rank, operators) = (lattice.form.rows(), lattice.operators);
    control::report(|| "presenting the division algebra".into());
    let m = invariants.index();
    let order = Order::of_basis(&operators.generators, &operators.scalars, operators.order())?;
    let d = order.dimension();
    ensure!(
        d == m * m * centre.degree()
            && order.centre.numbers.len() == centre.degree()
            && rank.is_multiple_of(d),
        "internal error: a division algebra has the wrong dimension"
    );
    let (symbol, monomials) =
        order.presentation(operators.subfield.as_ref(), centre, invariants)?;
    let on_monomials = monomials
        .inverse()
        .ok_or_else(|| error!("internal error: a symbol algebra is too small"))?;
    let (basis, duals) = basis_with_duals(rank, &order)?;
    let coefficients = duals.reshaped(rank * rank / d);
    let traces = coefficients.times(&order.algebra.traces()).scaled(1, m);
    Ok(Representation {
        duals: coefficients.times(&on_monomials).reshaped(rank),
        generators: operators.generators,
        basis,
        centre_basis: order.centre.numbers,
        symbol,
        denominator: traces.denominator().clone(),
    })
}

impl Representation {
    /// The matrices of the generators. A row has the coordinates of one entry after another.
    pub fn matrices(&self) -> Vec<RationalMatrix> {
        let matrix = |g| self.basis.times(g).times(&self.duals);
        self.generators.iter().map(matrix).collect()
    }
}
