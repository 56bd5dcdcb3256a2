//! Calls on number fields.

use super::data;
use super::value::{check_conductor, Value};
use crate::crossed::{coboundary::solve, Effort, FactorSet};
use crate::error::GaveUp;
use crate::field::{normal::normal_element, Cyc, Field};
use crate::group::canonical_twist;
use crate::thresholds::calls::MAX_GROUP;
use crate::{ensure, error::Result, require};
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("field", field),
    ("galoisExponent", galois_exponent),
    ("normalElement", normal),
    ("coboundary", coboundary),
];

/// `rec(values)`: the field that they generate, and their traces from it.
pub fn field(arguments: &Value) -> Result<Value> {
    let values = arguments.get("values")?.each(Value::number)?;
    values
        .iter()
        .try_fold(2, |n: usize, x| check_conductor(n.lcm(&x.order)))?;
    let field = Field::generated_by(2, &values);
    let trace = |x: &Cyc| {
        let (numerator, denominator) = x.mean().into();
        Cyc::new(1, vec![(0, numerator * field.degree())], denominator)
    };
    Ok(record!(
        field = data::from_field(&field),
        traces = values.iter().map(trace).collect::<Value>()
    ))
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
    let n = field.modulus;
    let units = arguments.get("automorphisms")?.each(|u| {
        u.within(0..=n)
            .map(|u| if u % 2 == 0 { u + n / 2 } else { u })
    })?;
    ensure!(
        units.len() <= MAX_GROUP,
        "the extension has degree {}, and the limit on the degree is {MAX_GROUP}",
        units.len()
    );
    require!(
        units.iter().all(|u| u.gcd(&n) == 1),
        "an automorphism must be prime to the conductor"
    );
    let group: Vec<usize> = units.iter().map(|&u| field.compose(u, 1)).collect();
    let mut sorted = group.clone();
    sorted.sort_unstable();
    require!(
        group.first() == Some(&1) && sorted == field.group_over(&field.fixed_field(units)),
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
    let table = arguments
        .get("table")?
        .each(|row| row.each(Value::number))?;
    let valid = |row: &Vec<Cyc>| {
        row.len() == group.len() && field.contains_all(row) && !row.iter().any(Cyc::is_zero)
    };
    require!(
        table.len() == group.len() && table.iter().all(valid),
        "the table must have a unit of the field for each pair"
    );
    let (one, constant) = (Cyc::integer(1), &table[0][0]);
    let inverse = field.divide(&one, constant)?;
    let tau = FactorSet::new(&field, &group, |i, j| {
        &table[i][j] * &inverse.galois(group[i])
    });
    if let Some(triple) = tau.defect() {
        return Ok(record!(defect = Value::from_positions(triple)));
    }
    let solution = match solve(&tau, Effort::Pari) {
        Ok(found) => found
            .gamma
            .iter()
            .map(|gamma| field.divide(constant, gamma))
            .collect::<Result<_>>()?,
        Err(GaveUp::Obstructed) => Value::Fail,
        Err(reason) => return Err(reason.into()),
    };
    Ok(record!(solution = solution))
}
