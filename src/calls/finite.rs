//! Calls on finite fields. An element crosses as its digits, a polynomial as its coefficients.

use super::data;
use super::value::Value;
use crate::field::finite::Residue;
use crate::field::{Cyc, Cyclotomics, FiniteField};
use crate::matrix::Matrix;
use crate::poly::Polynomial;
use crate::representation::finite::module::{check_traces, simple_module};
use crate::representation::finite::prime::{ResidueMap, RootOfUnity};
use crate::ring::{BigInt, Ring};
use crate::{error::Result, malformed, require};
use num_integer::Integer;
use std::collections::HashMap;
use std::sync::Arc;

pub const CALLS: &[(&str, super::Call)] = &[
    ("conwayRoot", conway_root),
    ("rootsAbove", roots_above),
    ("residueField", residue_field),
    ("residues", residues),
    ("finiteModule", finite_module),
];

fn integer(value: &Value) -> Result<BigInt> {
    if let Value::Fraction(x, 1) = value {
        return Ok((*x).into());
    }
    let number = value.number()?.mean();
    require!(number.is_integer(), "a digit must be an integer");
    Ok(number.to_integer())
}

pub fn element(value: &Value, field: &FiniteField) -> Result<Residue> {
    let digits = value.each(integer)?;
    require!(
        (1..=field.degree()).contains(&digits.len()),
        "an element has a digit for each basis vector"
    );
    Ok(field.element(&digits))
}

pub fn from_element(x: &Residue, field: &FiniteField) -> Value {
    let digits = field.digits(x);
    let words: Option<_> = digits.iter().map(|x| i64::try_from(x).ok()).collect();
    words.map_or_else(
        || digits.into_iter().map(Cyc::integer).collect(),
        Value::Integers,
    )
}

fn from_elements(list: &[Residue], field: &FiniteField) -> Value {
    list.iter().map(|x| from_element(x, field)).collect()
}

fn polynomial(value: &Value, field: &FiniteField) -> Result<Polynomial<FiniteField>> {
    let f = Polynomial::new(field, value.each(|x| element(x, field))?);
    let is_monic = f.degree() > 0 && f.coefficient(f.degree()) == field.one();
    require!(is_monic, "a polynomial must be monic, and not constant");
    Ok(f)
}

/// `rec(characteristic, polynomials)`: the prime field, extended by each polynomial in turn. That
/// it is a field is not checked, which may be dear and is not needed for sums and products.
pub fn ring(value: &Value) -> Result<FiniteField> {
    let p = data::positive_integer(value.get("characteristic")?)?;
    require!(!p.is_one(), "the characteristic must be a prime");
    let extended = |below, f| Ok(FiniteField::extension(polynomial(f, &below)?));
    let polynomials = value.get("polynomials")?.list()?;
    polynomials
        .iter()
        .try_fold(FiniteField::prime(&p), extended)
}

/// The same, where it must be a field.
pub fn field(value: &Value) -> Result<FiniteField> {
    let field = ring(value)?;
    require!(field.seems_a_field(), "the ring must be a field");
    Ok(field)
}

/// `rec(order, polynomial)`.
fn root(value: &Value, field: &FiniteField) -> Result<RootOfUnity> {
    let root = RootOfUnity {
        order: data::conductor(value.get("order")?)?,
        polynomial: polynomial(value.get("polynomial")?, field)?,
    };
    require!(root.is_valid(), "a root of unity must have its order");
    Ok(root)
}

/// `rec(field, conway, order)`: the polynomial over the field of the root of unity of that order
/// that the Conway polynomial gives.
fn conway_root(arguments: &Value) -> Result<Value> {
    let field = field(arguments.get("field")?)?;
    let conway = polynomial(arguments.get("conway")?, &field)?;
    let order = data::conductor(arguments.get("order")?)?;
    let root = RootOfUnity::of_conway_polynomial(&conway, order);
    Ok(from_elements(root.polynomial.coefficients(), &field))
}

/// `rec(field, order, powers)`: the polynomials of the roots of that order that have these powers.
fn roots_above(arguments: &Value) -> Result<Value> {
    let field = field(arguments.get("field")?)?;
    let order = data::conductor(arguments.get("order")?)?;
    let powers = arguments.get("powers")?.each(|x| root(x, &field))?;
    require!(
        !powers.is_empty()
            && powers.iter().all(|power| order.is_multiple_of(power.order))
            && field.characteristic().gcd(&order.into()).is_one(),
        "the order must be a multiple of the others, and prime to the characteristic"
    );
    let above = powers[0].roots_above(order, &powers[1..]);
    Ok((above
        .iter()
        .map(|f| from_elements(f.coefficients(), &field)))
    .collect())
}

