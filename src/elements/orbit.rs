//! The images of one row vector under all elements of a group, from the matrices of its
//! generators over a prime field. Their entries are the coefficients of matrix units.

use super::convolution::accumulate;
use super::ring::{bits, reduce, residues};
use crate::group::tree::Tree;
use crate::ring::lift;
use crate::ring::lift::Rationals;
use crate::{control, error::Result};
use ndarray::Array2;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};
use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;

/// A group as its generators act on its elements, and on a space.
pub struct Action {
    /// Leads to each element from the identity, by the generators.
    pub tree: Tree,
    /// The numerators of the generators' matrices, row by row.
    pub matrices: Vec<Vec<Vec<BigInt>>>,
    pub denominator: BigInt,
}

/// Vectors that are multiplied, or cut into runs, at once.
const BATCH: usize = 256;

/// A term of a sparse product costs as much as so many of a dense one.
const SPARSE_COST: usize = 16;

/// From so many rows on, a sparse matrix is not multiplied as a dense one.
const SPARSE_ROWS: usize = 128;

/// A matrix by the non-zero entries of its columns, each with its row.
type Columns = Vec<Vec<(usize, i64)>>;

fn sparse_columns(matrix: &[Vec<BigInt>], scale: i64, p: i64) -> Columns {
    let mut columns = vec![Vec::new(); matrix.len()];
    for (i, row) in matrix.iter().enumerate() {
        for (column, entry) in columns.iter_mut().zip(residues(row, p)) {
            if entry != 0 {
                column.push((i, reduce(i128::from(entry) * i128::from(scale), p)));
            }
        }
    }
    columns
}

fn sparse_dot(vector: &[i64], column: &[(usize, i64)], p: i64) -> i64 {
    let mut sum = 0;
    for chunk in column.chunks(1 << 12) {
        let part = chunk.iter().fold(0, |part: i128, &(i, c)| {
            part.wrapping_add(i128::from(vector[i]) * i128::from(c))
        });
        accumulate(&mut sum, part, p);
    }
    reduce(sum, p)
}

/// The entries as short integers. Modulo a non-zero `p` each is the residue of least absolute value.
fn short<'a>(entries: impl Iterator<Item = &'a BigInt>, p: &BigInt) -> Option<Vec<i16>> {
    let half: BigInt = p / 2;
    let least = |c: &BigInt| match p.is_zero() {
        true => c.to_i16(),
        false => ((c + &half).mod_floor(p) - &half).to_i16(),
    };
    entries.map(least).collect()
}

/// Adding this to a number of at most 50 bits leaves the nearest integer in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// Writes integers of at most 50 bits as short ones, less a multiple of `p` unless that is zero;
/// and tells whether they fit. The quotient need not be the nearest, so the result is exact.
fn shorten(sums: &[f64], p: f64, shorts: &mut [i16]) -> bool {
    let (reciprocal, mut excess) = (if p == 0.0 { 0.0 } else { 1.0 / p }, 0);
    for (short, &sum) in shorts.iter_mut().zip(sums) {
        let rest = sum - p * (sum * reciprocal + ROUNDER - ROUNDER);
        let shifted = (rest + 32768.0 + ROUNDER).to_bits() ^ ROUNDER.to_bits();
        excess |= shifted >> 16;
        *short = (shifted ^ 0x8000) as i16;
    }
    excess == 0
}

impl Action {
    fn is_sparse(&self) -> bool {
        let rows = self.matrices.iter().flatten();
        let terms = rows.clone().flatten().filter(|c| !c.is_zero()).count();
        let entries: usize = rows.map(|row| row.len().saturating_sub(SPARSE_ROWS)).sum();
        terms * SPARSE_COST < entries
    }

