//! Words in given generators, as the lines of a straight line program. A module evaluates them.

use super::operations::Group;
use std::cell::RefCell;
use std::rc::Rc;

/// A line of the program, or its inverse.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Word {
    line: usize,
    is_inverted: bool,
}

impl Word {
    pub const ONE: Word = Word::at(0);

    const fn at(line: usize) -> Self {
        Word {
            line,
            is_inverted: false,
        }
    }

    pub fn inverse(self) -> Self {
        Word {
            is_inverted: !self.is_inverted && self != Word::ONE,
            ..self
        }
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
    orders: Option<Rc<dyn Fn(Word) -> Option<usize>>>,
}

impl Program {
    pub fn new(generator_count: usize) -> Self {
        Program {
            generator_count,
            products: Rc::default(),
            orders: None,
        }
    }

    /// The same words, with the orders that they have in some module.
    pub fn with_orders(&self, orders: impl Fn(Word) -> Option<usize> + 'static) -> Self {
        Program {
            orders: Some(Rc::new(orders)),
            ..self.clone()
        }
    }

    pub fn generators(&self) -> Vec<Word> {
        (1..=self.generator_count).map(Word::at).collect()
    }

    pub fn definition(&self, g: Word) -> Definition {
        let product = g.line.checked_sub(self.generator_count + 1);
        match (product.map(|k| self.products.borrow()[k]), g.is_inverted) {
            (Some((x, y)), false) => Definition::Product(x, y),
            (Some((x, y)), true) => Definition::Product(y.inverse(), x.inverse()),
            (None, _) if g.line == 0 => Definition::One,
            (None, false) => Definition::Generator(g.line - 1),
            (None, true) => Definition::InverseOfGenerator(g.line - 1),
        }
    }

    pub fn product(&self, factors: impl IntoIterator<Item = Word>) -> Word {
        let times = |x: Word, y: Word| {
            let mut products = self.products.borrow_mut();
            products.push((x, y));
            Word::at(self.generator_count + products.len())
        };
        let factors = factors.into_iter().filter(|&g| g != Word::ONE);
        factors.reduce(times).unwrap_or(Word::ONE)
    }
}

impl Group for Program {
    type Element = Word;
    const HAS_CHEAP_PRODUCTS: bool = false;

    fn identity(&self) -> Word {
        Word::ONE
    }

    fn generators(&self) -> Vec<Word> {
        Program::generators(self)
    }

    fn multiply(&self, g: &mut Word, h: &Word) {
        *g = self.product([*g, *h]);
    }

    fn inverse_of(&self, g: &Word) -> Word {
        g.inverse()
    }

    fn order_of(&self, g: &Word) -> Option<usize> {
        self.orders.as_ref()?(*g)
    }
}
