//! Exact matrices over the rationals, as integers over one denominator.
//!
//! Integers below `2^53` are exact in floating point, and so are their sums and products while
//! these stay below that bound. A product is therefore left to the fast floating-point routine
//! where a bound on its entries proves it exact. Larger words are cut into digits first, and a
//! product of big integers is found modulo primes.

use super::floating::{float_inverse, float_product, largest_entry, wide_product};
use super::modular as matrix;
use super::modular::{Echelon, Matrix};
use crate::error::Result;
use crate::ring::lift;
use crate::ring::lift::Rationals;
use crate::ring::modular::{first_prime, Zp};
use ndarray::{Array2, Axis};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{FromPrimitive, One, Signed, ToPrimitive, Zero};
use std::collections::HashMap;

/// Integers of so many bits are held in floating point.
const SMALL_BITS: u64 = 52;

#[derive(Clone, Debug, PartialEq)]
enum Numerators {
    Small(Array2<f64>),
    Big(Array2<BigInt>),
}

/// A matrix in lowest terms, so that equal matrices have equal fields.
#[derive(Clone, Debug, PartialEq)]
pub struct RationalMatrix {
    numerators: Numerators,
    denominator: BigInt,
    /// The bits of the largest numerator.
    bits: u64,
}

/// Applies one expression to the numerators, in either of their forms.
macro_rules! rearranged {
    ($matrix:expr, $array:ident => $result:expr) => {
        match &$matrix.numerators {
            Numerators::Small($array) => Self::small($result, $matrix.denominator.clone()),
            Numerators::Big($array) => Self::new($result, $matrix.denominator.clone()),
        }
    };
}

fn common_divisor(start: &BigInt, numbers: impl Iterator<Item = i64>) -> BigInt {
    let mut numbers = numbers.filter(|&x| x != 0);
    let Some(first) = numbers.next() else {
        return start.clone();
    };
    let mut divisor = start.gcd(&first.into()).to_i64().unwrap_or(1);
    for x in numbers {
        if divisor == 1 {
            break;
        }
        divisor = divisor.gcd(&(x % divisor));
    }
    divisor.into()
}

impl RationalMatrix {
    /// The denominator must be positive.
    pub fn new(mut numerators: Array2<BigInt>, mut denominator: BigInt) -> Self {
        let mut divisor = denominator.clone();
        for x in &numerators {
            if divisor.is_one() {
                break;
            }
            divisor = divisor.gcd(&(x % &divisor));
        }
        if !divisor.is_one() {
            numerators.iter_mut().for_each(|x| *x /= &divisor);
            denominator /= divisor;
        }
        let bits = numerators.iter().map(BigInt::bits).max().unwrap_or(0);
        let numerators = if bits <= SMALL_BITS {
            Numerators::Small(numerators.map(|x| x.to_i64().unwrap_or(0) as f64))
        } else {
            Numerators::Big(numerators)
        };
        RationalMatrix {
            numerators,
            denominator,
            bits,
        }
    }

    /// From numerators that are whole numbers in floating point.
    fn small(mut numerators: Array2<f64>, mut denominator: BigInt) -> Self {
        let mut largest = largest_entry(&numerators);
        if largest >= (1u64 << SMALL_BITS) as f64 {
            return Self::new(
                numerators.map(|&x| BigInt::from_f64(x).unwrap_or_default()),
                denominator,
            );
        }
        if !denominator.is_one() {
            let divisor = common_divisor(&denominator, numerators.iter().map(|&x| x as i64));
            if let Some(factor) = divisor.to_i64().filter(|&d| d > 1 && largest > 0.0) {
                numerators /= factor as f64;
                largest /= factor as f64;
            }
            denominator /= divisor;
        }
        RationalMatrix {
            numerators: Numerators::Small(numerators),
            denominator,
            bits: u64::from(64 - (largest as u64).leading_zeros()),
        }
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
        Self::new(
            Array2::from_shape_fn(shape, |(i, j)| rows[i][j].clone()),
            BigInt::one(),
        )
    }

    pub fn from_fractions(fractions: &Array2<BigRational>) -> Self {
        let denominator = fractions.fold(BigInt::one(), |d, x| d.lcm(x.denom()));
        Self::new(
            fractions.map(|x| x.numer() * (&denominator / x.denom())),
            denominator,
        )
    }

