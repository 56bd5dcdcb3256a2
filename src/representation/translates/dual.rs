//! All matrix units from one idempotent, modulo a prime.
//!
//! For a basis of translates `f g_k`, the rows `b_j` in `f A` are the dual basis:
//! `b_j g_i* f` is `f` if `i = j`, else 0. Then `U[i][j] = g_i* b_j`. The Gram matrix
//! needs no product in the group algebra, only look-ups in `D`.

use super::basis::TranslateBasis;
use crate::field::Cyc;
use crate::idempotent::modular::HeckeElement;
use crate::idempotent::projection::Projection;
use crate::matrix::Matrix;
use crate::ring::Zp;
use crate::{control, ensure, error::Result};

/// The rows, as combinations of the `d g_k` for `d` in a basis of `D`.
pub struct Dual<'a> {
    at: &'a Projection<'a>,
    translates: &'a TranslateBasis,
    basis: Vec<HeckeElement>,
    factors: Vec<Vec<u64>>,
    /// For each embedding of the centre.
    coefficients: Vec<Matrix<Zp>>,
}

impl<'a> Dual<'a> {
    /// Solves for the dual basis and checks the solution: the second part of the certificate.
    /// `None` if the prime divides a denominator.
    pub fn new(at: &'a Projection, translates: &'a TranslateBasis) -> Result<Option<Self>> {
        let (hecke, zp, members) = (at.hecke, at.zp, &translates.members);
        // A single translate is its own dual, over the centre already.
        let n = members.len();
        let q = if n == 1 { 1 } else { at.ideal.rank.pow(2) };
        let basis = Vec::from_iter(at.division_basis().take(q).map(|(_, x)| x));
        if basis.len() < q {
            return Ok(None);
        }
        let adjoints = Vec::from_iter(basis.iter().map(|x| at.adjoint(x)));
        let products =
            Vec::from_iter((0..q * q).map(|k| at.product(&adjoints[k / q], &basis[k % q])));
        let factors = Vec::from_iter(members.iter().map(|x| x.factor(at, &translates.scalars)));
        let between = |k: usize| {
            let word = hecke.induced.words[members[k % n].coset()];
            hecke.locate(hecke.induced.retreat(word, members[k / n].coset()))
        };
        let locations = Vec::from_iter((0..n * n).map(between));
        let solve = |below: usize| {
            let above = at.embeddings_above(below);
            let trace = |value: &dyn Fn(usize) -> u64| {
                above.iter().fold(0, |sum, &e| zp.add(sum, value(e)))
            };
            let gram = Matrix::from_fn(&zp, (n * q, n * q), |row, column| {
                let (k, i, x) = (row / q, column / q, &products[column % q * q + row % q]);
                let value = |e| at.value(x, &factors[k], locations[k * n + i], e);
                let conjugate = |e| factors[i][at.shifted(e, hecke.field.modulus - 1)];
                trace(&|e| zp.mul(value(e), conjugate(e)))
            });
            let target = Matrix::from_fn(&zp, (n, n * q), |j, column| match column / q == j {
                true => trace(&|e| adjoints[column % q][0].get(e).copied().unwrap_or(0)),
                false => 0,
            });
            let Some(solution) = gram.inverse().map(|inverse| target.times(&inverse)) else {
                return Ok(None);
            };
            ensure!(
                solution.times(&gram) == target,
                "internal error: the dual basis failed its certificate"
            );
            Ok(Some(solution))
        };
        let count = hecke.centre.degree();
        let solutions = control::map(count, count * (n * q).pow(3), solve).into_iter();
        let solutions: Option<Vec<_>> = solutions.collect::<Result<_>>()?;
        Ok(solutions.map(|coefficients| Dual {
            at,
            translates,
            basis,
            factors,
            coefficients,
        }))
    }

    /// The tables of the `conjugate(w) c d b_j`: by `c` among the central `multiples`, then by
    /// the scalar `w`, then by `j`.
    pub fn tables(&self, d: &HeckeElement, multiples: &[Cyc]) -> Vec<u64> {
        let (at, hecke, members) = (self.at, self.at.hecke, &self.translates.members);
        let (n, q, degree) = (members.len(), self.basis.len(), hecke.field.degree());
        let basis = Vec::from_iter(self.basis.iter().map(|x| at.product(d, x)));
        let size = n * degree * hecke.induced.index();
        let translates = control::map(n * q, 20 * size, |r| {
            let vector = at.translate(&basis[r % q], &self.factors[r / q], members[r / q].coset());
            Vec::from_iter((0..degree).map(vector))
        });
        let by_embedding = control::map(degree, n * size, |e| {
            let vectors = translates.iter().map(|x| &x[e]);
            let span = Matrix::from_vectors(&at.zp, hecke.induced.index(), vectors);
            self.coefficients[hecke.below[e]].times(&span)
        });
        let row = |j: usize| Vec::from_iter(by_embedding.iter().map(|x| x.vector(j).to_vec()));
        let rows = Vec::from_iter((0..n).map(row));
        let conjugate = |w: &Cyc| at.number(&w.conjugate());
        let conjugates = Vec::from_iter(self.translates.scalars.iter().map(conjugate));
        let mut scalars = Vec::new();
        for c in multiples.iter().map(|c| at.central(c)) {
            let c = Vec::from_iter(hecke.below.iter().map(|&below| c[below]));
            scalars.extend(conjugates.iter().map(|w| at.zp.pointwise(w, &c)));
        }
        let table = |r: usize| at.table_of_vector(&rows[r % n], &scalars[r / n]);
        let count = scalars.len() * n;
        control::map(count, 20 * count * hecke.induced.points(), table).concat()
    }
}
