//! Copies of `S` in any module `V`. The seed of a copy is its first row.
//!
//! The seeds are the vectors of `V` that are killed by all that kills the first basis vector
//! of `S`. One generic element of that right ideal suffices, as a peak word does in the MeatAxe.

use super::module::Action;
use crate::matrix::echelon::{random_row, relations, unit};
use crate::matrix::modular::{
    add_multiple, combination, combine, inverse, product, Echelon, Matrix,
};
use crate::ring::random::Random;

/// How often the elements are made more generic before the search is given up.
const ROUNDS: usize = 12;

pub struct Spinning<'a> {
    simple: &'a Action,
    given: &'a Action,
    /// Each vector of a standard basis of `S`, but the first, is an earlier one times a generator.
    steps: Vec<(usize, usize)>,
    inverse_of_basis: Matrix,
}

impl<'a> Spinning<'a> {
    /// `None` unless the first basis vector generates `S`.
    pub fn new(simple: &'a Action, given: &'a Action) -> Option<Self> {
        let (mut basis, mut steps) = (vec![unit(simple.dimension, 0)], Vec::new());
        let mut space = Echelon::new(simple.zp);
        space.insert(&basis[0]);
        let mut next = 0;
        while basis.len() < simple.dimension {
            for (generator, matrix) in simple.generators.iter().enumerate() {
                let image = matrix.on_row(basis.get(next)?);
                if space.insert(&image) {
                    basis.push(image);
                    steps.push((next, generator));
                }
            }
            next = (next < basis.len()).then_some(next + 1)?;
        }
        Some(Spinning {
            simple,
            given,
            steps,
            inverse_of_basis: inverse(simple.zp, &basis)?,
        })
    }

    /// A basis of the seeds, of which there are `least` or more. With `x_1, x_2, ...` a pool of
    /// elements of the group algebra, the element is a sum of the `c_ij x_i x_j`: so about the
    /// square root of the dimension of `S` of them, and as many products in `V`, suffice.
    pub fn seeds(&self, least: usize, random: &mut Random) -> Option<Matrix> {
        let zp = self.simple.zp;
        let mut pools = [self.simple, self.given].map(|action| {
            let one = (0..action.dimension).map(|i| unit(action.dimension, i));
            let generators = action.generators.iter().map(|matrix| matrix.dense());
            let pool: Vec<Matrix> = [one.collect()].into_iter().chain(generators).collect();
            pool
        });
        let mut size = self.simple.dimension.isqrt() + 1;
        let mut growth = size.min(self.simple.dimension - 1);
        for _ in 0..ROUNDS {
            for _ in 0..growth {
                let weights = [(); 2].map(|()| random_row(zp, pools[0].len(), random));
                for pool in &mut pools {
                    let [x, y] = weights.each_ref().map(|row| combination(zp, row, pool));
                    pool.push(product(zp, &x, &y));
                }
            }
            let seeds = self.kernel_in_given(&pools, size.min(pools[0].len()), random);
            let generic = combine(zp, &random_row(zp, seeds.len(), random), &seeds);
            if seeds.len() <= least || self.simple.intertwines(&self.copy(&generic), self.given) {
                return Some(seeds);
            }
            (size, growth) = (size + 1, 2);
        }
        None
    }

    /// The kernel in `V` of an element that kills the first basis vector of `S`. Its left factors
    /// are the last `size` elements of the pool.
    fn kernel_in_given(
        &self,
        pools: &[Vec<Matrix>; 2],
        size: usize,
        random: &mut Random,
    ) -> Matrix {
        let (zp, [simple, given]) = (self.simple.zp, pools);
        let first = simple.len() - size;
        let mut images = Vec::new();
        for x in &simple[first..] {
            images.extend(simple.iter().map(|y| combine(zp, &x[0], y)));
        }
        let killing = relations(zp, &images);
        let weights = combine(zp, &random_row(zp, killing.len(), random), &killing);
        let mut element = vec![vec![0; self.given.dimension]; self.given.dimension];
        for (x, weights) in given[first..].iter().zip(weights.chunks(given.len())) {
            let term = product(zp, x, &combination(zp, weights, given));
            add_multiple(zp, &mut element, 1, &term);
        }
        relations(zp, &element)
    }

    pub fn copy(&self, seed: &[u64]) -> Matrix {
        let mut images = vec![seed.to_vec()];
        for &(earlier, generator) in &self.steps {
            images.push(self.given.generators[generator].on_row(&images[earlier]));
        }
        product(self.simple.zp, &self.inverse_of_basis, &images)
    }
}
