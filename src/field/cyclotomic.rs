//! Exact cyclotomic numbers.

use crate::poly::dft;
use crate::ring::integers::{inverse_mod, part, prime_divisors, totient};
use crate::ring::modular::Prime;
use crate::ring::{gcd_of, lcm_of, lift, Big, BigInt, BigRational};
use crate::thresholds::field::SPARSE_TERMS;
use itertools::iproduct;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::borrow::Borrow;
use std::ops::{Add, Mul, Neg, Sub};

/// `sum of c * zeta_order^j` over the `terms (j, c)`, divided by `denominator > 0`.
///
/// The form is not unique, which keeps roots of unity and periods sparse;
/// [`Cyc::reduced`] gives the unique form for a given order.
#[derive(Clone, Debug)]
pub struct Cyc {
    pub order: usize,
    pub terms: Vec<(usize, BigInt)>,
    pub denominator: BigInt,
}

fn merged(mut terms: Vec<(usize, BigInt)>) -> Vec<(usize, BigInt)> {
    terms.sort_by_key(|term| term.0);
    terms.dedup_by(|next, kept| {
        if next.0 == kept.0 {
            kept.1 += &next.1;
        }
        next.0 == kept.0
    });
    terms.retain(|term| !term.1.is_zero());
    terms
}

impl Cyc {
    pub fn new(order: usize, terms: Vec<(usize, BigInt)>, mut denominator: BigInt) -> Self {
        let mut terms = merged(terms);
        let common = gcd_of(&denominator, terms.iter().map(|term| &term.1)) * denominator.signum();
        if !common.is_one() {
            terms.iter_mut().for_each(|term| term.1 /= &common);
            denominator /= common;
        }
        Cyc {
            order,
            terms,
            denominator,
        }
    }

    pub fn integer(n: impl Into<BigInt>) -> Self {
        Cyc::new(1, vec![(0, n.into())], BigInt::one())
    }

    pub fn one() -> Self {
        Cyc::integer(1)
    }

    pub fn rational(x: BigRational) -> Self {
        let (numerator, denominator) = x.into();
        Cyc::new(1, vec![(0, numerator)], denominator)
    }

    pub fn root(order: usize, exponent: usize) -> Self {
        Cyc::sum_of_roots(order, [exponent])
    }

    /// The same root, written with its own order.
    pub fn least_root(order: usize, exponent: usize) -> Self {
        let common = exponent.gcd(&order);
        Cyc::root(order / common, exponent / common)
    }

    pub fn sum_of_roots(order: usize, exponents: impl IntoIterator<Item = usize>) -> Self {
        let terms = exponents.into_iter().map(|j| (j % order, BigInt::one()));
        Cyc::new(order, terms.collect(), BigInt::one())
    }

    /// The trace of a matrix of finite order, from the residues of those of all its powers. Their
    /// Fourier transform counts its eigenvalues.
    pub fn from_traces_of_powers(prime: &Prime, traces: &[u64]) -> Self {
        let counts = dft::inverse(prime, traces).into_iter().map(BigInt::from);
        Cyc::new(traces.len(), (0..).zip(counts).collect(), BigInt::one()).lowered()
    }

