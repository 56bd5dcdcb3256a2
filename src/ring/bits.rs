//! Rows over GF(2) as the bits of words, and their product by the method of the Four Russians: all
//! sums of a few rows of the right factor are tabulated, and the left factor's bits pick from them.

use crate::control::{self, vectorised};

/// Rows in one table: it fits the second cache, and the left factor is read by bytes.
const TABLE_ROWS: usize = 8;

/// Rows of so many entries, each in whole words. The first entry is the lowest bit.
pub fn packed(entries: &[u64], columns: usize) -> Vec<u64> {
    let mut words = Vec::with_capacity(entries.len() / 64 + 1);
    let rows = entries.chunks(columns.max(1));
    vectorised(
        #[inline(always)]
        || {
            for part in rows.flat_map(|row| row.chunks(64)) {
                let bits = part.iter().enumerate();
                words.push(bits.fold(0, |word, (k, x)| word | x << (k % 64)));
            }
        },
    );
    words
}

pub fn unpacked(words: &[u64], columns: usize) -> Vec<u64> {
    let mut entries = vec![0; words.len() / columns.div_ceil(64).max(1) * columns];
    let rows = entries.chunks_mut(columns.max(1));
    vectorised(
        #[inline(always)]
        move || {
            for (part, &word) in rows.flat_map(|row| row.chunks_mut(64)).zip(words) {
                (part.iter_mut().enumerate()).for_each(|(k, x)| *x = word >> (k % 64) & 1);
            }
        },
    );
    entries
}

#[inline(always)]
pub fn bit(row: &[u64], j: usize) -> u64 {
    row.get(j / 64).map_or(0, |word| word >> (j % 64) & 1)
}

/// Writes the bits of the row at the columns into the words.
pub fn select(words: &mut [u64], row: &[u64], columns: &[usize]) {
    for (word, part) in words.iter_mut().zip(columns.chunks(64)) {
        *word = part.iter().rfold(0, |x, &j| x << 1 | bit(row, j));
    }
}

#[inline(always)]
pub fn add(sum: &mut [u64], row: &[u64]) {
    sum.iter_mut().zip(row).for_each(|(x, y)| *x ^= y);
}

/// `sum += a * b`, where the rows of `b` and of the sum have `width > 0` words.
pub fn add_product(sum: &mut [u64], a: &[u64], b: &[u64], width: usize) {
    let length = (b.len() / width).div_ceil(64);
    control::for_bands(sum, width, b.len() / (4 * TABLE_ROWS), |first, band| {
        // A table repays only if it has no more entries than there are rows to pick from it.
        let is_tall = band.len() / width >= 1 << TABLE_ROWS;
        let count = if is_tall { TABLE_ROWS } else { TABLE_ROWS / 2 };
        let mut table = vec![0; width << count];
        vectorised(
            #[inline(always)]
            || {
                for (start, rows) in (0..).step_by(count).zip(b.chunks(count * width)) {
                    for (k, row) in rows.chunks(width).enumerate() {
                        table.copy_within(..width << k, width << k);
                        (table[width << k..width << (k + 1)].chunks_mut(width))
                            .for_each(|x| add(x, row));
                    }
                    let factors = a[first * length..].chunks(length);
                    for (sum, factors) in band.chunks_mut(width).zip(factors) {
                        let pick =
                            (factors[start / 64] >> (start % 64)) as usize & ((1 << count) - 1);
                        add(sum, &table[pick * width..]);
                    }
                }
            },
        )
    });
}
