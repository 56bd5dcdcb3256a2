//! Calls that turn a simple module into a representation: on a reduced lattice, or in tables.

use super::matrices::{from_matrices, from_matrix};
use super::module_data::{self, from_lattice, from_points};
use super::{data, Value};
use crate::error::Result;
use crate::representation::points;
use crate::representation::reduced;
use crate::representation::translates::{basis::TranslateBasis, tables::tabulate};

pub const CALLS: &[(&str, super::Call)] = &[
    ("lattice", lattice),
    ("integral", integral),
    ("reduce", reduce),
    ("tables", tables),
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

/// The symbol `a`, `b`, `alpha`, the `centreBasis`, and the `matrices` of the generators over `D`.
pub fn fields_of_matrices(found: reduced::Matrices) -> Vec<(&'static str, Value)> {
    vec![
        ("matrices", from_matrices(&found.generators)),
        ("centreBasis", found.centre_basis.into()),
        ("a", found.symbol.a.into()),
        ("b", found.symbol.b.into()),
        ("alpha", found.symbol.alpha.into()),
    ]
}

/// `rec(lattice, centre, invariants)`: those fields, and the representation on the lattice. The
/// `denominator` is what the basis costs the units.
fn reduce(arguments: &Value) -> Result<Value> {
    let centre = data::field(arguments.get("centre")?)?;
    let invariants = data::invariants(arguments.get("invariants")?, &centre)?;
    let lattice = module_data::lattice(arguments.get("lattice")?)?;
    let found = reduced::reduce(lattice, &centre, &invariants)?;
    let mut fields = fields_of_matrices(found.matrices);
    fields.extend([
        ("generators", from_matrices(&found.generators)),
        ("basis", from_matrix(&found.basis)),
        ("duals", from_matrix(&found.duals)),
        ("denominator", found.denominator.into()),
    ]);
    Ok(Value::record(fields))
}

/// `rec(module)`, perhaps with the points of the paper's `transversal`: `U[i][j]` has at `g` the entry
/// of table `offsets[i] + j` at the image of `starts[i]`. With `invariants`, the tables are those of
/// the units times each period and each basis element of the symbol.
fn tables(arguments: &Value) -> Result<Value> {
    let ideal = module_data::ideal(arguments.get("module")?)?;
    let (induced, centre) = (&ideal.hecke.induced, ideal.hecke.centre.lowered());
    let points = |x| module_data::points(x, induced.order, induced.index());
    let translates = match arguments.optional("transversal") {
        Some(transversal) => TranslateBasis::orthogonal(&ideal, &points(transversal)?)?,
        None => TranslateBasis::greedy(&ideal)?,
    };
    let invariants = (arguments.optional("invariants")).map(|x| data::invariants(x, &centre));
    let found = tabulate(&ideal, &translates, invariants.transpose()?.as_ref())?;
    let members = &translates.members;
    Ok(record!(
        a = found.symbol.a,
        b = found.symbol.b,
        alpha = found.symbol.alpha,
        periods = Value::from_positions(found.periods),
        starts = from_points(members.iter().map(|x| x.point), induced.order),
        offsets = Value::from_iter(members.iter().map(|x| x.scalar * members.len())),
        denominator = found.entries.denominator.clone(),
        tables = Value::Tables(Box::new(found.entries), induced.points())
    ))
}
