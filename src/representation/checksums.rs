//! The certificate of expanded elements, read from the very tables that GAP receives.
//!
//! The sum of the coefficients over a conjugacy class depends on the trace of the matrix and on the
//! character alone, so one wrong coefficient anywhere shows in it. The coefficients at the inverses
//! of the generators follow from the generators' matrices, and tell units of one trace apart.
//! In the tabulated form a coefficient is looked up at a point, and the points are checked instead.

use super::coefficients::Expansion;
use crate::group::induced::{apply, Monomial, Point};
use crate::matrix::{prime::PrimeField, Matrix, RationalMatrix};
use crate::ring::BigInt;
use crate::{ensure, error::Result};
use std::collections::HashMap;

const FAILURE: &str = "internal error: an expansion into terms failed its check";

/// Elements of a group algebra that share their coefficients.
pub struct Expanded {
    /// The coordinates of a coefficient in each column.
    pub values: RationalMatrix,
    /// For each element, the numbers of its coefficients along the listed group.
    pub elements: Vec<Vec<u32>>,
}

impl Expanded {
    /// From a matrix for each coordinate, with a row for each element, whose columns `cells` lists.
    pub fn new<R: PrimeField>(coordinates: impl Iterator<Item = Matrix<R>>, cells: &[u32]) -> Self {
        let numbered = |x: Matrix<R>| x.ring().clone().numbered(x);
        let mut coordinates = coordinates.map(numbered).map(|x| {
            let values = RationalMatrix::from_rows(&[x.values]).scaled(1, x.denominator);
            (x.ids, values)
        });
        let first = coordinates.next().expect("a field has a coordinate");
        let (ids, values) = coordinates.fold(first, |(ids, values), (more_ids, more_values)| {
            let (mut known, mut pairs) = (HashMap::new(), Vec::new());
            let number = |pair: (u32, u32)| {
                *known.entry(pair).or_insert_with(|| {
                    pairs.push(pair);
                    pairs.len() as u32 - 1
                })
            };
            let ids = ids.into_iter().zip(more_ids).map(number).collect();
            let upper = values.select_columns(pairs.iter().map(|pair| pair.0 as usize));
            let lower = more_values.select_columns(pairs.iter().map(|pair| pair.1 as usize));
            (ids, Matrix::stacked([&upper, &lower]))
        });
        let listed = |ids: &[u32]| cells.iter().map(|&cell| ids[cell as usize]).collect();
        let elements = ids.chunks(cells.len()).map(listed).collect();
        Expanded { values, elements }
    }
}

/// What is known of the elements without expanding them.
pub struct Checksums<R: PrimeField> {
    /// The class of each listed element.
    pub classes: Vec<u32>,
    /// The coordinates of the sums over the classes: those of the matrix, or of a diagonal unit.
    pub sums: Matrix<R>,
    pub inverse_generators: Vec<usize>,
}

impl<R: PrimeField> Checksums<R> {
    /// The sums over the classes of one coordinate of each element, word by word.
    fn class_sums(&self, tables: &Expanded, coordinate: usize) -> RationalMatrix {
        let (values, count) = (&tables.values, self.sums.columns());
        let numerators = values.select_rows([coordinate]);
        let numbers = numerators.numerator_rows().remove(0);
        let mut total = vec![vec![BigInt::default(); count]; tables.elements.len()];
        for place in 0..numerators.bits().div_ceil(64) as usize {
            let word = |x: &BigInt| {
                let (sign, words) = x.as_sign_words();
                sign * i128::from(words.get(place).copied().unwrap_or(0))
            };
            let words: Vec<i128> = numbers.iter().map(word).collect();
            for (ids, total) in tables.elements.iter().zip(&mut total) {
                let mut sums = vec![0; count];
                for (&id, &class) in ids.iter().zip(&self.classes) {
                    sums[class as usize] += words[id as usize];
                }
                for (total, sum) in total.iter_mut().zip(sums) {
                    *total += BigInt::from(sum) << (64 * place);
                }
            }
        }
        RationalMatrix::from_rows(&total).scaled(1, numerators.denominator().clone())
    }

    /// Element `l` must have `multiples[l]` times the sums. Its coordinate `k` at the inverse of a
    /// generator is entry `[l][k]` of `demanded(generator)`.
    fn check(
        &self,
        tables: &Expanded,
        multiples: &Matrix<R>,
        generators: &[Matrix<R>],
        demanded: impl Fn(&Matrix<R>) -> Matrix<R>,
    ) -> Result<()> {
        let field = multiples.ring();
        let has_sums = |k: usize| {
            field.reduced(&self.class_sums(tables, k)) == Some(multiples.times(&self.sums.row(k)))
        };
        let has_value = |(generator, &position): (&Matrix<R>, &usize)| {
            let ids = tables.elements.iter().map(|ids| ids[position] as usize);
            let values = tables.values.select_columns(ids).transposed();
            field.reduced(&values) == Some(demanded(generator))
        };
        let mut probes = generators.iter().zip(&self.inverse_generators);
        ensure!(
            (0..self.sums.rows()).all(has_sums) && probes.all(has_value),
            "{FAILURE}"
        );
        Ok(())
    }

    /// For the units `U[i][j]`, whose coefficients are the entries `[j][i]` by these weights.
    pub fn check_units(
        &self,
        tables: &Expanded,
        module: &Expansion<R>,
        weights: &Matrix<R>,
        i: usize,
        js: &[usize],
    ) -> Result<()> {
        let (field, d) = (weights.ring(), weights.columns());
        let traces = Matrix::from_fn(field, (js.len(), 1), |l, _| {
            field.integer((js[l] == i).into())
        });
        let vectors = module.basis.select_rows(js.iter().copied());
        let functionals = module.duals.select_columns(i * d..(i + 1) * d);
        let functionals = functionals.times(&weights.transposed());
        let demanded = |s: &Matrix<R>| vectors.times(&s.times(&functionals));
        self.check(tables, &traces, &module.generators, demanded)
    }

    /// For the element whose coefficients are the sums of all entries by these weights.
    pub fn check_matrix(
        &self,
        tables: &Expanded,
        module: &Expansion<R>,
        weights: &Matrix<R>,
    ) -> Result<()> {
        let entries = |s: &Matrix<R>| module.basis.times(s).times(&module.duals).reshaped(1);
        let demanded = |s: &Matrix<R>| entries(s).times(&weights.transposed());
        let one = Matrix::one(weights.ring(), 1);
        self.check(tables, &one, &module.generators, demanded)
    }
}

/// The images of a point under all elements must follow each generator, from each element.
pub fn check_points(
    images: &[Point],
    actions: &[Vec<u32>],
    generators: &[Monomial],
    order: usize,
) -> Result<()> {
    let is_followed = |(action, s): (&Vec<u32>, &Monomial)| {
        let mut steps = images.iter().zip(action);
        steps.all(|(&point, &next)| apply(order, s, point) == images[next as usize])
    };
    ensure!(actions.iter().zip(generators).all(is_followed), "{FAILURE}");
    Ok(())
}
