//! Calls on a group that the kernel lists itself, and whose elements are named by coordinates.
//!
//! The group is `rec(relations)`, with one `rec(relativeOrder, power, conjugates)` for each
//! generator of a presentation; or `rec(size, base, permutations)`, where the base and its images
//! count from 0.

use super::{data, Value};
use crate::field::Field;
use crate::group::chain::{EqualWords, Level};
use crate::group::pairs::Pairs;
use crate::group::presentation::chain_of_words;
use crate::group::tree::{is_permutation, Tree};
use crate::group::Group;
use crate::group::Permutation;
use crate::group::{dixon, Classes, Linear, ListedCharacter, ListedGroup, Numbered, Relations};
use crate::idempotent::listed::elementary;
use crate::ring::integers::prime_divisors;
use crate::thresholds::calls::MAX_POINTS;
use crate::{control::checkpoint, error, error::Result, malformed, require};
use num_integer::Integer;

pub const CALLS: &[(&str, super::Call)] = &[
    ("listing", listing),
    ("words", words),
    ("classes", classes),
    ("classNumbers", class_numbers),
    ("components", components),
    ("induced", induced),
];

fn coordinates(value: &Value) -> Result<Vec<u32>> {
    value.each(|x| Ok(x.within(0..=MAX_POINTS)? as u32))
}

fn group(arguments: &Value) -> Result<Numbered> {
    let value = arguments.get("group")?;
    let Some(relations) = value.optional("relations") else {
        return permutation_group(value);
    };
    let mut size = 1;
    Numbered::from_presentation(&relations.each(|generator| {
        let relative_order = (generator.get("relativeOrder")?).within(2..=MAX_POINTS / size)?;
        size *= relative_order;
        Ok(Relations {
            relative_order,
            power: coordinates(generator.get("power")?)?,
            conjugates: generator.get("conjugates")?.each(coordinates)?,
        })
    })?)
}

fn permutation_group(value: &Value) -> Result<Numbered> {
    let size = value.get("size")?.within(1..=MAX_POINTS)?;
    let base = coordinates(value.get("base")?)?;
    let lists = value.get("permutations")?;
    let degree = lists
        .list()?
        .first()
        .map_or(Ok(0), |g| g.list().map(|images| images.len()))?;
    let permutations = lists.each(|g| permutation(g, degree))?;
    require!(
        base.iter().all(|&x| (x as usize) < degree),
        "the base must consist of points"
    );
    Numbered::from_permutations(size, &base, &permutations)
}

fn elements(numbered: &Numbered, value: &Value) -> Result<Vec<usize>> {
    value.each(|x| numbered.element(&coordinates(x)?))
}

fn from_elements(numbered: &Numbered, elements: &[usize]) -> Value {
    let named = |&g: &usize| numbered.coordinates(g).into_iter().map(i64::from).collect();
    elements.iter().map(named).map(Value::Integers).collect()
}

fn from_integers(integers: &[usize]) -> Value {
    Value::Integers(integers.iter().map(|&x| x as i64).collect())
}

/// The classes of the field `representatives`, or else the kernel's own.
fn given_classes(numbered: &Numbered, arguments: &Value) -> Result<Classes> {
    match arguments.optional("representatives") {
        Some(given) => Classes::with_representatives(&numbered.group, &elements(numbered, given)?),
        None => Ok(Classes::new(&numbered.group)),
    }
}

/// `rec(group, generators)`: the `actions` of these generators on the places of the elements, and
/// their tree: each of the `places` after the first is reached from the one at its entry of
/// `parents` by the generator at its entry of `letters`.
pub fn listing(arguments: &Value) -> Result<Value> {
    let numbered = group(arguments)?;
    let group = &numbered.group;
    let action = |g: usize| {
        checkpoint();
        let image = |&x: &u32| group.places[group.mul(x as usize, g)] as usize;
        group.numbers.iter().map(image).collect::<Vec<usize>>()
    };
    let generators = elements(&numbered, arguments.get("generators")?)?;
    let actions: Vec<_> = generators.into_iter().map(action).collect();
    let tree = Tree::new(group.size(), 0, actions.len(), |x, k| actions[k][x]);
    let (parents, letters): (Vec<_>, Vec<_>) = tree.steps().unzip();
    Ok(record!(
        actions = actions
            .into_iter()
            .map(Value::from_positions)
            .collect::<Value>(),
        places = Value::from_positions(tree.order.iter().map(|&x| x as usize)),
        parents = Value::from_positions(parents),
        letters = Value::from_positions(letters)
    ))
}

