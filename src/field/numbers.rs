//! The field of all cyclotomic numbers as a ring, for small or sparse matrices of any conductor.
//! Dense ones over a small field are quicker on the structure constants of a `Basis`.

use super::{Cyc, Field};
use crate::ring::{random::Random, Dense, Ring};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Cyclotomics;

impl Ring for Cyclotomics {
    /// Shared, since most entries are copies of a few.
    type Element = Arc<Cyc>;
    type Storage = Dense<Arc<Cyc>>;

    fn integer(&self, n: i64) -> Arc<Cyc> {
        Cyc::integer(n).into()
    }

    fn sum(&self, a: &Arc<Cyc>, b: &Arc<Cyc>) -> Arc<Cyc> {
        (&**a + b).into()
    }

    fn negative(&self, a: &Arc<Cyc>) -> Arc<Cyc> {
        (-&**a).into()
    }

    fn product(&self, a: &Arc<Cyc>, b: &Arc<Cyc>) -> Arc<Cyc> {
        (&**a * b).into()
    }

    fn reciprocal(&self, a: &Arc<Cyc>) -> Option<Arc<Cyc>> {
        let field = Field::generated_by(2, std::slice::from_ref(a));
        field.divide(&Cyc::integer(1), a).ok().map(Arc::new)
    }

    fn random(&self, random: &mut Random) -> Arc<Cyc> {
        (&Cyc::root(12, random.below(12)) + &Cyc::integer(random.signed(2))).into()
    }

    fn is_zero(&self, a: &Arc<Cyc>) -> bool {
        a.is_zero()
    }

    fn add_combination<V: AsRef<[Arc<Cyc>]>>(
        &self,
        sum: &mut [Arc<Cyc>],
        factors: &[Arc<Cyc>],
        vectors: impl IntoIterator<Item = V>,
    ) {
        crate::control::checkpoint();
        for (factor, vector) in factors.iter().zip(vectors).filter(|term| !term.0.is_zero()) {
            let pairs = sum.iter_mut().zip(vector.as_ref());
            for (x, y) in pairs.filter(|(_, y)| !y.terms.is_empty()) {
                *x = self.sum(x, &self.product(factor, y));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_identities_of_matrices_hold() {
        crate::matrix::tests::check_commutative(&super::Cyclotomics, &[0, 1, 3]);
    }
}
