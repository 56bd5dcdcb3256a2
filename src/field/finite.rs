//! Any finite field: a prime field, or `K[z] / (h)` for a finite field `K` and an irreducible `h`.
//!
//! A product of matrices is one product of their coefficients over the prime field. Where the field
//! is known to be a prime field of word size, `Zp` itself is quicker.

use crate::matrix::Matrix;
use crate::poly::{Finite, Polynomial};
use crate::ring::integers::is_prime;
use crate::ring::random::Random;
use crate::ring::{Big, BigInt, BigZp, Dense, Ring, Zp};
use itertools::{iproduct, Itertools};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub enum FiniteField {
    Word(Zp),
    Large(BigZp),
    /// By the root `z` of this monic irreducible polynomial.
    Extension(Arc<Polynomial<FiniteField>>),
}

/// An element, of the same kind as its field.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Residue {
    Word(u64),
    Large(BigInt),
    /// The coefficients of `1, z, z^2, ...`, up to the last that is not zero.
    Extension(Vec<Residue>),
}

impl Residue {
    fn word(&self) -> u64 {
        match self {
            Residue::Word(x) => *x,
            _ => unreachable!("the element lies in a prime field of word size"),
        }
    }

    fn large(&self) -> &BigInt {
        match self {
            Residue::Large(x) => x,
            _ => unreachable!("the element lies in a large prime field"),
        }
    }

    fn coefficients(&self) -> &[Residue] {
        match self {
            Residue::Extension(coefficients) => coefficients,
            _ => unreachable!("the element lies in an extension"),
        }
    }

    /// An element of the extension by `h`, as a polynomial in `z`.
    fn lift(&self, h: &Polynomial<FiniteField>) -> Polynomial<FiniteField> {
        Polynomial::new(h.ring(), self.coefficients().to_vec())
    }

    /// The element of the extension by `h` that a polynomial in `z` gives.
    pub fn modulo(f: &Polynomial<FiniteField>, h: &Polynomial<FiniteField>) -> Self {
        Residue::Extension(f.remainder(h).coefficients().to_vec())
    }
}

use FiniteField::{Extension, Large, Word};

impl FiniteField {
    pub fn prime(p: &BigInt) -> Self {
        u64::try_from(p).map_or_else(|_| Large(BigZp::new(p.clone())), |p| Word(Zp::new(p)))
    }

    /// By a root of a monic irreducible polynomial.
    pub fn extension(polynomial: Polynomial<FiniteField>) -> Self {
        Extension(Arc::new(polynomial))
    }

    pub fn characteristic(&self) -> BigInt {
        match self {
            Extension(h) => h.ring().characteristic(),
            _ => self.size(),
        }
    }

    /// Whether the polynomials are irreducible, and the characteristic passes a few of Fermat's tests.
    /// This guards against a damaged argument, on which a search would not end.
    pub fn seems_a_field(&self) -> bool {
        match self {
            Word(zp) => is_prime(zp.p),
            Large(zp) => (2..8).all(|x| BigInt::from(x).power_modulo(&zp.p, &zp.p) == x.into()),
            Extension(h) => h.ring().seems_a_field() && h.is_irreducible(),
        }
    }

    /// The degree over the prime field.
    pub fn degree(&self) -> usize {
        match self {
            Extension(h) => h.degree() * h.ring().degree(),
            _ => 1,
        }
    }

    /// The coordinates over the prime field: those of the coefficient of 1, then of `z`, and so on.
    pub fn digits(&self, x: &Residue) -> Vec<BigInt> {
        match self {
            Word(_) => vec![x.word().into()],
            Large(_) => vec![x.large().clone()],
            Extension(h) => {
                let known = x.coefficients().iter().flat_map(|c| h.ring().digits(c));
                known.pad_using(self.degree(), |_| BigInt::ZERO).collect()
            }
        }
    }

    /// The element whose first digits are these integers, and whose others are zero.
    pub fn element(&self, digits: &[BigInt]) -> Residue {
        match self {
            Word(zp) => Residue::Word(zp.big(&digits[0])),
            Large(zp) => Residue::Large(zp.reduce(&digits[0])),
            Extension(h) => {
                let below = h.ring();
                let coefficients = digits.chunks(below.degree()).map(|x| below.element(x));
                Residue::modulo(&Polynomial::new(below, coefficients.collect()), h)
            }
        }
    }
}

impl Finite for FiniteField {
    fn size(&self) -> BigInt {
        match self {
            Word(zp) => zp.size(),
            Large(zp) => BigInt::clone(&zp.p),
            Extension(h) => h.ring().size().pow(h.degree()),
        }
    }
}

impl Ring for FiniteField {
    type Element = Residue;
    type Storage = Dense<Residue>;

    fn big_integer(&self, n: &BigInt) -> Residue {
        self.element(std::slice::from_ref(n))
    }

