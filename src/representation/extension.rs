//! The extension to `<H, g>` of a module of `H`, on which the character stays irreducible.
//!
//! The extension exists and is unique (Minkwitz, *Extensions of irreducible representations*, 1996).
//! The matrix `X` of `g` commutes with `D`, takes `rho(l)` to `rho(l^g)` for `l` in the meet of `H`
//! and `g H / g`, and has the traces `tr(X rho(h))` that the character demands. These conditions
//! are linear. So a matrix that meets them exactly is `X`, if modulo a prime no other does.

use super::adapted::Module;
use super::enlargement::enlarged;
use crate::field::Cyc;
use crate::matrix::echelon::transposed;
use crate::matrix::modular::{combination, combine, inverse, Echelon, Matrix};
use crate::matrix::words::{primitive, product, IntegerMatrix, Parts};
use crate::meataxe::intertwiner::intertwiners;
use crate::ring::lift;
use crate::ring::modular::Zp;
use crate::{control, error::Result};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// The largest dimension over the rationals of the matrices that meet all conditions but the traces.
const MAX_INTERTWINERS: usize = 200;

/// The primes exceed the entries by so many bits before these are believed, and checked.
const SPARE_BITS: u32 = 20;

/// Elements of `H` that lead to the translates of a vector.
const ELEMENTS: usize = 16;

/// What is known of the element `g`.
pub struct Conditions {
    /// The matrices of some `l`, and of their `l^g`.
    pub left: Vec<IntegerMatrix>,
    pub right: Vec<IntegerMatrix>,
    /// Each step multiplies `h`, which starts at 1, by one of the generators of `H` or of the `l`.
    pub walk: Vec<Step>,
    /// The Schur index times the degree of the centre.
    pub multiplicity: usize,
}

pub struct Step {
    pub letter: usize,
    /// `chi(g h)` after the step.
    pub value: Cyc,
}

impl Conditions {
    /// The matrices `A`, and the `B`, with `A X = X B`.
    fn sides<'a>(&'a self, module: &'a Module) -> [Vec<&'a IntegerMatrix>; 2] {
        let scalars = module.scalars.iter().map(|scalar| &scalar.1);
        let commuting = scalars.chain(&module.endomorphisms);
        [&self.left, &self.right].map(|side| side.iter().chain(commuting.clone()).collect())
    }

    /// The matrices of the `h`, for as long as their entries fit in a word.
    fn elements<'a>(&'a self, module: &'a Module) -> impl Iterator<Item = IntegerMatrix> + 'a {
        let letters: Vec<_> = module.generators.iter().chain(&self.left).collect();
        let one = IntegerMatrix::eye(module.form.nrows());
        self.walk.iter().scan(one, move |h, step| {
            *h = product(h, letters[step.letter])?;
            Some(h.clone())
        })
    }

    /// The matrices `R` of the `h c`, for integers `c` of the centre, with the traces of `X R`.
    fn traces<'a>(
        &'a self,
        module: &'a Module,
    ) -> impl Iterator<Item = (IntegerMatrix, BigInt)> + 'a {
        let steps = self.elements(module).zip(&self.walk);
        steps.flat_map(move |(h, step)| {
            module.scalars.iter().filter_map(move |(c, matrix)| {
                let trace = (c * &step.value).mean() * BigInt::from(self.multiplicity);
                Some((product(&h, matrix)?, trace.to_integer()))
            })
        })
    }

    /// The only solution modulo a prime, with the number of traces that it needed.
    fn solve(&self, module: &Module, zp: Zp) -> Option<(Matrix, usize)> {
        let residues = |matrix: &IntegerMatrix| -> Matrix {
            let rows = matrix.rows().into_iter();
            rows.map(|row| row.mapv(|x| zp.small(x)).to_vec()).collect()
        };
        let sides = (self.sides(module)).map(|side| side.into_iter().map(residues).collect());
        let basis = intertwiners(zp, sides, MAX_INTERTWINERS)?;
        let entries: Matrix = basis.iter().map(|x| transposed(x).concat()).collect();
        let (mut span, mut equations, mut traces) = (Echelon::new(zp), Vec::new(), Vec::new());
        for (count, (matrix, trace)) in (1..).zip(self.traces(module)) {
            let matrix = residues(&matrix).concat();
            let equation: Vec<u64> = entries.iter().map(|x| zp.dot(x, &matrix)).collect();
            if span.insert(&equation) {
                equations.push(equation);
                traces.push(zp.big(&trace));
            }
            if equations.len() == basis.len() {
                let weights = combine(zp, &traces, &inverse(zp, &transposed(&equations))?);
                return Some((combination(zp, &weights, &basis), count));
            }
        }
        None
    }

    /// Whether the matrix meets the conditions exactly, with so many traces, and keeps the form.
    fn hold(&self, module: &Module, x: &Parts, count: usize) -> Option<bool> {
        let (numerators, [left, right]) = (&x.parts[0], self.sides(module));
        for (a, b) in left.into_iter().zip(right) {
            if product(a, numerators)? != product(numerators, b)? {
                return Some(false);
            }
        }
        let has_trace = |(matrix, trace): (IntegerMatrix, BigInt)| {
            let terms = numerators.iter().zip(matrix.t());
            let terms = terms.map(|(&a, &b)| i128::from(a) * i128::from(b));
            terms.sum::<BigInt>() == trace * x.denominator
        };
        let form = product(
            &product(numerators, &module.form)?,
            &numerators.t().to_owned(),
        )?;
        let keeps_form = primitive(&form) == primitive(&module.form);
        Some(keeps_form && self.traces(module).take(count).all(has_trace))
    }

    /// The matrix of `g`, certified.
    fn matrix(&self, module: &Module) -> Result<Option<Parts>> {
        let (mut count, mut is_determined) = (0, true);
        let found = lift::certified(
            2,
            |prime| {
                let solution = self.solve(module, prime.zp).filter(|_| is_determined);
                is_determined = solution.is_some();
                let (matrix, needed) = solution.unwrap_or_default();
                count = needed.max(count);
                Ok(Some(matrix.concat()))
            },
            |found| found.largest_numerator() << SPARE_BITS,
        )?;
        let words = || {
            let entries = (0..found.ids.len()).map(|k| found.numerator(k).to_i64());
            let entries = entries.collect::<Option<_>>()?;
            Some(Parts {
                parts: vec![IntegerMatrix::from_shape_vec(module.form.dim(), entries).ok()?],
                denominator: found.denominator.to_i64()?,
            })
        };
        Ok(words().filter(|x| is_determined && self.hold(module, x, count) == Some(true)))
    }
}

/// The module of `<H, g>`, on a reduced lattice, with `g` as one more generator; or `None` if the
/// conditions do not determine it, or the numbers outgrow a word. The involutions commute.
pub fn extended(
    module: &Module,
    conditions: &Conditions,
    involutions: &[IntegerMatrix],
) -> Result<Option<Module>> {
    control::report(|| format!("extending a module of rank {}", module.form.nrows()));
    let Some(x) = conditions.matrix(module)? else {
        return Ok(None);
    };
    if x.denominator == 1 {
        let mut extended = module.clone();
        extended.generators.extend(x.parts);
        return Ok(Some(extended));
    }
    let elements: Vec<IntegerMatrix> = conditions.elements(module).take(ELEMENTS).collect();
    Ok(enlarged(module, &x, &elements, involutions))
}
