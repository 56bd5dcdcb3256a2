//! The simple module of a character of a large group, from the translates of an idempotent.
//!
//! The idempotent `f` is self-adjoint, so the inner product of `w x` and `f y` is the coefficient
//! of `w` at `y / x`, for any `w` in the module `f QG`. So all inner products are look-ups.

use super::adapted::{over_maximal_order, Module};
use crate::budget::Budget;
use crate::group::induced::{Induced, Point};
use crate::group::PermutationGroup;
use crate::group::{LinearCharacter, Permutation};
use crate::idempotent::character::Irreducible;
use crate::idempotent::seeds::sampling::Sampling;
use crate::idempotent::spherical::{Spherical, NOT_A_CHARACTER};
use crate::lattice::invariant::{Lattice, Space};
use crate::matrix::modular::Echelon;
use crate::matrix::words::{primitive, product, IntegerMatrix};
use crate::ring::modular::first_prime;
use crate::ring::random::Random;
use crate::{control, ensure, error::Result};
use ndarray::{s, Axis};
use num_bigint::BigInt;

/// Random translates of `f`, beyond the dimension, that join the probes to span the lattice.
const SPARE_TRANSLATES: usize = 30;

/// Random elements `g` that may be needed for each dimension of the corner, which the `f g f` span.
const CORNER_TRIALS: usize = 30;

/// Lattices whose reduction may fail, for want of precision, before the search ends.
const MAX_FAILURES: usize = 3;

pub enum Outcome {
    Module(Box<Module>),
    /// The character seems to stay irreducible on this subgroup, and no seed was found in time.
    Subgroup(PermutationGroup),
    Nothing,
}

/// What the search may cost. Times are in nanoseconds, roughly.
pub struct Limits {
    pub budget: u64,
    /// The time after which a subgroup is better than a seed, if it is wanted at all.
    pub patience: Option<u64>,
    pub points: usize,
}

pub fn simple_module(character: &Irreducible, limits: &Limits) -> Result<Outcome> {
    control::report(|| {
        format!(
            "seeking a seed for a character of degree {}",
            character.degree
        )
    });
    // Over the rationals, every maximal subfield of a quaternion algebra is abelian. Otherwise the
    // values of the seed must show one; only a quaternion algebra has a presentation without.
    let needs_subfield = character.schur_index > 1 && character.dimension() > 2 * character.degree;
    let with_subfield = || {
        Sampling::new(character, Budget::new(limits.budget), |n| {
            character.radical(n).is_some()
        })
    };
    let any = || Sampling::new(character, Budget::new(limits.budget), |_| true);
    let first = needs_subfield.then(with_subfield);
    let second = std::iter::once_with(|| (character.schur_index <= 2).then(any));
    for mut search in first.into_iter().chain(second.flatten()) {
        search.extension_cost = limits.patience.unwrap_or(u64::MAX);
        if let Some(module) = module_of_seeds(character, &mut search, limits.points)? {
            return Ok(Outcome::Module(Box::new(module)));
        } else if let (Some(subgroup), Some(_)) = (search.irreducible, limits.patience) {
            return Ok(Outcome::Subgroup(subgroup));
        }
    }
    Ok(Outcome::Nothing)
}

/// The module of the first of these seeds that is primitive, and has at most that many points.
pub fn module_of_seeds(
    character: &Irreducible,
    seeds: impl IntoIterator<Item = LinearCharacter<Permutation>>,
    max_points: usize,
) -> Result<Option<Module>> {
    let mut failures = 0;
    for seed in seeds {
        let cosets = (character.group).cosets(&character.group_order, &seed, max_points);
        let spherical = cosets.as_ref().map_err(Clone::clone).and_then(|cosets| {
            control::report(|| {
                format!("condensing a module on {} points", cosets.induced.points())
            });
            Spherical::new(character, cosets)
        });
        match spherical {
            Ok(spherical) => match module_of(character, &spherical)? {
                Some(module) => return Ok(Some(module)),
                None => failures += 1,
            },
            Err(reason) => _ = reason.or_error()?,
        }
        if failures == MAX_FAILURES {
            break;
        }
    }
    Ok(None)
}

