//! Norms from a maximal subfield of a symbol algebra `(a, b)` of degree `m`, and with them smaller
//! parameters.

use super::norm::Symbols;
use super::{coboundary, Effort, FactorSet};
use crate::error::Attempt;
use crate::field::{lattice, restriction::RelativeBasis, Cyc, Field};
use crate::ring::{factor, random::Random, Big, BigInt};
use crate::thresholds::crossed::{MAX_DEGREE, NORM_BITS, SYMBOL_CANDIDATES};
use itertools::Itertools;
use num_integer::Integer;

/// `x * scale^m` with the least integer coefficients, and that rational scale.
pub fn power_free(x: &Cyc, m: usize) -> (Cyc, Cyc) {
    let x = x.reduced();
    let mut content = x.content() * x.denominator.pow(m - 1);
    let mut root = BigInt::ONE;
    for p in factor::prime_divisors(&content).0 {
        root *= BigInt::from(p).pow(factor::remove(&mut content, &p.into()) / m);
    }
    let scale = Cyc::one().scaled(x.denominator.clone(), root);
    (&x * &scale.pow(m), scale)
}

/// A number with that norm to the fixed field of the automorphism.
pub fn with_norm(field: &Field, u: usize, norm: &Cyc, effort: Effort) -> Attempt<Cyc> {
    let group = field.powers(u);
    if group.len() == 1 {
        return Ok(norm.clone());
    }
    let inverse = field.inverse(norm)?;
    let tau = FactorSet::new(field, &group, |i, j| match i + j < group.len() {
        true => Cyc::one(),
        false => inverse.clone(),
    });
    Ok(coboundary::solve(&tau, effort)?.gamma.swap_remove(1))
}

/// Small integers of the field: multiples of its roots of unity, and random ones.
fn small_integers(field: &Field) -> impl Iterator<Item = Cyc> {
    let (w, basis) = (field.roots_of_unity(), lattice::integral_basis(field));
    let multiple = move |k: usize| Cyc::root(w, k).scaled(k / w + 1, 1);
    let mut random = Random::new(0);
    let combination = move |k: usize| {
        Cyc::combination(basis.iter().map(|x| (random.signed(1 + k / 20).into(), x)))
    };
    let half = SYMBOL_CANDIDATES / 2;
    (1..=half).map(multiple).chain((0..half).map(combination))
}

/// A smaller `c` with `(alpha^m, c) = (alpha^m, b)`, and the coefficients of a polynomial
/// in `alpha` whose norm is `c / b`.
pub fn smaller_slot(centre: &Field, alpha: &Cyc, b: &Cyc) -> Option<(Cyc, Vec<Cyc>)> {
    let field = &centre.compositum(&Field::of(centre.modulus.lcm(&b.order), alpha));
    let (n, m) = (field.modulus, field.degree() / centre.degree());
    let affordable =
        field.degree() <= MAX_DEGREE && centre.norm_of_numerator(b).bits() <= NORM_BITS;
    if !affordable || field.logarithm(b).is_some() || !Symbols::new(n, b).complete {
        return None;
    }
    let u = field.generator_over(centre)?;
    let smaller = small_integers(centre).filter(|c| !c.is_zero() && c.height() < b.height());
    let (c, x) = smaller.sorted_by_key(Cyc::height).find_map(|c| {
        let ratio = field.divide(b, &c).ok()?;
        Symbols::new(n, &ratio).is_norm(field, u).then_some(())?;
        let x = with_norm(field, u, &field.divide(&c, b).ok()?, Effort::Sieve);
        Some((c, x.ok()?))
    })?;
    let powers = RelativeBasis::of_powers(field, centre, alpha, m);
    let row = powers.coordinates(&[x], &[Cyc::one()]).ok()?;
    Some((c, row.entries().iter().map(|x| Cyc::clone(x)).collect()))
}
