//! Calls that tabulate a simple module on a basis of translates.

use super::module_data::{self, from_points};
use super::{data, Value};
use crate::error::Result;
use crate::representation::translates::{basis::TranslateBasis, division::division, dual::rows};

pub const CALLS: &[(&str, super::Call)] = &[
    ("unitTables", unit_tables),
    ("divisionTables", division_tables),
];

/// Where the tables of each row of the units begin.
fn offsets(translates: &TranslateBasis) -> Value {
    let members = &translates.members;
    members.iter().map(|x| x.scalar * members.len()).collect()
}

/// `rec(module)`, or `rec(module, transversal)` with the points of the paper's transversal.
/// `U[i][j]` has at `g` the entry of table `offsets[i] + j` at the image of `starts[i]`.
fn unit_tables(arguments: &Value) -> Result<Value> {
    let module = module_data::simple_module(arguments.get("module")?)?;
    let (ideal, induced) = (&module.ideal, &module.ideal.hecke.induced);
    let translates = match arguments.optional("transversal") {
        None => TranslateBasis::greedy(&module)?,
        Some(transversal) => {
            let points = module_data::points(transversal, induced.order, induced.index())?;
            TranslateBasis::orthogonal(ideal, &points)?
        }
    };
    let found = rows(ideal, &translates)?;
    Ok(record!(
        starts = from_points(found.starts.iter().map(|start| start.0), induced.order),
        offsets = offsets(&translates),
        denominator = crate::field::Cyc::integer(found.tables.denominator.clone()),
        tables = Value::Tables(Box::new(found.tables), induced.points())
    ))
}

/// `rec(module, invariants)`: the symbol, and the tables of the rows times its basis.
fn division_tables(arguments: &Value) -> Result<Value> {
    let module = module_data::simple_module(arguments.get("module")?)?;
    let (ideal, induced) = (&module.ideal, &module.ideal.hecke.induced);
    let invariants = data::invariants(arguments.get("invariants")?, &ideal.hecke.centre.lowered())?;
    let translates = TranslateBasis::greedy(&module)?;
    let found = division(&module, &translates, &invariants)?;
    let starts = translates
        .members
        .iter()
        .map(|translate| translates.point(ideal, translate));
    Ok(record!(
        a = found.symbol.a,
        b = found.symbol.b,
        alpha = found.symbol.alpha,
        periods = Value::from_positions(found.periods),
        starts = from_points(starts, induced.order),
        offsets = offsets(&translates),
        tables = Value::Tables(Box::new(found.tables), induced.points())
    ))
}