    /// The sum of `c * x` over the given pairs.
    pub fn combination<'a>(pairs: impl IntoIterator<Item = (BigInt, &'a Cyc)>) -> Self {
        let pairs: Vec<_> = pairs.into_iter().filter(|(c, _)| !c.is_zero()).collect();
        let order = pairs.iter().fold(1, |n, (_, x)| x.order.lcm(&n));
        let denominator = lcm_of(pairs.iter().map(|(_, x)| &x.denominator));
        let mut terms = Vec::new();
        for (c, x) in pairs {
            let (factor, step) = (c * &denominator / &x.denominator, order / x.order);
            terms.extend(x.terms.iter().map(|(j, a)| (j * step, a * &factor)));
        }
        Cyc::new(order, terms, denominator)
    }

    pub fn sum(summands: impl IntoIterator<Item: Borrow<Cyc>>) -> Self {
        let summands = Vec::from_iter(summands);
        Cyc::combination(summands.iter().map(|x| (BigInt::one(), x.borrow())))
    }

    /// The sum of the conjugates under these automorphisms.
    pub fn trace(&self, group: &[usize]) -> Self {
        Cyc::sum(group.iter().map(|&u| self.galois(u))).reduced()
    }

    /// The same number in the roots of unity of that order, if it lies in their field.
    pub fn of_order(&self, order: usize) -> Option<Self> {
        let x = match order.is_multiple_of(self.order) {
            true => self.clone(),
            false => self.lowered(),
        };
        (order.is_multiple_of(x.order)).then(|| &x * &Cyc::root(order, 0))
    }

    /// The form in an integral basis: no exponent has the top digit `p - 1` at a prime `p`.
    pub fn reduced(&self) -> Self {
        let n = self.order;
        let mut terms = self.terms.clone();
        for p in prime_divisors(n) {
            let power = part(n, p);
            let is_outside = |term: &mut (usize, _)| term.0 % power / (power / p) == p - 1;
            let outside = Vec::from_iter(terms.extract_if(.., is_outside));
            for (j, c) in outside {
                terms.extend((1..p).map(|t| ((j + t * (n / p)) % n, -&c)));
            }
            terms = merged(terms);
        }
        Cyc::new(n, terms, self.denominator.clone())
    }

    /// The reduced form for the least order: a prime drops out if the mean over that step is `x`.
    pub fn lowered(&self) -> Self {
        let x = self.reduced();
        for p in prime_divisors(x.order) {
            let (rest, shift) = (x.order / p, inverse_mod(p, x.order / p));
            let outside = -i64::from(!rest.is_multiple_of(p));
            let terms = x.terms.iter().map(|(j, c)| match j % p {
                0 => (j / p, c * (p - 1)),
                _ => (j * shift % rest, c * outside),
            });
            let mean = Cyc::new(rest, terms.collect(), &x.denominator * (p - 1));
            if mean == x {
                return mean.lowered();
            }
        }
        x
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty() || (self.terms.len() > 1 && self.reduced().terms.is_empty())
    }

    /// The image under `zeta -> zeta^k`.
    pub fn galois(&self, k: usize) -> Self {
        let n = self.order;
        let terms = self.terms.iter().map(|(j, c)| (j * k % n, c.clone()));
        Cyc {
            order: self.order,
            terms: merged(terms.collect()),
            denominator: self.denominator.clone(),
        }
    }

    pub fn conjugate(&self) -> Self {
        self.galois(self.order - 1)
    }

    /// The product with `numerator / denominator`.
    pub fn scaled(&self, numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        let numerator = numerator.into();
        let terms = self.terms.iter().map(|(j, c)| (*j, c * &numerator));
        let denominator = &self.denominator * denominator.into();
        Cyc::new(self.order, terms.collect(), denominator)
    }

    /// The product with its denominator.
    pub fn numerator(&self) -> Self {
        self.scaled(self.denominator.clone(), 1)
    }

    /// The greatest common divisor of the coefficients of the numerator.
    pub fn content(&self) -> BigInt {
        gcd_of(&BigInt::zero(), self.terms.iter().map(|term| &term.1))
    }

    /// The positive rational multiple with coprime integer coefficients.
    pub fn primitive(&self) -> Self {
        let x = self.reduced();
        let content = x.content().max(BigInt::one());
        Cyc::new(x.order, x.terms, content)
    }

    pub fn pow(&self, exponent: usize) -> Self {
        match exponent {
            0 => Cyc::one(),
            1 => self.clone(),
            _ if exponent % 2 == 1 => self * &self.pow(exponent - 1),
            _ => (self * self).pow(exponent / 2),
        }
    }

    /// The sum of the absolute values of the numerators: it bounds all their conjugates.
    pub fn length(&self) -> BigInt {
        self.terms.iter().map(|term| term.1.abs()).sum()
    }

    /// A measure of size, by which searches choose.
    pub fn height(&self) -> BigInt {
        self.length() * &self.denominator
    }

    /// The mean of all conjugates: a root of order `d` has mean `mu(d) / phi(d)`.
    pub fn mean(&self) -> BigRational {
        let (phi, primes) = (totient(self.order) as i64, prime_divisors(self.order));
        let trace = |j: usize| {
            let d = self.order / j.gcd(&self.order);
            let ramified = primes.iter().filter(|&&p| d.is_multiple_of(p));
            ramified.fold(phi, |t, &p| match d % (p * p) {
                0 => 0,
                _ => -t / (p as i64 - 1),
            })
        };
        let total = self.terms.iter().map(|(j, c)| c * trace(*j)).sum();
        BigRational::new(total, &self.denominator * phi)
    }

    /// The residues of the numerators, along all roots of the multiple `n` of the order.
    pub(super) fn dense(&self, prime: &Prime, n: usize) -> Vec<u64> {
        let mut dense = vec![0; n];
        for (j, c) in &self.terms {
            dense[j * (n / self.order)] = prime.zp.big(c);
        }
        dense
    }
}

impl PartialEq for Cyc {
    fn eq(&self, other: &Cyc) -> bool {
        let form = |x: &Cyc| (x.order, x.denominator.clone());
        (form(self) == form(other) && self.terms == other.terms) || (self - other).is_zero()
    }
}

impl Add for &Cyc {
    type Output = Cyc;
    fn add(self, other: &Cyc) -> Cyc {
        Cyc::sum([self, other])
    }
}

impl Neg for &Cyc {
    type Output = Cyc;
    fn neg(self) -> Cyc {
        self.scaled(-1, 1)
    }
}

impl Sub for &Cyc {
    type Output = Cyc;
    fn sub(self, other: &Cyc) -> Cyc {
        Cyc::combination([(BigInt::one(), self), (-BigInt::one(), other)])
    }
}

impl Mul for &Cyc {
    type Output = Cyc;
    fn mul(self, other: &Cyc) -> Cyc {
        let n = self.order.lcm(&other.order);
        let terms = if self.terms.len() * other.terms.len() <= 4 * n {
            let (a, b) = (n / self.order, n / other.order);
            let products = iproduct!(&self.terms, &other.terms);
            products
                .map(|((i, x), (j, y))| ((i * a + j * b) % n, x * y))
                .collect()
        } else {
            let convolution = |prime: &Prime| {
                let [x, y] = [self, other].map(|z| dft::forward(prime, &z.dense(prime, n)));
                dft::inverse(prime, &prime.zp.pointwise(&x, &y))
            };
            let bits = self.length().bits() + other.length().bits();
            (0..).zip(lift::integers(n, bits, convolution)).collect()
        };
        let product = Cyc::new(n, terms, &self.denominator * &other.denominator);
        if product.terms.len() > SPARSE_TERMS && self.terms.len().min(other.terms.len()) > 1 {
            product.reduced()
        } else {
            product
        }
    }
}