/// The inner products of the translates of a vector by some points (rows) with those of `f`.
fn products(cosets: &Induced, table: &[i64], rows: &[Point], columns: &[Point]) -> IntegerMatrix {
    let row = |k: usize| {
        let points = cosets.divided(columns, rows[k]).into_iter();
        points
            .map(|point| table[point.number(cosets.order)])
            .collect::<Vec<_>>()
    };
    let entries = control::map(rows.len(), 50 * rows.len() * columns.len(), row).concat();
    IntegerMatrix::from_shape_vec((rows.len(), columns.len()), entries).expect("the rows are alike")
}

/// The points of some translates of `f` that are a basis, far from being dependent.
fn probes(cosets: &Induced, table: &[i64], dimension: usize) -> Option<(Space, Vec<Point>)> {
    let mut points: Vec<Point> = (0..table.len()).map(|x| cosets.point(x)).collect();
    let (mut random, mut count) = (Random::new(0), 0);
    while count < points.len().min(8 * dimension + 100) {
        let more = points.len().min(2 * count.max(dimension) + 20);
        (count..more).for_each(|k| points.swap(k, k + random.below(table.len() - k)));
        count = more;
        let gram = products(cosets, table, &points[..count], &points[..count]);
        if let Some((space, chosen)) = Space::new(&gram, dimension) {
            return Some((space, chosen.iter().map(|&k| points[k]).collect()));
        }
    }
    None
}

fn module_of(character: &Irreducible, spherical: &Spherical) -> Result<Option<Module>> {
    let (cosets, table, dimension) = (
        &spherical.cosets.induced,
        &spherical.table,
        character.dimension(),
    );
    let Some((space, probes)) = probes(cosets, table, dimension) else {
        return Ok(None);
    };
    let mut random = Random::new(1);
    let spare = (0..dimension + SPARE_TRANSLATES).map(|_| cosets.point(random.below(table.len())));
    let translates: Vec<Point> = spare.chain(probes.iter().copied()).collect();
    let moved = |k: usize| {
        let images: Vec<Point> = probes.iter().map(|&point| cosets.image(k, point)).collect();
        products(cosets, table, &images, &probes)
    };
    let count = character.group.generators.len();
    let mut maps: Vec<IntegerMatrix> = (0..count).map(moved).collect();
    let multiples: Vec<Vec<i64>> = spherical
        .integers
        .iter()
        .map(|c| spherical.multiple(c))
        .collect::<Result<_>>()?;
    maps.extend(
        multiples
            .iter()
            .map(|table| products(cosets, table, &probes, &probes)),
    );
    let involutions = character.group.commuting_involutions(&mut random);
    let images = |g| {
        let images: Vec<Point> = probes
            .iter()
            .map(|&x| spherical.cosets.image(&character.group, x, g))
            .collect();
        products(cosets, table, &images, &probes)
    };
    let involutions: Vec<IntegerMatrix> = involutions.iter().map(images).collect();
    let vectors = products(cosets, table, &translates, &probes);
    let lattice = space.lattice(&vectors, &maps[..count], &involutions, &maps[count..]);
    let Some(lattice) = lattice.filter(Lattice::has_exact_form) else {
        return Ok(None);
    };
    let Some(mut generators) = maps
        .iter()
        .map(|x| lattice.matrix(x))
        .collect::<Option<Vec<_>>>()
    else {
        return Ok(None);
    };
    let scalars = generators.split_off(count);
    let Some(endomorphisms) = endomorphisms(character, spherical, &lattice, &probes)? else {
        return Ok(None);
    };
    let mut subfield = None;
    if let Some(alpha) = character
        .radical(cosets.order)
        .filter(|_| character.schur_index > 1)
    {
        let images = products(cosets, &spherical.multiple(&alpha)?, &probes, &probes);
        subfield = lattice.matrix(&images).map(|matrix| (alpha, matrix));
    }
    let commute = |a: &IntegerMatrix, b: &IntegerMatrix| {
        product(a, b).is_some_and(|x| Some(x) == product(b, a))
    };
    let all_commute = |a: &[IntegerMatrix], b: &[IntegerMatrix]| {
        a.iter().all(|a| b.iter().all(|b| commute(a, b)))
    };
    ensure!(
        all_commute(&generators, &scalars)
            && all_commute(&generators, &endomorphisms)
            && all_commute(&scalars, &endomorphisms)
            && is_action_of_centre(spherical, &lattice, &probes, &scalars)?,
        "{NOT_A_CHARACTER}"
    );
    let module = Module {
        generators,
        form: primitive(&lattice.form),
        scalars: spherical.integers.iter().cloned().zip(scalars).collect(),
        endomorphisms,
        subfield,
        order: cosets.order,
        subgroup_order: cosets.subgroup_size.clone(),
        is_adapted: character.schur_index == 1,
    };
    if module.is_adapted {
        return Ok(Some(module));
    }
    let adapted = over_maximal_order(character, &module, &lattice, &vectors, &involutions);
    Ok(Some(adapted.unwrap_or(module)))
}

