//! From the inner products of the translates `f g` of a primitive idempotent to a reduced lattice.
//!
//! The translates and their multiples by the integers of the centre span an invariant lattice. It
//! is reduced in floating point, in pieces (`cuts`). If the inner products are too long for that,
//! as after a norm equation, the exact LLL first finds a short basis. Above Schur index 1, the
//! lattice is then enlarged to one over a maximal order, which has nearly a basis over it.

use super::cuts::pieces;
use super::lattice::{Lattice, OnProbes, Operators};
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, GaveUp};
use crate::lattice::invariant::{ReducedBasis, Space};
use crate::lattice::lll;
use crate::lattice::pieces::Pieces;
use crate::matrix::rational::RationalMatrix;
use crate::order::{Order, Scalar};
use crate::ring::BigInt;
use crate::thresholds::representation::{MAX_BITS, SAFE_BITS, SPARE_TRANSLATES};
use itertools::Itertools;
use num_integer::Integer;

/// A numbered list of translates that span a simple module, in no special order. The inner
/// products of all translates, and of their multiples by the scalars, must be integers.
pub struct InnerProducts<'a> {
    /// The dimension of the module over the rationals, and the number of translates.
    pub rank: usize,
    pub count: usize,
    pub operators: Operators<OnProbes<'a>>,
    /// Endomorphisms that span the division algebra over the centre, together with 1. There are
    /// none if the operators span it.
    pub corner: Vec<OnProbes<'a>>,
    /// Lists of commuting elements of the group, with their orders, to cut the module by.
    pub cuts: Vec<Vec<(OnProbes<'a>, usize)>>,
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

/// Gives up at once if the exact LLL cannot end within the budget. Its exchanges and the cost of
/// each both grow as `rank^2 bits`; the factor is measured on metacyclic groups.
pub fn check_exact_work(rank: usize, bits: u64, budget: &Budget) -> Attempt<()> {
    let predicted = (rank as u64).pow(2).saturating_mul(bits).saturating_pow(2) / 50;
    budget.clone().spend(predicted, crate::lattice::TASK)
}

fn denominator<'a>(maps: impl IntoIterator<Item = &'a RationalMatrix>) -> BigInt {
    (maps.into_iter()).fold(1.into(), |common, x| common.lcm(x.denominator()))
}

impl InnerProducts<'_> {
    /// The reduced lattice of the translates.
    pub fn lattice(&self, budget: &mut Budget) -> Attempt<Lattice> {
        let bits = self.gram(1).bits();
        if bits <= MAX_BITS {
            match self.on_translates().and_then(|found| found.lattice(budget)) {
                Err(GaveUp::Precision { .. }) if bits > SAFE_BITS => {}
                outcome => return outcome,
            }
        }
        check_exact_work(self.rank, bits, budget)?;
        self.on_short_basis(budget)?.lattice(budget)
    }

    /// The Gram matrix of so many of the first.
    fn gram(&self, count: usize) -> RationalMatrix {
        (self.operators.scalars[0].matrix)(&Vec::from_iter(0..count))
    }

    /// The probes are translates that are far from being dependent.
    fn on_translates(&self) -> Attempt<Probed> {
        let mut count = self
            .count
            .min(2 * self.rank + SPARE_TRANSLATES.min(self.rank));
        let (gram, (space, probes)) = loop {
            let gram = self.gram(count);
            match Space::of_vectors(&gram, self.rank) {
                Err(_) if count < self.count => count = self.count.min(2 * count),
                found => break (gram, found?),
            }
        };
        let operators = self.operators.converted([&|map| Ok(map(&probes)); 2])?;
        Ok(Probed {
            pieces: pieces(&space, &operators.scalars, &self.cuts, &probes)?,
            corner: self.corner.iter().map(|map| map(&probes)).collect(),
            vectors: gram.select_columns(probes),
            denominator: 1.into(),
            operators,
            space,
        })
    }

    /// The probes are a reduced basis of the span of the translates, to which more are added until
    /// the group keeps it. The matrices on it solve their linear systems exactly.
    fn on_short_basis(&self, budget: &mut Budget) -> Attempt<Probed> {
        let (rank, mut basis) = (self.rank, RationalMatrix::zeros(0, 0));
        loop {
            let count = (basis.columns().max(rank) + rank / 4 + 4).min(self.count);
            control::report(|| format!("a lattice of rank {rank} from {count} translates"));
            let (gram, is_last) = (self.gram(count), count == self.count);
            let new = RationalMatrix::identity(count - basis.columns());
            let spanning = RationalMatrix::direct_sum(&[basis, new]);
            basis = lll::reduce_within(&spanning.gram(&gram), budget)?.times(&spanning);
            if basis.rows() != rank && !is_last {
                continue;
            }
            let (form, translates) = (basis.gram(&gram), Vec::from_iter(0..count));
            let matrix = |map: &OnProbes| {
                let solution = form.solve(&basis.gram(&map(&translates)));
                (solution.filter(|_| form.rows() == rank)).ok_or(GaveUp::Precision { rank })
            };
            let operators = self.operators.converted([&matrix; 2])?;
            if is_last || operators.generators.iter().all(RationalMatrix::is_integral) {
                return Ok(Probed {
                    space: Space::of_basis(&form)?,
                    vectors: RationalMatrix::identity(rank),
                    denominator: denominator(&operators.order())
                        * denominator(&operators.generators),
                    corner: self.corner.iter().map(matrix).try_collect()?,
                    pieces: Pieces::whole(rank),
                    operators,
                });
            }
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
            let order = maximal_order(&basis, &self.operators.scalars, &self.corner)?;
            self.denominator *= denominator(&order);
            self.operators.endomorphisms = order.iter().map(|x| basis.images(x)).collect();
            basis = basis_over(&self.operators.endomorphisms, &self.denominator)?;
        }
        Ok(Lattice {
            operators: (self.operators)
                .converted([&|x| basis.matrix(x), &|x| basis.rational_matrix(x)])?,
            form: basis.form(&self.denominator),
        })
    }
}

/// The matrices of a maximal order that holds all endomorphisms of the lattice.
pub(super) fn maximal_order(
    basis: &ReducedBasis,
    scalars: &[Scalar],
    corner: &[RationalMatrix],
) -> Attempt<Vec<RationalMatrix>> {
    control::report(|| "seeking a maximal order".into());
    let scalar = |c: &Scalar| {
        let value = c.value.clone();
        (basis.matrix(&c.matrix)).map(|matrix| Scalar { value, matrix })
    };
    let scalars: Vec<_> = scalars.iter().map(scalar).try_collect()?;
    let mut spanning: Vec<RationalMatrix> = scalars.iter().map(|c| c.matrix.clone()).collect();
    for images in corner {
        let x = basis.rational_matrix(images)?.primitive();
        // Endomorphisms of a simple module are told apart by the image of one vector.
        let rows = RationalMatrix::stacked(spanning.iter().chain([&x]).map(|y| y.row(0)));
        if rows.rank() == rows.rows() {
            spanning.extend(scalars.iter().map(|c| c.matrix.times(&x)));
        }
    }
    Ok(Order::new(&[], &scalars, &spanning)?.maximal()?)
}
