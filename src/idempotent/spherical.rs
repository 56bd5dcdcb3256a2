//! The idempotent `e(chi) e(lambda)` of a seed, from the way that the classes meet its double cosets.
//!
//! Up to a scalar, it has at `y` the sum of the `chi(h y) / lambda(h)` over `H`. That depends only on
//! the slot and the phase of `y`, and these are few, however large the group: this is condensation.

use super::hecke::{Exact, Hecke};
use crate::control;
use crate::field::Cyc;
use crate::group::cosets::ClassCount;
use crate::group::{Character, Group};
use crate::ring::BigInt;
use std::collections::BTreeMap;

/// The counts are those of the classes on which `chi` does not vanish.
pub fn spherical<G: Group>(hecke: &Hecke, chi: &Character<G>, counts: &[ClassCount]) -> Exact {
    let (induced, n) = (&hecke.induced, hecke.field.modulus);
    let mut sums: BTreeMap<usize, Vec<BigInt>> = BTreeMap::new();
    for (class, counts) in chi.support().zip(counts) {
        control::checkpoint();
        for (&(slot, phase), &count) in counts {
            let sum = sums.entry(slot).or_insert_with(|| vec![BigInt::ZERO; n]);
            let (weight, shift) = (&class.size * count, phase * (n / induced.order));
            for (j, c) in &class.value.terms {
                sum[(shift + n - j * (n / class.value.order)) % n] += &weight * c;
            }
        }
    }
    let coefficient = |(slot, sum): (usize, Vec<BigInt>)| {
        let denominator = induced.group_size() * induced.index() * hecke.size_at(slot);
        let sum = Cyc::new(n, sum.into_iter().enumerate().collect(), denominator);
        (slot, sum.reduced().scaled(hecke.degree, 1))
    };
    let coefficients = sums.into_iter().map(coefficient);
    coefficients.filter(|(_, c)| !c.terms.is_empty()).collect()
}

/// How often the seed occurs in `chi`. The coefficient of the identity shows it.
pub fn multiplicity(hecke: &Hecke, spherical: &Exact) -> usize {
    let trace = |c: &Cyc| c.scaled(hecke.induced.index(), hecke.degree).mean();
    let trace = spherical.get(&0).map(trace).unwrap_or_default();
    usize::try_from(trace.to_integer()).map_or(0, |count| count.min(hecke.degree))
}

/// Whether the module of the idempotent has the traces of that multiple of `chi`, wherever `chi` is
/// not zero, and so everywhere. The trace of `g` sums the coefficients at the `x / g / x`.
pub fn has_traces<G: Group>(
    hecke: &Hecke,
    spherical: &Exact,
    chi: &Character<G>,
    counts: &[ClassCount],
) -> bool {
    let (order, multiplicity) = (hecke.induced.order, multiplicity(hecke, spherical));
    let term = |(&(slot, phase), &count): (&(usize, usize), &usize)| {
        Some(spherical.get(&slot)? * &Cyc::root(order, order - phase).scaled(count, 1))
    };
    chi.support().zip(counts).all(|(class, counts)| {
        control::checkpoint();
        let trace = Cyc::sum(counts.iter().filter_map(term));
        trace == class.value.conjugate().scaled(multiplicity, 1)
    })
}
