//! The simple modules that occur in a given module, over an abelian number field.
//!
//! All is read off the module itself, modulo primes. The group is known by its generators alone:
//! neither it nor a subgroup is listed, and no conjugacy class is needed. The caller proves the
//! result, by finding the copies of these modules in the given one.
//!
//! `families` finds the characters. For each, `idempotent::in_module` finds an idempotent of least rank, and
//! `realisation` its module.

use super::families;
use super::given::Given;
use super::target::{Constituents, Target};
use crate::group::program::Word;
use crate::idempotent::witt::Elementary;

use super::character::Character;
use super::realisation::Origin;
use crate::error::{GaveUp, Result};
use crate::field::table::Table;
use crate::field::Field;
use crate::meataxe::module::Module;
use std::collections::BTreeSet;

pub struct Problem {
    /// The field of the entries.
    pub entries: Field,
    pub target: Target,
    /// An action of the group whose stabilisers are worth a search.
    pub permutations: Option<Module>,
    /// The random elements that the search tries on each space. With none there is no search.
    pub trials: usize,
    pub subgroups: Vec<Elementary<Word>>,
}

pub enum Answer {
    Found(Vec<Constituents>),
    /// More subgroups of Brauer and Witt are needed for these primes.
    NeedsSubgroups(BTreeSet<usize>),
}

pub fn constituents(given: &Given, problem: &Problem) -> Result<Answer> {
    let survey = families::survey(given, problem.entries.modulus)?;
    let characters = survey.families.iter();
    let characters: Vec<_> = (characters.map(|x| Character::of(given, &survey, x))).collect();
    let (mut origins, mut primes) = (Vec::new(), BTreeSet::new());
    for chi in &characters {
        match Origin::new(chi, problem) {
            Ok(origin) => origins.push(origin),
            Err(GaveUp::NoSubgroup { prime }) => primes.extend([prime]),
            Err(reason) => return Err(reason.into()),
        }
    }
    if !primes.is_empty() {
        return Ok(Answer::NeedsSubgroups(primes));
    }
    let of_family = |(chi, origin): (&Character, Origin)| {
        (problem.target).constituents(&problem.entries, chi, origin.realisation(chi)?)
    };
    let found: Result<_> = characters.iter().zip(origins).map(of_family).collect();
    found.map(Answer::Found)
}

/// For a module with one family of characters: the values of one on some elements, and the
/// automorphisms that take it to all that occur. The values are algebraic integers no larger than
/// its degree, so their lift is exact.
pub fn character(given: &Given, elements: &[Word]) -> Result<(Table, Vec<usize>)> {
    let survey = families::survey(given, given.pieces[0].field.modulus)?;
    let family = &survey.families[0];
    let (chi, centre) = (Character::of(given, &survey, family), &family.centre);
    let values = chi.lifted(centre, |conjugates, u| conjugates.under(u).traces(elements))?;
    let mut automorphisms = centre.automorphisms.clone();
    automorphisms.retain(|&u| chi.counts_of_conjugate(u)[0] > 0);
    Ok((values, automorphisms))
}
