//! All matrix units from one idempotent.
//!
//! For a basis of translates `f g_k`, the rows `b_j` in `f A` are the dual basis:
//! `b_j g_i* f` is `f` if `i = j`, else 0. Then `U[i][j] = g_i* b_j`. The Gram matrix
//! needs no product in the group algebra, only look-ups in `D`.

use super::basis::{Translate, TranslateBasis};
use super::tables::{certified, check_size};
use crate::group::induced::Point;
use crate::idempotent::endomorphisms::division_basis;
use crate::idempotent::ideal::Ideal;
use crate::idempotent::modular::{HeckeElement, Modular};
use crate::matrix::Matrix;
use crate::ring::lift::Rationals;
use crate::ring::modular::Zp;
use crate::{control, ensure, error::Result};

/// The rows modulo one prime, as combinations of the `d g_k` for `d` in a basis of `D`.
pub struct Dual<'a> {
    modular: &'a Modular<'a>,
    translates: &'a TranslateBasis,
    basis: Vec<HeckeElement>,
    factors: Vec<Vec<u64>>,
    /// For each embedding of the centre.
    coefficients: Vec<Matrix<Zp>>,
}

impl<'a> Dual<'a> {
    /// Solves for the dual basis and checks the solution: the second part of the certificate.
    pub fn new(
        modular: &'a Modular<'a>,
        translates: &'a TranslateBasis,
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
        let (induced, members) = (&hecke.induced, &translates.members);
        let adjoints = Vec::from_iter(basis.iter().map(|x| modular.adjoint(x)));
        let product = |k: usize| modular.product(&adjoints[k / q], &basis[k % q]);
        let products = Vec::from_iter((0..q * q).map(product));
        let factors = Vec::from_iter(members.iter().map(|x| translates.factor(modular, x)));
        let between = |k: usize| {
            let word = induced.words[members[k % n].coset];
            hecke.locate(induced.retreat(word, members[k / n].coset))
        };
        let locations = Vec::from_iter((0..n * n).map(between));
        let solve = |s: usize| -> Option<Result<Matrix<Zp>>> {
            let above = Vec::from_iter((0..hecke.below.len()).filter(|&e| hecke.below[e] == s));
            let trace = |value: &dyn Fn(usize) -> u64| {
                above.iter().fold(0, |sum, &e| zp.add(sum, value(e)))
            };
            let gram = Matrix::from_fn(&zp, (n * q, n * q), |row, column| {
                let (k, i, x) = (row / q, column / q, &products[column % q * q + row % q]);
                let value = |e| modular.value(x, &factors[k], locations[k * n + i], e);
                let conjugate = |e| factors[i][modular.shifted(e, hecke.field.modulus - 1)];
                trace(&|e| zp.mul(value(e), conjugate(e)))
            });
            let target = Matrix::from_fn(&zp, (n, n * q), |j, column| match column / q == j {
                true => trace(&|e| adjoints[column % q][0].get(e).copied().unwrap_or(0)),
                false => 0,
            });
            let solution = target.times(&gram.inverse()?);
            let failure = || crate::error!("internal error: the dual basis failed its certificate");
            Some(
                (solution.times(&gram) == target)
                    .then_some(solution)
                    .ok_or_else(failure),
            )
        };
        let count = hecke.centre.degree();
        let solutions = control::map(count, count * (n * q).pow(3), solve);
        let solutions: Option<Result<Vec<_>>> = solutions.into_iter().collect();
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
        let (count, cosets) = (self.basis.len(), hecke.induced.index());
        let times_d = |x: &HeckeElement| d.map_or_else(|| x.clone(), |d| modular.product(d, x));
        let basis = Vec::from_iter(self.basis.iter().map(times_d));
        let (embeddings, size) = (Vec::from_iter(0..degree), n * degree * cosets);
        let translates = control::map(n * count, 20 * size, |r| {
            let (factor, member) = (&self.factors[r / count], self.translates.members[r / count]);
            modular.translate(&basis[r % count], factor, member.coset, &embeddings)
        });
        let by_embedding = control::map(degree, n * size, |e| {
            let span = Matrix::from_vectors(&zp, cosets, translates.iter().map(|x| &x[e]));
            self.coefficients[hecke.below[e]].times(&span)
        });
        let row = |j: usize| Vec::from_iter(by_embedding.iter().map(|x| x.vector(j).to_vec()));
        let (rows, mut scalars) = (Vec::from_iter((0..n).map(row)), Vec::new());
        let conjugates = self
            .translates
            .scalars
            .iter()
            .map(|w| modular.number(&w.conjugate()));
        let conjugates = Vec::from_iter(conjugates);
        for c in multiples {
            let c = Vec::from_iter(hecke.below.iter().map(|&below| c[below]));
            scalars.extend(conjugates.iter().map(|w| zp.pointwise(w, &c)));
        }
        let table = |r: usize| modular.table_of_vector(&rows[r % n], &scalars[r / n]);
        let table_count = scalars.len() * n;
        control::map(
            table_count,
            20 * table_count * hecke.induced.points(),
            table,
        )
        .concat()
    }
}

/// The compact form of a complete set of matrix units.
pub struct TabulatedUnits {
    /// `U[i][j]` has at `x` the coefficient that table `starts[i].1 * n + j` has at `starts[i].0 * x`.
    pub starts: Vec<(Point, usize)>,
    pub tables: Rationals,
}

/// The certified matrix units of a primitive ideal.
pub fn rows(ideal: &Ideal, translates: &TranslateBasis) -> Result<TabulatedUnits> {
    let (hecke, n) = (&ideal.hecke, translates.members.len());
    ensure!(
        n * ideal.rank == hecke.degree,
        "there must be one translate for each row"
    );
    check_size(ideal, n * translates.scalars.len())?;
    let tables = certified(ideal, &1.into(), |modular, projection| {
        let dual = Dual::new(modular, translates, &projection.idempotent, ideal.rank)?;
        Ok(dual.map(|dual| dual.tables(None, &[vec![1; hecke.centre.degree()]])))
    })?;
    let start = |x: &Translate| (translates.point(ideal, x), x.scalar);
    let starts = translates.members.iter().map(start).collect();
    let units = TabulatedUnits { starts, tables };
    units.check_traces(ideal)?;
    Ok(units)
}

impl TabulatedUnits {
    /// On the lifted numbers themselves: `U[i][j]` has the trace of an elementary matrix.
    pub fn check_traces(&self, ideal: &Ideal) -> Result<()> {
        let (induced, n) = (&ideal.hecke.induced, self.starts.len());
        let diagonal = &self.tables.denominator * ideal.dimension();
        for (i, j) in ndarray::indices((n, n)) {
            let (point, scalar) = self.starts[i];
            let place = (scalar * n + j) * induced.points() + point.number(induced.order);
            ensure!(
                self.tables.numerator(place) * induced.group_size() == &diagonal * u8::from(i == j),
                "internal error: a matrix unit failed its certificate"
            );
        }
        Ok(())
    }
}
