//! A simple module on a lattice, and the same module on a lattice with a short basis over a
//! maximal order of its division algebra.

use crate::control;
use crate::field::Cyc;
use crate::idempotent::character::Irreducible;
use crate::lattice::invariant::Lattice;
use crate::matrix::rational::RationalMatrix;
use crate::matrix::words::{primitive, IntegerMatrix};
use crate::order::{Order, Scalar};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// The largest denominator of an order on a lattice.
const MAX_DENOMINATOR: i64 = 1 << 9;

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
fn maximal_order(module: &Module) -> Option<(Vec<IntegerMatrix>, i64)> {
    let basis: Vec<RationalMatrix> = module.endomorphisms.iter().map(rational).collect();
    let scalar = |(value, matrix): &(Cyc, IntegerMatrix)| Scalar {
        value: value.clone(),
        matrix: rational(matrix),
    };
    let scalars = Vec::from_iter(module.scalars.iter().map(scalar));
    let order = Order::new(&[], &scalars, &basis).ok()?.maximal().ok()?;
    let denominator = RationalMatrix::stacked(&order).denominator().to_i64()?;
    let matrices = order.iter().map(|x| x.scaled(denominator, 1).words());
    let matrices = matrices.collect::<Option<_>>()?;
    (denominator <= MAX_DENOMINATOR).then_some((matrices, denominator))
}

/// The same module, on the lattice that the vectors generate over a maximal order and the group.
pub fn over_maximal_order(
    _: &Irreducible,
    module: &Module,
    lattice: &Lattice,
    vectors: &IntegerMatrix,
    involutions: &[IntegerMatrix],
) -> Option<Module> {
    control::report(|| "seeking a maximal order".into());
    let (order, denominator) = maximal_order(module)?;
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
