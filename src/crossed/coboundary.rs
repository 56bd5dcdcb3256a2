//! The coboundary search: numbers `gamma_u` such that the `gamma_u z_u` form a group.
//!
//! If roots of unity do not serve, one cyclic subgroup is split by a norm equation. Hilbert's
//! theorem 90 then gives the centraliser of that part as a crossed product over its fixed
//! field, and the search goes on there. Taking the primes one by one is Theorem 3.1 of
//! Bakshi and Garg; the steps at one prime are parts (i) to (iii) of their Theorem 3.3.

use super::factor_set::Homogeneous;
use super::norm::NormEquation;
use super::stable::StableLattice;
use super::{Effort, FactorSet};
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, GaveUp, Result};
use crate::field::{lattice, Cyc, Field};
use crate::matrix::hermite::Hermite;
use crate::ring::{integers::prime_divisors, Big, BigInt, BigRational};
use crate::thresholds::crossed::{
    MAX_SHORTENED_DEGREE, SHORTENING_BUDGET, SHORTENING_COST, SMALL_SOLUTION_BITS,
};
use crate::{error, thresholds::field::MAX_REDUCED_DEGREE};
use itertools::{iproduct, Itertools};
use ndarray::Array1;
use std::cmp::Reverse;

pub struct Solution {
    /// Along the group.
    pub gamma: Vec<Cyc>,
    /// The most that any step needed.
    pub effort: Effort,
    /// Where the numbers are large: a basis of the field over the centre, in which the matrices of the
    /// maps `y -> gamma_u u(y)` are small. Else it is empty.
    pub basis: Vec<Cyc>,
}

/// The exponents `x` over the `w` roots of unity with `x_ug = x_u + u x_g + tau(u, g)`. Along a tree
/// each is an affine form in those of the generators `g`, and the other edges give the equations.
fn exponents(tau: &FactorSet<usize>, w: usize) -> Option<Vec<usize>> {
    let (n, generators) = (tau.field.modulus, tau.generators());
    let (s, r) = (tau.group.len(), generators.len());
    let mut forms = vec![None; s];
    forms[0] = Some(Array1::<i64>::zeros(r + 1));
    let (mut queue, mut equations) = (vec![1], Vec::new());
    for (next, (i, &g)) in iproduct!(0..s, generators.iter().enumerate()) {
        let u = queue[next];
        let mut form = forms[tau.slot(u)].clone()?;
        form[i] += u as i64;
        form[r] += (tau.at(u, g) / (n / w)) as i64;
        match &mut forms[tau.slot(u * g)] {
            Some(old) => equations.push(form - &*old),
            unknown => {
                *unknown = Some(form);
                queue.push(u * g % n);
            }
        }
    }
    let column = |i: usize| equations.iter().map(|row| row[i]).collect_vec();
    let mut span = Hermite::new(w as i64, equations.len());
    let used = Vec::from_iter((0..r).filter(|&i| span.insert(&column(i))));
    let solution = span.coordinates(&column(r))?;
    let value = |form: Array1<i64>| {
        let linear: i64 = used.iter().zip(&solution).map(|(&i, x)| form[i] * x).sum();
        (form[r] - linear).rem_euclid(w as i64) as usize * (n / w)
    };
    Some(forms.into_iter().flatten().map(value).collect())
}

/// The solution in roots of unity, if there is one. It is checked exactly.
pub fn in_roots_of_unity(tau: &FactorSet<usize>) -> Option<Solution> {
    let exponents = match tau.values.iter().all(|&j| j == 0) {
        true => vec![0; tau.group.len()],
        false => exponents(tau, tau.field.roots_of_unity())?,
    };
    let holds = tau.is_trivialised_by_roots(&exponents);
    assert!(holds, "a coboundary in roots of unity failed its check");
    let gamma = exponents.iter().map(|&j| Cyc::root(tau.field.modulus, j));
    Some(Solution {
        gamma: gamma.collect(),
        effort: Effort::RootsOfUnity,
        basis: Vec::new(),
    })
}

/// Solves the coboundary problem of a normalised factor set, and checks the answer exactly.
pub fn solve(tau: &FactorSet<Cyc>, most: Effort) -> Attempt<Solution> {
    if let Some(solution) = tau.exponents().as_ref().and_then(in_roots_of_unity) {
        return Ok(solution);
    }
    let equation = easiest_equation(tau)?;
    let (x, mut effort) = equation.solve(most)?;
    let mut units = tau.powers(&(x, equation.generator), equation.order - 1);
    shorten(&tau.field, &mut units)?;
    if units.len() < tau.group.len() {
        let (quotient, lifts) = centraliser(tau, &units)?;
        let below = solve(&quotient, most)?;
        let lifts = (lifts.iter().zip(&below.gamma)).map(|((y, v), c)| (c * y, *v));
        let products = iproduct!(lifts, &units).map(|(lift, z)| tau.multiply(z, &lift));
        units = products.collect();
        shorten(&tau.field, &mut units)?;
        effort = effort.max(below.effort);
    }
    units.sort_by_key(|unit| tau.slot(unit.1));
    let basis =
        small_basis(&tau.field, &units).or_else(|reason| reason.or_error().map(|_| Vec::new()))?;
    let gamma: Vec<Cyc> = units.into_iter().map(|unit| unit.0).collect();
    if !tau.is_trivialised_by(&gamma) {
        return Err(error!("internal error: a coboundary failed its check").into());
    }
    Ok(Solution {
        gamma,
        effort,
        basis,
    })
}

