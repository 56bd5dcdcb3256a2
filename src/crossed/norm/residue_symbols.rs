//! Power residue symbols at the places above primes that split completely. They show which
//! products of given numbers are powers, and may err: they only guide a search.

use crate::field::power_basis::PowerBasis;
use crate::matrix::Matrix;
use crate::poly::Polynomial;
use crate::ring::{integers::root_of_unity, BigInt, Zp};
use crate::thresholds::crossed::LEAST_PRIME;
use itertools::Itertools;
use num_integer::Integer;
use std::collections::BTreeMap;

/// A prime that splits completely, with what its `k`-th power residue symbols need.
pub struct SplitPrime {
    k: usize,
    /// Takes the expansion of an integer to its images at all places.
    embeddings: Matrix<Zp>,
    /// The roots of unity modulo the prime whose order divides `k`, as powers of one.
    values: Vec<u64>,
}

impl SplitPrime {
    fn new(basis: &PowerBasis, zp: Zp, k: usize) -> Option<Self> {
        let (n, order) = (basis.field.degree(), k.gcd(&(zp.p as usize - 1)));
        let derivative = Polynomial::of_integers(&zp, &basis.derivative);
        let images = |&root: &u64| {
            let scale = zp.inverse(derivative.value(&root));
            zp.scaled(&zp.powers(root, n), scale.expect("the roots differ"))
        };
        let by_place = Matrix::from_vectors(&zp, n, basis.roots(zp)?.iter().map(images));
        Some(SplitPrime {
            k,
            embeddings: by_place.transposed(),
            values: zp.powers(root_of_unity(order, zp.p), order),
        })
    }

    /// The symbols in `Z/k` of an expanded integer at all places, unless it vanishes at one.
    pub fn symbols(&self, expansion: &[BigInt]) -> Option<Vec<i64>> {
        let (zp, order) = (self.embeddings.ring(), self.values.len());
        let symbol = |&value: &u64| {
            let power = zp.pow(value, (zp.p - 1) / order as u64);
            let logarithm = self.values.iter().position(|&x| x == power)?;
            Some((logarithm * (self.k / order)) as i64)
        };
        // An integer of a subfield has few distinct images.
        let mut known = BTreeMap::new();
        let residues = expansion.iter().map(|c| zp.big(c)).collect_vec();
        let images = self.embeddings.image(&residues).into_iter();
        images
            .map(|x| *known.entry(x).or_insert_with_key(symbol))
            .collect()
    }
}

/// The split primes that are `residue` modulo `step`.
pub fn split_primes(
    basis: &PowerBasis,
    k: usize,
    residue: usize,
    step: usize,
) -> impl Iterator<Item = SplitPrime> + '_ {
    let primes = basis.split_primes((LEAST_PRIME / step * step + residue..).step_by(step));
    primes.filter_map(move |zp| SplitPrime::new(basis, zp, k))
}

/// The symbols of an expanded integer, prime by prime.
pub fn all(primes: &[SplitPrime], expansion: &[BigInt]) -> Option<Vec<i64>> {
    let blocks = primes.iter().map(|prime| prime.symbols(expansion));
    Some(blocks.collect::<Option<Vec<_>>>()?.concat())
}
