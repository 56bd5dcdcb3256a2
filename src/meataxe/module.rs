//! The matrices of a group's generators, exactly and modulo a prime. Zeros are left out.

use crate::control;
use crate::field::table::{common_denominator, Table};
use crate::field::{Cyc, Field};
use crate::matrix::echelon::transposed;
use crate::matrix::modular::{inverse, product, Matrix, DENSE_SIZE};
use crate::ring::modular::{Prime, Zp};
use num_bigint::BigInt;
use std::collections::BTreeMap;

pub struct Module {
    pub dimension: usize,
    /// The distinct numerators of the entries; they are algebraic integers.
    pub numerators: Vec<Cyc>,
    pub denominator: BigInt,
    /// For each generator and row, the columns and the positions of their numerators.
    pub generators: Vec<Vec<Vec<(u32, u32)>>>,
}

impl Module {
    pub fn from_tables(dimension: usize, matrices: &[Table]) -> Self {
        let numbers: Vec<Cyc> = matrices.iter().flat_map(|x| x.numbers.clone()).collect();
        let denominator = common_denominator(&numbers);
        let (mut before, mut generators) = (0, Vec::new());
        for matrix in matrices {
            let row = |positions: &[u32]| {
                let entries = (0..).zip(positions).map(|(j, k)| (j, before + k));
                entries.collect()
            };
            generators.push(matrix.positions.chunks(dimension).map(row).collect());
            before += matrix.numbers.len() as u32;
        }
        Module {
            dimension,
            numerators: (numbers.iter().map(|x| x.scaled(denominator.clone(), 1))).collect(),
            denominator,
            generators,
        }
    }

    /// Whether each row and each column has just one entry.
    pub fn is_monomial(&self) -> bool {
        self.generators.iter().all(|rows| {
            let mut seen = vec![false; self.dimension];
            let mut is_new = |column: u32| !std::mem::replace(&mut seen[column as usize], true);
            rows.iter().all(|row| row.len() == 1 && is_new(row[0].0))
        })
    }

    /// The field that the entries and some more numbers generate.
    pub fn field_with(&self, numbers: &[Cyc]) -> Field {
        let all = self.numerators.iter().chain(numbers);
        let irrational: Vec<Cyc> = all.filter(|x| x.order > 1).cloned().collect();
        Field::generated_by(2, &irrational)
    }

    /// A bound on all conjugates of the numerators in one row or column, taken together.
    pub fn bound(&self) -> BigInt {
        let longest = self.numerators.iter().map(Cyc::length).max();
        longest.unwrap_or_default() * self.dimension
    }

    /// The generators at each embedding of the field.
    pub fn reductions(&self, field: &Field, prime: &Prime) -> impl Fn(usize) -> Action + '_ {
        let zp = prime.zp;
        let scale = zp.inverse(zp.big(&self.denominator));
        let scale = scale.unwrap_or_else(|| control::unlucky_prime());
        let residues = self.numerators.iter().map(|x| field.residues(prime, x));
        let residues: Matrix = residues.map(|row| zp.scaled(&row, scale)).collect();
        move |embedding| {
            let entry = |&(column, k): &(u32, u32)| (column, residues[k as usize][embedding]);
            let matrix = |rows: &Vec<Vec<(u32, u32)>>| Sparse {
                zp,
                rows: (rows.iter().map(|row| row.iter().map(entry).collect())).collect(),
            };
            Action {
                zp,
                dimension: self.dimension,
                generators: self.generators.iter().map(matrix).collect(),
            }
        }
    }
}

/// A module modulo a prime.
pub struct Action {
    pub zp: Zp,
    pub dimension: usize,
    pub generators: Vec<Sparse>,
}

impl Action {
    pub fn transposed(&self) -> Self {
        Action {
            generators: self.generators.iter().map(Sparse::transposed).collect(),
            ..*self
        }
    }

    /// Whether `S(g) T = T V(g)`, for this module `S`.
    pub fn intertwines(&self, copy: &Matrix, given: &Action) -> bool {
        let columns = transposed(copy);
        (self.generators.iter().zip(&given.generators))
            .all(|(s, v)| v.on_rows(copy) == transposed(&s.on_columns(&columns)))
    }
}

/// A square matrix modulo a prime: for each row, its columns and their entries.
#[derive(Clone)]
pub struct Sparse {
    zp: Zp,
    pub rows: Vec<Vec<(u32, u64)>>,
}

impl Sparse {
    pub fn identity(zp: Zp, dimension: usize) -> Self {
        let rows = (0..dimension as u32).map(|i| vec![(i, 1)]).collect();
        Sparse { zp, rows }
    }

    pub fn from_dense(zp: Zp, matrix: &[Vec<u64>]) -> Self {
        let row = |row: &Vec<u64>| (0..).zip(row.clone()).filter(|&(_, x)| x != 0).collect();
        let rows = matrix.iter().map(row).collect();
        Sparse { zp, rows }
    }

