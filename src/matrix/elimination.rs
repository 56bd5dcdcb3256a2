//! The span of some rows, and from it rank, echelon form, nullspace, solutions, inverse and
//! determinant, over a field or a skew field.
//!
//! This is Gauss and Jordan's method in place. If the reduced basis is `T` times the accepted rows,
//! its pivot columns are known to hold 1, and we keep `1 + T` there. Clearing a vector then leaves
//! its remainder in the other columns, and minus its coordinates in these. Many rows are halved
//! again and again, so that nearly all the work is in products of matrices.
//!
//! Over a local ring such as `Z/p^k` the pivots are units, and rank and independence are those over
//! the residue field. Inverse and determinant are right for any matrix; the rest asks that the
//! accepted rows span the others. Any other system modulo a number needs a Hermite form.

use super::dense::Matrix;
use crate::control;
use crate::ring::{Ring, Storage};
use crate::thresholds::matrix::{ELIMINATION_BANDS, ELIMINATION_WIDE, SINGLE_ROWS};

/// Consecutive rows of the basis, cleared by all earlier rows and by each other.
#[derive(Clone)]
struct Band<R: Ring> {
    rows: Matrix<R>,
    pivots: Vec<usize>,
}

impl<R: Ring> Band<R> {
    fn clear(&self, mut rows: Matrix<R>) -> Matrix<R> {
        if !self.pivots.is_empty() {
            rows.storage = (rows.storage).cleared(&rows.ring, &self.pivots, &self.rows.storage);
        }
        rows
    }

    fn merged(self, later: Self) -> Self {
        Band {
            rows: Matrix::stacked([&later.clear(self.rows), &later.rows]),
            pivots: [self.pivots, later.pivots].concat(),
        }
    }
}

/// A growing span of rows. A row is accepted if it is independent of those accepted before.
#[derive(Clone)]
pub struct Echelon<R: Ring> {
    ring: R,
    /// The basis is these bands, and then the recent rows.
    bands: Vec<Band<R>>,
    /// Each is cleared by the earlier rows only.
    recent: Vec<Vec<R::Element>>,
    pivots: Vec<usize>,
    is_pivot: Vec<bool>,
    /// The entries at the pivots, before they were scaled to 1.
    leading: Vec<R::Element>,
    /// Whether every row that was refused lay in the span then, as it does over a skew field.
    spans_all: bool,
}

impl<R: Ring> Echelon<R> {
    /// The zero space of rows with so many entries.
    pub fn new(ring: &R, columns: usize) -> Self {
        Echelon {
            ring: ring.clone(),
            bands: Vec::new(),
            recent: Vec::new(),
            pivots: Vec::new(),
            is_pivot: vec![false; columns],
            leading: Vec::new(),
            spans_all: true,
        }
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// A column for each accepted row, in their order. On these the accepted rows are invertible.
    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// The other columns, ascending.
    pub fn free_columns(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.is_pivot.len()).filter(|&j| !self.is_pivot[j])
    }

    /// Offers a row, and tells whether the span grew.
    pub fn insert(&mut self, vector: &[R::Element]) -> bool {
        control::checkpoint();
        let is_new = self.accept(self.cleared(vector));
        if self.recent.len() == SINGLE_ROWS {
            self.settle();
        }
        is_new
    }

    /// Offers all rows in turn, much quicker than singly, and returns the numbers of those accepted.
    pub fn insert_rows(&mut self, rows: &Matrix<R>) -> Vec<usize> {
        assert_eq!(rows.columns(), self.is_pivot.len(), "rows have one length");
        self.settle();
        let mut accepted = Vec::new();
        let step = (rows.rows() / ELIMINATION_BANDS)
            .max(1)
            .next_multiple_of(SINGLE_ROWS);
        for first in (0..rows.rows()).step_by(step) {
            if self.rank() == rows.columns() {
                break;
            }
            let part = rows.select_rows(first..rows.rows().min(first + step));
            let band = self.eliminate(self.cleared_rows(part), first, &mut accepted);
            match first == 0 || band.pivots.is_empty() {
                true => self.push(band),
                false => self.bands.push(band),
            }
        }
        accepted
    }

    pub fn contains(&self, vector: &[R::Element]) -> bool {
        self.coordinates(vector).is_some()
    }

    /// The coefficients of the accepted rows that give the vector, if it lies in their span.
    pub fn coordinates(&self, vector: &[R::Element]) -> Option<Vec<R::Element>> {
        let cleared = self.cleared(vector);
        let is_inside = self.free_columns().all(|j| self.ring.is_zero(&cleared[j]));
        is_inside.then(|| self.negatives(&cleared, &self.pivots))
    }

