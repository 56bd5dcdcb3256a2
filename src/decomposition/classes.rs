//! The irreducible characters that occur in a given module, with their fields and multiplicities.
//!
//! They are those of its simple submodules modulo a prime that splits it. Taken at all embeddings
//! of the field of the entries, these are closed under the Galois group. So a few elements whose
//! traces tell them apart also generate each character's field.

use super::given::{Given, Piece};
use super::separation::{exact_trace, samples, signatures};
use crate::field::table::{distinct, Place, Table};
use crate::field::{Cyc, Field};
use crate::group::program::Word;
use crate::meataxe::{Homomorphisms, SimpleModule};
use crate::ring::integers::{is_prime, totient};
use crate::ring::modular::Roots;
use crate::ring::random::Random;
use crate::thresholds::decomposition::CLASSES_ATTEMPTS;
use crate::thresholds::ring::MAX_CONDUCTOR;
use crate::{control, error, error::Result};
use num_integer::Integer;
use num_traits::Zero;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

/// The Galois conjugates of an irreducible character `chi`.
pub struct GaloisClass {
    pub degree: usize,
    /// The field of the values.
    pub centre: Field,
    /// Elements that tell `chi` from all other characters of that degree here, and its values.
    pub samples: Vec<Word>,
    values: Vec<Cyc>,
    /// For each automorphism of the centre, the multiplicities of that conjugate in the pieces.
    pub counts: Vec<Vec<usize>>,
}

impl GaloisClass {
    /// For each automorphism of the centre, the residues of that conjugate on the samples.
    pub fn residues(&self, roots: &Roots) -> Vec<Vec<u64>> {
        let (prime, values) = (
            roots.prime(self.centre.modulus),
            Table::new(self.values.clone(), 1),
        );
        let row = |place| values.at(place).entries().into_owned();
        Place::all(&prime, &self.centre).map(row).collect()
    }
}

/// The classes in a given module, and a prime that splits it.
pub struct GaloisClasses {
    pub roots: Roots,
    pub list: Vec<GaloisClass>,
}

/// A simple submodule, with the piece and the embedding of its field at which it was found.
struct Occurrence {
    simple: Rc<SimpleModule>,
    piece: usize,
    embedding: usize,
}

impl Given {
    /// Each prime, with each of its powers that can be the order of an element.
    pub fn prime_powers(&self) -> Vec<(usize, usize)> {
        let rank = |piece: &Piece| piece.module.dimension * piece.module.field.degree();
        let rank = self.pieces.iter().map(rank).max().unwrap_or(1);
        let can_occur = |&q: &usize| (&self.group_order % q).is_zero() && totient(q) <= rank;
        let powers = |p: usize| {
            let powers = std::iter::successors(Some(p), move |q| Some(q * p));
            powers.take_while(can_occur).map(move |q| (p, q))
        };
        let primes = (2..=rank + 1).filter(|&p| is_prime(p as u64));
        primes.flat_map(powers).collect()
    }

    /// The primes that are tried, each with the roots of unity of the modulus and as many more as
    /// fit. Small orders come first in the first attempt, and random primes in the later ones.
    pub fn attempts(&self, modulus: usize) -> impl Iterator<Item = Roots> {
        let mut powers = self.prime_powers();
        let widen = |n: usize, &(_, q): &(usize, usize)| match n.lcm(&q) {
            wider if wider <= Roots::MAX_ORDER => wider,
            _ => n,
        };
        (0..CLASSES_ATTEMPTS).scan(None, move |last: &mut Option<Roots>, attempt| {
            powers.sort_by_key(|&(p, q)| match attempt {
                0 => (0, q),
                _ => (
                    Random::new((p * CLASSES_ATTEMPTS + attempt) as u64).word(),
                    q,
                ),
            });
            let order = powers.iter().fold(modulus, widen);
            let same = last.filter(|roots| roots.order == order);
            *last = Some(same.map_or_else(|| Roots::new(order), |roots| roots.next()));
            *last
        })
    }

