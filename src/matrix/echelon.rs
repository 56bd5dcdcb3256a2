//! Canonical bases of spaces of rows modulo a prime.

use super::modular::{product, Matrix};
use crate::control;
use crate::ring::modular::Zp;
use crate::ring::random::Random;

/// Brings the rows to reduced echelon form, drops the zero rows, and returns the pivots.
pub fn reduce(zp: Zp, rows: &mut Matrix) -> Vec<usize> {
    let mut pivots = Vec::new();
    for column in 0..rows.first().map_or(0, Vec::len) {
        let rank = pivots.len();
        let Some(found) = (rank..rows.len()).find(|&i| rows[i][column] != 0) else {
            continue;
        };
        control::checkpoint();
        rows.swap(rank, found);
        let scale = zp.inverse(rows[rank][column]).expect("a pivot is not zero");
        let pivot = zp.scaled(&rows[rank], scale);
        for row in rows.iter_mut() {
            let factor = zp.sub(0, row[column]);
            zp.add_multiple(&mut row[column..], factor, &pivot[column..]);
        }
        rows[rank] = pivot;
        pivots.push(column);
    }
    rows.truncate(pivots.len());
    pivots
}

pub fn transposed(rows: &[Vec<u64>]) -> Matrix {
    let column = |j: usize| rows.iter().map(|row| row[j]).collect();
    (0..rows.first().map_or(0, Vec::len)).map(column).collect()
}

/// A basis of the linear relations among the rows.
pub fn relations(zp: Zp, rows: &[Vec<u64>]) -> Matrix {
    let mut equations = transposed(rows);
    let pivots = reduce(zp, &mut equations);
    let relation = |free: usize| {
        let mut relation = unit(rows.len(), free);
        for (&pivot, equation) in pivots.iter().zip(&equations) {
            relation[pivot] = zp.sub(0, equation[free]);
        }
        relation
    };
    let free = (0..rows.len()).filter(|i| pivots.binary_search(i).is_err());
    free.map(relation).collect()
}

/// The combinations of a basis that a map kills, given its values on that basis.
pub fn kernel(zp: Zp, basis: &Matrix, values: &Matrix) -> Matrix {
    product(zp, &relations(zp, values), basis)
}

pub fn unit(length: usize, position: usize) -> Vec<u64> {
    (0..length).map(|j| u64::from(j == position)).collect()
}

pub fn random_row(zp: Zp, length: usize, random: &mut Random) -> Vec<u64> {
    (0..length).map(|_| random.word() % zp.p).collect()
}
