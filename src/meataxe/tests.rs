//! The MeatAxe on modules whose structure is known, over large and small fields.

use super::{Homomorphisms, MatrixGroup, Module, Operator, SimpleModule};
use crate::group::{program::Program, Group};
use crate::matrix::Matrix;
use crate::poly::Finite;
use crate::ring::modular::first_prime;
use crate::ring::random::Random;
use crate::ring::Zp;

/// The symmetric group of degree `n` on its ordered pairs.
fn pairs(zp: Zp, n: usize) -> Module<Zp> {
    let pairs = Vec::from_iter((0..n * n).map(|k| [k / n, k % n]).filter(|x| x[0] != x[1]));
    let swap = |i: usize| if i < 2 { 1 - i } else { i };
    let generator = |g: &dyn Fn(usize) -> usize| {
        let place = |x: &[usize; 2]| pairs.iter().position(|y| y.map(g) == *x).unwrap();
        let terms = pairs.iter().enumerate().map(|(j, x)| (place(x), j, 1));
        Operator::from_terms(&zp, pairs.len(), terms)
    };
    let generators = [generator(&swap), generator(&|i| (i + 1) % n)];
    Module::new(&zp, pairs.len(), generators)
}

fn conjugated<R: Finite>(module: &Module<R>, random: &mut Random) -> Module<R> {
    let (ring, n) = (&module.ring, module.dimension);
    let mut changes = std::iter::repeat_with(|| Matrix::random(ring, (n, n), random));
    let (back, change) = changes.find_map(|x| Some((x.inverse()?, x))).unwrap();
    let matrices = module.matrices().into_iter();
    Module::new(ring, n, matrices.map(|g| change.times(&g).times(&back)))
}

/// A sum of absolutely simple modules, each by its dimension and its multiplicity, in a random basis.
/// A simple one is a cycle and an elementary matrix; a scalar tells those of one dimension apart.
fn sum_of_simples<R: Finite>(ring: &R, kinds: &[(usize, usize)], seed: u64) -> Module<R> {
    let generator = |g: usize| {
        let summands = kinds.iter().enumerate().flat_map(|(kind, &(d, count))| {
            let entry = |i: usize, j: usize| match g {
                0 => j == (i + 1) % d,
                1 => i + j == 0,
                _ => i == j && kind == g - 2,
            };
            let matrix = Matrix::from_fn(ring, (d, d), |i, j| ring.integer(entry(i, j).into()));
            vec![matrix; count]
        });
        Matrix::direct_sum(&Vec::from_iter(summands))
    };
    let mut random = Random::new(seed);
    let mut generators = Vec::from_iter((0..2 + kinds.len()).map(generator));
    generators.push(
        generators[0].plus(
            &generators[0]
                .times(&generators[1])
                .multiple(&ring.random(&mut random)),
        ),
    );
    conjugated(
        &Module::new(ring, generators[0].rows(), generators),
        &mut random,
    )
}

fn fields() -> [Zp; 4] {
    [Zp::new(2), Zp::new(3), Zp::new(101), first_prime(2).zp]
}

#[test]
fn sparse_and_dense_operators_agree() {
    let (zp, mut random) = (Zp::new(101), Random::new(1));
    let [g, h] = <[_; 2]>::try_from(pairs(zp, 6).generators).ok().unwrap();
    let sum = Operator::combination(&[3, 5], &[g.clone(), h.clone()]);
    let (rows, dense) = (Matrix::random(&zp, (4, 30), &mut random), sum.dense());
    assert!(matches!(sum, Operator::Sparse(_)) && sum.monomial().is_none());
    assert_eq!(*dense, g.dense().multiple(&3).plus_multiple(&5, &h.dense()));
    assert_eq!(sum.images(&rows), rows.times(&dense));
    assert_eq!(
        sum.on_columns(&rows.transposed()),
        dense.times(&rows.transposed())
    );
    assert_eq!(*sum.times(&h).dense(), dense.times(&h.dense()));
    assert_eq!(*h.times(&sum).dense(), h.dense().times(&dense));
    let scaled = Operator::combination(&[7], &[h]);
    assert_eq!(
        *scaled.inverse().unwrap().times(&scaled).dense(),
        Matrix::one(&zp, 30)
    );
}

