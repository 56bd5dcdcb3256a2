//! The exact check of matrix units from any source, by their terms alone.
//!
//! Write `f` for `U[1][1]`, and `A` for the group algebra. The translates of `f` span `f A`, which
//! is small if `f` is primitive. There `U[1][j] = f x_j` for a short `x_j`. If `f` is idempotent and
//! `U[i][1]` lies in `A f`, then `U[i][1] U[1][j] = U[i][1] x_j`, and so a row of units is one
//! product of matrices. In characteristic 0 this is done modulo primes, whose product exceeds any
//! possible difference.

use super::ring::GroupRing;
use crate::group::ListedGroup;
use crate::matrix::{prime::PrimeField, Echelon, Matrix, RationalMatrix};
use crate::ring::Big;
use crate::ring::{modular::primes, Ring};

/// An element by its terms: the group elements, and a row of coordinates for each power of `t`.
pub struct Terms {
    pub support: Vec<usize>,
    pub coordinates: RationalMatrix,
}

#[derive(Debug, PartialEq)]
pub enum WrongRelation {
    /// `f A` is larger than a simple module.
    Rank,
    /// `U[i][1] U[1][j]` is not `U[i][j]`.
    Product(usize, usize),
}

/// The position in `x` of the coefficient that its translate by `g` has at `h`.
type Side = fn(&ListedGroup, usize, usize) -> usize;
const RIGHT: Side = |group, g, h| group.mul(h, group.inverse(g));
const LEFT: Side = |group, g, h| group.mul(g, h);

/// A translate: `(a, g)` is row `a` of the multiples of an element, moved by `g`.
type Shift = (usize, usize);

fn translates<R: Ring>(
    group: &ListedGroup,
    multiples: &Matrix<R>,
    side: Side,
    by: &[Shift],
) -> Matrix<R> {
    let translate = |&(a, g): &Shift| {
        crate::control::checkpoint();
        let (x, size) = (multiples.vector(a), group.size());
        let sources = Vec::from_iter((0..size).map(|h| side(group, g, h)));
        let planes = x.chunks(size);
        Vec::from_iter(planes.flat_map(|plane| sources.iter().map(|&h| plane[h].clone())))
    };
    let rows = by.iter().map(translate);
    Matrix::from_vectors(multiples.ring(), multiples.columns(), rows)
}

/// The ideal that the multiples generate on one side, and the translates that are its basis.
fn ideal<R: Ring>(
    group: &ListedGroup,
    multiples: &Matrix<R>,
    side: Side,
    dimension: usize,
) -> Result<(Echelon<R>, Vec<Shift>), WrongRelation> {
    let (mut span, mut basis) = (Echelon::new(multiples.ring(), multiples.columns()), vec![]);
    let mut pending = Vec::from_iter((0..multiples.rows()).map(|a| (a, 0)));
    while !pending.is_empty() {
        let offered = pending.split_off(pending.len().saturating_sub(dimension));
        for k in span.insert_rows(&translates(group, multiples, side, &offered)) {
            let (a, g) = offered[k];
            basis.push((a, g));
            pending.extend(group.generators.iter().map(|&s| (a, group.mul(g, s))));
        }
        if span.rank() > dimension {
            return Err(WrongRelation::Rank);
        }
    }
    Ok((span, basis))
}

/// The first row at which two matrices differ.
fn first_difference<R: Ring>(x: &Matrix<R>, y: &Matrix<R>) -> Option<usize> {
    (0..x.rows()).find(|&j| x.vector(j) != y.vector(j))
}

/// Checks the products of these rows of units over a prime field, in which no denominator is zero.
/// The first row is `U[1]`. A simple module has that dimension over the coefficients.
pub fn check_over<R: PrimeField>(
    field: &R,
    ring: &GroupRing,
    rows: &[Vec<Terms>],
    dimension: usize,
) -> Result<(), WrongRelation> {
    let (group, size) = (ring.group(), ring.group().size());
    let dense = |x: &Terms| {
        let coordinates = field.reduced(&x.coordinates).expect("there is no pole");
        ring.element(&x.support, &coordinates)
    };
    let units = |row: &[Terms]| Matrix::stacked(&Vec::from_iter(row.iter().map(dense)));
    let first = units(&rows[0]);
    let f = ring.multiples(&first.row(0));
    let (right, basis) = ideal(group, &f, RIGHT, dimension * ring.degree())?;
    let (left, _) = ideal(group, &f, LEFT, dimension * ring.degree())?;
    // The square of f lies in f A, so the pivots determine it.
    let column = first.row(0).transposed();
    let square_at = |&pivot: &usize| {
        let source = |g| pivot - pivot % size + group.mul(group.inverse(g), pivot % size);
        let opposite = f.select_columns((0..size).map(source)).reshaped(1);
        opposite.times(&column).entry(0, 0)
    };
    let square = Vec::from_iter(right.pivots().iter().map(square_at));
    let at_pivots = first.select_columns(right.pivots().iter().copied());
    if square != *at_pivots.vector(0) {
        return Err(WrongRelation::Product(0, 0));
    }
    let short = at_pivots.times(&right.inverse_at_pivots());
    for (i, row) in rows.iter().enumerate() {
        let row = units(row);
        if !left.contains(&row.vector(0)) {
            return Err(WrongRelation::Product(i, 0));
        }
        let products = short.times(&translates(
            group,
            &ring.multiples(&row.row(0)),
            RIGHT,
            &basis,
        ));
        if let Some(j) = first_difference(&products, &row) {
            return Err(WrongRelation::Product(i, j));
        }
    }
    Ok(())
}

/// The same in characteristic 0.
pub fn check(ring: &GroupRing, rows: &[Vec<Terms>], dimension: usize) -> Result<(), WrongRelation> {
    let all = || rows.iter().flatten().map(|x| &x.coordinates);
    let numerators = all().map(|x| x.bits()).max().unwrap_or(0);
    let denominators = all().map(|x| x.denominator().bits()).max().unwrap_or(0);
    let (bound, mut known) = (2 * (numerators + denominators) + ring.growth() + 1, 0);
    for zp in primes(2).map(|prime| prime.zp) {
        if known > bound {
            break;
        } else if all().all(|x| zp.big(x.denominator()) != 0) {
            check_over(&zp, ring, rows, dimension)?;
            known += u64::from(zp.p.ilog2());
        }
    }
    Ok(())
}
