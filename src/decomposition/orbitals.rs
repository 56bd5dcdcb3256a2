//! The commutant of a monomial module. It has a matrix for each orbit on pairs of points along which
//! the entries of a commuting matrix, which determine each other, are consistent.

use super::exact::ExactModule;
use crate::control::{self, unlucky_prime};
use crate::error::Result;
use crate::field::table::{Place, Table};
use crate::matrix::Matrix;
use crate::ring::modular::{first_prime, Zp};

pub struct Orbitals {
    /// Row by row, the number of the matrix that has an entry there: from 1 on, and 0 for none.
    pub labels: Vec<u32>,
    /// The sum of the matrices.
    pub sum: Table,
}

/// The labels and the sum at a place. The search ends once more matrices than the limit are found.
fn orbitals_at(module: &ExactModule, place: Place, limit: usize) -> (Vec<u32>, Matrix<Zp>) {
    let (zp, n, module) = (place.prime.zp, module.dimension, module.at(place));
    let generators = Vec::from_iter(module.generators.iter().map(|g| {
        let (rows, entries) = g.monomial().expect("the module is monomial");
        let inverses = zp.quotient(&vec![1; n], entries);
        (rows, entries, inverses.unwrap_or_else(|| unlucky_prime()))
    }));
    let (mut labels, mut entries, mut count) = (vec![u32::MAX; n * n], vec![0; n * n], 0);
    for start in 0..n * n {
        if labels[start] != u32::MAX || count as usize > limit {
            continue;
        }
        (labels[start], entries[start]) = (count + 1, 1);
        let (mut pairs, mut next, mut is_consistent) = (vec![start], 0, true);
        while let Some(&pair) = pairs.get(next) {
            let (i, j) = (pair / n, pair % n);
            for (rows, factors, inverses) in &generators {
                let other = rows[i] * n + rows[j];
                let entry = zp.mul(entries[pair], zp.mul(factors[i], inverses[j]));
                if std::mem::replace(&mut labels[other], count + 1) == u32::MAX {
                    entries[other] = entry;
                    pairs.push(other);
                }
                is_consistent &= entries[other] == entry;
            }
            (next % n == 0).then(control::checkpoint);
            next += 1;
        }
        count += u32::from(is_consistent);
        (pairs.iter().filter(|_| !is_consistent)).for_each(|&k| (labels[k], entries[k]) = (0, 0));
    }
    (labels, Matrix::from_entries(&zp, (n, n), entries))
}

impl Orbitals {
    /// `None` if there are more matrices than the limit.
    pub fn new(module: &ExactModule, limit: usize) -> Result<Option<Self>> {
        let prime = first_prime(module.field.modulus);
        let (labels, _) = orbitals_at(module, Place::first(&prime), limit);
        if labels.iter().any(|&label| label as usize > limit) {
            return Ok(None);
        }
        let sum = Table::guessed(&module.field, |place| orbitals_at(module, place, limit).1)?;
        let sum = sum.primitive();
        let orbitals = Orbitals { labels, sum };
        if !orbitals.commute_with(module) {
            unlucky_prime();
        }
        Ok(Some(orbitals))
    }

    /// Whether each matrix is not zero and commutes: their sum does, and the labels are invariant.
    pub fn commute_with(&self, module: &ExactModule) -> bool {
        let (n, labels) = (module.dimension, &self.labels);
        let keeps_labels = |terms: &Vec<(usize, usize, u32)>| {
            let mut pairs = terms.iter().flat_map(|x| terms.iter().map(move |y| (x, y)));
            pairs.all(|(x, y)| labels[x.0 * n + y.0] == labels[x.1 * n + y.1])
        };
        let is_zero = Vec::from_iter(self.sum.numbers.iter().map(|x| x.is_zero()));
        (labels.iter().zip(&self.sum.positions)).all(|(&k, &x)| (k == 0) == is_zero[x as usize])
            && module.generators.iter().all(keeps_labels)
            && module.intertwines(std::slice::from_ref(&self.sum), module, &module.field)
    }
}
