//! A seed: a linear character `lambda` of a subgroup `H` that occurs in `chi`, with the cyclotomic
//! algebra of its normaliser over a field `F` that holds the values of `chi`.

use crate::crossed::cyclotomic::CyclotomicAlgebra;
use crate::field::Field;
use crate::group::Group;
use crate::ring::integers::totient;
use num_integer::Integer;
use std::collections::{BTreeMap, BTreeSet};

/// The linear constituents of the restrictions of `chi`, as a listed group or a module shows them.
/// Their values are exponents of a root of unity of order `modulus`.
pub trait Restriction {
    type Element: Copy;
    type Group: Group<Element = Self::Element>;
    type Linear;
    /// What a seed keeps of a linear character.
    type Lambda;

    fn group(&self) -> &Self::Group;

    fn modulus(&self) -> usize;

    /// For a `y` that fixes `lambda`: the values at `y` of the extensions that occur in `chi`.
    fn extensions(&self, lambda: &Self::Linear, y: Self::Element) -> Vec<usize>;

    fn extended(
        &self,
        lambda: &Self::Linear,
        y: Self::Element,
        at_y: usize,
    ) -> Option<Self::Linear>;

    /// The value at the product of `left` over the product of `right`, which must lie in `H`.
    fn value(
        &self,
        lambda: &Self::Linear,
        left: &[Self::Element],
        right: &[Self::Element],
    ) -> Option<usize>;

    fn multiplicity(&self, lambda: &Self::Linear) -> usize;

    fn kept(&self, lambda: &Self::Linear) -> Self::Lambda;
}

#[derive(Clone)]
pub struct Seed<Lambda, Element> {
    pub lambda: Lambda,
    pub order: usize,
    /// How often `lambda` occurs in `chi`.
    pub multiplicity: usize,
    pub algebra: CyclotomicAlgebra<Element>,
}

impl<Lambda, Element: Copy> Seed<Lambda, Element> {
    /// For exponents `u` modulo its order, the twists take `lambda` to its `u`-th power. With `H`
    /// they must form a group, in which only `H` fixes `lambda`.
    pub fn new<R: Restriction<Lambda = Lambda, Element = Element>>(
        chi: &R,
        base: &Field,
        lambda: &R::Linear,
        order: usize,
        twists: &BTreeMap<usize, Element>,
    ) -> Option<Self> {
        let step = chi.modulus() / order;
        let exponent = |s, t, product| Some(chi.value(lambda, &[s, t], &[product])? / step);
        Some(Seed {
            algebra: CyclotomicAlgebra::new(base, order, |u| twists.get(&u).copied(), exponent)?,
            lambda: chi.kept(lambda),
            multiplicity: chi.multiplicity(lambda),
            order,
        })
    }

    /// The rank of the idempotent that `lambda` gives in the component over that field.
    pub fn rank(&self, base: &Field) -> usize {
        self.multiplicity * cyclotomic_degree(base, self.order)
    }

    /// The rank over the degree of the cyclotomic algebra. At primes that do not divide it, that
    /// algebra has the invariants of the component.
    pub fn defect(&self, base: &Field) -> usize {
        self.rank(base) / self.algebra.normaliser.len()
    }
}

/// `[F(zeta_order) : F]`.
pub fn cyclotomic_degree(base: &Field, order: usize) -> usize {
    let common = order.gcd(&base.modulus);
    let fixers: BTreeSet<usize> = base.fixers.iter().map(|u| u % common).collect();
    totient(order) / totient(common) * fixers.len()
}
