//! The ring `Z[t]/(P) [G]` for a monic polynomial `P`: its products, exact or modulo an integer.
//!
//! A coefficient field is its prime field with a root `t` of `P`; for the rationals `P = t`.
//! An element is a vector with the coefficient of `t^k g` in place `k |G| + g`.

use super::convolution::Convolution;
use crate::group::ListedGroup;
use crate::ring::lift;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// The most bits of a machine coefficient, and of a modulus.
pub const WORD_BITS: u64 = 56;

pub struct GroupRing<'a> {
    convolution: Convolution<'a>,
    /// The coefficients of `P` below the leading one.
    polynomial: Vec<BigInt>,
}

pub fn bits(x: &[BigInt]) -> u64 {
    x.iter().map(BigInt::bits).max().unwrap_or(0)
}

pub fn reduce(x: i128, modulus: i64) -> i64 {
    x.rem_euclid(modulus.into()) as i64
}

pub fn residues(x: &[BigInt], modulus: i64) -> Vec<i64> {
    let residue = |c: &BigInt| match c.to_i64() {
        Some(small) => small.rem_euclid(modulus),
        None => c.mod_floor(&modulus.into()).to_i64().unwrap_or(0),
    };
    x.iter().map(residue).collect()
}

impl<'a> GroupRing<'a> {
    pub fn new(group: &'a ListedGroup, polynomial: Vec<BigInt>) -> Self {
        GroupRing {
            convolution: Convolution::new(group),
            polynomial,
        }
    }

    pub fn group(&self) -> &ListedGroup {
        self.convolution.group
    }

    /// The degree of `P`.
    pub fn degree(&self) -> usize {
        self.polynomial.len()
    }

    pub fn dimension(&self) -> usize {
        self.degree() * self.group().size()
    }

    /// The most bits that a product has beyond those of its two factors.
    pub fn growth(&self) -> u64 {
        let remainder = (self.degree() as u64 - 1) * (bits(&self.polynomial) + 1);
        u64::from(self.dimension().ilog2()) + 1 + remainder
    }

    pub fn one(&self) -> Vec<i64> {
        let mut one = vec![0; self.dimension()];
        one[0] = 1;
        one
    }

    /// The product as polynomials in `t`.
    fn unreduced(&self, x: &[i64], y: &[i64], modulus: i64) -> Vec<i128> {
        let size = self.group().size();
        let mut sums = vec![0; (2 * self.degree() - 1) * size];
        for (k, x) in x.chunks(size).enumerate() {
            for (l, y) in y.chunks(size).enumerate() {
                let sums = &mut sums[(k + l) * size..][..size];
                self.convolution.add_product(sums, x, y, modulus);
            }
        }
        sums
    }

    /// The remainder by `P`, where `subtract(c, k, d)` takes `d` times the `k`-th coefficient
    /// of `P` from `c`.
    fn remainder<T>(&self, mut x: Vec<T>, subtract: impl Fn(&mut T, usize, &T)) -> Vec<T> {
        let size = self.group().size();
        while x.len() > self.dimension() {
            let leading = x.split_off(x.len() - size);
            let lowest = x.len() - self.dimension();
            for (k, plane) in x[lowest..].chunks_mut(size).enumerate() {
                if !self.polynomial[k].is_zero() {
                    let pairs = plane.iter_mut().zip(&leading);
                    pairs.for_each(|(c, d)| subtract(c, k, d));
                }
            }
        }
        x
    }

    pub fn product_modulo(&self, x: &[i64], y: &[i64], modulus: i64) -> Vec<i64> {
        let polynomial = residues(&self.polynomial, modulus);
        let sums = self.unreduced(x, y, modulus);
        let sums = sums.into_iter().map(|c| reduce(c, modulus)).collect();
        self.remainder(sums, |c: &mut i64, k, &d| {
            let multiple = i128::from(d) * i128::from(polynomial[k]);
            *c = reduce(i128::from(*c) - multiple, modulus);
        })
    }

    pub fn product(&self, x: &[BigInt], y: &[BigInt]) -> Vec<BigInt> {
        let bound = bits(x) + bits(y) + u64::from(self.dimension().ilog2()) + 1;
        let sums = if bits(x).max(bits(y)) <= WORD_BITS && bound < 126 {
            let words = |x: &[BigInt]| x.iter().filter_map(BigInt::to_i64).collect::<Vec<_>>();
            let sums = self.unreduced(&words(x), &words(y), 1);
            sums.into_iter().map(BigInt::from).collect()
        } else {
            lift::integers(2, bound, |prime| {
                let p = prime.zp.p as i64;
                let words = |x: &[BigInt]| x.iter().map(|c| prime.zp.big(c) as i64).collect();
                let (x, y): (Vec<i64>, Vec<i64>) = (words(x), words(y));
                let sums = self.unreduced(&x, &y, p);
                sums.into_iter().map(|c| reduce(c, p) as u64).collect()
            })
        };
        self.remainder(sums, |c, k, d| *c -= d * &self.polynomial[k])
    }

    /// The vector whose dot product with any `x` is the coefficient of `t^0 1` in `x y`.
    pub fn functional(&self, y: &[i64], modulus: i64) -> Vec<i64> {
        let (group, size) = (self.group(), self.group().size());
        let polynomial = residues(&self.polynomial, modulus);
        let mut multiple = y.to_vec();
        let mut functional = Vec::with_capacity(y.len());
        for _ in 0..self.degree() {
            functional.extend((0..size).map(|g| multiple[group.inverse(g)]));
            multiple.splice(0..0, vec![0; size]);
            multiple = self.remainder(multiple, |c, k, &d| {
                let term = i128::from(d) * i128::from(polynomial[k]);
                *c = reduce(i128::from(*c) - term, modulus);
            });
        }
        functional
    }
}
