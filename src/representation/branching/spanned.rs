//! Short vectors in a lattice of low rank, whose vectors are long rows with entries in an order.

use crate::budget::Budget;
use crate::error::{Attempt, GaveUp};
use crate::field::Algebra;
use crate::lattice::{invariant::Space, lll, RealMatrix};
use crate::matrix::floating::float_product;
use crate::matrix::{Matrix, RationalMatrix, Q};
use crate::ring::modular::first_prime;
use crate::thresholds::representation::BRANCHING_BUDGET;
use itertools::Itertools;
use ndarray::Axis;

/// The Gram matrix of some rows, where each entry has this form.
pub fn gram(rows: &RationalMatrix, form: &RealMatrix) -> RealMatrix {
    let entries = rows.reshaped(rows.rows() * rows.columns() / form.nrows());
    let weighted = float_product(&entries.floats(), form);
    let weighted = weighted
        .to_shape(rows.shape())
        .expect("the entries fill the rows");
    float_product(&weighted, &rows.floats().t())
}

/// A lattice over the order, ready for floating point. Vectors and maps are given by functionals.
struct Spanned {
    space: Space,
    /// They span it over the integers.
    vectors: RationalMatrix,
    /// The images of the probes under the basis of the order.
    order: Vec<RationalMatrix>,
    /// The probes, as combinations of the given rows.
    probes: RationalMatrix,
}

impl Spanned {
    /// The probes are some of the rows, and the functionals some of their coordinates.
    fn on_rows(
        algebra: &Algebra<Q>,
        gram: &RealMatrix,
        rows: &RationalMatrix,
        rank: usize,
    ) -> Attempt<Self> {
        let (space, [probes, functionals]) = Space::of_values(gram, rows, rank)?;
        let on_probes = rows.select_rows(probes.clone());
        let images =
            |x| (on_probes.entrywise(&algebra.left(&x))).select_columns(functionals.clone());
        Ok(Spanned {
            order: algebra.basis().map(images).collect(),
            vectors: rows.select_columns(functionals),
            probes: RationalMatrix::unit_vectors(&Q, rows.rows(), &probes),
            space,
        })
    }

    /// Where the coordinates are too long for doubles, the probes are a basis that the exact LLL finds.
    fn on_short_basis(
        algebra: &Algebra<Q>,
        gram: &RationalMatrix,
        rows: &RationalMatrix,
    ) -> Attempt<Self> {
        let probes = lll::reduce_within(gram, &mut Budget::new(BRANCHING_BUDGET))?;
        let (basis, rank) = (probes.times(rows), probes.rows());
        let images = |x| basis.solve(&basis.entrywise(&algebra.left(&x)));
        let order: Option<_> = algebra.basis().map(images).collect();
        Ok(Spanned {
            space: Space::of_basis(&probes.gram(gram))?,
            vectors: RationalMatrix::identity(rank),
            order: order.ok_or(GaveUp::Precision { rank })?,
            probes,
        })
    }

    /// Short combinations of the given rows that are independent over `D`. They are nearly a basis over
    /// the order if one `wants_basis`, and if doubles can find one.
    fn combinations(&self, wants_basis: bool) -> Attempt<RationalMatrix> {
        let (Spanned { space, order, .. }, rank) = (self, self.probes.rows());
        let reduced = |vectors: &RationalMatrix, order| {
            space.proposed_basis(vectors, order, &mut Budget::new(BRANCHING_BUDGET))
        };
        let basis = reduced(&self.vectors, &order[..1])?;
        let firsts = match wants_basis.then(|| reduced(&basis, &order[..])) {
            Some(Ok(basis)) => basis.select_rows((0..rank).step_by(order.len())),
            _ => shortest_lines(space, &basis, order),
        };
        let coordinates = space.values.solve(&firsts);
        Ok(coordinates
            .ok_or(GaveUp::Precision { rank })?
            .times(&self.probes))
    }
}

/// The same for the multiples of some vectors, whose span has that rank over `D`.
pub fn short_combinations(
    algebra: &Algebra<Q>,
    form: &RealMatrix,
    (vectors, rank): (&RationalMatrix, usize),
    wants_basis: bool,
) -> Attempt<RationalMatrix> {
    let dimension = algebra.dimension();
    let multiples = vectors.substituted(&algebra.right_by_basis());
    // The functionals are chosen among the first entries, which are enough to be well conditioned.
    let few = multiples.columns().min((4 * rank + 8) * dimension);
    let (rows, rank) = (multiples.select_columns(0..few), rank * dimension);
    if rows.numerators_modulo(first_prime(2).zp).rank() < rank {
        return Err(too_few_points());
    }
    let on_rows = Spanned::on_rows(algebra, &gram(&multiples, form), &rows, rank);
    on_rows
        .and_then(|x| x.combinations(wants_basis))
        .or_else(|reason| {
            reason.or_error()?;
            let form = rounded_form(form);
            let gram = (multiples.entrywise(&form.plus(&form.transposed())))
                .times(&multiples.transposed());
            Spanned::on_short_basis(algebra, &gram, &rows)?.combinations(wants_basis)
        })
}

/// A multiple, as near as doubles hold it.
fn rounded_form(form: &RealMatrix) -> RationalMatrix {
    let scale = 2f64.powi(f64::MANTISSA_DIGITS as i32 - 1) / form.diag().sum();
    RationalMatrix::rounded(&(form * scale))
}

/// The shortest vectors of a reduced basis that are independent over `D`.
fn shortest_lines(
    space: &Space,
    basis: &RationalMatrix,
    order: &[RationalMatrix],
) -> RationalMatrix {
    let squares = space.vectors(basis).pow2().sum_axis(Axis(1));
    let by_length = (0..basis.rows()).sorted_by(|&i, &j| squares[i].total_cmp(&squares[j]));
    let (basis, zp) = (basis.select_rows(by_length), first_prime(2).zp);
    let inverse = space.values.numerators_modulo(zp).inverse();
    let coordinates =
        (basis.numerators_modulo(zp)).times(&inverse.expect("the probes are a basis"));
    let images = order
        .iter()
        .map(|x| coordinates.times(&x.numerators_modulo(zp)));
    let multiples = Matrix::joined(images).reshaped(basis.rows() * order.len());
    let independent = multiples
        .independent_rows()
        .into_iter()
        .step_by(order.len());
    basis.select_rows(independent.map(|k| k / order.len()))
}

/// A short basis of the span of independent rows over the integers.
pub fn over_integers(form: &RealMatrix, rows: &RationalMatrix) -> Attempt<RationalMatrix> {
    let identity = RationalMatrix::identity(rows.rows());
    let space = Space::of_basis(&rounded_form(&gram(rows, form)))?;
    let budget = &mut Budget::new(BRANCHING_BUDGET);
    let change = space.proposed_basis(&identity, std::slice::from_ref(&identity), budget)?;
    Ok(change.times(rows))
}

pub fn too_few_points() -> GaveUp {
    GaveUp::because("some random translates do not span the module")
}
