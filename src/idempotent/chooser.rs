//! The one chooser: from facts about a component, the routes to its simple module in the order of
//! their predicted costs.
//!
//! Costs are in the units of a `Budget`. They leave out the reduction of the lattice, which all
//! routes share. A route that is beyond a limit is refused here, before any work.

use crate::error::{Attempt, GaveUp};
use crate::ring::BigInt;
use crate::thresholds::idempotent::{
    BRANCHED_BITS, CONDENSED_QUATERNIONS_COST, EXTENSION_COST, EXTENSION_PER_CUBED_RANK,
    LEAST_BRANCHED_ENTRIES, LEAST_BRANCHED_RANK, LONGEST_SAMPLING, MAX_BRANCHED_DEGREE,
    MAX_BRANCHED_DIVISION_DIMENSION, MAX_MOVED_POINTS, MAX_REDUCED_DIVISION_DIMENSION,
    MAX_REDUCED_RANK, PERMUTATIONS_COST, QUICKLY_REDUCED_RANK, SAMPLING_COST,
    SAMPLING_FACTOR_IF_SOLVABLE, SAMPLING_SHARES, WALKS_PER_ELEMENT, WALKS_PER_ELEMENT_IF_SOLVABLE,
};
use crate::thresholds::representation::REDUCTION_PER_CUBED_RANK;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// The corner of a strong Shoda pair, split by roots of unity.
    StrongPair,
    /// Walks in the whole group, and Brauer and Witt. It always ends.
    Listing,
    /// A primitive seed from sampling; or the extension of such a module from a subgroup.
    Condensation,
    /// The same seed, and a basis along a subgroup in the place of a reduced lattice.
    Branching,
    /// A seed from walks in small subgroups.
    Induction,
    /// For a group without permutations: the extension from a maximal subgroup that GAP finds.
    Extension,
    /// Young's natural form of a natural symmetric group, which needs no search.
    Young,
}

pub struct Facts {
    pub group_order: BigInt,
    pub degree: BigInt,
    pub schur_index: usize,
    pub centre_degree: usize,
    /// `None` for a pc group.
    pub moved_points: Option<usize>,
    /// Whether the group is known to be solvable, or the character to have a strong Shoda pair.
    pub has_short_walks: bool,
    /// Whether the character is known by a partition.
    pub has_partition: bool,
    /// Whether the group is known only as a central extension of a permutation group.
    pub is_cover: bool,
    /// The largest group that is listed, and the largest subgroup that is searched for a seed.
    pub listed_order: usize,
    pub subgroup_order: usize,
    /// About how many elements all those subgroups have, and the most points of a seed in one.
    pub searched_elements: usize,
    pub induced_points: usize,
}

/// What condensation is granted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Allotment {
    /// The work that the search for a seed may take.
    pub budget: u64,
    /// What it costs to extend from a subgroup, if that can be done. A search that has met one, and
    /// has spent so much, ends.
    pub extension: Option<u64>,
    /// Whether a module that is monomial over roots of unity keeps its basis, and is not reduced.
    pub keeps_monomial: bool,
    /// The most bits in the matrices along a subgroup, if a reduced lattice would be worth its cost beyond.
    pub most_bits: Option<usize>,
}

/// Whether a lattice of that rank is reduced, over a division algebra of that dimension.
pub fn within_reduction(rank: usize, division_dimension: usize) -> Attempt<()> {
    let algebra = "the dimension of the division algebra";
    GaveUp::if_above("the rank of the lattice", rank, MAX_REDUCED_RANK)?;
    GaveUp::if_above(algebra, division_dimension, MAX_REDUCED_DIVISION_DIMENSION)
}

/// As [`GaveUp::if_above`], for a quantity that may exceed a machine word.
fn within(quantity: &'static str, needed: &BigInt, limit: usize) -> Attempt<usize> {
    let clause = || GaveUp::because(format!("{quantity} is {needed}, and the limit is {limit}"));
    let needed = usize::try_from(needed).ok().filter(|&x| x <= limit);
    needed.ok_or_else(clause)
}

