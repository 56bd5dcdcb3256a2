use super::maximal::maximal_order;
use super::{Order, Scalar};
use crate::crossed::invariants::Invariants;
use crate::field::Algebra;
use crate::field::{basis::Basis, Cyc, Field};
use crate::matrix::tests::check_arithmetic;
use crate::matrix::{RationalMatrix, Q};
use crate::ring::{BigInt, Ring};
use num_rational::Rational64;
use num_traits::Signed;

fn quaternions(a: i64, b: i64) -> Algebra<Q> {
    Algebra::symbol(&Q, 2, [a, b, -1].map(|n| Q.integer(n)).each_ref())
}

fn discriminant(algebra: &Algebra<Q>) -> BigInt {
    let determinant = algebra.pairing(&algebra.traces()).determinant();
    determinant.abs().to_integer()
}

/// The discriminant of a maximal order for the trace on the algebra, once it is seen to be an order.
fn least_discriminant(algebra: &Algebra<Q>) -> BigInt {
    let form = RationalMatrix::identity(algebra.dimension());
    let basis = maximal_order(algebra, &form).unwrap();
    let order = algebra.rebased(&basis).unwrap();
    assert!(order.basis().all(|x| order.left(&x).is_integral()));
    assert!(basis.inverse().unwrap().is_integral());
    discriminant(&order)
}

/// The tensor product of two algebras.
fn tensor(first: &Algebra<Q>, second: &Algebra<Q>) -> Algebra<Q> {
    let kronecker = |x: &RationalMatrix, y: &RationalMatrix| x.substituted(std::slice::from_ref(y));
    let mut products = Vec::new();
    for x in first.basis() {
        products.extend(
            second
                .basis()
                .map(|y| kronecker(&first.left(&x), &second.left(&y))),
        );
    }
    let one = kronecker(&first.one(), &second.one());
    Algebra::new(&RationalMatrix::stacked(&products), one)
}

#[test]
fn maximal_orders_have_the_discriminant_of_the_ramified_primes() {
    let large = 1_000_000_009;
    for (a, b, ramified) in [
        (-1, -1, 2),
        (-4, -36, 2),
        (-1, -3, 3),
        (-9, 27 * 25, 6),
        (1, 64, 1),
        (-1, -5 * 13, 2),
        (-1, -large, 2),
        (-2, -5 * 49, 5),
    ] {
        let expected = BigInt::from(16 * ramified * ramified);
        assert_eq!(least_discriminant(&quaternions(a, b)), expected, "{a} {b}");
    }
}

#[test]
fn maximal_orders_over_a_larger_centre_have_its_discriminant() {
    // Hamilton's algebra ramifies at the two primes above 2 of Q(sqrt -7), and at none of the others.
    for (field, norm) in [
        (Field::new(10, [9]), 1),
        (Field::new(16, [15]), 1),
        (Field::new(14, [9]), 4),
    ] {
        let centre = Basis::integral(&field).unwrap().algebra().unwrap();
        let expected = (discriminant(&centre).pow(4) * (norm * norm)) << (4 * field.degree());
        assert_eq!(
            least_discriminant(&tensor(&quaternions(-1, -9), &centre)),
            expected
        );
    }
}

/// The regular module of `(-1, -9)`: the action of `i` and `j`, the scalar 1, and the endomorphisms.
fn regular_module() -> (Vec<RationalMatrix>, [Scalar; 1], Vec<RationalMatrix>) {
    let algebra = quaternions(-1, -9);
    let generators = algebra.basis().map(|x| algebra.right(&x)).collect();
    let (value, matrix) = (Cyc::integer(1), RationalMatrix::identity(4));
    let endomorphisms = algebra.basis().map(|x| algebra.left(&x).scaled(6, 35));
    (
        generators,
        [Scalar { value, matrix }],
        endomorphisms.collect(),
    )
}

fn definite(p: usize) -> Invariants {
    let finite = [(p, Rational64::new(1, 2))].into();
    Invariants { finite, real: true }
}

#[test]
fn an_order_of_endomorphisms_is_saturated_and_grows_to_a_maximal_one() {
    let (generators, scalars, endomorphisms) = regular_module();
    let order = Order::new(&generators, &scalars, &endomorphisms).unwrap();
    check_arithmetic(&order.algebra, &[0, 1, 3]);
    assert_eq!(
        discriminant(&order.algebra),
        discriminant(&quaternions(-1, -9))
    );
    let maximal = order.maximal().unwrap();
    assert_eq!(maximal[0], RationalMatrix::identity(4));
    let basis = Vec::from_iter(maximal.iter().map(|x| order.element(x).unwrap()));
    let maximal = order.algebra.rebased(&RationalMatrix::stacked(&basis));
    assert_eq!(discriminant(&maximal.unwrap()), (16 * 4).into());
}

#[test]
fn the_certificates_of_an_order_and_its_symbol_see_damage() {
    let (generators, scalars, endomorphisms) = regular_module();
    let refusal = |scalars: &[Scalar], endomorphisms: &[RationalMatrix]| {
        let outcome = Order::new(&generators, scalars, endomorphisms);
        format!("{:?}", outcome.err())
    };
    assert!(refusal(&scalars, &generators).contains("an endomorphism failed"));
    let mut doubled = scalars.clone();
    doubled[0].value = Cyc::integer(2);
    assert!(refusal(&doubled, &endomorphisms).contains("the centre failed"));
    assert!(refusal(&scalars, &endomorphisms[..3]).contains("outside its space"));

    let order = Order::new(&generators, &scalars, &endomorphisms).unwrap();
    let rationals = Field::new(2, []);
    let (symbol, _) = order.presentation(None, &rationals, &definite(2)).unwrap();
    assert_eq!([symbol.a, symbol.b], [Cyc::integer(-1), Cyc::integer(-1)]);
    // Over a centre that splits it, the symbol is no division algebra.
    let outcome = order.presentation(None, &Field::new(4, []), &definite(2));
    assert!(format!("{:?}", outcome.err()).contains("not shown"));
}

#[test]
fn the_certificate_of_a_splitting_sees_damage() {
    use super::splitting::ConjugateSymbol;
    let (minus, alpha) = (Cyc::integer(-1), Some(Cyc::root(4, 1)));
    let (a, b) = (minus.clone(), minus.clone());
    let symbol = crate::crossed::division::Symbol {
        degree: 2,
        a,
        b,
        alpha,
    };
    let hamilton = ConjugateSymbol {
        symbol,
        zeta: minus,
    };
    // Q(sqrt -3) splits the algebra, and Q(sqrt -7) does not.
    let (splitting, other) = (Field::new(6, []), Field::new(14, [9]));
    let split = || {
        hamilton
            .splitting(&splitting, &Invariants::default())
            .unwrap()
    };
    assert_eq!(hamilton.images(&split(), &splitting, &[]).unwrap().len(), 4);
    assert!(hamilton.images(&split(), &other, &[]).is_err());
    for k in 0..2 {
        let (mut doubled, mut repeated) = (split(), split());
        doubled.generators[k] = doubled.generators[k].plus(&doubled.generators[k]);
        repeated.generators[k] = repeated.generators[1 - k].clone();
        assert!(hamilton.images(&doubled, &splitting, &[]).is_err());
        assert!(hamilton.images(&repeated, &splitting, &[]).is_err());
    }
    // With the index wrongly given as 2, the relations hold, but the algebra has zero divisors.
    for (field, is_division) in [(&other, true), (&splitting, false)] {
        let map = hamilton.splitting(field, &definite(2)).unwrap();
        assert_eq!(hamilton.images(&map, field, &[2]).is_ok(), is_division);
    }
}
