//! The matrices `X` with `A X = X B` for some pairs `(A, B)`, modulo a prime.
//!
//! A generic pair of the algebra that they generate has a basis `v_j A^i` with few `v_j`, as many as
//! the largest multiplicity in the module. So `X` is known by the `v_j X`. These are the unknowns,
//! and each test vector `u` gives the linear equations `u A X = u X B`.

use crate::matrix::echelon::{random_row, relations, unit};
use crate::matrix::modular::{
    add_multiple, combination, combine, inverse, product, Echelon, Matrix,
};
use crate::ring::modular::Zp;
use crate::ring::random::Random;

/// The most unknowns.
const MAX_UNKNOWNS: usize = 3000;

/// Products that make an element of the algebra generic.
const PRODUCTS: usize = 3;

/// The rows `v, v A, v A^2, ...`.
fn iterates(zp: Zp, start: Vec<u64>, matrix: &Matrix) -> impl Iterator<Item = Vec<u64>> + '_ {
    std::iter::successors(Some(start), move |row| Some(combine(zp, row, matrix)))
}

/// Runs `v, v A, v A^2, ...` that are together a basis, the longest first.
fn runs(zp: Zp, matrix: &Matrix, random: &mut Random) -> Option<Vec<Matrix>> {
    let (n, mut span, mut runs) = (matrix.len(), Echelon::new(zp), Vec::new());
    while span.pivots.len() < n {
        let rows = iterates(zp, random_row(zp, n, random), matrix);
        runs.push(rows.take_while(|row| span.insert(row)).collect());
        if runs.len() * n > MAX_UNKNOWNS {
            return None;
        }
    }
    Some(runs)
}

/// The unknowns are the coordinates of each `v_j X` on a basis of runs `w_l B^i`.
struct Unknowns {
    zp: Zp,
    right: Matrix,
    /// The lengths of the runs of `A`, and the inverse of their basis.
    left_lengths: Vec<usize>,
    left_inverse: Matrix,
    right_lengths: Vec<usize>,
    right_basis: Matrix,
    /// For each `l`, the `w_l B^i` for as many `i` as a run of `A` has.
    long_runs: Vec<Matrix>,
}

impl Unknowns {
    fn new(zp: Zp, [left, right]: [Matrix; 2], random: &mut Random) -> Option<Self> {
        let (left_runs, right_runs) = (runs(zp, &left, random)?, runs(zp, &right, random)?);
        let longest = left_runs[0].len();
        let long_run = |run: &Matrix| match run.len() == longest {
            true => run.clone(),
            false => iterates(zp, run[0].clone(), &right).take(longest).collect(),
        };
        Some(Unknowns {
            zp,
            left_lengths: left_runs.iter().map(Vec::len).collect(),
            left_inverse: inverse(zp, &left_runs.concat())?,
            right_lengths: right_runs.iter().map(Vec::len).collect(),
            right_basis: right_runs.concat(),
            long_runs: right_runs.iter().map(long_run).collect(),
            right,
        })
    }

    /// What each unknown adds to `u X`. If `u` is the sum of the `v_j f_j(A)`, these are the rows
    /// `w_l f_j(B) B^i`.
    fn images(&self, u: &[u64]) -> Matrix {
        let mut coordinates = combine(self.zp, u, &self.left_inverse).into_iter();
        let mut rows = Vec::new();
        for &degree in &self.left_lengths {
            let polynomial: Vec<u64> = coordinates.by_ref().take(degree).collect();
            for (run, &length) in self.long_runs.iter().zip(&self.right_lengths) {
                let start = combine(self.zp, &polynomial, run);
                rows.extend(iterates(self.zp, start, &self.right).take(length));
            }
        }
        rows
    }

    /// The `X` with these values of the unknowns.
    fn matrix(&self, values: &[u64]) -> Matrix {
        let mut rows = Vec::new();
        for (coordinates, &length) in values.chunks(self.right.len()).zip(&self.left_lengths) {
            let start = combine(self.zp, coordinates, &self.right_basis);
            rows.extend(iterates(self.zp, start, &self.right).take(length));
        }
        product(self.zp, &self.left_inverse, &rows)
    }
}

fn random_pair(zp: Zp, sides: &[Vec<Matrix>; 2], random: &mut Random) -> [Matrix; 2] {
    let weights = random_row(zp, sides[0].len(), random);
    sides.each_ref().map(|side| combination(zp, &weights, side))
}

/// A basis of a space that holds all the `X`, and as a rule no more; or `None` if it is out of
/// reach, or has a dimension above the limit. The two sides list the `A` and the `B`.
pub fn intertwiners(zp: Zp, mut sides: [Vec<Matrix>; 2], limit: usize) -> Option<Vec<Matrix>> {
    let mut random = Random::new(zp.p);
    for _ in 0..PRODUCTS {
        let [x, y] = [(); 2].map(|()| random_pair(zp, &sides, &mut random));
        for (k, side) in sides.iter_mut().enumerate() {
            side.push(product(zp, &x[k], &y[k]));
        }
    }
    let unknowns = Unknowns::new(zp, random_pair(zp, &sides, &mut random), &mut random)?;
    let n = unknowns.right.len();
    let count = n * unknowns.left_lengths.len();
    let mut solutions: Matrix = (0..count).map(|k| unit(count, k)).collect();
    loop {
        let [left, right] = random_pair(zp, &sides, &mut random);
        let u = random_row(zp, n, &mut random);
        let image = |u: &[u64]| product(zp, &solutions, &unknowns.images(u));
        let mut differences = image(&combine(zp, &u, &left));
        let others = product(zp, &image(&u), &right);
        add_multiple(zp, &mut differences, zp.p - 1, &others);
        let kept = relations(zp, &differences);
        if kept.len() == solutions.len() {
            let matrix = |values: &Vec<u64>| unknowns.matrix(values);
            let is_within = (1..=limit).contains(&solutions.len());
            return is_within.then(|| solutions.iter().map(matrix).collect());
        }
        solutions = product(zp, &kept, &solutions);
    }
}
