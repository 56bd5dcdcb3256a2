//! Abelian fields of least degree that split an algebra with given invariants.

use super::invariants::Invariants;
use crate::field::Field;
use crate::ring::integers::{is_prime, part, prime_divisors};
use crate::thresholds::crossed::{AUXILIARY_CONDUCTORS, MAX_CHARACTERS};
use crate::thresholds::ring::MAX_CONDUCTOR;
use num_integer::Integer;

/// The subfields of `top` that are cyclic of degree `m` over `base`, of the same modulus.
fn cyclic_extensions(base: &Field, top: &Field, m: usize) -> Vec<Field> {
    let n = top.modulus;
    // Characters with values in Z/m are extended along a chain of subgroups.
    let mut members = vec![1];
    let mut places = vec![usize::MAX; top.degree()];
    places[0] = 0;
    let mut characters: Vec<Vec<usize>> = vec![vec![0]];
    for u in base.fixer_generators() {
        let (size, mut power) = (members.len(), u);
        while places[top.position(power)] == usize::MAX {
            for i in 0..size {
                places[top.position(members[i] * power)] = members.len();
                members.push(members[i] * power % n);
            }
            power = power * u % n;
        }
        let (k, place) = (members.len() / size, places[top.position(power)]);
        let pairs = characters.iter().flat_map(|old| {
            (0..m)
                .filter(move |x| x * k % m == old[place])
                .map(move |x| (old, x))
        });
        let extend = |(old, x): (&Vec<usize>, usize)| {
            (0..k * size)
                .map(|i| (old[i % size] + i / size * x) % m)
                .collect()
        };
        characters = pairs.take(MAX_CHARACTERS).map(extend).collect();
    }
    let mut fields: Vec<Field> = Vec::new();
    for character in characters
        .iter()
        .filter(|values| values.iter().find(|x| x.gcd(&m) == 1) == Some(&(1 % m)))
    {
        crate::control::checkpoint();
        fields.push(
            top.fixed_field(
                members
                    .iter()
                    .zip(character)
                    .filter(|(_, &x)| x == 0)
                    .map(|(&u, _)| u),
            ),
        );
    }
    fields
}

/// The cyclic splitting fields of least degree inside `top`.
pub fn inside(centre: &Field, invariants: &Invariants, top: &Field) -> Vec<Field> {
    let mut fields = cyclic_extensions(&centre.lifted(top.modulus), top, invariants.index());
    fields.retain(|field| invariants.is_split_by(centre, field));
    fields
}

/// Cyclic splitting fields of least degree: those that need small new conductors come first.
/// Rarely none is abelian (Fein).
pub fn all<'a>(centre: &'a Field, invariants: &'a Invariants) -> impl Iterator<Item = Field> + 'a {
    let (m, n) = (invariants.index(), centre.modulus);
    let factors = prime_divisors(m.max(2));
    let useful = |q: usize| {
        factors
            .iter()
            .any(|&l| (q % l == 1 && is_prime(q as u64)) || (q > l && part(q, l) == q))
    };
    let singles: Vec<usize> = (3..)
        .filter(|&q| useful(q))
        .take(AUXILIARY_CONDUCTORS)
        .collect();
    let whole = invariants.finite.keys().fold(n * m, |a, p| a.lcm(p));
    let tops: Vec<usize> = [&singles[..4], &[whole], &singles[4..]].concat();
    let mixed = singles.into_iter().map(move |q| q.lcm(&whole));
    let mut seen: Vec<Field> = Vec::new();
    let conductors = tops
        .into_iter()
        .chain(mixed)
        .filter(move |q| q.lcm(&n) <= MAX_CONDUCTOR / 8);
    let fields = conductors.flat_map(move |q| inside(centre, invariants, &centre.with_roots(q)));
    fields
        .map(move |field| field.lowered().lifted(n))
        .filter(move |field| {
            let new = !seen.contains(field);
            seen.push(field.clone());
            new
        })
}
