//! Large subgroups of a permutation group, and their linear characters, by chance.
//!
//! A climb starts from a small subgroup or a stabiliser of points, and adds random elements of
//! small order for as long as the result stays proper. The larger a maximal subgroup, the more
//! climbs end in it. Nothing here is proved: it only guides the search for a seed.

use super::chain::Chain;
use super::commuting::commuting_elements;
use super::operations::Group;
use super::permutation::{Permutation, PermutationGroup};
use super::random::RandomElements;
use crate::ring::integers::{part, prime_divisors};
use crate::ring::random::Random;
use num_integer::Integer;
use std::collections::BTreeSet;

/// Members in a row after which a chain is taken for complete.
const PATIENCE: usize = 8;

/// The most linear characters of one subgroup that are looked at.
const MAX_CHARACTERS: usize = 256;

impl PermutationGroup {
    /// A chain whose base begins with these points.
    pub fn chain(&self, points: &[u32], random: &mut Random) -> Chain {
        let mut chain = Chain::with_base(points, self.degree());
        chain.extend(&self.generators, self.order * (1.0 - 1e-9), 100, random);
        chain
    }

    /// The sorted lengths of the orbits.
    pub fn orbit_lengths(&self) -> Vec<usize> {
        let (mut seen, mut lengths) = (vec![false; self.degree()], Vec::new());
        for start in 0..self.degree() as u32 {
            let (mut open, mut length) = (vec![start], 0);
            while let Some(point) = open.pop() {
                if !std::mem::replace(&mut seen[point as usize], true) {
                    length += 1;
                    open.extend(self.generators.iter().map(|g| g.image(point)));
                }
            }
            lengths.extend((length > 0).then_some(length));
        }
        lengths.sort_unstable();
        lengths
    }

    /// Generators of the stabiliser of a few random points.
    fn random_stabiliser(&self, random: &mut Random) -> Vec<Permutation> {
        let count = 1 + random.below(4);
        let points: Vec<u32> = (0..count)
            .map(|_| random.below(self.degree()) as u32)
            .collect();
        self.chain(&points, random).stabiliser(count)
    }

    /// The proper subgroups on one climb, ascending, and the number of elements that were tried.
    /// It ends after that many `failures` in a row.
    pub fn climb(&self, failures: usize, random: &mut Random) -> (Vec<PermutationGroup>, usize) {
        let mut elements = RandomElements::new(self, random);
        let mut start = match random.below(3) {
            0 => self.random_stabiliser(random),
            _ => Vec::new(),
        };
        let (mut chain, mut generators) = (Chain::default(), Vec::new());
        let (mut found, mut failed, mut tried) = (Vec::new(), 0, 0);
        while failed < failures {
            let g = start.pop();
            let g = g.unwrap_or_else(|| self.small_power(elements.draw(random), random));
            failed += 1;
            let mut larger = chain.clone();
            if larger.insert(&g).is_some() {
                continue;
            }
            tried += 1;
            generators.push(g);
            larger.extend(&generators, self.order * 0.51, PATIENCE, random);
            if larger.order() > self.order * 0.51 {
                generators.pop();
                continue;
            }
            (chain, failed) = (larger, 0);
            found.push(PermutationGroup {
                generators: generators.clone(),
                order: chain.order(),
            });
            if 4.0 * chain.order() > self.order {
                break;
            }
        }
        (found, tried)
    }

    /// Commuting elements of at most that order, with their orders: those that generate the largest
    /// group in a few trials.
    pub fn commuting_elements(
        &self,
        max_order: usize,
        random: &mut Random,
    ) -> Vec<(Permutation, usize)> {
        let trial = |_| {
            let mut chain = Chain::default();
            let is_new = |g: &Permutation, _| chain.insert(g).is_none();
            let found = commuting_elements(self, max_order, is_new, random);
            (chain.order(), found)
        };
        let best = (0..PATIENCE).map(trial).max_by(|a, b| a.0.total_cmp(&b.0));
        best.map_or(Vec::new(), |(_, found)| found)
    }

    pub fn commuting_involutions(&self, random: &mut Random) -> Vec<Permutation> {
        let found = self.commuting_elements(2, random);
        found.into_iter().map(|(t, _)| t).collect()
    }

