//! Telling simple modules of one dimension apart, and their exact traces, with no conjugacy classes.

use super::given::Given;
use crate::field::table::distinct;
use crate::field::Cyc;
use crate::group::program::Word;
use crate::group::{random_elements, Group, RandomElements};
use crate::matrix::echelon::random_row;
use crate::matrix::modular::{combination, product, Matrix};
use crate::meataxe::carrier::Simple;
use crate::meataxe::module::Sparse;
use crate::meataxe::submodules::minimal_polynomial;
use crate::ring::integers::divisors;
use crate::ring::modular::Roots;
use crate::ring::random::Random;
use num_integer::Integer;
use std::rc::Rc;

/// Random elements that join the generators in a signature.
const MORE_ELEMENTS: usize = 4;

/// Random elements, with a power and commutators of each, that are tried as samples.
const SAMPLE_ROUNDS: usize = 1000;

/// The most commutators in a row. They lead to the centre of a nilpotent group, off which its
/// characters may vanish.
const COMMUTATOR_DEPTH: usize = 12;

/// For each module, the minimal polynomial of one product of generic elements of the group algebra.
pub fn signatures(given: &Given, simples: &[Rc<Simple>]) -> Matrix {
    let zp = simples[0].zp;
    let mut elements = random_elements(&given.program, MORE_ELEMENTS, zp.p);
    elements.push(Word::ONE);
    elements.extend(given.program.generators());
    let signature = |simple: &Rc<Simple>| {
        let mut random = Random::new(zp.p);
        let matrices: Vec<Matrix> = elements.iter().map(|&g| simple.matrix(g)).collect();
        let weights = [(); 3].map(|()| random_row(zp, matrices.len(), &mut random));
        let [x, y, z] = weights.map(|weights| combination(zp, &weights, &matrices));
        let element = Sparse::from_dense(zp, &product(zp, &product(zp, &x, &y), &z));
        let column = random_row(zp, simple.dimension, &mut random);
        minimal_polynomial(zp, &element, &column, &mut random)
    };
    simples.iter().map(signature).collect()
}

/// The exact trace of an element, if its eigenvalues are among the roots. Those of its powers count
/// each eigenvalue.
pub fn exact_trace(given: &Given, simple: &Simple, g: Word, roots: &Roots) -> Option<Cyc> {
    let order = given.order(&simple.carrier, g)?;
    let prime = (roots.order.is_multiple_of(order)).then(|| roots.prime(order))?;
    let matrix = simple.carrier.transposed_matrix(g);
    let one = Sparse::identity(simple.zp, matrix.rows.len());
    let powers = std::iter::successors(Some(one), |power| Some(power.product(&matrix)));
    let traces: Vec<u64> = powers.take(order).map(|x| simple.trace(&x)).collect();
    Some(Cyc::from_traces_of_powers(&prime, &traces))
}

/// Elements whose traces tell different modules apart.
struct Samples<'a> {
    given: &'a Given,
    simples: &'a [Rc<Simple>],
    roots: &'a Roots,
    elements: Vec<Word>,
    /// The modules with equal traces so far have equal labels, and there are so many labels.
    labels: Vec<u32>,
    count: usize,
}

impl Samples<'_> {
    fn are_enough(&self) -> bool {
        self.count == self.simples.len()
    }

    /// Keeps the element if it tells more, and all its eigenvalues are among the roots.
    fn offer(&mut self, g: Word) {
        let traces = self.simples.iter().map(|simple| simple.traces(&[g])[0]);
        let pairs: Vec<(u32, u64)> = self.labels.iter().copied().zip(traces).collect();
        let (labels, firsts) = distinct(&pairs);
        let is_split = |simple: &Rc<Simple>| {
            let order = self.given.order(&simple.carrier, g);
            order.is_some_and(|order| self.roots.order.is_multiple_of(order))
        };
        if firsts.len() > self.count && self.simples.iter().all(is_split) {
            self.elements.push(g);
            (self.labels, self.count) = (labels, firsts.len());
        }
    }

    /// A random power of the element whose eigenvalues are among the roots, in a random module.
    fn power(&self, g: Word, random: &mut Random) -> Word {
        let carrier = &self.simples[random.below(self.simples.len())].carrier;
        let order = self.given.order(carrier, g).unwrap_or(1);
        let orders = divisors(order.gcd(&self.roots.order));
        (self.given.program).power(&g, order / orders[random.below(orders.len())])
    }
}

/// Elements whose traces tell these modules apart, of which no two are isomorphic.
pub fn samples(given: &Given, simples: &[Rc<Simple>], roots: &Roots) -> Option<Vec<Word>> {
    let mut samples = Samples {
        given,
        simples,
        roots,
        elements: Vec::new(),
        labels: vec![0; simples.len()],
        count: 1,
    };
    let mut random = Random::new(roots.zp.p);
    let (mut sampler, mut commutator) =
        (RandomElements::new(&given.program, &mut random), Word::ONE);
    for g in given.program.generators() {
        samples.offer(g);
    }
    for round in 0..SAMPLE_ROUNDS {
        if samples.are_enough() {
            return Some(samples.elements);
        }
        let g = *sampler.draw(&mut random);
        commutator = match round % COMMUTATOR_DEPTH {
            0 => g,
            _ => given.program.commutator(&commutator, &g),
        };
        for element in [g, samples.power(g, &mut random), commutator] {
            samples.offer(element);
        }
    }
    None
}
