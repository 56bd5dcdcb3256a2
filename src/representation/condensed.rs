//! The lattice of a character of a large group, from the table of a seed's idempotent.

use super::inner_products;
use super::lattice::Lattice;
use super::points::{random_points, Tables};
use crate::budget::{Budget, SECOND};
use crate::error::{Attempt, GaveUp};
use crate::group::induced::Point;
use crate::group::{LinearCharacter, Permutation, PermutationGroup};
use crate::idempotent::character::Irreducible;
use crate::idempotent::seeds::sampling::Sampling;
use crate::idempotent::spherical::{Spherical, NOT_A_CHARACTER};
use crate::matrix::rational::RationalMatrix;
use crate::order::Scalar;
use crate::{control, ensure, error::Result};
use num_bigint::BigInt;

/// Random elements `g` that may be needed for each dimension of the corner, which the `f g f` span.
const CORNER_TRIALS: usize = 30;

/// The work of one reduction.
const REDUCTION_WORK: u64 = 300 * SECOND;

/// A lattice, with the orders of its seed and of the seed's subgroup.
pub struct Condensed {
    pub lattice: Lattice,
    pub order: usize,
    pub subgroup_order: BigInt,
}

/// Lattices whose reduction may fail, for want of precision, before the search ends.
const MAX_FAILURES: usize = 3;

pub enum Outcome {
    Module(Box<Condensed>),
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
) -> Result<Option<Condensed>> {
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
            Ok(spherical) => match lattice(character, &spherical, &mut Budget::new(REDUCTION_WORK))
            {
                Ok(lattice) => {
                    let induced = &spherical.cosets.induced;
                    return Ok(Some(Condensed {
                        lattice,
                        order: induced.order,
                        subgroup_order: induced.subgroup_size.clone(),
                    }));
                }
                Err(reason) => failures += reason.or_error().map(|_| 1)?,
            },
            Err(reason) => _ = reason.or_error()?,
        }
        if failures == MAX_FAILURES {
            break;
        }
    }
    Ok(None)
}

fn column(table: &[i64]) -> RationalMatrix {
    RationalMatrix::from_words((table.len(), 1), |(point, _)| table[point])
}

/// The tables of a basis of the corner `f QG f`. Their values at the points tell them apart.
fn corner(
    character: &Irreducible,
    spherical: &Spherical,
    points: &[Point],
) -> Attempt<Vec<RationalMatrix>> {
    let dimension = character.schur_index.pow(2) * character.centre.degree();
    let order = spherical.cosets.induced.order;
    let (mut values, mut found) = (RationalMatrix::zeros(0, points.len()), Vec::new());
    for table in spherical
        .corner()?
        .take(CORNER_TRIALS * dimension)
        .flatten()
    {
        let row =
            RationalMatrix::from_words((1, points.len()), |(_, k)| table[points[k].number(order)]);
        let more = RationalMatrix::stacked([&values, &row]);
        if more.rank() > found.len() {
            values = more;
            found.push(column(&table));
        }
        if found.len() == dimension {
            return Ok(found);
        }
    }
    Err(GaveUp::because(
        "random elements did not span the division algebra",
    ))
}

/// Proves that the table of each `c f` lies in the module of `f`. Its projection there is the
/// multiple of `f` by `c`, so it does if it is no longer than that.
fn check_lengths(scalars: &[Scalar]) -> Result<()> {
    let square = |c: &Scalar| c.matrix.transposed().times(&c.matrix).entry(0, 0);
    let own = square(&scalars[0]);
    for c in &scalars[1..] {
        let expected = (&c.value * &c.value.conjugate()).mean() * &own;
        ensure!(square(c) == expected, "{NOT_A_CHARACTER}");
    }
    Ok(())
}

/// The lattice of a primitive idempotent, over a maximal order of the division algebra.
pub fn lattice(
    character: &Irreducible,
    spherical: &Spherical,
    budget: &mut Budget,
) -> Attempt<Lattice> {
    let (cosets, rank) = (spherical.cosets, character.dimension());
    let scalar = |value| -> Result<Scalar> {
        let matrix = column(&spherical.multiple(&value)?);
        Ok(Scalar { value, matrix })
    };
    let scalars = spherical.integers.iter().cloned().map(scalar);
    let mut source = Tables {
        induced: &cosets.induced,
        group: &character.group,
        image: &|point, g| cosets.image(&character.group, point, g),
        translates: random_points(&cosets.induced, rank),
        centre: &character.centre,
        scalars: scalars.collect::<Result<_>>()?,
        subfield: None,
        corner: Vec::new(),
        rank,
    };
    check_lengths(&source.scalars)?;
    if character.schur_index > 1 {
        source.subfield = character
            .radical(cosets.induced.order)
            .map(scalar)
            .transpose()?;
        source.corner = corner(character, spherical, &source.translates)?;
    }
    inner_products::lattice(&source, budget)
}
