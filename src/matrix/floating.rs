//! Products and inverses of matrices in floating point, and exact products of words from them.

use crate::control;
use ndarray::{s, Array2, Axis};

/// Multiplications between two looks for an interrupt.
const BAND_WORK: usize = 1 << 26;

/// The largest absolute value. Several are kept side by side, so that no step waits for the last.
pub fn largest_entry(matrix: &Array2<f64>) -> f64 {
    let larger = |most: f64, x: &f64| if x.abs() > most { x.abs() } else { most };
    let Some(entries) = matrix.as_slice_memory_order() else {
        return matrix.fold(0.0, larger);
    };
    let mut lanes = [0.0; 8];
    let chunks = entries.chunks_exact(lanes.len());
    let rest = chunks.remainder();
    for chunk in chunks {
        lanes = std::array::from_fn(|k| larger(lanes[k], &chunk[k]));
    }
    lanes.iter().chain(rest).fold(0.0, larger)
}

/// The matrices of the signed digits of integers with at most that many bits, the lowest first.
fn digits((matrix, bits): (&Array2<f64>, u64), width: u64) -> Vec<Array2<f64>> {
    let digit = |x: i64, k: u64| x.signum() * (x.abs() >> (k * width) & ((1 << width) - 1));
    let digits = |k: u64| matrix.mapv(|x| digit(x as i64, k) as f64);
    (0..bits.div_ceil(width)).map(digits).collect()
}

/// The exact product of integer matrices, each given with the bits of its entries. Floating point
/// must be exact on the products of two matrices of digits that have `room` bits together.
pub fn wide_product(x: (&Array2<f64>, u64), y: (&Array2<f64>, u64), room: u64) -> Array2<i128> {
    let count = |&width: &u64| x.1.div_ceil(width) * y.1.div_ceil(room - width);
    let width = (1..room).min_by_key(count).expect("there is room");
    let (left, right) = (digits(x, width), digits(y, room - width));
    let mut sum = Array2::zeros((x.0.nrows(), y.0.ncols()));
    for (k, a) in (0..).zip(&left) {
        for (l, b) in (0..).zip(&right) {
            let shift: u64 = k * width + l * (room - width);
            sum.zip_mut_with(&float_product(a, b), |total: &mut i128, &part| {
                *total += i128::from(part as i64) << shift;
            });
        }
    }
    sum
}

/// The product in floating point, in bands of rows that share the processors.
pub fn float_product(x: &Array2<f64>, y: &Array2<f64>) -> Array2<f64> {
    let work = x.nrows() * y.len();
    if work <= BAND_WORK {
        control::checkpoint();
        return x.dot(y);
    }
    let height = (BAND_WORK / y.len()).max(64);
    let band = |k: usize| {
        x.slice(s![k * height..x.nrows().min((k + 1) * height), ..])
            .dot(y)
    };
    let bands = control::map(x.nrows().div_ceil(height), work / 8, band);
    let views: Vec<_> = bands.iter().map(Array2::view).collect();
    ndarray::concatenate(Axis(0), &views).expect("the bands have one width")
}

/// A rounded inverse, by elimination with row pivots.
pub fn float_inverse(matrix: &Array2<f64>) -> Array2<f64> {
    let size = matrix.nrows();
    let mut rows: Vec<Vec<f64>> = matrix.rows().into_iter().map(|row| row.to_vec()).collect();
    let mut swaps = Vec::new();
    for k in 0..size {
        control::checkpoint();
        let largest = (k..size)
            .max_by(|&i, &j| rows[i][k].abs().total_cmp(&rows[j][k].abs()))
            .unwrap_or(k);
        rows.swap(k, largest);
        swaps.push(largest);
        let scale = std::mem::replace(&mut rows[k][k], 1.0).recip();
        let pivot: Vec<f64> = rows[k].iter().map(|x| x * scale).collect();
        for row in rows.iter_mut().filter(|row| row[k] != 0.0) {
            let factor = std::mem::take(&mut row[k]);
            row.iter_mut()
                .zip(&pivot)
                .for_each(|(x, y)| *x -= factor * y);
        }
        rows[k] = pivot;
    }
    for (k, &other) in swaps.iter().enumerate().rev() {
        rows.iter_mut().for_each(|row| row.swap(k, other));
    }
    Array2::from_shape_fn((size, size), |(i, j)| rows[i][j])
}
