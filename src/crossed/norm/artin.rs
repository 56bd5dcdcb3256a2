//! Local Artin symbols, which decide whether a number is a norm (Hasse).
//!
//! The symbol of `p^v u` in `Q_p` acts as `p^v` on roots of unity of order prime to `p`,
//! and as `1 / u` on those of `p`-power order. That of a number is the symbol of its norm.

use crate::field::completion::{Completion, PAdic};
use crate::field::power_basis::characteristic_polynomial;
use crate::field::{Cyc, Field};
use crate::ring::integers::{inverse_mod, part, pow_mod, prime_divisors};
use crate::ring::{factor, BigInt};
use num_traits::{Signed, ToPrimitive};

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
    unramified: Vec<(usize, u64)>,
}

/// The valuations at `p` of the roots of a monic polynomial: the slopes of its Newton polygon.
/// They must be integers.
fn valuations(polynomial: &[BigInt], p: &BigInt) -> Vec<usize> {
    let height = |c: &BigInt| (!c.is_zero()).then(|| factor::remove(&mut c.clone(), p));
    let heights: Vec<Option<usize>> = polynomial.iter().map(height).collect();
    let lowest_points = |slope: usize| {
        let tilted = heights.iter().enumerate();
        let tilted = tilted.filter_map(|(i, height)| Some((*height)? + i * slope));
        let least = tilted.clone().min();
        tilted.filter(|&level| Some(level) == least).count()
    };
    let slopes = 0..=heights[0].unwrap_or(0);
    slopes.filter(|&slope| lowest_points(slope) > 1).collect()
}

/// The symbols of `x` at the places of the field above a prime `p` of its modulus.
fn symbols_above(field: &Field, x: &Cyc, p: usize) -> Vec<usize> {
    let (completion, local) = (Completion::new(field, p as u64), part(field.modulus, p));
    let norm = completion.norm(x);
    let norms: Vec<Cyc> = completion
        .places()
        .iter()
        .map(|&u| norm.galois(u))
        .collect();
    let rest = field.modulus / local;
    let symbol = |norm: PAdic| {
        let frobenius = if norm.valuation < 0 {
            inverse_mod(p, rest)
        } else {
            p
        };
        let power = pow_mod(frobenius as u64, norm.valuation.unsigned_abs(), rest as u64);
        let unit = norm.unit.to_usize().expect("a residue");
        field.unit_at(p, inverse_mod(unit, local), power as usize)
    };
    let digits = local.ilog(p) as usize;
    completion
        .embed(&norms, digits)
        .into_iter()
        .map(symbol)
        .collect()
}

impl Symbols {
    /// The symbols of `x <> 0` on the roots of unity whose order divides the modulus.
    pub fn new(modulus: usize, x: &Cyc) -> Self {
        let field = Field::generated_by(modulus, std::slice::from_ref(x));
        let polynomial = characteristic_polynomial(&field, &x.scaled(x.denominator.clone(), 1));
        let norm = (&polynomial[0] * &x.denominator).abs();
        let (primes, complete) = factor::prime_divisors(&norm);
        let above = |p: usize| symbols_above(&field, x, p).into_iter().map(move |g| (p, g));
        let ramified = prime_divisors(field.modulus)
            .into_iter()
            .flat_map(above)
            .collect();
        let mut symbols = Symbols {
            field,
            primes: primes.clone(),
            complete,
            unfactored: norm,
            polynomial,
            denominator: x.denominator.clone(),
            ramified,
            unramified: Vec::new(),
        };
        primes
            .into_iter()
            .for_each(|p| symbols.add_prime(&p.into()));
        symbols
    }

    /// Takes in the places above a prime of the norm.
    pub fn add_prime(&mut self, p: &BigInt) {
        factor::remove(&mut self.unfactored, p);
        if (BigInt::from(self.field.modulus) % p).is_zero() {
            return;
        }
        let frobenius = (p % self.field.modulus).to_usize().expect("a residue");
        let below = factor::remove(&mut self.denominator.clone(), p);
        let place = |above: usize| (frobenius, above.abs_diff(below) as u64);
        self.unramified
            .extend(valuations(&self.polynomial, p).into_iter().map(place));
    }

    /// Whether all places are known, those above large primes too.
    pub fn is_factored(&self) -> bool {
        self.unfactored.is_one()
    }

    /// Whether the number is, at every known place, a norm from `field` to the subfield that `u` fixes.
    pub fn is_norm(&self, field: &Field, u: usize) -> bool {
        let base = field.fixed_field([u]);
        let is_trivial = |symbol: usize, exponent: u64| {
            field.is_fixed_by(pow_mod(symbol as u64, exponent, field.modulus as u64) as usize)
        };
        let at_ramified = |&(p, symbol): &(usize, usize)| {
            is_trivial(
                symbol,
                (base.local_degree(p) / self.field.local_degree(p)) as u64,
            )
        };
        let at_unramified = |&(frobenius, valuation): &(usize, u64)| {
            is_trivial(frobenius, valuation * base.powers(frobenius).len() as u64)
        };
        // Descartes' rule of signs, for a polynomial with real roots only.
        let alternates = |pair: &[BigInt]| (&pair[0] * &pair[1]).is_negative();
        (!base.is_real() || field.is_real() || self.polynomial.windows(2).all(alternates))
            && self.ramified.iter().all(at_ramified)
            && self.unramified.iter().all(at_unramified)
    }
}
