//! Exact matrices over the rationals, as integers over one denominator.
//!
//! Integers below `2^53` are exact in floating point, and so are their sums and products while
//! these stay below that bound. A product is therefore left to the fast floating-point routine
//! where a bound on its entries proves it exact. Larger words are cut into digits first, and a
//! product of big integers is found modulo primes.

use super::dense::Matrix;
use super::floating::{float_inverse, float_product, largest_entry, wide_product};
use crate::error::Result;
use crate::ring::lift;
use crate::ring::lift::Rationals;
use crate::ring::modular::{first_prime, Prime, Zp};
use crate::ring::random::Random;
use crate::ring::{Ring, Shape, Storage};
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

/// The rationals. A matrix over the integers is one with denominator 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Q;

pub type RationalMatrix = Matrix<Q>;

/// A matrix in lowest terms, so that equal matrices have equal fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Fractions {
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

impl Ring for Q {
    type Element = BigRational;
    type Storage = Fractions;

    fn integer(&self, n: i64) -> BigRational {
        BigInt::from(n).into()
    }

    fn sum(&self, a: &BigRational, b: &BigRational) -> BigRational {
        a + b
    }

    fn negative(&self, a: &BigRational) -> BigRational {
        -a
    }

    fn product(&self, a: &BigRational, b: &BigRational) -> BigRational {
        a * b
    }

    fn reciprocal(&self, a: &BigRational) -> Option<BigRational> {
        (!a.is_zero()).then(|| a.recip())
    }

    fn random(&self, random: &mut Random) -> BigRational {
        BigRational::new(random.signed(4).into(), (1 + random.below(2)).into())
    }

    fn is_zero(&self, a: &BigRational) -> bool {
        a.is_zero()
    }
}

