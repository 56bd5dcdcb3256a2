//! The common eigenspaces of `r` commuting involutions, and a basis of a lattice along them.
//!
//! The projections of the lattice `L` span a lattice `M`, with `2^r M` inside `L`. Each projection
//! has a low rank, and `L` is found within `M` by elimination modulo `2^r`.

use super::euclidean::{farthest, inverse, is_integral, rows_of, RealMatrix};
use super::lll;
use crate::control;
use crate::matrix::words::{product, real, rounded, IntegerMatrix};
use ndarray::{concatenate, s, Axis};

/// Up to this rank a piece gains less from being split than the involution costs.
const SMALL_RANK: usize = 48;

/// Dependent vectors that join a basis at once.
const SURPLUS: usize = 12;

/// The length of the new direction that makes such a vector independent, relative to its own.
const LIFT: f64 = 1.0 / (1 << 16) as f64;

/// The most reductions for the basis of one piece.
const MAX_ROUNDS: usize = 200;

pub struct Pieces {
    /// An orthonormal basis of each.
    spaces: Vec<RealMatrix>,
    /// `2^r`.
    exponent: i32,
}

pub struct Filtration {
    /// For each piece, vectors of `L` that are a basis of its part in the pieces so far, modulo
    /// its part in the earlier ones.
    pub layers: Vec<RealMatrix>,
    /// A basis of `M`, and its inverse.
    projections: RealMatrix,
    inverse: RealMatrix,
}

impl Filtration {
    /// Rids vectors of the lattice of their rounding errors.
    pub fn snap(&self, vectors: &RealMatrix) -> RealMatrix {
        let coordinates = vectors.dot(&self.inverse).mapv(f64::round);
        coordinates.dot(&self.projections)
    }
}

impl Pieces {
    /// Uses as many of these commuting involutions as it needs.
    pub fn new(dimension: usize, involutions: impl Iterator<Item = RealMatrix>) -> Option<Self> {
        let (mut spaces, mut exponent) = (vec![RealMatrix::eye(dimension)], 1);
        for involution in involutions {
            if spaces.iter().all(|space| space.nrows() <= SMALL_RANK) {
                break;
            }
            let mut halves = Vec::new();
            for space in &spaces {
                let operator = space.dot(&involution).dot(&space.t());
                for sign in [1.0, -1.0] {
                    let projector = (RealMatrix::eye(space.nrows()) + sign * &operator) / 2.0;
                    let rank = projector.diag().sum().round() as usize;
                    if rank > 0 {
                        halves.push(farthest(&projector, rank)?.1.t().dot(space));
                    }
                }
            }
            if halves.len() > spaces.len() {
                (spaces, exponent) = (halves, 2 * exponent);
            }
        }
        Some(Pieces { spaces, exponent })
    }

    /// The lattice that the vectors span. They have integer inner products with the probes.
    pub fn filtration(&self, vectors: &RealMatrix, probes: &RealMatrix) -> Option<Filtration> {
        let dimension = probes.nrows();
        let mut projections = RealMatrix::zeros((0, dimension));
        for space in &self.spaces {
            let probes = probes.dot(&space.t()) * f64::from(self.exponent);
            let (chosen, _) = farthest(&probes.dot(&probes.t()), space.nrows())?;
            let basis = basis_of_span(&vectors.dot(&space.t()), &rows_of(&probes, &chosen))?;
            projections.append(Axis(0), basis.dot(space).view()).ok()?;
        }
        let inverse = inverse(&projections);
        let triangular = triangular_basis(&rounded(&vectors.dot(&inverse)), self.exponent);
        let (basis, mut start) = (triangular.dot(&projections), 0);
        let layer = |space: &RealMatrix| {
            start += space.nrows();
            basis.slice(s![start - space.nrows()..start, ..]).to_owned()
        };
        Some(Filtration {
            layers: self.spaces.iter().map(layer).collect(),
            projections,
            inverse,
        })
    }
}

