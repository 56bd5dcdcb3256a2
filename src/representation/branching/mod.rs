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
mod spanned;

pub use self::short::BranchUnits;

use self::sandwiches::SandwichTable;
use self::short::{short_basis, Projections};
use self::spanned::too_few_points;
use super::points::PointAction;
use super::reduced::Matrices;
use crate::control;
use crate::crossed::invariants::Invariants;
use crate::error::{Attempt, GaveUp, Result};
use crate::group::induced::{Induced, Point};
use crate::group::{tree::Tree, Permutation};
use crate::idempotent::ideal::Ideal;
use crate::matrix::RationalMatrix;
use crate::thresholds::representation::{
    BATCH_COLUMNS, LOOK_UP_WORK, MAX_BRANCH_RANK, SPARE_POINTS,
};

pub struct Branching {
    pub generators: Vec<Permutation>,
    /// It reaches each element of `S` by the generators.
    pub tree: Tree,
    pub branches: Vec<BranchUnits>,
}

/// The values at the probes of the `f g U`, a row for each unit `U`. The orbit has the points of the
/// `g s`.
fn values_of_projections(
    induced: &Induced,
    sandwiches: &SandwichTable,
    units: &RationalMatrix,
    orbit: &[Point],
    probes: &[Point],
) -> Result<RationalMatrix> {
    let dimension = sandwiches.pairings.columns();
    let batches = Vec::from_iter(probes.chunks(BATCH_COLUMNS.div_ceil(dimension)));
    let of_batch = |k: usize| {
        let quotients = Vec::from_iter(batches[k].iter().map(|&y| induced.divided(orbit, y)));
        let at = |s: usize| quotients.iter().map(move |x| x[s].number(induced.order));
        let pairings = (sandwiches.pairings).select_rows((0..orbit.len()).flat_map(at));
        units.times(&pairings.reshaped(orbit.len()))
    };
    let work = probes.len() * orbit.len() * (LOOK_UP_WORK + dimension);
    let pairings = control::map(batches.len(), work, of_batch);
    sandwiches.coordinates(&RationalMatrix::joined(pairings))
}

impl Branching {
    /// For each branch, the projections of so many more random translates than its rank.
    fn projections(
        &self,
        sandwiches: &SandwichTable,
        (induced, action): (&Induced, &PointAction),
        probes: &[Point],
        spare: usize,
    ) -> Result<Vec<Projections<'_>>> {
        let highest = self.branches.iter().map(|x| x.rank).fold(0, usize::max);
        let step = |point, k: usize| (action.image)(point, &self.generators[k]);
        let mut vectors = vec![Vec::new(); self.branches.len()];
        let starts = induced.random_cosets(highest + spare, 1);
        for (count, start) in starts.into_iter().enumerate() {
            let open =
                (self.branches.iter().zip(&mut vectors)).filter(|x| count < x.0.rank + spare);
            let open = Vec::from_iter(open);
            let units = RationalMatrix::stacked(open.iter().map(|(branch, _)| &branch.units));
            let orbit = self.tree.spread(start, step);
            let values = values_of_projections(induced, sandwiches, &units, &orbit, probes)?;
            let mut rows = 0..values.rows();
            for (branch, own) in open {
                let rows = rows.by_ref().take(branch.units.rows());
                own.push(values.select_rows(rows).reshaped(1));
            }
        }
        let projections = |(branch, rows)| Projections {
            branch,
            vectors: RationalMatrix::stacked(rows),
        };
        Ok(self.branches.iter().zip(vectors).map(projections).collect())
    }

    /// The matrices of the generators, from so many more random points than are needed.
    fn generators(
        &self,
        sandwiches: &SandwichTable,
        induced: &Induced,
        action: &PointAction,
        spare: usize,
    ) -> Attempt<Vec<RationalMatrix>> {
        let size: usize = self.branches.iter().map(BranchUnits::size).sum();
        // The translates in one coset are dependent over `D`.
        // The value of `v g` at `y` is that of `v` at `y / g`.
        let mut probes = induced.random_cosets(size + 2 * spare, 2);
        let (count, generators) = (probes.len(), induced.generators.len());
        for k in 0..generators {
            probes.extend(Vec::from_iter(
                (0..count).map(|y| induced.preimage(k, probes[y])),
            ));
        }
        let projections = self.projections(sandwiches, (induced, action), &probes, spare)?;
        let algebra = &sandwiches.division.order.algebra;
        let values = short_basis(algebra, &sandwiches.form, &projections)?;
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
        let induced = &ideal.hecke.induced;
        let dimension = ideal.rank.pow(2) * ideal.hecke.centre.degree();
        let size: usize = self.branches.iter().map(BranchUnits::size).sum();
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
        let sandwiches = SandwichTable::new(ideal, invariants)?;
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
