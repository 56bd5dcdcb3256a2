//! The corner of a seed of multiplicity one as a crossed product `(E/F, tau)`, and the simple
//! module that a trivialisation of `tau` cuts from it.

use super::hecke::{basis_element, Exact, Hecke};
use super::ideal::Ideal;
use super::spherical::multiplicity;
use super::trivialisation::Trivialisation;
use crate::crossed::FactorSet;
use crate::field::Cyc;
use crate::ring::BigRational;
use crate::{ensure, error, error::Result};

/// The corner `(E/F, tau)` of any seed of multiplicity one (Theorem 2.2, without the chain).
pub struct CrossedProduct {
    pub hecke: Hecke,
    pub spherical: Exact,
    /// The `z_u`, along the group of `tau`.
    pub units: Vec<Exact>,
    pub tau: FactorSet<Cyc>,
}

impl CrossedProduct {
    /// The corner of a Shoda pair. Its identity is `epsilon(H, K)`, whatever the character.
    pub fn of_shoda_pair(hecke: Hecke) -> Result<Self> {
        CrossedProduct::new(hecke, basis_element(0))
    }

    pub fn new(hecke: Hecke, spherical: Exact) -> Result<Self> {
        ensure!(
            multiplicity(&hecke, &spherical) == 1,
            "the linear character must occur exactly once"
        );
        let (field, all) = (&hecke.field, 0..hecke.orbits.len());
        let group = field.group_over(&hecke.centre);
        // Small double cosets come first: those of the normaliser give roots of unity.
        let mut orbits: Vec<usize> = all.clone().collect();
        orbits.sort_by_key(|&orbit| hecke.orbits[orbit].size);
        let part = |slot| hecke.exact_product(&spherical, &basis_element(slot), all.clone());
        let unit = |u: &usize| {
            let slots = orbits.iter().filter_map(|&orbit| hecke.slot(orbit, *u));
            let found = slots.map(part).find(|z| !z.is_empty());
            found.ok_or_else(|| error!("internal error: a corner lacks a unit"))
        };
        let units: Vec<Exact> = group.iter().map(unit).collect::<Result<_>>()?;
        let pairs = FactorSet::new(field, &group, |i, j| (i, j));
        // The product is a multiple of `z_uv`, which one coefficient shows.
        let value = |&(i, j): &(usize, usize)| {
            let unit = &units[pairs.slot(group[i] * group[j])];
            let (slot, c) = unit.first_key_value().expect("a unit is not zero");
            let orbit = hecke.basis[*slot].0;
            let product = hecke.exact_product(&units[i], &units[j], orbit..orbit + 1);
            let singular = || error!("internal error: a unit is singular");
            field.divide(product.get(slot).ok_or_else(singular)?, c)
        };
        let values = pairs.values.iter().map(value).collect::<Result<_>>()?;
        Ok(CrossedProduct {
            tau: FactorSet::from_values(field, &group, values),
            hecke,
            spherical,
            units,
        })
    }

    /// The coefficients of a `z_u` on all points.
    pub fn table(&self, unit: &Exact) -> Vec<Cyc> {
        let (hecke, induced) = (&self.hecke, &self.hecke.induced);
        let coefficient = |number: usize| {
            let location = hecke.locate(induced.point(number));
            let root = |slot| Cyc::root(induced.order, induced.order - hecke.phase(location, slot));
            let parts = unit.range(hecke.slots(location));
            let mean: BigRational = parts.map(|(&slot, c)| (c * &root(slot)).mean()).sum();
            Cyc::integer(mean.numer() * hecke.field.degree())
                .scaled(1, mean.denom() * &induced.subgroup_size)
        };
        (0..induced.points()).map(coefficient).collect()
    }

    /// The ideal over the splitting field that the sum of the `gamma_u z_u` generates.
    pub fn rank_one(&self, trivialisation: &Trivialisation) -> Ideal {
        let hecke = self.hecke.over(&trivialisation.extended.centre());
        let spherical = hecke.moved_from(&self.hecke, &self.spherical);
        Ideal::corner(hecke, spherical, 1).cut(trivialisation, |_, u| {
            let terms = self.units[self.tau.slot(u)].iter();
            (terms.map(|(&slot, c)| (self.hecke.basis[slot].0, c.clone()))).collect()
        })
    }

    pub fn simple_module(&self, trivialisation: &Trivialisation) -> Ideal {
        self.rank_one(trivialisation).descended(&self.hecke.centre)
    }
}
