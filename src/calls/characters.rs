//! Calls that search a listed group.

use super::{data, Value};
use crate::group::ListedCharacter;
use crate::idempotent::listed::elementary;
use crate::idempotent::seeds::walks::{ListedSeed, Walks};
use crate::ring::integers::is_prime;
use crate::thresholds::calls::{WALKS_FOR_SHODA_PAIRS, WALKS_FROM_THE_TOP, WALKS_IN_SUBGROUP};
use crate::{error::Result, require};
use itertools::Itertools;
use std::cmp::Reverse;

pub const CALLS: &[(&str, super::Call)] = &[
    ("invariants", invariants),
    ("seed", seed),
    ("shodaPairs", shoda_pairs),
];

/// `rec(character, primes)`: the parts of the invariants at those primes, or `fail` if the
/// character is the restriction to a subgroup that does not determine them.
pub fn invariants(arguments: &Value) -> Result<Value> {
    let (chi, centre) = data::character(arguments.get("character")?)?;
    let primes = arguments.get("primes")?.each(data::conductor)?;
    require!(
        primes.iter().all(|&l| is_prime(l as u64)),
        "the parts must be taken at primes"
    );
    let invariants = elementary::invariants(&chi, &centre, &primes)?;
    Ok(invariants.as_ref().map(data::from_invariants).into())
}

fn from_seed(chi: &ListedCharacter, seed: &ListedSeed, easy: bool) -> Value {
    let images = &seed.lambda.character.images;
    let places = images.iter().map(|x| chi.group.places[x.0] as usize);
    record!(
        generators = Value::from_positions(places),
        exponents = images.iter().map(|x| x.1).collect::<Value>(),
        order = seed.order,
        size = seed.lambda.size,
        multiplicity = seed.multiplicity,
        easy = easy
    )
}

/// `rec(character, invariants)`, for a restriction to a subgroup: the largest seed that leads to a
/// primitive idempotent, or `fail`. It is `easy` if roots of unity split its corner.
pub fn seed(arguments: &Value) -> Result<Value> {
    let (chi, centre) = data::character(arguments.get("character")?)?;
    let invariants = data::invariants(arguments.get("invariants")?, &centre)?;
    let top = Walks::new(&chi, &centre).from_the_top().into_iter();
    let top = top.flat_map(|walks| walks.take(WALKS_FROM_THE_TOP));
    let seeds = top.chain(Walks::new(&chi, &centre).take(WALKS_IN_SUBGROUP));
    let usable =
        seeds.filter(|seed| seed.multiplicity == 1 || seed.rank(&centre) == invariants.index());
    let easy = |seed: &ListedSeed| seed.split_by_roots_of_unity(&centre, &invariants).is_ok();
    let best = usable.min_by_key(|seed| (!easy(seed), Reverse(seed.lambda.size)));
    Ok(best.map(|seed| from_seed(&chi, &seed, easy(&seed))).into())
}

/// For a character: some linear characters that induce it; those of strong Shoda pairs come first.
pub fn shoda_pairs(arguments: &Value) -> Result<Value> {
    let (chi, centre) = data::character(arguments)?;
    let seeds = Walks::new(&chi, &centre).take(WALKS_FOR_SHODA_PAIRS);
    let inducing = seeds.filter(|seed| seed.lambda.size * chi.degree == chi.group.size());
    let sorted = inducing.sorted_by_key(|seed| seed.defect(&centre));
    Ok(sorted.map(|seed| from_seed(&chi, &seed, false)).collect())
}
