//! A basis of a simple module that suits a given one.
//!
//! The lattice on which `S` comes need not be one that occurs in `V`, and then every copy has
//! needlessly large entries. A reduced basis `U` of the integral vectors in one copy `T` does
//! better. With `T = C U`, the module on that basis is `C^-1 S C`.

use super::copies::Homomorphisms;
use super::short;
use crate::control::unlucky_prime;
use crate::error::Result;
use crate::field::table::{lifted_basis, Table};
use crate::field::Field;
use crate::matrix::echelon;
use crate::matrix::modular::{columns, inverse, product, Echelon, Matrix};
use crate::meataxe::module::Module;
use crate::ring::modular::first_prime;
use num_bigint::BigInt;

/// Short independent rows of that length, with the same span as those of the copy.
fn short_basis(field: &Field, copy: &Table, length: usize) -> Result<Vec<Table>> {
    let echelon = lifted_basis(field, |prime| copy.reductions(field, prime, length))?;
    let prime = first_prime(field.modulus);
    let mut space = Echelon::new(prime.zp);
    let is_new = |row: &Table| space.insert(&row.reductions(field, &prime, length)(0)[0]);
    let vectors = short::vectors(field, &echelon, length).into_iter();
    Ok(vectors.filter(is_new).collect())
}

/// The matrix `C`, followed by the `C^-1 S(g) C`.
fn changed(field: &Field, copy: &Table, basis: &[Table], module: &Module) -> Result<Table> {
    let length = basis[0].positions.len();
    Table::guessed(field, |prime| {
        let (zp, actions) = (prime.zp, module.reductions(field, prime));
        let copy = copy.reductions(field, prime, length);
        let basis: Vec<_> =
            (basis.iter().map(|row| row.reductions(field, prime, length))).collect();
        move |embedding| {
            let basis: Matrix = basis.iter().flat_map(|row| row(embedding)).collect();
            let pivots = echelon::reduce(zp, &mut basis.clone());
            let square = |rows: &Matrix| rows.iter().map(|row| columns(row, &pivots)).collect();
            let inverted = |matrix: &Matrix| match pivots.len() == module.dimension {
                true => inverse(zp, matrix).unwrap_or_else(|| unlucky_prime()),
                false => unlucky_prime(),
            };
            let squares: [Matrix; 2] = [square(&copy(embedding)), square(&basis)];
            let change = product(zp, &squares[0], &inverted(&squares[1]));
            let (back, mut entries) = (inverted(&change), change.concat());
            for generator in actions(embedding).generators {
                entries.extend(product(zp, &generator.on_rows(&back), &change).concat());
            }
            entries
        }
    })
}

/// The matrices of the simple module in a basis that makes one copy smaller; or `None`. The
/// homomorphisms to the given module have that dimension.
pub fn rebased(simple: &Module, given: &Module, dimension: usize) -> Result<Option<Vec<Table>>> {
    let space = Homomorphisms::new(simple, given);
    let copy = space.first(dimension)?;
    if copy.has_only_roots(&space.field) {
        return Ok(None);
    }
    let basis = short_basis(&space.field, &copy, given.dimension)?;
    if basis.iter().map(Table::size).sum::<BigInt>() >= copy.size() {
        return Ok(None);
    }
    let all = changed(&space.field, &copy, &basis, simple)?;
    let mut matrices = all.parts(1 + simple.generators.len());
    let change = [matrices.remove(0).primitive()];
    let new = Module::from_tables(simple.dimension, &matrices);
    let isomorphisms = Homomorphisms::over(space.field, simple, &new);
    if !isomorphisms.are_equivariant(&change)
        || !isomorphisms.are_independent(&change, simple.dimension)
    {
        unlucky_prime();
    }
    Ok(Some(matrices))
}
