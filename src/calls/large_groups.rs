//! Calls on large groups.

use super::groups::{from_permutation, permutation};
use super::matrices::squares;
use super::representations::{from_lattice, lattice};
use super::{data, modules::routes, Value};
use crate::budget::Budget;
use crate::field::Cyc;
use crate::group::permutation::Permutation;
use crate::group::LinearCharacter;
use crate::group::PermutationGroup;
use crate::group::{Character, Class};
use crate::idempotent::character::Irreducible;
use crate::idempotent::chooser::ONLY_REDUCTION_BUDGET;
use crate::matrix::words::{Algebra, Constant, IntegerMatrix, Parts};
use crate::representation::condensed::{by_sampling, module_of_seeds, Condensation, Condensed};
use crate::representation::extension::{extended, Conditions, WalkStep};
use crate::ring::random::Random;
use crate::{error::Result, require};
use num_traits::ToPrimitive;

pub const CALLS: &[(&str, super::Call)] = &[
    ("productOfMatrices", product_of_matrices),
    ("largeModule", large_module),
    ("extendedModule", extended_module),
];

/// An integer, if it fits in a machine word.
fn word(value: &Value) -> Option<i64> {
    match value {
        Value::Fraction(x, 1) => Some(*x),
        _ => None,
    }
}

/// A square matrix, if its entries fit in machine words.
fn square_matrix(value: &Value) -> Option<IntegerMatrix> {
    let rows = value.list().ok()?;
    let mut entries = Vec::new();
    for row in rows.iter() {
        match row {
            Value::Integers(row) if row.len() == rows.len() => entries.extend_from_slice(row),
            _ => return None,
        }
    }
    IntegerMatrix::from_shape_vec((rows.len(), rows.len()), entries).ok()
}

fn from_matrix(matrix: &IntegerMatrix) -> Value {
    let rows = matrix.rows().into_iter();
    rows.map(|row| Value::Integers(row.to_vec())).collect()
}

/// `rec(parts, denominator)`, if its numbers fit in machine words.
fn parts(value: &Value) -> Option<Parts> {
    let parts = value.optional("parts")?.list().ok()?;
    Some(Parts {
        parts: parts.iter().map(square_matrix).collect::<Option<_>>()?,
        denominator: word(value.optional("denominator")?).filter(|&d| d > 0)?,
    })
}

/// `rec(constants, denominator)`, if its numbers fit in machine words.
fn algebra(value: &Value, dimension: usize) -> Option<Algebra> {
    let constant = |value: &Value| {
        let position = |name| value.optional(name)?.position(dimension).ok();
        Some(Constant {
            left: position("left")?,
            right: position("right")?,
            product: position("product")?,
            numerator: word(value.optional("numerator")?)?,
        })
    };
    let constants = value.optional("constants")?.list().ok()?;
    Some(Algebra {
        constants: constants.iter().map(constant).collect::<Option<_>>()?,
        denominator: word(value.optional("denominator")?).filter(|&d| d > 0)?,
    })
}

/// The product of the `factors` over an algebra, or `fail` where a number exceeds a machine word.
fn product_of_matrices(arguments: &Value) -> Result<Value> {
    let factors = arguments.get("factors")?.list()?;
    let Some(factors) = factors.iter().map(parts).collect::<Option<Vec<_>>>() else {
        return Ok(Value::Fail);
    };
    let shape = |x: &Parts| x.parts.iter().map(|part| part.nrows()).collect::<Vec<_>>();
    let first = factors.first().map(shape).unwrap_or_default();
    require!(
        !first.is_empty()
            && first.iter().all(|&rows| rows == first[0])
            && factors.iter().all(|x| shape(x) == first),
        "the factors must be matrices of one shape"
    );
    let product = algebra(arguments, first.len()).and_then(|algebra| {
        let mut others = factors[1..].iter();
        others.try_fold(factors[0].clone(), |x, y| algebra.product(&x, y))
    });
    Ok(product.map_or(Value::Fail, |x| {
        Value::record(vec![
            ("parts", x.parts.iter().map(from_matrix).collect()),
            ("denominator", Value::Fraction(x.denominator, 1)),
        ])
    }))
}

