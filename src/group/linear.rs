//! A linear character of a subgroup of a listed group: its extensions by one element at a time, and
//! the character that it induces.

use super::{Classes, Group, LinearCharacter, ListedCharacter, ListedGroup};
use crate::field::Cyc;
use crate::poly::dft;
use crate::ring::integers::{inverse_mod, prime_divisors, totient};
use itertools::Itertools;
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
        let mut derived = Linear::trivial(self, 1);
        let pairs = self.generators.iter().tuple_combinations();
        let mut pending = Vec::from_iter(pairs.map(|(a, b)| self.commutator(b, a)));
        while let Some(g) = pending.pop() {
            if !derived.contains(g) {
                derived.adjoin(self, g, 0);
                let all = 0..self.generators.len();
                pending.extend(all.map(|k| self.conjugate_by_generator(g, k)));
            }
        }
        derived
    }
}

impl Linear {
    /// The character of the trivial subgroup.
    pub fn trivial(group: &ListedGroup, modulus: usize) -> Self {
        let mut exponents = vec![OUTSIDE; group.size()];
        exponents[0] = 0;
        Linear {
            generators: Vec::new(),
            members: vec![0],
            modulus,
            exponents,
        }
    }

    /// Extends it by an exponent at `g`, coset by coset (Dimino), and tells whether the result is a
    /// character. That needs only the products of the generators with one element of each coset.
    pub fn adjoin(&mut self, group: &ListedGroup, g: usize, exponent: usize) -> bool {
        if let Some(known) = self.exponent(g) {
            return known == exponent % self.modulus;
        }
        self.generators.push(g);
        let (size, mut products) = (self.members.len(), vec![(g, exponent % self.modulus)]);
        while let Some((t, at_t)) = products.pop() {
            match self.exponent(t) {
                Some(known) if known != at_t => return false,
                Some(_) => continue,
                None => {}
            }
            for k in 0..size {
                let (h, x) = (self.members[k], group.mul(self.members[k], t));
                self.exponents[x] = ((self.at(h) + at_t) % self.modulus) as u32;
                self.members.push(x);
            }
            let times = |&s: &usize| (group.mul(t, s), (at_t + self.at(s)) % self.modulus);
            products.extend(self.generators.iter().map(times));
        }
        true
    }

    /// The character with the given exponents on generators, if there is one.
    pub fn generated(
        group: &ListedGroup,
        modulus: usize,
        images: impl IntoIterator<Item = (usize, usize)>,
    ) -> Option<Self> {
        let (mut lambda, mut images) = (Linear::trivial(group, modulus), images.into_iter());
        (images.all(|(g, exponent)| lambda.adjoin(group, g, exponent))).then_some(lambda)
    }

    /// Its extension by one of the exponents that `g` can have.
    pub fn extended(&self, group: &ListedGroup, g: usize, exponent: usize) -> Self {
        let mut next = self.clone();
        next.adjoin(group, g, exponent);
        next
    }

    /// The trivial character of the kernel. Searches start here, and so work in the quotient.
    pub fn on_kernel(chi: &ListedCharacter) -> Self {
        let degree = Cyc::integer(chi.degree);
        let agrees = |g: usize| chi.residue(g) == chi.degree as u64;
        let classes = chi.classes.iter();
        let is_inside =
            Vec::from_iter(classes.map(|x| agrees(x.representative) && x.value == degree));
        let kernel = (0..chi.group.size()).filter(|&g| is_inside[chi.conjugacy.of(g)]);
        Linear::generated(&chi.group, chi.exponent, kernel.map(|g| (g, 0))).expect("it is trivial")
    }

    /// The exponent at a member.
    fn at(&self, h: usize) -> usize {
        self.exponents[h] as usize
    }

    pub fn exponent(&self, g: usize) -> Option<usize> {
        self.contains(g).then(|| self.at(g))
    }

    pub fn contains(&self, h: usize) -> bool {
        self.exponents[h] != OUTSIDE
    }

    /// The order of `lambda`.
    pub fn order(&self) -> usize {
        let exponents = self.generators.iter().map(|&h| self.at(h));
        self.modulus / exponents.fold(self.modulus, |common, x| common.gcd(&x))
    }

    /// By its values on the generators alone.
    pub fn character(&self) -> LinearCharacter<usize> {
        let order = self.order();
        let image = |&h: &usize| (h, self.at(h) / (self.modulus / order));
        LinearCharacter {
            order,
            images: self.generators.iter().map(image).collect(),
        }
    }

