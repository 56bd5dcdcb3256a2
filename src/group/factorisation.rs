//! Every element of a listed group as `h t`, with about `sqrt |G|` choices of each.
//!
//! The `h` fill a subgroup, and the `t` meet each of its right cosets. A matrix entry at all
//! elements is then one matrix product, of the rows `v h` with the columns `t w`.

use super::{tree::Tree, Group, Linear, ListedGroup};
use crate::control;
use crate::ring::integers::divisors;
use crate::ring::random::Random;
use crate::thresholds::group::FACTORISATION_CLIMBS;
use std::collections::VecDeque;

/// A tree of group elements with the identity first: each later one is a letter times, or times
/// a letter, an earlier one.
#[derive(Default)]
pub struct Products {
    /// For each element after the first, the earlier element and the letter.
    pub steps: Vec<(usize, usize)>,
}

pub struct Factorisation {
    /// The subgroup's generators, as words in those of the group.
    pub words: Vec<Vec<usize>>,
    /// The `h`, each an earlier one times a generator of the subgroup.
    pub subgroup: Products,
    /// The `t` among others, each a generator of the group times an earlier one.
    pub suffixes: Products,
    /// The positions of the `t` among the suffixes.
    pub transversal: Vec<usize>,
    /// For each element `h t`, the position of `h` times the number of cosets, plus that of `t`.
    pub cells: Vec<usize>,
}

/// Adjoins powers of normalising elements while the order stays within the bound.
fn climb(group: &ListedGroup, bound: usize, random: &mut Random) -> Linear {
    let mut subgroup = Linear::trivial(group, group.size());
    while let room @ 2.. = bound / subgroup.members.len() {
        control::checkpoint();
        let fitting_power = |g: usize| {
            let order = subgroup.relative_order(group, g);
            let kept = divisors(order).into_iter().rfind(|&kept| kept <= room)?;
            (kept > 1).then(|| group.power(&g, order / kept))
        };
        let mut candidates = subgroup.normaliser_candidates(group);
        let offset = random.below(candidates.len());
        candidates.rotate_left(offset);
        let normalising = (candidates.into_iter()).filter(|&g| subgroup.is_twisted_by(group, g, 1));
        match normalising.take(4 * bound).find_map(fitting_power) {
            Some(new) => subgroup.adjoin(group, new, 0),
            None => break,
        };
    }
    subgroup
}

/// Generators of a subgroup whose order is near the bound if one is found, and its elements.
pub fn subgroup_below(group: &ListedGroup, bound: usize) -> (Vec<usize>, Tree) {
    let (mut largest, mut random) = (Linear::trivial(group, 1), Random::new(0));
    for _ in 0..FACTORISATION_CLIMBS {
        if 2 * largest.members.len() < bound {
            let other = climb(group, bound, &mut random);
            largest = std::cmp::max_by_key(largest, other, |x| x.members.len());
        }
    }
    let times = |x: usize, k: usize| group.mul(x, largest.generators[k]);
    let tree = Tree::new(group.size(), 0, largest.generators.len(), times);
    (largest.generators, tree)
}

impl Factorisation {
    pub fn new(group: &ListedGroup) -> Self {
        let (size, generators) = (group.size(), &group.generators);
        let (subgroup_generators, subgroup) = subgroup_below(group, size.isqrt());
        let index = size / subgroup.order.len();
        let (mut suffixes, mut transversal) = (Products::default(), Vec::new());
        let (mut cells, mut is_reached) = (vec![usize::MAX; size], vec![false; size]);
        // Elements in new cosets go first; the others wait, as bridges to further cosets.
        let mut fresh: VecDeque<(usize, Option<(usize, usize)>)> = VecDeque::from([(0, None)]);
        let mut waiting = VecDeque::new();
        is_reached[0] = true;
        while transversal.len() < index {
            control::checkpoint();
            let covered = fresh
                .iter()
                .take_while(|x| cells[x.0] != usize::MAX)
                .count();
            waiting.extend(fresh.drain(..covered));
            let next = fresh.pop_front().or_else(|| waiting.pop_front());
            let (t, step) = next.expect("the generators reach every coset");
            suffixes.steps.extend(step);
            let position = suffixes.steps.len();
            if cells[t] == usize::MAX {
                for (k, &h) in subgroup.order.iter().enumerate() {
                    cells[group.mul(h as usize, t)] = k * index + transversal.len();
                }
                transversal.push(position);
            }
            for (letter, &s) in generators.iter().enumerate() {
                let product = group.mul(s, t);
                if !std::mem::replace(&mut is_reached[product], true) {
                    fresh.push_back((product, Some((position, letter))));
                }
            }
        }
        Factorisation {
            words: subgroup_generators.iter().map(|&h| group.word(h)).collect(),
            subgroup: Products {
                steps: subgroup.steps().collect(),
            },
            suffixes,
            transversal,
            cells,
        }
    }
}
