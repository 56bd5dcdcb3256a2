//! A simple module on a lattice, and the same module on a lattice with a short basis over a
//! maximal order of its division algebra.

use crate::control;
use crate::field::Cyc;
use crate::idempotent::character::Irreducible;
use crate::lattice::invariant::Lattice;
use crate::matrix::rational::RationalMatrix;
use crate::matrix::words::{primitive, rounded, IntegerMatrix};
use crate::order::maximal::DivisionAlgebra;
use crate::ring::integers::prime_divisors;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

/// The largest denominator of an order on a lattice, and the largest prime at which it is enlarged.
const MAX_DENOMINATOR: i64 = 1 << 9;
const MAX_PRIME: usize = 128;

#[derive(Clone)]
pub struct Module {
    pub generators: Vec<IntegerMatrix>,
    /// An invariant positive form.
    pub form: IntegerMatrix,
    /// A basis of the integers of the centre, with their matrices.
    pub scalars: Vec<(Cyc, IntegerMatrix)>,
    /// A basis over the rationals of the endomorphisms, where the Schur index exceeds 1.
    pub endomorphisms: Vec<IntegerMatrix>,
    /// A cyclotomic generator of a maximal subfield, where the seed shows one, with its matrix.
    pub subfield: Option<(Cyc, IntegerMatrix)>,
    /// Whether the basis consists of the multiples of some vectors by a basis of the endomorphisms.
    pub is_adapted: bool,
    /// The orders of the seed and of its subgroup.
    pub order: usize,
    pub subgroup_order: BigInt,
}

pub fn rational(matrix: &IntegerMatrix) -> RationalMatrix {
    RationalMatrix::from_words(matrix.dim(), |at| matrix[at])
}

/// The matrices of a basis of a maximal order, times their least common denominator; and that.
fn maximal_order(
    character: &Irreducible,
    module: &Module,
    lattice: &Lattice,
) -> Option<(Vec<IntegerMatrix>, i64)> {
    let basis: Vec<RationalMatrix> = module.endomorphisms.iter().map(rational).collect();
    let (vector, form) = (rational(&lattice.probes).row(0), rational(&module.form));
    let algebra = DivisionAlgebra::new(&basis, character.schur_index, &vector, &form)?;
    let scalars = module.scalars.iter().chain(&module.subfield).map(|x| &x.1);
    let known = scalars.chain(&module.endomorphisms).map(rational);
    let images: Vec<RationalMatrix> = known.map(|x| vector.times(&x)).collect();
    let divides = |&p: &usize| prime_divisors(p) == [p] && (&character.group_order % p).is_zero();
    let primes: Vec<i64> = (2..MAX_PRIME).filter(divides).map(|p| p as i64).collect();
    let elements = algebra.elements(&RationalMatrix::stacked(&images));
    let entries: Vec<RationalMatrix> = basis.iter().map(|x| x.reshaped(1)).collect();
    let order = algebra.maximal_order(&elements, &primes)?;
    let order = order.times(&RationalMatrix::stacked(&entries));
    let denominator = order.denominator().to_i64()?;
    let order = order.scaled(denominator, 1);
    let matrix = |k: usize| rounded(&order.row(k).reshaped(form.rows()).floats());
    let matrices = (0..order.rows()).map(matrix).collect();
    (denominator <= MAX_DENOMINATOR).then_some((matrices, denominator))
}

/// The same module, on the lattice that the vectors generate over a maximal order and the group.
pub fn over_maximal_order(
    character: &Irreducible,
    module: &Module,
    lattice: &Lattice,
    vectors: &IntegerMatrix,
    involutions: &[IntegerMatrix],
) -> Option<Module> {
    control::report(|| "seeking a maximal order".into());
    let (order, denominator) = maximal_order(character, module, lattice)?;
    let (space, square) = (lattice.space.scaled(denominator), denominator.pow(2));
    let images = |matrix: &IntegerMatrix, factor: i64| {
        let images = lattice.images(matrix)?;
        let fits = images.iter().all(|x| x.checked_mul(factor).is_some());
        fits.then(|| images * factor)
    };
    let all = |matrices: &[IntegerMatrix], factor: i64| -> Option<Vec<IntegerMatrix>> {
        matrices.iter().map(|x| images(x, factor)).collect()
    };
    let (group, order) = (all(&module.generators, square)?, all(&order, denominator)?);
    let involutions: Vec<IntegerMatrix> = involutions.iter().map(|x| x * square).collect();
    let larger = space.lattice(&(vectors * square), &group, &involutions, &order)?;
    let matrices = |maps: &[IntegerMatrix]| -> Option<Vec<IntegerMatrix>> {
        maps.iter().map(|x| larger.matrix(x)).collect()
    };
    let scalar = |(value, matrix): &(Cyc, IntegerMatrix)| {
        Some((value.clone(), larger.matrix(&images(matrix, square)?)?))
    };
    Some(Module {
        generators: matrices(&group)?,
        form: primitive(&larger.form),
        scalars: module.scalars.iter().map(scalar).collect::<Option<_>>()?,
        endomorphisms: matrices(&order)?,
        subfield: match &module.subfield {
            Some(subfield) => Some(scalar(subfield)?),
            None => None,
        },
        is_adapted: true,
        order: module.order,
        subgroup_order: module.subgroup_order.clone(),
    })
}
