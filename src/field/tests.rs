//! Seeded properties of field arithmetic.

use super::{lattice, normal, power_basis::PowerBasis, root::root, Cyc, Field};
use crate::ring::random::Random;
use crate::ring::BigInt;

pub fn sample_fields() -> Vec<Field> {
    let shapes: [(usize, &[usize]); 8] = [
        (2, &[]),
        (10, &[]),
        (24, &[]),
        (42, &[]),
        (32, &[31]),
        (126, &[55]),
        (104, &[9]),
        (60, &[49]),
    ];
    shapes
        .iter()
        .map(|(n, fixers)| Field::new(*n, fixers.iter().copied()))
        .collect()
}

/// A non-zero element with coefficients up to `size`.
pub fn random_element(field: &Field, random: &mut Random, size: usize) -> Cyc {
    let periods: Vec<Cyc> = lattice::periods(field).collect();
    let x = Cyc::combination(
        periods
            .iter()
            .map(|p| (BigInt::from(random.signed(size)), p)),
    );
    if x.is_zero() {
        return random_element(field, random, size);
    }
    x.scaled(1, 1 + random.below(size))
}

#[test]
fn field_axioms_hold() {
    let mut random = Random::new(5);
    for field in sample_fields() {
        for size in [1, 5, 1 << 40] {
            let [x, y, z] = [0; 3].map(|_| random_element(&field, &mut random, size));
            assert_eq!(&(&x * &y) * &z, &x * &(&y * &z));
            assert_eq!(&x * &y, &y * &x);
            assert_eq!(&x * &(&y + &z), &(&x * &y) + &(&x * &z));
            assert_eq!(&(&x + &y) - &y, x);
            assert_ne!(&x + &y, x);
            assert_eq!(field.divide(&(&x * &y), &y).unwrap(), x);
            assert_eq!(
                &field.divide(&Cyc::integer(1), &z).unwrap() * &z,
                Cyc::integer(1)
            );
            let u = field.automorphisms[random.below(field.degree())];
            assert_eq!((&x * &y).galois(u), &x.galois(u) * &y.galois(u));
        }
    }
}

#[test]
fn a_primitive_element_generates_its_field() {
    for field in sample_fields() {
        assert_eq!(
            Field::generated_by(field.modulus, &[normal::primitive_element(&field)]),
            field
        );
        assert_eq!(lattice::integral_basis(&field).len(), field.degree());
    }
}

#[test]
fn a_normal_element_has_no_vanishing_resolvent() {
    for (field, u) in [(Field::new(16, []), 3), (Field::new(18, []), 5)] {
        let group = field.powers(u);
        let (w, k) = (normal::normal_element(&field, &group), group.len());
        for character in 0..k {
            let terms: Vec<Cyc> = group
                .iter()
                .enumerate()
                .map(|(j, &v)| &w.galois(v) * &Cyc::root(k, j * character))
                .collect();
            assert!(!Cyc::sum(&terms).is_zero());
        }
    }
}

#[test]
fn powers_have_roots_and_others_do_not() {
    let mut random = Random::new(6);
    for field in sample_fields() {
        let basis = PowerBasis::new(&field);
        for k in [2, 3, 4, 5] {
            let power = random_element(&field, &mut random, 1000).pow(k);
            assert_eq!(root(&basis, &power, k).unwrap().pow(k), power);
            assert!(root(&basis, &power.scaled(101, 1), k).is_none());
        }
    }
}

#[test]
fn square_roots_are_found_down_a_tower() {
    let mut random = Random::new(8);
    let field = Field::new(68, []);
    let basis = PowerBasis::new(&field);
    // The last two have their squares in proper subfields.
    let sine = &Cyc::root(17, 1) - &Cyc::root(17, 16);
    for x in [
        random_element(&field, &mut random, 1000),
        sine,
        Cyc::root(4, 1),
    ] {
        let square = x.pow(2);
        assert_eq!(root(&basis, &square, 2).unwrap().pow(2), square);
        assert!(root(&basis, &square.scaled(101, 1), 2).is_none());
    }
}