impl Fractions {
    /// The denominator must be positive.
    fn new(mut numerators: Array2<BigInt>, mut denominator: BigInt) -> Self {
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
        Fractions {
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
        Fractions {
            numerators: Numerators::Small(numerators),
            denominator,
            bits: u64::from(64 - (largest as u64).leading_zeros()),
        }
    }

    fn numerator(&self, i: usize, j: usize) -> BigInt {
        match &self.numerators {
            Numerators::Small(array) => BigInt::from(array[(i, j)] as i64),
            Numerators::Big(array) => array[(i, j)].clone(),
        }
    }

    fn numerators(&self) -> Array2<BigInt> {
        Array2::from_shape_fn(Storage::shape(self), |(i, j)| self.numerator(i, j))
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

    /// The product with `numerator / denominator`, where the denominator is positive.
    fn scaled(&self, factor: BigInt, denominator: &BigInt) -> Self {
        let denominator = &self.denominator * denominator;
        match (&self.numerators, factor.to_f64()) {
            (Numerators::Small(array), Some(float)) if self.bits + factor.bits() <= SMALL_BITS => {
                Self::small(array * float, denominator)
            }
            _ => Self::new(self.numerators().mapv_into(|x| x * &factor), denominator),
        }
    }

    fn numerators_modulo(&self, zp: Zp) -> Matrix<Zp> {
        let residues = match &self.numerators {
            Numerators::Small(array) => array.iter().map(|&x| zp.small(x as i64)).collect(),
            Numerators::Big(array) => array.iter().map(|x| zp.big(x)).collect(),
        };
        Matrix::from_entries(&zp, self.shape(), residues)
    }
}

impl Storage<Q> for Fractions {
    fn from_entries(_: &Q, shape: Shape, entries: Vec<BigRational>) -> Self {
        let fractions = Array2::from_shape_vec(shape, entries).expect("entries fill the shape");
        RationalMatrix::from_fractions(&fractions).storage
    }

    fn shape(&self) -> Shape {
        match &self.numerators {
            Numerators::Small(array) => array.dim(),
            Numerators::Big(array) => array.dim(),
        }
    }

    fn entry(&self, _: &Q, i: usize, j: usize) -> BigRational {
        BigRational::new(self.numerator(i, j), self.denominator.clone())
    }

    fn is_zero(&self, _: &Q) -> bool {
        self.bits == 0
    }

    fn select(&self, _: &Q, rows: &[usize], columns: &[usize]) -> Self {
        let shape = (rows.len(), columns.len());
        rearranged!(self, array => Array2::from_shape_fn(shape, |(i, j)| array[(rows[i], columns[j])].to_owned()))
    }

    fn transposed(&self, _: &Q) -> Self {
        rearranged!(self, array => array.t().as_standard_layout().into_owned())
    }

    fn reshaped(&self, _: &Q, shape: Shape) -> Self {
        rearranged!(self, array => array.to_shape(shape).expect("entries fill the shape").into_owned())
    }

    fn stacked(_: &Q, matrices: &[&Self]) -> Self {
        fn stack<T: Clone>(arrays: Vec<Array2<T>>) -> Array2<T> {
            let views: Vec<_> = arrays.iter().map(Array2::view).collect();
            ndarray::concatenate(Axis(0), &views).expect("the rows have one length")
        }
        let denominators = matrices.iter().map(|x| &x.denominator);
        let common = denominators.fold(BigInt::one(), |d, x| d.lcm(x));
        match matrices.iter().map(|x| x.small_over(&common)).collect() {
            Some(arrays) => Self::small(stack(arrays), common),
            None => Self::new(
                stack(matrices.iter().map(|x| x.big_over(&common)).collect()),
                common,
            ),
        }
    }

    fn multiple(&self, _: &Q, factor: &BigRational) -> Self {
        self.scaled(factor.numer().clone(), factor.denom())
    }

    fn plus_multiple(&self, _: &Q, factor: &BigRational, other: &Self) -> Self {
        if !factor.is_one() {
            return self.plus_multiple(&Q, &Q.one(), &other.multiple(&Q, factor));
        }
        let common = self.denominator.lcm(&other.denominator);
        match (self.small_over(&common), other.small_over(&common)) {
            (Some(x), Some(y)) => Self::small(x + y, common),
            _ => Self::new(self.big_over(&common) + other.big_over(&common), common),
        }
    }

    fn product(&self, _: &Q, other: &Self) -> Self {
        let denominator = &self.denominator * &other.denominator;
        let carry = u64::from(self.shape().1.next_power_of_two().ilog2());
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
        let shape = (self.shape().0, other.shape().1);
        let entries = lift::integers(2, bits, |prime| {
            let [x, y] = [self, other].map(|x| x.numerators_modulo(prime.zp));
            x.times(&y).entries().into_owned()
        });
        let numerators = Array2::from_shape_vec(shape, entries).expect("entries fill the shape");
        Self::new(numerators, denominator)
    }

    /// A rounded inverse is tried first.
    fn inverse(&self, _: &Q, by_elimination: impl FnOnce() -> Option<Self>) -> Option<Self> {
        let matrix = Matrix::from_storage(&Q, self.clone());
        let one = RationalMatrix::identity(matrix.rows());
        let guess = RationalMatrix::rounded(&float_inverse(&matrix.floats()));
        if guess.bits() < SMALL_BITS && matrix.times(&guess) == one {
            return Some(guess.storage);
        }
        let minor = Minor::of(&matrix);
        let lifted = match minor.rows.len() == matrix.rows() {
            true => lifted_solution(&matrix, None).ok(),
            false if minor.spans(&matrix, 1) => return None,
            false => None,
        };
        lifted.map(|x| x.storage).or_else(by_elimination)
    }

    fn solve(
        &self,
        _: &Q,
        images: &Self,
        by_elimination: impl FnOnce() -> Option<Self>,
    ) -> Option<Self> {
        let [matrix, images] = [self, images].map(|x| Matrix::from_storage(&Q, x.clone()));
        let minor = Minor::of(&matrix);
        match minor.coordinates(&matrix, &images) {
            Ok(Some(x)) if x.columns() == matrix.rows() => Some(x.storage),
            Ok(Some(x)) => {
                let shape = (x.columns(), matrix.rows());
                let selection =
                    RationalMatrix::from_words(shape, |(k, i)| (minor.rows[k] == i).into());
                Some(x.times(&selection).storage)
            }
            Ok(None) if minor.spans(&matrix, usize::MAX) => None,
            _ => by_elimination(),
        }
    }

    fn independent_rows(&self, _: &Q, by_elimination: impl FnOnce() -> Vec<usize>) -> Vec<usize> {
        let matrix = Matrix::from_storage(&Q, self.clone());
        let minor = Minor::of(&matrix);
        match minor.spans(&matrix, usize::MAX) {
            true => minor.rows,
            false => by_elimination(),
        }
    }
}

/// A largest square part of a matrix that is invertible modulo a prime, and hence invertible.
/// One prime proves no more: that there is no larger one needs [`Minor::spans`].
struct Minor {
    rows: Vec<usize>,
    columns: Vec<usize>,
}

impl Minor {
    fn of(matrix: &RationalMatrix) -> Self {
        let (span, rows) = matrix.numerators_modulo(first_prime(2).zp).echelon();
        let columns = span.pivots().to_vec();
        Minor { rows, columns }
    }

    /// The coefficients of its rows of the matrix that give the images, if there are any.
    fn coordinates(
        &self,
        matrix: &RationalMatrix,
        images: &RationalMatrix,
    ) -> Result<Option<RationalMatrix>> {
        let basis = matrix.select_rows(self.rows.iter().copied());
        let [square, part] =
            [&basis, images].map(|x| x.select_columns(self.columns.iter().copied()));
        let x = lifted_solution(&square, Some(&part))?;
        Ok((square.columns() == basis.columns() || x.times(&basis) == *images).then_some(x))
    }

    /// Whether its rows are proved to span the first `count` other rows of the matrix.
    fn spans(&self, matrix: &RationalMatrix, count: usize) -> bool {
        let others = (0..matrix.rows()).filter(|i| self.rows.binary_search(i).is_err());
        let others = || matrix.select_rows(others.take(count));
        self.rows.len() == matrix.rows().min(matrix.columns())
            || matches!(self.coordinates(matrix, &others()), Ok(Some(_)))
    }
}

/// The `x` with `x * square = images`, or else with `x * square = 1`, for an invertible matrix. It is
/// lifted from its residues until their modulus exceeds both sides of that equation.
fn lifted_solution(
    square: &RationalMatrix,
    images: Option<&RationalMatrix>,
) -> Result<RationalMatrix> {
    let size = square.rows();
    if size == 0 {
        return Ok(images.unwrap_or(square).clone());
    }
    let residues = |prime: &Prime| {
        let inverse = square.numerators_modulo(prime.zp).inverse()?;
        let x = images.map(|images| images.numerators_modulo(prime.zp).times(&inverse));
        Some(x.unwrap_or(inverse).entries().into_owned())
    };
    let bound = |x: &Rationals| {
        let left = (x.largest_numerator() * size) << square.bits();
        (left + (&x.denominator << images.map_or(1, RationalMatrix::bits))) * 2
    };
    let x = lift::certified(2, |prime| Ok(residues(prime)), bound)?;
    let denominator = images.map_or(BigInt::one(), |images| images.denominator().clone());
    Ok(RationalMatrix::from_lifted(&x, size).scaled(square.denominator().clone(), denominator))
}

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
        let denominators = matrices.iter().map(Self::denominator);
        let denominator = denominators.fold(BigInt::one(), |d, x| d.lcm(x));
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
            let (offset, mut known) = (
                1i64 << self.storage.bits,
                vec![None; 2 << self.storage.bits],
            );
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
            BigRational::new_raw(x, self.storage.denominator.clone())
                .to_f64()
                .unwrap_or(0.0)
        };
        match &self.storage.numerators {
            Numerators::Small(array) => array * float(BigInt::one()),
            Numerators::Big(array) => array.map(|x| float(x.clone())),
        }
    }

    /// The rounded entries of a positive multiple whose largest entry is about 1.
    pub fn normalised_floats(&self) -> Array2<f64> {
        let shift = self.storage.bits.saturating_sub(SMALL_BITS);
        let scale = 0.5f64.powi((self.storage.bits - shift) as i32);
        match &self.storage.numerators {
            Numerators::Small(array) => array * scale,
            Numerators::Big(array) => array.map(|x| (x >> shift).to_f64().unwrap_or(0.0) * scale),
        }
    }

    pub fn numerators_modulo(&self, zp: Zp) -> Matrix<Zp> {
        self.storage.numerators_modulo(zp)
    }

    /// The matrix modulo `p`, unless its denominator is no unit there.
    pub fn modulo(&self, zp: Zp) -> Option<Matrix<Zp>> {
        let scale = zp.inverse(zp.big(self.denominator()))?;
        let numerators = self.numerators_modulo(zp);
        Some(if scale == 1 {
            numerators
        } else {
            numerators.multiple(&scale)
        })
    }

    /// The residues of the numerators.
    pub fn residues(&self, zp: Zp) -> Vec<Vec<u64>> {
        self.numerators_modulo(zp)
            .vectors()
            .map(Vec::from)
            .collect()
    }

    /// The product with `numerator / denominator`, where the denominator is positive.
    pub fn scaled(&self, numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        Self::from_storage(
            &Q,
            self.storage.scaled(numerator.into(), &denominator.into()),
        )
    }

    /// The positive multiple whose entries are coprime integers.
    pub fn primitive(&self) -> Self {
        let content = match &self.storage.numerators {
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
        self.scaled(self.storage.denominator.clone(), content.max(BigInt::one()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_working_prime_does_not_decide_that_a_matrix_is_singular() {
        let p = first_prime(2).zp.p as i64;
        let a = RationalMatrix::from_words((2, 2), |(i, j)| [[1, 2], [3, 6 + p]][i][j]);
        let one = RationalMatrix::identity(2);
        assert_eq!(a.rank(), 2);
        assert_eq!(a.inverse().unwrap().times(&a), one);
        assert_eq!(a.solve(&one), a.inverse());
    }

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
            if let Some(inverse) = x.inverse() {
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
