//! The least linear recurrence of a sequence modulo a prime, by the method of Berlekamp and Massey.

use crate::ring::modular::Zp;

/// Terms beyond twice its length that a recurrence must predict before it is believed.
const CONFIRMATIONS: usize = 4;

/// The monic polynomial `f`, with the constant first, for which every `sum f[i] s[k + i]` is zero.
/// For a random sequence that has one, the chance of a wrong answer is about `1 / p^4`.
pub fn minimal_polynomial(zp: Zp, sequence: impl Iterator<Item = u64>) -> Vec<u64> {
    // Here the polynomials have their leading coefficients first.
    let (mut current, mut previous) = (vec![1], vec![1]);
    let (mut previous_error, mut gap) = (1, 0);
    let mut terms = Vec::new();
    for term in sequence {
        terms.push(term);
        gap += 1;
        let length = current.len() - 1;
        let pairs = current.iter().zip(terms.iter().rev());
        let error = pairs.fold(0, |sum, (&c, &x)| zp.mul_add(c, x, sum));
        if error == 0 {
            if terms.len() >= 2 * length + CONFIRMATIONS {
                break;
            }
            continue;
        }
        let factor = zp.sub(0, zp.ratio(error as usize, previous_error as usize));
        let mut next = current.clone();
        next.resize(current.len().max(terms.len() - length + 1), 0);
        zp.add_multiple(&mut next[gap..], factor, &previous);
        if next.len() > current.len() {
            (previous, previous_error, gap) = (current, error, 0);
        }
        current = next;
    }
    current.reverse();
    current
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::echelon::random_row;
    use crate::ring::modular::first_prime;
    use crate::ring::random::Random;

    #[test]
    fn recovers_the_recurrence_of_a_sequence() {
        let (zp, mut random) = (first_prime(2).zp, Random::new(1));
        for length in 0..30 {
            let mut f = random_row(zp, length, &mut random);
            f.iter_mut().take(length % 3).for_each(|c| *c = 0);
            let mut terms = random_row(zp, length, &mut random);
            for k in 0..2 * length + 10 {
                terms.push(zp.sub(0, zp.dot(&f, &terms[k..])));
            }
            f.push(1);
            assert_eq!(minimal_polynomial(zp, terms.into_iter()), f);
        }
    }
}
