//! Jacobi sums: integers of smooth norm that need no search, whatever the degree.
//!
//! An equation of odd order for a root of unity concerns only those ideals that complex
//! conjugation inverts. By Stickelberger's theorem, Jacobi sums generate most of the principal
//! ones among them above a split prime; a prime serves if its ideal class is general enough.

use super::{equation::NormEquation, relations};
use crate::field::{lattice::conductors, power_basis::PowerBasis, Cyc, Field};
use crate::ring::integers::{is_prime, root_of_unity};
use crate::thresholds::crossed::{JACOBI_POWERS, JACOBI_PRIMES};

/// The norms to the field of Jacobi sums modulo `q`, which is 1 modulo its conductor.
fn sums(field: &Field, q: usize) -> impl Iterator<Item = Cyc> + '_ {
    let (root, mut logarithms) = (root_of_unity(q - 1, q as u64) as usize, vec![0; q]);
    for (j, power) in (0..q - 1).zip(itertools::iterate(1, |x| x * root % q)) {
        logarithms[power] = j;
    }
    let pairs = conductors(field).flat_map(|d| (1..d - 1).take(JACOBI_POWERS).map(move |a| (d, a)));
    pairs.filter_map(move |(d, a)| {
        let exponents = (2..q).map(|x| logarithms[x] + a * logarithms[q + 1 - x]);
        field.norm_from_above(&Cyc::sum_of_roots(d, exponents)).ok()
    })
}

/// Whether the equation is of the kind that Jacobi sums solve.
pub fn applies(equation: &NormEquation) -> bool {
    !equation.order.is_multiple_of(2) && equation.field.logarithm(&equation.value).is_some()
}

/// Solves the equation with the `known` numbers and the sums of one prime after another.
pub fn solve(equation: &NormEquation, basis: &PowerBasis, known: &[Cyc]) -> Option<Cyc> {
    let n = equation.field.conductor();
    let primes = (n + 1..).step_by(n).filter(|&q| is_prime(q as u64));
    primes.take(JACOBI_PRIMES).find_map(|q| {
        let candidates = Vec::from_iter(known.iter().cloned().chain(sums(&equation.field, q)));
        relations::solve(equation, basis, &candidates, candidates.len())
    })
}