    /// The coordinates of all the rows, if all lie in the span.
    pub fn coordinates_of_rows(&self, rows: &Matrix<R>) -> Option<Matrix<R>> {
        let cleared = self.cleared_rows(rows.clone());
        let at_pivots = || cleared.select_columns(self.pivots.iter().copied());
        let is_inside = cleared.select_columns(self.free_columns()).is_zero();
        is_inside.then(|| at_pivots().multiple(&self.ring.integer(-1)))
    }

    /// The images of the rows in the quotient by the span, whose basis is the free columns.
    pub fn remainders(&self, rows: &Matrix<R>) -> Matrix<R> {
        self.cleared_rows(rows.clone())
            .select_columns(self.free_columns())
    }

    /// The basis in reduced echelon form, and its pivots, ascending.
    pub fn reduced_basis(&self) -> (Matrix<R>, Vec<usize>) {
        let (rank, columns) = (self.rank(), self.is_pivot.len());
        let mut order = Vec::from_iter(0..rank);
        order.sort_by_key(|&k| self.pivots[k]);
        let mut sources = Vec::from_iter(0..columns);
        (0..rank).for_each(|k| sources[self.pivots[k]] = columns + k);
        let both = Matrix::joined([&self.whole(), &Matrix::one(&self.ring, rank)]);
        let pivots = order.iter().map(|&k| self.pivots[k]).collect();
        (both.select(&order, &sources), pivots)
    }

    /// The inverse of the square matrix that the accepted rows have in the pivot columns.
    pub fn inverse_at_pivots(&self) -> Matrix<R> {
        let at_pivots = self.whole().select_columns(self.pivots.iter().copied());
        at_pivots.minus(&Matrix::one(&self.ring, self.rank()))
    }

    fn negatives(&self, vector: &[R::Element], positions: &[usize]) -> Vec<R::Element> {
        let entries = positions.iter().map(|&j| &vector[j]);
        entries.map(|x| self.ring.negative(x)).collect()
    }

    fn recent_pivots(&self) -> &[usize] {
        &self.pivots[self.rank() - self.recent.len()..]
    }

    fn cleared(&self, vector: &[R::Element]) -> Vec<R::Element> {
        assert_eq!(vector.len(), self.is_pivot.len(), "rows have one length");
        let mut vector = vector.to_vec();
        for band in &self.bands {
            let factors = self.negatives(&vector, &band.pivots);
            (band.rows.storage).add_image(&self.ring, &mut vector, &factors);
        }
        self.cleared_by_recent(vector)
    }

    /// The factors are found first, from the pivot columns alone, so that one sum does the rest.
    fn cleared_by_recent(&self, mut vector: Vec<R::Element>) -> Vec<R::Element> {
        let (ring, pivots) = (&self.ring, self.recent_pivots());
        let mut factors = self.negatives(&vector, pivots);
        for (k, row) in self.recent.iter().enumerate() {
            for later in k + 1..pivots.len() {
                let term = ring.product(&factors[k], &row[pivots[later]]);
                factors[later] = ring.difference(&factors[later], &term);
            }
        }
        ring.add_combination(&mut vector, &factors, &self.recent);
        vector
    }

    fn cleared_rows(&self, rows: Matrix<R>) -> Matrix<R> {
        assert_eq!(rows.columns(), self.is_pivot.len(), "rows have one length");
        let rows = (self.bands.iter()).fold(rows, |rows, band| band.clear(rows));
        match self.recent.is_empty() {
            true => rows,
            false => self.band_of(self.recent.clone()).clear(rows),
        }
    }

    /// Takes a cleared vector into the recent rows, if it has a unit outside the pivot columns.
    fn accept(&mut self, mut vector: Vec<R::Element>) -> bool {
        let ring = &self.ring;
        let support = || self.free_columns().filter(|&j| !ring.is_zero(&vector[j]));
        let unit = support().find_map(|j| Some((j, ring.reciprocal(&vector[j])?)));
        let Some((pivot, scale)) = unit else {
            let is_inside = support().next().is_none();
            self.spans_all &= is_inside;
            return false;
        };
        self.leading.push(vector[pivot].clone());
        vector.iter_mut().for_each(|x| *x = ring.product(&scale, x));
        vector[pivot] = ring.sum(&vector[pivot], &scale);
        self.recent.push(vector);
        self.pivots.push(pivot);
        self.is_pivot[pivot] = true;
        true
    }

