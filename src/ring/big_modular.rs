//! Residues modulo a number that is too large for a word.

use super::random::Random;
use super::{Dense, Ring};
use crate::ring::{Big, BigInt};
use num_integer::Integer;
use num_traits::Zero;
use std::sync::Arc;

/// The integers modulo `p > 1`, by their least residues.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BigZp {
    pub p: Arc<BigInt>,
}

impl BigZp {
    pub fn new(p: BigInt) -> Self {
        BigZp { p: Arc::new(p) }
    }

    pub fn reduce(&self, x: &BigInt) -> BigInt {
        x.mod_floor(&self.p)
    }

    /// The representative nearest to zero.
    pub fn centred(&self, x: &BigInt) -> BigInt {
        let half: BigInt = (&*self.p - 1) / 2;
        self.reduce(&(x + &half)) - half
    }
}

impl Ring for BigZp {
    type Element = BigInt;
    type Storage = Dense<BigInt>;

    fn big_integer(&self, n: &BigInt) -> BigInt {
        self.reduce(n)
    }

    fn sum(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.reduce(&(a + b))
    }

    fn negative(&self, a: &BigInt) -> BigInt {
        self.reduce(&-a)
    }

    fn product(&self, a: &BigInt, b: &BigInt) -> BigInt {
        self.reduce(&(a * b))
    }

    fn reciprocal(&self, a: &BigInt) -> Option<BigInt> {
        a.inverse_modulo(&self.p)
    }

    fn random(&self, random: &mut Random) -> BigInt {
        let words = 0..self.p.bits() / 64 + 2;
        self.reduce(&words.fold(BigInt::zero(), |x, _| (x << 64) + random.word()))
    }
}
