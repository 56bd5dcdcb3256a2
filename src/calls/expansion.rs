//! Calls between the matrices of a simple factor and coefficients on a listed group.
//!
//! Each takes a `module` over the prime field of its `characteristic`, the group's `factorisation`,
//! and `letters`: the matrices of the generators of its subgroup. Numbers of the field of
//! coefficients are given by one row for each of their coordinates.

use super::matrices::{from_matrices, from_matrix, matrix, over_prime_field};
use super::{data, Value};
use crate::field::Cyc;
use crate::group::factorisation::{Factorisation, Products};
use crate::matrix::{prime::PrimeField, Matrix, RationalMatrix};
use crate::representation::checksums::{Checksums, Expanded};
use crate::representation::coefficients::{word_matrix, Expansion};
use crate::thresholds::calls::MAX_POINTS;
use crate::{ensure, error::Result, malformed, require};

pub const CALLS: &[(&str, super::Call)] = &[
    ("factorisation", factorisation),
    ("letters", over_prime_field!(letters)),
    ("expandUnits", over_prime_field!(expand_units)),
    ("expandMatrix", over_prime_field!(expand_matrix)),
    ("matrixOfElement", over_prime_field!(matrix_of_element)),
];

/// `rec(earlier, letters)`, for so many letters.
fn products(value: &Value, letters: usize) -> Result<Products> {
    let earlier = value.get("earlier")?.positions(MAX_POINTS)?;
    let letters = value.get("letters")?.positions(letters)?;
    let is_ordered = earlier.iter().zip(0..).all(|(&before, k)| before <= k);
    require!(
        is_ordered && earlier.len() == letters.len(),
        "each step must start from an earlier element"
    );
    Ok(Products {
        steps: earlier
            .into_iter()
            .zip(letters)
            .map(|(k, s)| (k as usize, s as usize))
            .collect(),
    })
}

fn from_products(products: &Products) -> Value {
    Value::record(vec![
        (
            "earlier",
            Value::from_positions(products.steps.iter().map(|step| step.0)),
        ),
        (
            "letters",
            Value::from_positions(products.steps.iter().map(|step| step.1)),
        ),
    ])
}

fn positions(value: &Value, length: usize) -> Result<Vec<usize>> {
    Ok(value
        .positions(length)?
        .into_iter()
        .map(|k| k as usize)
        .collect())
}

/// `rec(group)`: its `factorisation`, and the cell of each element and of each inverse.
fn factorisation(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let found = Factorisation::new(&group);
    let elements = || group.numbers.iter().map(|&g| g as usize);
    let factorisation = Value::record(vec![
        (
            "words",
            found.words.into_iter().map(Value::from_positions).collect(),
        ),
        ("subgroup", from_products(&found.subgroup)),
        ("suffixes", from_products(&found.suffixes)),
        ("transversal", Value::from_positions(found.transversal)),
    ]);
    Ok(Value::record(vec![
        ("factorisation", factorisation),
        (
            "cells",
            Value::from_positions(elements().map(|g| found.cells[g])),
        ),
        (
            "inverseCells",
            Value::from_positions(elements().map(|g| found.cells[group.inverse(g)])),
        ),
    ]))
}

/// A matrix with so many columns.
fn rows<R: PrimeField>(field: &R, value: &Value, columns: usize) -> Result<Matrix<R>> {
    let found = field.reduced(&matrix(value)?);
    let found = found.filter(|x| x.columns() == columns);
    found.ok_or_else(|| malformed!("a matrix has the wrong shape, or a pole"))
}

fn square<R: PrimeField>(field: &R, value: &Value, size: usize) -> Result<Matrix<R>> {
    require!(value.list()?.len() == size, "a matrix must be square");
    rows(field, value, size)
}

fn generators<R: PrimeField>(field: &R, module: &Value) -> Result<Vec<Matrix<R>>> {
    let rank = module.get("duals")?.list()?.len();
    let found = module.get("generators")?.each(|x| square(field, x, rank))?;
    require!(!found.is_empty(), "a group needs a generator");
    Ok(found)
}

fn letters<R: PrimeField>(field: &R, arguments: &Value) -> Result<Value> {
    let generators = generators(field, arguments.get("module")?)?;
    let words = arguments.get("factorisation")?.get("words")?;
    let words = words.each(|word| positions(word, generators.len()))?;
    let letter = |word: &Vec<usize>| field.lifted(word_matrix(&generators, word));
    Ok(from_matrices(&Vec::from_iter(words.iter().map(letter))))
}