/// `rec(field, root, centre)`: a `generator` of the field that the centre's residues generate, with
/// its `polynomial` and the `traces` of its powers; and the `images` and the `separator` of the prime.
fn residue_field(arguments: &Value) -> Result<Value> {
    let field = field(arguments.get("field")?)?;
    let root = root(arguments.get("root")?, &field)?;
    let centre = data::field(arguments.get("centre")?)?;
    let order = centre.modulus >> usize::from(centre.modulus % 4 == 2);
    require!(
        root.order.is_multiple_of(order),
        "the root's field must hold the centre"
    );
    let (map, generator) = ResidueMap::new(&root.power_of_order(order), &centre);
    let image = |row: &[Residue]| {
        let digits: Vec<_> = row
            .iter()
            .flat_map(|x| map.images.ring().digits(x))
            .collect();
        from_element(&map.field.element(&digits), &map.field)
    };
    Ok(record!(
        polynomial = from_elements(generator.polynomial.coefficients(), &field),
        traces = from_elements(&generator.traces(), &field),
        generator = generator.number,
        images = map
            .images
            .vectors()
            .map(|row| image(&row))
            .collect::<Value>(),
        separator = map.separator.clone()
    ))
}

/// `rec(field, images, separator)`.
fn residue_map(value: &Value) -> Result<ResidueMap> {
    let field = ring(value.get("field")?)?;
    let prime_field = FiniteField::prime(&field.characteristic());
    let digit = |x: &Value| Ok(prime_field.element(&[integer(x)?]));
    let rows = value.get("images")?.each(|row| row.each(digit))?;
    require!(
        !rows.is_empty() && rows.iter().all(|row| row.len() == field.degree()),
        "each root of unity must have an image"
    );
    Ok(ResidueMap {
        images: Matrix::from_vectors(&prime_field, field.degree(), rows),
        separator: value.get("separator")?.number()?,
        field,
    })
}

/// `rec(prime, numbers)`: their residues.
fn residues(arguments: &Value) -> Result<Value> {
    let map = residue_map(arguments.get("prime")?)?;
    let residue = |x: &Value| {
        let residue = map.residue(&x.number()?);
        residue.ok_or_else(|| malformed!("a number must be integral at the prime"))
    };
    Ok(from_elements(
        &arguments.get("numbers")?.each(residue)?,
        &map.field,
    ))
}

/// `rec(index, a, b, generators)`: the reduction of its conjugate under `u`.
fn reduced_generators(
    arguments: &Value,
    prime: &ResidueMap,
    u: usize,
) -> Result<Vec<Matrix<FiniteField>>> {
    let m = data::conductor(arguments.get("index")?)?;
    let number = |x: &Value| Ok(Arc::new(x.number()?.galois(u)));
    let matrix = |value: &Value| {
        let rows = value.each(|row| Ok(row.each(|entry| entry.each(number))?.concat()))?;
        let columns = rows.len() * m * m;
        require!(
            columns > 0 && rows.iter().all(|row| row.len() == columns),
            "a generator must be a square matrix in coordinates"
        );
        Ok(Matrix::from_vectors(&Cyclotomics, columns, rows))
    };
    let generators = arguments.get("generators")?.each(matrix)?;
    require!(
        !generators.is_empty()
            && generators
                .iter()
                .all(|x| x.shape() == generators[0].shape()),
        "the generators must have one size"
    );
    let (a, b) = (number(arguments.get("a")?)?, number(arguments.get("b")?)?);
    let parameters =
        Matrix::from_vectors(&Cyclotomics, 3, [[a, b, Cyc::least_root(m, u % m).into()]]);
    simple_module(prime, &generators, &parameters, m)
}

/// `rec(index, a, b, generators, exponent, prime, products, values)`: the reduction of the conjugate
/// of a representation under `exponent`, as its distinct `entries`, and `matrices` of positions
/// among these. The character has the `values` on the generators and their `products`.
fn finite_module(arguments: &Value) -> Result<Value> {
    let prime = residue_map(arguments.get("prime")?)?;
    let u = data::conductor(arguments.get("exponent")?)?;
    let generators = reduced_generators(arguments, &prime, u)?;
    let mut count = generators.len();
    let products = arguments.get("products")?.each(|pair| {
        let pair = <[usize; 2]>::try_from(pair.each(|x| x.position(count))?);
        count += 1;
        pair.map_err(|_| malformed!("a product has two factors"))
    })?;
    let values = arguments
        .get("values")?
        .each(|x| Ok(x.number()?.galois(u)))?;
    check_traces(&prime, &generators, &products, &values)?;
    let (mut entries, mut positions) = (Vec::new(), HashMap::new());
    let mut position = |x: &Residue| {
        *positions.entry(x.clone()).or_insert_with(|| {
            entries.push(from_element(x, &prime.field));
            entries.len() - 1
        })
    };
    let mut matrix = |x: &Matrix<FiniteField>| -> Value {
        x.vectors()
            .map(|row| Value::from_positions(row.iter().map(&mut position)))
            .collect()
    };
    let matrices = generators.iter().map(&mut matrix).collect::<Value>();
    Ok(record!(matrices = matrices, entries = Value::List(entries)))
}
