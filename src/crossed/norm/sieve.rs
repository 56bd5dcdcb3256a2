//! The sieve: short integers of the field and of its subfields whose norms are smooth.
//!
//! Subfields matter because their norms are far smaller, and in a non-cyclic field their
//! elements generate most of what is needed. Each round reaches further, while the budget lasts.

use super::smooth::{SievedIdeal, SmoothElement};
use super::{equation::NormEquation, relations, subfields};
use crate::field::{power_basis::PowerBasis, Cyc, Field};
use crate::ring::integers::prime_divisors;
use crate::thresholds::crossed::{MAX_ROWS, MAX_SUBFIELDS, SIEVE_BUDGET, SIEVE_ROUNDS};
use crate::{budget::Budget, control};
use itertools::Itertools;
use std::collections::BTreeSet;

/// Drops relations with a prime that occurs in no other, and keeps those with the
/// `limit` smallest primes. Returns the number of primes left.
fn prune(relations: &mut Vec<SmoothElement>, limit: usize) -> usize {
    loop {
        let counts = relations.iter().flat_map(|r| &r.primes).copied().counts();
        let before = relations.len();
        relations.retain(|r| r.primes.iter().all(|p| counts[p] > 1));
        if relations.len() == before {
            let Some(&cut) = counts.keys().sorted().nth(limit) else {
                return counts.len();
            };
            relations.retain(|r| r.primes.iter().all(|&p| p < cut));
        }
    }
}

/// Subfields that the automorphism moves, by ascending degree, each with the norm of the ideal to
/// be sieved: 1, or a special prime that splits there.
fn subfields_with_norms(equation: &NormEquation, special: &[u64]) -> Vec<(Field, u64)> {
    let (field, mut found) = (&equation.field, Vec::new());
    let is_moved = |below: &Field| !below.is_fixed_by(equation.generator);
    let mut add = |top: &Field, count: usize, norm: u64| {
        let fields = top.subfields(count, is_moved).into_iter().take(count);
        found.extend(fields.filter(is_moved).map(|below| (below, norm)));
    };
    add(field, MAX_SUBFIELDS, 1);
    for &q in special.iter().filter(|&&q| q > 3) {
        add(&field.decomposition_field(q as usize), 4, q);
    }
    found.sort_by_key(|(below, _)| below.degree());
    found
}

/// Solves the equation with the `known` numbers and ever more relations. The `special`
/// primes are those of its right-hand side.
pub fn solve(
    equation: &NormEquation,
    basis: &PowerBasis,
    known: &[Cyc],
    special: &[u64],
) -> Option<Cyc> {
    let (field, mut unsieved) = (&equation.field, subfields_with_norms(equation, special));
    let mut wanted = BTreeSet::from_iter(special.iter().copied());
    wanted.extend(prime_divisors(field.conductor()).iter().map(|&p| p as u64));
    let (mut ideals, mut budget) = (Vec::new(), Budget::new(SIEVE_BUDGET));
    for (round, &(degree, bound, _)) in SIEVE_ROUNDS.iter().enumerate() {
        if subfields::round(field) == Some(round) {
            if let Some(x) = subfields::solve(equation, basis, known, &wanted) {
                return Some(x);
            }
        }
        let new = Vec::from_iter(unsieved.extract_if(.., |(below, _)| below.degree() <= degree));
        let ideal = |i: usize| SievedIdeal::new(&new[i].0, new[i].1);
        let new = control::map(new.len(), degree.pow(5), ideal);
        ideals.extend(new.into_iter().flatten());
        let work = ideals.iter().map(|ideal| ideal.work(round)).sum::<usize>();
        budget.spend(work as u64, "the sieve").ok()?;
        let batches = control::map(ideals.len(), work, |i| ideals[i].relations(round, &wanted));
        let mut found = batches.into_iter().flatten().collect_vec();
        let rank = prune(&mut found, MAX_ROWS / basis.field.degree()) + wanted.len() + 2;
        control::report(|| format!("{} relations with primes up to {bound}", found.len()));
        found.sort_by_key(|r| r.primes.first().copied());
        let mut candidates = known.to_vec();
        candidates.extend(found.into_iter().map(|r| r.element));
        let rank = rank.min(candidates.len());
        if let Some(x) = relations::solve(equation, basis, &candidates, rank) {
            return Some(x);
        }
    }
    None
}
