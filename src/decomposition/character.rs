//! One character of a family, with its module at any embedding modulo any prime that splits it.

use super::families::{Family, Survey};
use super::given::{Given, Piece, Spectrum};
use crate::field::table::Table;
use crate::field::Field;
use crate::idempotent::cuts::Embedding;
use crate::meataxe::carrier::Simple;
use crate::ring::modular::{Prime, Roots, MAX_CONDUCTOR};
use crate::{control, ensure, error::Result};
use num_integer::Integer;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

/// The most primes of one lift. Each costs a search for the submodules.
const MAX_PRIMES: usize = 2000;

pub struct Character<'a> {
    pub given: &'a Given,
    survey: &'a Survey,
    pub family: &'a Family,
    /// The automorphism of the centre that takes the family's first character to this one.
    exponent: usize,
    /// The number of the piece in which it is sought, and its multiplicity there.
    host: usize,
    pub multiplicity: usize,
}

/// The modules of all conjugates of a character, modulo one prime.
pub struct Conjugates<'a> {
    character: &'a Character<'a>,
    pub roots: Roots,
    spectrum: Rc<Spectrum>,
    /// For each embedding of the host's field, the places in the spectrum by their traces.
    places: Vec<HashMap<Vec<u64>, usize>>,
    residues: Vec<Vec<u64>>,
}

impl<'a> Conjugates<'a> {
    /// The module of the conjugate under `u`, in the conjugate of the host.
    pub fn under(&self, u: usize) -> &Rc<Simple> {
        let chi = self.character;
        let mut u = u % chi.family.centre.modulus.lcm(&chi.host().field.modulus);
        let traces = &self.residues[chi.family.centre.position(u * chi.exponent)];
        while u.gcd(&chi.host().field.modulus) > 1 {
            u += chi.family.centre.modulus;
        }
        let embedding = chi.host().field.position(u);
        let place = self.places[embedding].get(traces);
        &self.spectrum[embedding][*place.unwrap_or_else(|| control::unlucky_prime())]
    }

    pub fn embedding(&self, exponent: usize) -> Embedding<'_> {
        Embedding {
            simple: self.under(exponent),
            roots: &self.roots,
            exponent,
        }
    }
}

impl<'a> Character<'a> {
    /// The conjugate that occurs least often in a piece; a monomial piece is best, then a small one.
    pub fn of(given: &'a Given, survey: &'a Survey, family: &'a Family) -> Self {
        let mut choices = Vec::new();
        for (counts, &exponent) in family.counts.iter().zip(&family.centre.automorphisms) {
            for (host, piece) in given.pieces.iter().enumerate() {
                let size = (!piece.is_monomial, piece.module.dimension);
                choices.extend((counts[host] > 0).then_some((counts[host], size, host, exponent)));
            }
        }
        let (multiplicity, _, host, exponent) = choices.into_iter().min().expect("it occurs");
        Character {
            given,
            survey,
            family,
            exponent,
            host,
            multiplicity,
        }
    }

    pub fn host(&self) -> &'a Piece {
        &self.given.pieces[self.host]
    }

    /// The multiplicities in the pieces of the conjugate under `u`.
    pub fn counts_of_conjugate(&self, u: usize) -> &[usize] {
        &self.family.counts[self.family.centre.position(u * self.exponent)]
    }

    /// The first prime that splits the host and has the roots of unity of that order.
    fn roots(&self, order: usize) -> Result<Roots> {
        if self.survey.roots.order.is_multiple_of(order) {
            return Ok(self.survey.roots);
        }
        let is_here = |family: &&Family| family.counts.iter().any(|counts| counts[self.host] > 0);
        let centres = self.survey.families.iter().filter(is_here);
        let needed = centres.fold(self.host().field.modulus, |n, x| n.lcm(&x.centre.modulus));
        ensure!(
            order <= MAX_CONDUCTOR && needed.lcm(&order) <= Roots::MAX_ORDER,
            "this representation needs roots of unity of order {order} beside those of order \
             {needed}, which is beyond the limit on a conductor"
        );
        Ok(Roots::new(needed.lcm(&order)))
    }

    fn conjugates_at(&'a self, roots: Roots) -> Conjugates<'a> {
        let (family, spectrum) = (self.family, self.given.spectrum(self.host, &roots));
        let spectrum = spectrum.unwrap_or_else(|| control::unlucky_prime());
        let places = |simples: &Vec<Rc<Simple>>| {
            let places = (0..simples.len()).filter(|&k| simples[k].dimension == family.degree);
            (places.map(|k| (simples[k].traces(&family.samples), k))).collect()
        };
        Conjugates {
            character: self,
            places: spectrum.iter().map(places).collect(),
            residues: family.residues(&roots),
            spectrum,
            roots,
        }
    }

    /// At the first prime with the roots of unity of that order.
    pub fn conjugates(&'a self, order: usize) -> Result<Conjugates<'a>> {
        Ok(self.conjugates_at(self.roots(order)?))
    }

    /// Primes that split the host and a field, and the way from each to the modules there.
    pub fn primes(
        &'a self,
        field: &Field,
    ) -> Result<(
        impl Iterator<Item = Arc<Prime>>,
        impl Fn(&Prime) -> Conjugates<'a>,
    )> {
        let (first, modulus) = (self.roots(field.modulus)?, field.modulus);
        let all = std::iter::successors(Some(first), |roots| Some(roots.next()));
        let primes = all.map(move |roots| Arc::new(roots.prime(modulus)));
        let at = move |prime: &Prime| self.conjugates_at(Roots::modulo(prime.zp, first.order));
        Ok((primes.take(MAX_PRIMES), at))
    }

    /// A guess at a list of numbers of the field, from their residues under each automorphism.
    pub fn lifted(
        &'a self,
        field: &Field,
        residues: impl Fn(&Conjugates, usize) -> Vec<u64>,
    ) -> Result<Table> {
        let ((primes, at), residues) = (self.primes(field)?, &residues);
        Table::guessed_at(primes, field, |prime| {
            let conjugates = at(prime);
            move |embedding| residues(&conjugates, field.automorphisms[embedding])
        })
    }
}
