//! Calls that find a simple module of a component.

use super::module_data::{self, from_induced, from_points, from_simple_module};
use super::value::check_conductor;
use super::{data, large_groups, Value};
use crate::crossed::Effort;
use crate::group::induced::{apply, LinearCharacter};
use crate::group::tree::Tree;
use crate::group::Class;
use crate::idempotent::certificate;
use crate::idempotent::crossed_product::CrossedProduct;
use crate::idempotent::hecke::Hecke;
use crate::idempotent::ideal::Ideal;
use crate::idempotent::splitting::Splitting;
use crate::idempotent::trivialisation::Trivialisation;
use crate::representation::checksums::check_points;
use crate::ring::Big;
use crate::thresholds::calls::MAX_POINTS;
use crate::{ensure, error::Result, require};
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("listedModule", listed_module),
    ("moduleOfSeed", module_of_seed),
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
    Value::or_reason(module.map(|module| from_simple_module(&module)))
}

/// A character of a permutation group, with its `invariants` and a `seed` that has
/// its `multiplicity`. The classes are those of a group that acts with a kernel of the seed's
/// `kernelSize`. No list of the group is needed.
fn module_of_seed(arguments: &Value) -> Result<Value> {
    let (chi, seed) = (large_groups::character(arguments)?, arguments.get("seed")?);
    let (lambda, centre) = (
        large_groups::seed(seed, chi.group.degree())?,
        chi.centre.clone(),
    );
    let invariants = data::invariants(arguments.get("invariants")?, &centre)?;
    check_conductor(centre.modulus.lcm(&lambda.order))?;
    let kernel_size = data::positive_integer(seed.get("kernelSize")?)?;
    let group_size = &chi.group_order * &kernel_size;
    let fits = |class: &Class<_>| {
        let is_small = class.size <= group_size && class.value.length().bits() < 31;
        is_small && centre.modulus.is_multiple_of(class.value.order)
    };
    require!(
        chi.classes.iter().all(fits),
        "the values must be small numbers of the centre"
    );
    let mut cosets = chi.group.cosets(&chi.group_order, &lambda, MAX_POINTS)?;
    cosets.induced.subgroup_size *= kernel_size;
    require!(
        chi.degree <= cosets.induced.index(),
        "the seed must occur in the character"
    );
    let hecke = Hecke::new(cosets.induced.clone(), &centre, chi.degree);
    let spherical = hecke.spherical(&chi, &cosets)?;
    let module = match seed.get("multiplicity")?.within(1..=hecke.degree)? {
        1 => {
            let corner = CrossedProduct::new(hecke, spherical)?;
            corner.simple_module(&Trivialisation::of(&corner.tau, &invariants, Effort::Pari)?)
        }
        multiplicity => {
            let method = format!("a linear character of multiplicity {multiplicity}");
            Ideal::corner(hecke, spherical, invariants.index()).descended(&centre, method, false)
        }
    };
    Ok(from_simple_module(&module))
}

/// `rec(induced, centre, degree, invariants, solveNormEquations)` for a Shoda pair. Without that
/// licence it gives up, unless roots of unity split the corner.
fn module_of_pair(arguments: &Value) -> Result<Value> {
    let (hecke, centre) = module_data::hecke(arguments)?;
    let invariants = data::invariants(arguments.get("invariants")?, &centre)?;
    let corner = CrossedProduct::of_shoda_pair(hecke)?;
    let found = match arguments.get("solveNormEquations")? {
        Value::Bool(true) => Ok(Trivialisation::of(&corner.tau, &invariants, Effort::Pari)?),
        _ => Trivialisation::immediate(&corner.tau, &corner.tau.centre(), &invariants),
    };
    Value::or_reason(found.map(|found| from_simple_module(&corner.simple_module(&found))))
}

/// `rec(induced, centre, degree, transversal)` for a Shoda pair: its certified corner, with the
/// tables of the `z_u`.
fn crossed_product(arguments: &Value) -> Result<Value> {
    let corner = CrossedProduct::of_shoda_pair(module_data::hecke(arguments)?.0)?;
    let induced = &corner.hecke.induced;
    let transversal = arguments.get("transversal")?;
    let transversal = module_data::points(transversal, induced.order, induced.index())?;
    certificate::check(&corner, &transversal)?;
    let (tau, size) = (&corner.tau, corner.tau.group.len());
    let row = |values: &[_]| values.iter().cloned().collect::<Value>();
    let tables = (0..size).map(|position| row(&corner.table(position)));
    Ok(record!(
        automorphisms = tau.group.iter().copied().collect::<Value>(),
        factorSet = tau.values.chunks(size).map(row).collect::<Value>(),
        tables = tables.collect::<Value>()
    ))
}

/// `rec(group, order, generators, exponents)`: the module that this linear character induces.
fn induce(arguments: &Value) -> Result<Value> {
    let group = data::group(arguments.get("group")?)?;
    let order = arguments.get("order")?.within(1..=group.size())?;
    let generators = data::elements(&group, arguments.get("generators")?)?;
    let exponents = arguments.get("exponents")?.each(|e| e.within(0..=order))?;
    let images: Vec<_> = generators.into_iter().zip(exponents).collect();
    Ok(from_induced(
        &group.cosets(&LinearCharacter { order, images })?.induced,
    ))
}

/// `rec(group, induced, starts)`: for each start, its image under each element.
fn points(arguments: &Value) -> Result<Value> {
    let (size, identity, actions) = data::actions(arguments.get("group")?)?;
    let induced = arguments.get("induced")?;
    let order = data::conductor(induced.get("order")?)?;
    let index = induced.get("index")?.within(1..=MAX_POINTS / order)?;
    let generators = induced
        .get("generators")?
        .each(|g| module_data::monomial(g, order, index))?;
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
