//! A prime of a cyclotomic field above `p`, and the reduction of an abelian field `F` at it.
//!
//! The prime is given by the minimal polynomial `f`, over a finite field `K`, of the image of a root
//! of unity. The field `L` that `K` and the residues of `F` generate lies in `K[x] / (f)`. There it
//! has the basis `1, z, z^2, ...`, for the residue `z` of a sum of Gaussian periods.

use crate::field::finite::Residue;
use crate::field::{Cyc, Field, FiniteField};
use crate::matrix::Matrix;
use crate::poly::recurrence::Recurrence;
use crate::poly::{Finite, Polynomial};
use crate::ring::integers::prime_divisors;
use crate::ring::random::Random;
use crate::ring::{factor, BigInt, Ring};
use itertools::iterate;
use num_traits::{One, Pow};

type FinitePolynomial = Polynomial<FiniteField>;

/// The image of `E(order)`, by its minimal polynomial over `K`.
pub struct RootOfUnity {
    pub order: usize,
    pub polynomial: FinitePolynomial,
}

/// The least recurrence of the terms. Under a linear form that is not zero at 1, it is the minimal
/// polynomial of an element of a field, given twice as many powers as the degree of that field.
fn recurrence(field: &FiniteField, terms: impl Iterator<Item = Residue>) -> FinitePolynomial {
    let mut recurrence = Recurrence::new(field);
    terms.for_each(|x| recurrence.push(x));
    recurrence.polynomial()
}

/// The minimal polynomial of `x^exponent` modulo the irreducible `f`.
fn polynomial_of_power(f: &FinitePolynomial, exponent: &BigInt) -> FinitePolynomial {
    let y = Polynomial::monomial(f.ring(), 1).power_modulo(exponent, f);
    let constants = y.powers_modulo(f).map(|power| power.coefficient(0));
    recurrence(f.ring(), constants.take(2 * f.degree()))
}

/// The product of the factors of `f` that divide `x^n - 1`.
fn part_of_order_dividing(f: &FinitePolynomial, n: usize) -> FinitePolynomial {
    let power = Polynomial::monomial(f.ring(), 1).power_modulo(&n.into(), f);
    f.gcd(&power.minus(&Polynomial::one(f.ring())))
}

impl RootOfUnity {
    /// The power of that order of the root `Z(p^k)` of a Conway polynomial. `K` must be given by
    /// its own: the norms of the two roots to the meet of their fields then agree.
    pub fn of_conway_polynomial(conway: &FinitePolynomial, order: usize) -> Self {
        let (field, p) = (conway.ring(), conway.ring().characteristic());
        let units = |degree: usize| Pow::pow(&p, degree) - 1;
        let meet = num_integer::gcd(conway.degree(), field.degree());
        let mut f = conway.clone();
        if let (FiniteField::Extension(h), 2..) = (field, meet) {
            let norm = |f: &FinitePolynomial| {
                let exponent = units(f.degree()) / units(meet);
                Polynomial::monomial(f.ring(), 1).power_modulo(&exponent, f)
            };
            let in_field = Polynomial::new(field, vec![Residue::modulo(&norm(h), h)]);
            f = f.gcd(&norm(conway).minus(&in_field));
        }
        let polynomial = polynomial_of_power(&f, &(units(conway.degree()) / order));
        RootOfUnity { order, polynomial }
    }

    /// Whether the polynomial is monic and irreducible, and its roots have that order.
    pub fn is_valid(&self) -> bool {
        let (f, n) = (&self.polynomial, self.order);
        let q = f.ring().size() % n;
        let mut powers = iterate(q, |power| power * q % n).take(n);
        let has_lower_roots = |l: &usize| part_of_order_dividing(f, n / l).degree() > 0;
        powers.position(|power| power == 1 % n) == f.degree().checked_sub(1)
            && part_of_order_dividing(f, n) == *f
            && !prime_divisors(n).iter().any(has_lower_roots)
    }

    /// The power of an order that divides this one's.
    pub fn power_of_order(&self, order: usize) -> Self {
        let polynomial = match self.order / order {
            1 => self.polynomial.clone(),
            exponent => polynomial_of_power(&self.polynomial, &exponent.into()),
        };
        RootOfUnity { order, polynomial }
    }

