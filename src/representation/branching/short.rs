//! A short basis for each branch, from some vectors that span the image of its idempotent.
//!
//! The matrices between the bases are small if all vectors have about the same length at each embedding
//! of the centre. A short vector need not, as the units show. So lengths are measured relative to those
//! of the first vector that is found.

use super::spanned::{gram, over_integers, short_combinations};
use crate::error::Attempt;
use crate::field::Algebra;
use crate::lattice::RealMatrix;
use crate::matrix::{floating::float_inverse, RationalMatrix, Q};
use crate::thresholds::representation::{MAX_BRANCH_RANK, MEASURED_ENTRIES};

/// A component of `QS` that occurs in the module.
pub struct BranchUnits {
    /// The coefficients of the `U[1][k]`, along the elements of `S`.
    pub units: RationalMatrix,
    /// The dimension over `D` of the image of `U[1][1]`.
    pub rank: usize,
    /// The number of the `x`. It is the rank; or 1, if the image is a line over a compositum of the two
    /// centres. The units then come with their multiples by the integers of their own centre.
    pub copies: usize,
}

impl BranchUnits {
    /// The number of its vectors in the basis.
    pub fn size(&self) -> usize {
        self.copies * self.units.rows()
    }
}

/// Some `x = f g U[1][1]` that span the image of that idempotent.
pub struct Projections<'a> {
    pub branch: &'a BranchUnits,
    /// A row for each, with the values of its products with one unit after another.
    pub vectors: RationalMatrix,
}

/// The product over `D`, as one over the rationals in which the long coefficients are the small factor.
fn combined(
    algebra: &Algebra<Q>,
    coefficients: &RationalMatrix,
    vectors: &RationalMatrix,
) -> RationalMatrix {
    let transposed =
        |x: &RationalMatrix| algebra.matrix(x.clone()).transposed().coordinates().clone();
    let lefts = algebra.lefts(&RationalMatrix::identity(algebra.dimension()));
    transposed(&transposed(vectors).times(&transposed(coefficients).substituted(&lefts)))
}

impl Projections<'_> {
    /// The combinations `x` that are short, from some entries of each vector.
    fn combinations(&self, algebra: &Algebra<Q>, form: &RealMatrix) -> Attempt<RationalMatrix> {
        let &BranchUnits { rank, copies, .. } = self.branch;
        let vectors = self.measured(algebra);
        let found = short_combinations(algebra, form, (&vectors, rank), copies == rank)?;
        Ok(found.select_rows(0..copies))
    }

    /// The products of those with the units, or a shorter basis of their span over the integers.
    fn short_basis(&self, algebra: &Algebra<Q>, form: &RealMatrix) -> Attempt<RationalMatrix> {
        let (combinations, size) = (self.combinations(algebra, form)?, self.branch.size());
        let rows = combined(algebra, &combinations, &self.vectors).reshaped(size);
        let is_whole = self.branch.copies < self.branch.rank;
        match is_whole && size <= MAX_BRANCH_RANK {
            true => over_integers(form, &rows),
            false => Ok(rows),
        }
    }

    /// Some entries of each vector, enough to estimate its length.
    fn measured(&self, algebra: &Algebra<Q>) -> RationalMatrix {
        let dimension = algebra.dimension();
        let count = self.vectors.columns() / dimension;
        let entries = (0..count).step_by(count.div_ceil(MEASURED_ENTRIES + 4 * self.branch.rank));
        let columns = entries.flat_map(|entry| entry * dimension..(entry + 1) * dimension);
        self.vectors.select_columns(columns).primitive()
    }
}

/// The bases of all branches, one below another. That of the order begins with 1, and has the Gram
/// matrix `form`.
pub fn short_basis(
    algebra: &Algebra<Q>,
    form: &RealMatrix,
    branches: &[Projections],
) -> Attempt<RationalMatrix> {
    let vectors = branches[0].measured(algebra);
    let first = branches[0].combinations(algebra, form)?.row(0);
    let line = combined(algebra, &first, &vectors).substituted(&algebra.right_by_basis());
    let lengths = gram(&line.primitive(), form);
    let relative = form.dot(&float_inverse(&lengths)).dot(form);
    let bases = branches.iter().map(|x| x.short_basis(algebra, &relative));
    Ok(RationalMatrix::stacked(bases.collect::<Attempt<Vec<_>>>()?))
}
