//! The corner of a seed of multiplicity one as a crossed product `(E/F, tau)`, and the simple
//! module that a trivialisation of `tau` cuts from it.

use super::hecke::{Exact, Hecke};
use super::ideal::{moved, Ideal, SimpleModule};
use super::trivialisation::Trivialisation;
use crate::crossed::{Effort, FactorSet};
use crate::field::Cyc;
use crate::group::induced::Point;
use crate::{ensure, error, error::Result};
use num_rational::BigRational;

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
        let (field, induced) = (&hecke.field, &hecke.induced);
        ensure!(
            induced.index() == hecke.degree,
            "internal error: a Shoda pair has the wrong index"
        );
        let spherical = vec![(0, Cyc::integer(1))];
        let group = field.group_over(&hecke.centre);
        let normalising = |u: &usize| {
            let mut single = (0..hecke.orbits.len()).filter(|&k| hecke.orbits[k].size == 1);
            single.find_map(|orbit| Some((hecke.slot(orbit, *u)?, hecke.orbits[orbit].coset)))
        };
        let Some(found) = group.iter().map(normalising).collect::<Option<Vec<_>>>() else {
            return CrossedProduct::new(hecke, spherical);
        };
        let (slots, cosets): (Vec<usize>, Vec<usize>) = found.into_iter().unzip();
        let positions = FactorSet::new(field, &group, |_, _| ());
        // If w_u w_v = h w_uv, then tau(u, v) = lambda(h), and w_uv / w_v is w_u over h.
        let tau = FactorSet::new(field, &group, |i, j| {
            let product = cosets[positions.slot(group[i] * group[j])];
            let location = hecke.locate(induced.retreat(induced.words[product], cosets[j]));
            Cyc::root(
                induced.order,
                induced.order - hecke.phase(location, slots[i]),
            )
        });
        let unit = |&slot: &usize| vec![(slot, Cyc::integer(1))];
        Ok(CrossedProduct {
            units: slots.iter().map(unit).collect(),
            hecke,
            spherical,
            tau,
        })
    }

    pub fn new(hecke: Hecke, spherical: Exact) -> Result<Self> {
        let (field, all) = (&hecke.field, 0..hecke.orbits.len());
        let trace = spherical
            .iter()
            .find(|term| term.0 == 0)
            .map(|term| term.1.scaled(hecke.induced.index(), hecke.degree));
        ensure!(
            trace == Some(Cyc::integer(1)),
            "the linear character must occur exactly once"
        );
        let group = field.group_over(&hecke.centre);
        // Small double cosets come first: those of the normaliser give roots of unity.
        let mut orbits: Vec<usize> = all.clone().collect();
        orbits.sort_by_key(|&orbit| hecke.orbits[orbit].size);
        let unit = |u: &usize| {
            let products = orbits
                .iter()
                .filter_map(|&orbit| hecke.slot(orbit, *u))
                .map(|slot| {
                    hecke.exact_product(&spherical, &vec![(slot, Cyc::integer(1))], all.clone())
                });
            products
                .into_iter()
                .find(|z| !z.is_empty())
                .ok_or_else(|| error!("internal error: a corner lacks a unit"))
        };
        let units: Vec<Exact> = group.iter().map(unit).collect::<Result<_>>()?;
        let pairs = FactorSet::new(field, &group, |i, j| (i, j));
        let value = |&(i, j): &(usize, usize)| {
            let (slot, c) = &units[pairs.slot(group[i] * group[j])][0];
            let orbit = hecke.basis[*slot].0;
            let product = hecke.exact_product(&units[i], &units[j], orbit..orbit + 1);
            field.divide(
                &product
                    .first()
                    .ok_or_else(|| error!("internal error: a unit is singular"))?
                    .1,
                c,
            )
        };
        let values: Vec<Cyc> = pairs.values.iter().map(value).collect::<Result<_>>()?;
        let tau = FactorSet::new(field, &group, |i, j| values[i * group.len() + j].clone());
        Ok(CrossedProduct {
            hecke,
            spherical,
            units,
            tau,
        })
    }

    /// The coefficients of `z_u` on all points, for the `u` at this position in the group.
    pub fn table(&self, position: usize) -> Vec<Cyc> {
        let (hecke, order) = (&self.hecke, self.hecke.induced.order);
        let coefficient = |point: usize| {
            let location = hecke.locate(Point::new(point / order, point % order));
            let parts = self.units[position]
                .iter()
                .filter(|term| hecke.slots(location).contains(&term.0));
            let mean: BigRational = parts
                .map(|(slot, c)| {
                    (c * &Cyc::root(order, order - hecke.phase(location, *slot))).mean()
                })
                .sum();
            Cyc::integer(mean.numer() * hecke.field.degree())
                .scaled(1, mean.denom() * &hecke.induced.subgroup_size)
        };
        (0..hecke.induced.points()).map(coefficient).collect()
    }

    /// The ideal over the splitting field that the sum of the `gamma_u z_u` generates.
    pub fn rank_one(&self, trivialisation: &Trivialisation) -> Ideal {
        let (below, extended) = (&self.hecke, &trivialisation.extended);
        let hecke = Hecke::new(below.induced.clone(), &extended.centre(), below.degree);
        let spherical = moved(&self.spherical, below, &hecke);
        let mut ideal = Ideal::corner(hecke, spherical, extended.group.len());
        ideal.cut(trivialisation, |_, u| {
            let terms = self.units[self.tau.slot(u)].iter();
            (terms.map(|(slot, c)| (below.basis[*slot].0, c.clone()))).collect()
        });
        ideal
    }

    pub fn simple_module(&self, found: &Trivialisation) -> SimpleModule {
        let is_by_roots = found.solution.effort == Effort::RootsOfUnity;
        (self.rank_one(found)).descended(&self.hecke.centre, found.describe(), is_by_roots)
    }
}
