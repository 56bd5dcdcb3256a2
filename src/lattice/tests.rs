//! Each reduction, on lattices whose best basis is known and hidden by a unimodular matrix.

use super::euclidean::{gram_schmidt, RealMatrix};
use super::invariant::Space;
use super::seysen::{multipliers, shortening};
use super::triangular::{add_row, Triangular};
use super::{eigenspaces::Projectors, pieces::Pieces};
use crate::budget::Budget;
use crate::error::GaveUp;
use crate::matrix::rational::RationalMatrix;
use crate::ring::random::Random;
use crate::thresholds::lattice::{LOVASZ, OVER_HALF};
use ndarray::{arr2, linalg::kron};

fn unimodular(size: usize, steps: usize, seed: u64) -> RealMatrix {
    let (mut matrix, mut random) = (RealMatrix::eye(size), Random::new(seed));
    for _ in 0..steps {
        let target = random.below(size);
        let source = (target + 1 + random.below(size - 1)) % size;
        add_row(&mut matrix, target, random.signed(1) as f64, source, size);
    }
    matrix
}

fn is_unimodular(matrix: &RealMatrix) -> bool {
    let inverse = RationalMatrix::rounded(matrix).inverse();
    inverse.is_some_and(|x| x.is_integral())
}

fn is_orthogonal(matrix: &RealMatrix) -> bool {
    matrix.dot(&matrix.t()) == RealMatrix::eye(matrix.nrows())
}

#[test]
fn lll_meets_its_conditions_and_finds_a_hidden_orthonormal_basis() {
    for seed in 0..5 {
        let hidden = unimodular(12, 150, seed);
        let mut basis = Triangular::new(&hidden);
        assert!(basis.clone().reduce(0, &mut Budget::new(100)).is_err());
        basis.reduce(0, &mut Budget::unlimited()).unwrap();
        assert!(is_orthogonal(&basis.change.dot(&hidden)));

        let skew =
            RealMatrix::from_shape_fn((12, 12), |(i, j)| hidden[[i, j]] * (j * j + 1) as f64);
        let mut basis = Triangular::new(&skew);
        basis.reduce(0, &mut Budget::unlimited()).unwrap();
        let (lower, _) = gram_schmidt(&basis.change.dot(&skew));
        assert!(is_unimodular(&basis.change));
        for k in 1..12 {
            let projected = lower[[k, k]].powi(2) + lower[[k, k - 1]].powi(2);
            assert!(projected > (LOVASZ - 1e-6) * lower[[k - 1, k - 1]].powi(2));
            assert!((0..k).all(|j| lower[[k, j]].abs() < (OVER_HALF + 1e-6) * lower[[j, j]]));
        }
    }
}

#[test]
fn a_vector_is_brought_forward_and_known_to_be_primitive_or_not() {
    for (factor, is_primitive) in [(1.0, true), (3.0, false)] {
        let mut basis = Triangular::new(&RealMatrix::eye(3));
        basis.followed = arr2(&[[6.0], [10.0], [15.0]]) * factor;
        assert_eq!(basis.bring_forward(0, 0), is_primitive);
        assert_eq!(
            basis.change.row(0).mapv(f64::abs).to_vec(),
            [6.0, 10.0, 15.0]
        );
        assert!(is_unimodular(&basis.change));
    }
}

#[test]
fn seysen_finds_a_hidden_orthonormal_basis_over_the_gaussian_integers() {
    let i = kron(&RealMatrix::eye(5), &arr2(&[[0.0, 1.0], [-1.0, 0.0]]));
    let order = [RealMatrix::eye(10), i.clone()];
    let multipliers = multipliers(
        &RealMatrix::eye(10).slice_move(ndarray::s![..2, ..]),
        &order,
    );
    for seed in 0..5 {
        let mut hidden = kron(&unimodular(5, 10, seed), &RealMatrix::eye(2));
        add_row(&mut hidden, 0, 2.0, 3, 10);
        add_row(&mut hidden, 1, -2.0, 2, 10);
        let change = shortening(&hidden, &multipliers);
        assert_eq!(change.dot(&i), i.dot(&change));
        assert!(is_orthogonal(&change.dot(&hidden)));
    }
}

/// A cycle of order 6 on `Z^6`, which is known only by a hidden basis of `2 Z^6` and one unit vector.
#[test]
fn the_closure_is_found_in_pieces_and_damaged_images_fail_the_certificate() {
    let cycle = RationalMatrix::from_words((6, 6), |(i, j)| i64::from(j == (i + 1) % 6));
    let probes = RationalMatrix::rounded(&unimodular(6, 12, 1)).scaled(2, 1);
    let (space, chosen) = Space::of_vectors(&probes.times(&probes.transposed()), 6).unwrap();
    let probes = probes.select_rows(chosen);
    let images = |matrix: &RationalMatrix| probes.times(matrix).times(&probes.transposed());
    let (one, involution) = (RationalMatrix::identity(6), cycle.power(3));
    let mut pieces = Pieces::whole(6);
    let projectors = Projectors {
        map: space.operator(&images(&involution)),
        scalars: Vec::new(),
        coefficients: vec![
            ndarray::array![[0.5], [0.5]],
            ndarray::array![[0.5], [-0.5]],
        ],
    };
    pieces.cut(&projectors).unwrap();
    assert_eq!(pieces.largest(), 3);

    let vectors = RationalMatrix::stacked([&probes, &one.row(0)]).times(&probes.transposed());
    let (moved, budget) = (images(&cycle), &mut Budget::unlimited());
    let maps: [&[_]; 2] = [std::slice::from_ref(&moved), &[images(&one)]];
    let basis = space
        .invariant_basis(&vectors, maps, &1.into(), &pieces, budget)
        .unwrap();
    let matrix = basis.matrix(&moved).unwrap();
    assert_eq!(basis.form(&1.into()), one);
    assert_eq!(
        (matrix.power(6), matrix.gram(&one)),
        (one.clone(), one.clone())
    );
    assert_eq!(
        basis.rational_matrix(&moved.scaled(1, 7)),
        Ok(matrix.scaled(1, 7))
    );

    let damage = RationalMatrix::from_words((6, 6), |at| i64::from(at == (2, 3)));
    let reason = basis
        .matrix(&moved.plus(&damage.scaled(1, 1000)))
        .unwrap_err();
    assert_eq!(reason, GaveUp::Precision { rank: 6 });
}

#[test]
fn leading_digits_undo_a_long_change_of_basis() {
    let step = |seed| RationalMatrix::rounded(&unimodular(10, 100, seed));
    let hidden = (1..200).fold(step(0), |product, seed| product.times(&step(seed)));
    assert!(hidden.bits() > 200);
    let rows = super::leading::reduced_rows(hidden, &mut Budget::unlimited()).unwrap();
    assert_eq!(rows.times(&rows.transposed()), RationalMatrix::identity(10));
}
