//! The theorem of Brauer and Witt, as a search for a seed that always ends.
//!
//! For a prime `l`, some group `<a> P`, with an `l`-group `P` that normalises `<a>`, has a
//! constituent of `chi` whose multiplicity and field degree are prime to `l`. It is induced from a
//! linear character `lambda` of a subgroup `H`, which Clifford's theory finds along a central series
//! of `P`.

use super::seed::{cyclotomic_degree, Restriction, Seed};
use crate::control;
use crate::crossed::invariants::Invariants;
use crate::error::Result;
use crate::field::Field;
use crate::group::Group;
use num_integer::Integer;
use std::collections::{BTreeMap, BTreeSet};

/// The group `<a> P`.
pub struct Elementary<Element> {
    pub prime: usize,
    /// The element `a`, and the exponent of the group, or a multiple of it.
    pub element: Element,
    pub exponent: usize,
    /// Generators of `P` along a central series with factors of prime order, the lowest first.
    pub series: Vec<Element>,
}

/// A linear character `lambda` of a subgroup that is normal in the group that is left.
struct Stage<R: Restriction> {
    lambda: R::Linear,
    order: usize,
    /// Generators, along the series, of the stabiliser of `lambda` modulo its subgroup.
    stabiliser: Vec<R::Element>,
    /// For exponents `u` modulo the order, an element that takes `lambda` to its `u`-th power.
    twists: BTreeMap<usize, R::Element>,
}

struct Climb<'a, R> {
    chi: &'a R,
    base: &'a Field,
    prime: usize,
}

impl<R: Restriction> Climb<'_, R> {
    /// The extension of `lambda` with that value at `y`. Those of its conjugates join `met`.
    fn extended(
        &self,
        stage: &Stage<R>,
        (y, at_y): (R::Element, usize),
        met: &mut BTreeSet<usize>,
    ) -> Option<Stage<R>> {
        let (chi, group, modulus) = (self.chi, self.chi.group(), self.chi.modulus());
        let lambda = chi.extended(&stage.lambda, y, at_y)?;
        let order = stage.order.lcm(&(modulus / at_y.gcd(&modulus)));
        // A conjugate under the old stabiliser is known by its value at `y`.
        let label = |g| chi.value(&lambda, &[g, y], &[g]);
        let (mut orbit, mut stabiliser) = (BTreeMap::from([(at_y, group.identity())]), Vec::new());
        for &g in &stage.stabiliser {
            if let Some(t) = orbit.get(&label(g)?) {
                stabiliser.push(group.times(&g, &group.inverse_of(t)));
                continue;
            }
            let mut coset: Vec<R::Element> = orbit.values().copied().collect();
            for _ in 1..self.prime {
                for t in &mut coset {
                    group.multiply(t, &g);
                    orbit.insert(label(*t)?, *t);
                }
            }
        }
        met.extend(orbit.keys());
        let mut reached = BTreeMap::new();
        for (&u, &t) in &stage.twists {
            for &c in orbit.values() {
                reached.insert((u, chi.value(&lambda, &[c, t, y], &[c, t])?), (c, t));
            }
        }
        let twist = |u: usize| {
            let (c, t) = reached.get(&(u % stage.order, u * at_y % modulus))?;
            Some((u % order, group.times(c, t)))
        };
        let automorphisms = self.base.with_roots(order).group_over(self.base);
        Some(Stage {
            twists: automorphisms.into_iter().filter_map(twist).collect(),
            lambda,
            order,
            stabiliser,
        })
    }

    /// Depth first through the extensions of `lambda` by `y`, and then by the rest of the series.
    fn from(&self, stage: &Stage<R>, y: R::Element) -> Option<Seed<R::Lambda, R::Element>> {
        let (chi, mut met) = (self.chi, BTreeSet::new());
        let is_regular = |n: usize| !n.is_multiple_of(self.prime);
        (chi.extensions(&stage.lambda, y).into_iter()).find_map(|at_y| {
            control::checkpoint();
            let next = (!met.contains(&at_y)).then(|| self.extended(stage, (y, at_y), &mut met))?;
            let unreached =
                |x: &Stage<R>| cyclotomic_degree(self.base, x.order) / x.twists.len().max(1);
            let mut next = next.filter(|next| is_regular(unreached(next)))?;
            if !next.stabiliser.is_empty() {
                let y = next.stabiliser.remove(0);
                return self.from(&next, y);
            }
            let seed = || Seed::new(chi, self.base, &next.lambda, next.order, &next.twists);
            is_regular(chi.multiplicity(&next.lambda)).then(seed)?
        })
    }
}

/// A seed in this subgroup whose defect over the base is prime to the subgroup's prime, if it has
/// one. The climb starts from the trivial character of a subgroup of the kernel.
pub fn seed<R: Restriction>(
    chi: &R,
    trivial: R::Linear,
    base: &Field,
    subgroup: &Elementary<R::Element>,
) -> Option<Seed<R::Lambda, R::Element>> {
    let start = Stage {
        lambda: trivial,
        order: 1,
        stabiliser: subgroup.series.clone(),
        twists: BTreeMap::from([(0, chi.group().identity())]),
    };
    let prime = subgroup.prime;
    Climb { chi, base, prime }.from(&start, subgroup.element)
}

/// The parts of the Hasse invariants at these primes, from a seed for each whose defect it does not
/// divide.
pub fn invariants<Lambda, Element>(
    base: &Field,
    primes: &[usize],
    seeds: &[Seed<Lambda, Element>],
) -> Result<Invariants> {
    let mut invariants = Invariants::default();
    for (&l, seed) in primes.iter().zip(seeds) {
        invariants.add_part(base, &seed.algebra.tau, l);
    }
    invariants.check_reciprocity(base)?;
    Ok(invariants)
}