/// A reduced basis of the span of vectors, which have integer inner products with the probes.
///
/// Surplus vectors are lifted a little into new directions. Reduction then shortens the relations
/// among all, until they show as zero vectors.
fn basis_of_span(vectors: &RealMatrix, probes: &RealMatrix) -> Option<RealMatrix> {
    let rank = probes.nrows();
    let coordinates = inverse(probes).reversed_axes();
    let exact = rounded(&vectors.dot(&probes.t()));
    // A projection that vanishes must be zero, or its rounding errors may pass for a direction.
    let vectors = &real(&exact).dot(&coordinates);
    let independent = |vectors: &RealMatrix| Some(farthest(&vectors.dot(&vectors.t()), rank)?.0);
    let first: Vec<usize> = (0..vectors.nrows().min(3 * rank + SURPLUS)).collect();
    let chosen = independent(&rows_of(vectors, &first)).or_else(|| independent(vectors))?;
    let mut generators = rows_of(&exact, &chosen);
    for _ in 0..MAX_ROUNDS {
        let lifted = lifted(&real(&generators).dot(&coordinates))?;
        generators = product(&rounded(&lll::reduce(&lifted, 0)?.change), &generators)?;
        let is_needed = |&k: &usize| generators.row(k).iter().any(|&x| x != 0);
        let needed: Vec<usize> = (0..generators.nrows()).filter(is_needed).collect();
        generators = rows_of(&generators, &needed);
        if needed.len() > rank {
            continue;
        }
        let basis = real(&generators).dot(&coordinates);
        let found = vectors.dot(&inverse(&basis));
        let outside = (0..found.nrows()).filter(|&k| !is_integral(found.row(k)));
        let outside: Vec<usize> = outside.take(SURPLUS).collect();
        if outside.is_empty() {
            return Some(basis);
        }
        generators = concatenate![Axis(0), generators, rows_of(&exact, &outside)];
    }
    None
}

/// Spanning vectors, made independent by one new direction for each beyond a basis.
fn lifted(vectors: &RealMatrix) -> Option<RealMatrix> {
    let (count, rank) = vectors.dim();
    let mut lifted = RealMatrix::zeros((count, rank + count));
    lifted.slice_mut(s![.., ..rank]).assign(vectors);
    if count > rank {
        let length = (vectors.mapv(|x| x * x).sum() / count as f64).sqrt();
        (0..count).for_each(|k| lifted[[k, rank + k]] = LIFT * length);
    }
    (count >= rank).then_some(lifted)
}

/// The lower triangular Hermite form of the span of the vectors, which holds all multiples of the
/// modulus, a power of two.
fn triangular_basis(vectors: &IntegerMatrix, modulus: i32) -> RealMatrix {
    let (dimension, mask) = (vectors.ncols(), modulus - 1);
    let multiple = |k: usize| [vec![0; k], vec![modulus]].concat();
    let mut basis: Vec<Vec<i32>> = (0..dimension).map(multiple).collect();
    for vector in vectors.rows() {
        control::checkpoint();
        let mut rest: Vec<i32> = vector.iter().map(|&x| x as i32 & mask).collect();
        for (k, row) in basis.iter_mut().enumerate().rev() {
            rest.truncate(k + 1);
            while rest[k] != 0 {
                if rest[k] < row[k] {
                    std::mem::swap(row, &mut rest);
                }
                let factor = rest[k] / row[k];
                for (x, y) in rest.iter_mut().zip(row.iter()) {
                    *x = x.wrapping_sub(factor.wrapping_mul(*y)) & mask;
                }
            }
        }
    }
    for i in 0..dimension {
        let (earlier, row) = basis.split_at_mut(i);
        for (k, other) in earlier.iter().enumerate().rev() {
            let factor = ((row[0][k] & mask) + other[k] / 2) / other[k];
            row[0][k] &= mask;
            for (x, y) in row[0].iter_mut().zip(other) {
                *x -= factor * y;
            }
        }
    }
    let entry = |(i, j): (usize, usize)| basis[i].get(j).map_or(0.0, |&x| x.into());
    RealMatrix::from_shape_fn((dimension, dimension), entry)
}
