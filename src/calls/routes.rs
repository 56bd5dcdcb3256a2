//! The call that asks the chooser.

use super::{data, Call, Value};
use crate::error::Result;
use crate::idempotent::chooser::{Allotment, Facts};
use crate::thresholds::calls::MAX_FACT;

pub const CALLS: &[(&str, Call)] = &[("routes", routes)];

/// `rec(budget, extension, keepsMonomial, mostBits)`.
pub fn allotment(value: &Value) -> Result<Allotment> {
    let work = |x: &Value| x.within(0..=MAX_FACT << 10).map(|work| work as u64);
    Ok(Allotment {
        budget: work(value.get("budget")?)?,
        extension: value.optional("extension").map(work).transpose()?,
        keeps_monomial: value.is_true("keepsMonomial"),
        most_bits: (value.optional("mostBits").map(|x| x.within(0..=MAX_FACT))).transpose()?,
    })
}

fn from_allotment(allotment: Allotment) -> Value {
    record!(
        budget = allotment.budget as usize,
        extension = allotment.extension.map(|x| x as usize),
        keepsMonomial = allotment.keeps_monomial,
        mostBits = allotment.most_bits
    )
}

/// From a record of [`Facts`]: the list of `rec(route, allotment)`, where the allotment of a route
/// that is barred is `rec(gaveUp)`.
fn routes(arguments: &Value) -> Result<Value> {
    let count = |x: &Value| x.within(1..=MAX_FACT);
    let facts = Facts {
        group_order: data::positive_integer(arguments.get("groupOrder")?)?,
        degree: data::positive_integer(arguments.get("degree")?)?,
        schur_index: data::conductor(arguments.get("schurIndex")?)?,
        centre_degree: data::conductor(arguments.get("centreDegree")?)?,
        moved_points: arguments.optional("movedPoints").map(count).transpose()?,
        has_short_walks: arguments.is_true("hasShortWalks"),
        has_partition: arguments.is_true("hasPartition"),
        is_cover: arguments.is_true("isCover"),
        listed_order: arguments.get("listedOrder")?.within(0..=MAX_FACT)?,
        subgroup_order: count(arguments.get("subgroupOrder")?)?,
        searched_elements: count(arguments.get("searchedElements")?)?,
        induced_points: count(arguments.get("inducedPoints")?)?,
    };
    let offer = |route| {
        let allotment = Value::or_reason(facts.allotment(route).map(from_allotment))?;
        Ok(record!(
            route = Value::Text(format!("{route:?}")),
            allotment = allotment
        ))
    };
    facts.routes().into_iter().map(offer).collect()
}
