//! Calls on matrices over a division algebra or an abelian field.
//!
//! A `symbol` is `rec(index, a, b)`, and a matrix is the list of its `parts`: the matrices of the
//! coefficients of each basis element.

use super::matrices::{from_matrix, matrix};
use super::{data, Value};
use crate::crossed::{division::Symbol, invariants::Invariants};
use crate::field::{basis::Basis, Algebra, Cyc, Cyclotomics, Field};
use crate::matrix::{Matrix, Q};
use crate::order::matrices::SymbolMatrix;
use crate::order::splitting::ConjugateSymbol;
use crate::ring::Ring;
use crate::{error::Result, require};
use num_integer::Integer;
use num_rational::Rational64;

pub const CALLS: &[(&str, super::Call)] = &[
    ("productOfMatrices", product_of_matrices),
    ("echelonForm", echelon_form),
    ("reducedNorm", reduced_norm),
    ("splitDivisionAlgebra", split_division_algebra),
];

/// The coordinates of the matrix with these parts, of which there must be so many.
fn interleaved<R: Ring>(parts: &[Matrix<R>], count: usize) -> Result<Matrix<R>> {
    require!(
        parts.len() == count && parts.iter().all(|x| x.shape() == parts[0].shape()),
        "a matrix must have a part for each basis element, all of one shape"
    );
    let entries = Matrix::stacked(parts).reshaped(count).transposed();
    Ok(entries.reshaped(parts[0].rows()))
}

fn parts<R: Ring>(coordinates: &Matrix<R>, count: usize) -> impl Iterator<Item = Matrix<R>> + '_ {
    (0..count).map(move |k| coordinates.select_columns((k..coordinates.columns()).step_by(count)))
}

fn coordinates(value: &Value, symbol: &Symbol) -> Result<Matrix<Cyclotomics>> {
    let part = |value: &Value| {
        let rows = value.each(|row| row.each(|x| Ok(x.number()?.into())))?;
        let columns = rows.first().map_or(0, Vec::len);
        require!(
            columns > 0 && rows.iter().all(|row| row.len() == columns),
            "a matrix must have rows of one length"
        );
        Ok(Matrix::from_vectors(&Cyclotomics, columns, rows))
    };
    interleaved(&value.each(part)?, symbol.degree.pow(2))
}

fn from_coordinates(coordinates: &Matrix<Cyclotomics>, symbol: &Symbol) -> Value {
    let row = |row: &[std::sync::Arc<Cyc>]| Value::from_iter(row.iter().map(|x| Cyc::clone(x)));
    let part = |part: Matrix<_>| Value::from_iter(part.vectors().map(|x| row(&x)));
    parts(coordinates, symbol.degree.pow(2)).map(part).collect()
}

fn symbol(value: &Value) -> Result<Symbol> {
    let (a, b) = (value.get("a")?.number()?, value.get("b")?.number()?);
    require!(!a.is_zero() && !b.is_zero(), "a parameter must not be 0");
    let degree = data::conductor(value.get("index")?)?;
    let alpha = value.optional("alpha").map(Value::number).transpose()?;
    Ok(Symbol {
        degree,
        a,
        b,
        alpha,
    })
}

/// `rec(symbol, parts)`.
fn symbol_matrix(arguments: &Value) -> Result<SymbolMatrix> {
    let symbol = symbol(arguments.get("symbol")?)?;
    let coordinates = coordinates(arguments.get("parts")?, &symbol)?;
    let mut numbers = vec![
        symbol.a.clone(),
        symbol.b.clone(),
        Cyc::root(symbol.degree, 1),
    ];
    numbers.extend(
        coordinates
            .entries()
            .iter()
            .filter(|x| x.order > 1)
            .map(|x| Cyc::clone(x)),
    );
    let field = Field::new(2, []).adjoined(&numbers)?;
    Ok(SymbolMatrix {
        symbol,
        field,
        coordinates,
    })
}

/// The `parts` of the reduced echelon form without its zero rows, and its `pivots`.
fn echelon_form(arguments: &Value) -> Result<Value> {
    let matrix = symbol_matrix(arguments)?;
    let (entries, pivots) = matrix.echelon_form()?;
    let shape = (pivots.len(), matrix.coordinates.columns());
    let reduced = Matrix::from_entries(
        &Cyclotomics,
        shape,
        entries.into_iter().map(Into::into).collect(),
    );
    Ok(Value::record(vec![
        ("parts", from_coordinates(&reduced, &matrix.symbol)),
        ("pivots", Value::from_positions(pivots)),
    ]))
}

fn reduced_norm(arguments: &Value) -> Result<Value> {
    let matrix = symbol_matrix(arguments)?;
    let (rows, columns) = matrix.coordinates.shape();
    require!(
        rows * matrix.symbol.degree.pow(2) == columns,
        "the matrix must be square"
    );
    Ok(matrix.reduced_norm()?.into())
}

