//! Short bases over an order for some lattices of low rank, whose vectors are long rows over `D`.
//!
//! The matrices between the bases are small if all vectors have about the same length at each embedding
//! of the centre. A short vector need not, as the units show. So lengths are measured relative to those
//! of the first vector that is found.

use crate::budget::Budget;
use crate::error::{Attempt, GaveUp};
use crate::field::Algebra;
use crate::lattice::{invariant::Space, pieces::Pieces, RealMatrix};
use crate::matrix::floating::{float_inverse, float_product};
use crate::matrix::{RationalMatrix, Q};
use crate::thresholds::representation::{BRANCHING_BUDGET, MAX_BRANCH_RANK, MEASURED_ENTRIES};

/// Some `x = f g U[1][1]` that span the image of that idempotent, which has this rank over `D`.
pub struct Projections {
    /// A row for each, with the values of the `x U[1][k]` for so many units in turn.
    pub vectors: RationalMatrix,
    pub units: usize,
    pub rank: usize,
}

/// The Gram matrix of some rows, where each entry has this form.
fn gram(rows: &RationalMatrix, form: &RealMatrix) -> RealMatrix {
    let entries = rows.reshaped(rows.rows() * rows.columns() / form.nrows());
    let weighted = float_product(&entries.floats(), form);
    let weighted = weighted
        .to_shape(rows.shape())
        .expect("the entries fill the rows");
    float_product(&weighted, &rows.floats().t())
}

/// Combinations over `D` of the vectors that are nearly a basis of their lattice over the order.
fn short_combinations(
    algebra: &Algebra<Q>,
    form: &RealMatrix,
    vectors: &RationalMatrix,
    rank: usize,
) -> Attempt<RationalMatrix> {
    let dimension = algebra.dimension();
    let multiples = vectors.substituted(&algebra.right_by_basis());
    let few = multiples.columns().min((4 * rank + 8) * dimension);
    let (values, rank) = (multiples.select_columns(0..few), rank * dimension);
    let (space, [probes, functionals]) = Space::of_values(&gram(&multiples, form), &values, rank)?;
    let on_probes = values.select_rows(probes.clone());
    let images = |x| (on_probes.entrywise(&algebra.left(&x))).select_columns(functionals.clone());
    let basis = space.invariant_basis(
        &vectors.select_columns(functionals.clone()),
        [&[], &Vec::from_iter(algebra.basis().map(images))],
        &1.into(),
        &Pieces::whole(rank),
        &mut Budget::new(BRANCHING_BUDGET),
    )?;
    let firsts = basis.values.select_rows((0..rank).step_by(dimension));
    let combinations = space
        .values
        .solve(&firsts)
        .ok_or(GaveUp::Precision { rank })?;
    Ok(combinations.moved_columns(multiples.rows(), probes.into_iter().enumerate()))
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

/// A short basis of the span of independent rows over the integers. Where the centre of a branch is
/// larger than the rationals, that may be far shorter than any of the form `x U[1][k]`.
fn over_integers(form: &RealMatrix, rows: &RationalMatrix) -> Attempt<RationalMatrix> {
    let identity = RationalMatrix::identity(rows.rows());
    let (space, [probes, functionals]) =
        Space::of_values(&gram(rows, form), &identity, rows.rows())?;
    let basis = space.invariant_basis(
        &identity,
        [&[], &[identity.select(&probes, &functionals)]],
        &1.into(),
        &Pieces::whole(rows.rows()),
        &mut Budget::new(BRANCHING_BUDGET),
    )?;
    Ok((basis.values)
        .moved_columns(rows.rows(), functionals.into_iter().enumerate())
        .times(rows))
}

/// The trace of the Gram matrix times that of its inverse: the matrices of a group grow with it.
fn defect(form: &RealMatrix, rows: &RationalMatrix) -> f64 {
    let gram = gram(rows, form);
    gram.diag().sum() * float_inverse(&gram).diag().sum()
}

impl Projections {
    /// The basis `x U[1][k]`, or a shorter one with the same span over the integers.
    fn short_basis(&self, algebra: &Algebra<Q>, form: &RealMatrix) -> Attempt<RationalMatrix> {
        let combinations = short_combinations(algebra, form, &self.measured(algebra), self.rank)?;
        let size = self.rank * self.units;
        let rows = combined(algebra, &combinations, &self.vectors).reshaped(size);
        if self.rank == 1 || self.units == 1 || size > MAX_BRANCH_RANK {
            return Ok(rows);
        }
        Ok(match over_integers(form, &rows) {
            Ok(short) if defect(form, &short) < defect(form, &rows) => short,
            _ => rows,
        })
    }

    /// Some entries of each vector, enough to estimate its length.
    fn measured(&self, algebra: &Algebra<Q>) -> RationalMatrix {
        let dimension = algebra.dimension();
        let count = self.vectors.columns() / dimension;
        let entries = (0..count).step_by(count.div_ceil(MEASURED_ENTRIES + 4 * self.rank));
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
    let first = short_combinations(algebra, form, &vectors, branches[0].rank)?.row(0);
    let line = combined(algebra, &first, &vectors).substituted(&algebra.right_by_basis());
    let lengths = gram(&line.primitive(), form);
    let relative = form.dot(&float_inverse(&lengths)).dot(form);
    let bases = branches.iter().map(|x| x.short_basis(algebra, &relative));
    Ok(RationalMatrix::stacked(bases.collect::<Attempt<Vec<_>>>()?))
}
