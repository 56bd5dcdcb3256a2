//! Products of matrices modulo a word, by products of doubles.
//!
//! Integers below `2^53` are exact as doubles, and so are their sums and products while these stay
//! below it, in whatever order they are formed. A large residue is cut into digits `x_i` to a base
//! `B`, and Karatsuba's identity `x_i y_j + x_j y_i = (x_i + x_j)(y_i + y_j) - x_i y_i - x_j y_j` leaves
//! one product for each pair `i <= j`: six for a working prime.

use super::modular::Zp;
use crate::control::{self, vectorised};
use ndarray::{linalg::general_mat_mul, ArrayView2, ArrayViewMut2};

/// The bits of a centred residue, or of a sum of two digits with its sign, that leave room to add
/// 32 products between two reductions.
const FACTOR_BITS: u32 = 24;

/// A sum of products stays below `2^SUM_BITS`, so that a residue can still be added to it.
const SUM_BITS: u32 = 52;

/// The right factor is converted in tiles of this shape, which fit the second cache.
const TILE: (usize, usize) = (256, 512);

/// Near this double, the spacing is 1: adding it rounds, and leaves the integer in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

#[inline(always)]
fn double(x: u64) -> f64 {
    f64::from_bits(x.wrapping_add(ROUNDER.to_bits())) - ROUNDER
}

/// How the residues of one modulus are cut.
#[derive(Clone, Copy)]
pub struct Digits {
    zp: Zp,
    count: u32,
    bits: u32,
}

impl Digits {
    pub fn new(zp: Zp) -> Self {
        let bits = zp.p.ilog2() + 1;
        let count = if bits <= FACTOR_BITS {
            1
        } else {
            bits.div_ceil(FACTOR_BITS - 2)
        };
        let bits = bits.div_ceil(count);
        Digits { zp, count, bits }
    }

    /// How many products of doubles give one of residues.
    pub fn products(self) -> usize {
        (self.count * (self.count + 1) / 2) as usize
    }

    /// How many products of factors may be summed.
    fn terms(self) -> usize {
        let bits = if self.count == 1 {
            self.bits - 1
        } else {
            self.bits + 1
        };
        1 << (SUM_BITS - 2 * bits).min(30)
    }

    /// The multiple of the product for the pair that goes into the result.
    fn weight(self, (i, j): (u32, u32)) -> u64 {
        let zp = self.zp;
        let power = |j: u32| zp.pow(2, ((i + j) * self.bits).into());
        let others = (0..self.count).filter(|&k| i == j && k != i);
        others.fold(power(j), |weight, k| zp.sub(weight, power(k)))
    }

    /// The factors for the pair, of some parts of rows.
    fn convert<'a>(
        self,
        factors: &mut Vec<f64>,
        (i, j): (u32, u32),
        rows: impl Iterator<Item = &'a [u64]>,
    ) {
        let (p, mask) = (self.zp.p, (1 << self.bits) - 1);
        let (low, high, high_mask) = (i * self.bits, j * self.bits, if i < j { mask } else { 0 });
        let half = if self.count == 1 {
            p as i64 / 2
        } else {
            i64::MAX
        };
        let mut start = 0;
        for row in rows {
            factors.resize(factors.len().max(start + row.len()), 0.0);
            vectorised(
                #[inline(always)]
                || {
                    for (factor, &x) in factors[start..].iter_mut().zip(row) {
                        let sum = (x >> low & mask).wrapping_add(x >> high & high_mask);
                        *factor = double(sum.wrapping_sub(if sum as i64 > half { p } else { 0 }));
                    }
                },
            );
            start += row.len();
        }
    }

    /// `sum += weight * terms`.
    fn accumulate(self, sum: &mut [u64], weight: u64, terms: &[f64]) {
        let (zp, pairs) = (self.zp, sum.iter_mut().zip(terms));
        if self.count > 1 {
            return pairs.for_each(|(x, &y)| {
                *x = zp.reduce(u128::from(weight) * u128::from(y as i64 as u64) + u128::from(*x))
            });
        }
        let (p, reciprocal) = (zp.p as f64, (zp.p as f64).recip());
        vectorised(
            #[inline(always)]
            || {
                for (x, y) in pairs {
                    let total = double(*x) + y;
                    let rest = total - (total * reciprocal + ROUNDER - ROUNDER) * p;
                    let rest = rest + if rest < 0.0 { p } else { 0.0 };
                    *x = (rest + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits());
                }
            },
        )
    }

    /// `sum += a * b`, where `b` has `inner` rows of `width` entries, and the modulus exceeds 2.
    pub fn add_product(
        self,
        sum: &mut [u64],
        a: &[u64],
        b: &[u64],
        (inner, width): (usize, usize),
    ) {
        let pairs = (0..self.count).flat_map(|j| (0..=j).map(move |i| (i, j)));
        let pairs: Vec<_> = pairs.map(|pair| (pair, self.weight(pair))).collect();
        let row_work = self.products() * b.len() / control::DOUBLES_PER_STEP;
        control::for_bands(sum, width, row_work, |first, band| {
            let (height, mut x, mut y) = (band.len() / width, Vec::new(), Vec::new());
            let mut z = vec![0.0; height * width.min(TILE.1)];
            for columns in ranges(0..width, TILE.1) {
                for (terms, &(pair, weight)) in ranges(0..inner, self.terms())
                    .flat_map(|terms| pairs.iter().map(move |pair| (terms.clone(), pair)))
                {
                    for part in ranges(terms.clone(), TILE.0) {
                        let left = a.chunks(inner).skip(first).take(height);
                        let right = b.chunks(width).skip(part.start).take(part.len());
                        self.convert(&mut x, pair, left.map(|row| &row[part.clone()]));
                        self.convert(&mut y, pair, right.map(|row| &row[columns.clone()]));
                        let x =
                            ArrayView2::from_shape((height, part.len()), &x).expect("it is filled");
                        let y = ArrayView2::from_shape((part.len(), columns.len()), &y)
                            .expect("it is filled");
                        let mut z = ArrayViewMut2::from_shape((height, columns.len()), &mut z)
                            .expect("it has room");
                        general_mat_mul(1.0, &x, &y, f64::from(part.start > terms.start), &mut z);
                    }
                    for (row, terms) in band.chunks_mut(width).zip(z.chunks(columns.len())) {
                        self.accumulate(&mut row[columns.clone()], weight, terms);
                    }
                }
            }
        });
    }
}

fn ranges(
    all: std::ops::Range<usize>,
    length: usize,
) -> impl Iterator<Item = std::ops::Range<usize>> {
    let end = all.end;
    all.step_by(length)
        .map(move |start| start..end.min(start + length))
}
