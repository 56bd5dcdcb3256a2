//! The proof that a symbol algebra is a division algebra, from its presentation alone.
//!
//! The power `m / l` of `(a, b)` of degree `m` is similar to `(a, b)` of degree `l`. If that
//! ramifies somewhere for each prime `l` that divides `m`, the exponent is `m`, and so is the index.

use super::hilbert::{ramified_real_places, ramifies_at};
use crate::field::{completion::Completion, Cyc, Field};
use crate::ring::integers::prime_divisors;
use crate::{ensure, error::Result};

/// The algebra with `i^m = a`, `j^m = b` and `j i = zeta_m i j`, for `m = degree`.
#[derive(Clone)]
pub struct Symbol {
    pub degree: usize,
    pub a: Cyc,
    pub b: Cyc,
    /// A cyclotomic `m`-th root of `a`, where one is known.
    pub alpha: Option<Cyc>,
}

impl Symbol {
    pub fn new(degree: usize, a: Cyc, b: Cyc) -> Self {
        Symbol {
            degree,
            a,
            b,
            alpha: None,
        }
    }

    /// The presentation of a field.
    pub fn trivial() -> Self {
        Symbol {
            alpha: Some(Cyc::one()),
            ..Symbol::new(1, Cyc::one(), Cyc::one())
        }
    }

    /// `a`, `b` and `zeta_m`.
    pub fn parameters(&self) -> [Cyc; 3] {
        [self.a.clone(), self.b.clone(), Cyc::root(self.degree, 1)]
    }

