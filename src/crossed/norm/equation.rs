//! A norm equation in a cyclic extension of abelian fields, and its descent to subfields.

use super::artin::Symbols;
use crate::field::{Cyc, Field};
use crate::ring::integers::prime_divisors;
use crate::thresholds::crossed::DESCENT_FIELDS;

/// `x * u(x) * ... * u^(order - 1)(x) = value`, where the order of `u` is a prime power.
#[derive(Clone)]
pub struct NormEquation {
    pub field: Field,
    pub generator: usize,
    pub order: usize,
    pub value: Cyc,
}

impl NormEquation {
    pub fn new(field: &Field, generator: usize, value: Cyc) -> Self {
        NormEquation {
            field: field.clone(),
            generator,
            order: field.powers(generator).len(),
            value,
        }
    }

    pub(super) fn base(&self) -> Field {
        self.field.fixed_field([self.generator])
    }

    pub(super) fn norm(&self, x: &Cyc) -> Cyc {
        self.field.powers(self.generator)[1..]
            .iter()
            .fold(x.clone(), |norm, &u| &norm * &x.galois(u))
    }

    /// A solution that is a root of unity.
    pub fn root_of_unity(&self) -> Option<Cyc> {
        let (n, target) = (self.field.modulus, self.field.logarithm(&self.value)?);
        let trace: usize = self.field.powers(self.generator).iter().sum();
        let mut roots = (0..n).step_by(n / self.field.roots_of_unity());
        roots
            .find(|j| j * trace % n == target)
            .map(|j| Cyc::root(n, j))
    }

    /// The equation in the subfield of largest index prime to the order: it is solvable
    /// there if it is solvable at all.
    pub(super) fn descended(&self) -> Self {
        let least = Field::generated_by(self.field.modulus, std::slice::from_ref(&self.value));
        let l = prime_divisors(self.order)[0];
        let coprime = |u: &usize| !self.field.powers(*u).len().is_multiple_of(l);
        let field = self
            .field
            .fixed_field(self.field.group_over(&least).into_iter().filter(coprime));
        NormEquation {
            field,
            ..self.clone()
        }
    }

    /// The equation in a least subfield where it is still solvable at every place.
    pub(super) fn smallest(&self, symbols: &Symbols) -> Self {
        let group = self.field.powers(self.generator);
        let serves = |below: &Field| {
            below.is_faithful(&group)
                && below.contains(&symbols.field)
                && symbols.is_norm(below, self.generator)
        };
        let fields = self.field.subfields(
            if symbols.is_factored() {
                DESCENT_FIELDS
            } else {
                1
            },
            serves,
        );
        let field = fields
            .into_iter()
            .min_by_key(|below| (below.degree(), below.conductor()));
        NormEquation {
            field: field.unwrap_or_else(|| self.field.clone()),
            ..self.clone()
        }
    }
}
