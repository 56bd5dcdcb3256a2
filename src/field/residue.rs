//! Elements of a field by their residues at all embeddings modulo a split prime.
//! There products and quotients are pointwise, and automorphisms are permutations.

use super::{Cyc, Field};
use crate::control::{checkpoint, unlucky_prime};
use crate::matrix::Matrix;
use crate::poly::dft;
use crate::ring::integers::{part, prime_divisors};
use crate::ring::modular::{first_prime, primes, Prime};
use crate::ring::{lift, random::Random, Big, BigInt, Zp};
use crate::thresholds::ring::MAX_CONDUCTOR;
use crate::{ensure, error::GaveUp, error::Result};
use itertools::Itertools;
use num_integer::Integer;
use num_traits::Signed;
use std::{collections::BTreeSet, sync::Arc};

impl Field {
    /// The residues of the conjugates of `x`, along `automorphisms`.
    pub fn residues(&self, prime: &Prime, x: &Cyc) -> Vec<u64> {
        let (zp, all) = (prime.zp, self.automorphisms.iter());
        let values: Vec<u64> = if x.terms.len() * self.degree() <= 16 * x.order {
            let step = prime.powers.len() / x.order;
            let terms = Vec::from_iter(x.terms.iter().map(|(j, c)| (j, zp.big(c))));
            let add = |sum, &(j, c), u| zp.mul_add(c, prime.powers[j * u % x.order * step], sum);
            all.map(|u| terms.iter().fold(0, |sum, term| add(sum, term, u)))
                .collect()
        } else {
            let transform = dft::forward(prime, &x.dense(prime, x.order));
            all.map(|u| transform[u % x.order]).collect()
        };
        match zp.inverse(zp.big(&x.denominator)) {
            Some(1) => values,
            Some(scale) => zp.scaled(&values, scale),
            None => unlucky_prime(),
        }
    }

