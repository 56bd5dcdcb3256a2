//! Coordinates over a subfield, and with them a matrix over a field as one over the subfield.
//!
//! They are found at the embeddings modulo primes, since the degree may be too large for structure
//! constants. So they are guesses, which the caller's certificate must cover.

use super::table::Table;
use super::{lattice, Cyc, Field};
use crate::control::unlucky_prime;
use crate::error::Result;
use crate::matrix::{Echelon, Matrix};
use crate::ring::modular::first_prime;
use crate::thresholds::field::MAX_REDUCED_DEGREE;

/// A basis of a field over a subfield whose modulus divides its own.
pub struct RelativeBasis<'a> {
    pub field: &'a Field,
    pub subfield: &'a Field,
    pub numbers: Vec<Cyc>,
}

impl<'a> RelativeBasis<'a> {
    /// A basis of small integers: powers of a root of unity if these suffice.
    pub fn small(field: &'a Field, subfield: &'a Field) -> Self {
        let (prime, positions) = (
            first_prime(field.modulus),
            Vec::from_iter(
                field
                    .group_over(subfield)
                    .iter()
                    .map(|&u| field.position(u)),
            ),
        );
        let independent = |candidates: &mut dyn Iterator<Item = Cyc>| {
            let mut span = Echelon::new(&prime.zp, positions.len());
            let is_new = |x: &Cyc| {
                let residues = field.residues(&prime, x);
                span.insert(&Vec::from_iter(positions.iter().map(|&k| residues[k])))
            };
            let numbers = Vec::from_iter(candidates.filter(is_new).take(positions.len()));
            Some(numbers).filter(|numbers| numbers.len() == positions.len())
        };
        let powers = &mut (0..positions.len()).map(|j| Cyc::root(field.roots_of_unity(), j));
        let numbers = independent(powers).or_else(|| match field.degree() <= MAX_REDUCED_DEGREE {
            true => independent(&mut lattice::integral_basis_from_one(field).into_iter()),
            false => independent(&mut lattice::periods(field)),
        });
        let numbers = numbers.unwrap_or_else(|| unlucky_prime());
        RelativeBasis {
            field,
            subfield,
            numbers,
        }
    }

    /// The coordinates of the products `x y`, by `x` and then by `y`.
    pub fn coordinates(&self, xs: &[Cyc], ys: &[Cyc]) -> Result<Table> {
        let (field, subfield) = (self.field, &self.subfield.lifted(self.field.modulus));
        let group = &field.group_over(subfield);
        Table::guessed(subfield, |place| {
            let zp = place.prime.zp;
            let [basis, xs, ys] = [&self.numbers[..], xs, ys].map(|numbers| {
                let residue = |k: usize, v: usize| place.after(group[v]).residue(&numbers[k]);
                Matrix::from_fn(&zp, (numbers.len(), group.len()), residue)
            });
            let product =
                |k: usize| zp.pointwise(&xs.vector(k / ys.rows()), &ys.vector(k % ys.rows()));
            let products = (0..xs.rows() * ys.rows()).map(product);
            let products = Matrix::from_vectors(&zp, group.len(), products);
            products.times(&basis.inverse().unwrap_or_else(|| unlucky_prime()))
        })
    }

    /// The matrix in which each entry has become the block by which it multiplies the basis.
    pub fn restricted(&self, entries: &Table) -> Result<Table> {
        let (size, blocks) = (
            self.numbers.len(),
            self.coordinates(&entries.numbers, &self.numbers)?,
        );
        let mut positions = Vec::new();
        for row in entries.positions.chunks(entries.columns) {
            for i in 0..size {
                let start = |&number: &u32| (number as usize * size + i) * size;
                positions.extend(
                    row.iter()
                        .flat_map(|x| &blocks.positions[start(x)..][..size]),
                );
            }
        }
        let numbers = blocks.numbers;
        Ok(Table {
            numbers,
            positions,
            columns: entries.columns * size,
        })
    }
}
