//! The copies of a simple module `S` in another module `V`: integral `T` with `S(g) T = T V(g)`.
//!
//! The space of their keys is found modulo primes and lifted; short keys are chosen in it and extended
//! to their matrices; and these are checked exactly. For the modules of a finite group every dimension
//! is known in advance, so a surprise is put down to the prime.

use super::exact::ExactModule;
use super::short;
use crate::control::unlucky_prime;
use crate::error::Result;
use crate::field::table::{Place, Table};
use crate::field::Field;
use crate::matrix::{Echelon, Matrix};
use crate::meataxe::Homomorphisms;
use crate::ring::modular::{first_prime, Zp};
use crate::ring::random::Random;
use crate::thresholds::decomposition::COPIES_BATCH;

/// What is asked of the homomorphisms from a simple module.
#[derive(Clone, Copy)]
pub struct Request {
    /// Their dimension over the field.
    pub dimension: usize,
    /// How many copies are wanted.
    pub count: usize,
    /// So many first rows of each copy must be independent of all others. If those rows of the
    /// simple module span the image of a primitive idempotent, the sum of the copies is direct.
    pub decisive_rows: usize,
    /// So many first rows of each copy are returned.
    pub rows: usize,
}

/// The homomorphisms from `simple` to `given`, which must be transitive if it is monomial.
pub struct Copies<'a> {
    simple: &'a ExactModule,
    given: &'a ExactModule,
    pub field: Field,
}

fn extended(space: &Homomorphisms<Zp>, key: &Table, place: Place) -> Matrix<Zp> {
    if key.columns != space.key_length() {
        unlucky_prime();
    }
    space.matrix(&key.at(place).entries())
}

impl<'a> Copies<'a> {
    pub fn new(simple: &'a ExactModule, given: &'a ExactModule) -> Self {
        let field = simple.field.compositum(&given.field);
        Copies {
            simple,
            given,
            field,
        }
    }

    fn at<T>(&self, place: Place, task: impl FnOnce(&Homomorphisms<Zp>) -> T) -> T {
        task(&Homomorphisms::new(
            &self.simple.at(place),
            &self.given.at(place),
        ))
    }

    /// A bound on the dimension from above, which all but certainly is attained.
    pub fn dimension_bound(&self) -> usize {
        let prime = first_prime(self.field.modulus);
        self.at(Place::first(&prime), |space| {
            space.keys(0, &mut Random::new(0)).rows()
        })
    }

    /// The first of the short keys whose copies are independent as asked. It is proved that the
    /// homomorphisms have no larger dimension.
    fn keys(&self, request: Request) -> Result<Vec<Table>> {
        let echelon = Table::guessed_basis(&self.field, |place| {
            let keys = self.at(place, |x| x.keys(request.dimension, &mut Random::new(0)));
            if keys.rows() != request.dimension {
                unlucky_prime();
            }
            keys
        })?;
        let (keys, prime) = (
            short::vectors(&self.field, &echelon),
            first_prime(self.field.modulus),
        );
        let (place, mut span) = (
            Place::first(&prime),
            Echelon::new(&prime.zp, self.given.dimension),
        );
        let keys: Vec<Table> = self.at(place, |space| {
            let is_new = |key: &Table| {
                let copy = || extended(space, key, place);
                let rows = request.decisive_rows;
                request.count == 1 || span.insert_rows(&copy().select_rows(0..rows)).len() == rows
            };
            keys.into_iter()
                .filter(is_new)
                .take(request.count)
                .collect()
        });
        if keys.len() < request.count {
            unlucky_prime();
        }
        Ok(keys)
    }

    /// The copies, each checked to be a homomorphism.
    pub fn find(&self, request: Request) -> Result<Vec<Table>> {
        let (size, mut found) = (self.simple.dimension * self.given.dimension, Vec::new());
        for keys in self.keys(request)?.chunks(COPIES_BATCH.div_ceil(size)) {
            let all = Table::guessed(&self.field, |place| {
                let copies = |space: &Homomorphisms<Zp>| {
                    Vec::from_iter(keys.iter().map(|x| extended(space, x, place)))
                };
                Matrix::stacked(&self.at(place, copies))
            })?;
            let copies = Vec::from_iter(all.parts(self.simple.dimension).map(Table::primitive));
            if !self.simple.intertwines(&copies, self.given, &self.field) {
                unlucky_prime();
            }
            found.extend(
                copies
                    .iter()
                    .map(|x| x.select_rows(0..request.rows).primitive()),
            );
        }
        Ok(found)
    }

    /// A basis over the field, which has that dimension.
    pub fn basis(&self, dimension: usize) -> Result<Vec<Table>> {
        self.find(Request {
            dimension,
            count: dimension,
            decisive_rows: 1,
            rows: self.simple.dimension,
        })
    }

    /// The copy with the shortest key, which is checked to be injective.
    pub fn embedding(&self, dimension: usize) -> Result<Table> {
        let request = Request {
            dimension,
            count: 1,
            decisive_rows: 0,
            rows: self.simple.dimension,
        };
        let (copy, prime) = (
            self.find(request)?.remove(0),
            first_prime(self.field.modulus),
        );
        if copy.at(Place::first(&prime)).rank() < request.rows {
            unlucky_prime();
        }
        Ok(copy)
    }
}
