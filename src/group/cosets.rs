//! The action of a permutation group on the cosets of the kernel `K` of a seed `lambda` of `H`.
//!
//! These cosets are the points. The point `c * order + a` is `K h t`, where `t` represents the
//! coset `c` of `H`, and `lambda(h) = zeta^a`. A coset of `H` is known by its element that takes
//! the base of `H` to the least images.

use super::chain::Chain;
use super::permutation::{Permutation, PermutationGroup};
use super::random::RandomElements;
use crate::control;
use crate::idempotent::character::Irreducible;
use crate::idempotent::seeds::sampling::Seed;
use crate::ring::random::Random;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::collections::HashMap;

/// Random elements that join the generators, to make the tree of cosets shallow.
const SHORTCUTS: usize = 3;

/// Cosets that one task takes.
const BATCH: usize = 1024;

/// Finds the least element of a coset of `H`.
struct Sifter {
    /// For each level of the chain of `H`, its orbit and its transversal.
    levels: Vec<(Vec<u32>, Vec<Permutation>)>,
    base: Vec<u32>,
    order: usize,
}

impl Sifter {
    /// A hash of the least element `h g` of the coset of `g`, and the exponent of `lambda(h)`.
    fn least(&self, g: impl Fn(u32) -> u32) -> (u64, usize) {
        let mut factors: Vec<&Permutation> = Vec::with_capacity(self.levels.len());
        let image =
            |factors: &[&Permutation], x: u32| g(factors.iter().rev().fold(x, |x, u| u.image(x)));
        for (orbit, transversal) in &self.levels {
            let images = orbit.iter().enumerate();
            let least = images
                .map(|(k, &x)| u64::from(image(&factors, x)) << 32 | k as u64)
                .min();
            factors.push(&transversal[least.unwrap_or(0) as u32 as usize]);
        }
        let mix = |hash: u64, &x: &u32| Random::new(hash ^ u64::from(image(&factors, x))).word();
        let exponent: usize = factors.iter().map(|u| u.exponents[0] as usize).sum();
        (self.base.iter().fold(0, mix), exponent % self.order)
    }
}

pub struct Cosets {
    /// The order of `lambda`.
    pub order: usize,
    pub subgroup_order: BigInt,
    sifter: Sifter,
    /// For the hash of each coset, its number and the exponent that sifting gives its `t`.
    numbers: HashMap<u64, (u32, u32)>,
    /// The generators of `G`, and the shortcuts.
    letters: Vec<Permutation>,
    /// For each coset, the coset and the letter whose product is its `t`.
    tree: Vec<(u32, u32)>,
    /// The permutations of the points by the letters, and their inverses.
    pub actions: Vec<Vec<u32>>,
    inverses: Vec<Vec<u32>>,
    /// The permutation by an element of `H` on which `lambda` is `1 / zeta`.
    lowering: Vec<u32>,
}

impl Cosets {
    /// `None` if the seed is not a linear character of a subgroup with at most that many points.
    pub fn new(character: &Irreducible, seed: &Seed, max_points: usize) -> Option<Self> {
        let (group, mut random) = (&character.group, Random::new(0));
        let mut chain = Chain::default();
        chain.extend(&seed.generators, f64::MAX, 30, &mut random);
        let subgroup_order: BigInt = chain.levels.iter().map(|x| x.orbit.len()).product();
        let index = (&character.group_order / &subgroup_order).to_usize()?;
        if index > max_points / seed.order || !chain.is_complete(&seed.generators) {
            return None;
        }
        let identity = seed.generators[0].identity();
        let levels = chain.levels.iter();
        let sifter = Sifter {
            levels: levels
                .map(|x| (x.orbit.clone(), chain.transversal(x, &identity)))
                .collect(),
            base: group.chain(&[], &mut random).base(),
            order: seed.order,
        };
        let mut sampler = RandomElements::new(group, &mut random);
        let mut letters = group.generators.clone();
        letters.extend(
            (0..10 * SHORTCUTS)
                .map(|_| sampler.draw(&mut random).clone())
                .step_by(10),
        );
        let mut cosets = Cosets {
            order: seed.order,
            subgroup_order,
            numbers: HashMap::with_capacity(index),
            sifter,
            letters,
            tree: Vec::new(),
            actions: Vec::new(),
            inverses: Vec::new(),
            lowering: Vec::new(),
        };
        cosets.enumerate();
        // Had two cosets the same hash, there would be fewer.
        if cosets.index() != index {
            return None;
        }
        let subgroup = PermutationGroup::generated_by(seed.generators.clone());
        let mut sampler = RandomElements::new(&subgroup, &mut random);
        let elements = std::iter::repeat_with(|| sampler.draw(&mut random).clone());
        let h = elements
            .take(100 * seed.order)
            .find(|h| (h.exponents[0] as usize + 1).is_multiple_of(seed.order))?;
        if seed.order > 1 {
            cosets.lowering = cosets.action(&h);
        }
        Some(cosets)
    }

