//! Normal and primitive elements. A determinant that is not zero modulo a prime is
//! not zero, so the searches here prove what they find.

use super::{lattice::periods, Cyc, Field};
use crate::matrix::Echelon;
use crate::ring::modular::first_prime;
use crate::ring::random::Random;
use crate::ring::BigInt;

/// Small integers of the field: single periods, their sum, then ever larger combinations.
fn candidates(field: &Field) -> impl Iterator<Item = Cyc> {
    let all: Vec<Cyc> = periods(field).collect();
    let mut leading = all.clone();
    leading.dedup_by_key(|period| period.order);
    let sum = Cyc::sum(&leading[1..]);
    let mut random = Random::new(0);
    let generic = (2..).map(move |round: usize| {
        let mut draw = || {
            (
                BigInt::from(random.signed(1 + round / 16)),
                &all[random.below(all.len())],
            )
        };
        Cyc::combination((0..round).map(|_| draw()))
    });
    leading.into_iter().rev().chain([sum]).chain(generic)
}

/// An element whose conjugates under the group are a basis over its fixed field.
pub fn normal_element(field: &Field, group: &[usize]) -> Cyc {
    let prime = first_prime(field.modulus);
    let is_normal = |w: &Cyc| {
        let values = field.residues(&prime, w);
        let mut space = Echelon::new(&prime.zp, group.len());
        group.iter().all(|u| {
            space.insert(
                &group
                    .iter()
                    .map(|v| values[field.position(u * v)])
                    .collect::<Vec<_>>(),
            )
        })
    };
    candidates(field)
        .find(is_normal)
        .expect("the candidates do not end")
}

/// An integer that generates the field over the rationals.
pub fn primitive_element(field: &Field) -> Cyc {
    let prime = first_prime(field.modulus);
    let generates = |w: &Cyc| {
        let values = field.residues(&prime, w);
        !values[1..].contains(&values[0])
    };
    candidates(field)
        .find(generates)
        .expect("the candidates do not end")
}

/// A small `alpha` with `u(alpha) = zeta_m * alpha`, where `u` has order `m` and fixes `zeta_m`.
pub fn kummer_element(field: &Field, u: usize) -> Cyc {
    let group = field.powers(u);
    let m = group.len();
    let resolvent = |w: Cyc| {
        let terms: Vec<Cyc> = group
            .iter()
            .enumerate()
            .map(|(k, &v)| &w.galois(v) * &Cyc::root(m, m - k))
            .collect();
        Cyc::sum(&terms).primitive()
    };
    let found = periods(field)
        .map(resolvent)
        .filter(|alpha| !alpha.is_zero())
        .take(12);
    found
        .min_by_key(|alpha| alpha.pow(m).reduced().height())
        .expect("the periods span the field")
}
