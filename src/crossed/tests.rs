//! Seeded properties of the coboundary search and the invariants.

use super::invariants::Invariants;
use super::norm::{pari, NormEquation};
use super::{coboundary, splitting_field, Effort, FactorSet};
use crate::error::GaveUp;
use crate::field::tests::random_element;
use crate::field::{power_basis::PowerBasis, Cyc, Field};
use crate::ring::random::Random;

/// The cyclic algebra `(E/F, u, a)`.
fn cyclic<T: Clone>(field: &Field, u: usize, one: T, a: T) -> FactorSet<T> {
    let group = field.powers(u);
    FactorSet::new(field, &group, |i, j| {
        if i + j < group.len() {
            one.clone()
        } else {
            a.clone()
        }
    })
}

/// The coboundary of random small numbers, on the Galois group over `base`.
pub fn random_coboundary(field: &Field, base: &Field, random: &mut Random) -> FactorSet<Cyc> {
    let group = field.group_over(base);
    let mut c: Vec<Cyc> = group
        .iter()
        .map(|_| random_element(field, random, 2))
        .collect();
    c[0] = Cyc::integer(1);
    let slot = |u: usize| group.iter().position(|&v| v == u).unwrap();
    FactorSet::new(field, &group, |i, j| {
        field
            .divide(
                &(&c[i] * &c[j].galois(group[i])),
                &c[slot(field.compose(group[i], group[j]))],
            )
            .unwrap()
    })
}

#[test]
fn a_random_coboundary_is_always_solved() {
    let mut random = Random::new(7);
    let shapes: [(usize, &[usize]); 8] = [
        (4, &[3]),
        (10, &[3]),
        (8, &[3, 5]),
        (14, &[3]),
        (18, &[7]),
        (24, &[5, 7]),
        (20, &[11]),
        (16, &[3]),
    ];
    for (n, generators) in shapes {
        let (field, base) = (Field::new(n, []), Field::new(n, generators.iter().copied()));
        for _ in 0..5 {
            let tau = random_coboundary(&field, &base, &mut random);
            assert_eq!(tau.defect(), None);
            assert!(tau.is_trivialised_by(&coboundary::solve(&tau, Effort::Sieve).unwrap().gamma));
        }
    }
}

#[test]
fn minus_four_is_not_taken_for_a_fourth_power() {
    let field = Field::new(40, [11]);
    let tau = cyclic(&field, 17, Cyc::integer(1), Cyc::integer(-4));
    assert!(tau.is_trivialised_by(&coboundary::solve(&tau, Effort::Sieve).unwrap().gamma));
}

#[test]
fn jacobi_sums_make_a_cube_root_of_unity_a_norm() {
    // The fields of degree 9 and 27 and conductor 19 and 109, with the cube roots of unity.
    for (p, order) in [(19, 9), (109, 27)] {
        let field = Field::new(6 * p, []);
        let fixers = field
            .automorphisms
            .iter()
            .filter(|&&u| u % 3 == 1 && !field.powers(u).len().is_multiple_of(3));
        let field = field.fixed_field(fixers.copied());
        assert_eq!(field.degree(), 2 * order);
        let u = *field
            .automorphisms
            .iter()
            .find(|&&u| field.powers(u).len() == 3)
            .unwrap();
        let tau = cyclic(&field, u, Cyc::integer(1), Cyc::root(3, 1));
        assert!(coboundary::solve(&tau, Effort::CyclotomicNumbers).is_err());
        assert!(tau.is_trivialised_by(&coboundary::solve(&tau, Effort::JacobiSums).unwrap().gamma));
    }
}

#[test]
fn units_of_subfields_make_a_fourth_root_of_unity_a_norm() {
    // The field of degree 16 and conductor 113, with the fourth roots of unity.
    let field = Field::new(452, [49]);
    let is_generator = |u: &usize| u % 4 == 1 && field.powers(*u).len() == 4;
    let u = field
        .automorphisms
        .iter()
        .copied()
        .find(is_generator)
        .unwrap();
    let tau = cyclic(&field, u, Cyc::integer(1), Cyc::root(4, 1));
    assert_eq!(field.degree(), 32);
    assert!(tau.is_trivialised_by(&coboundary::solve(&tau, Effort::Sieve).unwrap().gamma));
}

