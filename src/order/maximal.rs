//! A maximal order that holds a given order, from its structure constants.
//!
//! An order that is not hereditary at `p` is exceeded by the left order of its radical there, and a
//! hereditary one that is not maximal by that of a larger ideal (G. Ivanyos and L. Ronyai, Finding
//! maximal orders in semisimple algebras over Q, 1993). A lattice is given by the rows of a basis.

use crate::field::Algebra;
use crate::lattice::lll::short_basis;
use crate::matrix::{prime::PrimeField, Matrix, RationalMatrix, Q};
use crate::poly::Polynomial;
use crate::ring::{factor, Ring, Zp};
use crate::{control, ensure, error, error::Result};
use itertools::iterate;

/// An order, which has integer structure constants, at a prime.
struct Localisation<'a> {
    order: &'a Algebra<Q>,
    /// The left multiplications by the basis.
    lefts: Vec<RationalMatrix>,
    zp: Zp,
}

fn inverse(basis: &RationalMatrix) -> RationalMatrix {
    basis.inverse().expect("an ideal has full rank")
}

impl<'a> Localisation<'a> {
    fn new(order: &'a Algebra<Q>, zp: Zp) -> Self {
        let lefts = order.lefts(&RationalMatrix::identity(order.dimension()));
        Localisation { order, lefts, zp }
    }

    /// The integer vectors whose products with the conditions, of denominator `p`, are integral.
    fn solutions(&self, conditions: &RationalMatrix) -> RationalMatrix {
        let residues = conditions.scaled(self.zp.p, 1).numerators_modulo(self.zp);
        let others = RationalMatrix::identity(residues.rows()).scaled(self.zp.p, 1);
        let others = others.select_rows(residues.independent_rows());
        RationalMatrix::stacked([&self.zp.lifted(residues.nullspace()), &others])
    }

    /// The power of each row.
    fn powers(&self, rows: &RationalMatrix, exponent: u64, modulus: Zp) -> RationalMatrix {
        let one = self.order.one().numerators_modulo(modulus);
        let power =
            |left: &RationalMatrix| one.times(&left.numerators_modulo(modulus).power(exponent));
        modulus.lifted(Matrix::stacked(self.order.lefts(rows).iter().map(power)))
    }

    /// For `q = 1, p, p^2, ...` up to the dimension, `x -> trace(x^q) / q` is linear modulo `p` on
    /// the ideal so far, and the next is the largest on which it vanishes. The last is the radical.
    fn radical(&self) -> RationalMatrix {
        let (p, d, traces) = (self.zp.p, self.order.dimension(), self.order.traces());
        let (mut ideal, mut q) = (RationalMatrix::identity(d), 1);
        while q <= d as u64 {
            let powers = self.powers(&ideal, q, Zp::new(q * p));
            let functional = inverse(&ideal).times(&powers.times(&traces).scaled(1, q * p));
            let conditions = ideal.times(&self.order.pairing(&functional));
            ideal = self.solutions(&conditions).times(&ideal);
            q *= p;
        }
        ideal
    }

    /// The `x` with `x I` in `I`, if they are more than the order. The ideal holds `p`.
    fn larger_left_order(&self, ideal: &RationalMatrix) -> Option<RationalMatrix> {
        control::checkpoint();
        let back = inverse(ideal).scaled(1, self.zp.p);
        let action = |left| ideal.times(left).times(&back).reshaped(1);
        let multiples = self.solutions(&Matrix::stacked(self.lefts.iter().map(action)));
        Some(multiples.scaled(1, self.zp.p)).filter(|larger| !larger.is_integral())
    }

    /// The elements that are central modulo an ideal, on which `back` gives coordinates.
    fn centre_modulo(&self, back: &RationalMatrix) -> RationalMatrix {
        let rights = self.order.right_by_basis();
        let commutators = |k: usize| self.lefts[k].minus(&rights[k]);
        let conditions = |k| commutators(k).times(back).reshaped(1);
        self.solutions(&Matrix::stacked((0..rights.len()).map(conditions)))
    }

