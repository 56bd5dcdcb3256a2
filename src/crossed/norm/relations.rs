//! A norm equation as a linear system over `Z/k`.
//!
//! The unknowns are the exponents of some candidates and their conjugates; the rows are
//! `k`-th power residue symbols at primes that split in the base field. A solution `x` has
//! the norm `value * y^k`, so that `x / y` solves the equation.

use super::equation::NormEquation;
use super::residue_symbols::{self, split_primes, SplitPrime};
use crate::field::{lattice::conductors, power_basis::PowerBasis, root::root, Cyc, Field};
use crate::matrix::hermite::Hermite;
use crate::ring::modular::Prime;
use crate::thresholds::crossed::SPARE_PRIMES;
use crate::{control, error::Result};
use itertools::Itertools;

/// A generator of the roots of unity, and the norms to the field of the `1 - zeta_d`.
pub fn cyclotomic_numbers(field: &Field) -> Result<Vec<Cyc>> {
    let number = |d: usize| match d {
        1 => Ok(Cyc::root(field.roots_of_unity(), 1)),
        _ => field.norm_from_above(&(&Cyc::one() - &Cyc::root(d, 1))),
    };
    conductors(field).map(number).collect()
}

/// The product of the `u(x)^e` over the factors `(x, u, e)`.
pub fn product(field: &Field, factors: Vec<(&Cyc, usize, i64)>) -> Option<Cyc> {
    let residues = |prime: &Prime| {
        let (zp, ones) = (prime.zp, vec![1; field.degree()]);
        let (mut above, mut below) = (ones.clone(), ones);
        for run in factors.chunk_by(|a, b| std::ptr::eq(a.0, b.0)) {
            let values = field.residues(prime, run[0].0);
            for &(_, u, exponent) in run {
                let side = if exponent < 0 { &mut below } else { &mut above };
                for (total, value) in side.iter_mut().zip(field.permuted(&values, u)) {
                    *total = zp.mul(*total, zp.pow(value, exponent.unsigned_abs()));
                }
            }
        }
        zp.quotient(&above, &below)
    };
    field.recover_one(residues).ok()
}

/// The linear system of an equation, for a growing list of candidates.
pub struct System<'a> {
    equation: &'a NormEquation,
    basis: &'a PowerBasis,
    primes: Vec<SplitPrime>,
    /// The symbols of the equation's value.
    target: Vec<i64>,
    /// The symbols of the norms of the `unknowns`.
    span: Hermite<i64>,
    candidates: Vec<Cyc>,
    /// Conjugates of the candidates: a position among them, and an automorphism.
    unknowns: Vec<(usize, usize)>,
}

impl<'a> System<'a> {
    /// Modulo `k`-th powers, the norms of all candidates to come must lie in a Galois module
    /// with at most `rank` generators.
    pub fn new(equation: &'a NormEquation, basis: &'a PowerBasis, rank: usize) -> Self {
        let (k, value) = (equation.order, &equation.value);
        let expansion = basis.expansion(&value.scaled(value.denominator.pow(k), 1));
        let with_symbols = |prime: SplitPrime| Some((prime.symbols(&expansion)?, prime));
        let primes = split_primes(basis, k, 1, k).filter_map(with_symbols);
        let mut primes: Vec<_> = primes.take(rank + SPARE_PRIMES).collect();
        // Where 4 divides k, -4 is a power at all those primes; the ones that are 3 modulo 4 expose it.
        if k.is_multiple_of(4) && !basis.field.roots_of_unity().is_multiple_of(4) {
            let others = split_primes(basis, k, 3, 4).filter_map(with_symbols);
            primes.extend(others.take(SPARE_PRIMES));
        }
        let (blocks, primes): (Vec<_>, Vec<_>) = primes.into_iter().unzip();
        let target = blocks.concat();
        System {
            equation,
            basis,
            primes,
            span: Hermite::new(k as i64, target.len()),
            target,
            candidates: Vec::new(),
            unknowns: Vec::new(),
        }
    }

    /// Adds an integer of the field with its conjugates, and tells whether that made the
    /// system solvable.
    pub fn add(&mut self, x: &Cyc) -> bool {
        let base = &self.basis.field;
        let expansion = self.basis.expansion(&self.equation.norm(x));
        let Some(symbols) = residue_symbols::all(&self.primes, &expansion) else {
            return false;
        };
        // The span is Galois stable, so a candidate inside it has all its conjugates there.
        if self.span.coordinates(&symbols).is_none() {
            let conjugates = (base.automorphisms.iter()).map(|&u| (u, base.permuted(&symbols, u)));
            for (u, conjugate) in conjugates.unique_by(|pair| pair.1.clone()) {
                if self.span.insert(&conjugate) {
                    self.unknowns.push((self.candidates.len(), u));
                }
            }
            self.candidates.push(x.clone());
        } else if !self.candidates.is_empty() {
            return false;
        }
        self.span.coordinates(&self.target).is_some()
    }

    /// The solution of the equation that one of the system suggests.
    pub fn solution(&self) -> Option<Cyc> {
        let (equation, base) = (self.equation, &self.basis.field);
        let factors: Vec<_> = (self.unknowns.iter())
            .zip(self.span.coordinates(&self.target)?)
            .filter(|&(_, exponent)| exponent > 0)
            .map(|(&(i, u), exponent)| (&self.candidates[i], u, exponent))
            .collect();
        control::report(|| format!("a solution is a product of {} conjugates", factors.len()));
        let x = product(&equation.field, factors)?.primitive();
        let power = base.divide(&equation.norm(&x), &equation.value).ok()?;
        let y = root(self.basis, &power, equation.order)?;
        equation.field.divide(&x, &y).ok()
    }
}

/// Tries the candidates, the earliest first. For the `rank`, see [`System::new`].
pub fn solve(
    equation: &NormEquation,
    basis: &PowerBasis,
    candidates: &[Cyc],
    rank: usize,
) -> Option<Cyc> {
    let mut system = System::new(equation, basis, rank);
    candidates.iter().find(|x| system.add(x))?;
    system.solution()
}
