//! Euclid's algorithm on the ranks of idempotents: the smaller is moved inside the larger, and
//! taken away.

use super::cuts::{Candidate, Cut, Embedding};
use crate::decomposition::given::Given;
use crate::group::program::Word;
use crate::group::RandomElements;
use crate::ring::random::Random;
use crate::{control, error, error::Result};
use num_integer::Integer;
use std::rc::Rc;

/// Tries at moving one idempotent inside another, and how many of them add the same number of shifts.
const TRIES: usize = 200;
const TRIES_OF_ONE_LENGTH: usize = 6;

/// An idempotent whose rank is the difference of theirs, or at least smaller than the larger.
fn difference(
    given: &Given,
    at: &Embedding,
    large: &Candidate,
    small: &Candidate,
) -> Result<Candidate> {
    let mut random = Random::new(control::restarts());
    let mut group = RandomElements::new(&given.program, &mut random);
    let attempt = |count: usize| {
        let shifts = match count {
            0 => vec![Word::ONE],
            _ => group.several(1 + count / TRIES_OF_ONE_LENGTH, &mut random),
        };
        let other = Rc::clone(&small.idempotent);
        let field = || large.idempotent.field.compositum(&small.idempotent.field);
        let rest = large.cut(at, Cut::Complement { other, shifts }, field)?;
        (rest.rank() == 1 || rest.rank() + small.rank() == large.rank()).then_some(rest)
    };
    let found = (0..TRIES).find_map(attempt);
    found.ok_or_else(|| error!("internal error: an idempotent does not embed in a larger one"))
}

/// The subtractions that take two ranks to their greatest common divisor.
fn subtractions(a: usize, b: usize) -> usize {
    match b.is_multiple_of(a) {
        true => 0,
        false => b / a + subtractions(b % a, a),
    }
}

/// An idempotent whose rank is the greatest common divisor of theirs. There must be one at least.
pub fn least(given: &Given, at: &Embedding, pool: &[Candidate]) -> Result<Candidate> {
    let price = |&(x, y): &(&Candidate, &Candidate)| {
        let (a, b) = (x.rank().min(y.rank()), x.rank().max(y.rank()));
        (a.gcd(&b), subtractions(a, b), b)
    };
    let pairs = pool.iter().flat_map(|x| pool.iter().map(move |y| (x, y)));
    let (first, second) = pairs.min_by_key(price).expect("the pool is not empty");
    let mut small = first.clone();
    for other in [second].into_iter().chain(pool) {
        let mut large = other.clone();
        while !large.rank().is_multiple_of(small.rank()) {
            if large.rank() < small.rank() {
                std::mem::swap(&mut small, &mut large);
                continue;
            }
            let ranks = [small.rank(), large.rank()];
            control::report(|| format!("Euclid's algorithm on the ranks {ranks:?}"));
            large = difference(given, at, &large, &small)?;
        }
    }
    Ok(small)
}
