//! Local Artin symbols, which decide whether a number is a norm (Hasse).
//!
//! The symbol of `p^v u` in `Q_p` acts as `p^v` on roots of unity of order prime to `p`,
//! and as `1 / u` on those of `p`-power order. That of a number is the symbol of its norm.

use crate::crossed::hilbert::negative_roots;
use crate::field::completion::{Completion, PAdic};
use crate::field::{power_basis::characteristic_polynomial, Cyc, Field};
use crate::ring::integers::{inverse_mod, part, pow_mod, prime_divisors, residue};
use crate::ring::{factor, BigInt};
use itertools::Itertools;
use num_traits::Signed;

pub struct Symbols {
    /// The field that the number generates.
    pub field: Field,
    /// The word-sized primes that were found at which the number is not a unit.
    pub primes: Vec<u64>,
    /// Whether these are all.
    pub complete: bool,
    /// The part of the norm that holds the others.
    pub unfactored: BigInt,
    /// The minimal polynomial of the number times its denominator, and that denominator.
    polynomial: Vec<BigInt>,
    denominator: BigInt,
    /// For each place above a prime of the modulus, that prime and the symbol.
    ramified: Vec<(usize, usize)>,
    /// For the other places, the Frobenius automorphism and the valuation.
    unramified: Vec<(usize, usize)>,
}

/// The valuations at `p` of the roots of a monic polynomial: the slopes of its Newton polygon.
/// They must be integers.
fn valuations(polynomial: &[BigInt], p: &BigInt) -> Vec<usize> {
    let heights = Vec::from_iter(polynomial.iter().map(|c| factor::valuation(c, p)));
    let lowest_points = |slope: usize| {
        let tilted = heights.iter().enumerate();
        let tilted = tilted.filter_map(|(i, height)| Some((*height)? + i * slope));
        tilted.min_set().len()
    };
    let slopes = 0..=heights[0].unwrap_or(0);
    slopes.filter(|&slope| lowest_points(slope) > 1).collect()
}

/// The symbols of `x` at the places of the field above a prime `p` of its modulus, each after `p`.
fn symbols_above(field: &Field, x: &Cyc, p: usize) -> Vec<(usize, usize)> {
    let (completion, local) = (Completion::new(field, p as u64), part(field.modulus, p));
    let (norm, rest) = (completion.norm(x), field.modulus / local);
    let norms = Vec::from_iter(completion.places().iter().map(|&u| norm.galois(u)));
    let symbol = |PAdic { valuation, unit }| {
        let frobenius = match valuation {
            0.. => p,
            _ => inverse_mod(p, rest),
        };
        let power = pow_mod(frobenius as u64, valuation.unsigned_abs(), rest as u64);
        let inverse = inverse_mod(residue(&unit, local as u64) as usize, local);
        (p, field.unit_at(p, inverse, power as usize))
    };
    let images = completion.embed(&norms, local.ilog(p) as usize);
    images.into_iter().map(symbol).collect()
}

impl Symbols {
    /// The symbols of `x <> 0` on the roots of unity whose order divides the modulus.
    pub fn new(modulus: usize, x: &Cyc) -> Self {
        let field = Field::of(modulus, x);
        let polynomial = characteristic_polynomial(&field, &x.numerator());
        let norm = (&polynomial[0] * &x.denominator).abs();
        let (primes, complete) = factor::prime_divisors(&norm);
        let ramified = prime_divisors(field.modulus).into_iter();
        let mut symbols = Symbols {
            ramified: ramified.flat_map(|p| symbols_above(&field, x, p)).collect(),
            unramified: Vec::new(),
            field,
            primes: primes.clone(),
            complete,
            unfactored: norm,
            denominator: x.denominator.clone(),
            polynomial,
        };
        primes.iter().for_each(|&p| symbols.add_prime(&p.into()));
        symbols
    }

    /// Takes in the places above a prime of the norm.
    pub fn add_prime(&mut self, p: &BigInt) {
        factor::remove(&mut self.unfactored, p);
        if (BigInt::from(self.field.modulus) % p).is_zero() {
            return;
        }
        let frobenius = residue(p, self.field.modulus as u64) as usize;
        let below = factor::valuation(&self.denominator, p).unwrap_or(0);
        for above in valuations(&self.polynomial, p) {
            self.unramified.push((frobenius, above.abs_diff(below)));
        }
    }

    /// Whether all places are known, those above large primes too.
    pub fn is_factored(&self) -> bool {
        self.unfactored.is_one()
    }

    /// Whether the number is, at every known place, a norm from `field` to the subfield that `u` fixes.
    pub fn is_norm(&self, field: &Field, u: usize) -> bool {
        let base = field.fixed_field([u]);
        let is_trivial = |symbol: usize, power: usize| power.is_multiple_of(field.order(symbol));
        let at_ramified = |&(p, symbol): &(usize, usize)| {
            is_trivial(symbol, base.local_degree(p) / self.field.local_degree(p))
        };
        let at_unramified = |&(frobenius, valuation): &(usize, usize)| {
            is_trivial(frobenius, valuation * base.order(frobenius))
        };
        (!base.is_real() || field.is_real() || negative_roots(&self.polynomial) == 0)
            && self.ramified.iter().all(at_ramified)
            && self.unramified.iter().all(at_unramified)
    }
}
