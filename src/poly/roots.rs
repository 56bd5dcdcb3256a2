//! The roots of a polynomial modulo a prime, by the method of Cantor and Zassenhaus. A polynomial
//! is its coefficients, the constant first.

use crate::control::checkpoint;
use crate::ring::modular::Zp;

/// The quotient and the remainder by a monic polynomial.
pub fn divide(zp: Zp, mut f: Vec<u64>, divisor: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let degree = divisor.len() - 1;
    for top in (degree..f.len()).rev() {
        let factor = zp.sub(0, f[top]);
        zp.add_multiple(&mut f[top - degree..top], factor, &divisor[..degree]);
    }
    let quotient = f.split_off(degree.min(f.len()));
    while f.last() == Some(&0) {
        f.pop();
    }
    (quotient, f)
}

pub fn product(zp: Zp, f: &[u64], g: &[u64]) -> Vec<u64> {
    let mut product = vec![0; (f.len() + g.len()).saturating_sub(1)];
    for (shift, &c) in f.iter().enumerate() {
        zp.add_multiple(&mut product[shift..shift + g.len()], c, g);
    }
    product
}

/// The monic greatest common divisor of a monic polynomial and another.
fn common_divisor(zp: Zp, mut f: Vec<u64>, mut g: Vec<u64>) -> Vec<u64> {
    loop {
        let remainder = divide(zp, g, &f).1;
        let Some(scale) = remainder.last().and_then(|&c| zp.inverse(c)) else {
            return f;
        };
        (f, g) = (zp.scaled(&remainder, scale), f);
    }
}

/// A power of `x + shift` modulo a monic polynomial, with as many coefficients as that.
fn power_modulo(zp: Zp, shift: u64, exponent: u64, f: &[u64]) -> Vec<u64> {
    let mut power = vec![1];
    for bit in (0..=exponent.ilog2()).rev() {
        checkpoint();
        power = product(zp, &power, &power);
        if exponent >> bit & 1 == 1 {
            power = product(zp, &[shift, 1], &power);
        }
        power = divide(zp, power, f).1;
    }
    power.resize(f.len(), 0);
    power
}

/// The product of the distinct linear factors of a monic polynomial that is not constant.
pub fn split_part(zp: Zp, f: &[u64]) -> Vec<u64> {
    let mut power = power_modulo(zp, 0, zp.p, f);
    power[1] = zp.sub(power[1], 1);
    common_divisor(zp, f.to_vec(), power)
}

/// The roots of a product of distinct monic linear factors. Half of them are those where
/// `x + shift` is a square.
pub fn roots(zp: Zp, f: &[u64]) -> Vec<u64> {
    let (mut roots, mut pending, mut shift) = (Vec::new(), vec![f.to_vec()], 0);
    while let Some(f) = pending.pop() {
        if f.len() <= 2 {
            roots.extend((f.len() == 2).then(|| zp.sub(0, f[0])));
            continue;
        }
        shift += 1;
        let mut power = power_modulo(zp, shift, zp.p / 2, &f);
        power[0] = zp.sub(power[0], 1);
        let factor = common_divisor(zp, f.clone(), power);
        pending.push(divide(zp, f, &factor).0);
        pending.push(factor);
    }
    roots
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::modular::first_prime;
    use crate::ring::random::Random;

    #[test]
    fn finds_the_roots_of_a_product() {
        let (zp, mut random) = (first_prime(2).zp, Random::new(1));
        for degree in 0..20 {
            let mut chosen: Vec<u64> = (0..degree).map(|k| k << (random.below(2) * 40)).collect();
            let times = |f: Vec<u64>, &x: &u64| product(zp, &f, &[zp.sub(0, x), 1]);
            let nonsquare = (2..).find(|&x| zp.pow(x, zp.p / 2) != 1).unwrap();
            let f = chosen.iter().fold(vec![zp.p - nonsquare, 0, 1], times);
            let mut found = roots(zp, &split_part(zp, &f));
            chosen.sort_unstable();
            found.sort_unstable();
            assert_eq!(found, chosen);
        }
    }
}
