//! Quaternion algebras over the rationals: the least presentation, and the way to it from another.
//!
//! The new generators are short vectors among the pure elements of a nearly maximal order,
//! which is built from square roots modulo the primes of the old parameters.

use super::hilbert::ramifies_over_q2;
use crate::field::completion::PAdic;
use crate::lattice::lll;
use crate::poly::padic;
use crate::ring::factor;
use crate::ring::integers::{pow_mod, prime_divisors};
use crate::{control, ensure, error, error::Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The most steps of one lattice reduction, and the most vectors of one search.
const REDUCTION_STEPS: usize = 1_000_000;
const SEARCH_VECTORS: usize = 20_000_000;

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
    let (v, w) = (x.valuation as u32 % 2, y.valuation as u32 % 2);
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

/// A pure quaternion, by its coordinates on `i, j, ij`.
pub type Pure = [BigRational; 3];

/// The diagonal form with these coefficients, on two vectors.
fn pairing(form: &Pure, x: &Pure, y: &Pure) -> BigRational {
    (0..3).map(|k| &form[k] * &x[k] * &y[k]).sum()
}

fn combination(coefficients: &[BigInt], vectors: &[Pure]) -> Pure {
    [0, 1, 2].map(|k| {
        vectors
            .iter()
            .zip(coefficients)
            .map(|(x, c)| &x[k] * c)
            .sum()
    })
}

/// The Gram matrix of the vectors times a common denominator, and that denominator.
fn gram(form: &Pure, vectors: &[Pure]) -> (Vec<Vec<BigInt>>, BigInt) {
    let row = |x: &Pure| vectors.iter().map(|y| pairing(form, x, y)).collect();
    let rows: Vec<Vec<BigRational>> = vectors.iter().map(row).collect();
    let common = rows
        .iter()
        .flatten()
        .fold(BigInt::one(), |d, x| d.lcm(x.denom()));
    let integral =
        |row: &Vec<BigRational>| row.iter().map(|x| (x * &common).to_integer()).collect();
    (rows.iter().map(integral).collect(), common)
}

/// A square-free integer `n`, the rational `s` with `n = s^2 x`, and the primes of `n`.
fn square_free(x: &BigRational) -> Result<(BigInt, BigRational, Vec<u64>)> {
    let mut rest = x.numer() * x.denom();
    let (mut primes, complete) = factor::prime_divisors(&rest);
    ensure!(
        complete,
        "a parameter of a quaternion algebra is too large to factor"
    );
    let mut scale = BigRational::from(x.denom().clone());
    primes.retain(|&p| {
        let exponent = factor::remove(&mut rest, &p.into());
        scale /= BigInt::from(p).pow(exponent as u32 / 2);
        exponent % 2 == 1
    });
    Ok((primes.iter().fold(rest, |n, p| n * p), scale, primes))
}

/// Generators of the pure part of an order that is maximal at the odd primes.
fn pure_lattice(a: &BigRational, b: &BigRational) -> Result<Vec<Pure>> {
    let ((a, s, mut primes), (b, t, more)) = (square_free(a)?, square_free(b)?);
    primes.extend(more);
    let scales = [s.clone(), t.clone(), s * t];
    let vector = |coordinates: [BigInt; 3], denominator: &BigInt| -> Pure {
        [0, 1, 2].map(|k| &scales[k] * &coordinates[k] / denominator)
    };
    let (zero, one) = (BigInt::zero, BigInt::one);
    let mut generators = vec![
        vector([one(), zero(), zero()], &one()),
        vector([zero(), one(), zero()], &one()),
        vector([zero(), zero(), one()], &a.gcd(&b)),
    ];
    for p in primes
        .into_iter()
        .filter(|&p| !ramifies(&a, &b, p) && p != 2)
    {
        let root = |c: BigInt, d: BigInt| padic::root(&[c, zero(), d], p, 1);
        let prime = BigInt::from(p);
        let isotropic = match (a.is_multiple_of(&prime), b.is_multiple_of(&prime)) {
            (true, false) => [root(-&b, one()), zero(), one()],
            (false, true) => [zero(), root(-&a, one()), one()],
            _ => [root(&b / p, &a / p), one(), zero()],
        };
        generators.push(vector(isotropic, &prime));
    }
    Ok(generators)
}

/// An element with the square `target`: a short vector of the lattice over a small integer.
/// `squares` is the form that gives the square of a pure element.
fn with_square(squares: &Pure, generators: &[Pure], target: i64) -> Result<Pure> {
    let lengths = squares.clone().map(|x| x.abs());
    let rows = lll::reduce(&gram(&lengths, generators).0, REDUCTION_STEPS);
    let basis: Vec<Pure> = rows
        .iter()
        .map(|row| combination(row, generators))
        .collect();
    let (values, common) = gram(squares, &basis);
    let mut radius = pairing(&lengths, &basis[0], &basis[0]);
    loop {
        let bound = |x: &Pure| (&radius / pairing(&lengths, x, x)).to_integer().sqrt();
        let bounds: Vec<BigInt> = basis.iter().map(bound).collect();
        let count = bounds
            .iter()
            .map(|r| 2 * r + 1)
            .product::<BigInt>()
            .to_usize();
        let count = count
            .filter(|&count| count <= SEARCH_VECTORS)
            .ok_or_else(|| {
                error!("the least presentation of a quaternion algebra was not reached")
            })?;
        // The second half of the box, by which each vector is met up to its sign.
        let candidates = (count / 2 + 1..count).filter_map(|number| {
            control::checkpoint();
            let mut rest = BigInt::from(number);
            let digit = |r: &BigInt| {
                let (quotient, digit) = rest.div_rem(&(2 * r + 1));
                rest = quotient;
                digit - r
            };
            let x: Vec<BigInt> = bounds.iter().map(digit).collect();
            let dot = |row: &[BigInt]| row.iter().zip(&x).map(|(c, d)| c * d).sum::<BigInt>();
            let value = dot(&values.iter().map(|row| dot(row)).collect::<Vec<_>>());
            let square = Some(value * target * &common).filter(Signed::is_positive)?;
            let root = Some(square.sqrt()).filter(|root| root * root == square)?;
            let size: BigInt = x.iter().map(Signed::abs).sum();
            Some((root, size, x))
        });
        if let Some((root, _, x)) = candidates.min() {
            let scale = BigRational::new(&common * target.abs(), root);
            return Ok(combination(&x, &basis).map(|c| c * &scale));
        }
        radius *= BigInt::from(2);
    }
}

/// In the algebra `(a, b)`: anticommuting elements whose squares are the parameters `new` of the
/// same algebra, checked exactly. It is an error if `a` or `b` has a prime above `2^64`.
pub fn generators(a: &BigRational, b: &BigRational, new: (i64, i64)) -> Result<[Pure; 2]> {
    let (squares, lattice) = ([a.clone(), b.clone(), -(a * b)], pure_lattice(a, b)?);
    let i = with_square(&squares, &lattice, new.0)?;
    let [first, second] = [new.0, new.1].map(|n| BigRational::from(BigInt::from(n)));
    let project = |x: &Pure| {
        let along = pairing(&squares, x, &i) / &first;
        [0, 1, 2].map(|k| &x[k] - &along * &i[k])
    };
    let j = with_square(
        &squares,
        &lattice.iter().map(project).collect::<Vec<_>>(),
        new.1,
    )?;
    ensure!(
        pairing(&squares, &i, &i) == first
            && pairing(&squares, &j, &j) == second
            && pairing(&squares, &i, &j).is_zero(),
        "internal error: the generators of a quaternion algebra failed their check"
    );
    Ok([i, j])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::random::Random;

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

    #[test]
    fn any_presentation_leads_back_to_the_least() {
        let mut random = Random::new(5);
        let sets: [&[usize]; 9] = [
            &[2],
            &[3],
            &[5],
            &[2, 3],
            &[73],
            &[3, 5],
            &[2, 3, 5],
            &[1009],
            &[99991],
        ];
        for ramified in sets {
            let least = least_parameters(ramified);
            let [a, b] = [least.0, least.1].map(|n| BigRational::from(BigInt::from(n)));
            let squares = [a.clone(), b.clone(), -(a * b)];
            for _ in 0..8 {
                let mut draw =
                    || BigRational::new((1 + random.below(9)).into(), (1 + random.below(2)).into());
                let [x, y]: [Pure; 2] = [0, 1].map(|_| [0, 1, 2].map(|_| draw()));
                let first = pairing(&squares, &x, &x);
                let second = pairing(&squares, &y, &y) - pairing(&squares, &x, &y).pow(2) / &first;
                if !second.is_zero() {
                    generators(&first, &second, least).unwrap();
                }
            }
        }
    }
}
