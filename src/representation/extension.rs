//! The extension to `<H, g>` of a module of `H`, on which the character stays irreducible.
//!
//! The extension exists and is unique (Minkwitz, *Extensions of irreducible representations*, 1996).
//! The matrix `X` of `g` commutes with `D`, takes `rho(l)` to `rho(l^g)` for `l` in the meet of `H`
//! and `g H / g`, and has the traces `tr(X rho(h))` that the character demands. These conditions
//! are linear. So a matrix that meets them exactly is `X`, if modulo a prime no other does.

use super::inner_products::InnerProducts;
use super::lattice::{Lattice, OnProbes};
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, GaveUp};
use crate::field::Cyc;
use crate::matrix::rational::RationalMatrix;
use crate::matrix::Matrix;
use crate::meataxe::Module;
use crate::ring::modular::Zp;
use crate::ring::{lift, BigInt, BigRational};
use crate::thresholds::representation::{
    ENLARGEMENT_TRANSLATES_PER_DIMENSION, MAX_INTERTWINERS, ONLY_REDUCTION_BUDGET, SPARE_BITS,
    SPARE_TRANSLATES, TRACES_AT_ONCE,
};
use num_integer::Integer;

/// What is known of the element `g`.
pub struct Conditions {
    /// The matrices of some `l`, and of their `l^g`.
    pub left: Vec<RationalMatrix>,
    pub right: Vec<RationalMatrix>,
    /// Each step multiplies `h`, which starts at 1, by one of the generators of `H` or of the `l`.
    pub walk: Vec<WalkStep>,
    /// The Schur index times the degree of the centre.
    pub multiplicity: usize,
}

pub struct WalkStep {
    pub letter: usize,
    /// `chi(g h)` after the step.
    pub value: Cyc,
}

impl Conditions {
    /// The matrices `A`, and the `B`, with `A X = X B`.
    fn sides(&self, lattice: &Lattice) -> [Vec<RationalMatrix>; 2] {
        let order = lattice.operators.order();
        [&self.left, &self.right].map(|side| [&side[..], &order[..]].concat())
    }

    /// The matrices of the `h`.
    fn elements<'a>(&'a self, lattice: &'a Lattice) -> impl Iterator<Item = RationalMatrix> + 'a {
        let letters: Vec<_> = (lattice.operators.generators.iter().chain(&self.left)).collect();
        let one = RationalMatrix::identity(lattice.form.rows());
        self.walk.iter().scan(one, move |h, step| {
            *h = h.times(letters[step.letter]);
            Some(h.clone())
        })
    }

    /// For integers `c` of the centre: the row whose scalar product with the entries of `X` is the
    /// trace of `X h c`, and the value that it must have.
    fn traces<'a>(
        &'a self,
        lattice: &'a Lattice,
    ) -> impl Iterator<Item = (RationalMatrix, BigRational)> + 'a {
        let steps = self.elements(lattice).zip(&self.walk);
        steps.flat_map(move |(h, step)| {
            lattice.operators.scalars.iter().map(move |c| {
                let trace = (&c.value * &step.value).mean() * BigInt::from(self.multiplicity);
                (h.times(&c.matrix).transposed().reshaped(1), trace)
            })
        })
    }

    /// The entries of the only solution modulo a prime, with the number of traces that it needed.
    fn solve(&self, lattice: &Lattice, zp: Zp) -> Option<(Vec<u64>, usize)> {
        let rank = lattice.form.rows();
        let [source, target] = self.sides(lattice).map(|side| {
            let matrices = Vec::from_iter(side.iter().map(|x| x.numerators_modulo(zp)));
            Module::new(&zp, rank, matrices)
        });
        let most = MAX_INTERTWINERS * lattice.operators.scalars.len().min(2);
        let basis = source.homomorphisms(&target, most).ok()?;
        let basis = Matrix::from_vectors(&zp, rank * rank, basis.iter().map(Matrix::entries));
        let (mut equations, mut traces) = (Matrix::zero(&zp, (basis.rows(), 0)), Vec::new());
        let mut conditions = self.traces(lattice);
        while let missing @ 1.. = basis.rows() - equations.rank() {
            let mut rows = Vec::new();
            for (row, trace) in conditions.by_ref().take(missing.min(TRACES_AT_ONCE)) {
                rows.push(row.modulo(zp)?);
                traces.push(zp.big(&trace.to_integer()));
            }
            rows.first()?;
            equations =
                Matrix::joined([equations, basis.times(&Matrix::stacked(rows).transposed())]);
        }
        let weights = equations.solve(&Matrix::from_vectors(&zp, traces.len(), [&traces]))?;
        Some((weights.times(&basis).entries().to_vec(), traces.len()))
    }

    /// Whether the matrix meets the conditions exactly, with so many traces, and keeps the form.
    fn hold(&self, lattice: &Lattice, x: &RationalMatrix, count: usize) -> bool {
        let ([left, right], entries) = (self.sides(lattice), x.reshaped(x.rows().pow(2)));
        let has_trace =
            |(row, trace): (RationalMatrix, _)| row.times(&entries).entry(0, 0) == trace;
        (left.iter().zip(&right)).all(|(a, b)| a.times(x) == x.times(b))
            && x.gram(&lattice.form) == lattice.form
            && self.traces(lattice).take(count).all(has_trace)
    }

    /// The matrix of `g`, certified.
    fn matrix(&self, lattice: &Lattice) -> Attempt<RationalMatrix> {
        let (mut count, mut is_determined) = (0, true);
        let found = lift::certified(
            2,
            |prime| {
                let solution = self.solve(lattice, prime.zp).filter(|_| is_determined);
                is_determined = solution.is_some();
                let (entries, needed) = solution.unwrap_or_default();
                count = needed.max(count);
                Ok(Some(entries))
            },
            |found| found.largest_numerator() << SPARE_BITS as usize,
        )?;
        let x = is_determined.then(|| RationalMatrix::from_lifted(&found, lattice.form.rows()));
        x.filter(|x| self.hold(lattice, x, count)).ok_or_else(|| {
            GaveUp::because("the subgroup's module does not determine the matrix of a new element")
        })
    }
}

