//! The operations of every matrix, for one over the rationals.

use super::fractions::{Fractions, Numerators, Q, SMALL_BITS};
use super::matrices::RationalMatrix;
use super::minor::{lifted_solution, Minor};
use crate::matrix::{dense::Matrix, floating::float_inverse};
use crate::ring::{BigInt, BigRational, Ring, Shape, Storage};
use ndarray::{Array2, Axis};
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
        let fractions = Array2::from_shape_vec(shape, entries).expect("entries fill the shape");
        RationalMatrix::from_fractions(&fractions).storage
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
        self.times(other)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::{modular::first_prime, random::Random};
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
