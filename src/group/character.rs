//! A character of a listed group. Multiplicities are small integers, so their residues
//! modulo one prime give them exactly.

use super::Group;
use crate::field::{Cyc, Field};
use crate::ring::modular::{first_prime, Prime};
use crate::{ensure, error::Result};
use std::sync::Arc;

pub struct Character {
    pub group: Group,
    /// An even multiple of the group's exponent.
    pub exponent: usize,
    pub representatives: Vec<usize>,
    pub classes: Vec<u32>,
    pub sizes: Vec<usize>,
    pub values: Vec<Cyc>,
    pub degree: usize,
    pub prime: Arc<Prime>,
    residues: Vec<u64>,
}

impl Character {
    pub fn new(
        group: Group,
        exponent: usize,
        representatives: Vec<usize>,
        values: Vec<Cyc>,
    ) -> Result<Self> {
        let classes = group.classes(&representatives)?;
        let fits = |x: &Cyc| exponent.is_multiple_of(x.order) && x.denominator == 1.into();
        ensure!(
            values.len() == representatives.len() && values.iter().all(fits),
            "each class needs a cyclotomic integer as its value"
        );
        ensure!(
            representatives.iter().all(|&g| group.pow(g, exponent) == 0),
            "the exponent must annihilate the group"
        );
        let mut sizes = vec![0; values.len()];
        classes.iter().for_each(|&class| sizes[class as usize] += 1);
        let prime = first_prime(exponent);
        let residue = |x: &Cyc| {
            x.terms.iter().fold(0, |sum, (j, c)| {
                prime
                    .zp
                    .mul_add(prime.zp.big(c), prime.root(x.order, *j), sum)
            })
        };
        let residues: Vec<u64> = values.iter().map(residue).collect();
        let degree = residues[classes[0] as usize] as usize;
        ensure!(
            (1..1 << 30).contains(&degree),
            "the degree must be a positive integer below 2^30"
        );
        Ok(Character {
            group,
            exponent,
            representatives,
            classes,
            sizes,
            values,
            degree,
            prime,
            residues,
        })
    }

    /// Whether its norm is 1 modulo the prime: a guard against malformed calls.
    pub fn is_irreducible(&self) -> bool {
        let (zp, group) = (self.prime.zp, &self.group);
        let terms = self.representatives.iter().zip(&self.sizes);
        let norm = terms.fold(0, |sum, (&g, &size)| {
            zp.mul_add(
                zp.mul(self.residue(g), self.residue(group.inverse(g))),
                size as u64,
                sum,
            )
        });
        norm == group.size() as u64
    }

    pub fn residue(&self, g: usize) -> u64 {
        self.residues[self.classes[g] as usize]
    }

    pub fn kernel(&self) -> impl Iterator<Item = usize> + '_ {
        let degree = Cyc::integer(self.degree);
        let inside: Vec<bool> = self
            .values
            .iter()
            .zip(&self.residues)
            .map(|(x, &r)| r == self.degree as u64 && x == &degree)
            .collect();
        (0..self.group.size()).filter(move |&g| inside[self.classes[g] as usize])
    }
}

/// The automorphism that takes a character to the first of its conjugates, when these are
/// ordered by the residues of the given values; `None` if the values do not tell them apart.
pub fn canonical_twist(field: &Field, values: &[Cyc]) -> Option<usize> {
    let prime = first_prime(field.modulus);
    let mut least: Vec<usize> = (0..field.degree()).collect();
    for value in values {
        if least.len() == 1 {
            break;
        }
        let residues = field.residues(&prime, value);
        let minimum = least.iter().map(|&i| residues[i]).min()?;
        least.retain(|&i| residues[i] == minimum);
    }
    (least.len() == 1).then(|| field.automorphisms[least[0]])
}