/// The module of `<H, g>`, on a reduced lattice, with `g` as one more generator. The involutions
/// lie in `H`, and commute.
pub fn extended(
    lattice: &Lattice,
    conditions: &Conditions,
    involutions: &[RationalMatrix],
) -> Attempt<Lattice> {
    control::report(|| format!("extending a module of rank {}", lattice.form.rows()));
    let x = conditions.matrix(lattice)?;
    let mut extended = lattice.clone();
    extended.operators.generators.push(x.clone());
    if x.is_integral() {
        return Ok(extended);
    }
    let steps = conditions.elements(lattice).map(|h| x.times(&h));
    enlarged(extended, steps, involutions)
}

/// A reduced lattice that all generators keep, whose matrices may have denominators: that of the
/// translates of a short vector. The `steps` are those of a random walk in the group.
fn enlarged(
    lattice: Lattice,
    steps: impl Iterator<Item = RationalMatrix>,
    involutions: &[RationalMatrix],
) -> Attempt<Lattice> {
    let rank = lattice.form.rows();
    let shortest = (0..rank).min_by_key(|&k| lattice.form.numerator(k, k));
    let (mut element, mut denominator) = (RationalMatrix::identity(rank), BigInt::ONE);
    let mut translates = element.select_rows(shortest);
    let doublings = (ENLARGEMENT_TRANSLATES_PER_DIMENSION * (rank + SPARE_TRANSLATES)).ilog2();
    for step in steps.take(doublings as usize + 1) {
        element = element.times(&step);
        denominator = denominator.lcm(element.denominator());
        translates = RationalMatrix::stacked([&translates, &translates.times(&element)]);
    }
    // As a rule, these elements show the denominators of all.
    let (form, translates) = (&lattice.form.scaled(denominator, 1), &translates);
    let on_probes = |matrix: &RationalMatrix| -> OnProbes {
        let products = matrix.times(form);
        Box::new(move |probes| translates.select_rows(probes.to_vec()).gram(&products))
    };
    let mut operators = lattice.operators.converted([&|x| Ok(on_probes(x)); 2])?;
    // An order from a smaller centre need not be maximal, and so may have no free lines.
    let corner = match operators.scalars.len() {
        1 => Vec::new(),
        _ => std::mem::take(&mut operators.endomorphisms),
    };
    let source = InnerProducts {
        rank,
        count: translates.rows(),
        cuts: vec![involutions.iter().map(|t| (on_probes(t), 2)).collect()],
        operators,
        corner,
    };
    source.lattice(&mut Budget::new(ONLY_REDUCTION_BUDGET))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::order::Scalar;
    use crate::representation::lattice::Operators;

    fn matrix(rows: [[i64; 2]; 2]) -> RationalMatrix {
        RationalMatrix::from_words((2, 2), |(i, j)| rows[i][j])
    }

    /// The dihedral group of order 8 on `Z^2`, under a multiple of the standard form.
    fn square(scale: BigInt) -> Lattice {
        let scalars = vec![Scalar {
            value: Cyc::integer(1),
            matrix: RationalMatrix::identity(2),
        }];
        let operators = Operators {
            generators: vec![matrix([[0, 1], [-1, 0]]), matrix([[0, 1], [1, 0]])],
            scalars,
            endomorphisms: Vec::new(),
            subfield: None,
        };
        let form = RationalMatrix::identity(2).scaled(scale, 1);
        Lattice { operators, form }
    }

    #[test]
    fn a_damaged_matrix_or_trace_fails_the_certificate() {
        let lattice = square(1.into());
        let [turn, flip] = [0, 1].map(|k| lattice.operators.generators[k].clone());
        let conditions = |value: i64| Conditions {
            left: vec![turn.clone(), flip.clone()],
            right: vec![turn.power(3), flip.clone()],
            walk: vec![WalkStep {
                letter: 1,
                value: Cyc::integer(value),
            }],
            multiplicity: 1,
        };
        assert_eq!(conditions(2).matrix(&lattice), Ok(flip.clone()));
        assert!(conditions(4).matrix(&lattice).is_err());
        for damaged in [flip.scaled(-1, 1), flip.times(&turn)] {
            assert!(!conditions(2).hold(&lattice, &damaged, 1));
        }
    }

    #[test]
    fn short_and_long_inner_products_lead_from_a_skew_lattice_to_signed_permutations() {
        let skew = matrix([[3, 1], [1, 2]]);
        for bits in [0, 200] {
            let mut lattice = square(BigInt::from(1) << bits);
            lattice.form = skew.gram(&lattice.form);
            let conjugate = |g: &RationalMatrix| skew.times(g).times(&skew.inverse().unwrap());
            let generators = Vec::from_iter(lattice.operators.generators.iter().map(conjugate));
            assert!(generators.iter().any(|g| !g.is_integral()));
            lattice.operators.generators = generators.clone();
            let steps = generators.into_iter().cycle();
            let found = enlarged(lattice, steps, &[]).unwrap();
            let one = RationalMatrix::identity(2);
            let [turn, flip] = &found.operators.generators[..] else {
                panic!()
            };
            assert!([turn, flip]
                .iter()
                .all(|g| g.is_integral() && g.gram(&one) == one));
            assert_eq!(
                (turn.power(2), turn.times(flip).power(2)),
                (one.scaled(-1, 1), one)
            );
        }
    }
}
