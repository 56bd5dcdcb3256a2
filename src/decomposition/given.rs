//! The pieces of a given module, and their simple submodules modulo primes that split them.

use crate::field::Field;
use crate::group::program::{Program, Word};
use crate::meataxe::carrier::{Carrier, Simple};
use crate::meataxe::module::{Action, Module};
use crate::meataxe::submodules::simple_submodules;
use crate::ring::modular::{Roots, MAX_CONDUCTOR};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// The primes at which the submodules of one piece are remembered.
const REMEMBERED_PRIMES: usize = 8;

/// The largest order of an element that is sought in a group that may be infinite.
const UNKNOWN_ORDER_LIMIT: usize = 5000;

pub struct Piece {
    pub module: Module,
    /// The field of its entries.
    pub field: Field,
    pub is_monomial: bool,
}

impl Piece {
    pub fn new(module: Module) -> Self {
        Piece {
            field: module.field_with(&[]),
            is_monomial: module.is_monomial(),
            module,
        }
    }

    /// The generators modulo the prime of these roots, at each embedding of the field.
    pub fn reductions(&self, roots: &Roots) -> impl Fn(usize) -> Action + '_ {
        (self.module).reductions(&self.field, &roots.prime(self.field.modulus))
    }
}

/// For each embedding of the field of a piece, one simple submodule of each kind.
pub type Spectrum = Vec<Vec<Rc<Simple>>>;

/// The spectra of one piece, by the prime and the order of its roots of unity.
type Spectra = HashMap<(u64, usize), Rc<Spectrum>>;

pub struct Given {
    pub program: Program,
    pub pieces: Vec<Piece>,
    /// A multiple of the order of the group: 0 if that is not known.
    pub group_order: BigInt,
    spectra: RefCell<Vec<Spectra>>,
}

impl Given {
    pub fn new(program: &Program, modules: Vec<Module>, group_order: BigInt) -> Self {
        Given {
            program: program.clone(),
            spectra: RefCell::new(vec![Spectra::new(); modules.len()]),
            pieces: modules.into_iter().map(Piece::new).collect(),
            group_order,
        }
    }

    /// The order of an element in a carrier; `None` if it is too large to be used.
    pub fn order(&self, carrier: &Carrier, g: Word) -> Option<usize> {
        carrier.order(g, self.order_limit())
    }

    fn order_limit(&self) -> usize {
        match self.group_order.to_usize() {
            Some(0) => UNKNOWN_ORDER_LIMIT,
            order => order.map_or(MAX_CONDUCTOR, |order| order.min(MAX_CONDUCTOR)),
        }
    }

    /// The words, with their orders in a carrier.
    pub fn group(&self, carrier: &Rc<Carrier>) -> Program {
        let (carrier, limit) = (Rc::clone(carrier), self.order_limit());
        self.program.with_orders(move |g| carrier.order(g, limit))
    }

    /// `None` if the prime does not split the piece.
    pub fn spectrum(&self, number: usize, roots: &Roots) -> Option<Rc<Spectrum>> {
        let (piece, key) = (&self.pieces[number], (roots.zp.p, roots.order));
        let known = &mut self.spectra.borrow_mut()[number];
        if let Some(spectrum) = known.get(&key) {
            return Some(Rc::clone(spectrum));
        }
        let actions = piece.reductions(roots);
        let simples = |embedding: usize| {
            let carrier = Rc::new(Carrier::new(&self.program, &actions(embedding)));
            let simple = |submodule| Rc::new(Simple::new(submodule, &carrier, piece.is_monomial));
            let submodules = simple_submodules(&carrier.transposed)?;
            Some(submodules.into_iter().map(simple).collect())
        };
        let spectrum: Option<Spectrum> = (0..piece.field.degree()).map(simples).collect();
        let spectrum = Rc::new(spectrum?);
        if known.len() < REMEMBERED_PRIMES {
            known.insert(key, Rc::clone(&spectrum));
        }
        Some(spectrum)
    }
}
