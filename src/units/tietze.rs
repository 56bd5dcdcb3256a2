//! A presentation with fewer generators, by Tietze's transformations.
//!
//! A generator that occurs once in a relator is a word in the others, and is eliminated. Many go in
//! one pass: those that lengthen the relators least, and of equals the later ones. The passes end when
//! the relators have grown too long.

use super::graph::{inverse, renamed, substituted, Letters};
use super::overlaps::{cancelled, shortened};
use crate::control;
use crate::thresholds::units::{ELIMINATED_SHARE, POLISHED_SHARES, WANDERING};
use itertools::Itertools;
use std::cmp::Reverse;

pub struct Simplified {
    /// The new number of each generator. Those that remain come first.
    pub numbers: Vec<usize>,
    /// Each of the others, as a word in those before it.
    pub definitions: Vec<Letters>,
    pub relators: Vec<Letters>,
}

/// A generator, and its value.
type Definition = (usize, Letters);

fn total_length(relators: &[Letters]) -> usize {
    relators.iter().map(Vec::len).sum()
}

/// For the generators that may go, the best first: a relator, and their place in it.
fn candidates(generators: usize, relators: &[Letters]) -> Vec<(&Letters, usize)> {
    let (mut everywhere, mut here) = (vec![0; generators], vec![0; generators]);
    let mut best: Vec<Option<(&Letters, usize)>> = vec![None; generators];
    for relator in relators {
        relator.iter().for_each(|letter| here[letter / 2] += 1);
        for (place, g) in relator.iter().map(|letter| letter / 2).enumerate() {
            if here[g] == 1 && best[g].is_none_or(|old| old.0.len() > relator.len()) {
                best[g] = Some((relator, place));
            }
            everywhere[g] += std::mem::take(&mut here[g]);
        }
    }
    let cost = |&(relator, place): &(&Letters, usize)| {
        let g = relator[place] / 2;
        let growth = relator.len().saturating_sub(2) * everywhere[g];
        (growth, Reverse(g))
    };
    best.into_iter().flatten().sorted_by_key(cost).collect()
}

/// The definitions of one pass. No generator that goes occurs in any of them.
fn definitions(generators: usize, relators: &[Letters]) -> Vec<Definition> {
    let candidates = candidates(generators, relators);
    let count = match candidates.partition_point(|x| x.0.len() <= 2) {
        0 => 1 + candidates.len() / ELIMINATED_SHARE,
        free => free,
    };
    let (mut goes, mut stays) = (vec![false; generators], vec![false; generators]);
    let mut found = Vec::new();
    for (relator, place) in candidates.into_iter().take(count) {
        let g = relator[place] / 2;
        if stays[g] || relator.iter().any(|letter| goes[letter / 2]) {
            continue;
        }
        let rest = [&relator[place + 1..], &relator[..place]].concat();
        rest.iter().for_each(|letter| stays[letter / 2] = true);
        goes[g] = true;
        found.push((
            g,
            if relator[place] == 2 * g {
                inverse(&rest)
            } else {
                rest
            },
        ));
    }
    found
}

fn eliminated(generators: usize, relators: &[Letters], pass: &[Definition]) -> Vec<Letters> {
    let mut values = Vec::from_iter((0..generators).map(|g| vec![2 * g]));
    (pass.iter()).for_each(|(g, value)| values[*g] = value.clone());
    let rewritten = |relator: &Letters| {
        control::checkpoint();
        substituted(relator, &values)
    };
    relators.iter().map(rewritten).collect()
}

/// Shortens the relators as long as a round gains one part in so many. Long ones cannot wander far.
fn polished(generators: usize, mut relators: Vec<Letters>, share: usize) -> Vec<Letters> {
    loop {
        let before = total_length(&relators);
        let steps = WANDERING.0.min(WANDERING.1 / (before + 1));
        relators = shortened(generators, relators, steps);
        if total_length(&relators) + before / share >= before {
            return relators;
        }
    }
}

/// The relators may grow to so many hundredths of the least length that they have had.
pub fn simplified(generators: usize, relators: Vec<Letters>, growth: usize) -> Simplified {
    let (mut relators, mut gone) = (cancelled(generators, relators), Vec::new());
    loop {
        let pass = definitions(generators, &relators);
        if pass.is_empty() || pass.iter().any(|x| x.1.len() > 1) {
            break;
        }
        relators = cancelled(generators, eliminated(generators, &relators, &pass));
        gone.extend(pass);
    }
    relators = polished(generators, relators, POLISHED_SHARES[0]);
    let mut least = usize::MAX;
    loop {
        least = least.min(total_length(&relators));
        let pass = definitions(generators, &relators);
        let next = polished(
            generators,
            eliminated(generators, &relators, &pass),
            POLISHED_SHARES[0],
        );
        if pass.is_empty() || total_length(&next) * 100 > least * growth {
            return renumbered(
                generators,
                gone,
                &polished(generators, relators, POLISHED_SHARES[1]),
            );
        }
        relators = next;
        gone.extend(pass);
    }
}

fn renumbered(generators: usize, gone: Vec<Definition>, relators: &[Letters]) -> Simplified {
    let mut numbers = vec![usize::MAX; generators];
    for (step, (g, _)) in gone.iter().enumerate() {
        numbers[*g] = generators - 1 - step;
    }
    let remaining = numbers.iter_mut().filter(|number| **number == usize::MAX);
    remaining.enumerate().for_each(|(k, number)| *number = k);
    let relators = relators.iter().map(|word| renamed(word, &numbers));
    Simplified {
        definitions: gone.iter().rev().map(|x| renamed(&x.1, &numbers)).collect(),
        relators: relators.sorted_by_key(Vec::len).collect(),
        numbers,
    }
}
