//! One character in a given module: its simple module at any place, and its certified values.

use super::classes::{GaloisClass, GaloisClasses};
use super::exact::ExactModule;
use super::given::{Given, Piece, SimpleSubmodules};
use crate::control::unlucky_prime;
use crate::field::table::{holds_exactly, Place, Table};
use crate::field::Field;
use crate::group::program::Word;
use crate::idempotent::cuts::Embedding;
use crate::matrix::Matrix;
use crate::meataxe::{Homomorphisms, SimpleModule};
use crate::ring::modular::{Prime, Roots, Zp};
use crate::ring::random::Random;
use crate::thresholds::decomposition::MAX_PRIMES;
use crate::thresholds::ring::MAX_CONDUCTOR;
use crate::{ensure, error::Result};
use num_integer::Integer;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

pub struct GivenCharacter<'a> {
    pub given: &'a Given,
    classes: &'a GaloisClasses,
    pub class: &'a GaloisClass,
    /// The automorphism of the centre that takes the first character of the class to this one.
    exponent: usize,
    /// The number of the piece in which it is sought, and its multiplicity there.
    piece: usize,
    pub multiplicity: usize,
}

/// The modules of all conjugates of a character, modulo one prime.
pub struct Conjugates<'a> {
    character: &'a GivenCharacter<'a>,
    pub roots: Roots,
    submodules: SimpleSubmodules,
    /// For each embedding of the field of the piece, the numbers of its submodules by their traces.
    numbers: Vec<HashMap<Vec<u64>, usize>>,
    residues: Vec<Vec<u64>>,
}

impl Conjugates<'_> {
    /// The module of the conjugate under `u`, in the conjugate of the piece.
    pub fn under(&self, u: usize) -> &Rc<SimpleModule> {
        let chi = self.character;
        let (centre, field) = (&chi.class.centre, &chi.piece().module.field);
        let mut u = u % centre.modulus.lcm(&field.modulus);
        let traces = &self.residues[centre.position(u * chi.exponent)];
        while u.gcd(&field.modulus) > 1 {
            u += centre.modulus;
        }
        let number = self.numbers[field.position(u)].get(traces);
        &self.submodules[field.position(u)][*number.unwrap_or_else(|| unlucky_prime())]
    }

    pub fn embedding(&self, exponent: usize) -> Embedding<'_> {
        Embedding {
            simple: self.under(exponent),
            roots: &self.roots,
            exponent,
        }
    }
}

impl<'a> GivenCharacter<'a> {
    /// The conjugate that occurs least often in a piece; a monomial piece is best, then a small one.
    pub fn of(given: &'a Given, classes: &'a GaloisClasses, class: &'a GaloisClass) -> Self {
        let mut choices = Vec::new();
        for (counts, &exponent) in class.counts.iter().zip(&class.centre.automorphisms) {
            for (k, piece) in given.pieces.iter().enumerate().filter(|x| counts[x.0] > 0) {
                let size = (!piece.module.is_monomial(), piece.module.dimension);
                choices.push((counts[k], size, k, exponent));
            }
        }
        let (multiplicity, _, piece, exponent) = choices.into_iter().min().expect("it occurs");
        GivenCharacter {
            given,
            classes,
            class,
            exponent,
            piece,
            multiplicity,
        }
    }

