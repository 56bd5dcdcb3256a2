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
mod short;

use self::sandwiches::Sandwiches;
use self::short::{short_basis, Projections};
use super::points::PointAction;
use super::reduced::Matrices;
use crate::control;
use crate::crossed::invariants::Invariants;
use crate::error::{Attempt, GaveUp};
use crate::group::induced::{Induced, Point};
use crate::group::{tree::Tree, Permutation};
use crate::idempotent::ideal::Ideal;
use crate::matrix::RationalMatrix;
use crate::ring::random::Random;
use crate::thresholds::representation::{LOOK_UP_WORK, MAX_BRANCH_RANK, SPARE_POINTS};

/// A component of `QS` that occurs in the module.
pub struct Branch {
    /// The coefficients of the `U[1][k]`, along the elements of `S`.
    pub units: RationalMatrix,
    /// The dimension over `D` of the image of `U[1][1]`.
    pub rank: usize,
    /// The number of the `x`. It is the rank; or 1, if the image is a line over a compositum of the two
    /// centres. The units then come with their multiples by the integers of their own centre.
    pub copies: usize,
}

impl Branch {
    /// The number of its vectors in the basis.
    fn size(&self) -> usize {
        self.copies * self.units.rows()
    }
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

/// A point in each of so many random cosets, or of all. Those of one coset are dependent over `D`.
fn random_cosets(induced: &Induced, count: usize, seed: u64) -> Vec<Point> {
    let cosets = Random::new(seed).distinct(count, induced.index());
    Vec::from_iter(cosets.into_iter().map(|coset| induced.words[coset]))
}

fn too_few_points() -> GaveUp {
    GaveUp::because("some random translates do not span the module")
}

impl Branching {
    /// The values of the basis at the probes, with so many spare translates for each branch.
    fn basis<'a>(
        &'a self,
        sandwiches: &Sandwiches,
        induced: &Induced,
        orbits: &[Vec<Point>],
        probes: &[Point],
    ) -> Attempt<RationalMatrix> {
        let units = RationalMatrix::stacked(self.branches.iter().map(|branch| &branch.units));
        let values = values_of_projections(induced, sandwiches, &units, orbits, probes)?;
        let mut end = 0;
        let spanning = |branch @ Branch { units, .. }: &'a Branch| {
            end += units.rows();
            let own = |x: &RationalMatrix| x.select_rows(end - units.rows()..end).reshaped(1);
            let vectors = RationalMatrix::stacked(values.iter().map(own));
            Projections { branch, vectors }
        };
        let spanning = Vec::from_iter(self.branches.iter().map(spanning));
        let algebra = &sandwiches.division.order.algebra;
        short_basis(algebra, &sandwiches.form, &spanning)
    }

    /// The matrices of the generators, from so many more random points than are needed.
    fn generators(
        &self,
        sandwiches: &Sandwiches,
        induced: &Induced,
        action: &PointAction,
        spare: usize,
    ) -> Attempt<Vec<RationalMatrix>> {
        let size: usize = self.branches.iter().map(Branch::size).sum();
        let highest = self.branches.iter().map(|x| x.rank).fold(0, usize::max);
        let step = |point, k: usize| (action.image)(point, &self.generators[k]);
        let starts = random_cosets(induced, highest + spare, 1).into_iter();
        let orbits = Vec::from_iter(starts.map(|start| self.tree.spread(start, step)));
        // The value of `v g` at `y` is that of `v` at `y / g`.
        let mut probes = random_cosets(induced, size + 2 * spare, 2);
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
        let size: usize = self.branches.iter().map(Branch::size).sum();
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
        let generators = match attempt(few) {
            Err(reason) if reason == too_few_points() => attempt(many),
            outcome => outcome,
        }?;
        Ok(Matrices::new(&sandwiches.division, &generators))
    }
}
