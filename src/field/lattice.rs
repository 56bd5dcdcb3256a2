//! Lattices in a field, and their short vectors under the trace form.

use super::{Cyc, Field};
use crate::lattice::lll;
use crate::ring::integers::divisors;
use crate::ring::modular::Prime;
use crate::ring::{lift, Big, BigInt};
use crate::thresholds::field::LATTICE_EFFORT;
use num_integer::Integer;
use num_traits::One;

/// The non-zero Gaussian periods, by ascending conductor. They span the ring of integers.
pub fn periods(field: &Field) -> impl Iterator<Item = Cyc> + '_ {
    let of_order = move |d: usize| {
        let mut seen = vec![false; d];
        (0..d).filter(move |j| j.gcd(&d) == 1).filter_map(move |j| {
            let orbit = field
                .fixers
                .iter()
                .map(|u| u * j % d)
                .filter(|&k| !std::mem::replace(&mut seen[k], true));
            Some(Cyc::sum_of_roots(d, orbit)).filter(|period| !period.is_zero())
        })
    };
    divisors(field.conductor())
        .into_iter()
        .filter(|d| d % 4 != 2)
        .flat_map(of_order)
}

/// A reduced basis of the ring of integers.
pub fn integral_basis(field: &Field) -> Vec<Cyc> {
    reduce(field, &periods(field).collect::<Vec<_>>(), &Cyc::integer(1))
}

/// A reduced basis of the integers. Its shortest element is a root of unity, and is made 1.
pub fn integral_basis_from_one(field: &Field) -> Vec<Cyc> {
    let basis = integral_basis(field);
    let is_root = |c: &Cyc| (&(c * &c.conjugate()) - &Cyc::integer(1)).is_zero();
    let Some(first) = basis.iter().position(is_root) else {
        return basis;
    };
    let mut turned: Vec<Cyc> = basis
        .iter()
        .map(|c| c * &basis[first].conjugate())
        .collect();
    turned.swap(0, first);
    turned
}

/// Short vectors that span the same lattice as the generators, for the form
/// `trace(weight * x * conjugate(y))` with a totally positive weight.
pub fn reduce(field: &Field, generators: &[Cyc], weight: &Cyc) -> Vec<Cyc> {
    let common = generators
        .iter()
        .fold(BigInt::one(), |d, x| d.lcm(&x.denominator));
    let integral: Vec<Cyc> = generators
        .iter()
        .map(|x| x.scaled(common.clone(), 1))
        .collect();
    let weight = weight.primitive();
    let longest = integral.iter().map(Cyc::length).max().unwrap_or_default();
    let bits = (&longest * &longest * weight.length() * field.degree()).bits();
    let entries = lift::integers(field.modulus, bits, |prime: &Prime| {
        let weights = field.residues(prime, &weight);
        let values: Vec<_> = integral.iter().map(|x| field.residues(prime, x)).collect();
        let duals: Vec<_> = values
            .iter()
            .map(|x| {
                prime
                    .zp
                    .pointwise(&field.permuted(x, field.modulus - 1), &weights)
            })
            .collect();
        values
            .iter()
            .flat_map(|x| duals.iter().map(|y| prime.zp.dot(x, y)))
            .collect()
    });
    let gram: Vec<Vec<BigInt>> = entries
        .chunks(generators.len())
        .map(<[BigInt]>::to_vec)
        .collect();
    let rows = lll::reduce(&gram, LATTICE_EFFORT / generators.len());
    rows.into_iter()
        .map(|row| Cyc::combination(row.into_iter().zip(generators)))
        .collect()
}
