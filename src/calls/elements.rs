//! Calls on elements of a group algebra.
//!
//! A ring is given by `group`, `polynomial` and `characteristic`: its coefficient field is the
//! prime field with a root `t` of the monic polynomial that has these lower coefficients. An
//! element is `rec(positions, coordinates)`: one list of integers for each power of `t`.

use super::matrices::{characteristic, shaped};
use super::{data, Value};
use crate::elements::check::{self, Terms, WrongRelation};
use crate::elements::ring::{GroupRing, WORD_BITS};
use crate::elements::{bass, inverse};
use crate::field::Cyc;
use crate::group::ListedGroup;
use crate::ring::{Big, BigInt, BigZp, Zp};
use crate::{error::Result, malformed, require};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

pub const CALLS: &[(&str, super::Call)] = &[
    ("checkUnits", check_units),
    ("product", product),
    ("inverse", inverse),
    ("inversePositions", inverse_positions),
    ("bassFamilies", bass_families),
    ("bassUnit", bass_unit),
];

fn integer(value: &Value) -> Result<BigInt> {
    match value {
        &Value::Fraction(n, 1) => Ok(n.into()),
        Value::Number(x) if x.0.order == 1 && x.0.denominator.is_one() => {
            Ok(x.0.terms.iter().map(|term| &term.1).sum())
        }
        _ => Err(malformed!("a coordinate must be an integer")),
    }
}

fn from_integers<'a>(entries: impl Iterator<Item = &'a BigInt> + Clone) -> Value {
    let small = |x: &BigInt| x.to_i64().filter(|_| x.bits() <= WORD_BITS);
    match entries.clone().map(small).collect() {
        Some(words) => Value::Integers(words),
        None => entries.map(|x| Cyc::integer(x.clone())).collect(),
    }
}

fn ring<'a>(group: &'a ListedGroup, arguments: &Value) -> Result<GroupRing<'a>> {
    let polynomial = arguments.get("polynomial")?.each(integer)?;
    require!(
        !polynomial.is_empty(),
        "the polynomial must not be constant"
    );
    Ok(GroupRing::new(group, polynomial))
}

fn element(ring: &GroupRing, value: &Value) -> Result<Vec<BigInt>> {
    let support = data::elements(ring.group(), value.get("positions")?)?;
    let coordinates = value.get("coordinates")?.each(|list| list.each(integer))?;
    require!(
        coordinates.len() == ring.degree() && coordinates.iter().all(|c| c.len() == support.len()),
        "each term needs all its coordinates"
    );
    let mut x = vec![BigInt::zero(); ring.dimension()];
    for (plane, list) in x.chunks_mut(ring.group().size()).zip(coordinates) {
        support.iter().zip(list).for_each(|(&g, c)| plane[g] = c);
    }
    Ok(x)
}

/// The coordinates at all elements, in the order of GAP's list.
fn from_element(group: &ListedGroup, x: &[BigInt]) -> Value {
    let plane = |c: &[BigInt]| from_integers(group.numbers.iter().map(|&g| &c[g as usize]));
    x.chunks(group.size()).map(plane).collect()
}

/// A ring with `left` and `right`: the coordinates of the product, not reduced modulo anything.
fn product(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let ring = ring(&group, arguments)?;
    let left = element(&ring, arguments.get("left")?)?;
    let right = element(&ring, arguments.get("right")?)?;
    Ok(from_element(&group, &ring.product(&left, &right)))
}

/// A ring with `element`: `fail`, or the `coordinates` and `denominator` of the inverse.
fn inverse(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let ring = ring(&group, arguments)?;
    let x = element(&ring, arguments.get("element")?)?;
    let found = inverse::inverse(&ring, &x, &characteristic(arguments)?)?;
    let record = |y: inverse::Fraction| {
        record!(
            coordinates = from_element(&group, &y.numerators),
            denominator = Cyc::integer(y.denominator)
        )
    };
    Ok(found.map(record).into())
}

/// A ring with some `rows` of non-zero units, the first among them, and the `dimension` of a simple
/// module: `true`; or `false` if `U[1][1]` has too large a rank; or the `row` and `column` of a
/// wrong product.
fn check_units(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let (ring, p) = (ring(&group, arguments)?, characteristic(arguments)?);
    let dimension = arguments.get("dimension")?.within(1..=group.size())?;
    let terms = |x: &Value| {
        let support = data::elements(&group, x.get("positions")?)?;
        let denominator = data::positive_integer(x.get("denominator")?)?;
        let numerators = shaped(x.get("coordinates")?, (ring.degree(), support.len()))?;
        let is_integral = numerators.is_integral() && (p.is_zero() || denominator.is_one());
        require!(is_integral, "coordinates must be integers");
        let coordinates = numerators.scaled(1, denominator);
        Ok(Terms {
            support,
            coordinates,
        })
    };
    let rows = arguments.get("rows")?.each(|row| row.each(terms))?;
    let n = rows.first().map_or(0, Vec::len);
    let is_rectangle = n > 0 && rows.iter().all(|row| row.len() == n);
    require!(is_rectangle, "the units must fill their rows");
    let verdict = match p.to_u64() {
        Some(0) => check::check(&ring, &rows, dimension),
        Some(p) => check::check_over(&Zp::new(p), &ring, &rows, dimension),
        None => check::check_over(&BigZp::new(p), &ring, &rows, dimension),
    };
    Ok(match verdict {
        Err(WrongRelation::Product(i, j)) => {
            record!(row = i + 1, column = j + 1)
        }
        _ => Value::Bool(verdict.is_ok()),
    })
}

/// `rec(group)`: for each element, the position of its inverse.
fn inverse_positions(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let inverse = |&g: &u32| group.places[group.inverse(g as usize)] as usize;
    Ok(Value::from_positions(group.numbers.iter().map(inverse)))
}

/// `rec(group)`: records with the positions of the `powers` of an element, the `length` of a Bass
/// unit, and the `exponents` of the powers at which it is taken.
fn bass_families(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let record = |family: bass::BassUnits| {
        let powers = family.powers.iter().map(|&g| group.places[g] as usize);
        record!(
            powers = Value::from_positions(powers),
            length = family.length,
            exponents = family.exponents
        )
    };
    Ok(bass::families(&group).into_iter().map(record).collect())
}

/// `rec(order, length)`: the coefficients of the Bass unit with these parameters `n` and `k`.
fn bass_unit(arguments: &Value) -> Result<Value> {
    let n = arguments.get("order")?.within(2..=1 << 22)?;
    let k = arguments.get("length")?.within(1..=n - 1)?;
    require!(k.gcd(&n) == 1, "the length must be prime to the order");
    Ok(from_integers(bass::unit(n, k).iter()))
}
