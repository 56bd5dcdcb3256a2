//! Large subgroups of a group on many points, as the stabilisers of small sets, by chance.
//!
//! The sets are unions of the shortest orbits of a stabiliser of a few points: in a classical group,
//! its subspaces. Two random images of a set agree after about the root of its index, and their
//! quotient stabilises it. Nothing here is proved: it only guides the search for a seed.

use super::tree::Orbits;
use super::{stabilising_elements, Group, Permutation, PermutationGroup, RandomElements};
use crate::ring::random::Random;
use crate::thresholds::group::{SET_FACTORS, SET_GENERATORS, SET_POINTS, SET_SIZE, SET_UNIONS};
use itertools::{iproduct, Itertools};
use std::collections::HashMap;

impl PermutationGroup {
    /// The group that so many random elements of the stabiliser of a point generate.
    pub fn point_stabiliser(&self, point: usize, count: usize, random: &mut Random) -> Self {
        let (generators, image) = (&self.generators, |x, g: &Permutation| g.images[x] as usize);
        let mut draw = stabilising_elements(self, generators, self.degree(), point, image, random);
        Self::generated_by((0..count).map(|_| draw(random)).collect())
    }

    /// Points that are likely a base, each in a shortest orbit of the stabiliser of those before it.
    pub fn base_in_short_orbits(&self, random: &mut Random) -> Vec<u32> {
        let (mut subgroup, mut base) = (self.clone(), Vec::new());
        loop {
            let orbits = subgroup.orbits();
            let moved = (orbits.sizes.iter().zip(&orbits.representatives)).filter(|x| *x.0 > 1);
            let Some((_, &point)) = moved.min() else {
                return base;
            };
            base.push(point as u32);
            subgroup = subgroup.point_stabiliser(point, 2 * SET_GENERATORS, random);
        }
    }

    /// The orbits of the stabiliser of some points, each from a random orbit of the one before.
    fn fine_orbits(&self, random: &mut Random) -> Orbits {
        let (mut subgroup, mut orbits) = (self.clone(), self.orbits());
        for _ in 0..=random.below(SET_POINTS) {
            let moved = Vec::from_iter((0..orbits.count()).filter(|&k| orbits.sizes[k] > 1));
            if moved.is_empty() {
                break;
            }
            let point = orbits.representatives[moved[random.below(moved.len())]];
            subgroup = subgroup.point_stabiliser(point, SET_GENERATORS, random);
            orbits = subgroup.orbits();
        }
        orbits
    }

    /// The stabiliser of a set, if enough of its images under the products of two factors agree.
    fn stabiliser_of_set(&self, set: &[u32], factors: &[Permutation]) -> Option<Self> {
        let (left, right) = factors.split_at(factors.len() / 2);
        let (mut seen, mut generators) = (HashMap::new(), Vec::new());
        for (a, b) in iproduct!(left, right) {
            let marks = set
                .iter()
                .map(|&x| Random::new(b.image(a.image(x)).into()).word());
            let Some((c, d)) = seen.insert(marks.fold(0, u64::wrapping_add), (a, b)) else {
                continue;
            };
            // Pairs with a common factor repeat one element.
            if !std::ptr::eq(a, c) && !std::ptr::eq(b, d) {
                generators.push(a.times(b).times(&self.inverse_of(&c.times(d))));
            }
            if generators.len() == SET_GENERATORS {
                let mut stabiliser = Self::generated_by(generators);
                stabiliser.order = stabiliser.likely_order();
                return Some(stabiliser).filter(|x| x.order < 0.51 * self.order);
            }
        }
        None
    }

    /// Some proper subgroups, from a few random lists of points.
    pub fn set_stabilisers(&self, lists: usize, random: &mut Random) -> Vec<Self> {
        let factors = RandomElements::new(self, random).several(2 * SET_FACTORS, random);
        let (whole, mut sets) = (self.orbits(), Vec::new());
        for _ in 0..lists {
            let orbits = self.fine_orbits(random);
            let length = |x: &u32| orbits.sizes[orbits.of(*x as usize)];
            let is_split = |x: &u32| length(x) < whole.sizes[whole.of(*x as usize)];
            let points = Vec::from_iter((0..self.degree() as u32).filter(is_split));
            for bound in points.iter().map(length).sorted().dedup().take(SET_UNIONS) {
                let set = Vec::from_iter(points.iter().copied().filter(|x| length(x) <= bound));
                // Sets of one shape are mostly alike.
                let shape = set
                    .iter()
                    .map(|&x| whole.of(x as usize))
                    .sorted()
                    .collect_vec();
                sets.extend((set.len() <= SET_SIZE).then_some((shape, set)));
            }
        }
        let distinct = sets.into_iter().unique_by(|(shape, _)| shape.clone());
        (distinct.filter_map(|(_, set)| self.stabiliser_of_set(&set, &factors))).collect()
    }
}
