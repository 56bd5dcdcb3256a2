//! From the seeds and the invariants of a component to a primitive idempotent.
//!
//! Each step is dearer than the one before, and the last always ends. An idempotent at hand may be
//! primitive already. A coboundary may split the cyclotomic algebra of a seed of multiplicity one,
//! over a field of least degree. Otherwise the theorem of Brauer and Witt gives idempotents over
//! such a field whose ranks have no common factor, and Euclid's algorithm reaches rank one.

use super::euclid::{self, Corner, Promised};
use super::seed::Seed;
use super::trivialisation::{no_abelian_field, Trivialisation};
use crate::crossed::{invariants::Invariants, splitting_field, Effort};
use crate::error::{Attempt, GaveUp, Result};
use crate::field::Field;
use crate::ring::integers::prime_divisors;
use crate::thresholds::idempotent::COMPARED_FACTOR_SETS;
use num_integer::Integer;

pub type SeedOf<S> = Seed<<S as Source>::Lambda, <S as Corner>::Element>;

/// Where seeds and their idempotents come from: a listed group, or a given module.
pub trait Source: Corner + Sized {
    type Lambda;

    /// A seed whose defect over the base is prime to `l`.
    fn witt_seed(&self, base: &Field, l: usize) -> Attempt<SeedOf<Self>>;

    /// The idempotent over the base that the sum of the `gamma_u t_u` cuts from that of the seed.
    fn cut(
        &self,
        seed: &SeedOf<Self>,
        base: &Field,
        trivialisation: &Trivialisation,
    ) -> Result<Self::Idempotent>;

    /// A primitive idempotent that needs no norm equation, if the searches have met one.
    fn at_hand(splitting: &Splitting<Self>) -> Attempt<Primitive<Self>>;

    /// A primitive idempotent from a seed whose normaliser is too small for a coboundary.
    fn by_hecke_operators(_: &Splitting<Self>) -> Attempt<Primitive<Self>> {
        Err(GaveUp::because("there are no Hecke operators"))
    }

    /// The fields of the idempotents at hand.
    fn fields(splitting: &Splitting<Self>) -> Vec<Field>;

    /// What the idempotents at hand give over a splitting field.
    fn pool<'a>(
        splitting: &'a Splitting<Self>,
        field: &'a Field,
    ) -> Result<Vec<Promised<'a, Self>>>;

    /// What one more gives there.
    fn over(&self, _: &Field, idempotent: Self::Idempotent) -> Result<Vec<Self::Idempotent>> {
        Ok(vec![idempotent])
    }
}

/// An idempotent of rank one over a splitting field, or of least rank over the base.
pub struct Primitive<S: Source> {
    pub idempotent: S::Idempotent,
    /// How it was found, for the user.
    pub method: String,
    /// Whether roots of unity have split the corner of its seed.
    pub is_by_roots_of_unity: bool,
}

impl<S: Source> Primitive<S> {
    pub fn new(idempotent: S::Idempotent, method: impl Into<String>) -> Self {
        Primitive {
            idempotent,
            method: method.into(),
            is_by_roots_of_unity: false,
        }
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
    pub fn primitive(&self) -> Attempt<Primitive<S>> {
        let found = or_next(S::at_hand(self), || self.by_coboundary(Effort::Pari));
        let found = or_next(found, || S::by_hecke_operators(self));
        or_next(found, || self.by_euclid())
    }

    pub fn by_coboundary(&self, most: Effort) -> Attempt<Primitive<S>> {
        let mut seeds: Vec<_> = self.seeds.iter().filter(|x| x.multiplicity == 1).collect();
        seeds.sort_by_key(|seed| seed.defect(&self.base));
        seeds.truncate(COMPARED_FACTOR_SETS);
        let taus: Vec<_> = seeds.iter().map(|x| x.algebra.tau.numbers()).collect();
        let (choice, found) =
            Trivialisation::search(&taus, &self.base, &self.invariants, most, self.must_be_real)?;
        let field = found.extended.centre();
        let idempotent = self.source.cut(seeds[choice], &field, &found)?;
        Ok(Primitive::new(idempotent, found.describe()))
    }

    /// One of least degree; if possible, inside the field of an idempotent at hand.
    fn splitting_field(&self) -> Result<Field> {
        let (base, invariants) = (&self.base, &self.invariants);
        let inside = |x: Field| splitting_field::inside(base, invariants, &base.compositum(&x));
        let near = S::fields(self).into_iter().flat_map(inside);
        let mut fields = near.chain(splitting_field::all(base, invariants));
        (fields.find(|field| !self.must_be_real || field.is_real())).ok_or_else(no_abelian_field)
    }

    pub fn by_euclid(&self) -> Attempt<Primitive<S>> {
        let (source, field) = (&self.source, self.splitting_field()?);
        let mut pool = S::pool(self, &field)?;
        // Each round but the last rids the ranks of one common prime.
        for _ in 0..=self.degree.ilog2() + 1 {
            let common = pool.iter().map(|x| x.rank).reduce(|a, b| a.gcd(&b));
            let Some(&l) = prime_divisors(common.unwrap_or(self.degree)).first() else {
                let idempotent = euclid::least(source, pool)?;
                return Ok(Primitive::new(idempotent, "Euclid's algorithm on ranks"));
            };
            let seed = source.witt_seed(&field, l)?;
            let trivialisation = Trivialisation::new(seed.algebra.tau.numbers(), Effort::Pari)?;
            let more = source.over(&field, source.cut(&seed, &field, &trivialisation)?)?;
            pool.extend(more.into_iter().map(Promised::ready));
        }
        Err(
            crate::error!("internal error: the ranks of Brauer and Witt have a common factor")
                .into(),
        )
    }
}
