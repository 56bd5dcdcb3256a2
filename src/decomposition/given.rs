//! A given module: the test of its relations, its pieces, and their simple submodules modulo primes.

use super::exact::ExactModule;
use crate::field::table::Place;
use crate::group::program::{Program, Word};
use crate::meataxe::{MatrixGroup, SimpleModule};
use crate::ring::integers::is_prime;
use crate::ring::modular::{Roots, Zp};
use crate::ring::BigInt;
use crate::ring::{random::Random, Ring};
use crate::thresholds::decomposition::{REMEMBERED_PRIMES, UNKNOWN_ORDER_LIMIT};
use crate::thresholds::ring::MAX_CONDUCTOR;
use num_traits::ToPrimitive;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// For each automorphism of the field of a piece, one simple submodule of each kind.
pub type SimpleSubmodules = Rc<Vec<Vec<Rc<SimpleModule>>>>;

/// The module on a least set of coordinates that the matrices keep.
pub struct Piece {
    pub module: ExactModule,
    pub points: Vec<usize>,
    /// By the prime, and the order of its roots of unity.
    submodules: RefCell<HashMap<(u64, usize), SimpleSubmodules>>,
}

pub struct Given {
    pub program: Program,
    pub module: ExactModule,
    pub pieces: Vec<Piece>,
    /// A multiple of the order of the group: 0 if that is not known.
    pub group_order: BigInt,
}

/// The first prime above the bound that has the roots of unity of that order.
pub fn roots_above(bound: u64, order: usize) -> Roots {
    let mut candidates = (bound / order as u64 + 1..).map(|k| k * order as u64 + 1);
    let p = candidates.find(|&p| is_prime(p));
    Roots::modulo(Zp::new(p.expect("the primes do not end")), order)
}

impl Piece {
    pub fn new(points: Vec<usize>, module: ExactModule) -> Self {
        let submodules = RefCell::default();
        Piece {
            module,
            points,
            submodules,
        }
    }
}

impl Given {
    pub fn new(module: ExactModule, group_order: BigInt) -> Self {
        let piece = |(points, module)| Piece::new(points, module);
        Given {
            program: Program::new(module.generators.len()),
            pieces: module.pieces().into_iter().map(piece).collect(),
            module,
            group_order,
        }
    }

    /// The group on a module with these generators, at the conjugate under `u` of the roots.
    pub fn matrix_group(&self, module: &ExactModule, roots: &Roots, u: usize) -> Rc<MatrixGroup> {
        let order_limit = match self.group_order.to_usize() {
            Some(0) => UNKNOWN_ORDER_LIMIT,
            order => order.map_or(MAX_CONDUCTOR, |order| order.min(MAX_CONDUCTOR)),
        };
        let prime = roots.prime(module.field.modulus);
        let module = module.at(Place::first(&prime).after(u));
        MatrixGroup::new(&self.program, module, order_limit)
    }

    /// Whether the two products of each relation agree on some vectors, modulo a prime that is drawn
    /// at random. If not, they differ. If so, that proves them equal for monomial matrices over roots
    /// of unity, as the vectors are then `(1, ..., 1)` and `(1, 2, ...)`.
    pub fn satisfies(&self, relations: &[[Vec<Word>; 2]], random: &mut Random) -> bool {
        let n = self.module.dimension;
        let roots = roots_above(1 << 55 | (random.word() >> 10), self.module.field.modulus);
        let matrices = self.matrix_group(&self.module, &roots, 1);
        let vectors = match self.module.is_monomial() {
            true => vec![vec![1; n], (1..=n as u64).collect()],
            false => vec![roots.zp.random_vector(n, random)],
        };
        let image = |vector: &Vec<u64>, factors: &[Word]| {
            (factors.iter()).fold(vector.clone(), |x, &g| matrices.operator(g).image(&x))
        };
        let holds = |[left, right]: &[Vec<Word>; 2]| {
            (vectors.iter()).all(|vector| image(vector, left) == image(vector, right))
        };
        relations.iter().all(holds)
    }

    /// `None` if the prime does not split the piece.
    pub fn simple_submodules(&self, piece: &Piece, roots: &Roots) -> Option<SimpleSubmodules> {
        let (mut known, key) = (piece.submodules.borrow_mut(), (roots.zp.p, roots.order));
        if let Some(submodules) = known.get(&key) {
            return Some(Rc::clone(submodules));
        }
        let under = |&u: &usize| {
            let whole = self.matrix_group(&piece.module, roots, u);
            let submodules = whole.module.simple_submodules(usize::MAX).ok()?.into_iter();
            Some(Vec::from_iter(
                submodules.map(|x| Rc::new(SimpleModule::new(x, &whole))),
            ))
        };
        let automorphisms = piece.module.field.automorphisms.iter();
        let submodules: SimpleSubmodules =
            Rc::new(automorphisms.map(under).collect::<Option<_>>()?);
        if known.len() < REMEMBERED_PRIMES {
            known.insert(key, Rc::clone(&submodules));
        }
        Some(submodules)
    }
}
