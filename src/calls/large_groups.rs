//! Calls that find a simple module in a group that is not listed.

use super::groups::{from_permutation, permutation};
use super::matrices::{matrix, squares};
use super::module_data::{from_ideal, from_lattice, lattice};
use super::representations::fields_of_matrices;
use super::value::check_conductor;
use super::{data, routes, Value};
use crate::group::tree::Tree;
use crate::group::{Character, Class, LinearCharacter, PermutationGroup};
use crate::idempotent::ideal::Ideal;
use crate::idempotent::{chooser::within_reduction, unlisted::Irreducible};
use crate::representation::branching::{BranchUnits, Branching};
use crate::representation::condensed::{condensed, Condensation};
use crate::representation::extension::{extended, Conditions, WalkStep};
use crate::representation::points::{self, PointAction};
use crate::ring::{random::Random, BigInt};
use crate::thresholds::calls::MAX_POINTS;
use crate::{error::Result, malformed, require};
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("moduleOfSeed", module_of_seed),
    ("largeModule", large_module),
    ("branchedModule", branched_module),
    ("latticeOverField", lattice_over_field),
    ("extendedModule", extended_module),
];

/// `rec(points, generators, order)`: the group, and its order.
pub fn permutation_group(value: &Value) -> Result<(PermutationGroup, BigInt)> {
    let points = value.get("points")?.within(1..=MAX_POINTS)?;
    let generators = value.get("generators")?.each(|g| permutation(g, points))?;
    require!(!generators.is_empty(), "a group must have a generator");
    let size = data::positive_integer(value.get("order")?)?;
    let order = size.to_f64().value().min(f64::MAX);
    Ok((PermutationGroup { generators, order }, size))
}

/// `rec(points, generators, order, kernelSize, classes, degree, centre, invariants)`, where a class
/// is `rec(representative, size, value)`. The classes are those of a group that acts with a kernel.
fn character(value: &Value) -> Result<Irreducible> {
    let (group, group_order) = permutation_group(value)?;
    let centre = data::field(value.get("centre")?)?;
    let classes = value.get("classes")?.each(|class| {
        Ok(Class {
            representative: permutation(class.get("representative")?, group.degree())?,
            size: data::positive_integer(class.get("size")?)?,
            value: class.get("value")?.number()?,
        })
    })?;
    require!(
        (classes.iter()).all(|class| centre.modulus.is_multiple_of(class.value.order)),
        "the values must lie in the centre"
    );
    Ok(Irreducible {
        character: Character {
            group,
            degree: value.get("degree")?.within(1..=MAX_POINTS)?,
            classes,
        },
        kernel_order: data::positive_integer(value.get("kernelSize")?)?,
        invariants: data::invariants(value.get("invariants")?, &centre)?,
        group_order,
        centre,
    })
}

/// The simple module of a character, from a `seed`, which is `rec(order, generators, exponents)`.
fn module_of_seed(arguments: &Value) -> Result<Value> {
    let (chi, seed) = (character(arguments)?, arguments.get("seed")?);
    let order = data::conductor(seed.get("order")?)?;
    check_conductor(chi.centre.modulus.lcm(&order))?;
    let points = chi.character.group.degree();
    let generators = seed.get("generators")?.each(|g| permutation(g, points))?;
    let exponents = seed.get("exponents")?.each(|x| x.within(0..=order - 1))?;
    require!(
        !generators.is_empty() && generators.len() == exponents.len(),
        "a seed needs generators, each with an exponent"
    );
    let images = generators.into_iter().zip(exponents).collect();
    let module = chi.simple_module(&LinearCharacter { order, images });
    Value::or_reason(module.map(from_ideal))
}

/// The simple module of a character, within an `allotment` of the chooser's. The answer may be a
/// `subgroup` to extend from, with commuting `involutions` in it.
fn large_module(arguments: &Value) -> Result<Value> {
    let allotment = routes::allotment(arguments.get("allotment")?)?;
    let reduction = |ideal: &Ideal, action: PointAction| points::lattice(ideal, Some(action));
    let found = condensed(&character(arguments)?, &allotment, &reduction);
    Value::or_reason(found.map(|found| match found {
        Condensation::Module(ideal, None) => from_ideal(*ideal),
        Condensation::Module(ideal, Some(lattice)) => record!(
            lattice = from_lattice(lattice),
            method = Value::Text("condensation".into()),
            order = ideal.hecke.induced.order,
            subgroupSize = ideal.hecke.induced.subgroup_size
        ),
        Condensation::Subgroup(subgroup) => {
            let involutions = subgroup.commuting_involutions(&mut Random::new(0));
            record!(
                subgroup = Value::from_iter(subgroup.generators.iter().map(from_permutation)),
                involutions = Value::from_iter(involutions.iter().map(from_permutation))
            )
        }
    }))
}

