//! The ring `Z[t]/(P) [G]` for a monic polynomial `P`: its products, exact or modulo an integer.
//!
//! A coefficient field is its prime field with a root `t` of `P`; for the rationals `P = t`.
//! An element is a vector with the coefficient of `t^k g` in place `k |G| + g`.

use super::convolution::Convolution;
use crate::group::ListedGroup;
use crate::matrix::{prime::PrimeField, Matrix, RationalMatrix};
use crate::ring::{lift, Big, BigInt, Zp};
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

pub fn residues(x: &[BigInt], zp: Zp) -> Vec<u64> {
    x.iter().map(|c| zp.big(c)).collect()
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

    /// The product as polynomials in `t`, modulo a word of at most [`WORD_BITS`] bits.
    fn unreduced_modulo(&self, x: &[u64], y: &[u64], zp: Zp) -> Vec<u64> {
        let signed = |x: &[u64]| Vec::from_iter(x.iter().map(|&c| c as i64));
        let sums = self.unreduced(&signed(x), &signed(y), zp.p as i64);
        sums.into_iter().map(|c| zp.reduce(c as u128)).collect()
    }

    fn remainder_modulo(&self, x: Vec<u64>, zp: Zp) -> Vec<u64> {
        let polynomial = residues(&self.polynomial, zp);
        self.remainder(x, |c, k, &d| *c = zp.sub(*c, zp.mul(d, polynomial[k])))
    }

    pub fn product_modulo(&self, x: &[u64], y: &[u64], zp: Zp) -> Vec<u64> {
        self.remainder_modulo(self.unreduced_modulo(x, y, zp), zp)
    }

    pub fn product(&self, x: &[BigInt], y: &[BigInt]) -> Vec<BigInt> {
        let bound = bits(x) + bits(y) + u64::from(self.dimension().ilog2()) + 1;
        let sums = if bits(x).max(bits(y)) <= WORD_BITS && bound < 126 {
            let words = |x: &[BigInt]| x.iter().filter_map(BigInt::to_i64).collect::<Vec<_>>();
            let sums = self.unreduced(&words(x), &words(y), 1);
            sums.into_iter().map(BigInt::from).collect()
        } else {
            lift::integers(2, bound, |prime| {
                let zp = prime.zp;
                self.unreduced_modulo(&residues(x, zp), &residues(y, zp), zp)
            })
        };
        self.remainder(sums, |c, k, d| *c -= d * &self.polynomial[k])
    }

    /// The vector whose dot product with any `x` is the coefficient of `t^0 1` in `x y`.
    pub fn functional(&self, y: &[u64], zp: Zp) -> Vec<u64> {
        let group = self.group();
        let multiples = self.multiples(&Matrix::from_vectors(&zp, y.len(), [y]));
        let at_inverses = multiples.select_columns((0..group.size()).map(|g| group.inverse(g)));
        at_inverses.entries().into_owned()
    }

    /// The rows `x, t x, t^2 x, ...`, as many as the degree, for a row `x`.
    pub fn multiples<R: PrimeField>(&self, x: &Matrix<R>) -> Matrix<R> {
        let degree = self.degree();
        let mut companion = vec![vec![BigInt::zero(); degree]; degree];
        for (k, row) in companion.iter_mut().enumerate() {
            row[(k + degree - 1) % degree] = (k > 0).into();
            row[degree - 1] = -&self.polynomial[k];
        }
        let companion = x.ring().reduced(&RationalMatrix::from_rows(&companion));
        let companion = companion.expect("the polynomial is integral");
        let mut rows = vec![x.reshaped(degree)];
        for k in 1..degree {
            rows.push(companion.times(&rows[k - 1]));
        }
        Matrix::stacked(&rows).reshaped(degree)
    }
}
