//! The lattice of a simple module that is an ideal in a Hecke algebra. The tables of its idempotent
//! and of its division algebra are lifted from their residues.

use super::inner_products::{self, check_exact_work};
use super::lattice::Lattice;
use super::points::{random_points, OnPoints};
use super::translates::tables::{certified, check_size};
use crate::budget::Budget;
use crate::error::{Attempt, Result};
use crate::field::lattice::integral_basis_from_one;
use crate::field::Field;
use crate::idempotent::endomorphisms::{independent_sandwiches, sandwich};
use crate::idempotent::ideal::{Ideal, MinimalIdeal, Projection};
use crate::idempotent::modular::{HeckeElement, Modular};
use crate::matrix::rational::RationalMatrix;
use crate::order::Scalar;
use crate::ring::Big;

/// The tables of some elements of the Hecke algebra, as the columns of a matrix.
fn tables(
    ideal: &Ideal,
    elements: impl Fn(&Modular, &Projection) -> Vec<HeckeElement>,
) -> Result<RationalMatrix> {
    let lifted = certified(ideal, &1.into(), |modular, projection| {
        let elements = elements(modular, &projection);
        Ok(Some(
            elements.iter().flat_map(|x| modular.table(x)).collect(),
        ))
    })?;
    Ok(RationalMatrix::from_lifted(&lifted, ideal.hecke.induced.points()).transposed())
}

/// The tables of elements that, with `f`, are a basis of `f A f` over the centre.
fn corner(ideal: &Ideal) -> Result<Vec<RationalMatrix>> {
    let (prime, projection) = ideal.first_projection()?;
    let modular = Modular::new(&ideal.hecke, &prime);
    let sandwiches = independent_sandwiches(&modular, &projection.idempotent, ideal.rank);
    let table = |recipe| {
        tables(ideal, |modular, f| {
            vec![sandwich(modular, &f.idempotent, recipe)]
        })
    };
    sandwiches.iter().map(|found| table(found.0)).collect()
}

/// The lattice over a maximal order of the division algebra.
pub fn lattice(module: &MinimalIdeal, budget: &mut Budget) -> Attempt<Lattice> {
    let (ideal, centre) = (&module.ideal, module.ideal.hecke.centre.lowered());
    // The idempotent has the norms of these coefficients as a denominator, so it is not even lifted
    // if one line over the division algebra would be too much.
    let heights = ideal.element.iter().map(|term| term.1.height().bits());
    let bits = heights.max().unwrap_or(0) * centre.degree() as u64;
    check_exact_work(centre.degree() * ideal.rank.pow(2), bits, budget)?;
    over_field(module, &centre, ideal.rank > 1, budget)
}

/// The lattice `f ZG`, with no endomorphisms but the integers.
pub fn integral_lattice(module: &MinimalIdeal, budget: &mut Budget) -> Attempt<Lattice> {
    over_field(module, &Field::generated_by(2, &[]), false, budget)
}

fn over_field(
    module: &MinimalIdeal,
    centre: &Field,
    has_corner: bool,
    budget: &mut Budget,
) -> Attempt<Lattice> {
    let (ideal, integers) = (&module.ideal, integral_basis_from_one(centre));
    let (induced, rank) = (&ideal.hecke.induced, ideal.dimension());
    check_size(ideal, integers.len())?;
    let multiples = tables(ideal, |modular, f| {
        let multiple = |c| modular.combination([(modular.central(c), &f.idempotent)]);
        integers.iter().map(multiple).collect()
    })?;
    let coprime = multiples.primitive();
    let scale = coprime.entry(0, 0) / multiples.entry(0, 0);
    let scalar = |(k, value): (usize, &_)| Scalar {
        value: Clone::clone(value),
        matrix: coprime.select_columns([k]),
    };
    let mut subfield = None;
    if let Some(found) = module.subfield.as_ref().filter(|_| has_corner) {
        let table = tables(ideal, |modular, f| {
            vec![modular.product(&f.left_inverse, &modular.element(&found.element))]
        })?;
        subfield = Some(Scalar {
            value: found.alpha.clone(),
            matrix: table.multiple(&scale),
        });
    }
    let source = OnPoints {
        induced,
        group: &induced.permutation_group(),
        image: &|point, g| induced.point(g.images[point.number(induced.order)] as usize),
        translates: random_points(induced, rank),
        scalars: integers.iter().enumerate().map(scalar).collect(),
        corner: if has_corner {
            corner(ideal)?
        } else {
            Vec::new()
        },
        subfield,
        centre,
        rank,
    };
    inner_products::lattice(&source, budget)
}
