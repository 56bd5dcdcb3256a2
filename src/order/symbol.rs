//! The division algebra as a symbol algebra: `i^m = a`, `j^m = b`, `j i = zeta_m i j`, with `i`
//! and `j` short in an order. The centre holds `zeta_m`, by the theorem of Benard and Schacher.

use super::multiplication::{short_basis, Element, Order};
use crate::crossed::division::Presentation;
use crate::crossed::invariants::Invariants;
use crate::crossed::quaternion::{self, Pure};
use crate::crossed::symbol::power_free;
use crate::field::{Cyc, Field};
use crate::matrix::rational::RationalMatrix;
use crate::representation::lattice::Scalar;
use crate::{ensure, error, error::Result};

/// Short vectors whose sums and differences are tried too.
const PAIRED: usize = 7;

#[derive(Clone)]
pub struct Symbol {
    pub a: Cyc,
    pub b: Cyc,
    /// A cyclotomic `m`-th root of `a`, where one is known.
    pub alpha: Option<Cyc>,
}

impl Symbol {
    /// The presentation of a field.
    pub fn trivial() -> Self {
        let one = Cyc::integer(1);
        Symbol {
            a: one.clone(),
            b: one.clone(),
            alpha: Some(one),
        }
    }

    /// Over the rationals: the least presentation of this quaternion algebra, with its generators.
    pub fn least(&self, invariants: &Invariants) -> Result<(Symbol, [Pure; 2])> {
        let ramified: Vec<usize> = invariants.finite.keys().copied().collect();
        let (a, b) = quaternion::least_parameters(&ramified);
        let generators = quaternion::generators(&self.a.mean(), &self.b.mean(), (a, b))?;
        let (a, b) = (Cyc::integer(a), Cyc::integer(b));
        Ok((Symbol { a, b, alpha: None }, generators))
    }

    /// The last part of the certificate: the algebra has no zero divisors.
    pub fn prove_division(&self, centre: &Field, invariants: &Invariants) -> Result<()> {
        let presentation = Presentation {
            centre,
            degree: invariants.index(),
            a: &self.a,
            b: &self.b,
            alpha: self.alpha.as_ref(),
        };
        presentation.prove_division(&invariants.finite.keys().copied().collect::<Vec<_>>())
    }
}

pub fn no_cyclic_presentation() -> error::Error {
    error!("no abelian maximal subfield of the division algebra was found, so it has no cyclic presentation here")
}

/// An element whose `m`-th power is central, scaled so that this power is small.
struct Radical {
    element: Element,
    power: Cyc,
    /// The rational number by which it was scaled.
    scale: Cyc,
}

impl Radical {
    fn new(order: &Order, x: &Element, m: usize) -> Result<Self> {
        let (power, scale) = power_free(&order.number(&order.power(x, m))?, m);
        Ok(Radical {
            element: order.product(&order.central(&scale)?, x),
            power: power.lowered(),
            scale,
        })
    }

    fn is_rational(&self) -> bool {
        self.power.order <= 2
    }

    /// Among short combinations of the basis, the one with a rational or else the smallest power.
    fn smallest(order: &Order, basis: &[Element], m: usize) -> Result<Self> {
        let mut candidates = basis.to_vec();
        for (k, x) in basis.iter().enumerate().take(PAIRED) {
            candidates.extend(basis[..k].iter().flat_map(|y| [x.plus(y), x.minus(y)]));
        }
        let radicals: Vec<Radical> = candidates
            .iter()
            .map(|x| Radical::new(order, x, m))
            .collect::<Result<_>>()?;
        let best = radicals
            .into_iter()
            .min_by_key(|x| (!x.is_rational(), x.power.height()));
        best.ok_or_else(|| error!("internal error: a division algebra is commutative"))
    }
}

