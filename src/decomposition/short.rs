//! Short integral vectors in a space of rows over an abelian field.
//!
//! The integral vectors form a lattice, which is cut out of the combinations of the echelon basis
//! by congruences, and then reduced under the trace form.

use crate::control;
use crate::field::table::{common_denominator, Table};
use crate::field::{lattice, Cyc, Field};
use crate::lattice::lll;
use crate::matrix::rational::RationalMatrix;
use crate::ring::integers::prime_divisors;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

type Integers = Vec<Vec<BigInt>>;

/// The largest rank of a lattice that is reduced, and the most coordinates of its basis.
pub const MAX_RANK: usize = 300;
const MAX_COORDINATES: usize = 1 << 21;

/// The most steps of the reduction.
const STEPS: usize = 2_000_000;

fn dot(x: &[BigInt], y: &[BigInt]) -> BigInt {
    let terms = x
        .iter()
        .zip(y)
        .filter(|(x, y)| !x.is_zero() && !y.is_zero());
    terms.map(|(x, y)| x * y).sum()
}

fn columns(rows: &[Vec<BigInt>]) -> Integers {
    let column = |j: usize| rows.iter().map(|row| row[j].clone()).collect();
    (0..rows[0].len()).map(column).collect()
}

/// A triangular basis of the integer vectors whose product with each column is a multiple of the
/// modulus. Each congruence runs Euclid's algorithm down the rows.
fn solutions(columns: &[Vec<BigInt>], modulus: &BigInt) -> Integers {
    let rank = columns[0].len();
    let unit = |i: usize| (0..rank).map(|j| u8::from(i == j).into()).collect();
    let mut basis: Integers = (0..rank).map(unit).collect();
    for column in columns {
        control::checkpoint();
        let (mut carried, mut divisor) = (vec![BigInt::zero(); rank], modulus.clone());
        for (i, row) in basis.iter_mut().enumerate() {
            let value = dot(row, column).mod_floor(modulus);
            if value.is_zero() {
                continue;
            }
            let euclid = divisor.extended_gcd(&value);
            let (factor, multiple) = (&divisor / &euclid.gcd, &value / &euclid.gcd);
            for j in 0..=i {
                let next = (&euclid.x * &carried[j] + &euclid.y * &row[j]) % modulus;
                row[j] = &factor * &row[j] - &multiple * &carried[j];
                if j < i {
                    row[j] %= modulus;
                }
                carried[j] = next;
            }
            divisor = euclid.gcd;
        }
    }
    basis
}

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
fn reduced(lattice: &RationalMatrix, n: usize) -> Integers {
    let rows = lattice.numerator_rows().into_iter();
    let weighted: Integers = rows.map(|row| times_trace_form(&row, n)).collect();
    let gram = lattice.times(&RationalMatrix::from_rows(&weighted).transposed());
    let reduction = RationalMatrix::from_rows(&lll::reduce(&gram.numerator_rows(), STEPS));
    let mut basis = reduction.times(lattice).numerator_rows();
    basis.sort_by_cached_key(|row| dot(row, &times_trace_form(row, n)));
    basis
}

/// Integral vectors that span the space with this reduced echelon basis, the shortest first.
pub fn vectors(field: &Field, echelon: &Table, length: usize) -> Vec<Table> {
    let count = echelon.positions.len() / length;
    let rank = count * field.degree();
    let n = if field.degree() == 1 {
        1
    } else {
        field.modulus
    };
    let is_long = rank > MAX_RANK || rank * length * n > MAX_COORDINATES;
    if rank == 1 || is_long || echelon.has_only_roots(field) {
        let row = |i: usize| echelon.part(i * length..(i + 1) * length).primitive();
        return (0..count).map(row).collect();
    }
    let denominator = common_denominator(&echelon.numbers);
    let mut generators = Integers::new();
    for scalar in lattice::integral_basis(field) {
        let numerator = |x: &Cyc| {
            let numerator = Cyc::new(x.order, x.terms.clone(), BigInt::one());
            let product = (&numerator * &scalar).scaled(&denominator / &x.denominator, 1);
            coefficients(&if n == 1 { product.lowered() } else { product }, n)
        };
        let numerators: Integers = echelon.numbers.iter().map(numerator).collect();
        for row in echelon.positions.chunks(length) {
            let entries = row.iter().flat_map(|&k| &numerators[k as usize]);
            generators.push(entries.cloned().collect());
        }
    }
    let integral = RationalMatrix::from_rows(&solutions(&columns(&generators), &denominator));
    let lattice = (integral.times(&RationalMatrix::from_rows(&generators))).scaled(1, denominator);
    let basis = reduced(&lattice, n);
    let number = |terms: &[BigInt]| Cyc::new(n, (0..).zip(terms.to_vec()).collect(), BigInt::one());
    let vector = |row: &Vec<BigInt>| Table::of_numbers(row.chunks(n).map(number).collect());
    basis.iter().map(vector).collect()
}
