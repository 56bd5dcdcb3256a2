//! Exact products of matrices whose entries fit in a machine word.
//!
//! Integers below `2^53` are exact as floating point numbers, and so are their sums and products
//! while these stay below it. Dense products within that bound use the processor's vector units.

use crate::control;
use ndarray::{Array2, Axis};
use num_integer::Integer;

pub type IntegerMatrix = Array2<i64>;

/// A left factor with fewer non-zero entries than one in this many is sparse.
const SPARSE: usize = 24;

pub fn real(matrix: &IntegerMatrix) -> Array2<f64> {
    matrix.mapv(|x| x as f64)
}

pub fn rounded(matrix: &Array2<f64>) -> IntegerMatrix {
    matrix.mapv(|x| x.round() as i64)
}

/// The multiple whose entries are coprime.
pub fn primitive(matrix: &IntegerMatrix) -> IntegerMatrix {
    matrix / matrix.iter().fold(0, |common, x| common.gcd(x)).max(1)
}

/// The product, unless an entry exceeds a machine word.
pub fn product(a: &IntegerMatrix, b: &IntegerMatrix) -> Option<IntegerMatrix> {
    control::checkpoint();
    let length = |row: ndarray::ArrayView1<i64>| -> u128 {
        row.iter().map(|x| u128::from(x.unsigned_abs())).sum()
    };
    let longest = a.axis_iter(Axis(0)).map(length).max().unwrap_or(0);
    let largest = b.iter().map(|x| x.unsigned_abs()).max().unwrap_or(0);
    let bound = longest.checked_mul(largest.into())?;
    let terms = a.iter().filter(|&&x| x != 0).count();
    if bound < 1 << 53 && terms * SPARSE > a.len() {
        let [a, b] = [a, b].map(|matrix| matrix.mapv(|x| x as f64));
        return Some(a.dot(&b).mapv(|x| x as i64));
    }
    i128::try_from(bound).ok()?;
    let mut entries = Vec::with_capacity(a.nrows() * b.ncols());
    for row in a.rows() {
        control::checkpoint();
        let mut sums = vec![0i128; b.ncols()];
        for (&x, other) in row.iter().zip(b.rows()).filter(|(&x, _)| x != 0) {
            for (sum, &y) in sums.iter_mut().zip(other) {
                *sum += i128::from(x) * i128::from(y);
            }
        }
        for sum in sums {
            entries.push(sum.try_into().ok()?);
        }
    }
    Array2::from_shape_vec((a.nrows(), b.ncols()), entries).ok()
}

/// A square matrix over an algebra: the numerators of the coefficients of each basis element.
#[derive(Clone, Debug, PartialEq)]
pub struct Parts {
    pub parts: Vec<IntegerMatrix>,
    pub denominator: i64,
}

/// The coefficient of the basis element `product` in `left` times `right`.
pub struct Constant {
    pub left: usize,
    pub right: usize,
    pub product: usize,
    pub numerator: i64,
}

/// An algebra over the rationals, by its structure constants.
pub struct Algebra {
    pub constants: Vec<Constant>,
    pub denominator: i64,
}

impl Algebra {
    pub fn rationals() -> Self {
        let one = Constant {
            left: 0,
            right: 0,
            product: 0,
            numerator: 1,
        };
        Algebra {
            constants: vec![one],
            denominator: 1,
        }
    }

    /// The product in lowest terms, unless a number exceeds a machine word.
    pub fn product(&self, a: &Parts, b: &Parts) -> Option<Parts> {
        let mut parts = vec![IntegerMatrix::zeros(a.parts[0].dim()); a.parts.len()];
        let same_factors = |c: &Constant, d: &Constant| (c.left, c.right) == (d.left, d.right);
        for constants in self.constants.chunk_by(same_factors) {
            let term = product(&a.parts[constants[0].left], &b.parts[constants[0].right])?;
            for constant in constants {
                for (sum, x) in parts[constant.product].iter_mut().zip(&term) {
                    *sum = sum.checked_add(x.checked_mul(constant.numerator)?)?;
                }
            }
        }
        let denominator = a.denominator.checked_mul(b.denominator)?;
        let denominator = denominator.checked_mul(self.denominator)?;
        let mut common = denominator;
        for x in parts.iter().flatten() {
            if common == 1 {
                return Some(Parts { parts, denominator });
            }
            common = common.gcd(&(x % common));
        }
        parts.iter_mut().for_each(|part| *part /= common);
        Some(Parts {
            parts,
            denominator: denominator / common,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::random::Random;

    #[test]
    fn is_exact_on_both_sides_of_the_floating_point_bound() {
        let mut random = Random::new(1);
        for bits in [1, 23, 24, 25, 28] {
            let mut matrix =
                || IntegerMatrix::from_shape_simple_fn((30, 30), || random.signed(1 << bits));
            let (a, b) = (matrix(), matrix());
            assert_eq!(product(&a, &b), Some(a.dot(&b)));
        }
        let huge = IntegerMatrix::from_elem((2, 2), 1 << 31);
        assert_eq!(product(&huge, &huge), None);
    }
}
