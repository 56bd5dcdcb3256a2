//! Calls on elements of a group algebra.
//!
//! A ring is given by `group`, `polynomial` and `characteristic`: its coefficient field is the
//! prime field with a root `t` of the monic polynomial that has these lower coefficients. An
//! element is `rec(positions, coordinates)`: one list of integers for each power of `t`.

use super::{data, Value};
use crate::elements::check::{self, Elements};
use crate::elements::orbit::{self, Action, Runs};
use crate::elements::ring::{GroupRing, WORD_BITS};
use crate::elements::{bass, inverse};
use crate::field::Cyc;
use crate::group::{tree::Tree, ListedGroup};
use crate::{error::Result, malformed, require};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::collections::HashMap;

pub const CALLS: &[(&str, super::Call)] = &[
    ("checkColumns", check_columns),
    ("product", product),
    ("inverse", inverse),
    ("orbitOfVector", orbit_of_vector),
    ("inversePositions", inverse_positions),
    ("bassFamilies", bass_families),
    ("bassUnit", bass_unit),
];

/// Numbers the distinct rationals, and brings them to one denominator.
#[derive(Default)]
struct Coefficients {
    small: HashMap<(i64, i64), u32>,
    last: Option<((i64, i64), u32)>,
    large: HashMap<(BigInt, BigInt), u32>,
}

impl Coefficients {
    fn place(&mut self, value: &Value) -> Result<u32> {
        let next = (self.small.len() + self.large.len()) as u32;
        match (value, self.last) {
            (&Value::Fraction(n, d), Some((key, place))) if key == (n, d) => Ok(place),
            (&Value::Fraction(n, d), _) if d > 0 => Ok(self
                .last
                .insert(((n, d), *self.small.entry((n, d)).or_insert(next)))
                .1),
            (Value::Number(x), _) if x.0.order == 1 => {
                Ok(*self.large.entry(x.0.mean().into()).or_insert(next))
            }
            _ => Err(malformed!("a coefficient must be rational")),
        }
    }

    fn finish(self) -> (Vec<BigInt>, BigInt) {
        let mut all: Vec<_> = self
            .small
            .into_iter()
            .map(|((n, d), place)| ((n.into(), d.into()), place))
            .chain(self.large)
            .collect();
        all.sort_by_key(|entry| entry.1);
        let common = all.iter().fold(BigInt::one(), |common, ((_, d), _)| {
            if common.is_multiple_of(d) {
                common
            } else {
                common.lcm(d)
            }
        });
        (
            all.into_iter().map(|((n, d), _)| n * &common / d).collect(),
            common,
        )
    }
}

fn elements(group: &ListedGroup, value: &Value) -> Result<Elements> {
    let mut coefficients = Coefficients::default();
    let terms = value.each(|x| {
        crate::control::checkpoint();
        let (entries, mut terms, mut least) = (x.list()?, Vec::new(), 0);
        require!(
            entries.len() % 2 == 0,
            "each group element needs a coefficient"
        );
        for pair in entries.chunks(2) {
            least = pair[0].within(least + 1..=group.size())?;
            terms.push((group.numbers[least - 1], coefficients.place(&pair[1])?));
        }
        Ok(terms)
    })?;
    let (values, denominator) = coefficients.finish();
    Ok(Elements {
        terms,
        values,
        denominator,
    })
}

/// `rec(group, size, dimension, units)`: `fail`, or the `row` and `column` of a wrong product.
/// The units are lists `[position, coefficient, ...]`, column by column.
fn check_columns(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let n = arguments.get("size")?.within(1..=group.size())?;
    let dimension = arguments.get("dimension")?.within(1..=group.size())?;
    let units = elements(&group, arguments.get("units")?)?;
    require!(
        !units.terms.is_empty() && units.terms.len() % n == 0,
        "the units must fill their columns"
    );
    let place = |(i, j): (usize, usize)| {
        Value::record(vec![("row", (i + 1).into()), ("column", (j + 1).into())])
    };
    let failure = check::failing_product(&group, &units, n, dimension);
    Ok(failure.map(place).into())
}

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

