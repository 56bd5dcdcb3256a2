//! Calls that decompose a given module, and make its commutant, intertwiners and forms.
//!
//! All but the last take `rec(module, groupOrder, entries, target, trials, definitions, subgroups,
//! maxRows)`, and perhaps `permutations`, as in [`Problem`]. The target is a field, `"real"` or
//! `"complex"`. The result has the `summands`; or the `prime` for which more subgroups are needed; or
//! the number of `rows` that the output would have at least, if that is too large.

use super::constituents::{from_table, given, module, words};
use super::matrices::from_matrix;
use super::value::check_conductor;
use super::{data, Value};
use crate::decomposition::exact::ExactModule;
use crate::decomposition::given::Given;
use crate::decomposition::maps::{Entries, MatrixOverField};
use crate::decomposition::orbitals::Orbitals;
use crate::decomposition::summands::{self, CopiesByPiece, Rows, SimpleSummand};
use crate::decomposition::{Problem, Target};
use crate::error::{GaveUp, Result};
use crate::idempotent::witt::Elementary;
use crate::require;
use crate::ring::integers::is_prime;
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("decompositionOfModule", |x| basis(x, Rows::All)),
    ("adaptedBasisOfModule", |x| basis(x, Rows::OfIdempotent)),
    ("commutantOfModule", commutant),
    ("intertwinerOfModules", intertwiner),
    ("formOfModule", form),
    ("orbitalsOfModule", orbitals),
];

type Fields = Vec<(&'static str, Value)>;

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
    let (entries, word) = (
        data::field(arguments.get("entries")?)?,
        words(given, arguments)?,
    );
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
        matrices = summand.module.tables().map(from_table).collect::<Value>(),
        conjugates = summand.conjugations.iter().copied().collect::<Value>()
    )
}

/// Finds the summands, and then the other fields of the result. A character of multiplicity `k` in a
/// module of dimension `n` gives the output `rows(k, n)` rows at least.
fn with_summands(
    arguments: &Value,
    rows: fn(usize, usize) -> usize,
    fields: impl FnOnce(&Given, &Problem, &mut [SimpleSummand]) -> Result<Fields>,
) -> Result<Value> {
    let given = given(
        arguments,
        data::positive_integer(arguments.get("groupOrder")?)?,
    )?;
    let problem = problem(&given, arguments)?;
    let classes = given.classes(problem.entries.modulus)?;
    let counts = classes.list.iter().flat_map(|class| &class.counts);
    let rows: usize = (counts.map(|x| rows(x.iter().sum(), given.module.dimension))).sum();
    if rows > arguments.get("maxRows")?.within(0..=usize::MAX >> 1)? {
        return Ok(record!(rows = rows));
    }
    let mut summands = match summands::summands(&given, &classes, &problem) {
        Err(GaveUp::NoSubgroup { prime }) => return Ok(record!(prime = prime)),
        found => found?,
    };
    let mut fields = fields(&given, &problem, &mut summands)?;
    fields.push(("summands", summands.iter().map(from_summand).collect()));
    Ok(Value::record(fields))
}

/// The `points` of each piece; and the `copies`, by summand and by piece.
fn basis(arguments: &Value, rows: Rows) -> Result<Value> {
    with_summands(
        arguments,
        |k, _| k,
        |given, _, summands| {
            for summand in summands
                .iter_mut()
                .filter(|x| rows == Rows::All || x.width == 1)
            {
                summand.fit_to(given)?;
            }
            let from_copies = |copies: CopiesByPiece| {
                Value::from_iter(
                    copies
                        .into_iter()
                        .map(|x| Value::from_iter(x.into_iter().map(from_table))),
                )
            };
            let copies = summands::copies(given, summands, rows)?.into_iter();
            let points = given
                .pieces
                .iter()
                .map(|x| Value::from_positions(x.points.iter().copied()));
            Ok(vec![
                ("copies", copies.map(from_copies).collect()),
                ("points", points.collect()),
            ])
        },
    )
}

/// A `basis` of the field of the entries, and the `coordinates` on it of each matrix.
fn from_maps(entries: &Entries, matrices: &[MatrixOverField]) -> Fields {
    let coordinates = matrices.iter().map(|x| from_matrix(x.coordinates()));
    let basis = entries.basis.numbers.iter().cloned();
    vec![
        ("basis", basis.collect()),
        ("coordinates", coordinates.collect()),
    ]
}

/// The field of the entries, which must be the target.
fn entries(problem: &Problem) -> Result<Entries> {
    require!(
        problem.target == Target::Abelian && problem.field.degree() == problem.entries.degree(),
        "the target must be the field of the entries"
    );
    Entries::new(&problem.entries)
}

fn commutant(arguments: &Value) -> Result<Value> {
    with_summands(
        arguments,
        |k, n| k * k * n,
        |given, problem, summands| {
            let entries = entries(problem)?;
            Ok(from_maps(&entries, &entries.commutant(given, summands)?))
        },
    )
}

/// Takes an `other` module too. There is no matrix if the two are not isomorphic.
fn intertwiner(arguments: &Value) -> Result<Value> {
    let other = module(arguments.get("other")?)?;
    with_summands(
        arguments,
        |k, _| k,
        |given, problem, summands| {
            check_beside(&other, given, problem)?;
            require!(
                other.dimension == given.module.dimension,
                "the dimensions must agree"
            );
            let (entries, other) = (entries(problem)?, Given::new(other, 0.into()));
            Ok(from_maps(
                &entries,
                entries.intertwiner(given, summands, &other)?.as_slice(),
            ))
        },
    )
}

fn form(arguments: &Value) -> Result<Value> {
    with_summands(
        arguments,
        |k, _| k,
        |given, problem, summands| {
            let entries = entries(problem)?;
            Ok(from_maps(&entries, &[entries.form(given, summands)?]))
        },
    )
}

/// `rec(module, maxRows)`, for a monomial module: the `labels` and the `sum`, as in [`Orbitals`], with
/// the labels in rows; or `rows`, as above.
fn orbitals(arguments: &Value) -> Result<Value> {
    let module = module(arguments.get("module")?)?;
    require!(module.is_monomial(), "the module must be monomial");
    let (n, max_rows) = (
        module.dimension,
        arguments.get("maxRows")?.within(0..=usize::MAX >> 1)?,
    );
    let Some(found) = Orbitals::new(&module, max_rows / n)? else {
        return Ok(record!(rows = max_rows + 1));
    };
    let row = |labels: &[u32]| Value::Integers(labels.iter().map(|&k| k.into()).collect());
    let labels = found.labels.chunks(n).map(row).collect::<Value>();
    Ok(record!(labels = labels, sum = from_table(found.sum)))
}
