//! Words in the generators, as the caller writes them, and the test of relations between them.

use super::program::{Program, Word};
use crate::matrix::echelon::random_row;
use crate::meataxe::carrier::Carrier;
use crate::meataxe::module::Module;
use crate::ring::modular::first_prime;
use crate::ring::random::Random;

/// The first letters are the generators; each later one abbreviates a word in those before it.
pub struct Letters {
    program: Program,
    elements: Vec<Word>,
}

impl Letters {
    pub fn new(program: &Program) -> Self {
        let elements = program.generators();
        Letters {
            program: program.clone(),
            elements,
        }
    }

    pub fn count(&self) -> usize {
        self.elements.len()
    }

    pub fn define(&mut self, word: &[u32]) {
        self.elements.push(self.element(word));
    }

    fn factors<'b>(&'b self, word: &'b [u32]) -> impl Iterator<Item = Word> + 'b {
        word.iter().map(|&letter| self.elements[letter as usize])
    }

    pub fn element(&self, word: &[u32]) -> Word {
        self.program.product(self.factors(word))
    }

    /// Whether both sides of each relation agree on some vectors modulo a prime. If not, they
    /// differ. Two monomial matrices that agree on `(1, ..., 1)` and `(1, 2, ...)` are equal there.
    pub fn satisfies(&self, module: &Module, relations: &[[Vec<u32>; 2]]) -> bool {
        let (field, dimension) = (module.field_with(&[]), module.dimension);
        let prime = first_prime(field.modulus);
        let carrier = Carrier::new(&self.program, &module.reductions(&field, &prime)(0));
        let vectors = match module.is_monomial() {
            true => vec![vec![1; dimension], (1..=dimension as u64).collect()],
            false => vec![random_row(prime.zp, dimension, &mut Random::new(1))],
        };
        let image = |vector: &[u64], word: &[u32]| {
            crate::control::checkpoint();
            (self.factors(word)).fold(vector.to_vec(), |row, g| carrier.on_row(&row, g))
        };
        let holds = |[left, right]: &[Vec<u32>; 2]| {
            (vectors.iter()).all(|vector| image(vector, left) == image(vector, right))
        };
        relations.iter().all(holds)
    }
}
