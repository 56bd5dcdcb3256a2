//! Products of matrices modulo a word, by products of doubles.
//!
//! Integers below `2^53` are exact as doubles, and so are their sums and products while these stay
//! below it, in whatever order they are formed. A large residue is cut into digits `x_i` to a base
//! `B`, and Karatsuba's identity `x_i y_j + x_j y_i = (x_i + x_j)(y_i + y_j) - x_i y_i - x_j y_j` leaves
//! one product for each pair `i <= j`: six for a working prime.

use super::modular::Zp;
use crate::control::{self, vectorised};
use crate::thresholds::control::DOUBLES_PER_STEP;
use crate::thresholds::ring::DIGITS_TILE;
use itertools::iproduct;
use ndarray::{linalg::general_mat_mul, s, Array2, ArrayView2, ArrayViewMut2};

/// The bits of a centred residue, or of a sum of two digits with its sign, that leave room to add
/// 32 products between two reductions.
const FACTOR_BITS: u32 = 24;

/// A sum of products stays below `2^SUM_BITS`, so that a residue can still be added to it.
const SUM_BITS: u32 = 52;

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
        let count = match bits {
            ..=FACTOR_BITS => 1,
            _ => bits.div_ceil(FACTOR_BITS - 2),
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
        let bits = match self.count {
            1 => self.bits - 1,
            _ => self.bits + 1,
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

    /// The factors for the pair, written into the buffer.
    fn factors<'a>(
        self,
        (i, j): (u32, u32),
        residues: ArrayView2<u64>,
        buffer: &'a mut Vec<f64>,
    ) -> ArrayView2<'a, f64> {
        let (p, mask) = (self.zp.p, (1 << self.bits) - 1);
        let (low, high, high_mask) = (i * self.bits, j * self.bits, if i < j { mask } else { 0 });
        let half = if self.count == 1 { p / 2 } else { 2 * mask };
        buffer.resize(buffer.len().max(residues.len()), 0.0);
        let rows = residues.rows().into_iter();
        for (row, factors) in rows.zip(buffer.chunks_mut(residues.ncols())) {
            let row = row.to_slice().expect("a row is contiguous");
            vectorised(
                #[inline(always)]
                move || {
                    for (factor, &x) in factors.iter_mut().zip(row) {
                        let sum =
                            (x >> (low % 64) & mask).wrapping_add(x >> (high % 64) & high_mask);
                        let excess = (half.wrapping_sub(sum) >> 63).wrapping_neg() & p;
                        *factor = double(sum.wrapping_sub(excess));
                    }
                },
            );
        }
        ArrayView2::from_shape(residues.dim(), buffer).expect("the buffer is filled")
    }

    /// Adds the weighted products, each of which has a row for this sum.
    fn accumulate(self, sum: &mut [u64], weights: &[u64], products: &[&[f64]]) {
        if let [terms] = *products {
            let (p, reciprocal) = (self.zp.p as f64, (self.zp.p as f64).recip());
            return vectorised(
                #[inline(always)]
                move || {
                    for (x, y) in sum.iter_mut().zip(terms) {
                        let total = double(*x) + y;
                        let rest = total - (total * reciprocal + ROUNDER - ROUNDER) * p;
                        let rest = rest + if rest < 0.0 { p } else { 0.0 };
                        *x = (rest + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits());
                    }
                },
            );
        }
        for (j, x) in sum.iter_mut().enumerate() {
            // These products are not negative, and 2^52 has the spacing 1 too.
            let whole = |y: f64| (y + (1u64 << 52) as f64).to_bits() & ((1 << 52) - 1);
            let term =
                |(&weight, row): (&u64, &&[f64])| u128::from(weight) * u128::from(whole(row[j]));
            let terms = weights.iter().zip(products).map(term);
            *x = self.zp.reduce(terms.fold((*x).into(), u128::wrapping_add));
        }
    }

    /// `sum += a * b`, where `b` has the shape, and the modulus exceeds 2.
    pub fn add_product(
        self,
        sum: &mut [u64],
        a: &[u64],
        b: &[u64],
        (inner, width): (usize, usize),
    ) {
        let a = ArrayView2::from_shape((a.len() / inner, inner), a).expect("rows fill it");
        let b = ArrayView2::from_shape((inner, width), b).expect("rows fill it");
        let row_work = self.products() * b.len() / DOUBLES_PER_STEP;
        control::for_bands(sum, width, row_work, |first, band| {
            let a = a.slice(s![first..first + band.len() / width, ..]);
            let band = ArrayViewMut2::from_shape((a.nrows(), width), band);
            self.add_tiles(band.expect("rows fill it"), a, b);
        });
    }

    fn add_tiles(self, mut sum: ArrayViewMut2<u64>, a: ArrayView2<u64>, b: ArrayView2<u64>) {
        let pairs = Vec::from_iter((0..self.count).flat_map(|j| (0..=j).map(move |i| (i, j))));
        let weights = Vec::from_iter(pairs.iter().map(|&pair| self.weight(pair)));
        let shape = (a.nrows().min(DIGITS_TILE), b.ncols().min(DIGITS_TILE));
        let mut products = Vec::from_iter(pairs.iter().map(|_| Array2::zeros(shape)));
        let (mut left, mut right) = (Vec::new(), Vec::new());
        let depth = self.terms().min(DIGITS_TILE);
        let tiles =
            |size: usize, step: usize| (0..size).step_by(step).map(move |k| k..size.min(k + step));
        for (rows, columns) in
            iproduct!(tiles(a.nrows(), DIGITS_TILE), tiles(b.ncols(), DIGITS_TILE))
        {
            let mut tile = sum.slice_mut(s![rows.clone(), columns.clone()]);
            for terms in tiles(a.ncols(), depth) {
                control::checkpoint();
                let x = a.slice(s![rows.clone(), terms.clone()]);
                let y = b.slice(s![terms.clone(), columns.clone()]);
                let kept = f64::from(terms.start % self.terms() != 0);
                for (&pair, product) in pairs.iter().zip(&mut products) {
                    let x = self.factors(pair, x, &mut left);
                    let y = self.factors(pair, y, &mut right);
                    let mut product = product.slice_mut(s![..rows.len(), ..columns.len()]);
                    general_mat_mul(1.0, &x, &y, kept, &mut product);
                }
                if terms.end % self.terms() == 0 || terms.end == a.ncols() {
                    for (i, row) in tile.outer_iter_mut().enumerate() {
                        let row = row.into_slice().expect("a row is contiguous");
                        let parts = products.iter().flat_map(|z| z.row(i).to_slice());
                        self.accumulate(row, &weights, &Vec::from_iter(parts));
                    }
                }
            }
        }
    }
}
