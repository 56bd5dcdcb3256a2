//! Lattices in a field, and their short vectors under the trace form.

use super::{Cyc, Field};
use crate::budget::Budget;
use crate::lattice::lll;
use crate::matrix::{Matrix, RationalMatrix};
use crate::ring::{integers::divisors, lcm_of, lift, modular::Prime, Big, BigInt};
use crate::thresholds::field::LATTICE_BUDGET;
use itertools::Itertools;
use num_integer::Integer;

/// The conductors of the cyclotomic fields inside that of the field, ascending.
pub fn conductors(field: &Field) -> impl Iterator<Item = usize> + Clone {
    let all = divisors(field.conductor());
    all.into_iter().filter(|d| d % 4 != 2)
}

/// The non-zero Gaussian periods, by ascending conductor. They span the ring of integers.
pub fn periods(field: &Field) -> impl Iterator<Item = Cyc> + '_ {
    let of_order = move |d: usize| {
        let mut seen = vec![false; d];
        (0..d).filter(move |j| j.gcd(&d) == 1).filter_map(move |j| {
            let orbit = field.fixers.iter().map(|u| u * j % d);
            let new = orbit.filter(|&k| !std::mem::replace(&mut seen[k], true));
            Some(Cyc::sum_of_roots(d, new)).filter(|period| !period.is_zero())
        })
    };
    conductors(field).flat_map(of_order)
}

/// A reduced basis of the ring of integers.
pub fn integral_basis(field: &Field) -> Vec<Cyc> {
    reduce(field, &periods(field).collect_vec(), &Cyc::one())
}

/// A reduced basis of the integers. Its shortest element is a root of unity, and is made 1.
pub fn integral_basis_from_one(field: &Field) -> Vec<Cyc> {
    let mut basis = integral_basis(field);
    if let Some(first) = basis.iter().position(|c| c * &c.conjugate() == Cyc::one()) {
        let inverse = basis[first].conjugate();
        basis = basis.iter().map(|c| c * &inverse).collect();
        basis.swap(0, first);
    }
    basis
}

/// Short vectors that span the same lattice as the generators, for the form
/// `trace(weight * x * conjugate(y))` with a totally positive weight.
pub fn reduce(field: &Field, generators: &[Cyc], weight: &Cyc) -> Vec<Cyc> {
    let common = lcm_of(generators.iter().map(|x| &x.denominator));
    let integers = Vec::from_iter(generators.iter().map(|x| x.scaled(common.clone(), 1)));
    let weight = weight.primitive();
    let longest = integers.iter().map(Cyc::length).max().unwrap_or_default();
    let bits = (&longest * &longest * weight.length() * field.degree()).bits();
    let entries = lift::integers(field.modulus, bits, |prime: &Prime| {
        let (zp, weights) = (prime.zp, field.residues(prime, &weight));
        let values = field.residues_of_all(prime, &integers);
        let dual = |x: &[u64]| zp.pointwise(&field.permuted(x, field.modulus - 1), &weights);
        let duals = Matrix::from_vectors(&zp, field.degree(), values.vectors().map(|x| dual(&x)));
        values.times(&duals.transposed()).entries().into_owned()
    });
    let rows = entries.chunks(generators.len()).map(<[BigInt]>::to_vec);
    let gram = RationalMatrix::from_rows(&rows.collect_vec());
    let basis = lll::reduce(&gram, &mut Budget::new(LATTICE_BUDGET));
    let number = |row: Vec<BigInt>| Cyc::combination(row.into_iter().zip(generators));
    basis.numerator_rows().into_iter().map(number).collect()
}
