//! The coboundary search: numbers `gamma_u` such that the `gamma_u z_u` form a group.
//!
//! If roots of unity do not serve, one cyclic subgroup is split by a norm equation. Hilbert's
//! theorem 90 then gives the centraliser of that part as a crossed product over its fixed
//! field, and the search goes on there. Taking the primes one by one is Theorem 3.1 of
//! Bakshi and Garg; the steps at one prime are parts (i) to (iii) of their Theorem 3.3.

use super::factor_set::Homogeneous;
use super::norm::NormEquation;
use super::{Effort, FactorSet};
use crate::error::Attempt;
use crate::field::{lattice, Cyc, Field};
use crate::matrix::hermite::Hermite;
use crate::ring::integers::prime_divisors;
use crate::ring::Big;
use crate::thresholds::crossed::{SHORTENING_BUDGET, SHORTENING_COST};
use crate::thresholds::field::MAX_REDUCED_DEGREE;
use crate::{error, error::Result};
use num_traits::Signed;
use std::cmp::Reverse;

pub struct Solution {
    /// Along the group.
    pub gamma: Vec<Cyc>,
    /// The most that any step needed.
    pub effort: Effort,
}

/// The solution in roots of unity, if there is one: a linear system for their exponents.
/// It is checked exactly.
pub fn in_roots_of_unity(tau: &FactorSet<usize>) -> Option<Solution> {
    let (n, s) = (tau.field.modulus, tau.group.len());
    let mut exponents = vec![0; s];
    if tau.values.iter().any(|&j| j != 0) {
        let (w, generators) = (tau.field.roots_of_unity(), tau.generators());
        let r = generators.len();
        // Each exponent is an affine form in those of the generators: x_ug = x_u + u x_g + tau(u, g).
        let mut forms: Vec<Option<Vec<usize>>> = vec![None; s];
        forms[0] = Some(vec![0; r + 1]);
        let (mut queue, mut equations) = (vec![1], Vec::new());
        for next in 0..s {
            let u = queue[next];
            for (i, &g) in generators.iter().enumerate() {
                let mut form = forms[tau.slot(u)].clone()?;
                form[i] = (form[i] + u) % w;
                form[r] = (form[r] + tau.at(u, g) / (n / w)) % w;
                match &forms[tau.slot(u * g)] {
                    Some(old) => equations.push(
                        form.iter()
                            .zip(old)
                            .map(|(a, b)| a + w - b)
                            .collect::<Vec<_>>(),
                    ),
                    None => {
                        forms[tau.slot(u * g)] = Some(form);
                        queue.push(u * g % n);
                    }
                }
            }
        }
        let column = |i: usize| -> Vec<i64> { equations.iter().map(|row| row[i] as i64).collect() };
        let mut span = Hermite::new(w as i64, equations.len());
        let used: Vec<usize> = (0..r).filter(|&i| span.insert(&column(i))).collect();
        let mut unknowns = vec![0; r];
        for (i, x) in used.into_iter().zip(span.coordinates(&column(r))?) {
            unknowns[i] = (w - x as usize) % w;
        }
        unknowns.push(1);
        let value = |form: Vec<usize>| {
            form.iter()
                .zip(&unknowns)
                .map(|(a, b)| a * b)
                .sum::<usize>()
                % w
                * (n / w)
        };
        exponents = forms.into_iter().flatten().map(value).collect();
    }
    assert!(
        tau.is_trivialised_by_roots(&exponents),
        "a coboundary in roots of unity failed its check"
    );
    Some(Solution {
        gamma: exponents.into_iter().map(|j| Cyc::root(n, j)).collect(),
        effort: Effort::RootsOfUnity,
    })
}

