//! Elementary number theory on machine words.

use crate::ring::BigInt;
use num_integer::Integer;

/// The least residue of `x`.
pub fn residue(x: &BigInt, modulus: u64) -> u64 {
    (x % i128::from(modulus)).rem_euclid(modulus.into()) as u64
}

fn mul_mod(a: u64, b: u64, modulus: u64) -> u64 {
    match a.checked_mul(b) {
        Some(product) => product % modulus,
        None => (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64,
    }
}

pub fn pow_mod(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let mut result = 1 % modulus;
    while exponent > 0 {
        if exponent & 1 == 1 {
            result = mul_mod(result, base, modulus);
        }
        base = mul_mod(base, base, modulus);
        exponent >>= 1;
    }
    result
}

/// The inverse of a unit `a`.
pub fn inverse_mod(a: usize, modulus: usize) -> usize {
    let euclid = (a as i64).extended_gcd(&(modulus as i64));
    euclid.x.rem_euclid(modulus as i64) as usize
}

/// The residue modulo `m * n` that is `a` modulo `m` and `b` modulo the coprime `n`.
pub fn chinese(a: usize, m: usize, b: usize, n: usize) -> usize {
    let step = (b % n + n - a % m % n) * inverse_mod(m % n, n) % n;
    a % m + m * step
}

/// Miller and Rabin's test, with bases that decide it for every word.
pub fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || BASES.iter().any(|&p| n.is_multiple_of(p)) {
        return BASES.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    BASES.iter().all(|&base| {
        let x = pow_mod(base, (n - 1) >> twos, n);
        let squares = std::iter::successors(Some(x), |&y| Some(mul_mod(y, y, n)));
        x == 1 || squares.take(twos as usize).any(|y| y == n - 1)
    })
}

/// The primes that divide a small `n`, ascending.
pub fn prime_divisors(mut n: usize) -> Vec<usize> {
    let mut primes = Vec::new();
    let mut p = 2;
    while p * p <= n {
        if n.is_multiple_of(p) {
            primes.push(p);
            n /= part(n, p);
        }
        p += 1;
    }
    primes.extend((n > 1).then_some(n));
    primes
}

/// The largest power of `p` that divides `n > 0`.
pub fn part(n: usize, p: usize) -> usize {
    let mut power = 1;
    while (n / power).is_multiple_of(p) {
        power *= p;
    }
    power
}

pub fn divisors(n: usize) -> Vec<usize> {
    (1..=n).filter(|&d| n.is_multiple_of(d)).collect()
}

pub fn totient(n: usize) -> usize {
    prime_divisors(n).iter().fold(n, |phi, p| phi / p * (p - 1))
}

/// The first power of `2, 3, ...` that has the given order, a divisor of `p - 1`.
pub fn root_of_unity(order: usize, p: u64) -> u64 {
    let primes = prime_divisors(order);
    let order = order as u64;
    (1..p)
        .map(|a| pow_mod(a, (p - 1) / order, p))
        .find(|&w| primes.iter().all(|&q| pow_mod(w, order / q as u64, p) != 1))
        .expect("the units modulo a prime are cyclic")
}
