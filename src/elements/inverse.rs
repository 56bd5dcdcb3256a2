//! The inverse of an element of a group ring, or the proof that it has none.
//!
//! In characteristic 0 an inverse modulo one prime is lifted p-adically (Dixon), at two products
//! for each digit. An element with none is shown to be a zero divisor: with the minimal
//! polynomial `t h(t)`, the element `h(x)` is recovered from its residues, and multiplied.

use super::krylov::{self, Invertibility};
use super::ring::{GroupRing, WORD_BITS};
use crate::matrix::prime::PrimeField;
use crate::matrix::RationalMatrix;
use crate::ring::modular::Prime;
use crate::ring::random::Random;
use crate::ring::{lift, BigInt, BigZp, Ring, Zp};
use crate::thresholds::ring::FRACTION_MARGIN;
use crate::{control, error, error::Result};
use num_traits::ToPrimitive;

fn integers(residues: &[u64]) -> RationalMatrix {
    RationalMatrix::from_words((1, residues.len()), |(_, k)| residues[k] as i64)
}

/// The element with these digits to the base `p`, if they suffice to tell.
fn reconstruct(digits: &[Vec<u64>], p: u64) -> Option<RationalMatrix> {
    let horner = |digit: &dyn Fn(&[u64]) -> u128| {
        control::checkpoint();
        let digits = digits.iter().rev();
        digits.fold(BigInt::ZERO, |x, row| x * p + digit(row))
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
    let (mut numerators, denominator) = lift::reconstruct(residues, &modulus, FRACTION_MARGIN)?;
    numerators.remove(0);
    Some(RationalMatrix::from_rows(&[numerators]).scaled(1, denominator))
}

/// The inverse of an integral `x`, from its inverse modulo `p`.
fn lifted(ring: &GroupRing, x: &RationalMatrix, inverse: &[u64], zp: Zp) -> RationalMatrix {
    let one = integers(&zp.unit_vector(x.columns(), 0));
    // Throughout, x * digits + p^k * rest = 1.
    let (mut digits, mut rest) = (Vec::new(), one.clone());
    let mut next_attempt = 1;
    loop {
        let digit = ring.product_modulo(inverse, &rest.numerators_modulo(zp).vector(0), zp);
        rest = (rest.minus(&ring.product(x, &integers(&digit)))).scaled(1, zp.p);
        digits.push(digit);
        if digits.len() < next_attempt {
            continue;
        }
        next_attempt = digits.len() + 1 + digits.len() / 8;
        let known = digits.len() * zp.p.ilog2() as usize;
        control::report(|| format!("an inverse is known to {known} bits"));
        if let Some(found) = reconstruct(&digits, zp.p).filter(|y| ring.product(x, y) == one) {
            return found;
        }
    }
}

fn of_integral(ring: &GroupRing, x: &RationalMatrix) -> Result<Option<RationalMatrix>> {
    // The degree of h drops modulo a few primes; a rise shows that all before were such.
    let mut degree = None;
    loop {
        let (mut unit, mut has_risen) = (None, false);
        let image = |prime: &Prime| {
            let zp = prime.zp;
            match krylov::invert(ring, &x.numerators_modulo(zp).vector(0), zp) {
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
            z.largest_numerator() << (x.bits() + ring.growth() + 2) as usize
        });
        match (unit, annihilator) {
            (Some((inverse, zp)), _) => return Ok(Some(lifted(ring, x, &inverse, zp))),
            (None, Ok(_)) => return Ok(None),
            (None, Err(error)) if !has_risen => return Err(error),
            _ => {}
        }
    }
}

/// The inverse of `x` over the field of that characteristic, or `None` for a zero divisor. Where
/// that is not 0, the coordinates are integers.
pub fn inverse(ring: &GroupRing, x: &RationalMatrix, p: &BigInt) -> Result<Option<RationalMatrix>> {
    if let Some(zp) = p
        .to_u64()
        .filter(|&p| p > 0 && p >> WORD_BITS == 0)
        .map(Zp::new)
    {
        return Ok(
            match krylov::invert(ring, &x.numerators_modulo(zp).vector(0), zp) {
                Invertibility::Inverse(inverse) => Some(integers(&inverse)),
                Invertibility::Annihilator(..) => None,
            },
        );
    }
    let found = of_integral(ring, &x.scaled(x.denominator().clone(), 1))?;
    if p.is_zero() {
        return Ok(found.map(|y| y.scaled(x.denominator().clone(), 1)));
    }
    // Modulo a huge prime, x is a unit if the inverse of its lift is integral there.
    let field = BigZp::new(p.clone());
    Ok(found.and_then(|y| Some(field.lifted(field.reduced(&y)?))))
}
