//! Calls that decompose a given module, and make its commutant, intertwiners and forms.
//!
//! All but the last take `rec(module, groupOrder, entries, target, trials, definitions, subgroups,
//! maxRows)`, and perhaps `permutations`, as in [`Problem`]. The target is a field, `"real"` or
//! `"complex"`. The result has the `summands` and their `output`; or the `prime` for which more
//! subgroups are needed; or the number of `rows` that the output would have at least, if too large.

use super::constituents::{from_table, given, module, words};
use super::matrices::from_matrix;
use super::value::check_conductor;
use super::{data, Value};
use crate::decomposition::primitive::{Problem, Target};
use crate::decomposition::summands::{self, CopiesByPiece, Rows, SimpleSummand};
use crate::decomposition::{classes::classes, exact::ExactModule, given::Given};
use crate::decomposition::{integers::RingOfIntegers, orbitals::Orbitals};
use crate::error::{GaveUp, Result};
use crate::idempotent::witt::Elementary;
use crate::require;
use crate::ring::integers::is_prime;
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("decompositionOfModule", |x| decomposed(x, Output::Basis)),
    ("adaptedBasisOfModule", |x| decomposed(x, Output::Adapted)),
    ("commutantOfModule", |x| decomposed(x, Output::Commutant)),
    ("intertwinerOfModules", |x| {
        decomposed(x, Output::Intertwiner)
    }),
    ("formOfModule", |x| decomposed(x, Output::Form)),
    ("orbitalsOfModule", orbitals),
];

#[derive(Clone, Copy, PartialEq)]
enum Output {
    Basis,
    Adapted,
    Commutant,
    /// To an `other` module. There is no matrix if the two are not isomorphic.
    Intertwiner,
    Form,
}

/// A module on the same generators, with entries in the field.
fn check_beside(module: &ExactModule, given: &Given, problem: &Problem) -> Result<()> {
    check_conductor(module.field.modulus.lcm(&problem.entries.modulus))?;
    require!(
        module.generators.len() == given.module.generators.len()
            && problem.entries.contains_all(&module.numerators),
        "the modules must have the same generators, and entries in their field"
    );
    Ok(())
}

fn problem(given: &Given, arguments: &Value) -> Result<Problem> {
    let entries = data::field(arguments.get("entries")?)?;
    let word = words(given, arguments)?;
    let (target, field) = match arguments.get("target")? {
        Value::Text(name) if name == "real" => (Target::Real, entries.clone()),
        Value::Text(name) if name == "complex" => (Target::Complex, entries.clone()),
        field => (Target::Abelian, data::field(field)?.compositum(&entries)),
    };
    let element = |value: &Value| Ok(given.program.product(word(value)?));
    let elementary = |value: &Value| {
        let prime = data::conductor(value.get("prime")?)?;
        require!(is_prime(prime as u64), "a subgroup must have a prime");
        Ok(Elementary {
            prime,
            exponent: value.get("exponent")?.within(1..=1 << 24)?,
            element: element(value.get("element")?)?,
            series: value.get("series")?.each(element)?,
        })
    };
    let problem = Problem {
        subgroups: arguments.get("subgroups")?.each(elementary)?,
        trials: arguments.get("trials")?.within(0..=1000)?,
        permutations: arguments.optional("permutations").map(module).transpose()?,
        entries,
        target,
        field,
    };
    for module in [&given.module].into_iter().chain(&problem.permutations) {
        check_beside(module, given, &problem)?;
    }
    require!(
        problem.permutations.iter().all(ExactModule::is_monomial),
        "the permutations must be monomial"
    );
    Ok(problem)
}

fn from_summand(summand: &SimpleSummand) -> Value {
    record!(
        degree = summand.degree,
        dimension = summand.module.dimension,
        multiplicity = summand.counts.iter().sum::<usize>(),
        matrices = Value::from_iter(summand.module.tables().map(from_table)),
        conjugates = summand.conjugations.clone()
    )
}