/// `rec(constants, basis)`: an algebra over a field, by the `[k, l, position, coefficient]` of the
/// products of its basis, which begins with 1. It is written over the rationals, on the products of
/// that basis with the field's.
fn rational_algebra(arguments: &Value, dimension: usize) -> Result<Algebra<Q>> {
    let numbers = arguments.get("basis")?.each(Value::number)?;
    let (degree, size) = (numbers.len(), dimension / numbers.len().max(1));
    require!(
        size > 0 && size * degree == dimension,
        "a basis must fit the parts"
    );
    let mut constants = vec![Cyc::integer(0); size.pow(3)];
    for term in arguments.get("constants")?.list()?.iter() {
        let term = term.list()?;
        require!(term.len() == 4, "a constant must have three positions");
        let place = |place: usize, x: &Value| x.position(size).map(|k| place * size + k);
        constants[term[..3].iter().try_fold(0, place)?] = term[3].number()?;
    }
    let mut products = Vec::new();
    for (k, l) in ndarray::indices((dimension, dimension)) {
        let factor = &numbers[k % degree] * &numbers[l % degree];
        let constants = &constants[(k / degree * size + l / degree) * size..][..size];
        products.extend(constants.iter().map(|c| c * &factor));
    }
    let one = Vec::from_iter((0..size).map(|k| Cyc::integer(i64::from(k == 0))));
    let basis = Basis::new(numbers)?;
    Ok(Algebra::new(
        &basis.coordinates(&products)?,
        basis.coordinates(&one)?.reshaped(1),
    ))
}

/// The product of the `factors` over such an algebra. Each is `rec(parts, denominator)`, with integer parts.
fn product_of_matrices(arguments: &Value) -> Result<Value> {
    let factors = arguments.get("factors")?.list()?;
    require!(!factors.is_empty(), "a product must have a factor");
    let dimension = factors[0].get("parts")?.list()?.len();
    let algebra = rational_algebra(arguments, dimension)?;
    let factor = |x: &Value| -> Result<_> {
        let numerators = interleaved(&x.get("parts")?.each(matrix)?, dimension)?;
        Ok(algebra.matrix(numerators.scaled(1, data::positive_integer(x.get("denominator")?)?)))
    };
    let mut product = factor(&factors[0])?;
    for next in &factors[1..] {
        let next = factor(next)?;
        require!(
            product.columns() == next.rows(),
            "the shapes of the factors must agree"
        );
        product = product.times(&next);
    }
    let denominator = product.coordinates().denominator().clone();
    let numerators = product.coordinates().scaled(denominator.clone(), 1);
    Ok(Value::record(vec![
        (
            "parts",
            parts(&numerators, dimension)
                .map(|x| from_matrix(&x))
                .collect(),
        ),
        ("denominator", Cyc::integer(denominator).into()),
    ]))
}

/// `rec(symbol, field, indices, definite, generators)`, where the symbol also has `zeta` and perhaps
/// `alpha`, and keeps the local indices `[prime, index]` over the field: the `index`, `a`, `b` and
/// `alpha` of the division algebra there, and the matrices of the `generators` over it.
fn split_division_algebra(arguments: &Value) -> Result<Value> {
    let (field, given) = (
        data::field(arguments.get("field")?)?,
        arguments.get("symbol")?,
    );
    let (symbol, zeta) = (symbol(given)?, given.get("zeta")?.number()?);
    let generators = arguments
        .get("generators")?
        .each(|x| coordinates(x, &symbol))?;
    let local_index = |pair: &Value| {
        let pair = pair.each(data::conductor)?;
        require!(
            pair.len() == 2 && crate::ring::integers::is_prime(pair[0] as u64),
            "a local index must belong to a prime"
        );
        Ok((pair[0], Rational64::new(1, pair[1] as i64)))
    };
    let invariants = Invariants {
        finite: arguments
            .get("indices")?
            .each(local_index)?
            .into_iter()
            .collect(),
        real: matches!(arguments.optional("definite"), Some(Value::Bool(true))),
    };
    let m = symbol.degree;
    require!(
        m > 1
            && m.is_multiple_of(invariants.index())
            && (1..m).any(|k| k.gcd(&m) == 1 && zeta == Cyc::root(m, k))
            && field.contains_all(&[symbol.a.clone(), symbol.b.clone(), zeta.clone()])
            && symbol.alpha.iter().all(|alpha| alpha.pow(m) == symbol.a),
        "the parameters must present a symbol algebra over the field"
    );
    let old = ConjugateSymbol { symbol, zeta };
    let map = old.splitting(&field, &invariants)?;
    let images = old.images(&map, &field, &Vec::from_iter(invariants.finite.into_keys()))?;
    let image = |x: &Matrix<_>| from_coordinates(&x.substituted(&images), &map.symbol);
    Ok(Value::record(vec![
        ("generators", generators.iter().map(image).collect()),
        ("index", map.symbol.degree.into()),
        ("a", map.symbol.a.into()),
        ("b", map.symbol.b.into()),
        ("alpha", map.symbol.alpha.into()),
    ]))
}
