//! What a ring must offer: its elements, and the storage and product of its matrices.
//!
//! Vectors are rows, and scalars act on them from the left. A ring need not be commutative.

use super::{random::Random, BigInt};
use crate::control;
use std::borrow::Cow;
use std::fmt::Debug;

/// The numbers of rows and of columns.
pub type Shape = (usize, usize);

/// A ring with one. It is cheap to clone, and equal elements are equal as values.
pub trait Ring: Clone + Debug + PartialEq + Send + Sync {
    type Element: Clone + Debug + PartialEq + Send + Sync;
    /// [`Dense`] serves any ring.
    type Storage: Storage<Self>;

    fn big_integer(&self, n: &BigInt) -> Self::Element;
    fn sum(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn negative(&self, a: &Self::Element) -> Self::Element;
    fn product(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// The inverse of a unit.
    fn reciprocal(&self, a: &Self::Element) -> Option<Self::Element>;
    /// Uniform in a finite ring, and small in an infinite one.
    fn random(&self, random: &mut Random) -> Self::Element;

    fn integer(&self, n: i64) -> Self::Element {
        self.big_integer(&n.into())
    }

    fn zero(&self) -> Self::Element {
        self.integer(0)
    }

    fn one(&self) -> Self::Element {
        self.integer(1)
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        *a == self.zero()
    }

    fn difference(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.sum(a, &self.negative(b))
    }

    /// `1, x, x^2, ...`
    fn powers_of(&self, x: Self::Element) -> impl Iterator<Item = Self::Element> {
        itertools::iterate(self.one(), move |power| self.product(power, &x))
    }

    fn random_vector(&self, length: usize, random: &mut Random) -> Vec<Self::Element> {
        (0..length).map(|_| self.random(random)).collect()
    }

    fn unit_vector(&self, length: usize, position: usize) -> Vec<Self::Element> {
        let mut vector = vec![self.zero(); length];
        vector[position] = self.one();
        vector
    }

    /// Adds `factors[k] * vectors[k]` to the sum, for all `k`. A vector may be shorter than the sum.
    fn add_combination<V: AsRef<[Self::Element]>>(
        &self,
        sum: &mut [Self::Element],
        factors: &[Self::Element],
        vectors: impl IntoIterator<Item = V>,
    ) {
        control::checkpoint();
        let terms = factors.iter().zip(vectors);
        for (factor, vector) in terms.filter(|(factor, _)| !self.is_zero(factor)) {
            let pairs = sum.iter_mut().zip(vector.as_ref());
            for (x, y) in pairs.filter(|(_, y)| !self.is_zero(y)) {
                *x = self.sum(x, &self.product(factor, y));
            }
        }
    }

    /// The product of matrices in [`Dense`] storage.
    fn dense_product(
        &self,
        a: &Dense<Self::Element>,
        b: &Dense<Self::Element>,
    ) -> Vec<Self::Element> {
        let ((rows, inner), columns) = (a.shape, b.shape.1);
        let images = control::map(rows, rows * inner * columns, |i| {
            let mut image = vec![self.zero(); columns];
            self.add_combination(&mut image, a.row(i), (0..inner).map(|k| b.row(k)));
            image
        });
        images.concat()
    }
}

/// The entries of a matrix. Four methods suffice; a ring replaces those others that it does
/// better. Shapes were checked by the caller and may be empty. Equal matrices are equal as values.
pub trait Storage<R: Ring>: Clone + Debug + PartialEq + Send + Sync {
    /// From the entries, row by row.
    fn from_entries(ring: &R, shape: Shape, entries: Vec<R::Element>) -> Self;
    fn shape(&self) -> Shape;
    fn entry(&self, ring: &R, i: usize, j: usize) -> R::Element;
    fn product(&self, ring: &R, other: &Self) -> Self;

    /// The entries of a row.
    fn vector(&self, ring: &R, i: usize) -> Cow<'_, [R::Element]> {
        let columns = 0..self.shape().1;
        columns.map(|j| self.entry(ring, i, j)).collect()
    }

    fn entries(&self, ring: &R) -> Cow<'_, [R::Element]> {
        let rows = 0..self.shape().0;
        rows.flat_map(|i| self.vector(ring, i).into_owned())
            .collect()
    }

    fn is_zero(&self, ring: &R) -> bool {
        self.entries(ring).iter().all(|x| ring.is_zero(x))
    }

