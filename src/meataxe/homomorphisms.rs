//! The homomorphisms from a module `S` to a module `V`: the matrices `T` with `S(g) T = T V(g)`.
//!
//! Each is determined by one vector, its key. In general that is the images `w_j` of some generators
//! `v_j` of `S`, written as one row. They satisfy `sum w_j a_j = 0` whenever `sum v_j a_j = 0`, for
//! elements `a_j` of the algebra. As many generic relations as there are generators suffice, as one
//! peak word does in the MeatAxe. In a transitive monomial `V` the key is the first column of `T`.

use super::module::Module;
use super::reciprocity::Reciprocity;
use super::spinning::Spinning;
use crate::error::{Attempt, GaveUp};
use crate::matrix::{Echelon, Matrix};
use crate::poly::{recurrence::repetitions, Finite};
use crate::ring::random::Random;
use crate::thresholds::meataxe::MAX_KEY_LENGTH;

pub enum Homomorphisms<R: Finite> {
    Monomial(Reciprocity<R>),
    General(Generation<R>),
}

/// Generators of `S`, and the basis that is spun from them.
pub struct Generation<R: Finite> {
    source: Module<R>,
    target: Module<R>,
    starts: Matrix<R>,
    spinning: Spinning,
    inverse_of_basis: Matrix<R>,
}

impl<R: Finite> Generation<R> {
    /// The generators are the first vector, and then as many random ones as are needed.
    fn new(source: &Module<R>, target: &Module<R>, mut start: Vec<R::Element>) -> Self {
        let (ring, n, mut random) = (&source.ring, source.dimension, Random::new(1));
        let (mut span, mut spinning) = (Echelon::new(ring, n), Spinning::default());
        let (mut basis, mut starts) = (Vec::new(), Vec::new());
        while basis.len() < n {
            starts.extend((!span.contains(&start)).then(|| start.clone()));
            spinning.spin(source, &mut basis, start, n, |rows| span.insert_rows(rows));
            start = ring.random_vector(n, &mut random);
        }
        let inverse_of_basis = span.coordinates_of_rows(&Matrix::one(ring, n));
        Generation {
            source: source.clone(),
            target: target.clone(),
            starts: Matrix::from_vectors(ring, n, starts),
            spinning,
            inverse_of_basis: inverse_of_basis.expect("the basis spans the module"),
        }
    }

    fn matrix(&self, key: &[R::Element]) -> Matrix<R> {
        let images = key.chunks(self.target.dimension);
        (self.inverse_of_basis).times(&self.spinning.repeated(&self.target, images))
    }

    /// The matrices on `V` of the `a_j` of a random relation, one below another. Each `a_j` is a sum
    /// of multiples of the `x y`, for the last `size` elements `x` of a pool and all its elements
    /// `y`. So about the square root of the dimension of `S` of them, and as many products, suffice.
    fn relation(&self, pools: &[Vec<Matrix<R>>; 2], size: usize, random: &mut Random) -> Matrix<R> {
        let ([source, target], first) = (pools, pools[0].len().saturating_sub(size));
        let halves = Matrix::stacked(source[first..].iter().map(|x| self.starts.times(x)));
        let images = Matrix::joined(source.iter().map(|y| halves.times(y)));
        // These rows are numbered by x, then by j, then by y.
        let images = images.reshaped(halves.rows() * source.len());
        let count = self.starts.rows();
        let relations = images.nullspace();
        let weights = relations.image(&self.source.ring.random_vector(relations.rows(), random));
        let element = |j: usize| {
            let right_factors = weights.chunks(target.len()).skip(j).step_by(count);
            let terms = target[first..].iter().zip(right_factors);
            let terms = terms.map(|(x, weights)| x.times(&Matrix::combination(weights, target)));
            terms.reduce(|sum, x| sum.plus(&x)).expect("a pool has 1")
        };
        Matrix::stacked((0..count).map(element))
    }