/// Among the cyclic subgroups of prime power order: one that roots of unity split, else
/// the one whose equation lies in the smallest field; the larger subgroup wins a tie.
fn easiest_equation(tau: &FactorSet<Cyc>) -> Result<NormEquation> {
    let (field, mut equations) = (&tau.field, Vec::new());
    for &u in &tau.group {
        let (k, powers) = (field.order(u), field.powers(u));
        let is_first_generator = || powers.iter().all(|&v| v >= u || field.order(v) < k);
        if prime_divisors(k).len() == 1 && is_first_generator() {
            let (power, _) = tau.powers(&(Cyc::one(), u), k).swap_remove(k);
            equations.push(NormEquation::new(field, u, field.inverse(&power)?));
        }
    }
    let cost = |equation: &NormEquation| (equation.difficulty(), Reverse(equation.order));
    let easiest = equations.into_iter().min_by_key(cost);
    easiest.ok_or_else(|| error!("internal error: a factor set is not normalised"))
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
    let field = &tau.field;
    let subgroup: Vec<usize> = units.iter().map(|unit| unit.1).collect();
    let fixed = field.fixed_field(subgroup.iter().copied());
    let (group, mut lifts) = (fixed.group_over(&tau.centre()), Vec::new());
    for z in group.iter().map(|&v| (Cyc::one(), v)) {
        let commutator = |x| field.divide(&tau.multiply(x, &z).0, &tau.multiply(&z, x).0);
        let cocycle: Vec<Cyc> = units.iter().map(commutator).try_collect()?;
        lifts.push((hilbert_90(field, &cocycle, &subgroup), z.1));
    }
    let quotient = |(a, b)| {
        let (x, u) = tau.multiply(a, b);
        let found = iproduct!(units, &lifts).find(|(z, lift)| field.compose(z.1, lift.1) == u);
        let (z, lift) = found.expect("the lifts are a transversal");
        field.divide(&x, &tau.multiply(z, lift).0)
    };
    let values = iproduct!(&lifts, &lifts).map(quotient).try_collect()?;
    Ok((FactorSet::from_values(&fixed, &group, values), lifts))
}

/// A small `y <> 0` with `b_u * u(y) = y`, for the cocycle `b`.
fn hilbert_90(field: &Field, cocycle: &[Cyc], group: &[usize]) -> Cyc {
    let image = |y: &Cyc, k: usize| &cocycle[k] * &y.galois(group[k]);
    let is_invariant = |y: &Cyc| (0..group.len()).all(|k| image(y, k) == *y);
    if cocycle.iter().all(|b| field.logarithm(b).is_some()) {
        let w = field.roots_of_unity();
        if let Some(y) = (0..w).map(|j| Cyc::root(w, j)).find(is_invariant) {
            return y;
        }
    }
    let small = field_of_definition(field, cocycle, group);
    let sum = |x: Cyc| Cyc::sum((0..group.len()).map(|k| image(&x, k)));
    let sums = lattice::periods(&small).map(sum).filter(|y| !y.is_zero());
    let found = match small.degree() > MAX_REDUCED_DEGREE {
        true => sums.take(8).collect(),
        false => lattice::reduce(&small, &sums.collect_vec(), &Cyc::one()),
    };
    let candidates = found.iter().take(8).map(Cyc::primitive);
    let least = candidates.min_by_key(|y| small.norm_of_numerator(y));
    least.expect("automorphisms are independent")
}

fn height(units: &[Homogeneous]) -> BigInt {
    (units.iter().map(|unit| unit.0.height()).max()).unwrap_or_default()
}

/// A small subfield that holds a group of units, and their lattice there, unless that would take too long.
fn stable_lattice(field: &Field, units: &[Homogeneous]) -> Attempt<(Field, StableLattice)> {
    let (gamma, group): (Vec<Cyc>, Vec<usize>) = units.iter().cloned().unzip();
    let small = field_of_definition(field, &gamma, &group);
    let (degree, mut budget) = (small.degree(), Budget::new(SHORTENING_BUDGET));
    GaveUp::if_above("the degree of a field", degree, MAX_SHORTENED_DEGREE)?;
    let cost = SHORTENING_COST * height(units).bits() * (degree.pow(3) * group.len()) as u64;
    budget.clone().spend(cost, crate::lattice::TASK)?;
    let lattice = StableLattice::new(&small, units, &mut budget)?;
    Ok((small, lattice))
}

/// The `basis` of a solution.
fn small_basis(field: &Field, units: &[Homogeneous]) -> Attempt<Vec<Cyc>> {
    if height(units).bits() <= SMALL_SOLUTION_BITS {
        return Ok(Vec::new());
    }
    let (small, lattice) = stable_lattice(field, units)?;
    let fixed = small.fixed_field(units.iter().map(|unit| unit.1));
    lattice.basis_over(&fixed, &mut Budget::new(SHORTENING_BUDGET))
}

/// Moves to a smaller solution, if a short vector of their lattice gives one.
fn shorten(field: &Field, units: &mut Vec<Homogeneous>) -> Result<()> {
    if units.iter().all(|unit| field.logarithm(&unit.0).is_some()) {
        return Ok(());
    }
    let (small, mut basis) = match stable_lattice(field, units) {
        Ok((small, lattice)) => (small, lattice.basis()),
        Err(reason) => {
            let reason = reason.or_error()?;
            control::report(|| format!("the solution stays as it is: {reason}"));
            return Ok(());
        }
    };
    let (degree, given) = (small.degree(), units.clone());
    let norm = |y: &Cyc| BigRational::new(small.norm_of_numerator(y), y.denominator.pow(degree));
    basis.sort_by_cached_key(norm);
    for y in basis.iter().take(4) {
        let moved = |(c, u): &Homogeneous| small.divide(&(c * &y.galois(*u)), y).map(|x| (x, *u));
        let candidate: Vec<Homogeneous> = given.iter().map(moved).try_collect()?;
        if height(&candidate) < height(units) {
            *units = candidate;
        }
    }
    Ok(())
}
