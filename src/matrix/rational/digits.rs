//! A linear map with small coefficients on a matrix of big integers, one digit at a time in doubles.

use crate::control;
use crate::ring::{Big, BigInt};
use dashu_int::{Sign, UBig};
use ndarray::Array2;

/// The digit of `width` bits that begins at a bit, with the sign of the number.
fn digit(x: &BigInt, start: u64, width: u64) -> f64 {
    let (sign, words) = x.as_sign_words();
    let word = |k: u64| u128::from(words.get(k as usize).copied().unwrap_or(0));
    let both = word(start / 64) | word(start / 64 + 1) << 64;
    sign * ((both >> (start % 64)) as u64 & ((1 << width) - 1)) as f64
}

/// The number with these digits of `width` bits, the lowest first. They may be negative, or too large.
fn number(digits: impl Iterator<Item = i64>, width: u64, words: &mut Vec<u64>) -> BigInt {
    let (mut carry, mut pending, mut filled) = (0i64, 0u128, 0);
    words.clear();
    for digit in digits {
        let sum = carry + digit;
        pending |= ((sum & ((1 << width) - 1)) as u128) << filled;
        (carry, filled) = (sum >> width, filled + width);
        if filled >= 64 {
            words.push(pending as u64);
            (pending, filled) = (pending >> 64, filled - 64);
        }
    }
    let top = (i128::from(carry) << filled) + pending as i128;
    let low = BigInt::from_parts(Sign::Positive, UBig::from_words(words));
    low + (BigInt::from(top) << (64 * words.len()))
}

/// The image of the matrix. The map must be exact on digits of `width` bits.
pub fn by_digits(
    matrix: &Array2<BigInt>,
    width: u64,
    map: impl Fn(&Array2<f64>) -> Array2<f64>,
) -> Array2<BigInt> {
    let bits = matrix.iter().map(Big::bits).fold(1, u64::max);
    let image = |k: u64| {
        control::checkpoint();
        map(&matrix.map(|x| digit(x, k * width, width)))
    };
    let (images, mut words) = (
        Vec::from_iter((0..bits.div_ceil(width)).map(image)),
        Vec::new(),
    );
    Array2::from_shape_fn(images[0].dim(), |at| {
        number(images.iter().map(|x| x[at] as i64), width, &mut words)
    })
}
