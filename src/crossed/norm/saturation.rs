//! Saturation: the square roots, inside a field, of products of given integers.
//!
//! Power residue symbols show which products are squares, and whether their roots are new.
//! Each root is divided by given integers until it is their product with exponents below 1,
//! so that roots of roots do not grow.

use super::relations::product;
use super::residue_symbols;
use super::residue_symbols::{conjugated, split_primes, SplitPrime};
use crate::control;
use crate::field::{power_basis::PowerBasis, root::SquareRoots, Cyc, Field};
use crate::thresholds::crossed::SATURATION_DENOMINATOR;
use crate::thresholds::crossed::SPARE_PRIMES;
use std::collections::{BTreeMap, VecDeque};

/// The order of the symbols: those of a square give the quadratic ones of its root.
const ORDER: u8 = 4;

/// A conjugate of one of the generators.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct ConjugateOfGenerator {
    generator: usize,
    automorphism: usize,
}

struct GeneratingInteger {
    value: Cyc,
    /// The field that it generates.
    field: Field,
    symbols: Vec<u8>,
    /// Up to a root of unity, it is the product of the given integers with these exponents,
    /// over [`SATURATION_DENOMINATOR`].
    exponents: BTreeMap<ConjugateOfGenerator, u32>,
}

/// The symbols of a product of the basis, followed by its exponents. The entry at `pivot` is 1,
/// and those at earlier pivots are 0. Entries matter only modulo the order of the symbols.
struct SymbolRow {
    pivot: usize,
    entries: Vec<u8>,
}

/// A Galois stable group of integers, with a basis modulo squares.
pub struct IntegersModuloSquares {
    power_basis: PowerBasis,
    square_roots: SquareRoots,
    primes: Vec<SplitPrime>,
    generators: Vec<GeneratingInteger>,
    basis: Vec<ConjugateOfGenerator>,
    rows: Vec<SymbolRow>,
    /// Conjugates that are a square times a product of the basis, but no such product.
    pending: VecDeque<ConjugateOfGenerator>,
}

impl IntegersModuloSquares {
    /// The trivial group, where the norms of the integers to come have at most `rank` primes.
    pub fn new(field: &Field, rank: usize) -> Self {
        let power_basis = PowerBasis::new(field);
        let primes = split_primes(&power_basis, ORDER.into(), 1, ORDER.into());
        IntegersModuloSquares {
            primes: primes.take(rank + SPARE_PRIMES).collect(),
            power_basis,
            square_roots: SquareRoots::new(field),
            generators: Vec::new(),
            basis: Vec::new(),
            rows: Vec::new(),
            pending: VecDeque::new(),
        }
    }

    /// The symbols of the conjugate times that product of the basis which makes them zero at
    /// all pivots, and the exponents of that product.
    fn remainder(&self, conjugate: ConjugateOfGenerator) -> (Vec<u8>, Vec<u8>) {
        control::checkpoint();
        let symbols = &self.generators[conjugate.generator].symbols;
        let mut entries = conjugated(&self.power_basis.field, symbols, conjugate.automorphism);
        entries.resize(symbols.len() + self.basis.len(), 0);
        for row in &self.rows {
            let factor = entries[row.pivot].wrapping_neg() % ORDER;
            if factor != 0 {
                for (x, y) in entries.iter_mut().zip(&row.entries) {
                    *x = x.wrapping_add(factor.wrapping_mul(*y));
                }
            }
        }
        entries.iter_mut().for_each(|x| *x %= ORDER);
        let exponents = entries.split_off(symbols.len());
        (entries, exponents)
    }

    /// Takes in a conjugate, and tells whether it entered the basis.
    fn insert(&mut self, conjugate: ConjugateOfGenerator) -> bool {
        let (symbols, exponents) = self.remainder(conjugate);
        let Some(pivot) = symbols.iter().position(|x| x % 2 == 1) else {
            if symbols.iter().any(|&x| x != 0) {
                self.pending.push_back(conjugate);
            }
            return false;
        };
        // An odd number is its own inverse modulo 4.
        let inverse = symbols[pivot];
        let entries = symbols.into_iter().chain(exponents).chain([1]);
        self.rows.push(SymbolRow {
            pivot,
            entries: entries.map(|x| x.wrapping_mul(inverse)).collect(),
        });
        self.basis.push(conjugate);
        true
    }

