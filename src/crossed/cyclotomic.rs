//! The cyclotomic algebra of a linear character `lambda` of a subgroup `H`: the crossed product of
//! `F(lambda)` by the elements that take `lambda` to its conjugates over `F`.

use super::FactorSet;
use crate::field::Field;

#[derive(Clone)]
pub struct CyclotomicAlgebra<E> {
    /// For each `u` in the group of `tau`, an element `t_u` with `lambda(t_u h / t_u) = lambda(h)^u`.
    pub normaliser: Vec<E>,
    /// `tau(u, v) = lambda(t_u t_v / t_uv)`.
    pub tau: FactorSet<usize>,
}

impl<E: Copy> CyclotomicAlgebra<E> {
    /// `twist` gives `t_u`, if there is one, for `u` modulo the order of `lambda`. `exponent` gives
    /// that of `lambda(t_u t_v / t_uv)`, over the order. `None` if the twists are no group modulo `H`.
    pub fn new(
        centre: &Field,
        order: usize,
        twist: impl Fn(usize) -> Option<E>,
        exponent: impl Fn(E, E, E) -> Option<usize>,
    ) -> Option<Self> {
        let field = centre.with_roots(order);
        let automorphisms = field.group_over(centre).into_iter();
        let (group, normaliser): (Vec<usize>, Vec<E>) =
            (automorphisms.filter_map(|u| Some((u, twist(u % order)?)))).unzip();
        let mut is_closed = true;
        let tau = FactorSet::new(&field, &group, |i, j| {
            let product = twist(group[i] * group[j] % order);
            let value = product.and_then(|t| exponent(normaliser[i], normaliser[j], t));
            is_closed &= value.is_some();
            value.unwrap_or(0) * (field.modulus / order)
        });
        is_closed.then_some(CyclotomicAlgebra { normaliser, tau })
    }

    /// The element `t_u`.
    pub fn twist(&self, u: usize) -> E {
        self.normaliser[self.tau.slot(u)]
    }
}
