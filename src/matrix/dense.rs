//! The one dense exact matrix, over any ring: its entries, its parts and its arithmetic.
//!
//! Vectors are rows, and matrices act on them from the right. A shape may be empty.

use crate::ring::random::Random;
use crate::ring::{Ring, Shape, Storage};
use std::borrow::{Borrow, Cow};

#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<R: Ring> {
    pub(super) ring: R,
    pub(super) storage: R::Storage,
}

impl<R: Ring> Matrix<R> {
    pub fn from_storage(ring: &R, storage: R::Storage) -> Self {
        let ring = ring.clone();
        Matrix { ring, storage }
    }

    /// From the entries, row by row.
    pub fn from_entries(ring: &R, shape: Shape, entries: Vec<R::Element>) -> Self {
        assert_eq!(entries.len(), shape.0 * shape.1, "entries fill the shape");
        Self::from_storage(ring, Storage::from_entries(ring, shape, entries))
    }

    pub fn from_fn(ring: &R, shape: Shape, mut f: impl FnMut(usize, usize) -> R::Element) -> Self {
        let mut entries = Vec::with_capacity(shape.0 * shape.1);
        for i in 0..shape.0 {
            entries.extend((0..shape.1).map(|j| f(i, j)));
        }
        Self::from_entries(ring, shape, entries)
    }

    /// From its rows, which have so many entries each.
    pub fn from_vectors<V: AsRef<[R::Element]>>(
        ring: &R,
        columns: usize,
        vectors: impl IntoIterator<Item = V>,
    ) -> Self {
        let (vectors, mut rows) = (vectors.into_iter(), 0);
        let mut entries = Vec::with_capacity(vectors.size_hint().0 * columns);
        for vector in vectors {
            assert_eq!(vector.as_ref().len(), columns, "the rows have one length");
            entries.extend_from_slice(vector.as_ref());
            rows += 1;
        }
        Self::from_entries(ring, (rows, columns), entries)
    }

    pub fn zero(ring: &R, shape: Shape) -> Self {
        Self::from_entries(ring, shape, vec![ring.zero(); shape.0 * shape.1])
    }

    pub fn one(ring: &R, size: usize) -> Self {
        Self::unit_vectors(ring, size, &Vec::from_iter(0..size))
    }

    pub fn scalar(ring: &R, size: usize, value: &R::Element) -> Self {
        Self::one(ring, size).multiple(value)
    }

    /// The matrix whose rows are the unit vectors at these positions.
    pub fn unit_vectors(ring: &R, length: usize, positions: &[usize]) -> Self {
        Self::from_storage(ring, Storage::unit_vectors(ring, length, positions))
    }

    pub fn random(ring: &R, shape: Shape, random: &mut Random) -> Self {
        Self::from_entries(ring, shape, ring.random_vector(shape.0 * shape.1, random))
    }

    pub fn ring(&self) -> &R {
        &self.ring
    }

    pub fn storage(&self) -> &R::Storage {
        &self.storage
    }

    pub(super) fn with(&self, storage: R::Storage) -> Self {
        Self::from_storage(&self.ring, storage)
    }

    pub fn shape(&self) -> Shape {
        self.storage.shape()
    }

    pub fn rows(&self) -> usize {
        self.shape().0
    }

    pub fn columns(&self) -> usize {
        self.shape().1
    }

    pub fn entry(&self, i: usize, j: usize) -> R::Element {
        assert!(j < self.columns(), "the column exists");
        self.storage.entry(&self.ring, i, j)
    }

