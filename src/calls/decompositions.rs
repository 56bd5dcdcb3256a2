//! Calls on the copies of a simple module in a given one.

use super::value::{check_conductor, Value};
use crate::decomposition;
use crate::decomposition::{Homomorphisms, Request};
use crate::field::table::Table;
use crate::field::Cyc;
use crate::meataxe::module::Module;
use crate::{error::Result, require};
use num_integer::Integer;
use num_traits::{One, Signed};

pub const CALLS: &[(&str, super::Call)] = &[
    ("dimensionOfHomomorphisms", dimension_of_homomorphisms),
    ("copiesOfModule", copies_of_module),
    ("rebasedModule", rebased_module),
];

const MAX_DIMENSION: usize = 1 << 24;

/// The most entries in one row or column: their products must add up in 128 bits.
const MAX_TERMS: usize = 1 << 15;

/// `rec(rows, columns, entries)`: for each non-zero entry, its place and its numerator's position.
fn matrix(value: &Value, dimension: usize, numerators: usize) -> Result<Vec<Vec<(u32, u32)>>> {
    let rows = value.get("rows")?.positions(dimension)?;
    let columns = value.get("columns")?.positions(dimension)?;
    let entries = value.get("entries")?.positions(numerators)?;
    require!(
        rows.len() == columns.len() && rows.len() == entries.len(),
        "each entry must have a row and a column"
    );
    require!(
        rows.len() >= dimension && (dimension <= MAX_TERMS || rows.len() < dimension + MAX_TERMS),
        "a matrix must have an entry in each row, and few more if it is large"
    );
    let mut matrix = vec![Vec::new(); dimension];
    for ((row, column), entry) in rows.into_iter().zip(columns).zip(entries) {
        matrix[row as usize].push((column, entry));
    }
    Ok(matrix)
}

pub fn check_common_conductor<'a>(numbers: impl IntoIterator<Item = &'a Cyc>) -> Result<usize> {
    (numbers.into_iter()).try_fold(2, |n: usize, x| check_conductor(n.lcm(&x.order)))
}

/// `rec(dimension, numerators, denominator, generators)`.
pub fn module(value: &Value) -> Result<Module> {
    let dimension = value.get("dimension")?.within(1..=MAX_DIMENSION)?;
    let numerators = value.get("numerators")?.each(Value::number)?;
    check_common_conductor(&numerators)?;
    let denominator = value.get("denominator")?.number()?;
    require!(
        (numerators.iter().chain([&denominator])).all(|x| x.denominator.is_one())
            && matches!(&denominator.terms[..], [(0, x)] if x.is_positive()),
        "the numerators must be integral, and the denominator a positive integer"
    );
    let generators = value.get("generators")?;
    let generators = generators.each(|x| matrix(x, dimension, numerators.len()))?;
    require!(
        dimension == 1 || !generators.is_empty(),
        "a module of dimension above 1 must have a generator"
    );
    Ok(Module {
        dimension,
        generators,
        numerators,
        denominator: denominator.length(),
    })
}

/// `rec(simple, given)`.
fn modules(arguments: &Value) -> Result<(Module, Module)> {
    let simple = module(arguments.get("simple")?)?;
    let given = module(arguments.get("given")?)?;
    check_common_conductor(simple.numerators.iter().chain(&given.numerators))?;
    require!(
        simple.generators.len() == given.generators.len(),
        "the modules must have the same generators"
    );
    Ok((simple, given))
}

/// `rec(simple, given)`: the dimension of the homomorphisms modulo a prime.
fn dimension_of_homomorphisms(arguments: &Value) -> Result<Value> {
    let (simple, given) = modules(arguments)?;
    Ok(Homomorphisms::new(&simple, &given).dimension().into())
}

/// `rec(numbers, rows)`, where the rows have that length and hold positions among the numbers.
pub fn from_table(table: Table, length: usize) -> Value {
    let row = |row: &[u32]| Value::from_positions(row.iter().map(|&k| k as usize));
    let rows = table.positions.chunks(length).map(row).collect();
    let numbers = table.numbers.into_iter().collect();
    Value::record(vec![("numbers", numbers), ("rows", rows)])
}

/// `rec(simple, given, dimension, count, width, rows)`, as in [`Request`]: the list of the copies.
fn copies_of_module(arguments: &Value) -> Result<Value> {
    let (simple, given) = modules(arguments)?;
    let width = arguments.get("width")?.within(1..=simple.dimension)?;
    let dimension = arguments.get("dimension")?.within(1..=given.dimension)?;
    let request = Request {
        dimension,
        count: arguments.get("count")?.within(1..=dimension)?,
        width,
        rows: arguments.get("rows")?.within(width..=simple.dimension)?,
    };
    let copies = decomposition::copies(&simple, &given, &request)?.into_iter();
    Ok(copies
        .map(|copy| from_table(copy, given.dimension))
        .collect())
}

/// `rec(simple, given, dimension)`: the matrices of the simple module in a basis that suits the
/// given one, or `fail` where the present basis does.
fn rebased_module(arguments: &Value) -> Result<Value> {
    let (simple, given) = modules(arguments)?;
    let dimension = arguments.get("dimension")?.within(1..=given.dimension)?;
    let Some(matrices) = decomposition::rebased(&simple, &given, dimension)? else {
        return Ok(Value::Fail);
    };
    let from_matrix = |matrix| from_table(matrix, simple.dimension);
    Ok(matrices.into_iter().map(from_matrix).collect())
}
