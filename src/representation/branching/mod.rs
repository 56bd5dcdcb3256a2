//! The representation in a basis along a subgroup `S`: the vectors `x U[1][k]`, for the matrix units
//! `U` of each component of `QS`, and the `x` in a short basis over `D` of the image of `U[1][1]`.
//!
//! Those images have a low rank over `D`, so no large lattice is reduced, however large the centre.
//! `S` acts as in its own small representations, and the other elements have denominators that divide
//! its order, or nearly so. The idea is that of Steel's hybrid algorithm (*Construction of ordinary
//! irreducible representations of finite groups*, 2012).
//!
//! A vector `v` of `f QG` is known by its `v / y * f` in `D`, for some points `y`. For a translate
//! these are look-ups among the `sandwiches`. Any basis gives a representation, so nothing here
//! depends on the units being right, nor on floating point.

mod sandwiches;

use self::sandwiches::Sandwiches;
use super::points::{random_points, PointAction};
use super::reduced::Matrices;
use crate::budget::Budget;
use crate::control;
use crate::crossed::invariants::Invariants;
use crate::error::{Attempt, GaveUp};
use crate::group::induced::{Induced, Point};
use crate::group::{tree::Tree, Permutation};
use crate::idempotent::ideal::Ideal;
use crate::lattice::{invariant::Space, pieces::Pieces};
use crate::matrix::floating::float_product;
use crate::matrix::RationalMatrix;
use crate::thresholds::representation::{
    BRANCHING_BUDGET, LOOK_UP_WORK, MAX_BRANCH_RANK, MEASURED_ENTRIES, SPARE_POINTS,
};

/// A component of `QS` that occurs in the module.
pub struct Branch {
    /// The coefficients of the `U[1][k]`, along the elements of `S`.
    pub units: RationalMatrix,
    /// The dimension over `D` of the image of `U[1][1]`.
    pub rank: usize,
}

pub struct Branching {
    pub generators: Vec<Permutation>,
    /// It reaches each element of `S` by the generators.
    pub tree: Tree,
    pub branches: Vec<Branch>,
}

/// The values of the `f g U[1][k]` at the probes, for the `g` at some starts: a row for each unit of
/// each branch, with an entry for each start, and within that for each probe.
fn values_of_projections(
    induced: &Induced,
    sandwiches: &Sandwiches,
    units: &RationalMatrix,
    orbits: &[Vec<Point>],
    probes: &[Point],
) -> Attempt<Vec<RationalMatrix>> {
    let (size, dimension) = (units.columns(), sandwiches.pairings.columns());
    let mut values = Vec::new();
    for orbit in orbits {
        let at_probe = |k: usize| {
            let quotients = induced.divided(orbit, probes[k]).into_iter();
            let numbers = quotients.map(|x| x.number(induced.order));
            units.times(&sandwiches.pairings.select_rows(numbers))
        };
        let work = probes.len() * size * (LOOK_UP_WORK + dimension);
        let pairings = RationalMatrix::joined(control::map(probes.len(), work, at_probe));
        values.push(sandwiches.coordinates(&pairings)?);
    }
    Ok(values)
}

/// Combinations over `D` of some vectors that are nearly a basis of their lattice over the order. A row
/// has the values of one vector at many points. The coefficients stand in a row for each combination.
fn short_combinations(
    sandwiches: &Sandwiches,
    vectors: &RationalMatrix,
    rank: usize,
) -> Attempt<RationalMatrix> {
    let algebra = &sandwiches.division.order.algebra;
    let (dimension, entries) = (algebra.dimension(), vectors.columns() / algebra.dimension());
    let measured = (0..entries).step_by(entries.div_ceil(MEASURED_ENTRIES + 4 * rank));
    let measured = measured.flat_map(|entry| entry * dimension..(entry + 1) * dimension);
    let vectors = vectors.select_columns(measured).primitive();
    let multiples = vectors.substituted(&algebra.right_by_basis());
    let real = sandwiches.orthonormal_coordinates(&multiples);
    let few = multiples.columns().min((4 * rank + 8) * dimension);
    let values = multiples.select_columns(0..few);
    let gram = float_product(&real, &real.t());
    let (space, [probes, functionals]) = Space::of_values(&gram, &values, rank * dimension)?;
    let on_probes = values.select_rows(probes.clone());
    let images = |x| (on_probes.entrywise(&algebra.left(&x))).select_columns(functionals.clone());
    let basis = space.invariant_basis(
        &vectors.select_columns(functionals.clone()),
        [&[], &Vec::from_iter(algebra.basis().map(images))],
        &1.into(),
        &Pieces::whole(probes.len()),
        &mut Budget::new(BRANCHING_BUDGET),
    )?;
    let firsts = basis
        .values
        .select_rows((0..probes.len()).step_by(dimension));
    let combinations = space.values.solve(&firsts).ok_or_else(too_few_points)?;
    Ok(combinations.moved_columns(multiples.rows(), probes.into_iter().enumerate()))
}

