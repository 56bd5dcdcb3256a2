//! Roots of elements inside an abelian field.
//!
//! At a split prime each embedding of an `l`-th root is known up to a root of unity. The
//! right choices are those that make a trace an integer, which is a knapsack problem.

use super::{normal::primitive_element, power_basis::PowerBasis, Cyc, Field};
use crate::lattice::lll;
use crate::poly::padic;
use crate::ring::integers::{pow_mod, prime_divisors, root_of_unity};
use crate::ring::random::Random;
use crate::ring::{Big, BigInt};
use crate::thresholds::field::{KNAPSACK_DEGREE, KNAPSACK_STEPS};
use num_integer::Integer;
use num_traits::One;

/// A `y` in the field with `y^k = x`, for a prime power `k`, if the search finds one.
pub fn root(basis: &PowerBasis, x: &Cyc, k: usize) -> Option<Cyc> {
    let Some(&l) = prime_divisors(k).first() else {
        return Some(x.clone());
    };
    let integral = x.scaled(x.denominator.pow(l), 1);
    let y = match l {
        2 if is_tower(&basis.field) => SquareRoots::new(&basis.field).root(&integral)?,
        _ => prime_root(basis, &integral, l)?,
    };
    let y = y.scaled(1, x.denominator.clone());
    let choices = l.gcd(&basis.field.roots_of_unity());
    (0..choices).find_map(|j| root(basis, &(&y * &Cyc::root(choices, j)), k / l))
}

/// Whether square roots are better taken through a subfield of index 2.
fn is_tower(field: &Field) -> bool {
    field.degree() > KNAPSACK_DEGREE && field.degree().is_multiple_of(2)
}

/// Square roots down a tower of quadratic steps. If `y^2 = x` and `n` is the norm of `y`, then
/// `n^2` is the norm of `x`, the trace `t` of `y` has `t^2 = trace(x) + 2n`, and `y = (x + n) / t`.
pub enum SquareRoots {
    Bottom(PowerBasis),
    Step {
        field: Field,
        involution: usize,
        below: Box<SquareRoots>,
    },
}

impl SquareRoots {
    pub fn new(field: &Field) -> Self {
        if !is_tower(field) {
            return SquareRoots::Bottom(PowerBasis::new(field));
        }
        let involutions =
            (field.automorphisms[1..].iter().copied()).filter(|&u| field.is_fixed_by(u * u));
        let involution = involutions
            .min_by_key(|&u| field.fixed_field([u]).conductor())
            .expect("the degree is even");
        SquareRoots::Step {
            field: field.clone(),
            involution,
            below: Box::new(SquareRoots::new(&field.fixed_field([involution]).lowered())),
        }
    }

    /// A square root of an integer.
    pub fn root(&self, x: &Cyc) -> Option<Cyc> {
        if x.is_zero() {
            return Some(x.clone());
        }
        let (field, u, below) = match self {
            SquareRoots::Bottom(basis) => return prime_root(basis, x, 2),
            SquareRoots::Step {
                field,
                involution,
                below,
            } => (field, *involution, below),
        };
        let below = |x: &Cyc| below.root(&x.lowered());
        let conjugate = x.galois(u);
        if &conjugate == x {
            // The root is fixed or negated by `u`, and in that case its trace tells nothing.
            let theta = primitive_element(field);
            let negated = &theta - &theta.galois(u);
            return below(x).or_else(|| {
                let multiple = below(&(x * &negated.pow(2)))?;
                field.divide(&multiple, &negated).ok()
            });
        }
        let norm = below(&(x * &conjugate))?;
        [-&norm, norm].into_iter().find_map(|norm| {
            let trace = below(&Cyc::sum([x, &conjugate, &norm, &norm]))?;
            field.divide(&(x + &norm), &trace).ok()
        })
    }
}

/// The `l`-th root modulo `modulus` of a unit, from one modulo the prime.
fn lift_root(x: &BigInt, l: usize, start: u64, modulus: &BigInt) -> Option<BigInt> {
    // Newton's iteration for x^(-1/l) needs no inverse but that of l.
    let scale = BigInt::from(l).inverse_modulo(modulus)?;
    let mut z = BigInt::from(start).inverse_modulo(modulus)?;
    for _ in 0..=modulus.bits().ilog2() {
        let defect = (BigInt::one() - x * z.pow(l)).mod_floor(modulus);
        z = (&z + &z * defect % modulus * &scale).mod_floor(modulus);
    }
    Some((x * z.pow(l - 1)).mod_floor(modulus))
}

