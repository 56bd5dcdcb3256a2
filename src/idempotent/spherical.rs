//! The idempotent `f` of a seed, as an integer vector on its points.
//!
//! Up to a scalar, `f` has at `y` the coefficient `phi(y) = Tr sum chi(h y) / lambda(h)`, over all
//! `h` in `H`, with the trace from `F(lambda)` to `Q`. This is condensation: `phi(y)` depends only on
//! the double coset of `y` and its phase, and these are few. `Hecke::spherical` evaluates the same
//! counts without the trace.

use super::character::Irreducible;
use crate::error::{Attempt, GaveUp, Result};
use crate::field::{lattice::integral_basis_from_one, Cyc};
use crate::group::cosets::ClassCount;
use crate::group::double_cosets::DoubleCosets;
use crate::group::induced::{apply, Induced, Point};
use crate::group::sifted::SiftedCosets;
use crate::group::tree::Orbits;
use crate::ring::random::Random;
use crate::ring::{Big, BigInt, BigRational};
use crate::{control, ensure, error};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// The most bits of a coefficient: the products of two, summed over all points, then fit 128 bits.
const MAX_BITS: u64 = 44;

pub const NOT_A_CHARACTER: &str =
    "the given values are not those of an irreducible character of the group";

pub struct Spherical<'a> {
    character: &'a Irreducible,
    pub cosets: &'a SiftedCosets,
    double_cosets: DoubleCosets,
    /// One for each class on which `chi` does not vanish.
    counts: Vec<ClassCount>,
    /// The seed is this power of the given one.
    power: usize,
    /// A basis of the integers of the centre, 1 first.
    pub integers: Vec<Cyc>,
    /// The greatest common divisor of the values of `phi` and of its multiples by these.
    content: BigInt,
    /// The values of `phi` at the numbers of the points, divided by their content.
    pub table: Vec<i64>,
}

impl<'a> Spherical<'a> {
    /// The certified idempotent of a conjugate of the seed, if it is primitive for one of them.
    pub fn new(character: &'a Irreducible, cosets: &'a SiftedCosets) -> Attempt<Self> {
        let (induced, one) = (&cosets.induced, Cyc::integer(1));
        let double_cosets = DoubleCosets::new(induced, &[1]);
        let mut spherical = Spherical {
            counts: cosets.class_counts(character, &double_cosets),
            character,
            cosets,
            double_cosets,
            power: 1,
            integers: integral_basis_from_one(&character.centre),
            content: BigInt::zero(),
            table: Vec::new(),
        };
        let primitive = &induced.subgroup_size * character.schur_index * character.centre.degree();
        for power in (1..=induced.order).filter(|u| u.gcd(&induced.order) == 1) {
            spherical.power = power;
            if spherical.values(&one)[0] == primitive {
                let multiples = spherical.integers.iter().flat_map(|c| spherical.values(c));
                spherical.content = multiples.fold(BigInt::zero(), |common, x| common.gcd(&x));
                spherical.table = spherical.multiple(&one)?;
                spherical.certify()?;
                return Ok(spherical);
            }
        }
        Err(GaveUp::because("the idempotent of a seed is not primitive"))
    }

    /// The coefficients of `scalar * f` at `slot * order + phase`, for an integer of `F(lambda)`.
    fn values(&self, scalar: &Cyc) -> Vec<BigInt> {
        let (index, order) = (self.cosets.induced.index(), self.cosets.induced.order);
        let degree = self.character.centre.with_roots(order).degree();
        let mut values = vec![BigInt::zero(); self.double_cosets.basis.len() * order];
        for (class, counts) in self.character.support().zip(&self.counts) {
            control::checkpoint();
            let value = &scalar.conjugate() * &class.value;
            let trace = |a: usize| {
                let term = &value * &Cyc::root(order, (order - a) * self.power);
                (term.mean() * BigInt::from(degree)).to_integer()
            };
            let traces: Vec<BigInt> = (0..order).map(trace).collect();
            for (&(slot, phase), &count) in counts {
                // The number of elements of the class in one point with that slot and phase.
                let met = &class.size * count / (index * self.double_cosets.size_at(slot));
                for (a, trace) in traces.iter().enumerate() {
                    values[slot * order + (phase + order - a) % order] += trace * &met;
                }
            }
        }
        values
    }

