//! The sieve: short integers of the field and of its subfields whose norms are smooth.
//!
//! Subfields matter because their norms are far smaller, and in a non-cyclic field their
//! elements generate most of what is needed. The work is bounded by counts, never by a clock.

use super::smooth::{SievedIdeal, SmoothElement, ROUNDS};
use super::{equation::NormEquation, relations, subfields};
use crate::control;
use crate::field::{power_basis::PowerBasis, Cyc, Field};
use crate::thresholds::crossed::{MAX_ROWS, MAX_SUBFIELDS};
use std::collections::{BTreeMap, BTreeSet};

/// Drops relations with a prime that occurs in no other, and keeps those with the
/// `limit` smallest primes. Returns the number of primes left.
fn prune(relations: &mut Vec<SmoothElement>, limit: usize) -> usize {
    loop {
        let mut counts: BTreeMap<u64, usize> = BTreeMap::new();
        relations
            .iter()
            .flat_map(|r| &r.primes)
            .for_each(|&p| *counts.entry(p).or_default() += 1);
        let before = relations.len();
        relations.retain(|r| r.primes.iter().all(|p| counts[p] > 1));
        if relations.len() == before {
            let Some(&cut) = counts.keys().nth(limit) else {
                return counts.len();
            };
            relations.retain(|r| r.primes.iter().all(|&p| p < cut));
        }
    }
}

/// Solves the equation with the `known` numbers and ever more relations. The `special`
/// primes are those of its right-hand side.
pub fn solve(
    equation: &NormEquation,
    basis: &PowerBasis,
    known: &[Cyc],
    special: &[u64],
) -> Option<Cyc> {
    let field = &equation.field;
    let moved = |below: &Field| !below.is_fixed_by(equation.generator);
    let mut fields: Vec<(Field, u64)> = field
        .subfields(MAX_SUBFIELDS, moved)
        .into_iter()
        .take(MAX_SUBFIELDS)
        .map(|f| (f, 1))
        .collect();
    for &q in special {
        let split = field.decomposition_field(q as usize);
        if moved(&split) && q > 3 {
            fields.extend(
                split
                    .subfields(4, moved)
                    .into_iter()
                    .take(4)
                    .map(|f| (f, q)),
            );
        }
    }
    fields.sort_by_key(|(f, _)| f.degree());
    let ramified = crate::ring::integers::prime_divisors(field.conductor())
        .into_iter()
        .map(|p| p as u64);
    let wanted: BTreeSet<u64> = special.iter().copied().chain(ramified).collect();
    let (mut ideals, mut built) = (Vec::new(), 0);
    for (round, &(degree, bound, trials)) in ROUNDS.iter().enumerate() {
        if subfields::round(field) == Some(round) {
            if let Some(x) = subfields::solve(equation, basis, known, &wanted) {
                return Some(x);
            }
        }
        let reach = fields.partition_point(|(f, _)| f.degree() <= degree);
        ideals.extend(
            control::map(reach - built, degree.pow(5), |i| {
                SievedIdeal::new(&fields[built + i].0, fields[built + i].1)
            })
            .into_iter()
            .flatten(),
        );
        built = reach;
        let batches = control::map(ideals.len(), 300 * trials, |i| {
            ideals[i].relations(round, &wanted)
        });
        let mut found: Vec<SmoothElement> = batches.into_iter().flatten().collect();
        let rank = prune(&mut found, MAX_ROWS / basis.field.degree()) + wanted.len() + 2;
        control::report(|| format!("{} relations with primes up to {bound}", found.len()));
        found.sort_by_key(|r| r.primes.first().copied());
        let candidates: Vec<Cyc> = known
            .iter()
            .cloned()
            .chain(found.into_iter().map(|r| r.element))
            .collect();
        if let Some(x) = relations::solve(equation, basis, &candidates, rank.min(candidates.len()))
        {
            return Some(x);
        }
    }
    None
}
