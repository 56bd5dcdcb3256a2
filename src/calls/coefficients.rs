//! Calls on the extension of a component's centre by a field of coefficients.

use super::data;
use super::value::{check_conductor, Value};
use crate::field::Field;
use crate::{error::Result, require};
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("fusion", fusion),
    ("adjoin", adjoin),
    ("localDegrees", local_degrees),
];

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
    Ok(data::from_field(&field.adjoined(&numbers)?))
}

/// `rec(base, field, primes)`: the local degrees of the extension, `finite` and `infinite`.
fn local_degrees(arguments: &Value) -> Result<Value> {
    let base = data::field(arguments.get("base")?)?;
    let field = compositum(&base, &data::field(arguments.get("field")?)?)?;
    let primes = arguments.get("primes")?.each(prime)?;
    let degree = |&p: &usize| field.local_degree(p) / base.local_degree(p);
    let infinite = 1 + usize::from(base.is_real() && !field.is_real());
    Ok(record!(
        finite = primes.iter().map(degree).collect::<Value>(),
        infinite = infinite
    ))
}

fn prime(value: &Value) -> Result<usize> {
    let p = data::conductor(value)?;
    require!(
        crate::ring::integers::is_prime(p as u64),
        "a place must be a prime"
    );
    Ok(p)
}