#[test]
fn finds_one_simple_submodule_of_each_kind() {
    for (seed, zp) in (0..).zip(fields()) {
        let module = sum_of_simples(&zp, &[(1, 2), (2, 1), (2, 2), (3, 2)], seed);
        let found = module.simple_submodules(usize::MAX).unwrap();
        let mut dimensions = Vec::from_iter(found.iter().map(|x| x.dimension()));
        dimensions.sort_unstable();
        assert_eq!(dimensions, [1, 2, 2, 3], "modulo {}", zp.p);
        assert!((found.iter()).all(|x| x.action(&module).intertwines(&x.basis, &module)));
    }
}

#[test]
fn cuts_a_simple_module_from_a_sum_of_copies() {
    for (seed, zp) in (0..12).zip(fields().into_iter().cycle()) {
        let module = sum_of_simples(&zp, &[(7, 3)], seed);
        let found = module.simple_submodules(1).unwrap();
        assert_eq!(Vec::from_iter(found.iter().map(|x| x.dimension())), [7]);
        assert!((found[0].action(&module)).intertwines(&found[0].basis, &module));
    }
}

#[test]
fn gives_up_where_the_field_does_not_split_the_module() {
    let zp = Zp::new(1_000_003);
    let rotation = Matrix::from_vectors(&zp, 2, [[0, 1], [zp.p - 1, 0]]);
    assert!(Module::new(&zp, 2, [rotation])
        .simple_submodules(1)
        .is_err());
}

#[test]
fn homomorphisms_have_the_dimension_that_the_multiplicities_give() {
    for zp in fields() {
        let source = sum_of_simples(&zp, &[(1, 3), (2, 1), (3, 2)], 5);
        let target = sum_of_simples(&zp, &[(1, 1), (2, 0), (3, 2)], 5);
        let basis = source.homomorphisms(&target, 7).unwrap();
        assert!(basis.iter().all(|x| source.intertwines(x, &target)));
        let rows = Matrix::from_vectors(&zp, 11 * 7, basis.iter().map(Matrix::entries));
        assert_eq!(rows.rank(), 3 + 4);
        assert!(source.homomorphisms(&target, 6).is_err());
    }
}

#[test]
fn both_methods_count_the_orbitals_in_any_characteristic() {
    for zp in fields() {
        let (monomial, mut random) = (pairs(zp, 4), Random::new(2));
        for target in [&monomial, &conjugated(&monomial, &mut random)] {
            let space = Homomorphisms::new(&monomial, target);
            let keys = space.keys(0, &mut random);
            assert_eq!(keys.rank(), 7);
            assert!((keys.vectors()).all(|key| monomial.intertwines(&space.matrix(&key), target)));
        }
    }
}

#[test]
fn words_have_the_characters_of_the_symmetric_group() {
    let (zp, program) = (first_prime(2).zp, Program::new(2));
    let whole = MatrixGroup::new(&program, pairs(zp, 6), 720);
    let [swap, cycle] = program.generators()[..] else {
        unreachable!()
    };
    let long = program.product([swap, cycle.inverse()]);
    let submodules = whole.module.simple_submodules(usize::MAX).unwrap();
    let mut rows = Vec::from_iter(submodules.into_iter().map(|submodule| {
        let simple = SimpleModule::new(submodule, &whole);
        let traces = simple.traces(&[swap, cycle, long]);
        assert_eq!(simple.matrix(long).trace(), traces[2]);
        (
            simple.dimension,
            Vec::from_iter(traces.iter().map(|&x| zp.centred(x))),
        )
    }));
    rows.sort();
    let table = [
        (1, [1, 1, 1]),
        (5, [3, -1, 0]),
        (9, [3, 0, -1]),
        (10, [2, 1, 0]),
    ];
    assert_eq!(
        rows,
        table.map(|(degree, values)| (degree, values.to_vec()))
    );
    assert_eq!(
        (whole.order_of(&cycle), whole.order_of(&long)),
        (Some(6), Some(5))
    );
}
