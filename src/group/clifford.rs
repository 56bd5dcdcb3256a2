//! The strong Shoda pairs of the non-linear characters of a listed group.
//!
//! The search is Clifford's. It holds a linear character `lambda` of a subgroup `A`, and the group
//! `T` that normalises both and takes `lambda` to its own powers. If only `A` fixes `lambda`,
//! then `A` and the kernel are a strong Shoda pair. If not, `A` grows to a normal subgroup `B` of
//! `T` that is abelian modulo the kernel, and the search goes on with one extension of `lambda`
//! from each orbit of `T` and the Galois group. In an abelian-by-supersolvable group there is
//! always such a `B`, so every component is reached.

use super::pairs::{order_of, units, Pair, Pairs, Subgroup};
use super::tower::Tower;
use super::{Classes, ListedGroup};
use crate::control::checkpoint;
use crate::crossed::{invariants::Invariants, FactorSet};
use crate::error::Result;
use crate::field::Field;
use crate::ring::integers::{inverse_mod, prime_divisors};
use num_integer::Integer;

/// Adds these pairs to those that were found, given generators of the derived subgroup.
pub fn add_non_linear(group: &ListedGroup, commutators: Vec<usize>, found: Pairs) -> Result<Pairs> {
    let mut search = Search {
        group,
        tower: Tower::new(group, vec![0]),
        commutators,
        representatives: Classes::new(group).representatives,
        seen: vec![0; group.size()],
        stamp: 0,
        found,
    };
    let everything = (0..group.size()).map(|element| Normalising { element, power: 1 });
    search.extend(&[], &everything.collect::<Vec<_>>())?;
    Ok(search.found)
}

/// An element `t` with `lambda(t h / t) = lambda(h)^power`.
#[derive(Clone, Copy)]
struct Normalising {
    element: usize,
    power: usize,
}

struct Search<'a> {
    group: &'a ListedGroup,
    tower: Tower<'a>,
    /// Generators of the derived subgroup.
    commutators: Vec<usize>,
    /// One element of each class of the group.
    representatives: Vec<usize>,
    /// For each element, the stamp of the last transversal that has covered it.
    seen: Vec<u32>,
    stamp: u32,
    found: Pairs,
}

