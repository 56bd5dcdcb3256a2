//! Seeded properties of the pipeline, on groups of affine maps.

use super::checksums::{Checksums, Expanded};
use super::coefficients::{word_matrix, Expansion};
use super::translates::basis::TranslateBasis;
use super::translates::tables::{check_traces, tabulate};
use super::{lattice::Lattice, points, reduced};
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
use crate::matrix::{RationalMatrix, Q};
use crate::ring::integers::pow_mod;
use crate::ring::random::Random;
use crate::ring::BigInt;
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

fn tabulated_units(
    group: &ListedGroup,
    ideal: &Ideal,
    translates: &TranslateBasis,
) -> RationalMatrix {
    let (starts, tables) = (
        &translates.members,
        tabulate(ideal, translates, None).unwrap().entries,
    );
    let mut damaged = tables.clone();
    damaged.denominator *= 2;
    assert!(check_traces(ideal, translates, &damaged, &1.into()).is_err());
    let (induced, n) = (&ideal.hecke.induced, starts.len());
    let tree = Tree::new(group.size(), 0, 2, |g, k| group.mul(g, group.generators[k]));
    let unit = |k: usize| {
        let points = tree.spread(starts[k / n].point, |point, s| {
            apply(induced.order, &induced.generators[s], point)
        });
        let table = (starts[k / n].scalar * n + k % n) * induced.points();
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

/// Also checks that the last unit has an elementary matrix, that this matrix gives it back, and that
/// the checksums hold, but for no damaged table.
fn reduced_units(splitting: &Splitting<ListedCharacter>, lattice: Lattice) -> RationalMatrix {
    let (group, size) = (&splitting.source.group, splitting.source.group.size());
    let module = reduced::reduce(lattice, &splitting.base, &splitting.invariants).unwrap();
    let factorisation = Factorisation::new(group);
    let (n, cells) = (module.basis.rows(), factorisation.cells);
    let (d, numbers) = (module.basis.columns() / n, &module.matrices.centre_basis);
    let one = module
        .basis
        .row(0)
        .times(&module.duals)
        .select_columns(0..d);
    let multiplicity = crate::ring::BigInt::from(splitting.invariants.index() * numbers.len());
    let trace = |_, k: usize| {
        numbers
            .get(k)
            .map_or_else(Default::default, |c| c.mean() * &multiplicity)
    };
    let weights = RationalMatrix::from_fn(&Q, (1, d), trace);
    let letter = |word: &Vec<usize>| word_matrix(&module.generators, word);
    let expansion = Expansion {
        letters: factorisation.words.iter().map(letter).collect(),
        generators: module.generators,
        basis: module.basis,
        duals: module.duals,
        subgroup: factorisation.subgroup,
        suffixes: factorisation.suffixes,
        transversal: factorisation.transversal,
    };
    let inverse_cells = Vec::from_iter((0..size).map(|g| cells[group.inverse(g)]));
    let coefficients = |traces: &RationalMatrix| {
        let by_element = traces.select_columns(inverse_cells.iter().copied());
        by_element.scaled(splitting.source.degree, size)
    };
    let wanted: Vec<_> = (0..n).map(|i| (i, (0..n).collect())).collect();
    let rows = expansion.of_units(&wanted, &weights);
    let units = coefficients(&RationalMatrix::stacked(&rows));
    let mut by_cell: Vec<usize> = (0..size).collect();
    by_cell.sort_by_key(|&g| cells[g]);
    let image = expansion.matrix_of_element(&units.row(n - 1).select_columns(by_cell));
    let place = |i, j| RationalMatrix::from_words((n * n, 1), |at| i64::from(at.0 == i * n + j));
    assert_eq!(image.reshaped(n * n), place(0, n - 1).times(&one));
    let back = expansion.of_matrix(&place(n - 1, 0).times(&weights));
    assert_eq!(coefficients(&back), units.row(n - 1));
    assert_damage_shows(splitting, &expansion, &weights, &rows[0], &inverse_cells);
    units
}

/// The table of the first row of units passes its checksums, and fails them after any one change.
fn assert_damage_shows(
    splitting: &Splitting<ListedCharacter>,
    expansion: &Expansion<Q>,
    weights: &RationalMatrix,
    row: &RationalMatrix,
    cells: &[usize],
) {
    let (group, conjugacy) = (&splitting.source.group, &splitting.source.conjugacy);
    let classes = Vec::from_iter((0..group.size()).map(|g| conjugacy.of(g) as u32));
    let shape = (group.size(), conjugacy.sizes.len());
    let members = RationalMatrix::from_words(shape, |(g, k)| i64::from(classes[g] as usize == k));
    let checksums = Checksums {
        sums: row.row(0).select_columns(cells.to_vec()).times(&members),
        inverse_generators: group.generators.iter().map(|&s| group.inverse(s)).collect(),
        classes,
    };
    let cells = Vec::from_iter(cells.iter().map(|&cell| cell as u32));
    let passes = |row: RationalMatrix| {
        let (js, tables) = (Vec::from_iter(0..row.rows()), [row].into_iter());
        let tables = Expanded::new(tables, &cells);
        (checksums.check_units(&tables, expansion, weights, 0, &js)).is_ok()
    };
    assert!(passes(row.clone()) && !passes(row.scaled(2, 1)));
    let mut random = Random::new(1);
    for _ in 0..10 {
        let place = (random.below(row.rows()), random.below(row.columns()));
        let change = RationalMatrix::from_words(row.shape(), |at| i64::from(at == place));
        assert!(!passes(
            row.plus(&change.scaled(1, BigInt::from(3).pow(50)))
        ));
    }
}

/// The corner of `<x, y^k>`, split as in the paper.
fn assert_valid_by_the_paper(p: usize, n: usize, r: usize, k: usize) -> usize {
    let (chi, centre) = metacyclic(p, n, r, k);
    let (group, invariants) = (&chi.group, invariants(&chi, &centre));
    let corner = shoda_corner(&chi, &centre, (p, n, k));
    let trivialisation = Trivialisation::of(&corner.tau, &invariants, Effort::Sieve).unwrap();
    let ideal = corner.simple_module(&trivialisation);
    let translates = TranslateBasis::orthogonal(&ideal, &[Default::default()]).unwrap();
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
        let (chi, centre, ideal) = (&splitting.source, &splitting.base, &module);
        let translates = TranslateBasis::greedy(&module).unwrap();
        assert_matrix_units(
            chi,
            centre,
            &tabulated_units(&chi.group, ideal, &translates),
        );
        let lattice = points::lattice(&module, None).unwrap();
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
