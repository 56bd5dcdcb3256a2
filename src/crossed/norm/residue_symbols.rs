//! Power residue symbols at the places above primes that split completely. They show which
//! products of given numbers are powers, and may err: they only guide a search.

use crate::field::{power_basis::PowerBasis, Field};
use crate::ring::integers::{is_prime, mul_mod, pow_mod, residue, root_of_unity};
use crate::ring::BigInt;
use crate::thresholds::crossed::LEAST_PRIME;
use num_integer::Integer;

/// A prime that splits completely, with what its `k`-th power residue symbols need.
pub struct SplitPrime {
    q: u64,
    k: usize,
    /// At each place, the images of the powers of the primitive element, divided by the
    /// denominator of all expansions.
    images: Vec<Vec<u64>>,
    /// The roots of unity modulo the prime whose order divides `k`, as powers of one.
    values: Vec<u64>,
}

fn powers(first: u64, ratio: u64, q: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(first), move |&x| Some(mul_mod(x, ratio, q)))
}

impl SplitPrime {
    fn new(basis: &PowerBasis, q: u64, k: usize) -> Option<Self> {
        let roots = basis.roots_modulo(q)?;
        let images = |&root: &u64| {
            let others = roots.iter().filter(|&&other| other != root);
            let slope = others.fold(1, |slope, other| mul_mod(slope, root + q - other, q));
            let images = powers(pow_mod(slope, q - 2, q), root, q);
            images.take(roots.len()).collect()
        };
        let order = k.gcd(&(q as usize - 1));
        Some(SplitPrime {
            q,
            k,
            images: roots.iter().map(images).collect(),
            values: powers(1, root_of_unity(order, q), q).take(order).collect(),
        })
    }

    /// The symbols in `Z/k` of an expanded integer at all places, unless it vanishes at one.
    pub fn symbols(&self, expansion: &[BigInt]) -> Option<Vec<i64>> {
        let (q, order) = (self.q, self.values.len());
        let coefficients: Vec<u64> = expansion.iter().map(|c| residue(c, q)).collect();
        // An integer of a subfield has few distinct images.
        let mut known = std::collections::BTreeMap::new();
        let symbol = |images: &Vec<u64>| {
            let terms = coefficients.iter().zip(images);
            let sum = terms.map(|(&c, &image)| u128::from(c) * u128::from(image));
            let value = (sum.sum::<u128>() % u128::from(q)) as u64;
            *known.entry(value).or_insert_with(|| {
                let power = pow_mod(value, (q - 1) / order as u64, q);
                let logarithm = self.values.iter().position(|&x| x == power)?;
                Some((logarithm * (self.k / order)) as i64)
            })
        };
        self.images.iter().map(symbol).collect()
    }
}

/// The split primes that are `residue` modulo `step`.
pub fn split_primes(
    basis: &PowerBasis,
    k: usize,
    residue: usize,
    step: usize,
) -> impl Iterator<Item = SplitPrime> + '_ {
    let candidates = (LEAST_PRIME / step * step + residue..).step_by(step);
    let primes = candidates.filter(|&q| basis.field.is_fixed_by(q) && is_prime(q as u64));
    primes.filter_map(move |q| SplitPrime::new(basis, q as u64, k))
}

/// The symbols of an expanded integer, prime by prime.
pub fn all(primes: &[SplitPrime], expansion: &[BigInt]) -> Option<Vec<i64>> {
    let blocks = primes.iter().map(|prime| prime.symbols(expansion));
    Some(blocks.collect::<Option<Vec<_>>>()?.concat())
}

/// The symbols of `u(x)` from those of `x`.
pub fn conjugated<T: Copy>(field: &Field, symbols: &[T], u: usize) -> Vec<T> {
    let place = |v: &usize| field.position(u * v);
    let places: Vec<usize> = field.automorphisms.iter().map(place).collect();
    let blocks = symbols.chunks(field.degree());
    let permuted = blocks.flat_map(|block| places.iter().map(|&place| block[place]));
    permuted.collect()
}

/// One automorphism for each distinct conjugate of the symbols, the identity first.
pub fn orbit<T: Copy + Ord>(field: &Field, symbols: &[T]) -> Vec<usize> {
    let mut seen = std::collections::BTreeSet::new();
    let mut automorphisms = field.automorphisms.clone();
    automorphisms.retain(|&u| seen.insert(conjugated(field, symbols, u)));
    automorphisms
}
