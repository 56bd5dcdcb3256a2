//! Vectors of a lattice that are a basis over its order `O`, or span a sublattice of small index.
//!
//! The lattice is peeled in layers, each a line over the division algebra modulo those before.
//! A thin layer is sought, and then a generator of it; a class group may leave none. Floating
//! point only proposes the vectors: their independence is proved by the inverse of their matrix.

use super::lattice::{float_gram, from_rows, Lattice};
use crate::lattice::seysen;
use crate::lattice::seysen::Coefficients;
use crate::lattice::triangular::{cholesky, dot, log_volume, Triangular};
use crate::matrix::rational::RationalMatrix;
use crate::order::Order;
use crate::ring::random::Random;
use crate::ring::Ring;
use crate::{control, error::Result};
use ndarray::{aview1, s, Array2};

/// The first vectors modulo the earlier layers, whose layers are compared.
const CANDIDATES: usize = 12;

/// Layers that are tried before one without a generator is accepted.
const ATTEMPTS: usize = 6;

/// Operations, and trials, of one search for a generator.
const SEARCH_WORK: usize = 100_000_000;
const SEARCH_TRIALS: usize = 600;

/// So many steps of a layer leave the basis well conditioned.
const FEW_STEPS: usize = 8;

/// After so many more vectors, the triangle is rid of its rounding errors.
const REFRESH: usize = 24;

/// An index whose logarithm is below this is 1.
const NO_INDEX: f64 = 0.3;

struct Peeling<'a> {
    form: &'a Array2<f64>,
    triangular: Triangular,
    /// The transposes of the matrices of the order's basis.
    actions: Vec<Array2<f64>>,
    /// The number of vectors in the finished layers.
    start: usize,
    random: Random,
}

struct Layer {
    /// A basis in which the layer follows the finished ones.
    triangular: Triangular,
    generator: Vec<f64>,
    log_index: f64,
}

fn combination(coefficients: &[f64], rows: &[Vec<f64>]) -> Vec<f64> {
    let mut sum = vec![0.0; rows[0].len()];
    for (c, row) in coefficients.iter().zip(rows).filter(|term| *term.0 != 0.0) {
        sum.iter_mut().zip(row).for_each(|(x, y)| *x += c * y);
    }
    sum
}

/// The coefficients of trial `k`: the unit vectors, and then ever longer random sums of them.
fn trial(k: usize, length: usize, random: &mut Random) -> Vec<f64> {
    let mut coefficients = vec![0.0; length];
    coefficients[k % length] = 1.0;
    for _ in 0..(k / length).checked_ilog2().map_or(0, |bits| 1 + bits / 2) {
        coefficients[random.below(length)] += [1.0, -1.0][random.below(2)];
    }
    coefficients
}

