//! The search for a seed in a large group: a linear character `lambda` of a subgroup `H` of small
//! index, for which `<chi_H, lambda> [F(lambda):F]` is the Schur index.
//!
//! Multiplicities are estimated from random elements of `H`, whose values are read off their
//! cycle types. Subgroups are taken apart in the order of `[G:H] / <chi_H, chi_H>`, which stays
//! constant where the constituents of `chi_H` are induced. The search goes on for as long as it
//! has cost less than its best seed would. All of it is a guess, which `unlisted` then tests.

use crate::budget::Budget;
use crate::group::subgroups::{dot, Abelianised};
use crate::group::{Character, Group, LinearCharacter};
use crate::group::{Permutation, PermutationGroup, RandomElements};
use crate::idempotent::unlisted::Irreducible;
use crate::ring::integers::totient;
use crate::ring::random::Random;
use crate::ring::{quotient_as_double, BigRational};
use crate::thresholds::idempotent::{
    EXTENDED_INDEX, FINAL_SAMPLES, FIRST_SAMPLES, MAX_ORDER, SAMPLING_LOOKALIKES, SAMPLING_SHARES,
};
use num_integer::Integer;
use std::collections::{BTreeMap, HashMap};
use std::f64::consts::TAU;

/// Means over the elements of the group with one cycle type, and over the conjugates of `chi`.
#[derive(Default)]
struct Means {
    value: f64,
    square: f64,
    /// The standard deviation of the value among these elements.
    doubt: f64,
}

fn means(character: &Character<PermutationGroup>) -> HashMap<u64, Means> {
    let mut types: BTreeMap<u64, Vec<[f64; 3]>> = BTreeMap::new();
    for class in &character.classes {
        let square = &class.value * &class.value.conjugate();
        let mean = |x: BigRational| quotient_as_double(x.numer(), x.denom());
        let numbers = [
            class.size.to_f64().value(),
            mean(class.value.mean()),
            mean(square.mean()),
        ];
        let classes = types.entry(class.representative.cycle_type()).or_default();
        classes.push(numbers);
    }
    let of_type = |classes: Vec<[f64; 3]>| {
        let total: f64 = classes.iter().map(|class| class[0]).sum();
        let mean = |of: &dyn Fn(&[f64; 3]) -> f64| {
            classes.iter().map(|x| x[0] * of(x)).sum::<f64>() / total
        };
        let value = mean(&|x| x[1]);
        Means {
            value,
            square: mean(&|x| x[2]),
            doubt: mean(&|x| (x[1] - value).powi(2)).sqrt(),
        }
    };
    types
        .into_iter()
        .map(|(key, x)| (key, of_type(x)))
        .collect()
}

/// What a sample tells of the restriction to a subgroup.
struct Estimate {
    norm: f64,
    doubt: f64,
    /// The standard error of a multiplicity.
    error: f64,
    multiplicities: Vec<f64>,
}

struct PossibleSeed {
    subgroup: PermutationGroup,
    /// Nanoseconds, roughly, to get a module from it, divided by the chance of that.
    cost: f64,
    /// The seed, once the large sample has confirmed it.
    seed: Option<LinearCharacter<Permutation>>,
}

/// A subgroup that is to be taken apart, the least `rank` first.
struct Node {
    subgroup: PermutationGroup,
    rank: f64,
}

pub struct Sampling<'a> {
    character: &'a Character<PermutationGroup>,
    schur_index: usize,
    means: HashMap<u64, Means>,
    /// The degree over the centre of the roots of unity of each order that a seed may have.
    orders: BTreeMap<usize, usize>,
    modulus: u32,
    random: Random,
    nodes: Vec<Node>,
    candidates: Vec<PossibleSeed>,
    /// For each order and list of orbit lengths, the profiles of the subgroups that were met.
    seen: BTreeMap<(u64, Vec<usize>), Vec<Vec<i64>>>,
    budget: Budget,
    /// The cost above which a seed is not worth seeking.
    affordable: f64,
    /// The largest subgroup that was met on which the character seems to stay irreducible.
    pub irreducible: Option<PermutationGroup>,
    /// The predicted cost of extending a module from it, after which the search ends.
    pub extension_cost: u64,
}

