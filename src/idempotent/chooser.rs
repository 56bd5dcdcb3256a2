//! The one chooser: from facts about a component, the routes to its simple module in the order of
//! their predicted costs, and the form in which its representation is held.
//!
//! Costs are in the units of a `Budget`. They leave out the reduction of the lattice, which all
//! routes share. A route that is beyond a limit is refused here, before any work.

use crate::budget::Budget;
use crate::error::{Attempt, GaveUp};
use crate::ring::BigInt;
use crate::thresholds::idempotent::{
    CONDENSED_QUATERNIONS_COST, EXTENSION_COST, EXTENSION_PER_CUBED_RANK, LONGEST_SAMPLING,
    MAX_INTEGRAL_DEGREE, MAX_MOVED_POINTS, MAX_REDUCED_DIVISION_DIMENSION, MAX_REDUCED_RANK,
    PERMUTATIONS_COST, REDUCTION_COST, REDUCTION_PER_CUBED_RANK, SAMPLING_COST,
    SAMPLING_FACTOR_IF_SOLVABLE, SAMPLING_SHARES, SMALL_DENOMINATOR, WALKS_PER_ELEMENT,
    WALKS_PER_ELEMENT_IF_SOLVABLE,
};
use num_traits::ToPrimitive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// A character of degree one is its own module.
    Linear,
    /// The corner of a strong Shoda pair, split by roots of unity.
    StrongPair,
    /// A seed from sampling, and the translates of its idempotent; or the extension of such a
    /// module from a subgroup.
    Condensation,
    /// The same, with a seed from walks in small subgroups.
    CondensationFromSubgroup,
    /// The Hecke algebra of a seed from walks in small subgroups.
    Induction,
    /// Walks in the whole group, and Brauer and Witt. It always ends.
    Listing,
    /// The submodule of a character that occurs once in a given module.
    Submodule,
    /// The random search for eigenspaces in a given module.
    Eigenspaces,
    /// Brauer and Witt in a given module. It always ends.
    BrauerWitt,
}

/// A fact that is dear to find, and that the choice turns on. The caller adds it, and asks again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Missing {
    IsSolvable,
    Module,
    ReducedDenominator,
    TabulatedDenominator,
}

#[derive(Clone)]
pub struct Facts {
    pub group_order: BigInt,
    pub degree: BigInt,
    pub schur_index: usize,
    pub centre_degree: usize,
    /// `None` for a pc group.
    pub moved_points: Option<usize>,
    pub has_strong_pair: bool,
    pub is_solvable: Option<bool>,
    /// Whether only a route that ends in a lattice will do, as for a module that is to be extended.
    pub needs_lattice: bool,
    pub reach: Reach,
}

/// How far GAP's side of the routes goes.
#[derive(Clone)]
pub struct Reach {
    pub listed_order: usize,
    /// The largest subgroup that is searched for a seed, and about how many elements all have.
    pub subgroup_order: usize,
    pub searched_elements: usize,
    pub induced_points: usize,
}

/// A route with its budget, or with the limit that bars it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Offer {
    pub route: Route,
    pub allotment: Attempt<Allotment>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Allotment {
    /// The work that a search by chance may take.
    pub budget: u64,
    /// What it costs to extend from a subgroup, if that can be done. A search that has met one, and
    /// has spent so much, ends.
    pub extension: Option<u64>,
    /// Whether a module that is monomial over roots of unity keeps its basis, and is not reduced.
    pub keeps_monomial: bool,
}

/// Whether a lattice of that rank is reduced, over a division algebra of that dimension.
pub fn within_reduction(rank: usize, division_dimension: usize) -> Attempt<()> {
    let algebra = "the dimension of the division algebra";
    GaveUp::if_above("the rank of the lattice", rank, MAX_REDUCED_RANK)?;
    GaveUp::if_above(algebra, division_dimension, MAX_REDUCED_DIVISION_DIMENSION)
}

/// What a reduction may cost where the basis of translates can take its place.
pub fn reduction_budget(rank: usize) -> Budget {
    Budget::new(
        REDUCTION_COST + REDUCTION_PER_CUBED_RANK * (rank.min(MAX_REDUCED_RANK) as u64).pow(3),
    )
}