impl Search<'_> {
    /// Finds the pairs above `lambda`, given a transversal of the tower in `T`, the identity first.
    fn extend(&mut self, lambda: &[usize], transversal: &[Normalising]) -> Result<()> {
        let size = self.tower.members.len();
        self.grow(lambda, transversal);
        let count = self.tower.members.len() / size;
        if count > 1 {
            let transversal = self.thinned(transversal);
            self.visit_orbits(lambda, count, &transversal)?;
            self.tower.truncate(lambda.len());
        }
        Ok(())
    }

    /// Makes the tower a maximal normal subgroup of `T` that is abelian modulo the kernel.
    fn grow(&mut self, lambda: &[usize], transversal: &[Normalising]) {
        let group = self.group;
        let candidates = if transversal.len() * self.tower.members.len() == group.size() {
            self.representatives.clone()
        } else {
            let fixing = transversal.iter().filter(|t| t.power == 1);
            fixing.map(|t| t.element).collect()
        };
        for g in candidates {
            checkpoint();
            let tower = &self.tower;
            let commutator = |x| group.mul(group.conjugate(g, x), group.inverse(x));
            let commutes = |x| tower.exponent(lambda, commutator(x)) == Some(0);
            let conjugates = || transversal.iter().map(|t| group.conjugate(t.element, g));
            if !tower.contains(g)
                && tower
                    .steps
                    .iter()
                    .rev()
                    .all(|step| commutes(step.generator))
                && conjugates().all(commutes)
            {
                conjugates().for_each(|x| self.tower.push(x));
            }
        }
    }

    /// One of these elements from each coset of the tower.
    fn thinned(&mut self, elements: &[Normalising]) -> Vec<Normalising> {
        self.stamp += 1;
        let mut transversal = Vec::new();
        for &t in elements {
            if self.seen[t.element] != self.stamp {
                transversal.push(t);
                for &h in &self.tower.members {
                    self.seen[self.group.mul(h, t.element)] = self.stamp;
                }
            }
        }
        transversal
    }

    /// Goes on with one of the `count` extensions of `lambda` from each orbit.
    fn visit_orbits(
        &mut self,
        lambda: &[usize],
        count: usize,
        transversal: &[Normalising],
    ) -> Result<()> {
        let (group, modulus) = (self.group, self.group.size());
        let old_order = order_of(lambda, modulus);
        let generators: Vec<usize> = self.tower.steps.iter().map(|s| s.generator).collect();
        // Conjugation by `t`, followed by the inverse of its power, permutes the extensions.
        let moves: Vec<(Vec<usize>, usize)> = (transversal.iter())
            .map(|t| {
                let new = generators[lambda.len()..].iter();
                let unit = (t.power..)
                    .step_by(old_order)
                    .find(|u| u.gcd(&modulus) == 1);
                let conjugates = new.map(|&g| group.conjugate(t.element, g)).collect();
                (conjugates, unit.expect("a unit lifts"))
            })
            .collect();
        let inverses: Vec<usize> = moves.iter().map(|m| inverse_mod(m.1, modulus)).collect();
        // An extension that was met is a power of the one with the given number.
        let mut met: Vec<Option<(usize, usize)>> = vec![None; count];
        let mut subgroup = None;
        for number in 0..count {
            if met[number].is_some() {
                continue;
            }
            checkpoint();
            let tower = &self.tower;
            let mu = tower.extension(lambda, number);
            let order = order_of(&mu, modulus);
            let powers: Vec<usize> = units(order, old_order).collect();
            let mut stabiliser = Vec::new();
            for ((t, (conjugates, unit)), inverse) in transversal.iter().zip(&moves).zip(&inverses)
            {
                let image: Vec<usize> = (conjugates.iter())
                    .map(|&x| {
                        tower.exponent(&mu, x).expect("a normal subgroup") * inverse % modulus
                    })
                    .collect();
                let reached = tower.number(&image, 1);
                if met[reached].is_none() {
                    for &u in &powers {
                        met[tower.number(&image, u)] = Some((reached, u));
                    }
                }
                if let Some((_, u)) = met[reached].filter(|&(first, _)| first == number) {
                    stabiliser.push(Normalising {
                        element: t.element,
                        power: (u * unit - 1) % order + 1,
                    });
                }
            }
            if (self.commutators.iter()).all(|&x| tower.exponent(&mu, x) == Some(0)) {
                continue; // Only linear characters of the group lie above.
            }
            if stabiliser[1..].iter().any(|t| t.power == 1) {
                self.extend(&mu, &stabiliser)?;
                continue;
            }
            let subgroups = &mut self.found.subgroups;
            let subgroup = *subgroup.get_or_insert_with(|| {
                subgroups.push(Subgroup {
                    generators: generators.clone(),
                    size: tower.members.len(),
                });
                subgroups.len() - 1
            });
            self.add_pair(subgroup, &mu, &stabiliser)?;
        }
        Ok(())
    }

    /// The component is a matrix ring over the crossed product of `Q(lambda)` by `T / H`.
    fn add_pair(&mut self, subgroup: usize, lambda: &[usize], top: &[Normalising]) -> Result<()> {
        let size = self.group.size();
        let order = order_of(lambda, size);
        let position = (self.found).centre(order, top.iter().map(|t| t.power).collect());
        let centre = &self.found.centres[position];
        let primes = prime_divisors(top.len().gcd(&centre.roots_of_unity()));
        let mut invariants = Invariants::default();
        if !primes.is_empty() {
            let tau = self.factor_set(lambda, &centre.with_roots(order), centre, top);
            for l in primes {
                invariants.add_part(centre, &tau, l);
            }
            invariants.check_reciprocity(centre)?;
        }
        self.found.pairs.push(Pair {
            subgroup,
            exponents: lambda.iter().map(|x| x / (size / order)).collect(),
            order,
            centre: position,
            invariants,
        });
        Ok(())
    }

    fn factor_set(
        &self,
        lambda: &[usize],
        field: &Field,
        centre: &Field,
        top: &[Normalising],
    ) -> FactorSet<usize> {
        let (group, order) = (self.group, order_of(lambda, self.group.size()));
        let mut lifts = vec![0; order];
        top.iter().for_each(|t| lifts[t.power % order] = t.element);
        let galois = field.group_over(centre);
        FactorSet::new(field, &galois, |i, j| {
            let (u, v) = (galois[i] % order, galois[j] % order);
            let product = group.mul(lifts[u], lifts[v]);
            let h = group.mul(product, group.inverse(lifts[u * v % order]));
            let exponent = self.tower.exponent(lambda, h).expect("only H fixes lambda");
            exponent * field.modulus / group.size()
        })
    }
}