    /// The vector `scalar * f` on the scale of `table`, for a polynomial in `lambda` over the
    /// integers of the centre.
    pub fn multiple(&self, scalar: &Cyc) -> Result<Vec<i64>> {
        let induced = &self.cosets.induced;
        let word = |x: &BigInt| {
            Some(x / &self.content)
                .filter(|x| x.bits() <= MAX_BITS)?
                .to_i64()
        };
        let values: Option<Vec<i64>> = self.values(scalar).iter().map(word).collect();
        let values =
            values.ok_or_else(|| error!("the limit on an idempotent is {MAX_BITS} bits"))?;
        let mut table = vec![0; induced.points()];
        for (coset, entries) in table.chunks_mut(induced.order).enumerate() {
            if let Some((slot, phase)) = self.double_cosets.untwisted(Point::new(coset, 0)) {
                entries.copy_from_slice(&values[slot * induced.order..][..induced.order]);
                entries.rotate_left(phase);
            }
        }
        Ok(table)
    }

    /// Proves that the vector is a multiple of a self-adjoint idempotent, and that the module which
    /// it generates has the traces of the simple one, wherever `chi` is not zero and so everywhere.
    fn certify(&self) -> Result<()> {
        let square: i128 = self.table.iter().map(|&x| i128::from(x).pow(2)).sum();
        ensure!(self.is_idempotent(square), "{NOT_A_CHARACTER}");
        // The trace of c g is the sum of (c f)(x / g / x) over all x, and f = phi * phi(1) / (|K| square).
        let (character, induced) = (self.character, &self.cosets.induced);
        let multiplicity = BigInt::from(character.schur_index * character.centre.degree());
        let number = |&(slot, phase): &(usize, usize)| {
            let orbit = &self.double_cosets.orbits[self.double_cosets.basis[slot].0];
            let point = induced.words[orbit.coset].shifted(induced.order, phase as u32);
            point.number(induced.order)
        };
        for (k, scalar) in self.integers.iter().enumerate() {
            let multiple = (k > 0).then(|| self.multiple(scalar)).transpose()?;
            let multiple = multiple.as_ref().unwrap_or(&self.table);
            for (class, counts) in character.support().zip(&self.counts) {
                let terms = counts
                    .iter()
                    .map(|(key, &count)| BigInt::from(multiple[number(key)]) * count);
                let sum = terms.sum::<BigInt>() * induced.order * self.table[0];
                let trace = (scalar * &class.value.conjugate()).mean() * &multiplicity;
                ensure!(
                    BigRational::new(sum, square.into()) == trace,
                    "{NOT_A_CHARACTER}"
                );
            }
        }
        Ok(())
    }

    /// Whether the inner product of the vector with its translate by `y` is `square / phi(1)` times
    /// `phi(y)`. Both sides are unchanged under conjugation by `H`, so one coset of each double
    /// coset is enough.
    fn is_idempotent(&self, square: i128) -> bool {
        let (induced, table) = (&self.cosets.induced, &self.table);
        let (order, orbits) = (induced.order, &self.double_cosets.orbits);
        let on_coset = |point: Point| &table[point.coset as usize * order..][..order];
        let mut support: Vec<Point> = (0..induced.index()).map(|c| Point::new(c, 0)).collect();
        support.retain(|&point| on_coset(point).iter().any(|&x| x != 0));
        let holds = |k: usize| {
            let word = induced.words[orbits[k].coset];
            let mut products = vec![0i128; order];
            for (&point, image) in support.iter().zip(induced.divided(&support, word)) {
                let other = on_coset(image);
                for (a, &x) in (0..).zip(on_coset(point)) {
                    let mut exponent = image.shifted(order, a).exponent as usize;
                    for product in &mut products {
                        *product += i128::from(x) * i128::from(other[exponent]);
                        exponent = exponent.checked_sub(1).unwrap_or(order - 1);
                    }
                }
            }
            products.rotate_right(word.exponent as usize);
            let mut pairs = products.into_iter().zip(on_coset(word));
            pairs.all(|(product, &x)| BigInt::from(product) * table[0] == BigInt::from(square) * x)
        };
        !control::map(orbits.len(), 10 * orbits.len() * table.len(), holds).contains(&false)
    }

