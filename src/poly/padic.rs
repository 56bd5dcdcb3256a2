//! Roots in `Z_p` of integer polynomials that split there. Coefficients ascend.

use super::Polynomial;
use crate::ring::factor::valuation;
use crate::ring::{BigInt, BigZp, Ring, Zp};

/// The image of the polynomial's value at `x`.
pub fn value<R: Ring>(ring: &R, polynomial: &[BigInt], x: &R::Element) -> R::Element {
    Polynomial::of_integers(ring, polynomial).value(x)
}

/// One root modulo `p` of a polynomial that has one.
pub fn root_modulo(polynomial: &[BigInt], zp: Zp) -> u64 {
    let root = Polynomial::of_integers(&zp, polynomial).roots().next();
    root.expect("the polynomial splits modulo p")
}

/// By Newton's method, the root modulo `p^digits` above one modulo `p`, if that is simple.
pub fn lifted(polynomial: &[BigInt], root: u64, p: u64, digits: usize) -> Option<BigInt> {
    if digits <= 1 {
        return Some(root.into());
    }
    let x = lifted(polynomial, root, p, digits.div_ceil(2))?;
    let ring = BigZp::new(BigInt::from(p).pow(digits));
    let f = Polynomial::of_integers(&ring, polynomial);
    let step = f.value(&x) * ring.reciprocal(&f.derivative().value(&x))?;
    Some(ring.difference(&x, &step))
}

/// One root modulo `p^digits` of a square-free polynomial whose roots all lie in `Z_p`.
pub fn root(polynomial: &[BigInt], p: u64, digits: usize) -> BigInt {
    let x = root_modulo(polynomial, Zp::new(p));
    let among_others = || root(&zoom(polynomial, x, &p.into()), p, digits - 1) * p + x;
    lifted(polynomial, x, p, digits).unwrap_or_else(among_others)
}

/// The primitive part of `f(x + p X)`, which tells apart the roots near `x`.
fn zoom(polynomial: &[BigInt], x: u64, p: &BigInt) -> Vec<BigInt> {
    crate::control::checkpoint();
    let mut f = polynomial.to_vec();
    for i in 0..f.len() {
        for j in (i..f.len() - 1).rev() {
            f[j] = &f[j] + &f[j + 1] * x;
        }
        f[i] *= p.pow(i);
    }
    let content = p.pow(f.iter().filter_map(|c| valuation(c, p)).min().unwrap_or(0));
    f.iter().map(|c| c / &content).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lifts_simple_and_clustered_roots() {
        for (p, square) in [(2u64, 17), (7, 2 * 49), (1_000_033, -1)] {
            let f = [-square, 0, 1].map(BigInt::from);
            assert!(value(&BigZp::new(BigInt::from(p).pow(20)), &f, &root(&f, p, 20)).is_zero());
        }
    }
}