    /// The vectors `vector * g`, one after the other, in characteristic `p`, if they stay short.
    /// They do for a small prime, and for any prime if the matrices come from a reduced lattice.
    pub fn short_orbit(&self, vector: &[BigInt], p: &BigInt) -> Option<Vec<i16>> {
        if !self.denominator.is_one() || self.is_sparse() {
            return None;
        }
        let n = vector.len();
        let matrix = |rows: &Vec<Vec<BigInt>>| {
            let entries = Array2::from_shape_vec((n, n), short(rows.iter().flatten(), p)?);
            Some(entries.ok()?.mapv(f64::from))
        };
        let matrices: Vec<Array2<f64>> = self.matrices.iter().map(matrix).collect::<Option<_>>()?;
        // Sums of products of short integers are exact in floating point. They cannot reach a
        // prime that has more bits.
        let modulus = p.to_f64().filter(|_| p.bits() <= 50).unwrap_or(0.0);
        let range = |g: u32| g as usize * n..(g as usize + 1) * n;
        let mut orbit = vec![0; n * self.tree.order.len()];
        orbit[range(self.tree.order[0])].copy_from_slice(&short(vector.iter(), p)?);
        for (generator, elements) in self.batches() {
            control::checkpoint();
            let mut parents = Vec::with_capacity(elements.len() * n);
            for &g in &elements {
                let parent = &orbit[range(self.tree.edges[g as usize].0)];
                parents.extend(parent.iter().map(|&c| f64::from(c)));
            }
            let parents = Array2::from_shape_vec((elements.len(), n), parents).ok()?;
            let images = parents.dot(&matrices[generator]);
            let images = images.as_standard_layout();
            for (&g, sums) in elements.iter().zip(images.as_slice()?.chunks(n)) {
                shorten(sums, modulus, &mut orbit[range(g)]).then_some(())?;
            }
        }
        Some(orbit)
    }

    /// Elements that one generator reaches from those of earlier batches, with that generator.
    fn batches(&self) -> Vec<(usize, Vec<u32>)> {
        let mut depths = vec![0; self.tree.order.len()];
        let mut levels: BTreeMap<(u32, u32), Vec<u32>> = BTreeMap::new();
        for &g in &self.tree.order[1..] {
            let (parent, generator) = self.tree.edges[g as usize];
            depths[g as usize] = depths[parent as usize] + 1;
            let level = levels.entry((depths[g as usize], generator));
            level.or_default().push(g);
        }
        let mut batches = Vec::new();
        for ((_, generator), elements) in levels {
            batches.extend(
                elements
                    .chunks(BATCH)
                    .map(|x| (generator as usize, x.to_vec())),
            );
        }
        batches
    }

    /// The vectors `vector * g` modulo `p`, where the inverse of the denominator is `scale`.
    pub fn orbit_modulo(&self, vector: &[BigInt], scale: i64, p: i64) -> Vec<i64> {
        let columns = |rows: &Vec<Vec<BigInt>>| sparse_columns(rows, scale, p);
        let matrices: Vec<Columns> = self.matrices.iter().map(columns).collect();
        let range = |g: u32| g as usize * vector.len()..(g as usize + 1) * vector.len();
        let mut orbit = vec![0; vector.len() * self.tree.order.len()];
        orbit[range(self.tree.order[0])].copy_from_slice(&residues(vector, p));
        for &g in &self.tree.order[1..] {
            control::checkpoint();
            let (parent, generator) = self.tree.edges[g as usize];
            for (place, column) in range(g).zip(&matrices[generator as usize]) {
                orbit[place] = sparse_dot(&orbit[range(parent)], column, p);
            }
        }
        orbit
    }

