//! The rows of the matrix units as tables: their rational coefficients on the points of the induced
//! module. Also their multiples by a basis of the division algebra over the rationals.
//!
//! `U[i][j]` has at `x` the entry of the table `scalar * n + j` at the image under `x` of the point,
//! for the scalar and the point of the translate `i`.

use super::basis::{check_size, TranslateBasis};
use super::division::{monomials, presentation};
use super::dual::Dual;
use crate::crossed::{division::Symbol, invariants::Invariants};
use crate::field::{Cyc, Field};
use crate::group::tree::Orbits;
use crate::idempotent::ideal::Ideal;
use crate::idempotent::projection::lifted_tables;
use crate::ring::{lift::Rationals, BigInt};
use crate::{ensure, error::Result};
use itertools::Itertools;

pub struct Tables {
    pub symbol: Symbol,
    /// For each `k` below the conductor of the centre, which period is the trace of `zeta^k` to it.
    pub periods: Vec<usize>,
    /// The rows times `period * i^x j^y`, by `x + m y`, then by period.
    pub entries: Rationals,
}

/// The traces of all `zeta^k` from the least cyclotomic field, and which is which.
fn periods(centre: &Field) -> (Vec<Cyc>, Vec<usize>) {
    let (conductor, centre) = (centre.conductor(), centre.lowered());
    let generators = centre.fixer_generators();
    let image = |k: usize, u: usize| k * generators[u] % conductor;
    let orbits = Orbits::meeting(conductor, 0..conductor, generators.len(), image);
    let period = |k: &usize| Cyc::sum_of_roots(conductor, centre.fixers.iter().map(|u| u * k));
    let periods = orbits.representatives.iter().map(period).collect();
    (periods, (0..conductor).map(|k| orbits.of(k)).collect())
}

/// The certified rows of the matrix units of a simple module. Without the invariants of its division
/// algebra, the symbol and the one period are 1.
pub fn tabulate(
    ideal: &Ideal,
    translates: &TranslateBasis,
    invariants: Option<&Invariants>,
) -> Result<Tables> {
    let (hecke, n) = (&ideal.hecke, translates.members.len());
    ensure!(
        n * ideal.rank == hecke.degree && invariants.is_none_or(|x| x.index() == ideal.rank),
        "internal error: an idempotent is not primitive"
    );
    let present = |invariants| presentation(ideal, invariants);
    let presentation = (invariants.filter(|_| ideal.rank > 1).map(present)).transpose()?;
    let symbol = (presentation.as_ref()).map_or_else(Symbol::trivial, |x| x.symbol.clone());
    let (multiples, periods) = match invariants {
        Some(_) => periods(&hecke.centre),
        None => (vec![Cyc::one()], vec![0]),
    };
    let count = symbol.degree.pow(2) * multiples.len() * translates.scalars.len() * n;
    check_size(ideal, count)?;
    let slack = symbol.a.height() * symbol.b.height() * symbol.degree * periods.len();
    let entries = lifted_tables(ideal, &slack.pow(2), |at| {
        let basis = match &presentation {
            Some(presentation) => monomials(at, presentation)?,
            None => vec![at.idempotent.clone()],
        };
        let tables = |dual: Dual| basis.iter().map(|d| dual.tables(d, &multiples)).concat();
        Ok(Dual::new(at, translates)?.map(tables))
    })?;
    check_traces(ideal, translates, &entries, &multiples[0].length())?;
    Ok(Tables {
        symbol,
        periods,
        entries,
    })
}

/// On the lifted numbers themselves: `U[i][j]` has the trace of an elementary matrix. The first
/// tables are those of the rows times the period of 1, which is a whole number.
pub fn check_traces(
    ideal: &Ideal,
    translates: &TranslateBasis,
    tables: &Rationals,
    period: &BigInt,
) -> Result<()> {
    let (induced, n) = (&ideal.hecke.induced, translates.members.len());
    let diagonal = &tables.denominator * ideal.dimension() * period;
    for (i, j) in ndarray::indices((n, n)) {
        let start = translates.members[i];
        let place = (start.scalar * n + j) * induced.points() + start.point.number(induced.order);
        ensure!(
            tables.numerator(place) * induced.group_size() == &diagonal * u8::from(i == j),
            "internal error: a matrix unit failed its certificate"
        );
    }
    Ok(())
}
