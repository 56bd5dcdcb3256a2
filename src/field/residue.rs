//! Elements of a field by their residues at all embeddings modulo a split prime.
//! There products and quotients are pointwise, and automorphisms are permutations.

use super::{Cyc, Field};
use crate::poly::dft;
use crate::ring::integers::{part, prime_divisors};
use crate::ring::modular::{first_prime, primes, Prime};
use crate::ring::random::Random;
use crate::ring::{lift, Big, BigInt};
use crate::thresholds::ring::MAX_CONDUCTOR;
use crate::{ensure, error::GaveUp, error::Result};
use num_integer::Integer;
use std::sync::Arc;

impl Field {
    /// The residues of the conjugates of `x`, along `automorphisms`.
    pub fn residues(&self, prime: &Prime, x: &Cyc) -> Vec<u64> {
        let zp = prime.zp;
        let values: Vec<u64> = if x.terms.len() * self.degree() <= 16 * x.order {
            let step = prime.powers.len() / x.order;
            let terms: Vec<_> = x.terms.iter().map(|(j, c)| (*j, zp.big(c))).collect();
            let value = |u: &usize| {
                terms.iter().fold(0, |sum, &(j, c)| {
                    zp.mul_add(c, prime.powers[j * u % x.order * step], sum)
                })
            };
            self.automorphisms.iter().map(value).collect()
        } else {
            let all = dft::forward(prime, &x.dense(prime, x.order));
            self.automorphisms
                .iter()
                .map(|u| all[u % x.order])
                .collect()
        };
        if x.denominator.is_one() {
            return values;
        }
        zp.scaled(
            &values,
            zp.inverse(zp.big(&x.denominator))
                .unwrap_or_else(|| crate::control::unlucky_prime()),
        )
    }

    /// The residues of `u(x)` from those of `x`.
    pub fn permuted(&self, values: &[u64], u: usize) -> Vec<u64> {
        self.automorphisms
            .iter()
            .map(|v| values[self.position(u * v)])
            .collect()
    }

    /// The coefficients, in the basis of [`Cyc::reduced`], of the element with these residues.
    fn interpolate(&self, prime: &Prime, values: &[u64]) -> Vec<u64> {
        let (n, zp) = (self.modulus, prime.zp);
        let spread: Vec<u64> = (0..n)
            .map(|u| values.get(self.position(u)).copied().unwrap_or(0))
            .collect();
        let mut dense = zp.scaled(&dft::backward(prime, &spread), zp.ratio(1, n));
        for p in prime_divisors(n) {
            let power = part(n, p);
            for j in (0..n).filter(|j| j % power / (power / p) == p - 1) {
                let c = dense[j];
                for k in (0..p).map(|t| (j + t * (n / p)) % n) {
                    dense[k] = zp.sub(dense[k], c);
                }
            }
        }
        dense
    }

    /// The elements whose residues, one after another, `image` gives. See [`lift::guessed`].
    pub fn recover(&self, image: impl FnMut(&Prime) -> Option<Vec<u64>>) -> Result<Vec<Cyc>> {
        self.recover_at(primes(self.modulus), image)
    }

    /// [`Field::recover`] at these primes, which list the roots of unity of the modulus.
    pub fn recover_at(
        &self,
        primes: impl Iterator<Item = Arc<Prime>>,
        mut image: impl FnMut(&Prime) -> Option<Vec<u64>>,
    ) -> Result<Vec<Cyc>> {
        let found = lift::guessed_at(primes, |prime| {
            Some(self.coefficients(prime, &image(prime)?))
        })?;
        Ok(self.elements(&found))
    }

    /// [`Field::recover`], with a proof of any identity that the residues satisfy, if it is linear in
    /// the numerators and the denominator, with integral coefficients whose conjugates sum to at most
    /// the bound: an integer that the primes divide is 0, or has a conjugate as large as their product.
    pub fn recover_proved(
        &self,
        bound: &BigInt,
        mut image: impl FnMut(&Prime) -> Vec<u64>,
    ) -> Result<Vec<Cyc>> {
        let found = lift::certified(
            self.modulus,
            |prime| Ok(Some(self.coefficients(prime, &image(prime)))),
            |found| bound * (found.largest_numerator() * self.modulus + &found.denominator),
        )?;
        Ok(self.elements(&found))
    }

    fn coefficients(&self, prime: &Prime, residues: &[u64]) -> Vec<u64> {
        let elements = residues.chunks(self.degree());
        elements
            .flat_map(|values| self.interpolate(prime, values))
            .collect()
    }

    fn elements(&self, coefficients: &lift::Rationals) -> Vec<Cyc> {
        let n = self.modulus;
        let element = |start: usize| {
            let terms = (0..n).map(|j| (j, coefficients.numerator(start + j).clone()));
            Cyc::new(n, terms.collect(), coefficients.denominator.clone())
        };
        (0..coefficients.ids.len())
            .step_by(n)
            .map(element)
            .collect()
    }