    /// The same modulo a prime that exceeds a machine word, for matrices with no denominator.
    pub fn orbit_modulo_large(&self, vector: &[BigInt], p: &BigInt) -> Rationals {
        let mut images = vec![Vec::new(); self.tree.order.len()];
        images[self.tree.order[0] as usize] = vector.to_vec();
        for &g in &self.tree.order[1..] {
            control::checkpoint();
            let (parent, generator) = self.tree.edges[g as usize];
            let terms = images[parent as usize]
                .iter()
                .zip(&self.matrices[generator as usize])
                .filter(|(c, _)| !c.is_zero());
            let entry = |j: usize| terms.clone().map(|(c, row)| c * &row[j]).sum::<BigInt>() % p;
            images[g as usize] = (0..vector.len()).map(entry).collect();
        }
        let (mut values, mut known) = (Vec::new(), HashMap::new());
        let id = |c: BigInt| {
            *known.entry(c).or_insert_with_key(|c| {
                values.push(c.clone());
                values.len() as u32 - 1
            })
        };
        Rationals {
            ids: images.into_iter().flatten().map(id).collect(),
            values,
            denominator: BigInt::one(),
        }
    }

    /// The same over the rationals. Each image is that of its parent times a generator modulo
    /// every prime, and the bound makes that exact.
    pub fn orbit(&self, vector: &[BigInt]) -> Result<Rationals> {
        let entries = self.matrices.iter().flatten().map(|row| bits(row));
        let factor =
            entries.fold(self.denominator.bits(), u64::max) + u64::from(vector.len().ilog2() + 3);
        lift::certified(
            2,
            |prime| {
                let scale = prime.zp.inverse(prime.zp.big(&self.denominator));
                let orbit = |scale| self.orbit_modulo(vector, scale as i64, prime.zp.p as i64);
                Ok(scale.map(|scale| orbit(scale).into_iter().map(|c| c as u64).collect()))
            },
            |found| {
                let start = found.denominator.bits() + bits(vector) + 2;
                BigInt::one() << start.max(bits(&found.values) + factor)
            },
        )
    }
}

/// An orbit with its vectors cut into runs of equal width.
pub struct Runs<'a, T> {
    pub distinct: Vec<&'a [T]>,
    /// For each run of a vector and each group element, its position in `distinct`, from 1 on.
    pub points: Vec<Vec<u32>>,
}

/// A run of one entry below this absolute value needs no hash.
const SMALL_ENTRY: i64 = 1 << 10;

/// The runs of the vectors of that length, for these elements in turn.
pub fn runs<'a, T: Copy + Eq + Hash + Into<i64>>(
    orbit: &'a [T],
    length: usize,
    width: usize,
    elements: &[u32],
) -> Runs<'a, T> {
    let (mut distinct, mut hashed) = (Vec::new(), HashMap::new());
    let mut small = vec![0; usize::from(width == 1) * 2 * SMALL_ENTRY as usize];
    let empty = |_| Vec::with_capacity(elements.len());
    let mut points: Vec<Vec<u32>> = (0..length / width).map(empty).collect();
    for batch in elements.chunks(BATCH) {
        control::checkpoint();
        let vector = |&g: &u32| &orbit[g as usize * length..][..length];
        let vectors: Vec<&[T]> = batch.iter().map(vector).collect();
        for (start, points) in (0..length).step_by(width).zip(&mut points) {
            points.extend(vectors.iter().map(|vector| {
                let first: i64 = vector[start].into();
                let slot = small.get_mut(first.wrapping_add(SMALL_ENTRY) as usize);
                let position = match slot {
                    Some(position) => position,
                    None => hashed.entry(&vector[start..][..width]).or_insert(0),
                };
                if *position == 0 {
                    distinct.push(&vector[start..][..width]);
                    *position = distinct.len() as u32;
                }
                *position
            }));
        }
    }
    Runs { distinct, points }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::random::Random;

    #[test]
    fn shortens_exactly_or_refuses() {
        let mut random = Random::new(1);
        for p in [0, 2, 7, 101, 65521, 65537, (1 << 30) - 35] {
            for bits in (0..2000).map(|k| k % 50) {
                let (x, mut short) = (random.signed(1 << bits), [0]);
                let fits = shorten(&[x as f64], p as f64, &mut short);
                let difference = x - i64::from(short[0]);
                assert!(!fits || difference == 0 || difference % p == 0);
                assert!(fits || !(2..=65521).contains(&p) && x.abs() > 32767);
            }
        }
    }
}