/// Refuses an integral representation that is too large.
pub fn within_integral_degree(degree: &BigInt) -> Attempt<()> {
    let quantity = "the degree of the integral representation";
    within(quantity, degree, MAX_INTEGRAL_DEGREE).map(|_| ())
}

/// As [`GaveUp::if_above`], for a quantity that may exceed a machine word.
fn within(quantity: &'static str, needed: &BigInt, limit: usize) -> Attempt<usize> {
    let clause = || GaveUp::because(format!("{quantity} is {needed}, and the limit is {limit}"));
    let needed = needed.to_usize().ok_or_else(clause)?;
    GaveUp::if_above(quantity, needed, limit).map(|()| needed)
}

impl Facts {
    /// The dimension of the simple module over the rationals.
    pub fn rank(&self) -> BigInt {
        &self.degree * self.schur_index * self.centre_degree
    }

    fn division_dimension(&self) -> usize {
        self.schur_index.pow(2) * self.centre_degree
    }

    /// The rank, if the lattice is reduced.
    fn reduced_rank(&self) -> Attempt<usize> {
        let rank = within("the rank of the lattice", &self.rank(), MAX_REDUCED_RANK)?;
        within_reduction(rank, self.division_dimension()).map(|()| rank)
    }

    fn elements(&self) -> u64 {
        self.group_order.to_u64().unwrap_or(u64::MAX)
    }

    /// Whether the whole group is searched as quickly as some subgroups would be.
    fn is_small(&self) -> bool {
        self.elements() <= self.reach.searched_elements as u64
    }

    fn cost(&self, route: Route, is_solvable: bool) -> u64 {
        let (per_element, sampling) = match is_solvable {
            true => (WALKS_PER_ELEMENT_IF_SOLVABLE, SAMPLING_FACTOR_IF_SOLVABLE),
            false => (WALKS_PER_ELEMENT, 1),
        };
        let in_subgroups = per_element * self.reach.searched_elements as u64;
        let has_large_quaternions = self.schur_index == 2 && self.centre_degree > 2;
        let condensing = u64::from(has_large_quaternions) * CONDENSED_QUATERNIONS_COST;
        let permuting = u64::from(self.moved_points.is_none()) * PERMUTATIONS_COST;
        match route {
            Route::Condensation => permuting + sampling * SAMPLING_COST + condensing,
            Route::CondensationFromSubgroup => permuting + in_subgroups + condensing,
            Route::Induction => permuting + in_subgroups,
            Route::Listing => per_element.saturating_mul(self.elements()),
            // The list of the components has found the pair, if there is one.
            _ => 0,
        }
    }

    fn condensation(&self) -> Attempt<Allotment> {
        let rank = self.reduced_rank()? as u64;
        let moved = self.moved_points.unwrap_or(0);
        GaveUp::if_above("the number of moved points", moved, MAX_MOVED_POINTS)?;
        let search = (self.cost(Route::Listing, false)).saturating_add(2 * SAMPLING_COST);
        let extension = EXTENSION_COST + EXTENSION_PER_CUBED_RANK * rank.pow(3);
        Ok(Allotment {
            budget: SAMPLING_SHARES * search.min(LONGEST_SAMPLING),
            extension: self.moved_points.map(|_| extension),
            keeps_monomial: self.is_small() && !self.needs_lattice,
        })
    }

    /// A seed in a small subgroup has at least so many points, and never fewer than the degree.
    fn within_points(&self) -> Attempt<Allotment> {
        let points = (&self.group_order / self.reach.subgroup_order).max(self.degree.clone());
        within(
            "the least index of a seed",
            &points,
            self.reach.induced_points,
        )
        .map(|_| Allotment::default())
    }

    /// `None` if the route has no meaning here.
    fn allotment(&self, route: Route) -> Option<Attempt<Allotment>> {
        let has_subgroups = !self.is_small();
        match route {
            Route::Condensation => Some(self.condensation()),
            Route::CondensationFromSubgroup if has_subgroups => {
                Some(self.condensation().and(self.within_points()))
            }
            _ if self.needs_lattice => None,
            Route::StrongPair if self.is_small() => Some(Ok(Allotment::default())),
            Route::Induction if has_subgroups => Some(self.within_points()),
            Route::Listing => {
                let quantity = "the order of the group";
                let is_listed = within(quantity, &self.group_order, self.reach.listed_order);
                Some(is_listed.map(|_| Allotment::default()))
            }
            _ => None,
        }
    }

