//! What a matrix over the rationals offers beyond any other: numerators, residues and roundings.

use super::fractions::{common_divisor, Fractions, Numerators, Q, SMALL_BITS};
use crate::matrix::dense::Matrix;
use crate::ring::{gcd_of, lcm_of, quotient_as_double, Big, BigInt};
use crate::ring::{lift::Rationals, Zp};
use ndarray::Array2;
use num_traits::{One, ToPrimitive, Zero};
use std::collections::HashMap;

pub type RationalMatrix = Matrix<Q>;

impl RationalMatrix {
    /// The denominator must be positive.
    pub fn new(numerators: Array2<BigInt>, denominator: BigInt) -> Self {
        Self::from_storage(&Q, Fractions::new(numerators, denominator))
    }

    fn small(numerators: Array2<f64>, denominator: BigInt) -> Self {
        Self::from_storage(&Q, Fractions::small(numerators, denominator))
    }

    /// The nearest integer matrix; what is not finite becomes 0.
    pub fn rounded(floats: &Array2<f64>) -> Self {
        let nearest = |x: f64| if x.is_finite() { x.round() } else { 0.0 };
        Self::small(floats.mapv(nearest), BigInt::one())
    }

    pub fn from_words(shape: (usize, usize), entry: impl FnMut((usize, usize)) -> i64) -> Self {
        let words = Array2::from_shape_fn(shape, entry);
        if words.iter().all(|x| x.unsigned_abs() >> SMALL_BITS == 0) {
            Self::small(words.mapv(|x| x as f64), BigInt::one())
        } else {
            Self::new(words.mapv(BigInt::from), BigInt::one())
        }
    }

    pub fn from_rows(rows: &[Vec<BigInt>]) -> Self {
        let shape = (rows.len(), rows.first().map_or(0, Vec::len));
        let entries = Array2::from_shape_fn(shape, |(i, j)| rows[i][j].clone());
        Self::new(entries, BigInt::one())
    }

    /// The entries of a lifted vector, row by row.
    pub fn from_lifted(lifted: &Rationals, columns: usize) -> Self {
        let shape = (lifted.ids.len() / columns, columns);
        let id = |(i, j): (usize, usize)| lifted.ids[i * columns + j] as usize;
        let denominator = lifted.denominator.clone();
        if lifted.largest_numerator().bits() > SMALL_BITS {
            let numerators = Array2::from_shape_fn(shape, |at| lifted.values[id(at)].clone());
            return Self::new(numerators, denominator);
        }
        let values = Vec::from_iter(lifted.values.iter().map(|x| x.to_f64().value()));
        let numerators = Array2::from_shape_fn(shape, |at| values[id(at)]);
        Self::small(numerators, denominator)
    }

    pub fn identity(size: usize) -> Self {
        Self::small(Array2::eye(size), BigInt::one())
    }

    pub fn zeros(rows: usize, columns: usize) -> Self {
        Self::small(Array2::zeros((rows, columns)), BigInt::one())
    }

    pub fn denominator(&self) -> &BigInt {
        &self.storage.denominator
    }

    /// The bits of the largest numerator.
    pub fn bits(&self) -> u64 {
        self.storage.bits
    }

    pub fn is_integral(&self) -> bool {
        self.storage.denominator.is_one()
    }

    pub fn numerator(&self, i: usize, j: usize) -> BigInt {
        self.storage.numerator(i, j)
    }

    pub fn numerators(&self) -> Array2<BigInt> {
        self.storage.numerators()
    }

    /// The numerators, if all fit in a word.
    pub fn words(&self) -> Option<Array2<i64>> {
        match &self.storage.numerators {
            Numerators::Small(array) => Some(array.mapv(|x| x as i64)),
            Numerators::Big(array) => {
                (self.bits() < 64).then(|| array.map(|x| x.to_i64().unwrap_or(0)))
            }
        }
    }

