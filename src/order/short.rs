//! The symbol of a division algebra that is given by an order, with `i` and `j` short in that.

use super::endomorphisms::{Order, Scalar};
use super::symbol::{DivisionAlgebra, Presentation};
use crate::crossed::{division::Symbol, invariants::Invariants};
use crate::field::{monomials, Cyc, Field};
use crate::lattice::lll::short_basis;
use crate::matrix::RationalMatrix;
use crate::ring::Ring;
use crate::thresholds::order::CANDIDATES;
use crate::{ensure, error, error::Result};

struct ShortElements<'a> {
    order: &'a Order,
    subfield: Option<&'a Scalar>,
    index: usize,
}

/// A conjugate `u^-1 x u` that is small, however large `x` is. The sum of the `x^k O` is a right
/// ideal with a form under which `x` is small, and a short `u` in it nearly generates it.
fn small_conjugate(order: &Order, x: &RationalMatrix, m: usize) -> Result<RationalMatrix> {
    let left = order.algebra.left(x);
    let identity = RationalMatrix::identity(order.dimension());
    let powers = Vec::from_iter(itertools::iterate(identity, |x| x.times(&left)).take(m));
    let add_form = |sum: RationalMatrix, x: &RationalMatrix| sum.plus(&x.gram(&order.form));
    let form = powers[1..].iter().fold(order.form.clone(), add_form);
    let generators = RationalMatrix::stacked(&powers);
    let ideal = short_basis(&generators, &generators.gram(&form));
    let conjugate = |u: RationalMatrix| order.algebra.left(&u).solve(&u.times(&left));
    let conjugates = ideal.each_row().take(CANDIDATES).filter_map(conjugate);
    let best = conjugates.min_by_key(|y| (y.denominator().clone(), y.bits()));
    best.ok_or(error!(
        "internal error: a division algebra has a zero divisor"
    ))
}

impl ShortElements<'_> {
    /// A short basis of the solutions, and the sums and differences of its first vectors.
    fn solutions(&self, conditions: &RationalMatrix) -> Vec<RationalMatrix> {
        let basis = self.order.solutions(conditions);
        let mut elements = basis.clone();
        for (k, x) in basis.iter().enumerate().take(CANDIDATES) {
            elements.extend(basis[..k].iter().flat_map(|y| [x.plus(y), x.minus(y)]));
        }
        elements
    }

    /// The matrix of `y -> y i - zeta i y`.
    fn twisted_commutator(&self, i: &RationalMatrix) -> Result<RationalMatrix> {
        let (algebra, root) = (&self.order.algebra, Cyc::root(self.index, 1));
        let multiple = algebra.product(&self.order.central(&root)?, i);
        Ok(algebra.right(i).minus(&algebra.left(&multiple)))
    }

    /// The `c i^x j^y`: by `x + m y`, then by `c` in the centre's basis.
    fn monomials(&self, generators: &[RationalMatrix; 2]) -> Vec<RationalMatrix> {
        let actions = generators.each_ref().map(|x| self.order.algebra.right(x));
        monomials(self.order.scalars.rows.clone(), &actions, self.index)
    }
}

impl DivisionAlgebra for ShortElements<'_> {
    type Element = RationalMatrix;
    const HAS_SHORT_ELEMENTS: bool = true;

    fn subfield(&self) -> Result<Option<(RationalMatrix, Cyc)>> {
        let generator = |x: &Scalar| {
            let small = small_conjugate(self.order, &self.order.element(&x.matrix)?, self.index)?;
            Ok((small, x.value.clone()))
        };
        self.subfield.map(generator).transpose()
    }

    fn pure_elements(&self) -> Vec<RationalMatrix> {
        self.solutions(&(self.order.trace_form()).times(&self.order.scalars.rows.transposed()))
    }

    fn twisted_elements(&self, i: &RationalMatrix) -> Result<Vec<RationalMatrix>> {
        Ok(self.solutions(&self.twisted_commutator(i)?))
    }

    fn central_power(&self, x: &RationalMatrix, m: usize) -> Result<Cyc> {
        let (order, left) = (self.order, self.order.algebra.left(x));
        let power = (1..m).fold(x.clone(), |power, _| power.times(&left));
        Ok(order.centre.number(&order.scalars.coordinates(&power)?))
    }
}

impl Order {
    /// A symbol, checked exactly, and the `c i^x j^y`: by `x + m y`, then by `c` in the centre's basis.
    /// The subfield has a cyclotomic generator, whose `m`-th power is central.
    pub fn presentation(
        &self,
        subfield: Option<&Scalar>,
        centre: &Field,
        invariants: &Invariants,
    ) -> Result<(Symbol, RationalMatrix)> {
        let (order, index) = (self, invariants.index());
        if index == 1 {
            return Ok((Symbol::trivial(), self.scalars.rows.clone()));
        }
        let elements = ShortElements {
            order,
            subfield,
            index,
        };
        let found = Presentation::new(&elements, centre, invariants)?;
        let (symbol, generators) = (found.symbol, found.generators);
        let monomials = RationalMatrix::stacked(&elements.monomials(&found.radicals)[..2 * index]);
        let element = |c: &[Cyc]| -> Result<_> {
            Ok(self.centre.coordinates(c)?.reshaped(1).times(&monomials))
        };
        let (i, j) = (element(&generators[0])?, element(&generators[1])?);
        ensure!(
            j.times(&elements.twisted_commutator(&i)?).is_zero()
                && elements.central_power(&i, index)? == symbol.a
                && elements.central_power(&j, index)? == symbol.b,
            "internal error: a division algebra failed its certificate"
        );
        let monomials = RationalMatrix::stacked(elements.monomials(&[i, j]));
        Ok((symbol, monomials))
    }
}
