//! The compound arguments, as records. GAP keeps them between calls, so that no
//! object of GAP's points into the kernel, and a saved workspace needs nothing more.

use super::value::{check_conductor, Value};
use crate::crossed::invariants::Invariants;
use crate::field::{Cyc, Field};
use crate::group::{ListedCharacter, ListedGroup};
use crate::ring::{Big, BigInt};
use crate::thresholds::calls::MAX_POINTS;
use crate::{error::Result, require};
use num_integer::Integer;
use num_rational::Rational64;
use num_traits::Signed;

pub fn conductor(value: &Value) -> Result<usize> {
    check_conductor(value.within(1..=usize::MAX >> 2)?)
}

pub fn positive_integer(value: &Value) -> Result<BigInt> {
    let number = value.number()?.mean();
    require!(
        number.is_integer() && number.is_positive(),
        "an order must be a positive integer"
    );
    Ok(number.to_integer())
}

/// `rec(conductor, stabiliser)`: the units of `stabiliser` generate the group that fixes the field.
pub fn field(value: &Value) -> Result<Field> {
    let n = conductor(value.get("conductor")?)?;
    let units = value.get("stabiliser")?.each(|u| u.within(0..=2 * n))?;
    require!(
        units.iter().all(|u| u.gcd(&n) == 1),
        "an automorphism must be prime to the conductor"
    );
    Ok(Field::new(
        check_conductor(n.lcm(&2))?,
        units
            .into_iter()
            .map(|u| if u % 2 == 0 { u + n } else { u }),
    ))
}

pub fn from_field(field: &Field) -> Value {
    record!(
        conductor = field.modulus,
        stabiliser = field.fixer_generators(),
        degree = field.degree(),
        rootsOfUnity = field.roots_of_unity(),
        automorphisms = field.automorphisms.iter().copied().collect::<Value>()
    )
}

/// `rec(size, identity, actions)`: the actions are the right multiplications by the generators.
pub fn actions(value: &Value) -> Result<(usize, usize, Vec<Vec<u32>>)> {
    let size = value.get("size")?.within(1..=MAX_POINTS)?;
    let identity = value.get("identity")?;
    let actions = value
        .get("actions")?
        .each(|action| action.positions(size))?;
    require!(
        actions.iter().all(|action| action.len() == size) && (size == 1 || !actions.is_empty()),
        "the generators must permute the elements"
    );
    Ok((size, identity.position(size)?, actions))
}

pub fn group(value: &Value) -> Result<ListedGroup> {
    let (size, identity, actions) = actions(value)?;
    ListedGroup::new(size, identity, &actions)
}

/// Positions in GAP's list, as elements.
pub fn elements(group: &ListedGroup, value: &Value) -> Result<Vec<usize>> {
    Ok(value
        .positions(group.size())?
        .into_iter()
        .map(|x| group.numbers[x as usize] as usize)
        .collect())
}

/// `rec(group, exponent, representatives, values, galoisExponent, centre)`: the character is
/// the image of the values under `zeta -> zeta^galoisExponent`.
pub fn character(value: &Value) -> Result<(ListedCharacter, Field)> {
    let group = group(value.get("group")?)?;
    let centre = field(value.get("centre")?)?;
    let representatives = elements(&group, value.get("representatives")?)?;
    let values = conjugates(value.get("values")?, value.get("galoisExponent")?, &centre)?;
    let exponent = conductor(value.get("exponent")?)?.lcm(&2);
    check_conductor(exponent.lcm(&centre.modulus))?;
    Ok((
        ListedCharacter::new(group, exponent, representatives, values)?,
        centre,
    ))
}

/// The values under `zeta -> zeta^exponent`.
pub fn conjugates(values: &Value, exponent: &Value, centre: &Field) -> Result<Vec<Cyc>> {
    let exponent = exponent.within(1..=centre.modulus)?;
    let values = values.each(|x| Ok(x.number()?.galois(exponent)))?;
    crate::ensure!(
        values.iter().all(|x| x.length().bits() < 31),
        "the limit on a character value is 2^30 roots of unity"
    );
    let inside = values
        .iter()
        .all(|x| centre.modulus.is_multiple_of(x.order));
    require!(
        inside && exponent.gcd(&centre.modulus) == 1,
        "the values and the exponent must belong to the centre"
    );
    Ok(values)
}

/// Pairs `[p, invariant]`, where `p = 0` is the real place.
pub fn invariants(value: &Value, centre: &Field) -> Result<Invariants> {
    let mut invariants = Invariants::default();
    for pair in value.list()?.iter() {
        match &pair.list()?[..] {
            [Value::Fraction(0, 1), Value::Fraction(1, 2)] => invariants.real = true,
            [p, Value::Fraction(n, d)]
                if (1..*d).contains(n) && centre.roots_of_unity().is_multiple_of(*d as usize) =>
            {
                let p = conductor(p)?;
                require!(
                    crate::ring::integers::is_prime(p as u64),
                    "a place must be a prime or 0"
                );
                invariants.finite.insert(p, Rational64::new(*n, *d));
            }
            _ => {
                return Err(crate::malformed!(
                    "an invariant must lie between 0 and 1, and suit the centre"
                ))
            }
        }
    }
    invariants.check_reciprocity(centre)?;
    Ok(invariants)
}

pub fn from_invariants(invariants: &Invariants) -> Value {
    let finite = invariants
        .finite
        .iter()
        .map(|(&p, x)| (p, Value::Fraction(*x.numer(), *x.denom())));
    finite
        .chain(invariants.real.then_some((0, Value::Fraction(1, 2))))
        .map(|(p, x)| Value::List(vec![p.into(), x]))
        .collect()
}