    fn integer(&self, n: i64) -> Residue {
        match self {
            Word(zp) => Residue::Word(zp.small(n)),
            Extension(_) if n == 0 => Residue::Extension(Vec::new()),
            _ => self.element(&[n.into()]),
        }
    }

    fn is_zero(&self, a: &Residue) -> bool {
        match a {
            Residue::Word(x) => *x == 0,
            Residue::Large(x) => x.is_zero(),
            Residue::Extension(coefficients) => coefficients.is_empty(),
        }
    }

    fn sum(&self, a: &Residue, b: &Residue) -> Residue {
        match self {
            Word(zp) => Residue::Word(zp.add(a.word(), b.word())),
            Large(zp) => Residue::Large(zp.sum(a.large(), b.large())),
            Extension(h) => Residue::modulo(&a.lift(h).plus(&b.lift(h)), h),
        }
    }

    fn negative(&self, a: &Residue) -> Residue {
        self.product(&self.integer(-1), a)
    }

    fn product(&self, a: &Residue, b: &Residue) -> Residue {
        match self {
            Word(zp) => Residue::Word(zp.mul(a.word(), b.word())),
            Large(zp) => Residue::Large(zp.product(a.large(), b.large())),
            Extension(h) => Residue::modulo(&a.lift(h).times(&b.lift(h)), h),
        }
    }

    fn reciprocal(&self, a: &Residue) -> Option<Residue> {
        Some(match self {
            Word(zp) => Residue::Word(zp.inverse(a.word())?),
            Large(zp) => Residue::Large(zp.reciprocal(a.large())?),
            Extension(h) => Residue::modulo(&a.lift(h).inverse_modulo(h)?, h),
        })
    }

    fn random(&self, random: &mut Random) -> Residue {
        match self {
            Word(zp) => Residue::Word(zp.random(random)),
            Large(zp) => Residue::Large(zp.random(random)),
            Extension(h) => {
                let coefficients = h.ring().random_vector(h.degree(), random);
                Residue::modulo(&Polynomial::new(h.ring(), coefficients), h)
            }
        }
    }

    fn dense_product(&self, a: &Dense<Residue>, b: &Dense<Residue>) -> Vec<Residue> {
        let matrices = || [a, b].map(|x| Matrix::from_storage(self, x.clone()));
        match self {
            Word(zp) => {
                let [a, b] = matrices().map(|x| x.map(zp, Residue::word));
                Vec::from_iter(a.times(&b).entries().iter().copied().map(Residue::Word))
            }
            Large(zp) => {
                let [a, b] = matrices().map(|x| x.map(zp, |x| x.large().clone()));
                Vec::from_iter(a.times(&b).entries().iter().cloned().map(Residue::Large))
            }
            Extension(h) => product_in_extension(h, a, b),
        }
    }

    /// Words are changed in place.
    fn add_combination<V: AsRef<[Residue]>>(
        &self,
        sum: &mut [Residue],
        factors: &[Residue],
        vectors: impl IntoIterator<Item = V>,
    ) {
        let terms = factors.iter().zip(vectors);
        for (factor, vector) in terms.filter(|(factor, _)| !self.is_zero(factor)) {
            for (x, y) in sum.iter_mut().zip(vector.as_ref()) {
                match (self, x) {
                    (Word(zp), Residue::Word(x)) => *x = zp.mul_add(factor.word(), y.word(), *x),
                    (_, x) if !self.is_zero(y) => *x = self.sum(x, &self.product(factor, y)),
                    _ => {}
                }
            }
        }
    }
}

