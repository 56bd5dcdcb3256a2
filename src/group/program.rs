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

    /// `None` for the identity, a generator, or its inverse.
    pub fn factors(&self, g: Word) -> Option<[Word; 2]> {
        let product = g.0.unsigned_abs().checked_sub(self.generator_count + 1)?;
        let (x, y) = self.products.borrow()[product];
        Some(if g.0 > 0 {
            [x, y]
        } else {
            [y, x].map(Word::inverse)
        })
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
