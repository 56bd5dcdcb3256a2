//! Commuting involutions, whose common eigenspaces cut a module into pieces.
//!
//! Each involution is sought in the centraliser of those before it, which comes from dihedral
//! groups (Bray, *An improved method for generating the centralizer of an involution*, 2000).

use super::operations::Group;
use super::random::RandomElements;
use crate::ring::random::Random;
use crate::thresholds::group::{
    CENTRALISING_ELEMENTS, COSTLY_CENTRALISING_ELEMENTS, FRUITLESS_TRIALS, MAX_INVOLUTIONS,
};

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

/// Each is offered to `accept`, which refuses what adds nothing to those that it has accepted.
pub fn commuting_involutions<G: Group>(
    group: &G,
    mut accept: impl FnMut(&G::Element) -> bool,
    random: &mut Random,
) -> Vec<G::Element> {
    let (trials, generator_count) = match G::HAS_CHEAP_PRODUCTS {
        true => (2 * FRUITLESS_TRIALS, CENTRALISING_ELEMENTS),
        false => (FRUITLESS_TRIALS, COSTLY_CENTRALISING_ELEMENTS),
    };
    let involution = |g: &G::Element| {
        let order = group.order_of(g).filter(|order| order % 2 == 0)?;
        Some(group.power(g, order / 2))
    };
    let (mut centraliser, mut found) = (RandomElements::new(group, random), Vec::new());
    while found.len() < MAX_INVOLUTIONS {
        let mut involutions = (0..trials).filter_map(|_| involution(centraliser.draw(random)));
        let Some(t) = involutions.find(&mut accept) else {
            break;
        };
        let elements = centraliser.several(generator_count, random);
        let generators = elements.iter().filter_map(|g| centralising(group, &t, g));
        centraliser = RandomElements::of_subgroup(group, &generators.collect::<Vec<_>>(), random);
        found.push(t);
    }
    found
}
