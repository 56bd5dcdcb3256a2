//! From the seeds and the invariants of a component to an idempotent of rank one over a splitting
//! field of least degree, in a listed group or in a given module.
//!
//! A coboundary may split the cyclotomic algebra of a seed of multiplicity one. Otherwise the
//! theorem of Brauer and Witt gives idempotents over such a field whose ranks have no common factor,
//! and Euclid's algorithm reaches rank one. That always ends.

use super::euclid::{self, Corner, Promised};
use super::seed::Seed;
use super::trivialisation::{no_abelian_field, Trivialisation};
use crate::crossed::{invariants::Invariants, splitting_field, Effort};
use crate::error;
use crate::error::{Attempt, GaveUp, Result};
use crate::field::Field;
use crate::ring::integers::prime_divisors;
use crate::thresholds::idempotent::COMPARED_FACTOR_SETS;
use num_integer::Integer;

pub type SeedOf<S> = Seed<<S as Source>::Lambda, <S as Corner>::Element>;

/// Where seeds and their idempotents come from.
pub trait Source: Corner + Sized {
    type Lambda;

    /// A seed whose defect over the base is prime to `l`.
    fn witt_seed(&self, base: &Field, l: usize) -> Attempt<SeedOf<Self>>;

    /// The idempotent over the base that the sum of the `gamma_u t_u` cuts from that of the seed.
    fn cut(
        &self,
        seed: &SeedOf<Self>,
        base: &Field,
        by: &Trivialisation,
    ) -> Result<Self::Idempotent>;

    /// The idempotents that one gives over a splitting field.
    fn over(&self, _: &Field, idempotent: Self::Idempotent) -> Result<Vec<Self::Idempotent>> {
        Ok(vec![idempotent])
    }
}

pub struct Splitting<S: Source> {
    pub source: S,
    pub degree: usize,
    /// The field over which the component is taken, with its invariants and seeds there.
    pub base: Field,
    pub invariants: Invariants,
    pub seeds: Vec<SeedOf<S>>,
    /// Whether only a real splitting field will do.
    pub must_be_real: bool,
}

/// The next step, if this one does not apply. A norm equation that resists ends the attempt.
pub fn or_next<T>(attempt: Attempt<T>, next: impl FnOnce() -> Attempt<T>) -> Attempt<T> {
    match attempt {
        Err(GaveUp::DoesNotApply(_)) => next(),
        outcome => outcome,
    }
}

impl<S: Source> Splitting<S> {
    pub fn by_coboundary(&self, most: Effort) -> Attempt<S::Idempotent> {
        let mut seeds: Vec<_> = self.seeds.iter().filter(|x| x.multiplicity == 1).collect();
        seeds.sort_by_key(|seed| seed.defect(&self.base));
        seeds.truncate(COMPARED_FACTOR_SETS);
        let taus: Vec<_> = seeds.iter().map(|x| x.algebra.tau.numbers()).collect();
        let (choice, found) =
            Trivialisation::search(&taus, &self.base, &self.invariants, most, self.must_be_real)?;
        Ok((self.source).cut(seeds[choice], &found.extended.centre(), &found)?)
    }

    /// One of least degree; if possible, inside one of the fields at hand.
    pub fn splitting_field<'a>(&self, at_hand: impl Iterator<Item = &'a Field>) -> Result<Field> {
        let (base, invariants) = (&self.base, &self.invariants);
        let inside = |field| splitting_field::inside(base, invariants, &base.compositum(field));
        let mut fields = (at_hand.flat_map(inside)).chain(splitting_field::all(base, invariants));
        (fields.find(|field| !self.must_be_real || field.is_real())).ok_or_else(no_abelian_field)
    }

    /// From the idempotents at hand over a splitting field, and as many more as are needed.
    pub fn by_euclid<'a>(
        &'a self,
        field: &Field,
        mut pool: Vec<Promised<'a, S>>,
    ) -> Attempt<S::Idempotent> {
        let source = &self.source;
        // Each round but the last rids the ranks of one common prime.
        for _ in 0..=self.degree.ilog2() + 1 {
            let common = pool.iter().map(|x| x.rank).reduce(|a, b| a.gcd(&b));
            let Some(&l) = prime_divisors(common.unwrap_or(self.degree)).first() else {
                return Ok(euclid::least(source, pool)?);
            };
            let seed = source.witt_seed(field, l)?;
            let trivialisation = Trivialisation::new(seed.algebra.tau.numbers(), Effort::Pari)?;
            let more = source.over(field, source.cut(&seed, field, &trivialisation)?)?;
            pool.extend(more.into_iter().map(Promised::ready));
        }
        Err(error!("internal error: the ranks of Brauer and Witt have a common factor").into())
    }
}
