//! Every element of a listed group as `h t`, with about `sqrt |G|` choices of each.
//!
//! The `h` fill a subgroup, and the `t` meet each of its right cosets. A matrix entry at all
//! elements is then one matrix product, of the rows `v h` with the columns `t w`.

use super::tree::Tree;
use super::Group;
use super::ListedGroup;
use crate::control;
use crate::ring::integers::prime_divisors;
use crate::ring::random::Random;
use std::collections::VecDeque;

/// Climbs to a subgroup, among which the largest is taken.
const CLIMBS: usize = 6;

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

struct Subgroup {
    generators: Vec<usize>,
    members: Vec<usize>,
    products: Products,
    contains: Vec<bool>,
}

impl Subgroup {
    fn generated(group: &ListedGroup, generators: Vec<usize>) -> Self {
        let (mut members, mut products) = (vec![0], Products::default());
        let mut contains = vec![false; group.size()];
        contains[0] = true;
        let mut next = 0;
        while next < members.len() {
            for (letter, &s) in generators.iter().enumerate() {
                let product = group.mul(members[next], s);
                if !std::mem::replace(&mut contains[product], true) {
                    members.push(product);
                    products.steps.push((next, letter));
                }
            }
            next += 1;
        }
        Subgroup {
            generators,
            members,
            products,
            contains,
        }
    }

    /// The power of a normalising `g` with the largest order modulo the subgroup within `room`.
    fn fitting_power(&self, group: &ListedGroup, g: usize, room: usize) -> Option<usize> {
        let powers = std::iter::successors(Some(g), |&x| Some(group.mul(x, g)));
        let order = 1 + powers.take_while(|&x| !self.contains[x]).count();
        let mut kept = order;
        while kept > room {
            kept /= prime_divisors(kept).last()?;
        }
        (kept > 1).then(|| group.power(&g, order / kept))
    }

    /// Adjoins normalising elements while the order stays within the bound.
    fn climb(group: &ListedGroup, bound: usize, random: &mut Random) -> Self {
        let mut subgroup = Subgroup::generated(group, Vec::new());
        loop {
            control::checkpoint();
            let room = bound / subgroup.members.len();
            if room < 2 {
                return subgroup;
            }
            let conjugates = group.conjugates(subgroup.generators.last().copied().unwrap_or(0));
            let offset = random.below(group.size());
            let normalises = |&g: &usize| {
                let stays = |&h: &usize| subgroup.contains[group.conjugate(g, h)];
                subgroup.contains[conjugates[g] as usize] && subgroup.generators.iter().all(stays)
            };
            let mut candidates = (offset..group.size())
                .chain(0..offset)
                .filter(normalises)
                .take(4 * bound);
            let Some(new) = candidates.find_map(|g| subgroup.fitting_power(group, g, room)) else {
                return subgroup;
            };
            subgroup = Subgroup::generated(group, [subgroup.generators, vec![new]].concat());
        }
    }
}

impl Factorisation {
    pub fn new(group: &ListedGroup) -> Self {
        let (size, generators, mut random) = (group.size(), &group.generators, Random::new(0));
        let mut subgroup = Subgroup::generated(group, Vec::new());
        for _ in 0..CLIMBS {
            if 2 * subgroup.members.len() < size.isqrt() {
                let other = Subgroup::climb(group, size.isqrt(), &mut random);
                subgroup = std::cmp::max_by_key(subgroup, other, |h| h.members.len());
            }
        }
        let cayley = Tree::new(size, 0, generators.len(), |x, k| {
            group.mul(x, generators[k])
        });
        let word = |&h: &usize| {
            cayley
                .path_back(h)
                .collect::<Vec<_>>()
                .into_iter()
                .rev()
                .collect()
        };
        let index = size / subgroup.members.len();
        let (mut suffixes, mut transversal) = (Products::default(), Vec::new());
        let (mut cells, mut is_reached) = (vec![usize::MAX; size], vec![false; size]);
        // Elements in new cosets go first; the others wait, as bridges to further cosets.
        let mut fresh: VecDeque<(usize, Option<(usize, usize)>)> = VecDeque::from([(0, None)]);
        let mut waiting = VecDeque::new();
        is_reached[0] = true;
        while transversal.len() < index {
            control::checkpoint();
            let (t, step) = match fresh.pop_front() {
                Some(entry) if cells[entry.0] != usize::MAX => {
                    waiting.push_back(entry);
                    continue;
                }
                Some(entry) => entry,
                None => waiting
                    .pop_front()
                    .expect("the generators reach every coset"),
            };
            suffixes.steps.extend(step);
            let position = suffixes.steps.len();
            if cells[t] == usize::MAX {
                for (k, &h) in subgroup.members.iter().enumerate() {
                    cells[group.mul(h, t)] = k * index + transversal.len();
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
            words: subgroup.generators.iter().map(word).collect(),
            subgroup: subgroup.products,
            suffixes,
            transversal,
            cells,
        }
    }
}
