//! The ideals that seeds give in a listed group, and their images in one another.

use crate::control;
use crate::error::Result;
use crate::field::{Cyc, Field};
use crate::group::cosets::ListedCosets;
use crate::group::{ListedCharacter, ListedGroup};
use crate::idempotent::euclid::Corner;
use crate::idempotent::hecke::Hecke;
use crate::idempotent::ideal::Ideal;
use crate::idempotent::modular::{HeckeElement, Modular};
use crate::idempotent::seeds::walks::ListedSeed;
use crate::idempotent::trivialisation::Trivialisation;
use crate::ring::modular::{first_prime, Prime};

/// An ideal in a listed group, with the point of each element.
pub struct ListedIdeal {
    pub ideal: Ideal,
    pub cosets: ListedCosets,
}

/// What becomes of an ideal into which a smaller one is moved.
#[derive(Clone, Copy)]
pub enum Keep {
    Image,
    Complement,
}

impl ListedIdeal {
    /// The whole corner of the seed over the base.
    pub fn corner(chi: &ListedCharacter, seed: &ListedSeed, base: &Field) -> Result<Self> {
        let cosets = chi.group.cosets(&seed.lambda.character)?;
        let hecke = Hecke::new(cosets.induced.clone(), base, chi.degree);
        let spherical = hecke.spherical(chi, &cosets)?;
        let ideal = Ideal::corner(hecke, spherical, seed.rank(base));
        Ok(ListedIdeal { ideal, cosets })
    }

    /// The ideal that a trivialisation for the seed's cyclotomic algebra cuts from that corner.
    pub fn cut(
        chi: &ListedCharacter,
        seed: &ListedSeed,
        base: &Field,
        trivialisation: &Trivialisation,
    ) -> Result<Self> {
        let base = base.lifted(trivialisation.extended.field.modulus);
        let ListedIdeal { mut ideal, cosets } = ListedIdeal::corner(chi, seed, &base)?;
        ideal.cut(trivialisation, |hecke, u| {
            let location = hecke.locate(cosets.point(seed.algebra.twist(u)));
            let phase = (hecke.slot(location.orbit, u)).map_or(0, |k| hecke.phase(location, k));
            vec![(location.orbit, Cyc::root(seed.order, phase))]
        });
        Ok(ListedIdeal { ideal, cosets })
    }

    /// The part in this Hecke algebra of `w* x w`, up to a scalar, where `w` is the sum of the shifts
    /// and `x` lies in the Hecke algebra of another ideal.
    fn transported(
        &self,
        group: &ListedGroup,
        modular: &Modular,
        (from, source, x): (&ListedCosets, &Modular, &HeckeElement),
        shifts: &[usize],
    ) -> HeckeElement {
        let (zp, onto, centre) = (modular.zp, modular.hecke, &source.hecke.centre);
        let ones = vec![1; source.hecke.field.degree()];
        let automorphisms = onto.field.automorphisms.iter();
        let below: Vec<usize> = automorphisms.map(|&u| centre.position(u)).collect();
        let mut result: HeckeElement = vec![vec![0; onto.field.degree()]; onto.basis.len()];
        for g in 0..group.size() {
            control::checkpoint();
            let location = source.hecke.locate(from.point(g));
            let mut value = vec![0; centre.degree()];
            for (e, &k) in source.hecke.below.iter().enumerate() {
                value[k] = zp.add(value[k], source.value(x, &ones, location, e));
            }
            let lefts = shifts.iter().map(|&a| group.mul(group.inverse(a), g));
            for h in lefts.flat_map(|left| shifts.iter().map(move |&b| group.mul(left, b))) {
                let location = onto.locate(self.cosets.point(h));
                for slot in onto.slots(location) {
                    let phase = onto.induced.order - onto.phase(location, slot);
                    for (e, sum) in result[slot].iter_mut().enumerate() {
                        *sum = zp.mul_add(value[below[e]], modular.root(e, phase), *sum);
                    }
                }
            }
        }
        let mean = |(sums, &(orbit, _)): (&Vec<u64>, &(usize, usize))| {
            zp.scaled(sums, zp.ratio(1, onto.orbits[orbit].size))
        };
        result.iter().zip(&onto.basis).map(mean).collect()
    }

    /// Moves a smaller ideal into this one by the sum of the shifts, and keeps a part. If the image
    /// has too low a rank, nothing changes, and the answer is `false`.
    pub fn receive(
        &mut self,
        group: &ListedGroup,
        small: &ListedIdeal,
        shifts: &[usize],
        keep: Keep,
    ) -> Result<bool> {
        self.ideal.lift(small.ideal.hecke.field.modulus);
        let part = |prime: &Prime| {
            let [source, modular] = [small, &*self].map(|x| Modular::new(&x.ideal.hecke, prime));
            let f = small.ideal.projection(&source).ok()??.idempotent;
            let outer = self.ideal.projection(&modular).ok()??.idempotent;
            let moved = self.transported(group, &modular, (&small.cosets, &source, &f), shifts);
            let inside = modular.product(&modular.product(&outer, &moved), &outer);
            let (image, _) = modular.support(&inside, small.ideal.rank)?;
            let signs = [1, prime.zp.p - 1].map(|sign| vec![sign; modular.hecke.centre.degree()]);
            Some(modular.flat(&match keep {
                Keep::Image => image,
                Keep::Complement => modular.combination(signs.into_iter().zip([&outer, &image])),
            }))
        };
        let field = &self.ideal.hecke.field;
        if part(&first_prime(field.modulus)).is_none() {
            return Ok(false);
        }
        let terms = field.recover(part)?.into_iter().enumerate();
        let rank = match keep {
            Keep::Image => small.ideal.rank,
            Keep::Complement => self.ideal.rank - small.ideal.rank,
        };
        (self.ideal).replace(terms.filter(|(_, c)| !c.terms.is_empty()).collect(), rank);
        Ok(true)
    }
}

impl Corner for ListedCharacter {
    type Element = usize;
    type Group = ListedGroup;
    type Idempotent = ListedIdeal;

    fn group(&self) -> &ListedGroup {
        &self.group
    }

    fn rank(listed: &ListedIdeal) -> usize {
        listed.ideal.rank
    }

    fn subtract(
        &self,
        large: &mut ListedIdeal,
        small: &ListedIdeal,
        shifts: &[usize],
    ) -> Result<bool> {
        large.receive(&self.group, small, shifts, Keep::Complement)
    }
}
