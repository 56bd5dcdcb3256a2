//! Commuting elements of small order, whose common eigenspaces cut a module into pieces.
//!
//! Each involution is sought in the centraliser of those before it, which comes from dihedral
//! groups (Bray, *An improved method for generating the centralizer of an involution*, 2000).
//! Elements of other orders are then sought in the last centraliser.

use super::operations::Group;
use super::random::RandomElements;
use crate::ring::random::Random;
use std::ops::RangeInclusive;

/// The most involutions: their 128 eigenspaces are smaller than any reduction needs.
const MAX_INVOLUTIONS: usize = 7;

/// Elements in a row that may be of no use. In most groups a third of all have even order.
const FRUITLESS_TRIALS: usize = 12;

/// Random elements that stand for a centraliser, where products are cheap and where they are not.
/// Too few would only generate a subgroup of it.
const CENTRALISING_ELEMENTS: usize = 16;
const COSTLY_CENTRALISING_ELEMENTS: usize = 5;

/// An element that commutes with the involution `t`, from any `g`.
fn centralising<G: Group>(group: &G, t: &G::Element, g: &G::Element) -> Option<G::Element> {
    let commutator = group.commutator(t, g);
    let order = group.order_of(&commutator)?;
    let half = group.power(&commutator, order / 2);
    Some(match order % 2 {
        0 => half,
        _ => group.times(g, &half),
    })
}

/// Commuting elements with their orders, which are at most `max_order`; the involutions come first.
/// Each is offered to `accept`, which refuses what adds nothing to those that it has accepted.
pub fn commuting_elements<G: Group>(
    group: &G,
    max_order: usize,
    mut accept: impl FnMut(&G::Element, usize) -> bool,
    random: &mut Random,
) -> Vec<(G::Element, usize)> {
    let (trials, generator_count) = match G::HAS_CHEAP_PRODUCTS {
        true => (2 * FRUITLESS_TRIALS, CENTRALISING_ELEMENTS),
        false => (FRUITLESS_TRIALS, COSTLY_CENTRALISING_ELEMENTS),
    };
    let power_of_order = |g: &G::Element, wanted: RangeInclusive<usize>| {
        let order = group.order_of(g)?;
        let divisor = wanted.rev().find(|&d| order.is_multiple_of(d))?;
        Some((group.power(g, order / divisor), divisor))
    };
    let (mut centraliser, mut found) = (RandomElements::new(group, random), Vec::new());
    while found.len() < MAX_INVOLUTIONS {
        let mut involutions =
            (0..trials).filter_map(|_| power_of_order(centraliser.draw(random), 2..=2));
        let Some((t, _)) = involutions.find(|(t, _)| accept(t, 2)) else {
            break;
        };
        let elements = centraliser.several(generator_count, random);
        let generators = elements.iter().filter_map(|g| centralising(group, &t, g));
        centraliser = RandomElements::of_subgroup(group, &generators.collect::<Vec<_>>(), random);
        found.push((t, 2));
    }
    let involutions = found.len();
    for _ in (0..trials).filter(|_| max_order > 2) {
        if let Some((g, order)) = power_of_order(centraliser.draw(random), 3..=max_order) {
            let commutes = |h| group.order_of(&group.commutator(&g, h)) == Some(1);
            if found[involutions..].iter().all(|(h, _)| commutes(h)) && accept(&g, order) {
                found.push((g, order));
            }
        }
    }
    found
}
