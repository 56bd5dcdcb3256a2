//! Short elements of an ideal of an abelian field whose norms are smooth.

use crate::control;
use crate::field::{lattice, power_basis::PowerBasis, Cyc, Field};
use crate::ring::integers::is_prime;
use crate::ring::modular::{primes, Prime};
use crate::ring::{random::Random, BigInt, Zp};
use crate::thresholds::crossed::{SIEVE_ROUNDS, SMOOTH_KEPT};
use itertools::Itertools;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub struct SmoothElement {
    pub element: Cyc,
    /// The primes in its norm, apart from those that are wanted anyway; descending.
    pub primes: Vec<u64>,
}

/// A reduced basis of an ideal of norm `special` in a subfield.
pub struct SievedIdeal {
    field: Field,
    basis: Vec<Cyc>,
    special: u64,
}

impl SievedIdeal {
    /// All integers, or a prime ideal of degree one above `special`.
    pub fn new(field: &Field, special: u64) -> Option<Self> {
        let mut basis = lattice::integral_basis(field);
        if special > 1 {
            let (power_basis, zp) = (PowerBasis::new(field), Zp::new(special));
            let (root, expansions) = (power_basis.roots(zp)?[0], power_basis.expand(&basis));
            for (x, expansion) in basis.iter_mut().zip(expansions) {
                *x = &*x - &Cyc::integer(power_basis.image(&zp, &expansion, &root)?);
            }
            basis.push(Cyc::integer(special));
            basis = lattice::reduce(field, &basis, &Cyc::one());
        }
        Some(SievedIdeal {
            field: field.clone(),
            basis,
            special,
        })
    }

    fn trials(&self, round: usize) -> usize {
        SIEVE_ROUNDS[round].2.min(300 * self.basis.len().pow(2))
    }

    /// The work of a round. A trial finds all conjugates of an element, and divides its norm.
    pub fn work(&self, round: usize) -> usize {
        self.trials(round) * (300 + self.basis.len().pow(2))
    }

    /// The primes up to the bound that can divide a small norm.
    fn factor_base(&self, bound: u64) -> Vec<u64> {
        let field = &self.field;
        let small = |p: u64| p * p <= 4 * bound || (field.modulus as u64).is_multiple_of(p);
        let likely = (2..=bound).filter(|&p| field.is_fixed_by(p as usize) || small(p));
        likely.filter(|&p| is_prime(p)).collect()
    }

    /// The function that reads the norm of a combination, over that of the ideal, off its residue.
    fn norms_modulo(&self, prime: Arc<Prime>) -> impl Fn(&[i64]) -> u64 {
        let (zp, values) = (prime.zp, self.field.residues_of_all(&prime, &self.basis));
        // A working prime under the ideal shows no norm, and so gives no element.
        let scale = zp.inverse(self.special % zp.p).unwrap_or(0);
        move |coefficients| {
            let residues = coefficients.iter().map(|&c| zp.small(c)).collect_vec();
            let conjugates = values.image(&residues).into_iter();
            let norm = conjugates.fold(scale, |x, y| zp.mul(x, y));
            zp.centred(norm).unsigned_abs()
        }
    }

    /// The relations that the search of that round finds, by ascending largest prime.
    pub fn relations(&self, round: usize, wanted: &BTreeSet<u64>) -> Vec<SmoothElement> {
        let (n, base) = (self.basis.len(), self.factor_base(SIEVE_ROUNDS[round].1));
        // A second prime exposes the norms that were too large for the first.
        let norms = primes(self.field.modulus).map(|prime| self.norms_modulo(prime));
        let (norms, mut random) = (norms.take(2).collect_vec(), Random::new(round as u64));
        let mut found: BTreeMap<u64, Vec<(u64, _, _)>> = BTreeMap::new();
        for trial in 0..self.trials(round) {
            control::checkpoint();
            let mut coefficients = vec![0; n];
            for _ in 0..=random.below(2 + trial.max(1).ilog2() as usize / 3 + 32 / (n * n)) {
                let position = random.below(n).min(random.below(2 * n));
                coefficients[position] += 2 * random.below(2) as i64 - 1;
            }
            let norm = norms[0](&coefficients);
            let factors = (1..1 << 52).contains(&norm).then(|| smooth(norm, &base));
            let is_exact = |_: &Vec<u64>| norms[1](&coefficients) == norm;
            let Some(factors) = factors.flatten().filter(is_exact) else {
                continue;
            };
            let primes = Vec::from_iter(factors.into_iter().rev().filter(|p| !wanted.contains(p)));
            let kept = found.entry(*primes.first().unwrap_or(&1)).or_default();
            let alike = kept.iter().filter(|other| other.0 == norm).count();
            if alike < 2 + 4 * usize::from(norm == 1) {
                kept.push((norm, coefficients, primes));
            }
        }
        let least = found.into_iter().flat_map(|(largest, kept)| {
            let count = SMOOTH_KEPT * if largest == 1 { 8 } else { 1 };
            kept.into_iter().sorted().take(count)
        });
        let relations = least.map(|(_, coefficients, primes)| {
            let terms = coefficients.into_iter().map(BigInt::from).zip(&self.basis);
            let element = Cyc::combination(terms);
            SmoothElement { element, primes }
        });
        relations.collect()
    }
}

/// The primes of `n`, if they all lie in the base.
fn smooth(mut n: u64, base: &[u64]) -> Option<Vec<u64>> {
    let mut factors = Vec::new();
    for &p in base {
        if p > n {
            break;
        }
        if n.is_multiple_of(p) {
            factors.push(p);
            while n.is_multiple_of(p) {
                n /= p;
            }
        }
    }
    (n == 1).then_some(factors)
}
