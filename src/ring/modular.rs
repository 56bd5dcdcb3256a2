//! Arithmetic modulo a word, and the working primes of 56 bits that have a given root of unity.

use super::integers::{is_prime, prime_divisors, residue, root_of_unity};
use crate::ring::BigInt;
use crate::thresholds::ring::CACHE_WORDS;
use itertools::iterate;
use num_integer::Integer;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

/// Up to so many bits of a modulus, Barrett's estimate of a quotient is at most 1 too small.
const BARRETT_BITS: u32 = 61;

/// The integers modulo any word `p > 0`, by their least residues: a field if `p` is a prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Zp {
    pub p: u64,
    /// `2^(64 + shift) / p`, where the shift is two less than the bits of `p`.
    barrett: u64,
    shift: u32,
}

impl Zp {
    pub fn new(p: u64) -> Self {
        let shift = p.ilog2().saturating_sub(1);
        let barrett = u64::try_from((1u128 << (64 + shift)) / u128::from(p)).unwrap_or(u64::MAX);
        Zp { p, barrett, shift }
    }

    #[inline]
    pub fn add(self, a: u64, b: u64) -> u64 {
        self.sub(a, self.p.wrapping_sub(b))
    }

    #[inline]
    pub fn sub(self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        difference.wrapping_add(self.p & u64::from(borrow).wrapping_neg())
    }

    #[inline]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        self.mul_add(a, b, 0)
    }

    /// `a * b + c`.
    #[inline]
    pub fn mul_add(self, a: u64, b: u64, c: u64) -> u64 {
        let x = u128::from(a) * u128::from(b) + u128::from(c);
        if self.shift > BARRETT_BITS - 2 {
            return self.reduce(x);
        }
        self.lowered(self.nearly_reduced(x))
    }

    /// Less than `3 p` if `x < 2^(64 + shift)`, and less than `2 p` if `x < p^2`.
    #[inline]
    fn nearly_reduced(self, x: u128) -> u64 {
        let leading = (x >> (self.shift % 64)) as u64;
        let quotient = ((u128::from(leading) * u128::from(self.barrett)) >> 64) as u64;
        (x as u64).wrapping_sub(quotient.wrapping_mul(self.p))
    }

    #[inline]
    fn lowered(self, x: u64) -> u64 {
        x.min(x.wrapping_sub(self.p))
    }

    #[inline]
    pub fn reduce(self, x: u128) -> u64 {
        if self.shift > BARRETT_BITS - 2 || (x >> 64) as u64 >> self.shift != 0 {
            return (x % u128::from(self.p)) as u64;
        }
        self.lowered(self.lowered(self.nearly_reduced(x)))
    }

    #[inline]
    pub fn reduce_word(self, x: u64) -> u64 {
        let quotient = ((u128::from(x) * u128::from(self.barrett >> self.shift)) >> 64) as u64;
        self.lowered(x.wrapping_sub(quotient.wrapping_mul(self.p)))
    }

    pub fn pow(self, base: u64, exponent: u64) -> u64 {
        let mut power = 1 % self.p;
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.mul(power, power);
            if exponent >> bit & 1 == 1 {
                power = self.mul(power, base);
            }
        }
        power
    }

    /// The inverse of a unit, by Euclid's algorithm. The cofactors alternate in sign.
    pub fn inverse(self, a: u64) -> Option<u64> {
        let (mut r, mut s, mut t, mut u, mut is_negative) = (self.p, a, 0, 1, true);
        while s != 0 {
            (r, s, t, u, is_negative) = (s, r % s, u, t + r / s * u, !is_negative);
        }
        (r == 1).then(|| if is_negative { self.sub(0, t) } else { t })
    }

    /// `a / b` for counts `a` and `b`, of which `b` is a unit.
    pub fn ratio(self, a: usize, b: usize) -> u64 {
        let inverse = self.inverse(b as u64 % self.p);
        self.mul(a as u64 % self.p, inverse.expect("the divisor is a unit"))
    }

    #[inline]
    pub fn small(self, x: i64) -> u64 {
        let size = x.unsigned_abs();
        let r = match size < self.p {
            true => size,
            false => self.reduce_word(size),
        };
        let negative = u64::from(x < 0).wrapping_neg();
        self.sub(r & !negative, r & negative)
    }

    pub fn big(self, x: &BigInt) -> u64 {
        residue(x, self.p)
    }

    /// The representative nearest to zero.
    #[inline]
    pub fn centred(self, a: u64) -> i64 {
        a.wrapping_sub(if a > self.p / 2 { self.p } else { 0 }) as i64
    }

    /// How many products of residues a `u128` can add to a residue.
    pub fn lazy_terms(self) -> usize {
        (1usize << (124 - 2 * self.shift).min(30)).max(2) - 1
    }

    #[inline]
    pub fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        let add = |sum: u64, (a, b): (&[u64], &[u64])| {
            let terms = a.iter().zip(b);
            let terms = terms.map(|(&x, &y)| u128::from(x) * u128::from(y));
            self.reduce(terms.fold(sum.into(), u128::wrapping_add))
        };
        match self.lazy_terms() {
            most if a.len() <= most => add(0, (a, b)),
            most => a.chunks(most).zip(b.chunks(most)).fold(0, add),
        }
    }

    /// `row += factor * other`.
    pub fn add_multiple(self, row: &mut [u64], factor: u64, other: &[u64]) {
        if factor != 0 {
            for (x, &y) in row.iter_mut().zip(other) {
                *x = self.mul_add(factor, y, *x);
            }
        }
    }

    pub fn scaled(self, row: &[u64], factor: u64) -> Vec<u64> {
        row.iter().map(|&x| self.mul(x, factor)).collect()
    }

    pub fn pointwise(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        a.iter().zip(b).map(|(&x, &y)| self.mul(x, y)).collect()
    }

    /// The pointwise quotient, unless a divisor is zero.
    pub fn quotient(self, a: &[u64], b: &[u64]) -> Option<Vec<u64>> {
        let quotient = |(&x, &y)| Some(self.mul(x, self.inverse(y)?));
        a.iter().zip(b).map(quotient).collect()
    }

    pub fn powers(self, base: u64, count: usize) -> Vec<u64> {
        iterate(1, |&x| self.mul(x, base)).take(count).collect()
    }
}