    pub fn transposed(&self) -> Self {
        let mut rows = vec![Vec::new(); self.rows.len()];
        for (i, row) in (0..).zip(&self.rows) {
            row.iter().for_each(|&(j, x)| rows[j as usize].push((i, x)));
        }
        Sparse { zp: self.zp, rows }
    }

    pub fn inverse(&self) -> Option<Self> {
        let (zp, mut turned) = (self.zp, self.transposed());
        if (self.rows.iter().chain(&turned.rows)).any(|row| row.len() != 1) {
            return Some(Sparse::from_dense(zp, &inverse(zp, &self.dense())?));
        }
        for row in turned.rows.iter_mut().filter(|row| row[0].1 != 1) {
            row[0].1 = zp.inverse(row[0].1)?;
        }
        Some(turned)
    }

    /// The sum of `weights[k] * matrices[k]`.
    pub fn sum(weights: &[u64], matrices: &[Sparse]) -> Self {
        let zp = matrices[0].zp;
        let row = |i: usize| {
            let mut entries = BTreeMap::new();
            for (&weight, matrix) in weights.iter().zip(matrices) {
                for &(j, x) in &matrix.rows[i] {
                    let sum = entries.entry(j).or_insert(0);
                    *sum = zp.mul_add(weight, x, *sum);
                }
            }
            entries.into_iter().collect()
        };
        let rows = control::map(matrices[0].rows.len(), 0, row);
        Sparse { zp, rows }
    }

    fn combination(&self, weights: impl Iterator<Item = (usize, u64)>) -> Vec<u64> {
        control::checkpoint();
        let mut sums = vec![0u128; self.rows.len()];
        for (i, weight) in weights.filter(|&(_, weight)| weight != 0) {
            for &(j, x) in &self.rows[i] {
                sums[j as usize] += u128::from(weight) * u128::from(x);
            }
        }
        sums.into_iter().map(|sum| self.zp.reduce(sum)).collect()
    }

    /// The row vector times this matrix.
    pub fn on_row(&self, row: &[u64]) -> Vec<u64> {
        self.combination(row.iter().copied().enumerate())
    }

    /// This matrix times the column vector.
    pub fn on_column(&self, column: &[u64]) -> Vec<u64> {
        control::checkpoint();
        let term = |&(j, x): &(u32, u64)| u128::from(x) * u128::from(column[j as usize]);
        let entry = |row: &Vec<(u32, u64)>| self.zp.reduce(row.iter().map(term).sum());
        self.rows.iter().map(entry).collect()
    }

    fn terms(&self) -> usize {
        self.rows.iter().map(Vec::len).sum()
    }

    /// Whether a product with many vectors is quicker with the zeros written out.
    fn is_dense(&self) -> bool {
        self.rows.len() >= DENSE_SIZE && 4 * self.terms() >= self.rows.len().pow(2)
    }

    /// The rows times this matrix.
    pub fn on_rows(&self, rows: &[Vec<u64>]) -> Matrix {
        match self.is_dense() {
            true => product(self.zp, rows, &self.dense()),
            false => rows.iter().map(|row| self.on_row(row)).collect(),
        }
    }

    /// This matrix times the columns, which are written as rows.
    pub fn on_columns(&self, columns: &[Vec<u64>]) -> Matrix {
        match self.is_dense() && columns.len() >= DENSE_SIZE {
            true => product(self.zp, columns, &transposed(&self.dense())),
            false => columns.iter().map(|x| self.on_column(x)).collect(),
        }
    }

    pub fn product(&self, other: &Sparse) -> Sparse {
        let zp = self.zp;
        if self.is_dense() && other.is_dense() {
            return Sparse::from_dense(zp, &other.on_rows(&self.dense()));
        }
        let row = |i: usize| match self.rows[i][..] {
            [(k, x)] => (other.rows[k as usize].iter())
                .map(|&(j, y)| (j, zp.mul(x, y)))
                .collect(),
            ref terms => {
                let dense = other.combination(terms.iter().map(|&(k, x)| (k as usize, x)));
                (0..).zip(dense).filter(|&(_, x)| x != 0).collect()
            }
        };
        let work = self.terms() * (other.terms() / self.rows.len());
        let rows = control::map(self.rows.len(), work, row);
        Sparse { zp, rows }
    }

    pub fn trace(&self) -> u64 {
        let rows = (0..).zip(&self.rows);
        let diagonal = rows.filter_map(|(i, row)| row.iter().find(|entry| entry.0 == i));
        diagonal.fold(0, |sum, entry| self.zp.add(sum, entry.1))
    }

    pub fn dense(&self) -> Matrix {
        let mut matrix = vec![vec![0; self.rows.len()]; self.rows.len()];
        for (dense, row) in matrix.iter_mut().zip(&self.rows) {
            row.iter().for_each(|&(j, x)| dense[j as usize] = x);
        }
        matrix
    }
}
