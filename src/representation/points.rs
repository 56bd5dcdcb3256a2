//! The lattice of an ideal in a Hecke algebra, from the table of its idempotent on the points of the
//! induced module. Listed and large groups both give such an ideal.
//!
//! The idempotent `f` is self-adjoint, so the inner product of `w x` and `f y` is the coefficient
//! of `w` at `y / x`, for any `w` in the module `f QG`. So all inner products are look-ups.

use super::cuts::{commuting_lists, Cutting};
use super::inner_products::{self, check_exact_work, InnerProducts};
use super::lattice::{converted_scalar, Lattice, Operators};
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, Result};
use crate::field::{lattice::integral_basis_from_one, Cyc, Field};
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

/// A group, and the image of a point under one of its elements.
pub struct PointAction<'a> {
    pub group: PermutationGroup,
    pub image: Box<dyn Fn(Point, &Permutation) -> Point + 'a>,
}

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

/// A table is a column, with a coefficient for each point. All are on one scale.
struct OnPoints<'a> {
    ideal: &'a Ideal,
    action: PointAction<'a>,
    /// The points of the translates.
    translates: Vec<Point>,
    /// The field of the scalars; and the tables of the `c f`, for a basis of its integers from 1 on.
    field: Field,
    scalars: Vec<Scalar>,
    /// The tables of elements of `f QG f`.
    subfield: Option<Scalar>,
    corner: Vec<RationalMatrix>,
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
    let source = OnPoints::new(ideal, action, centre, ideal.rank > 1)?;
    inner_products::lattice(&source, &mut budget)
}

/// The lattice `f ZG`, with no endomorphisms but the integers.
pub fn integral_lattice(ideal: &Ideal) -> Attempt<Lattice> {
    let source = OnPoints::new(ideal, None, Field::generated_by(2, &[]), false)?;
    inner_products::lattice(&source, &mut Budget::new(ONLY_REDUCTION_BUDGET))
}

fn table(ideal: &Ideal, element: impl Fn(&Projection) -> HeckeElement) -> Result<RationalMatrix> {
    let lifted = lifted_tables(ideal, &1.into(), |at| Ok(Some(at.table(&element(at)))))?;
    Ok(RationalMatrix::from_lifted(&lifted, 1))
}

/// Distinct random points, enough for a module of that rank.
fn random_points(induced: &Induced, rank: usize) -> Vec<Point> {
    let (count, mut random) = (induced.points(), Random::new(0));
    let wanted = count.min(POINTS_TRANSLATES_PER_DIMENSION * (rank + SPARE_TRANSLATES));
    let mut numbers = Vec::from_iter(0..count as u32);
    (0..wanted).for_each(|k| numbers.swap(k, k + random.below(count - k)));
    (numbers[..wanted].iter().map(|&x| induced.point(x as usize))).collect()
}

impl<'a> OnPoints<'a> {
    fn new(
        ideal: &'a Ideal,
        action: Option<PointAction<'a>>,
        field: Field,
        has_corner: bool,
    ) -> Result<Self> {
        let integers = integral_basis_from_one(&field);
        let multiple = |c| table(ideal, |at| at.multiple(c, &at.idempotent));
        let multiples: Vec<_> = integers.iter().map(multiple).collect::<Result<_>>()?;
        let scale =
            RationalMatrix::stacked(&multiples).primitive().entry(0, 0) / multiples[0].entry(0, 0);
        let scalar = |(value, table): (Cyc, RationalMatrix)| Scalar {
            matrix: table.multiple(&scale),
            value,
        };
        let (mut subfield, mut corner) = (None, Vec::new());
        if has_corner {
            if let Some(Subfield { alpha, element }) = &ideal.subfield {
                let table = table(ideal, |at| at.quotient(element))?;
                subfield = Some(scalar((alpha.clone(), table)));
            }
            for (recipe, _) in Projection::first(ideal)?.division_basis().skip(1) {
                corner.push(table(ideal, |at| at.sandwich(recipe))?.multiple(&scale));
            }
        }
        Ok(OnPoints {
            translates: random_points(&ideal.hecke.induced, ideal.dimension()),
            scalars: integers.into_iter().zip(multiples).map(scalar).collect(),
            action: action.unwrap_or_else(|| PointAction::natural(&ideal.hecke.induced)),
            ideal,
            field,
            subfield,
            corner,
        })
    }

    /// The function from the table of `w` to the inner products of the `w x g` with the `f y`,
    /// where `x` and `y` run through the elements of the probes.
    fn look_up(
        &self,
        probes: &[usize],
        g: Option<&Permutation>,
    ) -> impl Fn(&RationalMatrix) -> RationalMatrix {
        let (induced, count) = (&self.ideal.hecke.induced, probes.len());
        let columns = Vec::from_iter(probes.iter().map(|&k| self.translates[k]));
        let moved = |&point: &Point| g.map_or(point, |g| (self.action.image)(point, g));
        let rows = Vec::from_iter(columns.iter().map(moved));
        let row = |k: usize| induced.divided(&columns, rows[k]);
        let points = control::map(count, LOOK_UP_WORK * count * count, row);
        let order = induced.order;
        move |table| {
            let numbers = points.iter().flatten().map(|point| point.number(order));
            table.select_rows(numbers).reshaped(count)
        }
    }

    fn moved(&self, probes: &[usize], g: &Permutation) -> RationalMatrix {
        self.look_up(probes, Some(g))(&self.scalars[0].matrix)
    }
}

impl InnerProducts for OnPoints<'_> {
    fn rank(&self) -> usize {
        self.ideal.dimension()
    }

    fn count(&self) -> usize {
        self.translates.len()
    }

    fn gram(&self, count: usize) -> RationalMatrix {
        self.look_up(&Vec::from_iter(0..count), None)(&self.scalars[0].matrix)
    }

    fn operators(&self, probes: &[usize]) -> Attempt<Operators> {
        let look_up = self.look_up(probes, None);
        let scalar = |c| converted_scalar(c, &|table| Ok(look_up(table)));
        let generators = self.action.group.generators.iter();
        Ok(Operators {
            generators: generators.map(|g| self.moved(probes, g)).collect(),
            scalars: self.scalars.iter().map(scalar).collect::<Attempt<_>>()?,
            endomorphisms: Vec::new(),
            subfield: self.subfield.as_ref().map(scalar).transpose()?,
        })
    }

    fn cuts(&self, probes: &[usize]) -> Vec<Vec<Cutting>> {
        let group = &self.action.group;
        let involutions = group.commuting_involutions(&mut Random::new(0));
        let cutting = |(g, order)| Cutting {
            images: self.moved(probes, &g),
            order,
        };
        let lists = commuting_lists(group, involutions, &self.field, self.rank()).into_iter();
        (lists.map(|list| list.into_iter().map(cutting).collect())).collect()
    }

    fn corner(&self, probes: &[usize]) -> Attempt<Vec<RationalMatrix>> {
        let images = |table| self.look_up(probes, None)(table);
        Ok(self.corner.iter().map(images).collect())
    }
}
