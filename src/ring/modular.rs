//! Arithmetic modulo primes of 56 bits that have a given root of unity.

use super::integers::{inverse_mod, is_prime, prime_divisors, root_of_unity};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

/// The largest order of a root of unity that the kernel works with.
pub const MAX_CONDUCTOR: usize = 1_000_000;

/// Products of residues that a `u128` can sum.
pub const LAZY_TERMS: usize = 1 << 15;

/// The field with `p` elements, `2^55 < p < 2^56`.
#[derive(Clone, Copy, Debug)]
pub struct Zp {
    pub p: u64,
    barrett: u64,
}

impl Zp {
    fn new(p: u64) -> Self {
        let barrett = ((1u128 << 118) / u128::from(p)) as u64;
        Zp { p, barrett }
    }

    #[inline]
    pub fn add(self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.p))
    }

    #[inline]
    pub fn sub(self, a: u64, b: u64) -> u64 {
        self.add(a, self.p - b)
    }

    #[inline]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        self.mul_add(a, b, 0)
    }

    /// `a * b + c`.
    #[inline]
    pub fn mul_add(self, a: u64, b: u64, c: u64) -> u64 {
        let x = u128::from(a) * u128::from(b) + u128::from(c);
        let quotient = ((u128::from((x >> 54) as u64) * u128::from(self.barrett)) >> 64) as u64;
        let r = (x as u64).wrapping_sub(quotient.wrapping_mul(self.p));
        r.min(r.wrapping_sub(self.p))
    }

    #[inline]
    pub fn reduce(self, x: u128) -> u64 {
        (x % u128::from(self.p)) as u64
    }

    pub fn pow(self, base: u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros())
            .rev()
            .fold(1, |x, bit| {
                let square = self.mul(x, x);
                if exponent >> bit & 1 == 1 {
                    self.mul(square, base)
                } else {
                    square
                }
            })
    }

    pub fn inverse(self, a: u64) -> Option<u64> {
        (a != 0).then(|| inverse_mod(a as usize, self.p as usize) as u64)
    }

    /// `a / b` for counts `a` and `b > 0`.
    pub fn ratio(self, a: usize, b: usize) -> u64 {
        self.mul(a as u64, inverse_mod(b, self.p as usize) as u64)
    }

    pub fn small(self, x: i64) -> u64 {
        x.rem_euclid(self.p as i64) as u64
    }

    pub fn big(self, x: &BigInt) -> u64 {
        let digits = x.iter_u64_digits().rev();
        let r = digits.fold(0, |r, digit| {
            self.reduce(u128::from(r) << 64 | u128::from(digit))
        });
        if x.sign() == Sign::Minus {
            self.sub(0, r)
        } else {
            r
        }
    }

    /// The representative nearest to zero.
    pub fn centred(self, a: u64) -> i64 {
        a as i64 - if a > self.p / 2 { self.p as i64 } else { 0 }
    }

    pub fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        a.chunks(LAZY_TERMS)
            .zip(b.chunks(LAZY_TERMS))
            .fold(0, |sum, (a, b)| {
                let terms = a
                    .iter()
                    .zip(b)
                    .map(|(&x, &y)| u128::from(x) * u128::from(y));
                self.reduce(terms.sum::<u128>() + u128::from(sum))
            })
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
        a.iter()
            .zip(b)
            .map(|(&x, &y)| Some(self.mul(x, self.inverse(y)?)))
            .collect()
    }

    pub fn powers(self, base: u64, count: usize) -> Vec<u64> {
        std::iter::successors(Some(1), |&x| Some(self.mul(x, base)))
            .take(count)
            .collect()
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

/// Words of tables that the cache of primes may hold.
const CACHE_WORDS: usize = 1 << 21;

/// The primes with a root of unity of the given order, descending. They also have the
/// roots of two-power order that transforms of a long prime length need.
pub fn primes(order: usize) -> impl Iterator<Item = Arc<Prime>> {
    type Cache = (usize, BTreeMap<(usize, u64), Arc<Prime>>);
    static CACHE: Mutex<Cache> = Mutex::new((0, BTreeMap::new()));
    let mut above = ceiling();
    std::iter::repeat_with(move || {
        crate::control::checkpoint();
        let mut guard = CACHE
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner());
        let (words, known) = &mut *guard;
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
    (1 << 56) - (crate::control::restarts() << 49)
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
        let p = (0..=(above - 2) / step)
            .rev()
            .map(|k| k * step + 1)
            .find(|&p| is_prime(p));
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