    /// Each round keeps the keys that satisfy one more relation. The pools hold the same elements of
    /// the algebra, on `S` and on `V`; they grow for as long as the relations are not generic enough.
    fn keys(&self, least: usize, random: &mut Random) -> Matrix<R> {
        let (ring, count) = (&self.source.ring, self.starts.rows());
        let mut pools = [&self.source, &self.target]
            .map(|module| [vec![Matrix::one(ring, module.dimension)], module.matrices()].concat());
        let mut size = (self.source.dimension / count).isqrt() + 1;
        let mut growth = size.min(self.source.dimension - 1);
        let mut candidates: Option<Matrix<R>> = None;
        loop {
            for _ in 0..growth {
                let weights = [(); 2].map(|()| ring.random_vector(pools[0].len(), random));
                for pool in &mut pools {
                    let [x, y] = weights.each_ref().map(|c| Matrix::combination(c, pool));
                    pool.push(x.times(&y));
                }
            }
            for _ in 0..count {
                let relation = self.relation(&pools, size, random);
                candidates = Some(match candidates {
                    Some(keys) => keys.times(&relation).nullspace().times(&keys),
                    None => relation.nullspace(),
                });
            }
            let keys = candidates.as_ref().expect("there is a generator");
            let is_homomorphism = |_| {
                let matrix = self.matrix(&keys.image(&ring.random_vector(keys.rows(), random)));
                self.source.intertwines(&matrix, &self.target)
            };
            if keys.rows() <= least || (0..repetitions(ring)).all(is_homomorphism) {
                return keys.clone();
            }
            (size, growth) = (size + 1, 2);
        }
    }
}

impl<R: Finite> Homomorphisms<R> {
    /// If the target is not monomial, and the first basis vector generates the source, the key of
    /// a homomorphism is its first row.
    pub fn new(source: &Module<R>, target: &Module<R>) -> Self {
        let first = source.ring.unit_vector(source.dimension, 0);
        match Reciprocity::new(source, target) {
            Some(reciprocity) => Homomorphisms::Monomial(reciprocity),
            None => Homomorphisms::General(Generation::new(source, target, first)),
        }
    }

    /// A basis of a space that holds the keys of all homomorphisms, for certain. It holds no more,
    /// all but certainly, unless the search ended early as its dimension had come down to `least`.
    pub fn keys(&self, least: usize, random: &mut Random) -> Matrix<R> {
        match self {
            Homomorphisms::Monomial(reciprocity) => reciprocity.first_columns(least, random),
            Homomorphisms::General(generation) => generation.keys(least, random),
        }
    }

    pub fn key_length(&self) -> usize {
        match self {
            Homomorphisms::Monomial(reciprocity) => reciprocity.columns.dimension,
            Homomorphisms::General(x) => x.starts.rows() * x.target.dimension,
        }
    }

    pub fn matrix(&self, key: &[R::Element]) -> Matrix<R> {
        match self {
            Homomorphisms::Monomial(reciprocity) => reciprocity.matrix(key),
            Homomorphisms::General(generation) => generation.matrix(key),
        }
    }
}

impl<R: Finite> Module<R> {
    /// A basis of a space that holds all homomorphisms to the target, and all but certainly no
    /// more; unless its dimension is above the limit.
    pub fn homomorphisms(&self, target: &Self, limit: usize) -> Attempt<Vec<Matrix<R>>> {
        let mut random = Random::new(0);
        let generic = self.ring.random_vector(self.dimension, &mut random);
        let generation = Generation::new(self, target, generic);
        let length = generation.starts.rows() * target.dimension;
        GaveUp::if_above("the number of unknowns", length, MAX_KEY_LENGTH)?;
        let keys = generation.keys(0, &mut random);
        GaveUp::if_above("the dimension of the homomorphisms", keys.rows(), limit)?;
        Ok(keys.vectors().map(|key| generation.matrix(&key)).collect())
    }
}
