//! The translates `f g` of an idempotent, and the matrices on a basis of them.
//!
//! Modulo a prime, a translate is the image of the rows of `f`, written as one row.

use crate::control::unlucky_prime;
use crate::group::program::Word;
use crate::matrix::{Echelon, Matrix};
use crate::meataxe::{SimpleModule, Spinning};
use crate::ring::Zp;
use std::collections::HashSet;

/// Each translate but the first is an earlier one times a letter.
pub struct Translates {
    letters: Vec<Word>,
    spinning: Spinning,
    pub count: usize,
}

/// The images of some translates under a matrix.
pub fn moved(translates: &Matrix<Zp>, matrix: &Matrix<Zp>) -> Matrix<Zp> {
    let rows = translates.reshaped(translates.rows() * translates.columns() / matrix.rows());
    rows.times(matrix).reshaped(translates.rows())
}

impl Translates {
    /// Breadth first, a basis and so many spare ones, of which none is a multiple of another.
    pub fn new(
        simple: &SimpleModule,
        rows: &Matrix<Zp>,
        letters: Vec<Word>,
        mut spare: usize,
    ) -> Self {
        let (zp, start) = (simple.zp, rows.entries().into_owned());
        let (dimension, enough) = (start.len(), start.len() + spare);
        let (mut span, mut lines) = (Echelon::new(&zp, dimension), HashSet::new());
        let select = |images: &Matrix<Zp>| {
            let independent = span.insert_rows(images);
            let is_kept = |k: &usize| {
                let (vector, is_spare) = (images.vector(*k), independent.binary_search(k).is_err());
                let line = zp.scaled(
                    &vector,
                    vector.iter().find_map(|&x| zp.inverse(x)).unwrap_or(0),
                );
                let is_kept = (!is_spare || spare > 0) && lines.insert(line);
                spare -= usize::from(is_kept && is_spare);
                is_kept
            };
            (0..images.rows()).filter(is_kept).collect()
        };
        let (mut spinning, mut vectors) = (Spinning::default(), Vec::new());
        spinning.spin(
            &simple.module(&letters),
            &mut vectors,
            start,
            enough,
            select,
        );
        if span.rank() < dimension {
            unlucky_prime();
        }
        Translates {
            letters,
            spinning,
            count: vectors.len(),
        }
    }

    /// The images of these rows under the elements `g`.
    pub fn of_rows(&self, simple: &SimpleModule, rows: &Matrix<Zp>) -> Matrix<Zp> {
        (self.spinning).repeated(&simple.module(&self.letters), [&*rows.entries()])
    }

    /// The images of these columns, which are written as rows, under the inverses of the `g`.
    pub fn of_columns(&self, simple: &SimpleModule, columns: &Matrix<Zp>) -> Matrix<Zp> {
        let inverses = Vec::from_iter(self.letters.iter().map(|g| g.inverse()));
        (self.spinning).repeated(
            &simple.module(&inverses).transposed(),
            [&*columns.entries()],
        )
    }

    /// The matrices of the letters, one below another, if the translates are a basis.
    pub fn matrices(&self, simple: &SimpleModule, rows: &Matrix<Zp>) -> Matrix<Zp> {
        let basis = self.of_rows(simple, rows);
        let images = Vec::from_iter(
            self.letters
                .iter()
                .map(|&g| moved(&basis, &simple.matrix(g))),
        );
        Matrix::stacked(&images).times(&basis.inverse().unwrap_or_else(|| unlucky_prime()))
    }
}
