//! A module over a finite field, by the matrices of some generators. Its vectors are rows.

use super::operator::Operator;
use crate::matrix::Matrix;
use crate::poly::Finite;

#[derive(Clone)]
pub struct Module<R: Finite> {
    pub ring: R,
    pub dimension: usize,
    pub generators: Vec<Operator<R>>,
}

impl<R: Finite> Module<R> {
    pub fn new<M: Into<Operator<R>>>(
        ring: &R,
        dimension: usize,
        generators: impl IntoIterator<Item = M>,
    ) -> Self {
        Module {
            ring: ring.clone(),
            dimension,
            generators: generators.into_iter().map(Into::into).collect(),
        }
    }

    pub fn matrices(&self) -> Vec<Matrix<R>> {
        Vec::from_iter(self.generators.iter().map(|g| g.dense().into_owned()))
    }

    pub fn is_monomial(&self) -> bool {
        self.generators.iter().all(|g| g.monomial().is_some())
    }

    pub fn transposed(&self) -> Self {
        let generators = self.generators.iter().map(Operator::transposed);
        Module::new(&self.ring, self.dimension, generators)
    }

    /// Whether `S(g) T = T V(g)`, for this module `S` and the target `V`.
    pub fn intertwines(&self, matrix: &Matrix<R>, target: &Self) -> bool {
        let mut pairs = self.generators.iter().zip(&target.generators);
        pairs.all(|(s, v)| s.on_columns(matrix) == v.images(matrix))
    }
}