fn prime_root(basis: &PowerBasis, x: &Cyc, l: usize) -> Option<Cyc> {
    let (field, n) = (&basis.field, basis.field.degree());
    let ambiguous = field.roots_of_unity().is_multiple_of(l);
    let expansion = basis.expand(std::slice::from_ref(x)).remove(0);
    let p = basis.split_primes(l as u64 + 1).find(|&p| {
        let units = |roots: Vec<BigInt>| {
            roots
                .iter()
                .all(|r| !padic::evaluate(&expansion, r, &BigInt::from(p)).is_zero())
        };
        (p % l as u64 == 1) == ambiguous && basis.roots(p, 1).is_some_and(units)
    })?;
    // The coefficients of the root's expansion are below 2^size.
    let size = x.length().bits() / l as u64 + (basis.theta.length().bits() + 1) * n as u64 + 16;
    let gap = 4 * (n * (l - 1)) as u64 + 30;
    let digits = ((size + 40 + gap) / u64::from(p.ilog2()) + 1) as usize;
    let modulus = BigInt::from(p).pow(digits);
    let mut summands: Vec<Vec<BigInt>> = Vec::new();
    for r in basis.roots(p, digits)? {
        crate::control::checkpoint();
        let value = padic::evaluate(&expansion, &r, &modulus)
            * padic::evaluate(&basis.derivative, &r, &modulus).inverse_modulo(&modulus)?;
        let residue = u64::try_from(value.mod_floor(&BigInt::from(p))).ok()?;
        let y = lift_root(
            &(value % &modulus),
            l,
            (1..p).find(|&y| pow_mod(y, l as u64, p) == residue)?,
            &modulus,
        )?;
        summands.push(
            (1..=n)
                .map(|i| padic::evaluate(&basis.polynomial[i..], &r, &modulus) * &y % &modulus)
                .collect(),
        );
    }
    let choices = if ambiguous {
        let zeta = lift_root(&BigInt::one(), l, root_of_unity(l, p), &modulus)?;
        knapsack(&summands, &zeta, l, &modulus, gap)
    } else {
        vec![vec![BigInt::one(); n]]
    };
    choices.into_iter().find_map(|factors| {
        let coefficient = |i: usize| {
            centred(
                summands.iter().zip(&factors).map(|(s, f)| &s[i] * f).sum(),
                &modulus,
            )
        };
        let coefficients: Vec<BigInt> = (0..n).map(coefficient).collect();
        if coefficients.iter().any(|c| c.bits() > size) {
            return None;
        }
        let y = field.recover_one(|prime| {
            prime.zp.quotient(
                &basis.evaluate(prime, &coefficients),
                &basis.evaluate(prime, &basis.derivative),
            )
        });
        let y = y.ok()?;
        [-&y, y].into_iter().find(|y| &y.pow(l) == x)
    })
}

fn centred(x: BigInt, modulus: &BigInt) -> BigInt {
    (x + modulus / 2u32).mod_floor(modulus) - modulus / 2u32
}

/// Short vectors over `Z[zeta]` that make a generic combination of the summands small.
fn knapsack(
    summands: &[Vec<BigInt>],
    zeta: &BigInt,
    l: usize,
    modulus: &BigInt,
    gap: u64,
) -> Vec<Vec<BigInt>> {
    let mut random = Random::new(0);
    let weights: Vec<u64> = summands[0].iter().map(|_| random.word() >> 44).collect();
    let powers: Vec<BigInt> = (0..l - 1).map(|i| zeta.pow(i) % modulus).collect();
    let mut last = Vec::new();
    for summand in summands {
        let value: BigInt = summand.iter().zip(&weights).map(|(c, &w)| c * w).sum();
        last.extend(
            powers
                .iter()
                .map(|power| ((&value * power % modulus) << gap as usize) / modulus),
        );
    }
    let dimension = last.len();
    last.push(BigInt::one() << gap as usize);
    // The trace form of Z[zeta] on each block: its shortest vectors are the roots of unity.
    let form = |i: usize, j: usize| match i.max(j) < dimension && i / (l - 1) == j / (l - 1) {
        true => 16 * if i == j { l as i64 - 1 } else { -1 },
        false => 0,
    };
    let gram: Vec<Vec<BigInt>> = (0..=dimension)
        .map(|i| {
            (0..=dimension)
                .map(|j| &last[i] * &last[j] + form(i, j))
                .collect()
        })
        .collect();
    let factors = |row: Vec<BigInt>| -> Vec<BigInt> {
        row[..dimension]
            .chunks(l - 1)
            .map(|block| block.iter().zip(&powers).map(|(c, z)| c * z).sum())
            .collect()
    };
    lll::reduce(&gram, KNAPSACK_STEPS)
        .into_iter()
        .take(l + 1)
        .map(factors)
        .collect()
}
