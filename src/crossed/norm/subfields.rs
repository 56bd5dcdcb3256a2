//! A norm equation of 2-power order, solved with `S`-units of subfields.
//!
//! In a Galois group of 2-power order, the `S`-units of the cyclic subfields generate those of
//! the field up to square roots (Biasse, Fieker, Hofmann and Page, "Norm relations and
//! computational problems in number fields"). So the sieve runs in those and in the small
//! subfields, where norms are far smaller. `S` holds a few primes that split completely, and what
//! their relations bring in.

use super::relations::System;
use super::smooth::{SievedIdeal, SmoothElement};
use super::{equation::NormEquation, saturation};
use crate::control;
use crate::field::{power_basis::PowerBasis, Cyc, Field};
use crate::ring::integers::is_prime;
use crate::thresholds::crossed::{SMALL_DEGREE, SPLIT_PRIMES, SUBFIELDS_KEPT};
use std::collections::BTreeSet;

/// The largest degree of a cyclic subfield.
fn exponent(field: &Field) -> usize {
    let orders = field.automorphisms.iter().map(|&u| field.order(u));
    orders.max().unwrap_or(1)
}

/// The round of the sieve before which equations in the field are tried here, if they are: the earlier
/// rounds are cheaper. With larger cyclic subfields a search takes too long.
pub fn round(field: &Field) -> Option<usize> {
    let (largest_exponent, round) = match field.degree() {
        32 => (16, 2),
        64 => (32, 2),
        128 => (16, 3),
        _ => return None,
    };
    (!field.is_real() && exponent(field) <= largest_exponent).then_some(round)
}

/// The cyclic and the small subfields other than the rationals, by ascending degree.
fn sieved_subfields(field: &Field) -> Vec<Field> {
    let mut fields = field.subfields(usize::MAX, |below| below.degree() > 1);
    fields.retain(|below| below.degree() <= SMALL_DEGREE || exponent(below) == below.degree());
    fields.sort_by_key(Field::degree);
    fields.iter().map(Field::lowered).collect()
}

fn splits(field: &Field, p: u64) -> bool {
    !(field.modulus as u64).is_multiple_of(p) && field.is_fixed_by(p as usize)
}

/// For each list of primes: relations of the subfield for those that split, after the unused ones
/// for every prime that these bring in, and so on downwards.
fn batches(field: &Field, lists: &[Vec<u64>], wanted: &BTreeSet<u64>) -> Vec<Vec<SmoothElement>> {
    // The round of the sieve that suits its degree.
    let round = field.degree().max(8).ilog2() as usize - 2;
    let sieve =
        |q: u64| SievedIdeal::new(field, q).map_or(Vec::new(), |x| x.relations(round, wanted));
    let mut unused = sieve(1);
    let batch = |primes: &Vec<u64>| {
        let split = primes.iter().filter(|&&q| splits(field, q));
        let best = split.flat_map(|&q| sieve(q).into_iter().take(SUBFIELDS_KEPT));
        let (mut taken, mut next) = (Vec::from_iter(best), 0);
        while let Some(relation) = taken.get(next) {
            let primes = relation.primes.clone();
            let is_needed =
                |r: &mut SmoothElement| r.primes.first().is_none_or(|p| primes.contains(p));
            taken.extend(unused.extract_if(.., is_needed));
            next += 1;
        }
        taken.reverse();
        taken
    };
    lists.iter().map(batch).collect()
}

/// Solves the equation with the `known` numbers, ever more relations, and square roots of
/// their products. `wanted` has the primes that ramify or divide its value.
pub fn solve(
    equation: &NormEquation,
    basis: &PowerBasis,
    known: &[Cyc],
    wanted: &BTreeSet<u64>,
) -> Option<Cyc> {
    let (field, fields) = (&equation.field, sieved_subfields(&equation.field));
    let split = (3..).filter(|&q| splits(field, q) && is_prime(q) && !wanted.contains(&q));
    let mut lists = Vec::from_iter(split.map(|q| vec![q]).take(SPLIT_PRIMES));
    lists[0].extend(wanted);
    let found = control::map(fields.len(), usize::MAX, |i| {
        batches(&fields[i], &lists, wanted)
    });
    let primes = BTreeSet::from_iter(found.iter().flatten().flatten().flat_map(|r| &r.primes));
    let rank = primes.len() + SPLIT_PRIMES + wanted.len() + known.len();
    let mut group = saturation::IntegersModuloSquares::new(field, rank);
    let mut system = System::new(equation, basis, rank);
    let mut known = known.iter();
    for k in 0..SPLIT_PRIMES {
        control::report(|| format!("units of subfields, with {} split primes", k + 1));
        let batch = found.iter().flat_map(|batches| &batches[k]);
        let mut integers = known.by_ref().chain(batch.map(|r| &r.element));
        if integers.any(|x| group.add(x) && system.add(x))
            || std::iter::from_fn(|| group.add_root()).any(|x| system.add(&x))
        {
            return system.solution();
        }
    }
    None
}