    /// The last rows of the basis, each cleared by the later ones too.
    fn band_of(&self, mut rows: Vec<Vec<R::Element>>) -> Band<R> {
        let pivots = self.pivots[self.rank() - rows.len()..].to_vec();
        for k in (1..rows.len()).rev() {
            let (earlier, later) = rows.split_at_mut(k);
            let factors = self.negatives(&earlier[k - 1], &pivots[k..]);
            (self.ring).add_combination(&mut earlier[k - 1], &factors, &*later);
        }
        let rows = Matrix::from_vectors(&self.ring, self.is_pivot.len(), rows);
        Band { rows, pivots }
    }

    /// Makes a band of the recent rows.
    fn settle(&mut self) {
        if !self.recent.is_empty() {
            let recent = std::mem::take(&mut self.recent);
            self.push(self.band_of(recent));
        }
    }

    /// Bands of like size are merged, so that there are few, and each row is merged seldom.
    fn push(&mut self, mut band: Band<R>) {
        while let Some(last) = (self.bands).pop_if(|x| x.pivots.len() < 2 * band.pivots.len()) {
            band = last.merged(band);
        }
        self.bands.extend((!band.pivots.is_empty()).then_some(band));
    }

    /// The band of the rows, which all earlier ones have cleared. They are numbered from `first`.
    fn eliminate(&mut self, rows: Matrix<R>, first: usize, accepted: &mut Vec<usize>) -> Band<R> {
        control::checkpoint();
        if rows.rows() <= SINGLE_ROWS {
            let is_new = |&i: &usize| {
                let vector = rows.vector(i - first).into_owned();
                self.accept(self.cleared_by_recent(vector))
            };
            accepted.extend((first..first + rows.rows()).filter(is_new));
            let recent = std::mem::take(&mut self.recent);
            return self.band_of(recent);
        }
        if let Some(band) = self.eliminate_by_first_columns(&rows) {
            accepted.extend(first..first + rows.rows());
            return band;
        }
        let half = (rows.rows() / 2).next_multiple_of(SINGLE_ROWS);
        let upper = self.eliminate(rows.select_rows(0..half), first, accepted);
        let rest = upper.clear(rows.select_rows(half..rows.rows()));
        drop(rows);
        upper.merged(self.eliminate(rest, first + half, accepted))
    }

    /// The band of rows that are long, if their first free columns show them independent. A few
    /// spare columns make that likely even over a small field.
    fn eliminate_by_first_columns(&mut self, rows: &Matrix<R>) -> Option<Band<R>> {
        let count = Some(rows.rows()).filter(|count| ELIMINATION_WIDE * count <= rows.columns())?;
        let columns = Vec::from_iter(self.free_columns().take(count + SINGLE_ROWS));
        let narrow =
            (columns.len() >= count).then(|| rows.select_columns(columns.iter().copied()))?;
        let span = Some(narrow.echelon().0).filter(|span| span.rank() == count)?;
        let pivots = Vec::from_iter(span.pivots.iter().map(|&k| columns[k]));
        let one = Matrix::one(&self.ring, count + 1);
        let at_pivots = one.select(
            &Vec::from_iter(0..count),
            &positions(&pivots, rows.columns()),
        );
        let rows = span.inverse_at_pivots().times(&rows.plus(&at_pivots));
        pivots.iter().for_each(|&j| self.is_pivot[j] = true);
        self.pivots.extend(&pivots);
        self.leading.extend(span.leading);
        Some(Band { rows, pivots })
    }

    /// All rows of the basis, cleared by each other.
    fn whole(&self) -> Matrix<R> {
        let recent = (!self.recent.is_empty() || self.bands.is_empty())
            .then(|| self.band_of(self.recent.clone()));
        let bands = Vec::from_iter(self.bands.iter().chain(&recent));
        let cleared = |k: usize| {
            let later = bands[k + 1..].iter();
            later.fold(bands[k].rows.clone(), |rows, band| band.clear(rows))
        };
        Matrix::stacked(&Vec::from_iter((0..bands.len()).map(cleared)))
    }
}

impl<R: Ring> Matrix<R> {
    /// The span of the rows, and the numbers of those that are independent of the earlier ones.
    pub fn echelon(&self) -> (Echelon<R>, Vec<usize>) {
        let mut span = Echelon::new(&self.ring, self.columns());
        let accepted = span.insert_rows(self);
        (span, accepted)
    }

