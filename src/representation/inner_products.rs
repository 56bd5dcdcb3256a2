//! From the inner products of the translates `f g` of a primitive idempotent to a reduced lattice.
//!
//! The translates and their multiples by the integers of the centre span an invariant lattice. It
//! is reduced in floating point, in pieces (`cuts`). If the inner products are too long for that,
//! as after a norm equation, the exact LLL first finds a short basis. Above Schur index 1, the
//! lattice is then enlarged to one over a maximal order, which has nearly a basis over it.

use super::cuts::{pieces, Cutting};
use super::lattice::{converted, converted_scalar, Lattice, Operators};
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, GaveUp};
use crate::lattice::invariant::{ReducedBasis, Space};
use crate::lattice::lll;
use crate::lattice::pieces::Pieces;
use crate::matrix::rational::RationalMatrix;
use crate::order::Order;
use crate::ring::BigInt;
use crate::thresholds::representation::{MAX_BITS, SAFE_BITS, SPARE_TRANSLATES};
use num_integer::Integer;

/// A numbered list of translates that span a simple module, in no special order. The inner
/// products of all translates, and of their multiples by the scalars, must be integers. A map is
/// given by the inner products of the images of some translates, the probes, with these.
pub trait InnerProducts {
    /// The dimension of the module over the rationals.
    fn rank(&self) -> usize;

    /// The number of translates.
    fn count(&self) -> usize;

    /// The Gram matrix of so many of the first.
    fn gram(&self, count: usize) -> RationalMatrix;

    fn operators(&self, probes: &[usize]) -> Attempt<Operators>;

    /// Lists of commuting elements of the group, to cut the module by.
    fn cuts(&self, probes: &[usize]) -> Vec<Vec<Cutting>>;

    /// Endomorphisms that span the division algebra over the centre, together with 1. There are
    /// none if the operators span it.
    fn corner(&self, _probes: &[usize]) -> Attempt<Vec<RationalMatrix>> {
        Ok(Vec::new())
    }
}

/// A module on its probes, ready for floating point.
struct Probed {
    space: Space,
    /// They generate the lattice, on which the functionals of the space have this denominator.
    vectors: RationalMatrix,
    denominator: BigInt,
    operators: Operators,
    corner: Vec<RationalMatrix>,
    pieces: Pieces,
}

/// The reduced lattice of the translates.
pub fn lattice(source: &dyn InnerProducts, budget: &mut Budget) -> Attempt<Lattice> {
    let bits = source.gram(1).bits();
    if bits <= MAX_BITS {
        match on_translates(source).and_then(|module| module.lattice(budget)) {
            Err(GaveUp::Precision { .. }) if bits > SAFE_BITS => {}
            outcome => return outcome,
        }
    }
    check_exact_work(source.rank(), bits, budget)?;
    on_short_basis(source, budget)?.lattice(budget)
}

/// Gives up at once if the exact LLL cannot end within the budget. Its exchanges and the cost of
/// each both grow as `rank^2 bits`; the factor is measured on metacyclic groups.
pub fn check_exact_work(rank: usize, bits: u64, budget: &Budget) -> Attempt<()> {
    let predicted = (rank as u64).pow(2).saturating_mul(bits).saturating_pow(2) / 50;
    budget.clone().spend(predicted, crate::lattice::TASK)
}

fn denominator<'a>(maps: impl IntoIterator<Item = &'a RationalMatrix>) -> BigInt {
    (maps.into_iter()).fold(1.into(), |common, x| common.lcm(x.denominator()))
}

/// The probes are translates that are far from being dependent.
fn on_translates(source: &dyn InnerProducts) -> Attempt<Probed> {
    let mut count = source.count().min(2 * source.rank() + SPARE_TRANSLATES);
    loop {
        let gram = source.gram(count);
        match Space::of_vectors(&gram, source.rank()) {
            Err(_) if count < source.count() => count = source.count().min(2 * count),
            found => {
                let (space, probes) = found?;
                let operators = source.operators(&probes)?;
                return Ok(Probed {
                    pieces: pieces(&space, &operators.scalars, || source.cuts(&probes))?,
                    corner: source.corner(&probes)?,
                    vectors: gram.select_columns(probes),
                    denominator: 1.into(),
                    operators,
                    space,
                });
            }
        }
    }
}