    /// A power of `g` of prime power order: mostly of prime order, and mostly for the least prime.
    fn small_power(&self, g: &Permutation, random: &mut Random) -> Permutation {
        let order = self.order_of(g).unwrap_or(1);
        let primes = prime_divisors(order);
        if primes.is_empty() {
            return g.clone();
        }
        let p = primes[random.below(primes.len()).min(random.below(primes.len()))];
        let kept = if random.below(4) == 0 {
            part(order, p)
        } else {
            p
        };
        self.power(g, order / kept)
    }

    /// The linear characters whose order divides the modulus.
    pub fn linear_characters(&self, modulus: u32, random: &mut Random) -> Abelianised {
        let count = self.generators.len();
        let unit = |k: usize| (0..count).map(|j| u32::from(j == k) % modulus).collect();
        let mark = |(k, g): (usize, &Permutation)| g.with_exponents(unit(k), modulus);
        let generators: Vec<_> = self.generators.iter().enumerate().map(mark).collect();
        let mut chain = Chain::default();
        let mut solutions: Vec<Vec<u32>> = (0..count).map(unit).collect();
        for relation in chain.extend(&generators, f64::MAX, count + 24, random) {
            impose(&mut solutions, &relation, modulus);
        }
        solutions.retain(|solution| solution.iter().any(|&x| x != 0));
        Abelianised {
            characters: span(&solutions, count, modulus),
            basis: solutions,
            generators,
            chain,
        }
    }
}

/// A group whose elements carry the number of times that each generator occurs in them.
pub struct Abelianised {
    pub generators: Vec<Permutation>,
    pub chain: Chain,
    /// The exponents on the generators of linear characters that generate all.
    pub basis: Vec<Vec<u32>>,
    /// One linear character for each kernel.
    pub characters: Vec<LinearCharacter>,
}

pub struct LinearCharacter {
    /// The exponents on the generators.
    pub exponents: Vec<u32>,
    /// The coefficients on the basis.
    pub coefficients: Vec<u32>,
    pub order: usize,
}

pub fn dot(a: &[u32], b: &[u32], modulus: u32) -> u32 {
    let terms = a.iter().zip(b).map(|(&x, &y)| u64::from(x) * u64::from(y));
    (terms.sum::<u64>() % u64::from(modulus)) as u32
}

/// `a + factor * b`.
fn combination(a: &[u32], factor: u32, b: &[u32], modulus: u32) -> Vec<u32> {
    let entry = |(&x, &y): (&u32, &u32)| dot(&[x, y], &[1, factor], modulus);
    a.iter().zip(b).map(entry).collect()
}

/// Turns generators of a group of vectors into those of its part that vanishes on the relation.
fn impose(solutions: &mut [Vec<u32>], relation: &[u32], modulus: u32) {
    let value = |x: &[u32]| dot(x, relation, modulus);
    for k in 1..solutions.len() {
        while value(&solutions[k]) != 0 {
            let quotient = value(&solutions[0]) / value(&solutions[k]);
            solutions[0] = combination(&solutions[0], modulus - quotient, &solutions[k], modulus);
            solutions.swap(0, k);
        }
    }
    let order = modulus / modulus.gcd(&value(&solutions[0]));
    solutions[0] = combination(&solutions[0], order - 1, &solutions[0], modulus);
}

/// The combinations of the basis, or the first of them, up to Galois conjugacy.
fn span(basis: &[Vec<u32>], length: usize, modulus: u32) -> Vec<LinearCharacter> {
    let mut all = vec![LinearCharacter {
        exponents: vec![0; length],
        coefficients: vec![0; basis.len()],
        order: 1,
    }];
    let mut seen = BTreeSet::from([vec![0; length]]);
    for (k, vector) in basis.iter().enumerate() {
        let mut next = 0;
        while next < all.len() && all.len() < MAX_CHARACTERS {
            let exponents = combination(&all[next].exponents, 1, vector, modulus);
            if seen.insert(exponents.clone()) {
                let mut coefficients = all[next].coefficients.clone();
                coefficients[k] += 1;
                let common = exponents.iter().fold(modulus, |g, x| g.gcd(x));
                all.push(LinearCharacter {
                    exponents,
                    coefficients,
                    order: (modulus / common) as usize,
                });
            }
            next += 1;
        }
    }
    all.retain(|lambda| {
        let is_new = seen.contains(&lambda.exponents);
        let order = lambda.order as u32;
        for u in (1..order).filter(|u| is_new && u.gcd(&order) == 1) {
            seen.remove(&combination(
                &lambda.exponents,
                u - 1,
                &lambda.exponents,
                modulus,
            ));
        }
        is_new
    });
    all
}
