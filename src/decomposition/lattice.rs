//! Small matrices for the module of a self-adjoint idempotent `f` over a field `E`: those on the
//! reduced lattice that its translates span over the integers of `E`.
//!
//! The inner product of `a f g` and `b f h` is the trace from `E` to `Q` of `a conj(b) chi(f g / h)`.
//! These are the same in every copy of the module, so they are small even if the given matrices are not.

use super::character::{primes_from, GivenCharacter};
use super::integers::RingOfIntegers;
use super::translates::Translates;
use crate::budget::Budget;
use crate::crossed::invariants::Invariants;
use crate::error::Attempt;
use crate::field::table::{Place, Table};
use crate::field::Cyc;
use crate::group::{commuting_involutions, program::Word, random_elements};
use crate::idempotent::{chooser::within_reduction, cuts::Idempotent};
use crate::matrix::{Matrix, RationalMatrix};
use crate::meataxe::SimpleModule;
use crate::order::Scalar;
use crate::representation::cuts::commuting_lists;
use crate::representation::inner_products::InnerProducts;
use crate::representation::{
    lattice::{OnProbes, Operators},
    reduced::reduce,
};
use crate::ring::{lift, random::Random, Ring};
use crate::thresholds::decomposition::{LATTICE_COST, LATTICE_PER_CUBED_RANK, REDUCED_SPARE};
use crate::thresholds::group::MORE_ELEMENTS;
use std::collections::HashMap;

/// An element `x` times an integer of the basis, as a map on the translates. Their vector at
/// `i * e + a` is the translate `i` times the integer `a`. By `g`, and by `h` and the integer `c`,
/// these are the traces of `c chi(f g x / h)`.
fn on_probes<'a>(
    integers: &'a RingOfIntegers,
    traces: &'a RationalMatrix,
    scalar: usize,
) -> OnProbes<'a> {
    Box::new(move |probes| {
        let basis = Vec::from_iter(integers.algebra.basis());
        let multiplication = integers.algebra.left(&basis[scalar]);
        let block =
            |c: &RationalMatrix| multiplication.times(&integers.hermitian_form(&c.transposed()));
        let blocks = Vec::from_iter(basis.iter().map(block));
        traces.substituted(&blocks).select(probes, probes)
    })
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
    let at = chi.modulo(idempotent.field.modulus)?;
    let group = &*at.simple.group;
    let cuts = commuting_lists(group, || cutting_involutions(&at.simple), &field, rank);
    let letters = [random_elements(group, MORE_ELEMENTS, 0), generators.clone()].concat();
    let translates = Translates::new(idempotent, &at, letters, dimension / 4 + REDUCED_SPARE);
    let mut elements = [&[Word::ONE], &generators[..]].concat();
    elements.extend(cuts.iter().flatten().map(|cut| cut.0));
    let integers = RingOfIntegers::new(&field)?;
    let basis = Table::new(integers.basis.numbers.clone(), field.degree());
    let traces = lift::guessed_at(primes_from(at.roots, &idempotent.field), |prime| {
        let places = || Place::all(prime, &idempotent.field);
        let values = places().map(|x| translates.values(&chi.at_place(at.roots, x), &elements));
        let values = Matrix::stacked(values).transposed();
        let basis = Matrix::stacked(places().map(|x| basis.at(x)));
        Some(values.times(&basis).entries().into_owned())
    })?;
    let count = translates.count;
    let traces = RationalMatrix::from_lifted(&traces, count * field.degree()).primitive();
    let traces = (0..elements.len()).map(|k| traces.select_rows(k * count..(k + 1) * count));
    let traces: HashMap<Word, RationalMatrix> = elements.iter().copied().zip(traces).collect();
    let element = |x: &Word| on_probes(&integers, &traces[x], 0);
    let scalar = |(k, value): (usize, &Cyc)| Scalar {
        matrix: on_probes(&integers, &traces[&Word::ONE], k),
        value: value.clone(),
    };
    let list = |list: &Vec<_>| list.iter().map(|(x, t)| (element(x), *t)).collect();
    let source = InnerProducts {
        operators: Operators {
            generators: generators.iter().map(element).collect(),
            scalars: (integers.basis.numbers.iter().enumerate().map(scalar)).collect(),
            endomorphisms: Vec::new(),
            subfield: None,
        },
        count: count * field.degree(),
        cuts: cuts.iter().map(list).collect(),
        corner: Vec::new(),
        rank,
    };
    let budget = &mut Budget::new(LATTICE_COST + LATTICE_PER_CUBED_RANK * (rank as u64).pow(3));
    let found = reduce(source.lattice(budget)?, &field, &Invariants::default())?;
    Ok(integers.table(&Matrix::stacked(found.matrices.generators)))
}
