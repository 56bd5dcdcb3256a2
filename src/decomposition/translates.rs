//! The translates `f g` of an idempotent: the matrices on a basis of them, and their inner products.
//!
//! Modulo a prime, a translate is the image of the rows of `f`, written as one row.

use crate::control::unlucky_prime;
use crate::group::program::Word;
use crate::idempotent::cuts::{pairing, Embedding, Idempotent};
use crate::matrix::{Echelon, Matrix};
use crate::meataxe::Spinning;
use crate::ring::Zp;
use std::collections::HashSet;

/// Each translate but the first is an earlier one times a letter.
pub struct Translates<'a> {
    idempotent: &'a Idempotent,
    letters: Vec<Word>,
    spinning: Spinning,
    pub count: usize,
}

/// The images of some translates under each of the elements, one below another.
fn moved(translates: &Matrix<Zp>, at: &Embedding, elements: &[Word]) -> Matrix<Zp> {
    let image = |&x: &Word| translates.entrywise(&at.simple.matrix(x));
    Matrix::stacked(elements.iter().map(image))
}

impl<'a> Translates<'a> {
    /// Breadth first, a basis and so many spare ones, of which none is a multiple of another.
    pub fn new(f: &'a Idempotent, at: &Embedding, letters: Vec<Word>, mut spare: usize) -> Self {
        let (zp, start) = (at.roots.zp, f.images(at).rows.entries().into_owned());
        let (dimension, enough) = (start.len(), start.len() + spare);
        let (mut span, mut lines) = (Echelon::new(&zp, dimension), HashSet::new());
        let select = |images: &Matrix<Zp>| {
            let independent = span.insert_rows(images);
            let is_kept = |k: &usize| {
                let (vector, is_spare) = (images.vector(*k), independent.binary_search(k).is_err());
                let scale = vector.iter().find_map(|&x| zp.inverse(x)).unwrap_or(0);
                let is_kept = (!is_spare || spare > 0) && lines.insert(zp.scaled(&vector, scale));
                spare -= usize::from(is_kept && is_spare);
                is_kept
            };
            (0..images.rows()).filter(is_kept).collect()
        };
        let (module, mut spinning) = (at.simple.module(&letters), Spinning::default());
        let mut vectors = Vec::new();
        spinning.spin(&module, &mut vectors, start, enough, select);
        if span.rank() < dimension {
            unlucky_prime();
        }
        Translates {
            idempotent: f,
            count: vectors.len(),
            letters,
            spinning,
        }
    }

    /// The images of these rows under the elements `g`.
    fn of_rows(&self, at: &Embedding, rows: &Matrix<Zp>) -> Matrix<Zp> {
        (self.spinning).repeated(&at.simple.module(&self.letters), [&*rows.entries()])
    }

    /// The matrices of the letters, one below another, if the translates are a basis.
    pub fn matrices(&self, at: &Embedding) -> Matrix<Zp> {
        let basis = self.of_rows(at, &self.idempotent.images(at).rows);
        moved(&basis, at, &self.letters).times(&basis.inverse().unwrap_or_else(|| unlucky_prime()))
    }

    /// The values `chi(f g x / h)` as one row: by these elements `x`, then by `g`, then by `h`.
    pub fn values(&self, at: &Embedding, elements: &[Word]) -> Matrix<Zp> {
        let images = self.idempotent.images(at);
        let back = images.gram().inverse().unwrap_or_else(|| unlucky_prime());
        let rows = self.of_rows(at, &back.times(&images.rows));
        let inverses = Vec::from_iter(self.letters.iter().map(|g| g.inverse()));
        let dual = at.simple.module(&inverses).transposed();
        let columns = (self.spinning).repeated(&dual, [&*images.columns.entries()]);
        pairing(&moved(&rows, at, elements), &columns).reshaped(1)
    }
}