/// `rec(points, generators, order, withRelations)`, for a permutation group: the `definitions` of the
/// letters after the generators, and the `levels` of a chain. A level has its base `point`, its
/// `letters` with their `permutations`, and for each other point of its `orbit` one of the `steps`:
/// a letter that brings it nearer. The `relations` define the group.
pub fn words(arguments: &Value) -> Result<Value> {
    let points = arguments.get("points")?.within(0..=MAX_POINTS)?;
    let generators = arguments
        .get("generators")?
        .each(|g| permutation(g, points))?;
    let (count, order) = (
        generators.len(),
        data::positive_integer(arguments.get("order")?)?,
    );
    let chain = chain_of_words(generators, &order)?;
    let word = |word: &[usize]| Value::from_positions(word.iter().copied());
    let level = |level: &Level| {
        let (point, orbit) = (level.orbit()[0] as usize, &level.orbit()[1..]);
        let steps = orbit.iter().filter_map(|&x| level.word_home(x).next());
        let permutations = level
            .letters
            .iter()
            .map(|&k| from_permutation(&chain.letters[k].permutation));
        record!(
            point = point + 1,
            letters = word(&level.letters),
            permutations = permutations.collect::<Value>(),
            orbit = Value::from_positions(orbit.iter().map(|&x| x as usize)),
            steps = Value::from_positions(steps)
        )
    };
    let mut relations = Vec::new();
    if matches!(arguments.get("withRelations")?, Value::Bool(true)) {
        for relation in chain.relations(0..count) {
            let EqualWords { left, right } = relation.ok_or_else(|| {
                error!("the permutations generate a group of order above {order}")
            })?;
            relations
                .extend((left != right).then(|| record!(left = word(&left), right = word(&right))));
        }
    }
    let definitions = chain.letters[count..].iter().map(|x| word(&x.definition));
    Ok(record!(
        definitions = definitions.collect::<Value>(),
        levels = chain.levels.iter().map(level).collect::<Value>(),
        relations = Value::List(relations)
    ))
}

/// The list of the images of `1, ..., points`.
pub fn permutation(value: &Value, points: usize) -> Result<Permutation> {
    let images = value.positions(points)?;
    require!(
        images.len() == points && is_permutation(images.iter().map(|&x| x as usize)),
        "a list must be a permutation"
    );
    Ok(Permutation::new(images))
}

pub fn from_permutation(g: &Permutation) -> Value {
    Value::from_positions(g.images.iter().map(|&x| x as usize))
}

fn from_classes(numbered: &Numbered, classes: &Classes) -> Value {
    let group = &numbered.group;
    let order = |g| Value::from(group.order_of(g));
    let representatives = &classes.representatives;
    record!(
        coordinates = from_elements(numbered, representatives),
        sizes = from_integers(&classes.sizes),
        orders = representatives.iter().map(order).collect::<Value>()
    )
}

/// `rec(group[, representatives])`: the `coordinates`, `sizes` and `orders` of the classes.
pub fn classes(arguments: &Value) -> Result<Value> {
    let numbered = group(arguments)?;
    Ok(from_classes(
        &numbered,
        &given_classes(&numbered, arguments)?,
    ))
}

/// `rec(group, representatives[, elements])`: the classes of these elements, or of all places.
pub fn class_numbers(arguments: &Value) -> Result<Value> {
    let numbered = group(arguments)?;
    let classes = given_classes(&numbered, arguments)?;
    let elements = match arguments.optional("elements") {
        Some(some) => elements(&numbered, some)?,
        None => numbered.group.numbers.iter().map(|&g| g as usize).collect(),
    };
    Ok(Value::from_positions(
        elements.iter().map(|&g| classes.of(g)),
    ))
}

