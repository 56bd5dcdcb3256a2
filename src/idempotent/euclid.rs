//! Euclid's algorithm on the ranks of idempotents: the smaller is moved inside the larger, and
//! taken away.

use crate::group::{Group, RandomElements};
use crate::ring::random::Random;
use crate::thresholds::idempotent::{SHIFT_TRIES, SHIFT_TRIES_OF_ONE_LENGTH};
use crate::{control, error, error::Result};
use num_integer::Integer;

/// Self-adjoint idempotents of one component: in Hecke algebras, or as matrices modulo a prime.
pub trait Corner {
    type Element: Copy;
    type Group: Group<Element = Self::Element>;
    type Idempotent;

    fn group(&self) -> &Self::Group;

    fn rank(idempotent: &Self::Idempotent) -> usize;

    /// Takes from `large` the image in it of `small` under the sum of the shifts. If that image
    /// has too low a rank, nothing changes, and the answer is `false`.
    fn subtract(
        &self,
        large: &mut Self::Idempotent,
        small: &Self::Idempotent,
        shifts: &[Self::Element],
    ) -> Result<bool>;
}

/// An idempotent whose rank is known, and which is built only if it is used.
pub struct Promised<'a, C: Corner> {
    pub rank: usize,
    pub build: Box<dyn FnOnce() -> Result<C::Idempotent> + 'a>,
}

impl<'a, C: Corner<Idempotent: 'a>> Promised<'a, C> {
    pub fn ready(idempotent: C::Idempotent) -> Self {
        Promised {
            rank: C::rank(&idempotent),
            build: Box::new(|| Ok(idempotent)),
        }
    }
}

/// Offers the identity, and then ever longer lists of random elements, until one is accepted.
pub fn with_shifts<G: Group>(
    group: &G,
    mut accepts: impl FnMut(&[G::Element]) -> Result<bool>,
) -> Result<()> {
    let random = &mut Random::new(control::restarts());
    let (mut elements, mut shifts) = (RandomElements::new(group, random), vec![group.identity()]);
    for count in 1..=SHIFT_TRIES {
        if accepts(&shifts)? {
            return Ok(());
        }
        shifts = elements.several(1 + count / SHIFT_TRIES_OF_ONE_LENGTH, random);
    }
    Err(error!(
        "internal error: an idempotent does not embed in a larger one"
    ))
}

/// The subtractions that take two ranks to their greatest common divisor.
fn subtractions(a: usize, b: usize) -> usize {
    match b.is_multiple_of(a) {
        true => 0,
        false => b / a + subtractions(b % a, a),
    }
}

/// An idempotent whose rank is the greatest common divisor of theirs. There must be one at least.
/// It starts from the pair that needs the fewest subtractions, since each makes the numbers larger.
pub fn least<C: Corner>(corner: &C, mut pool: Vec<Promised<C>>) -> Result<C::Idempotent> {
    pool.sort_by_key(|x| x.rank);
    let price = |&(i, j): &(usize, usize)| {
        let (a, b) = (pool[i].rank, pool[j].rank);
        (a.gcd(&b), subtractions(a, b), b)
    };
    let pairs = (0..pool.len()).flat_map(|j| (0..=j).map(move |i| (i, j)));
    let (first, second) = pairs.min_by_key(price).expect("the pool is not empty");
    // The pair comes first, and the others keep their order.
    pool[..=second].rotate_right(1);
    if first < second {
        pool[..=first + 1].rotate_right(1);
    }
    let mut small = (pool.remove(0).build)()?;
    for other in pool {
        if other.rank.is_multiple_of(C::rank(&small)) {
            continue;
        }
        let mut large = (other.build)()?;
        while !C::rank(&large).is_multiple_of(C::rank(&small)) {
            if C::rank(&large) < C::rank(&small) {
                std::mem::swap(&mut small, &mut large);
                continue;
            }
            let ranks = [C::rank(&small), C::rank(&large)];
            control::report(|| format!("Euclid's algorithm on the ranks {ranks:?}"));
            with_shifts(corner.group(), |shifts| {
                corner.subtract(&mut large, &small, shifts)
            })?;
        }
    }
    Ok(small)
}
