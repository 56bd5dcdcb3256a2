//! All matrix units from one idempotent.
//!
//! For a basis of translates `f g_k`, the rows `b_j` in `f A` are the dual basis:
//! `b_j g_i* f` is `f` if `i = j`, else 0. Then `U[i][j] = g_i* b_j`. The Gram matrix
//! needs no product in the group algebra, only look-ups in `D`.

use super::basis::Translates;
use super::tables::{certified, check_size};
use crate::group::induced::Point;
use crate::idempotent::endomorphisms::division_basis;
use crate::idempotent::ideal::Ideal;
use crate::idempotent::modular::{HeckeElement, Modular};
use crate::matrix::modular as matrix;
use crate::matrix::modular::Matrix;
use crate::ring::lift::Rationals;
use crate::{control, ensure, error::Result};
use num_bigint::BigInt;
use num_traits::One;

/// The rows modulo one prime, as combinations of the `d g_k` for `d` in a basis of `D`.
pub struct Dual<'a> {
    modular: &'a Modular<'a>,
    translates: &'a Translates,
    basis: Vec<HeckeElement>,
    factors: Vec<Vec<u64>>,
    /// For each embedding of the centre.
    coefficients: Vec<Matrix>,
}

impl<'a> Dual<'a> {
    /// Solves for the dual basis and checks the solution: the second part of the certificate.
    pub fn new(
        modular: &'a Modular<'a>,
        translates: &'a Translates,
        f: &HeckeElement,
        index: usize,
    ) -> Result<Option<Self>> {
        let (hecke, zp, n) = (modular.hecke, modular.zp, translates.members.len());
        let index = if n == 1 { 1 } else { index };
        let basis = division_basis(modular, f, index);
        let q = basis.len();
        if q != index * index {
            return Ok(None);
        }
        let adjoints: Vec<HeckeElement> = basis.iter().map(|x| modular.adjoint(x)).collect();
        let products: Vec<Vec<HeckeElement>> = adjoints
            .iter()
            .map(|x| basis.iter().map(|y| modular.product(x, y)).collect())
            .collect();
        let factors: Vec<Vec<u64>> = translates
            .members
            .iter()
            .map(|t| translates.factor(modular, t))
            .collect();
        let (induced, minus) = (&hecke.induced, hecke.field.modulus - 1);
        let between = |k: usize, i: usize| {
            hecke.locate(induced.retreat(
                induced.words[translates.members[i].coset],
                translates.members[k].coset,
            ))
        };
        let locations: Vec<Vec<_>> = (0..n)
            .map(|k| (0..n).map(|i| between(k, i)).collect())
            .collect();
        let mut above = vec![Vec::new(); hecke.centre.degree()];
        hecke
            .below
            .iter()
            .enumerate()
            .for_each(|(e, &below)| above[below].push(e));
        let solve = |s: usize| -> Option<Result<Matrix>> {
            let entry = |k: usize, i: usize, x: &HeckeElement| {
                above[s].iter().fold(0, |sum, &e| {
                    zp.mul_add(
                        modular.value(x, &factors[k], locations[k][i], e),
                        factors[i][modular.shifted(e, minus)],
                        sum,
                    )
                })
            };
            let gram: Matrix = (0..n * q)
                .map(|r| {
                    (0..n * q)
                        .map(|c| entry(r / q, c / q, &products[c % q][r % q]))
                        .collect()
                })
                .collect();
            let traces: Vec<u64> = adjoints
                .iter()
                .map(|x| {
                    above[s]
                        .iter()
                        .fold(0, |sum, &e| zp.add(sum, x[0].get(e).copied().unwrap_or(0)))
                })
                .collect();
            let target: Matrix = (0..n)
                .map(|j| {
                    (0..n * q)
                        .map(|c| if c / q == j { traces[c % q] } else { 0 })
                        .collect()
                })
                .collect();
            let solution = matrix::product(zp, &target, &matrix::inverse(zp, &gram)?);
            let holds = matrix::product(zp, &solution, &gram) == target;
            Some(holds.then_some(solution).ok_or_else(|| {
                crate::error!("internal error: the dual basis failed its certificate")
            }))
        };
        let solutions: Option<Result<Vec<Matrix>>> =
            control::map(above.len(), above.len() * (n * q).pow(3), solve)
                .into_iter()
                .collect();
        Ok(solutions.transpose()?.map(|coefficients| Dual {
            modular,
            translates,
            basis,
            factors,
            coefficients,
        }))
    }

