//! Calls that ask the chooser. An answer `rec(needs)` names a fact that is to be added.

use super::{data, Call, Value};
use crate::error::Result;
use crate::idempotent::chooser::{
    self, Allotment, Facts, Found, Missing, ModuleKind, Offer, Reach,
};
use crate::thresholds::calls::MAX_FACT;

pub const CALLS: &[(&str, Call)] = &[
    ("routes", routes),
    ("isReduced", is_reduced),
    ("hasReducedLattice", has_reduced_lattice),
];

fn is_true(value: &Value) -> bool {
    matches!(value, Value::Bool(true))
}

/// A record with the fields of [`Facts`] and of [`Reach`].
fn facts(value: &Value) -> Result<Facts> {
    let limit = |name| value.get(name)?.within(0..=MAX_FACT);
    let points = value.optional("movedPoints");
    Ok(Facts {
        group_order: data::positive_integer(value.get("groupOrder")?)?,
        degree: data::positive_integer(value.get("degree")?)?,
        schur_index: data::conductor(value.get("schurIndex")?)?,
        centre_degree: data::conductor(value.get("centreDegree")?)?,
        moved_points: points.map(|x| x.within(0..=MAX_FACT)).transpose()?,
        has_strong_pair: is_true(value.get("hasStrongPair")?),
        is_solvable: value.optional("isSolvable").map(is_true),
        needs_lattice: is_true(value.get("needsLattice")?),
        reach: Reach {
            listed_order: limit("listedOrder")?,
            subgroup_order: limit("subgroupOrder")?.max(1),
            searched_elements: limit("searchedElements")?,
            induced_points: limit("inducedPoints")?,
        },
    })
}

/// Its further fields: `module`, which is `rec(isLattice, isMonomial, order)`; `reducedDenominator`,
/// which is `false` if the reduction gave up; and `tabulatedDenominator`.
fn found(value: &Value) -> Result<Found> {
    let kind = |module: &Value| -> Result<_> {
        Ok(
            match (module.get("isLattice")?, module.get("isMonomial")?) {
                (Value::Bool(true), _) => ModuleKind::Lattice,
                (_, Value::Bool(true)) => {
                    ModuleKind::Monomial(data::conductor(module.get("order")?)?)
                }
                _ => ModuleKind::Ideal,
            },
        )
    };
    let denominator = |name| value.optional(name).map(data::positive_integer);
    Ok(Found {
        module: value.optional("module").map(kind).transpose()?,
        reduced_denominator: denominator("reducedDenominator").map(Result::ok),
        tabulated_denominator: denominator("tabulatedDenominator").transpose()?,
    })
}

fn answer(choice: std::result::Result<Value, Missing>) -> Value {
    let needs = |fact| {
        let name = match fact {
            Missing::IsSolvable => "isSolvable",
            Missing::Module => "module",
            Missing::ReducedDenominator => "reducedDenominator",
            Missing::TabulatedDenominator => "tabulatedDenominator",
        };
        ("needs", Value::Text(name.into()))
    };
    Value::record(vec![choice.map_or_else(needs, |value| ("choice", value))])
}

/// `rec(budget, extension, keepsMonomial)`.
pub fn allotment(value: &Value) -> Result<Allotment> {
    let work = |x: &Value| x.within(0..=MAX_FACT << 10).map(|work| work as u64);
    Ok(Allotment {
        budget: work(value.get("budget")?)?,
        extension: value.optional("extension").map(work).transpose()?,
        keeps_monomial: value.optional("keepsMonomial").is_some_and(is_true),
    })
}

/// The list of `rec(route, allotment)`, where the allotment of a route that is barred is `rec(gaveUp)`.
fn routes(arguments: &Value) -> Result<Value> {
    let from_allotment = |allotment: Allotment| {
        record!(
            budget = allotment.budget as usize,
            extension = allotment.extension.map(|x| x as usize),
            keepsMonomial = allotment.keeps_monomial
        )
    };
    let from_offer = |Offer { route, allotment }| {
        let allotment = Value::or_reason(allotment.map(from_allotment)).unwrap_or(Value::Fail);
        let route = Value::Text(format!("{route:?}"));
        record!(route = route, allotment = allotment)
    };
    let offers = facts(arguments)?.routes();
    Ok(answer(
        offers.map(|all| all.into_iter().map(from_offer).collect()),
    ))
}

fn is_reduced(arguments: &Value) -> Result<Value> {
    let choice = facts(arguments)?.is_reduced(&found(arguments)?);
    Ok(answer(choice.map(Value::Bool)))
}

/// An integral representation that is too large is refused before its module is asked for.
fn has_reduced_lattice(arguments: &Value) -> Result<Value> {
    let facts = facts(arguments)?;
    chooser::within_integral_degree(&facts.rank())?;
    let choice = facts.has_reduced_lattice(&found(arguments)?);
    Ok(answer(choice.map(Value::Bool)))
}
