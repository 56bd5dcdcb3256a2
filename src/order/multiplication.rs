//! The order of the endomorphisms of a lattice, with a short basis and its multiplication.
//!
//! The division algebra acts from the left: `x v = v W(x)`, so that `W(x y) = W(y) W(x)`.
//! An element is a row of rational coordinates on the basis `x_k` of the order.

use super::centre::{CentreBasis, Span};
use crate::field::Cyc;
use crate::lattice::lll;
use crate::lattice::seysen::Coefficients;
use crate::matrix::rational::RationalMatrix;
use crate::representation::lattice::Lattice;
use crate::ring::random::Random;
use crate::{ensure, error::Result};
use num_bigint::BigInt;

pub type Element = RationalMatrix;

/// Random functionals beyond the dimension; each halves the chance of a second round.
const SPARE_FUNCTIONALS: usize = 16;

/// The most steps of one reduction.
const REDUCTION_STEPS: usize = 10_000_000;

pub struct Order {
    /// The `W(x_k)`.
    pub matrices: Vec<RationalMatrix>,
    pub centre: CentreBasis,
    /// The sums of the products of the entries of two `W(x_k)`.
    pub form: RationalMatrix,
    /// The first rows of the `W(x_k)`: they tell the elements apart.
    first_rows: Span,
    /// The elements of the centre's basis.
    pub scalars: Span,
    /// Row `k` has the entries of the matrix of `y -> x_k y`.
    left: RationalMatrix,
}

/// A short basis of the span of the rows over the integers, given their Gram matrix.
pub fn short_basis(rows: &RationalMatrix, gram: &RationalMatrix) -> RationalMatrix {
    let change = lll::reduce(&gram.primitive().numerator_rows(), REDUCTION_STEPS);
    RationalMatrix::from_rows(&change).times(rows)
}

fn shortened(rows: &RationalMatrix) -> RationalMatrix {
    short_basis(rows, &rows.times(&rows.transposed()))
}

/// A short basis of the integer vectors in the span of independent rows. It is dual to the
/// lattice of the integer functionals, which a few random ones generate.
fn saturation(rows: &RationalMatrix) -> Result<RationalMatrix> {
    let mut random = Random::new(0);
    let primitive: Vec<_> = (0..rows.rows()).map(|k| rows.row(k).primitive()).collect();
    let rows = shortened(&RationalMatrix::stacked(&primitive));
    for _ in 0..8 {
        let shape = (rows.columns(), rows.rows() + SPARE_FUNCTIONALS);
        let functionals = RationalMatrix::from_words(shape, |_| random.signed(2));
        let dual = shortened(&rows.times(&functionals).transposed());
        if dual.rows() == rows.rows() {
            let basis = dual
                .transposed()
                .inverse()
                .map(|inverse| inverse.times(&rows));
            if let Some(basis) = basis.filter(RationalMatrix::is_integral) {
                return Ok(shortened(&basis));
            }
        }
    }
    Err(crate::error!(
        "internal error: the endomorphisms of a lattice are dependent"
    ))
}

impl Order {
    /// Checks exactly that the matrices commute with the group, and that the scalars multiply as
    /// their values do. Being as many as the commutant's dimension, they are a basis of it.
    pub fn new(lattice: &Lattice) -> Result<Self> {
        let flat = |matrices: &mut dyn Iterator<Item = &RationalMatrix>| {
            RationalMatrix::stacked(&matrices.map(|x| x.reshaped(1)).collect::<Vec<_>>())
        };
        let entries = if lattice.endomorphisms.is_empty() {
            flat(&mut lattice.scalars.iter().map(|x| &x.matrix))
        } else {
            saturation(&flat(&mut lattice.endomorphisms.iter()))?
        };
        let matrices: Vec<_> = (0..entries.rows())
            .map(|k| entries.row(k).reshaped(lattice.rank()))
            .collect();
        let commutes =
            |x: &RationalMatrix| lattice.generators.iter().all(|g| g.times(x) == x.times(g));
        ensure!(
            matrices.len() == 1 || matrices.iter().all(commutes),
            "internal error: an endomorphism failed its certificate"
        );
        let first_row = |x: &RationalMatrix| x.row(0);
        let first_rows = Span::new(RationalMatrix::stacked(
            &matrices.iter().map(first_row).collect::<Vec<_>>(),
        ))?;
        let left = matrices
            .iter()
            .map(|x| first_rows.coordinates(&first_rows.rows.times(x)));
        let scalars: Vec<_> = lattice.scalars.iter().map(|x| x.matrix.row(0)).collect();
        let order = Order {
            centre: CentreBasis::new(lattice.scalars.iter().map(|x| x.value.clone()).collect())?,
            form: entries.times(&entries.transposed()),
            scalars: Span::new(first_rows.coordinates(&RationalMatrix::stacked(&scalars))?)?,
            left: flat(&mut left.collect::<Result<Vec<_>>>()?.iter()),
            matrices,
            first_rows,
        };
        order.check_centre()?;
        Ok(order)
    }

