//! A division algebra as a symbol algebra: `i^m = a`, `j^m = b`, `j i = zeta_m i j`, with small `a`
//! and `b`. The centre holds `zeta_m`, by the theorem of Benard and Schacher.
//!
//! A radical is an element whose `m`-th power is central. Two are chosen among those that the algebra
//! offers, and the generators are then given as polynomials in them.

use super::quaternion;
use crate::crossed::hilbert::least_parameters;
use crate::crossed::symbol::{power_free, smaller_slot};
use crate::crossed::{division::Symbol, invariants::Invariants};
use crate::field::{Cyc, Field};
use crate::thresholds::order::CANDIDATES;
use crate::{error, error::Result};
use itertools::Itertools;
use num_traits::One;

/// A division algebra of index `m > 1`, as far as its presentation needs it. It may offer 0.
pub trait DivisionAlgebra {
    type Element;
    /// Whether its elements are short in an order. Then all are compared, and no multiple is smaller.
    const HAS_SHORT_ELEMENTS: bool;

    /// A radical that generates a maximal subfield, with its value as a cyclotomic number.
    fn subfield(&self) -> Result<Option<(Self::Element, Cyc)>>;
    /// For `m = 2`, elements of reduced trace 0.
    fn pure_elements(&self) -> Vec<Self::Element>;
    /// Elements `j` with `j i = zeta_m i j`.
    fn twisted_elements(&self, i: &Self::Element) -> Result<Vec<Self::Element>>;
    fn central_power(&self, radical: &Self::Element, m: usize) -> Result<Cyc>;
}

/// A symbol that is proved to be a division algebra. Its relations are for the caller to check.
pub struct Presentation<E> {
    pub symbol: Symbol,
    pub radicals: [E; 2],
    /// The coefficients of `i` and `j` on the `r^x s^y`, at `x + m y` for `y < 2`, for the radicals `r, s`.
    pub generators: [Vec<Cyc>; 2],
}

/// A radical, the rational number by which it is to be scaled, and the power after that.
struct Radical<E> {
    element: E,
    scale: Cyc,
    power: Cyc,
}

impl<E> Radical<E> {
    fn is_rational(&self) -> bool {
        self.power.order <= 2
    }

    /// The candidate with the smallest power. Among short elements a rational one comes first.
    fn smallest<D: DivisionAlgebra<Element = E>>(
        algebra: &D,
        candidates: Vec<E>,
        m: usize,
    ) -> Result<Option<Self>> {
        let size = |x: &Self| (D::HAS_SHORT_ELEMENTS && !x.is_rational(), x.power.height());
        let mut found = Vec::new();
        for element in candidates {
            let power = algebra.central_power(&element, m)?;
            if power.is_zero() {
                continue;
            }
            let (power, scale) = power_free(&power, m);
            let radical = Radical {
                element,
                scale,
                power: power.lowered(),
            };
            let is_least = size(&radical) == (false, One::one());
            found.push(radical);
            if is_least || (found.len() == CANDIDATES && !D::HAS_SHORT_ELEMENTS) {
                break;
            }
        }
        Ok(found.into_iter().min_by_key(size))
    }

    /// The same, where one of the candidates is not 0.
    fn best<D: DivisionAlgebra<Element = E>>(
        algebra: &D,
        candidates: Vec<E>,
        m: usize,
    ) -> Result<Self> {
        let found = Self::smallest(algebra, candidates, m)?;
        found.ok_or_else(|| error!("internal error: a division algebra is commutative"))
    }

    /// The radicals for `i` and `j`, and the value of `i` where its field is known to be abelian.
    fn pair<D: DivisionAlgebra<Element = E>>(
        algebra: &D,
        m: usize,
    ) -> Result<([Self; 2], Option<Cyc>)> {
        let partner = |i: &Self| Self::best(algebra, algebra.twisted_elements(&i.element)?, m);
        let pure = || match m {
            2 => algebra.pure_elements(),
            _ => Vec::new(),
        };
        let mut first = Self::smallest(algebra, pure(), m)?;
        let mut alpha = None;
        if !first.as_ref().is_some_and(Self::is_rational) {
            if let Some((element, value)) = algebra.subfield()? {
                let radical = first.insert(Self::best(algebra, vec![element], m)?);
                alpha = Some(&value * &radical.scale);
            }
        }
        let i = first.ok_or(error!("no abelian maximal subfield of the division algebra was found, so it has no cyclic presentation here"))?;
        let j = partner(&i)?;
        // Of two elements with a rational square, only one may have a short partner that has one too.
        if D::HAS_SHORT_ELEMENTS && m == 2 && i.is_rational() && !j.is_rational() {
            let others: Vec<Self> = pure()
                .into_iter()
                .map(|x| Self::best(algebra, vec![x], m))
                .try_collect()?;
            for other in others
                .into_iter()
                .filter(Self::is_rational)
                .take(CANDIDATES)
            {
                let second = partner(&other)?;
                let height = |x: &Self, y: &Self| x.power.height() * y.power.height();
                if second.is_rational() && height(&other, &second) < height(&i, &j) {
                    return Ok(([other, second], None));
                }
            }
        }
        Ok(([i, j], alpha))
    }
}

impl<E> Presentation<E> {
    pub fn new<D: DivisionAlgebra<Element = E>>(
        algebra: &D,
        centre: &Field,
        invariants: &Invariants,
    ) -> Result<Self> {
        let m = invariants.index();
        let ramified = Vec::from_iter(invariants.finite.keys().copied());
        let ([i, j], alpha) = Radical::pair(algebra, m)?;
        let mut symbol = Symbol::new(m, i.power, j.power);
        symbol.alpha = alpha;
        // First on the products of the scaled radicals.
        let unit = |k: usize| Vec::from_iter((0..2 * m).map(|l| Cyc::integer(i64::from(k == l))));
        let mut generators = [unit(1), unit(m)];
        if centre.degree() == 1 {
            let (a, b) = least_parameters(&ramified);
            let least = quaternion::generators(&symbol.a.mean(), &symbol.b.mean(), (a, b))?;
            for (generator, pure) in generators.iter_mut().zip(least) {
                generator.splice(1.., (0..3).map(|k| Cyc::rational(pure.entry(0, k))));
            }
            symbol = Symbol::new(m, Cyc::integer(a), Cyc::integer(b));
        } else if let Some(alpha) = symbol.alpha.as_ref().filter(|_| !D::HAS_SHORT_ELEMENTS) {
            if let Some((smaller, polynomial)) = smaller_slot(centre, alpha, &symbol.b) {
                generators[1].splice(m.., polynomial);
                symbol.b = smaller;
            }
        }
        for (k, c) in generators.iter_mut().flat_map(|x| x.iter_mut().enumerate()) {
            *c = &*c * &(&i.scale.pow(k % m) * &j.scale.pow(k / m));
        }
        symbol.prove_division(centre, &ramified)?;
        Ok(Presentation {
            symbol,
            radicals: [i.element, j.element],
            generators,
        })
    }
}