/// Solves the coboundary problem of a normalised factor set, and checks the answer exactly.
pub fn solve(tau: &FactorSet<Cyc>, effort: Effort) -> Attempt<Solution> {
    if let Some(solution) = tau.exponents().as_ref().and_then(in_roots_of_unity) {
        return Ok(solution);
    }
    let equation = easiest_equation(tau)?;
    let (u, k) = (equation.generator, equation.order);
    let (x, needed) = equation.solve(effort)?;
    let mut cyclic = tau.powers(&(x, u), k - 1);
    shorten(&tau.field, &mut cyclic)?;
    let (mut units, effort) = if k == tau.group.len() {
        (cyclic, needed)
    } else {
        let (quotient, lifts) = centraliser(tau, &cyclic)?;
        let below = solve(&quotient, effort)?;
        let lifts = lifts
            .iter()
            .zip(&below.gamma)
            .map(|((y, v), c)| (c * y, *v));
        let mut units: Vec<Homogeneous> = lifts
            .flat_map(|lift| cyclic.iter().map(move |z| tau.multiply(z, &lift)))
            .collect();
        shorten(&tau.field, &mut units)?;
        (units, needed.max(below.effort))
    };
    units.sort_by_key(|unit| tau.slot(unit.1));
    let gamma: Vec<Cyc> = units.into_iter().map(|unit| unit.0).collect();
    if !tau.is_trivialised_by(&gamma) {
        return Err(error!("internal error: a coboundary failed its check").into());
    }
    Ok(Solution { gamma, effort })
}

/// Among the cyclic subgroups of prime power order: one that roots of unity split, else
/// the one whose equation lies in the smallest field; the larger subgroup wins a tie.
fn easiest_equation(tau: &FactorSet<Cyc>) -> Result<NormEquation> {
    let field = &tau.field;
    let mut equations = Vec::new();
    for &u in &tau.group {
        let powers = field.powers(u);
        let k = powers.len();
        if prime_divisors(k).len() == 1
            && powers.iter().all(|&v| v >= u || field.powers(v).len() < k)
        {
            let (power, _) = tau.powers(&(Cyc::integer(1), u), k).swap_remove(k);
            equations.push(NormEquation::new(
                field,
                u,
                field.divide(&Cyc::integer(1), &power)?,
            ));
        }
    }
    equations
        .into_iter()
        .min_by_key(|equation| (equation.difficulty(), Reverse(equation.order)))
        .ok_or_else(|| error!("internal error: a factor set is not normalised"))
}

/// A small subfield that holds the numbers and on which the group is faithful.
fn field_of_definition(field: &Field, numbers: &[Cyc], group: &[usize]) -> Field {
    let least = Field::generated_by(field.modulus, numbers);
    field.descend(|below| below.is_faithful(group) && below.contains(&least))
}

/// For a group of units `z_u`: the crossed product of the elements that commute with it,
/// over its fixed field, and the basis units of that inside the whole.
fn centraliser(
    tau: &FactorSet<Cyc>,
    units: &[Homogeneous],
) -> Result<(FactorSet<Cyc>, Vec<Homogeneous>)> {
    let (field, one) = (&tau.field, Cyc::integer(1));
    let subgroup: Vec<usize> = units.iter().map(|unit| unit.1).collect();
    let fixed = field.fixed_field(subgroup.iter().copied());
    let group = fixed.group_over(&tau.centre());
    let mut lifts = Vec::new();
    for &v in &group {
        let z = (one.clone(), v);
        let commutator =
            |unit: &Homogeneous| field.divide(&tau.multiply(unit, &z).0, &tau.multiply(&z, unit).0);
        let cocycle: Vec<Cyc> = units.iter().map(commutator).collect::<Result<_>>()?;
        lifts.push((hilbert_90(field, &cocycle, &subgroup), v));
    }
    let mut values = Vec::new();
    for (a, b) in lifts.iter().flat_map(|a| lifts.iter().map(move |b| (a, b))) {
        let (x, product) = tau.multiply(a, b);
        let lift = lifts
            .iter()
            .find(|lift| fixed.position(lift.1) == fixed.position(product));
        let candidates = lift
            .into_iter()
            .flat_map(|lift| units.iter().map(move |unit| (unit, lift)));
        for (unit, lift) in
            candidates.filter(|(unit, lift)| field.compose(unit.1, lift.1) == product)
        {
            values.push(field.divide(&x, &tau.multiply(unit, lift).0)?);
        }
    }
    Ok((
        FactorSet::new(&fixed, &group, |i, j| values[i * group.len() + j].clone()),
        lifts,
    ))
}

