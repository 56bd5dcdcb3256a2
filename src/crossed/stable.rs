//! The size reduction of a coboundary, by a lattice that all maps `y -> gamma_u u(y)` keep.
//!
//! Any `y` gives another solution `gamma_u u(y) / y`, which is small if `y` is short in that lattice. Its
//! denominator is still the norm of an ideal of the whole field. In a basis of the lattice over the
//! integers of the fixed field, the maps have only that of an ideal of the fixed field.

use super::factor_set::Homogeneous;
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, GaveUp, Result};
use crate::field::{basis::Basis, lattice::integral_basis_from_one, Cyc, Field};
use crate::lattice::{invariant::Space, leading::reduced_rows};
use crate::matrix::{RationalMatrix, Q};
use crate::ring::{factor, Big, BigInt};
use crate::thresholds::crossed::{BATCHES_AT_ONCE, BATCH_BITS};
use itertools::Itertools;

/// The integers `y` whose images are all integers.
pub struct StableLattice {
    integers: Basis,
    /// For each `y` of a reduced basis, the coordinates of all its images, `y` first.
    rows: RationalMatrix,
}

/// Coprime factors of a denominator, each of a few prime powers; and what resists, in one piece.
fn batches(denominator: &BigInt) -> Vec<BigInt> {
    let (mut rest, mut batches) = (denominator.clone(), vec![BigInt::ONE]);
    for p in factor::prime_divisors(denominator)
        .0
        .into_iter()
        .map(BigInt::from)
    {
        let power = p.pow(factor::remove(&mut rest, &p));
        match batches
            .last_mut()
            .filter(|last| (&**last * &power).bits() <= BATCH_BITS)
        {
            Some(last) => *last *= power,
            None => batches.push(power),
        }
    }
    batches.push(rest);
    batches.retain(|batch| !batch.is_one());
    batches
}

/// Those of the numerators.
fn remainders(matrix: &RationalMatrix, modulus: &BigInt) -> RationalMatrix {
    RationalMatrix::new(matrix.numerators().mapv_into(|x| x % modulus), 1.into())
}

impl StableLattice {
    /// The units form a group, which begins with 1 and is faithful on the field. The congruences are
    /// met a few at a time, so that doubles can reduce after each.
    pub fn new(field: &Field, units: &[Homogeneous], budget: &mut Budget) -> Attempt<Self> {
        let integers = Basis::integral(field)?;
        let images = |(gamma, u): &Homogeneous| {
            let images = integers.numbers.iter().map(|y| gamma * &y.galois(*u));
            integers.coordinates(&images.collect_vec())
        };
        let maps = RationalMatrix::joined(units.iter().map(images).collect::<Result<Vec<_>>>()?);
        control::report(|| format!("shortening a solution of {} bits", maps.bits()));
        let mut basis = RationalMatrix::identity(maps.rows());
        for some in batches(maps.denominator()).chunks(BATCHES_AT_ONCE) {
            let maps = remainders(&maps, &some.iter().product());
            for modulus in some {
                let conditions = remainders(&basis, modulus).times(&remainders(&maps, modulus));
                basis = reduced_rows(conditions.nullspace_modulo(modulus).times(&basis), budget)?;
            }
        }
        let rows = reduced_rows(basis.times(&maps), budget)?;
        Ok(StableLattice { integers, rows })
    }

    fn first_coordinates(&self) -> RationalMatrix {
        self.rows.select_columns(0..self.rows.rows())
    }

    fn numbers(&self, coordinates: &RationalMatrix) -> Vec<Cyc> {
        Vec::from_iter(coordinates.each_row().map(|x| self.integers.number(&x)))
    }

    pub fn basis(&self) -> Vec<Cyc> {
        self.numbers(&self.first_coordinates())
    }

    /// A short basis over a subfield that the maps fix, which is nearly one over its integers.
    pub fn basis_over(&self, subfield: &Field, budget: &mut Budget) -> Attempt<Vec<Cyc>> {
        let (numbers, rank, own) = (
            &self.integers.numbers,
            self.rows.rows(),
            self.first_coordinates(),
        );
        let mean = |k: usize, l: usize| (&numbers[k] * &numbers[l].conjugate()).mean();
        let form = RationalMatrix::from_fn(&Q, (rank, rank), mean);
        let gram = self.rows.entrywise(&form).times(&self.rows.transposed());
        let multiples = |c: &Cyc| -> Result<_> {
            Ok(own.times(
                &self
                    .integers
                    .coordinates(&numbers.iter().map(|y| c * y).collect_vec())?,
            ))
        };
        let scalars = integral_basis_from_one(subfield);
        let multiples: Vec<_> = scalars.iter().map(multiples).try_collect()?;
        let all = own.solve(&RationalMatrix::stacked(multiples));
        let all = all.ok_or(GaveUp::Precision { rank })?;
        let order =
            Vec::from_iter((0..scalars.len()).map(|k| all.select_rows(k * rank..(k + 1) * rank)));
        let (space, identity) = (Space::of_basis(&gram)?, RationalMatrix::identity(rank));
        let basis = space.proposed_basis(&identity, &order, budget)?;
        let firsts = basis.select_rows((0..rank).step_by(order.len()));
        let lines = RationalMatrix::stacked(order.iter().map(|c| firsts.times(c)));
        GaveUp::if_above("the defect of a basis", rank - lines.rank(), 0)?;
        Ok(self.numbers(&firsts.times(&own)))
    }
}
