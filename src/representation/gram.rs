//! The inner products of the translates of a self-adjoint idempotent `f` over a field `E`.
//!
//! That of `c f g` and `d f h` is the trace from `E` to `Q` of `c conj(d) chi(f g / h)`. They are
//! the same in every copy of the module, so they are small even if the given matrices are not.

use super::cuts::Cutting;
use super::inner_products::InnerProducts;
use super::lattice::Operators;
use crate::control::unlucky_prime;
use crate::decomposition::character::{Character, Conjugates};
use crate::decomposition::translates::{times, Translates};
use crate::error::{Attempt, Result};
use crate::field::{Cyc, Field};
use crate::group::program::Word;
use crate::idempotent::cuts::{pairing, Idempotent};
use crate::matrix::echelon::transposed;
use crate::matrix::modular::{combine, inverse, product, Matrix};
use crate::matrix::rational::RationalMatrix;
use crate::order::Scalar;
use crate::ring::lift;
use crate::ring::modular::first_prime;

/// The vector `(i, a)`, at `i * e + a`, is the translate `i` times the integer `a` of `E`.
pub struct Gram<'a> {
    field: &'a Field,
    /// A basis of the integers of `E`.
    integers: &'a [Cyc],
    count: usize,
    rank: usize,
    /// The maps are the identity, so many generators, and lists of elements with these orders.
    generator_count: usize,
    cutting_orders: Vec<Vec<usize>>,
    /// For each map `x`, by the translates `g` and `h` (rows) and the integer `c` (columns): the
    /// traces of `c chi(f g x / h)`. They are scaled to coprime integers.
    traces: Vec<RationalMatrix>,
}

/// The values of `chi(f g x / h)` under one automorphism.
fn values(
    conjugates: &Conjugates,
    u: usize,
    idempotent: &Idempotent,
    translates: &Translates,
    maps: &[Word],
) -> Vec<u64> {
    let (at, zp) = (conjugates.embedding(u), conjugates.roots.zp);
    let (simple, images) = (at.simple, idempotent.images(&at));
    let back = inverse(zp, &pairing(zp, &images.rows, &images.columns));
    let dual = product(zp, &back.unwrap_or_else(|| unlucky_prime()), &images.rows);
    let rows = translates.of(zp, dual.concat(), |g| simple.matrix(g));
    let adjoint = |g: Word| transposed(&simple.matrix(g.inverse()));
    let columns = transposed(&translates.of(zp, images.columns.concat(), adjoint));
    let of_map = |&x: &Word| product(zp, &times(zp, &rows, &simple.matrix(x)), &columns).concat();
    maps.iter().flat_map(of_map).collect()
}

impl<'a> Gram<'a> {
    pub fn new(
        chi: &Character,
        idempotent: &'a Idempotent,
        integers: &'a [Cyc],
        translates: &Translates,
        cuts: &[Vec<(Word, usize)>],
    ) -> Result<Self> {
        let (field, generators) = (&idempotent.field, chi.given.program.generators());
        let mut maps = [&[Word::ONE], &generators[..]].concat();
        maps.extend(cuts.iter().flatten().map(|cut| cut.0));
        let (primes, at) = chi.primes(field)?;
        let traces = lift::guessed_at(primes, |prime| {
            let conjugates = at(prime);
            let under = |&u: &usize| values(&conjugates, u, idempotent, translates, &maps);
            let values: Matrix = field.automorphisms.iter().map(under).collect();
            let trace = |c: &Cyc| combine(prime.zp, &field.residues(prime, c), &values);
            let traces: Matrix = integers.iter().map(trace).collect();
            let at_place = |place: usize| traces.iter().map(move |row| row[place]);
            Some((0..values[0].len()).flat_map(at_place).collect())
        })?;
        let traces = RationalMatrix::from_lifted(&traces, integers.len()).primitive();
        let pairs = translates.count().pow(2);
        let of_map = |k: usize| traces.select_rows(k * pairs..(k + 1) * pairs);
        let orders = |list: &Vec<(Word, usize)>| list.iter().map(|cut| cut.1).collect();
        Ok(Gram {
            field,
            integers,
            count: translates.count(),
            rank: idempotent.rank * chi.family.degree * integers.len(),
            generator_count: generators.len(),
            cutting_orders: cuts.iter().map(orders).collect(),
            traces: (0..maps.len()).map(of_map).collect(),
        })
    }

    /// By the integers `a` and `b` of the basis (columns), the coordinates of `scalar a conj(b)`.
    fn products(&self, scalar: &Cyc) -> RationalMatrix {
        let prime = first_prime(self.field.modulus);
        let (zp, residues) = (prime.zp, |x: &Cyc| self.field.residues(&prime, x));
        let basis: Matrix = self.integers.iter().map(residues).collect();
        let back = inverse(zp, &basis).unwrap_or_else(|| unlucky_prime());
        let mut products = Vec::new();
        for a in basis.iter().map(|a| zp.pointwise(a, &residues(scalar))) {
            for b in &basis {
                let product = zp.pointwise(&a, &self.field.permuted(b, self.field.modulus - 1));
                products.push(combine(zp, &product, &back));
            }
        }
        let shape = (basis.len(), products.len());
        RationalMatrix::from_words(shape, |(c, pair)| zp.centred(products[pair][c]))
    }

    /// The inner products of some vectors, times a scalar and a map, with these vectors.
    fn images(&self, vectors: &[usize], scalar: &Cyc, map: usize) -> RationalMatrix {
        let e = self.integers.len();
        let all = self.traces[map].times(&self.products(scalar));
        let place = |v: usize, w: usize| ((v / e * self.count + w / e) * e + v % e) * e + w % e;
        let places = vectors
            .iter()
            .flat_map(|&v| vectors.iter().map(move |&w| place(v, w)));
        let column = all.reshaped((self.count * e).pow(2));
        column.select_rows(places).reshaped(vectors.len())
    }
}

impl InnerProducts for Gram<'_> {
    fn rank(&self) -> usize {
        self.rank
    }

    fn count(&self) -> usize {
        self.count * self.integers.len()
    }

    fn gram(&self, count: usize) -> RationalMatrix {
        self.images(&Vec::from_iter(0..count), &self.integers[0], 0)
    }

    fn operators(&self, probes: &[usize]) -> Attempt<Operators> {
        let generator = |k| self.images(probes, &self.integers[0], k);
        let scalar = |value: &Cyc| Scalar {
            matrix: self.images(probes, value, 0),
            value: value.clone(),
        };
        Ok(Operators {
            generators: (1..=self.generator_count).map(generator).collect(),
            scalars: self.integers.iter().map(scalar).collect(),
            endomorphisms: Vec::new(),
            subfield: None,
        })
    }

    fn cuts(&self, probes: &[usize]) -> Vec<Vec<Cutting>> {
        let mut map = self.generator_count;
        let mut cutting = |&order: &usize| {
            map += 1;
            let images = self.images(probes, &self.integers[0], map);
            Cutting { order, images }
        };
        let lists = self.cutting_orders.iter();
        lists
            .map(|orders| orders.iter().map(&mut cutting).collect())
            .collect()
    }
}