    /// The classes of modules of one dimension. A count is 1 wherever a conjugate occurs.
    fn classes_of(&self, found: &[Occurrence], roots: &Roots) -> Option<Vec<GaloisClass>> {
        let mut simples: Vec<_> = found.iter().map(|x| Rc::clone(&x.simple)).collect();
        let place = |x: &Occurrence| (x.piece, x.embedding);
        if found.iter().any(|x| place(x) != place(&found[0])) {
            let firsts = distinct(&signatures(&self.program, &simples)).1.into_iter();
            simples = firsts.map(|k| Rc::clone(&simples[k])).collect();
        }
        let samples = samples(&self.program, &simples, roots)?;
        let (mut classes, mut owners) = (Vec::<GaloisClass>::new(), HashMap::new());
        for occurrence in found.iter().filter(|x| x.embedding == 0) {
            let traces = occurrence.simple.traces(&samples);
            if !owners.contains_key(&traces) {
                let value = |&g: &Word| exact_trace(&occurrence.simple, g, roots);
                let values: Vec<Cyc> = samples.iter().map(value).collect::<Option<_>>()?;
                let fits = values.iter().fold(2, |n, x| x.order.lcm(&n)) <= MAX_CONDUCTOR;
                let centre = fits.then(|| Field::generated_by(2, &values))?;
                let class = GaloisClass {
                    degree: occurrence.simple.dimension,
                    counts: vec![vec![0; self.pieces.len()]; centre.degree()],
                    centre,
                    samples: samples.clone(),
                    values,
                };
                let conjugates = (0..).map(|position| (classes.len(), position));
                owners.extend(class.residues(roots).into_iter().zip(conjugates));
                classes.push(class);
            }
            let &(class, position) = owners.get(&traces)?;
            classes[class].counts[position][occurrence.piece] = 1;
        }
        (owners.len() == simples.len()).then_some(classes)
    }

    /// Replaces the counts in one piece by the multiplicities. Conjugates over its field share theirs.
    fn count(&self, number: usize, classes: &mut [GaloisClass], roots: &Roots) -> Option<()> {
        let (piece, generators) = (&self.pieces[number], self.program.generators());
        let (field, whole) = (
            &piece.module.field,
            self.matrix_group(&piece.module, roots, 1),
        );
        let simples = &self.simple_submodules(piece, roots)?[0];
        let once: usize = simples.iter().map(|simple| simple.dimension).sum();
        let mut missing = piece.module.dimension.checked_sub(once)?;
        for class in classes {
            if missing < class.degree || class.counts.iter().all(|counts| counts[number] == 0) {
                continue;
            }
            let (centre, residues) = (&class.centre, class.residues(roots));
            let conjugations = centre.compositum(field).group_over(field);
            let mut is_counted = vec![false; centre.degree()];
            for simple in simples.iter().filter(|x| x.dimension == class.degree) {
                let traces = simple.traces(&class.samples);
                let position = residues.iter().position(|row| *row == traces);
                let Some(position) = position.filter(|&position| !is_counted[position]) else {
                    continue;
                };
                let keys = Homomorphisms::new(&simple.module(&generators), &whole.module)
                    .keys(1, &mut Random::new(roots.zp.p));
                for u in &conjugations {
                    let conjugate = centre.position(u * centre.automorphisms[position]);
                    is_counted[conjugate] = true;
                    class.counts[conjugate][number] = keys.rows();
                    missing = missing.checked_sub(keys.rows().checked_sub(1)? * class.degree)?;
                }
            }
        }
        (missing == 0).then_some(())
    }

    /// `None` if the roots are too few.
    fn classes_at(&self, roots: Roots) -> Option<GaloisClasses> {
        let mut by_degree: BTreeMap<usize, Vec<Occurrence>> = BTreeMap::new();
        for (number, piece) in self.pieces.iter().enumerate() {
            let n = piece.module.dimension;
            control::report(|| format!("finding the characters in a module of dimension {n}"));
            for (embedding, simples) in self.simple_submodules(piece, &roots)?.iter().enumerate() {
                for simple in simples.iter().cloned() {
                    let found = by_degree.entry(simple.dimension).or_default();
                    found.push(Occurrence {
                        simple,
                        piece: number,
                        embedding,
                    });
                }
            }
        }
        let mut list = Vec::new();
        for found in by_degree.values() {
            list.extend(self.classes_of(found, &roots)?);
        }
        (0..self.pieces.len()).try_for_each(|piece| self.count(piece, &mut list, &roots))?;
        Some(GaloisClasses { roots, list })
    }

    /// The modulus must be a multiple of that of the field of the entries.
    pub fn classes(&self, modulus: usize) -> Result<GaloisClasses> {
        let found = (self.attempts(modulus)).find_map(|roots| self.classes_at(roots));
        found.ok_or_else(|| {
            error!(
                "the characters of this representation were not found; their fields must have a \
                 common conductor below 2^36, and each one up to {MAX_CONDUCTOR}"
            )
        })
    }
}
