//! Calls that reduce a simple module to a small representation.

use super::matrices::{from_matrices, from_matrix, matrix, shaped, squares};
use super::{data, module_data, Value};
use crate::budget::Budget;
use crate::field::Cyc;
use crate::idempotent::chooser;
use crate::order::Scalar;
use crate::representation::lattice::{Lattice, Operators};
use crate::representation::listed;
use crate::representation::reduced;
use crate::thresholds::idempotent::ONLY_REDUCTION_BUDGET;
use crate::{error::Result, require};

pub const CALLS: &[(&str, super::Call)] = &[("integral", integral), ("reduce", reduce)];

/// `rec(generators, form, scalars, endomorphisms)`, and perhaps a `subfield`. A scalar is
/// `rec(value, matrix)`.
pub fn lattice(value: &Value) -> Result<Lattice> {
    let form = matrix(value.get("form")?)?;
    let rank = form.rows();
    let scalar = |x: &Value| {
        Ok(Scalar {
            value: x.get("value")?.number()?,
            matrix: shaped(x.get("matrix")?, (rank, rank))?,
        })
    };
    let operators = Operators {
        generators: squares(value.get("generators")?, rank)?,
        scalars: value.get("scalars")?.each(scalar)?,
        endomorphisms: squares(value.get("endomorphisms")?, rank)?,
        subfield: value.optional("subfield").map(scalar).transpose()?,
    };
    require!(
        form.columns() == rank && !operators.scalars.is_empty(),
        "a lattice needs a form and scalars"
    );
    Ok(Lattice { operators, form })
}

/// The fields of that record.
pub fn from_lattice(Lattice { operators, form }: &Lattice) -> Vec<(&'static str, Value)> {
    let scalar = |x: &Scalar| {
        let value = x.value.clone();
        record!(value = value, matrix = from_matrix(&x.matrix))
    };
    vec![
        ("generators", from_matrices(&operators.generators)),
        ("form", from_matrix(form)),
        ("scalars", operators.scalars.iter().map(scalar).collect()),
        ("endomorphisms", from_matrices(&operators.endomorphisms)),
        ("subfield", operators.subfield.as_ref().map(scalar).into()),
    ]
}

/// `rec(module)`: the small integer matrices of the generators.
fn integral(arguments: &Value) -> Result<Value> {
    let module = module_data::simple_module(arguments.get("module")?)?;
    chooser::within_integral_degree(&module.ideal.dimension().into())?;
    let lattice = listed::integral_lattice(&module, &mut Budget::new(ONLY_REDUCTION_BUDGET))?;
    Ok(from_matrices(&lattice.operators.generators))
}

/// `rec(centre, invariants)` with a `module` or a `lattice`: the representation, with its symbol
/// `a`, `b`, `alpha`, the `centreBasis`, and the `parts` of the matrices of the generators. It is
/// `fail` where the reduction is out of reach. The `denominator` is what the basis costs the units.
fn reduce(arguments: &Value) -> Result<Value> {
    let centre = data::field(arguments.get("centre")?)?;
    let invariants = data::invariants(arguments.get("invariants")?, &centre)?;
    let lattice = match arguments.optional("module") {
        Some(module) => {
            let module = module_data::simple_module(module)?;
            let budget = &mut chooser::reduction_budget(module.ideal.dimension());
            match listed::lattice(&module, budget) {
                Ok(lattice) => lattice,
                Err(reason) => return reason.or_error().map(|_| Value::Fail),
            }
        }
        None => lattice(arguments.get("lattice")?)?,
    };
    let reduced = reduced::reduce(lattice, &centre, &invariants)?;
    let found = &reduced.representation;
    let parts = |g| from_matrices(&found.parts(&found.basis.times(g)));
    Ok(record!(
        generators = from_matrices(&found.generators),
        basis = from_matrix(&found.basis),
        duals = from_matrix(&found.duals),
        parts = found.generators.iter().map(parts).collect::<Value>(),
        denominator = Cyc::integer(reduced.denominator),
        centreBasis = reduced.centre_basis,
        a = reduced.symbol.a,
        b = reduced.symbol.b,
        alpha = reduced.symbol.alpha
    ))
}
