//! Telling simple modules of one dimension apart, and their exact traces, with no conjugacy classes.

use crate::field::{table::distinct, Cyc};
use crate::group::{program::Word, random_elements, Group, RandomElements};
use crate::matrix::Matrix;
use crate::meataxe::{Operator, SimpleModule};
use crate::ring::{integers::divisors, modular::Roots, random::Random, Ring};
use crate::thresholds::decomposition::{COMMUTATOR_DEPTH, SAMPLE_ROUNDS};
use crate::thresholds::group::MORE_ELEMENTS;
use itertools::Itertools;
use num_integer::Integer;
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

/// For each dimension, elements whose traces tell the modules apart, and whose eigenvalues are among
/// the roots; and the number of modules up to isomorphism. No two in one list are isomorphic.
pub fn samples<'a>(
    lists: impl Iterator<Item = &'a Vec<Rc<SimpleModule>>>,
    roots: &Roots,
) -> Option<(BTreeMap<usize, Vec<Word>>, usize)> {
    let runs = lists.flat_map(|list| list.chunk_by(|x, y| x.dimension == y.dimension));
    let (mut samples, mut kinds) = (BTreeMap::new(), 0);
    for (_, runs) in &runs
        .sorted_by_key(|x| x[0].dimension)
        .chunk_by(|x| x[0].dimension)
    {
        let runs = runs.collect_vec();
        let mut simples = runs.concat();
        if runs.len() > 1 {
            remove_repetitions(&mut simples);
        }
        kinds += simples.len();
        samples.insert(simples[0].dimension, separating_elements(&simples, roots)?);
    }
    Some((samples, kinds))
}

/// A module is known by the minimal polynomial of a product of generic elements of the algebra.
fn remove_repetitions(simples: &mut Vec<Rc<SimpleModule>>) {
    let (zp, group) = (simples[0].zp, &*simples[0].group);
    let mut words = random_elements(group, MORE_ELEMENTS, zp.p);
    words.extend([Word::ONE].into_iter().chain(group.generators()));
    let mut polynomials = HashSet::new();
    simples.retain(|simple| {
        let mut random = Random::new(zp.p);
        let matrices = Vec::from_iter(words.iter().map(|&g| simple.matrix(g)));
        let weights = [(); 3].map(|()| zp.random_vector(words.len(), &mut random));
        let [x, y, z] = weights.map(|weights| Matrix::combination(&weights, &matrices));
        let vector = zp.random_vector(simple.dimension, &mut random);
        let element = Operator::Dense(x.times(&y).times(&z));
        let polynomial = element.minimal_polynomial(&vector, &mut random);
        polynomials.insert(polynomial.coefficients().to_vec())
    });
}

fn separating_elements(simples: &[Rc<SimpleModule>], roots: &Roots) -> Option<Vec<Word>> {
    let (group, mut random) = (&*simples[0].group, Random::new(roots.zp.p));
    let (mut elements, mut commutator) = (RandomElements::new(group, &mut random), Word::ONE);
    let candidates = (0..SAMPLE_ROUNDS).flat_map(|round| {
        let g = *elements.draw(&mut random);
        commutator = match round % COMMUTATOR_DEPTH {
            0 => g,
            _ => group.commutator(&commutator, &g),
        };
        let order = simples[random.below(simples.len())].order(g).unwrap_or(1);
        let orders = divisors(order.gcd(&roots.order));
        let power = group.power(&g, order / orders[random.below(orders.len())]);
        [g, power, commutator]
    });
    let mut candidates = group.generators().into_iter().chain(candidates);
    // The modules with equal traces so far have equal labels, and there are so many labels.
    let (mut samples, mut labels, mut count) = (Vec::new(), vec![0; simples.len()], 1);
    while count < simples.len() {
        let g = candidates.next()?;
        let traces = simples.iter().map(|simple| simple.traces(&[g])[0]);
        let (finer, firsts) = distinct(&Vec::from_iter(labels.iter().copied().zip(traces)));
        if firsts.len() > count && simples.iter().all(|x| split_order(x, g, roots).is_some()) {
            samples.push(g);
            (labels, count) = (finer, firsts.len());
        }
    }
    Some(samples)
}

/// The order of an element, if its eigenvalues are among the roots.
fn split_order(simple: &SimpleModule, g: Word, roots: &Roots) -> Option<usize> {
    simple.order(g).filter(|&n| roots.order.is_multiple_of(n))
}

/// The exact trace of such an element. Those of its powers count each eigenvalue.
pub fn exact_trace(simple: &SimpleModule, g: Word, roots: &Roots) -> Option<Cyc> {
    let (order, operator) = (split_order(simple, g, roots)?, simple.group.operator(g));
    let (mut power, mut traces) = (Operator::one(&simple.zp, operator.dimension()), Vec::new());
    for _ in 0..order {
        traces.push(simple.trace(&power));
        power = power.times(&operator);
    }
    let is_one = simple.restricted(&power) == Matrix::one(&simple.zp, simple.dimension);
    is_one.then(|| Cyc::from_traces_of_powers(&roots.prime(order), &traces))
}
