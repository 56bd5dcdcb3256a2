//! Calls on finite fields. An element crosses as its digits, a polynomial as its coefficients.

use super::{data, division, groups::from_places, matrices, Value};
use crate::field::finite::Residue;
use crate::field::{table::distinct, FiniteField};
use crate::matrix::Matrix;
use crate::poly::Polynomial;
use crate::representation::finite::module::{check_traces, simple_module};
use crate::representation::finite::prime::{ResidueGenerator, ResidueMap, RootOfUnity};
use crate::ring::{BigInt, Ring};
use crate::{error::Result, malformed, require};
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("conwayRoot", conway_root),
    ("rootsAbove", roots_above),
    ("residueField", residue_field),
    ("residues", residues),
    ("finiteModule", finite_module),
];

fn integer(value: &Value) -> Result<BigInt> {
    let number = matrices::fraction(value)?;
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
    words.map_or_else(|| digits.into(), Value::Integers)
}

fn from_elements(list: &[Residue], field: &FiniteField) -> Value {
    list.iter().map(|x| from_element(x, field)).collect()
}

fn from_polynomial(f: &Polynomial<FiniteField>) -> Value {
    from_elements(f.coefficients(), f.ring())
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
    let (polynomials, mut field) = (value.get("polynomials")?.list()?, FiniteField::prime(&p));
    for f in polynomials.iter() {
        field = FiniteField::extension(polynomial(f, &field)?);
    }
    Ok(field)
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
    Ok(from_polynomial(&root.polynomial))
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
    Ok(above.iter().map(from_polynomial).collect())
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
    let generator = ResidueGenerator::new(&root.power_of_order(order), &centre);
    Ok(record!(
        polynomial = from_polynomial(&generator.polynomial),
        traces = from_elements(&generator.traces(), &field),
        generator = generator.number,
        images = from_elements(&generator.map.images, &generator.map.field),
        separator = generator.map.separator
    ))
}

/// `rec(field, images, separator)`.
fn residue_map(value: &Value) -> Result<ResidueMap> {
    let field = ring(value.get("field")?)?;
    let images = value.get("images")?.each(|x| element(x, &field))?;
    require!(!images.is_empty(), "each root of unity must have an image");
    Ok(ResidueMap {
        separator: value.get("separator")?.number()?,
        images,
        field,
    })
}

/// `rec(prime, numbers)`: their residues.
fn residues(arguments: &Value) -> Result<Value> {
    let map = residue_map(arguments.get("prime")?)?;
    let residues = arguments.get("numbers")?.each(|x| {
        let residue = map.residue(&x.number()?);
        residue.ok_or_else(|| malformed!("a number must be integral at the prime"))
    })?;
    Ok(from_elements(&residues, &map.field))
}

/// `rec(symbol, generators, prime, products, values)`: the reduction of a representation over a
/// division algebra, as its distinct `entries`, and `matrices` of positions among these. The
/// character has the `values` on the generators and their `products`.
fn finite_module(arguments: &Value) -> Result<Value> {
    let prime = residue_map(arguments.get("prime")?)?;
    let (symbol, generators) = division::representation(arguments)?;
    let generators = simple_module(&prime, &generators, &symbol)?;
    let mut count = generators.len();
    let products = arguments.get("products")?.each(|pair| {
        let pair = <[usize; 2]>::try_from(pair.each(|x| x.position(count))?);
        count += 1;
        pair.map_err(|_| malformed!("a product has two factors"))
    })?;
    let values = arguments.get("values")?.each(Value::number)?;
    check_traces(&prime, &generators, &products, &values)?;
    let (size, entries) = (generators[0].rows(), Matrix::stacked(generators));
    let entries = entries.entries();
    let (positions, firsts) = distinct(&entries);
    let matrix = |matrix: &[u32]| Value::from_iter(matrix.chunks(size).map(from_places));
    let entry = |&k: &usize| from_element(&entries[k], &prime.field);
    Ok(record!(
        matrices = Value::from_iter(positions.chunks(size * size).map(matrix)),
        entries = Value::from_iter(firsts.iter().map(entry))
    ))
}
