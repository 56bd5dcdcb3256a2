//! A square matrix as a map on rows. A monomial or sparse one leaves its zeros out, so that a
//! permutation of many points costs little; any other is a [`Matrix`].

use crate::control;
use crate::group::tree::is_permutation;
use crate::matrix::{Echelon, Matrix};
use crate::poly::{
    recurrence::{self, repetitions},
    Finite, Polynomial,
};
use crate::ring::random::Random;
use crate::thresholds::meataxe::SPARSE_TERM_COST;
use std::borrow::Cow;
use std::iter::zip;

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
    is_monomial: bool,
}

impl<R: Finite> SparseColumns<R> {
    /// The rows and the entries of a column.
    fn column(&self, j: usize) -> impl Iterator<Item = (usize, &R::Element)> {
        (self.starts[j]..self.starts[j + 1]).map(|k| (self.rows[k], &self.entries[k]))
    }

    fn terms(&self) -> impl Iterator<Item = (usize, usize, R::Element)> + '_ {
        let columns = 0..self.starts.len() - 1;
        columns.flat_map(|j| self.column(j).map(move |(i, x)| (i, j, x.clone())))
    }
}

fn dense<R: Finite>(ring: &R, n: usize, terms: Vec<(usize, usize, R::Element)>) -> Matrix<R> {
    let mut entries = vec![ring.zero(); n * n];
    for (i, j, x) in terms {
        entries[i * n + j] = ring.sum(&entries[i * n + j], &x);
    }
    Matrix::from_entries(ring, (n, n), entries)
}

impl<R: Finite> From<Matrix<R>> for Operator<R> {
    fn from(matrix: Matrix<R>) -> Self {
        let (ring, n, entries) = (matrix.ring(), matrix.rows(), matrix.entries());
        let support = (0..n * n).filter(|&k| !ring.is_zero(&entries[k]));
        if support.clone().count() * SPARSE_TERM_COST > n * n {
            return Operator::Dense(matrix);
        }
        Self::from_terms(ring, n, support.map(|k| (k / n, k % n, entries[k].clone())))
    }
}

impl<R: Finite> Operator<R> {
    /// From the row, the column and the entry of each term.
    pub fn from_terms(
        ring: &R,
        n: usize,
        terms: impl Iterator<Item = (usize, usize, R::Element)>,
    ) -> Self {
        let terms = Vec::from_iter(terms);
        if terms.len() > n.max(n * n / SPARSE_TERM_COST) {
            return Operator::Dense(dense(ring, n, terms));
        }
        // Each column is filled from its end.
        let mut starts = vec![0; n + 1];
        terms.iter().for_each(|term| starts[term.1] += 1);
        (0..n).for_each(|j| starts[j + 1] += starts[j]);
        let (mut rows, mut entries) = (vec![0; terms.len()], vec![ring.zero(); terms.len()]);
        for (i, j, x) in terms {
            starts[j] -= 1;
            (rows[starts[j]], entries[starts[j]]) = (i, x);
        }
        Operator::Sparse(SparseColumns {
            is_monomial: starts.iter().copied().eq(0..=n) && is_permutation(rows.iter().copied()),
            ring: ring.clone(),
            starts,
            rows,
            entries,
        })
    }