    fn spanning_echelon(&self) -> (Echelon<R>, Vec<usize>) {
        let (span, accepted) = self.echelon();
        let spans_all = span.spans_all || span.remainders(self).is_zero();
        assert!(spans_all, "the rows span a free direct summand");
        (span, accepted)
    }

    /// The numbers of rows that form a basis of the span of all, ascending.
    pub fn independent_rows(&self) -> Vec<usize> {
        (self.storage).independent_rows(&self.ring, || self.echelon().1)
    }

    pub fn rank(&self) -> usize {
        self.independent_rows().len()
    }

    /// The reduced echelon form without its zero rows, and its pivots.
    pub fn reduced_echelon_form(&self) -> (Self, Vec<usize>) {
        self.spanning_echelon().0.reduced_basis()
    }

    /// A basis of the `x` with `x * self = 0`: each dependent row, less its expression by earlier ones.
    pub fn nullspace(&self) -> Self {
        let (span, accepted) = self.spanning_echelon();
        let is_dependent = |i: &usize| accepted.binary_search(i).is_err();
        let dependent: Vec<usize> = (0..self.rows()).filter(is_dependent).collect();
        let cleared = span.cleared_rows(self.select_rows(dependent.iter().copied()));
        let coefficients = cleared.select_columns(span.pivots);
        let both = Self::joined([&coefficients, &Self::one(&self.ring, dependent.len())]);
        both.select_columns(positions(&[accepted, dependent].concat(), self.rows()))
    }

    /// An `x` with `x * self = images`, if there is one.
    pub fn solve(&self, images: &Self) -> Option<Self> {
        assert_eq!(self.columns(), images.columns(), "rows have one length");
        let by_elimination = || {
            let (span, accepted) = self.spanning_echelon();
            let coordinates = span.coordinates_of_rows(images)?;
            let both = Self::joined([&coordinates, &Self::zero(&self.ring, (images.rows(), 1))]);
            Some(
                both.select_columns(positions(&accepted, self.rows()))
                    .storage,
            )
        };
        let storage = self
            .storage
            .solve(&self.ring, &images.storage, by_elimination)?;
        Some(Self::from_storage(&self.ring, storage))
    }

    /// The inverse of a square matrix; `None` proves that there is none.
    pub fn inverse(&self) -> Option<Self> {
        let size = self.rows();
        assert_eq!(size, self.columns(), "only a square matrix is inverted");
        let by_elimination = || {
            let span = Some(self.echelon().0).filter(|span| span.rank() == size)?;
            let inverse = span.inverse_at_pivots();
            Some(inverse.select_rows(positions(&span.pivots, size)).storage)
        };
        let storage = self.storage.inverse(&self.ring, by_elimination)?;
        Some(Self::from_storage(&self.ring, storage))
    }

    /// The determinant, over a commutative ring.
    pub fn determinant(&self) -> R::Element {
        let (ring, size, (span, _)) = (&self.ring, self.rows(), self.echelon());
        assert_eq!(size, self.columns(), "a determinant is of a square matrix");
        if !span.spans_all {
            return self.determinant_without_division();
        } else if span.rank() < size {
            return ring.zero();
        }
        let pivots = &span.pivots;
        let inversions = |k: usize| pivots[..k].iter().filter(|&&j| j > pivots[k]).count();
        let is_odd = (0..size).map(inversions).sum::<usize>() % 2 == 1;
        let sign = ring.integer(if is_odd { -1 } else { 1 });
        span.leading.iter().fold(sign, |x, y| ring.product(&x, y))
    }

    /// R. S. Bird, A simple division-free algorithm for computing determinants (2011).
    fn determinant_without_division(&self) -> R::Element {
        let (ring, size) = (&self.ring, self.rows());
        let step = |x: Self, _| {
            let below = |i| (i + 1..size).fold(ring.zero(), |s, k| ring.sum(&s, &x.entry(k, k)));
            let entry = |i: usize, j: usize| match i.cmp(&j) {
                std::cmp::Ordering::Less => ring.negative(&x.entry(i, j)),
                std::cmp::Ordering::Equal => below(i),
                std::cmp::Ordering::Greater => ring.zero(),
            };
            Self::from_fn(ring, self.shape(), entry).times(self)
        };
        (1..size).fold(self.clone(), step).entry(0, 0)
    }
}

/// The position of each of `0..count` in the list, or the list's length if it is absent.
fn positions(list: &[usize], count: usize) -> Vec<usize> {
    let mut positions = vec![list.len(); count];
    (0..list.len()).for_each(|k| positions[list[k]] = k);
    positions
}