    fn check_centre(&self) -> Result<()> {
        let numbers = &self.centre.numbers;
        for (k, x) in numbers.iter().enumerate() {
            let element = self.scalars.rows.row(k);
            let products: Vec<_> = numbers
                .iter()
                .map(|y| self.central(&(x * y)))
                .collect::<Result<_>>()?;
            let left = self.left(&element);
            ensure!(
                left == self.right(&element)
                    && self.scalars.rows.times(&left) == RationalMatrix::stacked(&products),
                "internal error: the centre failed its certificate"
            );
        }
        Ok(())
    }

    pub fn dimension(&self) -> usize {
        self.matrices.len()
    }

    /// The element that acts by this matrix.
    pub fn element(&self, matrix: &RationalMatrix) -> Result<Element> {
        self.first_rows.coordinates(&matrix.row(0))
    }

    pub fn central(&self, number: &Cyc) -> Result<Element> {
        Ok(self.centre.coordinates(number)?.times(&self.scalars.rows))
    }

    /// The number that a central element is.
    pub fn number(&self, x: &Element) -> Result<Cyc> {
        Ok(self.centre.number(&self.scalars.coordinates(x)?))
    }

    /// The matrix of `y -> x y`.
    pub fn left(&self, x: &Element) -> RationalMatrix {
        x.times(&self.left).reshaped(self.dimension())
    }

    /// The matrix of `y -> y x`.
    pub fn right(&self, x: &Element) -> RationalMatrix {
        let product = |k: usize| x.times(&self.left.row(k).reshaped(self.dimension()));
        RationalMatrix::stacked(&(0..self.dimension()).map(product).collect::<Vec<_>>())
    }

    pub fn product(&self, x: &Element, y: &Element) -> Element {
        y.times(&self.left(x))
    }

    /// The power with a positive exponent.
    pub fn power(&self, x: &Element, exponent: usize) -> Element {
        let left = self.left(x);
        (1..exponent).fold(x.clone(), |power, _| power.times(&left))
    }

    /// The traces of the `x_k x_l` on the algebra: `m` times the absolute reduced traces.
    pub fn trace_form(&self) -> RationalMatrix {
        let d = self.dimension();
        let traces = self
            .left
            .times(&RationalMatrix::identity(d).reshaped(d * d));
        self.left.reshaped(d * d).times(&traces).reshaped(d)
    }

    /// A short basis of the elements `x` of the order with `x * conditions = 0`.
    pub fn solutions(&self, conditions: &RationalMatrix) -> Vec<Element> {
        let (conditions, d) = (conditions.primitive(), self.dimension());
        let weight = BigInt::from(1) << (self.form.bits() + 4 * conditions.bits() + 2 * d as u64);
        let penalty = conditions.times(&conditions.transposed()).scaled(weight, 1);
        let basis = short_basis(&RationalMatrix::identity(d), &self.form.plus(&penalty));
        (0..d)
            .map(|k| basis.row(k))
            .filter(|x| x.times(&conditions).is_zero())
            .collect()
    }

    /// The multiplication, rounded, for the reduction of a basis over this order.
    pub fn coefficients(&self) -> Result<Coefficients> {
        let basis = RationalMatrix::identity(self.dimension());
        let basis = || (0..self.dimension()).map(|k| basis.row(k));
        Ok(Coefficients {
            one: self.central(&Cyc::integer(1))?.floats().row(0).to_owned(),
            left: basis().map(|x| self.left(&x).floats()).collect(),
            right: basis().map(|x| self.right(&x).floats()).collect(),
            trace_form: self.trace_form().floats(),
        })
    }
}
