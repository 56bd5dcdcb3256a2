//! Seeds: linear characters `lambda` of subgroups, with the cyclotomic algebra of their normaliser.
//!
//! They are found from below. A walk adds elements that fix `lambda`, one at a time, and
//! extends `lambda` so that it still occurs in `chi`. No subgroups are ever listed.

use crate::crossed::FactorSet;
use crate::field::Field;
use crate::group::Group;
use crate::group::{Linear, ListedCharacter};
use crate::ring::integers::{prime_divisors, totient};
use crate::ring::random::Random;
use num_integer::Integer;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone)]
pub struct Seed {
    /// Generators of `H`, with the exponents of `lambda` over its order.
    pub images: Vec<(usize, usize)>,
    pub order: usize,
    pub size: usize,
    /// How often `lambda` occurs in `chi`.
    pub multiplicity: usize,
    /// `[F(lambda) : F]`.
    pub degree: usize,
    /// For each `u` in the group of `tau`, an element `t` with `lambda(t h / t) = lambda(h)^u`.
    pub normaliser: Vec<usize>,
    pub tau: FactorSet<usize>,
}

impl Seed {
    /// The elements must form a group, in which only those of `H` fix `lambda`.
    pub fn new(
        chi: &ListedCharacter,
        centre: &Field,
        lambda: &Linear,
        multiplicity: usize,
        elements: impl Iterator<Item = usize>,
    ) -> Self {
        let (group, order) = (&chi.group, lambda.order());
        let field = centre.with_roots(order);
        let twists: BTreeMap<usize, usize> = lambda
            .twists(group, elements)
            .into_iter()
            .rev()
            .map(|(g, u)| (u, g))
            .collect();
        let lift = |u: usize| {
            Some((
                u,
                if u == 1 {
                    0
                } else {
                    *twists.get(&(u % order))?
                },
            ))
        };
        let (galois, normaliser): (Vec<usize>, Vec<usize>) = field
            .group_over(centre)
            .into_iter()
            .filter_map(lift)
            .unzip();
        let tau = FactorSet::new(&field, &galois, |i, j| {
            let product = lift(field.compose(galois[i], galois[j]))
                .expect("the twists form a group")
                .1;
            let h = group.mul(
                group.mul(normaliser[i], normaliser[j]),
                group.inverse(product),
            );
            lambda.exponent(h).expect("only H fixes lambda") * field.modulus / lambda.modulus
        });
        let degree = field.degree() / centre.degree();
        Seed {
            images: lambda.images(),
            order,
            size: lambda.members.len(),
            multiplicity,
            degree,
            normaliser,
            tau,
        }
    }

    /// The rank of the idempotent that `lambda` gives in the component.
    pub fn rank(&self) -> usize {
        self.multiplicity * self.degree
    }

    /// The rank over the degree of the cyclotomic algebra. At primes that do not divide
    /// it, that algebra has the invariants of the component.
    pub fn defect(&self) -> usize {
        self.rank() / self.normaliser.len()
    }
}

/// `[F(zeta_order) : F]`.
pub fn cyclotomic_degree(centre: &Field, order: usize) -> usize {
    let common = order.gcd(&centre.modulus);
    totient(order) / totient(common)
        * centre
            .fixers
            .iter()
            .map(|u| u % common)
            .collect::<BTreeSet<_>>()
            .len()
}

/// Extensions among which a walk looks for the one with the largest normaliser.
const LOOKAHEAD: usize = 32;

/// Elements that may be scanned for that in one step.
const LOOKAHEAD_WORK: usize = 500_000;

/// An endless sequence of seeds. The first prefers small classes, which leads through
/// normal subgroups to a Shoda pair; later ones vary that and keep the normaliser large,
/// or greedily lower the rank.
pub struct Walks<'a> {
    chi: &'a ListedCharacter,
    centre: &'a Field,
    /// Where each walk starts, and its multiplicity there.
    start: (Linear, usize),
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
            start: (kernel, chi.degree),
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
        let multiplicity = derived.extensions(chi, 0).first()?.1;
        self.start = (derived, multiplicity);
        Some(self)
    }

    /// The next generator, its exponent and the new multiplicity; `None` at the end of a walk.
    fn step(&mut self, lambda: &Linear) -> Option<(usize, usize, usize)> {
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
                options.push((
                    multiplicity * degree * (8 + noise),
                    (g, exponent, multiplicity),
                ));
            }
        }
        options.sort_by_key(|option| option.0);
        options.truncate(if self.count % 2 == 1 {
            LOOKAHEAD.min(1 + LOOKAHEAD_WORK / group.size())
        } else {
            1
        });
        let normaliser = |&(g, exponent, _): &(usize, usize, usize)| {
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
    type Item = Seed;

    fn next(&mut self) -> Option<Seed> {
        let (mut lambda, mut multiplicity) = self.start.clone();
        while let Some((g, exponent, r)) = self.step(&lambda) {
            (lambda, multiplicity) = (lambda.extended(&self.chi.group, g, exponent), r);
        }
        self.count += 1;
        let candidates = if cyclotomic_degree(self.centre, lambda.order()) == 1 {
            Vec::new()
        } else {
            lambda.normaliser_candidates(&self.chi.group)
        };
        Some(Seed::new(
            self.chi,
            self.centre,
            &lambda,
            multiplicity,
            candidates.into_iter(),
        ))
    }
}
