//! A linear character of a subgroup, and its extensions by one element at a time.

use super::induced::LinearCharacter;
use super::Group;
use super::{ListedCharacter, ListedGroup};
use crate::poly::dft;
use crate::ring::integers::inverse_mod;
use num_integer::Integer;

const OUTSIDE: u32 = u32::MAX;

/// `lambda(h) = zeta_modulus ^ exponent(h)` on the subgroup `H`.
#[derive(Clone)]
pub struct Linear {
    pub generators: Vec<usize>,
    pub members: Vec<usize>,
    pub modulus: usize,
    exponents: Vec<u32>,
}

impl ListedGroup {
    /// The trivial character of the derived subgroup.
    pub fn derived_subgroup(&self) -> Linear {
        let trivial = |generators: &[usize]| {
            Linear::generated(self, 1, generators.iter().map(|&g| (g, 0))).expect("a subgroup")
        };
        let commutators: Vec<usize> = (self.generators.iter().enumerate())
            .flat_map(|(k, a)| (self.generators[..k].iter()).map(move |b| self.commutator(a, b)))
            .collect();
        let mut derived = trivial(&commutators);
        loop {
            let neighbours =
                |&g| (0..self.generators.len()).map(move |k| self.conjugate_by_generator(g, k));
            let conjugates = derived.generators.iter().flat_map(neighbours);
            let missing: Vec<usize> = conjugates.filter(|&g| !derived.contains(g)).collect();
            if missing.is_empty() {
                return derived;
            }
            derived = trivial(&[derived.generators, missing].concat());
        }
    }
}

impl Linear {
    /// The character with the given exponents on generators, if there is one.
    pub fn generated(
        group: &ListedGroup,
        modulus: usize,
        images: impl IntoIterator<Item = (usize, usize)>,
    ) -> Option<Self> {
        let mut exponents = vec![OUTSIDE; group.size()];
        exponents[0] = 0;
        let (mut members, mut steps) = (vec![0], Vec::new());
        for (g, exponent) in images {
            if exponents[g] as usize == exponent % modulus {
                continue;
            }
            steps.push((g, exponent));
            let (old, mut next) = (members.len(), 0);
            while let Some(&h) = members.get(next) {
                for &(s, step) in &steps[if next < old { steps.len() - 1 } else { 0 }..] {
                    let (x, value) = (
                        group.mul(h, s),
                        ((exponents[h] as usize + step) % modulus) as u32,
                    );
                    match std::mem::replace(&mut exponents[x], value) {
                        OUTSIDE => members.push(x),
                        known if known != value => return None,
                        _ => {}
                    }
                }
                next += 1;
            }
        }
        Some(Linear {
            generators: steps.iter().map(|step| step.0).collect(),
            members,
            modulus,
            exponents,
        })
    }

    /// The trivial character of the kernel. Searches start here, and so work in the quotient.
    pub fn on_kernel(chi: &ListedCharacter) -> Self {
        Linear::generated(&chi.group, chi.exponent, chi.kernel().map(|g| (g, 0)))
            .expect("the trivial character")
    }

    pub fn exponent(&self, h: usize) -> Option<usize> {
        Some(self.exponents[h])
            .filter(|&e| e != OUTSIDE)
            .map(|e| e as usize)
    }

    pub fn contains(&self, h: usize) -> bool {
        self.exponents[h] != OUTSIDE
    }

    /// The order of `lambda`.
    pub fn order(&self) -> usize {
        self.modulus
            / self
                .generators
                .iter()
                .fold(self.modulus, |g, &h| g.gcd(&(self.exponents[h] as usize)))
    }

    /// By its values on the generators alone.
    pub fn character(&self) -> LinearCharacter<usize> {
        let order = self.order();
        let image = |&h: &usize| (h, self.exponents[h] as usize / (self.modulus / order));
        LinearCharacter {
            order,
            images: self.generators.iter().map(image).collect(),
        }
    }

    /// Whether `lambda(g h / g) = lambda(h)^u` throughout `H`.
    pub fn is_twisted_by(&self, group: &ListedGroup, g: usize, u: usize) -> bool {
        self.generators.iter().rev().all(|&h| {
            self.exponent(group.conjugate(g, h))
                == Some(self.exponents[h] as usize * u % self.modulus)
        })
    }

    /// The elements that conjugate the last generator into `H`: few, and quickly found.
    pub fn normaliser_candidates(&self, group: &ListedGroup) -> Vec<usize> {
        let conjugates = group.conjugates(self.generators.last().copied().unwrap_or(0));
        (0..group.size())
            .filter(|&g| self.contains(conjugates[g] as usize))
            .collect()
    }

    /// Those of the elements that take `lambda` to a power of itself, with that power.
    pub fn twists(
        &self,
        group: &ListedGroup,
        elements: impl Iterator<Item = usize>,
    ) -> Vec<(usize, usize)> {
        let order = self.order();
        let step = self.modulus / order;
        let y = self
            .members
            .iter()
            .copied()
            .find(|&h| (self.exponents[h] as usize / step).gcd(&order) == 1)
            .unwrap_or(0);
        let scale = inverse_mod(self.exponents[y] as usize / step, order);
        let twist = |g: usize| {
            Some((
                g,
                self.exponent(group.conjugate(g, y))? / step * scale % order,
            ))
        };
        elements
            .filter_map(twist)
            .filter(|&(g, u)| self.is_twisted_by(group, g, u))
            .collect()
    }

    /// The order of `g` modulo `H`.
    pub fn relative_order(&self, group: &ListedGroup, g: usize) -> usize {
        group.order_modulo(g, self.modulus, |x| self.contains(x))
    }

    /// For a `g` that fixes `lambda`: the exponents at `g` of those extensions to `<H, g>`
    /// that occur in `chi`, with their multiplicities.
    pub fn extensions(&self, chi: &ListedCharacter, g: usize) -> Vec<(usize, usize)> {
        let (group, zp, n) = (&chi.group, chi.prime.zp, self.modulus);
        let k = self.relative_order(group, g);
        let first = self.exponents[group.power(&g, k)] as usize / k;
        let conjugates: Vec<u64> = self
            .members
            .iter()
            .map(|&h| chi.prime.root(n, n - self.exponents[h] as usize))
            .collect();
        let (mut sums, mut power) = (Vec::new(), 0);
        for i in 0..k {
            let values: Vec<u64> = self
                .members
                .iter()
                .map(|&h| chi.residue(group.mul(h, power)))
                .collect();
            sums.push(zp.mul(
                zp.dot(&values, &conjugates),
                chi.prime.root(n, (n - first) * i),
            ));
            power = group.mul(power, g);
        }
        let counts = dft::backward(&chi.prime, &sums)
            .into_iter()
            .enumerate()
            .filter(|&(_, x)| x != 0);
        // The clamp acts only on values that are no character, and the certificate refuses those.
        let multiplicity = |x: u64| (x as usize / (k * self.members.len())).clamp(1, chi.degree);
        counts
            .map(|(t, x)| (first + t * (n / k), multiplicity(x)))
            .collect()
    }

    pub fn extended(&self, group: &ListedGroup, g: usize, exponent: usize) -> Self {
        let mut next = self.clone();
        let (mut power, mut shift) = (g, exponent);
        while !self.contains(power) {
            for &h in &self.members {
                let x = group.mul(h, power);
                next.exponents[x] = ((self.exponents[h] as usize + shift) % self.modulus) as u32;
                next.members.push(x);
            }
            (power, shift) = (group.mul(power, g), shift + exponent);
        }
        next.generators.push(g);
        next
    }
}
