//! The exact check of rational matrix units from any source.
//!
//! This part compares `U[i][1] U[1][j]` with `U[i][j]`, for some columns `j` at a time, modulo
//! primes whose product exceeds any possible difference.

use crate::control;
use crate::group::ListedGroup;
use crate::matrix::modular as matrix;
use crate::matrix::modular::{Echelon, Matrix};
use crate::ring::modular::{primes, Zp, LAZY_TERMS};
use crate::ring::random::Random;
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// The non-zero terms of an element: a group element, and a place among the shared coefficients.
pub type Terms = Vec<(u32, u32)>;

/// Elements of `QG` whose coefficients are `values[place] / denominator`.
pub struct Elements {
    pub terms: Vec<Terms>,
    pub values: Vec<BigInt>,
    pub denominator: BigInt,
}

type Sparse = Vec<(usize, u64)>;

fn sparse(terms: &Terms, residues: &[u64]) -> Sparse {
    terms
        .iter()
        .map(|&(g, place)| (g as usize, residues[place as usize]))
        .collect()
}

fn dense(size: usize, x: &Sparse) -> Vec<u64> {
    let mut dense = vec![0; size];
    x.iter().for_each(|&(g, c)| dense[g] = c);
    dense
}

/// Several left factors, by group element, so that one product of elements serves them all.
struct Column {
    count: usize,
    support: Vec<(usize, Sparse)>,
}

impl Column {
    fn new(size: usize, factors: &[Sparse]) -> Self {
        let mut by_element = vec![Vec::new(); size];
        for (i, factor) in factors.iter().enumerate() {
            factor.iter().for_each(|&(g, c)| by_element[g].push((i, c)));
        }
        Column {
            count: factors.len(),
            support: by_element
                .into_iter()
                .enumerate()
                .filter(|entry| !entry.1.is_empty())
                .collect(),
        }
    }

    /// The products with `y`: that of factor `i` has its coefficient at `g` in place `g * count + i`.
    fn times(&self, group: &ListedGroup, zp: Zp, y: &[(usize, u64)]) -> Vec<u64> {
        let mut sums = vec![0u128; group.size() * self.count];
        for chunk in y.chunks(LAZY_TERMS) {
            for &(h, b) in chunk {
                control::checkpoint();
                for (g, entries) in &self.support {
                    let sums = &mut sums[group.mul(*g, h) * self.count..];
                    entries
                        .iter()
                        .for_each(|&(i, a)| sums[i] += u128::from(a) * u128::from(b));
                }
            }
            sums.iter_mut()
                .filter(|sum| **sum != 0)
                .for_each(|sum| *sum = zp.reduce(*sum).into());
        }
        sums.into_iter().map(|sum| sum as u64).collect()
    }
}

/// For an idempotent `f` whose right ideal has the given dimension: for each `y` in that
/// ideal an `x` with `f x = y` and no more terms than the dimension.
fn shortened(
    group: &ListedGroup,
    zp: Zp,
    f: &Sparse,
    dimension: usize,
    row: &[Sparse],
) -> Option<Vec<Sparse>> {
    let (size, mut random) = (group.size(), Random::new(0));
    let (f, mut samples) = (dense(size, f), 2 * dimension + 8);
    while samples < size {
        let probes: Vec<usize> = (0..samples).map(|_| random.below(size)).collect();
        let translate = |g: usize| {
            probes
                .iter()
                .map(|&x| f[group.mul(x, group.inverse(g))])
                .collect::<Vec<u64>>()
        };
        let mut space = Echelon::new(zp);
        let chosen: Vec<usize> = (0..2 * samples)
            .map(|_| random.below(size))
            .filter(|&g| space.insert(&translate(g)))
            .take(dimension)
            .collect();
        if chosen.len() == dimension {
            let square: Matrix = chosen
                .iter()
                .map(|&g| matrix::columns(&translate(g), &space.pivots))
                .collect();
            let (inverse, pivots): (_, Vec<usize>) = (
                matrix::inverse(zp, &square)?,
                space.pivots.iter().map(|&k| probes[k]).collect(),
            );
            let solve = |y: &Sparse| {
                matrix::combine(zp, &matrix::columns(&dense(size, y), &pivots), &inverse)
            };
            return Some(
                row.iter()
                    .map(|y| {
                        chosen
                            .iter()
                            .copied()
                            .zip(solve(y))
                            .filter(|term| term.1 != 0)
                            .collect()
                    })
                    .collect(),
            );
        }
        samples *= 2;
    }
    None
}

/// Where `U[i][1] U[1][j] <> U[i][j]` modulo the prime, as in [`failing_product`].
fn failing_modulo(
    group: &ListedGroup,
    zp: Zp,
    units: &Elements,
    n: usize,
    dimension: usize,
) -> Option<(usize, usize)> {
    let size = group.size();
    let residues: Vec<u64> = units.values.iter().map(|x| zp.big(x)).collect();
    let scale = zp.inverse(zp.big(&units.denominator));
    let residues = zp.scaled(&residues, scale.expect("such primes are skipped"));
    let unit = |i: usize, j: usize| sparse(&units.terms[j * n + i], &residues);
    let firsts: Vec<Sparse> = (0..n).map(|i| unit(i, 0)).collect();
    let column = Column::new(size, &firsts);
    let terms: usize = firsts.iter().map(Vec::len).sum();
    let compare = |j: usize, products: &[u64]| {
        let differs = |&i: &usize| {
            let expected = dense(size, &unit(i, j));
            !expected.iter().eq(products[i..].iter().step_by(n))
        };
        (0..n).find(differs).map(|i| (i, j))
    };
    let count = units.terms.len() / n;
    if count == 1 {
        let quarter = firsts[0].len().div_ceil(4).max(1);
        let parts: Vec<_> = firsts[0].chunks(quarter).collect();
        let parts = control::map(parts.len(), terms * firsts[0].len(), |k| {
            column.times(group, zp, parts[k])
        });
        return compare(0, &matrix::combine(zp, &[1; 4], &parts));
    }
    // As U[i][1] = U[i][1] U[1][1], any x with U[1][1] x = U[1][j] may stand for U[1][j].
    let mut row: Vec<Sparse> = (1..count).map(|j| unit(0, j)).collect();
    let direct = terms * row.iter().map(Vec::len).sum::<usize>();
    if direct > 16 * dimension.pow(3) + 2 * terms * count * dimension {
        row = shortened(group, zp, &firsts[0], dimension, &row).unwrap_or(row);
    }
    let work = terms * row.iter().map(Vec::len).sum::<usize>();
    let failures = control::map(count - 1, work, |j| {
        compare(j + 1, &column.times(group, zp, &row[j]))
    });
    failures.into_iter().flatten().next()
}

/// The row and column of the first wrong product, among columns of `n` units. The first column
/// is checked if it comes alone, and must have passed if others follow it. `dimension` is that
/// of the right ideal of `U[1][1]`.
pub fn failing_product(
    group: &ListedGroup,
    units: &Elements,
    n: usize,
    dimension: usize,
) -> Option<(usize, usize)> {
    let largest = units.values.iter().map(Signed::abs).max();
    let largest = largest.unwrap_or_default();
    let bound = (&largest * group.size() + &units.denominator) * &largest;
    let mut modulus = BigInt::one();
    for zp in primes(2).map(|prime| prime.zp) {
        if modulus > bound {
            break;
        } else if zp.big(&units.denominator) != 0 {
            if let Some(failure) = failing_modulo(group, zp, units, n, dimension) {
                return Some(failure);
            }
            modulus *= zp.p;
        }
    }
    None
}
