//! Euclid's algorithm on ranks, for characters with no linear constituent of multiplicity one.
//!
//! Over a splitting field, the theorem of Brauer and Witt gives idempotents whose ranks
//! have no common factor. Of two, the smaller is moved inside the larger and taken away.

use crate::crossed::{coboundary, splitting_field, Effort};
use crate::field::Field;
use crate::group::ListedCharacter;
use crate::idempotent::ideal::SimpleModule;
use crate::idempotent::listed::{corner, cut, ListedIdeal};
use crate::idempotent::modular::{Element, Modular};
use crate::idempotent::seeds::listed::Seeded;
use crate::idempotent::seeds::walks::Seed;
use crate::idempotent::trivialisation::{no_abelian_field, Trivialisation};
use crate::idempotent::witt;
use crate::ring::integers::prime_divisors;
use crate::ring::modular::{first_prime, Prime};
use crate::ring::random::Random;
use crate::{control, error, error::Result};
use num_integer::Integer;

/// Tries at moving one idempotent inside another.
const TRIES: usize = 400;

/// The part in `to`'s Hecke algebra of `w* x w`, up to a scalar, where `w` is the sum of `shifts`.
fn transport(
    chi: &ListedCharacter,
    from: (&ListedIdeal, &Modular),
    x: &Element,
    to: (&ListedIdeal, &Modular),
    shifts: &[usize],
) -> Element {
    let (group, zp, source, onto) = (&chi.group, from.1.zp, from.1.hecke, to.1.hecke);
    let ones = vec![1; source.field.degree()];
    let mut result: Element = vec![vec![0; onto.field.degree()]; onto.basis.len()];
    for g in 0..group.size() {
        control::checkpoint();
        let location = source.locate(from.0.cosets.points[g]);
        let mut value = vec![0; source.centre.degree()];
        source.below.iter().enumerate().for_each(|(e, &below)| {
            value[below] = zp.add(value[below], from.1.value(x, &ones, location, e))
        });
        for (&a, &b) in shifts
            .iter()
            .flat_map(|a| shifts.iter().map(move |b| (a, b)))
        {
            let location =
                onto.locate(to.0.cosets.points[group.mul(group.mul(group.inverse(a), g), b)]);
            for slot in onto.slots(location) {
                let phase = onto.induced.order - onto.phase(location, slot);
                for (e, sum) in result[slot].iter_mut().enumerate() {
                    let below = source.centre.position(onto.field.automorphisms[e]);
                    *sum = zp.mul_add(value[below], to.1.root(e, phase), *sum);
                }
            }
        }
    }
    result
        .iter()
        .zip(&onto.basis)
        .map(|(sums, &(orbit, _))| zp.scaled(sums, zp.ratio(1, onto.orbits[orbit].size)))
        .collect()
}

/// Replaces the larger ideal by an image in it of the smaller, or by the complement of that image.
fn compare(
    chi: &ListedCharacter,
    small: &ListedIdeal,
    large: &mut ListedIdeal,
    complement: bool,
) -> Result<()> {
    large.ideal.lift(small.ideal.hecke.field.modulus);
    let image = |prime: &Prime, shifts: &[usize]| {
        let modulars = [small, &*large].map(|listed| Modular::new(&listed.ideal.hecke, prime));
        let f = small.ideal.projection(&modulars[0]).ok()??.idempotent;
        let (modular, outer) = (
            &modulars[1],
            large.ideal.projection(&modulars[1]).ok()??.idempotent,
        );
        let moved = transport(chi, (small, &modulars[0]), &f, (large, modular), shifts);
        let (inner, _) = modular.support(
            &modular.product(&modular.product(&outer, &moved), &outer),
            small.ideal.rank,
        )?;
        let signs = [1, prime.zp.p - 1].map(|sign| vec![sign; modular.hecke.centre.degree()]);
        Some(modular.flat(&if complement {
            modular.combination(signs.into_iter().zip([&outer, &inner]))
        } else {
            inner
        }))
    };
    let field = &large.ideal.hecke.field;
    let mut random = Random::new(0);
    let draw = |count: usize| {
        (0..=count / 12)
            .map(|_| {
                if count == 0 {
                    0
                } else {
                    random.below(chi.group.size())
                }
            })
            .collect::<Vec<_>>()
    };
    let shifts = (0..TRIES)
        .map(draw)
        .find(|shifts| image(&first_prime(field.modulus), shifts).is_some());
    let shifts = shifts
        .ok_or_else(|| error!("internal error: an idempotent does not embed in a larger one"))?;
    let element = field.recover(|prime| image(prime, &shifts))?;
    let terms = element.into_iter().enumerate();
    let element = terms.filter(|(_, c)| !c.terms.is_empty()).collect();
    let rank = if complement {
        large.ideal.rank - small.ideal.rank
    } else {
        small.ideal.rank
    };
    large.ideal.replace(element, rank);
    Ok(())
}

