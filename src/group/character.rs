//! A character, by its values on the classes. In a listed group each element also knows its class;
//! multiplicities are small integers, so their residues modulo one prime give them exactly.

use super::{Classes, Group, ListedGroup};
use crate::field::{table::Place, Cyc, Field};
use crate::ring::modular::{first_prime, Prime};
use crate::ring::BigInt;
use crate::{ensure, error::Result};
use itertools::Itertools;
use std::sync::Arc;

pub struct Class<E> {
    pub representative: E,
    pub size: BigInt,
    pub value: Cyc,
}

pub struct Character<G: Group> {
    pub group: G,
    pub classes: Vec<Class<G::Element>>,
    pub degree: usize,
}

impl<G: Group> Character<G> {
    /// The classes on which it does not vanish.
    pub fn support(&self) -> impl Iterator<Item = &Class<G::Element>> {
        self.classes.iter().filter(|class| !class.value.is_zero())
    }
}

pub struct ListedCharacter {
    pub character: Character<ListedGroup>,
    /// An even multiple of the group's exponent.
    pub exponent: usize,
    pub conjugacy: Classes,
    pub prime: Arc<Prime>,
    residues: Vec<u64>,
}

impl std::ops::Deref for ListedCharacter {
    type Target = Character<ListedGroup>;

    fn deref(&self) -> &Self::Target {
        &self.character
    }
}

impl ListedCharacter {
    pub fn new(
        group: ListedGroup,
        exponent: usize,
        representatives: Vec<usize>,
        values: Vec<Cyc>,
    ) -> Result<Self> {
        let conjugacy = Classes::with_representatives(&group, &representatives)?;
        let fits = |x: &Cyc| exponent.is_multiple_of(x.order) && x.denominator == 1.into();
        ensure!(
            values.len() == representatives.len() && values.iter().all(fits),
            "each class needs a cyclotomic integer as its value"
        );
        let vanishes = |g: &usize| group.power(g, exponent) == 0;
        ensure!(
            representatives.iter().all(vanishes),
            "the exponent must annihilate the group"
        );
        let prime = first_prime(exponent);
        let residues = Vec::from_iter(values.iter().map(|x| Place::first(&prime).residue(x)));
        let degree = residues[conjugacy.of(0)] as usize;
        ensure!(
            (1..1 << 30).contains(&degree),
            "the degree must be a positive integer below 2^30"
        );
        let class = |(k, value): (usize, Cyc)| Class {
            representative: representatives[k],
            size: conjugacy.sizes[k].into(),
            value,
        };
        let classes = values.into_iter().enumerate().map(class).collect();
        Ok(ListedCharacter {
            character: Character {
                group,
                classes,
                degree,
            },
            exponent,
            conjugacy,
            prime,
            residues,
        })
    }

    /// Whether its norm is 1 modulo the prime: a guard against malformed calls.
    pub fn is_irreducible(&self) -> bool {
        let (zp, group) = (self.prime.zp, &self.group);
        let terms = (self.conjugacy.representatives.iter()).zip(&self.conjugacy.sizes);
        let square = |g: usize| zp.mul(self.residue(g), self.residue(group.inverse(g)));
        let norm = terms.fold(0, |sum, (&g, &size)| {
            zp.mul_add(square(g), size as u64, sum)
        });
        norm == group.size() as u64
    }

    pub fn residue(&self, g: usize) -> u64 {
        self.residues[self.conjugacy.of(g)]
    }
}

/// The automorphism that takes a character to the first of its conjugates, when these are
/// ordered by the residues of the given values; `None` if the values do not tell them apart.
pub fn canonical_twist(field: &Field, values: &[Cyc]) -> Option<usize> {
    let prime = first_prime(field.modulus);
    let mut least: Vec<usize> = (0..field.degree()).collect();
    let mut values = values.iter();
    while let Some(value) = values.next().filter(|_| least.len() > 1) {
        let residues = field.residues(&prime, value);
        least = least.into_iter().min_set_by_key(|&i| residues[i]);
    }
    (least.len() == 1).then(|| field.automorphisms[least[0]])
}
