//! A field as `Q(theta)`: the form in which it is embedded in `Q_p`, and handed to PARI.

use super::{normal::primitive_element, Cyc, Field};
use crate::matrix::Matrix;
use crate::poly::{padic, Polynomial};
use crate::ring::{integers::is_prime, lift, modular::Prime, Big, BigInt, Ring, Zp};
use itertools::Itertools;
use std::sync::OnceLock;

pub struct PowerBasis {
    pub field: Field,
    pub theta: Cyc,
    /// The minimal polynomial `P` of `theta`, ascending.
    pub polynomial: Vec<BigInt>,
    pub derivative: Vec<BigInt>,
    /// The expansions of the conjugates of `theta`.
    conjugates: OnceLock<Vec<Vec<BigInt>>>,
}

/// The characteristic polynomial of an integer of the field, ascending.
pub fn characteristic_polynomial(field: &Field, x: &Cyc) -> Vec<BigInt> {
    let bits = (x.length().bits() + 1) * field.degree() as u64;
    lift::integers(field.modulus, bits, |prime| {
        let f = Polynomial::with_roots(&prime.zp, &field.residues(prime, x));
        f.coefficients().to_vec()
    })
}

impl PowerBasis {
    pub fn new(field: &Field) -> Self {
        let theta = primitive_element(field);
        let polynomial = characteristic_polynomial(field, &theta);
        PowerBasis {
            field: field.clone(),
            derivative: (1..polynomial.len()).map(|k| &polynomial[k] * k).collect(),
            theta,
            polynomial,
            conjugates: OnceLock::new(),
        }
    }

    /// For each `x`, the integer polynomial `A` with `x = A(theta) / P'(theta) / denominator`:
    /// the trace of `x * denominator * P(X) / (X - theta)`.
    pub fn expand(&self, numbers: &[Cyc]) -> Vec<Vec<BigInt>> {
        let n = self.field.degree();
        let integers = Vec::from_iter(numbers.iter().map(Cyc::numerator));
        let longest = numbers.iter().map(Cyc::length).max().unwrap_or_default();
        let bits = (longest * n).bits() + (self.theta.length().bits() + 1) * n as u64;
        let coefficients = lift::integers(self.field.modulus, bits, |prime: &Prime| {
            let f = Polynomial::of_integers(&prime.zp, &self.polynomial);
            let roots = self.field.residues(prime, &self.theta);
            let cofactors = roots.iter().map(|root| f.without_root(root));
            let cofactors = Matrix::from_vectors(&prime.zp, n, cofactors);
            let weights = self.field.residues_of_all(prime, &integers);
            weights.times(&cofactors).entries().into_owned()
        });
        coefficients.chunks(n).map(<[BigInt]>::to_vec).collect()
    }

    pub fn expansion(&self, x: &Cyc) -> Vec<BigInt> {
        self.expand(std::slice::from_ref(x)).remove(0)
    }

    /// The image of the integer with that expansion where `theta` goes to the root, if that is simple.
    pub fn image<R: Ring>(
        &self,
        ring: &R,
        expansion: &[BigInt],
        root: &R::Element,
    ) -> Option<R::Element> {
        let scale = ring.reciprocal(&padic::value(ring, &self.derivative, root))?;
        Some(ring.product(&padic::value(ring, expansion, root), &scale))
    }

    /// The images of the conjugates of `theta` modulo a prime that splits completely, if they differ.
    pub fn roots(&self, zp: Zp) -> Option<Vec<u64>> {
        let conjugates = self.conjugates.get_or_init(|| {
            let all = self.field.automorphisms.iter();
            self.expand(&Vec::from_iter(all.map(|&u| self.theta.galois(u))))
        });
        let root = padic::root_modulo(&self.polynomial, zp);
        let scale = zp.inverse(padic::value(&zp, &self.derivative, &root))?;
        let image = |x: &Vec<BigInt>| zp.mul(padic::value(&zp, x, &root), scale);
        let roots = Vec::from_iter(conjugates.iter().map(image));
        roots.iter().all_unique().then_some(roots)
    }

    /// Those of the numbers that are primes and split completely.
    pub fn split_primes<'a>(
        &'a self,
        numbers: impl Iterator<Item = usize> + 'a,
    ) -> impl Iterator<Item = Zp> + 'a {
        let primes = numbers.filter(|&p| self.field.is_fixed_by(p) && is_prime(p as u64));
        primes.map(|p| Zp::new(p as u64))
    }
}
