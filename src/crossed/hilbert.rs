//! Whether a symbol algebra `(a, b)` of prime degree ramifies at a place, from `a` and `b` alone.
//!
//! Real places go by signs, odd primes by the tame symbol, and the prime 2 by a quadratic
//! form. Nothing here uses a factor set, so this is a check on `invariants`.

use crate::error::Result;
use crate::field::completion::{norm, trace, Completion, PAdic};
use crate::field::{normal::primitive_element, power_basis::characteristic_polynomial};
use crate::field::{Cyc, Field};
use crate::ring::integers::{part, pow_mod};
use crate::ring::{Big, BigInt};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The number of embeddings of the real field at which `x <> 0` is negative.
/// Descartes' rule of signs is exact for a polynomial whose roots are all real.
fn negative_conjugates(field: &Field, x: &Cyc) -> usize {
    let least = Field::generated_by(2, std::slice::from_ref(x));
    let polynomial = characteristic_polynomial(&least, &x.primitive());
    let coefficients = polynomial.iter().filter(|c| !c.is_zero());
    let signs: Vec<bool> = coefficients.map(Signed::is_negative).collect();
    let positive = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();
    (least.degree() - positive) * (field.degree() / least.degree())
}

/// The number of real places at which `a` and `b` are both negative.
pub fn ramified_real_places(field: &Field, a: &Cyc, b: &Cyc) -> usize {
    if !field.is_real() {
        return 0;
    }
    let [first, second, product] = [a, b, &(a * b)].map(|x| negative_conjugates(field, x));
    (first + second - product) / 2
}

/// Whether the algebra of prime degree `l` ramifies at the completion, where `l` divides
/// `p - 1`. It does if the unit `(-1)^(v(a) v(b)) a^v(b) / b^v(a)` is no `l`-th power in the
/// residue field, that is if its norm is none in the prime field.
pub fn ramifies_tamely(field: &Field, at: &Completion, l: usize, a: &Cyc, b: &Cyc) -> Result<bool> {
    let norms = at.embed(&[at.norm(a), at.norm(b)], 1);
    let [v_a, v_b] = [0, 1].map(|k| norms[k].valuation / at.residue_degree() as i64);
    let common = v_a.gcd(&v_b);
    if common % l as i64 == 0 {
        return Ok(false);
    }
    // A factor prime to l can be taken out of both exponents.
    let (mut above, mut below) = (
        Cyc::integer(if v_a * v_b % 2 == 0 { 1 } else { -1 }),
        Cyc::integer(1),
    );
    for (x, exponent) in [(a, v_b / common), (b, -v_a / common)] {
        let side = if exponent < 0 { &mut below } else { &mut above };
        *side = &*side * &x.pow(exponent.unsigned_abs() as usize);
    }
    let unit = field.divide(&above, &below)?;
    // Inertia fixes the residue. The norm over its p-part raises that to a power of p, and
    // the mean over the rest keeps it: the result lies in the unramified subfield.
    let wild_order = part(at.inertia.len(), at.p as usize);
    let subgroup = |order: usize| -> Vec<usize> {
        let divides = |u: &usize| order.is_multiple_of(field.powers(*u).len());
        at.inertia.iter().copied().filter(divides).collect()
    };
    let tame = subgroup(at.inertia.len() / wild_order);
    let lift = trace(&tame, &norm(field, &subgroup(wild_order), &unit)).scaled(1, tame.len());
    let unramified = field.fixed_field(at.inertia.iter().copied());
    let residue = at
        .embed(&[norm(&unramified, &at.group, &lift)], 1)
        .remove(0);
    assert_eq!(residue.valuation, 0, "the tame symbol is a unit");
    let residue = residue.unit.to_u64().expect("a residue modulo p");
    Ok(pow_mod(residue, (at.p - 1) / l as u64, at.p) != 1)
}

/// Whether the quaternion algebra `(x, y)` over `Q_2` ramifies; three digits decide.
pub fn ramifies_over_q2(x: &PAdic, y: &PAdic) -> bool {
    let [u, w] = [x, y].map(|z| z.unit.mod_floor(&8.into()).to_i64().expect("below 8"));
    let exponent = (u / 2) * (w / 2) + x.valuation * (w * w / 8) + y.valuation * (u * u / 8);
    exponent % 2 != 0
}

/// A diagonal form over `Q_2` that is equivalent to the symmetric matrix, which is known
/// modulo `2^digits`; `None` if these are too few.
fn diagonalise(mut gram: Vec<Vec<BigInt>>, digits: usize) -> Option<Vec<PAdic>> {
    let (modulus, mut diagonal) = (BigInt::one() << digits, Vec::new());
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
    let multiples = std::iter::successors(Some(c.clone()), |x| Some(x * theta));
    let traces: Vec<Cyc> = (multiples.take(2 * degree - 1))
        .map(|x| trace(&at.group, &x))
        .collect();
    let non_zero: Vec<Cyc> = traces.iter().filter(|x| !x.is_zero()).cloned().collect();
    let with_digits = |digits: usize| {
        let mut images = at.embed(&non_zero, digits).into_iter();
        let image = |x: &Cyc| match x.is_zero() {
            true => Some(BigInt::zero()),
            false => images.next().map(|y| y.unit << y.valuation as usize),
        };
        let entries: Vec<BigInt> = traces.iter().map(image).collect::<Option<_>>()?;
        let gram = entries.windows(degree).map(<[BigInt]>::to_vec).collect();
        diagonalise(gram, digits)
    };
    (3..)
        .find_map(|doublings| with_digits(degree << doublings))
        .expect("a trace form is regular")
}

/// Whether the quaternion algebra ramifies at a completion above 2. The trace takes its norm
/// form `<1, -a, -b, ab>` to a form over `Q_2` whose Clifford invariant is the corestriction of
/// the algebra, and corestriction keeps a local invariant.
pub fn ramifies_wildly(field: &Field, at: &Completion, a: &Cyc, b: &Cyc) -> bool {
    let theta = primitive_element(field);
    let [a, b] = [a, b].map(|x| x.scaled(x.denominator.pow(2), 1));
    let diagonal: Vec<PAdic> = [Cyc::integer(1), -&a, -&b, &a * &b]
        .iter()
        .flat_map(|c| trace_form(at, &theta, c))
        .collect();
    let pairs = (0..diagonal.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    let hasse = pairs.filter(|&(i, j)| ramifies_over_q2(&diagonal[i], &diagonal[j]));
    // For 2d hyperbolic planes, the Hasse invariant is (-1, -1)^d.
    (hasse.count() + at.group.len()) % 2 == 1
}
