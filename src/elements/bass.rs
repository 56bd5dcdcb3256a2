//! The Bass unit `(1 + g + ... + g^(k-1))^m + (1 - k^m) / n * (1 + g + ... + g^(n-1))`, for `g`
//! of order `n` and the order `m` of `k` modulo `n`.

use crate::control;
use crate::group::ListedGroup;
use crate::ring::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The Bass units with one `k`, of some generators `g^e` of a cyclic subgroup.
pub struct BassUnits {
    /// `1, g, g^2, ...`
    pub powers: Vec<usize>,
    pub length: usize,
    pub exponents: Vec<usize>,
}

/// Marks the conjugates of `g` and of its inverse, and tells whether they were new.
fn mark(group: &ListedGroup, done: &mut [bool], g: usize) -> bool {
    control::checkpoint();
    let is_new = !done[g];
    let mut pending = vec![g, group.inverse(g)];
    while let Some(x) = pending.pop() {
        if !std::mem::replace(&mut done[x], true) {
            pending.extend(group.generators.iter().map(|&s| group.conjugate(s, x)));
        }
    }
    is_new
}

/// Bass units that have finite index in `K_1(ZG)`, as many as its rank.
///
/// For one `g` in each rational class, the `u_k(g)` serve, with `k` through the units modulo its
/// order, `-1` and its normaliser. Up to powers `u_ek(g) = u_e(g) u_k(g^e)`, so a few small `k` do
/// as well, along a spanning tree of these classes.
pub fn families(group: &ListedGroup) -> Vec<BassUnits> {
    let mut done = vec![false; group.size()];
    let mut found = Vec::new();
    for g in 0..group.size() {
        if !mark(group, &mut done, g) {
            continue;
        }
        let next = |&x: &usize| Some(group.mul(x, g)).filter(|&y| y != 0);
        let powers: Vec<usize> = std::iter::successors(Some(0), next).collect();
        let (n, mut reached) = (powers.len(), vec![1]);
        for length in (2..n).filter(|k| k.gcd(&n) == 1) {
            if done[powers[length]] {
                continue;
            }
            let (mut exponents, mut place) = (Vec::new(), 0);
            while let Some(&e) = reached.get(place) {
                if mark(group, &mut done, powers[e * length % n]) {
                    reached.push(e * length % n);
                    exponents.push(e);
                }
                place += 1;
            }
            found.push(BassUnits {
                powers: powers.clone(),
                length,
                exponents,
            });
        }
    }
    found
}

/// The coefficients of the powers of `g`, for `k < n` prime to `n`.
pub fn unit(n: usize, k: usize) -> Vec<BigInt> {
    let (mut power, mut next) = (vec![BigInt::zero(); n], vec![BigInt::zero(); n]);
    power[0] = BigInt::one();
    let (mut augmentation, mut residue) = (BigInt::one(), 1);
    loop {
        control::checkpoint();
        // Each coefficient of the next power is a sum over a sliding window.
        let mut window: BigInt = power[n - k..].iter().sum();
        for (j, coefficient) in next.iter_mut().enumerate() {
            window += &power[j];
            window -= &power[(j + n - k) % n];
            coefficient.clone_from(&window);
        }
        std::mem::swap(&mut power, &mut next);
        augmentation *= k;
        residue = residue * k % n;
        if residue == 1 {
            let excess: BigInt = (augmentation - 1) / n;
            return power.into_iter().map(|c| c - &excess).collect();
        }
    }
}