    fn offers(&self, is_solvable: bool) -> Vec<Offer> {
        // Of two that cost the same, the earlier here gives the smaller numbers.
        let mut routes = [
            Route::StrongPair,
            Route::Listing,
            Route::Condensation,
            Route::CondensationFromSubgroup,
            Route::Induction,
        ];
        routes.sort_by_key(|&route| self.cost(route, is_solvable));
        let mut offers = Vec::new();
        for route in routes {
            let Some(allotment) = self.allotment(route) else {
                continue;
            };
            let always_ends = route == Route::Listing && allotment.is_ok();
            offers.push(Offer { route, allotment });
            if always_ends {
                break;
            }
        }
        offers
    }

    /// The routes to the simple module, the cheapest first.
    pub fn routes(&self) -> Result<Vec<Offer>, Missing> {
        if self.degree.is_one() {
            let (route, allotment) = (Route::Linear, Ok(Allotment::default()));
            return Ok(vec![Offer { route, allotment }]);
        }
        // A strong pair makes the walks as short as they are in a solvable group.
        if self.has_strong_pair || self.moved_points.is_none() {
            return Ok(self.offers(true));
        }
        let [if_not, if_solvable] = [false, true].map(|is_solvable| self.offers(is_solvable));
        if if_not == if_solvable || !self.is_solvable.ok_or(Missing::IsSolvable)? {
            return Ok(if_not);
        }
        Ok(if_solvable)
    }
}

/// The routes to a character in a given module, the cheapest first. If it occurs once, its
/// submodule is at hand; but that has large numbers, unless it is seen to be small.
pub fn routes_in_module(degree: usize, is_submodule_small: Option<bool>) -> &'static [Route] {
    match is_submodule_small {
        _ if degree == 1 => &[Route::Linear],
        Some(true) => &[Route::Submodule],
        Some(false) => &[Route::Eigenspaces, Route::Submodule],
        None => &[Route::Eigenspaces, Route::BrauerWitt],
    }
}

/// What is known of the simple module that a route has found.
#[derive(Clone, Default)]
pub struct Found {
    pub module: Option<ModuleKind>,
    /// What the reduced basis costs the units; `Some(None)` if the reduction gave up.
    pub reduced_denominator: Option<Option<BigInt>>,
    /// The denominator of the units on the basis of translates.
    pub tabulated_denominator: Option<BigInt>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ModuleKind {
    Lattice,
    /// An ideal that is induced from a seed of that order, and split by roots of unity.
    Monomial(usize),
    Ideal,
}

impl Facts {
    /// Whether the representation is held on a reduced lattice, and not on the translates of the
    /// idempotent. Over an order with a large class group, the translates may be the smaller.
    pub fn is_reduced(&self, found: &Found) -> Result<bool, Missing> {
        let kind = found.module.ok_or(Missing::Module)?;
        if kind == ModuleKind::Lattice {
            return Ok(true);
        } else if self.reduced_rank().is_err() {
            return Ok(false);
        }
        let tabulated = (found.tabulated_denominator.as_ref()).ok_or(Missing::TabulatedDenominator);
        // No units have a smaller denominator than this.
        let least = &self.group_order / &self.degree;
        if let ModuleKind::Monomial(order) = kind {
            let is_plain = order <= 2 || self.degree.is_one() || self.division_dimension() > 1;
            if is_plain || (&least % tabulated?).is_zero() {
                return Ok(false);
            }
        }
        let reduced = (found.reduced_denominator.as_ref()).ok_or(Missing::ReducedDenominator)?;
        Ok(match reduced {
            Some(reduced) => *reduced <= SMALL_DENOMINATOR.into() || reduced * least <= *tabulated?,
            None => false,
        })
    }

