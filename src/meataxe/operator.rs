//! A square matrix as a map on rows. A monomial or sparse one leaves its zeros out, so that a
//! permutation of many points costs little; any other is a [`Matrix`].

use crate::control;
use crate::group::tree::is_permutation;
use crate::matrix::{Echelon, Matrix};
use crate::poly::{recurrence, Finite, Polynomial};
use crate::ring::random::Random;
use crate::ring::Big;
use crate::thresholds::meataxe::{CONFIDENCE_BITS, SPARSE_TERM_COST};
use std::borrow::Cow;
use std::ops::Range;

/// How often to repeat a test that misleads once in as many times as the field has elements.
pub fn repetitions(field: &impl Finite) -> usize {
    CONFIDENCE_BITS.div_ceil(field.size().bits() - 1) as usize
}

#[derive(Clone)]
pub enum Operator<R: Finite> {
    Sparse(SparseColumns<R>),
    Dense(Matrix<R>),
}

/// The terms of each column, one column after another. Terms in one place add up.
#[derive(Clone)]
pub struct SparseColumns<R: Finite> {
    ring: R,
    starts: Vec<usize>,
    rows: Vec<usize>,
    entries: Vec<R::Element>,
}

impl<R: Finite> SparseColumns<R> {
    fn places(&self, column: usize) -> Range<usize> {
        self.starts[column]..self.starts[column + 1]
    }

    /// The rows and the entries of a column.
    fn terms(&self, column: usize) -> impl Iterator<Item = (usize, &R::Element)> {
        (self.places(column)).map(|k| (self.rows[k], &self.entries[k]))
    }

    fn multiple<'a>(
        &'a self,
        column: usize,
        factor: &'a R::Element,
    ) -> impl Iterator<Item = (usize, R::Element)> + 'a {
        (self.terms(column)).map(move |(i, x)| (i, self.ring.product(x, factor)))
    }

    fn dense(&self) -> Matrix<R> {
        let (ring, n) = (&self.ring, self.starts.len() - 1);
        let mut entries = vec![ring.zero(); n * n];
        for j in 0..n {
            for (i, x) in self.terms(j) {
                entries[i * n + j] = ring.sum(&entries[i * n + j], x);
            }
        }
        Matrix::from_entries(ring, (n, n), entries)
    }
}

impl<R: Finite> From<Matrix<R>> for Operator<R> {
    fn from(matrix: Matrix<R>) -> Self {
        let (ring, n) = (matrix.ring(), matrix.rows());
        let terms = matrix.entries().iter().filter(|x| !ring.is_zero(x)).count();
        if terms * SPARSE_TERM_COST > n * n {
            return Operator::Dense(matrix);
        }
        let support = |column: Cow<[R::Element]>| {
            let terms = column.into_owned().into_iter().enumerate();
            terms.filter(|(_, x)| !ring.is_zero(x))
        };
        Self::from_columns(ring, matrix.transposed().vectors().map(support))
    }
}

impl<R: Finite> Operator<R> {
    /// From the rows and the entries of the terms of each column.
    pub fn from_columns<C: IntoIterator<Item = (usize, R::Element)>>(
        ring: &R,
        columns: impl IntoIterator<Item = C>,
    ) -> Self {
        let (mut starts, mut terms) = (vec![0], (Vec::new(), Vec::new()));
        for column in columns {
            terms.extend(column);
            starts.push(terms.0.len());
        }
        let ((rows, entries), n) = (terms, starts.len() - 1);
        let is_sparse = rows.len() <= n.max(n * n / SPARSE_TERM_COST);
        let sparse = SparseColumns {
            ring: ring.clone(),
            starts,
            rows,
            entries,
        };
        match is_sparse {
            true => Operator::Sparse(sparse),
            false => Operator::Dense(sparse.dense()),
        }
    }

    pub fn one(ring: &R, dimension: usize) -> Self {
        Self::from_columns(ring, (0..dimension).map(|i| [(i, ring.one())]))
    }

    pub fn ring(&self) -> &R {
        match self {
            Operator::Sparse(sparse) => &sparse.ring,
            Operator::Dense(matrix) => matrix.ring(),
        }
    }

    pub fn dimension(&self) -> usize {
        match self {
            Operator::Sparse(sparse) => sparse.starts.len() - 1,
            Operator::Dense(matrix) => matrix.rows(),
        }
    }

    fn sparse(&self) -> Option<&SparseColumns<R>> {
        match self {
            Operator::Sparse(sparse) => Some(sparse),
            Operator::Dense(_) => None,
        }
    }