    /// The polynomials of all roots of a multiple order that have this one and the others as powers.
    pub fn roots_above(&self, order: usize, others: &[RootOfUnity]) -> Vec<FinitePolynomial> {
        let inflated = |root: &RootOfUnity| root.polynomial.inflated(order / root.order);
        let mut f = (others.iter()).fold(inflated(self), |f, other| f.gcd(&inflated(other)));
        for l in prime_divisors(order) {
            f = f.quotient(&part_of_order_dividing(&f, order / l));
        }
        f.cyclotomic_factors(order).collect()
    }

    /// The coefficients of all its powers, as rows.
    fn powers(&self) -> Matrix<FiniteField> {
        let f = &self.polynomial;
        let x = Polynomial::monomial(f.ring(), 1);
        let powers: Vec<_> = x.powers_modulo(f).take(self.order).collect();
        let entry = |j: usize, k| powers[j].coefficient(k);
        Matrix::from_fn(f.ring(), (self.order, f.degree()), entry)
    }

    /// An integer that is 1 at the prime and 0 at the others above `p`: the idempotent `x g' h / n`
    /// modulo `x^n - 1 = g h`, where `g` is the root's polynomial over the prime field.
    fn separator(&self, powers: &Matrix<FiniteField>) -> Cyc {
        let (field, n) = (powers.ring(), self.order);
        let prime_field = FiniteField::prime(&field.characteristic());
        let first_digit = |j| prime_field.element(&field.digits(&powers.entry(j % n, 0)));
        let degree = powers.columns() * field.degree();
        let g = recurrence(&prime_field, (0..2 * degree).map(first_digit));
        let h = Polynomial::monomial(&prime_field, n).quotient(&g);
        let scale = prime_field.reciprocal(&prime_field.integer(n as i64));
        let product = (g.derivative().times(&h)).multiple(&scale.expect("p does not divide n"));
        let term = |(j, c)| ((j + 1) % n, prime_field.digits(c).remove(0));
        let terms = product.coefficients().iter().enumerate().map(term);
        Cyc::new(n, terms.collect(), BigInt::one())
    }
}

/// An integer of the cyclotomic field whose residue `z` generates `L` over `K`.
pub struct ResidueGenerator {
    pub number: Cyc,
    pub polynomial: FinitePolynomial,
    pub map: ResidueMap,
}

impl ResidueGenerator {
    /// The root must have the order of the centre's modulus, or half of it where that is odd.
    pub fn new(root: &RootOfUnity, centre: &Field) -> Self {
        let (below, n, powers) = (root.polynomial.ring(), root.order, root.powers());
        let q = below.size() % n;
        let degree = centre.order(if q % 2 == 0 { q + n } else { q });
        // The coordinates of the roots of unity on 1, z, z^2, ... have a meaning in sums that lie in L.
        let with = |exponents: Vec<usize>, h: FinitePolynomial, coordinates: &Matrix<_>| {
            let field = match degree {
                1 => below.clone(),
                _ => FiniteField::extension(h.clone()),
            };
            let digits = |row: &[Residue]| Vec::from_iter(row.iter().flat_map(|x| below.digits(x)));
            let images = coordinates
                .vectors()
                .map(|row| field.element(&digits(&row)));
            ResidueGenerator {
                number: Cyc::sum_of_roots(n, exponents),
                polynomial: h,
                map: ResidueMap {
                    images: images.collect(),
                    separator: root.separator(&powers),
                    field,
                },
            }
        };
        if degree == root.polynomial.degree() {
            return with(vec![1], root.polynomial.clone(), &powers);
        }
        let (mut exponents, mut period, mut random) = (Vec::new(), 1, Random::new(0));
        loop {
            exponents.extend(centre.fixers.iter().map(|u| u * period % n));
            period = random.below(n);
            let basis = powers_of_sum(below, n, &exponents, degree + 1).times(&powers);
            let (span, independent) = basis.echelon();
            if independent.len() == degree {
                let relation = Polynomial::new(below, basis.nullspace().vector(0).to_vec());
                let at_pivots = powers.select_columns(span.pivots().iter().copied());
                return with(
                    exponents,
                    relation,
                    &at_pivots.times(&span.inverse_at_pivots()),
                );
            }
        }
    }

    /// The traces to `K` of `1, z, z^2, ...`, which are the coefficients of `h' / h` in `1 / x`.
    pub fn traces(&self) -> Vec<Residue> {
        let h = &self.polynomial;
        let shifted = Polynomial::monomial(h.ring(), h.degree()).times(&h.derivative());
        let series = shifted.quotient(h);
        Vec::from_iter((0..h.degree()).rev().map(|k| series.coefficient(k)))
    }
}

