//! The inner products of the translates of a short vector under rational matrices that keep a form.
//! They lead from a lattice to one that more elements keep.

use super::cuts::Cutting;
use super::inner_products::{self, InnerProducts};
use super::lattice::{Lattice, Operators};
use crate::budget::Budget;
use crate::error::Attempt;
use crate::matrix::rational::RationalMatrix;
use crate::ring::BigInt;
use crate::thresholds::representation::{
    ENLARGEMENT_TRANSLATES_PER_DIMENSION, ONLY_REDUCTION_BUDGET, SPARE_TRANSLATES,
};
use num_integer::Integer;

struct MovedVectors<'a> {
    lattice: Lattice,
    translates: RationalMatrix,
    involutions: &'a [RationalMatrix],
}

impl MovedVectors<'_> {
    /// The function from a matrix to the inner products of the moved probes with the probes.
    fn images(&self, probes: &[usize]) -> impl Fn(&RationalMatrix) -> RationalMatrix {
        let probes = self.translates.select_rows(probes.iter().copied());
        let functionals = self.lattice.form.times(&probes.transposed());
        move |matrix| probes.times(matrix).times(&functionals)
    }
}

impl InnerProducts for MovedVectors<'_> {
    fn rank(&self) -> usize {
        self.translates.columns()
    }

    fn count(&self) -> usize {
        self.translates.rows()
    }

    fn gram(&self, count: usize) -> RationalMatrix {
        self.translates
            .select_rows(0..count)
            .gram(&self.lattice.form)
    }

    fn operators(&self, probes: &[usize]) -> Attempt<Operators> {
        let images = self.images(probes);
        let convert = |matrix: &_| Ok(images(matrix));
        self.lattice.operators.converted(&convert, &convert)
    }

    fn cuts(&self, probes: &[usize]) -> Vec<Vec<Cutting>> {
        let images = self.involutions.iter().map(self.images(probes));
        vec![images.map(|images| Cutting { order: 2, images }).collect()]
    }
}

/// A reduced lattice that all generators keep, whose matrices may have denominators. The `steps`
/// are those of a random walk in the group.
pub fn enlarged(
    mut lattice: Lattice,
    steps: impl Iterator<Item = RationalMatrix>,
    involutions: &[RationalMatrix],
) -> Attempt<Lattice> {
    let rank = lattice.form.rows();
    let shortest = (0..rank).min_by_key(|&k| lattice.form.numerator(k, k));
    let (mut element, mut denominator) = (RationalMatrix::identity(rank), BigInt::from(1));
    let mut translates = element.select_rows(shortest);
    let doublings = (ENLARGEMENT_TRANSLATES_PER_DIMENSION * (rank + SPARE_TRANSLATES)).ilog2();
    for step in steps.take(doublings as usize + 1) {
        element = element.times(&step);
        denominator = denominator.lcm(element.denominator());
        translates = RationalMatrix::stacked([&translates, &translates.times(&element)]);
    }
    // As a rule, these elements show the denominators of all.
    lattice.form = lattice.form.scaled(denominator, 1);
    let source = MovedVectors {
        lattice,
        translates,
        involutions,
    };
    inner_products::lattice(&source, &mut Budget::new(ONLY_REDUCTION_BUDGET))
}
