//! The inverse of an element of a group ring modulo a prime, from its minimal polynomial.
//!
//! The polynomial is that of a random projection of the powers (Wiedemann). Baby steps and
//! giant steps give `k` terms, or evaluate a polynomial of degree `k`, in about `sqrt(k)`
//! products. Chance only guides: both outcomes are checked by a product.

use super::convolution::{accumulate, dot};
use super::ring::{reduce, GroupRing};
use crate::ring::integers::inverse_mod;
use crate::ring::random::Random;

/// So many terms that fit a recurrence are taken to confirm it.
const CONFIRMATIONS: usize = 8;

pub enum Outcome {
    Inverse(Vec<i64>),
    /// A non-zero `z = h(x)` with `x z = 0`, for a monic `h` of that degree.
    Annihilator(Vec<i64>, usize),
}

/// The powers of one element modulo a prime.
struct Powers<'a> {
    ring: &'a GroupRing<'a>,
    p: i64,
    /// `1, x, ..., x^B`: the last one is the giant step.
    steps: Vec<Vec<i64>>,
}

fn long_dot(x: &[i64], y: &[i64], p: i64) -> i64 {
    let mut sum = 0;
    for (x, y) in x.chunks(1 << 12).zip(y.chunks(1 << 12)) {
        accumulate(&mut sum, dot(x, y), p);
    }
    reduce(sum, p)
}

/// `x += factor * y`.
fn add_multiple(x: &mut [i64], factor: i64, y: &[i64], p: i64) {
    for (a, &b) in x.iter_mut().zip(y) {
        *a = reduce(i128::from(*a) + i128::from(factor) * i128::from(b), p);
    }
}

fn negative_inverse(c: i64, p: i64) -> i64 {
    p - inverse_mod(c as usize, p as usize) as i64
}

/// The monic polynomial of the shortest recurrence, lowest term first (Berlekamp and Massey).
fn recurrence(sequence: &[i64], p: i64) -> Vec<i64> {
    let reversed: Vec<i64> = sequence.iter().rev().copied().collect();
    let (mut current, mut previous) = (vec![1], vec![1]);
    let (mut scale, mut shift) = (p - 1, 0);
    for n in 0..sequence.len() {
        crate::control::checkpoint();
        shift += 1;
        let discrepancy = long_dot(&current, &reversed[sequence.len() - 1 - n..], p);
        if discrepancy == 0 {
            continue;
        }
        let mut next = current.clone();
        next.resize(current.len().max(previous.len() + shift), 0);
        let factor = reduce(i128::from(discrepancy) * i128::from(scale), p);
        add_multiple(&mut next[shift..], factor, &previous, p);
        if next.len() > current.len() {
            (previous, scale, shift) = (current, negative_inverse(discrepancy, p), 0);
        }
        current = next;
    }
    current.reverse();
    current
}

impl Powers<'_> {
    fn times(&self, x: &[i64], y: &[i64]) -> Vec<i64> {
        self.ring.product_modulo(x, y, self.p)
    }

    /// Most likely a factor of the least polynomial `h` with `h(x) v = 0`, and often all of it.
    fn factor(&mut self, v: &[i64], random: &mut Random) -> Vec<i64> {
        let weights: Vec<i64> = (v.iter())
            .map(|_| random.below(self.p as usize) as i64)
            .collect();
        let mut giant = self.times(v, &weights);
        let (mut sequence, mut next_attempt) = (Vec::new(), 0);
        loop {
            // One baby step more for every two giant steps balances their numbers.
            let count = self.steps.len() - 1;
            let functional = self.ring.functional(&giant, self.p);
            let babies = self.steps[..count].iter();
            sequence.extend(babies.map(|step| long_dot(step, &functional, self.p)));
            if sequence.len() >= next_attempt {
                let polynomial = recurrence(&sequence, self.p);
                if 2 * polynomial.len() + CONFIRMATIONS <= sequence.len() {
                    return polynomial;
                }
                next_attempt = sequence.len() * 5 / 4;
            }
            giant = self.times(&self.steps[count], &giant);
            while self.steps.len().pow(2) < 2 * sequence.len() {
                let last = &self.steps[self.steps.len() - 1];
                self.steps.push(self.times(last, &self.steps[1]));
            }
        }
    }

    /// The value of a polynomial (Paterson and Stockmeyer).
    fn evaluate(&self, polynomial: &[i64]) -> Vec<i64> {
        let count = self.steps.len() - 1;
        let mut value = vec![0; self.ring.dimension()];
        for coefficients in polynomial.chunks(count).rev() {
            let shifted = self.times(&value, &self.steps[count]);
            let mut sums: Vec<i128> = shifted.into_iter().map(i128::from).collect();
            for (&c, step) in coefficients.iter().zip(&self.steps) {
                for (sum, &entry) in sums.iter_mut().zip(step) {
                    accumulate(sum, i128::from(c) * i128::from(entry), self.p);
                }
            }
            value = sums.into_iter().map(|c| reduce(c, self.p)).collect();
        }
        value
    }
}

fn is_zero(x: &[i64]) -> bool {
    x.iter().all(|&c| c == 0)
}

/// The inverse of `x` modulo the prime `p`, or the proof that there is none.
pub fn invert(ring: &GroupRing, x: &[i64], p: i64) -> Outcome {
    let steps = vec![ring.one(), x.to_vec()];
    let mut powers = Powers { ring, p, steps };
    let mut random = Random::new(0);
    // The rest is the value of the polynomial, which grows until that is zero.
    let (mut polynomial, mut rest) = (vec![1], ring.one());
    loop {
        let factor = powers.factor(&rest, &mut random);
        let mut product = vec![0; polynomial.len() + factor.len() - 1];
        for (k, &c) in polynomial.iter().enumerate() {
            add_multiple(&mut product[k..], c, &factor, p);
        }
        polynomial = product;
        // With the polynomial t^s h(t), and h(0) not zero: h(x) = x cofactor + h(0).
        let s = polynomial.iter().take_while(|&&c| c == 0).count();
        let cofactor = powers.evaluate(&polynomial[s + 1..]);
        rest = powers.times(x, &cofactor);
        rest[0] = (rest[0] + polynomial[s]) % p;
        if is_zero(&rest) {
            let mut inverse = vec![0; x.len()];
            let scale = negative_inverse(polynomial[s], p);
            add_multiple(&mut inverse, scale, &cofactor, p);
            return Outcome::Inverse(inverse);
        }
        for degree in polynomial.len() - 1 - s..polynomial.len() - 1 {
            let next = powers.times(x, &rest);
            if is_zero(&next) {
                return Outcome::Annihilator(rest, degree);
            }
            rest = next;
        }
    }
}
