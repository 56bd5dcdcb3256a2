//! The operations of every matrix, for one over the rationals.

use super::fractions::{Fractions, Numerators, Q};
use super::minor::{self, Minor};
use crate::matrix::dense::Matrix;
use crate::ring::{lcm_of, BigRational, Ring, Shape, Storage};
use ndarray::Array2;
use num_integer::Integer;
use num_traits::One;

/// Applies one expression to the numerators, in either of their forms.
macro_rules! rearranged {
    ($matrix:expr, $array:ident => $result:expr) => {
        match &$matrix.numerators {
            Numerators::Small($array) => Self::small($result, $matrix.denominator.clone()),
            Numerators::Big($array) => Self::new($result, $matrix.denominator.clone()),
        }
    };
}

impl Storage<Q> for Fractions {
    fn from_entries(_: &Q, shape: Shape, entries: Vec<BigRational>) -> Self {
        let denominator = lcm_of(entries.iter().map(BigRational::denom));
        let numerator = |x: &BigRational| x.numer() * (&denominator / x.denom());
        let numerators =
            Array2::from_shape_fn(shape, |(i, j)| numerator(&entries[i * shape.1 + j]));
        Self::new(numerators, denominator)
    }

    fn shape(&self) -> Shape {
        self.dim()
    }

    fn entry(&self, _: &Q, i: usize, j: usize) -> BigRational {
        BigRational::new(self.numerator(i, j), self.denominator.clone())
    }

    fn is_zero(&self, _: &Q) -> bool {
        self.bits == 0
    }

    fn select(&self, _: &Q, rows: &[usize], columns: &[usize]) -> Self {
        fn select<T: Clone + Default>(
            array: &Array2<T>,
            rows: &[usize],
            columns: &[usize],
        ) -> Array2<T> {
            let mut entries = Vec::with_capacity(rows.len() * columns.len());
            let is_whole = columns.iter().copied().eq(0..array.ncols());
            for row in rows.iter().map(|&i| array.row(i)) {
                if let Some(whole) = row.as_slice().filter(|_| is_whole) {
                    entries.extend_from_slice(whole);
                    continue;
                }
                entries.extend(
                    columns
                        .iter()
                        .map(|&j| row.get(j).cloned().unwrap_or_default()),
                );
            }
            Array2::from_shape_vec((rows.len(), columns.len()), entries).expect("they fill it")
        }
        rearranged!(self, array => select(array, rows, columns))
    }

    fn transposed(&self, _: &Q) -> Self {
        rearranged!(self, array => array.t().as_standard_layout().into_owned())
    }

    fn reshaped(&self, _: &Q, shape: Shape) -> Self {
        rearranged!(self, array => array.to_shape(shape).expect("entries fill the shape").into_owned())
    }

    fn stacked(_: &Q, matrices: &[&Self]) -> Self {
        fn stack<T: Clone>(arrays: Vec<Array2<T>>) -> Array2<T> {
            let shape = (arrays.iter().map(Array2::nrows).sum(), arrays[0].ncols());
            let mut entries = Vec::with_capacity(shape.0 * shape.1);
            for array in arrays.iter().map(Array2::as_standard_layout) {
                entries.extend_from_slice(array.as_slice().expect("the rows are contiguous"));
            }
            Array2::from_shape_vec(shape, entries).expect("the rows have one length")
        }
        let common = lcm_of(matrices.iter().map(|x| &x.denominator));
        let big = || matrices.iter().map(|x| x.big_over(&common)).collect();
        match matrices.iter().map(|x| x.small_over(&common)).collect() {
            Some(arrays) => Self::small(stack(arrays), common),
            None => Self::new(stack(big()), common),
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
        self.times(other)
    }

    fn independent_rows(&self) -> Option<Vec<usize>> {
        let matrix = Matrix::from_storage(&Q, self.clone());
        let minor = Minor::of(&matrix);
        minor.spans(usize::MAX).then_some(minor.rows)
    }

    fn solution(&self, images: Option<&Self>) -> Option<Option<Self>> {
        let matrix = |x: &Self| Matrix::from_storage(&Q, x.clone());
        let found = match images {
            Some(images) => minor::solution(&matrix(self), &matrix(images))?,
            None => minor::inverse(&matrix(self))?,
        };
        Some(found.map(|x| x.storage))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::{modular::first_prime, random::Random};
    use crate::{matrix::RationalMatrix, ring::BigInt};
    use num_traits::Zero;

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
    fn a_small_factor_multiplies_big_integers_exactly_from_both_sides() {
        let mut random = Random::new(8);
        for (small, big) in [(1, 53), (20, 64), (30, 128), (43, 700)] {
            let mut sample = |bits: usize| {
                let mut integer = || {
                    let size = (0..bits).fold(BigInt::zero(), |x, _| x * 2 + random.below(2));
                    size * random.signed(1)
                };
                RationalMatrix::new(Array2::from_shape_simple_fn((9, 9), &mut integer), 1.into())
            };
            let (x, y) = (sample(small), sample(big));
            for (x, y) in [(&x, &y), (&y, &x)] {
                let entry = |i, j| (0..9).map(|k| x.entry(i, k) * y.entry(k, j)).sum();
                assert_eq!(x.times(y), RationalMatrix::from_fn(&Q, (9, 9), entry));
            }
        }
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