    /// The matrix whose rows are the unit vectors at these positions.
    fn unit_vectors(ring: &R, length: usize, positions: &[usize]) -> Self {
        let mut entries = vec![ring.zero(); positions.len() * length];
        for (i, j) in positions.iter().enumerate() {
            entries[i * length + j] = ring.one();
        }
        Self::from_entries(ring, (positions.len(), length), entries)
    }

    /// A column beyond the last is zero.
    fn select(&self, ring: &R, rows: &[usize], columns: &[usize]) -> Self {
        let (mut entries, zero) = (Vec::with_capacity(rows.len() * columns.len()), ring.zero());
        for &i in rows {
            let row = self.vector(ring, i);
            entries.extend(columns.iter().map(|&j| row.get(j).unwrap_or(&zero).clone()));
        }
        Self::from_entries(ring, (rows.len(), columns.len()), entries)
    }

    fn transposed(&self, ring: &R) -> Self {
        let ((rows, columns), old) = (self.shape(), self.entries(ring));
        let mut entries = Vec::with_capacity(old.len());
        for j in 0..columns {
            entries.extend((0..rows).map(|i| old[i * columns + j].clone()));
        }
        Self::from_entries(ring, (columns, rows), entries)
    }

    fn reshaped(&self, ring: &R, shape: Shape) -> Self {
        Self::from_entries(ring, shape, self.entries(ring).into_owned())
    }

    /// One matrix or more, one below another.
    fn stacked(ring: &R, matrices: &[&Self]) -> Self {
        let rows = matrices.iter().map(|x| x.shape().0).sum();
        let entries: Vec<_> = matrices.iter().map(|x| x.entries(ring)).collect();
        Self::from_entries(ring, (rows, matrices[0].shape().1), entries.concat())
    }

    /// `factor * self`.
    fn multiple(&self, ring: &R, factor: &R::Element) -> Self {
        let old = self.entries(ring);
        let entries = old.iter().map(|x| ring.product(factor, x));
        Self::from_entries(ring, self.shape(), entries.collect())
    }

    /// `self + factor * other`.
    fn plus_multiple(&self, ring: &R, factor: &R::Element, other: &Self) -> Self {
        let (mut sum, factor) = (self.entries(ring).into_owned(), [factor.clone()]);
        ring.add_combination(&mut sum, &factor, [other.entries(ring)]);
        Self::from_entries(ring, self.shape(), sum)
    }

    /// Adds `vector * self` to the sum.
    fn add_image(&self, ring: &R, sum: &mut [R::Element], vector: &[R::Element]) {
        let rows = (0..self.shape().0).map(|i| self.vector(ring, i));
        ring.add_combination(sum, vector, rows);
    }

    /// `self - self[.., pivots] * other`, the step of elimination.
    fn cleared(self, ring: &R, pivots: &[usize], other: &Self) -> Self {
        let rows: Vec<usize> = (0..self.shape().0).collect();
        let product = self.select(ring, &rows, pivots).product(ring, other);
        self.plus_multiple(ring, &ring.integer(-1), &product)
    }

    /// For a ring that knows a quicker way than elimination: rows that form a basis of the span of
    /// all. `None` leaves the work to elimination.
    fn independent_rows(&self) -> Option<Vec<usize>> {
        None
    }

    /// Likewise an `x` with `x * self = images`, or without images the inverse, if there is one.
    fn solution(&self, _images: Option<&Self>) -> Option<Option<Self>> {
        None
    }
}

/// The entries themselves, row by row.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dense<E> {
    pub shape: Shape,
    entries: Vec<E>,
}

impl<E> Dense<E> {
    pub fn row(&self, i: usize) -> &[E] {
        &self.entries[i * self.shape.1..][..self.shape.1]
    }
}

impl<R: Ring> Storage<R> for Dense<R::Element> {
    fn from_entries(_: &R, shape: Shape, entries: Vec<R::Element>) -> Self {
        Dense { shape, entries }
    }

    fn shape(&self) -> Shape {
        self.shape
    }

    fn entry(&self, _: &R, i: usize, j: usize) -> R::Element {
        self.row(i)[j].clone()
    }

    fn product(&self, ring: &R, other: &Self) -> Self {
        let shape = (self.shape.0, other.shape.1);
        let entries = ring.dense_product(self, other);
        Dense { shape, entries }
    }

    fn vector(&self, _: &R, i: usize) -> Cow<'_, [R::Element]> {
        Cow::Borrowed(self.row(i))
    }

    fn entries(&self, _: &R) -> Cow<'_, [R::Element]> {
        Cow::Borrowed(&self.entries)
    }
}