    /// Elements that span, modulo the radical, the same space as the central idempotents: they are
    /// central there, and equal to their `p`-th powers. `back` gives coordinates on the radical. Those
    /// of the centre itself only tell its primes apart, and are left out.
    fn separating_elements(&self, back: &RationalMatrix) -> Vec<RationalMatrix> {
        let (centre, zp) = (self.centre_modulo(back), self.zp);
        let powers = self.powers(&centre, zp.p, zp);
        let elements = (self.solutions(&powers.minus(&centre).times(back))).times(&centre);
        let whole = self.centre_modulo(&RationalMatrix::identity(back.rows()).scaled(1, zp.p));
        let residues = |x: &RationalMatrix| x.times(back).scaled(zp.p, 1).numerators_modulo(zp);
        let new = residues(&whole)
            .echelon()
            .0
            .insert_rows(&residues(&elements));
        Vec::from_iter(new.into_iter().map(|k| elements.row(k)))
    }

    /// For each eigenvalue `c` of such an element, the ideal that `z - c` takes into the radical. It is
    /// given by its `left` multiplication.
    fn eigenspaces(&self, left: &RationalMatrix, back: &RationalMatrix) -> Vec<RationalMatrix> {
        let zp = self.zp;
        let (step, one) = (left.numerators_modulo(zp), self.order.one());
        let powers = iterate(one.numerators_modulo(zp), |x| x.times(&step));
        let powers = Matrix::stacked(powers.take(left.rows() + 1));
        let relations = (powers.times(&back.scaled(zp.p, 1).numerators_modulo(zp))).nullspace();
        let ideal = |c: u64| {
            let scalar = RationalMatrix::identity(left.rows()).scaled(c, 1);
            self.solutions(&left.minus(&scalar).times(back))
        };
        let minimal_polynomial = Polynomial::new(&zp, relations.vector(0).into_owned());
        let is_scalar = minimal_polynomial.degree() == 1;
        let roots = minimal_polynomial.roots().filter(|_| !is_scalar);
        roots.map(ideal).collect()
    }

    /// A larger order, unless this one is maximal at `p`.
    fn larger_order(&self) -> Option<RationalMatrix> {
        let radical = self.radical();
        self.larger_left_order(&radical).or_else(|| {
            let back = inverse(&radical);
            let elements = self.separating_elements(&back);
            let eigenspaces = |z| self.eigenspaces(&self.order.left(z), &back);
            let mut ideals = elements.iter().flat_map(eigenspaces);
            ideals.find_map(|ideal| self.larger_left_order(&ideal))
        })
    }
}

/// A basis of a maximal order of a semisimple algebra, short for the positive form. The algebra's
/// own basis must span an order, which can only grow at the primes of its discriminant.
pub fn maximal_order(algebra: &Algebra<Q>, form: &RationalMatrix) -> Result<RationalMatrix> {
    let lefts = algebra.lefts(&RationalMatrix::identity(algebra.dimension()));
    let is_integral = lefts.iter().all(RationalMatrix::is_integral);
    let dual = algebra.pairing(&algebra.traces()).inverse();
    let dual = dual.filter(|_| is_integral && algebra.one().is_integral());
    let dual = dual.ok_or(error!("internal error: a lattice is no order"))?;
    let (primes, complete) = factor::prime_divisors(dual.denominator());
    ensure!(
        complete,
        "the discriminant of an order is too large to factor"
    );
    let mut basis = RationalMatrix::identity(algebra.dimension());
    let mut order = algebra.clone();
    for zp in primes.into_iter().map(Zp::new) {
        while let Some(larger) = Localisation::new(&order, zp).larger_order() {
            let larger = larger.times(&basis);
            basis = short_basis(&larger, &larger.gram(form));
            order = algebra.rebased(&basis).expect("an order has full rank");
        }
    }
    Ok(basis)
}
