//! Seeded properties of the pipeline, on groups of affine maps.

use super::coefficients::{word_matrix, Expansion};
use super::translates::basis::Translates;
use super::translates::dual::{rows, Rows};
use super::{lattice::Lattice, listed, reduced};
use crate::budget::Budget;
use crate::crossed::Effort;
use crate::field::Field;
use crate::group::factorisation::Factorisation;
use crate::group::induced::apply;
use crate::group::tree::Tree;
use crate::group::{ListedCharacter, ListedGroup};
use crate::idempotent::ideal::Ideal;
use crate::idempotent::splitting::Splitting;
use crate::idempotent::tests::{invariants, metacyclic, shoda_corner};
use crate::idempotent::trivialisation::Trivialisation;
use crate::matrix::rational::RationalMatrix;
use crate::ring::integers::pow_mod;
use crate::ring::random::Random;
use ndarray::Array2;

/// Checks the relations and the sum of the rows `U[1][1]`, `U[1][2]`, ... of coefficients.
fn assert_matrix_units(chi: &ListedCharacter, centre: &Field, units: &RationalMatrix) {
    let (group, n) = (&chi.group, units.rows().isqrt());
    let size = group.size();
    for k in 0..n * n {
        let quotient = |(g, h): (usize, usize)| units.numerator(k, group.mul(group.inverse(g), h));
        let multiplication = Array2::from_shape_fn((size, size), quotient);
        let products = units.times(&RationalMatrix::new(
            multiplication,
            units.denominator().clone(),
        ));
        for l in 0..n * n {
            let expected = units
                .row(l / n * n + k % n)
                .scaled(u8::from(l % n == k / n), 1);
            assert_eq!(products.row(l), expected);
        }
    }
    let sum = (1..n).fold(units.row(0), |sum, i| sum.plus(&units.row(i * n + i)));
    for g in 0..size {
        let trace = chi.classes[chi.conjugacy.of(g)]
            .value
            .scaled(chi.degree * centre.degree(), size);
        assert_eq!(sum.entry(0, g), trace.mean());
    }
}

fn tabulated_units(group: &ListedGroup, ideal: &Ideal, translates: &Translates) -> RationalMatrix {
    let Rows { starts, tables } = rows(ideal, translates).unwrap();
    let (induced, n) = (&ideal.hecke.induced, starts.len());
    let tree = Tree::new(group.size(), 0, 2, |g, k| group.mul(g, group.generators[k]));
    let unit = |k: usize| {
        let points = tree.spread(starts[k / n].0, |point, s| {
            apply(induced.order, &induced.generators[s], point)
        });
        let table = (starts[k / n].1 * n + k % n) * induced.points();
        points
            .iter()
            .map(|point| {
                tables
                    .numerator(table + point.number(induced.order))
                    .clone()
            })
            .collect()
    };
    RationalMatrix::from_rows(&(0..n * n).map(unit).collect::<Vec<_>>())
        .scaled(1, tables.denominator.clone())
}

/// Also checks that the last unit has an elementary matrix, and that this matrix gives it back.
fn reduced_units(splitting: &Splitting<ListedCharacter>, lattice: Lattice) -> RationalMatrix {
    let (group, size) = (&splitting.source.group, splitting.source.group.size());
    let representation = reduced::reduce(lattice, &splitting.base, &splitting.invariants)
        .unwrap()
        .representation;
    let ((n, rank), one) = (representation.basis.shape(), representation.one.clone());
    let Factorisation {
        words,
        subgroup,
        suffixes,
        transversal,
        cells,
    } = Factorisation::new(group);
    let letters = words
        .iter()
        .map(|word| word_matrix(&representation.generators, word, rank))
        .collect();
    let expansion = Expansion {
        representation,
        letters,
        subgroup,
        suffixes,
        transversal,
    };
    let coefficients = |traces: RationalMatrix| {
        let by_element = traces
            .transposed()
            .select_rows((0..size).map(|g| cells[group.inverse(g)]));
        by_element
            .transposed()
            .scaled(splitting.source.degree, size)
    };
    let wanted: Vec<_> = (0..n).map(|i| (i, (0..n).collect())).collect();
    let traces = expansion.traces_of_units(&wanted);
    let units = coefficients(RationalMatrix::from_lifted(&traces, size));
    let mut by_cell: Vec<usize> = (0..size).collect();
    by_cell.sort_by_key(|&g| cells[g]);
    let table = units.row(n - 1).transposed().select_rows(by_cell);
    let parts = expansion.parts_of_element(&table.reshaped(expansion.subgroup_size()));
    let elementary = RationalMatrix::from_words((n, n), |at| i64::from(at == (0, n - 1)));
    for (k, part) in parts.iter().enumerate() {
        assert_eq!(
            *part,
            elementary.scaled(one.numerator(0, k), one.denominator().clone())
        );
    }
    assert_eq!(
        coefficients(expansion.traces_of_matrix(&parts)),
        units.row(n - 1)
    );
    units
}

/// The corner of `<x, y^k>`, split as in the paper.
fn assert_valid_by_the_paper(p: usize, n: usize, r: usize, k: usize) -> usize {
    let (chi, centre) = metacyclic(p, n, r, k);
    let (group, invariants) = (&chi.group, invariants(&chi, &centre));
    let corner = shoda_corner(&chi, &centre, (p, n, k));
    let trivialisation = Trivialisation::of(&corner.tau, &invariants, Effort::Sieve).unwrap();
    let ideal = corner.simple_module(&trivialisation).ideal;
    let translates = Translates::orthogonal(&ideal, &[Default::default()]).unwrap();
    assert_matrix_units(&chi, &centre, &tabulated_units(group, &ideal, &translates));
    ideal.rank
}

#[test]
fn a_random_algebra_gives_valid_units_in_both_forms_and_most_are_split() {
    let (mut random, mut split_ones) = (Random::new(8), 0);
    for _ in 0..24 {
        let p = [3, 5, 7, 11][random.below(4)];
        let r = 2 + random.below(p - 2);
        let k = (1..p)
            .find(|&k| pow_mod(r as u64, k as u64, p as u64) == 1)
            .unwrap();
        let n = k * [1, 1, 2, 2][random.below(4)];
        let (chi, centre) = metacyclic(p, n, r, k);
        let invariants = invariants(&chi, &centre);
        let splitting = Splitting::of_listed(chi, centre, invariants);
        let module = splitting.simple_module().unwrap();
        let (chi, centre, ideal) = (&splitting.source, &splitting.base, &module.ideal);
        let translates = Translates::greedy(&module).unwrap();
        assert_matrix_units(
            chi,
            centre,
            &tabulated_units(&chi.group, ideal, &translates),
        );
        let lattice = listed::lattice(&module, &mut Budget::unlimited()).unwrap();
        assert_matrix_units(chi, centre, &reduced_units(&splitting, lattice));
        assert_eq!(assert_valid_by_the_paper(p, n, r, k), ideal.rank);
        split_ones += usize::from(ideal.rank == 1);
    }
    assert!(split_ones > 8);
}

#[test]
fn the_three_theorems_give_the_known_indices() {
    assert_eq!(assert_valid_by_the_paper(3, 8, 2, 2), 1);
    assert_eq!(assert_valid_by_the_paper(7, 12, 3, 6), 2);
    assert_eq!(assert_valid_by_the_paper(5, 8, 2, 4), 2);
    assert_eq!(assert_valid_by_the_paper(7, 36, 3, 6), 6);
}
