//! Words in given generators, as the lines of a straight line program. A module evaluates them.

use std::{cell::RefCell, rc::Rc};

/// The number of a line of the program; its negative stands for the inverse.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Word(isize);

impl Word {
    pub const ONE: Word = Word(0);

    pub fn inverse(self) -> Self {
        Word(-self.0)
    }
}

pub enum Definition {
    One,
    Generator(usize),
    InverseOfGenerator(usize),
    Product(Word, Word),
}

/// The first lines are the identity and the generators. Each later one is a product. Clones share
/// their lines.
#[derive(Clone)]
pub struct Program {
    generator_count: usize,
    products: Rc<RefCell<Vec<(Word, Word)>>>,
}

impl Program {
    pub fn new(generator_count: usize) -> Self {
        Program {
            generator_count,
            products: Rc::default(),
        }
    }

    pub fn generators(&self) -> Vec<Word> {
        (1..=self.generator_count as isize).map(Word).collect()
    }

    pub fn definition(&self, g: Word) -> Definition {
        let line = g.0.unsigned_abs();
        let product = line.checked_sub(self.generator_count + 1);
        match (product.map(|k| self.products.borrow()[k]), g.0 < 0) {
            (Some((x, y)), false) => Definition::Product(x, y),
            (Some((x, y)), true) => Definition::Product(y.inverse(), x.inverse()),
            (None, _) if line == 0 => Definition::One,
            (None, false) => Definition::Generator(line - 1),
            (None, true) => Definition::InverseOfGenerator(line - 1),
        }
    }

    pub fn product(&self, factors: impl IntoIterator<Item = Word>) -> Word {
        let times = |x: Word, y: Word| {
            let mut products = self.products.borrow_mut();
            products.push((x, y));
            Word((self.generator_count + products.len()) as isize)
        };
        let factors = factors.into_iter().filter(|&g| g != Word::ONE);
        factors.reduce(times).unwrap_or(Word::ONE)
    }
}
