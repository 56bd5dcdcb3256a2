//! The inner products of the translates of a self-adjoint idempotent `f` over a field `E`.
//!
//! That of `c f g` and `d f h` is the trace from `E` to `Q` of `c conj(d) chi(f g / h)`. They are
//! the same in every copy of the module, so they are small even if the given matrices are not.

use crate::control::unlucky_prime;
use crate::decomposition::character::{Character, Conjugates};
use crate::decomposition::translates::{times, Translates};
use crate::error::Result;
use crate::field::table::gcd;
use crate::field::{Cyc, Field};
use crate::group::program::Word;
use crate::idempotent::cuts::{pairing, Idempotent};
use crate::matrix::echelon::transposed;
use crate::matrix::modular::{combine, inverse, product, Matrix};
use crate::ring::lift;
use crate::ring::lift::Rationals;
use crate::ring::modular::first_prime;
use ndarray::Array2;
use num_bigint::BigInt;
use num_traits::Zero;

/// The vector `(i, a)`, at `i * e + a`, is the translate `i` times the integer `a` of `E`.
pub struct Gram<'a> {
    field: &'a Field,
    /// A basis of the integers of `E`.
    integers: &'a [Cyc],
    count: usize,
    /// By the map `x`, the translates `g` and `h`, and the integer `c`: the traces of
    /// `c chi(f g x / h)`. They are scaled to coprime integers.
    pub traces: Rationals,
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
        maps: &[Word],
    ) -> Result<Self> {
        let field = &idempotent.field;
        let (primes, at) = chi.primes(field)?;
        let mut traces = lift::guessed_at(primes, |prime| {
            let conjugates = at(prime);
            let under = |&u: &usize| values(&conjugates, u, idempotent, translates, maps);
            let values: Matrix = field.automorphisms.iter().map(under).collect();
            let trace = |c: &Cyc| combine(prime.zp, &field.residues(prime, c), &values);
            let traces: Matrix = integers.iter().map(trace).collect();
            let at_place = |place: usize| traces.iter().map(move |row| row[place]);
            Some((0..values[0].len()).flat_map(at_place).collect())
        })?;
        let content = (traces.values.iter()).fold(BigInt::zero(), |common, x| gcd(&common, x));
        traces.values.iter_mut().for_each(|x| *x /= &content);
        Ok(Gram {
            field,
            integers,
            count: translates.count(),
            traces,
        })
    }

    pub fn size(&self) -> usize {
        self.count * self.integers.len()
    }

    /// For integers `a` and `b` of the basis, the non-zero coordinates of `scalar * a * conj(b)`.
    fn products(&self, scalar: &Cyc) -> Vec<Vec<(usize, i64)>> {
        let prime = first_prime(self.field.modulus);
        let (zp, residues) = (prime.zp, |x: &Cyc| self.field.residues(&prime, x));
        let basis: Matrix = self.integers.iter().map(residues).collect();
        let back = inverse(zp, &basis).unwrap_or_else(|| unlucky_prime());
        let mut products = Vec::new();
        for a in basis.iter().map(|a| zp.pointwise(a, &residues(scalar))) {
            for b in &basis {
                let product = zp.pointwise(&a, &self.field.permuted(b, self.field.modulus - 1));
                let coordinates = combine(zp, &product, &back).into_iter();
                let coordinates = coordinates.map(|x| zp.centred(x)).enumerate();
                products.push(coordinates.filter(|&(_, x)| x != 0).collect());
            }
        }
        products
    }

    /// The inner products of the `rows`, times a scalar and a map, with the `columns`. The function
    /// gives a multiple of the trace that has a number among the values.
    pub fn block<T: std::iter::Sum>(
        &self,
        (rows, columns): (&[usize], &[usize]),
        (scalar, map): (&Cyc, usize),
        multiple: impl Fn(usize, i64) -> T,
    ) -> Array2<T> {
        let (e, products) = (self.integers.len(), self.products(scalar));
        Array2::from_shape_fn((rows.len(), columns.len()), |(i, j)| {
            let (row, column) = (rows[i], columns[j]);
            let first = ((map * self.count + row / e) * self.count + column / e) * e;
            let terms = products[row % e * e + column % e].iter();
            (terms.map(|&(k, factor)| multiple(self.traces.ids[first + k] as usize, factor))).sum()
        })
    }
}
