//! Elements of the group, as a straight line program in its generators, and random ones.

use crate::ring::random::Random;
use std::cell::RefCell;
use std::rc::Rc;

/// A line of the program, or its inverse.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Element {
    line: usize,
    is_inverted: bool,
}

impl Element {
    pub const ONE: Element = Element::at(0);

    const fn at(line: usize) -> Self {
        Element {
            line,
            is_inverted: false,
        }
    }

    pub fn inverse(self) -> Self {
        Element {
            is_inverted: !self.is_inverted && self != Element::ONE,
            ..self
        }
    }
}

pub enum Definition {
    One,
    Generator(usize),
    InverseOfGenerator(usize),
    Product(Element, Element),
}

/// The first lines are the identity and the generators. Each later one is a product. Clones share
/// their lines.
#[derive(Clone)]
pub struct Program {
    generator_count: usize,
    products: Rc<RefCell<Vec<(Element, Element)>>>,
}

impl Program {
    pub fn new(generator_count: usize) -> Self {
        Program {
            generator_count,
            products: Rc::default(),
        }
    }

    pub fn generators(&self) -> Vec<Element> {
        (1..=self.generator_count).map(Element::at).collect()
    }

    pub fn definition(&self, g: Element) -> Definition {
        let product = g.line.checked_sub(self.generator_count + 1);
        match (product.map(|k| self.products.borrow()[k]), g.is_inverted) {
            (Some((x, y)), false) => Definition::Product(x, y),
            (Some((x, y)), true) => Definition::Product(y.inverse(), x.inverse()),
            (None, _) if g.line == 0 => Definition::One,
            (None, false) => Definition::Generator(g.line - 1),
            (None, true) => Definition::InverseOfGenerator(g.line - 1),
        }
    }

    pub fn product(&self, factors: impl IntoIterator<Item = Element>) -> Element {
        let times = |x: Element, y: Element| {
            let mut products = self.products.borrow_mut();
            products.push((x, y));
            Element::at(self.generator_count + products.len())
        };
        let factors = factors.into_iter().filter(|&g| g != Element::ONE);
        factors.reduce(times).unwrap_or(Element::ONE)
    }

    pub fn power(&self, g: Element, exponent: usize) -> Element {
        if exponent == 0 {
            return Element::ONE;
        }
        let half = self.power(g, exponent / 2);
        self.product(
            [half, half]
                .into_iter()
                .chain((exponent % 2 == 1).then_some(g)),
        )
    }

    pub fn commutator(&self, g: Element, h: Element) -> Element {
        self.product([g.inverse(), h.inverse(), g, h])
    }
}

/// The least size of a pool, and the steps that mix it before its elements count as random.
const POOL: usize = 5;
const MIXING: usize = 10;

/// Random elements of a subgroup, by product replacement.
pub struct Sampler {
    program: Program,
    pool: Vec<Element>,
    last: Element,
    random: Random,
}

impl Sampler {
    pub fn new(program: &Program, generators: &[Element], random: &mut Random) -> Self {
        let mut pool: Vec<Element> = (generators.iter().copied().cycle())
            .take(POOL.max(generators.len()))
            .collect();
        pool.resize(POOL.max(pool.len()), Element::ONE);
        let mut sampler = Sampler {
            last: Element::ONE,
            random: Random::new(random.word()),
            program: program.clone(),
            pool,
        };
        for _ in 0..MIXING + 2 * generators.len() {
            sampler.replace();
        }
        sampler
    }

    fn replace(&mut self) -> Element {
        let count = self.pool.len();
        let i = self.random.below(count);
        let j = (i + 1 + self.random.below(count - 1)) % count;
        self.pool[i] = self.program.product([self.pool[i], self.pool[j]]);
        self.pool[i]
    }

    pub fn draw(&mut self) -> Element {
        let new = self.replace();
        self.last = self.program.product([self.last, new]);
        self.last
    }

    pub fn several(&mut self, count: usize) -> Vec<Element> {
        (0..count).map(|_| self.draw()).collect()
    }
}