/// The product of the matrices of the coefficients, over the field below, gives those of all
/// products of a power of `z` with another.
fn product_in_extension(
    h: &Polynomial<FiniteField>,
    a: &Dense<Residue>,
    b: &Dense<Residue>,
) -> Vec<Residue> {
    let (below, d) = (h.ring(), h.degree());
    let ((rows, inner), columns) = (a.shape, b.shape.1);
    let zero = below.zero();
    let coefficient = |x: &Residue, k: usize| x.coefficients().get(k % d).unwrap_or(&zero).clone();
    let left = |i: usize, k: usize| coefficient(&a.row(i / d)[k], i);
    let right = |k: usize, j: usize| coefficient(&b.row(k)[j / d], j);
    let left = Matrix::from_fn(below, (rows * d, inner), left);
    let products = left.times(&Matrix::from_fn(below, (inner, columns * d), right));
    let entry = |(i, j): (usize, usize)| {
        let mut sum = vec![below.zero(); 2 * d];
        for k in 0..d {
            let terms = &products.vector(i * d + k)[j * d..][..d];
            below.add_combination(&mut sum[k..], &[below.one()], [terms]);
        }
        Residue::modulo(&Polynomial::new(below, sum), h)
    };
    iproduct!(0..rows, 0..columns).map(entry).collect()
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::matrix::tests::check_commutative;
    use crate::poly::recurrence::{minimal_polynomial, Recurrence};

    fn random_monic(
        field: &FiniteField,
        degree: usize,
        random: &mut Random,
    ) -> Polynomial<FiniteField> {
        Polynomial::new(field, field.random_vector(degree, random))
            .plus(&Polynomial::monomial(field, degree))
    }

    fn extended(field: &FiniteField, coefficients: &[&[i64]]) -> FiniteField {
        let element =
            |digits: &&[i64]| field.element(&Vec::from_iter(digits.iter().map(|&x| x.into())));
        FiniteField::extension(Polynomial::new(
            field,
            coefficients.iter().map(element).collect(),
        ))
    }

    /// Of sizes 2, 4, 16, 3, 27, 2^31 - 1, 2^89 - 1 and its square.
    fn fields() -> Vec<FiniteField> {
        let mersenne = |k: usize| FiniteField::prime(&((BigInt::from(1) << k) - 1));
        let (two, three) = (FiniteField::prime(&2.into()), mersenne(2));
        let four = extended(&two, &[&[1], &[1], &[1]]);
        let sixteen = extended(&four, &[&[0, 1], &[1], &[1]]);
        let cubic = extended(&three, &[&[1], &[-1], &[0], &[1]]);
        let gaussian = extended(&mersenne(89), &[&[1], &[0], &[1]]);
        vec![
            two,
            four,
            sixteen,
            three,
            cubic,
            mersenne(31),
            mersenne(89),
            gaussian,
        ]
    }

    #[test]
    fn matrices_have_their_properties() {
        for field in fields() {
            check_commutative(&field, &[1, 2, 5]);
            let x = field.random(&mut Random::new(1));
            assert_eq!(field.element(&field.digits(&x)), x);
        }
        check_commutative(&fields()[1], &[20]);
    }

    /// Gauss's counts of the monic irreducibles.
    #[test]
    fn knows_all_irreducibles_of_small_degree() {
        for (position, degree, count) in [(0, 6, 9), (1, 3, 20), (2, 1, 16), (3, 4, 18)] {
            let field = &fields()[position];
            let size = usize::try_from(field.size()).unwrap();
            let f = Polynomial::monomial(field, size).minus(&Polynomial::monomial(field, 1));
            let elements = Vec::from_iter(f.roots());
            assert_eq!(elements.len(), size);
            let lower = vec![elements; degree].into_iter().multi_cartesian_product();
            let monic = lower.map(|c| Polynomial::new(field, [c, vec![field.one()]].concat()));
            assert_eq!(monic.filter(Polynomial::is_irreducible).count(), count);
        }
    }

    #[test]
    fn finds_the_roots_of_a_product() {
        let mut random = Random::new(1);
        for field in fields() {
            let chosen = field.random_vector(3, &mut random);
            let times = |f: Polynomial<_>, x| f.times(&Polynomial::linear(&field, x));
            let f = chosen
                .iter()
                .fold(random_monic(&field, 2, &mut random), times);
            let roots: Vec<_> = f.roots().collect();
            assert!(chosen.iter().all(|x| roots.contains(x)));
            assert!(roots.iter().all(|x| field.is_zero(&f.value(x))));
        }
    }

    #[test]
    fn factors_cyclotomic_polynomials() {
        for (position, order, degree) in [(0, 31, 5), (1, 17, 4), (3, 13, 3), (5, 11, 1), (6, 5, 1)]
        {
            let field = &fields()[position];
            let f = Polynomial::new(field, vec![field.one(); order]);
            let factors: Vec<_> = f.cyclotomic_factors(order).collect();
            assert!(factors.iter().all(|factor| factor.degree() == degree));
            assert_eq!(
                factors
                    .iter()
                    .fold(Polynomial::one(field), |g, h| g.times(h)),
                f
            );
        }
    }

    /// The sequence that begins with `0, ..., 0, 1` has no shorter recurrence.
    #[test]
    fn recovers_the_recurrence_of_a_sequence() {
        let mut random = Random::new(1);
        for (field, degree) in fields()
            .into_iter()
            .flat_map(|f| [(f.clone(), 1), (f.clone(), 2), (f, 9)])
        {
            let f = random_monic(&field, degree, &mut random);
            let x = Polynomial::monomial(&field, 1);
            let mut recurrence = Recurrence::new(&field);
            (x.powers_modulo(&f).take(2 * degree))
                .for_each(|y| recurrence.push(y.coefficient(degree - 1)));
            assert_eq!(recurrence.polynomial(), f);
            let weights = field.random_vector(degree, &mut random);
            let terms = x
                .powers_modulo(&f)
                .map(|y| field.scalar_product(&weights, y.coefficients()));
            assert!(f.remainder(&minimal_polynomial(&field, terms)).is_zero());
        }
    }
}
