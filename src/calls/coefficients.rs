//! Calls on the extension of a component's centre by a field of coefficients.

use super::data;
use super::value::{check_conductor, Value};
use crate::crossed::{coboundary, invariants::Invariants, splitting_field, symbol};
use crate::crossed::{Effort, FactorSet};
use crate::field::{lattice, Cyc, Field};
use crate::{error, error::Result, malformed, require};
use num_integer::Integer;
use num_rational::Rational64;

pub const CALLS: &[(&str, super::Call)] = &[
    ("fusion", fusion),
    ("adjoin", adjoin),
    ("localDegrees", local_degrees),
    ("solveNorm", solve_norm),
    ("smallerParameter", smaller_parameter),
    ("splittingField", cyclic_splitting_field),
];

fn compositum(field: &Field, other: &Field) -> Result<Field> {
    check_conductor(field.modulus.lcm(&other.modulus))?;
    Ok(field.compositum(other))
}

fn adjoined(field: &Field, numbers: &[Cyc]) -> Result<Field> {
    let mut orders = numbers.iter().map(|x| x.order);
    let modulus = orders.try_fold(field.modulus, |n, order| check_conductor(n.lcm(&order)))?;
    compositum(field, &Field::generated_by(modulus, numbers))
}

/// An automorphism of the field, as an odd residue.
fn automorphism(value: &Value, field: &Field) -> Result<usize> {
    let n = field.modulus;
    let u = value.within(0..=usize::MAX >> 2)? % n;
    let u = if u.is_even() { u + n / 2 } else { u };
    require!(u.gcd(&n) == 1, "an automorphism must be a unit");
    Ok(field.compose(u, 1))
}

/// `rec(centre, field)` or `rec(centre, frobenius)`: the `classes` of the automorphisms of the
/// centre that agree on its meet with the field, or modulo the powers of the Frobenius map; and
/// the `least` residue that acts as each of `0, 1, ...` does, or 0. For a field, also their
/// compositum `centre`, and its `galoisGroup` over the field.
fn fusion(arguments: &Value) -> Result<Value> {
    let centre = data::field(arguments.get("centre")?)?;
    let mut parts = Vec::new();
    let meet = if let Some(field) = arguments.optional("field") {
        let field = data::field(field)?;
        let top = compositum(&centre, &field)?;
        let group = top.group_over(&field);
        parts.push(("centre", data::from_field(&top)));
        parts.push(("galoisGroup", group.iter().copied().collect()));
        centre.fixed_field(group)
    } else {
        centre.fixed_field([automorphism(arguments.get("frobenius")?, &centre)?])
    };
    let mut classes = vec![Vec::new(); meet.degree()];
    for &u in &centre.automorphisms {
        classes[meet.position(u)].push(u as i64);
    }
    let least = |u: usize| match u.gcd(&centre.modulus) {
        1 => centre.compose(u, 1),
        _ => 0,
    };
    parts.push((
        "classes",
        classes.into_iter().map(Value::Integers).collect(),
    ));
    parts.push(("least", (0..centre.modulus).map(least).collect()));
    Ok(Value::record(parts))
}

/// `rec(field, numbers)`: the field that they generate.
fn adjoin(arguments: &Value) -> Result<Value> {
    let field = data::field(arguments.get("field")?)?;
    let numbers = arguments.get("numbers")?.each(Value::number)?;
    Ok(data::from_field(&adjoined(&field, &numbers)?))
}

/// `rec(base, field, primes)`: the local degrees of the extension, `finite` and `infinite`.
fn local_degrees(arguments: &Value) -> Result<Value> {
    let base = data::field(arguments.get("base")?)?;
    let field = compositum(&base, &data::field(arguments.get("field")?)?)?;
    let primes = arguments.get("primes")?.each(prime)?;
    let degree = |&p: &usize| field.local_degree(p) / base.local_degree(p);
    let infinite = 1 + usize::from(base.is_real() && !field.is_real());
    Ok(Value::record(vec![
        ("finite", primes.iter().map(degree).collect()),
        ("infinite", infinite.into()),
    ]))
}

fn prime(value: &Value) -> Result<usize> {
    let p = data::conductor(value)?;
    require!(
        crate::ring::integers::is_prime(p as u64),
        "a place must be a prime"
    );
    Ok(p)
}

