//! A maximal order of the division algebra of a module, as a rule, from an order within it.
//!
//! Every lattice over a maximal order is projective, so it has nearly a basis over it. An order
//! that is not maximal at `p` lies in one with an element `y / p`, which has integer traces against
//! the order. Such elements are tried at random. Only the size of the answer depends on success.

use crate::control;
use crate::lattice::lll;
use crate::matrix::rational::RationalMatrix;
use crate::matrix::words::IntegerMatrix;
use crate::ring::random::Random;
use ndarray::{Array1, Axis};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

/// The most steps of one reduction.
const REDUCTION_STEPS: usize = 1_000_000;

/// The operations, and the closures, of one search for a larger order.
const SEARCH_WORK: usize = 1 << 24;
const SEARCH_CLOSURES: usize = 30;

/// An element is a row of coordinates on a basis over the rationals.
pub struct DivisionAlgebra {
    index: usize,
    /// The images of one vector under the basis, and the way back to coordinates.
    coordinates: RationalMatrix,
    /// Row `k` has the entries of the multiplication by basis element `k`.
    multiplications: RationalMatrix,
    /// The Gram matrix of those images.
    form: RationalMatrix,
    /// The absolute reduced traces of the products of two basis elements.
    traces: RationalMatrix,
}

impl DivisionAlgebra {
    /// From the matrices of a basis on a module with an invariant form, and a vector that is not 0.
    pub fn new(
        basis: &[RationalMatrix],
        index: usize,
        vector: &RationalMatrix,
        form: &RationalMatrix,
    ) -> Option<Self> {
        let d = basis.len();
        let stack = |rows: Vec<RationalMatrix>| RationalMatrix::stacked(&rows);
        let images = stack(basis.iter().map(|x| vector.times(x)).collect());
        let gram = images.gram(form);
        let coordinates = form.times(&images.transposed()).times(&inverse(&gram)?);
        let multiplication = |x: &RationalMatrix| images.times(x).times(&coordinates).reshaped(1);
        let multiplications = stack(basis.iter().map(multiplication).collect());
        let traces = multiplications.times(&RationalMatrix::identity(d).reshaped(d * d));
        let traces = multiplications.reshaped(d * d).times(&traces);
        Some(DivisionAlgebra {
            index,
            coordinates,
            multiplications,
            form: gram,
            traces: traces.reshaped(d).scaled(1, index),
        })
    }

    /// The elements that take the vector to these rows.
    pub fn elements(&self, images: &RationalMatrix) -> RationalMatrix {
        images.times(&self.coordinates)
    }

    /// The products of each row with row `k`.
    fn products(&self, rows: &RationalMatrix, k: usize) -> RationalMatrix {
        let multiplication = rows.row(k).times(&self.multiplications);
        rows.times(&multiplication.reshaped(rows.columns()))
    }

    /// A short basis of the order that the rows generate, if they lie in one. They span the
    /// algebra, and 1 is among their integer combinations.
    fn closure(&self, rows: &RationalMatrix) -> Option<RationalMatrix> {
        let basis = span(rows, &self.form);
        if !basis.gram(&self.traces).is_integral() {
            return None;
        }
        let back = inverse(&basis)?;
        let mut products = (0..basis.rows()).map(|k| self.products(&basis, k));
        match products.find(|rows| !rows.times(&back).is_integral()) {
            Some(new) => self.closure(&RationalMatrix::stacked([&basis, &new])),
            None => Some(basis),
        }
    }

    /// An order that exceeds this one at `p`, if the search finds one.
    fn larger(
        &self,
        order: &RationalMatrix,
        p: i64,
        random: &mut Random,
    ) -> Option<RationalMatrix> {
        let (d, modulus) = (order.rows(), self.index as i64 * p * p);
        let identity = RationalMatrix::identity(d);
        let functionals = [&identity, &order.gram(&self.traces).scaled(1, p)];
        let radical = inverse(&span(&RationalMatrix::stacked(functionals), &identity))?;
        let radical = residues(&radical.transposed(), p);
        if radical.iter().all(|&x| x == 0) {
            return None;
        }
        let back = inverse(order)?;
        let regular = |k: usize| residues(&self.products(order, k).times(&back), modulus);
        let regular: Vec<IntegerMatrix> = (0..d).map(regular).collect();
        let trace = |x: &IntegerMatrix, y: &IntegerMatrix| (x * &y.t()).sum() % modulus;
        // In an order with y / p, the traces of all (y a / p) (y b / p) are integers.
        let is_plausible = |y: &Array1<i64>| {
            control::checkpoint();
            let mut matrix = IntegerMatrix::zeros((d, d));
            y.iter()
                .zip(&regular)
                .for_each(|(&c, x)| matrix.scaled_add(c, x));
            matrix %= modulus;
            y.iter().any(|&c| c != 0) && trace(&matrix, &matrix) == 0 && {
                let all: Vec<_> = regular.iter().map(|x| matrix.dot(x) % modulus).collect();
                all.iter().all(|x| all.iter().all(|z| trace(x, z) == 0))
            }
        };
        let trial = |_| {
            let coefficients = Array1::from_shape_simple_fn(d, || random.below(p as usize) as i64);
            (&radical * &coefficients.insert_axis(Axis(1))).sum_axis(Axis(0)) % p
        };
        let trials = (0..SEARCH_WORK / d.max(8).pow(3))
            .map(trial)
            .filter(is_plausible);
        trials.take(SEARCH_CLOSURES).find_map(|y| {
            let new = RationalMatrix::from_words((1, d), |(_, k)| y[k]).times(order);
            self.closure(&RationalMatrix::stacked([order, &new.scaled(1, p)]))
        })
    }

    /// A short basis, beginning with 1, of an order that holds these integral elements, and is
    /// sought to be maximal at these primes. The first of the elements is 1.
    pub fn maximal_order(
        &self,
        elements: &RationalMatrix,
        primes: &[i64],
    ) -> Option<RationalMatrix> {
        let (mut order, mut random) = (self.closure(elements)?, Random::new(0));
        for &p in primes {
            while let Some(larger) = self.larger(&order, p, &mut random) {
                order = larger;
            }
        }
        let one = elements.row(0);
        let coordinates = one.times(&inverse(&order)?);
        let replaced = (0..order.rows()).find(|&k| coordinates.numerator(0, k).abs().is_one())?;
        let others = order.select_rows((0..order.rows()).filter(|&k| k != replaced));
        Some(RationalMatrix::stacked([&one, &others]))
    }
}

fn inverse(matrix: &RationalMatrix) -> Option<RationalMatrix> {
    matrix.inverse()
}

/// A short basis of the span of the rows over the integers.
fn span(rows: &RationalMatrix, form: &RationalMatrix) -> RationalMatrix {
    let gram = rows.gram(form).primitive().numerator_rows();
    RationalMatrix::from_rows(&lll::reduce(&gram, REDUCTION_STEPS)).times(rows)
}

fn residues(matrix: &RationalMatrix, modulus: i64) -> IntegerMatrix {
    let residue = |x: num_bigint::BigInt| x.mod_floor(&modulus.into()).to_i64().unwrap_or(0);
    matrix.numerators().mapv(residue)
}
