//! Whether a symbol algebra `(a, b)` of prime degree ramifies at a place, from `a` and `b` alone.
//!
//! Real places go by signs, odd primes by the tame symbol, and the prime 2 by a quadratic
//! form. Nothing here uses a factor set, so this is a check on `invariants`.

use crate::error::Result;
use crate::field::completion::{Completion, PAdic};
use crate::field::{normal::primitive_element, power_basis::characteristic_polynomial};
use crate::field::{Cyc, Field};
use crate::ring::integers::{part, pow_mod, prime_divisors, residue};
use crate::ring::{Big, BigInt};
use itertools::{iterate, Itertools};
use num_integer::Integer;
use num_traits::Signed;

/// The number of negative roots of a polynomial whose roots are real and not 0, by Descartes' rule.
pub fn negative_roots(polynomial: &[BigInt]) -> usize {
    let coefficients = polynomial.iter().filter(|c| !c.is_zero());
    polynomial.len() - coefficients.map(Signed::is_negative).dedup().count()
}

/// The number of real places at which `a` and `b` are both negative.
pub fn ramified_real_places(field: &Field, a: &Cyc, b: &Cyc) -> usize {
    if !field.is_real() {
        return 0;
    }
    let [first, second, product] = [a, b, &(a * b)].map(|x| {
        let least = Field::of(2, x);
        let polynomial = characteristic_polynomial(&least, &x.primitive());
        negative_roots(&polynomial) * (field.degree() / least.degree())
    });
    (first + second - product) / 2
}

/// Whether the algebra of prime degree `l` ramifies at the completion, where `l` is 2 or divides
/// `p - 1`.
pub fn ramifies_at(at: &Completion, l: usize, a: &Cyc, b: &Cyc) -> Result<bool> {
    match at.p {
        2 => Ok(ramifies_wildly(at, a, b)),
        _ => ramifies_tamely(at, l, a, b),
    }
}

/// It does if the unit `(-1)^(v(a) v(b)) a^v(b) / b^v(a)` is no `l`-th power in the residue field,
/// that is if its norm is none in the prime field.
fn ramifies_tamely(at: &Completion, l: usize, a: &Cyc, b: &Cyc) -> Result<bool> {
    let (field, unramified) = (&at.field, at.field.inertia_field(at.p as usize));
    let inertia = field.group_over(&unramified);
    let norms = at.embed(&[at.norm(a), at.norm(b)], 1);
    let [v_a, v_b] = [0, 1].map(|k| norms[k].valuation / (at.group.len() / inertia.len()) as i64);
    let common = v_a.gcd(&v_b);
    if common % l as i64 == 0 {
        return Ok(false);
    }
    // A factor prime to l can be taken out of both exponents.
    let power = |x: &Cyc, v: i64| x.pow((v / common).max(0) as usize);
    let above = (&power(a, v_b) * &power(b, -v_a)).scaled(1 - 2 * (v_a * v_b % 2).abs(), 1);
    let unit = field.divide(&above, &(&power(a, -v_b) * &power(b, v_a)))?;
    // Inertia fixes the residue. The norm over its p-part raises that to a power of p, and
    // the mean over the rest keeps it: the result lies in the unramified subfield.
    let wild_order = part(inertia.len(), at.p as usize);
    let [wild, tame] = [wild_order, inertia.len() / wild_order].map(|order| {
        let divides = |u: &usize| order.is_multiple_of(field.order(*u));
        inertia.iter().copied().filter(divides).collect_vec()
    });
    let lift = field.norm(&wild, &unit).trace(&tame).scaled(1, tame.len());
    let norm = at.embed(&[unramified.norm(&at.group, &lift)], 1).remove(0);
    assert_eq!(norm.valuation, 0, "the tame symbol is a unit");
    Ok(pow_mod(residue(&norm.unit, at.p), (at.p - 1) / l as u64, at.p) != 1)
}

/// Whether the quaternion algebra `(x, y)` over `Q_p` ramifies. Three digits decide, or for an odd
/// prime one.
fn ramifies_over_qp(p: u64, x: &PAdic, y: &PAdic) -> bool {
    if p > 2 {
        let is_no_square = |unit: &BigInt| i64::from(pow_mod(residue(unit, p), p / 2, p) != 1);
        let sign = x.valuation * y.valuation * (p / 2) as i64;
        let units = x.valuation * is_no_square(&y.unit) + y.valuation * is_no_square(&x.unit);
        return (sign + units).is_odd();
    }
    let [u, w] = [x, y].map(|z| residue(&z.unit, 8) as i64);
    ((u / 2) * (w / 2) + x.valuation * (w * w / 8) + y.valuation * (u * u / 8)).is_odd()
}

