//! Coordinates over a subfield, and with them a matrix over a field as one over the subfield.
//!
//! They are found at the embeddings modulo primes, since the degree may be too large for structure
//! constants. So they are guesses, which the caller's certificate must cover.

use super::table::{Place, Table};
use super::{lattice, Cyc, Cyclotomics, Field};
use crate::control::unlucky_prime;
use crate::error::Result;
use crate::matrix::{Echelon, Matrix};
use crate::ring::modular::first_prime;
use crate::thresholds::field::MAX_REDUCED_DEGREE;
use itertools::iproduct;
use std::sync::Arc;

/// A basis of a field over a subfield whose modulus divides its own.
pub struct RelativeBasis<'a> {
    pub field: &'a Field,
    pub subfield: &'a Field,
    pub numbers: Vec<Cyc>,
}

impl<'a> RelativeBasis<'a> {
    /// So many powers of a generator.
    pub fn of_powers(field: &'a Field, subfield: &'a Field, x: &Cyc, count: usize) -> Self {
        let numbers = (0..count).map(|k| x.pow(k)).collect();
        RelativeBasis {
            field,
            subfield,
            numbers,
        }
    }

    /// A basis of small integers: powers of a root of unity if these suffice.
    pub fn small(field: &'a Field, subfield: &'a Field) -> Self {
        let (prime, group) = (first_prime(field.modulus), field.group_over(subfield));
        let independent = |candidates: &mut dyn Iterator<Item = Cyc>| {
            let mut span = Echelon::new(&prime.zp, group.len());
            let is_new = |x: &Cyc| span.insert(&Place::first(&prime).conjugates(x, &group));
            let numbers = Vec::from_iter(candidates.filter(is_new).take(group.len()));
            Some(numbers).filter(|numbers| numbers.len() == group.len())
        };
        let root = Cyc::root(field.roots_of_unity(), 1);
        let mut basis = Self::of_powers(field, subfield, &root, group.len());
        let others = || match field.degree() <= MAX_REDUCED_DEGREE {
            true => independent(&mut lattice::integral_basis_from_one(field).into_iter()),
            false => independent(&mut lattice::periods(field)),
        };
        let numbers = independent(&mut basis.numbers.into_iter()).or_else(others);
        basis.numbers = numbers.unwrap_or_else(|| unlucky_prime());
        basis
    }

    /// The coordinates of the products `x y`, by `x` and then by `y`.
    fn table(&self, xs: &[Cyc], ys: &[Cyc]) -> Result<Table> {
        let (field, subfield) = (self.field, &self.subfield.lifted(self.field.modulus));
        let group = &field.group_over(subfield);
        Table::guessed(subfield, |place| {
            let zp = place.prime.zp;
            let [basis, xs, ys] = [&self.numbers[..], xs, ys]
                .map(|numbers| Vec::from_iter(numbers.iter().map(|x| place.conjugates(x, group))));
            let basis = Matrix::from_vectors(&zp, group.len(), basis);
            let products = iproduct!(&xs, &ys).map(|(x, y)| zp.pointwise(x, y));
            let products = Matrix::from_vectors(&zp, group.len(), products);
            products.times(&basis.inverse().unwrap_or_else(|| unlucky_prime()))
        })
    }

    /// The same, with a row for each product.
    pub fn coordinates(&self, xs: &[Cyc], ys: &[Cyc]) -> Result<Matrix<Cyclotomics>> {
        let table = self.table(xs, ys)?;
        let numbers = Vec::from_iter(table.numbers.iter().map(|x| Arc::new(x.lowered())));
        let entry = |i, j| numbers[table.positions[i * table.columns + j] as usize].clone();
        let shape = (table.rows(), table.columns);
        Ok(Matrix::from_fn(&Cyclotomics, shape, entry))
    }

    /// The matrix in which each entry has become the block by which it multiplies the basis.
    pub fn restricted(&self, entries: &Table) -> Result<Table> {
        let mut blocks = self.table(&entries.numbers, &self.numbers)?;
        let (size, old) = (self.numbers.len(), std::mem::take(&mut blocks.positions));
        for (row, i) in iproduct!(entries.positions.chunks(entries.columns), 0..size) {
            let block_row = |&number: &u32| &old[(number as usize * size + i) * size..][..size];
            blocks.positions.extend(row.iter().flat_map(block_row));
        }
        blocks.columns *= entries.columns;
        Ok(blocks)
    }
}
