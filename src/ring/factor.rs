//! The primes that divide a large integer, within a fixed effort.

use super::integers::is_prime;
use crate::ring::{Big, BigInt};
use crate::thresholds::ring::{RHO_STEPS, TRIAL_BOUND};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

/// The prime divisors of `n <> 0` that were found, and whether these are all.
/// Only primes that fit a word are found, since only their primality is proved.
pub fn prime_divisors(n: &BigInt) -> (Vec<u64>, bool) {
    let mut rest = n.abs();
    let mut primes = Vec::new();
    for p in std::iter::once(2).chain((3..TRIAL_BOUND).step_by(2)) {
        if rest.is_one() {
            break;
        }
        if remove(&mut rest, &BigInt::from(p)) > 0 {
            primes.push(p);
        }
    }
    let mut pending = vec![rest];
    // The divisors that resist. A norm has its divisors many times, and each is tried once.
    let mut hard: Vec<BigInt> = Vec::new();
    while let Some(mut n) = pending.pop() {
        let known = primes.iter().map(|&p| BigInt::from(p));
        for divisor in known.chain(hard.iter().cloned()) {
            remove(&mut n, &divisor);
        }
        let mut roots = (2..=n.bits() as usize / 14).map(|k| (n.nth_root(k), k));
        let mut root = || roots.find(|(r, k)| r.pow(*k) == n);
        match n.to_u64() {
            Some(1) => {}
            Some(p) if is_prime(p) => primes.push(p),
            _ => match root().map(|(r, _)| r).or_else(|| rho(&n)) {
                Some(divisor) => pending.extend([&n / &divisor, divisor]),
                None => hard.push(n),
            },
        }
    }
    primes.sort_unstable();
    (primes, hard.is_empty())
}

/// Divides `n <> 0` by `p` as often as possible, and tells how often.
pub fn remove(n: &mut BigInt, p: &BigInt) -> usize {
    let mut count = 0;
    loop {
        let (quotient, rest) = n.div_rem(p);
        if !rest.is_zero() {
            return count;
        }
        *n = quotient;
        count += 1;
    }
}

/// How often `p` divides `n`, unless that is zero.
pub fn valuation(n: &BigInt, p: &BigInt) -> Option<usize> {
    (!n.is_zero()).then(|| remove(&mut n.clone(), p))
}

/// A proper divisor by Pollard's rho method, with Brent's cycle search.
fn rho(n: &BigInt) -> Option<BigInt> {
    if n.bits() > 600 || (n.bits() > 64 && BigInt::from(2).power_modulo(&(n - 1), n).is_one()) {
        return None;
    }
    for (shift, batch) in [(1, 64), (3, 1), (5, 1)] {
        let (mut x, mut y, mut product) = (BigInt::from(2), BigInt::from(2), BigInt::one());
        let divisor = (1..RHO_STEPS).find_map(|step: usize| {
            y = (&y * &y + shift) % n;
            product = &product * (&x - &y) % n;
            if step.is_power_of_two() {
                x = y.clone();
            }
            crate::control::checkpoint();
            let divisor = step.is_multiple_of(batch).then(|| product.gcd(n));
            divisor.filter(|d| !d.is_one())
        })?;
        if &divisor != n {
            return Some(divisor);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_small_large_and_repeated_primes() {
        let n =
            BigInt::from(-12) * BigInt::from(1_000_003).pow(3) * 998_244_353u64 * 4_294_967_311u64;
        assert_eq!(
            prime_divisors(&n),
            (vec![2, 3, 1_000_003, 998_244_353, 4_294_967_311], true)
        );
        assert_eq!(
            prime_divisors(&(BigInt::from(2).pow(127) - 1)),
            (vec![], false)
        );
    }

    #[test]
    fn finds_the_primes_beside_a_power_of_a_divisor_that_resists() {
        let hard: BigInt = BigInt::from(2).pow(127) - 1;
        assert_eq!(
            prime_divisors(&(hard.pow(4) * 1_000_003 * 5)),
            (vec![5, 1_000_003], false)
        );
    }
}