/// The parameters of the quaternion algebra over the rationals that ramifies at just these finite
/// primes: with the least `|a b|`, then the least `|a|`, then `a` negative.
pub fn least_parameters(ramified: &[usize]) -> (i64, i64) {
    let odd: usize = ramified.iter().filter(|&&p| p != 2).product();
    let of_product = |product: usize| {
        crate::control::checkpoint();
        let sizes = (1..=product.isqrt()).filter(|&a| product.is_multiple_of(a));
        let sizes = sizes.map(|a| (a as i64, (product / a) as i64));
        let mut pairs = sizes.flat_map(|(a, b)| [(-a, -b), (-a, b), (a, -b), (a, b)]);
        let agrees = |(a, b): (i64, i64), p: usize| {
            let [x, y] = [a, b].map(|n| PAdic::new(n.into(), p as u64));
            ramifies_over_qp(p as u64, &x, &y) == ramified.contains(&p)
        };
        let primes = prime_divisors(2 * product);
        pairs.find(|&pair| primes.iter().all(|&p| agrees(pair, p)))
    };
    let least = (1..).find_map(|k| of_product(k * odd));
    least.expect("every even set of places belongs to an algebra")
}

/// A diagonal form over `Q_2` that is equivalent to the symmetric matrix, which is known
/// modulo `2^digits`; `None` if these are too few.
fn diagonalise(mut gram: Vec<Vec<BigInt>>, digits: usize) -> Option<Vec<PAdic>> {
    let (modulus, mut diagonal) = (BigInt::ONE << digits, Vec::new());
    while !gram.is_empty() {
        crate::control::checkpoint();
        let n = gram.len();
        // The value on e_i + e_j has one factor 2 more than the entry at i, j.
        let valuation = |i: usize, j: usize| gram[i][j].trailing_zeros().unwrap_or(digits);
        let pairs = (0..n).flat_map(|i| (0..=i).map(move |j| (i, j)));
        let (i, j) = pairs.min_by_key(|&(i, j)| (valuation(i, j) + usize::from(i != j), i != j))?;
        if i != j {
            gram[i] = gram[i].iter().zip(&gram[j]).map(|(x, y)| x + y).collect();
            gram.iter_mut().for_each(|row| row[i] = &row[i] + &row[j]);
        }
        let mut pivots = gram.remove(i);
        let pivot = pivots.remove(i);
        let shift = pivot.trailing_zeros().filter(|shift| shift + 3 <= digits)?;
        let unit = pivot >> shift;
        let inverse = unit.inverse_modulo(&modulus)?;
        // The complement is scaled by the square 4, which keeps all its digits.
        for row in &mut gram {
            let factor = ((row.remove(i) * 4) >> shift) * &inverse;
            for (x, y) in row.iter_mut().zip(&pivots) {
                let entry: BigInt = &*x * 4 - &factor * y;
                *x = entry.mod_floor(&modulus);
            }
        }
        let valuation = shift as i64;
        diagonal.push(PAdic { valuation, unit });
    }
    Some(diagonal)
}

/// The form `trace(c x^2)` over `Q_2` in diagonal form, for an integer `c <> 0`.
fn trace_form(at: &Completion, theta: &Cyc, c: &Cyc) -> Vec<PAdic> {
    let degree = at.group.len();
    let multiples = iterate(c.clone(), |x| x * theta).take(2 * degree - 1);
    let traces = multiples.map(|x| x.trace(&at.group)).collect_vec();
    let positions = traces.iter().positions(|x| !x.is_zero()).collect_vec();
    let non_zero = positions.iter().map(|&k| traces[k].clone()).collect_vec();
    let with_digits = |digits: usize| {
        let mut entries = vec![BigInt::ZERO; traces.len()];
        for (&k, y) in positions.iter().zip(at.embed(&non_zero, digits)) {
            entries[k] = y.unit << y.valuation as usize;
        }
        let gram = entries.windows(degree).map(<[BigInt]>::to_vec);
        diagonalise(gram.collect(), digits)
    };
    let diagonal = (3..).find_map(|doublings| with_digits(degree << doublings));
    diagonal.expect("a trace form is regular")
}

/// Whether the quaternion algebra ramifies at a completion above 2. The trace takes its norm
/// form `<1, -a, -b, ab>` to a form over `Q_2` whose Clifford invariant is the corestriction of
/// the algebra, and corestriction keeps a local invariant.
fn ramifies_wildly(at: &Completion, a: &Cyc, b: &Cyc) -> bool {
    let theta = primitive_element(&at.field);
    let [a, b] = [a, b].map(|x| x.scaled(x.denominator.pow(2), 1));
    let forms = [Cyc::one(), -&a, -&b, &a * &b].map(|c| trace_form(at, &theta, &c));
    let pairs = forms.iter().flatten().tuple_combinations();
    let hasse = pairs.filter(|(x, y)| ramifies_over_qp(2, x, y));
    // For 2d hyperbolic planes, the Hasse invariant is (-1, -1)^d.
    (hasse.count() + at.group.len()).is_odd()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_known_algebras_get_their_usual_parameters() {
        let known: [(&[usize], _); 7] = [
            (&[2], (-1, -1)),
            (&[3], (-1, -3)),
            (&[5], (-2, -5)),
            (&[7], (-1, -7)),
            (&[17], (-3, -17)),
            (&[2, 3], (-1, 3)),
            (&[2, 5], (-2, 5)),
        ];
        for (ramified, parameters) in known {
            assert_eq!(least_parameters(ramified), parameters);
        }
    }
}
