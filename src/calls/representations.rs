//! Calls that turn a simple module into a representation: on a reduced lattice, or in tables.

use super::matrices::{from_matrices, from_matrix};
use super::module_data::{self, from_lattice, from_points};
use super::{data, Value};
use crate::error::Result;
use crate::representation::points;
use crate::representation::reduced;
use crate::representation::translates::{basis::TranslateBasis, tables};

pub const CALLS: &[(&str, super::Call)] = &[
    ("lattice", lattice),
    ("integral", integral),
    ("reduce", reduce),
    ("unitTables", unit_tables),
    ("divisionTables", division_tables),
];

/// `rec(module)`: its reduced lattice over a maximal order of the division algebra.
fn lattice(arguments: &Value) -> Result<Value> {
    let ideal = module_data::ideal(arguments.get("module")?)?;
    let found = points::lattice(&ideal, None);
    Value::or_reason(found.map(from_lattice))
}

/// `rec(module)`: the small integer matrices of the generators.
fn integral(arguments: &Value) -> Result<Value> {
    let lattice = points::integral_lattice(&module_data::ideal(arguments.get("module")?)?)?;
    Ok(from_matrices(&lattice.operators.generators))
}

/// `rec(lattice, centre, invariants)`: the representation, with its symbol `a`, `b`, `alpha`, the
/// `centreBasis`, and the `parts` of the matrices of the generators. The `denominator` is what the
/// basis costs the units.
fn reduce(arguments: &Value) -> Result<Value> {
    let centre = data::field(arguments.get("centre")?)?;
    let invariants = data::invariants(arguments.get("invariants")?, &centre)?;
    let lattice = module_data::lattice(arguments.get("lattice")?)?;
    let reduced = reduced::reduce(lattice, &centre, &invariants)?;
    let found = &reduced.representation;
    let parts = |g| from_matrices(&found.parts(&found.basis.times(g)));
    Ok(record!(
        generators = from_matrices(&found.generators),
        basis = from_matrix(&found.basis),
        duals = from_matrix(&found.duals),
        parts = Value::from_iter(found.generators.iter().map(parts)),
        denominator = reduced.denominator,
        centreBasis = reduced.centre_basis,
        a = reduced.symbol.a,
        b = reduced.symbol.b,
        alpha = reduced.symbol.alpha
    ))
}

/// For each row of the units, its point, and how many tables come before its own.
fn starts_and_offsets(translates: &TranslateBasis, order: usize) -> (Value, Value) {
    let members = &translates.members;
    let offsets = members.iter().map(|x| x.scalar * members.len()).collect();
    (from_points(members.iter().map(|x| x.point), order), offsets)
}

/// `rec(module)`, or `rec(module, transversal)` with the points of the paper's transversal.
/// `U[i][j]` has at `g` the entry of table `offsets[i] + j` at the image of `starts[i]`.
fn unit_tables(arguments: &Value) -> Result<Value> {
    let ideal = module_data::ideal(arguments.get("module")?)?;
    let induced = &ideal.hecke.induced;
    let translates = match arguments.optional("transversal") {
        None => TranslateBasis::greedy(&ideal)?,
        Some(transversal) => {
            let points = module_data::points(transversal, induced.order, induced.index())?;
            TranslateBasis::orthogonal(&ideal, &points)?
        }
    };
    let tables = tables::unit_tables(&ideal, &translates)?;
    let (starts, offsets) = starts_and_offsets(&translates, induced.order);
    Ok(record!(
        starts = starts,
        offsets = offsets,
        denominator = tables.denominator.clone(),
        tables = Value::Tables(Box::new(tables), induced.points())
    ))
}

/// `rec(module, invariants)`: the symbol, and the tables of the rows times its basis.
fn division_tables(arguments: &Value) -> Result<Value> {
    let ideal = module_data::ideal(arguments.get("module")?)?;
    let invariants = data::invariants(arguments.get("invariants")?, &ideal.hecke.centre.lowered())?;
    let (induced, translates) = (&ideal.hecke.induced, TranslateBasis::greedy(&ideal)?);
    let found = tables::division_tables(&ideal, &translates, &invariants)?;
    let (starts, offsets) = starts_and_offsets(&translates, induced.order);
    Ok(record!(
        a = found.symbol.a,
        b = found.symbol.b,
        alpha = found.symbol.alpha,
        periods = Value::from_positions(found.periods),
        starts = starts,
        offsets = offsets,
        tables = Value::Tables(Box::new(found.tables), induced.points())
    ))
}
