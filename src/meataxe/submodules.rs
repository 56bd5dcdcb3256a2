//! One simple submodule of each kind in a module modulo a prime that splits it, as in the MeatAxe.
//!
//! An eigenvector of a generic element of the group algebra generates a simple submodule. Its
//! minimal polynomial there then removes all its copies from the vector in which eigenvectors are
//! sought. Matrices are only applied to columns, so a sparse one stays sparse (Wiedemann).

use super::module::{Action, Sparse};
use crate::matrix::echelon::{random_row, reduce};
use crate::matrix::modular::{combine, Echelon, Matrix};
use crate::poly::{recurrence, roots};
use crate::ring::modular::Zp;
use crate::ring::random::Random;

/// Elements of the group algebra that are tried. At least half have an eigenvalue on a given
/// simple module.
const ROUNDS: usize = 60;

/// With polynomials of more than this degree, so many rounds in a row may find no eigenvalue.
const COSTLY_DEGREE: usize = 64;
const COSTLY_ROUNDS: usize = 8;

/// Elements of the group that join the generators, at first and whenever they were too few.
const MORE_ELEMENTS: usize = 4;

/// An invariant space of columns, by its reduced echelon basis.
pub struct Submodule {
    zp: Zp,
    pub basis: Matrix,
    pivots: Vec<usize>,
}

impl Submodule {
    pub fn spanned(zp: Zp, mut basis: Matrix) -> Self {
        let pivots = reduce(zp, &mut basis);
        Submodule { zp, basis, pivots }
    }

    /// The one that the column generates, unless its dimension exceeds the limit.
    fn generated(action: &Action, column: Vec<u64>, limit: usize) -> Option<Self> {
        let (zp, mut span) = (action.zp, Echelon::new(action.zp));
        span.insert(&column);
        let (mut basis, mut next) = (vec![column], 0);
        while next < basis.len() {
            for matrix in &action.generators {
                let image = matrix.on_column(&basis[next]);
                basis.extend(span.insert(&image).then_some(image));
            }
            next = (basis.len() <= limit).then_some(next + 1)?;
        }
        Some(Submodule::spanned(zp, basis))
    }

    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    /// The coordinate at `i` of the image of the basis vector `j`.
    fn entry(&self, matrix: &Sparse, j: usize, i: usize) -> u64 {
        let add = |sum, &(k, x): &(u32, u64)| self.zp.mul_add(x, self.basis[j][k as usize], sum);
        matrix.rows[self.pivots[i]].iter().fold(0, add)
    }

    /// The coordinates of the images of the basis, as rows.
    pub fn restricted(&self, matrix: &Sparse) -> Matrix {
        let all = 0..self.dimension();
        let row = |j: usize| all.clone().map(|i| self.entry(matrix, j, i)).collect();
        all.clone().map(row).collect()
    }

    pub fn trace(&self, matrix: &Sparse) -> u64 {
        (0..self.dimension()).fold(0, |sum, i| self.zp.add(sum, self.entry(matrix, i, i)))
    }

    /// The characteristic polynomial of the element here, if that is also the minimal one.
    fn cyclic_polynomial(&self, element: &Sparse, random: &mut Random) -> Option<Vec<u64>> {
        let weights = random_row(self.zp, self.dimension(), random);
        let column = combine(self.zp, &weights, &self.basis);
        let polynomial = minimal_polynomial(self.zp, element, &column, random);
        (polynomial.len() == self.dimension() + 1).then_some(polynomial)
    }
}

/// The column, and its images under the powers of the element.
fn iterates<'a>(element: &'a Sparse, column: &[u64]) -> impl Iterator<Item = Vec<u64>> + 'a {
    std::iter::successors(Some(column.to_vec()), |x| Some(element.on_column(x)))
}

/// That of the element on the column, as a rule; always a divisor of it.
pub fn minimal_polynomial(
    zp: Zp,
    element: &Sparse,
    column: &[u64],
    random: &mut Random,
) -> Vec<u64> {
    let row = random_row(zp, column.len(), random);
    let sequence = iterates(element, column).map(|image| zp.dot(&row, &image));
    recurrence::minimal_polynomial(&zp, sequence)
        .coefficients()
        .to_vec()
}

/// `None` if the search is given up, as it is where the prime does not split the module.
pub fn simple_submodules(action: &Action) -> Option<Vec<Submodule>> {
    let (zp, mut random) = (action.zp, Random::new(action.zp.p));
    let mut elements = vec![Sparse::identity(zp, action.dimension)];
    elements.extend(action.generators.iter().cloned());
    let mut rest = random_row(zp, action.dimension, &mut random);
    let (mut found, mut are_too_few, mut barren) = (Vec::new(), true, 0);
    for _ in 0..ROUNDS {
        if std::mem::take(&mut are_too_few) {
            for _ in 0..MORE_ELEMENTS {
                let other = &elements[random.below(elements.len())];
                elements.push(elements[elements.len() - 1].product(other));
            }
        }
        let element = Sparse::sum(&random_row(zp, elements.len(), &mut random), &elements);
        let minimal = minimal_polynomial(zp, &element, &rest, &mut random);
        let eigenvalues = roots::roots(zp, &roots::split_part(zp, &minimal));
        barren = if eigenvalues.is_empty() {
            barren + 1
        } else {
            0
        };
        if barren == COSTLY_ROUNDS && minimal.len() > COSTLY_DEGREE {
            break;
        }
        let images: Matrix = iterates(&element, &rest).take(minimal.len()).collect();
        // The product of the polynomials of this round's submodules.
        let mut explained = vec![1];
        for root in eigenvalues {
            let by_factor = |f: &[u64]| roots::divide(zp, f.to_vec(), &[zp.sub(0, root), 1]);
            if by_factor(&explained).1.is_empty() {
                continue;
            }
            let eigenvector = combine(zp, &by_factor(&minimal).0, &images);
            let limit = minimal.len() - explained.len();
            let simple = Submodule::generated(action, eigenvector, limit).and_then(|submodule| {
                Some((
                    submodule.cyclic_polynomial(&element, &mut random)?,
                    submodule,
                ))
            });
            let Some((polynomial, submodule)) = simple else {
                are_too_few = true;
                break;
            };
            explained = roots::product(zp, &explained, &polynomial);
            found.push(submodule);
        }
        rest = combine(zp, &explained, &images);
        if rest.iter().all(|&x| x == 0) {
            return Some(found);
        }
    }
    None
}
