//! From the seeds modulo primes to exact, independent, checked copies.
//!
//! For the modules of a finite group every dimension is known in advance. So a surprise modulo a
//! prime is put down to that prime, and the call starts again with others.

use super::short;
use crate::control::unlucky_prime;
use crate::error::Result;
use crate::field::table::{lifted_basis, Table};
use crate::field::{Cyc, Field};
use crate::matrix::modular::Echelon;
use crate::meataxe::module::{Action, Module};
use crate::meataxe::route::Route;
use crate::ring::modular::{first_prime, primes, Prime};
use crate::ring::random::Random;
use num_bigint::BigInt;
use num_traits::One;

/// The most entries of copies that are lifted together.
const BATCH: usize = 1 << 20;

/// The homomorphisms from `simple` to `given`.
pub struct Homomorphisms<'a> {
    simple: &'a Module,
    given: &'a Module,
    pub field: Field,
    is_monomial: bool,
}

impl<'a> Homomorphisms<'a> {
    pub fn new(simple: &'a Module, given: &'a Module) -> Self {
        Self::over(simple.field_with(&given.numerators), simple, given)
    }

    pub fn over(field: Field, simple: &'a Module, given: &'a Module) -> Self {
        Homomorphisms {
            simple,
            given,
            field,
            is_monomial: given.is_monomial(),
        }
    }

    /// The copy with the shortest seed, not yet checked. The homomorphisms have that dimension.
    pub fn first(&self, dimension: usize) -> Result<Table> {
        let seeds = short::vectors(
            &self.field,
            &self.seed_space(dimension)?,
            self.seed_length(),
        );
        Ok(self.extended(&seeds[..1])?.primitive())
    }

    /// The dimension modulo a prime. It is never too small.
    pub fn dimension(&self) -> usize {
        let prime = first_prime(self.field.modulus);
        let actions = self.reductions(&prime)(0);
        (self.route(&actions).seeds(0, &mut Random::new(prime.zp.p))).len()
    }

    fn seed_length(&self) -> usize {
        match self.is_monomial {
            true => self.simple.dimension,
            false => self.given.dimension,
        }
    }

    fn reductions(&self, prime: &Prime) -> impl Fn(usize) -> [Action; 2] + 'a {
        let modules = [self.simple, self.given].map(|module| module.reductions(&self.field, prime));
        move |embedding| modules.each_ref().map(|module| module(embedding))
    }

    fn route<'b>(&self, [simple, given]: &'b [Action; 2]) -> Route<'b> {
        Route::new(simple, given, self.is_monomial)
    }

    /// The reduced echelon basis of the seeds, which has so many rows.
    fn seed_space(&self, count: usize) -> Result<Table> {
        lifted_basis(&self.field, |prime| {
            let (zp, reductions) = (prime.zp, self.reductions(prime));
            move |embedding| {
                let mut random = Random::new(zp.p);
                let seeds = self.route(&reductions(embedding)).seeds(count, &mut random);
                if seeds.len() != count {
                    unlucky_prime();
                }
                seeds
            }
        })
    }

    /// The first of the seeds whose copies have independent first rows, `width` of each.
    fn independent(&self, seeds: Vec<Table>, count: usize, width: usize) -> Vec<Table> {
        let prime = first_prime(self.field.modulus);
        let actions = self.reductions(&prime)(0);
        let (route, mut space) = (self.route(&actions), Echelon::new(prime.zp));
        let is_new = |seed: &Table| {
            let seed = seed.reductions(&self.field, &prime, self.seed_length())(0);
            let copy = route.copy(&seed[0]);
            space.insert(&copy[0]) && copy[1..width].iter().all(|row| space.insert(row))
        };
        seeds.into_iter().filter(is_new).take(count).collect()
    }

    /// The copies with these seeds, one after another.
    fn extended(&self, seeds: &[Table]) -> Result<Table> {
        Table::guessed(&self.field, |prime| {
            let reductions = self.reductions(prime);
            let at_prime = |seed| Table::reductions(seed, &self.field, prime, self.seed_length());
            let seeds: Vec<_> = seeds.iter().map(at_prime).collect();
            move |embedding| {
                let actions = reductions(embedding);
                let route = self.route(&actions);
                let copies = seeds.iter().map(|seed| route.copy(&seed(embedding)[0]));
                copies.flatten().flatten().collect()
            }
        })
    }

    /// Whether `S(g) T = T V(g)` for these integral `T`. With the denominators cleared, the
    /// difference is a matrix of algebraic integers. They vanish if they do so modulo primes whose
    /// product exceeds all their conjugates.
    pub fn are_equivariant(&self, copies: &[Table]) -> bool {
        let (simple, given) = (self.simple, self.given);
        let numbers = copies.iter().flat_map(|copy| &copy.numbers);
        let bound = numbers.map(Cyc::length).max().unwrap_or_default()
            * (simple.bound() * &given.denominator + given.bound() * &simple.denominator);
        let mut modulus = BigInt::one();
        let needed = |prime: &std::sync::Arc<Prime>| {
            let is_needed = modulus <= bound;
            modulus *= prime.zp.p;
            is_needed
        };
        primes(self.field.modulus).take_while(needed).all(|prime| {
            let reductions = self.reductions(&prime);
            let at_prime = |copy| Table::reductions(copy, &self.field, &prime, given.dimension);
            let copies: Vec<_> = copies.iter().map(at_prime).collect();
            (0..self.field.degree()).all(|embedding| {
                let [simple, given] = reductions(embedding);
                (copies.iter()).all(|copy| simple.intertwines(&copy(embedding), &given))
            })
        })
    }

    /// Whether the first rows of the copies, `width` of each, are independent.
    pub fn are_independent(&self, copies: &[Table], width: usize) -> bool {
        let prime = first_prime(self.field.modulus);
        let mut space = Echelon::new(prime.zp);
        copies.iter().all(|copy| {
            let rows = copy.reductions(&self.field, &prime, self.given.dimension)(0);
            rows[..width].iter().all(|row| space.insert(row))
        })
    }
}

/// What is asked of the homomorphisms from a simple module.
pub struct Request {
    /// Their dimension over the field.
    pub dimension: usize,
    /// How many copies are wanted.
    pub count: usize,
    /// So many first rows of each copy must be independent of all others. If those rows of the
    /// simple module span the image of a primitive idempotent, the sum of the copies is direct.
    pub width: usize,
    /// So many first rows of each copy are returned.
    pub rows: usize,
}

/// Integral copies of the simple module in the given one, which must be
/// transitive if it is monomial.
pub fn copies(simple: &Module, given: &Module, request: &Request) -> Result<Vec<Table>> {
    let space = Homomorphisms::new(simple, given);
    let count = request.count;
    let basis = space.seed_space(request.dimension)?;
    let seeds = short::vectors(&space.field, &basis, space.seed_length());
    let seeds = space.independent(seeds, count, request.width);
    let (size, mut found) = (simple.dimension * given.dimension, Vec::new());
    for batch in seeds.chunks(BATCH.div_ceil(size)) {
        let copies = space.extended(batch)?.parts(batch.len()).into_iter();
        let copies: Vec<Table> = copies.map(Table::primitive).collect();
        if !space.are_equivariant(&copies) {
            unlucky_prime();
        }
        let first_rows = |copy: &Table| copy.part(0..request.rows * given.dimension).primitive();
        found.extend(copies.iter().map(first_rows));
    }
    if found.len() < count || !space.are_independent(&found, request.width) {
        unlucky_prime();
    }
    Ok(found)
}
