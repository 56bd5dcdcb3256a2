//! The subgroups of Brauer and Witt in a listed group, and the invariants that their seeds give.

use crate::crossed::invariants::Invariants;
use crate::error::{Attempt, GaveUp, Result};
use crate::field::Field;
use crate::group::{Group, Linear, ListedCharacter, ListedGroup};
use crate::idempotent::seeds::walks::{ListedSeed, Walks};
use crate::idempotent::witt::{self, Elementary};
use crate::ring::integers::part;
use crate::thresholds::idempotent::WALKS_BEFORE_CLIMB;

/// An `l`-group that grows by a factor `l` for as long as one of the elements fits onto it.
fn grown(
    group: &ListedGroup,
    elements: &[usize],
    l: usize,
    fits: impl Fn(&Linear, usize) -> bool,
) -> Linear {
    let mut found = Linear::trivial(group, 1);
    let grows = |p: &Linear, g| !p.contains(g) && fits(p, g) && p.contains(group.power(&g, l));
    while let Some(&g) = elements.iter().find(|&&g| grows(&found, g)) {
        crate::control::checkpoint();
        found.adjoin(group, g, 0);
    }
    found
}

/// The group of `a` and a Sylow subgroup of its normaliser, modulo the kernel of the character.
fn elementary(chi: &ListedCharacter, kernel: &Linear, a: usize, l: usize) -> Elementary<usize> {
    let (group, cyclic) = (&chi.group, kernel.extended(&chi.group, a, 0));
    let normaliser = cyclic.normaliser_candidates(group);
    let sylow = grown(group, &normaliser, l, |p, g| p.is_twisted_by(group, g, 1));
    let is_central = |below: &Linear, g| {
        (sylow.generators.iter()).all(|x| below.contains(group.commutator(x, &g)))
    };
    Elementary {
        prime: l,
        element: a,
        exponent: chi.exponent,
        series: grown(group, &sylow.members, l, is_central).generators,
    }
}

/// A seed whose defect is prime to `l`. It exists if `chi` is irreducible with values in the base.
pub fn witt_seed(chi: &ListedCharacter, base: &Field, l: usize) -> Attempt<ListedSeed> {
    let mut walks = Walks::new(chi, base).take(WALKS_BEFORE_CLIMB);
    let quick = walks.find(|seed| !seed.defect(base).is_multiple_of(l));
    quick.map_or_else(|| climbed_seed(chi, base, l), Ok)
}

/// The same, from the climb in one subgroup after another.
pub fn climbed_seed(chi: &ListedCharacter, base: &Field, l: usize) -> Attempt<ListedSeed> {
    let (group, kernel) = (&chi.group, Linear::on_kernel(chi));
    let fixers = base.lifted(chi.exponent).fixers;
    let mut is_met = vec![false; chi.classes.len()];
    // One element of order prime to `l` from each class, up to conjugacy over the base.
    let is_new = |a: &usize| {
        if is_met[chi.conjugacy.of(*a)] {
            return false;
        }
        (fixers.iter()).for_each(|&u| is_met[chi.conjugacy.of(group.power(a, u))] = true);
        group.power(a, chi.exponent / part(chi.exponent, l)) == 0
    };
    let climb = |a| witt::seed(chi, kernel.clone(), base, &elementary(chi, &kernel, a, l));
    let found = (0..group.size()).filter(is_new).find_map(climb);
    found.ok_or(GaveUp::NoSubgroup { prime: l })
}

/// The parts of the Hasse invariants at these primes; `None` if `chi` is the restriction to a
/// subgroup that does not determine them.
pub fn invariants(
    chi: &ListedCharacter,
    centre: &Field,
    primes: &[usize],
) -> Result<Option<Invariants>> {
    let seeds = primes.iter().map(|&l| witt_seed(chi, centre, l).ok());
    let seeds: Option<Vec<_>> = seeds.collect();
    (seeds.map(|seeds| witt::invariants(centre, primes, &seeds))).transpose()
}
