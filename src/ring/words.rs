//! The residues modulo a word as a ring, and its matrices: a word for each entry, or modulo 2 a bit.

use super::bits;
use super::digits::Digits;
use super::interface::{Ring, Shape, Storage};
use super::modular::Zp;
use super::random::Random;
use crate::control::{self, vectorised};
use std::borrow::Cow;

/// Below this modulus a word can sum 256 products of residues, and vector units can form them.
const SHORT_MODULUS: u64 = 1 << 28;

impl Ring for Zp {
    type Element = u64;
    type Storage = Words;

    #[inline]
    fn integer(&self, n: i64) -> u64 {
        self.small(n)
    }

    #[inline]
    fn sum(&self, a: &u64, b: &u64) -> u64 {
        self.add(*a, *b)
    }

    #[inline]
    fn negative(&self, a: &u64) -> u64 {
        self.sub(0, *a)
    }

    #[inline]
    fn product(&self, a: &u64, b: &u64) -> u64 {
        self.mul(*a, *b)
    }

    fn reciprocal(&self, a: &u64) -> Option<u64> {
        self.inverse(*a)
    }

    fn random(&self, random: &mut Random) -> u64 {
        random.word() % self.p
    }

    fn add_combination<V: AsRef<[u64]>>(
        &self,
        sum: &mut [u64],
        factors: &[u64],
        vectors: impl IntoIterator<Item = V>,
    ) {
        let mut terms = Vec::with_capacity(factors.len());
        terms.extend(factors.iter().zip(vectors).filter(|(&c, _)| c != 0));
        let terms: Vec<_> = terms.iter().map(|(&c, v)| (c, v.as_ref())).collect();
        add_terms(*self, sum, &terms);
    }
}

/// Adds multiples of vectors to the sum, and reduces as seldom as may be.
fn add_terms(zp: Zp, sum: &mut [u64], terms: &[(u64, &[u64])]) {
    if zp.p < SHORT_MODULUS {
        for terms in terms.chunks((u64::MAX / SHORT_MODULUS.pow(2)) as usize) {
            vectorised(
                #[inline(always)]
                || {
                    for &(factor, vector) in terms {
                        for (x, &y) in sum.iter_mut().zip(vector) {
                            *x = x.wrapping_add(u64::from(factor as u32) * u64::from(y as u32));
                        }
                    }
                },
            );
            sum.iter_mut().for_each(|x| *x = zp.reduce_word(*x));
        }
        return;
    } else if let [(factor, vector)] = terms {
        return zp.add_multiple(sum, *factor, vector);
    }
    let add = |x: u128, factor: u64, y: u64| x.wrapping_add(u128::from(factor) * u128::from(y));
    for mut terms in terms.chunks(zp.lazy_terms()) {
        let mut wide: Vec<u128> = sum.iter().map(|&x| x.into()).collect();
        // Four terms at a time save three quarters of the loads and stores of the sum.
        while let [(a, s), (b, t), (c, u), (d, v), rest @ ..] = terms {
            if [s, t, u, v].iter().any(|vector| vector.len() < sum.len()) {
                break;
            }
            for ((((x, s), t), u), v) in wide.iter_mut().zip(*s).zip(*t).zip(*u).zip(*v) {
                *x = add(add(add(add(*x, *a, *s), *b, *t), *c, *u), *d, *v);
            }
            terms = rest;
        }
        for &(factor, vector) in terms {
            (wide.iter_mut().zip(vector)).for_each(|(x, &y)| *x = add(*x, factor, y));
        }
        (sum.iter_mut().zip(wide)).for_each(|(x, y)| *x = zp.reduce(y));
    }
}

/// The rows one after another. Modulo 2, each fills whole words, and its spare bits are 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Words {
    shape: Shape,
    /// The words of a row.
    width: usize,
    words: Vec<u64>,
}

impl Words {
    fn new(zp: &Zp, shape: Shape, words: impl FnOnce(usize) -> Vec<u64>) -> Self {
        let width = if zp.p == 2 {
            shape.1.div_ceil(64)
        } else {
            shape.1
        };
        let words = words(shape.0 * width);
        Words {
            shape,
            width,
            words,
        }
    }

    fn row(&self, i: usize) -> &[u64] {
        &self.words[i * self.width..][..self.width]
    }

    fn terms(&self, factors: &[u64]) -> Vec<(u64, &[u64])> {
        let mut terms = Vec::with_capacity(factors.len());
        let all = factors
            .iter()
            .copied()
            .zip(self.words.chunks(self.width.max(1)));
        terms.extend(all.filter(|term| term.0 != 0));
        terms
    }

