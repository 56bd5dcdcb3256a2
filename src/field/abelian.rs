//! An abelian field as a subgroup of the units modulo an even number.
//!
//! An automorphism `zeta -> zeta^u` is written as the residue `u`.

use crate::ring::integers::{chinese, divisors, inverse_mod, part, prime_divisors};
use num_integer::Integer;

const NO_UNIT: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    pub modulus: usize,
    /// The least residue of each automorphism, the identity first.
    pub automorphisms: Vec<usize>,
    /// The residues that fix the field, ascending.
    pub fixers: Vec<usize>,
    positions: Vec<u32>,
}

/// The subgroup modulo `n` that the residues generate, and those of them that were needed.
fn generate(n: usize, residues: impl IntoIterator<Item = usize>) -> (Vec<usize>, Vec<usize>) {
    let (mut members, mut needed, mut seen) = (vec![1], Vec::new(), vec![false; n]);
    seen[1] = true;
    for u in residues.into_iter().map(|u| u % n) {
        if seen[u] {
            continue;
        }
        needed.push(u);
        let (size, mut power) = (members.len(), u);
        while !seen[power] {
            for i in 0..size {
                let member = members[i] * power % n;
                seen[member] = true;
                members.push(member);
            }
            power = power * u % n;
        }
    }
    members.sort_unstable();
    (members, needed)
}

impl Field {
    /// The subfield of the cyclotomic field that these units fix.
    pub fn new(modulus: usize, units: impl IntoIterator<Item = usize>) -> Self {
        assert!(modulus > 0 && modulus.is_even(), "the modulus is even");
        let (fixers, _) = generate(modulus, units);
        let primes = prime_divisors(modulus);
        let (mut automorphisms, mut positions) = (Vec::new(), vec![NO_UNIT; modulus]);
        for u in (1..modulus).step_by(2) {
            if positions[u] == NO_UNIT && primes.iter().all(|p| u % p != 0) {
                for v in &fixers {
                    positions[u * v % modulus] = automorphisms.len() as u32;
                }
                automorphisms.push(u);
            }
        }
        Field {
            modulus,
            automorphisms,
            fixers,
            positions,
        }
    }

    pub fn degree(&self) -> usize {
        self.automorphisms.len()
    }

    /// The position of the automorphism `u` in `automorphisms`.
    #[inline]
    pub fn position(&self, u: usize) -> usize {
        self.positions[u % self.modulus] as usize
    }

    pub fn is_fixed_by(&self, u: usize) -> bool {
        self.position(u) == 0
    }

    /// The least residue of the product of two automorphisms.
    pub fn compose(&self, u: usize, v: usize) -> usize {
        self.automorphisms[self.position(u * v)]
    }

    pub fn invert(&self, u: usize) -> usize {
        self.compose(inverse_mod(u, self.modulus), 1)
    }

    /// The cyclic group `1, u, u^2, ...` of automorphisms.
    pub fn powers(&self, u: usize) -> Vec<usize> {
        std::iter::successors(Some(1), |&v| Some(self.compose(v, u)).filter(|&w| w != 1)).collect()
    }

    pub fn order(&self, u: usize) -> usize {
        self.powers(u).len()
    }

    /// The same field, with a multiple of its modulus.
    pub fn lifted(&self, multiple: usize) -> Self {
        let n = self.modulus.lcm(&multiple);
        if n == self.modulus {
            return self.clone();
        }
        Field::new(n, (1..n).filter(|&u| self.is_fixed_by(u) && u.gcd(&n) == 1))
    }

    /// The same field, with the least even modulus.
    pub fn lowered(&self) -> Self {
        Field::new(self.conductor().lcm(&2), self.fixers.iter().copied())
    }

    /// The extension that only those fixers fix that satisfy `keep`.
    pub fn extension(&self, keep: impl Fn(usize) -> bool) -> Self {
        let fixers = self.fixers.iter().copied();
        Field::new(self.modulus, fixers.filter(|&u| keep(u)))
    }

    pub fn with_roots(&self, order: usize) -> Self {
        self.lifted(order).extension(|u| u % order == 1 % order)
    }

    pub fn compositum(&self, other: &Field) -> Self {
        self.lifted(other.modulus)
            .extension(|u| other.is_fixed_by(u))
    }

    /// The intersection, with the modulus of this field.
    pub fn meet(&self, other: &Field) -> Self {
        self.fixed_field(other.lifted(self.modulus).fixer_generators())
    }

    /// The subfield that these automorphisms fix.
    pub fn fixed_field(&self, automorphisms: impl IntoIterator<Item = usize>) -> Self {
        let fixers = self.fixers.iter().copied();
        Field::new(self.modulus, fixers.chain(automorphisms))
    }