/// `rec(points, generators, order, classes, degree, centre, schurIndex)`, where a class is
/// `rec(representative, size, value)`.
pub fn character(value: &Value) -> Result<Irreducible> {
    let points = value.get("points")?.within(1..=data::MAX_POINTS)?;
    let generators = value.get("generators")?.each(|g| permutation(g, points))?;
    require!(!generators.is_empty(), "a group must have a generator");
    let class = |class: &Value| {
        Ok(Class {
            representative: permutation(class.get("representative")?, points)?,
            size: data::positive_integer(class.get("size")?)?,
            value: class.get("value")?.number()?,
        })
    };
    let group_order = data::positive_integer(value.get("order")?)?;
    Ok(Irreducible {
        character: Character {
            group: PermutationGroup {
                generators,
                order: group_order.to_f64().unwrap_or(f64::MAX),
            },
            classes: value.get("classes")?.each(class)?,
            degree: value.get("degree")?.within(1..=data::MAX_POINTS)?,
        },
        group_order,
        centre: data::field(value.get("centre")?)?,
        schur_index: value.get("schurIndex")?.within(1..=1 << 16)?,
    })
}

/// `rec(order, generators, exponents)`.
pub fn seed(value: &Value, points: usize) -> Result<LinearCharacter<Permutation>> {
    let order = data::conductor(value.get("order")?)?;
    let generators = value.get("generators")?.each(|g| permutation(g, points))?;
    let exponents = value.get("exponents")?.each(|x| x.within(0..=order - 1))?;
    require!(
        !generators.is_empty() && generators.len() == exponents.len(),
        "a seed needs generators, each with an exponent"
    );
    let images = generators.into_iter().zip(exponents).collect();
    Ok(LinearCharacter { order, images })
}

fn from_permutations(permutations: &[Permutation]) -> Value {
    permutations.iter().map(from_permutation).collect()
}

fn from_module(module: Condensed) -> Value {
    let mut fields = from_lattice(&module.lattice);
    fields.push(("order", module.order.into()));
    fields.push(("subgroupSize", Cyc::integer(module.subgroup_order).into()));
    Value::record(fields)
}

/// The simple module of a character, within an `allotment` of the chooser's. A `seed` takes the place
/// of the search. The answer may be a `subgroup` to extend from, with commuting `involutions` in it.
fn large_module(arguments: &Value) -> Result<Value> {
    let allotment = routes::allotment(arguments.get("allotment")?)?;
    let character = character(arguments)?;
    if let Some(given) = arguments.optional("seed") {
        let seed = seed(given, character.group.degree())?;
        return Value::or_reason(module_of_seeds(&character, [seed], &allotment).map(from_module));
    }
    Value::or_reason(
        by_sampling(&character, &allotment).map(|found| match found {
            Condensation::Module(module) => from_module(*module),
            Condensation::Subgroup(subgroup) => {
                let involutions = subgroup.commuting_involutions(&mut Random::new(0));
                Value::record(vec![
                    ("subgroup", from_permutations(&subgroup.generators)),
                    ("involutions", from_permutations(&involutions)),
                ])
            }
        }),
    )
}

/// `rec(module, left, right, walk, multiplicity, involutions)`, as in [`Conditions`]: the module
/// with one more generator. A step is `rec(letter, value)`.
fn extended_module(arguments: &Value) -> Result<Value> {
    let module = lattice(arguments.get("module")?)?;
    let matrices = |name| squares(arguments.get(name)?, module.form.rows());
    let (left, right) = (matrices("left")?, matrices("right")?);
    require!(left.len() == right.len(), "the sides must be of one length");
    let step = |step: &Value| {
        Ok(WalkStep {
            letter: (step.get("letter")?)
                .position(module.operators.generators.len() + left.len())?,
            value: step.get("value")?.number()?,
        })
    };
    let conditions = Conditions {
        walk: arguments.get("walk")?.each(step)?,
        multiplicity: arguments.get("multiplicity")?.within(1..=1 << 32)?,
        left,
        right,
    };
    let budget = &mut Budget::new(ONLY_REDUCTION_BUDGET);
    let lattice = extended(&module, &conditions, &matrices("involutions")?, budget);
    Value::or_reason(lattice.map(|lattice| Value::record(from_lattice(&lattice))))
}