impl<'a> Sampling<'a> {
    /// The search for seeds of the orders that are `wanted`.
    pub fn new(chi: &'a Irreducible, budget: Budget, wanted: impl Fn(usize) -> bool) -> Self {
        let (character, schur_index) = (&chi.character, chi.invariants.index());
        let most = schur_index * chi.centre.degree();
        let orders: BTreeMap<usize, usize> = (1..=MAX_ORDER)
            .filter(|&order| most.is_multiple_of(totient(order)) && wanted(order))
            .map(|order| (order, chi.degree_of_roots(order)))
            .filter(|(_, degree)| schur_index.is_multiple_of(*degree))
            .collect();
        let widen =
            |n: usize, order: &usize| Some(order.lcm(&n)).filter(|&n| n < 1 << 24).unwrap_or(n);
        let modulus = orders.keys().fold(1, widen);
        let mut search = Sampling {
            character,
            schur_index,
            means: means(character),
            modulus: modulus as u32,
            orders,
            random: Random::new(0),
            nodes: Vec::new(),
            candidates: Vec::new(),
            seen: BTreeMap::new(),
            affordable: budget.left() as f64 / SAMPLING_SHARES as f64,
            budget,
            irreducible: None,
            extension_cost: u64::MAX,
        };
        if !search.orders.is_empty() {
            search.meet(character.group.clone());
        }
        search
    }

    fn charge(&mut self, work: f64) {
        self.budget.charge(work as u64);
    }

    /// Nanoseconds for a product of two permutations.
    fn step(&self) -> f64 {
        20.0 + 0.6 * self.character.group.degree() as f64
    }

    /// Nanoseconds to enumerate the cosets, to count in them, and to check the result.
    fn cost(&self, subgroup: &PermutationGroup, order: usize) -> f64 {
        let index = self.character.group.order / subgroup.order;
        let classes = self.character.classes.len() as f64;
        let double_cosets = 5.0 + index / subgroup.order;
        let counting = (classes + 10.0) * (400.0 + 3.0 * self.step());
        index * (counting + double_cosets * (20.0 + 2.0 * (order * order) as f64))
    }

    fn estimate(&mut self, group: &Abelianised, samples: usize) -> Estimate {
        let (order, degree) = (group.chain.order(), self.character.degree as f64);
        let mut sums: BTreeMap<Vec<u32>, f64> = BTreeMap::new();
        let (mut count, mut squares, mut doubt) = (0.0f64, 0.0, 0.0);
        let mut visit = |g: &Permutation| {
            let means = self.means.get(&g.cycle_type());
            if let Some(means) = means.filter(|_| g.moved_point().is_some()) {
                let exponent = |x: &Vec<u32>| dot(x, &g.exponents, self.modulus);
                *sums
                    .entry(group.basis.iter().map(exponent).collect())
                    .or_default() += means.value;
                count += 1.0;
                squares += means.square;
                doubt += means.doubt;
            }
        };
        let is_listed = order <= 2.0 * samples as f64;
        if is_listed {
            group.chain.for_each_element(&group.group.identity(), visit);
        } else {
            let mut elements = RandomElements::new(&group.group, &mut self.random);
            (0..samples).for_each(|_| visit(elements.draw(&mut self.random)));
        }
        self.charge(count * (200.0 + 6.0 * self.step()));
        // The identity is too rare for a sample, and too heavy to leave out.
        let weight = (1.0 - 1.0 / order) / count.max(1.0);
        let multiplicity = |coefficients: &Vec<u32>| {
            let term = |(exponents, sum): (&Vec<u32>, &f64)| {
                let exponent = dot(coefficients, exponents, self.modulus);
                sum * (TAU * f64::from(exponent) / f64::from(self.modulus)).cos()
            };
            degree / order + weight * sums.iter().map(term).sum::<f64>()
        };
        Estimate {
            norm: degree * degree / order + weight * squares,
            doubt: weight * doubt,
            error: if is_listed {
                0.0
            } else {
                (squares * weight * weight).sqrt()
            },
            multiplicities: group.characters.iter().map(multiplicity).collect(),
        }
    }

    /// The seeds that the estimate allows, with their costs.
    fn seeds(
        &self,
        subgroup: &PermutationGroup,
        group: &Abelianised,
        estimate: &Estimate,
    ) -> Vec<(f64, LinearCharacter<Permutation>)> {
        let index = self.schur_index as f64;
        let mut seeds = Vec::new();
        for (coefficients, &multiplicity) in group.characters.iter().zip(&estimate.multiplicities) {
            let lambda = group.character(coefficients);
            let Some(&degree) = self.orders.get(&lambda.order) else {
                continue;
            };
            // The multiplicity is a mean over the conjugates of lambda, of which some may be absent.
            let (least, most) = (index / totient(lambda.order) as f64, index / degree as f64);
            let noise = 0.02 + 3.0 * estimate.error;
            let excess = (least - multiplicity).max(multiplicity - most);
            if multiplicity < 0.1 * least + estimate.error || excess > noise + estimate.doubt {
                continue;
            }
            let chance = (1.0 - (excess - noise).max(0.0) / least).max(0.2);
            let image =
                |&(k, exponent): &(usize, usize)| (subgroup.generators[k].clone(), exponent);
            let seed = LinearCharacter {
                images: lambda.images.iter().map(image).collect(),
                order: lambda.order,
            };
            seeds.push((self.cost(subgroup, lambda.order) / chance.powi(2), seed));
        }
        seeds
    }

