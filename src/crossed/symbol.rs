//! Norms from a maximal subfield of a symbol algebra `(a, b)` of degree `m`, and with them smaller
//! parameters.

use super::norm::Symbols;
use super::{coboundary, Effort, FactorSet};
use crate::error::Attempt;
use crate::field::{lattice, restriction::RelativeBasis, Cyc, Field};
use crate::ring::random::Random;
use crate::ring::{factor, Big, BigInt};
use crate::thresholds::crossed::{MAX_DEGREE, NORM_BITS, SYMBOL_CANDIDATES};
use num_integer::Integer;
use num_traits::{One, Zero};

/// `x * scale^m` with the least integer coefficients, and that rational scale.
pub fn power_free(x: &Cyc, m: usize) -> (Cyc, Cyc) {
    let x = x.reduced();
    let mut content = x
        .terms
        .iter()
        .fold(BigInt::zero(), |g, term| g.gcd(&term.1))
        * x.denominator.pow(m - 1);
    let mut root = BigInt::one();
    for p in factor::prime_divisors(&content)
        .0
        .into_iter()
        .map(BigInt::from)
    {
        root *= p.pow(factor::remove(&mut content, &p) / m);
    }
    let scale = Cyc::integer(x.denominator.clone()).scaled(1, root);
    (&x * &scale.pow(m), scale)
}

/// A number with that norm to the fixed field of the automorphism.
pub fn with_norm(field: &Field, u: usize, norm: &Cyc, effort: Effort) -> Attempt<Cyc> {
    let group = field.powers(u);
    if group.len() == 1 {
        return Ok(norm.clone());
    }
    let inverse = field.divide(&Cyc::integer(1), norm)?;
    let tau = FactorSet::new(field, &group, |i, j| match i + j < group.len() {
        true => Cyc::integer(1),
        false => inverse.clone(),
    });
    Ok(coboundary::solve(&tau, effort)?.gamma.swap_remove(1))
}

/// A smaller `c` with `(alpha^m, c) = (alpha^m, b)`, and the coefficients of a polynomial
/// in `alpha` whose norm is `c / b`.
pub fn smaller_slot(centre: &Field, alpha: &Cyc, b: &Cyc) -> Option<(Cyc, Vec<Cyc>)> {
    let field = centre.compositum(&Field::generated_by(
        centre.modulus.lcm(&b.order),
        std::slice::from_ref(alpha),
    ));
    let (n, m) = (field.modulus, field.degree() / centre.degree());
    let affordable =
        field.degree() <= MAX_DEGREE && centre.norm_of_numerator(b).bits() <= NORM_BITS;
    if !affordable || field.logarithm(b).is_some() || !Symbols::new(n, b).complete {
        return None;
    }
    let u = field
        .group_over(centre)
        .into_iter()
        .find(|&u| field.powers(u).len() == m)?;
    let (integers, mut random) = (lattice::integral_basis(centre), Random::new(0));
    let w = centre.roots_of_unity();
    let mut candidates: Vec<Cyc> = (1..=SYMBOL_CANDIDATES / 2)
        .map(|k| Cyc::integer(k / w + 1))
        .zip(0..)
        .map(|(k, j)| &k * &Cyc::root(w, j + 1))
        .collect();
    candidates.extend((0..SYMBOL_CANDIDATES / 2).map(|k| {
        Cyc::combination(
            integers
                .iter()
                .map(|x| (random.signed(1 + k / 20).into(), x)),
        )
    }));
    candidates.retain(|c| !c.is_zero() && c.height() < b.height());
    candidates.sort_by_key(Cyc::height);
    let (c, x) = candidates.into_iter().find_map(|c| {
        let ratio = field.divide(b, &c).ok()?;
        Symbols::new(n, &ratio).is_norm(&field, u).then_some(())?;
        let x = with_norm(&field, u, &field.divide(&c, b).ok()?, Effort::Sieve);
        Some((c, x.ok()?))
    })?;
    let (field, numbers) = (&field, (0..m).map(|k| alpha.pow(k)).collect());
    let powers = RelativeBasis {
        field,
        subfield: centre,
        numbers,
    };
    let table = powers.coordinates(&[x], &[Cyc::integer(1)]).ok()?;
    let coefficients = table
        .positions
        .iter()
        .map(|&k| table.numbers[k as usize].lowered());
    Some((c, coefficients.collect()))
}