impl Facts {
    fn elements(&self) -> u64 {
        u64::try_from(&self.group_order).unwrap_or(u64::MAX)
    }

    /// Whether the whole group is searched as quickly as some subgroups would be.
    fn is_small(&self) -> bool {
        self.elements() <= self.searched_elements as u64
    }

    fn rank(&self) -> BigInt {
        &self.degree * self.schur_index * self.centre_degree
    }

    fn division_dimension(&self) -> usize {
        self.schur_index.pow(2) * self.centre_degree
    }

    /// Whether a lattice would be large, and is not needed for its own sake. A solvable group has smaller
    /// bases of translates.
    fn gains_by_branching(&self) -> bool {
        let (rank, dimension) = (self.rank(), self.division_dimension());
        let is_large =
            rank >= LEAST_BRANCHED_RANK.into() && rank * dimension >= LEAST_BRANCHED_ENTRIES.into();
        is_large && dimension > 1 && !self.has_short_walks && self.moved_points.is_some()
    }

    fn cost(&self, route: Route) -> u64 {
        let (per_element, sampling) = match self.has_short_walks {
            true => (WALKS_PER_ELEMENT_IF_SOLVABLE, SAMPLING_FACTOR_IF_SOLVABLE),
            false => (WALKS_PER_ELEMENT, 1),
        };
        let has_large_quaternions = self.schur_index == 2 && self.centre_degree > 2;
        let condensing = u64::from(has_large_quaternions) * CONDENSED_QUATERNIONS_COST;
        let permuting = u64::from(self.moved_points.is_none()) * PERMUTATIONS_COST;
        match route {
            // The list of the components has found the pair, if there is one.
            Route::StrongPair | Route::Young | Route::Extension => 0,
            Route::Listing => per_element.saturating_mul(self.elements()),
            Route::Condensation => permuting + sampling * SAMPLING_COST + condensing,
            // It saves more in the reduction than its search can cost.
            Route::Branching => 1,
            Route::Induction => permuting + per_element * self.searched_elements as u64,
        }
    }

    fn condensation(&self) -> Attempt<Allotment> {
        let rank = within("the rank of the lattice", &self.rank(), MAX_REDUCED_RANK)?;
        within_reduction(rank, self.division_dimension())?;
        self.sampling(rank)
    }

    fn branching(&self) -> Attempt<Allotment> {
        let (algebra, dimension) = (
            "the dimension of the division algebra",
            self.division_dimension(),
        );
        GaveUp::if_above(algebra, dimension, MAX_BRANCHED_DIVISION_DIMENSION)?;
        let degree = within("the degree", &self.degree, MAX_BRANCHED_DEGREE)?;
        Ok(Allotment {
            extension: None,
            most_bits: (self.rank() <= QUICKLY_REDUCED_RANK.into() && self.condensation().is_ok())
                .then_some(BRANCHED_BITS),
            ..self.sampling(degree)?
        })
    }

    /// The allotment of a search that is followed by work on matrices of that size.
    fn sampling(&self, rank: usize) -> Attempt<Allotment> {
        let moved = self.moved_points.unwrap_or(0);
        GaveUp::if_above("the number of moved points", moved, MAX_MOVED_POINTS)?;
        let listing = WALKS_PER_ELEMENT.saturating_mul(self.elements());
        let search = listing.saturating_add(2 * SAMPLING_COST);
        let reduction = REDUCTION_PER_CUBED_RANK * (rank as u64).pow(3);
        let operators = (self.centre_degree as u64).pow(2).div_ceil(2);
        let extension =
            EXTENSION_COST + EXTENSION_PER_CUBED_RANK * operators * (rank as u64).pow(3);
        Ok(Allotment {
            budget: SAMPLING_SHARES * search.min(LONGEST_SAMPLING + reduction),
            extension: self
                .moved_points
                .and((extension < listing).then_some(extension)),
            keeps_monomial: self.schur_index == 1 || self.is_small() && self.has_short_walks,
            most_bits: None,
        })
    }