/// A small `y <> 0` with `b_u * u(y) = y`, for the cocycle `b`.
fn hilbert_90(field: &Field, cocycle: &[Cyc], group: &[usize]) -> Cyc {
    let invariant = |y: &Cyc| {
        cocycle
            .iter()
            .zip(group)
            .all(|(b, &u)| &(b * &y.galois(u)) == y)
    };
    let w = field.roots_of_unity();
    let is_torsion = cocycle.iter().all(|b| field.logarithm(b).is_some());
    if let Some(y) = (0..w)
        .take_while(|_| is_torsion)
        .map(|j| Cyc::root(w, j))
        .find(invariant)
    {
        return y;
    }
    let small = field_of_definition(field, cocycle, group);
    let average = |x: Cyc| {
        Cyc::sum(
            &cocycle
                .iter()
                .zip(group)
                .map(|(b, &u)| b * &x.galois(u))
                .collect::<Vec<_>>(),
        )
    };
    let sums = lattice::periods(&small)
        .map(average)
        .filter(|y| !y.is_zero());
    let found: Vec<Cyc> = if small.degree() > MAX_REDUCED_DEGREE {
        sums.take(8).collect()
    } else {
        lattice::reduce(&small, &sums.collect::<Vec<_>>(), &Cyc::integer(1))
    };
    let size = |y: &Cyc| small.norm_of_numerator(y).abs();
    found
        .iter()
        .take(8)
        .map(Cyc::primitive)
        .min_by_key(size)
        .expect("automorphisms are independent")
}

/// Size reduction. Any `y` gives another solution `gamma_u * u(y) / y`, and it is small if
/// `y` is short in a lattice that all the maps `y -> gamma_u * u(y)` preserve.
fn shorten(field: &Field, units: &mut [Homogeneous]) -> Result<()> {
    let height = |units: &[Homogeneous]| {
        units
            .iter()
            .map(|unit| unit.0.height())
            .max()
            .unwrap_or_default()
    };
    let bits = height(units).bits();
    if units.iter().all(|unit| field.logarithm(&unit.0).is_some()) {
        return Ok(());
    }
    let (gamma, group): (Vec<Cyc>, Vec<usize>) = units.iter().cloned().unzip();
    let small = field_of_definition(field, &gamma, &group);
    let doublings = u64::from(group.len().next_power_of_two().ilog2());
    let cost = || SHORTENING_COST * bits * (small.degree() as u64).pow(4) * doublings;
    if small.degree() > MAX_REDUCED_DEGREE || cost() > SHORTENING_BUDGET {
        return Ok(());
    }
    let squares: Vec<Cyc> = units
        .iter()
        .map(|(c, u)| (c * &c.conjugate()).galois(field.invert(*u)))
        .collect();
    let (weight, integers) = (Cyc::sum(&squares), lattice::integral_basis(&small));
    let mut basis = integers.clone();
    for c in &gamma[1..] {
        basis.extend(integers.iter().map(|x| c * x));
        basis = lattice::reduce(&small, &basis, &weight);
    }
    let size = |y: &Cyc| {
        crate::ring::BigRational::new(
            small.norm_of_numerator(y).abs(),
            y.denominator.pow(small.degree()),
        )
    };
    basis.sort_by_cached_key(size);
    let original = units.to_vec();
    for y in basis.iter().take(4) {
        let moved = |(c, u): &Homogeneous| Ok((small.divide(&(c * &y.galois(*u)), y)?, *u));
        let candidate: Vec<Homogeneous> = original.iter().map(moved).collect::<Result<_>>()?;
        if height(&candidate) < height(units) {
            units.clone_from_slice(&candidate);
        }
    }
    Ok(())
}
