//! The choice of a lattice in a simple module: whole where reduction can cope, else in pieces.
//!
//! Floating point carries a reduction up to a rank of about 200, and far less if a norm equation
//! has left large numbers in the idempotent.

use super::lattice::Lattice;
use super::{orbit, pieces};
use crate::error::Result;
use crate::idempotent::ideal::{Ideal, SimpleModule};
use crate::lattice::lll::Allowance;

/// An idempotent with numerators of more bits than this is large.
const SMALL_BITS: u64 = 32;

/// The bits of a large idempotent, times the square of the rank, that take a few seconds.
const WORK: u64 = 400_000;

/// The work that the reduction of the whole, or of all pieces, may take: a few seconds.
const ALLOWANCE: u64 = 3_000_000_000;

/// Up to these ranks a lattice is reduced whole; a piece is reduced; and a lattice that has no
/// such pieces is reduced whole after all.
struct Ranks {
    whole: usize,
    piece: usize,
    uncut: usize,
}

/// The rank that is within reach for a large idempotent.
fn affordable(bits: u64) -> usize {
    (WORK / bits.max(SMALL_BITS)).isqrt() as usize
}

/// Whether the generator of the module shows that not even a line over `D` is within reach. The
/// idempotent has the norm of its coefficients as a denominator.
fn is_hopeless(ideal: &Ideal) -> bool {
    let sizes = ideal.element.iter().map(|term| term.1.height().bits());
    let (bits, degree) = (sizes.max().unwrap_or(0), ideal.hecke.centre.degree());
    bits > SMALL_BITS && affordable(bits * degree as u64) < degree * ideal.rank.pow(2)
}

fn ranks(ideal: &Ideal, bits: u64) -> Ranks {
    let affordable = affordable(bits);
    let is_rational = ideal.dimension() == ideal.hecke.degree;
    let (whole, piece, uncut) = match (is_rational, bits <= SMALL_BITS) {
        // Over the rationals only an invariant lattice gives the least denominator.
        (true, true) => (400, 0, 0),
        (true, false) => (affordable, 0, 0),
        (false, true) if ideal.rank == 1 => (160, 160, 200),
        (false, true) => (96, 160, 200),
        (false, false) => (affordable / 2, affordable, affordable),
    };
    Ranks {
        whole,
        piece,
        uncut,
    }
}

/// A reduced lattice that the integers of the centre keep, unless that is out of reach.
pub fn lattice(module: &SimpleModule) -> Result<Option<Lattice>> {
    if is_hopeless(&module.ideal) {
        return Ok(None);
    }
    let idempotent = orbit::idempotent(&module.ideal)?;
    let rank = module.ideal.dimension();
    let ranks = ranks(&module.ideal, idempotent.largest_numerator().bits());
    if rank > ranks.whole && ranks.piece > 0 {
        if let Some(lattice) = pieces::lattice(module, ranks.piece, Allowance(ALLOWANCE))? {
            return Ok(Some(lattice));
        }
    }
    if rank > ranks.whole.max(ranks.uncut) {
        return Ok(None);
    }
    let lattice = orbit::lattice(module, &idempotent, Allowance(ALLOWANCE))?;
    lattice.map(|found| found.reduced()?.closed()).transpose()
}