    /// Whether `lambda(g h / g) = lambda(h)^u` throughout `H`.
    pub fn is_twisted_by(&self, group: &ListedGroup, g: usize, u: usize) -> bool {
        let conjugate = |h: usize| self.exponent(group.conjugate(g, h));
        (self.generators.iter().rev()).all(|&h| conjugate(h) == Some(self.at(h) * u % self.modulus))
    }

    /// The elements that conjugate the last generator that is not central into `H`: few, and quickly
    /// found.
    pub fn normaliser_candidates(&self, group: &ListedGroup) -> Vec<usize> {
        let last = self.generators.iter().rfind(|&&h| !group.is_central(h));
        let conjugates = group.conjugates(last.copied().unwrap_or(0));
        Vec::from_iter(conjugates.iter().positions(|&x| self.contains(x as usize)))
    }

    /// Those of the elements that take `lambda` to a power of itself, with that power.
    pub fn twists(
        &self,
        group: &ListedGroup,
        elements: impl Iterator<Item = usize>,
    ) -> Vec<(usize, usize)> {
        let (order, step) = (self.order(), self.modulus / self.order());
        let generates = |&h: &usize| (self.at(h) / step).gcd(&order) == 1;
        let y = self.members.iter().copied().find(generates).unwrap_or(0);
        let scale = inverse_mod(self.at(y) / step, order);
        let twist = |g: usize| {
            let u = self.exponent(group.conjugate(g, y))? / step * scale % order;
            self.is_twisted_by(group, g, u).then_some((g, u))
        };
        elements.filter_map(twist).collect()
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
        let first = self.at(group.power(&g, k)) / k;
        let conjugate = |&h: &usize| chi.prime.root(n, n - self.at(h));
        let conjugates = Vec::from_iter(self.members.iter().map(conjugate));
        let (mut sums, mut power) = (Vec::new(), 0);
        for i in 0..k {
            let coset = self.members.iter().map(|&h| group.mul(h, power));
            let sum = zp.dot(&Vec::from_iter(coset.map(|x| chi.residue(x))), &conjugates);
            sums.push(zp.mul(sum, chi.prime.root(n, (n - first) * i)));
            power = group.mul(power, g);
        }
        let counts = dft::backward(&chi.prime, &sums);
        // The clamp acts only on values that are no character, and the certificate refuses those.
        let multiplicity = |x: u64| (x as usize / (k * self.members.len())).clamp(1, chi.degree);
        let occurring = (0..k).filter(|&t| counts[t] != 0);
        Vec::from_iter(occurring.map(|t| (first + t * (n / k), multiplicity(counts[t]))))
    }

    /// The values of the induced character: `|G| / (|H| |C|)` times the sum over `H` in `C`.
    pub fn induced(&self, classes: &Classes) -> Vec<Cyc> {
        let mut exponents = vec![Vec::new(); classes.count()];
        (self.members.iter()).for_each(|&h| exponents[classes.of(h)].push(self.at(h)));
        let index = self.exponents.len() / self.members.len();
        let value = |(&size, exponents): (&usize, Vec<usize>)| {
            let counts = exponents.into_iter().sorted_unstable().dedup_with_count();
            let terms = counts.map(|(count, j)| (j, (count * index / size).into()));
            Cyc::new(self.modulus, terms.collect(), 1.into())
        };
        classes.sizes.iter().zip(exponents).map(value).collect()
    }

    /// The traces of those values from a field of that degree, by Ramanujan's sums.
    pub fn induced_traces(&self, classes: &Classes, degree: usize) -> Vec<i64> {
        let (n, full) = (self.modulus, totient(self.modulus) as i64);
        let mut traces = vec![0; n];
        for primes in prime_divisors(n).into_iter().powerset() {
            let d: usize = primes.iter().product();
            let trace = (-1i64).pow(primes.len() as u32) * full / totient(d) as i64;
            (0..d)
                .filter(|j| j.gcd(&d) == 1)
                .for_each(|j| traces[j * (n / d)] = trace);
        }
        let mut sums = vec![0; classes.count()];
        (self.members.iter()).for_each(|&h| sums[classes.of(h)] += traces[self.at(h)]);
        let factor = (self.exponents.len() / self.members.len() * degree) as i128;
        let trace = |(&size, sum)| i128::from(sum) * factor / (size as i128 * i128::from(full));
        Vec::from_iter(classes.sizes.iter().zip(sums).map(|x| trace(x) as i64))
    }
}
