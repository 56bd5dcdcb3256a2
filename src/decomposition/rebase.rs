//! A basis of a simple module that suits a given one.
//!
//! The lattice on which `S` comes need not be one that occurs in `V`, and then every copy has
//! needlessly large entries. A reduced basis `U` of the integral vectors in one copy `T` does
//! better. With `T = C U`, the module on that basis is `C^-1 S C`.

use super::copies::Copies;
use super::exact::ExactModule;
use super::short;
use crate::control::unlucky_prime;
use crate::error::Result;
use crate::field::table::{Place, Table};
use crate::matrix::{Echelon, Matrix};
use crate::ring::modular::first_prime;
use crate::ring::BigInt;

/// The simple module in a basis that makes one copy smaller, if there is one. The homomorphisms to
/// the given module have that dimension.
pub fn rebased(
    simple: &ExactModule,
    given: &ExactModule,
    dimension: usize,
) -> Result<Option<ExactModule>> {
    let copies = Copies::new(simple, given);
    let (copy, field) = (copies.embedding(dimension)?, &copies.field);
    if copy.has_only_roots(field) {
        return Ok(None);
    }
    let mut basis = short::vectors(field, &Table::guessed_basis(field, |place| copy.at(place))?);
    let prime = first_prime(field.modulus);
    let mut span = Echelon::new(&prime.zp, given.dimension);
    basis.retain(|row| span.insert(&row.at(Place::first(&prime)).entries()));
    if basis.iter().map(Table::size).sum::<BigInt>() >= copy.size() {
        return Ok(None);
    } else if basis.len() != simple.dimension {
        unlucky_prime();
    }
    let all = Table::guessed(field, |place| {
        let basis = Matrix::stacked(&Vec::from_iter(basis.iter().map(|row| row.at(place))));
        let change = basis
            .solve(&copy.at(place))
            .unwrap_or_else(|| unlucky_prime());
        let back = change.inverse().unwrap_or_else(|| unlucky_prime());
        let matrices = simple
            .at(place)
            .generators
            .into_iter()
            .map(|g| g.images(&back).times(&change));
        Matrix::stacked([&change].into_iter().chain(&Vec::from_iter(matrices)))
    })?;
    let change = [all.select_rows(0..simple.dimension).primitive()];
    let new = ExactModule::from_table(&all.select_rows(simple.dimension..all.rows()));
    // A homomorphism from a simple module that is not zero is an isomorphism.
    if change[0].size() == BigInt::ZERO || !simple.intertwines(&change, &new, field) {
        unlucky_prime();
    }
    Ok(Some(new))
}
