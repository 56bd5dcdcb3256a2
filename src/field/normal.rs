//! Normal and primitive elements. A determinant that is not zero modulo a prime is
//! not zero, so the searches here prove what they find.

use super::{lattice::periods, Cyc, Field};
use crate::matrix::Matrix;
use crate::ring::{modular::first_prime, random::Random, Zp};
use itertools::iproduct;

/// The first small integer whose residues pass the test. They are single periods, their sum, and
/// then ever larger combinations.
fn search(field: &Field, passes: impl Fn(Matrix<Zp>) -> bool) -> Cyc {
    let all: Vec<Cyc> = periods(field).collect();
    let mut leading = all.clone();
    leading.dedup_by_key(|period| period.order);
    let sum = Cyc::sum(&leading[1..]);
    let mut random = Random::new(0);
    let generic = (2..).map(|round: usize| {
        Cyc::combination((0..round).map(|_| {
            let coefficient = random.signed(1 + round / 16);
            (coefficient.into(), &all[random.below(all.len())])
        }))
    });
    let prime = first_prime(field.modulus);
    let mut candidates = leading.into_iter().rev().chain([sum]).chain(generic);
    let found = candidates.find(|x| passes(field.residues_of_all(&prime, [x])));
    found.expect("the candidates do not end")
}

/// An element whose conjugates under the group are a basis over its fixed field.
pub fn normal_element(field: &Field, group: &[usize]) -> Cyc {
    let size = group.len();
    search(field, |residues| {
        let products = iproduct!(group, group).map(|(u, v)| field.position(u * v));
        residues.select_columns(products).reshaped(size).rank() == size
    })
}

/// An integer that generates the field over the rationals.
pub fn primitive_element(field: &Field) -> Cyc {
    search(field, |x| !x.vector(0)[1..].contains(&x.entry(0, 0)))
}

/// A small `alpha` with `u(alpha) = zeta_m * alpha`, where `u` has order `m` and fixes `zeta_m`.
pub fn kummer_element(field: &Field, u: usize) -> Cyc {
    let group = field.powers(u);
    let m = group.len();
    let resolvent = |w: Cyc| {
        let term = |k: usize| &w.galois(group[k]) * &Cyc::root(m, m - k);
        Cyc::sum((0..m).map(term)).primitive()
    };
    let found = periods(field).map(resolvent).filter(|x| !x.is_zero());
    let least = found.take(12).min_by_key(|x| x.pow(m).reduced().height());
    least.expect("the periods span the field")
}
