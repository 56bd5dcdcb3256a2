//! One character in a given module: its simple module at any place, and its certified values.

use super::classes::GaloisClass;
use super::exact::ExactModule;
use super::given::{Given, Piece};
use crate::control::unlucky_prime;
use crate::field::table::{holds_exactly, Place, Table};
use crate::field::Field;
use crate::group::program::Word;
use crate::idempotent::cuts::Embedding;
use crate::matrix::Matrix;
use crate::meataxe::{Homomorphisms, SimpleModule};
use crate::ring::modular::{Prime, Roots, Zp};
use crate::ring::random::Random;
use crate::thresholds::{decomposition::MAX_PRIMES, ring::MAX_CONDUCTOR};
use crate::{ensure, error::Result};
use num_integer::Integer;
use std::{rc::Rc, sync::Arc};

pub struct GivenCharacter<'a> {
    pub given: &'a Given,
    pub class: &'a GaloisClass,
    /// The automorphism of the centre that takes the first character of the class to this one.
    exponent: usize,
    /// The piece in which it is sought, and its multiplicity there.
    pub piece: &'a Piece,
    pub multiplicity: usize,
    /// The order of the roots of unity that split the piece.
    conductor: usize,
}

/// The primes with these roots of unity, as primes of the field.
pub fn primes_from(first: Roots, field: &Field) -> impl Iterator<Item = Arc<Prime>> + '_ {
    let all = std::iter::successors(Some(first), |roots| Some(roots.next()));
    (all.take(MAX_PRIMES)).map(|roots| Arc::new(roots.prime(field.modulus)))
}

impl<'a> GivenCharacter<'a> {
    /// Of each class, the conjugate that occurs least often in a piece; a monomial piece is best,
    /// then a small one.
    pub fn all(given: &'a Given, classes: &'a [GaloisClass]) -> Vec<Self> {
        let size = |x: &Piece| (!x.module.is_monomial(), x.module.dimension);
        let sizes = Vec::from_iter(given.pieces.iter().map(size));
        let best = |class: &'a GaloisClass| {
            let mut choices = Vec::new();
            for (counts, &exponent) in class.counts.iter().zip(&class.centre.automorphisms) {
                let pieces = (0..sizes.len()).filter(|&k| counts[k] > 0);
                choices.extend(pieces.map(|k| (counts[k], sizes[k], k, exponent)));
            }
            let (multiplicity, _, k, exponent) = choices.into_iter().min().expect("it occurs");
            let (piece, modulus) = (&given.pieces[k], given.pieces[k].module.field.modulus);
            let beside = classes.iter().filter(|x| x.counts.iter().any(|x| x[k] > 0));
            GivenCharacter {
                conductor: beside.fold(modulus, |n, x| n.lcm(&x.centre.modulus)),
                given,
                class,
                exponent,
                piece,
                multiplicity,
            }
        };
        classes.iter().map(best).collect()
    }

    /// The multiplicities in the pieces of the conjugate under `u`.
    pub fn counts_of_conjugate(&self, u: usize) -> &[usize] {
        &self.class.counts[self.class.centre.position(u * self.exponent)]
    }

    /// Those automorphisms of a subfield of the centre whose conjugates occur.
    pub fn occurring(&self, subfield: &Field) -> Vec<usize> {
        let occurs = |&u: &usize| self.counts_of_conjugate(u).iter().any(|&count| count > 0);
        Vec::from_iter(subfield.automorphisms.iter().copied().filter(occurs))
    }

    /// The first prime that splits the piece and has the roots of unity of that order.
    pub fn roots(&self, order: usize) -> Result<Roots> {
        if self.class.roots.order.is_multiple_of(order) {
            return Ok(self.class.roots);
        }
        let needed = self.conductor;
        ensure!(
            order <= MAX_CONDUCTOR && needed.lcm(&order) <= Roots::MAX_ORDER,
            "this representation needs roots of unity of order {order} beside those of order \
             {needed}, which is beyond the limit on a conductor"
        );
        Ok(Roots::new(needed.lcm(&order)))
    }

    /// The module of the conjugate under `exponent`, in the conjugate of the piece.
    pub fn at(&self, roots: Roots, exponent: usize) -> Embedding {
        let (class, field) = (self.class, &self.piece.module.field);
        let mut u = exponent % class.centre.modulus.lcm(&field.modulus);
        let traces = class.residues(&roots, u * self.exponent);
        while u.gcd(&field.modulus) > 1 {
            u += class.centre.modulus;
        }
        let submodules = self.given.simple_submodules(self.piece, &roots);
        let submodules = submodules.unwrap_or_else(|| unlucky_prime());
        let has_traces = |simple: &&Rc<SimpleModule>| {
            simple.dimension == class.degree && simple.traces(&class.samples) == traces
        };
        let simple = submodules[field.position(u)].iter().find(has_traces);
        Embedding {
            simple: Rc::clone(simple.unwrap_or_else(|| unlucky_prime())),
            roots,
            exponent,
        }
    }

    /// Its own module, at the first prime with the roots of unity of that order.
    pub fn modulo(&self, order: usize) -> Result<Embedding> {
        Ok(self.at(self.roots(order)?, 1))
    }

    /// Its module at a place above one of the primes from `first` on.
    pub fn at_place(&self, first: Roots, place: Place) -> Embedding {
        let roots = Roots::modulo(place.prime.zp, first.order);
        self.at(roots, place.automorphism)
    }

    /// A guess at a matrix over the field, from its residues.
    pub fn guessed(&self, field: &Field, image: impl Fn(Embedding) -> Matrix<Zp>) -> Result<Table> {
        let first = self.roots(field.modulus)?;
        let residues = |place: Place| image(self.at_place(first, place));
        Table::guessed_at(primes_from(first, field), field, residues)
    }

    /// Its certified values, as a column.
    pub fn values(&self, words: &[Word]) -> Result<Table> {
        let values = self.guessed(&self.class.centre, |at| {
            Matrix::from_entries(&at.roots.zp, (words.len(), 1), at.simple.traces(words))
        })?;
        if !self.has_values(words, &values) {
            unlucky_prime();
        }
        Ok(values)
    }

    /// Whether these are its values: those are integers of the centre, no larger than the degree.
    pub fn has_values(&self, words: &[Word], values: &Table) -> bool {
        let (centre, first) = (&self.class.centre, self.class.roots);
        let agree =
            |x: Place| *values.at(x).entries() == self.at_place(first, x).simple.traces(words);
        let bound = values.bound().map(|bound| bound + self.class.degree);
        bound.is_some_and(|bound| holds_exactly(centre, primes_from(first, centre), &bound, agree))
    }

    /// Whether a module of a finite group holds this character so many times. If that is all of it,
    /// the traces on the samples suffice: its copies will show that it is absolutely simple.
    pub fn occurs_in(&self, module: &ExactModule, count: usize) -> Result<bool> {
        let (at, samples) = (self.modulo(module.field.modulus)?, &self.class.samples);
        let whole = self.given.matrix_group(module, &at.roots, 1);
        if module.dimension == self.class.degree {
            let traces = samples.iter().map(|&g| whole.operator(g).dense().trace());
            return Ok(count == 1 && traces.eq(at.simple.traces(samples)));
        }
        let simple = at.simple.module(&self.given.program.generators());
        let space = Homomorphisms::new(&simple, &whole.module);
        let keys = space.keys(count, &mut Random::new(0));
        let is_homomorphism = |key: &[u64]| simple.intertwines(&space.matrix(key), &whole.module);
        Ok(keys.rows() == count && keys.vectors().all(|key| is_homomorphism(&key)))
    }
}
