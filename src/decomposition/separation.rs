//! Telling simple modules of one dimension apart, and their exact traces, with no conjugacy classes.

use crate::field::table::distinct;
use crate::field::Cyc;
use crate::group::program::{Program, Word};
use crate::group::{random_elements, Group, RandomElements};
use crate::matrix::Matrix;
use crate::meataxe::{Operator, SimpleModule};
use crate::ring::integers::divisors;
use crate::ring::modular::Roots;
use crate::ring::{random::Random, Ring};
use crate::thresholds::decomposition::{COMMUTATOR_DEPTH, MORE_ELEMENTS, SAMPLE_ROUNDS};
use num_integer::Integer;
use std::rc::Rc;

/// For each module, the minimal polynomial of one product of generic elements of the group algebra.
pub fn signatures(program: &Program, simples: &[Rc<SimpleModule>]) -> Vec<Vec<u64>> {
    let (zp, generators) = (simples[0].zp, program.generators());
    let words = [
        random_elements(program, MORE_ELEMENTS, zp.p),
        vec![Word::ONE],
        generators,
    ]
    .concat();
    let signature = |simple: &Rc<SimpleModule>| {
        let mut random = Random::new(zp.p);
        let matrices = Vec::from_iter(words.iter().map(|&g| simple.matrix(g)));
        let weights = [(); 3].map(|()| zp.random_vector(words.len(), &mut random));
        let [x, y, z] = weights.map(|weights| Matrix::combination(&weights, &matrices));
        let vector = zp.random_vector(simple.dimension, &mut random);
        let element = Operator::Dense(x.times(&y).times(&z));
        (element
            .minimal_polynomial(&vector, &mut random)
            .coefficients())
        .to_vec()
    };
    simples.iter().map(signature).collect()
}

/// The exact trace of an element, if its eigenvalues are among the roots. Those of its powers count
/// each eigenvalue.
pub fn exact_trace(simple: &SimpleModule, g: Word, roots: &Roots) -> Option<Cyc> {
    let order = simple.order(g).filter(|&n| roots.order.is_multiple_of(n))?;
    let operator = simple.matrices.operator(g);
    let (mut power, mut traces) = (Operator::one(&simple.zp, operator.dimension()), Vec::new());
    for _ in 0..order {
        traces.push(simple.trace(&power));
        power = power.times(&operator);
    }
    let is_one = simple.restricted(&power) == Matrix::one(&simple.zp, simple.dimension);
    is_one.then(|| Cyc::from_traces_of_powers(&roots.prime(order), &traces))
}

/// Elements whose traces tell these modules apart, of which no two are isomorphic, and whose
/// eigenvalues are among the roots.
pub fn samples(
    program: &Program,
    simples: &[Rc<SimpleModule>],
    roots: &Roots,
) -> Option<Vec<Word>> {
    let mut random = Random::new(roots.zp.p);
    let (mut elements, mut commutator) = (RandomElements::new(program, &mut random), Word::ONE);
    let candidates = (0..SAMPLE_ROUNDS).flat_map(|round| {
        let g = *elements.draw(&mut random);
        commutator = match round % COMMUTATOR_DEPTH {
            0 => g,
            _ => program.commutator(&commutator, &g),
        };
        let order = simples[random.below(simples.len())].order(g).unwrap_or(1);
        let orders = divisors(order.gcd(&roots.order));
        let power = program.power(&g, order / orders[random.below(orders.len())]);
        [g, power, commutator]
    });
    let mut candidates = program.generators().into_iter().chain(candidates);
    // The modules with equal traces so far have equal labels, and there are so many labels.
    let (mut samples, mut labels, mut count) = (Vec::new(), vec![0; simples.len()], 1);
    while count < simples.len() {
        let g = candidates.next()?;
        let traces = simples.iter().map(|simple| simple.traces(&[g])[0]);
        let (finer, firsts) = distinct(&Vec::from_iter(labels.iter().copied().zip(traces)));
        let is_split =
            |x: &Rc<SimpleModule>| x.order(g).is_some_and(|n| roots.order.is_multiple_of(n));
        if firsts.len() > count && simples.iter().all(is_split) {
            samples.push(g);
            (labels, count) = (finer, firsts.len());
        }
    }
    Some(samples)
}
