//! Small matrices for the module of an idempotent: those on a reduced invariant lattice.
//!
//! The lattice is spanned by the translates, over the integers of their field. Where their inner
//! products are too large for floating point, a short vector first takes the idempotent's place.

use super::adapted::rational;
use super::gram::Gram;
use crate::crossed::invariants::Invariants;
use crate::decomposition::character::Character;
use crate::decomposition::given::Given;
use crate::decomposition::realisation::Realisation;
use crate::decomposition::translates::Translates;
use crate::error::Result;
use crate::field::table::{distinct, Table};
use crate::field::{lattice::integral_basis_from_one, Cyc, Field};
use crate::group::program::Word;
use crate::group::{commuting_elements, random_elements};
use crate::idempotent::cuts::{Cut, Idempotent};
use crate::lattice::invariant::Space;
use crate::lattice::lll;
use crate::lattice::lll::Allowance;
use crate::matrix::echelon::random_row;
use crate::matrix::rational::RationalMatrix;
use crate::matrix::words::IntegerMatrix;
use crate::meataxe::carrier::Simple;
use crate::representation::lattice::{Lattice, Scalar};
use crate::representation::reduced::{reduce, Reduced};
use crate::ring::random::Random;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::rc::Rc;

/// The largest degree of a field, and the largest rank over the integers, that are reduced.
const MAX_DEGREE: usize = 48;
const MAX_RANK: usize = 1500;

/// Above this rank the reduction runs in the eigenspaces of involutions.
const WHOLE_RANK: usize = 48;

/// The most bits of an inner product for floating point.
const MAX_BITS: u64 = 36;

/// Random elements that join the generators, and spare translates beyond a quarter of a basis.
const MORE_LETTERS: usize = 4;
const SPARE: usize = 10;

/// How often a shorter vector is sought, up to which rank, and the work of each search.
const SHORTENINGS: usize = 3;
const SHORTENED_RANK: usize = 240;
const ALLOWANCE: u64 = 3_000_000_000;

struct Reduction<'a> {
    chi: &'a Character<'a>,
    integers: Vec<Cyc>,
    /// The identity, the generators, and then the involutions.
    maps: Vec<Word>,
    /// The dimension over the field, and the rank over the integers.
    dimension: usize,
    rank: usize,
}

impl Reduction<'_> {
    fn translates(&self, idempotent: &Idempotent) -> Result<Translates> {
        let given = self.chi.given;
        let conjugates = self.chi.conjugates(idempotent.field.modulus)?;
        let at = conjugates.embedding(1);
        let mut letters = random_elements(&given.program, MORE_LETTERS, 0);
        letters.extend(given.program.generators());
        let (images, spare) = (idempotent.images(&at), self.dimension / 4 + SPARE);
        Ok(Translates::new(at.simple, &images, letters, spare))
    }

    /// `None` if floating point does not carry the reduction.
    fn lattice(&self, gram: &Gram) -> Option<Lattice> {
        let word = |x: &BigInt| x.to_i64().filter(|_| x.bits() <= MAX_BITS);
        let traces: Vec<i64> = gram.traces.values.iter().map(word).collect::<Option<_>>()?;
        let block = |places, map| -> IntegerMatrix {
            gram.block(places, map, |number, factor| traces[number] * factor)
        };
        let (all, one): (Vec<usize>, _) = ((0..gram.size()).collect(), Cyc::integer(1));
        let (space, probes) = Space::new(&block((&all, &all), (&one, 0)), self.rank)?;
        let images = |map| block((&probes, &probes), map);
        let mut group: Vec<_> = (1..self.maps.len()).map(|k| images((&one, k))).collect();
        let involutions = group.split_off(self.chi.given.program.generators().len());
        let order: Vec<_> = self.integers.iter().map(|c| images((c, 0))).collect();
        let vectors = block((&all, &probes), (&one, 0));
        let lattice = space.lattice(&vectors, &group, &involutions, &order)?;
        let matrix = |images: &IntegerMatrix| lattice.matrix(images).as_ref().map(rational);
        let scalar = |(value, images): (&Cyc, &IntegerMatrix)| {
            let (value, matrix) = (value.clone(), matrix(images)?);
            Some(Scalar { value, matrix })
        };
        Some(Lattice {
            generators: group.iter().map(matrix).collect::<Option<_>>()?,
            form: rational(&lattice.form).normalised_floats(),
            summands: vec![self.rank],
            scalars: (self.integers.iter().zip(&order).map(scalar)).collect::<Option<_>>()?,
            endomorphisms: Vec::new(),
            subfield: None,
            is_adapted: true,
        })
    }

    /// The sum of multiples of elements that takes the idempotent to a short vector of its lattice.
    fn shortening(&self, gram: &Gram, translates: &Translates) -> Option<Cut> {
        let all: Vec<usize> = (0..gram.size()).collect();
        let multiple = |number: usize, factor: i64| &gram.traces.values[number] * factor;
        let form = gram.block((&all, &all), (&Cyc::integer(1), 0), multiple);
        let form = RationalMatrix::new(form, 1.into());
        let basis = lll::reduce_within(&form.numerator_rows(), &mut Allowance(ALLOWANCE))?;
        let lengths = RationalMatrix::from_rows(&basis).gram(&form);
        let shortest = (0..basis.len()).min_by_key(|&k| lengths.numerator(k, k))?;
        let coefficient = |x: &[BigInt]| Cyc::combination(x.iter().cloned().zip(&self.integers));
        let coefficients = basis[shortest].chunks(self.integers.len()).map(coefficient);
        let terms = coefficients.zip(translates.elements(&self.chi.given.program));
        Some(Cut::Image(terms.filter(|(c, _)| !c.is_zero()).collect()))
    }
}

