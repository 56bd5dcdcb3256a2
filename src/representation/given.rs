//! Small matrices for the module of an idempotent: those on a reduced invariant lattice.

use super::cuts::{commuting_lists, SMALL_RANK};
use super::gram::Gram;
use super::inner_products::lattice;
use super::reduced::{reduce, Reduced};
use crate::budget::{Budget, SECOND};
use crate::crossed::invariants::Invariants;
use crate::decomposition::character::Character;
use crate::decomposition::given::Given;
use crate::decomposition::realisation::Realisation;
use crate::decomposition::translates::Translates;
use crate::error::Attempt;
use crate::field::table::{distinct, Table};
use crate::field::{lattice::integral_basis_from_one, Cyc};
use crate::group::program::Word;
use crate::group::{commuting_elements, random_elements};
use crate::idempotent::chooser::within_reduction;
use crate::idempotent::cuts::Idempotent;
use crate::matrix::echelon::random_row;
use crate::meataxe::carrier::Simple;
use crate::ring::random::Random;

/// Random elements that join the generators, so that the translates are far apart; and spare
/// translates beyond a quarter of a basis, so that they seldom span a sublattice.
const MORE_LETTERS: usize = 4;
const SPARE: usize = 10;

/// The matrices of the generators over the field, one after another.
fn entries(reduced: &Reduced) -> Table {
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
    Table { numbers, positions }
}

/// The lattice is spanned by the translates of the idempotent, over the integers of its field.
pub fn realisation(chi: &Character, idempotent: &Idempotent) -> Attempt<Realisation> {
    let (given, field) = (chi.given, idempotent.field.lowered());
    let dimension = idempotent.rank * chi.family.degree;
    let rank = dimension * field.degree();
    within_reduction(rank, field.degree())?;
    let mut budget = Budget::new(9 * SECOND + 30 * (rank as u64).pow(3));
    let conjugates = chi.conjugates(idempotent.field.modulus)?;
    let at = conjugates.embedding(1);
    let mut cuts = Vec::new();
    if rank > SMALL_RANK {
        let involutions = commuting_involutions(given, at.simple);
        cuts = commuting_lists(&given.group(&at.simple.carrier), involutions, &field, rank);
    }
    let mut letters = random_elements(&given.program, MORE_LETTERS, 0);
    letters.extend(given.program.generators());
    let spare = dimension / 4 + SPARE;
    let translates = Translates::new(at.simple, &idempotent.images(&at), letters, spare);
    let integers = integral_basis_from_one(&field);
    let gram = Gram::new(chi, idempotent, &integers, &translates, &cuts)?;
    let reduced = reduce(lattice(&gram, &mut budget)?, &field, &Invariants::default())?;
    Ok(Realisation::new(&field, dimension, entries(&reduced)))
}

/// Commuting involutions, of which each cuts an eigenspace of those before it.
fn commuting_involutions(given: &Given, simple: &Simple) -> Vec<Word> {
    let (zp, mut random) = (simple.zp, Random::new(0));
    let mut eigenvector = random_row(zp, simple.dimension, &mut random);
    let cuts = |t: &Word, _| {
        let image = simple
            .on_rows(std::slice::from_ref(&eigenvector), *t)
            .remove(0);
        let is_cut = image != eigenvector && image != zp.scaled(&eigenvector, zp.p - 1);
        zp.add_multiple(&mut eigenvector, u64::from(is_cut), &image);
        is_cut
    };
    let found = commuting_elements(&given.group(&simple.carrier), 2, cuts, &mut random);
    found.into_iter().map(|(t, _)| t).collect()
}
