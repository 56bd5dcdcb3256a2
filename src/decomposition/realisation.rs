//! Exact matrices for a character, by the first of the chooser's routes that serves.

use super::character::Character;
use super::constituents::Problem;
use super::isotypic::Isotypic;
use super::separation::exact_trace;
use super::target::Target;
use super::translates::Plain;
use crate::error::{Attempt, GaveUp};
use crate::field::table::Table;
use crate::field::Field;
use crate::idempotent::chooser::{routes_in_module, Route};
use crate::idempotent::cuts::Idempotent;
use crate::idempotent::in_module::{Constituent, SimpleModuloPrime};
use crate::meataxe::carrier::Carrier;
use crate::meataxe::module::Module;
use crate::representation::given as lattice;
use crate::ring::modular::Roots;
use crate::{control, error::Result};
use num_integer::Integer;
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

/// What the matrices are read from.
pub enum Origin<'a> {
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

/// The character as the search for an idempotent takes it.
fn constituent<'a>(chi: &'a Character, problem: &'a Problem) -> Constituent<'a> {
    let modulo = |order: usize| {
        let conjugates = chi.conjugates(order)?;
        let simple = Rc::clone(conjugates.under(1));
        Ok(SimpleModuloPrime {
            group: chi.given.group(&simple.carrier),
            roots: conjugates.roots,
            simple,
        })
    };
    let base = chi.family.centre.compositum(problem.target.field());
    Constituent {
        group: &chi.given.program,
        centre: &chi.family.centre,
        degree: chi.family.degree,
        modulo: Box::new(modulo),
        is_field_free: !matches!(problem.target, Target::Field(_)),
        is_real: matches!(problem.target, Target::Real(_)) && base.is_real(),
        base,
        trials: problem.trials,
        subgroups: &problem.subgroups,
        found: Vec::new(),
    }
}

/// The actions whose stabilisers are searched: the piece, if it is monomial, and the group's own.
fn monomial_actions(chi: &Character, problem: &Problem, roots: &Roots) -> Vec<Carrier> {
    let carrier = |module: &Module| {
        let field = module.field_with(&[]);
        let action = module.reductions(&field, &roots.prime(field.modulus))(0);
        Carrier::new(&chi.given.program, &action)
    };
    let piece = chi.host().is_monomial.then_some(&chi.host().module);
    (piece.into_iter().chain(&problem.permutations).map(carrier)).collect()
}

impl<'a> Origin<'a> {
    pub fn new(chi: &'a Character, problem: &Problem) -> Attempt<Self> {
        let (degree, mut search) = (chi.family.degree, constituent(chi, problem));
        let isotypic = Isotypic::new(chi, &problem.target).filter(|_| degree > 1);
        let is_small = isotypic.as_ref().map(Isotypic::is_small).transpose()?;
        for route in routes_in_module(degree, is_small) {
            match (route, &isotypic) {
                (Route::Linear, _) => return Ok(Origin::Linear),
                (Route::Submodule, Some(submodule)) => {
                    return Ok(Origin::Submodule(submodule.clone()))
                }
                (Route::Eigenspaces, _) => {
                    control::report(|| format!("splitting a character of degree {degree}"));
                    match search.by_eigenspaces(|roots| monomial_actions(chi, problem, roots)) {
                        Ok(idempotent) => return Ok(Origin::Idempotent(idempotent, isotypic)),
                        Err(reason) => _ = reason.or_error()?,
                    }
                }
                _ => {
                    let multiple = (chi.family.counts.iter().flatten()).fold(0, |n, k| n.gcd(k));
                    return Ok(Origin::Idempotent(search.by_invariants(multiple)?, None));
                }
            }
        }
        Err(GaveUp::because("no route serves a constituent"))
    }

    pub fn realisation(&self, chi: &Character) -> Result<Realisation> {
        let (idempotent, isotypic) = match self {
            Origin::Linear => return linear(chi),
            Origin::Submodule(isotypic) => return isotypic.realisation(),
            Origin::Idempotent(idempotent, isotypic) => (idempotent, isotypic),
        };
        let plain = Plain::new(chi, idempotent)?;
        if plain.is_monomial {
            return plain.realisation();
        }
        match (lattice::realisation(chi, idempotent), isotypic) {
            (Ok(reduced), _) => Ok(reduced),
            (Err(crate::error::GaveUp::Failed(error)), _) => Err(error),
            (_, Some(isotypic)) => isotypic.realisation(),
            (_, None) => plain.realisation(),
        }
    }
}
