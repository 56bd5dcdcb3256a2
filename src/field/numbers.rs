//! The field of all cyclotomic numbers as a ring, for small or sparse matrices of any conductor.
//! Dense ones over a small field are quicker on the structure constants of a `Basis`.

use super::{Cyc, Field};
use crate::ring::{random::Random, BigInt, Dense, Ring};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Cyclotomics;

impl Ring for Cyclotomics {
    /// Shared, since most entries are copies of a few.
    type Element = Arc<Cyc>;
    type Storage = Dense<Arc<Cyc>>;

    fn big_integer(&self, n: &BigInt) -> Arc<Cyc> {
        Cyc::integer(n.clone()).into()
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
        Field::of(2, a).inverse(a).ok().map(Arc::new)
    }

    fn random(&self, random: &mut Random) -> Arc<Cyc> {
        (&Cyc::root(12, random.below(12)) + &Cyc::integer(random.signed(2))).into()
    }

    fn is_zero(&self, a: &Arc<Cyc>) -> bool {
        a.is_zero()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_identities_of_matrices_hold() {
        crate::matrix::tests::check_commutative(&super::Cyclotomics, &[0, 1, 3]);
    }
}
