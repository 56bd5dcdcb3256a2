//! A basis over an order, one vector at a time: each is short modulo those before it, and spans
//! all that the quotient lattice has on its line. Such a vector exists in every rank above one,
//! whatever the class group, so only the last line may fail to be free.

use super::euclidean::{combination, gram_schmidt, inverse, rows_of, RealMatrix, RealVector};
use super::lll;
use super::pieces::Filtration;
use super::seysen;
use super::seysen::Sparse;
use ndarray::{concatenate, s, Axis};
use std::ops::Range;

/// The shortest vectors whose sums and differences are tried as well.
const SUMMANDS: usize = 16;

/// The vectors that are completed to a basis at once.
const AT_ONCE: usize = 2;

/// Consecutive vectors, short together with their duals modulo the earlier ones.
struct Run {
    range: Range<usize>,
    /// Takes coordinates in the orthonormal vectors of the run to coordinates in the run.
    coordinates: RealMatrix,
}

/// The vectors so far.
struct Flag<'a> {
    filtration: &'a Filtration,
    order: &'a [RealMatrix],
    multipliers: Vec<Sparse>,
    basis: RealMatrix,
    orthonormal: RealMatrix,
    /// Their lengths descend by powers of two.
    runs: Vec<Run>,
}

impl Flag<'_> {
    /// Rounds against one run after another. This is Seysen's size reduction: unlike that of LLL,
    /// it keeps the dual basis short too.
    fn shortened(&self, mut vectors: RealMatrix) -> RealMatrix {
        for run in self.runs.iter().rev() {
            let rows = s![run.range.clone(), ..];
            let products = vectors.dot(&self.orthonormal.slice(rows).t());
            let nearest = products.dot(&run.coordinates).mapv(f64::round);
            vectors -= &nearest.dot(&self.basis.slice(rows));
        }
        vectors
    }

    fn projected(&self, vectors: &RealMatrix) -> RealMatrix {
        vectors - vectors.dot(&self.orthonormal.t()).dot(&self.orthonormal)
    }

    /// The blocks `w_1 v, ..., w_k v` of the vectors, once these are shortened.
    fn blocks(&self, vectors: RealMatrix) -> RealMatrix {
        let (vectors, k) = (self.shortened(vectors), self.order.len());
        let mut blocks = RealMatrix::zeros((k * vectors.nrows(), vectors.ncols()));
        for (c, operator) in self.order.iter().enumerate() {
            let multiples = vectors.dot(operator);
            blocks.slice_mut(s![c..;k, ..]).assign(&multiples);
        }
        self.filtration.snap(&blocks)
    }

    fn add_run(&mut self, blocks: &RealMatrix) -> Option<()> {
        let start = self.basis.nrows();
        let (lower, orthonormal) = gram_schmidt(&self.projected(&self.projected(blocks)));
        self.basis.append(Axis(0), blocks.view()).ok()?;
        self.orthonormal.append(Axis(0), orthonormal.view()).ok()?;
        self.runs.push(Run {
            range: start..self.basis.nrows(),
            coordinates: inverse(&lower),
        });
        Some(())
    }

    /// Joins the last two runs, for as long as they are `ready`. Rounding one run against another
    /// multiplies their defects, so each is shortened as soon as it is made.
    fn join(&mut self, ready: impl Fn(&Run, &Run) -> bool) -> Option<()> {
        while let [.., first, second] = &self.runs[..] {
            if !ready(first, second) {
                break;
            }
            let (start, k) = (first.range.start, self.order.len());
            let [vectors, orthonormal] =
                [&self.basis, &self.orthonormal].map(|rows| rows.slice(s![start.., ..]));
            let change = seysen::shortening(&vectors.dot(&orthonormal.t()), &self.multipliers);
            let vectors = change.slice(s![..;k, ..]).dot(&vectors);
            self.runs.truncate(self.runs.len() - 2);
            for rows in [&mut self.basis, &mut self.orthonormal] {
                rows.slice_collapse(s![..start, ..]);
            }
            self.add_run(&self.blocks(vectors))?;
        }
        Some(())
    }

    /// Adds the block of one vector.
    fn push(&mut self, vector: RealMatrix) -> Option<()> {
        let block = self.blocks(vector);
        if self.runs.is_empty() {
            self.multipliers = seysen::multipliers(&block, self.order);
        }
        self.add_run(&block)?;
        self.join(|first, second| first.range.len() <= second.range.len())
    }
}

/// A basis of the lattice. Its vectors form blocks `w_1 v, ..., w_k v`, as far as these are found.
pub fn adapted_basis(filtration: &Filtration, order: &[RealMatrix]) -> Option<RealMatrix> {
    let mut rest = RealMatrix::zeros((0, order[0].nrows()));
    let mut flag = Flag {
        filtration,
        order,
        multipliers: Vec::new(),
        basis: rest.clone(),
        orthonormal: rest.clone(),
        runs: Vec::new(),
    };
    for layer in &filtration.layers {
        let window = concatenate![Axis(0), rest, *layer];
        let (lower, orthonormal) = gram_schmidt(&flag.projected(&window));
        let restricted = |operator: &RealMatrix| orthonormal.dot(operator).dot(&orthonormal.t());
        let (change, free) = free_part(&lower, &order.iter().map(restricted).collect::<Vec<_>>())?;
        let window = filtration.snap(&flag.shortened(change.dot(&window)));
        for first in (0..free).step_by(order.len()) {
            flag.push(rows_of(&window, &[first]))?;
        }
        rest = filtration.snap(&flag.shortened(window.slice(s![free.., ..]).to_owned()));
    }
    flag.join(|_, _| true)?;
    let rest = filtration.snap(&flag.shortened(rest));
    Some(concatenate![Axis(0), flag.basis, rest])
}

