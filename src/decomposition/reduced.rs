//! Small matrices for the module of an idempotent: those on a reduced invariant lattice.

use super::character::GivenCharacter;
use super::gram::TranslateProducts;
use super::translates::Translates;
use crate::budget::{Budget, SECOND};
use crate::crossed::invariants::Invariants;
use crate::error::Attempt;
use crate::field::table::{distinct, Table};
use crate::field::{lattice::integral_basis_from_one, Cyc};
use crate::group::program::Word;
use crate::group::{commuting_involutions, random_elements};
use crate::idempotent::chooser::within_reduction;
use crate::idempotent::cuts::Idempotent;
use crate::meataxe::SimpleModule;
use crate::representation::cuts::commuting_lists;
use crate::representation::inner_products::lattice;
use crate::representation::reduced::{reduce, Reduced};
use crate::ring::{random::Random, Ring};
use crate::thresholds::decomposition::{MORE_LETTERS, REDUCED_SPARE};
use crate::thresholds::representation::SMALL_RANK;

/// The matrices of the generators over the field, one below another.
fn entries(reduced: &Reduced, columns: usize) -> Table {
    let representation = &reduced.representation;
    let mut coordinates = Vec::new();
    for g in &representation.generators {
        let parts = representation.parts(&representation.basis.times(g));
        let cells = ndarray::indices(parts[0].shape()).into_iter();
        coordinates.extend(cells.map(|(i, j)| parts.iter().map(|x| x.entry(i, j)).collect()));
    }
    let (positions, firsts) = distinct::<Vec<_>>(&coordinates);
    let number = |k: usize| {
        let terms = coordinates[k].iter().zip(&reduced.centre_basis);
        let terms = terms.map(|(x, c)| c.scaled(x.numer().clone(), x.denom().clone()));
        Cyc::sum(&terms.collect::<Vec<_>>())
    };
    let numbers = firsts.into_iter().map(number).collect();
    Table {
        numbers,
        positions,
        columns,
    }
}

/// The lattice is spanned by the translates of the idempotent, over the integers of its field.
pub fn on_reduced_lattice(chi: &GivenCharacter, idempotent: &Idempotent) -> Attempt<Table> {
    let (given, field) = (chi.given, idempotent.field.lowered());
    let dimension = idempotent.rank * chi.class.degree;
    let rank = dimension * field.degree();
    within_reduction(rank, field.degree())?;
    let mut budget = Budget::new(9 * SECOND + 30 * (rank as u64).pow(3));
    let conjugates = chi.conjugates(idempotent.field.modulus)?;
    let at = conjugates.embedding(1);
    let mut cuts = Vec::new();
    if rank > SMALL_RANK {
        let involutions = cutting_involutions(at.simple);
        cuts = commuting_lists(&at.simple.group(), involutions, &field, rank);
    }
    let mut letters = random_elements(&given.program, MORE_LETTERS, 0);
    letters.extend(given.program.generators());
    let spare = dimension / 4 + REDUCED_SPARE;
    let translates = Translates::new(at.simple, &idempotent.images(&at).rows, letters, spare);
    let integers = integral_basis_from_one(&field);
    let gram = TranslateProducts::new(chi, idempotent, &integers, &translates, &cuts)?;
    let reduced = reduce(lattice(&gram, &mut budget)?, &field, &Invariants::default())?;
    Ok(entries(&reduced, dimension))
}

/// Commuting involutions, of which each cuts an eigenspace of those before it.
fn cutting_involutions(simple: &SimpleModule) -> Vec<Word> {
    let (zp, mut random) = (simple.zp, Random::new(0));
    let mut eigenvector = zp.random_vector(simple.dimension, &mut random);
    let cuts = |t: &Word| {
        let image = simple.matrix(*t).image(&eigenvector);
        let is_cut = image != eigenvector && image != zp.scaled(&eigenvector, zp.p - 1);
        zp.add_multiple(&mut eigenvector, u64::from(is_cut), &image);
        is_cut
    };
    commuting_involutions(&simple.group(), cuts, &mut random)
}
