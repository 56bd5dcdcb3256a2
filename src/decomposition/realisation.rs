//! Exact matrices for a character, and the choice of the way to them.

use super::character::Character;
use super::constituents::Problem;
use super::isotypic::Isotypic;
use super::separation::exact_trace;
use super::translates::Plain;
use crate::field::table::Table;
use crate::field::Field;
use crate::idempotent::cuts::Idempotent;
use crate::idempotent::primitive::{Outcome, Splitting};
use crate::representation::given as lattice;
use crate::{control, error::Result};
use std::rc::Rc;

/// A module that becomes the simple one over the target when its scalars are restricted to it.
pub struct Realisation {
    pub field: Field,
    pub dimension: usize,
    /// The entries of the generators' matrices, one after another.
    pub entries: Table,
}

impl Realisation {
    /// The field gets its least modulus, and so the entries their least orders.
    pub fn new(field: &Field, dimension: usize, mut entries: Table) -> Self {
        entries.numbers.iter_mut().for_each(|x| *x = x.lowered());
        Realisation {
            field: field.lowered(),
            dimension,
            entries,
        }
    }
}

pub enum Way<'a> {
    Linear,
    Submodule(Isotypic<'a>),
    /// The module of an idempotent; or the submodule, if that module cannot be reduced.
    Idempotent(Rc<Idempotent>, Option<Isotypic<'a>>),
}

fn linear(chi: &Character) -> Result<Realisation> {
    let conjugates = chi.conjugates(1)?;
    let value = |g| exact_trace(chi.given, conjugates.under(1), g, &conjugates.roots);
    let values = chi.given.program.generators().into_iter().map(value);
    let values = values.map(|x| x.unwrap_or_else(|| control::unlucky_prime()));
    let entries = Table::of_numbers(values.collect());
    Ok(Realisation::new(&chi.family.centre, 1, entries))
}

impl<'a> Way<'a> {
    pub fn new(chi: &'a Character, problem: &Problem) -> Outcome<Self> {
        if chi.family.degree == 1 {
            return Ok(Way::Linear);
        }
        let isotypic = match Isotypic::new(chi, &problem.target) {
            Some(isotypic) if isotypic.is_small()? => return Ok(Way::Submodule(isotypic)),
            isotypic => isotypic,
        };
        control::report(|| format!("splitting a character of degree {}", chi.family.degree));
        let mut splitting = Splitting::new(chi, problem);
        let found = splitting.by_search()?;
        Ok(match (found, isotypic) {
            (Some(idempotent), isotypic) => Way::Idempotent(idempotent, isotypic),
            (None, Some(isotypic)) => Way::Submodule(isotypic),
            (None, None) => Way::Idempotent(splitting.by_invariants()?, None),
        })
    }

    pub fn realisation(&self, chi: &Character) -> Result<Realisation> {
        let (idempotent, isotypic) = match self {
            Way::Linear => return linear(chi),
            Way::Submodule(isotypic) => return isotypic.realisation(),
            Way::Idempotent(idempotent, isotypic) => (idempotent, isotypic),
        };
        let plain = Plain::new(chi, idempotent)?;
        if plain.is_monomial {
            return plain.realisation();
        }
        match (lattice::realisation(chi, idempotent)?, isotypic) {
            (Some(reduced), _) => Ok(reduced),
            (None, Some(isotypic)) => isotypic.realisation(),
            (None, None) => plain.realisation(),
        }
    }
}