    fn least_cost(&self) -> f64 {
        let costs = self.candidates.iter().map(|candidate| candidate.cost);
        costs.fold(self.affordable, f64::min)
    }

    /// Notes a subgroup, unless it is too small to matter or looks like one that is known.
    fn meet(&mut self, mut subgroup: PermutationGroup) {
        let key = (subgroup.order.to_bits(), subgroup.orbit_lengths());
        if self.cost(&subgroup, 1) > 2.0 * self.least_cost()
            || self.seen.get(&key).map_or(0, Vec::len) >= SAMPLING_LOOKALIKES
        {
            return;
        }
        let group = subgroup.linear_characters(self.modulus, &mut self.random);
        subgroup.order = group.chain.order();
        self.charge(800.0 * self.step());
        let estimate = self.estimate(&group, FIRST_SAMPLES);
        let mut profile: Vec<i64> = estimate
            .multiplicities
            .iter()
            .map(|x| (x + 0.3).round() as i64)
            .collect();
        profile.sort_unstable();
        profile.push((2.0 * estimate.norm.ln()).round() as i64);
        let profiles = self.seen.entry(key).or_default();
        let copies = profiles.iter().filter(|&other| *other == profile).count();
        profiles.push(profile);
        // An outer automorphism may keep the cycle types, and move the character.
        if copies > 0 && estimate.doubt < 0.01 {
            return;
        }
        if estimate.norm < 1.5 {
            self.note_if_irreducible(&subgroup, &group);
        }
        let seeds = self.seeds(&subgroup, &group, &estimate);
        if let Some(cost) = seeds.iter().map(|seed| seed.0).reduce(f64::min) {
            self.candidates.push(PossibleSeed {
                subgroup: subgroup.clone(),
                cost: cost * (1 + copies) as f64,
                seed: None,
            });
        }
        let rank = (1 + 2 * copies) as f64 / (subgroup.order * estimate.norm);
        self.nodes.push(Node { subgroup, rank });
    }

    fn note_if_irreducible(&mut self, subgroup: &PermutationGroup, group: &Abelianised) {
        let largest = self.irreducible.as_ref().map_or(0.0, |known| known.order);
        let index = self.character.group.order / subgroup.order;
        if subgroup.order > largest
            && index >= EXTENDED_INDEX
            && self.estimate(group, FINAL_SAMPLES).norm < 1.5
        {
            self.irreducible = Some(subgroup.clone());
        }
    }

    /// Climbs in the most promising subgroup, which then waits behind its own subgroups.
    fn take_apart(&mut self) -> Option<()> {
        let limit = self.least_cost();
        let mut nodes = std::mem::take(&mut self.nodes);
        nodes.retain(|node| node.subgroup.order > 1.5 && self.cost(&node.subgroup, 1) < limit);
        self.nodes = nodes;
        let node = self
            .nodes
            .iter_mut()
            .min_by(|a, b| a.rank.total_cmp(&b.rank))?;
        node.rank *= 1.6;
        let subgroup = node.subgroup.clone();
        let size = subgroup.order.log2();
        for _ in 0..6 {
            let (found, tried) = subgroup.climb((size * size / 8.0) as usize + 8, &mut self.random);
            self.charge((tried + 3) as f64 * 12.0 * size * self.step());
            found
                .into_iter()
                .rev()
                .take(2)
                .for_each(|smaller| self.meet(smaller));
        }
        Some(())
    }
}

impl Iterator for Sampling<'_> {
    type Item = LinearCharacter<Permutation>;

    /// The next seed to try, until the budget is spent.
    fn next(&mut self) -> Option<LinearCharacter<Permutation>> {
        loop {
            while (self.budget.spent() as f64) < self.least_cost() && self.take_apart().is_some() {
                if self.budget.spent() > self.extension_cost && self.irreducible.is_some() {
                    return None;
                }
            }
            let costs = self.candidates.iter().map(|candidate| candidate.cost);
            let (best, cost) = costs.enumerate().min_by(|a, b| a.1.total_cmp(&b.1))?;
            if cost > self.budget.left() as f64 {
                return None;
            }
            let PossibleSeed { subgroup, seed, .. } = self.candidates.remove(best);
            if let Some(seed) = seed {
                self.charge(self.cost(&subgroup, seed.order));
                return Some(seed);
            }
            let group = subgroup.linear_characters(self.modulus, &mut self.random);
            let samples = FINAL_SAMPLES.min(FIRST_SAMPLES + (cost / (40.0 * self.step())) as usize);
            let estimate = self.estimate(&group, samples);
            for (own, seed) in self.seeds(&subgroup, &group, &estimate) {
                self.candidates.push(PossibleSeed {
                    subgroup: subgroup.clone(),
                    cost: own.max(cost),
                    seed: Some(seed),
                });
            }
        }
    }
}
