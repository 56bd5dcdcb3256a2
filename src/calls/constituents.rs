//! Calls that find the simple modules in a given one.
//!
//! A word is a list of letters. The first letters are the generators, and `definitions` has the
//! words that the later ones abbreviate.

use super::decompositions::{check_common_conductor, from_table, module};
use super::value::check_conductor;
use super::{data, Value};
use crate::decomposition::constituents;
use crate::decomposition::constituents::{Answer, Problem};
use crate::decomposition::given::Given;
use crate::decomposition::orbits::Orbit;
use crate::decomposition::target::{Constituents, Target};
use crate::group::program::{Program, Word};
use crate::group::words::Letters;
use crate::idempotent::witt::Elementary;
use crate::ring::integers::is_prime;
use crate::{error::Result, malformed, require};
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("satisfiesRelations", satisfies_relations),
    ("constituentsOfModule", constituents_of_module),
    ("characterOfModule", character_of_module),
    ("shortOrbits", short_orbits),
];

fn letters(program: &Program, arguments: &Value) -> Result<Letters> {
    let mut letters = Letters::new(program);
    for word in arguments.get("definitions")?.list()?.iter() {
        letters.define(&word.positions(letters.count())?);
    }
    Ok(letters)
}

fn element(letters: &Letters, word: &Value) -> Result<Word> {
    Ok(letters.element(&word.positions(letters.count())?))
}

/// `rec(module, definitions, relations)`, where a relation is `rec(left, right)`: `false` if the
/// sides of one are seen to differ.
fn satisfies_relations(arguments: &Value) -> Result<Value> {
    let module = module(arguments.get("module")?)?;
    let program = Program::new(module.generators.len());
    let letters = letters(&program, arguments)?;
    let side = |relation: &Value, name| relation.get(name)?.positions(letters.count());
    let relations = arguments.get("relations")?;
    let relations = relations.each(|x| Ok([side(x, "left")?, side(x, "right")?]))?;
    Ok(Value::Bool(letters.satisfies(&module, &relations)))
}

/// `rec(prime, exponent, element, series)`, as in [`Elementary`].
fn elementary(letters: &Letters, value: &Value) -> Result<Elementary<Word>> {
    let prime = data::conductor(value.get("prime")?)?;
    require!(is_prime(prime as u64), "a subgroup must have a prime");
    Ok(Elementary {
        prime,
        exponent: value.get("exponent")?.within(1..=1 << 24)?,
        element: element(letters, value.get("element")?)?,
        series: value.get("series")?.each(|word| element(letters, word))?,
    })
}

fn from_constituents(found: Constituents) -> Value {
    let (entries, dimension) = (found.module.entries, found.module.dimension);
    let matrices = entries.parts(entries.positions.len() / dimension.pow(2));
    let matrices = matrices.into_iter().map(|x| from_table(x, dimension));
    let occurring = found.occurring.into_iter().map(|conjugate| {
        Value::record(vec![
            ("exponent", conjugate.exponent.into()),
            ("counts", conjugate.counts.into_iter().collect()),
        ])
    });
    Value::record(vec![
        ("degree", found.degree.into()),
        ("dimension", dimension.into()),
        ("matrices", matrices.collect()),
        ("isAdapted", Value::Bool(found.is_adapted)),
        ("width", found.width.into()),
        ("occurring", occurring.collect()),
        ("conjugations", found.conjugations.into_iter().collect()),
    ])
}

/// `rec(pieces, groupOrder, entries, target, trials, definitions, subgroups)`, and perhaps `permutations`,
/// as in [`Problem`]. The target is a field, `"real"` or `"complex"`. The result has `families`, as
/// in [`Constituents`]; or the `primes` for which more subgroups are needed.
fn constituents_of_module(arguments: &Value) -> Result<Value> {
    let pieces = arguments.get("pieces")?.each(module)?;
    let permutations = arguments.optional("permutations").map(module).transpose()?;
    let entries = data::field(arguments.get("entries")?)?;
    let target = match arguments.get("target")? {
        Value::Text(name) if name == "real" => Target::Real(entries.clone()),
        Value::Text(name) if name == "complex" => Target::Complex(entries.clone()),
        field => Target::Field(data::field(field)?.compositum(&entries)),
    };
    let first = pieces.first().ok_or_else(|| malformed!("no piece"))?;
    let count = first.generators.len();
    for module in pieces.iter().chain(&permutations) {
        check_conductor(check_common_conductor(&module.numerators)?.lcm(&entries.modulus))?;
        require!(
            module.generators.len() == count && entries.contains_all(&module.numerators),
            "the modules must have the same generators, and entries in their field"
        );
    }
    require!(
        permutations.iter().all(|module| module.is_monomial()),
        "the permutations must be monomial"
    );
    let program = Program::new(count);
    let letters = letters(&program, arguments)?;
    let problem = Problem {
        subgroups: (arguments.get("subgroups")?).each(|x| elementary(&letters, x))?,
        trials: arguments.get("trials")?.within(0..=1000)?,
        entries,
        target,
        permutations,
    };
    let order = data::positive_integer(arguments.get("groupOrder")?)?;
    let given = Given::new(&program, pieces, order);
    Ok(match constituents::constituents(&given, &problem)? {
        Answer::Found(families) => {
            let families = families.into_iter().map(from_constituents);
            Value::record(vec![("families", families.collect())])
        }
        Answer::NeedsSubgroups(primes) => {
            Value::record(vec![("primes", primes.into_iter().collect())])
        }
    })
}

/// `rec(module, groupOrder, definitions, words)`: for a simple module, the `values` on the words
/// of one absolutely irreducible constituent, as the one row of a table; and the `automorphisms`
/// that give all.
fn character_of_module(arguments: &Value) -> Result<Value> {
    let module = module(arguments.get("module")?)?;
    let program = Program::new(module.generators.len());
    let letters = letters(&program, arguments)?;
    let elements = arguments.get("words")?.each(|x| element(&letters, x))?;
    require!(!elements.is_empty(), "there must be a word");
    let order = data::positive_integer(arguments.get("groupOrder")?)?;
    let given = Given::new(&program, vec![module], order);
    let (values, automorphisms) = constituents::character(&given, &elements)?;
    Ok(Value::record(vec![
        ("values", from_table(values, elements.len())),
        ("automorphisms", automorphisms.into_iter().collect()),
    ]))
}

fn from_residues(residues: &[u64]) -> Value {
    Value::Integers(residues.iter().map(|&x| x as i64).collect())
}

/// `rec(module)`: a `prime`, the residues of the `roots` of unity of the entries, and `orbits`
/// modulo it, each an [`Orbit`] or `fail`. It is `fail` for a group that does not seem finite.
fn short_orbits(arguments: &Value) -> Result<Value> {
    let module = module(arguments.get("module")?)?;
    let given = Given::new(
        &Program::new(module.generators.len()),
        vec![module],
        0.into(),
    );
    let Some((prime, orbits)) = crate::decomposition::orbits::short_orbits(&given) else {
        return Ok(Value::Fail);
    };
    let from_orbit = |orbit: Orbit| {
        let vectors = orbit.vectors.iter().map(|vector| from_residues(vector));
        let permutations = orbit.permutations.into_iter().map(Value::from_positions);
        Value::record(vec![
            ("vectors", vectors.collect()),
            ("permutations", permutations.collect()),
        ])
    };
    Ok(Value::record(vec![
        ("prime", (prime.zp.p as usize).into()),
        ("roots", from_residues(&prime.powers)),
        (
            "orbits",
            orbits.into_iter().map(|x| x.map(from_orbit)).collect(),
        ),
    ]))
}
