//! Saturation: the square roots, inside a field, of products of given integers.
//!
//! Power residue symbols show which products are squares, and whether their roots are new.
//! Each root is divided by given integers until it is their product with exponents below 1,
//! so that roots of roots do not grow.

use super::relations::product;
use super::residue_symbols::{self, split_primes, SplitPrime};
use crate::control;
use crate::field::{power_basis::PowerBasis, root::SquareRoots, Cyc, Field};
use crate::thresholds::crossed::{SATURATION_DENOMINATOR, SPARE_PRIMES};
use itertools::Itertools;
use std::collections::{BTreeMap, VecDeque};

/// The order of the symbols: those of a square give the quadratic ones of its root.
const ORDER: u8 = 4;

/// The position of a generator, and the automorphism that is applied to it.
type ConjugateOfGenerator = (usize, usize);

/// Exponents of the given integers, over [`SATURATION_DENOMINATOR`].
type FractionalExponents = BTreeMap<ConjugateOfGenerator, u32>;

struct GeneratingInteger {
    value: Cyc,
    /// The field that it generates.
    field: Field,
    symbols: Vec<u8>,
    /// Up to a root of unity, it is the product with these.
    exponents: FractionalExponents,
}

/// A member of the basis, with the symbols of a product of the basis so far, followed by its
/// exponents. The entry at `pivot` is 1, and those at earlier pivots are 0, modulo [`ORDER`].
struct SymbolRow {
    conjugate: ConjugateOfGenerator,
    pivot: usize,
    entries: Vec<u8>,
}

/// A Galois stable group of integers, with a basis modulo squares.
pub struct IntegersModuloSquares {
    power_basis: PowerBasis,
    square_roots: SquareRoots,
    primes: Vec<SplitPrime>,
    generators: Vec<GeneratingInteger>,
    basis: Vec<SymbolRow>,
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
            pending: VecDeque::new(),
        }
    }

    /// The symbols of the conjugate times that product of the basis which makes them zero at
    /// all pivots, and the exponents of that product; unless these symbols are all zero.
    fn remainder(&self, (generator, u): ConjugateOfGenerator) -> Option<(Vec<u8>, Vec<u8>)> {
        control::checkpoint();
        let symbols = &self.generators[generator].symbols;
        let mut entries = self.power_basis.field.permuted(symbols, u);
        entries.resize(symbols.len() + self.basis.len(), 0);
        for row in &self.basis {
            let factor = entries[row.pivot].wrapping_neg() % ORDER;
            if factor != 0 {
                for (x, y) in entries.iter_mut().zip(&row.entries) {
                    *x = x.wrapping_add(factor.wrapping_mul(*y));
                }
            }
        }
        entries.iter_mut().for_each(|x| *x %= ORDER);
        let exponents = entries.split_off(symbols.len());
        (entries.iter().any(|&x| x != 0)).then_some((entries, exponents))
    }

    /// Takes in a conjugate, and tells whether it entered the basis.
    fn insert(&mut self, conjugate: ConjugateOfGenerator) -> bool {
        let Some((symbols, exponents)) = self.remainder(conjugate) else {
            return false;
        };
        let Some(pivot) = symbols.iter().position(|x| x % 2 == 1) else {
            self.pending.push_back(conjugate);
            return false;
        };
        // An odd number is its own inverse modulo 4.
        let inverse = symbols[pivot];
        let entries = symbols.into_iter().chain(exponents).chain([1]);
        self.basis.push(SymbolRow {
            conjugate,
            pivot,
            entries: entries.map(|x| x.wrapping_mul(inverse)).collect(),
        });
        true
    }

    /// Adds a generator with its conjugates, and tells whether it was new modulo squares.
    fn extend(&mut self, value: &Cyc, exponents: FractionalExponents) -> bool {
        let expansion = self.power_basis.expansion(value);
        let Some(symbols) = residue_symbols::all(&self.primes, &expansion) else {
            return false;
        };
        let field = Field::of(self.power_basis.field.modulus, value);
        let (generator, automorphisms) = (self.generators.len(), field.automorphisms.clone());
        self.generators.push(GeneratingInteger {
            value: value.clone(),
            field,
            symbols: symbols.into_iter().map(|symbol| symbol as u8).collect(),
            exponents,
        });
        let is_new = self.insert((generator, 1));
        for &u in automorphisms[1..].iter().filter(|_| is_new) {
            self.insert((generator, u));
        }
        is_new
    }

    /// Adds a given integer with its conjugates, and tells whether it was new modulo squares.
    pub fn add(&mut self, x: &Cyc) -> bool {
        let itself = (self.generators.len(), 1);
        self.extend(x, BTreeMap::from([(itself, SATURATION_DENOMINATOR)]))
    }

    /// The exponents of the given integers in the square root of the product, unless they
    /// need a larger denominator.
    fn halved_exponents(&self, factors: &[ConjugateOfGenerator]) -> Option<FractionalExponents> {
        let mut sums = FractionalExponents::new();
        for &(generator, u) in factors {
            for (&(given, v), exponent) in &self.generators[generator].exponents {
                let conjugate = (given, self.generators[given].field.compose(v, u));
                *sums.entry(conjugate).or_default() += exponent;
            }
        }
        let half = |(given, sum): (_, u32)| sum.is_multiple_of(2).then_some((given, sum / 2));
        sums.into_iter().map(half).collect()
    }

    /// Adds the square root of a pending conjugate times a product of the basis, less the whole parts
    /// of its exponents, if that enlarges the basis.
    fn add_root_of(&mut self, conjugate: ConjugateOfGenerator) -> Option<Cyc> {
        let (_, in_basis) = self.remainder(conjugate)?;
        let odd = in_basis.iter().positions(|exponent| exponent % 2 == 1);
        let mut factors = vec![conjugate];
        factors.extend(odd.map(|k| self.basis[k].conjugate));
        let mut exponents = self.halved_exponents(&factors)?;
        let power = |(k, u): ConjugateOfGenerator, e: i64| (&self.generators[k].value, u, e);
        let mut powers = factors.iter().map(|&x| power(x, 1)).collect_vec();
        for (&given, exponent) in &mut exponents {
            let whole = i64::from(*exponent / SATURATION_DENOMINATOR);
            powers.extend((whole > 0).then(|| power(given, -2 * whole)));
            *exponent %= SATURATION_DENOMINATOR;
        }
        let square = product(&self.power_basis.field, powers)?;
        // The primes of the symbols are 1 modulo 4, so they take -1 for a square.
        let root = |x: &Cyc| self.square_roots.root(x, 0);
        let root = root(&square).or_else(|| root(&-&square))?.reduced();
        self.extend(&root, exponents);
        Some(root)
    }

    /// Adds a new square root and returns it, as long as there is one.
    pub fn add_root(&mut self) -> Option<Cyc> {
        loop {
            let conjugate = self.pending.pop_front()?;
            if let Some(root) = self.add_root_of(conjugate) {
                return Some(root);
            }
        }
    }
}