    /// [`Field::recover`] for one element.
    pub fn recover_one(&self, image: impl FnMut(&Prime) -> Option<Vec<u64>>) -> Result<Cyc> {
        Ok(self.recover(image)?.remove(0))
    }

    /// The exact quotient.
    pub fn divide(&self, x: &Cyc, y: &Cyc) -> Result<Cyc> {
        ensure!(!y.is_zero(), "internal error: a division by zero");
        if let [(j, c)] = &y.terms[..] {
            return Ok(
                (x * &Cyc::root(y.order, y.order - j)).scaled(y.denominator.clone(), c.clone())
            );
        }
        let quotient = self.recover_one(|prime| {
            prime
                .zp
                .quotient(&self.residues(prime, x), &self.residues(prime, y))
        })?;
        ensure!(
            &(&quotient * y) == x,
            "internal error: a quotient failed its check"
        );
        Ok(quotient)
    }

    /// The norm of `x` from the field of `d`-th roots of unity to its meet with this one.
    pub fn norm_from(&self, d: usize, x: &Cyc) -> Result<Cyc> {
        let mut orbit: Vec<usize> = self.fixers.iter().map(|u| u % d).collect();
        orbit.sort_unstable();
        orbit.dedup();
        self.recover_one(|prime| {
            let factors = orbit.iter().map(|&v| self.residues(prime, &x.galois(v)));
            factors.reduce(|a, b| prime.zp.pointwise(&a, &b))
        })
    }

    /// The norm to the rationals of `x` times its denominator.
    pub fn norm_of_numerator(&self, x: &Cyc) -> BigInt {
        let integral = x.scaled(x.denominator.clone(), 1);
        let norm = |prime: &Prime| {
            vec![self
                .residues(prime, &integral)
                .iter()
                .fold(1, |n, &v| prime.zp.mul(n, v))]
        };
        lift::integers(self.modulus, x.length().bits() * self.degree() as u64, norm).remove(0)
    }

    /// The `j` with `x = zeta_modulus^j`, if there is one.
    pub fn logarithm(&self, x: &Cyc) -> Option<usize> {
        let n = self.modulus;
        let x = &if x.terms.len() > 1 {
            x.reduced()
        } else {
            x.clone()
        };
        let j = match &x.terms[..] {
            [(j, c)] => (j * (n / x.order) + if c.is_one() { 0 } else { n / 2 }) % n,
            _ if x.denominator.is_one() => {
                let prime = first_prime(n);
                let value = self.residues(&prime, x)[0];
                prime.powers.iter().position(|&power| power == value)?
            }
            _ => return None,
        };
        (x == &Cyc::root(n, j)).then_some(j)
    }

    /// The field that these numbers generate, with a multiple of the given modulus.
    pub fn generated_by(modulus: usize, numbers: &[Cyc]) -> Field {
        let n = numbers.iter().fold(modulus.lcm(&2), |n, x| n.lcm(&x.order));
        let whole = Field::new(n, []);
        let mut random = Random::new(0);
        // A generic combination shows a group that contains the fixers; it is then checked.
        let guess = |prime: std::sync::Arc<Prime>| {
            let generic = Cyc::combination(
                numbers
                    .iter()
                    .map(|x| (BigInt::from(random.word() >> 34), x)),
            );
            let values = whole.residues(&prime, &generic);
            whole.fixed_field(
                whole
                    .automorphisms
                    .iter()
                    .zip(&values)
                    .filter(|(_, &v)| v == values[0])
                    .map(|(&u, _)| u),
            )
        };
        primes(n)
            .map(guess)
            .find(|field| field.contains_all(numbers))
            .expect("the primes do not end")
    }

    /// The field that these numbers generate over this one.
    pub fn adjoined(&self, numbers: &[Cyc]) -> Result<Field> {
        let multiple = |n: usize, x: &Cyc| {
            let n = n.lcm(&x.order);
            GaveUp::if_above("the conductor", n, MAX_CONDUCTOR).map(|()| n)
        };
        let modulus = numbers.iter().try_fold(self.modulus, multiple)?;
        Ok(self.compositum(&Field::generated_by(modulus, numbers)))
    }

    pub fn contains_all(&self, numbers: &[Cyc]) -> bool {
        let generators = self.fixer_generators();
        numbers.iter().all(|x| {
            self.modulus.is_multiple_of(x.order) && generators.iter().all(|&u| &x.galois(u) == x)
        })
    }

    /// Whether `subfield`, of the same modulus, lies in this field.
    pub fn contains(&self, subfield: &Field) -> bool {
        self.fixers.iter().all(|&u| subfield.is_fixed_by(u))
    }
}
