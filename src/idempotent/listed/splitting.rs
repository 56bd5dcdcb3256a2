//! The simple module of a character of a listed group, from the seeds that walks find.

use super::elementary::witt_seed;
use super::ideals::{Keep, ListedIdeal};
use crate::crossed::{invariants::Invariants, Effort};
use crate::error::{Attempt, GaveUp, Result};
use crate::field::Field;
use crate::group::ListedCharacter;
use crate::idempotent::crossed_product::CrossedProduct;
use crate::idempotent::euclid::{with_shifts, Promised};
use crate::idempotent::ideal::MinimalIdeal;
use crate::idempotent::seeds::walks::{self, ListedSeed, OnSubgroup};
use crate::idempotent::splitting::{or_next, Primitive, Source, Splitting};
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

    pub fn simple_module(&self) -> Attempt<MinimalIdeal> {
        let found = self.primitive()?;
        let ideal = found.idempotent.ideal;
        Ok(ideal.descended(&self.base, found.method, found.is_by_roots_of_unity))
    }

    fn by_roots_of_unity(&self) -> Attempt<Primitive<ListedCharacter>> {
        let seed = &self.seeds[0];
        let found = seed.split_by_roots_of_unity(&self.base, &self.invariants)?;
        Ok(Primitive {
            idempotent: ListedIdeal::cut(&self.source, seed, &found.extended.centre(), &found)?,
            method: found.describe(),
            is_by_roots_of_unity: true,
        })
    }

    /// The corner of a seed whose rank is the Schur index is the division algebra, and the units
    /// need nothing more. An abelian maximal subfield, which gives cyclotomic matrices, comes from
    /// an ideal of rank one that is moved into that corner.
    fn by_primitive_seed(&self) -> Attempt<Primitive<ListedCharacter>> {
        let (chi, centre, index) = (&self.source, &self.base, self.invariants.index());
        let seed = self.seeds.iter().find(|seed| seed.rank(centre) == index);
        let seed = seed.ok_or_else(|| GaveUp::because("no seed is primitive"))?;
        let method = format!("a linear character of multiplicity {}", seed.multiplicity);
        // Every quadratic field is abelian.
        if index > 1 && index * centre.degree() > 2 {
            if let Ok(rank_one) = or_next(self.by_coboundary(Effort::Pari), || self.by_euclid()) {
                let (group, small) = (&chi.group, &rank_one.idempotent);
                let mut corner = ListedIdeal::corner(chi, seed, &small.ideal.hecke.centre)?;
                with_shifts(group, |shifts| {
                    corner.receive(group, small, shifts, Keep::Image)
                })?;
                return Ok(Primitive::new(corner, method));
            }
        }
        Ok(Primitive::new(
            ListedIdeal::corner(chi, seed, centre)?,
            method,
        ))
    }
}

impl Source for ListedCharacter {
    type Lambda = OnSubgroup;

    fn witt_seed(&self, base: &Field, l: usize) -> Attempt<ListedSeed> {
        witt_seed(self, base, l)
    }

    fn cut(&self, seed: &ListedSeed, base: &Field, found: &Trivialisation) -> Result<ListedIdeal> {
        ListedIdeal::cut(self, seed, base, found)
    }

    fn at_hand(splitting: &Splitting<Self>) -> Attempt<Primitive<Self>> {
        or_next(splitting.by_roots_of_unity(), || {
            splitting.by_primitive_seed()
        })
    }

    /// They supply the units `z_u` that the normaliser lacks, as for a Shoda pair that is not strong.
    fn by_hecke_operators(splitting: &Splitting<Self>) -> Attempt<Primitive<Self>> {
        let chi = &splitting.source;
        let is_fit = |seed: &&ListedSeed| {
            let index = chi.group.size() / seed.lambda.size;
            seed.multiplicity == 1 && index <= MAX_INDEX_FOR_HECKE_OPERATORS
        };
        let seeds = splitting.seeds.iter().filter(is_fit);
        let seed = seeds.min_by_key(|seed| Reverse(seed.lambda.size));
        let seed = seed.ok_or_else(|| GaveUp::because("no large seed has multiplicity one"))?;
        let ListedIdeal { ideal, cosets } = ListedIdeal::corner(chi, seed, &splitting.base)?;
        let corner = CrossedProduct::new(ideal.hecke, ideal.spherical)?;
        // Where the sieve does not solve this factor set, Euclid's algorithm has smaller ones.
        let found = Trivialisation::of(&corner.tau, &splitting.invariants, Effort::Sieve)
            .map_err(|reason| GaveUp::because(reason.to_string()))?;
        let ideal = corner.rank_one(&found);
        Ok(Primitive {
            idempotent: ListedIdeal { ideal, cosets },
            method: found.describe(),
            is_by_roots_of_unity: found.solution.effort == Effort::RootsOfUnity,
        })
    }

    fn fields(splitting: &Splitting<Self>) -> Vec<Field> {
        let field = |seed: &ListedSeed| seed.algebra.tau.field.clone();
        splitting.seeds.iter().map(field).collect()
    }

    /// Each seed gives its whole corner, or a smaller ideal where roots of unity split its algebra.
    fn pool<'a>(
        splitting: &'a Splitting<Self>,
        field: &'a Field,
    ) -> Result<Vec<Promised<'a, Self>>> {
        let chi = &splitting.source;
        let promised = |seed: &'a ListedSeed| {
            let tau = seed.algebra.tau.numbers();
            let extended = tau.extended(&tau.centre().compositum(field));
            match extended.map(|tau| Trivialisation::new(tau, Effort::RootsOfUnity)) {
                Some(Ok(found)) => Promised {
                    rank: seed.rank(field) / found.extended.group.len(),
                    build: Box::new(move || ListedIdeal::cut(chi, seed, field, &found)),
                },
                _ => Promised {
                    rank: seed.rank(field),
                    build: Box::new(move || ListedIdeal::corner(chi, seed, field)),
                },
            }
        };
        Ok(splitting.seeds.iter().map(promised).collect())
    }
}