/// The probes are a reduced basis of the span of the translates, to which more are added until
/// the group keeps it. The matrices on it solve their linear systems exactly.
fn on_short_basis(source: &dyn InnerProducts, budget: &mut Budget) -> Attempt<Probed> {
    let rank = source.rank();
    let mut basis = RationalMatrix::zeros(0, 0);
    loop {
        let count = (basis.columns().max(rank) + rank / 4 + 4).min(source.count());
        control::report(|| format!("a lattice of rank {rank} from {count} translates"));
        let (gram, is_last) = (source.gram(count), count == source.count());
        let new = RationalMatrix::identity(count - basis.columns());
        let spanning = RationalMatrix::direct_sum(&[basis, new]);
        basis = lll::reduce_within(&spanning.gram(&gram), budget)?.times(&spanning);
        if basis.rows() != rank && !is_last {
            continue;
        }
        let (form, translates) = (basis.gram(&gram), Vec::from_iter(0..count));
        let matrix = |images: &RationalMatrix| {
            let solution = form.solve(&basis.gram(images));
            (solution.filter(|_| form.rows() == rank)).ok_or(GaveUp::Precision { rank })
        };
        let operators = source.operators(&translates)?.converted(&matrix, &matrix)?;
        if is_last || operators.generators.iter().all(RationalMatrix::is_integral) {
            return Ok(Probed {
                space: Space::of_basis(&form)?,
                vectors: RationalMatrix::identity(rank),
                denominator: denominator(&operators.order()) * denominator(&operators.generators),
                corner: converted(&source.corner(&translates)?, &matrix)?,
                pieces: Pieces::whole(rank),
                operators,
            });
        }
    }
}

impl Probed {
    fn lattice(mut self, budget: &mut Budget) -> Attempt<Lattice> {
        let (space, group) = (&self.space, self.operators.generators.clone());
        let mut basis_over = |order: &[RationalMatrix], denominator: &BigInt| {
            space.invariant_basis(
                &self.vectors,
                [&group, order],
                denominator,
                &self.pieces,
                budget,
            )
        };
        let mut basis = basis_over(&self.operators.order(), &self.denominator)?;
        if !self.corner.is_empty() {
            let order = maximal_order(&basis, &self.operators, &self.corner)?;
            self.denominator *= denominator(&order);
            self.operators.endomorphisms = order.iter().map(|x| basis.images(x)).collect();
            basis = basis_over(&self.operators.endomorphisms, &self.denominator)?;
        }
        let (integral, rational) = (|x: &_| basis.matrix(x), |x: &_| basis.rational_matrix(x));
        Ok(Lattice {
            operators: self.operators.converted(&integral, &rational)?,
            form: basis.form(&self.denominator),
        })
    }
}

/// The matrices of a maximal order that holds all endomorphisms of the lattice.
fn maximal_order(
    basis: &ReducedBasis,
    operators: &Operators,
    corner: &[RationalMatrix],
) -> Attempt<Vec<RationalMatrix>> {
    control::report(|| "seeking a maximal order".into());
    let scalars = operators
        .scalars
        .iter()
        .map(|c| converted_scalar(c, &|x| basis.matrix(x)));
    let scalars = scalars.collect::<Attempt<Vec<_>>>()?;
    let mut spanning: Vec<RationalMatrix> = scalars.iter().map(|c| c.matrix.clone()).collect();
    for images in corner {
        let x = basis.rational_matrix(images)?.primitive();
        // Endomorphisms of a simple module are told apart by the image of one vector.
        let rows: Vec<_> = spanning.iter().chain([&x]).map(|y| y.row(0)).collect();
        if RationalMatrix::stacked(&rows).rank() == rows.len() {
            spanning.extend(scalars.iter().map(|c| c.matrix.times(&x)));
        }
    }
    Ok(Order::new(&[], &scalars, &spanning)?.maximal()?)
}
