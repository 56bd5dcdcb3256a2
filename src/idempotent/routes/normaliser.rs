//! A simple module from a seed of multiplicity one whose normaliser holds enough of the units
//! `z_u`: their factor set consists of roots of unity, and a coboundary makes it trivial.

use crate::crossed::Effort;
use crate::error::Result;
use crate::idempotent::ideal::SimpleModule;
use crate::idempotent::listed::{cut, ListedIdeal};
use crate::idempotent::seeds::listed::{split_by_roots_of_unity, Seeded};
use crate::idempotent::seeds::walks::Seed;
use crate::idempotent::trivialisation::Trivialisation;

/// The most corners that are weighed against each other.
const CORNERS: usize = 6;

/// The route where the coboundary consists of roots of unity too.
pub fn by_roots_of_unity(seeded: &Seeded) -> Result<Option<SimpleModule>> {
    let (chi, centre, seed) = (&seeded.chi, &seeded.centre, &seeded.seeds[0]);
    let Some(found) = split_by_roots_of_unity(seed, centre, &seeded.invariants) else {
        return Ok(None);
    };
    let ideal = cut(chi, seed, &found.extended.centre(), &found)?.ideal;
    Ok(Some(SimpleModule {
        is_monomial: ideal.hecke.induced.index() == chi.degree,
        ..ideal.descended(centre, found.describe())
    }))
}

/// An ideal of rank one over a splitting field, and how it was found.
pub fn rank_one(seeded: &Seeded) -> Result<Option<(ListedIdeal, String)>> {
    let simple = seeded.seeds.iter().filter(|seed| seed.multiplicity == 1);
    let mut simple: Vec<&Seed> = simple.collect();
    simple.sort_by_key(|seed| seed.defect());
    simple.truncate(CORNERS);
    let taus: Vec<_> = simple.iter().map(|seed| seed.tau.numbers()).collect();
    let found = Trivialisation::search(&taus, &seeded.centre, &seeded.invariants, Effort::Pari);
    let Some(found) = found.transpose()? else {
        return Ok(None);
    };
    let ideal = cut(
        &seeded.chi,
        simple[found.choice],
        &found.extended.centre(),
        &found,
    )?;
    Ok(Some((ideal, found.describe())))
}

/// The route where the coboundary needs norm equations.
pub fn by_norm_equations(seeded: &Seeded) -> Result<Option<SimpleModule>> {
    let found = rank_one(seeded)?;
    Ok(found.map(|(listed, method)| listed.ideal.descended(&seeded.centre, method)))
}