#[test]
fn sums_of_two_squares_are_exactly_the_norms() {
    let field = Field::new(4, []);
    for a in (-5i64..60).filter(|&a| a != 0) {
        let tau = cyclic(&field, 3, Cyc::integer(1), Cyc::integer(a));
        let expected = (0..8).any(|x| (0..8).any(|y| x * x + y * y == a));
        match coboundary::solve(&tau, Effort::Sieve) {
            Ok(_) => assert!(expected),
            Err(failure) => assert!(!expected && matches!(failure, GaveUp::Obstructed)),
        }
    }
}

#[test]
fn the_formulas_agree_with_artin_symbols() {
    for n in [8, 12, 20, 24, 28, 40, 42, 48, 56, 60, 68, 80, 126] {
        let field = Field::new(n, []);
        for &u in &field.automorphisms[1..] {
            let (centre, k) = (field.fixed_field([u]), field.powers(u).len());
            let [l] = crate::ring::integers::prime_divisors(k)[..] else {
                continue;
            };
            for j in (0..n).step_by(n / centre.roots_of_unity()) {
                let mut invariants = Invariants::default();
                invariants.add_part(&centre, &cyclic(&field, u, 0, j), l);
                invariants.check_reciprocity(&centre).unwrap();
                let is_norm = |e: usize| {
                    super::norm::Symbols::new(n, &Cyc::root(n, j * e)).is_norm(&field, u)
                };
                assert_eq!(
                    Some(invariants.index()),
                    (1..=k).find(|&e| is_norm(e)),
                    "{n} {u} {j}"
                );
            }
        }
    }
}

#[test]
fn the_example_ramifies_at_five_and_infinity_and_splits_over_the_fields_found() {
    let (field, centre) = (Field::new(10, []), Field::new(10, [3]));
    let tau = cyclic(&field, 3, 0, 5);
    let mut invariants = Invariants::default();
    invariants.add_part(&centre, &tau, 2);
    assert!(invariants.real && invariants.finite.keys().eq(&[5]));
    assert!(splitting_field::inside(&centre, &invariants, &field).is_empty());
    for base in splitting_field::all(&centre, &invariants).take(3) {
        assert_eq!(base.degree(), 2);
        let extended = tau.numbers().extended(&base).unwrap();
        assert!(
            extended.is_trivialised_by(&coboundary::solve(&extended, Effort::Sieve).unwrap().gamma)
        );
    }
}

#[test]
fn pari_solves_equations_over_the_rationals_and_above() {
    for (n, u, x) in [(4, 3, 7), (20, 13, 2), (18, 7, 3)] {
        let field = Field::new(n, []);
        let norm = |x: &Cyc| {
            field
                .powers(u)
                .iter()
                .fold(Cyc::integer(1), |norm, &v| &norm * &x.galois(v))
        };
        let value = norm(&(&Cyc::root(n, 1) + &Cyc::integer(x)).scaled(1, 3));
        let basis = PowerBasis::new(&field.fixed_field([u]));
        assert_eq!(
            norm(&pari::solve(&NormEquation::new(&field, u, value.clone()), &basis, &[]).unwrap()),
            value
        );
    }
}

#[test]
fn malformed_answers_of_pari_are_refused() {
    assert!(pari::parse(b"2 1 -3 end\n", Some(2)).is_ok());
    for answer in [
        "",
        "none",
        "end",
        "0 1 3 end",
        "-2 1 3 end",
        "2 1 end",
        "2 1 3",
        "2 1 x end",
        "2 1 3 4 end",
    ] {
        assert!(pari::parse(answer.as_bytes(), Some(2)).is_err(), "{answer}");
    }
}