    /// The tables of the `conjugate(w) c d b_j`: by `c` among the central `multiples`, then by
    /// the scalar `w`, then by `j`.
    pub fn tables(&self, d: Option<&HeckeElement>, multiples: &[Vec<u64>]) -> Vec<u64> {
        let (modular, hecke, zp) = (self.modular, self.modular.hecke, self.modular.zp);
        let (n, degree) = (self.factors.len(), hecke.field.degree());
        let basis: Vec<HeckeElement> = self
            .basis
            .iter()
            .map(|x| d.map_or_else(|| x.clone(), |d| modular.product(d, x)))
            .collect();
        let (all, size): (Vec<usize>, _) =
            ((0..degree).collect(), n * degree * hecke.induced.index());
        let translates = control::map(n * basis.len(), 20 * size, |r| {
            let k = r / basis.len();
            modular.translate(
                &basis[r % basis.len()],
                &self.factors[k],
                self.translates.members[k].coset,
                &all,
            )
        });
        let mut spans: Vec<Matrix> = vec![Vec::new(); degree];
        translates.into_iter().for_each(|vector| {
            spans
                .iter_mut()
                .zip(vector)
                .for_each(|(span, part)| span.push(part))
        });
        let rows: Vec<Matrix> = control::map(n, n * size, |j| {
            (0..degree)
                .map(|e| matrix::combine(zp, &self.coefficients[hecke.below[e]][j], &spans[e]))
                .collect()
        });
        let conjugates: Vec<Vec<u64>> = self
            .translates
            .scalars
            .iter()
            .map(|w| modular.number(&w.conjugate()))
            .collect();
        let scalar = |c: &Vec<u64>, w: &Vec<u64>| {
            w.iter()
                .zip(&hecke.below)
                .map(|(&x, &below)| zp.mul(x, c[below]))
                .collect::<Vec<_>>()
        };
        let scalars: Vec<Vec<u64>> = multiples
            .iter()
            .flat_map(|c| conjugates.iter().map(|w| scalar(c, w)))
            .collect();
        let table = |r: usize| modular.table_of_vector(&rows[r % n], &scalars[r / n]);
        control::map(
            scalars.len() * n,
            20 * scalars.len() * n * hecke.induced.points(),
            table,
        )
        .concat()
    }
}

/// The compact form of a complete set of matrix units.
pub struct Rows {
    /// `U[i][j]` has at `x` the coefficient that table `starts[i].1 * n + j` has at `starts[i].0 * x`.
    pub starts: Vec<(Point, usize)>,
    pub tables: Rationals,
}

/// The certified matrix units of a primitive ideal.
pub fn rows(ideal: &Ideal, translates: &Translates) -> Result<Rows> {
    let (hecke, n) = (&ideal.hecke, translates.members.len());
    ensure!(
        n * ideal.rank == hecke.degree,
        "there must be one translate for each row"
    );
    check_size(ideal, n * translates.scalars.len())?;
    let tables = certified(ideal, &BigInt::one(), |modular, projection| {
        let dual = Dual::new(modular, translates, &projection.idempotent, ideal.rank)?;
        Ok(dual.map(|dual| dual.tables(None, &[vec![1; hecke.centre.degree()]])))
    })?;
    let starts: Vec<(Point, usize)> = translates
        .members
        .iter()
        .map(|t| (translates.point(ideal, t), t.scalar))
        .collect();
    // On the lifted numbers themselves: U[i][j] has the trace of an elementary matrix.
    let diagonal = &tables.denominator * ideal.rank * hecke.degree * hecke.centre.degree();
    for (i, j) in (0..n * n).map(|k| (k / n, k % n)) {
        let (point, block) = starts[i];
        let trace = tables.numerator(
            (block * n + j) * hecke.induced.points() + point.number(hecke.induced.order),
        ) * hecke.induced.group_size();
        ensure!(
            trace == &diagonal * u8::from(i == j),
            "internal error: a matrix unit failed its certificate"
        );
    }
    Ok(Rows { starts, tables })
}
