//! Short integral vectors in a space of rows over an abelian field.
//!
//! The integral vectors form a lattice, which is cut out of the combinations of the echelon basis
//! by congruences, and then reduced under the trace form.

use crate::field::table::{common_denominator, Table};
use crate::field::{lattice, Cyc, Field};
use crate::lattice::lll;
use crate::matrix::rational::RationalMatrix;
use crate::ring::integers::prime_divisors;
use crate::ring::BigInt;
use crate::thresholds::decomposition::{MAX_COORDINATES, MAX_RANK, SHORT_STEPS};
use num_traits::{One, Zero};

/// The coefficients of an algebraic integer along the roots of unity of order `n`.
fn coefficients(x: &Cyc, n: usize) -> Vec<BigInt> {
    let terms = x.terms.iter().map(|(j, c)| (j * (n / x.order), c.clone()));
    let mut dense = vec![BigInt::zero(); n];
    for (j, c) in Cyc::new(n, terms.collect(), BigInt::one()).reduced().terms {
        dense[j] = c;
    }
    dense
}

/// The row times a multiple of the trace form: each prime `p` takes away the mean over the roots
/// of order `p`.
fn times_trace_form(row: &[BigInt], n: usize) -> Vec<BigInt> {
    prime_divisors(n).into_iter().fold(row.to_vec(), |row, p| {
        let coset = |i: usize| i / n * (n / p) + i % (n / p);
        let mut sums = vec![BigInt::zero(); row.len() / p];
        (row.iter().enumerate()).for_each(|(i, x)| sums[coset(i)] += x);
        let entry = |(i, x): (usize, &BigInt)| x * p - &sums[coset(i)];
        row.iter().enumerate().map(entry).collect()
    })
}

/// A reduced basis of the lattice of these integer rows, the shortest first.
fn reduced(lattice: &RationalMatrix, n: usize) -> Vec<Vec<BigInt>> {
    let rows = lattice.numerator_rows().into_iter();
    let weighted: Vec<_> = rows.map(|row| times_trace_form(&row, n)).collect();
    let gram = lattice.times(&RationalMatrix::from_rows(&weighted).transposed());
    let change = RationalMatrix::from_rows(&lll::reduce(&gram.numerator_rows(), SHORT_STEPS));
    let (squares, mut order) = (change.gram(&gram), Vec::from_iter(0..change.rows()));
    order.sort_by_cached_key(|&k| squares.numerator(k, k));
    change.select_rows(order).times(lattice).numerator_rows()
}

/// Integral vectors that span the space with this reduced echelon basis, the shortest first.
pub fn vectors(field: &Field, echelon: &Table) -> Vec<Table> {
    let (count, length) = (echelon.rows(), echelon.columns);
    let rank = count * field.degree();
    let n = if field.degree() == 1 {
        1
    } else {
        field.modulus
    };
    let is_long = rank > MAX_RANK || rank * length * n > MAX_COORDINATES;
    if rank == 1 || is_long || echelon.has_only_roots(field) {
        return echelon.parts(1).map(Table::primitive).collect();
    }
    let denominator = common_denominator(&echelon.numbers);
    let mut generators = Vec::new();
    for scalar in lattice::integral_basis(field) {
        let numerator = |x: &Cyc| {
            let numerator = Cyc::new(x.order, x.terms.clone(), BigInt::one());
            let product = (&numerator * &scalar).scaled(&denominator / &x.denominator, 1);
            coefficients(&if n == 1 { product.lowered() } else { product }, n)
        };
        let numerators: Vec<Vec<BigInt>> = echelon.numbers.iter().map(numerator).collect();
        for row in echelon.positions.chunks(length) {
            let entries = row.iter().flat_map(|&k| &numerators[k as usize]);
            generators.push(entries.cloned().collect());
        }
    }
    let generators = RationalMatrix::from_rows(&generators);
    let integral = generators.nullspace_modulo(&denominator);
    let lattice = integral.times(&generators).scaled(1, denominator);
    let basis = reduced(&lattice, n);
    let number = |terms: &[BigInt]| Cyc::new(n, (0..).zip(terms.to_vec()).collect(), BigInt::one());
    let vector = |row: &Vec<BigInt>| Table::new(row.chunks(n).map(number).collect(), length);
    basis.iter().map(vector).collect()
}
