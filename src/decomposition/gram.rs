//! The inner products of the translates of a self-adjoint idempotent `f` over a field `E`.
//!
//! That of `c f g` and `d f h` is the trace from `E` to `Q` of `c conj(d) chi(f g / h)`. They are
//! the same in every copy of the module, so they are small even if the given matrices are not.

use super::character::GivenCharacter;
use super::translates::{moved, Translates};
use crate::control::unlucky_prime;
use crate::error::{Attempt, Result};
use crate::field::{Cyc, Field};
use crate::group::program::Word;
use crate::idempotent::cuts::{pairing, Embedding, Idempotent};
use crate::matrix::{Matrix, RationalMatrix};
use crate::order::Scalar;
use crate::representation::cuts::Cutting;
use crate::representation::inner_products::InnerProducts;
use crate::representation::lattice::Operators;
use crate::ring::lift;
use crate::ring::modular::{first_prime, Prime, Zp};

/// The vector `(i, a)`, at `i * e + a`, is the translate `i` times the integer `a` of `E`.
pub struct TranslateProducts<'a> {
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

/// The values of `chi(f g x / h)` under one automorphism, as one row.
fn values(
    at: Embedding,
    idempotent: &Idempotent,
    translates: &Translates,
    maps: &[Word],
) -> Matrix<Zp> {
    let (simple, images) = (at.simple, idempotent.images(&at));
    let back = pairing(&images.rows, &images.columns).inverse();
    let rows = translates.of_rows(
        simple,
        &back.unwrap_or_else(|| unlucky_prime()).times(&images.rows),
    );
    let rows = Vec::from_iter(maps.iter().map(|&x| moved(&rows, &simple.matrix(x))));
    pairing(
        &Matrix::stacked(&rows),
        &translates.of_columns(simple, &images.columns),
    )
    .reshaped(1)
}

/// For each number, its residues at all embeddings.
fn residues(field: &Field, prime: &Prime, numbers: impl Iterator<Item = Cyc>) -> Matrix<Zp> {
    Matrix::from_vectors(
        &prime.zp,
        field.degree(),
        numbers.map(|x| field.residues(prime, &x)),
    )
}

impl<'a> TranslateProducts<'a> {
    pub fn new(
        chi: &GivenCharacter,
        idempotent: &'a Idempotent,
        integers: &'a [Cyc],
        translates: &Translates,
        cuts: &[Vec<(Word, usize)>],
    ) -> Result<Self> {
        let (field, generators) = (&idempotent.field, chi.given.program.generators());
        let mut maps = [&[Word::ONE], &generators[..]].concat();
        maps.extend(cuts.iter().flatten().map(|cut| cut.0));
        let (primes, mut at) = chi.primes(field)?;
        let traces = lift::guessed_at(primes, |prime| {
            let conjugates = at(prime);
            let under = |&u: &usize| values(conjugates.embedding(u), idempotent, translates, &maps);
            let values = Matrix::stacked(&Vec::from_iter(field.automorphisms.iter().map(under)));
            let traces = residues(field, prime, integers.iter().cloned()).times(&values);
            Some(traces.transposed().entries().into_owned())
        })?;
        let traces = RationalMatrix::from_lifted(&traces, integers.len()).primitive();
        let pairs = translates.count.pow(2);
        let of_map = |k: usize| traces.select_rows(k * pairs..(k + 1) * pairs);
        let orders = |list: &Vec<(Word, usize)>| list.iter().map(|cut| cut.1).collect();
        Ok(TranslateProducts {
            field,
            integers,
            count: translates.count,
            rank: idempotent.rank * chi.class.degree * integers.len(),
            generator_count: generators.len(),
            cutting_orders: cuts.iter().map(orders).collect(),
            traces: (0..maps.len()).map(of_map).collect(),
        })
    }

    /// By the integers `a` and `b` of the basis (columns), the coordinates of `scalar a conj(b)`.
    fn products(&self, scalar: &Cyc) -> RationalMatrix {
        let (field, integers, prime) = (self.field, self.integers, first_prime(self.field.modulus));
        let left = residues(field, &prime, integers.iter().map(|a| scalar * a));
        let right = residues(field, &prime, integers.iter().map(Cyc::conjugate));
        let (e, zp) = (integers.len(), prime.zp);
        let product = |k: usize, u: usize| zp.mul(left.entry(k / e, u), right.entry(k % e, u));
        let basis = residues(field, &prime, integers.iter().cloned());
        let coordinates = basis.solve(&Matrix::from_fn(&zp, (e * e, e), product));
        let coordinates = coordinates.unwrap_or_else(|| unlucky_prime());
        RationalMatrix::from_words((e, e * e), |(c, pair)| {
            zp.centred(coordinates.entry(pair, c))
        })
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

impl InnerProducts for TranslateProducts<'_> {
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
