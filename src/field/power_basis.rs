//! A field as `Q(theta)`: the form in which it is embedded in `Q_p`, and handed to PARI.

use super::{normal::primitive_element, Cyc, Field};
use crate::matrix::Matrix;
use crate::poly::padic;
use crate::ring::integers::{mul_mod, pow_mod};
use crate::ring::modular::{Prime, Zp};
use crate::ring::{lift, Big, BigInt};
use num_integer::Integer;
use std::{collections::BTreeSet, sync::OnceLock};

pub struct PowerBasis {
    pub field: Field,
    pub theta: Cyc,
    /// The minimal polynomial `P` of `theta`, ascending.
    pub polynomial: Vec<BigInt>,
    pub derivative: Vec<BigInt>,
    conjugates: OnceLock<Vec<Vec<BigInt>>>,
}

/// The product of the `X - root`.
fn with_roots(zp: Zp, roots: &[u64]) -> Vec<u64> {
    roots.iter().fold(vec![1], |f, &root| {
        let mut next = [&[0], &f[..]].concat();
        zp.add_multiple(&mut next, zp.sub(0, root), &f);
        next
    })
}

/// The characteristic polynomial of an integer of the field, ascending.
pub fn characteristic_polynomial(field: &Field, x: &Cyc) -> Vec<BigInt> {
    let bits = (x.length().bits() + 1) * field.degree() as u64;
    lift::integers(field.modulus, bits, |prime| {
        with_roots(prime.zp, &field.residues(prime, x))
    })
}

impl PowerBasis {
    pub fn new(field: &Field) -> Self {
        let theta = primitive_element(field);
        let polynomial = characteristic_polynomial(field, &theta);
        let derivative = padic::derivative(&polynomial);
        PowerBasis {
            field: field.clone(),
            theta,
            polynomial,
            derivative,
            conjugates: OnceLock::new(),
        }
    }

    /// For each `x`, the integer polynomial `A` with `x = A(theta) / P'(theta) / denominator`:
    /// the trace of `x * denominator * P(X) / (X - theta)`.
    pub fn expand(&self, numbers: &[Cyc]) -> Vec<Vec<BigInt>> {
        let n = self.field.degree();
        let longest = numbers.iter().map(Cyc::length).max().unwrap_or_default();
        let bits = (longest * n).bits() + (self.theta.length().bits() + 1) * n as u64;
        let coefficients = lift::integers(self.field.modulus, bits, |prime: &Prime| {
            let zp = prime.zp;
            let roots = self.field.residues(prime, &self.theta);
            let f = with_roots(zp, &roots);
            let cofactor = |&root: &u64| {
                let mut quotient = f[1..].to_vec();
                (0..n - 1)
                    .rev()
                    .for_each(|i| quotient[i] = zp.mul_add(quotient[i + 1], root, quotient[i]));
                quotient
            };
            let cofactors = Matrix::from_vectors(&zp, n, roots.iter().map(cofactor));
            let weights =
                |x: &Cyc| zp.scaled(&self.field.residues(prime, x), zp.big(&x.denominator));
            let weights = Matrix::from_vectors(&zp, n, numbers.iter().map(weights));
            weights.times(&cofactors).entries().into_owned()
        });
        coefficients.chunks(n).map(<[BigInt]>::to_vec).collect()
    }

    /// The residues of `polynomial(theta)`.
    pub fn evaluate(&self, prime: &Prime, polynomial: &[BigInt]) -> Vec<u64> {
        let coefficients: Vec<u64> = polynomial.iter().map(|c| prime.zp.big(c)).collect();
        let value = |root: u64| {
            coefficients
                .iter()
                .rev()
                .fold(0, |v, &c| prime.zp.mul_add(v, root, c))
        };
        self.field
            .residues(prime, &self.theta)
            .into_iter()
            .map(value)
            .collect()
    }

    /// The expansions of the conjugates of `theta`.
    fn conjugates(&self) -> &[Vec<BigInt>] {
        self.conjugates.get_or_init(|| {
            let conjugate = |&u: &usize| self.theta.galois(u);
            let all: Vec<Cyc> = self.field.automorphisms.iter().map(conjugate).collect();
            self.expand(&all)
        })
    }

    /// The images modulo `p^digits` of the conjugates of `theta`, for a prime `p` that
    /// splits completely; `None` if two of them agree modulo `p`.
    pub fn roots(&self, p: u64, digits: usize) -> Option<Vec<BigInt>> {
        let modulus = BigInt::from(p).pow(digits);
        let root = padic::root(&self.polynomial, p, digits);
        let slope = padic::evaluate(&self.derivative, &root, &modulus).inverse_modulo(&modulus)?;
        let image =
            |a: &Vec<BigInt>| (padic::evaluate(a, &root, &modulus) * &slope).mod_floor(&modulus);
        let roots: Vec<BigInt> = self.conjugates().iter().map(image).collect();
        roots
            .iter()
            .all(|r| !padic::evaluate(&self.derivative, r, &BigInt::from(p)).is_zero())
            .then_some(roots)
    }

    /// [`PowerBasis::roots`] modulo `p`, in machine words.
    pub fn roots_modulo(&self, p: u64) -> Option<Vec<u64>> {
        let zp = Zp::new(p);
        let root = padic::root_modulo(&self.polynomial, zp);
        let value = |polynomial: &[BigInt]| padic::reduced(polynomial, zp).value(&root);
        let slope = pow_mod(value(&self.derivative), p - 2, p);
        let image = |expansion: &Vec<BigInt>| mul_mod(value(expansion), slope, p);
        let roots: Vec<u64> = self.conjugates().iter().map(image).collect();
        let distinct: BTreeSet<&u64> = roots.iter().collect();
        (distinct.len() == roots.len()).then_some(roots)
    }

    /// The primes from `start` on that split completely.
    pub fn split_primes(&self, start: u64) -> impl Iterator<Item = u64> + '_ {
        (start..)
            .filter(|&p| self.field.is_fixed_by(p as usize) && crate::ring::integers::is_prime(p))
    }
}
