//! Greatest common divisors of big integers by Lehmer's method: Euclid's quotients are found from
//! the leading words, and applied many at once (Knuth, volume 2, section 4.5.2, Algorithm L).

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Leading bits that leave a signed word room for the cofactors.
const LEADING_BITS: u64 = 62;

pub fn gcd(x: &BigInt, y: &BigInt) -> BigInt {
    let (mut x, mut y) = (x.abs(), y.abs());
    loop {
        if x < y {
            std::mem::swap(&mut x, &mut y);
        }
        match y.to_u64() {
            Some(0) => return x,
            Some(word) => return word.gcd(&super::integers::residue(&x, word)).into(),
            None => crate::control::checkpoint(),
        }
        let leading = |z: &BigInt| (z >> (x.bits() - LEADING_BITS)).to_i64().unwrap_or(0);
        let (mut u, mut v, [mut a, mut b, mut c, mut d]) = (leading(&x), leading(&y), [1, 0, 0, 1]);
        while v + c != 0 && v + d != 0 && (u + a) / (v + c) == (u + b) / (v + d) {
            let quotient = (u + a) / (v + c);
            (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
            (u, v) = (v, u - quotient * v);
        }
        (x, y) = match b {
            0 => (x % &y, y),
            _ => (&x * a + &y * b, x * c + y * d),
        };
    }
}

pub fn lcm(x: &BigInt, y: &BigInt) -> BigInt {
    match x.is_zero() || x == y {
        true => x.abs(),
        false => (y / gcd(x, y) * x).abs(),
    }
}

/// The fraction in lowest terms, for a positive denominator.
pub fn fraction(numerator: BigInt, denominator: BigInt) -> BigRational {
    if denominator.is_one() {
        return numerator.into();
    }
    let divisor = gcd(&numerator, &denominator);
    BigRational::new_raw(numerator / &divisor, denominator / divisor)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::random::Random;

    #[test]
    fn agrees_with_the_binary_algorithm() {
        let mut random = Random::new(1);
        for _ in 0..500 {
            let [x, y, z] = [(); 3].map(|()| {
                let start = BigInt::from(random.signed(3));
                (0..random.below(5)).fold(start, |x, _| {
                    (x << 64) + (random.word() >> random.below(64))
                })
            });
            let (x, y) = (x * &z, y * &z);
            assert_eq!((gcd(&x, &y), lcm(&x, &y)), (x.gcd(&y), x.lcm(&y)));
        }
    }
}
