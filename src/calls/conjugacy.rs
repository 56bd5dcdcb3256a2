//! Calls on the classes of a permutation group that is not listed.
//!
//! All take `rec(points, generators, order, budget)`. A class is `rec(representative, centraliser)`,
//! with generators. The answer may be `rec(gaveUp)`.

use super::groups::{from_permutation, permutation};
use super::large_groups::permutation_group;
use super::Value;
use crate::budget::Budget;
use crate::error::{Attempt, Result};
use crate::group::backtrack::Backtrack;
use crate::group::class_search::{ClassSearch, SearchedClass};
use crate::ring::BigInt;
use crate::thresholds::calls::MAX_FACT;
use crate::{error, require};

pub const CALLS: &[(&str, super::Call)] = &[
    ("searchClasses", search_classes),
    ("centralisers", centralisers),
    ("locateInClasses", locate_in_classes),
];

/// The answer of a step with the search, the order of the group and the number of its points.
fn searching(
    arguments: &Value,
    step: impl FnOnce(ClassSearch, &BigInt, usize) -> Attempt<Value>,
) -> Result<Value> {
    let (group, size) = permutation_group(arguments)?;
    let points = group.degree();
    let budget = Budget::new(arguments.get("budget")?.within(0..=MAX_FACT << 10)? as u64);
    let search = Backtrack::new(group, &size, budget).map(ClassSearch::new);
    Value::or_reason(search.and_then(|search| step(search, &size, points)))
}

/// The `classes`, their `sizes`, and some `orbitalCounts` along them.
fn search_classes(arguments: &Value) -> Result<Value> {
    let from_class = |class: &SearchedClass| {
        record!(
            representative = from_permutation(&class.cycles.element),
            centraliser = Value::from_iter(class.centraliser.iter().map(from_permutation))
        )
    };
    searching(arguments, |mut search, size, _| {
        let sizes = Value::from_iter(search.complete(size)?);
        let classes = Value::from_iter(search.classes.iter().map(from_class));
        let elements = Vec::from_iter(search.classes.iter().map(|x| &x.cycles.element));
        let counts = search.backtrack.orbital_counts(&elements);
        Ok(record!(
            classes = classes,
            sizes = sizes,
            orbitalCounts = counts
        ))
    })
}

/// For some `elements`, generators of their `centralisers`.
fn centralisers(arguments: &Value) -> Result<Value> {
    searching(arguments, |ClassSearch { backtrack, .. }, _, points| {
        let elements = (arguments.get("elements")?).each(|g| permutation(g, points))?;
        let centraliser = |g| {
            let cycles = backtrack.cycles(g);
            let (generators, _) = backtrack.centraliser(&backtrack.first_path(&cycles)?)?;
            Ok(Value::from_iter(generators.iter().map(from_permutation)))
        };
        let found: Attempt<Value> = elements.into_iter().map(centraliser).collect();
        Ok(record!(centralisers = found?))
    })
}

/// With some `classes`, and `elements` in them: the `numbers` of their classes, and if they are
/// asked for `withConjugators`, elements that conjugate the representatives to them.
fn locate_in_classes(arguments: &Value) -> Result<Value> {
    searching(arguments, |mut search, _, points| {
        let classes = arguments.get("classes")?.each(|class| {
            let g = permutation(class.get("representative")?, points)?;
            let centraliser = class.get("centraliser")?.each(|x| permutation(x, points))?;
            let commutes = centraliser.iter().all(|x| x.times(&g) == g.times(x));
            require!(commutes, "a centraliser must commute with its element");
            Ok((g, centraliser))
        })?;
        let elements = (arguments.get("elements")?).each(|g| permutation(g, points))?;
        (classes.into_iter())
            .for_each(|(g, own)| search.add(search.backtrack.cycles(g), own.into()));
        let (mut numbers, mut conjugators) = (Vec::new(), Vec::new());
        for g in elements {
            let found = search.locate(&search.backtrack.cycles(g))?;
            let (k, x) = found.ok_or_else(|| error!("internal error: an element has no class"))?;
            numbers.push(k);
            conjugators.extend(
                arguments
                    .is_true("withConjugators")
                    .then(|| from_permutation(&x)),
            );
        }
        let numbers = Value::from_positions(numbers);
        Ok(record!(numbers = numbers, conjugators = conjugators))
    })
}