/// Whether each vector `c f` lies in the module, being as long as its projection, and the
/// matrices multiply as the scalars do. On a simple module, one vector shows that.
fn is_action_of_centre(
    spherical: &Spherical,
    lattice: &Lattice,
    probes: &[Point],
    matrices: &[IntegerMatrix],
) -> Result<bool> {
    let square = |table: &[i64]| {
        table
            .iter()
            .map(|&x| BigInt::from(i128::from(x).pow(2)))
            .sum::<BigInt>()
    };
    let (first, own) = (
        lattice.probes.slice(s![..1, ..]).to_owned(),
        square(&spherical.table),
    );
    for (c, matrix) in spherical.integers.iter().zip(matrices) {
        let Some(image) = product(&first, matrix) else {
            return Ok(false);
        };
        let length =
            product(&image, &lattice.form).and_then(|x| product(&x, &image.t().to_owned()));
        let expected = square(&spherical.multiple(c)?) * spherical.table[0];
        if length.is_none_or(|length| &own * length[[0, 0]] != expected) {
            return Ok(false);
        }
        for (d, matrix) in spherical.integers.iter().zip(matrices) {
            let expected = products(
                &spherical.cosets.induced,
                &spherical.multiple(&(c * d))?,
                &probes[..1],
                probes,
            );
            if product(&image, matrix).and_then(|x| product(&x, &lattice.products))
                != Some(expected)
            {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

/// The left multiplications by a basis of the corner `f QG f`.
fn endomorphisms(
    character: &Irreducible,
    spherical: &Spherical,
    lattice: &Lattice,
    probes: &[Point],
) -> Result<Option<Vec<IntegerMatrix>>> {
    if character.schur_index == 1 {
        return Ok(Some(Vec::new()));
    }
    let dimension = character.schur_index.pow(2) * character.centre.degree();
    let zp = first_prime(2).zp;
    let (mut span, mut found) = (Echelon::new(zp), Vec::new());
    for table in spherical
        .corner()?
        .take(CORNER_TRIALS * dimension)
        .flatten()
    {
        let Some(matrix) =
            lattice.matrix(&products(&spherical.cosets.induced, &table, probes, probes))
        else {
            continue;
        };
        if span.insert(&matrix.index_axis(Axis(0), 0).mapv(|x| zp.small(x)).to_vec()) {
            found.push(primitive(&matrix));
        }
        if found.len() == dimension {
            return Ok(Some(found));
        }
    }
    Ok(None)
}
