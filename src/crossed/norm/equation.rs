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
            order: field.order(generator),
            value,
        }
    }

    pub(super) fn base(&self) -> Field {
        self.field.fixed_field([self.generator])
    }

    pub(super) fn norm(&self, x: &Cyc) -> Cyc {
        self.field.norm(&[self.generator], x)
    }

    /// A solution that is a root of unity.
    pub fn root_of_unity(&self) -> Option<Cyc> {
        let (n, target) = (self.field.modulus, self.field.logarithm(&self.value)?);
        let trace: usize = self.field.powers(self.generator).iter().sum();
        let mut roots = (0..n).step_by(n / self.field.roots_of_unity());
        Some(Cyc::root(n, roots.find(|j| j * trace % n == target)?))
    }

    /// The equation in the subfield of largest index prime to the order: it is solvable
    /// there if it is solvable at all.
    pub(super) fn descended(&self) -> Self {
        let (field, l) = (&self.field, prime_divisors(self.order)[0]);
        let mut group = field.group_over(&Field::of(field.modulus, &self.value));
        group.retain(|&u| !field.order(u).is_multiple_of(l));
        Self::new(
            &field.fixed_field(group),
            self.generator,
            self.value.clone(),
        )
    }

    /// The equation in a least subfield where it is still solvable at every place.
    pub(super) fn smallest(&self, symbols: &Symbols) -> Self {
        let (u, group) = (self.generator, self.field.powers(self.generator));
        let serves = |below: &Field| {
            symbols.is_factored()
                && below.is_faithful(&group)
                && below.contains(&symbols.field)
                && symbols.is_norm(below, u)
        };
        let fields = self.field.subfields(DESCENT_FIELDS, serves);
        let least = fields.iter().min_by_key(|x| (x.degree(), x.conductor()));
        Self::new(least.unwrap_or(&self.field), u, self.value.clone())
    }
}