/// A prime with the images of the roots of unity of order `powers.len()`.
pub struct Prime {
    pub zp: Zp,
    pub powers: Vec<u64>,
}

impl Prime {
    /// The image of `zeta_order ^ exponent`.
    #[inline]
    pub fn root(&self, order: usize, exponent: usize) -> u64 {
        self.powers[exponent % order * (self.powers.len() / order)]
    }
}

/// The primes with a root of unity of the given order, descending. They also have the
/// roots of two-power order that transforms of a long prime length need.
pub fn primes(order: usize) -> impl Iterator<Item = Arc<Prime>> {
    type Cache = (usize, BTreeMap<(usize, u64), Arc<Prime>>);
    static CACHE: Mutex<Cache> = Mutex::new((0, BTreeMap::new()));
    let mut above = ceiling();
    std::iter::repeat_with(move || {
        crate::control::checkpoint();
        let (words, known) = &mut *crate::control::locked(&CACHE);
        if *words > CACHE_WORDS {
            known.clear();
            *words = 0;
        }
        let prime = known.entry((order, above)).or_insert_with(|| {
            *words += order + 16;
            Arc::new(Roots::below(above, order).prime(order))
        });
        above = prime.zp.p;
        Arc::clone(prime)
    })
}

/// The first of [`primes`].
pub fn first_prime(order: usize) -> Arc<Prime> {
    primes(order).next().expect("the primes do not end")
}

/// The working primes lie below this. A call that starts again gets others.
fn ceiling() -> u64 {
    (1 << 56) - (crate::control::restarts() >> 10)
}

/// A prime with a root of unity whose powers may be too many to list.
#[derive(Clone, Copy)]
pub struct Roots {
    pub zp: Zp,
    pub order: usize,
    root: u64,
}

impl Roots {
    /// The largest order for which there are primes enough.
    pub const MAX_ORDER: usize = 1 << 36;

    pub fn new(order: usize) -> Self {
        Roots::below(ceiling(), order)
    }

    fn below(above: u64, order: usize) -> Self {
        let longest = prime_divisors(order).last().copied().unwrap_or(1);
        let step = order.lcm(&(2 * longest).next_power_of_two()) as u64;
        let candidates = (0..=(above - 2) / step).map(|k| k * step + 1);
        let p = candidates.rev().find(|&p| is_prime(p));
        let zp = Zp::new(p.filter(|p| p >> 55 == 1).expect("a prime of 56 bits"));
        Roots::modulo(zp, order)
    }

    /// The next smaller prime with such a root.
    pub fn next(&self) -> Self {
        Roots::below(self.zp.p, self.order)
    }

    /// The root of that order modulo a prime that has one.
    pub fn modulo(zp: Zp, order: usize) -> Self {
        let root = root_of_unity(order, zp.p);
        Roots { zp, order, root }
    }

    /// The image of `zeta_order ^ exponent`, for an order that divides this one.
    pub fn root(&self, order: usize, exponent: usize) -> u64 {
        let exponent = exponent % order * (self.order / order);
        self.zp.pow(self.root, exponent as u64)
    }

    /// The prime with the roots of an order that divides this one.
    pub fn prime(&self, order: usize) -> Prime {
        Prime {
            zp: self.zp,
            powers: self.zp.powers(self.root(order, 1), order),
        }
    }
}
