//! The lattice of a character of a large group, from the table of a seed's idempotent.

use super::inner_products;
use super::lattice::Lattice;
use super::points::{random_points, OnPoints};
use crate::budget::Budget;
use crate::error::{Attempt, GaveUp};
use crate::group::induced::Point;
use crate::group::{LinearCharacter, Permutation, PermutationGroup};
use crate::idempotent::character::Irreducible;
use crate::idempotent::chooser::Allotment;
use crate::idempotent::seeds::sampling::Sampling;
use crate::idempotent::spherical::{Spherical, NOT_A_CHARACTER};
use crate::matrix::rational::RationalMatrix;
use crate::order::Scalar;
use crate::ring::BigInt;
use crate::thresholds::idempotent::{MAX_CONDENSED_POINTS, ONLY_REDUCTION_BUDGET};
use crate::thresholds::representation::{CORNER_TRIALS, MAX_FAILED_REDUCTIONS};
use crate::{control, ensure, error::Result};

pub enum Condensation {
    /// With the orders of its seed and of the seed's subgroup.
    Lattice {
        lattice: Box<Lattice>,
        order: usize,
        subgroup_order: BigInt,
    },
    /// A seed that induces the character. Its monomial basis is better than a reduced one.
    Monomial(LinearCharacter<Permutation>),
    /// The character seems to stay irreducible on this subgroup, and no seed was found in time.
    Subgroup(PermutationGroup),
}

/// Over the rationals, every maximal subfield of a quaternion algebra is abelian. Otherwise the
/// values of the seed must show one; only a quaternion algebra has a presentation without.
pub fn by_sampling(character: &Irreducible, allotment: &Allotment) -> Attempt<Condensation> {
    let (degree, index) = (character.degree, character.schur_index);
    control::report(|| format!("seeking a seed for a character of degree {degree}"));
    let search = |needs_subfield: bool| {
        let is_wanted = |order| !needs_subfield || character.radical(order).is_some();
        let mut seeds = Sampling::new(character, Budget::new(allotment.budget), is_wanted);
        seeds.extension_cost = allotment.extension.unwrap_or(u64::MAX);
        module_of_seeds(character, &mut seeds, allotment).or_else(|reason| {
            let reason = reason.or_error()?;
            let subgroup = seeds.irreducible.filter(|_| allotment.extension.is_some());
            subgroup.map(Condensation::Subgroup).ok_or(reason)
        })
    };
    let needs_subfield = index > 1 && character.dimension() > 2 * degree;
    match search(needs_subfield) {
        Err(reason) if needs_subfield && index == 2 => {
            reason.or_error()?;
            search(false)
        }
        outcome => outcome,
    }
}

/// The module of the first of these seeds that is primitive, or else why the last such one failed.
pub fn module_of_seeds(
    character: &Irreducible,
    seeds: impl IntoIterator<Item = LinearCharacter<Permutation>>,
    allotment: &Allotment,
) -> Attempt<Condensation> {
    let (group, mut failures) = (&character.group, 0);
    let mut reason = GaveUp::OutOfBudget {
        task: "the search for a seed",
    };
    for seed in seeds {
        let cosets = match group.cosets(&character.group_order, &seed, MAX_CONDENSED_POINTS) {
            Ok(cosets) => cosets,
            Err(obstacle) => {
                reason = obstacle.or_error()?;
                continue;
            }
        };
        let induced = &cosets.induced;
        control::report(|| format!("condensing a module on {} points", induced.points()));
        let spherical = match Spherical::new(character, &cosets) {
            Ok(spherical) => spherical,
            Err(wrong_guess) => {
                wrong_guess.or_error()?;
                continue;
            }
        };
        if allotment.keeps_monomial && induced.order > 2 && induced.index() == character.degree {
            return Ok(Condensation::Monomial(seed));
        }
        match lattice(
            character,
            &spherical,
            &mut Budget::new(ONLY_REDUCTION_BUDGET),
        ) {
            Ok(lattice) => {
                return Ok(Condensation::Lattice {
                    lattice: Box::new(lattice),
                    order: induced.order,
                    subgroup_order: induced.subgroup_size.clone(),
                })
            }
            Err(failure) => reason = failure.or_error()?,
        }
        failures += 1;
        if failures == MAX_FAILED_REDUCTIONS {
            break;
        }
    }
    Err(reason)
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
    let mut source = OnPoints {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_multiple_that_is_longer_than_its_projection_fails_the_certificate() {
        let scalar = |value, table: [i64; 4]| Scalar {
            value,
            matrix: column(&table),
        };
        let (one, i) = (crate::field::Cyc::integer(1), crate::field::Cyc::root(4, 1));
        let check =
            |table| check_lengths(&[scalar(one.clone(), [1, 0, -1, 0]), scalar(i.clone(), table)]);
        assert!(check([0, 1, 0, -1]).is_ok() && check([1, 2, 1, 0]).is_err());
    }
}