    /// A row of residues for each number.
    pub fn residues_of_all<'a>(
        &self,
        prime: &Prime,
        numbers: impl IntoIterator<Item = &'a Cyc>,
    ) -> Matrix<Zp> {
        let rows = numbers.into_iter().map(|x| self.residues(prime, x));
        Matrix::from_vectors(&prime.zp, self.degree(), rows)
    }

    /// The values of `u(x)` from those of `x`: at all embeddings, for one prime after another.
    pub fn permuted<T: Copy>(&self, values: &[T], u: usize) -> Vec<T> {
        let places = Vec::from_iter(self.automorphisms.iter().map(|v| self.position(u * v)));
        let blocks = values.chunks(self.degree());
        Vec::from_iter(blocks.flat_map(|block| places.iter().map(|&place| block[place])))
    }

    /// The coefficients, in the basis of [`Cyc::reduced`], of the elements with these residues.
    fn interpolate(&self, prime: &Prime, residues: &[u64]) -> Vec<u64> {
        let (n, mut coefficients) = (self.modulus, Vec::new());
        for values in residues.chunks(self.degree()) {
            let value = |u: usize| values.get(self.position(u)).copied().unwrap_or(0);
            let mut dense = dft::inverse(prime, &Vec::from_iter((0..n).map(value)));
            for p in prime_divisors(n) {
                let power = part(n, p);
                for j in (0..n).filter(|j| j % power / (power / p) == p - 1) {
                    let c = dense[j];
                    for k in (0..p).map(|t| (j + t * (n / p)) % n) {
                        dense[k] = prime.zp.sub(dense[k], c);
                    }
                }
            }
            coefficients.extend(dense);
        }
        coefficients
    }

    fn elements(&self, coefficients: lift::Rationals) -> Vec<Cyc> {
        let element = |ids: &[u32]| {
            let terms = (0..).zip(ids.iter().map(|&k| coefficients.values[k as usize].clone()));
            Cyc::new(
                self.modulus,
                terms.collect(),
                coefficients.denominator.clone(),
            )
        };
        coefficients.ids.chunks(self.modulus).map(element).collect()
    }

    /// The elements whose residues, one after another, `image` gives. See [`lift::guessed_at`].
    pub fn recover(&self, image: impl FnMut(&Prime) -> Option<Vec<u64>>) -> Result<Vec<Cyc>> {
        self.recover_at(primes(self.modulus), image)
    }

    /// [`Field::recover`] for one element.
    pub fn recover_one(&self, image: impl FnMut(&Prime) -> Option<Vec<u64>>) -> Result<Cyc> {
        Ok(self.recover(image)?.remove(0))
    }

    /// [`Field::recover`] at these primes, which list the roots of unity of the modulus.
    pub fn recover_at(
        &self,
        primes: impl Iterator<Item = Arc<Prime>>,
        mut image: impl FnMut(&Prime) -> Option<Vec<u64>>,
    ) -> Result<Vec<Cyc>> {
        let coefficients = |prime: &Prime| Some(self.interpolate(prime, &image(prime)?));
        Ok(self.elements(lift::guessed_at(primes, coefficients)?))
    }

    /// [`Field::recover`], with a proof of any identity that the residues satisfy, if it is linear in
    /// the numerators and the denominator, with integral coefficients whose conjugates sum to at most
    /// the bound: an integer that the primes divide is 0, or has a conjugate as large as their product.
    pub fn recover_proved(
        &self,
        bound: &BigInt,
        mut image: impl FnMut(&Prime) -> Vec<u64>,
    ) -> Result<Vec<Cyc>> {
        let n = self.modulus;
        let coefficients = |prime: &Prime| Ok(Some(self.interpolate(prime, &image(prime))));
        let bound = |x: &lift::Rationals| bound * (x.largest_numerator() * n + &x.denominator);
        Ok(self.elements(lift::certified(n, coefficients, bound)?))
    }

    /// The exact quotient.
    pub fn divide(&self, x: &Cyc, y: &Cyc) -> Result<Cyc> {
        ensure!(!y.is_zero(), "internal error: a division by zero");
        if let [(j, c)] = &y.terms[..] {
            let turned = x * &Cyc::root(y.order, y.order - j);
            return Ok(turned.scaled(y.denominator.clone(), c.clone()));
        }
        let quotient = self.recover_one(|prime| {
            let [x, y] = [x, y].map(|z| self.residues(prime, z));
            prime.zp.quotient(&x, &y)
        })?;
        let is_exact = &quotient * y == *x;
        ensure!(is_exact, "internal error: a quotient failed its check");
        Ok(quotient)
    }

    pub fn inverse(&self, x: &Cyc) -> Result<Cyc> {
        self.divide(&Cyc::one(), x)
    }

    /// `x * u(x) * ... * u^(count - 1)(x)`, by doubling.
    fn partial_norm(&self, x: &Cyc, u: usize, count: usize) -> Cyc {
        checkpoint();
        match count {
            1 => x.clone(),
            _ if count % 2 == 1 => x * &self.partial_norm(x, u, count - 1).galois(u),
            _ => self.partial_norm(&(x * &x.galois(u)), self.compose(u, u), count / 2),
        }
    }

    /// The norm of `x` to the subfield that these automorphisms fix.
    pub fn norm(&self, automorphisms: &[usize], x: &Cyc) -> Cyc {
        let (mut below, mut product) = (self.clone(), x.clone());
        for &u in automorphisms {
            if !below.is_fixed_by(u) {
                product = self.partial_norm(&product, u, below.order(u));
                below = below.fixed_field([u]);
            }
        }
        product
    }

    /// A guess at the norm of `x` from the field of its roots of unity to the meet with this one.
    pub fn norm_from_above(&self, x: &Cyc) -> Result<Cyc> {
        let orbit = BTreeSet::from_iter(self.fixers.iter().map(|u| u % x.order));
        self.recover_one(|prime| {
            let factors = orbit.iter().map(|&v| self.residues(prime, &x.galois(v)));
            factors.reduce(|a, b| prime.zp.pointwise(&a, &b))
        })
    }

    /// The absolute value of the norm to the rationals of `x` times its denominator.
    pub fn norm_of_numerator(&self, x: &Cyc) -> BigInt {
        let (integer, bits) = (x.numerator(), x.length().bits() * self.degree() as u64);
        let norm = |prime: &Prime| {
            let conjugates = self.residues(prime, &integer).into_iter();
            vec![conjugates.fold(1, |norm, y| prime.zp.mul(norm, y))]
        };
        lift::integers(self.modulus, bits, norm)[0].abs()
    }

    /// The `j` with `x = zeta_modulus^j`, if there is one.
    pub fn logarithm(&self, x: &Cyc) -> Option<usize> {
        let n = self.modulus;
        let j = match &x.terms[..] {
            [(j, c)] => (j * (n / x.order) + if c.is_one() { 0 } else { n / 2 }) % n,
            _ => {
                let integer = Some(x.reduced()).filter(|x| x.denominator.is_one())?;
                let prime = first_prime(n);
                let value = self.residues(&prime, &integer)[0];
                prime.powers.iter().position(|&power| power == value)?
            }
        };
        (x == &Cyc::root(n, j)).then_some(j)
    }

    /// The field that these numbers generate, with a multiple of the given modulus.
    pub fn generated_by(modulus: usize, numbers: &[Cyc]) -> Field {
        let n = numbers.iter().fold(modulus.lcm(&2), |n, x| n.lcm(&x.order));
        let (whole, mut random) = (Field::new(n, []), Random::new(0));
        // A generic combination shows a group that contains the fixers; it is then checked.
        let guess = |prime: Arc<Prime>| {
            let terms = numbers.iter().map(|x| ((random.word() >> 34).into(), x));
            let values = whole.residues(&prime, &Cyc::combination(terms));
            let fixers = values.iter().positions(|&value| value == values[0]);
            whole.fixed_field(fixers.map(|k| whole.automorphisms[k]))
        };
        let field = primes(n).map(guess).find(|x| x.contains_all(numbers));
        field.expect("the primes do not end")
    }

    /// The same for one number.
    pub fn of(modulus: usize, x: &Cyc) -> Field {
        Field::generated_by(modulus, std::slice::from_ref(x))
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
}