    /// Multiples of vectors `f g f`, for random `g`; `None` where a coefficient is too large.
    /// Such a vector is the sum of `c f g h` over `h` in `H`, with the trace `c` of `1 / lambda(h)`
    /// down to the centre.
    pub fn corner(&self) -> Result<impl Iterator<Item = Option<Vec<i64>>> + '_> {
        let (induced, centre) = (&self.cosets.induced, &self.character.centre);
        let order = induced.order;
        let automorphisms = centre.with_roots(order).group_over(centre);
        let multiple = |a: usize| {
            let exponents = automorphisms.iter().map(|u| a * self.power * u % order);
            self.multiple(&Cyc::sum_of_roots(order, exponents))
        };
        let multiples = (0..order).map(multiple).collect::<Result<Vec<_>>>()?;
        let orbits = orbits_on_pairs(induced);
        let points: Vec<Point> = (0..induced.points()).map(|x| induced.point(x)).collect();
        let mut random = Random::new(0);
        Ok(std::iter::repeat_with(move || {
            let by = random.below(points.len());
            let mut sums = vec![0i128; orbits.count()];
            let quotients = induced.divided(&points, points[by]);
            for (pairs, point) in orbits.numbers.chunks(order).zip(quotients) {
                for (&orbit, multiple) in pairs.iter().zip(&multiples) {
                    sums[orbit as usize] += i128::from(multiple[point.number(order)]);
                }
            }
            // The stabiliser of K g in H fixes f g, so the sum over its cosets lies in the lattice.
            let length = orbits.sizes[orbits.of(by * order)] as i128;
            let value = |number: usize| {
                let orbit = orbits.of(number * order);
                i64::try_from(sums[orbit].checked_mul(length)? / orbits.sizes[orbit] as i128).ok()
            };
            (0..points.len()).map(value).collect()
        }))
    }
}

/// The pair `(P, a)` is at `P * order + a`, and `h` takes it to `(P h, a + exponent of lambda(h))`.
fn orbits_on_pairs(induced: &Induced) -> Orbits {
    let (order, pairs) = (induced.order, induced.points() * induced.order);
    Orbits::meeting(pairs, 0..pairs, induced.stabiliser.len(), |pair, k| {
        let h = &induced.stabiliser[k];
        let image = apply(order, h, induced.point(pair / order));
        image.number(order) * order + (pair + h[0].exponent as usize) % order
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Field;
    use crate::group::tests::{cycles, listed, symmetric};
    use crate::group::{Character, Class, Classes, LinearCharacter, Permutation};

    /// The character of degree 4 of `S_5`, and the cosets of the trivial character of `S_4`.
    fn standard() -> (Irreducible, SiftedCosets) {
        let (group, numbered) = (symmetric(5), listed(&symmetric(5)));
        let classes = Classes::new(&numbered.group);
        let class = |(&g, &size): (&usize, &usize)| {
            let images = numbered.coordinates(g);
            let fixed = (0..).zip(&images).filter(|&(x, &y)| x == y).count();
            Class {
                representative: Permutation::new(images),
                size: size.into(),
                value: Cyc::integer(fixed as i64 - 1),
            }
        };
        let classes = (classes.representatives.iter().zip(&classes.sizes))
            .map(class)
            .collect();
        let images = vec![(cycles(5, &[&[0, 1, 2, 3]]), 0), (cycles(5, &[&[0, 1]]), 0)];
        let cosets = group.cosets(&120.into(), &LinearCharacter { order: 1, images }, 5);
        let character = Irreducible {
            character: Character {
                group,
                classes,
                degree: 4,
            },
            group_order: 120.into(),
            centre: Field::new(2, []),
            schur_index: 1,
        };
        (character, cosets.unwrap())
    }

    #[test]
    fn the_certificate_refuses_a_damaged_vector() {
        let (character, cosets) = standard();
        let mut spherical = Spherical::new(&character, &cosets).unwrap();
        assert_eq!(spherical.table, [4, -1, -1, -1, -1]);
        spherical.table = vec![4, 1, 1, 1, 1];
        assert!(!spherical.is_idempotent(20) && spherical.certify().is_err());
        // The idempotent of the trivial character.
        spherical.table = vec![1; 5];
        assert!(spherical.is_idempotent(5) && spherical.certify().is_err());
    }

    /// The 5-cycles miss the subgroup, so the multiplicity of the seed does not see their value.
    #[test]
    fn the_certificate_refuses_a_damaged_value() {
        for value in [1, -6] {
            let (mut character, cosets) = standard();
            let mut classes = character.character.classes.iter_mut();
            classes.find(|class| class.size == 24.into()).unwrap().value = Cyc::integer(value);
            let refusal = Spherical::new(&character, &cosets).err();
            assert_eq!(refusal, Some(error!("{NOT_A_CHARACTER}").into()));
        }
    }
}
