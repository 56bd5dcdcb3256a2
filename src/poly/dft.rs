//! The discrete Fourier transform of any length modulo a prime.

use crate::ring::integers::prime_divisors;
use crate::ring::modular::{Prime, Zp};
use crate::thresholds::poly::DIRECT_LENGTH;

/// `y[k] = sum of x[j] * zeta^(j k)`, for the root `zeta` of order `x.len()`.
pub fn forward(prime: &Prime, x: &[u64]) -> Vec<u64> {
    transform(prime.zp, &prime.powers, x)
}

/// The same with `1 / zeta`, and no division by the length.
pub fn backward(prime: &Prime, x: &[u64]) -> Vec<u64> {
    let mut y = forward(prime, x);
    y[1..].reverse();
    y
}

/// The inverse of [`forward`].
pub fn inverse(prime: &Prime, x: &[u64]) -> Vec<u64> {
    let zp = prime.zp;
    zp.scaled(&backward(prime, x), zp.ratio(1, x.len()))
}

fn transform(zp: Zp, powers: &[u64], x: &[u64]) -> Vec<u64> {
    let mut y = vec![0; x.len()];
    split(zp, powers, &prime_divisors(x.len()), x, 1, &mut y);
    y
}

/// Cooley and Tukey's recursion on the entries `x[0], x[stride], ...`.
fn split(zp: Zp, powers: &[u64], radices: &[usize], x: &[u64], stride: usize, y: &mut [u64]) {
    let n = y.len();
    let Some(&radix) = radices.iter().find(|&&r| n.is_multiple_of(r)) else {
        y[0] = x[0];
        return;
    };
    let (m, step) = (n / radix, powers.len() / n);
    for (j, block) in y.chunks_mut(m).enumerate() {
        match block {
            [single] => *single = x[j * stride],
            _ => split(zp, powers, radices, &x[j * stride..], stride * radix, block),
        }
    }
    if radix == 2 {
        for k in 0..m {
            let twisted = zp.mul(y[m + k], powers[k * step]);
            (y[k], y[m + k]) = (zp.add(y[k], twisted), zp.sub(y[k], twisted));
        }
        return;
    }
    let roots: Vec<u64> = (0..radix).map(|j| powers[j * m * step]).collect();
    for k in 0..m {
        let twisted = |j: usize| zp.mul(y[j * m + k], powers[j * k * step]);
        let column = Vec::from_iter((0..radix).map(twisted));
        if radix > DIRECT_LENGTH {
            for (i, value) in bluestein(zp, &roots, &column).into_iter().enumerate() {
                y[i * m + k] = value;
            }
            continue;
        }
        for i in 0..radix {
            let (mut sum, mut at) = (0, 0);
            for &entry in &column {
                sum += u128::from(entry) * u128::from(roots[at]);
                at += i;
                at -= if at >= radix { radix } else { 0 };
            }
            y[i * m + k] = zp.reduce(sum);
        }
    }
}

/// Since `j k = C(j + k, 2) - C(j, 2) - C(k, 2)`, the transform is a correlation.
fn bluestein(zp: Zp, roots: &[u64], x: &[u64]) -> Vec<u64> {
    let n = x.len();
    let size = (2 * n).next_power_of_two();
    let chirp = |j: usize| j * j.saturating_sub(1) / 2 % n;
    let unchirp = |j: usize| roots[(n - chirp(j)) % n];
    let powers = zp.powers(crate::ring::integers::root_of_unity(size, zp.p), size);
    let mut a: Vec<u64> = (0..n).rev().map(|j| zp.mul(x[j], unchirp(j))).collect();
    a.resize(size, 0);
    let b: Vec<u64> = (0..size).map(|j| roots[chirp(j)]).collect();
    let product = zp.pointwise(&transform(zp, &powers, &a), &transform(zp, &powers, &b));
    let c = transform(zp, &powers, &product);
    let scale = zp.ratio(1, size);
    let value = |k: usize| zp.mul(zp.mul(c[size - (n - 1 + k)], scale), unchirp(k));
    (0..n).map(value).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::modular::first_prime;
    use crate::ring::random::Random;

    #[test]
    fn agrees_with_the_definition() {
        let mut random = Random::new(1);
        for n in [1, 2, 12, 35, 64, 157, 942] {
            let prime = first_prime(2 * n);
            let x: Vec<u64> = (0..n).map(|_| random.word() % prime.zp.p).collect();
            let sum =
                |k: usize| (0..n).fold(0, |s, j| prime.zp.mul_add(x[j], prime.root(n, j * k), s));
            assert_eq!(forward(&prime, &x), (0..n).map(sum).collect::<Vec<_>>());
        }
    }
}
