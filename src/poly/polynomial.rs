//! Polynomials in one variable over a commutative ring, by the schoolbook's methods.

use crate::control::checkpoint;
use crate::ring::{Big, BigInt, Ring};
use crate::thresholds::poly::SHORT_MODULUS_DEGREE;
use dashu_int::ops::BitTest;

#[derive(Clone, Debug, PartialEq)]
pub struct Polynomial<R: Ring> {
    ring: R,
    /// The constant first. The last is not zero.
    coefficients: Vec<R::Element>,
}

impl<R: Ring> Polynomial<R> {
    /// From the coefficients, the constant first.
    pub fn new(ring: &R, mut coefficients: Vec<R::Element>) -> Self {
        let top = coefficients.iter().rposition(|c| !ring.is_zero(c));
        coefficients.truncate(top.map_or(0, |top| top + 1));
        let ring = ring.clone();
        Polynomial { ring, coefficients }
    }

    /// The image of an integer polynomial.
    pub fn of_integers(ring: &R, integers: &[BigInt]) -> Self {
        Self::new(ring, integers.iter().map(|c| ring.big_integer(c)).collect())
    }

    /// The product of the `x - root`.
    pub fn with_roots(ring: &R, roots: &[R::Element]) -> Self {
        let factors = roots.iter().map(|root| Self::linear(ring, root));
        factors.fold(Self::one(ring), |product, factor| factor.times(&product))
    }

    /// `x^degree`.
    pub fn monomial(ring: &R, degree: usize) -> Self {
        Self::new(ring, ring.unit_vector(degree + 1, degree))
    }

    pub fn one(ring: &R) -> Self {
        Self::monomial(ring, 0)
    }

    /// `x - root`.
    pub fn linear(ring: &R, root: &R::Element) -> Self {
        Self::new(ring, vec![ring.negative(root), ring.one()])
    }

    pub fn ring(&self) -> &R {
        &self.ring
    }

    /// The constant first, and none for zero.
    pub fn coefficients(&self) -> &[R::Element] {
        &self.coefficients
    }

    pub fn coefficient(&self, k: usize) -> R::Element {
        (self.coefficients.get(k).cloned()).unwrap_or_else(|| self.ring.zero())
    }

