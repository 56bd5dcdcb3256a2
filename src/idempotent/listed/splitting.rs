//! The simple module of a character of a listed group, from the seeds that walks find. Each step is
//! dearer than the one before, and the last always ends.

use super::elementary::witt_seed;
use super::ideals::{Keep, ListedIdeal};
use crate::crossed::{invariants::Invariants, Effort};
use crate::error::{Attempt, GaveUp, Result};
use crate::field::{Cyc, Field};
use crate::group::ListedCharacter;
use crate::idempotent::crossed_product::CrossedProduct;
use crate::idempotent::euclid::{with_shifts, Promised};
use crate::idempotent::ideal::Ideal;
use crate::idempotent::seeds::walks::{self, ListedSeed, OnSubgroup};
use crate::idempotent::splitting::{or_next, Source, Splitting};
use crate::idempotent::trivialisation::Trivialisation;
use crate::thresholds::idempotent::MAX_INDEX_FOR_HECKE_OPERATORS;
use std::cmp::Reverse;

impl Splitting<ListedCharacter> {
    pub fn of_listed(chi: ListedCharacter, centre: Field, invariants: Invariants) -> Self {
        Splitting {
            seeds: walks::best_seeds(&chi, &centre, &invariants),
            degree: chi.degree,
            source: chi,
            base: centre,
            invariants,
            must_be_real: false,
        }
    }

    pub fn simple_module(&self) -> Attempt<Ideal> {
        let found = or_next(self.by_roots_of_unity(), || self.by_primitive_seed());
        let found = or_next(found, || self.by_coboundary(Effort::Pari));
        let found = or_next(found, || self.by_hecke_operators());
        let found = or_next(found, || self.by_euclid_on_seeds())?;
        Ok(found.ideal.descended(&self.base))
    }

    fn by_roots_of_unity(&self) -> Attempt<ListedIdeal> {
        let seed = &self.seeds[0];
        let found = seed.split_by_roots_of_unity(&self.base, &self.invariants)?;
        Ok(self.source.cut(seed, &found.extended.centre(), &found)?)
    }

    /// The corner of a seed whose rank is the Schur index is the division algebra, and the units
    /// need nothing more. An abelian maximal subfield, which gives cyclotomic matrices, comes from
    /// an ideal of rank one that is moved into that corner.
    fn by_primitive_seed(&self) -> Attempt<ListedIdeal> {
        let (chi, centre, index) = (&self.source, &self.base, self.invariants.index());
        let seed = self.seeds.iter().find(|seed| seed.rank(centre) == index);
        let seed = seed.ok_or_else(|| GaveUp::because("no seed is primitive"))?;
        let needs_subfield = self.invariants.needs_subfield(centre);
        let rank_one = || {
            or_next(self.by_coboundary(Effort::Pari), || {
                self.by_euclid_on_seeds()
            })
        };
        let Some(Ok(small)) = needs_subfield.then(rank_one) else {
            return Ok(ListedIdeal::corner(chi, seed, centre)?);
        };
        let mut corner = ListedIdeal::corner(chi, seed, &small.ideal.hecke.centre)?;
        let moves = |shifts: &[usize]| corner.receive(&chi.group, &small, shifts, Keep::Image);
        with_shifts(&chi.group, moves)?;
        Ok(corner)
    }

    /// They supply the units `z_u` that the normaliser lacks, as for a Shoda pair that is not strong.
    fn by_hecke_operators(&self) -> Attempt<ListedIdeal> {
        let chi = &self.source;
        let is_fit = |seed: &&ListedSeed| {
            let index = chi.group.size() / seed.lambda.size;
            seed.multiplicity == 1 && index <= MAX_INDEX_FOR_HECKE_OPERATORS
        };
        let seeds = self.seeds.iter().filter(is_fit);
        let seed = seeds.min_by_key(|seed| Reverse(seed.lambda.size));
        let seed = seed.ok_or_else(|| GaveUp::because("no large seed has multiplicity one"))?;
        let ListedIdeal { ideal, cosets } = ListedIdeal::corner(chi, seed, &self.base)?;
        let corner = CrossedProduct::new(ideal.hecke, ideal.spherical)?;
        // Where the sieve does not solve this factor set, Euclid's algorithm has smaller ones.
        let found = Trivialisation::of(&corner.tau, &self.invariants, Effort::Sieve)
            .map_err(|reason| GaveUp::because(reason.to_string()))?;
        let ideal = corner.rank_one(&found);
        Ok(ListedIdeal { ideal, cosets })
    }

    /// A seed gives its whole corner, or a smaller ideal where roots of unity split its algebra.
    fn promised<'a>(
        &'a self,
        seed: &'a ListedSeed,
        field: &'a Field,
    ) -> Promised<'a, ListedCharacter> {
        let (chi, tau) = (&self.source, seed.algebra.tau.numbers());
        let extended = tau.extended(&tau.centre().compositum(field));
        match extended.map(|tau| Trivialisation::new(tau, Effort::RootsOfUnity)) {
            Some(Ok(found)) => Promised {
                rank: seed.rank(field) / found.extended.group.len(),
                build: Box::new(move || chi.cut(seed, field, &found)),
            },
            _ => Promised {
                rank: seed.rank(field),
                build: Box::new(move || ListedIdeal::corner(chi, seed, field)),
            },
        }
    }

    pub fn by_euclid_on_seeds(&self) -> Attempt<ListedIdeal> {
        let field = self.splitting_field(self.seeds.iter().map(|seed| &seed.algebra.tau.field))?;
        let pool = self.seeds.iter().map(|seed| self.promised(seed, &field));
        let mut found = self.by_euclid(&field, pool.collect())?;
        found.ideal.method = "Euclid's algorithm on ranks".into();
        Ok(found)
    }
}

impl Source for ListedCharacter {
    type Lambda = OnSubgroup;

    fn witt_seed(&self, base: &Field, l: usize) -> Attempt<ListedSeed> {
        witt_seed(self, base, l)
    }

    fn cut(&self, seed: &ListedSeed, base: &Field, by: &Trivialisation) -> Result<ListedIdeal> {
        let base = base.lifted(by.extended.field.modulus);
        let ListedIdeal { ideal, cosets } = ListedIdeal::corner(self, seed, &base)?;
        let ideal = ideal.cut(by, |hecke, u| {
            let location = hecke.locate(cosets.point(seed.algebra.twist(u)));
            let phase = (hecke.slot(location.orbit, u)).map_or(0, |k| hecke.phase(location, k));
            vec![(location.orbit, Cyc::root(seed.order, phase))]
        });
        Ok(ListedIdeal { ideal, cosets })
    }
}
