//! The search for a seed in a listed group, from below.
//!
//! A walk adds elements that fix `lambda`, one at a time, and extends `lambda` so that it still
//! occurs in `chi`. No subgroups are ever listed.

use crate::crossed::invariants::Invariants;
use crate::error::{Attempt, GaveUp};
use crate::field::Field;
use crate::group::LinearCharacter;
use crate::group::{Group, Linear, ListedCharacter, ListedGroup};
use crate::idempotent::seed::{cyclotomic_degree, Restriction, Seed};
use crate::idempotent::trivialisation::Trivialisation;
use crate::ring::integers::prime_divisors;
use crate::ring::random::Random;
use crate::thresholds::idempotent::{
    HIGH_RANK_OF_SEED, LOOKAHEAD_WORK, WALKS_BEFORE_EUCLID, WALKS_BEFORE_NORM_EQUATION,
    WALKS_LOOKAHEAD,
};
use num_integer::Integer;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// A linear character of a subgroup of that size.
#[derive(Clone)]
pub struct OnSubgroup {
    pub character: LinearCharacter<usize>,
    pub size: usize,
}

pub type ListedSeed = Seed<OnSubgroup, usize>;

impl Restriction for ListedCharacter {
    type Element = usize;
    type Group = ListedGroup;
    type Linear = Linear;
    type Lambda = OnSubgroup;

    fn group(&self) -> &ListedGroup {
        &self.group
    }

    fn modulus(&self) -> usize {
        self.exponent
    }

    fn extensions(&self, lambda: &Linear, y: usize) -> Vec<usize> {
        lambda.extensions(self, y).iter().map(|x| x.0).collect()
    }

    fn extended(&self, lambda: &Linear, y: usize, at_y: usize) -> Option<Linear> {
        Some(lambda.extended(&self.group, y, at_y))
    }

    fn value(&self, lambda: &Linear, left: &[usize], right: &[usize]) -> Option<usize> {
        let inverses = right.iter().rev().map(|&g| self.group.inverse(g));
        let factors = left.iter().copied().chain(inverses);
        lambda.exponent(factors.reduce(|x, y| self.group.mul(x, y))?)
    }

    fn multiplicity(&self, lambda: &Linear) -> usize {
        lambda.extensions(self, 0).first().map_or(1, |x| x.1)
    }

    fn kept(&self, lambda: &Linear) -> OnSubgroup {
        OnSubgroup {
            character: lambda.character(),
            size: lambda.members.len(),
        }
    }
}

impl ListedSeed {
    /// The trivialisation of its corner, if roots of unity give one.
    pub fn split_by_roots_of_unity(
        &self,
        centre: &Field,
        invariants: &Invariants,
    ) -> Attempt<Trivialisation> {
        if self.multiplicity > 1 {
            return Err(GaveUp::because("the seed occurs more than once"));
        }
        Trivialisation::immediate(&self.algebra.tau.numbers(), centre, invariants)
    }
}

/// Distinct seeds by ascending rank, large subgroups first; or just one that roots of unity split.
pub fn best_seeds(
    chi: &ListedCharacter,
    centre: &Field,
    invariants: &Invariants,
) -> Vec<ListedSeed> {
    let rank = |seed: &ListedSeed| seed.rank(centre);
    let shape = |seed: &ListedSeed| {
        let tau = (
            seed.algebra.tau.group.clone(),
            seed.algebra.tau.values.clone(),
        );
        (rank(seed), Reverse(seed.lambda.size), seed.order, tau)
    };
    let (mut seeds, mut split): (Vec<ListedSeed>, Option<ListedSeed>) = (Vec::new(), None);
    for (count, seed) in Walks::new(chi, centre)
        .take(WALKS_BEFORE_EUCLID)
        .enumerate()
    {
        let has_served = || split.is_some() || seeds.iter().any(|old| old.defect(centre) == 1);
        if count >= WALKS_BEFORE_NORM_EQUATION && has_served() {
            break;
        }
        if split.as_ref().is_some_and(|old| rank(old) <= rank(&seed)) {
            continue;
        }
        let Err(position) = seeds.binary_search_by_key(&shape(&seed), shape) else {
            continue;
        };
        let is_monomial = seed.lambda.size * chi.degree == chi.group.size();
        if seed.split_by_roots_of_unity(centre, invariants).is_err() {
            seeds.insert(position, seed);
        } else if rank(&seed) < HIGH_RANK_OF_SEED || is_monomial {
            return vec![seed];
        } else {
            split = Some(seed);
        }
    }
    split.map_or(seeds, |seed| vec![seed])
}

/// An endless sequence of seeds. The first prefers small classes, which leads through
/// normal subgroups to a Shoda pair; later ones vary that and keep the normaliser large,
/// or greedily lower the rank.
pub struct Walks<'a> {
    chi: &'a ListedCharacter,
    centre: &'a Field,
    /// Where each walk starts.
    start: Linear,
    /// The size of each class modulo the kernel.
    spreads: Vec<usize>,
    degrees: BTreeMap<usize, usize>,
    random: Random,
    count: usize,
}

