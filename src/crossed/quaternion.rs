//! The least parameters of a quaternion algebra over the rationals, from the primes that ramify.

use super::hilbert::ramifies_over_q2;
use crate::control;
use crate::field::completion::PAdic;
use crate::ring::integers::{pow_mod, prime_divisors};
use crate::ring::{factor, BigInt};
use num_integer::Integer;
use num_traits::ToPrimitive;

/// Whether `(a, b)` ramifies at the prime `p`, for non-zero integers.
fn ramifies(a: &BigInt, b: &BigInt, p: u64) -> bool {
    let [x, y] = [a, b].map(|n| {
        let mut unit = n.clone();
        let valuation = factor::remove(&mut unit, &p.into()) as i64;
        PAdic { valuation, unit }
    });
    if p == 2 {
        return ramifies_over_q2(&x, &y);
    }
    let (v, w) = (x.valuation as usize % 2, y.valuation as usize % 2);
    let tame = BigInt::from(-1).pow(v * w) * x.unit.pow(w) * y.unit.pow(v);
    let residue = tame.mod_floor(&p.into()).to_u64().expect("below p");
    pow_mod(residue, (p - 1) / 2, p) != 1
}

/// The parameters of the algebra that ramifies at just these finite primes, and at infinity
/// if their number is odd: with the least `|a b|`, then the least `|a|`, then `a` negative.
pub fn least_parameters(ramified: &[usize]) -> (i64, i64) {
    let odd: usize = ramified.iter().filter(|&&p| p != 2).product();
    let of_product = |product: usize| {
        control::checkpoint();
        let sizes = (1..=product.isqrt()).filter(|&a| product.is_multiple_of(a));
        let mut pairs = sizes.flat_map(|a| {
            let (a, b) = (a as i64, (product / a) as i64);
            [(-a, -b), (-a, b), (a, -b), (a, b)]
        });
        let primes = prime_divisors(2 * product);
        pairs.find(|&(a, b)| {
            let agrees =
                |p: &usize| ramifies(&a.into(), &b.into(), *p as u64) == ramified.contains(p);
            primes.iter().all(agrees)
        })
    };
    (1..)
        .find_map(|k| of_product(k * odd))
        .expect("every even set of places belongs to an algebra")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_known_algebras_get_their_usual_parameters() {
        let known: [(&[usize], _); 7] = [
            (&[2], (-1, -1)),
            (&[3], (-1, -3)),
            (&[5], (-2, -5)),
            (&[7], (-1, -7)),
            (&[17], (-3, -17)),
            (&[2, 3], (-1, 3)),
            (&[2, 5], (-2, 5)),
        ];
        for (ramified, parameters) in known {
            assert_eq!(least_parameters(ramified), parameters);
        }
    }
}
