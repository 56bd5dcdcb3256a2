//! Calls that find a simple module in a listed group, or from a Shoda pair.

use super::module_data::{self, from_ideal, from_induced, from_points};
use super::{data, Value};
use crate::crossed::Effort;
use crate::group::induced::{apply, LinearCharacter};
use crate::group::tree::Tree;
use crate::idempotent::certificate;
use crate::idempotent::crossed_product::CrossedProduct;
use crate::idempotent::splitting::Splitting;
use crate::idempotent::trivialisation::Trivialisation;
use crate::representation::checksums::check_points;
use crate::thresholds::calls::MAX_POINTS;
use crate::{ensure, error::Result, require};

pub const CALLS: &[(&str, super::Call)] = &[
    ("listedModule", listed_module),
    ("moduleOfPair", module_of_pair),
    ("crossedProduct", crossed_product),
    ("induce", induce),
    ("points", points),
];

/// `rec(character, invariants)`: the module from the seeds of a listed group.
fn listed_module(arguments: &Value) -> Result<Value> {
    let (chi, centre) = data::character(arguments.get("character")?)?;
    require!(chi.is_irreducible(), "the character must be irreducible");
    let invariants = data::invariants(arguments.get("invariants")?, &centre)?;
    let module = Splitting::of_listed(chi, centre, invariants).simple_module();
    Value::or_reason(module.map(from_ideal))
}

/// `rec(induced, centre, degree, invariants, solveNormEquations)` for a Shoda pair. Without that
/// licence it gives up, unless roots of unity split the corner.
fn module_of_pair(arguments: &Value) -> Result<Value> {
    let corner = CrossedProduct::of_shoda_pair(module_data::hecke(arguments)?)?;
    let (tau, centre) = (&corner.tau, corner.tau.centre());
    let invariants = data::invariants(arguments.get("invariants")?, &centre)?;
    let found = match arguments.is_true("solveNormEquations") {
        true => Ok(Trivialisation::of(tau, &invariants, Effort::Pari)?),
        false => Trivialisation::immediate(tau, &centre, &invariants),
    };
    Value::or_reason(found.map(|found| from_ideal(corner.simple_module(&found))))
}

/// `rec(induced, centre, degree, transversal)` for a Shoda pair: its certified corner, with the
/// tables of the `z_u`.
fn crossed_product(arguments: &Value) -> Result<Value> {
    let corner = CrossedProduct::of_shoda_pair(module_data::hecke(arguments)?)?;
    let (induced, tau) = (&corner.hecke.induced, &corner.tau);
    let transversal = arguments.get("transversal")?;
    let transversal = module_data::points(transversal, induced.order, induced.index())?;
    certificate::check(&corner, &transversal)?;
    Ok(record!(
        automorphisms = tau.group.clone(),
        factorSet = Value::from_iter(tau.values.chunks(tau.group.len()).map(Vec::from)),
        tables = Value::from_iter(corner.units.iter().map(|unit| corner.table(unit)))
    ))
}

/// `rec(group, order, generators, exponents)`: the module that this linear character induces.
fn induce(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let order = arguments.get("order")?.within(1..=group.size())?;
    let generators = data::elements(&group, arguments.get("generators")?)?;
    let exponents = arguments.get("exponents")?.each(|e| e.within(0..=order))?;
    let images = generators.into_iter().zip(exponents).collect();
    let cosets = group.cosets(&LinearCharacter { order, images })?;
    Ok(from_induced(&cosets.induced))
}

/// `rec(group, induced, starts)`: for each start, its image under each element.
fn points(arguments: &Value) -> Result<Value> {
    let (size, identity, actions) = data::actions(arguments.get("group")?)?;
    let (order, index, generators) = module_data::actions(arguments.get("induced")?, "generators")?;
    require!(
        generators.len() == actions.len(),
        "each generator must act on the cosets"
    );
    let starts = module_data::points(arguments.get("starts")?, order, index)?;
    let limit = 8 * MAX_POINTS;
    ensure!(
        starts.len() * size <= limit,
        "the limit on the size of a result is {limit} entries"
    );
    let tree = Tree::new(size, identity, actions.len(), |x, k| actions[k][x] as usize);
    let images = |start| {
        let images = tree.spread(start, |p, k| apply(order, &generators[k], p));
        check_points(&images, &actions, &generators, order)?;
        Ok(from_points(images, order))
    };
    starts.into_iter().map(images).collect()
}
