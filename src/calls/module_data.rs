//! Induced and simple modules as records. GAP keeps them between calls.

use super::data;
use super::value::{check_conductor, Value};
use crate::field::{Cyc, Field};
use crate::group::induced::{Induced, Monomial, Point};
use crate::idempotent::hecke::{Exact, Hecke};
use crate::idempotent::ideal::{Ideal, MinimalIdeal, Subfield};
use crate::thresholds::calls::MAX_POINTS;
use crate::{error::Result, require};
use num_integer::Integer;

/// A list of points, where `(c, a)` has the position `c * order + a + 1`.
pub fn points(value: &Value, order: usize, index: usize) -> Result<Monomial> {
    let point = |p: u32| Point::new(p as usize / order, p as usize % order);
    Ok(value
        .positions(order * index)?
        .into_iter()
        .map(point)
        .collect())
}

pub fn from_points(points: impl IntoIterator<Item = Point>, order: usize) -> Value {
    Value::from_positions(points.into_iter().map(|p| p.number(order)))
}

/// The images of the points `(c, 0)` under an element.
pub fn monomial(value: &Value, order: usize, index: usize) -> Result<Monomial> {
    let images = points(value, order, index)?;
    require!(images.len() == index, "an element must act on every coset");
    Ok(images)
}

/// `rec(order, subgroupSize, index, generators, stabiliser)`: the order of `lambda`, and the
/// actions of the generators of the group and of the subgroup.
pub fn induced(value: &Value) -> Result<Induced> {
    let order = data::conductor(value.get("order")?)?;
    let index = value.get("index")?.within(1..=MAX_POINTS / order)?;
    let actions = |name: &str| value.get(name)?.each(|g| monomial(g, order, index));
    let induced = Induced::new(
        order,
        data::positive_integer(value.get("subgroupSize")?)?,
        actions("generators")?,
        actions("stabiliser")?,
    )?;
    require!(
        induced.index() == index,
        "the generators must permute the cosets"
    );
    Ok(induced)
}

pub fn from_induced(induced: &Induced) -> Value {
    let actions = |list: &[Monomial]| {
        list.iter()
            .map(|g| from_points(g.iter().copied(), induced.order))
            .collect::<Value>()
    };
    record!(
        order = induced.order,
        subgroupSize = Cyc::integer(induced.subgroup_size.clone()),
        index = induced.index(),
        generators = actions(&induced.generators),
        stabiliser = actions(&induced.stabiliser)
    )
}

/// The Hecke algebra of the fields `induced`, `centre` and `degree` of a record.
pub fn hecke(value: &Value) -> Result<(Hecke, Field)> {
    let (induced, centre) = (
        induced(value.get("induced")?)?,
        data::field(value.get("centre")?)?,
    );
    check_conductor(centre.modulus.lcm(&induced.order))?;
    let degree = value.get("degree")?.within(1..=induced.index())?;
    Ok((Hecke::new(induced, &centre, degree), centre))
}

/// `rec(slots, coefficients)`.
fn exact(value: &Value, hecke: &Hecke) -> Result<Exact> {
    let slots = value.get("slots")?.positions(hecke.basis.len())?;
    let coefficients = value.get("coefficients")?.each(Value::number)?;
    let are_inside = coefficients
        .iter()
        .all(|c| hecke.field.modulus.is_multiple_of(c.order));
    require!(
        are_inside && slots.len() == coefficients.len(),
        "each slot needs a coefficient in the corner's field"
    );
    Ok(slots
        .into_iter()
        .map(|slot| slot as usize)
        .zip(coefficients)
        .collect())
}

fn from_exact(x: &Exact) -> Value {
    record!(
        slots = Value::from_positions(x.iter().map(|term| term.0)),
        coefficients = x.iter().map(|term| term.1.clone()).collect::<Value>()
    )
}

/// `rec(induced, centre, degree, rank, spherical, element, subfield)`, where the subfield is
/// `rec(alpha, element)` or `fail`.
pub fn simple_module(value: &Value) -> Result<MinimalIdeal> {
    let (hecke, _) = hecke(value)?;
    let rank = value.get("rank")?.within(1..=hecke.degree)?;
    require!(
        hecke.degree.is_multiple_of(rank) && hecke.centre.roots_of_unity().is_multiple_of(rank),
        "the rank must be a possible Schur index"
    );
    let subfield = match value.optional("subfield") {
        None => None,
        Some(subfield) => Some(Subfield {
            alpha: subfield.get("alpha")?.number()?,
            element: exact(subfield.get("element")?, &hecke)?,
        }),
    };
    let spherical = exact(value.get("spherical")?, &hecke)?;
    let element = exact(value.get("element")?, &hecke)?;
    let ideal = Ideal::new(hecke, spherical, element, rank);
    Ok(MinimalIdeal {
        ideal,
        subfield,
        method: String::new(),
        is_monomial: matches!(value.get("isMonomial")?, Value::Bool(true)),
    })
}

/// Also `method`, `isMonomial`, and `support`: about how many terms the idempotent has.
pub fn from_simple_module(module: &MinimalIdeal) -> Value {
    let (ideal, hecke) = (&module.ideal, &module.ideal.hecke);
    let subfield = module.subfield.as_ref().map(|subfield| {
        record!(
            alpha = subfield.alpha.clone(),
            element = from_exact(&subfield.element)
        )
    });
    let cosets: usize = ideal
        .spherical
        .iter()
        .map(|term| hecke.orbits[hecke.basis[term.0].0].size)
        .sum();
    let support =
        hecke.induced.index().min(cosets * ideal.element.len()) * &hecke.induced.subgroup_size;
    record!(
        induced = from_induced(&hecke.induced),
        centre = data::from_field(&hecke.centre.lowered()),
        degree = hecke.degree,
        rank = ideal.rank,
        spherical = from_exact(&ideal.spherical),
        element = from_exact(&ideal.element),
        subfield = subfield,
        method = Value::Text(module.method.clone()),
        isMonomial = module.is_monomial,
        support = Cyc::integer(support)
    )
}