    pub fn dense(&self) -> Cow<'_, Matrix<R>> {
        match self {
            Operator::Sparse(sparse) => Cow::Owned(sparse.dense()),
            Operator::Dense(matrix) => Cow::Borrowed(matrix),
        }
    }

    /// If it is held as a monomial matrix: the row and the entry of the term of each column.
    pub fn monomial(&self) -> Option<(&[usize], &[R::Element])> {
        let sparse = self.sparse()?;
        let is_monomial = sparse.starts.iter().copied().eq(0..=sparse.rows.len())
            && is_permutation(sparse.rows.iter().copied());
        is_monomial.then_some((&sparse.rows, &sparse.entries))
    }

    /// The point that a monomial matrix takes to this one.
    pub fn preimage(&self, point: usize) -> usize {
        self.sparse().expect("the matrix is monomial").rows[point]
    }

    /// One entry of `vector * self`.
    pub fn image_at(&self, vector: &[R::Element], column: usize) -> R::Element {
        let Some(sparse) = self.sparse() else {
            return self.image(vector).swap_remove(column);
        };
        let products = (sparse.terms(column)).map(|(i, x)| sparse.ring.product(&vector[i], x));
        products.fold(sparse.ring.zero(), |sum, x| sparse.ring.sum(&sum, &x))
    }

    /// `vector * self`.
    pub fn image(&self, vector: &[R::Element]) -> Vec<R::Element> {
        control::checkpoint();
        let Some(sparse) = self.sparse() else {
            return self.dense().image(vector);
        };
        let factors = Vec::from_iter(sparse.rows.iter().map(|&i| vector[i].clone()));
        let entry = |places: Range<usize>| match (&factors[places.clone()], &sparse.entries[places])
        {
            ([x], [y]) => sparse.ring.product(x, y),
            (x, y) => sparse.ring.scalar_product(x, y),
        };
        Vec::from_iter((0..vector.len()).map(|j| entry(sparse.places(j))))
    }

    /// `rows * self`.
    pub fn images(&self, rows: &Matrix<R>) -> Matrix<R> {
        let Some(sparse) = self.sparse() else {
            return rows.times(&self.dense());
        };
        let work = rows.rows() * sparse.rows.len();
        let images = control::map(rows.rows(), work, |i| self.image(&rows.vector(i)));
        Matrix::from_vectors(&sparse.ring, rows.columns(), images)
    }

    /// `self * columns`.
    pub fn on_columns(&self, columns: &Matrix<R>) -> Matrix<R> {
        match self {
            Operator::Sparse(_) => (self.transposed().images(&columns.transposed())).transposed(),
            Operator::Dense(matrix) => matrix.times(columns),
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let (Some(left), Some((rows, entries))) = (self.sparse(), other.monomial()) else {
            return other.images(&self.dense()).into();
        };
        let columns = rows.iter().zip(entries);
        Self::from_columns(&left.ring, columns.map(|(&k, x)| left.multiple(k, x)))
    }

    /// The sum of `weights[k] * operators[k]`.
    pub fn combination(weights: &[R::Element], operators: &[Self]) -> Self {
        let Some(sparse) = Option::<Vec<_>>::from_iter(operators.iter().map(Self::sparse)) else {
            let matrices = Vec::from_iter(operators.iter().map(|x| x.dense().into_owned()));
            return Operator::Dense(Matrix::combination(weights, &matrices));
        };
        let column = |j| (sparse.iter().zip(weights)).flat_map(move |(x, c)| x.multiple(j, c));
        Self::from_columns(&sparse[0].ring, (0..operators[0].dimension()).map(column))
    }

    pub fn transposed(&self) -> Self {
        let Some(sparse) = self.sparse() else {
            return Operator::Dense(self.dense().transposed());
        };
        let mut rows = vec![Vec::new(); self.dimension()];
        for j in 0..rows.len() {
            (sparse.terms(j)).for_each(|(i, x)| rows[i].push((j, x.clone())));
        }
        Self::from_columns(&sparse.ring, rows)
    }

    pub fn inverse(&self) -> Option<Self> {
        match (self.monomial(), self.transposed()) {
            (Some(_), Operator::Sparse(mut inverse)) => {
                for x in &mut inverse.entries {
                    *x = inverse.ring.reciprocal(x)?;
                }
                Some(Operator::Sparse(inverse))
            }
            _ => self.dense().inverse().map(Self::from),
        }
    }

    /// The vector, and its images under the powers.
    pub fn iterates(&self, vector: &[R::Element]) -> impl Iterator<Item = Vec<R::Element>> + '_ {
        std::iter::successors(Some(vector.to_vec()), |x| Some(self.image(x)))
    }

    /// The minimal polynomial on a vector. For a sparse matrix over a large field it is that of a
    /// random coordinate of the iterates (Wiedemann): as a rule the same, and never of higher degree.
    pub fn minimal_polynomial(&self, vector: &[R::Element], random: &mut Random) -> Polynomial<R> {
        let (ring, mut iterates) = (self.ring(), self.iterates(vector));
        if self.sparse().is_some() && repetitions(ring) == 1 {
            let form = ring.random_vector(vector.len(), random);
            let sequence = iterates.map(|x| ring.scalar_product(&x, &form));
            return recurrence::minimal_polynomial(ring, sequence);
        }
        let mut span = Echelon::new(ring, vector.len());
        let last = iterates.find(|x| !span.insert(x));
        let lower = last.and_then(|x| span.coordinates(&x));
        let lower = Polynomial::new(ring, lower.expect("an iterate depends on the earlier ones"));
        Polynomial::monomial(ring, span.rank()).minus(&lower)
    }
}
