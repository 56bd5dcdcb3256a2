//! The theorem of Brauer and Witt, as a search that always ends.
//!
//! For a prime `l`, some `F`-elementary subgroup `<a> P` has a constituent of `chi` whose
//! multiplicity and field degree are prime to `l`. Such a group is supersolvable, so climbing
//! its chief series reaches a strong Shoda pair for each constituent.

use super::seeds::walks::{cyclotomic_degree, Seed, Walks};
use crate::crossed::invariants::Invariants;
use crate::error::Result;
use crate::field::Field;
use crate::group::Group;
use crate::group::{Linear, ListedCharacter, ListedGroup};
use crate::ring::integers::part;
use std::collections::BTreeSet;

/// Walks tried before the complete search.
const QUICK_WALKS: usize = 2;

/// The parts of the Hasse invariants at these primes, unless `chi` is the restriction to a
/// subgroup that does not determine them.
pub fn invariants(
    chi: &ListedCharacter,
    centre: &Field,
    primes: &[usize],
) -> Result<Option<Invariants>> {
    let mut invariants = Invariants::default();
    for &l in primes {
        let Some(seed) = seed(chi, centre, l) else {
            return Ok(None);
        };
        invariants.add_part(centre, &seed.tau, l);
    }
    invariants.check_reciprocity(centre)?;
    Ok(Some(invariants))
}

/// A seed whose defect is prime to `l`. It exists if `chi` is irreducible with values in `centre`.
pub fn seed(chi: &ListedCharacter, centre: &Field, l: usize) -> Option<Seed> {
    let quick = Walks::new(chi, centre)
        .take(QUICK_WALKS)
        .find(|seed| !seed.defect().is_multiple_of(l));
    quick.or_else(|| elementary(chi, centre, l))
}

fn elementary(chi: &ListedCharacter, centre: &Field, l: usize) -> Option<Seed> {
    let (group, kernel) = (&chi.group, Linear::on_kernel(chi));
    let fixers = centre.lifted(chi.exponent).fixers;
    let mut done = vec![false; chi.conjugacy.sizes.len()];
    for a in 0..group.size() {
        if done[chi.conjugacy.of(a)] {
            continue;
        }
        fixers
            .iter()
            .for_each(|&u| done[chi.conjugacy.of(group.power(&a, u))] = true);
        if group.power(&a, chi.exponent / part(chi.exponent, l)) != 0 {
            continue;
        }
        for (exponent, multiplicity) in kernel.extensions(chi, a) {
            let lambda = kernel.extended(group, a, exponent);
            let sylow = sylow(
                group,
                &stabiliser(group, &fixers, &lambda, 0..group.size()).0,
                l,
            );
            let found = Climb {
                chi,
                centre,
                fixers: &fixers,
                l,
            }
            .from(&lambda, multiplicity, &sylow);
            if found.is_some() {
                return found;
            }
        }
    }
    None
}

/// Those of the elements that take `lambda` to a conjugate over the centre, and how many
/// conjugates they reach.
fn stabiliser(
    group: &ListedGroup,
    fixers: &[usize],
    lambda: &Linear,
    elements: impl Iterator<Item = usize>,
) -> (Vec<usize>, usize) {
    crate::control::checkpoint();
    let order = lambda.order();
    let allowed: BTreeSet<usize> = fixers.iter().map(|u| u % order).collect();
    let (members, reached): (Vec<usize>, BTreeSet<usize>) = lambda
        .twists(group, elements)
        .into_iter()
        .filter(|(_, u)| allowed.contains(u))
        .unzip();
    (members, reached.len())
}

/// A Sylow subgroup of the group of these elements.
fn sylow(group: &ListedGroup, elements: &[usize], l: usize) -> Vec<usize> {
    let mut found = Linear::generated(group, 1, []).expect("the trivial character");
    let grows = |p: &Linear, g: usize| {
        !p.contains(g) && p.is_twisted_by(group, g, 1) && p.contains(group.power(&g, l))
    };
    while let Some(&g) = elements.iter().find(|&&g| grows(&found, g)) {
        found = found.extended(group, g, 0);
    }
    found.members
}

struct Climb<'a> {
    chi: &'a ListedCharacter,
    centre: &'a Field,
    fixers: &'a [usize],
    l: usize,
}

impl Climb<'_> {
    /// Depth first through the extensions of `lambda` inside `H * above`, for an `l`-group that
    /// normalises `H`.
    fn from(&self, lambda: &Linear, multiplicity: usize, above: &[usize]) -> Option<Seed> {
        let (group, l) = (&self.chi.group, self.l);
        let (above, reached) = stabiliser(group, self.fixers, lambda, above.iter().copied());
        if (cyclotomic_degree(self.centre, lambda.order()) / reached).is_multiple_of(l) {
            return None;
        }
        let central = |g: usize| {
            above
                .iter()
                .rev()
                .all(|&x| lambda.contains(group.mul(group.conjugate(x, g), group.inverse(g))))
        };
        let next = |&g: &usize| {
            !lambda.contains(g)
                && lambda.contains(group.power(&g, l))
                && lambda.is_twisted_by(group, g, 1)
                && central(g)
        };
        match above.iter().copied().find(next) {
            Some(g) => (lambda.extensions(self.chi, g).into_iter()).find_map(|(exponent, r)| {
                self.from(&lambda.extended(group, g, exponent), r, &above)
            }),
            None => (!multiplicity.is_multiple_of(l)).then(|| {
                Seed::new(
                    self.chi,
                    self.centre,
                    lambda,
                    multiplicity,
                    above.into_iter(),
                )
            }),
        }
    }
}