    /// Adds a generator with its conjugates, and tells whether it was new modulo squares.
    fn extend(&mut self, value: &Cyc, exponents: BTreeMap<ConjugateOfGenerator, u32>) -> bool {
        let expansion = self.power_basis.expand(std::slice::from_ref(value));
        let Some(symbols) = residue_symbols::all(&self.primes, &expansion[0]) else {
            return false;
        };
        let field =
            Field::generated_by(self.power_basis.field.modulus, std::slice::from_ref(value));
        let (generator, automorphisms) = (self.generators.len(), field.automorphisms.clone());
        self.generators.push(GeneratingInteger {
            value: value.clone(),
            field,
            symbols: symbols.into_iter().map(|symbol| symbol as u8).collect(),
            exponents,
        });
        let conjugate = |automorphism: usize| ConjugateOfGenerator {
            generator,
            automorphism,
        };
        let is_new = self.insert(conjugate(1));
        for &u in automorphisms[1..].iter().filter(|_| is_new) {
            self.insert(conjugate(u));
        }
        is_new
    }

    /// Adds a given integer with its conjugates, and tells whether it was new modulo squares.
    pub fn add(&mut self, x: &Cyc) -> bool {
        let itself = ConjugateOfGenerator {
            generator: self.generators.len(),
            automorphism: 1,
        };
        self.extend(x, BTreeMap::from([(itself, SATURATION_DENOMINATOR)]))
    }

    /// Conjugates whose product is the square of an integer that enlarges the basis.
    fn next_square(&mut self) -> Option<Vec<ConjugateOfGenerator>> {
        loop {
            let conjugate = self.pending.pop_front()?;
            let (symbols, exponents) = self.remainder(conjugate);
            if symbols.iter().any(|&x| x != 0) {
                let mut factors = vec![conjugate];
                let odd = self
                    .basis
                    .iter()
                    .zip(exponents)
                    .filter(|pair| pair.1 % 2 == 1);
                factors.extend(odd.map(|pair| pair.0));
                return Some(factors);
            }
        }
    }

    /// The exponents of the given integers in the square root of the product, unless they
    /// need a larger denominator.
    fn halved_exponents(
        &self,
        factors: &[ConjugateOfGenerator],
    ) -> Option<BTreeMap<ConjugateOfGenerator, u32>> {
        let mut sums = BTreeMap::new();
        for factor in factors {
            for (given, exponent) in &self.generators[factor.generator].exponents {
                let field = &self.generators[given.generator].field;
                let conjugate = ConjugateOfGenerator {
                    generator: given.generator,
                    automorphism: field.compose(given.automorphism, factor.automorphism),
                };
                *sums.entry(conjugate).or_default() += exponent;
            }
        }
        let half = |(given, sum): (ConjugateOfGenerator, u32)| {
            sum.is_multiple_of(2).then_some((given, sum / 2))
        };
        sums.into_iter().map(half).collect()
    }

    /// Adds the square root of the product, less the whole parts of its exponents.
    fn add_root_of(&mut self, factors: &[ConjugateOfGenerator]) -> Option<Cyc> {
        let mut exponents = self.halved_exponents(factors)?;
        let power = |conjugate: &ConjugateOfGenerator, exponent: i64| {
            let value = &self.generators[conjugate.generator].value;
            (value, conjugate.automorphism, exponent)
        };
        let mut powers: Vec<_> = factors.iter().map(|factor| power(factor, 1)).collect();
        for (given, exponent) in &mut exponents {
            if *exponent >= SATURATION_DENOMINATOR {
                powers.push(power(
                    given,
                    -2 * i64::from(*exponent / SATURATION_DENOMINATOR),
                ));
                *exponent %= SATURATION_DENOMINATOR;
            }
        }
        let square = product(&self.power_basis.field, powers)?;
        // The primes of the symbols are 1 modulo 4, so they take -1 for a square.
        let negated = || self.square_roots.root(&-&square);
        let root = self.square_roots.root(&square).or_else(negated)?.reduced();
        self.extend(&root, exponents);
        Some(root)
    }

    /// Adds a new square root and returns it, as long as there is one.
    pub fn add_root(&mut self) -> Option<Cyc> {
        loop {
            let factors = self.next_square()?;
            if let Some(root) = self.add_root_of(&factors) {
                return Some(root);
            }
        }
    }
}
