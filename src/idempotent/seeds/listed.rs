//! The seeds of a character of a listed group, from which all routes start.

use super::walks::{Seed, Walks};
use crate::crossed::invariants::Invariants;
use crate::field::Field;
use crate::group::ListedCharacter;
use crate::idempotent::trivialisation::Trivialisation;
use std::cmp::Reverse;

/// Walks before a norm equation is faced.
const SHORT_SEARCH: usize = 32;

/// Walks before multiplicity one is given up.
const LONG_SEARCH: usize = 160;

/// From this rank on, a seed's Hecke algebra is dear enough to look for a better seed.
const HIGH_RANK: usize = 8;

/// A character with its invariants and seeds.
pub struct Seeded {
    pub chi: ListedCharacter,
    pub centre: Field,
    pub invariants: Invariants,
    /// Distinct seeds by ascending rank; large subgroups first.
    pub seeds: Vec<Seed>,
}

impl Seeded {
    pub fn new(chi: ListedCharacter, centre: Field, invariants: Invariants) -> Self {
        let seeds = search(&chi, &centre, &invariants);
        Seeded {
            chi,
            centre,
            invariants,
            seeds,
        }
    }
}

/// Distinct seeds by ascending rank, or just one that roots of unity split.
fn search(chi: &ListedCharacter, centre: &Field, invariants: &Invariants) -> Vec<Seed> {
    let shape = |seed: &Seed| {
        let tau = (seed.tau.group.clone(), seed.tau.values.clone());
        (seed.rank(), Reverse(seed.size), seed.order, tau)
    };
    let (mut seeds, mut split): (Vec<Seed>, Option<Seed>) = (Vec::new(), None);
    for (count, seed) in Walks::new(chi, centre).take(LONG_SEARCH).enumerate() {
        let has_served = split.is_some() || seeds.iter().any(|old| old.defect() == 1);
        if count >= SHORT_SEARCH && has_served {
            break;
        }
        if split.as_ref().is_some_and(|old| old.rank() <= seed.rank()) {
            continue;
        }
        let Err(position) = seeds.binary_search_by_key(&shape(&seed), shape) else {
            continue;
        };
        if split_by_roots_of_unity(&seed, centre, invariants).is_none() {
            seeds.insert(position, seed);
        } else if seed.rank() < HIGH_RANK || seed.size * chi.degree == chi.group.size() {
            return vec![seed];
        } else {
            split = Some(seed);
        }
    }
    split.map_or(seeds, |seed| vec![seed])
}

/// The trivialisation of the seed's corner, if roots of unity give one.
pub fn split_by_roots_of_unity(
    seed: &Seed,
    centre: &Field,
    invariants: &Invariants,
) -> Option<Trivialisation> {
    if seed.multiplicity > 1 {
        return None;
    }
    Trivialisation::immediate(&seed.tau.numbers(), centre, invariants)
}
