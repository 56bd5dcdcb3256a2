//! The matrices of elements modulo a prime: on a given module, and on a simple submodule of it.

use super::module::{Action, Sparse};
use super::submodules::Submodule;
use crate::control;
use crate::group::program::{Definition, Program, Word};
use crate::matrix::echelon::{random_row, transposed};
use crate::matrix::modular::{product, Matrix};
use crate::ring::modular::Zp;
use crate::ring::random::Random;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// A product of monomial matrices costs about so many operations for each row.
const MONOMIAL_COST: usize = 30;

/// A module in which elements are multiplied. It holds their transposed matrices, whose columns
/// are the module's rows.
pub struct Carrier {
    pub program: Program,
    pub transposed: Action,
    known: RefCell<HashMap<Word, Rc<Sparse>>>,
}

impl Carrier {
    pub fn new(program: &Program, action: &Action) -> Self {
        Carrier {
            program: program.clone(),
            transposed: action.transposed(),
            known: RefCell::default(),
        }
    }

    pub fn transposed_matrix(&self, g: Word) -> Rc<Sparse> {
        let (action, mut known) = (&self.transposed, self.known.borrow_mut());
        let mut open = vec![g];
        while let Some(next) = open.pop() {
            if known.contains_key(&next) {
                continue;
            }
            let matrix = match self.program.definition(next) {
                Definition::One => Sparse::identity(action.zp, action.dimension),
                Definition::Generator(k) => action.generators[k].clone(),
                Definition::InverseOfGenerator(k) => {
                    (action.generators[k].inverse()).unwrap_or_else(|| control::unlucky_prime())
                }
                Definition::Product(x, y) => match (known.get(&x), known.get(&y)) {
                    (Some(x), Some(y)) => y.product(x),
                    _ => {
                        open.extend([next, x, y]);
                        continue;
                    }
                },
            };
            known.insert(next, Rc::new(matrix));
        }
        Rc::clone(&known[&g])
    }

    pub fn on_row(&self, row: &[u64], g: Word) -> Vec<u64> {
        self.transposed_matrix(g).on_column(row)
    }

    /// The point that a monomial matrix takes to this one.
    pub fn preimage(&self, point: usize, g: Word) -> usize {
        self.transposed_matrix(g).rows[point][0].0 as usize
    }

    /// The order of the element, read off a random vector, unless it exceeds the limit.
    pub fn order(&self, g: Word, limit: usize) -> Option<usize> {
        let (action, matrix) = (&self.transposed, self.transposed_matrix(g));
        let start = random_row(action.zp, action.dimension, &mut Random::new(1));
        let mut row = start.clone();
        (1..=limit).find(|_| {
            control::checkpoint();
            row = matrix.on_column(&row);
            row == start
        })
    }
}

/// An absolutely simple module modulo a prime.
pub struct Simple {
    pub zp: Zp,
    pub dimension: usize,
    /// Its rows in the given module.
    pub submodule: Submodule,
    pub carrier: Rc<Carrier>,
    /// Whether the carrier is this module itself, and not the given one.
    is_own_carrier: bool,
}

impl Simple {
    pub fn new(submodule: Submodule, given: &Rc<Carrier>, is_monomial: bool) -> Self {
        let mut simple = Simple {
            zp: given.transposed.zp,
            dimension: submodule.dimension(),
            submodule,
            carrier: Rc::clone(given),
            is_own_carrier: false,
        };
        if !is_monomial || simple.dimension.pow(3) <= MONOMIAL_COST * given.transposed.dimension {
            simple.carrier = Rc::new(Carrier::new(&given.program, &simple.action()));
            simple.is_own_carrier = true;
        }
        simple
    }

    pub fn matrix(&self, g: Word) -> Matrix {
        let matrix = self.carrier.transposed_matrix(g);
        match self.is_own_carrier {
            true => transposed(&matrix.dense()),
            false => self.submodule.restricted(&matrix),
        }
    }

    /// The trace here of a matrix of the carrier.
    pub fn trace(&self, matrix: &Sparse) -> u64 {
        match self.is_own_carrier {
            true => matrix.trace(),
            false => self.submodule.trace(matrix),
        }
    }

    pub fn traces(&self, elements: &[Word]) -> Vec<u64> {
        let trace = |&g: &Word| self.trace(&self.carrier.transposed_matrix(g));
        elements.iter().map(trace).collect()
    }

    pub fn action(&self) -> Action {
        let generators = self.carrier.program.generators().into_iter();
        Action {
            zp: self.zp,
            dimension: self.dimension,
            generators: (generators.map(|g| Sparse::from_dense(self.zp, &self.matrix(g))))
                .collect(),
        }
    }

    pub fn on_rows(&self, rows: &[Vec<u64>], g: Word) -> Matrix {
        product(self.zp, rows, &self.matrix(g))
    }

    /// The products of the element with columns, which are written as rows.
    pub fn on_columns(&self, g: Word, columns: &[Vec<u64>]) -> Matrix {
        product(self.zp, columns, &transposed(&self.matrix(g)))
    }
}
