//! Short elements of an ideal of an abelian field whose norms are smooth.

use crate::control;
use crate::field::{lattice, power_basis::PowerBasis, Cyc, Field};
use crate::matrix::Matrix;
use crate::ring::integers::{is_prime, mul_mod};
use crate::ring::modular::{primes, Zp};
use crate::ring::random::Random;
use crate::ring::{Big, BigInt};
use crate::thresholds::crossed::SMOOTH_KEPT;
use std::collections::{BTreeMap, BTreeSet};

/// Per round: the largest degree of a field, the smoothness bound, and the trials in each lattice.
pub const ROUNDS: [(usize, u64, usize); 6] = [
    (8, 100, 300),
    (16, 600, 3_000),
    (32, 3_000, 20_000),
    (32, 12_000, 100_000),
    (64, 40_000, 300_000),
    (64, 120_000, 1_500_000),
];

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
            let power_basis = PowerBasis::new(field);
            let (q, root) = (
                BigInt::from(special),
                power_basis.roots(special, 1)?.swap_remove(0),
            );
            let image =
                |a: &[BigInt]| u64::try_from(crate::poly::padic::evaluate(a, &root, &q)).ok();
            let slope =
                u64::try_from(BigInt::from(image(&power_basis.derivative)?).inverse_modulo(&q)?)
                    .ok()?;
            let images = power_basis
                .expand(&basis)
                .iter()
                .map(|a| image(a))
                .collect::<Option<Vec<u64>>>()?;
            basis = basis
                .iter()
                .zip(images)
                .map(|(x, a)| x - &Cyc::integer(mul_mod(a, slope, special)))
                .collect();
            basis.push(Cyc::integer(special));
            basis = lattice::reduce(field, &basis, &Cyc::integer(1));
        }
        Some(SievedIdeal {
            field: field.clone(),
            basis,
            special,
        })
    }

    /// The primes up to the bound that can divide a small norm.
    fn factor_base(&self, bound: u64) -> Vec<u64> {
        let field = &self.field;
        let small = |p: u64| p * p <= 4 * bound || (field.modulus as u64).is_multiple_of(p);
        (2..=bound)
            .filter(|&p| (field.is_fixed_by(p as usize) || small(p)) && is_prime(p))
            .collect()
    }

    /// The relations that the search of that round finds, by ascending largest prime.
    pub fn relations(&self, round: usize, wanted: &BTreeSet<u64>) -> Vec<SmoothElement> {
        let (_, bound, trials) = ROUNDS[round];
        let (n, base) = (self.basis.len(), self.factor_base(bound));
        // A norm is read off its residue; a second prime exposes those that were too large.
        let models: Vec<(Matrix<Zp>, u64)> = (primes(self.field.modulus).take(2))
            .map(|prime| {
                let values = self.basis.iter().map(|x| self.field.residues(&prime, x));
                // A working prime under the ideal shows no norm, and so gives no element.
                let scale = prime.zp.inverse(self.special % prime.zp.p).unwrap_or(0);
                (
                    Matrix::from_vectors(&prime.zp, self.field.degree(), values),
                    scale,
                )
            })
            .collect();
        let norm = |(values, scale): &(Matrix<Zp>, u64), coefficients: &[i64]| {
            let zp = *values.ring();
            let residues: Vec<u64> = coefficients.iter().map(|&c| zp.small(c)).collect();
            let conjugates = values.image(&residues);
            zp.centred(conjugates.iter().fold(*scale, |x, &y| zp.mul(x, y)))
                .unsigned_abs()
        };
        let mut random = Random::new(round as u64);
        let mut found: BTreeMap<u64, Vec<(u64, Vec<i64>)>> = BTreeMap::new();
        for trial in 0..trials.min(300 * n * n) {
            control::checkpoint();
            let mut coefficients = vec![0; n];
            for _ in 0..=random.below(2 + trial.max(1).ilog2() as usize / 3 + 32 / (n * n)) {
                let position = random.below(n).min(random.below(2 * n));
                coefficients[position] += 2 * random.below(2) as i64 - 1;
            }
            let size = norm(&models[0], &coefficients);
            if size == 0 || size >> 52 > 0 {
                continue;
            }
            let Some(factors) =
                smooth(size, &base).filter(|_| norm(&models[1], &coefficients) == size)
            else {
                continue;
            };
            let kept = found
                .entry(
                    factors
                        .into_iter()
                        .rfind(|p| !wanted.contains(p))
                        .unwrap_or(1),
                )
                .or_default();
            if kept.iter().filter(|other| other.0 == size).count() < 2 + 4 * usize::from(size == 1)
            {
                kept.push((size, coefficients));
            }
        }
        let mut relations = Vec::new();
        for (largest, mut kept) in found {
            kept.sort();
            kept.truncate(if largest == 1 {
                8 * SMOOTH_KEPT
            } else {
                SMOOTH_KEPT
            });
            relations.extend(kept.into_iter().map(|(size, coefficients)| {
                SmoothElement {
                    element: Cyc::combination(
                        coefficients.into_iter().map(BigInt::from).zip(&self.basis),
                    ),
                    primes: smooth(size, &base)
                        .into_iter()
                        .flatten()
                        .rev()
                        .filter(|p| !wanted.contains(p))
                        .collect(),
                }
            }));
        }
        relations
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