/// An ideal of the same rank as `small`, inside `large`.
pub fn embed(
    chi: &ListedCharacter,
    small: &ListedIdeal,
    mut large: ListedIdeal,
) -> Result<ListedIdeal> {
    compare(chi, small, &mut large, false)?;
    Ok(large)
}

/// Subtractions that take two ranks to 1, if they can.
fn steps(a: usize, b: usize) -> Option<usize> {
    match (a.min(b), a.max(b)) {
        (1, _) => Some(0),
        (0, _) => None,
        (a, b) => Some(steps(a, b % a)? + b / a),
    }
}

/// An element of rank one over the splitting field `base`.
fn rank_one(chi: &ListedCharacter, base: &Field, seeds: &[Seed]) -> Result<ListedIdeal> {
    // Each seed gives its whole corner, and a smaller ideal where roots of unity split its algebra.
    let trivialisation = |seed: &Seed, effort: Effort| -> Result<Trivialisation> {
        let tau = seed.tau.numbers();
        let extended = tau
            .extended(&tau.centre().compositum(base))
            .expect("the table covers its own group");
        let quick = extended
            .exponents()
            .as_ref()
            .and_then(coboundary::in_roots_of_unity);
        let solution = match quick {
            None if effort > Effort::RootsOfUnity => coboundary::solve(&extended, effort)?,
            _ => quick.ok_or_else(|| error!("roots of unity do not split the corner"))?,
        };
        Ok(Trivialisation {
            choice: 0,
            extended,
            solution,
        })
    };
    let entry = |seed: &Seed, trivialisation: Option<Trivialisation>| {
        let whole = seed.multiplicity * base.with_roots(seed.order).degree() / base.degree();
        (
            whole
                / trivialisation
                    .as_ref()
                    .map_or(1, |trivialisation| trivialisation.extended.group.len()),
            seed.clone(),
            trivialisation,
        )
    };
    let mut pool: Vec<_> = seeds
        .iter()
        .map(|seed| entry(seed, trivialisation(seed, Effort::RootsOfUnity).ok()))
        .collect();
    for l in prime_divisors(pool.iter().fold(0, |g, ideal| ideal.0.gcd(&g))) {
        let seed =
            witt::seed(chi, base, l).ok_or_else(|| error!("the character is not irreducible"))?;
        pool.push(entry(&seed, Some(trivialisation(&seed, Effort::Pari)?)));
    }
    pool.sort_by_key(|ideal| ideal.0);
    let pairs = (0..pool.len()).flat_map(|j| (0..=j).map(move |i| (i, j)));
    let best = pairs
        .filter_map(|(i, j)| Some((steps(pool[i].0, pool[j].0)? * pool[j].0, vec![i, j])))
        .min();
    let chosen: Vec<usize> = best.map_or_else(|| (0..pool.len()).collect(), |best| best.1);
    let realise = |&i: &usize| match &pool[i] {
        (_, seed, Some(trivialisation)) => cut(
            chi,
            seed,
            &base.lifted(trivialisation.extended.field.modulus),
            trivialisation,
        ),
        (_, seed, None) => corner(chi, seed.order, &seed.images, base, seed.multiplicity),
    };
    let mut small = realise(&chosen[0])?;
    for i in &chosen[1..] {
        if pool[*i].0.is_multiple_of(small.ideal.rank) {
            continue;
        }
        let mut large = realise(i)?;
        while !large.ideal.rank.is_multiple_of(small.ideal.rank) {
            control::report(|| {
                format!(
                    "Euclid's algorithm on the ranks {} and {}",
                    small.ideal.rank, large.ideal.rank
                )
            });
            compare(chi, &small, &mut large, true)?;
            if large.ideal.rank < small.ideal.rank {
                std::mem::swap(&mut small, &mut large);
            }
        }
    }
    Ok(small)
}

/// An ideal of rank one over a splitting field of least degree, one of a seed's if there is any.
pub fn over_splitting_field(seeded: &Seeded) -> Result<ListedIdeal> {
    let (centre, invariants) = (&seeded.centre, &seeded.invariants);
    let inside = |seed: &Seed| splitting_field::inside(centre, invariants, &seed.tau.field);
    let mut fields =
        (seeded.seeds.iter().flat_map(inside)).chain(splitting_field::all(centre, invariants));
    let base = fields.next().ok_or_else(no_abelian_field)?;
    rank_one(&seeded.chi, &base, &seeded.seeds)
}

pub fn simple_module(seeded: &Seeded) -> Result<Option<SimpleModule>> {
    let ideal = over_splitting_field(seeded)?.ideal;
    let method = "Euclid's algorithm on ranks".into();
    Ok(Some(ideal.descended(&seeded.centre, method)))
}