    /// That of every constant is 0.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn value(&self, x: &R::Element) -> R::Element {
        let step = |value, c| self.ring.sum(&self.ring.product(&value, x), c);
        self.coefficients.iter().rfold(self.ring.zero(), step)
    }

    /// The coefficients of the quotient by `x - root`, by Horner's rule.
    pub fn without_root(&self, root: &R::Element) -> Vec<R::Element> {
        let mut quotient = self.coefficients[1..].to_vec();
        for k in (1..quotient.len()).rev() {
            let carry = self.ring.product(&quotient[k], root);
            quotient[k - 1] = self.ring.sum(&quotient[k - 1], &carry);
        }
        quotient
    }

    pub fn derivative(&self) -> Self {
        let term = |(k, c)| self.ring.product(&self.ring.integer(k as i64), c);
        let terms = self.coefficients.iter().enumerate().skip(1);
        Self::new(&self.ring, terms.map(term).collect())
    }

    /// `self(x^power)`.
    pub fn inflated(&self, power: usize) -> Self {
        let mut coefficients = vec![self.ring.zero(); self.degree() * power + 1];
        for (k, c) in self.coefficients.iter().enumerate() {
            coefficients[k * power] = c.clone();
        }
        Self::new(&self.ring, coefficients)
    }

    /// `self + factor * other`.
    pub fn plus_multiple(&self, factor: &R::Element, other: &Self) -> Self {
        let mut sum = self.coefficients.clone();
        sum.resize(sum.len().max(other.coefficients.len()), self.ring.zero());
        add_multiple(&self.ring, &mut sum, factor, &other.coefficients);
        Self::new(&self.ring, sum)
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.plus_multiple(&self.ring.one(), other)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus_multiple(&self.ring.integer(-1), other)
    }

    pub fn multiple(&self, factor: &R::Element) -> Self {
        Self::new(&self.ring, Vec::new()).plus_multiple(factor, self)
    }

    /// The zero coefficients of `self` cost nothing.
    pub fn times(&self, other: &Self) -> Self {
        let mut product = vec![self.ring.zero(); self.degree() + other.degree() + 1];
        for (shift, c) in self.coefficients.iter().enumerate() {
            add_multiple(&self.ring, &mut product[shift..], c, &other.coefficients);
        }
        Self::new(&self.ring, product)
    }

    fn inverse_of_leading(&self) -> R::Element {
        let leading = self.coefficient(self.degree());
        if leading == self.ring.one() {
            return leading;
        }
        (self.ring.reciprocal(&leading)).expect("the leading coefficient is a unit")
    }

    /// The quotient and the remainder by a polynomial whose leading coefficient is a unit.
    pub fn divided(&self, divisor: &Self) -> (Self, Self) {
        let (ring, degree) = (&self.ring, divisor.degree());
        let scale = divisor.inverse_of_leading();
        let lower = &divisor.coefficients[..degree];
        let mut rest = self.coefficients.clone();
        for top in (degree..rest.len()).rev() {
            rest[top] = ring.product(&rest[top], &scale);
            let factor = ring.negative(&rest[top]);
            add_multiple(ring, &mut rest[top - degree..top], &factor, lower);
        }
        let quotient = rest.split_off(degree.min(rest.len()));
        (Self::new(ring, quotient), Self::new(ring, rest))
    }

    pub fn quotient(&self, divisor: &Self) -> Self {
        self.divided(divisor).0
    }

    pub fn remainder(&self, divisor: &Self) -> Self {
        self.divided(divisor).1
    }

    /// The monic greatest common divisor over a field, unless both are zero.
    pub fn gcd(&self, other: &Self) -> Self {
        let (mut f, mut g) = (self.clone(), other.clone());
        while !g.is_zero() {
            checkpoint();
            f = f.remainder(&g);
            std::mem::swap(&mut f, &mut g);
        }
        f.multiple(&f.inverse_of_leading())
    }

    /// Over a field, the inverse modulo a polynomial that is prime to this one.
    pub fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        // In each pair, the first is the second times `self`.
        let mut old = (modulus.clone(), Self::new(&self.ring, Vec::new()));
        let mut new = (self.clone(), Self::one(&self.ring));
        while !new.0.is_zero() {
            let (quotient, remainder) = old.0.divided(&new.0);
            old = (remainder, old.1.minus(&quotient.times(&new.1)));
            std::mem::swap(&mut old, &mut new);
        }
        (old.0.degree() == 0).then(|| old.1.multiple(&old.0.inverse_of_leading()))
    }

    pub fn power_modulo(&self, exponent: &BigInt, modulus: &Self) -> Self {
        let short = ShortModulus::new(modulus);
        let square = |x: &Self| match &short {
            Some(short) => short.square(x),
            None => x.times(x).remainder(modulus),
        };
        let mut power = Self::one(&self.ring).remainder(modulus);
        for bit in (0..exponent.bits()).rev() {
            checkpoint();
            power = square(&power);
            if exponent.bit(bit as usize) {
                power = self.times(&power).remainder(modulus);
            }
        }
        power
    }

    /// The powers `1, self, self^2, ...` modulo a polynomial that is not constant.
    pub fn powers_modulo<'a>(&'a self, modulus: &'a Self) -> impl Iterator<Item = Self> + 'a {
        std::iter::successors(Some(Self::one(&self.ring)), move |power| {
            checkpoint();
            Some(self.times(power).remainder(modulus))
        })
    }
}

/// The remainders of `x^n, ..., x^(2n - 2)` by a polynomial of a low degree `n`. With them a square is two
/// linear combinations, and a ring of residues reduces each coefficient twice, not `2n` times.
struct ShortModulus<R: Ring> {
    degree: usize,
    remainders: Vec<Vec<R::Element>>,
}

impl<R: Ring> ShortModulus<R> {
    fn new(modulus: &Polynomial<R>) -> Option<Self> {
        let degree = Some(modulus.degree()).filter(|n| (2..=SHORT_MODULUS_DEGREE).contains(n))?;
        let x = Polynomial::monomial(&modulus.ring, 1);
        let first = Polynomial::monomial(&modulus.ring, degree).remainder(modulus);
        let powers = itertools::iterate(first, |power| x.times(power).remainder(modulus));
        let remainders = powers
            .take(degree - 1)
            .map(|power| power.coefficients)
            .collect();
        Some(ShortModulus { degree, remainders })
    }

    fn square(&self, x: &Polynomial<R>) -> Polynomial<R> {
        let (ring, n) = (&x.ring, self.degree);
        let mut padded = vec![ring.zero(); 3 * n];
        padded[n..n + x.coefficients.len()].clone_from_slice(&x.coefficients);
        let shifts = (0..n).map(|shift| &padded[n - shift..][..2 * n - 1]);
        let mut square = vec![ring.zero(); 2 * n - 1];
        ring.add_combination(&mut square, &x.coefficients, shifts);
        let high = square.split_off(n);
        ring.add_combination(&mut square, &high, &self.remainders);
        Polynomial::new(ring, square)
    }
}

/// `sum += factor * vector`.
pub(super) fn add_multiple<R: Ring>(
    ring: &R,
    sum: &mut [R::Element],
    factor: &R::Element,
    vector: &[R::Element],
) {
    ring.add_combination(sum, std::slice::from_ref(factor), [vector]);
}
