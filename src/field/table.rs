//! Long lists of numbers of a field, few of them distinct, from their residues.

use crate::field::{Cyc, Field};
use crate::matrix::echelon::{reduce, transposed};
use crate::matrix::modular::Matrix;
use crate::ring::modular::{primes, Prime};
use crate::{control, error::Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::collections::HashMap;
use std::sync::Arc;

/// The entry at `i` is `numbers[positions[i]]`.
pub struct Table {
    pub numbers: Vec<Cyc>,
    pub positions: Vec<u32>,
}

/// The position of each key among the distinct ones, and where each of these first occurs.
pub fn distinct<K: std::hash::Hash + Eq>(keys: &[K]) -> (Vec<u32>, Vec<usize>) {
    let (mut known, mut firsts) = (HashMap::new(), Vec::new());
    let position = |(i, key)| {
        *known.entry(key).or_insert_with(|| {
            firsts.push(i);
            firsts.len() as u32 - 1
        })
    };
    (keys.iter().enumerate().map(position).collect(), firsts)
}

/// The greatest common divisor, quickly where one number is much the larger.
pub fn gcd(x: &BigInt, y: &BigInt) -> BigInt {
    match x.is_zero() {
        true => x.gcd(y),
        false => (y % x).gcd(x),
    }
}

pub fn common_denominator(numbers: &[Cyc]) -> BigInt {
    let lcm = |common: BigInt, x: &Cyc| match (&common % &x.denominator).is_zero() {
        true => common,
        false => common.lcm(&x.denominator),
    };
    numbers.iter().fold(BigInt::one(), lcm)
}

/// A guess at the reduced echelon basis of a space over the field. The function that `at_prime`
/// gives takes an embedding to some basis there.
pub fn lifted_basis<F: Fn(usize) -> Matrix>(
    field: &Field,
    at_prime: impl Fn(&Prime) -> F,
) -> Result<Table> {
    let first_pivots = &std::cell::OnceCell::new();
    Table::guessed(field, |prime| {
        let (zp, basis) = (prime.zp, at_prime(prime));
        move |embedding| {
            let mut rows = basis(embedding);
            let pivots = reduce(zp, &mut rows);
            if first_pivots.get_or_init(|| pivots.clone()) != &pivots {
                control::unlucky_prime();
            }
            rows.concat()
        }
    })
}

impl Table {
    /// A guess at a list, from the function that `at_prime` gives: it takes an embedding to the
    /// residues of the list there. Entries with one residue are taken to be equal.
    pub fn guessed<F: FnMut(usize) -> Vec<u64>>(
        field: &Field,
        at_prime: impl FnMut(&Prime) -> F,
    ) -> Result<Self> {
        Self::guessed_at(primes(field.modulus), field, at_prime)
    }

    /// [`Table::guessed`], at these primes.
    pub fn guessed_at<F: FnMut(usize) -> Vec<u64>>(
        primes: impl Iterator<Item = Arc<Prime>>,
        field: &Field,
        mut at_prime: impl FnMut(&Prime) -> F,
    ) -> Result<Self> {
        let mut known = None;
        let numbers = field.recover_at(primes, |prime| {
            let mut image = at_prime(prime);
            let of_distinct = |embedding| {
                let residues = image(embedding);
                let (_, firsts) = known.get_or_insert_with(|| distinct(&residues));
                firsts.iter().map(|&i| residues[i]).collect()
            };
            let rows: Matrix = (0..field.degree()).map(of_distinct).collect();
            Some(transposed(&rows).concat())
        })?;
        let positions = known.unwrap_or_default().0;
        Ok(Table { numbers, positions })
    }

    pub fn of_numbers(numbers: Vec<Cyc>) -> Table {
        let positions = (0..numbers.len() as u32).collect();
        Table { numbers, positions }
    }

    /// The tables of so many consecutive parts of equal length.
    pub fn parts(&self, count: usize) -> Vec<Table> {
        let length = self.positions.len() / count.max(1);
        let part = |k: usize| self.part(k * length..(k + 1) * length);
        (0..count).map(part).collect()
    }

    /// The table of the entries in that range.
    pub fn part(&self, range: std::ops::Range<usize>) -> Table {
        let old = &self.positions[range];
        let (positions, firsts) = distinct(old);
        let number = |i: usize| self.numbers[old[i] as usize].clone();
        let numbers = firsts.into_iter().map(number).collect();
        Table { numbers, positions }
    }

    /// The positive rational multiple with coprime integer coefficients.
    pub fn primitive(mut self) -> Table {
        let denominator = common_denominator(&self.numbers);
        let mut content = BigInt::zero();
        for x in &mut self.numbers {
            let factor = &denominator / std::mem::replace(&mut x.denominator, BigInt::one());
            for (_, coefficient) in &mut x.terms {
                *coefficient *= &factor;
                content = gcd(&content, coefficient);
            }
        }
        let terms = self.numbers.iter_mut().flat_map(|x| &mut x.terms);
        terms.for_each(|(_, coefficient)| *coefficient /= &content);
        self
    }

    /// Whether every entry is zero or a root of unity.
    pub fn has_only_roots(&self, field: &Field) -> bool {
        (self.numbers.iter()).all(|x| x.is_zero() || field.logarithm(x).is_some())
    }

    /// The sum of the squares of the heights of the entries.
    pub fn size(&self) -> BigInt {
        let squares: Vec<BigInt> = self.numbers.iter().map(|x| x.height().pow(2)).collect();
        self.positions.iter().map(|&k| &squares[k as usize]).sum()
    }

    /// The function from an embedding to the list there, in rows of that length.
    pub fn reductions(
        &self,
        field: &Field,
        prime: &Prime,
        length: usize,
    ) -> impl Fn(usize) -> Matrix + '_ {
        let residues: Matrix = (self.numbers.iter().map(|x| field.residues(prime, x))).collect();
        move |embedding| {
            let entry = |&k: &u32| residues[k as usize][embedding];
            let row = |positions: &[u32]| positions.iter().map(entry).collect();
            self.positions.chunks(length).map(row).collect()
        }
    }
}