    pub fn one(ring: &R, n: usize) -> Self {
        Self::from_terms(ring, n, (0..n).map(|i| (i, i, ring.one())))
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
            Operator::Sparse(x) => {
                Cow::Owned(dense(&x.ring, self.dimension(), x.terms().collect()))
            }
            Operator::Dense(matrix) => Cow::Borrowed(matrix),
        }
    }

    /// If it is held as a monomial matrix: the row and the entry of the term of each column.
    pub fn monomial(&self) -> Option<(&[usize], &[R::Element])> {
        let sparse = self.sparse().filter(|sparse| sparse.is_monomial)?;
        Some((&sparse.rows, &sparse.entries))
    }

    /// The point that a monomial matrix takes to this one.
    pub fn preimage(&self, point: usize) -> usize {
        self.monomial().expect("the matrix is monomial").0[point]
    }

    /// `vector * self`.
    pub fn image(&self, vector: &[R::Element]) -> Vec<R::Element> {
        control::checkpoint();
        let Some(sparse) = self.sparse() else {
            return self.dense().image(vector);
        };
        let (ring, factors) = (&sparse.ring, sparse.rows.iter().map(|&i| &vector[i]));
        if sparse.is_monomial {
            let one = ring.one();
            let product = |(x, y): (&R::Element, &R::Element)| match *y == one {
                true => x.clone(),
                false => ring.product(x, y),
            };
            return Vec::from_iter(zip(factors, &sparse.entries).map(product));
        }
        let factors = Vec::from_iter(factors.cloned());
        let columns = sparse.starts.windows(2).map(|ends| ends[0]..ends[1]);
        Vec::from_iter(
            columns.map(|k| ring.scalar_product(&factors[k.clone()], &sparse.entries[k])),
        )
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
        let (ring, n) = (&left.ring, rows.len());
        let term = move |j, (i, x)| (i, j, ring.product(x, &entries[j]));
        let terms = (0..n).flat_map(|j| left.column(rows[j]).map(move |x| term(j, x)));
        Self::from_terms(ring, n, terms)
    }

    /// The sum of `weights[k] * operators[k]`.
    pub fn combination(weights: &[R::Element], operators: &[Self]) -> Self {
        let Some(sparse) = Option::<Vec<_>>::from_iter(operators.iter().map(Self::sparse)) else {
            let matrices = Vec::from_iter(operators.iter().map(|x| x.dense().into_owned()));
            return Operator::Dense(Matrix::combination(weights, &matrices));
        };
        let ring = &sparse[0].ring;
        let terms = zip(&sparse, weights)
            .flat_map(|(x, c)| x.terms().map(move |(i, j, x)| (i, j, ring.product(&x, c))));
        Self::from_terms(ring, operators[0].dimension(), terms)
    }

    pub fn transposed(&self) -> Self {
        let Some(sparse) = self.sparse() else {
            return Operator::Dense(self.dense().transposed());
        };
        let terms = sparse.terms().map(|(i, j, x)| (j, i, x));
        Self::from_terms(&sparse.ring, self.dimension(), terms)
    }

    pub fn inverse(&self) -> Option<Self> {
        let (ring, Some((rows, entries))) = (self.ring(), self.monomial()) else {
            return self.dense().inverse().map(Self::from);
        };
        let term = |j: usize| Some((j, rows[j], ring.reciprocal(&entries[j])?));
        let terms: Vec<_> = (0..rows.len()).map(term).collect::<Option<_>>()?;
        Some(Self::from_terms(ring, rows.len(), terms.into_iter()))
    }

    /// The vector, and its images under the powers.
    pub fn iterates(&self, vector: &[R::Element]) -> impl Iterator<Item = Vec<R::Element>> + '_ {
        std::iter::successors(Some(vector.to_vec()), |x| Some(self.image(x)))
    }

    /// `vector * f(self)`.
    pub fn value_on(&self, f: &Polynomial<R>, vector: &[R::Element]) -> Vec<R::Element> {
        let (ring, mut value) = (self.ring(), vec![self.ring().zero(); vector.len()]);
        for c in f.coefficients().iter().rev() {
            value = self.image(&value);
            ring.add_combination(&mut value, std::slice::from_ref(c), [vector]);
        }
        value
    }

    /// `f(self)`.
    pub fn value(&self, f: &Polynomial<R>) -> Matrix<R> {
        let one = Matrix::one(self.ring(), self.dimension());
        let leading = one.multiple(&f.coefficient(f.degree()));
        let lower = f.coefficients()[..f.degree()].iter().rev();
        lower.fold(leading, |value, c| {
            self.images(&value).plus_multiple(c, &one)
        })
    }

    /// The product of the minimal polynomials along a chain of cyclic quotients.
    pub fn characteristic_polynomial(&self) -> Polynomial<R> {
        let (ring, n) = (self.ring(), self.dimension());
        let (mut span, mut product) = (Echelon::new(ring, n), Polynomial::one(ring));
        while span.rank() < n {
            let free = span.free_columns().next().expect("the span is proper");
            product = product.times(&self.relation(&ring.unit_vector(n, free), &mut span));
        }
        product
    }

    /// The minimal polynomial on a vector modulo an invariant span, which takes in the iterates.
    fn relation(&self, vector: &[R::Element], span: &mut Echelon<R>) -> Polynomial<R> {
        let rank = span.rank();
        let last = self.iterates(vector).find(|x| !span.insert(x));
        let lower = last.and_then(|x| span.coordinates(&x));
        let lower = lower
            .expect("an iterate depends on the earlier ones")
            .split_off(rank);
        Polynomial::monomial(self.ring(), lower.len()).minus(&Polynomial::new(self.ring(), lower))
    }

    /// The minimal polynomial on a vector. For a sparse matrix over a large field it is that of a
    /// random coordinate of the iterates (Wiedemann): as a rule the same, and never of higher degree.
    pub fn minimal_polynomial(&self, vector: &[R::Element], random: &mut Random) -> Polynomial<R> {
        let ring = self.ring();
        if self.sparse().is_some() && repetitions(ring) == 1 {
            let form = ring.random_vector(vector.len(), random);
            let sequence = self
                .iterates(vector)
                .map(|x| ring.scalar_product(&x, &form));
            return recurrence::minimal_polynomial(ring, sequence);
        }
        self.relation(vector, &mut Echelon::new(ring, vector.len()))
    }
}