fn expansion<R: PrimeField>(field: &R, arguments: &Value) -> Result<Expansion<R>> {
    let (module, factorisation) = (arguments.get("module")?, arguments.get("factorisation")?);
    let generators = generators(field, module)?;
    let rank = generators[0].rows();
    let basis = rows(field, module.get("basis")?, rank)?;
    let letters = arguments.get("letters")?.each(|x| square(field, x, rank))?;
    let suffixes = products(factorisation.get("suffixes")?, generators.len())?;
    let transversal = positions(factorisation.get("transversal")?, suffixes.steps.len() + 1)?;
    require!(
        rank % basis.rows() == 0
            && !transversal.is_empty()
            && transversal.is_sorted_by(|s, t| s < t),
        "a basis must divide the rank, and a transversal ascend"
    );
    Ok(Expansion {
        duals: square(field, module.get("duals")?, rank)?,
        subgroup: products(factorisation.get("subgroup")?, letters.len())?,
        generators,
        basis,
        letters,
        suffixes,
        transversal,
    })
}

/// The `weights`, of that length; the `cells` of the inverses of the listed elements; and the
/// checksums: the `classes` of these elements, the `sums` over the classes, and the positions of
/// the `inverseGenerators`.
fn request<R: PrimeField>(
    expansion: &Expansion<R>,
    arguments: &Value,
    length: usize,
) -> Result<(Matrix<R>, Vec<u32>, Checksums<R>)> {
    let (field, size) = (expansion.basis.ring(), expansion.group_size());
    let weights = rows(field, arguments.get("weights")?, length)?;
    let count = matrix(arguments.get("sums")?)?.columns();
    let cells = arguments.get("cells")?.positions(size)?;
    let checksums = Checksums {
        classes: arguments.get("classes")?.positions(count)?,
        sums: rows(field, arguments.get("sums")?, count)?,
        inverse_generators: positions(arguments.get("inverseGenerators")?, size)?,
    };
    require!(
        [cells.len(), checksums.classes.len()] == [size; 2]
            && checksums.sums.rows() == weights.rows()
            && checksums.inverse_generators.len() == expansion.generators.len(),
        "the checksums must fit the group"
    );
    Ok((weights, cells, checksums))
}

/// `rec(coordinates, denominator, points)`: the distinct coefficients, and for each element the
/// packed positions of its own among them.
fn from_tables(tables: Expanded) -> Value {
    let packed = |ids: &Vec<u32>| Value::Packed(ids.iter().map(|id| id + 1).collect());
    let denominator = tables.values.denominator().clone();
    let coordinates = tables.values.scaled(denominator.clone(), 1);
    Value::record(vec![
        ("coordinates", from_matrix(&coordinates)),
        ("denominator", Cyc::integer(denominator).into()),
        ("points", tables.elements.iter().map(packed).collect()),
    ])
}

/// With a request and `units`, a list of `rec(row, columns)`: the tables of each of these rows.
fn expand_units<R: PrimeField>(field: &R, arguments: &Value) -> Result<Value> {
    let expansion = expansion(field, arguments)?;
    let (n, rank) = expansion.basis.shape();
    let (weights, cells, checksums) = request(&expansion, arguments, rank / n)?;
    let row = |x: &Value| Ok((x.get("row")?.position(n)?, positions(x.get("columns")?, n)?));
    let wanted = arguments.get("units")?.each(row)?;
    require!(
        !wanted.is_empty() && wanted.iter().all(|row| !row.1.is_empty()),
        "some unit must be wanted"
    );
    let count: usize = wanted.iter().map(|row| row.1.len()).sum();
    let limit = 8 * MAX_POINTS;
    ensure!(
        count * cells.len() <= limit,
        "the limit on the size of a result is {limit} entries"
    );
    let of_coordinate = |k| expansion.of_units(&wanted, &weights.row(k)).into_iter();
    let mut coordinates = Vec::from_iter((0..weights.rows()).map(of_coordinate));
    let of_row = |(i, js): &(usize, Vec<usize>)| {
        let tables = Expanded::new(coordinates.iter_mut().filter_map(Iterator::next), &cells);
        checksums.check_units(&tables, &expansion, &weights, *i, js)?;
        Ok(from_tables(tables))
    };
    wanted.iter().map(of_row).collect()
}

/// With a request: the table of the one element that has these weights.
fn expand_matrix<R: PrimeField>(field: &R, arguments: &Value) -> Result<Value> {
    let expansion = expansion(field, arguments)?;
    let (n, rank) = expansion.basis.shape();
    let (weights, cells, checksums) = request(&expansion, arguments, n * rank)?;
    let coordinates = (0..weights.rows()).map(|k| expansion.of_matrix(&weights.row(k)));
    let tables = Expanded::new(coordinates, &cells);
    checksums.check_matrix(&tables, &expansion, &weights)?;
    Ok(from_tables(tables))
}

/// With the `coordinates` of an element by their cells: for each, those of its matrix in one row.
fn matrix_of_element<R: PrimeField>(field: &R, arguments: &Value) -> Result<Value> {
    let expansion = expansion(field, arguments)?;
    let element = rows(field, arguments.get("coordinates")?, expansion.group_size())?;
    let image = |k| field.lifted(expansion.matrix_of_element(&element.row(k)).reshaped(1));
    let images = Vec::from_iter((0..element.rows()).map(image));
    Ok(from_matrix(&RationalMatrix::stacked(&images)))
}