fn too_few_points() -> GaveUp {
    GaveUp::because("some random translates do not span the module")
}

impl Branching {
    /// The values of the basis at the probes, with so many spare translates for each branch.
    fn basis(
        &self,
        sandwiches: &Sandwiches,
        induced: &Induced,
        orbits: &[Vec<Point>],
        probes: &[Point],
    ) -> Attempt<RationalMatrix> {
        let units = RationalMatrix::stacked(self.branches.iter().map(|branch| &branch.units));
        let values = values_of_projections(induced, sandwiches, &units, orbits, probes)?;
        let algebra = &sandwiches.division.order.algebra;
        let (mut basis, mut end) = (Vec::new(), 0);
        for Branch { units, rank } in &self.branches {
            end += units.rows();
            let own = |x: &RationalMatrix| x.select_rows(end - units.rows()..end).reshaped(1);
            let vectors = RationalMatrix::stacked(values.iter().map(own));
            let combinations = algebra.matrix(short_combinations(sandwiches, &vectors, *rank)?);
            let short = combinations.times(&algebra.matrix(vectors));
            basis.push(short.coordinates().reshaped(rank * units.rows()));
        }
        Ok(RationalMatrix::stacked(basis))
    }

    /// The matrices of the generators, from so many more random points than are needed.
    fn generators(
        &self,
        sandwiches: &Sandwiches,
        induced: &Induced,
        action: &PointAction,
        spare: usize,
    ) -> Attempt<Vec<RationalMatrix>> {
        let size: usize = self.branches.iter().map(|x| x.rank * x.units.rows()).sum();
        let highest = self.branches.iter().map(|x| x.rank).fold(0, usize::max);
        let step = |point, k: usize| (action.image)(point, &self.generators[k]);
        let starts = random_points(induced, highest + spare, 1).into_iter();
        let orbits = Vec::from_iter(starts.map(|start| self.tree.spread(start, step)));
        // The value of `v g` at `y` is that of `v` at `y / g`.
        let mut probes = random_points(induced, size + 2 * spare, 2);
        let (count, generators) = (probes.len(), induced.generators.len());
        for k in 0..generators {
            probes.extend(Vec::from_iter(
                (0..count).map(|y| induced.preimage(k, probes[y])),
            ));
        }
        let values = self.basis(sandwiches, induced, &orbits, &probes)?;
        let width = values.columns() / (1 + generators);
        let part = |k: usize| values.select_columns(k * width..(k + 1) * width);
        let images = RationalMatrix::stacked((1..=generators).map(part));
        control::report(|| format!("solving for matrices of size {size}"));
        let all = sandwiches.division.solution(&part(0), &images)?;
        let all = all.ok_or_else(too_few_points)?;
        Ok(Vec::from_iter(
            (0..generators).map(|k| all.select_rows(k * size..(k + 1) * size)),
        ))
    }

    pub fn matrices(
        &self,
        ideal: &Ideal,
        action: &PointAction,
        invariants: &Invariants,
    ) -> Attempt<Matrices> {
        let (induced, dimension) = (
            &ideal.hecke.induced,
            ideal.rank.pow(2) * ideal.hecke.centre.degree(),
        );
        let size: usize = self.branches.iter().map(|x| x.rank * x.units.rows()).sum();
        if size * ideal.rank != ideal.hecke.degree {
            return Err(GaveUp::because("the branches do not fill the module"));
        }
        for branch in &self.branches {
            GaveUp::if_above(
                "the rank of a branch",
                branch.rank * dimension,
                MAX_BRANCH_RANK,
            )?;
        }
        let sandwiches = Sandwiches::new(ideal, invariants)?;
        control::report(|| format!("seeking a basis along {} branches", self.branches.len()));
        let attempt = |spare| self.generators(&sandwiches, induced, action, spare);
        let [few, many] = SPARE_POINTS;
        let generators = attempt(few).or_else(|reason| {
            reason.or_error()?;
            attempt(many)
        })?;
        Ok(Matrices::new(&sandwiches.division, &generators))
    }
}
