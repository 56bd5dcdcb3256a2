//! The character that a linear character of a subgroup induces, along the classes.

use super::{Classes, Linear};
use crate::field::Cyc;
use crate::ring::integers::{prime_divisors, totient};
use num_integer::Integer;
use std::collections::BTreeMap;

impl Linear {
    /// The values of the induced character: `|G| / (|H| |C|)` times the sum over `H` in `C`.
    pub fn induced(&self, classes: &Classes) -> Vec<Cyc> {
        let mut exponents = vec![Vec::new(); classes.count()];
        for &h in &self.members {
            exponents[classes.of(h)].extend(self.exponent(h));
        }
        let index = classes.numbers.len() / self.members.len();
        let value = |(mut exponents, &size): (Vec<usize>, &usize)| {
            exponents.sort_unstable();
            let runs = exponents.chunk_by(|a, b| a == b);
            let terms = runs.map(|run| (run[0], (run.len() * index / size).into()));
            Cyc::new(self.modulus, terms.collect(), 1.into())
        };
        exponents
            .into_iter()
            .zip(&classes.sizes)
            .map(value)
            .collect()
    }

    /// The traces of those values from a field of that degree, by Ramanujan's sums.
    pub fn induced_traces(&self, classes: &Classes, degree: usize) -> Vec<i64> {
        let (order, full) = (self.modulus, totient(self.modulus) as i64);
        let mut known = BTreeMap::new();
        let mut ramanujan = |exponent: usize| {
            *known
                .entry(order / order.gcd(&exponent))
                .or_insert_with_key(|&n| {
                    let primes = prime_divisors(n);
                    let squarefree = primes.iter().product::<usize>() == n;
                    i64::from(squarefree) * (-1i64).pow(primes.len() as u32) * full
                        / totient(n) as i64
                })
        };
        let traces: Vec<i64> = (0..order).map(&mut ramanujan).collect();
        let mut sums = vec![0; classes.count()];
        for &h in &self.members {
            sums[classes.of(h)] += traces[self.exponent(h).expect("a member")];
        }
        let index = classes.numbers.len() / self.members.len();
        let trace = |(sum, &size): (i64, &usize)| {
            (i128::from(sum) * (index * degree) as i128 / (size as i128 * i128::from(full))) as i64
        };
        sums.into_iter().zip(&classes.sizes).map(trace).collect()
    }
}
