//! A basis over an order, one vector at a time: each is short modulo those before it, and spans
//! all that the quotient lattice has on its line. Over a maximal order such a vector exists in
//! every rank above one, whatever the class group, so only the last line may fail to be free.

use super::euclidean::{blocks, gram_schmidt, is_integer, restricted, Grid, RealMatrix};
use super::pieces::Filtration;
use super::runs::Runs;
use super::triangular::Triangular;
use crate::budget::Budget;
use crate::error::{Attempt, GaveUp};
use crate::matrix::floating::float_inverse;
use crate::thresholds::lattice::{
    FLAG_SHRINKING, FLAG_SUMMANDS, FLAG_TOLERANCE, LAST_BUT_ONE, LONG_LINE, MAX_DENOMINATOR,
};
use ndarray::{concatenate, s, Axis};
use std::cell::OnceCell;

/// A basis of a lattice over an order, which is given by the operators of `w_1 = 1, ..., w_k`. It
/// consists of blocks `w_1 v, ..., w_k v`. A last block that is not free begins with a `v` whose
/// multiples give it with a small denominator.
pub fn adapted_basis(
    filtration: &Filtration,
    order: &[RealMatrix],
    budget: &mut Budget,
) -> Attempt<RealMatrix> {
    let (grid, k) = (&filtration.grid, order.len());
    let mut runs = Runs::new(grid, order);
    let mut rest = RealMatrix::zeros((0, order[0].nrows()));
    for layer in &filtration.layers {
        let window = concatenate![Axis(0), rest, *layer];
        let (lower, orthonormal) = gram_schmidt(&runs.projected(&window));
        let mut local_order = vec![RealMatrix::eye(window.nrows())];
        local_order.extend(order[1..].iter().map(|w| restricted(w, &orthonormal)));
        let (change, free) = free_part(&lower, &local_order, budget)?;
        let (lines, local_grid) = (change.dot(&lower), Grid::new(lower));
        let lines = lines.slice_move(s![..free;k, ..]);
        let short = Runs::new(&local_grid, &local_order).of_lines(lines);
        let short = local_grid.coordinates(&short).dot(&window);
        if free > 0 {
            runs.push(short.slice_move(s![..;k, ..]));
        }
        rest = grid.snap(&runs.shortened(change.slice(s![free.., ..]).dot(&window)));
    }
    let free = runs.joined();
    let rest = grid.snap(&runs.shortened(rest));
    Ok(concatenate![Axis(0), free, rest])
}

/// A change of basis, and how many of the new vectors span free lines, each modulo those before.
fn free_part(
    vectors: &RealMatrix,
    order: &[RealMatrix],
    budget: &mut Budget,
) -> Attempt<(RealMatrix, usize)> {
    let (rank, k) = (vectors.nrows(), order.len());
    let mut basis = Triangular::new(vectors);
    basis.reduce(0, budget)?;
    if k == 1 {
        return Ok((basis.change, rank));
    }
    let quotient = |basis, fixed| Quotient::new(vectors, order, basis, fixed);
    let mut lines = vec![basis];
    for fixed in (0..rank - k).step_by(k) {
        let current = quotient(lines.remove(0), fixed);
        let is_last_but_one = fixed + 2 * k == rank;
        let wanted = if is_last_but_one { LAST_BUT_ONE } else { 1 };
        lines = current.free_lines(wanted, budget)?;
        if lines.is_empty() {
            return Ok((current.basis.change, fixed));
        }
    }
    let last_lines = lines.into_iter().map(|basis| {
        let last = quotient(basis, rank - k);
        (last.least_denominator(), last)
    });
    let best = last_lines.min_by_key(|((denominator, _), _)| *denominator);
    let ((denominator, generator), last) = best.expect("there is a line");
    let (basis, _) = last.continued(&generator, budget)?;
    Ok((basis.change, if denominator == 1 { rank } else { rank - k }))
}

/// A lattice modulo the free lines that its first vectors span.
struct Quotient<'a> {
    order: &'a [RealMatrix],
    basis: Triangular,
    fixed: usize,
    /// The other vectors; and the way from a vector to its coordinates.
    vectors: RealMatrix,
    inverse: RealMatrix,
}

impl<'a> Quotient<'a> {
    /// The triangle is made anew, to rid it of the rounding errors of the last line.
    fn new(
        given: &RealMatrix,
        order: &'a [RealMatrix],
        mut basis: Triangular,
        fixed: usize,
    ) -> Self {
        let vectors = basis.change.dot(given);
        basis.lower = gram_schmidt(&vectors).0;
        Quotient {
            inverse: float_inverse(&vectors),
            vectors: vectors.slice_move(s![fixed.., ..]),
            order,
            basis,
            fixed,
        }
    }

