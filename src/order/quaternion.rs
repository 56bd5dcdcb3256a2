//! From one presentation of a quaternion algebra over the rationals to another, with small parameters.
//!
//! The new generators are short vectors among the pure parts of a maximal order. A pure quaternion
//! is the row of its coordinates on `i, j, ij`.

use super::maximal::maximal_order;
use crate::field::Algebra;
use crate::lattice::lll::short_basis;
use crate::matrix::{RationalMatrix, Q};
use crate::ring::{BigInt, BigRational, Ring};
use crate::thresholds::order::SEARCH_VECTORS;
use crate::{control, ensure, error::Result};
use itertools::Itertools;
use num_integer::Roots;
use num_traits::Signed;

fn diagonal(entries: &[BigRational]) -> RationalMatrix {
    let entry = |i: usize, j: usize| &entries[i] * Q.integer((i == j).into());
    RationalMatrix::from_fn(&Q, (entries.len(), entries.len()), entry)
}

/// An element with the square `target`: a short vector of the lattice over a small integer.
/// `squares` is the diagonal form that gives the square of a pure element.
fn with_square(
    squares: &RationalMatrix,
    generators: &RationalMatrix,
    target: i64,
) -> Result<RationalMatrix> {
    let form = squares.map(&Q, Signed::abs);
    let basis = short_basis(generators, &generators.gram(&form));
    let (lengths, values) = (basis.gram(&form), basis.gram(squares));
    let (common, values) = (values.denominator(), values.numerators());
    let mut radius = lengths.entry(0, 0);
    loop {
        let bound = |k: usize| (&radius / lengths.entry(k, k)).to_integer().sqrt();
        let bounds = Vec::from_iter((0..basis.rows()).map(bound));
        let count: BigInt = bounds.iter().map(|r| 2 * r + 1).product();
        ensure!(
            count <= SEARCH_VECTORS.into(),
            "the least presentation of a quaternion algebra was not reached"
        );
        let ranges = bounds.iter().flat_map(i64::try_from).map(|r| -r..=r);
        let is_positive = |x: &Vec<i64>| x.iter().rfind(|&&c| c != 0) > Some(&0);
        let candidates = (ranges.multi_cartesian_product().filter(is_positive)).filter_map(|x| {
            control::checkpoint();
            let term = |((i, j), c): ((usize, usize), &BigInt)| c * (x[i] * x[j]);
            let value: BigInt = values.indexed_iter().map(term).sum();
            let square = Some(value * target * common).filter(Signed::is_positive)?;
            let root = Some(square.sqrt()).filter(|root| root * root == square)?;
            Some((root, x.iter().map(|c| c.abs()).sum::<i64>(), x))
        });
        if let Some((root, _, x)) = candidates.min() {
            let element = RationalMatrix::from_words((1, x.len()), |(_, k)| x[k]).times(&basis);
            return Ok(element.scaled(common * target.abs(), root));
        }
        radius *= BigInt::from(2);
    }
}

/// In the algebra `(a, b)`, for integers: anticommuting elements whose squares are the parameters
/// `new` of the same algebra. It is an error if `a` or `b` has a prime above `2^64`.
pub fn generators(
    a: &BigRational,
    b: &BigRational,
    new: (i64, i64),
) -> Result<[RationalMatrix; 2]> {
    let squares = diagonal(&[Q.one(), a.clone(), b.clone(), -(a * b)]);
    let algebra = Algebra::symbol(&Q, 2, [a, b, &Q.integer(-1)]);
    let lattice = maximal_order(&algebra, &squares.map(&Q, Signed::abs))?.select_columns(1..4);
    let squares = squares.select(&[1, 2, 3], &[1, 2, 3]);
    let i = with_square(&squares, &lattice, new.0)?;
    let along_i = lattice.times(&squares).times(&i.transposed()).times(&i);
    let across = lattice.plus_multiple(&Q.integer(-new.0).recip(), &along_i);
    Ok([i, with_square(&squares, &across, new.1)?])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::crossed::hilbert::least_parameters;
    use crate::ring::random::Random;

    #[test]
    fn any_presentation_leads_back_to_the_least() {
        let mut random = Random::new(5);
        let sets: [&[usize]; 9] = [
            &[2],
            &[3],
            &[5],
            &[2, 3],
            &[73],
            &[3, 5],
            &[2, 3, 5],
            &[1009],
            &[99991],
        ];
        for ramified in sets {
            let least = least_parameters(ramified);
            let form =
                |a: &BigRational, b: &BigRational| diagonal(&[a.clone(), b.clone(), -(a * b)]);
            let [a, b] = [least.0, least.1].map(|n| Q.integer(n));
            for _ in 0..4 {
                let pair = RationalMatrix::from_words((2, 3), |_| 1 + random.below(9) as i64);
                let gram = pair.gram(&form(&a, &b));
                let (first, second) = (gram.entry(0, 0), gram.entry(0, 0) * gram.determinant());
                if !Q.is_zero(&second) {
                    let found =
                        RationalMatrix::stacked(generators(&first, &second, least).unwrap());
                    assert_eq!(
                        found.gram(&form(&first, &second)),
                        diagonal(&[a.clone(), b.clone()])
                    );
                }
            }
        }
    }
}