/// The first powers, modulo `x^n - 1`, of the sum of these powers of `x`, as rows.
fn powers_of_sum(
    field: &FiniteField,
    n: usize,
    exponents: &[usize],
    count: usize,
) -> Matrix<FiniteField> {
    let ones = vec![field.one(); exponents.len()];
    let next = |power: &Vec<Residue>| {
        crate::control::checkpoint();
        let (mut product, twice) = (vec![field.zero(); n], [&power[..], power].concat());
        let shifts = exponents.iter().map(|j| &twice[n - j..][..n]);
        field.add_combination(&mut product, &ones, shifts);
        product
    };
    Matrix::from_vectors(field, n, iterate(field.unit_vector(n, 0), next).take(count))
}

/// The map onto `L` from the numbers of `F` that are integral at the prime.
pub struct ResidueMap {
    pub field: FiniteField,
    /// For each root of unity, what it adds to a residue.
    pub images: Vec<Residue>,
    /// An integer that is 1 at the prime and 0 at the others above `p`.
    pub separator: Cyc,
}

impl ResidueMap {
    /// The power of `p` in the denominator.
    fn denominator_order(&self, x: &Cyc) -> usize {
        factor::remove(&mut x.denominator.clone(), &self.field.characteristic())
    }

    /// A multiple of `x` that is like it at the prime, and integral at the others above `p`.
    fn separated(&self, x: &Cyc) -> Cyc {
        match self.denominator_order(x) {
            0 => x.clone(),
            order => (x * &self.separator.pow(order)).reduced(),
        }
    }

    /// The least `e >= 0` for which `p^e x` is integral at the prime.
    pub fn pole_order(&self, x: &Cyc) -> usize {
        self.denominator_order(&self.separated(x))
    }

    /// The residue, unless `x` has a pole or lies outside the cyclotomic field.
    pub fn residue(&self, x: &Cyc) -> Option<Residue> {
        let (field, x) = (&self.field, self.separated(x).of_order(self.images.len())?);
        let term = |(j, c): &(usize, _)| field.product(&field.big_integer(c), &self.images[*j]);
        let sum = (x.terms.iter().map(term)).fold(field.zero(), |sum, y| field.sum(&sum, &y));
        Some(field.product(&field.reciprocal(&field.big_integer(&x.denominator))?, &sum))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first root of that order over the prime field.
    pub fn root(p: u64, order: usize) -> RootOfUnity {
        let field = FiniteField::prime(&p.into());
        let one = RootOfUnity {
            order: 1,
            polynomial: Polynomial::linear(&field, &field.one()),
        };
        let polynomial = one.roots_above(order, &[]).remove(0);
        RootOfUnity { order, polynomial }
    }

    #[test]
    fn reduction_is_a_homomorphism_of_rings() {
        let mut random = Random::new(1);
        for (p, n, fixer) in [
            (2, 7, 1),
            (2, 17, 33),
            (2, 31, 5),
            (3, 20, 19),
            (11, 5, 9),
            (5, 13, 3),
        ] {
            let (root, centre) = (root(p, n), Field::new(num_integer::lcm(2, n), [fixer]));
            assert!(
                root.is_valid()
                    && !RootOfUnity {
                        order: 3 * n,
                        ..root.power_of_order(n)
                    }
                    .is_valid()
            );
            let generator = ResidueGenerator::new(&root, &centre);
            let map = &generator.map;
            let mut period = || {
                let j = random.below(n);
                Cyc::sum_of_roots(n, centre.fixers.iter().map(|u| u * j % n))
            };
            let (x, y) = (&period() + &period(), period().scaled(3, 7));
            let residue = |x: &Cyc| map.residue(x).unwrap();
            assert_eq!(
                residue(&(&x * &y)),
                map.field.product(&residue(&x), &residue(&y))
            );
            assert_eq!(residue(&map.separator), map.field.one());
            assert_eq!(
                generator.traces()[0],
                root.polynomial.ring().integer(map.field.degree() as i64)
            );
        }
    }

    /// `(1 + sqrt(-7)) / 2` lies in one of the two primes above 2.
    #[test]
    fn a_pole_at_another_prime_does_no_harm() {
        let map = ResidueGenerator::new(&root(2, 7), &Field::new(14, [9])).map;
        let halves = [[1, 2, 4], [3, 5, 6]].map(|j| Cyc::sum_of_roots(7, j).scaled(1, 2));
        let mut found = halves.map(|x| (map.pole_order(&x), map.residue(&x)));
        found.sort_by_key(|pair| pair.0);
        assert_eq!(found, [(0, Some(map.field.one())), (1, None)]);
    }
}
