//! The idempotent `f` of a seed, as a vector of the permutation module on its points.
//!
//! Up to a scalar, `f` has at `y` the coefficient `phi(y) = Tr sum chi(h y) / lambda(h)`, over all
//! `h` in `H`, with the trace from `F(lambda)` to `Q`. This is condensation: `phi` is constant on
//! the orbits of `H`, acting on the points by conjugation, and these are few. How a class meets
//! each orbit is counted on the conjugates of one element by a transversal of `H`.

use super::character::Irreducible;
use super::seeds::sampling::Seed;
use crate::field::{lattice::integral_basis_from_one, Cyc};
use crate::group::cosets::Cosets;
use crate::group::permutation::Permutation;
use crate::group::Class;
use crate::ring::random::Random;
use crate::{control, ensure, error, error::Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

/// The most bits of a coefficient.
const MAX_BITS: u64 = 44;

pub const NOT_A_CHARACTER: &str =
    "the given values are not those of an irreducible character of the group";

/// The orbits of some permutations.
struct Orbits {
    of_point: Vec<u32>,
    /// The least point and the length of each.
    list: Vec<(u32, usize)>,
}

impl Orbits {
    fn new(actions: &[Vec<u32>]) -> Self {
        let (mut of_point, mut list) = (vec![u32::MAX; actions[0].len()], Vec::new());
        for start in 0..of_point.len() as u32 {
            let (mut open, mut length) = (vec![start], 0);
            while let Some(point) = open.pop() {
                if of_point[point as usize] == u32::MAX {
                    of_point[point as usize] = list.len() as u32;
                    length += 1;
                    open.extend(actions.iter().map(|action| action[point as usize]));
                }
            }
            list.extend((length > 0).then_some((start, length)));
        }
        Orbits { of_point, list }
    }
}

pub struct Spherical<'a> {
    character: &'a Irreducible,
    pub cosets: &'a Cosets,
    /// The orbits of `H` on the points, by conjugation.
    orbits: Orbits,
    /// The classes on which `chi` is not zero, each with the number of the `t g / t` in each orbit.
    counts: Vec<(&'a Class<Permutation>, Vec<usize>)>,
    /// The seed is this power of the given one.
    power: usize,
    /// A basis of the integers of the centre.
    pub integers: Vec<Cyc>,
    /// The greatest common divisor of the values of `phi` and of its multiples by these.
    content: BigInt,
    /// The values of `phi` at the points, divided by their content.
    pub table: Vec<i64>,
}

impl<'a> Spherical<'a> {
    /// The idempotent of a conjugate of the seed, if it is primitive for one of them.
    pub fn new(
        character: &'a Irreducible,
        cosets: &'a Cosets,
        seed: &Seed,
    ) -> Result<Option<Self>> {
        let conjugation = |h: &Permutation| {
            let exponent = cosets.order - h.exponents[0] as usize;
            cosets
                .action(h)
                .into_iter()
                .map(|point| cosets.shift(point, exponent))
                .collect()
        };
        let orbits = Orbits::new(&seed.generators.iter().map(conjugation).collect::<Vec<_>>());
        let classes = character
            .classes
            .iter()
            .filter(|class| !class.value.is_zero());
        let mut counts: Vec<_> = classes
            .map(|class| (class, vec![0; orbits.list.len()]))
            .collect();
        for first in (0..cosets.index()).step_by(1 << 16) {
            let conjugates = |t: &Permutation| {
                let inverse = t.inverse();
                let locate =
                    |g: &Permutation| cosets.locate(|x| inverse.image(g.image(t.image(x))));
                let points = counts
                    .iter()
                    .map(|(class, _)| locate(&class.representative));
                points.collect::<Vec<u32>>()
            };
            for points in cosets.map(first..cosets.index().min(first + (1 << 16)), conjugates) {
                for ((_, count), point) in counts.iter_mut().zip(points) {
                    count[orbits.of_point[point as usize] as usize] += 1;
                }
            }
        }
        let mut spherical = Spherical {
            character,
            cosets,
            orbits,
            counts,
            power: 1,
            integers: integral_basis_from_one(&character.centre),
            content: BigInt::zero(),
            table: Vec::new(),
        };
        let primitive = &cosets.subgroup_order * character.schur_index * character.centre.degree();
        for power in (1..=cosets.order).filter(|u| u.gcd(&cosets.order) == 1) {
            spherical.power = power;
            let values = spherical.values(&Cyc::integer(1));
            if values[0] == primitive {
                let multiples = spherical.integers.iter().flat_map(|c| spherical.values(c));
                spherical.content = multiples.fold(BigInt::zero(), |common, x| common.gcd(&x));
                spherical.table = spherical.multiple(&Cyc::integer(1))?;
                spherical.certify()?;
                return Ok(Some(spherical));
            }
        }
        Ok(None)
    }

    /// The coefficients of `scalar * f` along the orbits, for an algebraic integer of `F(lambda)`.
    fn values(&self, scalar: &Cyc) -> Vec<BigInt> {
        let (cosets, order) = (self.cosets, self.cosets.order);
        let degree = self.character.centre.with_roots(order).degree();
        let mut values = vec![BigInt::zero(); self.orbits.list.len()];
        for (class, counts) in &self.counts {
            control::checkpoint();
            let value = &scalar.conjugate() * &class.value;
            let trace = |a: usize| {
                let term = &value * &Cyc::root(order, (order - a) * self.power);
                (term.mean() * BigInt::from(degree)).to_integer()
            };
            let traces: Vec<BigInt> = (0..order).map(trace).collect();
            // The number of elements of the class in one point of each orbit.
            let met = |(count, orbit): (&usize, &(u32, usize))| {
                &class.size * count / (cosets.index() as u128 * orbit.1 as u128)
            };
            let met: Vec<BigInt> = counts.iter().zip(&self.orbits.list).map(met).collect();
            for (sum, &(point, _)) in values.iter_mut().zip(&self.orbits.list) {
                for (a, trace) in traces.iter().enumerate() {
                    let orbit = self.orbits.of_point[cosets.shift(point, a) as usize];
                    *sum += trace * &met[orbit as usize];
                }
            }
        }
        values
    }

    /// The vector `scalar * f` on the scale of `table`, for a polynomial in `lambda` over the
    /// integers of the centre.
    pub fn multiple(&self, scalar: &Cyc) -> Result<Vec<i64>> {
        let word = |x: &BigInt| {
            Some(x / &self.content)
                .filter(|x| x.bits() <= MAX_BITS)?
                .to_i64()
        };
        let values: Option<Vec<i64>> = self.values(scalar).iter().map(word).collect();
        let values =
            values.ok_or_else(|| error!("the limit on an idempotent is {MAX_BITS} bits"))?;
        Ok(self
            .orbits
            .of_point
            .iter()
            .map(|&k| values[k as usize])
            .collect())
    }

    /// Proves that the inner product of the vector with its translate by `y` is one multiple of
    /// `phi(y)`, so that it is a multiple of a self-adjoint idempotent; and that the module which
    /// it generates has the traces of the simple one, wherever `chi` is not zero and so everywhere.
    fn certify(&self) -> Result<()> {
        let (cosets, order, table) = (self.cosets, self.cosets.order, &self.table);
        let square: i128 = table.iter().map(|&x| i128::from(x) * i128::from(x)).sum();
        let is_met = |&point: &u32| table[point as usize..][..order].iter().any(|&x| x != 0);
        let support: Vec<u32> = (0..table.len() as u32)
            .step_by(order)
            .filter(is_met)
            .collect();
        let mut representatives: Vec<usize> = self
            .orbits
            .list
            .iter()
            .map(|x| x.0 as usize / order)
            .collect();
        representatives.dedup();
        let holds = |k: usize| {
            let coset = representatives[k];
            let mut products = vec![0i128; order];
            for (&point, image) in support
                .iter()
                .zip(cosets.divided(&support, (coset * order) as u32))
            {
                let shift = image as usize % order;
                let own = &table[point as usize..][..order];
                let other = &table[image as usize - shift..][..order];
                for (a, &x) in own.iter().enumerate() {
                    let mut exponent = (a + shift) % order;
                    for product in &mut products {
                        *product += i128::from(x) * i128::from(other[exponent]);
                        exponent = exponent.checked_sub(1).unwrap_or(order - 1);
                    }
                }
            }
            let mut pairs = products.into_iter().zip(&table[coset * order..]);
            pairs.all(|(product, &x)| BigInt::from(product) * table[0] == BigInt::from(square) * x)
        };
        let work = representatives.len() * table.len() * 10;
        let is_idempotent = control::map(representatives.len(), work, holds)
            .into_iter()
            .all(|x| x);
        ensure!(is_idempotent, "{NOT_A_CHARACTER}");
        // The trace of c g is the sum of (c f)(x / g / x) over all x, and f = phi * phi(1) / (|K| square).
        let multiplicity =
            BigInt::from(self.character.schur_index * self.character.centre.degree());
        for scalar in &self.integers {
            let multiple = self.multiple(scalar)?;
            for (class, counts) in &self.counts {
                let terms = counts.iter().zip(&self.orbits.list);
                let sum: BigInt = terms
                    .map(|(&count, x)| BigInt::from(multiple[x.0 as usize]) * count)
                    .sum();
                let trace = (scalar * &class.value.conjugate()).mean() * &multiplicity;
                ensure!(
                    BigRational::new(sum * order * table[0], square.into()) == trace,
                    "{NOT_A_CHARACTER}"
                );
            }
        }
        Ok(())
    }

    /// Multiples of vectors `f g f`, for random `g`; `None` where a coefficient is too large.
    /// Such a vector is the sum of `c f g h` over `h` in `H`, with the trace `c` of `1 / lambda(h)`
    /// down to the centre.
    pub fn corner(&self, seed: &Seed) -> Result<impl Iterator<Item = Option<Vec<i64>>> + '_> {
        let (cosets, order) = (self.cosets, self.cosets.order);
        let field = self.character.centre.with_roots(order);
        let automorphisms = field.group_over(&self.character.centre);
        let trace = |a: usize| {
            Cyc::sum_of_roots(
                order,
                automorphisms
                    .iter()
                    .map(|u| (order - a) * self.power * u % order),
            )
        };
        let multiples = (0..order)
            .map(|a| self.multiple(&trace(a).conjugate()))
            .collect::<Result<Vec<_>>>()?;
        // The pair (P, a) is at P * order + a, and h takes it to (P h, a + exponent of lambda(h)).
        let on_pairs = |h: &Permutation| {
            let pairs = |image: u32| {
                (0..order as u32)
                    .map(move |a| image * order as u32 + (a + h.exponents[0]) % order as u32)
            };
            cosets.action(h).into_iter().flat_map(pairs).collect()
        };
        let actions: Vec<Vec<u32>> = seed.generators.iter().map(on_pairs).collect();
        let orbits = Orbits::new(&actions);
        let points: Vec<u32> = (0..cosets.points() as u32).collect();
        let mut random = Random::new(0);
        Ok(std::iter::repeat_with(move || {
            let by = random.below(points.len()) as u32;
            let mut sums = vec![0i128; orbits.list.len()];
            for (pairs, point) in orbits
                .of_point
                .chunks(order)
                .zip(cosets.divided(&points, by))
            {
                for (&orbit, multiple) in pairs.iter().zip(&multiples) {
                    sums[orbit as usize] += i128::from(multiple[point as usize]);
                }
            }
            // The stabiliser of K g in H fixes f g, so the sum over its cosets lies in the lattice.
            let length = orbits.list[orbits.of_point[by as usize * order] as usize].1 as i128;
            let value = |pairs: &[u32]| {
                let orbit = pairs[0] as usize;
                i64::try_from(sums[orbit].checked_mul(length)? / orbits.list[orbit].1 as i128).ok()
            };
            orbits.of_point.chunks(order).map(value).collect()
        }))
    }
}