    /// Few residues that generate the fixers.
    pub fn fixer_generators(&self) -> Vec<usize> {
        generate(self.modulus, self.fixers.iter().copied()).1
    }

    /// The Galois group over a subfield, whose modulus divides this one.
    pub fn group_over(&self, base: &Field) -> Vec<usize> {
        let all = self.automorphisms.iter().copied();
        all.filter(|&u| base.is_fixed_by(u)).collect()
    }

    /// A generator of that group, if it is cyclic.
    pub fn generator_over(&self, base: &Field) -> Option<usize> {
        let group = self.group_over(base);
        let generates = |u: &usize| self.order(*u) == group.len();
        group.iter().copied().find(generates)
    }

    /// Whether `subfield`, of the same modulus, lies in this field.
    pub fn contains(&self, subfield: &Field) -> bool {
        self.fixers.iter().all(|&u| subfield.is_fixed_by(u))
    }

    pub fn is_real(&self) -> bool {
        self.is_fixed_by(self.modulus - 1)
    }

    /// The units that are 1 modulo a divisor of the modulus.
    fn units_above_one(&self, divisor: usize) -> impl Iterator<Item = usize> + '_ {
        let residues = (1..self.modulus).step_by(divisor);
        residues.filter(|&u| self.positions[u] != NO_UNIT)
    }

    pub fn conductor(&self) -> usize {
        let holds = |&d: &usize| self.units_above_one(d).all(|u| self.is_fixed_by(u));
        let least = divisors(self.modulus).into_iter().find(holds);
        least.unwrap_or(self.modulus)
    }

    /// The number of roots of unity.
    pub fn roots_of_unity(&self) -> usize {
        let steps = self.fixers.iter().map(|u| u - 1);
        steps.fold(self.modulus, num_integer::gcd)
    }

    /// The unit that is `local` modulo the power of `p` in the modulus, and `other` modulo the rest.
    pub fn unit_at(&self, p: usize, local: usize, other: usize) -> usize {
        let power = part(self.modulus, p);
        chinese(local, power, other, self.modulus / power)
    }

    /// The largest subfield in which the prime `p` does not ramify.
    pub fn inertia_field(&self, p: usize) -> Self {
        self.fixed_field(self.units_above_one(self.modulus / part(self.modulus, p)))
    }

    /// The largest subfield in which it splits completely.
    pub fn decomposition_field(&self, p: usize) -> Self {
        let inertia = self.units_above_one(self.modulus / part(self.modulus, p));
        self.fixed_field(inertia.chain([self.unit_at(p, 1, p)]))
    }

    /// The degree of the completions at `p`.
    pub fn local_degree(&self, p: usize) -> usize {
        self.degree() / self.decomposition_field(p).degree()
    }

    /// Up to `limit` subfields, from this one downwards, that are reached through subfields
    /// with the property `keep`.
    pub fn subfields(&self, limit: usize, keep: impl Fn(&Field) -> bool) -> Vec<Field> {
        let (mut found, mut refused) = (vec![self.clone()], Vec::<Field>::new());
        let mut next = 0;
        while next < found.len() && found.len() < limit {
            crate::control::checkpoint();
            let field = found[next].clone();
            let primes = prime_divisors(field.degree());
            for &u in &field.automorphisms {
                let order = field.order(u);
                let is_same = |other: &Field| {
                    other.degree() * order == field.degree()
                        && other.is_fixed_by(u)
                        && field.contains(other)
                };
                if primes.contains(&order) && !found.iter().chain(&refused).any(is_same) {
                    match field.fixed_field([u]) {
                        below if keep(&below) => found.push(below),
                        below => refused.push(below),
                    }
                }
            }
            next += 1;
        }
        found
    }

    /// A minimal subfield with the property `keep`, which passes to fields in between.
    pub fn descend(&self, keep: impl Fn(&Field) -> bool) -> Self {
        let mut field = self.clone();
        let mut refused: Vec<usize> = Vec::new();
        for &u in &self.automorphisms {
            let is_refused = |&v: &usize| refused.iter().any(|&r| field.compose(r, 1) == v);
            if !field.is_fixed_by(u) && !field.powers(u).iter().any(is_refused) {
                match field.fixed_field([u]) {
                    below if keep(&below) => field = below,
                    _ => refused.push(u),
                }
            }
        }
        field
    }

    /// Whether no two of these automorphisms, which form a group, agree on the field.
    pub fn is_faithful(&self, group: &[usize]) -> bool {
        group.iter().filter(|&&u| self.is_fixed_by(u)).count() == 1
    }
}
