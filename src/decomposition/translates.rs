//! The translates `f g` of an idempotent, and the matrices on a basis of them.

use super::character::Character;
use super::realisation::Realisation;
use crate::control::unlucky_prime;
use crate::error::Result;
use crate::group::program::{Program, Word};
use crate::idempotent::cuts::{Idempotent, Images};
use crate::matrix::modular::{inverse, product, Echelon, Matrix};
use crate::meataxe::carrier::Simple;
use crate::ring::modular::Zp;
use std::collections::HashSet;

/// Each translate but the first is an earlier one times a letter.
pub struct Translates {
    letters: Vec<Word>,
    steps: Vec<(usize, usize)>,
}

/// The products with a matrix of vectors that consist of several rows, written as one.
pub fn times(zp: Zp, vectors: &[Vec<u64>], matrix: &Matrix) -> Matrix {
    let rows = vectors.iter().flat_map(|x| x.chunks(matrix.len()));
    let images = product(zp, &rows.map(<[u64]>::to_vec).collect::<Matrix>(), matrix);
    let count = images.len() / vectors.len();
    images.chunks(count).map(<[_]>::concat).collect()
}

impl Translates {
    /// Breadth first, a basis and so many spare ones, of which none is a multiple of another.
    pub fn new(simple: &Simple, images: &Images, letters: Vec<Word>, mut spare: usize) -> Self {
        let (zp, start) = (simple.zp, images.rows.concat());
        let line = |vector: &[u64]| {
            let leading = vector.iter().find_map(|&x| zp.inverse(x));
            zp.scaled(vector, leading.unwrap_or(0))
        };
        let matrices: Vec<Matrix> = letters.iter().map(|&g| simple.matrix(g)).collect();
        let (mut span, mut lines) = (Echelon::new(zp), HashSet::from([line(&start)]));
        span.insert(&start);
        let (dimension, mut vectors, mut steps) = (start.len(), vec![start], Vec::new());
        let mut next = 0;
        while next < vectors.len() && (span.pivots.len() < dimension || spare > 0) {
            for (letter, matrix) in matrices.iter().enumerate() {
                let image = times(zp, &vectors[next..=next], matrix).remove(0);
                if !lines.insert(line(&image)) {
                    continue;
                }
                let is_independent = span.pivots.len() < dimension && span.insert(&image);
                if is_independent || spare > 0 {
                    spare -= usize::from(!is_independent);
                    vectors.push(image);
                    steps.push((next, letter));
                }
            }
            next += 1;
        }
        if span.pivots.len() < dimension {
            unlucky_prime();
        }
        Translates { letters, steps }
    }

    pub fn count(&self) -> usize {
        self.steps.len() + 1
    }

    /// The elements `g`.
    pub fn elements(&self, program: &Program) -> Vec<Word> {
        let mut elements = vec![Word::ONE];
        for &(earlier, letter) in &self.steps {
            elements.push(program.product([elements[earlier], self.letters[letter]]));
        }
        elements
    }

    /// The images of a vector, given the matrix of each letter.
    pub fn of(&self, zp: Zp, start: Vec<u64>, matrix: impl Fn(Word) -> Matrix) -> Matrix {
        let matrices: Vec<Matrix> = self.letters.iter().map(|&g| matrix(g)).collect();
        let mut vectors = vec![start];
        for &(earlier, letter) in &self.steps {
            vectors.extend(times(zp, &vectors[earlier..=earlier], &matrices[letter]));
        }
        vectors
    }

    /// The matrices of the generators, if the translates are a basis.
    fn matrices(&self, simple: &Simple, images: &Images) -> Vec<Matrix> {
        let zp = simple.zp;
        let basis = self.of(zp, images.rows.concat(), |g| simple.matrix(g));
        let back = inverse(zp, &basis).unwrap_or_else(|| unlucky_prime());
        let on_basis = |&g: &Word| product(zp, &times(zp, &basis, &simple.matrix(g)), &back);
        self.letters.iter().map(on_basis).collect()
    }
}

/// The module of an idempotent on a basis of its translates by the generators.
pub struct Plain<'a> {
    chi: &'a Character<'a>,
    idempotent: &'a Idempotent,
    basis: Translates,
    pub is_monomial: bool,
}

impl<'a> Plain<'a> {
    pub fn new(chi: &'a Character, idempotent: &'a Idempotent) -> Result<Self> {
        let conjugates = chi.conjugates(idempotent.field.modulus)?;
        let at = conjugates.embedding(1);
        let (images, generators) = (idempotent.images(&at), chi.given.program.generators());
        let basis = Translates::new(at.simple, &images, generators, 0);
        let has_one_entry = |row: &Vec<u64>| row.iter().filter(|&&x| x != 0).count() == 1;
        let matrices = basis.matrices(at.simple, &images);
        Ok(Plain {
            is_monomial: matrices.iter().flatten().all(has_one_entry),
            chi,
            idempotent,
            basis,
        })
    }

    pub fn realisation(&self) -> Result<Realisation> {
        let field = &self.idempotent.field;
        let entries = self.chi.lifted(field, |conjugates, u| {
            let at = conjugates.embedding(u);
            let matrices = self.basis.matrices(at.simple, &self.idempotent.images(&at));
            matrices.concat().concat()
        })?;
        Ok(Realisation::new(field, self.basis.count(), entries))
    }
}