/// The `points` of each piece; and the `copies`, by summand and by piece.
fn basis(given: &Given, summands: &mut [SimpleSummand], rows: Rows) -> Result<Value> {
    for summand in (summands.iter_mut()).filter(|x| rows == Rows::All || x.width == 1) {
        summand.fit_to(given)?;
    }
    let from_tables = |tables: Vec<_>| Value::from_iter(tables.into_iter().map(from_table));
    let from_copies = |x: CopiesByPiece| Value::from_iter(x.into_iter().map(from_tables));
    let copies = summands::copies(given, summands, rows)?;
    let copies = Value::from_iter(copies.into_iter().map(from_copies));
    let points = (given.pieces.iter()).map(|x| Value::from_positions(x.points.iter().copied()));
    Ok(record!(copies = copies, points = Value::from_iter(points)))
}

/// A `basis` of the field of the entries, and the `coordinates` on it of each matrix.
fn maps(
    arguments: &Value,
    output: Output,
    (given, problem): (&Given, &Problem),
    summands: &[SimpleSummand],
) -> Result<Value> {
    require!(
        problem.target == Target::Abelian && problem.field.degree() == problem.entries.degree(),
        "the target must be the field of the entries"
    );
    let integers = RingOfIntegers::new(&problem.entries)?;
    let matrices = match output {
        Output::Commutant => integers.commutant(given, summands)?,
        Output::Intertwiner => {
            let other = Given::new(module(arguments.get("other")?)?, 0.into());
            check_beside(&other.module, given, problem)?;
            let agree = other.module.dimension == given.module.dimension;
            require!(agree, "the dimensions must agree");
            Vec::from_iter(integers.intertwiner(given, summands, &other)?)
        }
        _ => vec![integers.form(given, summands)?],
    };
    let coordinates = Value::from_iter(matrices.iter().map(|x| from_matrix(x.coordinates())));
    let basis = integers.basis.numbers;
    Ok(record!(basis = basis, coordinates = coordinates))
}

fn decomposed(arguments: &Value, output: Output) -> Result<Value> {
    let given = given(arguments)?;
    let problem = problem(&given, arguments)?;
    let classes = classes(&given, problem.entries.modulus)?;
    let rows_of_character = |counts: &Vec<usize>| match counts.iter().sum::<usize>() {
        count if output == Output::Commutant => count * count * given.module.dimension,
        count => count,
    };
    let characters = classes.iter().flat_map(|class| &class.counts);
    let rows: usize = characters.map(rows_of_character).sum();
    if rows > arguments.get("maxRows")?.within(0..=usize::MAX >> 1)? {
        return Ok(record!(rows = rows));
    }
    let mut summands = match summands::summands(&given, &classes, &problem) {
        Err(GaveUp::NoSubgroup { prime }) => return Ok(record!(prime = prime)),
        found => found?,
    };
    let output = match output {
        Output::Basis => basis(&given, &mut summands, Rows::All)?,
        Output::Adapted => basis(&given, &mut summands, Rows::OfIdempotent)?,
        _ => maps(arguments, output, (&given, &problem), &summands)?,
    };
    let summands = Value::from_iter(summands.iter().map(from_summand));
    Ok(record!(summands = summands, output = output))
}

/// `rec(module, maxRows)`, for a monomial module: the `labels` and the `sum`, as in [`Orbitals`], with
/// the labels in rows; or `rows`, as above.
fn orbitals(arguments: &Value) -> Result<Value> {
    let module = module(arguments.get("module")?)?;
    require!(module.is_monomial(), "the module must be monomial");
    let max_rows = arguments.get("maxRows")?.within(0..=usize::MAX >> 1)?;
    let Some(found) = Orbitals::new(&module, max_rows / module.dimension)? else {
        return Ok(record!(rows = max_rows + 1));
    };
    let row = |labels: &[u32]| Value::Integers(labels.iter().map(|&k| k.into()).collect());
    let labels = Value::from_iter(found.labels.chunks(module.dimension).map(row));
    Ok(record!(labels = labels, sum = from_table(found.sum)))
}