/// `rec(generators, group, branches)`: a subgroup, as permutations and as a listed group. A branch is
/// `rec(rank, copies, units, denominator)`, with the numerators of the coefficients of its units.
fn branching(value: &Value, points: usize) -> Result<Branching> {
    let generators = value.get("generators")?.each(|g| permutation(g, points))?;
    let (size, identity, actions) = data::actions(value.get("group")?)?;
    let tree = Tree::new(size, identity, actions.len(), |x, k| actions[k][x] as usize);
    let branches = value.get("branches")?.each(|branch| {
        let denominator = data::positive_integer(branch.get("denominator")?)?;
        let rank = branch.get("rank")?.within(1..=MAX_POINTS)?;
        Ok(BranchUnits {
            units: matrix(branch.get("units")?)?.scaled(1, denominator),
            copies: branch.get("copies")?.within(1..=rank)?,
            rank,
        })
    })?;
    require!(
        generators.len() == actions.len()
            && tree.order.len() == size
            && branches.iter().all(|branch| branch.units.columns() == size),
        "the generators and the units must fit the subgroup"
    );
    Ok(Branching {
        generators,
        tree,
        branches,
    })
}

/// The same, with a `branching`: the `module` as an ideal; and unless it is monomial, the matrices of the
/// generators in a basis along that subgroup, as `branched`, or else a `lattice` if these are too large.
fn branched_module(arguments: &Value) -> Result<Value> {
    let chi = character(arguments)?;
    let allotment = routes::allotment(arguments.get("allotment")?)?;
    let branching = branching(arguments.get("branching")?, chi.character.group.degree())?;
    let reduction = |ideal: &Ideal, action: PointAction| {
        let matrices = branching.matrices(ideal, &action, &chi.invariants)?;
        let is_large = allotment
            .most_bits
            .is_some_and(|most| matrices.bits() > most);
        if is_large {
            match points::lattice(ideal, Some(action)) {
                Ok(lattice) => return Ok(("lattice", from_lattice(lattice))),
                Err(reason) => _ = reason.or_error()?,
            }
        }
        Ok(("branched", Value::record(fields_of_matrices(matrices))))
    };
    let module = |found| match found {
        Condensation::Module(ideal, basis) => {
            let fields = [("module", from_ideal(*ideal))].into_iter().chain(basis);
            Ok(Value::record(fields.collect()))
        }
        Condensation::Subgroup(_) => Err(malformed!("branching extends no module").into()),
    };
    Value::or_reason(condensed(&chi, &allotment, &reduction).and_then(module))
}

/// `rec(lattice, field)`, for a lattice whose centre is the rationals.
fn lattice_over_field(arguments: &Value) -> Result<Value> {
    let (lattice, field) = (
        lattice(arguments.get("lattice")?)?,
        data::field(arguments.get("field")?)?,
    );
    let rank = lattice.form.rows() * field.degree();
    Value::or_reason(
        within_reduction(rank, field.degree())
            .and_then(|()| Ok(from_lattice(lattice.over(&field)?))),
    )
}

/// `rec(lattice, left, right, walk, multiplicity, involutions)`, as in [`Conditions`]: the lattice
/// with one more generator. A step is `rec(letter, value)`.
fn extended_module(arguments: &Value) -> Result<Value> {
    let lattice = lattice(arguments.get("lattice")?)?;
    let matrices = |name| squares(arguments.get(name)?, lattice.form.rows());
    let (left, right) = (matrices("left")?, matrices("right")?);
    require!(left.len() == right.len(), "the sides must be of one length");
    let letters = lattice.operators.generators.len() + left.len();
    let step = |step: &Value| {
        Ok(WalkStep {
            letter: step.get("letter")?.position(letters)?,
            value: step.get("value")?.number()?,
        })
    };
    let conditions = Conditions {
        walk: arguments.get("walk")?.each(step)?,
        multiplicity: arguments.get("multiplicity")?.within(1..=1 << 32)?,
        left,
        right,
    };
    let extended = extended(&lattice, &conditions, &matrices("involutions")?);
    Value::or_reason(extended.map(from_lattice))
}
