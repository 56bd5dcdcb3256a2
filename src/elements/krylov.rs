//! The inverse of an element of a group ring modulo a prime, from its minimal polynomial.
//!
//! The polynomial is that of a random projection of the powers (Wiedemann). Baby steps and
//! giant steps give `k` terms, or evaluate a polynomial of degree `k`, in about `sqrt(k)`
//! products. Chance only guides: both outcomes are checked by a product.

use super::ring::GroupRing;
use crate::poly::{recurrence::Recurrence, Polynomial};
use crate::ring::{random::Random, Ring, Zp};

pub enum Invertibility {
    Inverse(Vec<u64>),
    /// A non-zero `z = h(x)` with `x z = 0`, for a monic `h` of that degree.
    Annihilator(Vec<u64>, usize),
}

/// The powers of one element modulo a prime.
struct Powers<'a> {
    ring: &'a GroupRing<'a>,
    zp: Zp,
    /// `1, x, ..., x^B`: the last one is the giant step.
    steps: Vec<Vec<u64>>,
}

impl Powers<'_> {
    fn times(&self, x: &[u64], y: &[u64]) -> Vec<u64> {
        self.ring.product_modulo(x, y, self.zp)
    }

    /// Most likely a factor of the least polynomial `h` with `h(x) v = 0`, and often all of it.
    fn factor(&mut self, v: &[u64], random: &mut Random) -> Polynomial<Zp> {
        let mut giant = self.times(v, &self.zp.random_vector(v.len(), random));
        let (mut recurrence, mut terms) = (Recurrence::new(&self.zp), 0);
        loop {
            let count = self.steps.len() - 1;
            let functional = self.ring.functional(&giant, self.zp);
            for step in &self.steps[..count] {
                recurrence.push(self.zp.dot(step, &functional));
            }
            if recurrence.is_confirmed() {
                return recurrence.polynomial();
            }
            giant = self.times(&self.steps[count], &giant);
            // One baby step more for every two giant steps balances their numbers.
            terms += count;
            while self.steps.len().pow(2) < 2 * terms {
                let last = &self.steps[self.steps.len() - 1];
                self.steps.push(self.times(last, &self.steps[1]));
            }
        }
    }

    /// The value of a polynomial (Paterson and Stockmeyer).
    fn evaluate(&self, polynomial: &[u64]) -> Vec<u64> {
        let count = self.steps.len() - 1;
        let mut value = vec![0; self.ring.dimension()];
        for coefficients in polynomial.chunks(count).rev() {
            value = self.times(&value, &self.steps[count]);
            (self.zp).add_combination(&mut value, coefficients, &self.steps);
        }
        value
    }
}

/// The inverse of `x` modulo a prime, or the proof that there is none.
pub fn invert(ring: &GroupRing, x: &[u64], zp: Zp) -> Invertibility {
    let one = zp.unit_vector(ring.dimension(), 0);
    let steps = vec![one.clone(), x.to_vec()];
    let (mut powers, mut random) = (Powers { ring, zp, steps }, Random::new(0));
    let is_zero = |x: &[u64]| x.iter().all(|&c| c == 0);
    // The rest is the value of the polynomial, which grows until that is zero.
    let (mut polynomial, mut rest) = (Polynomial::one(&zp), one);
    loop {
        polynomial = polynomial.times(&powers.factor(&rest, &mut random));
        // With the polynomial t^s h(t), and h(0) not zero: h(x) = x cofactor + h(0).
        let coefficients = polynomial.coefficients();
        let s = coefficients.iter().take_while(|&&c| c == 0).count();
        let cofactor = powers.evaluate(&coefficients[s + 1..]);
        rest = powers.times(x, &cofactor);
        rest[0] = zp.add(rest[0], coefficients[s]);
        if is_zero(&rest) {
            let scale = zp.inverse(zp.sub(0, coefficients[s]));
            return Invertibility::Inverse(zp.scaled(&cofactor, scale.expect("p is a prime")));
        }
        for degree in polynomial.degree() - s..polynomial.degree() {
            let next = powers.times(x, &rest);
            if is_zero(&next) {
                return Invertibility::Annihilator(rest, degree);
            }
            rest = next;
        }
    }
}
