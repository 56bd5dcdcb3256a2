//! The simple module of a seed whose rank is the Schur index: its corner is the division algebra.
//!
//! The units need nothing more. An abelian maximal subfield, which gives cyclotomic matrices,
//! comes from an ideal of rank one that is moved into that corner.

use super::{euclid, normaliser};
use crate::error::Result;
use crate::field::Field;
use crate::idempotent::ideal::SimpleModule;
use crate::idempotent::listed::corner;
use crate::idempotent::seeds::listed::Seeded;

pub fn simple_module(seeded: &Seeded) -> Result<Option<SimpleModule>> {
    let (chi, centre, index) = (&seeded.chi, &seeded.centre, seeded.invariants.index());
    let Some(seed) = seeded.seeds.iter().find(|seed| seed.rank() == index) else {
        return Ok(None);
    };
    let whole = |base: &Field| corner(chi, seed.order, &seed.images, base, seed.multiplicity);
    let plain = SimpleModule::whole(whole(centre)?.ideal, seed.multiplicity);
    // Every quadratic field is abelian.
    if index == 1 || index * centre.degree() == 2 {
        return Ok(Some(plain));
    }
    let rank_one = match normaliser::rank_one(seeded) {
        Ok(Some((ideal, _))) => Some(ideal),
        Ok(None) => euclid::over_splitting_field(seeded).ok(),
        Err(_) => None,
    };
    let Some(rank_one) = rank_one else {
        return Ok(Some(plain));
    };
    let inside = euclid::embed(chi, &rank_one, whole(&rank_one.ideal.hecke.centre)?)?;
    Ok(Some(inside.ideal.descended(centre, plain.method)))
}