    /// Whether the lattice of the reduced form serves as the integral representation. Over a larger
    /// division algebra than the rationals, a lattice that need not be closed under it is smaller.
    pub fn has_reduced_lattice(&self, found: &Found) -> Result<bool, Missing> {
        let is_rational = self.division_dimension() == 1;
        match found.module.ok_or(Missing::Module)? {
            ModuleKind::Lattice => Ok(true),
            ModuleKind::Ideal if is_rational && self.reduced_rank().is_ok() => {
                let reduced = found.reduced_denominator.as_ref();
                Ok(reduced.ok_or(Missing::ReducedDenominator)?.is_some())
            }
            _ => Ok(false),
        }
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
            has_strong_pair: false,
            is_solvable: Some(false),
            needs_lattice: false,
            reach: Reach {
                listed_order: 4_000_000,
                subgroup_order: 50_000,
                searched_elements: 200_000,
                induced_points: 400_000,
            },
        }
    }

    fn open(facts: &Facts) -> Vec<Route> {
        let offers = facts.routes().unwrap().into_iter();
        (offers.filter(|x| x.allotment.is_ok()).map(|x| x.route)).collect()
    }

    #[test]
    fn routes_follow_the_order_and_the_kind_of_the_group() {
        assert_eq!(open(&facts(720, 1)), [Linear]);
        assert_eq!(open(&facts(720, 16)), [StrongPair, Listing]);
        assert_eq!(open(&facts(7920, 55)), [StrongPair, Condensation, Listing]);
        let from_subgroups = [Condensation, CondensationFromSubgroup, Induction];
        assert_eq!(open(&facts(244_823_040, 231)), from_subgroups);
        assert_eq!(
            open(&facts(443_520, 385)),
            [&from_subgroups[..], &[Listing]].concat()
        );
        let changes: [fn(&mut Facts); 4] = [
            |facts| facts.is_solvable = Some(true),
            |facts| facts.has_strong_pair = true,
            |facts| facts.moved_points = None,
            |facts| (facts.schur_index, facts.centre_degree) = (2, 6),
        ];
        for change in changes {
            let mut facts = facts(15_600, 24);
            change(&mut facts);
            assert_eq!(open(&facts), [StrongPair, Listing]);
        }
    }

    #[test]
    fn solvability_is_asked_for_only_where_it_matters() {
        for (order, is_asked) in [(720, false), (7920, true), (244_823_040, false)] {
            let mut facts = facts(order, 10);
            facts.is_solvable = None;
            assert_eq!(
                facts.routes().err(),
                is_asked.then_some(Missing::IsSolvable)
            );
        }
    }

    #[test]
    fn a_character_beyond_every_limit_is_refused_with_each() {
        let facts = facts(87_178_291_200, 69498);
        let offers = facts.routes().unwrap();
        let reason = |offer: &Offer| offer.allotment.clone().unwrap_err().to_string();
        let reasons: Vec<String> = offers.iter().map(reason).collect();
        assert_eq!(
            reasons[0],
            "the rank of the lattice is 69498, and the limit is 1500"
        );
        assert!(reasons[2].ends_with("is 1743565, and the limit is 400000"));
        assert!(reasons[3].ends_with("is 87178291200, and the limit is 4000000"));
        assert!(within_integral_degree(&facts.rank()).is_err());
    }

    #[test]
    fn the_form_with_the_smaller_denominator_is_kept() {
        let (facts, mut found) = (facts(1000, 10), Found::default());
        assert_eq!(facts.is_reduced(&found), Err(Missing::Module));
        found.module = Some(ModuleKind::Monomial(2));
        assert_eq!(facts.is_reduced(&found), Ok(false));
        found.module = Some(ModuleKind::Ideal);
        assert_eq!(facts.is_reduced(&found), Err(Missing::ReducedDenominator));
        found.reduced_denominator = Some(Some(5000.into()));
        assert_eq!(facts.is_reduced(&found), Err(Missing::TabulatedDenominator));
        for (tabulated, is_reduced) in [(500_000, true), (499_999, false)] {
            found.tabulated_denominator = Some(tabulated.into());
            assert_eq!(facts.is_reduced(&found), Ok(is_reduced));
        }
    }
}
