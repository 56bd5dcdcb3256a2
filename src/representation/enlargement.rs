//! A reduced lattice that a module's group `H` and one more rational matrix `X` keep: that of the
//! translates of one short vector. Those under `H` supply the probes.

use super::adapted::Module;
use crate::field::Cyc;
use crate::lattice::invariant::{Lattice, Space};
use crate::matrix::words::{primitive, product, Algebra, IntegerMatrix, Parts};
use crate::ring::random::Random;
use ndarray::{s, Axis};
use num_integer::Integer;

/// Translates beyond those that a basis needs.
const SPARE_TRANSLATES: usize = 30;

/// The most bits of an inner product.
const MAX_BITS: u32 = 44;

fn integral(matrix: &IntegerMatrix) -> Parts {
    Parts {
        parts: vec![matrix.clone()],
        denominator: 1,
    }
}

/// The matrices `X`, `X h_1 X`, `X h_1 X h_2 X`, and so on.
fn words(x: &Parts, elements: &[IntegerMatrix]) -> Option<Vec<Parts>> {
    let (rationals, mut words) = (Algebra::rationals(), vec![x.clone()]);
    for h in elements {
        let moved = rationals.product(words.last()?, &integral(h))?;
        words.push(rationals.product(&moved, x)?);
    }
    Some(words)
}

/// The invariant form times the common denominator of the words. As a rule, it then has integer
/// values on all translates.
fn scaled_form(module: &Module, words: &[Parts]) -> Option<IntegerMatrix> {
    let wider = |n: i64, x: &Parts| n.checked_mul(x.denominator / n.gcd(&x.denominator));
    let scale = words.iter().try_fold(1, wider)?;
    let longest = module.form.diag().iter().max()?.checked_mul(scale)?;
    (longest >> MAX_BITS == 0).then(|| &module.form * scale)
}

/// The space of the form, and its probes: from a random walk of the shortest basis vector.
fn probes(form: &IntegerMatrix, elements: &[IntegerMatrix]) -> Option<(Space, IntegerMatrix)> {
    let (rank, mut random) = (form.nrows(), Random::new(0));
    let shortest = (0..rank).min_by_key(|&k| form[[k, k]])?;
    let mut walk = IntegerMatrix::zeros((1, rank));
    walk[[0, shortest]] = 1;
    for _ in 0..3 * rank + SPARE_TRANSLATES {
        let last = walk.slice(s![-1.., ..]).to_owned();
        let next = product(&last, elements.get(random.below(elements.len()))?)?;
        walk.append(Axis(0), next.view()).ok()?;
    }
    let gram = product(&product(&walk, form)?, &walk.t().to_owned())?;
    let (space, chosen) = Space::new(&gram, rank)?;
    Some((space, walk.select(Axis(0), &chosen)))
}

/// The module with `X` as one more generator, or `None` if a number outgrows a word. The
/// `elements` lie in `H`, and so do the commuting `involutions`.
pub fn enlarged(
    module: &Module,
    x: &Parts,
    elements: &[IntegerMatrix],
    involutions: &[IntegerMatrix],
) -> Option<Module> {
    let words = words(x, elements)?;
    let form = scaled_form(module, &words)?;
    let (space, probes) = probes(&form, elements)?;
    let functionals = product(&form, &probes.t().to_owned())?;
    let images = |x: &Parts| {
        let products = product(&product(&probes, &x.parts[0])?, &functionals)?;
        let is_integral = products.iter().all(|c| c % x.denominator == 0);
        is_integral.then(|| products / x.denominator)
    };
    let all = |matrices: &[IntegerMatrix]| -> Option<Vec<IntegerMatrix>> {
        matrices.iter().map(|old| images(&integral(old))).collect()
    };
    let mut group = all(&module.generators)?;
    group.push(images(x)?);
    let scalars: Vec<IntegerMatrix> = module.scalars.iter().map(|x| x.1.clone()).collect();
    let order = match module.is_adapted && !module.endomorphisms.is_empty() {
        true => all(&module.endomorphisms)?,
        false => all(&scalars)?,
    };
    let moved: Vec<IntegerMatrix> = words.iter().map(images).collect::<Option<_>>()?;
    let (rank, mut random) = (form.nrows(), Random::new(1));
    let mut vectors = IntegerMatrix::zeros((0, rank));
    for k in 0..rank + SPARE_TRANSLATES {
        let translate = moved[random.below(moved.len())].row(k % rank);
        vectors.push_row(translate).ok()?;
    }
    let gram = product(&probes, &functionals)?;
    vectors.append(Axis(0), gram.view()).ok()?;
    let lattice = space.lattice(&vectors, &group, &all(involutions)?, &order);
    let lattice = lattice.filter(Lattice::has_exact_form)?;
    let matrix = |old: &IntegerMatrix| lattice.matrix(&images(&integral(old))?);
    let scalar = |(value, old): &(Cyc, IntegerMatrix)| Some((value.clone(), matrix(old)?));
    Some(Module {
        generators: group
            .iter()
            .map(|x| lattice.matrix(x))
            .collect::<Option<_>>()?,
        form: primitive(&lattice.form),
        scalars: module.scalars.iter().map(scalar).collect::<Option<_>>()?,
        endomorphisms: module
            .endomorphisms
            .iter()
            .map(matrix)
            .collect::<Option<_>>()?,
        subfield: match &module.subfield {
            Some(subfield) => Some(scalar(subfield)?),
            None => None,
        },
        ..module.clone()
    })
}
