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
use crate::ring::lift::Rationals;
use crate::{ensure, error::Result};

/// The certified rows of the matrix units of a simple module.
pub fn unit_tables(ideal: &Ideal, translates: &TranslateBasis) -> Result<Rationals> {
    let n = translates.members.len();
    ensure!(
        n * ideal.rank == ideal.hecke.degree,
        "there must be one translate for each row"
    );
    check_size(ideal, n * translates.scalars.len())?;
    let tables = lifted_tables(ideal, &1.into(), |at| {
        Ok(Dual::new(at, translates)?.map(|dual| dual.tables(None, &[Cyc::integer(1)])))
    })?;
    check_traces(ideal, translates, &tables)?;
    Ok(tables)
}

/// On the lifted numbers themselves: `U[i][j]` has the trace of an elementary matrix.
pub fn check_traces(ideal: &Ideal, translates: &TranslateBasis, tables: &Rationals) -> Result<()> {
    let (induced, n) = (&ideal.hecke.induced, translates.members.len());
    let diagonal = &tables.denominator * ideal.dimension();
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

pub struct DivisionTables {
    pub symbol: Symbol,
    /// For each `k` below the conductor of the centre, which period is the trace of `zeta^k` to it.
    pub periods: Vec<usize>,
    /// The rows times `period * i^x j^y`, by `x + m y`, then by period.
    pub tables: Rationals,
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

pub fn division_tables(
    ideal: &Ideal,
    translates: &TranslateBasis,
    invariants: &Invariants,
) -> Result<DivisionTables> {
    let (hecke, m) = (&ideal.hecke, ideal.rank);
    ensure!(
        m == invariants.index(),
        "internal error: an idempotent is not primitive"
    );
    let presentation = (m > 1)
        .then(|| presentation(ideal, invariants))
        .transpose()?;
    let symbol = (presentation.as_ref()).map_or_else(Symbol::trivial, |x| x.symbol.clone());
    let (multiples, periods) = periods(&hecke.centre);
    let count = m * hecke.degree * multiples.len() * translates.scalars.len();
    check_size(ideal, count)?;
    let slack = symbol.a.height() * symbol.b.height() * m * periods.len();
    let tables = lifted_tables(ideal, &slack.pow(2), |at| {
        let basis = match &presentation {
            Some(presentation) => monomials(at, presentation)?,
            None => vec![at.idempotent.clone()],
        };
        let tables = |dual: Dual| {
            basis
                .iter()
                .flat_map(|d| dual.tables(Some(d), &multiples))
                .collect()
        };
        Ok(Dual::new(at, translates)?.map(tables))
    })?;
    Ok(DivisionTables {
        symbol,
        periods,
        tables,
    })
}