    /// Whether the algebra of degree `l` with these parameters is shown to ramify at a real
    /// place, or above one of the primes.
    fn ramifies(&self, centre: &Field, l: usize, primes: &[usize]) -> Result<bool> {
        let (a, b) = (self.a.lowered(), self.b.lowered());
        // The symbols are taken in the least field, and multiply by the local degree.
        let field = Field::generated_by(2, &[a.clone(), b.clone(), Cyc::root(l, 1)]);
        let centre = centre.lifted(field.modulus);
        if l == 2 && centre.is_real() && ramified_real_places(&field, &a, &b) > 0 {
            return Ok(true);
        }
        for &p in primes.iter().filter(|&&p| l == 2 || p % l == 1) {
            if (centre.local_degree(p) / field.local_degree(p)).is_multiple_of(l) {
                continue;
            }
            let completion = Completion::new(&field, p as u64);
            for &u in completion.places() {
                if ramifies_at(&completion, l, &a.galois(u), &b.galois(u))? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Proves that this is a division algebra, and that `alpha` is a root of `a`. The `primes`
    /// only say where to look: those where it is thought to ramify, or those of the group's order.
    pub fn prove_division(&self, centre: &Field, primes: &[usize]) -> Result<()> {
        let numbers = [self.a.lowered(), self.b.lowered()];
        let orders = numbers.iter().map(|x| x.order);
        let lifted = orders.fold(centre.clone(), |field, n| field.lifted(n));
        ensure!(
            lifted.roots_of_unity().is_multiple_of(self.degree)
                && lifted.contains_all(&numbers)
                && !numbers.iter().any(Cyc::is_zero),
            "internal error: the parameters of a symbol algebra are no units of its centre"
        );
        ensure!(
            self.alpha.iter().all(|x| x.pow(self.degree) == self.a),
            "internal error: the generator of a maximal subfield has the wrong power"
        );
        for l in prime_divisors(self.degree) {
            ensure!(
                self.ramifies(centre, l, primes)?,
                "internal error: a presented algebra is not shown to be a division algebra"
            );
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::crossed::norm::Symbols;
    use crate::field::{normal::kummer_element, tests::random_element};
    use crate::ring::factor;
    use crate::ring::random::Random;

    fn proves(centre: &Field, degree: usize, a: &Cyc, b: &Cyc, primes: &[usize]) -> bool {
        let symbol = Symbol::new(degree, a.clone(), b.clone());
        symbol.prove_division(centre, primes).is_ok()
    }

    /// The primes at which a symbol of `x` can be non-trivial, and 2.
    fn support(field: &Field, x: &Cyc) -> Vec<usize> {
        let norm = field.norm_of_numerator(x) * &x.denominator * 2;
        let (primes, complete) = factor::prime_divisors(&norm);
        assert!(complete);
        primes.into_iter().map(|p| p as usize).collect()
    }

    #[test]
    fn hamiltons_algebra_splits_where_two_has_even_local_degree() {
        let minus = Cyc::integer(-1);
        for (n, division) in [(2, true), (6, false), (10, false), (14, true), (46, true)] {
            assert_eq!(
                proves(&Field::new(n, []), 2, &minus, &minus, &[2, 3]),
                division
            );
        }
    }

    #[test]
    fn a_wrong_root_and_a_foreign_parameter_are_refused() {
        let (centre, minus, root) = (Field::new(2, []), Cyc::integer(-1), Cyc::root(3, 1));
        let with = |b: &Cyc, alpha: Option<&Cyc>| Symbol {
            degree: 2,
            a: minus.clone(),
            b: b.clone(),
            alpha: alpha.cloned(),
        };
        let i = Cyc::root(4, 1);
        assert!(with(&minus, Some(&i)).prove_division(&centre, &[]).is_ok());
        assert!(with(&minus, Some(&root))
            .prove_division(&centre, &[])
            .is_err());
        assert!(with(&root, None).prove_division(&centre, &[2, 3]).is_err());
    }

    #[test]
    fn quaternion_algebras_ramify_at_an_even_number_of_places() {
        let mut random = Random::new(3);
        let fields: [(usize, &[usize]); 7] = [
            (2, &[]),
            (4, &[]),
            (16, &[15]),
            (14, &[]),
            (56, &[9, 15]),
            (12, &[]),
            (18, &[17]),
        ];
        for (n, fixers) in fields {
            let field = Field::new(n, fixers.iter().copied());
            for _ in 0..12 {
                let [a, b] = [0, 1].map(|_| random_element(&field, &mut random, 3));
                let mut count = ramified_real_places(&field, &a, &b);
                let primes = [support(&field, &a), support(&field, &b)].concat();
                for p in std::collections::BTreeSet::from_iter(primes) {
                    let at = Completion::new(&field, p as u64);
                    for &u in at.places() {
                        let (a, b) = (a.galois(u), b.galois(u));
                        count += usize::from(ramifies_at(&at, 2, &a, &b).unwrap());
                    }
                }
                assert_eq!(count % 2, 0, "{a:?} {b:?}");
            }
        }
    }

    #[test]
    fn cyclic_algebras_are_division_algebras_as_artin_symbols_say() {
        let mut verdicts = [0, 0];
        for (n, m) in [
            (42, 3),
            (126, 3),
            (20, 4),
            (156, 4),
            (56, 2),
            (42, 6),
            (110, 5),
        ] {
            let field = Field::new(n, []);
            let generates = |u: &&usize| field.powers(**u).len() == m && **u % m == 1;
            for &u in field.automorphisms.iter().filter(generates).take(3) {
                let (centre, a) = (field.fixed_field([u]), kummer_element(&field, u).pow(m));
                let w = centre.roots_of_unity();
                for b in (0..w).map(|j| Cyc::root(w, j)) {
                    // The power m / l is split if b is a norm from the subfield of degree l.
                    let is_split = |l: usize| {
                        let below = field.fixed_field([field.powers(u)[l % m]]);
                        Symbols::new(n, &b).is_norm(&below, u)
                    };
                    let expected = !prime_divisors(m).into_iter().any(is_split);
                    assert_eq!(proves(&centre, m, &a, &b, &prime_divisors(n)), expected);
                    verdicts[usize::from(expected)] += 1;
                }
            }
        }
        assert!(verdicts.iter().all(|&count| count > 10));
    }
}
