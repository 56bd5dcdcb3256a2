//! Calls on abelian number fields: their Galois groups, their places and their factor sets.

use super::data;
use super::value::{check_conductor, Value};
use crate::crossed::{coboundary::solve, Effort, FactorSet};
use crate::error::GaveUp;
use crate::field::{normal::normal_element, Cyc, Field};
use crate::group::canonical_twist;
use crate::ring::integers::is_prime;
use crate::thresholds::calls::MAX_GROUP;
use crate::{ensure, error::Result, require};
use itertools::Itertools;
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("field", field),
    ("adjoin", adjoin),
    ("fusion", fusion),
    ("localDegrees", local_degrees),
    ("galoisExponent", galois_exponent),
    ("normalElement", normal),
    ("coboundary", coboundary),
];

/// `rec(values)`: the field that they generate, and their traces from it.
pub fn field(arguments: &Value) -> Result<Value> {
    let values = arguments.get("values")?.each(Value::number)?;
    let mut orders = values.iter().map(|x| x.order);
    let modulus = orders.try_fold(2, |n, order| check_conductor(order.lcm(&n)))?;
    let field = Field::generated_by(modulus, &values);
    let trace = |x: &Cyc| Cyc::rational(x.mean()).scaled(field.degree(), 1);
    Ok(record!(
        field = data::from_field(&field),
        traces = values.iter().map(trace).collect::<Value>()
    ))
}

fn compositum(field: &Field, other: &Field) -> Result<Field> {
    check_conductor(field.modulus.lcm(&other.modulus))?;
    Ok(field.compositum(other))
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
        classes[meet.position(u)].push(u);
    }
    let least = |u: usize| match u.gcd(&centre.modulus) {
        1 => centre.compose(u, 1),
        _ => 0,
    };
    parts.push(("classes", classes.into()));
    parts.push(("least", (0..centre.modulus).map(least).collect()));
    Ok(Value::record(parts))
}

/// `rec(field, numbers)`: the field that they generate.
fn adjoin(arguments: &Value) -> Result<Value> {
    let field = data::field(arguments.get("field")?)?;
    let numbers = arguments.get("numbers")?.each(Value::number)?;
    Ok(data::from_field(&field.adjoined(&numbers)?))
}

/// `rec(base, field, primes)`: the local degrees of the extension, `finite` and `infinite`.
fn local_degrees(arguments: &Value) -> Result<Value> {
    let base = data::field(arguments.get("base")?)?;
    let field = compositum(&base, &data::field(arguments.get("field")?)?)?;
    let primes = arguments.get("primes")?.each(prime)?;
    let degree = |&p: &usize| field.local_degree(p) / base.local_degree(p);
    let infinite = 1 + usize::from(base.is_real() && !field.is_real());
    let finite = Value::from_iter(primes.iter().map(degree));
    Ok(record!(finite = finite, infinite = infinite))
}

pub fn prime(value: &Value) -> Result<usize> {
    let p = data::conductor(value)?;
    require!(is_prime(p as u64), "a place must be a prime");
    Ok(p)
}

/// `rec(centre, values)`: the automorphism that takes a character with these values to the first
/// of its conjugates, or `fail` if they do not tell the conjugates apart.
pub fn galois_exponent(arguments: &Value) -> Result<Value> {
    let centre = data::field(arguments.get("centre")?)?;
    let values = data::conjugates(arguments.get("values")?, &1.into(), &centre)?;
    Ok(canonical_twist(&centre, &values).into())
}

/// `rec(field, automorphisms)`: a field and a group of its automorphisms, the identity first.
fn extension(arguments: &Value) -> Result<(Field, Vec<usize>)> {
    let field = data::field(arguments.get("field")?)?;
    let group = (arguments.get("automorphisms")?).each(|u| automorphism(u, &field))?;
    let degree = group.len();
    ensure!(
        degree <= MAX_GROUP,
        "the extension has degree {degree}, and the limit on the degree is {MAX_GROUP}"
    );
    let closure = field.group_over(&field.fixed_field(group.clone()));
    require!(
        group.first() == Some(&1) && group.iter().sorted().eq(&closure),
        "the automorphisms must form a group, the identity first"
    );
    Ok((field, group))
}

/// `rec(field, automorphisms)`: an element whose conjugates are a basis over the fixed field.
pub fn normal(arguments: &Value) -> Result<Value> {
    let (field, group) = extension(arguments)?;
    Ok(normal_element(&field, &group).into())
}

/// `rec(field, automorphisms, table)`, for `z_u z_v = table[u][v] z_uv` and `z_u x = u(x) z_u`.
/// The result has `defect`, three positions where the table is no factor set; or `solution`,
/// the `c` with `table[u][v] = c(u) u(c(v)) / c(uv)` or `fail`.
pub fn coboundary(arguments: &Value) -> Result<Value> {
    let (field, group) = extension(arguments)?;
    let table = (arguments.get("table")?).each(|row| row.each(Value::number))?;
    let valid = |row: &Vec<Cyc>| {
        row.len() == group.len() && field.contains_all(row) && !row.iter().any(Cyc::is_zero)
    };
    require!(
        table.len() == group.len() && table.iter().all(valid),
        "the table must have a unit of the field for each pair"
    );
    let (constant, inverse) = (&table[0][0], field.inverse(&table[0][0])?);
    let normalised = |i: usize, j: usize| &table[i][j] * &inverse.galois(group[i]);
    let tau = FactorSet::new(&field, &group, normalised);
    if let Some(triple) = tau.defect() {
        return Ok(record!(defect = Value::from_positions(triple)));
    }
    let quotient = |gamma: &Cyc| field.divide(constant, gamma);
    let solution = match solve(&tau, Effort::Pari) {
        Ok(found) => found.gamma.iter().map(quotient).collect::<Result<_>>()?,
        Err(GaveUp::Obstructed) => Value::Fail,
        Err(reason) => return Err(reason.into()),
    };
    Ok(record!(solution = solution))
}