    /// For some short vectors, the coordinates of their multiples, as columns.
    fn candidates(&self) -> impl Iterator<Item = RealMatrix> + '_ {
        let lower = self.basis.lower.slice(s![self.fixed.., self.fixed..]);
        let known = vec![OnceCell::new(); lower.nrows()];
        short_vectors(&lower.to_owned()).map(move |(i, sign, j)| {
            let multiples = |k: usize| {
                let vector = self.vectors.slice(s![k..=k, ..]).to_owned();
                let coordinates = blocks(&vector, self.order).dot(&self.inverse);
                coordinates.t().as_standard_layout().mapv(f64::round)
            };
            let [first, second] = [i, j].map(|k| known[k].get_or_init(|| multiples(k)));
            first + second * sign
        })
    }

    /// The basis with the multiples as its next vectors, as far as these are part of a basis; and
    /// whether all are. Euclid's algorithm lengthens the others, so they are reduced after each.
    fn continued(
        &self,
        multiples: &RealMatrix,
        budget: &mut Budget,
    ) -> Attempt<(Triangular, bool)> {
        let mut basis = self.basis.clone();
        basis.followed = multiples.clone();
        for column in 0..multiples.ncols() {
            let is_primitive = basis.bring_forward(column, self.fixed + column);
            basis.reduce(self.fixed + column + 1, budget)?;
            if !is_primitive {
                return Ok((basis, false));
            }
        }
        Ok((basis, true))
    }

    /// The same for a long line, if it is free. Once its space is shrunk enough, LLL brings all of it
    /// forward together, and leaves the others reduced.
    fn continued_at_once(
        &self,
        multiples: &RealMatrix,
        budget: &mut Budget,
    ) -> Attempt<Option<Triangular>> {
        let (fixed, k) = (self.fixed, multiples.ncols());
        let lower = self.basis.lower.slice(s![fixed.., fixed..]);
        let mut line = multiples.slice(s![fixed.., ..]).t().to_owned();
        let (_, plane) = gram_schmidt(&line.dot(&lower));
        let (mut change, mut scale) = (RealMatrix::eye(lower.nrows()), 1.0);
        while line.slice(s![.., k..]).iter().any(|&x| x != 0.0) {
            scale *= FLAG_SHRINKING;
            if scale < f64::EPSILON.sqrt() {
                return Err(GaveUp::Precision {
                    rank: lower.nrows(),
                });
            }
            let vectors = change.dot(&lower);
            let along = vectors.dot(&plane.t()).dot(&plane);
            let mut shrunk = Triangular::new(&(vectors - along * (1.0 - scale)));
            shrunk.followed = line.t().as_standard_layout().into_owned();
            shrunk.reduce(0, budget)?;
            (change, line) = (shrunk.change.dot(&change), shrunk.followed.reversed_axes());
        }
        let inverse = float_inverse(&line.slice(s![.., ..k]));
        if !inverse.iter().all(|&x| is_integer(x)) {
            return Ok(None);
        }
        let mut step = RealMatrix::eye(multiples.nrows());
        step.slice_mut(s![fixed.., fixed..]).assign(&change);
        step.slice_mut(s![fixed..fixed + k, ..])
            .assign(&multiples.t());
        let mut basis = Triangular::new(&step.dot(&self.basis.lower));
        basis.change = step.dot(&self.basis.change);
        basis.reduce(fixed + k, budget)?;
        Ok(Some(basis))
    }

    /// Up to so many bases that go on with a free line.
    fn free_lines(&self, wanted: usize, budget: &mut Budget) -> Attempt<Vec<Triangular>> {
        let continued = |x: RealMatrix| match x.ncols() >= LONG_LINE {
            true => self.continued_at_once(&x, budget),
            false => (self.continued(&x, budget)).map(|(basis, is_free)| is_free.then_some(basis)),
        };
        let free = self
            .candidates()
            .map(continued)
            .filter_map(Attempt::transpose);
        free.take(wanted).collect()
    }

    /// In a last line: the least denominator that it has over a candidate, and that candidate.
    fn least_denominator(&self) -> (usize, RealMatrix) {
        let mut best: Option<(usize, RealMatrix)> = None;
        for multiples in self.candidates() {
            let bound = best.as_ref().map_or(MAX_DENOMINATOR, |best| best.0);
            let inverse = float_inverse(&multiples.slice(s![self.fixed.., ..]));
            match common_denominator(&inverse, bound) {
                Some(1) => return (1, multiples),
                Some(denominator) => best = Some((denominator, multiples)),
                None => best = best.or(Some((bound, multiples))),
            }
        }
        best.expect("a line has a vector")
    }
}

/// That of the entries, if it is below the bound. Continued fractions show each new factor.
fn common_denominator(matrix: &RealMatrix, bound: usize) -> Option<usize> {
    let mut common = 1.0;
    for &entry in matrix {
        let x: f64 = entry * common;
        let (mut earlier, mut factor, mut rest) = (0.0, 1.0, x - x.floor());
        while (factor * x - (factor * x).round()).abs() > FLAG_TOLERANCE && factor < bound as f64 {
            let quotient = rest.recip().floor();
            (earlier, factor) = (factor, quotient * factor + earlier);
            rest = rest.recip() - quotient;
        }
        common *= factor;
        if !(entry.is_finite() && common < bound as f64) {
            return None;
        }
    }
    Some(common as usize)
}

/// Some short vectors `b_i + sign b_j`, the shortest first.
fn short_vectors(basis: &RealMatrix) -> impl Iterator<Item = (usize, f64, usize)> {
    let (rank, gram) = (basis.nrows(), basis.dot(&basis.t()));
    let mut positions: Vec<usize> = (0..rank).collect();
    positions.sort_by(|&i, &j| gram[[i, i]].total_cmp(&gram[[j, j]]));
    let mut found = Vec::from_iter(positions.iter().map(|&i| (gram[[i, i]], i, 0.0, i)));
    positions.truncate(FLAG_SUMMANDS);
    for (place, &i) in positions.iter().enumerate() {
        for &j in &positions[..place] {
            for sign in [1.0, -1.0] {
                let square = gram[[i, i]] + gram[[j, j]] + 2.0 * sign * gram[[i, j]];
                found.push((square, i, sign, j));
            }
        }
    }
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    found.into_iter().map(|(_, i, sign, j)| (i, sign, j))
}
