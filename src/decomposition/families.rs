//! The irreducible characters that occur in a given module, with their fields and multiplicities.
//!
//! They are those of its simple submodules modulo a prime that splits it. Taken at all embeddings
//! of the field of the entries, these are closed under the Galois group. So a few elements whose
//! traces tell them apart also generate each character's field.

use super::given::Given;
use super::separation::{exact_trace, samples, signatures};
use crate::field::table::distinct;
use crate::field::{Cyc, Field};
use crate::group::program::Word;
use crate::matrix::echelon::transposed;
use crate::matrix::modular::Matrix;
use crate::meataxe::carrier::Simple;
use crate::meataxe::route::Route;
use crate::ring::integers::{is_prime, totient};
use crate::ring::modular::{Prime, Roots, MAX_CONDUCTOR};
use crate::ring::random::Random;
use crate::{control, error, error::Result};
use num_integer::Integer;
use num_traits::Zero;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

/// Choices of roots of unity that are tried, where a prime cannot have all that the group may need.
const ATTEMPTS: usize = 12;

/// The Galois conjugates of an irreducible character `chi`.
pub struct Family {
    pub degree: usize,
    /// The field of the values.
    pub centre: Field,
    /// Elements that tell `chi` from all other characters of that degree here, and its values.
    pub samples: Vec<Word>,
    pub values: Vec<Cyc>,
    /// For each automorphism of the centre, the multiplicities of that conjugate in the pieces.
    pub counts: Vec<Vec<usize>>,
}

impl Family {
    /// For each automorphism of the centre, the residues of that conjugate on the samples.
    pub fn residues(&self, roots: &Roots) -> Matrix {
        let prime: Prime = roots.prime(self.centre.modulus);
        let residues = self.values.iter().map(|x| self.centre.residues(&prime, x));
        let mut rows = transposed(&residues.collect::<Matrix>());
        rows.resize(self.centre.degree(), Vec::new());
        rows
    }
}

pub struct Survey {
    pub roots: Roots,
    pub families: Vec<Family>,
}

/// Each prime, with each of its powers that can be the order of an element.
fn prime_powers(given: &Given) -> Vec<(usize, usize)> {
    let pieces = given.pieces.iter();
    let ranks = pieces.map(|piece| piece.module.dimension * piece.field.degree());
    let rank = ranks.max().unwrap_or(1);
    let can_occur = |&q: &usize| (&given.group_order % q).is_zero() && totient(q) <= rank;
    let powers = |p: usize| {
        let powers = std::iter::successors(Some(p), move |q| Some(q * p));
        powers.take_while(can_occur).map(move |q| (p, q))
    };
    let primes = (2..=rank + 1).filter(|&p| is_prime(p as u64));
    primes.flat_map(powers).collect()
}

/// The order of the roots of unity of the working prime, which is a multiple of the modulus. Small
/// orders come first in the first attempt, and random primes in the later ones.
fn order_of_roots(given: &Given, modulus: usize, attempt: usize) -> usize {
    let mut powers = prime_powers(given);
    powers.sort_by_key(|&(p, q)| match attempt {
        0 => (0, q),
        _ => (Random::new((p * ATTEMPTS + attempt) as u64).word(), q),
    });
    let widen = |n: usize, &(_, q): &(usize, usize)| match n.lcm(&q) {
        wider if wider <= Roots::MAX_ORDER => wider,
        _ => n,
    };
    powers.iter().fold(modulus, widen)
}

/// A simple submodule, with the piece and the embedding of its field at which it was found.
struct Occurrence {
    simple: Rc<Simple>,
    piece: usize,
    embedding: usize,
}