/// A change of basis, and how many of the new vectors span free lines, each modulo those before.
fn free_part(vectors: &RealMatrix, order: &[RealMatrix]) -> Option<(RealMatrix, usize)> {
    let (rank, k) = (vectors.nrows(), order.len());
    let (mut change, mut free) = (RealMatrix::eye(rank), 0);
    while free < rank {
        let reduction = lll::reduce(&change.dot(vectors), free)?;
        change = reduction.change.dot(&change);
        if k == 1 {
            return Some((change, rank));
        }
        let basis = change.dot(vectors);
        let line = |coefficients: RealVector| {
            let vector = combination(&coefficients, basis.slice(s![free.., ..]));
            let multiples = order.iter().map(|w| combination(&vector, w.view()));
            brought_forward(&basis, free, &multiples.collect::<Vec<_>>())
        };
        let quotient = reduction.lower.slice(s![free.., free..]).to_owned();
        let Some(step) = short_vectors(&quotient).into_iter().find_map(line) else {
            break;
        };
        change = step.dot(&change);
        free += k;
    }
    Some((change, free))
}

/// A change of basis that keeps the flag of the first `fixed` vectors and continues it by the new
/// ones, if there is one. Completion multiplies the lengths of coordinates, so it takes few at once.
fn brought_forward(basis: &RealMatrix, fixed: usize, new: &[RealVector]) -> Option<RealMatrix> {
    let mut change = RealMatrix::eye(basis.nrows());
    for (start, vectors) in (fixed..).step_by(AT_ONCE).zip(new.chunks(AT_ONCE)) {
        if start > fixed {
            change = lll::reduce(&change.dot(basis), start)?.change.dot(&change);
        }
        let dual = inverse(&change.dot(basis));
        let dual = dual.slice(s![.., start..]);
        let coordinates = |x: &RealVector| combination(x, dual).mapv(f64::round);
        let completion = completed(vectors.iter().map(coordinates).collect())?;
        let rows = completion.dot(&change.slice(s![start.., ..]));
        change.slice_mut(s![start.., ..]).assign(&rows);
    }
    Some(change)
}

/// The coordinates of some short vectors, the shortest first.
fn short_vectors(basis: &RealMatrix) -> Vec<RealVector> {
    let (rank, gram) = (basis.nrows(), basis.dot(&basis.t()));
    let mut positions: Vec<usize> = (0..rank).collect();
    positions.sort_by(|&i, &j| gram[[i, i]].total_cmp(&gram[[j, j]]));
    let unit = |i: usize| RealVector::from_shape_fn(rank, |j| f64::from(i == j));
    let mut found: Vec<_> = positions.iter().map(|&i| (gram[[i, i]], unit(i))).collect();
    positions.truncate(SUMMANDS);
    for (place, &i) in positions.iter().enumerate() {
        for (&j, sign) in positions[..place]
            .iter()
            .flat_map(|j| [(j, 1.0), (j, -1.0)])
        {
            let square = gram[[i, i]] + gram[[j, j]] + 2.0 * sign * gram[[i, j]];
            found.push((square, unit(i) + sign * unit(j)));
        }
    }
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    found.into_iter().map(|(_, vector)| vector).collect()
}

/// A unimodular matrix whose first rows span the same flag of lattices as these integer vectors,
/// if there is one: Euclid's algorithm on the columns.
fn completed(mut vectors: Vec<RealVector>) -> Option<RealMatrix> {
    let rank = vectors[0].len();
    let mut basis = RealMatrix::eye(rank);
    for i in 0..vectors.len() {
        loop {
            let support = (i..rank).filter(|&j| vectors[i][j] != 0.0);
            let size = |j: usize| vectors[i][j].abs();
            let pivot = support.min_by(|&a, &b| size(a).total_cmp(&size(b)))?;
            vectors.iter_mut().for_each(|x| x.swap(i, pivot));
            (0..rank).for_each(|j| basis.swap([i, j], [pivot, j]));
            for j in i + 1..rank {
                let factor = (vectors[i][j] / vectors[i][i]).round();
                vectors.iter_mut().for_each(|x| x[j] -= factor * x[i]);
                let (mut row, other) = basis.multi_slice_mut((s![i, ..], s![j, ..]));
                row.scaled_add(factor, &other);
            }
            if !vectors[i].iter().all(|x| x.abs() < 1e15) {
                return None;
            } else if vectors[i].iter().skip(i + 1).all(|&x| x == 0.0) {
                break;
            }
        }
        if vectors[i][i].abs() != 1.0 {
            return None;
        }
    }
    Some(basis)
}