    /// `self += a * b`, by doubles or row by row, whichever is predicted to be quicker.
    fn add_product(&mut self, zp: Zp, a: &Self, b: &Self) {
        if a.words.is_empty() || b.words.is_empty() {
            return;
        } else if zp.p == 2 {
            return bits::add_product(&mut self.words, &a.words, &b.words, b.width);
        }
        let (digits, terms) = (Digits::new(zp), a.words.iter().filter(|&&x| x != 0).count());
        let by_rows = terms * (b.width + 8) / if zp.p < SHORT_MODULUS { 6 } else { 2 };
        let passes = a.words.len() + b.words.len() + 2 * self.words.len() + 500;
        let by_doubles =
            digits.products() * (a.words.len() * b.width / control::DOUBLES_PER_STEP + passes);
        if by_doubles < by_rows + 2 * self.words.len() && zp.p > 2 {
            return digits.add_product(&mut self.words, &a.words, &b.words, b.shape);
        }
        control::for_bands(
            &mut self.words,
            b.width,
            by_rows / a.shape.0,
            |first, band| {
                for (i, sum) in (first..).zip(band.chunks_mut(b.width)) {
                    add_terms(zp, sum, &b.terms(a.row(i)));
                }
            },
        );
    }
}

impl Storage<Zp> for Words {
    fn from_entries(zp: &Zp, shape: Shape, entries: Vec<u64>) -> Self {
        Words::new(zp, shape, |_| match zp.p {
            2 => entries
                .chunks(shape.1.max(1))
                .flat_map(bits::packed)
                .collect(),
            _ => entries,
        })
    }

    fn shape(&self) -> Shape {
        self.shape
    }

    #[inline]
    fn entry(&self, zp: &Zp, i: usize, j: usize) -> u64 {
        match zp.p {
            2 => bits::bit(self.row(i), j),
            _ => self.row(i)[j],
        }
    }

    #[inline]
    fn vector(&self, zp: &Zp, i: usize) -> Cow<'_, [u64]> {
        let row = self.row(i);
        match zp.p {
            2 => (0..self.shape.1).map(|j| bits::bit(row, j)).collect(),
            _ => Cow::Borrowed(row),
        }
    }

    fn entries(&self, zp: &Zp) -> Cow<'_, [u64]> {
        match zp.p {
            2 => Vec::from_iter((0..self.shape.0).map(|i| self.vector(zp, i)))
                .concat()
                .into(),
            _ => Cow::Borrowed(&self.words),
        }
    }

    fn is_zero(&self, _: &Zp) -> bool {
        self.words.iter().all(|&x| x == 0)
    }

    fn select(&self, zp: &Zp, rows: &[usize], columns: &[usize]) -> Self {
        let is_whole = columns.iter().copied().eq(0..self.shape.1);
        Words::new(zp, (rows.len(), columns.len()), |count| {
            let mut words = Vec::with_capacity(count);
            for row in rows.iter().map(|&i| self.row(i)) {
                let word =
                    |part: &[usize]| part.iter().rfold(0, |x, &j| x << 1 | bits::bit(row, j));
                match zp.p {
                    _ if is_whole => words.extend_from_slice(row),
                    2 => words.extend(columns.chunks(64).map(word)),
                    _ => words.extend(columns.iter().map(|&j| row[j])),
                }
            }
            words
        })
    }

    fn stacked(zp: &Zp, matrices: &[&Self]) -> Self {
        let shape = (
            matrices.iter().map(|x| x.shape.0).sum(),
            matrices[0].shape.1,
        );
        Words::new(zp, shape, |_| {
            Vec::from_iter(matrices.iter().map(|x| &x.words[..])).concat()
        })
    }

    fn plus_multiple(&self, zp: &Zp, factor: &u64, other: &Self) -> Self {
        let mut sum = self.clone();
        match (zp.p, factor) {
            (2, 1) => bits::add(&mut sum.words, &other.words),
            _ => zp.add_multiple(&mut sum.words, *factor, &other.words),
        }
        sum
    }

    fn combination(zp: &Zp, weights: &[u64], matrices: &[&Self]) -> Self {
        Words::new(zp, matrices[0].shape, |count| {
            let mut sum = vec![0; count];
            let terms = weights.iter().zip(matrices).filter(|term| *term.0 != 0);
            add_rows(
                zp,
                &mut sum,
                &Vec::from_iter(terms.map(|(&c, x)| (c, &x.words[..]))),
            );
            sum
        })
    }

    fn add_image(&self, zp: &Zp, sum: &mut [u64], vector: &[u64]) {
        if zp.p != 2 {
            return add_terms(*zp, sum, &self.terms(vector));
        }
        let mut image = vec![0; self.width];
        add_rows(zp, &mut image, &self.terms(vector));
        (sum.iter_mut().enumerate()).for_each(|(j, x)| *x ^= bits::bit(&image, j));
    }

    fn product(&self, zp: &Zp, other: &Self) -> Self {
        let mut product = Words::new(zp, (self.shape.0, other.shape.1), |count| vec![0; count]);
        product.add_product(*zp, self, other);
        product
    }

    fn cleared(mut self, zp: &Zp, pivots: &[usize], other: &Self) -> Self {
        let mut factors = self.select(zp, &Vec::from_iter(0..self.shape.0), pivots);
        if zp.p != 2 {
            factors.words.iter_mut().for_each(|x| *x = zp.sub(0, *x));
        }
        self.add_product(*zp, &factors, other);
        self
    }
}

/// [`add_terms`] for stored rows, with factors that are not 0.
fn add_rows(zp: &Zp, sum: &mut [u64], terms: &[(u64, &[u64])]) {
    match zp.p {
        2 => terms.iter().for_each(|term| bits::add(sum, term.1)),
        _ => add_terms(*zp, sum, terms),
    }
}
