//! Exact matrices for a multiple of a character, by the first of the chooser's routes that serves.
//! They become those of the simple module over the target when their scalars are restricted to it.

use super::character::GivenCharacter;
use super::exact::ExactModule;
use super::isotypic::Isotypic;
use super::reduced::on_reduced_lattice;
use super::separation::exact_trace;
use super::translates::Translates;
use crate::control::{self, unlucky_prime};
use crate::error::{Attempt, GaveUp, Result};
use crate::field::table::Table;
use crate::field::Field;
use crate::group::program::Word;
use crate::idempotent::chooser::{routes_in_module, Route};
use crate::idempotent::cuts::Idempotent;
use crate::idempotent::in_module::{Constituent, SimpleModuloPrime};
use crate::idempotent::witt::Elementary;
use crate::ring::modular::Roots;
use num_integer::Integer;
use std::rc::Rc;

/// The field over which a module is split.
#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    /// The abelian field that is prescribed.
    Abelian,
    Real,
    Complex,
}

pub struct Problem {
    /// The field of the entries.
    pub entries: Field,
    pub target: Target,
    /// The prescribed field, or else that of the entries.
    pub field: Field,
    /// An action of the group whose stabilisers are worth a search.
    pub permutations: Option<ExactModule>,
    /// The random elements that the search tries on each space. With none there is no search.
    pub trials: usize,
    pub subgroups: Vec<Elementary<Word>>,
}

/// What the matrices are read from.
pub enum Origin<'a> {
    Linear,
    Submodule(Isotypic<'a>),
    /// The module of an idempotent; or the submodule, if that module cannot be reduced.
    Idempotent(Rc<Idempotent>, Option<Isotypic<'a>>),
}

/// The character as the search for an idempotent takes it.
fn constituent<'a>(chi: &'a GivenCharacter, problem: &'a Problem) -> Constituent<'a> {
    let modulo = |order: usize| {
        let conjugates = chi.conjugates(order)?;
        let simple = Rc::clone(conjugates.under(1));
        Ok(SimpleModuloPrime {
            group: simple.group(),
            roots: conjugates.roots,
            simple,
        })
    };
    let base = chi.class.centre.compositum(&problem.field);
    Constituent {
        group: &chi.given.program,
        centre: &chi.class.centre,
        degree: chi.class.degree,
        modulo: Box::new(modulo),
        is_field_free: problem.target != Target::Abelian,
        is_real: problem.target == Target::Real && base.is_real(),
        base,
        trials: problem.trials,
        subgroups: &problem.subgroups,
        found: Vec::new(),
    }
}

fn linear(chi: &GivenCharacter) -> Result<(Field, Table)> {
    let conjugates = chi.conjugates(1)?;
    let value = |g| exact_trace(conjugates.under(1), g, &conjugates.roots);
    let values = chi.given.program.generators().into_iter().map(value);
    let values = values.map(|x| x.unwrap_or_else(|| unlucky_prime()));
    Ok((chi.class.centre.clone(), Table::new(values.collect(), 1)))
}

/// A basis of translates serves if the matrices on it are monomial, or if nothing else is left.
fn of_idempotent(
    chi: &GivenCharacter,
    idempotent: &Idempotent,
    submodule: Option<Isotypic>,
) -> Result<(Field, Table)> {
    let (field, conjugates) = (&idempotent.field, chi.conjugates(idempotent.field.modulus)?);
    let at = conjugates.embedding(1);
    let rows = idempotent.images(&at).rows;
    let basis = Translates::new(at.simple, &rows, chi.given.program.generators(), 0);
    let matrices = basis.matrices(at.simple, &rows);
    if matrices.entries().iter().filter(|&&x| x != 0).count() > matrices.rows() {
        match on_reduced_lattice(chi, idempotent) {
            Ok(matrices) => return Ok((field.clone(), matrices)),
            Err(reason) => _ = reason.or_error()?,
        }
        if let Some(submodule) = submodule {
            return submodule.matrices();
        }
    }
    let matrices = chi.guessed(field, |conjugates, u| {
        let at = conjugates.embedding(u);
        basis.matrices(at.simple, &idempotent.images(&at).rows)
    })?;
    Ok((field.clone(), matrices))
}

impl<'a> Origin<'a> {
    pub fn new(chi: &'a GivenCharacter, problem: &Problem) -> Attempt<Self> {
        let (degree, mut search) = (chi.class.degree, constituent(chi, problem));
        let within = (problem.target == Target::Abelian).then_some(&problem.field);
        let isotypic = Isotypic::new(chi, within).filter(|_| degree > 1);
        let is_small = isotypic.as_ref().map(Isotypic::is_small).transpose()?;
        let monomial_actions = |roots: &Roots| {
            let piece = Some(&chi.piece().module).filter(|module| module.is_monomial());
            let modules = piece.into_iter().chain(&problem.permutations);
            Vec::from_iter(modules.map(|module| chi.given.matrix_group(module, roots, 1)))
        };
        for route in routes_in_module(degree, is_small) {
            match (route, &isotypic) {
                (Route::Linear, _) => return Ok(Origin::Linear),
                (Route::Submodule, Some(submodule)) => {
                    return Ok(Origin::Submodule(submodule.clone()))
                }
                (Route::Eigenspaces, _) => {
                    control::report(|| format!("splitting a character of degree {degree}"));
                    match search.by_eigenspaces(monomial_actions) {
                        Ok(idempotent) => return Ok(Origin::Idempotent(idempotent, isotypic)),
                        Err(reason) => _ = reason.or_error()?,
                    }
                }
                _ => {
                    let multiple = (chi.class.counts.iter().flatten()).fold(0, |n, k| n.gcd(k));
                    return Ok(Origin::Idempotent(search.by_invariants(multiple)?, None));
                }
            }
        }
        Err(GaveUp::because("no route serves a constituent"))
    }

    /// A field with its least modulus, and the generators' matrices over it, one below another.
    pub fn matrices(self, chi: &GivenCharacter) -> Result<(Field, Table)> {
        let (field, mut matrices) = match self {
            Origin::Linear => linear(chi)?,
            Origin::Submodule(submodule) => submodule.matrices()?,
            Origin::Idempotent(idempotent, submodule) => {
                of_idempotent(chi, &idempotent, submodule)?
            }
        };
        matrices.numbers.iter_mut().for_each(|x| *x = x.lowered());
        Ok((field.lowered(), matrices))
    }
}