    pub fn numerator_rows(&self) -> Vec<Vec<BigInt>> {
        let row = |i| (0..self.columns()).map(|j| self.numerator(i, j)).collect();
        (0..self.rows()).map(row).collect()
    }

    /// The entries of the matrices, row by row, with equal ones in one matrix shared.
    pub fn shared(matrices: &[Self]) -> Rationals {
        let denominator = lcm_of(matrices.iter().map(Self::denominator));
        let count = matrices.iter().map(|x| x.rows() * x.columns()).sum();
        let (mut ids, mut values) = (Vec::with_capacity(count), Vec::new());
        for matrix in matrices {
            let factor = &denominator / &matrix.storage.denominator;
            matrix.number_entries(&mut ids, |x| {
                values.push(x * &factor);
                values.len() as u32 - 1
            });
        }
        Rationals {
            ids,
            values,
            denominator,
        }
    }

    /// Appends a number for each entry; `new` gives one to a numerator that has none yet.
    fn number_entries(&self, ids: &mut Vec<u32>, mut new: impl FnMut(BigInt) -> u32) {
        let array = match &self.storage.numerators {
            Numerators::Big(array) => return ids.extend(array.iter().cloned().map(new)),
            Numerators::Small(array) => array.as_standard_layout(),
        };
        let entries = array.as_slice().expect("the rows are contiguous");
        let entries = entries.iter().map(|&x| x as i64);
        if array.len() >> self.storage.bits > 0 {
            let offset = 1i64 << self.storage.bits;
            let mut known = vec![None; 2 * offset as usize];
            let id = |x: i64| *known[(x + offset) as usize].get_or_insert_with(|| new(x.into()));
            ids.extend(entries.map(id));
        } else {
            let mut known = HashMap::new();
            ids.extend(entries.map(|x| *known.entry(x).or_insert_with(|| new(x.into()))));
        }
    }

    /// The entries, rounded. They may guide a search.
    pub fn floats(&self) -> Array2<f64> {
        let float = |x: &BigInt| quotient_as_double(x, &self.storage.denominator);
        match &self.storage.numerators {
            Numerators::Small(array) => array * float(&BigInt::ONE),
            Numerators::Big(array) => array.map(float),
        }
    }

    /// The rounded entries of a positive multiple whose largest entry is about 1.
    pub fn normalised_floats(&self) -> Array2<f64> {
        let shift = self.storage.bits.saturating_sub(SMALL_BITS);
        let scale = 0.5f64.powi((self.storage.bits - shift) as i32);
        match &self.storage.numerators {
            Numerators::Small(array) => array * scale,
            Numerators::Big(array) => array.map(|x| (x >> shift as usize).to_f64().value() * scale),
        }
    }

    /// The residues of the numerators.
    pub fn numerators_modulo(&self, zp: Zp) -> Matrix<Zp> {
        self.storage.numerators_modulo(zp)
    }

    /// The matrix modulo `p`, unless its denominator is no unit there.
    pub fn modulo(&self, zp: Zp) -> Option<Matrix<Zp>> {
        let scale = zp.inverse(zp.big(self.denominator()))?;
        let numerators = self.numerators_modulo(zp);
        match scale {
            1 => Some(numerators),
            _ => Some(numerators.multiple(&scale)),
        }
    }

    /// The product with `numerator / denominator`, where the denominator is positive.
    pub fn scaled(&self, numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        let storage = self.storage.scaled(numerator.into(), &denominator.into());
        Self::from_storage(&Q, storage)
    }

    /// The positive multiple whose entries are coprime integers.
    pub fn primitive(&self) -> Self {
        let content = match &self.storage.numerators {
            Numerators::Small(array) => {
                common_divisor(&BigInt::zero(), array.iter().map(|&x| x as i64))
            }
            Numerators::Big(array) => gcd_of(&BigInt::zero(), array),
        };
        self.scaled(self.storage.denominator.clone(), content.max(BigInt::one()))
    }
}
