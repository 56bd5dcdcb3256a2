//! The element that cuts a module into pieces, among random permutations of the points.

use crate::control;
use crate::field::Field;
use crate::ring::integers::divisors;
use crate::ring::random::Random;
use num_integer::Integer;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// Random elements among whose powers it is chosen, and the largest order that it may have.
const TRIALS: usize = 40;
const MAX_ORDER: usize = 100;

pub type Permutation = Vec<u32>;

pub fn product(x: &[u32], y: &[u32]) -> Permutation {
    control::checkpoint();
    x.iter().map(|&p| y[p as usize]).collect()
}

pub fn inverse(x: &[u32]) -> Permutation {
    let mut inverse = x.to_vec();
    (0..).zip(x).for_each(|(p, &q)| inverse[q as usize] = p);
    inverse
}

fn order(x: &[u32]) -> usize {
    let (mut is_seen, mut order) = (vec![false; x.len()], 1);
    for start in 0..x.len() {
        let cycle = std::iter::successors(Some(start), |&p| Some(x[p] as usize));
        let new = cycle.take_while(|&p| !std::mem::replace(&mut is_seen[p], true));
        order = new.count().max(1).lcm(&order);
    }
    order
}

/// Random elements of the group that these generate, by product replacement.
pub fn random_elements(generators: &[Permutation]) -> impl Iterator<Item = Permutation> {
    let count = generators.len().max(5);
    let mut slots: Vec<Permutation> = generators.iter().cycle().take(count).cloned().collect();
    let mut random = Random::new(0);
    let step = move || {
        let k = random.below(count);
        let other = (k + 1 + random.below(count - 1)) % count;
        slots[k] = product(&slots[k], &slots[other]);
        slots[k].clone()
    };
    std::iter::repeat_with(step).skip(6 * count).step_by(2)
}

/// The exponents modulo `t` of the conjugates over the centre of each `t`-th root of unity.
pub fn galois_classes(centre: &Field, t: usize) -> BTreeSet<BTreeSet<usize>> {
    let fixers = centre.lifted(t).fixers;
    let class = |j: usize| fixers.iter().map(|u| u * j % t).collect();
    (0..t).map(class).collect()
}

/// Elements with their orders: those whose largest class of eigenvalues is the least part of all
/// come first. Each promises as many pieces as are needed, but may lack some eigenvalues. No order
/// exceeds the `affordable` one.
pub fn cutting_elements(
    centre: &Field,
    elements: impl Iterator<Item = Permutation>,
    needed: usize,
    affordable: usize,
) -> impl Iterator<Item = (Permutation, usize)> {
    let fineness = |t: usize| {
        let classes = galois_classes(centre, t);
        t / classes.iter().map(BTreeSet::len).max().unwrap_or(1)
    };
    let mut by_promise = BTreeMap::new();
    for x in elements.take(TRIALS) {
        let whole = order(&x);
        let orders = divisors(whole)
            .into_iter()
            .filter(|&t| t <= MAX_ORDER.min(affordable));
        let promise = orders.map(|t| (Reverse(fineness(t)), t)).min();
        let promise = promise.expect("1 is a divisor");
        if promise.0 .0 >= needed.max(2) {
            by_promise.entry(promise).or_insert((x, whole));
        }
    }
    by_promise.into_iter().map(|((_, t), (x, whole))| {
        let power = (1..whole / t).fold(x.clone(), |power, _| product(&power, &x));
        (power, t)
    })
}
