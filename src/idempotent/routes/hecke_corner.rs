//! A simple module from a seed of multiplicity one whose normaliser lacks some `z_u`, as for a
//! pair that is not strong. Hecke operators supply them.

use crate::crossed::Effort;
use crate::error::Result;
use crate::idempotent::corner::Corner;
use crate::idempotent::ideal::SimpleModule;
use crate::idempotent::listed::corner;
use crate::idempotent::seeds::listed::Seeded;
use crate::idempotent::trivialisation::Trivialisation;
use std::cmp::Reverse;

/// The largest index of a seed whose corner is built from Hecke operators.
const MAX_INDEX: usize = 2000;

pub fn simple_module(seeded: &Seeded) -> Result<Option<SimpleModule>> {
    let chi = &seeded.chi;
    let simple = seeded.seeds.iter().filter(|seed| seed.multiplicity == 1);
    let largest = simple.min_by_key(|seed| Reverse(seed.size));
    let Some(seed) = largest.filter(|seed| chi.group.size() / seed.size <= MAX_INDEX) else {
        return Ok(None);
    };
    let ideal = corner(chi, seed.order, &seed.images, &seeded.centre, 1)?.ideal;
    let corner = Corner::new(ideal.hecke, ideal.spherical)?;
    // Where the sieve does not solve this factor set, Euclid's algorithm has smaller ones.
    let found = Trivialisation::of(&corner.tau, &seeded.invariants, Effort::Sieve).ok();
    Ok(found.map(|found| corner.simple_module(&found)))
}
