//! The lattice of an ideal in a Hecke algebra, from the table of its idempotent on the points of the
//! induced module. Listed and large groups both give such an ideal.
//!
//! The idempotent `f` is self-adjoint, so the inner product of `w x` and `f y` is the coefficient
//! of `w` at `y / x`, for any `w` in the module `f QG`. So all inner products are look-ups.

use super::cuts::commuting_lists;
use super::inner_products::{check_exact_work, InnerProducts};
use super::lattice::{Lattice, OnProbes, Operators};
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, Result};
use crate::field::{lattice::integral_basis_from_one, Field};
use crate::group::induced::{Induced, Point};
use crate::group::{Permutation, PermutationGroup};
use crate::idempotent::chooser::within_reduction;
use crate::idempotent::ideal::{Ideal, Subfield};
use crate::idempotent::modular::HeckeElement;
use crate::idempotent::projection::{lifted_tables, Projection};
use crate::matrix::RationalMatrix;
use crate::order::Scalar;
use crate::ring::{random::Random, Big};
use crate::thresholds::representation::{
    LOOK_UP_WORK, ONLY_REDUCTION_BUDGET, POINTS_TRANSLATES_PER_DIMENSION, REDUCTION_COST,
    REDUCTION_PER_CUBED_RANK, SPARE_TRANSLATES,
};
use itertools::Itertools;

/// A group, and the image of a point under one of its elements.
pub struct PointAction<'a> {
    pub group: PermutationGroup,
    pub image: PointImage<'a>,
}

type PointImage<'a> = Box<dyn Fn(Point, &Permutation) -> Point + 'a>;

impl<'a> PointAction<'a> {
    /// By the permutations of the points themselves.
    fn natural(induced: &'a Induced) -> Self {
        let number = |point: Point, g: &Permutation| g.images[point.number(induced.order)];
        PointAction {
            group: induced.permutation_group(),
            image: Box::new(move |point, g| induced.point(number(point, g) as usize)),
        }
    }
}

/// The lattice over a maximal order of the division algebra. An action on fewer points than those of
/// the induced module makes the search for cuts quicker.
pub fn lattice(ideal: &Ideal, action: Option<PointAction>) -> Attempt<Lattice> {
    let (centre, rank) = (ideal.hecke.centre.lowered(), ideal.dimension());
    let division_dimension = centre.degree() * ideal.rank.pow(2);
    within_reduction(rank, division_dimension)?;
    // Only a norm equation, or Euclid's algorithm, gives numbers that may not repay their reduction.
    let mut budget = Budget::new(match ideal.is_whole_corner() {
        true => ONLY_REDUCTION_BUDGET,
        false => REDUCTION_COST + REDUCTION_PER_CUBED_RANK * (rank as u64).pow(3),
    });
    // The idempotent has the norms of these coefficients as a denominator, so it is not even lifted
    // if one line over the division algebra would be too much.
    let height = ideal.element.values().map(|c| c.height().bits()).max();
    let bits = height.unwrap_or(0) * centre.degree() as u64;
    check_exact_work(division_dimension, bits, &budget)?;
    over_field(ideal, action, &centre, ideal.rank > 1, &mut budget)
}

/// The lattice `f ZG`, with no endomorphisms but the integers.
pub fn integral_lattice(ideal: &Ideal) -> Attempt<Lattice> {
    let (rationals, mut budget) = (
        Field::generated_by(2, &[]),
        Budget::new(ONLY_REDUCTION_BUDGET),
    );
    over_field(ideal, None, &rationals, false, &mut budget)
}

/// The column of the coefficients of an element at all points.
pub(super) fn table(
    ideal: &Ideal,
    element: impl Fn(&Projection) -> HeckeElement,
) -> Result<RationalMatrix> {
    let lifted = lifted_tables(ideal, &1.into(), |at| Ok(Some(at.table(&element(at)))))?;
    Ok(RationalMatrix::from_lifted(&lifted, 1))
}

/// The lattice over the integers of a field, or over a maximal order of the whole corner.
fn over_field(
    ideal: &Ideal,
    action: Option<PointAction>,
    field: &Field,
    has_corner: bool,
    budget: &mut Budget,
) -> Attempt<Lattice> {
    let (induced, rank) = (&ideal.hecke.induced, ideal.dimension());
    let PointAction { group, image } = &action.unwrap_or_else(|| PointAction::natural(induced));
    let count = POINTS_TRANSLATES_PER_DIMENSION * (rank + SPARE_TRANSLATES);
    let numbers = Random::new(0).distinct(count, induced.points());
    let translates = &Vec::from_iter(numbers.into_iter().map(|x| induced.point(x)));
    let integers = integral_basis_from_one(field);
    let multiple = |c| table(ideal, |at| at.multiple(c, &at.idempotent));
    let multiples: Vec<_> = integers.iter().map(multiple).try_collect()?;
    let scale =
        RationalMatrix::stacked(&multiples).primitive().entry(0, 0) / multiples[0].entry(0, 0);
    let own = &multiples[0].multiple(&scale);
    // From the table of `w`, the inner products of the `w x g` with the `f y`.
    let look_up = |table: &RationalMatrix, g: Option<&Permutation>, probes: &[usize]| {
        let columns = Vec::from_iter(probes.iter().map(|&k| translates[k]));
        let rows = Vec::from_iter(columns.iter().map(|&x| g.map_or(x, |g| image(x, g))));
        let row = |k: usize| induced.divided(&columns, rows[k]);
        let points = control::map(rows.len(), LOOK_UP_WORK * rows.len().pow(2), row);
        let numbers = points.iter().flatten().map(|x| x.number(induced.order));
        table.select_rows(numbers).reshaped(rows.len())
    };
    let element = |g: Permutation| -> OnProbes { Box::new(move |x| look_up(own, Some(&g), x)) };
    let endomorphism = |table: RationalMatrix| -> OnProbes {
        let table = table.multiple(&scale);
        Box::new(move |probes| look_up(&table, None, probes))
    };
    let scalar = |(value, table)| Scalar {
        value,
        matrix: endomorphism(table),
    };
    let (mut subfield, mut corner) = (None, Vec::new());
    if has_corner {
        if let Some(Subfield { alpha, element }) = &ideal.subfield {
            subfield = Some(scalar((
                alpha.clone(),
                table(ideal, |at| at.quotient(element))?,
            )));
        }
        let first = Projection::first(ideal)?;
        for (recipe, known) in first.division_basis().skip(1) {
            let sandwich = |at: &Projection| match at.zp == first.zp {
                true => known.clone(),
                false => at.sandwich(recipe),
            };
            corner.push(endomorphism(table(ideal, sandwich)?));
        }
    }
    let involutions = || group.commuting_involutions(&mut Random::new(0));
    let cuts = commuting_lists(group, involutions, field, rank).into_iter();
    let cuts = cuts.map(|list| list.into_iter().map(|(g, t)| (element(g), t)).collect());
    let source = InnerProducts {
        operators: Operators {
            generators: group.generators.iter().cloned().map(element).collect(),
            scalars: integers.into_iter().zip(multiples).map(scalar).collect(),
            endomorphisms: Vec::new(),
            subfield,
        },
        count: translates.len(),
        cuts: cuts.collect(),
        corner,
        rank,
    };
    source.lattice(budget)
}