/// The matrices of the generators over the field, one after another.
fn entries(reduced: &Reduced) -> Table {
    let representation = &reduced.representation;
    let mut coordinates = Vec::new();
    for g in &representation.generators {
        let parts = representation.parts(&representation.basis.times(g));
        let cells = ndarray::indices(parts[0].shape()).into_iter();
        coordinates.extend(cells.map(|(i, j)| parts.iter().map(|x| x.entry(i, j)).collect()));
    }
    let (positions, firsts) = distinct::<Vec<_>>(&coordinates);
    let number = |k: usize| {
        let terms = coordinates[k].iter().zip(&reduced.centre_basis);
        let terms = terms.map(|(x, c)| c.scaled(x.numer().clone(), x.denom().clone()));
        Cyc::sum(&terms.collect::<Vec<_>>())
    };
    let numbers = firsts.into_iter().map(number).collect();
    Table { numbers, positions }
}

/// `None` where the reduction is out of reach.
pub fn realisation(chi: &Character, idempotent: &Rc<Idempotent>) -> Result<Option<Realisation>> {
    let field: Field = idempotent.field.lowered();
    let dimension = idempotent.rank * chi.family.degree;
    let rank = dimension * field.degree();
    if field.degree() > MAX_DEGREE || rank > MAX_RANK {
        return Ok(None);
    }
    let mut maps = [vec![Word::ONE], chi.given.program.generators()].concat();
    if rank > WHOLE_RANK {
        maps.extend(commuting_involutions(
            chi.given,
            chi.conjugates(1)?.under(1),
        ));
    }
    let reduction = Reduction {
        chi,
        integers: integral_basis_from_one(&field),
        maps,
        dimension,
        rank,
    };
    let mut idempotent = Rc::clone(idempotent);
    for round in 0..=SHORTENINGS {
        let (translates, integers) = (reduction.translates(&idempotent)?, &reduction.integers);
        let gram = Gram::new(chi, &idempotent, integers, &translates, &reduction.maps)?;
        if let Some(lattice) = reduction.lattice(&gram) {
            let reduced = reduce(lattice, &field, &Invariants::default())?;
            return Ok(Some(Realisation::new(&field, dimension, entries(&reduced))));
        }
        let goes_on = round < SHORTENINGS && rank <= SHORTENED_RANK;
        let Some(Some(cut)) = goes_on.then(|| reduction.shortening(&gram, &translates)) else {
            break;
        };
        idempotent = Rc::new(idempotent.after(cut, &idempotent.field, idempotent.rank));
    }
    Ok(None)
}

/// Commuting involutions, of which each cuts an eigenspace of those before it.
fn commuting_involutions(given: &Given, simple: &Simple) -> Vec<Word> {
    let (zp, mut random) = (simple.zp, Random::new(0));
    let mut eigenvector = random_row(zp, simple.dimension, &mut random);
    let cuts = |t: &Word, _| {
        let image = simple
            .on_rows(std::slice::from_ref(&eigenvector), *t)
            .remove(0);
        let is_cut = image != eigenvector && image != zp.scaled(&eigenvector, zp.p - 1);
        zp.add_multiple(&mut eigenvector, u64::from(is_cut), &image);
        is_cut
    };
    let found = commuting_elements(&given.group(&simple.carrier), 2, cuts, &mut random);
    found.into_iter().map(|(t, _)| t).collect()
}