    fn enumerate(&mut self) {
        let mut images = vec![Vec::new(); self.letters.len()];
        self.add(self.sifter.least(|x| x), (0, 0));
        let mut done = 0;
        while done < self.index() {
            let sifted = self.map(done..self.index(), |t| {
                let moved = |s: &Permutation| self.sifter.least(|x| s.image(t.image(x)));
                self.letters.iter().map(moved).collect::<Vec<_>>()
            });
            for row in sifted {
                for (k, least) in row.into_iter().enumerate() {
                    self.add(least, (done as u32, k as u32));
                    images[k].push(self.point(least));
                }
                done += 1;
            }
        }
        self.actions = images.iter().map(|x| self.on_points(x)).collect();
        for action in &self.actions {
            let mut inverse = vec![0; action.len()];
            for (point, &image) in action.iter().enumerate() {
                inverse[image as usize] = point as u32;
            }
            self.inverses.push(inverse);
        }
    }

    fn add(&mut self, (hash, exponent): (u64, usize), edge: (u32, u32)) {
        self.numbers.entry(hash).or_insert_with(|| {
            self.tree.push(edge);
            (self.tree.len() as u32 - 1, exponent as u32)
        });
    }

    fn point(&self, (hash, exponent): (u64, usize)) -> u32 {
        let (coset, own) = self.numbers[&hash];
        coset * self.order as u32 + ((own as usize + self.order - exponent) % self.order) as u32
    }

    /// The point that holds an element of `G`.
    pub fn locate(&self, g: impl Fn(u32) -> u32) -> u32 {
        self.point(self.sifter.least(g))
    }

    pub fn index(&self) -> usize {
        self.tree.len()
    }

    pub fn points(&self) -> usize {
        self.index() * self.order
    }

    /// The point `h P`, where `lambda(h) = zeta^exponent`.
    #[inline]
    pub fn shift(&self, point: u32, exponent: usize) -> u32 {
        let own = point % self.order as u32;
        point - own + (own + exponent as u32) % self.order as u32
    }

    /// The images of all points under an element, from those of the first point of each coset.
    fn on_points(&self, images: &[u32]) -> Vec<u32> {
        let shifts = |&image: &u32| (0..self.order).map(move |a| self.shift(image, a));
        images.iter().flat_map(shifts).collect()
    }

    /// The letters of the `t` of a coset, the last first.
    fn path_back(&self, coset: usize) -> impl Iterator<Item = usize> + '_ {
        let cosets = std::iter::successors(Some(coset), |&c| Some(self.tree[c].0 as usize));
        cosets
            .take_while(|&c| c != 0)
            .map(|c| self.tree[c].1 as usize)
    }

    /// The `t` of a coset.
    fn representative(&self, coset: usize) -> Permutation {
        let mut t = self.letters[0].identity();
        let path: Vec<usize> = self.path_back(coset).collect();
        path.iter()
            .rev()
            .for_each(|&k| t.multiply(&self.letters[k]));
        t
    }

    /// The image of one point under an element of `G`.
    pub fn image(&self, point: u32, g: &Permutation) -> u32 {
        let t = self.representative(point as usize / self.order);
        self.shift(
            self.locate(|x| g.image(t.image(x))),
            point as usize % self.order,
        )
    }

    /// The results of the task on the `t` of these cosets.
    pub fn map<T: Send>(
        &self,
        cosets: std::ops::Range<usize>,
        task: impl Fn(&Permutation) -> T + Sync,
    ) -> Vec<T> {
        let one = |coset: usize| task(&self.representative(coset));
        let batch = |k: usize| {
            cosets
                .clone()
                .skip(k * BATCH)
                .take(BATCH)
                .map(one)
                .collect::<Vec<T>>()
        };
        let batches = control::map(cosets.len().div_ceil(BATCH), 2000 * cosets.len(), batch);
        batches.into_iter().flatten().collect()
    }

    /// The permutation of the points by an element of `G`.
    pub fn action(&self, g: &Permutation) -> Vec<u32> {
        self.on_points(&self.map(0..self.index(), |t| self.locate(|x| g.image(t.image(x)))))
    }

    /// The points `P / g`, for one element `g` of the point `by`.
    pub fn divided(&self, points: &[u32], by: u32) -> Vec<u32> {
        let path = self
            .path_back(by as usize / self.order)
            .map(|k| &self.inverses[k]);
        let mut points = points.to_vec();
        for action in path.chain(std::iter::repeat_n(
            &self.lowering,
            by as usize % self.order,
        )) {
            points.iter_mut().for_each(|x| *x = action[*x as usize]);
        }
        points
    }
}
