//! Calls on large groups.

use super::groups::{from_permutation, permutation};
use super::matrices::squares;
use super::representations::{from_lattice, lattice};
use super::{data, routes, Value};
use crate::budget::Budget;
use crate::field::Cyc;
use crate::group::{Character, Class, LinearCharacter, Permutation, PermutationGroup};
use crate::idempotent::character::Irreducible;
use crate::representation::condensed::{by_sampling, module_of_seeds, Condensation};
use crate::representation::extension::{extended, Conditions, WalkStep};
use crate::ring::random::Random;
use crate::thresholds::calls::MAX_POINTS;
use crate::thresholds::idempotent::ONLY_REDUCTION_BUDGET;
use crate::{error::Result, require};

pub const CALLS: &[(&str, super::Call)] = &[
    ("largeModule", large_module),
    ("extendedModule", extended_module),
];

/// `rec(points, generators, order, classes, degree, centre, schurIndex)`, where a class is
/// `rec(representative, size, value)`.
pub fn character(value: &Value) -> Result<Irreducible> {
    let points = value.get("points")?.within(1..=MAX_POINTS)?;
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
                order: group_order.to_f64().value().min(f64::MAX),
            },
            classes: value.get("classes")?.each(class)?,
            degree: value.get("degree")?.within(1..=MAX_POINTS)?,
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

fn from_condensation(found: Condensation) -> Value {
    Value::record(match found {
        Condensation::Lattice {
            lattice,
            order,
            subgroup_order,
        } => {
            let mut fields = from_lattice(&lattice);
            fields.push(("order", order.into()));
            fields.push(("subgroupSize", Cyc::integer(subgroup_order).into()));
            fields
        }
        Condensation::Monomial(seed) => {
            let generators = seed.images.iter().map(|x| from_permutation(&x.0));
            let fields = vec![
                ("order", seed.order.into()),
                ("generators", generators.collect()),
                ("exponents", seed.images.iter().map(|x| x.1).collect()),
                ("multiplicity", 1.into()),
            ];
            vec![("seed", Value::record(fields))]
        }
        Condensation::Subgroup(subgroup) => {
            let involutions = subgroup.commuting_involutions(&mut Random::new(0));
            let all = |elements: &[Permutation]| elements.iter().map(from_permutation).collect();
            vec![
                ("subgroup", all(&subgroup.generators)),
                ("involutions", all(&involutions)),
            ]
        }
    })
}

/// The simple module of a character, within an `allotment` of the chooser's. A `seed` takes the place
/// of the search. The answer may be a `subgroup` to extend from, with commuting `involutions` in it;
/// or a `seed` that induces the character.
fn large_module(arguments: &Value) -> Result<Value> {
    let allotment = routes::allotment(arguments.get("allotment")?)?;
    let character = character(arguments)?;
    let found = if let Some(given) = arguments.optional("seed") {
        let seed = seed(given, character.group.degree())?;
        module_of_seeds(&character, [seed], &allotment)
    } else {
        by_sampling(&character, &allotment)
    };
    Value::or_reason(found.map(from_condensation))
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