/// `rec(field, automorphism, norm)`: a number of that norm to the automorphism's fixed field.
fn solve_norm(arguments: &Value) -> Result<Value> {
    let field = data::field(arguments.get("field")?)?;
    let u = automorphism(arguments.get("automorphism")?, &field)?;
    let norm = arguments.get("norm")?.number()?;
    require!(
        !norm.is_zero() && (field.fixed_field([u])).contains_all(std::slice::from_ref(&norm)),
        "a norm must be a unit of the fixed field"
    );
    let group = field.powers(u);
    if group.len() == 1 {
        return Ok(norm.into());
    }
    let inverse = field.divide(&Cyc::integer(1), &norm)?;
    let tau = FactorSet::new(&field, &group, |i, j| match i + j < group.len() {
        true => Cyc::integer(1),
        false => inverse.clone(),
    });
    let mut solution = coboundary::solve(&tau, Effort::Pari)?;
    Ok(solution.gamma.swap_remove(1).into())
}

/// `rec(centre, degree, alpha, b)`: a smaller `b` for the symbol `(alpha^degree, b)`, and the
/// `factor` in `centre(alpha)` whose norm is the new `b` over the old.
fn smaller_parameter(arguments: &Value) -> Result<Value> {
    let centre = data::field(arguments.get("centre")?)?;
    let degree = arguments.get("degree")?.within(2..=centre.modulus)?;
    let alpha = arguments.get("alpha")?.number()?;
    let b = arguments.get("b")?.number()?;
    require!(
        !b.is_zero()
            && centre.contains_all(&[b.clone(), alpha.pow(degree).lowered()])
            && adjoined(&centre, std::slice::from_ref(&alpha))?.degree()
                == degree * centre.degree(),
        "the parameters must present a cyclic algebra of that degree"
    );
    let (mut b, mut factor) = symbol::power_free(&b, degree);
    if let Some((smaller, polynomial)) = symbol::smaller_slot(&centre, &alpha, &b) {
        let terms = polynomial.iter().enumerate();
        let terms: Vec<Cyc> = terms.map(|(k, c)| c * &alpha.pow(k)).collect();
        factor = &factor * &Cyc::sum(&terms);
        b = smaller;
    }
    Ok(Value::record(vec![
        ("b", b.into()),
        ("factor", factor.into()),
    ]))
}

/// A small generator of a cyclic extension whose power of that degree lies in the base: a
/// resolvent of Lagrange.
fn kummer_generator(base: &Field, field: &Field) -> Result<Cyc> {
    let degree = field.degree() / base.degree();
    let groups = field.group_over(base).into_iter().map(|u| field.powers(u));
    let group = groups.max_by_key(Vec::len).unwrap_or_default();
    let resolvent = |x: Cyc| {
        let terms = group.iter().enumerate();
        let terms: Vec<Cyc> = terms
            .map(|(k, &u)| &x.galois(u) * &Cyc::root(degree, k))
            .collect();
        Cyc::sum(&terms).lowered()
    };
    let resolvents = lattice::periods(field).map(resolvent);
    let found = resolvents.filter(|x| !x.is_zero()).take(field.degree());
    found
        .map(|x| x.primitive())
        .min_by_key(|x| (x.order, x.pow(degree).reduced().height()))
        .ok_or_else(|| error!("internal error: a cyclic extension has no resolvent"))
}

/// `rec(centre, indices, definite, alpha)`: a cyclic `field` of least degree over the
/// centre that splits an algebra with these local indices, with a `root` that generates it; or
/// `fail`. It lies in `centre(alpha)` if it can.
fn cyclic_splitting_field(arguments: &Value) -> Result<Value> {
    let centre = data::field(arguments.get("centre")?)?;
    let mut invariants = Invariants {
        real: matches!(arguments.optional("definite"), Some(Value::Bool(true))),
        ..Invariants::default()
    };
    for place in arguments.get("indices")?.list()?.iter() {
        let index = place.get("index")?.within(2..=centre.modulus)?;
        let invariant = Rational64::new(1, index as i64);
        (invariants.finite).insert(prime(place.get("prime")?)?, invariant);
    }
    if !centre.roots_of_unity().is_multiple_of(invariants.index()) {
        return Err(malformed!("the centre must hold the roots of unity"));
    }
    let near = match arguments.optional("alpha") {
        Some(alpha) => adjoined(&centre, &[alpha.number()?])?,
        None => centre.clone(),
    };
    let others = splitting_field::all(&centre, &invariants);
    let mut fields = splitting_field::inside(&centre, &invariants, &near)
        .into_iter()
        .chain(others);
    let Some(field) = fields.next() else {
        return Ok(Value::Fail);
    };
    Ok(Value::record(vec![
        ("root", kummer_generator(&centre, &field)?.into()),
        ("field", data::from_field(&field)),
    ]))
}
