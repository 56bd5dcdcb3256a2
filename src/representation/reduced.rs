//! The reduced representation `rho: G -> GL_n(D)`, with `b_j g = sum of rho(g)[j][i] b_i`.
//!
//! It is held as the matrices on a lattice, the rows `b_j`, and the columns that read the
//! coordinates over `D` of a vector. So all work with it is a product of small integer matrices.

use super::lattice::Lattice;
use crate::crossed::{division::Symbol, invariants::Invariants};
use crate::field::{Cyc, Field};
use crate::matrix::rational::RationalMatrix;
use crate::order::{Order, PresentedOrder};
use crate::ring::{Big, BigInt};
use crate::{ensure, error, error::Result};

/// Matrices over `D`, whose rows have the coordinates of one entry after another. These are rational,
/// on the `c i^x j^y`: by `x + m y`, then by `c` in the centre's basis.
pub struct Matrices {
    pub generators: Vec<RationalMatrix>,
    pub centre_basis: Vec<Cyc>,
    pub symbol: Symbol,
}

impl Matrices {
    /// The most in a numerator or a denominator.
    pub fn bits(&self) -> usize {
        let bits = |x: &RationalMatrix| x.bits().max(x.denominator().bits());
        self.generators.iter().map(bits).fold(0, u64::max) as usize
    }

    /// From the coordinates in the order.
    pub fn new(division: &PresentedOrder, generators: &[RationalMatrix]) -> Self {
        let on_monomials = |x: &RationalMatrix| x.entrywise(&division.on_monomials);
        Matrices {
            generators: generators.iter().map(on_monomials).collect(),
            centre_basis: division.order.centre.numbers.clone(),
            symbol: division.symbol.clone(),
        }
    }
}

/// A lattice with a basis over the division algebra.
pub struct Representation {
    pub generators: Vec<RationalMatrix>,
    /// The rows `b_j`.
    pub basis: RationalMatrix,
    /// The product with a vector gives the coordinates of its coefficients at `b_1`, ..., `b_n`.
    pub duals: RationalMatrix,
    pub matrices: Matrices,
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
    let order = Order::of_basis(&operators.generators, &operators.scalars, operators.order())?;
    let division = PresentedOrder::new(order, operators.subfield.as_ref(), centre, invariants)?;
    let (order, d) = (&division.order, division.order.dimension());
    ensure!(
        rank.is_multiple_of(d),
        "internal error: a module has the wrong dimension"
    );
    let (basis, duals) = basis_with_duals(rank, order)?;
    let matrix = |g| basis.times(g).times(&duals);
    let matrices = Vec::from_iter(operators.generators.iter().map(matrix));
    let traces = duals.entrywise(&order.algebra.traces());
    Ok(Representation {
        matrices: Matrices::new(&division, &matrices),
        duals: duals.entrywise(&division.on_monomials),
        generators: operators.generators,
        denominator: traces.scaled(1, invariants.index()).denominator().clone(),
        basis,
    })
}