/// The families of modules of one dimension. A count is 1 wherever a conjugate occurs.
fn families_of(given: &Given, found: &[Occurrence], roots: &Roots) -> Option<Vec<Family>> {
    let mut simples: Vec<_> = found.iter().map(|x| Rc::clone(&x.simple)).collect();
    let place = |x: &Occurrence| (x.piece, x.embedding);
    if found.iter().any(|x| place(x) != place(&found[0])) {
        let firsts = distinct(&signatures(given, &simples)).1.into_iter();
        simples = firsts.map(|k| Rc::clone(&simples[k])).collect();
    }
    let samples = samples(given, &simples, roots)?;
    let (mut families, mut owners) = (Vec::<Family>::new(), HashMap::new());
    for occurrence in found.iter().filter(|x| x.embedding == 0) {
        let traces = occurrence.simple.traces(&samples);
        if !owners.contains_key(&traces) {
            let value = |&g: &Word| exact_trace(given, &occurrence.simple, g, roots);
            let values: Vec<Cyc> = samples.iter().map(value).collect::<Option<_>>()?;
            let conductor = values.iter().fold(2, |n, x| x.order.lcm(&n));
            let centre = (conductor <= MAX_CONDUCTOR).then(|| Field::generated_by(2, &values))?;
            let family = Family {
                degree: occurrence.simple.dimension,
                counts: vec![vec![0; given.pieces.len()]; centre.degree()],
                centre,
                samples: samples.clone(),
                values,
            };
            let conjugates = (0..).map(|position| (families.len(), position));
            owners.extend(family.residues(roots).into_iter().zip(conjugates));
            families.push(family);
        }
        let &(family, position) = owners.get(&traces)?;
        families[family].counts[position][occurrence.piece] = 1;
    }
    (owners.len() == simples.len()).then_some(families)
}

/// Replaces the counts in one piece by the multiplicities. Conjugates over its field share theirs.
fn count(given: &Given, number: usize, survey: &mut Survey) -> Option<()> {
    let (piece, roots) = (&given.pieces[number], survey.roots);
    let action = piece.reductions(&roots)(0);
    let simples = &given.spectrum(number, &roots)?[0];
    let once: usize = simples.iter().map(|simple| simple.dimension).sum();
    let mut missing = piece.module.dimension.checked_sub(once)?;
    for family in &mut survey.families {
        if missing < family.degree || family.counts.iter().all(|counts| counts[number] == 0) {
            continue;
        }
        let (centre, residues) = (&family.centre, family.residues(&roots));
        let conjugations = centre.compositum(&piece.field).group_over(&piece.field);
        let mut is_counted = vec![false; centre.degree()];
        for simple in simples.iter().filter(|x| x.dimension == family.degree) {
            let traces = simple.traces(&family.samples);
            let position = residues.iter().position(|row| *row == traces);
            let Some(position) = position.filter(|&position| !is_counted[position]) else {
                continue;
            };
            let seeds = Route::new(&simple.action(), &action, piece.is_monomial)
                .seeds(1, &mut Random::new(roots.zp.p));
            for u in &conjugations {
                let conjugate = centre.position(u * centre.automorphisms[position]);
                is_counted[conjugate] = true;
                family.counts[conjugate][number] = seeds.len();
                missing = missing.checked_sub(seeds.len().checked_sub(1)? * family.degree)?;
            }
        }
    }
    (missing == 0).then_some(())
}

/// `None` if the roots are too few.
fn survey_at(given: &Given, roots: Roots) -> Option<Survey> {
    let mut by_degree: BTreeMap<usize, Vec<Occurrence>> = BTreeMap::new();
    for piece in 0..given.pieces.len() {
        let dimension = given.pieces[piece].module.dimension;
        control::report(|| format!("finding the characters in a module of dimension {dimension}"));
        for (embedding, simples) in given.spectrum(piece, &roots)?.iter().enumerate() {
            for simple in simples.iter().cloned() {
                let found = by_degree.entry(simple.dimension).or_default();
                found.push(Occurrence {
                    simple,
                    piece,
                    embedding,
                });
            }
        }
    }
    let mut families = Vec::new();
    for found in by_degree.values() {
        families.extend(families_of(given, found, &roots)?);
    }
    let mut survey = Survey { roots, families };
    (0..given.pieces.len()).try_for_each(|piece| count(given, piece, &mut survey))?;
    Some(survey)
}

/// The primes that are tried, each with the roots of unity of the modulus and more.
pub fn attempts(given: &Given, modulus: usize) -> impl Iterator<Item = Roots> + '_ {
    (0..ATTEMPTS).scan(None, move |last: &mut Option<Roots>, attempt| {
        let order = order_of_roots(given, modulus, attempt);
        let same = last.filter(|roots| roots.order == order);
        *last = Some(same.map_or_else(|| Roots::new(order), |roots| roots.next()));
        *last
    })
}

/// The modulus must be a multiple of those of the pieces' fields.
pub fn survey(given: &Given, modulus: usize) -> Result<Survey> {
    let found = attempts(given, modulus).find_map(|roots| survey_at(given, roots));
    found.ok_or_else(|| {
        error!(
            "the characters of this representation were not found; their fields must have a \
             common conductor below 2^36, and each one up to {MAX_CONDUCTOR}"
        )
    })
}