/// `rec(group, generators, indexLimit[, representatives])`: the components.
///
/// Those of strong Shoda pairs are the `pairs`, which point into `subgroups` and `centres`. If
/// there are `others`, they have values along `classes`, and up to the order `indexLimit` their
/// invariants too; `others` is `fail` where they are beyond Dixon's method.
pub fn components(arguments: &Value) -> Result<Value> {
    let numbered = group(arguments)?;
    let generators = elements(&numbered, arguments.get("generators")?)?;
    let found = Pairs::search(&numbered.group, &generators)?;
    let subgroups = found.subgroups.iter().map(|subgroup| {
        record!(
            generators = from_elements(&numbered, &subgroup.generators),
            size = subgroup.size
        )
    });
    let pairs = found.pairs.iter().map(|pair| {
        record!(
            subgroup = pair.subgroup + 1,
            exponents = from_integers(&pair.exponents),
            order = pair.order,
            centre = pair.centre + 1,
            invariants = data::from_invariants(&pair.invariants)
        )
    });
    let mut fields = vec![
        ("subgroups", subgroups.collect()),
        (
            "centres",
            found.centres.iter().map(data::from_field).collect(),
        ),
        ("pairs", pairs.collect()),
    ];
    if found.is_complete(&numbered.group) {
        fields.push(("others", Value::List(Vec::new())));
        return Ok(Value::record(fields));
    }
    let classes = given_classes(&numbered, arguments)?;
    fields.push(("classes", from_classes(&numbered, &classes)));
    let limit = arguments.get("indexLimit")?.within(0..=MAX_POINTS)?;
    let others = dixon::remaining(&numbered.group, &classes, &found)
        .map(|remaining| others(numbered.group, &classes, remaining, limit))
        .transpose()?;
    fields.push(("others", others.into()));
    Ok(Value::record(fields))
}

fn others(
    mut group: ListedGroup,
    classes: &Classes,
    remaining: dixon::Remaining,
    limit: usize,
) -> Result<Value> {
    let mut all = Vec::new();
    for values in remaining.characters {
        let centre = Field::generated_by(2, &values);
        let mut fields = vec![
            ("values", values.iter().cloned().collect()),
            ("centre", data::from_field(&centre)),
        ];
        if group.size() <= limit {
            let representatives = classes.representatives.clone();
            let chi = ListedCharacter::new(group, remaining.exponent, representatives, values)?;
            let primes = prime_divisors(chi.degree.gcd(&centre.roots_of_unity()));
            let invariants = elementary::invariants(&chi, &centre, &primes)?;
            fields.push((
                "invariants",
                invariants.as_ref().map(data::from_invariants).into(),
            ));
            group = chi.character.group;
        }
        all.push(Value::record(fields));
    }
    Ok(Value::List(all))
}

/// `rec(group, representatives, characters[, classes])`, where each linear character is
/// `rec(generators, exponents, order[, traceDegree])`: the values of the induced characters, on
/// all classes or on those with these numbers; or all their traces from a field of that degree.
pub fn induced(arguments: &Value) -> Result<Value> {
    let numbered = group(arguments)?;
    let classes = given_classes(&numbered, arguments)?;
    let wanted: Vec<usize> = match arguments.optional("classes") {
        Some(some) => some.each(|x| Ok(x.within(1..=classes.count())? - 1))?,
        None => (0..classes.count()).collect(),
    };
    let induced = |lambda: &Value| {
        checkpoint();
        let order = data::conductor(lambda.get("order")?)?;
        let generators = elements(&numbered, lambda.get("generators")?)?;
        let exponents = lambda.get("exponents")?.each(|x| x.within(0..=order))?;
        let linear = Linear::generated(
            &numbered.group,
            order,
            generators.into_iter().zip(exponents),
        )
        .ok_or_else(|| malformed!("the exponents must be those of a linear character"))?;
        Ok(match lambda.optional("traceDegree") {
            Some(degree) => {
                Value::Integers(linear.induced_traces(&classes, degree.within(1..=order)?))
            }
            None => {
                let values = linear.induced(&classes);
                wanted.iter().map(|&k| values[k].clone()).collect::<Value>()
            }
        })
    };
    Ok(Value::List(arguments.get("characters")?.each(induced)?))
}
