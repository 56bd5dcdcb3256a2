//! Roots in `Z_p` of integer polynomials that split there. Coefficients ascend.

use super::Polynomial;
use crate::ring::factor::remove;
use crate::ring::{Big, BigInt, Zp};
use num_integer::Integer;
use num_traits::Zero;

pub fn evaluate(polynomial: &[BigInt], x: &BigInt, modulus: &BigInt) -> BigInt {
    polynomial.iter().rev().fold(BigInt::zero(), |value, c| {
        (value * x + c).mod_floor(modulus)
    })
}

pub fn reduced(polynomial: &[BigInt], zp: Zp) -> Polynomial<Zp> {
    Polynomial::new(&zp, polynomial.iter().map(|c| zp.big(c)).collect())
}

pub fn derivative(polynomial: &[BigInt]) -> Vec<BigInt> {
    polynomial
        .iter()
        .enumerate()
        .skip(1)
        .map(|(i, c)| c * i)
        .collect()
}

/// One root modulo `p^digits` of a square-free polynomial whose roots all lie in `Z_p`.
pub fn root(polynomial: &[BigInt], p: u64, digits: usize) -> BigInt {
    let big = BigInt::from(p);
    let mut x = BigInt::from(root_modulo(polynomial, Zp::new(p)));
    if digits <= 1 {
        return x;
    }
    let slope = derivative(polynomial);
    if evaluate(&slope, &x, &big).is_zero() {
        return root(&zoom(polynomial, &x, &big), p, digits - 1) * p + x;
    }
    let mut known = 1;
    while known < digits {
        known = digits.min(2 * known);
        let modulus = big.pow(known);
        let inverse = evaluate(&slope, &x, &modulus)
            .inverse_modulo(&modulus)
            .expect("a simple root");
        x = (&x - evaluate(polynomial, &x, &modulus) * inverse).mod_floor(&modulus);
    }
    x
}

/// The primitive part of `f(x + p X)`, which tells apart the roots near `x`.
fn zoom(polynomial: &[BigInt], x: &BigInt, p: &BigInt) -> Vec<BigInt> {
    crate::control::checkpoint();
    let mut f = polynomial.to_vec();
    for i in 0..f.len() {
        for j in (i..f.len() - 1).rev() {
            f[j] = &f[j] + &f[j + 1] * x;
        }
        f[i] *= p.pow(i);
    }
    let nonzero = f.iter().filter(|c| !c.is_zero());
    let content = p.pow(
        nonzero
            .map(|c| remove(&mut c.clone(), p))
            .min()
            .unwrap_or(0),
    );
    f.iter().map(|c| c / &content).collect()
}

/// One root modulo `p` of a polynomial that has one.
pub fn root_modulo(polynomial: &[BigInt], zp: Zp) -> u64 {
    let root = reduced(polynomial, zp).roots().next();
    root.expect("the polynomial splits modulo p")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lifts_simple_and_clustered_roots() {
        for (p, square) in [(2u64, 17), (7, 2 * 49), (1_000_033, -1)] {
            let f = [BigInt::from(-square), BigInt::zero(), BigInt::from(1)];
            assert!(evaluate(&f, &root(&f, p, 20), &BigInt::from(p).pow(20)).is_zero());
        }
    }
}
