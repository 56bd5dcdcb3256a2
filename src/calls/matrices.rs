//! Rational matrices across the boundary, as lists of rows.

use super::Value;
use crate::matrix::{RationalMatrix, Q};
use crate::ring::integers::is_prime;
use crate::ring::{BigInt, BigRational, Shape};
use crate::{error::Result, require};
use itertools::Itertools;
use num_traits::{Signed, ToPrimitive};

pub fn fraction(value: &Value) -> Result<BigRational> {
    if let &Value::Fraction(numerator, denominator @ 1..) = value {
        return Ok(BigRational::new_raw(numerator.into(), denominator.into()));
    }
    let number = value.number()?;
    require!(number.order == 1, "an entry must be rational");
    Ok(number.mean())
}

/// The shape of a matrix with rows of these lengths, which has an entry at least.
pub fn shape(mut lengths: impl ExactSizeIterator<Item = usize>) -> Result<Shape> {
    let (rows, columns) = (lengths.len(), lengths.all_equal_value().unwrap_or(0));
    require!(columns > 0, "a matrix must have rows of one length");
    Ok((rows, columns))
}

pub fn matrix(value: &Value) -> Result<RationalMatrix> {
    let rows = value.list()?;
    let words = rows.iter().map(|row| match row {
        Value::Integers(words) => Some(words),
        _ => None,
    });
    if let Some(words) = words.collect::<Option<Vec<_>>>() {
        let shape = shape(words.iter().map(|row| row.len()))?;
        return Ok(RationalMatrix::from_words(shape, |(i, j)| words[i][j]));
    }
    let rows = value.each(|row| row.each(fraction))?;
    let shape = shape(rows.iter().map(Vec::len))?;
    Ok(RationalMatrix::from_entries(&Q, shape, rows.concat()))
}

pub fn shaped(value: &Value, shape: (usize, usize)) -> Result<RationalMatrix> {
    let matrix = matrix(value)?;
    require!(matrix.shape() == shape, "a matrix has the wrong shape");
    Ok(matrix)
}

pub fn squares(value: &Value, size: usize) -> Result<Vec<RationalMatrix>> {
    value.each(|x| shaped(x, (size, size)))
}

pub fn from_matrix(matrix: &RationalMatrix) -> Value {
    let entries = RationalMatrix::shared(std::slice::from_ref(matrix));
    Value::Tables(Box::new(entries), matrix.columns())
}

pub fn from_matrices(matrices: &[RationalMatrix]) -> Value {
    matrices.iter().map(from_matrix).collect()
}

pub fn characteristic(arguments: &Value) -> Result<BigInt> {
    let p = fraction(arguments.get("characteristic")?)?.to_integer();
    let is_prime = p.to_u64().map_or(p.is_positive(), is_prime);
    require!(
        p.is_zero() || is_prime,
        "the characteristic must be 0 or a prime"
    );
    Ok(p)
}

/// The call that runs a generic function over the prime field of its `characteristic`.
macro_rules! over_prime_field {
    ($work:ident) => {
        |arguments| {
            let p = $crate::calls::matrices::characteristic(arguments)?;
            match u64::try_from(&p) {
                Ok(0) => $work(&$crate::matrix::Q, arguments),
                Ok(p) => $work(&$crate::ring::Zp::new(p), arguments),
                Err(_) => $work(&$crate::ring::BigZp::new(p), arguments),
            }
        }
    };
}
pub(super) use over_prime_field;
