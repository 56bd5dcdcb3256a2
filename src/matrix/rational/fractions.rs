//! The rationals as a ring, and the entries of its matrices: integers over one denominator.
//!
//! Integers below `2^53` are exact in floating point, and so are their sums and products while
//! these stay below that bound. A product is therefore left to the fast floating-point routine
//! where a bound on its entries proves it exact. Larger words are cut into digits first, and so
//! are big integers if the other factor is small. A product of two big ones is found modulo primes.

use super::digits::by_digits;
use crate::control;
use crate::matrix::dense::Matrix;
use crate::matrix::floating::{float_product, largest_entry, wide_product};
use crate::ring::{gcd_of, Big, BigInt, BigRational};
use crate::ring::{lift, random::Random, Ring, Shape, Zp};
use crate::thresholds::matrix::{FEW_TERMS, LEAST_DIGIT_BITS};
use ndarray::Array2;
use num_integer::Integer;
use num_traits::{FromPrimitive, ToPrimitive, Zero};

/// The rationals. A matrix over the integers is one with denominator 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Q;

impl Ring for Q {
    type Element = BigRational;
    type Storage = Fractions;

    fn big_integer(&self, n: &BigInt) -> BigRational {
        n.clone().into()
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

/// Integers of so many bits are held in floating point.
pub const SMALL_BITS: u64 = 52;

#[derive(Clone, Debug, PartialEq)]
pub enum Numerators {
    Small(Array2<f64>),
    Big(Array2<BigInt>),
}

/// A matrix in lowest terms, so that equal matrices have equal fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Fractions {
    pub(super) numerators: Numerators,
    pub(super) denominator: BigInt,
    /// The bits of the largest numerator.
    pub(super) bits: u64,
}

pub fn common_divisor(start: &BigInt, numbers: impl Iterator<Item = i64>) -> BigInt {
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

impl Fractions {
    /// The denominator must be positive.
    pub(super) fn new(mut numerators: Array2<BigInt>, mut denominator: BigInt) -> Self {
        let divisor = gcd_of(&denominator, &numerators);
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
    pub(super) fn small(mut numerators: Array2<f64>, mut denominator: BigInt) -> Self {
        let mut largest = largest_entry(&numerators);
        if largest >= (1u64 << SMALL_BITS) as f64 {
            let big = numerators.map(|&x| BigInt::from_f64(x).unwrap_or_default());
            return Self::new(big, denominator);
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

    pub(super) fn dim(&self) -> Shape {
        match &self.numerators {
            Numerators::Small(array) => array.dim(),
            Numerators::Big(array) => array.dim(),
        }
    }

    pub(super) fn numerator(&self, i: usize, j: usize) -> BigInt {
        match &self.numerators {
            Numerators::Small(array) => BigInt::from(array[(i, j)] as i64),
            Numerators::Big(array) => array[(i, j)].clone(),
        }
    }

    pub(super) fn numerators(&self) -> Array2<BigInt> {
        Array2::from_shape_fn(self.dim(), |(i, j)| self.numerator(i, j))
    }

    /// The numerators over a multiple of the denominator, if they are small.
    pub(super) fn small_over(&self, denominator: &BigInt) -> Option<Array2<f64>> {
        let factor = denominator / &self.denominator;
        match &self.numerators {
            Numerators::Small(array) if self.bits + factor.bits() <= SMALL_BITS => {
                Some(array * factor.to_f64().value())
            }
            _ => None,
        }
    }

    pub(super) fn big_over(&self, denominator: &BigInt) -> Array2<BigInt> {
        let factor = denominator / &self.denominator;
        self.numerators().mapv_into(|x| x * &factor)
    }

    /// The product with `numerator / denominator`, where the denominator is positive.
    pub(super) fn scaled(&self, factor: BigInt, denominator: &BigInt) -> Self {
        let denominator = &self.denominator * denominator;
        match &self.numerators {
            Numerators::Small(array) if self.bits + factor.bits() <= SMALL_BITS => {
                Self::small(array * factor.to_f64().value(), denominator)
            }
            _ => Self::new(self.numerators().mapv_into(|x| x * &factor), denominator),
        }
    }

    pub(super) fn numerators_modulo(&self, zp: Zp) -> Matrix<Zp> {
        let residues = match &self.numerators {
            Numerators::Small(array) => array.iter().map(|&x| zp.small(x as i64)).collect(),
            Numerators::Big(array) => array.iter().map(|x| zp.big(x)).collect(),
        };
        Matrix::from_entries(&zp, self.dim(), residues)
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let denominator = &self.denominator * &other.denominator;
        let carry = u64::from(self.dim().1.next_power_of_two().ilog2());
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
        let shape = (self.dim().0, other.dim().1);
        let room = |small: &Self| {
            53u64
                .checked_sub(small.bits + carry)
                .filter(|&room| room >= LEAST_DIGIT_BITS)
        };
        match (&self.numerators, &other.numerators, room(self), room(other)) {
            (Numerators::Small(x), Numerators::Big(y), Some(room), _) => {
                return Self::new(
                    by_digits(y, room, |digits| float_product(x, digits)),
                    denominator,
                )
            }
            (Numerators::Big(x), Numerators::Small(y), _, Some(room)) => {
                return Self::new(
                    by_digits(x, room, |digits| float_product(digits, y)),
                    denominator,
                )
            }
            _ => {}
        }
        if self.dim().1 <= FEW_TERMS {
            let (x, y) = (self.numerators(), other.numerators());
            let entry = |(i, j)| {
                control::checkpoint();
                x.row(i).iter().zip(y.column(j)).map(|(x, y)| x * y).sum()
            };
            return Self::new(Array2::from_shape_fn(shape, entry), denominator);
        }
        let entries = lift::integers(2, bits, |prime| {
            let [x, y] = [self, other].map(|x| x.numerators_modulo(prime.zp));
            x.times(&y).entries().into_owned()
        });
        let numerators = Array2::from_shape_vec(shape, entries).expect("entries fill the shape");
        Self::new(numerators, denominator)
    }
}
