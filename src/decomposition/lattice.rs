//! Small matrices for the module of a self-adjoint idempotent `f` over a field `E`: those on the
//! reduced lattice that its translates span over the integers of `E`.
//!
//! The inner product of `a f g` and `b f h` is the trace from `E` to `Q` of `a conj(b) chi(f g / h)`.
//! These are the same in every copy of the module, so they are small even if the given matrices are not.

use super::character::{primes_from, GivenCharacter};
use super::integers::RingOfIntegers;
use super::translates::Translates;
use crate::budget::{Budget, SECOND};
use crate::crossed::invariants::Invariants;
use crate::error::Attempt;
use crate::field::table::{Place, Table};
use crate::field::Cyc;
use crate::group::{commuting_involutions, program::Word, random_elements};
use crate::idempotent::{chooser::within_reduction, cuts::Idempotent};
use crate::matrix::{Matrix, RationalMatrix};
use crate::meataxe::SimpleModule;
use crate::order::Scalar;
use crate::representation::cuts::{commuting_lists, Cutting};
use crate::representation::inner_products::{lattice, InnerProducts};
use crate::representation::{lattice::Operators, reduced::reduce};
use crate::ring::{lift, random::Random, Ring};
use crate::thresholds::decomposition::{MORE_LETTERS, REDUCED_SPARE};
use crate::thresholds::representation::SMALL_RANK;
use std::collections::HashMap;

/// The vector at `i * e + a` is the translate `i` times the integer `a` of the basis.
struct TranslateProducts {
    integers: RingOfIntegers,
    rank: usize,
    generators: Vec<Word>,
    /// Lists of commuting elements, with their orders.
    cuts: Vec<Vec<(Word, usize)>>,
    /// For those elements `x` and for 1: by `g`, and by `h` and the integer `c`, the traces of
    /// `c chi(f g x / h)`. They are scaled to coprime integers.
    traces: HashMap<Word, RationalMatrix>,
}

impl TranslateProducts {
    /// The inner products of some vectors, times an integer of the basis and an element, with these.
    fn images(&self, vectors: &[usize], scalar: usize, x: Word) -> RationalMatrix {
        let (integers, algebra) = (&self.integers, &self.integers.algebra);
        let basis = Vec::from_iter(algebra.basis());
        let block = |c: &RationalMatrix| {
            (algebra.left(&basis[scalar])).times(&integers.hermitian_form(&c.transposed()))
        };
        let blocks = Vec::from_iter(basis.iter().map(block));
        self.traces[&x]
            .substituted(&blocks)
            .select(vectors, vectors)
    }
}

impl InnerProducts for TranslateProducts {
    fn rank(&self) -> usize {
        self.rank
    }

    fn count(&self) -> usize {
        self.traces[&Word::ONE].columns()
    }

    fn gram(&self, count: usize) -> RationalMatrix {
        self.images(&Vec::from_iter(0..count), 0, Word::ONE)
    }

    fn operators(&self, probes: &[usize]) -> Attempt<Operators> {
        let generators = self.generators.iter().map(|&g| self.images(probes, 0, g));
        let scalar = |(k, value): (usize, &Cyc)| Scalar {
            matrix: self.images(probes, k, Word::ONE),
            value: value.clone(),
        };
        let integers = self.integers.basis.numbers.iter();
        Ok(Operators {
            generators: generators.collect(),
            scalars: integers.enumerate().map(scalar).collect(),
            endomorphisms: Vec::new(),
            subfield: None,
        })
    }

    fn cuts(&self, probes: &[usize]) -> Vec<Vec<Cutting>> {
        let cutting = |&(x, order): &(Word, usize)| Cutting {
            images: self.images(probes, 0, x),
            order,
        };
        Vec::from_iter(
            self.cuts
                .iter()
                .map(|list| list.iter().map(cutting).collect()),
        )
    }
}

/// Commuting involutions, of which each cuts an eigenspace of those before it.
fn cutting_involutions(simple: &SimpleModule) -> Vec<Word> {
    let (zp, mut random) = (simple.zp, Random::new(0));
    let mut eigenvector = zp.random_vector(simple.dimension, &mut random);
    let cuts = |t: &Word| {
        let image = simple.matrix(*t).image(&eigenvector);
        let is_cut = image != eigenvector && image != zp.scaled(&eigenvector, zp.p - 1);
        zp.add_multiple(&mut eigenvector, u64::from(is_cut), &image);
        is_cut
    };
    commuting_involutions(&*simple.group, cuts, &mut random)
}

/// The matrices of the generators over the field, one below another.
pub fn on_reduced_lattice(chi: &GivenCharacter, idempotent: &Idempotent) -> Attempt<Table> {
    let (generators, field) = (chi.given.program.generators(), idempotent.field.lowered());
    let dimension = idempotent.rank * chi.class.degree;
    let rank = dimension * field.degree();
    within_reduction(rank, field.degree())?;
    let (at, mut cuts) = (chi.modulo(idempotent.field.modulus)?, Vec::new());
    let group = &*at.simple.group;
    if rank > SMALL_RANK {
        cuts = commuting_lists(group, cutting_involutions(&at.simple), &field, rank);
    }
    let letters = [random_elements(group, MORE_LETTERS, 0), generators.clone()].concat();
    let translates = Translates::new(idempotent, &at, letters, dimension / 4 + REDUCED_SPARE);
    let mut elements = [&[Word::ONE], &generators[..]].concat();
    elements.extend(cuts.iter().flatten().map(|cut| cut.0));
    let integers = RingOfIntegers::new(&field)?;
    let basis = Table::new(integers.basis.numbers.clone(), field.degree());
    let traces = lift::guessed_at(primes_from(at.roots, &idempotent.field), |prime| {
        let places = || Place::all(prime, &idempotent.field);
        let values = places().map(|x| translates.values(&chi.at_place(at.roots, x), &elements));
        let values = Matrix::stacked(&Vec::from_iter(values)).transposed();
        let basis = Matrix::stacked(&Vec::from_iter(places().map(|x| basis.at(x))));
        Some(values.times(&basis).entries().into_owned())
    })?;
    let count = translates.count;
    let traces = RationalMatrix::from_lifted(&traces, count * field.degree()).primitive();
    let traces = (0..elements.len()).map(|k| traces.select_rows(k * count..(k + 1) * count));
    let source = TranslateProducts {
        traces: elements.iter().copied().zip(traces).collect(),
        integers,
        rank,
        generators,
        cuts,
    };
    let budget = &mut Budget::new(9 * SECOND + 30 * (rank as u64).pow(3));
    let found = reduce(lattice(&source, budget)?, &field, &Invariants::default())?.representation;
    let images = Vec::from_iter(found.generators.iter().map(|g| found.basis.times(g)));
    Ok((source.integers).table(&Matrix::stacked(&images).times(&found.duals)))
}
