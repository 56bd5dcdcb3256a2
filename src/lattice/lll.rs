//! Lattice reduction of an exact Gram matrix, after Nguyen and Stehle.
//!
//! Floating point only chooses the row operations. They are unimodular and exact, so the
//! result spans the same lattice whatever the rounding.

use super::triangular::TASK;
use crate::budget::Budget;
use crate::error::Attempt;
use crate::matrix::rational::RationalMatrix;
use crate::ring::BigInt;
use crate::thresholds::lattice::MAX_STEPS;
use crate::thresholds::lattice::{LOVASZ, OVER_HALF};
use num_traits::{FromPrimitive, ToPrimitive, Zero};

/// A reduced basis, as combinations of the generators with this Gram matrix. The
/// generators may be dependent. If so many `steps` do not suffice, the result is a
/// generating set that is partly reduced.
pub fn reduce(gram: &[Vec<BigInt>], steps: usize) -> Vec<Vec<BigInt>> {
    attempt(gram, steps, &mut Budget::unlimited())
}

/// A short basis of the span of the rows over the integers, given their Gram matrix.
pub fn short_basis(rows: &RationalMatrix, gram: &RationalMatrix) -> RationalMatrix {
    let change = reduce(&gram.primitive().numerator_rows(), MAX_STEPS);
    RationalMatrix::from_rows(&change).times(rows)
}

/// A reduced basis likewise, unless the budget runs out.
pub fn reduce_within(gram: &RationalMatrix, budget: &mut Budget) -> Attempt<RationalMatrix> {
    let basis = attempt(&gram.primitive().numerator_rows(), usize::MAX, budget);
    budget.spend(0, TASK)?;
    Ok(RationalMatrix::from_rows(&basis))
}

fn attempt(gram: &[Vec<BigInt>], steps: usize, budget: &mut Budget) -> Vec<Vec<BigInt>> {
    run::<i64>(gram, steps, budget)
        .or_else(|| run::<BigInt>(gram, steps, budget))
        .expect("big integers do not overflow")
}

/// Machine words are tried first; `None` is an overflow.
trait GramEntry: Sized + Clone + Zero + Into<BigInt> {
    /// The work of one subtraction.
    const WORK: usize;
    fn convert(x: &BigInt) -> Option<Self>;
    /// An integer near `x * 2^exponent`.
    fn round(x: f64, exponent: i64) -> Option<Self>;
    /// The mantissa and exponent of a number near this one.
    fn split(&self) -> (f64, i64);
    fn subtract(&mut self, x: &Self, y: &Self) -> Option<()>;
}

impl GramEntry for i64 {
    const WORK: usize = 2;
    fn convert(x: &BigInt) -> Option<Self> {
        x.to_i64()
    }
    fn round(x: f64, exponent: i64) -> Option<Self> {
        i64::from_f64(shift(x, exponent).round())
    }
    fn split(&self) -> (f64, i64) {
        (*self as f64, 0)
    }
    fn subtract(&mut self, x: &Self, y: &Self) -> Option<()> {
        *self = self.checked_sub(x.checked_mul(*y)?)?;
        Some(())
    }
}

impl GramEntry for BigInt {
    const WORK: usize = 40;
    fn convert(x: &BigInt) -> Option<Self> {
        Some(x.clone())
    }
    fn round(x: f64, exponent: i64) -> Option<Self> {
        let extra = (exponent + x.abs().log2() as i64 - 60).max(0);
        Some(
            BigInt::from_f64(shift(x, exponent - extra).round()).unwrap_or_default()
                << extra as usize,
        )
    }
    fn split(&self) -> (f64, i64) {
        let (sign, words) = self.as_sign_words();
        let mut digits = words.iter().rev().map(|&word| word as f64);
        let top = digits.next().unwrap_or(0.0) + shift(digits.next().unwrap_or(0.0), -64);
        (sign * top, 64 * (words.len() as i64 - 1))
    }
    fn subtract(&mut self, x: &Self, y: &Self) -> Option<()> {
        match x.to_i8() {
            Some(1) => *self -= y,
            Some(-1) => *self += y,
            _ => *self -= x * y,
        }
        Some(())
    }
}

/// `x * 2^exponent`, saturating.
fn shift(x: f64, exponent: i64) -> f64 {
    let power = |e: i64| f64::from_bits(((e.clamp(-1022, 1023) + 1023) as u64) << 52);
    x * power(exponent / 2) * power(exponent - exponent / 2)
}

/// A generator. Its Gram-Schmidt data are those of the vector divided by `2^scale`.
struct Generator<T> {
    id: usize,
    combination: Vec<T>,
    scale: i64,
    mu: Vec<f64>,
    square: f64,
}

struct Generators<T> {
    /// The lower triangle, by the ids of the rows.
    gram: Vec<Vec<T>>,
    rows: Vec<Generator<T>>,
    /// The work that is not yet charged to the budget.
    work: usize,
}

impl<T: GramEntry> Generators<T> {
    fn entry(&self, a: usize, b: usize) -> &T {
        &self.gram[a.max(b)][a.min(b)]
    }

