//! The reduction of a basis of long integer rows by their leading digits, as Lehmer's is of two numbers.
//!
//! Doubles hold only those digits, so each vector is lifted a little into a direction of its own. That
//! bounds the change of basis by what they can tell. It is applied exactly, and new digits come to lead.

use super::euclidean::RealMatrix;
use super::triangular::Triangular;
use crate::budget::Budget;
use crate::error::Attempt;
use crate::matrix::{floating::largest_entry, RationalMatrix};
use crate::thresholds::lattice::LEADING_LIFT;
use ndarray::{concatenate, Axis};

/// A basis with the same span. It is reduced unless some successive minima are further apart than doubles
/// can show.
pub fn reduced_rows(mut rows: RationalMatrix, budget: &mut Budget) -> Attempt<RationalMatrix> {
    loop {
        let lifts = RealMatrix::eye(rows.rows()) * LEADING_LIFT;
        let mut basis = Triangular::new(&concatenate![Axis(1), rows.normalised_floats(), lifts]);
        basis.reduce(0, budget)?;
        let (before, lifted) = (rows.bits(), LEADING_LIFT * largest_entry(&basis.change));
        rows = RationalMatrix::rounded(&basis.change).times(&rows);
        let outgrows_lifts = |&length: &f64| length.abs() > lifted * rows.rows() as f64;
        if basis.lower.diag().iter().all(outgrows_lifts) || rows.bits() + 1 >= before {
            return Ok(rows);
        }
    }
}