    /// The entries of a lifted vector, row by row.
    pub fn from_lifted(lifted: &Rationals, columns: usize) -> Self {
        let shape = (lifted.ids.len() / columns, columns);
        let id = |(i, j): (usize, usize)| lifted.ids[i * columns + j] as usize;
        let denominator = lifted.denominator.clone();
        if lifted.largest_numerator().bits() > SMALL_BITS {
            return Self::new(
                Array2::from_shape_fn(shape, |at| lifted.values[id(at)].clone()),
                denominator,
            );
        }
        let values: Vec<f64> = lifted.values.iter().filter_map(BigInt::to_f64).collect();
        Self::small(
            Array2::from_shape_fn(shape, |at| values[id(at)]),
            denominator,
        )
    }

    pub fn identity(size: usize) -> Self {
        Self::small(Array2::eye(size), BigInt::one())
    }

    pub fn zeros(rows: usize, columns: usize) -> Self {
        Self::small(Array2::zeros((rows, columns)), BigInt::one())
    }

    pub fn shape(&self) -> (usize, usize) {
        match &self.numerators {
            Numerators::Small(array) => array.dim(),
            Numerators::Big(array) => array.dim(),
        }
    }

    pub fn rows(&self) -> usize {
        self.shape().0
    }

    pub fn columns(&self) -> usize {
        self.shape().1
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// The bits of the largest numerator.
    pub fn bits(&self) -> u64 {
        self.bits
    }

    pub fn is_integral(&self) -> bool {
        self.denominator.is_one()
    }

    pub fn is_zero(&self) -> bool {
        self.bits == 0
    }

    pub fn numerator(&self, i: usize, j: usize) -> BigInt {
        match &self.numerators {
            Numerators::Small(array) => BigInt::from(array[(i, j)] as i64),
            Numerators::Big(array) => array[(i, j)].clone(),
        }
    }

    pub fn entry(&self, i: usize, j: usize) -> BigRational {
        BigRational::new(self.numerator(i, j), self.denominator.clone())
    }

    pub fn numerators(&self) -> Array2<BigInt> {
        Array2::from_shape_fn(self.shape(), |(i, j)| self.numerator(i, j))
    }

    pub fn numerator_rows(&self) -> Vec<Vec<BigInt>> {
        let row = |i| (0..self.columns()).map(|j| self.numerator(i, j)).collect();
        (0..self.rows()).map(row).collect()
    }

    /// The entries of the matrices, row by row, with equal ones in one matrix shared.
    pub fn shared(matrices: &[Self]) -> Rationals {
        let denominators = matrices.iter().map(Self::denominator);
        let denominator = denominators.fold(BigInt::one(), |d, x| d.lcm(x));
        let count = matrices.iter().map(|x| x.rows() * x.columns()).sum();
        let (mut ids, mut values) = (Vec::with_capacity(count), Vec::new());
        for matrix in matrices {
            let factor = &denominator / &matrix.denominator;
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
        let array = match &self.numerators {
            Numerators::Big(array) => return ids.extend(array.iter().cloned().map(new)),
            Numerators::Small(array) => array.as_standard_layout(),
        };
        let entries = array.as_slice().expect("the rows are contiguous");
        let entries = entries.iter().map(|&x| x as i64);
        if array.len() >> self.bits > 0 {
            let (offset, mut known) = (1i64 << self.bits, vec![None; 2 << self.bits]);
            let id = |x: i64| *known[(x + offset) as usize].get_or_insert_with(|| new(x.into()));
            ids.extend(entries.map(id));
        } else {
            let mut known = HashMap::new();
            ids.extend(entries.map(|x| *known.entry(x).or_insert_with(|| new(x.into()))));
        }
    }

    /// The entries, rounded. They may guide a search.
    pub fn floats(&self) -> Array2<f64> {
        let float = |x: BigInt| {
            BigRational::new_raw(x, self.denominator.clone())
                .to_f64()
                .unwrap_or(0.0)
        };
        match &self.numerators {
            Numerators::Small(array) => array * float(BigInt::one()),
            Numerators::Big(array) => array.map(|x| float(x.clone())),
        }
    }

    /// The rounded entries of a positive multiple whose largest entry is about 1.
    pub fn normalised_floats(&self) -> Array2<f64> {
        let shift = self.bits.saturating_sub(SMALL_BITS);
        let scale = 0.5f64.powi((self.bits - shift) as i32);
        match &self.numerators {
            Numerators::Small(array) => array * scale,
            Numerators::Big(array) => array.map(|x| (x >> shift).to_f64().unwrap_or(0.0) * scale),
        }
    }

    /// The residues of the numerators.
    pub fn residues(&self, zp: Zp) -> Matrix {
        let residue = |i: usize, j: usize| match &self.numerators {
            Numerators::Small(array) => zp.small(array[(i, j)] as i64),
            Numerators::Big(array) => zp.big(&array[(i, j)]),
        };
        (0..self.rows())
            .map(|i| (0..self.columns()).map(|j| residue(i, j)).collect())
            .collect()
    }

    pub fn transposed(&self) -> Self {
        rearranged!(self, array => array.t().as_standard_layout().into_owned())
    }

    pub fn select_rows(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        let rows: Vec<usize> = rows.into_iter().collect();
        let shape = (rows.len(), self.columns());
        rearranged!(self, array => Array2::from_shape_fn(shape, |(i, j)| array[(rows[i], j)].to_owned()))
    }

    pub fn row(&self, i: usize) -> Self {
        self.select_rows([i])
    }

    /// The same entries, row by row, in so many rows.
    pub fn reshaped(&self, rows: usize) -> Self {
        let shape = (rows, self.rows() * self.columns() / rows);
        rearranged!(self, array => array.to_shape(shape).expect("the rows divide the entries").into_owned())
    }

    /// The numerators over a multiple of the denominator, if they are small.
    fn small_over(&self, denominator: &BigInt) -> Option<Array2<f64>> {
        let factor = denominator / &self.denominator;
        match &self.numerators {
            Numerators::Small(array) if self.bits + factor.bits() <= SMALL_BITS => {
                Some(array * factor.to_f64()?)
            }
            _ => None,
        }
    }

    fn big_over(&self, denominator: &BigInt) -> Array2<BigInt> {
        let factor = denominator / &self.denominator;
        self.numerators().mapv_into(|x| x * &factor)
    }

    /// The matrices one below another. There must be one at least.
    pub fn stacked<'a>(matrices: impl IntoIterator<Item = &'a Self>) -> Self {
        fn stack<T: Clone>(arrays: Vec<Array2<T>>) -> Array2<T> {
            let views: Vec<_> = arrays.iter().map(Array2::view).collect();
            ndarray::concatenate(Axis(0), &views).expect("the rows have one length")
        }
        let matrices: Vec<&Self> = matrices.into_iter().collect();
        let common = matrices
            .iter()
            .fold(BigInt::one(), |d, x| d.lcm(&x.denominator));
        match matrices.iter().map(|x| x.small_over(&common)).collect() {
            Some(arrays) => Self::small(stack(arrays), common),
            None => Self::new(
                stack(matrices.iter().map(|x| x.big_over(&common)).collect()),
                common,
            ),
        }
    }

    /// The matrices along a diagonal. There must be one at least.
    pub fn direct_sum(blocks: &[Self]) -> Self {
        let (width, mut start) = (blocks.iter().map(Self::columns).sum(), 0);
        let padded = |block: &Self| {
            let shape = (block.columns(), width);
            let embedding = Self::from_words(shape, |(i, j)| i64::from(j == start + i));
            start += block.columns();
            block.times(&embedding)
        };
        Self::stacked(&blocks.iter().map(padded).collect::<Vec<_>>())
    }

    pub fn plus(&self, other: &Self) -> Self {
        let common = self.denominator.lcm(&other.denominator);
        match (self.small_over(&common), other.small_over(&common)) {
            (Some(x), Some(y)) => Self::small(x + y, common),
            _ => Self::new(self.big_over(&common) + other.big_over(&common), common),
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.scaled(-1, 1))
    }

    /// The product with `numerator / denominator`, where the denominator is positive.
    pub fn scaled(&self, numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        let (factor, denominator) = (numerator.into(), &self.denominator * denominator.into());
        match (&self.numerators, factor.to_f64()) {
            (Numerators::Small(array), Some(float)) if self.bits + factor.bits() <= SMALL_BITS => {
                Self::small(array * float, denominator)
            }
            _ => Self::new(self.numerators().mapv_into(|x| x * &factor), denominator),
        }
    }

    /// The positive multiple whose entries are coprime integers.
    pub fn primitive(&self) -> Self {
        let content = match &self.numerators {
            Numerators::Small(array) => {
                common_divisor(&BigInt::zero(), array.iter().map(|&x| x as i64))
            }
            Numerators::Big(array) => array.fold(BigInt::zero(), |d, x| {
                if d.is_zero() {
                    x.abs()
                } else {
                    d.gcd(&(x % &d))
                }
            }),
        };
        self.scaled(self.denominator.clone(), content.max(BigInt::one()))
    }

    pub fn trace(&self) -> BigRational {
        let sum = (0..self.rows()).map(|i| self.numerator(i, i)).sum();
        BigRational::new(sum, self.denominator.clone())
    }

    pub fn times(&self, other: &Self) -> Self {
        assert_eq!(
            self.columns(),
            other.rows(),
            "the shapes of a product must agree"
        );
        let denominator = &self.denominator * &other.denominator;
        let carry = u64::from(self.columns().next_power_of_two().ilog2());
        let bits = self.bits + other.bits + carry;
        if let (Numerators::Small(x), Numerators::Small(y)) = (&self.numerators, &other.numerators)
        {
            if bits <= 53 {
                return Self::small(float_product(x, y), denominator);
            } else if bits < 127 && carry < 26 {
                let product = wide_product((x, self.bits), (y, other.bits), 53 - carry);
                if product.iter().all(|x| x.unsigned_abs() >> SMALL_BITS == 0) {
                    return Self::small(product.mapv(|x| x as f64), denominator);
                }
                return Self::new(product.mapv(BigInt::from), denominator);
            }
        }
        let shape = (self.rows(), other.columns());
        let entries = lift::integers(2, bits, |prime| {
            matrix::product(
                prime.zp,
                &self.residues(prime.zp),
                &other.residues(prime.zp),
            )
            .concat()
        });
        Self::new(
            Array2::from_shape_vec(shape, entries).expect("the product has that shape"),
            denominator,
        )
    }

    /// The Gram matrix of the rows under a form.
    pub fn gram(&self, form: &Self) -> Self {
        self.times(form).times(&self.transposed())
    }

    /// The first rows that are independent modulo a prime, and hence independent.
    pub fn independent_rows(&self) -> Vec<usize> {
        let zp = first_prime(2).zp;
        let (residues, mut space) = (self.residues(zp), Echelon::new(zp));
        (0..self.rows())
            .filter(|&i| space.insert(&residues[i]))
            .collect()
    }

    /// The inverse; `None` if there is none modulo the working prime.
    pub fn inverse(&self) -> Result<Option<Self>> {
        let size = self.rows();
        let guess = Self::rounded(&float_inverse(&self.floats()));
        if guess.bits < SMALL_BITS && self.times(&guess) == Self::identity(size) {
            return Ok(Some(guess));
        }
        let integral = self.scaled(self.denominator.clone(), 1);
        if integral.independent_rows().len() < size {
            return Ok(None);
        }
        let lifted = lift::certified(
            2,
            |prime| {
                Ok(matrix::inverse(prime.zp, &integral.residues(prime.zp))
                    .map(|rows| rows.concat()))
            },
            |found| {
                ((found.largest_numerator() * size) << (integral.bits + 1)) + &found.denominator * 2
            },
        )?;
        Ok(Some(
            Self::from_lifted(&lifted, size).scaled(self.denominator.clone(), 1),
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::random::Random;

    #[test]
    fn products_and_inverses_are_exact_on_both_sides_of_the_word_size() {
        let mut random = Random::new(7);
        for bits in [2, 24, 25, 26, 27, 51, 52, 53, 130] {
            let mut sample = || {
                let mut integer = || {
                    (0..bits).fold(BigInt::zero(), |x, _| x * 2 + random.below(2))
                        * random.signed(1)
                };
                RationalMatrix::new(Array2::from_shape_simple_fn((4, 4), &mut integer), 6.into())
            };
            let (x, y) = (sample(), sample());
            let (product, sum) = (x.times(&y), x.plus(&y));
            for (i, j) in ndarray::indices((4, 4)) {
                let expected: BigRational = (0..4).map(|k| x.entry(i, k) * y.entry(k, j)).sum();
                assert_eq!(product.entry(i, j), expected);
                assert_eq!(sum.entry(i, j), x.entry(i, j) + y.entry(i, j));
            }
            if let Some(inverse) = x.inverse().unwrap() {
                assert_eq!(inverse.times(&product), y);
            }
            let both = [product, sum];
            let shared = RationalMatrix::shared(&both);
            assert_eq!(
                RationalMatrix::from_lifted(&shared, 4),
                RationalMatrix::stacked(&both)
            );
        }
    }
}
