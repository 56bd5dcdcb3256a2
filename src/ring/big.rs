//! Integers and fractions of any size.

use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, UnsignedAbs};
use num_integer::Integer;

pub type BigInt = dashu_int::IBig;
pub type BigRational = num_rational::Ratio<BigInt>;

/// Further operations on integers. A modulus is above 1.
pub trait Big: Sized {
    /// The number of binary digits of the absolute value.
    fn bits(&self) -> u64;
    /// The least residue of the inverse, for a unit.
    fn inverse_modulo(&self, modulus: &Self) -> Option<Self>;
    /// The least residue of a power, whose exponent is not negative.
    fn power_modulo(&self, exponent: &Self, modulus: &Self) -> Self;
}

impl Big for BigInt {
    fn bits(&self) -> u64 {
        self.bit_len() as u64
    }

    fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        let euclid = self.extended_gcd(modulus);
        euclid.gcd.is_one().then(|| euclid.x.mod_floor(modulus))
    }

    fn power_modulo(&self, exponent: &Self, modulus: &Self) -> Self {
        let ring = ConstDivisor::new(modulus.unsigned_abs());
        let power = ring.reduce(self.clone()).pow(&exponent.unsigned_abs());
        power.residue().into()
    }
}

/// The greatest common divisor of the first number and the others.
pub fn gcd_of<'a>(first: &BigInt, others: impl IntoIterator<Item = &'a BigInt>) -> BigInt {
    let mut divisor = BigInt::from(first.unsigned_abs());
    for x in others {
        if divisor.is_one() {
            break;
        }
        divisor = divisor.gcd(x);
    }
    divisor
}

pub fn lcm_of<'a>(numbers: impl IntoIterator<Item = &'a BigInt>) -> BigInt {
    let lcm = |common: BigInt, x: &BigInt| if x.is_one() { common } else { common.lcm(x) };
    numbers.into_iter().fold(BigInt::ONE, lcm)
}

/// A double near the fraction, whose two parts may be beyond the range of doubles.
pub fn quotient_as_double(numerator: &BigInt, denominator: &BigInt) -> f64 {
    let excess = |x: &BigInt| x.bit_len().saturating_sub(f64::MANTISSA_DIGITS as usize);
    let leading = |x: &BigInt| (x >> excess(x)).to_f64().value();
    let exponent = excess(numerator) as i32 - excess(denominator) as i32;
    leading(numerator) / leading(denominator) * 2f64.powi(exponent)
}
