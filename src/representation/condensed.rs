//! The module of a character of a large group: that of the first sampled seed which is primitive, and
//! for which a small basis is found.

use super::points::PointAction;
use crate::control;
use crate::error::{Attempt, GaveUp};
use crate::group::PermutationGroup;
use crate::idempotent::chooser::Allotment;
use crate::idempotent::ideal::Ideal;
use crate::idempotent::seeds::sampling::Sampling;
use crate::idempotent::unlisted::Irreducible;
use crate::thresholds::representation::MAX_FAILED_REDUCTIONS;

/// Finds a small basis of an ideal.
pub type Reduction<'a, T> = &'a dyn Fn(&Ideal, PointAction) -> Attempt<T>;

pub enum Condensation<T> {
    /// With its small basis, unless it is monomial: that basis is better than a reduced one.
    Module(Box<Ideal>, Option<T>),
    /// The character seems to stay irreducible on this subgroup, and no seed was found in time.
    Subgroup(PermutationGroup),
}

/// Where a maximal subfield is needed, the values of the seed must show one; only a quaternion
/// algebra has a presentation without.
pub fn condensed<T>(
    chi: &Irreducible,
    allotment: &Allotment,
    reduction: Reduction<T>,
) -> Attempt<Condensation<T>> {
    let (degree, index) = (chi.character.degree, chi.invariants.index());
    control::report(|| format!("seeking a seed for a character of degree {degree}"));
    let needs_subfield = chi.invariants.needs_subfield(&chi.centre);
    match search(chi, allotment, reduction, needs_subfield) {
        Err(reason) if needs_subfield && index == 2 => {
            reason.or_error()?;
            search(chi, allotment, reduction, false)
        }
        outcome => outcome,
    }
}

fn search<T>(
    chi: &Irreducible,
    allotment: &Allotment,
    reduction: Reduction<T>,
    needs_subfield: bool,
) -> Attempt<Condensation<T>> {
    let is_wanted = |order| !needs_subfield || chi.has_maximal_subfield(order);
    let mut seeds = Sampling::new(chi, allotment, is_wanted);
    let task = "the search for a seed";
    let (mut reason, mut failures) = (GaveUp::OutOfBudget { task }, 0);
    for seed in seeds.by_ref() {
        let (ideal, cosets) = match chi.primitive_corner(seed) {
            Ok(Some(found)) => found,
            outcome => {
                reason = outcome.err().unwrap_or(reason).or_error()?;
                continue;
            }
        };
        if allotment.keeps_monomial && ideal.is_monomial && cosets.induced.order > 2 {
            return Ok(Condensation::Module(Box::new(ideal), None));
        }
        let group = &chi.character.group;
        let action = PointAction {
            group: group.clone(),
            image: Box::new(|point, g| cosets.image(group, point, g)),
        };
        match reduction(&ideal, action) {
            Ok(found) => return Ok(Condensation::Module(Box::new(ideal), Some(found))),
            Err(failure) => reason = failure.or_error()?,
        }
        failures += 1;
        if failures == MAX_FAILED_REDUCTIONS || allotment.most_bits.is_some() {
            break;
        }
    }
    let subgroup = seeds.irreducible.filter(|_| allotment.extension.is_some());
    subgroup.map(Condensation::Subgroup).ok_or(reason)
}