    /// The allotment of a route, or the limit that bars it.
    pub fn allotment(&self, route: Route) -> Attempt<Allotment> {
        // A seed in a small subgroup has at least this index.
        let index = (&self.group_order / self.subgroup_order).max(self.degree.clone());
        let order = &self.group_order;
        match route {
            Route::StrongPair | Route::Young => {}
            Route::Listing => _ = within("the order of the group", order, self.listed_order)?,
            Route::Condensation => return self.condensation(),
            Route::Extension => _ = self.condensation()?,
            Route::Branching => return self.branching(),
            Route::Induction => {
                _ = within("the least index of a seed", &index, self.induced_points)?
            }
        }
        Ok(Allotment::default())
    }

    /// The routes to the simple module, the cheapest first.
    pub fn routes(&self) -> Vec<Route> {
        if self.has_partition {
            return vec![Route::Young];
        } else if self.is_cover {
            return vec![Route::Extension];
        }
        // Of two that cost the same, the earlier here gives the smaller numbers.
        let mut routes = match self.is_small() {
            true => vec![Route::StrongPair, Route::Listing, Route::Condensation],
            false => vec![Route::Listing, Route::Condensation, Route::Induction],
        };
        routes.extend(self.gains_by_branching().then_some(Route::Branching));
        routes.sort_by_key(|&route| self.cost(route));
        routes
    }
}

#[cfg(test)]
mod tests {
    use super::{Route::*, *};

    /// A rational character of a permutation group that is not solvable.
    fn facts(group_order: u64, degree: usize) -> Facts {
        Facts {
            group_order: group_order.into(),
            degree: degree.into(),
            schur_index: 1,
            centre_degree: 1,
            moved_points: Some(24),
            has_short_walks: false,
            has_partition: false,
            is_cover: false,
            listed_order: 4_000_000,
            subgroup_order: 50_000,
            searched_elements: 200_000,
            induced_points: 400_000,
        }
    }

    fn open(facts: &Facts) -> Vec<Route> {
        let routes = facts.routes().into_iter();
        routes.filter(|&x| facts.allotment(x).is_ok()).collect()
    }

    #[test]
    fn routes_follow_the_order_and_the_kind_of_the_group() {
        assert_eq!(open(&facts(720, 16)), [StrongPair, Listing, Condensation]);
        assert_eq!(open(&facts(7920, 55)), [StrongPair, Condensation, Listing]);
        assert_eq!(
            open(&facts(443_520, 385)),
            [Condensation, Induction, Listing]
        );
        assert_eq!(open(&facts(244_823_040, 231)), [Condensation, Induction]);
        let changes: [fn(&mut Facts); 3] = [
            |facts| facts.has_short_walks = true,
            |facts| facts.moved_points = None,
            |facts| (facts.schur_index, facts.centre_degree) = (2, 6),
        ];
        for change in changes {
            let mut facts = facts(15_600, 24);
            change(&mut facts);
            assert_eq!(open(&facts), [StrongPair, Listing, Condensation]);
        }
    }

    #[test]
    fn a_large_centre_takes_its_basis_from_a_subgroup() {
        let over = |degree, centre_degree| Facts {
            centre_degree,
            ..facts(456_288, degree)
        };
        assert_eq!(open(&over(96, 21))[..2], [Branching, Condensation]);
        assert_eq!(open(&over(96, 3))[0], Condensation);
        assert_eq!(open(&over(280, 2))[0], Condensation);
        let most_bits = |facts: Facts| facts.allotment(Branching).unwrap().most_bits;
        assert!(most_bits(over(96, 6)).is_some() && most_bits(over(96, 21)).is_none());
    }

    #[test]
    fn a_character_beyond_every_limit_is_refused_with_each() {
        let facts = facts(87_178_291_200, 69498);
        let reason = |route| facts.allotment(route).unwrap_err().to_string();
        let reasons = Vec::from_iter(facts.routes().into_iter().map(reason));
        assert!(reasons[0].ends_with("lattice is 69498, and the limit is 3200"));
        assert!(reasons[1].ends_with("is 1743565, and the limit is 400000"));
        assert!(reasons[2].ends_with("is 87178291200, and the limit is 4000000"));
    }
}
