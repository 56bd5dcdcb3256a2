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

/// A kind of field in which equations are solved here.
struct Kind {
    degree: usize,
    /// The largest degree of a cyclic subfield. Beyond it a search takes too long.
    exponent: usize,
    /// The rounds of the sieve before this one are cheaper, and come first.
    round: usize,
}

const KINDS: [Kind; 3] = [
    Kind {
        degree: 32,
        exponent: 16,
        round: 2,
    },
    Kind {
        degree: 64,
        exponent: 32,
        round: 2,
    },
    Kind {
        degree: 128,
        exponent: 16,
        round: 3,
    },
];

/// The largest degree of a cyclic subfield.
fn exponent(field: &Field) -> usize {
    let orders = field.automorphisms.iter().map(|&u| field.powers(u).len());
    orders.max().unwrap_or(1)
}

/// The round of the sieve before which equations in the field are tried here, if they are.
pub fn round(field: &Field) -> Option<usize> {
    let kind = KINDS.iter().find(|kind| kind.degree == field.degree())?;
    (!field.is_real() && exponent(field) <= kind.exponent).then_some(kind.round)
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

/// A subfield, with the relations that are not yet taken.
struct SievedSubfield<'a> {
    field: &'a Field,
    /// The round of the sieve that suits its degree.
    round: usize,
    /// The primes that ramify or divide the equation's value.
    wanted: &'a BTreeSet<u64>,
    unused: Vec<SmoothElement>,
}

impl<'a> SievedSubfield<'a> {
    fn new(field: &'a Field, wanted: &'a BTreeSet<u64>) -> Self {
        let round = field.degree().max(8).ilog2() as usize - 2;
        let integers = SievedIdeal::new(field, 1);
        SievedSubfield {
            field,
            round,
            wanted,
            unused: integers.map_or(Vec::new(), |ideal| ideal.relations(round, wanted)),
        }
    }

    /// Relations for those of the primes that split, after the unused ones for every prime
    /// that these bring in, and so on downwards.
    fn relations(&mut self, primes: &[u64]) -> Vec<SmoothElement> {
        let split = primes.iter().filter(|&&q| splits(self.field, q));
        let ideals = split.filter_map(|&q| SievedIdeal::new(self.field, q));
        let best = |ideal: SievedIdeal| {
            ideal
                .relations(self.round, self.wanted)
                .into_iter()
                .take(SUBFIELDS_KEPT)
        };
        let mut taken: Vec<SmoothElement> = ideals.flat_map(best).collect();
        let mut next = 0;
        while let Some(relation) = taken.get(next) {
            let primes = relation.primes.clone();
            let is_needed =
                |r: &mut SmoothElement| r.primes.first().is_none_or(|p| primes.contains(p));
            taken.extend(self.unused.extract_if(.., is_needed));
            next += 1;
        }
        taken.reverse();
        taken
    }
}

/// The relations of all sieved subfields, in one batch for each split prime.
fn batches(field: &Field, wanted: &BTreeSet<u64>) -> Vec<Vec<SmoothElement>> {
    let split = (3..).filter(|&q| splits(field, q) && is_prime(q) && !wanted.contains(&q));
    let mut primes: Vec<Vec<u64>> = split.map(|q| vec![q]).take(SPLIT_PRIMES).collect();
    primes[0].extend(wanted);
    let fields = sieved_subfields(field);
    let search = |i: usize| -> Vec<Vec<SmoothElement>> {
        let mut subfield = SievedSubfield::new(&fields[i], wanted);
        primes.iter().map(|new| subfield.relations(new)).collect()
    };
    let mut batches: Vec<Vec<SmoothElement>> = primes.iter().map(|_| Vec::new()).collect();
    for found in control::map(fields.len(), usize::MAX, search) {
        for (batch, relations) in batches.iter_mut().zip(found) {
            batch.extend(relations);
        }
    }
    batches
}

/// Solves the equation with the `known` numbers, ever more relations, and square roots of
/// their products. `wanted` has the primes that ramify or divide its value.
pub fn solve(
    equation: &NormEquation,
    basis: &PowerBasis,
    known: &[Cyc],
    wanted: &BTreeSet<u64>,
) -> Option<Cyc> {
    let batches = batches(&equation.field, wanted);
    let primes: BTreeSet<&u64> = batches.iter().flatten().flat_map(|r| &r.primes).collect();
    let rank = primes.len() + SPLIT_PRIMES + wanted.len() + known.len();
    let mut group = saturation::IntegersModuloSquares::new(&equation.field, rank);
    let mut system = System::new(equation, basis, rank);
    let mut known = known.iter();
    for (k, batch) in batches.iter().enumerate() {
        control::report(|| format!("units of subfields, with {} split primes", k + 1));
        let mut integers = known.by_ref().chain(batch.iter().map(|r| &r.element));
        if integers.any(|x| group.add(x) && system.add(x))
            || std::iter::from_fn(|| group.add_root()).any(|x| system.add(&x))
        {
            return system.solution();
        }
    }
    None
}
