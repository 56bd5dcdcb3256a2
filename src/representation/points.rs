//! The inner products of an idempotent that is a table on the points of an induced module. Listed
//! and large groups both give that.
//!
//! The idempotent `f` is self-adjoint, so the inner product of `w x` and `f y` is the coefficient
//! of `w` at `y / x`, for any `w` in the module `f QG`. So all inner products are look-ups.

use super::cuts::{commuting_lists, Cutting};
use super::inner_products::InnerProducts;
use super::lattice::{converted_scalar, Operators};
use crate::control;
use crate::error::Attempt;
use crate::field::Field;
use crate::group::induced::{Induced, Point};
use crate::group::{Permutation, PermutationGroup};
use crate::matrix::rational::RationalMatrix;
use crate::order::Scalar;
use crate::ring::random::Random;
use crate::thresholds::representation::SPARE_TRANSLATES;
use crate::thresholds::representation::{LOOK_UP_WORK, POINTS_TRANSLATES_PER_DIMENSION};

/// A table is a column, with a coefficient for each point.
pub struct OnPoints<'a> {
    pub induced: &'a Induced,
    /// The group, and the image of a point under one of its elements.
    pub group: &'a PermutationGroup,
    pub image: &'a dyn Fn(Point, &Permutation) -> Point,
    /// The points of the translates.
    pub translates: Vec<Point>,
    pub rank: usize,
    pub centre: &'a Field,
    /// The tables of the `c f`, for a basis of the integers `c` of the centre that begins with 1.
    pub scalars: Vec<Scalar>,
    /// The tables of elements of `f QG f`.
    pub subfield: Option<Scalar>,
    pub corner: Vec<RationalMatrix>,
}

/// Distinct random points, enough for a module of that rank.
pub fn random_points(induced: &Induced, rank: usize) -> Vec<Point> {
    let (count, mut random) = (induced.points(), Random::new(0));
    let wanted = count.min(POINTS_TRANSLATES_PER_DIMENSION * (rank + SPARE_TRANSLATES));
    let mut numbers = Vec::from_iter(0..count as u32);
    (0..wanted).for_each(|k| numbers.swap(k, k + random.below(count - k)));
    (numbers[..wanted].iter().map(|&x| induced.point(x as usize))).collect()
}

impl OnPoints<'_> {
    /// The function from the table of `w` to the inner products of the `w x g` with the `f y`,
    /// where `x` and `y` run through the elements of the probes.
    fn look_up(
        &self,
        probes: &[usize],
        g: Option<&Permutation>,
    ) -> impl Fn(&RationalMatrix) -> RationalMatrix {
        let (induced, count) = (self.induced, probes.len());
        let columns = Vec::from_iter(probes.iter().map(|&k| self.translates[k]));
        let moved = |&point: &Point| g.map_or(point, |g| (self.image)(point, g));
        let rows = Vec::from_iter(columns.iter().map(moved));
        let row = |k: usize| induced.divided(&columns, rows[k]);
        let (points, order) = (
            control::map(count, LOOK_UP_WORK * count * count, row),
            induced.order,
        );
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
        self.rank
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
        let generators = self.group.generators.iter();
        Ok(Operators {
            generators: generators.map(|g| self.moved(probes, g)).collect(),
            scalars: self.scalars.iter().map(scalar).collect::<Attempt<_>>()?,
            endomorphisms: Vec::new(),
            subfield: self.subfield.as_ref().map(scalar).transpose()?,
        })
    }

    fn cuts(&self, probes: &[usize]) -> Vec<Vec<Cutting>> {
        let group = self.group;
        let involutions = group.commuting_involutions(&mut Random::new(0));
        let cutting = |(g, order)| Cutting {
            images: self.moved(probes, &g),
            order,
        };
        let lists = commuting_lists(group, involutions, self.centre, self.rank).into_iter();
        lists
            .map(|list| list.into_iter().map(cutting).collect())
            .collect()
    }

    fn corner(&self, probes: &[usize]) -> Attempt<Vec<RationalMatrix>> {
        Ok(match self.corner.is_empty() {
            true => Vec::new(),
            false => self.corner.iter().map(self.look_up(probes, None)).collect(),
        })
    }
}
