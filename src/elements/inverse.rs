//! The inverse of an element of a group ring, or the proof that it has none.
//!
//! In characteristic 0 an inverse modulo one prime is lifted p-adically (Dixon), at two products
//! for each digit. An element with none is shown to be a zero divisor: with the minimal
//! polynomial `t h(t)`, the element `h(x)` is recovered from its residues, and multiplied.

use super::krylov::{self, Outcome};
use super::ring::{bits, residues, GroupRing, WORD_BITS};
use crate::ring::lift;
use crate::ring::modular::Prime;
use crate::ring::random::Random;
use crate::{control, error, error::Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// An element of the group ring, divided by an integer.
pub struct Fraction {
    pub numerators: Vec<BigInt>,
    pub denominator: BigInt,
}

/// A fraction is trusted, until its check, if it is so many bits shorter than the modulus.
const MARGIN: u64 = 24;

fn big(x: &[i64]) -> Vec<BigInt> {
    x.iter().map(|&c| c.into()).collect()
}

fn centred(x: BigInt, modulus: &BigInt) -> BigInt {
    let x = x.mod_floor(modulus);
    if x.bits() + 1 >= modulus.bits() && &x * 2 > *modulus {
        x - modulus
    } else {
        x
    }
}

/// The fraction with these digits to the base `p`, if they suffice to tell.
fn reconstruct(digits: &[Vec<i64>], p: i64) -> Option<Fraction> {
    let modulus = BigInt::from(p).pow(digits.len() as u32);
    let horner = |digit: &dyn Fn(&[i64]) -> i128| {
        control::checkpoint();
        let digits = digits.iter().rev();
        digits.fold(BigInt::zero(), |x, row| x * p + digit(row))
    };
    // A random combination of the coefficients has most of their common denominator.
    let mut random = Random::new(0);
    let weights: Vec<i64> = digits[0].iter().map(|_| random.signed(255)).collect();
    let sample = horner(&|row| super::convolution::dot(row, &weights));
    let mut denominator = lift::denominator_of(centred(sample, &modulus), &modulus, MARGIN)?;
    let mut numerators: Vec<BigInt> = Vec::new();
    for place in 0..weights.len() {
        let mut x = centred(horner(&|row| row[place].into()) * &denominator, &modulus);
        if x.bits() + denominator.bits() + MARGIN / 2 > modulus.bits() {
            let factor = lift::denominator_of(x.clone(), &modulus, denominator.bits() + MARGIN)?;
            numerators.iter_mut().for_each(|c| *c *= &factor);
            x = centred(x * &factor, &modulus);
            denominator *= factor;
        }
        numerators.push(x);
    }
    Some(Fraction {
        numerators,
        denominator,
    })
}

/// The inverse of `x`, from its inverse modulo `p`.
fn lifted(ring: &GroupRing, x: &[BigInt], inverse: &[i64], p: i64) -> Fraction {
    // Throughout, x * digits + p^k * rest = 1.
    let (mut digits, mut rest) = (Vec::new(), big(&ring.one()));
    let mut next_attempt = 1;
    loop {
        let digit = ring.product_modulo(inverse, &residues(&rest, p), p);
        for (c, d) in rest.iter_mut().zip(ring.product(x, &big(&digit))) {
            *c = (&*c - d) / p;
        }
        digits.push(digit);
        if digits.len() < next_attempt {
            continue;
        }
        next_attempt = digits.len() + 1 + digits.len() / 8;
        control::report(|| format!("an inverse is known to {} bits", 55 * digits.len()));
        if let Some(found) = reconstruct(&digits, p) {
            let product = ring.product(x, &found.numerators);
            if product[0] == found.denominator && bits(&product[1..]) == 0 {
                return found;
            }
        }
    }
}

fn in_characteristic_zero(ring: &GroupRing, x: &[BigInt]) -> Result<Option<Fraction>> {
    // The degree of h drops modulo a few primes; a rise shows that all before were such.
    let mut degree = None;
    loop {
        let (mut unit, mut has_risen) = (None, false);
        let image = |prime: &Prime| {
            let p = prime.zp.p as i64;
            match krylov::invert(ring, &residues(x, p), p) {
                Outcome::Inverse(inverse) => unit = Some((inverse, p)),
                Outcome::Annihilator(z, found) if found == *degree.get_or_insert(found) => {
                    return Ok(Some(z.into_iter().map(|c| c as u64).collect()));
                }
                Outcome::Annihilator(_, found) if Some(found) < degree => return Ok(None),
                Outcome::Annihilator(_, found) => (degree, has_risen) = (Some(found), true),
            }
            Err(error!("the residues belong to no zero divisor"))
        };
        // With this bound x z is zero, since it is so modulo each prime.
        let annihilator = lift::certified(2, image, |z| {
            BigInt::one() << (bits(x) + bits(&z.values) + ring.growth() + 1)
        });
        match (unit, annihilator) {
            (Some((inverse, p)), _) => return Ok(Some(lifted(ring, x, &inverse, p))),
            (None, Ok(_)) => return Ok(None),
            (None, Err(error)) if !has_risen => return Err(error),
            _ => {}
        }
    }
}

/// The inverse of `x` over the field of that characteristic, or `None` for a zero divisor.
pub fn inverse(
    ring: &GroupRing,
    x: &[BigInt],
    characteristic: &BigInt,
) -> Result<Option<Fraction>> {
    let word = characteristic.to_i64();
    if let Some(p) = word.filter(|p| p.is_positive() && p >> WORD_BITS == 0) {
        return Ok(match krylov::invert(ring, &residues(x, p), p) {
            Outcome::Inverse(inverse) => Some(Fraction {
                numerators: big(&inverse),
                denominator: BigInt::one(),
            }),
            Outcome::Annihilator(..) => None,
        });
    }
    let mut found = in_characteristic_zero(ring, x)?;
    // Modulo a huge prime, x is a unit if the inverse of its lift is integral there.
    let divides = |c: &BigInt| c.is_multiple_of(characteristic);
    while let Some(y) = found
        .as_mut()
        .filter(|y| !characteristic.is_zero() && divides(&y.denominator))
    {
        if !y.numerators.iter().all(divides) {
            return Ok(None);
        }
        y.numerators.iter_mut().for_each(|c| *c /= characteristic);
        y.denominator /= characteristic;
    }
    Ok(found)
}
