//! Roots in `Z_p` of integer polynomials that split there. Coefficients ascend.

use crate::ring::factor::remove;
use crate::ring::integers::{mul_mod, pow_mod, residue};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

pub fn evaluate(polynomial: &[BigInt], x: &BigInt, modulus: &BigInt) -> BigInt {
    polynomial.iter().rev().fold(BigInt::zero(), |value, c| {
        (value * x + c).mod_floor(modulus)
    })
}

/// The value modulo a word.
pub fn evaluate_modulo(polynomial: &[BigInt], x: u64, p: u64) -> u64 {
    let step = |value: u64, c: &BigInt| mul_add(value, x, residue(c, p), p);
    polynomial.iter().rev().fold(0, step)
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
    let mut x = BigInt::from(root_modulo(polynomial, p));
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
        let modulus = big.pow(known as u32);
        let inverse = evaluate(&slope, &x, &modulus)
            .modinv(&modulus)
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
        f[i] *= p.pow(i as u32);
    }
    let nonzero = f.iter().filter(|c| !c.is_zero());
    let content = p.pow(
        nonzero
            .map(|c| remove(&mut c.clone(), p))
            .min()
            .unwrap_or(0) as u32,
    );
    f.iter().map(|c| c / &content).collect()
}

/// By trial for small `p`, else by Cantor and Zassenhaus's splitting.
pub fn root_modulo(polynomial: &[BigInt], p: u64) -> u64 {
    let mut f = trimmed(polynomial.iter().map(|c| residue(c, p)).collect());
    for shift in 0..p {
        crate::control::checkpoint();
        let x = match f[..] {
            [a, b] => mul_mod(p - a, pow_mod(b, p - 2, p), p),
            _ => (p - shift) % p,
        };
        if f.iter().rev().fold(0, |value, &c| mul_add(value, x, c, p)) == 0 {
            return x;
        }
        if p > 1000 {
            assert!(shift < 500, "the polynomial splits modulo p");
            let mut g = half_power(shift, &f, p);
            g[0] = mul_add(1, g[0], p - 1, p);
            let (mut a, mut b) = (f.clone(), trimmed(g));
            while !b.is_empty() {
                (a, b) = (b.clone(), remainder(a, &b, p));
            }
            if a.len() > 1 {
                f = a;
            }
        }
    }
    unreachable!("the polynomial splits modulo p")
}

/// `a * b + c`, for a residue `c`.
fn mul_add(a: u64, b: u64, c: u64, p: u64) -> u64 {
    let product = mul_mod(a, b, p);
    product.checked_sub(p - c).unwrap_or_else(|| product + c)
}

fn trimmed(mut f: Vec<u64>) -> Vec<u64> {
    f.truncate(f.iter().rposition(|&c| c != 0).map_or(0, |top| top + 1));
    f
}

fn remainder(mut a: Vec<u64>, b: &[u64], p: u64) -> Vec<u64> {
    let scale = p - pow_mod(b[b.len() - 1], p - 2, p);
    for top in (b.len()..=a.len()).rev() {
        let factor = mul_mod(a[top - 1], scale, p);
        for (x, &y) in a[top - b.len()..].iter_mut().zip(b) {
            *x = mul_add(factor, y, *x, p);
        }
    }
    trimmed(a)
}

/// `(X + shift)^((p - 1) / 2)` modulo `f`, which does not vanish at `-shift`.
fn half_power(shift: u64, f: &[u64], p: u64) -> Vec<u64> {
    let product = |a: &[u64], b: &[u64]| {
        let mut c = vec![0; a.len() + b.len()];
        for (i, &x) in a.iter().enumerate() {
            for (j, &y) in b.iter().enumerate() {
                c[i + j] = mul_add(x, y, c[i + j], p);
            }
        }
        remainder(c, f, p)
    };
    (0..u64::BITS - (p / 2).leading_zeros())
        .rev()
        .fold(vec![1], |g, bit| {
            let square = product(&g, &g);
            if (p / 2) >> bit & 1 == 1 {
                product(&square, &[shift, 1])
            } else {
                square
            }
        })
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
