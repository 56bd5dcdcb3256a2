//! One simple submodule of each kind in a semisimple module over a finite field that splits it.
//!
//! Let an eigenvector of an element of the algebra generate a submodule on which the element is
//! cyclic. The endomorphisms keep its line, so they are scalars: the submodule is absolutely simple.
//! The minimal polynomial there then removes all its copies from the vector in which eigenvectors
//! are sought. Matrices are only applied to vectors, so a sparse one stays sparse.

use super::homomorphisms::Homomorphisms;
use super::module::Module;
use super::operator::Operator;
use super::spinning::Spinning;
use crate::error::{Attempt, GaveUp};
use crate::matrix::{Echelon, Matrix};
use crate::poly::{recurrence::repetitions, Finite, Polynomial};
use crate::ring::random::Random;
use crate::thresholds::group::MORE_ELEMENTS;
use crate::thresholds::meataxe::{COSTLY_DEGREE, COSTLY_ROUNDS, SUBMODULES_ROUNDS};

/// An invariant space, by its reduced echelon basis.
pub struct Submodule<R: Finite> {
    pub basis: Matrix<R>,
    pivots: Vec<usize>,
}

impl<R: Finite> Submodule<R> {
    pub fn new(span: &Echelon<R>) -> Self {
        let (basis, pivots) = span.reduced_basis();
        Submodule { basis, pivots }
    }

    pub fn dimension(&self) -> usize {
        self.pivots.len()
    }

    /// The matrix here of an operator of the whole module.
    pub fn restricted(&self, operator: &Operator<R>) -> Matrix<R> {
        let (d, pivots) = (self.dimension(), self.pivots.iter().copied());
        match operator.monomial() {
            Some(terms) => {
                Matrix::from_fn(self.basis.ring(), (d, d), |k, l| self.entry(terms, k, l))
            }
            None => operator.images(&self.basis).select_columns(pivots),
        }
    }

    /// One entry of that matrix, for the terms of a monomial operator.
    fn entry(&self, (rows, entries): (&[usize], &[R::Element]), k: usize, l: usize) -> R::Element {
        let j = self.pivots[l];
        (self.basis.ring()).product(&self.basis.entry(k, rows[j]), &entries[j])
    }

    /// The trace here of a monomial operator.
    pub fn trace(&self, operator: &Operator<R>) -> R::Element {
        let (ring, terms) = (
            self.basis.ring(),
            operator.monomial().expect("it is monomial"),
        );
        (0..self.dimension()).fold(ring.zero(), |sum, k| {
            ring.sum(&sum, &self.entry(terms, k, k))
        })
    }

    /// The submodule of that module as a module of its own.
    pub fn action(&self, whole: &Module<R>) -> Module<R> {
        let generators = whole.generators.iter().map(|g| self.restricted(g));
        Module::new(&whole.ring, self.dimension(), generators)
    }
}

impl<R: Finite> Module<R> {
    /// The submodule that an eigenvector generates, with the minimal polynomial of the element
    /// there; if the element is seen to be cyclic on it, and its dimension is within the limit.
    fn simple_submodule(
        &self,
        element: &Operator<R>,
        eigenvector: Vec<R::Element>,
        limit: usize,
        random: &mut Random,
    ) -> Option<(Submodule<R>, Polynomial<R>)> {
        let pair = element.iterates(&eigenvector).take(2);
        let is_eigenvector = Matrix::from_vectors(&self.ring, self.dimension, pair).rank() == 1;
        let (mut span, mut basis) = (Echelon::new(&self.ring, self.dimension), Vec::new());
        let (enough, select) = (self.dimension.min(limit + 1), |x: &_| span.insert_rows(x));
        Spinning::default().spin(self, &mut basis, eigenvector, enough, select);
        let submodule = (is_eigenvector && basis.len() <= limit).then(|| Submodule::new(&span))?;
        let vector = (submodule.basis).image(&self.ring.random_vector(basis.len(), random));
        let polynomial = element.minimal_polynomial(&vector, random);
        (polynomial.degree() == basis.len()).then_some((submodule, polynomial))
    }

    /// Submodules that account for one random vector, or `wanted` of them.
    fn below_random_vector(&self, wanted: usize, random: &mut Random) -> Option<Vec<Submodule<R>>> {
        let (ring, mut found) = (&self.ring, Vec::new());
        let mut pool = [&[Operator::one(ring, self.dimension)], &self.generators[..]].concat();
        let mut rest = ring.random_vector(self.dimension, random);
        let (mut is_generic, mut barren) = (false, 0);
        for _ in 0..SUBMODULES_ROUNDS * repetitions(ring) {
            if found.len() >= wanted || rest.iter().all(|x| ring.is_zero(x)) {
                return Some(found);
            }
            for _ in (0..MORE_ELEMENTS).filter(|_| !is_generic) {
                let factor = match self.is_monomial() {
                    true => pool[pool.len() - 1].clone(),
                    false => Operator::combination(&ring.random_vector(pool.len(), random), &pool),
                };
                pool.push(factor.times(&pool[random.below(pool.len())]));
            }
            let element = Operator::combination(&ring.random_vector(pool.len(), random), &pool);
            let minimal = element.minimal_polynomial(&rest, random);
            let eigenvalues = Vec::from_iter(minimal.roots().take(wanted));
            barren = (barren + 1) * usize::from(eigenvalues.is_empty());
            if barren == COSTLY_ROUNDS * repetitions(ring) && minimal.degree() >= COSTLY_DEGREE {
                break;
            }
            let iterates = element.iterates(&rest).take(minimal.degree() + 1);
            let iterates = Matrix::from_vectors(ring, self.dimension, iterates);
            // The product of the polynomials of this round's submodules.
            let mut explained = Polynomial::one(ring);
            is_generic = true;
            for root in eigenvalues {
                if ring.is_zero(&explained.value(&root)) {
                    continue;
                }
                let cofactor = minimal.quotient(&Polynomial::linear(ring, &root));
                let eigenvector = iterates.image(cofactor.coefficients());
                let limit = minimal.degree() - explained.degree();
                let simple = self.simple_submodule(&element, eigenvector, limit, random);
                let Some((submodule, polynomial)) = simple else {
                    is_generic = false;
                    break;
                };
                explained = explained.times(&polynomial);
                found.push(submodule);
            }
            rest = iterates.image(explained.coefficients());
        }
        None
    }

    /// Absolutely simple submodules, of which no two are isomorphic: `wanted` of them if there are
    /// so many kinds, and else as a rule one of each. Over a small field that takes many vectors.
    pub fn simple_submodules(&self, wanted: usize) -> Attempt<Vec<Submodule<R>>> {
        let (mut found, mut random) = (Vec::<Submodule<R>>::new(), Random::new(0));
        let are_isomorphic = |x: &Submodule<R>, y: &Submodule<R>| {
            let keys = |x, y| Homomorphisms::new(&x, &y).keys(0, &mut Random::new(0));
            x.dimension() == y.dimension() && keys(x.action(self), y.action(self)).rows() > 0
        };
        for _ in 0..repetitions(&self.ring) {
            let more = self.below_random_vector(wanted, &mut random);
            let mut more = more.ok_or(GaveUp::because("the field does not split the module"))?;
            more.retain(|new| !found.iter().any(|old| are_isomorphic(old, new)));
            found.extend(more);
            if found.len() >= wanted {
                break;
            }
        }
        found.truncate(wanted);
        Ok(found)
    }
}
