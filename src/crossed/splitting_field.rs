//! Abelian fields of least degree that split an algebra with given invariants.

use super::invariants::Invariants;
use crate::field::Field;
use crate::ring::integers::{is_prime, part, prime_divisors};
use crate::thresholds::crossed::{AUXILIARY_CONDUCTORS, MAX_CHARACTERS};
use crate::thresholds::ring::MAX_CONDUCTOR;
use itertools::{iproduct, Itertools};
use num_integer::Integer;

/// The subfields of `top` that are cyclic of degree `m` over `base`, of the same modulus. They belong
/// to the characters onto `Z/m`, which are extended along a chain of subgroups.
fn cyclic_extensions(base: &Field, top: &Field, m: usize) -> Vec<Field> {
    let (mut members, mut characters) = (vec![1], vec![vec![0]]);
    for u in base.fixer_generators() {
        let powers = top.powers(u);
        let place = |k: usize| members.iter().position(|&v| v == powers[k % powers.len()]);
        let first_inside = (1..).find_map(|k| Some((k, place(k)?)));
        let (k, place) = first_inside.expect("the identity is a power");
        let pairs = iproduct!(&characters, 0..m).filter(|(old, x)| x * k % m == old[place]);
        let extend = |(old, x): (&Vec<usize>, usize)| {
            Vec::from_iter(iproduct!(0..k, old).map(|(j, y)| (y + j * x) % m))
        };
        characters = pairs.take(MAX_CHARACTERS).map(extend).collect();
        let products = iproduct!(&powers[..k], &members).map(|(&v, &w)| top.compose(v, w));
        members = products.collect();
    }
    // Of the characters with one kernel, one has 1 as its first unit.
    characters.retain(|values| values.iter().find(|x| x.gcd(&m) == 1) == Some(&(1 % m)));
    let field = |values: &Vec<usize>| {
        crate::control::checkpoint();
        top.fixed_field(values.iter().positions(|&x| x == 0).map(|k| members[k]))
    };
    characters.iter().map(field).collect()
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
    let serves =
        |q: usize, l: usize| (q % l == 1 && is_prime(q as u64)) || (q > l && part(q, l) == q);
    let useful = (3..).filter(|&q| factors.iter().any(|&l| serves(q, l)));
    let singles = useful.take(AUXILIARY_CONDUCTORS).collect_vec();
    let whole = invariants.finite.keys().fold(n * m, |a, p| a.lcm(p));
    let mut conductors = [&singles[..4], &[whole], &singles[4..]].concat();
    conductors.extend(singles.iter().map(|q| q.lcm(&whole)));
    conductors.retain(|q| q.lcm(&n) <= MAX_CONDUCTOR / 8);
    let tops = conductors.into_iter().map(|q| centre.with_roots(q));
    let fields = tops.flat_map(|top| inside(centre, invariants, &top));
    fields.map(move |field| field.lowered().lifted(n)).unique()
}
