//! The inverse of an element of a group ring, or the proof that it has none.
//!
//! In characteristic 0 an inverse modulo one prime is lifted p-adically (Dixon), at two products
//! for each digit. An element with none is shown to be a zero divisor: with the minimal
//! polynomial `t h(t)`, the element `h(x)` is recovered from its residues, and multiplied.

use super::krylov::{self, Invertibility};
use super::ring::{bits, residues, GroupRing, WORD_BITS};
use crate::ring::modular::Prime;
use crate::ring::random::Random;
use crate::ring::{lift, BigInt, Ring, Zp};
use crate::thresholds::elements::INVERSE_MARGIN;
use crate::{control, error, error::Result};
use num_traits::{One, ToPrimitive, Zero};

/// An element of the group ring, divided by an integer.
pub struct Fraction {
    pub numerators: Vec<BigInt>,
    pub denominator: BigInt,
}

fn big(x: &[u64]) -> Vec<BigInt> {
    x.iter().map(|&c| c.into()).collect()
}

/// The fraction with these digits to the base `p`, if they suffice to tell.
fn reconstruct(digits: &[Vec<u64>], p: u64) -> Option<Fraction> {
    let horner = |digit: &dyn Fn(&[u64]) -> u128| {
        control::checkpoint();
        let digits = digits.iter().rev();
        digits.fold(BigInt::zero(), |x, row| x * p + digit(row))
    };
    // A random combination of the coefficients has most of their common denominator.
    let sample = horner(&|row| {
        let mut random = Random::new(0);
        let terms = row
            .iter()
            .map(|&c| u128::from(c) * random.below(256) as u128);
        terms.sum()
    });
    let coefficients = (0..digits[0].len()).map(|place| horner(&|row| row[place].into()));
    let modulus = BigInt::from(p).pow(digits.len());
    let residues = std::iter::once(sample).chain(coefficients);
    let (mut numerators, denominator) = lift::reconstruct(residues, &modulus, INVERSE_MARGIN)?;
    numerators.remove(0);
    Some(Fraction {
        numerators,
        denominator,
    })
}

/// The inverse of `x`, from its inverse modulo `p`.
fn lifted(ring: &GroupRing, x: &[BigInt], inverse: &[u64], zp: Zp) -> Fraction {
    // Throughout, x * digits + p^k * rest = 1.
    let (mut digits, mut rest) = (Vec::new(), big(&zp.unit_vector(x.len(), 0)));
    let mut next_attempt = 1;
    loop {
        let digit = ring.product_modulo(inverse, &residues(&rest, zp), zp);
        for (c, d) in rest.iter_mut().zip(ring.product(x, &big(&digit))) {
            *c = (&*c - d) / zp.p;
        }
        digits.push(digit);
        if digits.len() < next_attempt {
            continue;
        }
        next_attempt = digits.len() + 1 + digits.len() / 8;
        let known = digits.len() * zp.p.ilog2() as usize;
        control::report(|| format!("an inverse is known to {known} bits"));
        if let Some(found) = reconstruct(&digits, zp.p) {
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
            let zp = prime.zp;
            match krylov::invert(ring, &residues(x, zp), zp) {
                Invertibility::Inverse(inverse) => unit = Some((inverse, zp)),
                Invertibility::Annihilator(z, found) if found == *degree.get_or_insert(found) => {
                    return Ok(Some(z));
                }
                Invertibility::Annihilator(_, found) if Some(found) < degree => return Ok(None),
                Invertibility::Annihilator(_, found) => (degree, has_risen) = (Some(found), true),
            }
            Err(error!("the residues belong to no zero divisor"))
        };
        // With this bound x z is zero, since it is so modulo each prime.
        let annihilator = lift::certified(2, image, |z| {
            BigInt::one() << (bits(x) + bits(&z.values) + ring.growth() + 1) as usize
        });
        match (unit, annihilator) {
            (Some((inverse, zp)), _) => return Ok(Some(lifted(ring, x, &inverse, zp))),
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
    let word = characteristic.to_u64();
    if let Some(zp) = word.filter(|&p| p > 0 && p >> WORD_BITS == 0).map(Zp::new) {
        return Ok(match krylov::invert(ring, &residues(x, zp), zp) {
            Invertibility::Inverse(inverse) => Some(Fraction {
                numerators: big(&inverse),
                denominator: BigInt::one(),
            }),
            Invertibility::Annihilator(..) => None,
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
