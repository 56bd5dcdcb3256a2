//! An order of a division algebra together with its symbol, and linear systems over it.
//!
//! At each embedding of the centre modulo a split prime the algebra is `M_m(F_p)`. So a system of `n`
//! equations falls into small ones, where over the rationals it would have `n dim D`.

use super::endomorphisms::{Order, Scalar};
use super::matrices::{flattened_blocks, split};
use crate::control;
use crate::crossed::{division::Symbol, invariants::Invariants};
use crate::field::Field;
use crate::matrix::{Matrix, RationalMatrix};
use crate::ring::lift::{self, Rationals};
use crate::ring::{modular::Prime, Zp};
use crate::{ensure, error, error::Result};

pub struct PresentedOrder {
    pub order: Order,
    pub symbol: Symbol,
    /// The basis of the order on the `c i^x j^y`: by `x + m y`, then by `c` in the centre's basis.
    pub on_monomials: RationalMatrix,
    centre: Field,
}

impl PresentedOrder {
    /// The subfield has a cyclotomic generator, whose `m`-th power is central.
    pub fn new(
        order: Order,
        subfield: Option<&Scalar>,
        centre: &Field,
        invariants: &Invariants,
    ) -> Result<Self> {
        control::report(|| "presenting the division algebra".into());
        ensure!(
            order.dimension() == invariants.index().pow(2) * centre.degree()
                && order.centre.numbers.len() == centre.degree(),
            "internal error: a division algebra has the wrong dimension"
        );
        let (symbol, monomials) = order.presentation(subfield, centre, invariants)?;
        let too_small = || error!("internal error: a symbol algebra is too small");
        Ok(PresentedOrder {
            on_monomials: monomials.inverse().ok_or_else(too_small)?,
            centre: centre.adjoined(&[&symbol.parameters()[..], &order.centre.numbers].concat())?,
            order,
            symbol,
        })
    }

    /// For each embedding of the centre, a row for each basis element, with the entries of its matrix.
    fn embeddings(&self, prime: &Prime) -> Option<Vec<Matrix<Zp>>> {
        let (zp, m) = (prime.zp, self.symbol.degree);
        let parameters = (self.symbol.parameters()).map(|x| self.centre.residues(prime, &x));
        let numbers = (self.centre).residues_of_all(prime, &self.order.centre.numbers);
        let on_monomials = self.on_monomials.modulo(zp)?;
        let embedding = |e: usize| {
            let (basis, scalars) = (
                split(zp, m, parameters.each_ref().map(|x| x[e])),
                numbers.select_columns([e]),
            );
            let multiples = basis.iter().map(|x| scalars.times(&x.reshaped(1)));
            on_monomials.times(&Matrix::stacked(multiples))
        };
        Some((0..self.centre.degree()).map(embedding).collect())
    }

    /// The `X` with `X basis = images`, or `None` unless a prime shows the rows of the basis to be
    /// independent, and to span the images. A row lists the coordinates of one entry after another.
    pub fn solution(
        &self,
        basis: &RationalMatrix,
        images: &RationalMatrix,
    ) -> Result<Option<RationalMatrix>> {
        let (m, dimension) = (self.symbol.degree, self.order.dimension());
        let mut is_determined = true;
        let mut residues = |prime: &Prime| {
            if !is_determined {
                return Some(Vec::new());
            }
            let embeddings = self.embeddings(prime)?;
            let back = Matrix::joined(&embeddings).inverse()?;
            let sides = [basis, images].map(|x| x.numerators_modulo(prime.zp));
            let solve = |e: usize| {
                let blocks = Vec::from_iter(embeddings[e].each_row().map(|x| x.reshaped(m)));
                let [basis, images] = sides.each_ref().map(|x| x.substituted(&blocks));
                let span = Some(basis.echelon().0).filter(|span| span.rank() == basis.rows())?;
                Some(flattened_blocks(&span.coordinates_of_rows(&images)?, m))
            };
            let solutions: Option<Vec<_>> = (0..embeddings.len()).map(solve).collect();
            is_determined = solutions.is_some();
            let entries = |parts| Matrix::joined(parts).times(&back).entries().into_owned();
            Some(solutions.map_or(Vec::new(), entries))
        };
        // Both sides of the equation are then below half the modulus.
        let constants = self
            .order
            .algebra
            .lefts(&RationalMatrix::identity(dimension));
        let constants = RationalMatrix::stacked(constants);
        let bound = |x: &Rationals| {
            let left = x.largest_numerator() * basis.rows() * dimension.pow(2);
            let right = &x.denominator * constants.denominator();
            ((left << (basis.bits() + constants.bits()) as usize)
                + (right << images.bits() as usize))
                * 2
        };
        let x = lift::certified(self.centre.modulus, |prime| Ok(residues(prime)), bound)?;
        let scale =
            |x: RationalMatrix| x.scaled(basis.denominator().clone(), images.denominator().clone());
        Ok(is_determined.then(|| scale(RationalMatrix::from_lifted(&x, basis.rows() * dimension))))
    }
}
