//! An irreducible character of a permutation group that is not listed, with its centre and index.

use crate::field::{Cyc, Field};
use crate::group::{Character, PermutationGroup};
use crate::ring::BigInt;

pub struct Irreducible {
    pub character: Character<PermutationGroup>,
    pub group_order: BigInt,
    pub centre: Field,
    pub schur_index: usize,
}

impl std::ops::Deref for Irreducible {
    type Target = Character<PermutationGroup>;

    fn deref(&self) -> &Self::Target {
        &self.character
    }
}

impl Irreducible {
    /// The dimension of the simple module over the rationals.
    pub fn dimension(&self) -> usize {
        self.schur_index * self.degree * self.centre.degree()
    }

    /// The degree over the centre of the roots of unity of that order.
    pub fn degree_of_roots(&self, order: usize) -> usize {
        self.centre.with_roots(order).degree() / self.centre.degree()
    }

    /// If those roots of unity generate a cyclic extension of the centre whose degree is the Schur
    /// index `m`, a generator whose `m`-th power is central: a resolvent of Lagrange.
    pub fn radical(&self, order: usize) -> Option<Cyc> {
        let (field, m) = (self.centre.with_roots(order), self.schur_index);
        let group = field.group_over(&self.centre);
        let mut cycles = group.iter().map(|&u| field.powers(u));
        let cycle = cycles.find(|cycle| cycle.len() == m && group.len() == m)?;
        let resolvent = |exponent: usize| {
            let term = |k: usize| &Cyc::root(order, exponent * cycle[k]) * &Cyc::root(m, m - k);
            Cyc::sum(&(0..m).map(term).collect::<Vec<_>>()).lowered()
        };
        (0..order).map(resolvent).find(|alpha| !alpha.is_zero())
    }
}