    /// The entries of a row. They are borrowed where they are stored as such, as modulo `p > 2`.
    pub fn vector(&self, i: usize) -> Cow<'_, [R::Element]> {
        self.storage.vector(&self.ring, i)
    }

    pub fn vectors(&self) -> impl ExactSizeIterator<Item = Cow<'_, [R::Element]>> + Clone {
        (0..self.rows()).map(|i| self.vector(i))
    }

    /// All entries, row by row, borrowed likewise.
    pub fn entries(&self) -> Cow<'_, [R::Element]> {
        self.storage.entries(&self.ring)
    }

    /// The matrix of the images of the entries.
    pub fn map<S: Ring>(&self, ring: &S, f: impl FnMut(&R::Element) -> S::Element) -> Matrix<S> {
        Matrix::from_entries(ring, self.shape(), self.entries().iter().map(f).collect())
    }

    pub fn is_zero(&self) -> bool {
        self.storage.is_zero(&self.ring)
    }

    pub fn select(&self, rows: &[usize], columns: &[usize]) -> Self {
        assert!(
            columns.iter().all(|&j| j < self.columns()),
            "the columns exist"
        );
        self.with(self.storage.select(&self.ring, rows, columns))
    }

    /// The matrix of that width with zeros, but for a column `to` of it that is the column `from` of
    /// this one, for each of the moves `(from, to)`.
    pub fn moved_columns(&self, width: usize, moves: impl Iterator<Item = (usize, usize)>) -> Self {
        let mut sources = vec![self.columns(); width];
        moves.for_each(|(from, to)| sources[to] = from);
        let rows = Vec::from_iter(0..self.rows());
        self.with(self.storage.select(&self.ring, &rows, &sources))
    }

    pub fn select_rows(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        self.select(&Vec::from_iter(rows), &Vec::from_iter(0..self.columns()))
    }

    pub fn select_columns(&self, columns: impl IntoIterator<Item = usize>) -> Self {
        self.select(&Vec::from_iter(0..self.rows()), &Vec::from_iter(columns))
    }

    /// A row, as a matrix.
    pub fn row(&self, i: usize) -> Self {
        self.select_rows([i])
    }

    /// All rows, as matrices.
    pub fn each_row(&self) -> impl Iterator<Item = Self> + '_ {
        (0..self.rows()).map(|i| self.row(i))
    }

    pub fn transposed(&self) -> Self {
        self.with(self.storage.transposed(&self.ring))
    }

    /// The same entries, row by row, in so many rows.
    pub fn reshaped(&self, rows: usize) -> Self {
        let count = self.rows() * self.columns();
        let columns = count.checked_div(rows).unwrap_or(0);
        assert_eq!(rows * columns, count, "the rows divide the entries");
        self.with(self.storage.reshaped(&self.ring, (rows, columns)))
    }

    /// The matrices one below another. There must be one at least.
    pub fn stacked(matrices: impl IntoIterator<Item: Borrow<Self>>) -> Self {
        let matrices = Vec::from_iter(matrices);
        let matrices: Vec<&Self> = matrices.iter().map(Borrow::borrow).collect();
        let first = matrices[0];
        let is_aligned = matrices.iter().all(|x| x.columns() == first.columns());
        assert!(is_aligned, "the rows have one length");
        let parts: Vec<_> = matrices.iter().map(|x| &x.storage).collect();
        first.with(Storage::stacked(&first.ring, &parts))
    }

    /// The matrices side by side. There must be one at least.
    pub fn joined(matrices: impl IntoIterator<Item: Borrow<Self>>) -> Self {
        Self::stacked(matrices.into_iter().map(|x| x.borrow().transposed())).transposed()
    }

    /// The matrices along a diagonal. There must be one at least.
    pub fn direct_sum(summands: &[Self]) -> Self {
        let (width, mut start) = (summands.iter().map(Self::columns).sum(), 0);
        let padded = |summand: &Self| {
            let moves = (start..start + summand.columns()).enumerate();
            start += summand.columns();
            summand.moved_columns(width, moves)
        };
        Self::stacked(summands.iter().map(padded))
    }

    /// `factor * self`.
    pub fn multiple(&self, factor: &R::Element) -> Self {
        self.with(self.storage.multiple(&self.ring, factor))
    }

    /// `self + factor * other`.
    pub fn plus_multiple(&self, factor: &R::Element, other: &Self) -> Self {
        assert_eq!(self.shape(), other.shape(), "the shapes of a sum agree");
        let (x, y) = (&self.storage, &other.storage);
        self.with(x.plus_multiple(&self.ring, factor, y))
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.plus_multiple(&self.ring.one(), other)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus_multiple(&self.ring.integer(-1), other)
    }

    /// The sum of `weights[k] * matrices[k]`. There must be one matrix at least.
    pub fn combination(weights: &[R::Element], matrices: &[Self]) -> Self {
        let zero = Self::zero(&matrices[0].ring, matrices[0].shape());
        let terms = weights.iter().zip(matrices);
        terms.fold(zero, |sum, (weight, x)| sum.plus_multiple(weight, x))
    }

    pub fn times(&self, other: &Self) -> Self {
        assert_eq!(self.columns(), other.rows(), "the factors' shapes agree");
        self.with(self.storage.product(&self.ring, &other.storage))
    }

    /// `vector * self`. A short vector is continued by zeros.
    pub fn image(&self, vector: &[R::Element]) -> Vec<R::Element> {
        let mut image = vec![self.ring.zero(); self.columns()];
        self.storage.add_image(&self.ring, &mut image, vector);
        image
    }

    pub fn power(&self, exponent: u64) -> Self {
        match exponent {
            0 => Self::one(&self.ring, self.rows()),
            1 => self.clone(),
            _ if exponent % 2 == 1 => self.power(exponent - 1).times(self),
            _ => self.times(self).power(exponent / 2),
        }
    }

    /// The Gram matrix of the rows under a form.
    pub fn gram(&self, form: &Self) -> Self {
        self.times(form).times(&self.transposed())
    }

    pub fn trace(&self) -> R::Element {
        let diagonal = (0..self.rows()).map(|i| self.entry(i, i));
        diagonal.fold(self.ring.zero(), |sum, x| self.ring.sum(&sum, &x))
    }
}
