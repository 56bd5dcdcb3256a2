//! The corner of a seed of multiplicity one as a crossed product `(E/F, tau)`, and the simple
//! module that a trivialisation of `tau` cuts from it.

use super::hecke::{Exact, Hecke};
use super::ideal::{moved, Ideal, MinimalIdeal};
use super::trivialisation::Trivialisation;
use crate::crossed::{cyclotomic::CyclotomicAlgebra, Effort, FactorSet};
use crate::field::Cyc;
use crate::group::induced::Point;
use crate::ring::BigRational;
use crate::{ensure, error, error::Result};
use std::collections::BTreeMap;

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
        let (induced, order) = (&hecke.induced, hecke.induced.order);
        ensure!(
            induced.index() == hecke.degree,
            "internal error: a Shoda pair has the wrong index"
        );
        let unit = |slot: usize| vec![(slot, Cyc::integer(1))];
        // The normaliser has the double cosets that are single cosets. Each twist is a slot there.
        let mut twists = BTreeMap::new();
        for (slot, &(orbit, u)) in hecke.basis.iter().enumerate() {
            if hecke.orbits[orbit].size == 1 {
                twists.entry(u % order).or_insert(slot);
            }
        }
        // If w_u w_v = h w_uv, then tau(u, v) = lambda(h), and w_uv / w_v is w_u over h.
        let coset = |slot: usize| hecke.orbits[hecke.basis[slot].0].coset;
        let exponent = |u, v, product| {
            let location = hecke.locate(induced.retreat(induced.words[coset(product)], coset(v)));
            Some((order - hecke.phase(location, u)) % order)
        };
        let is_strong = twists.len() * hecke.centre.degree() == hecke.field.degree();
        let twist = |u| twists.get(&u).copied();
        match CyclotomicAlgebra::new(&hecke.centre, order, twist, exponent).filter(|_| is_strong) {
            Some(algebra) => Ok(CrossedProduct {
                units: algebra.normaliser.into_iter().map(unit).collect(),
                tau: algebra.tau.numbers(),
                spherical: unit(0),
                hecke,
            }),
            None => CrossedProduct::new(hecke, unit(0)),
        }
    }

    pub fn new(hecke: Hecke, spherical: Exact) -> Result<Self> {
        let (field, all) = (&hecke.field, 0..hecke.orbits.len());
        let identity = spherical.iter().find(|term| term.0 == 0);
        let trace = identity.map(|term| term.1.scaled(hecke.induced.index(), hecke.degree));
        ensure!(
            trace == Some(Cyc::integer(1)),
            "the linear character must occur exactly once"
        );
        let group = field.group_over(&hecke.centre);
        // Small double cosets come first: those of the normaliser give roots of unity.
        let mut orbits: Vec<usize> = all.clone().collect();
        orbits.sort_by_key(|&orbit| hecke.orbits[orbit].size);
        let part = |k| hecke.exact_product(&spherical, &vec![(k, Cyc::integer(1))], all.clone());
        let unit = |u: &usize| {
            let slots = orbits.iter().filter_map(|&orbit| hecke.slot(orbit, *u));
            let found = slots.map(part).find(|z| !z.is_empty());
            found.ok_or_else(|| error!("internal error: a corner lacks a unit"))
        };
        let units: Vec<Exact> = group.iter().map(unit).collect::<Result<_>>()?;
        let pairs = FactorSet::new(field, &group, |i, j| (i, j));
        // The product is a multiple of `z_uv`, which one coefficient shows.
        let value = |&(i, j): &(usize, usize)| {
            let (slot, c) = &units[pairs.slot(group[i] * group[j])][0];
            let orbit = hecke.basis[*slot].0;
            let product = hecke.exact_product(&units[i], &units[j], orbit..orbit + 1);
            ensure!(!product.is_empty(), "internal error: a unit is singular");
            field.divide(&product[0].1, c)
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

    pub fn simple_module(&self, found: &Trivialisation) -> MinimalIdeal {
        let is_by_roots = found.solution.effort == Effort::RootsOfUnity;
        (self.rank_one(found)).descended(&self.hecke.centre, found.describe(), is_by_roots)
    }
}
