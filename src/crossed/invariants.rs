//! Hasse invariants of cyclotomic algebras, by explicit formulas: no norm equation is solved.
//!
//! By the theorem of Benard and Schacher, the invariant at one prime above `p` gives those
//! at all others. That prime is the one where `zeta_n` reduces to `g^((p - 1) / n)`, for the
//! least primitive root `g`. So the automorphism `u` multiplies all invariants by `u`.

use super::FactorSet;
use crate::field::Field;
use crate::ring::integers::{divisors, inverse_mod, part, pow_mod, prime_divisors, root_of_unity};
use crate::{ensure, error::Result};
use itertools::iterate;
use num_rational::Rational64;
use num_traits::Zero;
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Invariants {
    /// The invariants in `(0, 1)`, by rational prime.
    pub finite: BTreeMap<usize, Rational64>,
    /// Whether the real places ramify.
    pub real: bool,
}

impl Invariants {
    /// The Schur index.
    pub fn index(&self) -> usize {
        let indices = self.finite.values().map(|x| *x.denom() as usize);
        indices.fold(1 + usize::from(self.real), num_integer::lcm)
    }

    /// Whether a cyclic presentation needs an abelian maximal subfield to be supplied. Rational
    /// quaternions do not, since every quadratic field is abelian.
    pub fn needs_subfield(&self, centre: &Field) -> bool {
        self.index() > 1 && self.index() * centre.degree() > 2
    }

    /// Whether the extension `field` of the centre splits the algebra.
    pub fn is_split_by(&self, centre: &Field, field: &Field) -> bool {
        let splits = |(&p, x): (&usize, &Rational64)| {
            (field.local_degree(p) / centre.local_degree(p)).is_multiple_of(*x.denom() as usize)
        };
        !(self.real && field.is_real()) && self.finite.iter().all(splits)
    }

    /// Adds the `l`-parts of the invariants of an algebra over `centre` that becomes
    /// similar to `tau` over the centre of `tau`, an extension of degree prime to `l`.
    pub fn add_part(&mut self, centre: &Field, tau: &FactorSet<usize>, l: usize) {
        if tau.values.iter().all(|&j| j == 0) {
            return;
        }
        let (n, above) = (tau.field.modulus, tau.centre());
        for p in prime_divisors(n) {
            let (numerator, order) = match p {
                2 if l == 2 => (dyadic(tau), 2),
                _ if p % l == 1 => (tame(tau, p, l), part(n, l)),
                _ => continue,
            };
            if numerator != 0 {
                let degree = above.local_degree(p) / centre.local_degree(p);
                let numerator = numerator * inverse_mod(degree, order) % order;
                let x = Rational64::new(numerator as i64, order as i64);
                let sum = self.finite.entry(p).or_default();
                *sum = (*sum + x).fract();
            }
        }
        self.real |= l == 2 && above.is_real() && *tau.at(n - 1, n - 1) != 0;
    }

    /// The invariants at all places must sum to zero.
    pub fn check_reciprocity(&self, centre: &Field) -> Result<()> {
        let mut sum = Rational64::new(if self.real { centre.degree() as i64 } else { 0 }, 2);
        for (&p, x) in &self.finite {
            let places = centre.decomposition_field(p).automorphisms;
            sum += x * places.iter().map(|&u| u as i64 % x.denom()).sum::<i64>();
        }
        let uniform = centre.roots_of_unity().is_multiple_of(self.index());
        ensure!(
            uniform && sum.fract().is_zero(),
            "internal error: the local invariants violate reciprocity"
        );
        Ok(())
    }
}

/// The least `f`, and a unit that fixes the centre and is `p^f` away from `p`.
fn frobenius(centre: &Field, p: usize) -> (usize, usize) {
    let rest = centre.modulus / part(centre.modulus, p);
    let mut lifts = vec![0; rest];
    centre.fixers.iter().for_each(|&u| lifts[u % rest] = u);
    let powers = iterate(p % rest, |q| q * p % rest).map(|q| lifts[q]);
    let first = (1..).zip(powers).find(|&(_, u)| u != 0);
    first.expect("the identity is a power")
}

/// The `l`-part at an odd prime, over the `l`-part of the modulus. Let `w` generate the tame
/// inertia group, of order `e`, and let the Frobenius `f` be the `q`-th power. If `z_w^e = a`
/// and `z_f z_w = c z_w z_f`, the invariant is the exponent of `c / a^((q - 1) / e)`.
fn tame(tau: &FactorSet<usize>, p: usize, l: usize) -> usize {
    let (centre, n) = (tau.centre(), tau.field.modulus);
    let (order, local) = (part(n, l), part(n, p) as u64);
    let teichmueller = pow_mod(root_of_unity(p - 1, p as u64), local, local);
    let root = |e: usize| pow_mod(teichmueller, ((p - 1) / e) as u64, local) as usize;
    let inertia = |e: usize| centre.unit_at(p, root(e), 1);
    let mut orders = divisors(p - 1).into_iter();
    let e = orders
        .rfind(|&e| centre.is_fixed_by(inertia(e)))
        .unwrap_or(1);
    let (w, (degree, f)) = (inertia(e), frobenius(&centre, p));
    let exponent =
        |u: usize, v: usize| tau.at(u, v) * inverse_mod(n / order % order, order) % order;
    let powers = iterate(1, |u| u * w % n).take(e);
    let a = powers.map(|u| exponent(u, w)).sum::<usize>() % order;
    let c = exponent(f, w) + order - exponent(w, f);
    let ratio =
        (pow_mod(p as u64, degree as u64, (order * e) as u64) as usize + order * e - 1) / e % order;
    (c + order - a * ratio % order) % order
}

/// Twice the invariant at 2. The local Galois group of all roots of unity is generated by
/// an inversion `i`, an inertial `t` and a Frobenius `f`; without `i` the algebra splits.
/// Rescale `z_t` and `z_f` to commute with `z_i`. Then `z_i^2 = -1` contributes Hamilton's
/// quaternions, and `[z_f, z_t] = -1` the local quaternion division algebra.
fn dyadic(tau: &FactorSet<usize>) -> usize {
    let n = tau.field.modulus;
    let centre = tau.centre().lifted(4 * n);
    let (order, level) = (2 * part(n, 2), part(centre.modulus, 2));
    let i = centre.unit_at(2, level - 1, 1);
    if !centre.is_fixed_by(i) {
        return 0;
    }
    let mut squares = iterate(5, |x| x * x % level).map(|x| centre.unit_at(2, x, 1));
    let t = squares.find(|&u| centre.is_fixed_by(u));
    let t = t.expect("1 is a square");
    let f = frobenius(&centre, 2).1;
    // Exponents are over twice the 2-part of the modulus, so that they can be halved.
    let exponent =
        |u: usize, v: usize| 2 * tau.at(u, v) * inverse_mod(2 * n / order, order) % order;
    let commutator = |u: usize, v: usize| (exponent(u, v) + order - exponent(v, u)) % order;
    let (x_t, x_f) = (commutator(i, t) / 2, commutator(i, f) / 2);
    let twisted = (commutator(f, t) + (f - 1) * x_t + (order - (t - 1) % order) * x_f) % order;
    assert_eq!(twisted % (order / 2), 0, "the commutator is a sign");
    (usize::from(exponent(i, i) != 0) * centre.local_degree(2) + usize::from(twisted != 0)) % 2
}