impl<'a> Walks<'a> {
    pub fn new(chi: &'a ListedCharacter, centre: &'a Field) -> Self {
        let kernel = Linear::on_kernel(chi);
        let mut spreads = vec![0; chi.conjugacy.sizes.len()];
        for (class, &g) in chi.conjugacy.representatives.iter().enumerate() {
            if spreads[class] == 0 {
                let met: BTreeSet<usize> = kernel
                    .members
                    .iter()
                    .map(|&h| chi.conjugacy.of(chi.group.mul(h, g)))
                    .collect();
                let spread = met.iter().map(|&c| chi.conjugacy.sizes[c]).sum();
                met.into_iter().for_each(|c| spreads[c] = spread);
            }
        }
        Walks {
            chi,
            centre,
            start: kernel,
            spreads,
            degrees: BTreeMap::new(),
            random: Random::new(0),
            count: 0,
        }
    }

    /// Starts from the derived subgroup, if `chi` has a linear constituent. No walk from
    /// below reaches a subgroup that is not solvable.
    pub fn from_the_top(mut self) -> Option<Self> {
        let (chi, group) = (self.chi, &self.chi.group);
        let pairs = group
            .generators
            .iter()
            .flat_map(|&a| group.generators.iter().map(move |&b| (a, b)));
        let classes: BTreeSet<u32> = pairs
            .map(|(a, b)| chi.conjugacy.numbers[group.mul(group.conjugate(a, b), group.inverse(b))])
            .collect();
        let commutators =
            (0..group.size()).filter(|&g| classes.contains(&chi.conjugacy.numbers[g]));
        let derived = Linear::generated(group, chi.exponent, commutators.map(|g| (g, 0)))?;
        derived.extensions(chi, 0).first()?;
        self.start = derived;
        Some(self)
    }

    /// The next generator with its exponent; `None` at the end of a walk.
    fn step(&mut self, lambda: &Linear) -> Option<(usize, usize)> {
        crate::control::checkpoint();
        let (chi, group) = (self.chi, &self.chi.group);
        let mut inertia: Vec<usize> = lambda
            .normaliser_candidates(group)
            .into_iter()
            .filter(|&g| !lambda.contains(g) && lambda.is_twisted_by(group, g, 1))
            .collect();
        let spread = |g: &usize| self.spreads[chi.conjugacy.of(*g)];
        let least = inertia.iter().map(spread).min()?;
        let samples = match self.count % 4 {
            _ if self.count == 0 => 1,
            1 => 1,
            style => 1 + style,
        };
        if self.count == 0 || (self.count % 4 == 1 && self.random.below(4) > 0) {
            inertia.retain(|g| spread(g) == least);
        }
        let mut options = Vec::new();
        for _ in 0..samples {
            let g = inertia[if self.count == 0 {
                0
            } else {
                self.random.below(inertia.len())
            }];
            let k = lambda.relative_order(group, g);
            let primes = prime_divisors(k);
            let g = group.power(&g, k / primes[self.random.below(primes.len())]);
            for (exponent, multiplicity) in lambda.extensions(chi, g) {
                let order = lambda
                    .order()
                    .lcm(&(lambda.modulus / exponent.gcd(&lambda.modulus)));
                let degree = *self
                    .degrees
                    .entry(order)
                    .or_insert_with(|| cyclotomic_degree(self.centre, order));
                let noise = if self.count == 0 {
                    0
                } else {
                    self.random.below(8)
                };
                options.push((multiplicity * degree * (8 + noise), (g, exponent)));
            }
        }
        options.sort_by_key(|option| option.0);
        options.truncate(if self.count % 2 == 1 {
            WALKS_LOOKAHEAD.min(1 + LOOKAHEAD_WORK / group.size())
        } else {
            1
        });
        let normaliser = |&(g, exponent): &(usize, usize)| {
            let next = lambda.extended(group, g, exponent);
            Reverse(
                next.twists(group, next.normaliser_candidates(group).into_iter())
                    .len(),
            )
        };
        let mut options: Vec<_> = options.into_iter().map(|option| option.1).collect();
        options.sort_by_cached_key(normaliser);
        options.first().copied()
    }
}

impl Iterator for Walks<'_> {
    type Item = ListedSeed;

    fn next(&mut self) -> Option<ListedSeed> {
        let (group, mut lambda) = (&self.chi.group, self.start.clone());
        while let Some((g, exponent)) = self.step(&lambda) {
            lambda = lambda.extended(group, g, exponent);
        }
        self.count += 1;
        let order = lambda.order();
        let mut twists = BTreeMap::from([(1 % order, 0)]);
        if cyclotomic_degree(self.centre, order) > 1 {
            for (g, u) in lambda.twists(group, lambda.normaliser_candidates(group).into_iter()) {
                twists.entry(u).or_insert(g);
            }
        }
        let seed = Seed::new(self.chi, self.centre, (&lambda, order), &twists);
        Some(seed.expect("at the end of a walk only H fixes lambda"))
    }
}