    pub fn piece(&self) -> &'a Piece {
        &self.given.pieces[self.piece]
    }

    /// The multiplicities in the pieces of the conjugate under `u`.
    pub fn counts_of_conjugate(&self, u: usize) -> &[usize] {
        &self.class.counts[self.class.centre.position(u * self.exponent)]
    }

    /// The first prime that splits the piece and has the roots of unity of that order.
    fn roots(&self, order: usize) -> Result<Roots> {
        if self.classes.roots.order.is_multiple_of(order) {
            return Ok(self.classes.roots);
        }
        let is_here = |class: &&GaloisClass| class.counts.iter().any(|x| x[self.piece] > 0);
        let centres = self.classes.list.iter().filter(is_here).map(|x| &x.centre);
        let needed = centres.fold(self.piece().module.field.modulus, |n, x| n.lcm(&x.modulus));
        ensure!(
            order <= MAX_CONDUCTOR && needed.lcm(&order) <= Roots::MAX_ORDER,
            "this representation needs roots of unity of order {order} beside those of order \
             {needed}, which is beyond the limit on a conductor"
        );
        Ok(Roots::new(needed.lcm(&order)))
    }

    fn conjugates_at(&'a self, roots: Roots) -> Conjugates<'a> {
        let (class, submodules) = (
            self.class,
            self.given.simple_submodules(self.piece(), &roots),
        );
        let submodules = submodules.unwrap_or_else(|| unlucky_prime());
        let numbers = |simples: &Vec<Rc<SimpleModule>>| {
            let numbers = (0..simples.len()).filter(|&k| simples[k].dimension == class.degree);
            (numbers.map(|k| (simples[k].traces(&class.samples), k))).collect()
        };
        Conjugates {
            character: self,
            numbers: submodules.iter().map(numbers).collect(),
            residues: class.residues(&roots),
            submodules,
            roots,
        }
    }

    /// At the first prime with the roots of unity of that order.
    pub fn conjugates(&'a self, order: usize) -> Result<Conjugates<'a>> {
        Ok(self.conjugates_at(self.roots(order)?))
    }

    /// Primes that split the piece and a field, and the way from each to the modules there.
    pub fn primes(
        &'a self,
        field: &Field,
    ) -> Result<(
        impl Iterator<Item = Arc<Prime>>,
        impl FnMut(&Prime) -> Rc<Conjugates<'a>>,
    )> {
        let (first, modulus) = (self.roots(field.modulus)?, field.modulus);
        let all = std::iter::successors(Some(first), |roots| Some(roots.next()));
        let primes = all.map(move |roots| Arc::new(roots.prime(modulus)));
        let mut last = Rc::new(self.conjugates_at(first));
        let at = move |prime: &Prime| {
            if last.roots.zp != prime.zp {
                last = Rc::new(self.conjugates_at(Roots::modulo(prime.zp, first.order)));
            }
            Rc::clone(&last)
        };
        Ok((primes.take(MAX_PRIMES), at))
    }

    /// A guess at a matrix over the field, from its residues under each automorphism.
    pub fn guessed(
        &'a self,
        field: &Field,
        residues: impl Fn(&Conjugates, usize) -> Matrix<Zp>,
    ) -> Result<Table> {
        let (primes, mut at) = self.primes(field)?;
        Table::guessed_at(primes, field, |x| residues(&at(x.prime), x.automorphism))
    }

    /// Whether these are its values: those are integers of the centre, no larger than the degree.
    pub fn has_values(&'a self, words: &[Word], values: &Table) -> Result<bool> {
        let (centre, (primes, mut at)) = (&self.class.centre, self.primes(&self.class.centre)?);
        let agree =
            |x: Place| *values.at(x).entries() == at(x.prime).under(x.automorphism).traces(words);
        let bound = values.bound().map(|bound| bound + self.class.degree);
        Ok(bound.is_some_and(|bound| holds_exactly(centre, primes, &bound, agree)))
    }

    /// Whether a module of a finite group holds this character so many times. If that is all of it,
    /// the traces on the samples suffice: its copies will show that it is absolutely simple.
    pub fn occurs_in(&'a self, module: &ExactModule, count: usize) -> Result<bool> {
        let (conjugates, samples) = (self.conjugates(module.field.modulus)?, &self.class.samples);
        let (simple, whole) = (
            conjugates.under(1),
            self.given.matrix_group(module, &conjugates.roots, 1),
        );
        if module.dimension == simple.dimension {
            let traces = samples.iter().map(|&g| whole.operator(g).dense().trace());
            return Ok(count == 1 && traces.eq(simple.traces(samples)));
        }
        let simple = simple.module(&self.given.program.generators());
        let space = Homomorphisms::new(&simple, &whole.module);
        let keys = space.keys(count, &mut Random::new(0));
        let is_homomorphism = |key: &[u64]| simple.intertwines(&space.matrix(key), &whole.module);
        Ok(keys.rows() == count && keys.vectors().all(|key| is_homomorphism(&key)))
    }
}

/// For a simple module: the values of one absolutely irreducible character in it, as a row, and the
/// automorphisms that take it to all that occur.
pub fn character(given: &Given, words: &[Word]) -> Result<(Table, Vec<usize>)> {
    let classes = given.classes(given.module.field.modulus)?;
    let chi = GivenCharacter::of(given, &classes, &classes.list[0]);
    let values = chi.guessed(&chi.class.centre, |conjugates, u| {
        Matrix::from_vectors(
            &conjugates.roots.zp,
            words.len(),
            [conjugates.under(u).traces(words)],
        )
    })?;
    if !chi.has_values(words, &values)? {
        unlucky_prime();
    }
    let mut automorphisms = chi.class.centre.automorphisms.clone();
    automorphisms.retain(|&u| chi.counts_of_conjugate(u).iter().any(|&count| count > 0));
    Ok((values, automorphisms))
}
