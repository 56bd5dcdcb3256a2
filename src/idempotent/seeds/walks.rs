//! The search for a seed in a listed group, from below.
//!
//! A walk adds elements that fix `lambda`, one at a time, and extends `lambda` so that it still
//! occurs in `chi`. No subgroups are ever listed.

use crate::crossed::invariants::Invariants;
use crate::error::{Attempt, GaveUp};
use crate::field::Field;
use crate::group::{Group, Linear, LinearCharacter, ListedCharacter, ListedGroup};
use crate::idempotent::seed::{cyclotomic_degree, Restriction, Seed};
use crate::idempotent::trivialisation::Trivialisation;
use crate::ring::integers::prime_divisors;
use crate::ring::random::Random;
use crate::thresholds::idempotent::{
    HIGH_RANK_OF_SEED, LOOKAHEAD_WORK, WALKS_BEFORE_EUCLID, WALKS_BEFORE_NORM_EQUATION,
    WALKS_LOOKAHEAD,
};
use itertools::Itertools;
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
    let (mut seeds, mut split) = (BTreeMap::<_, ListedSeed>::new(), None::<ListedSeed>);
    for (count, seed) in (0..WALKS_BEFORE_EUCLID).zip(Walks::new(chi, centre)) {
        let has_served = || split.is_some() || seeds.values().any(|old| old.defect(centre) == 1);
        if count >= WALKS_BEFORE_NORM_EQUATION && has_served() {
            break;
        }
        let (rank, size, tau) = (
            seed.rank(centre),
            seed.lambda.size,
            seed.algebra.tau.clone(),
        );
        let shape = (rank, Reverse(size), seed.order, tau.group, tau.values);
        if seeds.contains_key(&shape) || split.as_ref().is_some_and(|x| x.rank(centre) <= rank) {
            continue;
        } else if seed.split_by_roots_of_unity(centre, invariants).is_err() {
            seeds.insert(shape, seed);
        } else if rank < HIGH_RANK_OF_SEED || size * chi.degree == chi.group.size() {
            return vec![seed];
        } else {
            split = Some(seed);
        }
    }
    split.map_or_else(|| seeds.into_values().collect(), |seed| vec![seed])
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
                let coset = kernel.members.iter().map(|&h| chi.group.mul(h, g));
                let met = BTreeSet::from_iter(coset.map(|x| chi.conjugacy.of(x)));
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
        let (chi, derived) = (self.chi, self.chi.group.derived_subgroup());
        let trivial = derived.generators.iter().map(|&g| (g, 0));
        self.start = Linear::generated(&chi.group, chi.exponent, trivial)?;
        (!self.start.extensions(chi, 0).is_empty()).then_some(self)
    }

    /// The first walk takes the first of all options, and the later ones a random one.
    fn choice(&mut self, options: usize) -> usize {
        match self.count {
            0 => 0,
            _ => self.random.below(options),
        }
    }

    /// The extensions by one of these elements, of prime order over the subgroup: each with its
    /// generator and exponent, after its rank. Some noise on the ranks makes the walks differ.
    fn extensions(&mut self, lambda: &Linear, inertia: &[usize]) -> Vec<(usize, usize, usize)> {
        let (group, g) = (&self.chi.group, inertia[self.choice(inertia.len())]);
        let k = lambda.relative_order(group, g);
        let primes = prime_divisors(k);
        let g = group.power(&g, k / primes[self.random.below(primes.len())]);
        let extensions = lambda.extensions(self.chi, g);
        let ranked = |(exponent, multiplicity): (usize, usize)| {
            let order = (lambda.modulus / exponent.gcd(&lambda.modulus)).lcm(&lambda.order());
            let degree = self.degrees.entry(order);
            let rank =
                multiplicity * *degree.or_insert_with(|| cyclotomic_degree(self.centre, order));
            (rank * (8 + self.choice(8)), g, exponent)
        };
        extensions.into_iter().map(ranked).collect()
    }

    /// The next generator with its exponent; `None` at the end of a walk.
    fn step(&mut self, lambda: &Linear) -> Option<(usize, usize)> {
        crate::control::checkpoint();
        let (chi, group, style) = (self.chi, &self.chi.group, self.count % 4);
        let mut inertia = lambda.normaliser_candidates(group);
        inertia.retain(|&g| !lambda.contains(g) && lambda.is_twisted_by(group, g, 1));
        let spread = |g: &usize| self.spreads[chi.conjugacy.of(*g)];
        let least = inertia.iter().map(spread).min()?;
        if self.count == 0 || (style == 1 && self.random.below(4) > 0) {
            inertia.retain(|g| spread(g) == least);
        }
        let samples = if style < 2 { 1 } else { 1 + style };
        let options = (0..samples).flat_map(|_| self.extensions(lambda, &inertia));
        let lookahead = WALKS_LOOKAHEAD.min(1 + LOOKAHEAD_WORK / group.size());
        let options = options.sorted_by_key(|option| option.0);
        let options = options.take(if style % 2 == 1 { lookahead } else { 1 });
        let normaliser = |&(_, g, exponent): &(usize, usize, usize)| {
            let next = lambda.extended(group, g, exponent);
            let candidates = next.normaliser_candidates(group).into_iter();
            Reverse(next.twists(group, candidates).len())
        };
        let (_, g, exponent) = options.sorted_by_cached_key(normaliser).next()?;
        Some((g, exponent))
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
        let seed = Seed::new(self.chi, self.centre, &lambda, order, &twists);
        Some(seed.expect("at the end of a walk only H fixes lambda"))
    }
}
