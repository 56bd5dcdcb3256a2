//! Induced modules, ideals and lattices as records. GAP keeps them between calls.

use super::data;
use super::matrices::{from_matrices, from_matrix, matrix, shaped, squares};
use super::value::{check_conductor, Value};
use crate::group::induced::{Induced, Monomial, Point};
use crate::idempotent::hecke::{Exact, Hecke};
use crate::idempotent::ideal::{Ideal, Subfield};
use crate::order::Scalar;
use crate::representation::lattice::{Lattice, Operators};
use crate::thresholds::calls::MAX_POINTS;
use crate::{error::Result, require};
use num_integer::Integer;

/// A list of points, where `(c, a)` has the position `c * order + a + 1`.
pub fn points(value: &Value, order: usize, index: usize) -> Result<Vec<Point>> {
    let point = |&p: &u32| Point::new(p as usize / order, p as usize % order);
    Ok(value.positions(order * index)?.iter().map(point).collect())
}

pub fn from_points(points: impl IntoIterator<Item = Point>, order: usize) -> Value {
    Value::from_positions(points.into_iter().map(|p| p.number(order)))
}

/// From the record of an induced module: its order, its index, and the actions with that name.
pub fn actions(induced: &Value, name: &str) -> Result<(usize, usize, Vec<Monomial>)> {
    let order = data::conductor(induced.get("order")?)?;
    let index = induced.get("index")?.within(1..=MAX_POINTS / order)?;
    let actions = induced.get(name)?.each(|g| points(g, order, index))?;
    require!(
        actions.iter().all(|g| g.len() == index),
        "an element must act on every coset"
    );
    Ok((order, index, actions))
}

/// `rec(order, subgroupSize, index, generators, stabiliser)`: the order of `lambda`, and the
/// actions of the generators of the group and of the subgroup.
fn induced(value: &Value) -> Result<Induced> {
    let (order, _, generators) = actions(value, "generators")?;
    let subgroup_size = data::positive_integer(value.get("subgroupSize")?)?;
    let (_, _, stabiliser) = actions(value, "stabiliser")?;
    Induced::new(order, subgroup_size, generators, stabiliser)
}

pub fn from_induced(induced: &Induced) -> Value {
    let action = |g: &Monomial| from_points(g.iter().copied(), induced.order);
    record!(
        order = induced.order,
        subgroupSize = induced.subgroup_size.clone(),
        index = induced.index(),
        generators = Value::from_iter(induced.generators.iter().map(action)),
        stabiliser = Value::from_iter(induced.stabiliser.iter().map(action))
    )
}

/// The Hecke algebra of the fields `induced`, `centre` and `degree` of a record.
pub fn hecke(value: &Value) -> Result<Hecke> {
    let induced = induced(value.get("induced")?)?;
    let centre = data::field(value.get("centre")?)?;
    check_conductor(centre.modulus.lcm(&induced.order))?;
    let degree = value.get("degree")?.within(1..=induced.index())?;
    Ok(Hecke::new(induced, &centre, degree))
}

/// The list of the coefficients at all slots.
fn exact(value: &Value, hecke: &Hecke) -> Result<Exact> {
    let coefficients = value.each(Value::number)?;
    require!(
        (coefficients.iter()).all(|c| hecke.field.modulus.is_multiple_of(c.order))
            && coefficients.len() == hecke.basis.len(),
        "each slot needs a coefficient in the corner's field"
    );
    let terms = coefficients.into_iter().enumerate();
    Ok(terms.filter(|(_, c)| !c.terms.is_empty()).collect())
}

/// A simple module: `rec(induced, centre, degree, rank, spherical, element, subfield, scalars,
/// isMonomial)`, where the subfield is `rec(alpha, element)` or `fail`.
pub fn ideal(value: &Value) -> Result<Ideal> {
    let hecke = hecke(value)?;
    let rank = value.get("rank")?.within(1..=hecke.degree)?;
    require!(
        hecke.degree.is_multiple_of(rank) && hecke.centre.roots_of_unity().is_multiple_of(rank),
        "the rank must be a possible Schur index"
    );
    let spherical = exact(value.get("spherical")?, &hecke)?;
    let mut ideal = Ideal::corner(hecke, spherical, 1);
    ideal.replace(exact(value.get("element")?, &ideal.hecke)?, rank);
    ideal.is_monomial = value.is_true("isMonomial");
    if let Some(scalars) = value.optional("scalars") {
        ideal.scalars = scalars.each(Value::number)?;
        require!(
            ideal.hecke.field.contains_all(&ideal.scalars),
            "the scalars must lie in the corner's field"
        );
    }
    if let Some(subfield) = value.optional("subfield") {
        ideal.subfield = Some(Subfield {
            alpha: subfield.get("alpha")?.number()?,
            element: exact(subfield.get("element")?, &ideal.hecke)?,
        });
    }
    Ok(ideal)
}

/// Also its `method`, the `order` and the `subgroupSize` of its seed, and `support`: about how many
/// terms the idempotent has.
pub fn from_ideal(ideal: Ideal) -> Value {
    let (hecke, induced) = (&ideal.hecke, &ideal.hecke.induced);
    let coefficient = |x: &Exact, slot| x.get(&slot).cloned().map_or(0.into(), Value::from);
    let from_exact =
        |x: &Exact| Value::from_iter((0..hecke.basis.len()).map(|k| coefficient(x, k)));
    let subfield = |x: Subfield| record!(alpha = x.alpha, element = from_exact(&x.element));
    let cosets: usize = ideal.spherical.keys().map(|&k| hecke.size_at(k)).sum();
    record!(
        induced = from_induced(induced),
        centre = data::from_field(&hecke.centre.lowered()),
        degree = hecke.degree,
        rank = ideal.rank,
        spherical = from_exact(&ideal.spherical),
        element = from_exact(&ideal.element),
        subfield = ideal.subfield.map(subfield),
        scalars = ideal.scalars,
        method = Value::Text(ideal.method),
        order = induced.order,
        subgroupSize = induced.subgroup_size.clone(),
        isMonomial = ideal.is_monomial,
        support = induced.index().min(cosets * ideal.element.len()) * &induced.subgroup_size
    )
}

/// `rec(generators, form, scalars, endomorphisms, subfield)`. A scalar is `rec(value, matrix)`, and
/// so is the subfield, unless it is `fail`.
pub fn lattice(value: &Value) -> Result<Lattice> {
    let form = matrix(value.get("form")?)?;
    let rank = form.rows();
    let scalar = |x: &Value| {
        Ok(Scalar {
            value: x.get("value")?.number()?,
            matrix: shaped(x.get("matrix")?, (rank, rank))?,
        })
    };
    let operators = Operators {
        generators: squares(value.get("generators")?, rank)?,
        scalars: value.get("scalars")?.each(scalar)?,
        endomorphisms: squares(value.get("endomorphisms")?, rank)?,
        subfield: value.optional("subfield").map(scalar).transpose()?,
    };
    require!(
        form.columns() == rank && !operators.scalars.is_empty(),
        "a lattice needs a form and scalars"
    );
    Ok(Lattice { operators, form })
}

pub fn from_lattice(Lattice { operators, form }: Lattice) -> Value {
    let scalar = |x: Scalar| record!(value = x.value, matrix = from_matrix(&x.matrix));
    record!(
        generators = from_matrices(&operators.generators),
        form = from_matrix(&form),
        scalars = Value::from_iter(operators.scalars.into_iter().map(scalar)),
        endomorphisms = from_matrices(&operators.endomorphisms),
        subfield = operators.subfield.map(scalar)
    )
}