fn characteristic(arguments: &Value) -> Result<BigInt> {
    let p = integer(arguments.get("characteristic")?)?;
    let is_prime = p.to_u64().is_none_or(crate::ring::integers::is_prime);
    require!(
        p.is_zero() || p.is_positive() && is_prime,
        "the characteristic must be 0 or a prime"
    );
    Ok(p)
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
        Value::record(vec![
            ("coordinates", from_element(&group, &y.numerators)),
            ("denominator", Cyc::integer(y.denominator).into()),
        ])
    };
    Ok(found.map(record).into())
}

fn from_runs<T>(runs: Runs<T>, entry: impl Fn(&[T]) -> Value, denominator: BigInt) -> Value {
    let points = runs.points.into_iter().map(Value::Packed);
    Value::record(vec![
        ("entries", runs.distinct.into_iter().map(entry).collect()),
        ("points", points.collect()),
        ("denominator", Cyc::integer(denominator).into()),
    ])
}

/// `rec(group, characteristic, matrices, denominator, vector, width, elements)`, all integers.
/// Each image of the vector is cut into runs of that width. The result has the distinct runs as
/// `entries`, their `denominator`, and as `points[i][k]` the position there of run `i` of the image
/// under `elements[k]`. These lists are packed.
fn orbit_of_vector(arguments: &Value) -> Result<Value> {
    let (size, identity, permutations) = data::actions(arguments.get("group")?)?;
    let vector = arguments.get("vector")?.each(integer)?;
    let width = arguments.get("width")?.within(1..=vector.len())?;
    let matrix = |rows: &Value| rows.each(|row| row.each(integer));
    let image = |g: usize, k: usize| permutations[k][g] as usize;
    let action = Action {
        tree: Tree::new(size, identity, permutations.len(), image),
        matrices: arguments.get("matrices")?.each(matrix)?,
        denominator: integer(arguments.get("denominator")?)?,
    };
    let n = vector.len();
    let is_square = |m: &Vec<Vec<BigInt>>| m.len() == n && m.iter().all(|row| row.len() == n);
    require!(
        n % width == 0
            && action.tree.order.len() == size
            && action.denominator.is_positive()
            && action.matrices.len() == permutations.len()
            && action.matrices.iter().all(is_square),
        "each generator needs a matrix that acts on the vector"
    );
    let p = characteristic(arguments)?;
    let elements = arguments.get("elements")?.positions(size)?;
    if let Some(orbit) = action.short_orbit(&vector, &p) {
        let entry = |run: &[i16]| Value::Integers(run.iter().map(|&c| c.into()).collect());
        let runs = orbit::runs(&orbit, n, width, &elements);
        return Ok(from_runs(runs, entry, BigInt::one()));
    }
    let orbit = match p.to_i64().filter(|p| p >> WORD_BITS == 0) {
        Some(0) => action.orbit(&vector)?,
        Some(p) => {
            let orbit = action.orbit_modulo(&vector, 1, p);
            let entry = |run: &[i64]| Value::Integers(run.to_vec());
            let runs = orbit::runs(&orbit, n, width, &elements);
            return Ok(from_runs(runs, entry, BigInt::one()));
        }
        None => action.orbit_modulo_large(&vector, &p),
    };
    let entry = |run: &[u32]| from_integers(run.iter().map(|&id| &orbit.values[id as usize]));
    let runs = orbit::runs(&orbit.ids, n, width, &elements);
    Ok(from_runs(runs, entry, orbit.denominator.clone()))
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
    let record = |family: bass::Family| {
        let powers = family.powers.iter().map(|&g| group.places[g] as usize);
        Value::record(vec![
            ("powers", Value::from_positions(powers)),
            ("length", family.length.into()),
            ("exponents", family.exponents.into_iter().collect()),
        ])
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
