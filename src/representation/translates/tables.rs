//! Tables: the rational coefficients of elements of `e QG` on the points of the induced module.

use crate::idempotent::ideal::{Ideal, Projection};
use crate::idempotent::modular::Modular;
use crate::ring::lift::Rationals;
use crate::ring::{lift, BigInt};
use crate::thresholds::representation::MAX_SIZE;
use crate::{ensure, error::Result};

/// Refuses `count` tables of the ideal if they would not fit in memory.
pub fn check_size(ideal: &Ideal, count: usize) -> Result<()> {
    let (hecke, induced) = (&ideal.hecke, &ideal.hecke.induced);
    let translates = ideal.rank * hecke.degree * induced.index() * hecke.field.degree();
    let size = translates.max(count * induced.points());
    ensure!(
        size <= MAX_SIZE,
        "the compact form needs {size} coefficients, and the limit on that size is {MAX_SIZE}"
    );
    Ok(())
}

/// Lifts tables from their residues. The primes used have a product above the size of any
/// relation of degree two among the tables with coefficients up to `slack`, so the relations
/// that hold modulo each prime hold exactly.
pub fn certified(
    ideal: &Ideal,
    slack: &BigInt,
    image: impl Fn(&Modular, Projection) -> Result<Option<Vec<u64>>>,
) -> Result<Rationals> {
    let hecke = &ideal.hecke;
    let residues = |prime: &_| {
        let modular = Modular::new(hecke, prime);
        let projection = ideal.projection(&modular)?;
        projection.map_or(Ok(None), |projection| image(&modular, projection))
    };
    lift::certified(hecke.field.modulus, residues, |found| {
        let largest = found.largest_numerator();
        let left = &largest * hecke.induced.group_size() + &found.denominator;
        let right = largest + hecke.degree.pow(2) * hecke.centre.degree();
        left * right * slack * 2
    })
}