impl Peeling<'_> {
    fn multiples(&self, vector: &[f64]) -> Vec<Vec<f64>> {
        self.actions
            .iter()
            .map(|action| action.dot(&aview1(vector)).to_vec())
            .collect()
    }

    /// Short vectors modulo the finished layers, by the volume of their multiples; then their sums.
    fn candidates(&mut self) -> Vec<Vec<f64>> {
        let short: Vec<Vec<f64>> = self.triangular.vectors[self.start..]
            .iter()
            .take(CANDIDATES)
            .cloned()
            .collect();
        let volume = |vector: &Vec<f64>| {
            let multiples = self.multiples(vector).into_iter();
            (64.0
                * log_volume(
                    multiples
                        .map(|x| self.triangular.projected(&x, self.start))
                        .collect(),
                ))
            .round() as i64
        };
        let mut candidates = short.clone();
        candidates.sort_by_cached_key(volume);
        candidates.truncate(ATTEMPTS / 2);
        while candidates.len() < ATTEMPTS {
            let sum = trial(
                candidates.len() * short.len(),
                short.len(),
                &mut self.random,
            );
            if sum.iter().any(|&c| c != 0.0) {
                candidates.push(combination(&sum, &short));
            }
        }
        candidates
    }

    /// The layer of a vector, with the generator of least index that a short search finds.
    fn layer(&mut self, vector: Vec<f64>) -> Layer {
        let (d, mut triangular) = (self.actions.len(), self.triangular.clone());
        let range = self.start..self.start + d;
        for (position, multiple) in range.clone().zip(self.multiples(&vector)) {
            triangular.bring_forward(&multiple, position);
            triangular.reduce(self.start..position + 1);
            // Left alone, the other vectors would grow by a factor with each step.
            if d > FEW_STEPS {
                triangular.reduce(position + 1..triangular.rank());
            }
        }
        let (vectors, duals) = (&triangular.vectors[range.clone()], &triangular.duals[range]);
        let coordinates = |x: &Vec<f64>| -> Vec<f64> {
            let multiples = self.multiples(x);
            multiples
                .iter()
                .flat_map(|y| duals.iter().map(|dual| dot(y, dual)))
                .collect()
        };
        let log_index =
            |entries: Vec<f64>| log_volume(entries.chunks(d).map(<[f64]>::to_vec).collect());
        let actions: Vec<Vec<f64>> = vectors.iter().map(coordinates).collect();
        let mut best = (log_index(coordinates(&vector)) + NO_INDEX / 2.0, vector);
        for k in 0..(SEARCH_WORK / d.pow(3)).min(SEARCH_TRIALS).max(d) {
            let coefficients = trial(k, d, &mut self.random);
            let found = log_index(combination(&coefficients, &actions));
            if found > -NO_INDEX && found < best.0 - NO_INDEX / 4.0 {
                best = (found, combination(&coefficients, vectors));
            }
            if best.0 < NO_INDEX && k + 1 >= d {
                break;
            }
        }
        Layer {
            generator: best.1,
            log_index: best.0,
            triangular,
        }
    }

    /// Finishes one more layer, and gives the multiples of its generator.
    fn peel(&mut self) -> Vec<Vec<f64>> {
        control::checkpoint();
        let (rank, d) = (self.triangular.rank(), self.actions.len());
        self.triangular.reduce(self.start..rank);
        let mut candidates = self.candidates().into_iter();
        let mut best = self.layer(candidates.next().expect("a layer is left"));
        for vector in candidates.take(rank - self.start - d) {
            if best.log_index < NO_INDEX {
                break;
            }
            let other = self.layer(vector);
            if other.log_index < best.log_index - NO_INDEX {
                best = other;
            }
        }
        self.triangular = best.triangular;
        self.start += d;
        if self.start < rank && self.start % REFRESH < d {
            let gram = float_gram(&from_rows(&self.triangular.vectors), self.form);
            self.triangular.triangle = cholesky(&gram);
        }
        self.multiples(&best.generator)
    }
}

/// Short vectors `b_j` of the lattice that should be a basis over the division algebra.
pub fn short_vectors(lattice: &Lattice, order: &Order) -> Result<RationalMatrix> {
    let algebra = &order.algebra;
    let coefficients = Coefficients {
        one: algebra.one().floats().row(0).to_owned(),
        left: algebra.basis().map(|x| algebra.left(&x).floats()).collect(),
        right: algebra
            .basis()
            .map(|x| algebra.right(&x).floats())
            .collect(),
        trace_form: order.trace_form().floats(),
    };
    let actions: Vec<_> = order.matrices.iter().map(RationalMatrix::floats).collect();
    let (mut start, mut blocks) = (0, Vec::new());
    for rank in &lattice.summands {
        let block = s![start..start + rank, start..start + rank];
        let transposed = |x: &Array2<f64>| x.slice(block).t().as_standard_layout().into_owned();
        let form = lattice.form.slice(block).to_owned();
        let actions = actions.iter().map(transposed).collect();
        blocks.push(of_summand(&form, actions, &coefficients));
        start += rank;
    }
    Ok(RationalMatrix::direct_sum(&blocks))
}

fn of_summand(
    form: &Array2<f64>,
    actions: Vec<Array2<f64>>,
    coefficients: &Coefficients,
) -> RationalMatrix {
    let (d, n) = (actions.len(), form.nrows() / actions.len());
    let mut peeling = Peeling {
        form,
        triangular: Triangular::new(form),
        actions,
        start: 0,
        random: Random::new(0),
    };
    let layers: Vec<Vec<f64>> = (0..n).flat_map(|_| peeling.peel()).collect();
    let multiples = from_rows(&layers);
    let gram = float_gram(&multiples, form);
    let multiples = seysen::reduce(multiples, gram, coefficients);
    let vector = |j: usize| {
        let block = multiples.slice(s![j * d..(j + 1) * d, ..]);
        coefficients.one.dot(&block).to_vec()
    };
    RationalMatrix::rounded(&from_rows(&(0..n).map(vector).collect::<Vec<_>>()))
}
