//! The least linear recurrence of a sequence in a finite field, by the method of Berlekamp and
//! Massey. It is the monic polynomial `f` of least degree for which every `sum f[i] s[k + i]` is zero.

use super::polynomial::add_multiple;
use super::{Finite, Polynomial};
use crate::ring::Big;
use crate::thresholds::poly::CONFIDENCE_BITS;

/// How often to repeat a test that misleads once in as many times as the field has elements.
pub fn repetitions(field: &impl Finite) -> usize {
    CONFIDENCE_BITS.div_ceil(field.size().bits() - 1) as usize
}

/// The least recurrence of the terms so far.
pub struct Recurrence<F: Finite> {
    field: F,
    terms: Vec<F::Element>,
    /// Coefficients, the constant first.
    current: Vec<F::Element>,
    /// The last shorter recurrence, minus the inverse of its error, and the terms since it failed.
    previous: Vec<F::Element>,
    scale: F::Element,
    gap: usize,
    /// So many terms beyond twice its degree confirm a recurrence.
    confirmations: usize,
}

impl<F: Finite> Recurrence<F> {
    pub fn new(field: &F) -> Self {
        Recurrence {
            field: field.clone(),
            terms: Vec::new(),
            current: vec![field.one()],
            previous: Vec::new(),
            scale: field.zero(),
            gap: 0,
            confirmations: repetitions(field),
        }
    }

    pub fn push(&mut self, term: F::Element) {
        crate::control::checkpoint();
        self.terms.push(term);
        self.gap += 1;
        let (field, degree) = (&self.field, self.current.len() - 1);
        let first = self.terms.len() - 1 - degree;
        let error = field.scalar_product(&self.current, &self.terms[first..]);
        if field.is_zero(&error) {
            return;
        }
        let growth = (first + 1).saturating_sub(degree);
        let mut next = [&vec![field.zero(); growth][..], &self.current].concat();
        let shift = next.len() - self.gap - self.previous.len();
        let factor = field.product(&error, &self.scale);
        add_multiple(field, &mut next[shift..], &factor, &self.previous);
        let replaced = std::mem::replace(&mut self.current, next);
        if growth > 0 {
            self.scale = field.negative(&field.reciprocal(&error).expect("a field"));
            (self.previous, self.gap) = (replaced, 0);
        }
    }

    /// Whether it has predicted so many terms that it most likely is that of the whole sequence.
    pub fn is_confirmed(&self) -> bool {
        self.terms.len() >= 2 * (self.current.len() - 1) + self.confirmations
    }

    /// It is that of the whole sequence for certain, once there are twice as many terms as its degree.
    pub fn polynomial(&self) -> Polynomial<F> {
        Polynomial::new(&self.field, self.current.clone())
    }
}

/// The recurrence of a sequence, which is read until that is confirmed.
pub fn minimal_polynomial<F: Finite>(
    field: &F,
    sequence: impl IntoIterator<Item = F::Element>,
) -> Polynomial<F> {
    let mut recurrence = Recurrence::new(field);
    for term in sequence {
        recurrence.push(term);
        if recurrence.is_confirmed() {
            break;
        }
    }
    recurrence.polynomial()
}