/// A conjugate `u^-1 x u` that is small, however large `x` is. The sum of the `x^k O` is a right
/// ideal with a form under which `x` is small, and a short `u` in it nearly generates it.
fn small_conjugate(order: &Order, x: &Element, m: usize) -> Result<Element> {
    let left = order.left(x);
    let identity = RationalMatrix::identity(order.dimension());
    let powers: Vec<_> = std::iter::successors(Some(identity), |power| Some(power.times(&left)))
        .take(m)
        .collect();
    let form = powers[1..].iter().fold(order.form.clone(), |sum, power| {
        sum.plus(&power.gram(&order.form))
    });
    let generators = RationalMatrix::stacked(&powers);
    let ideal = short_basis(&generators, &generators.gram(&form));
    let mut conjugates = Vec::new();
    for u in (0..ideal.rows().min(PAIRED)).map(|k| ideal.row(k)) {
        conjugates.extend(
            order
                .left(&u)
                .inverse()
                .map(|inverse| u.times(&left).times(&inverse)),
        );
    }
    let best = conjugates
        .into_iter()
        .min_by_key(|y| (y.denominator().clone(), y.bits()));
    best.ok_or_else(|| error!("internal error: a division algebra has a zero divisor"))
}

/// The generator `i`, and its value where the field that it generates is known to be abelian.
fn first_generator(
    order: &Order,
    subfield: Option<&Scalar>,
    m: usize,
) -> Result<(Radical, Option<Cyc>)> {
    if m == 2 {
        let pure = order.solutions(&order.trace_form().times(&order.scalars.rows.transposed()));
        let i = Radical::smallest(order, &pure, m)?;
        if i.is_rational() || subfield.is_none() {
            return Ok((i, None));
        }
    }
    let subfield = subfield.ok_or_else(no_cyclic_presentation)?;
    let i = Radical::new(
        order,
        &small_conjugate(order, &order.element(&subfield.matrix)?, m)?,
        m,
    )?;
    let alpha = &subfield.value * &i.scale;
    Ok((i, Some(alpha)))
}

/// A presentation, checked exactly, and the `c i^x j^y`: by `x + m y`, then by `c` in the centre's basis.
pub fn presentation(
    order: &Order,
    subfield: Option<&Scalar>,
    centre: &Field,
    invariants: &Invariants,
) -> Result<(Symbol, RationalMatrix)> {
    let m = invariants.index();
    if m == 1 {
        return Ok((Symbol::trivial(), order.scalars.rows.clone()));
    }
    let (first, alpha) = first_generator(order, subfield, m)?;
    let root = order.central(&Cyc::root(m, 1))?;
    let twisted_commutator =
        |i: &Element| order.right(i).minus(&order.left(&order.product(&root, i)));
    let second = Radical::smallest(
        order,
        &order.solutions(&twisted_commutator(&first.element)),
        m,
    )?;
    let mut symbol = Symbol {
        a: first.power,
        b: second.power,
        alpha,
    };
    let (mut i, mut j) = (first.element, second.element);
    if centre.degree() == 1 {
        let (least, generators) = symbol.least(invariants)?;
        let old = RationalMatrix::stacked([&i, &j, &order.product(&i, &j)]);
        [i, j] =
            generators.map(|x| RationalMatrix::from_fractions(&ndarray::arr2(&[x])).times(&old));
        symbol = least;
    }
    ensure!(
        j.times(&twisted_commutator(&i)).is_zero()
            && order.power(&i, m) == order.central(&symbol.a)?
            && order.power(&j, m) == order.central(&symbol.b)?,
        "internal error: a division algebra failed its certificate"
    );
    symbol.prove_division(centre, invariants)?;
    let (by_i, by_j) = (order.right(&i), order.right(&j));
    let mut basis = vec![order.scalars.rows.clone()];
    for k in 1..m * m {
        basis.push(if k < m {
            basis[k - 1].times(&by_i)
        } else {
            basis[k - m].times(&by_j)
        });
    }
    Ok((symbol, RationalMatrix::stacked(&basis)))
}