    /// Row `k` minus `x` times the earlier row `j`.
    fn subtract(&mut self, k: usize, x: &T, j: usize) -> Option<()> {
        let (a, b) = (self.rows[k].id, self.rows[j].id);
        self.work += 2 * self.rows.len() * T::WORK;
        let others = self.rows.iter().map(|row| row.id).filter(|&c| c != a);
        // The square loses x * <a, b> twice: before and after that entry changes.
        for c in [a].into_iter().chain(others).chain([a]) {
            let mut entry = std::mem::replace(&mut self.gram[a.max(c)][a.min(c)], T::zero());
            entry.subtract(x, &self.gram[b.max(c)][b.min(c)])?;
            self.gram[a.max(c)][a.min(c)] = entry;
        }
        let (earlier, later) = self.rows.split_at_mut(k);
        let mut pairs = later[0].combination.iter_mut().zip(&earlier[j].combination);
        pairs.try_for_each(|(u, v)| {
            if v.is_zero() {
                Some(())
            } else {
                u.subtract(x, v)
            }
        })
    }

    /// Computes the data of row `k`, and returns its squares modulo the first `0..=k` rows.
    fn orthogonalise(&mut self, k: usize) -> Vec<f64> {
        let id = self.rows[k].id;
        let (mantissa, exponent) = self.entry(id, id).split();
        let scale = (exponent + mantissa.max(1.0).log2() as i64) / 2;
        let mut squares = vec![shift(mantissa, exponent - 2 * scale)];
        let (mut products, mut mu) = (Vec::with_capacity(k), Vec::with_capacity(k));
        for (j, row) in self.rows[..k].iter().enumerate() {
            let (mantissa, exponent) = self.entry(id, row.id).split();
            let known: f64 = row.mu.iter().zip(&products).map(|(x, y)| x * y).sum();
            let product = shift(mantissa, exponent - scale - row.scale) - known;
            products.push(product);
            mu.push(product / row.square);
            squares.push(squares[j] - product * mu[j]);
        }
        (self.rows[k].scale, self.rows[k].mu) = (scale, mu);
        squares
    }

    /// One pass of size reduction on row `k`; tells whether it changed.
    fn shorten(&mut self, k: usize) -> Option<bool> {
        let mut changed = false;
        for j in (0..k).rev() {
            let (mu, gap) = (self.rows[k].mu[j], self.rows[k].scale - self.rows[j].scale);
            if mu.is_finite() && shift(mu, gap).abs() > OVER_HALF {
                let x = T::round(mu, gap)?;
                let (mantissa, exponent) = x.split();
                let factor = shift(mantissa, exponent - gap);
                let (earlier, later) = self.rows.split_at_mut(k);
                later[0]
                    .mu
                    .iter_mut()
                    .zip(&earlier[j].mu)
                    .for_each(|(u, v)| *u -= factor * v);
                self.subtract(k, &x, j)?;
                changed = true;
            }
        }
        Some(changed)
    }
}

fn run<T: GramEntry>(
    gram: &[Vec<BigInt>],
    steps: usize,
    budget: &mut Budget,
) -> Option<Vec<Vec<BigInt>>> {
    let n = gram.len();
    let lower = |i: usize| {
        gram[i][..=i]
            .iter()
            .map(T::convert)
            .collect::<Option<Vec<T>>>()
    };
    let mut lattice = Generators {
        gram: (0..n).map(lower).collect::<Option<_>>()?,
        rows: Vec::new(),
        work: 0,
    };
    for id in 0..n {
        let mut combination = vec![T::zero(); n];
        combination[id] = T::convert(&BigInt::from(1))?;
        lattice.rows.push(Generator {
            id,
            combination,
            scale: 0,
            mu: Vec::new(),
            square: 0.0,
        });
    }
    let mut k = 0;
    for _ in 0..steps {
        crate::control::checkpoint();
        let work = std::mem::take(&mut lattice.work) + k * k / 2 + 10 * k + 1;
        let Some(id) = lattice
            .rows
            .get(k)
            .map(|row| row.id)
            .filter(|_| budget.charge(work as u64))
        else {
            break;
        };
        if lattice.entry(id, id).is_zero() {
            lattice.rows.remove(k);
            continue;
        }
        let squares = lattice.orthogonalise(k);
        if lattice.shorten(k)? {
            continue;
        }
        let rows = &mut lattice.rows;
        let stays = |j: usize| {
            shift(LOVASZ * rows[j].square, 2 * (rows[j].scale - rows[k].scale)) <= squares[j]
        };
        let place = (0..k).rev().find(|&j| stays(j)).map_or(0, |j| j + 1);
        rows[k].square = squares[place];
        rows[k].mu.truncate(place);
        rows[place..=k].rotate_right(1);
        k = place + 1;
    }
    Some(
        lattice
            .rows
            .into_iter()
            .map(|row| row.combination.into_iter().map(T::into).collect())
            .collect(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::random::Random;

    #[test]
    fn finds_the_unit_vectors_among_huge_dependent_generators() {
        let mut random = Random::new(4);
        for bits in [8, 1500] {
            let mut huge =
                || (0..bits / 8).fold(BigInt::zero(), |x, _| x * 256 + random.signed(127));
            let vectors: Vec<Vec<BigInt>> =
                (0..16).map(|_| (0..5).map(|_| huge()).collect()).collect();
            let dot =
                |a: &[BigInt], b: &[BigInt]| a.iter().zip(b).map(|(x, y)| x * y).sum::<BigInt>();
            let gram: Vec<Vec<_>> = vectors
                .iter()
                .map(|a| vectors.iter().map(|b| dot(a, b)).collect())
                .collect();
            let basis = reduce(&gram, usize::MAX);
            assert_eq!(basis.len(), 5);
            assert!(
                reduce_within(&RationalMatrix::from_rows(&gram), &mut Budget::new(100)).is_err()
            );
            for row in basis {
                let image: Vec<_> = gram.iter().map(|g| dot(g, &row)).collect();
                assert_eq!(dot(&image, &row), BigInt::from(1));
            }
        }
    }
}
