//! The symbol presentation of `D = f A f` from sandwiches, and the tables of the rows of the
//! matrix units times its basis.

use super::basis::Translates;
use super::dual::Dual;
use super::tables::{certified, check_size};
use crate::crossed::invariants::Invariants;
use crate::crossed::quaternion::Pure;
use crate::crossed::symbol::{power_free, smaller_slot};
use crate::field::{Cyc, Field};
use crate::idempotent::endomorphisms::{first_residues, sandwich, sandwiches, Recipe};
use crate::idempotent::ideal::{Projection, SimpleModule};
use crate::idempotent::modular::{Element, Modular};
use crate::matrix::modular::Echelon;
use crate::order::symbol::{no_cyclic_presentation, Symbol};
use crate::ring::lift::Rationals;
use crate::{ensure, error, error::Result};
use num_bigint::BigInt;
use num_rational::BigRational;

/// Candidates for a generator among which the smallest is taken.
const CANDIDATES: usize = 8;

pub struct Division {
    pub symbol: Symbol,
    /// For each `k` below the conductor of the centre, which period is the trace of `zeta^k` to it.
    pub periods: Vec<usize>,
    /// The rows times `period * i^x j^y`, by `x + m y`, then by period.
    pub tables: Rationals,
}

/// How `i` and `j` are made modulo any prime.
struct Generators<'a> {
    module: &'a SimpleModule,
    /// Without a known subfield, `i` is the pure part of this sandwich.
    first: Recipe,
    i_scale: Cyc,
    second: Recipe,
    /// `j` is multiplied by the polynomial in `i` with these coefficients.
    j_scale: Vec<Cyc>,
    /// Over the rationals, the final generators in terms of those before.
    change: Option<[Pure; 2]>,
}

fn powers(modular: &Modular, f: &Element, x: &Element, count: usize) -> Vec<Element> {
    std::iter::successors(Some(f.clone()), |power| Some(modular.product(power, x)))
        .take(count + 1)
        .collect()
}

impl Generators<'_> {
    fn index(&self) -> usize {
        self.module.ideal.rank
    }

    /// `1, i, ..., i^m` and `1, j, ..., j^m`.
    fn powers(&self, modular: &Modular, projection: &Projection) -> [Vec<Element>; 2] {
        let (f, m, zp) = (&projection.idempotent, self.index(), modular.zp);
        let i = match &self.module.subfield {
            Some(subfield) => modular.product(
                &projection.left_inverse,
                &modular.element(&subfield.element),
            ),
            None if m == 1 => f.clone(),
            None => {
                let x = sandwich(modular, f, self.first);
                modular.combination([
                    (modular.central(&Cyc::integer(-2)), &x),
                    (modular.trace(&x), f),
                ])
            }
        };
        let i = powers(
            modular,
            f,
            &modular.combination([(modular.central(&self.i_scale), &i)]),
            m,
        );
        // Averaging over conjugation by i projects onto an eigenspace; 1 / i^k is i^(m - k) / a.
        let x = sandwich(modular, f, self.second);
        let conjugates: Vec<Element> = (0..m)
            .map(|k| modular.product(&modular.product(&i[k], &x), &i[m - k]))
            .collect();
        let inverse = zp
            .quotient(&modular.central(&Cyc::integer(1)), &modular.trace(&i[m]))
            .unwrap_or_else(|| modular.central(&Cyc::integer(0)));
        let j = modular.combination(
            (0..m)
                .map(|k| zp.pointwise(&modular.central(&Cyc::root(m, k)), &inverse))
                .zip(&conjugates),
        );
        let scale = modular.combination(self.j_scale.iter().map(|c| modular.central(c)).zip(&i));
        let j = powers(modular, f, &modular.product(&scale, &j), m);
        let Some(change) = &self.change else {
            return [i, j];
        };
        let old = [i[1].clone(), j[1].clone(), modular.product(&i[1], &j[1])];
        let number = |c: &BigRational| {
            modular.central(&Cyc::integer(c.numer().clone()).scaled(1, c.denom().clone()))
        };
        let new = |pure: &Pure| modular.combination(pure.iter().map(number).zip(&old));
        change
            .each_ref()
            .map(|pure| powers(modular, f, &new(pure), m))
    }

    /// `a` and `b`.
    fn parameters(&self) -> Result<Vec<Cyc>> {
        let (ideal, m) = (&self.module.ideal, self.index());
        ideal.hecke.centre.recover(|prime| {
            let modular = Modular::new(&ideal.hecke, prime);
            let powers = self.powers(&modular, &ideal.projection(&modular).ok()??);
            Some(
                powers
                    .iter()
                    .flat_map(|x| prime.zp.scaled(&modular.trace(&x[m]), prime.zp.ratio(1, m)))
                    .collect(),
            )
        })
    }

    /// Chooses the sandwich for generator `which` that makes its parameter smallest, and scales it.
    fn choose(&mut self, which: usize, recipes: &[Recipe]) -> Result<Cyc> {
        let mut options = Vec::new();
        for &recipe in recipes {
            *[&mut self.first, &mut self.second][which] = recipe;
            let parameter = self.parameters()?.swap_remove(which);
            if !parameter.is_zero() {
                options.push((power_free(&parameter, self.index()), recipe));
            }
            if options.len() == CANDIDATES
                || options
                    .last()
                    .is_some_and(|found| found.0 .0.height() == 1.into())
            {
                break;
            }
        }
        let best = options.into_iter().min_by_key(|found| found.0 .0.height());
        let ((parameter, scale), recipe) =
            best.ok_or_else(|| error!("internal error: a division algebra is commutative"))?;
        *[&mut self.first, &mut self.second][which] = recipe;
        *[&mut self.i_scale, &mut self.j_scale[0]][which] = scale;
        Ok(parameter)
    }
}

/// The traces of all `zeta^k` from the least cyclotomic field, and which is which.
fn periods(centre: &Field) -> (Vec<Cyc>, Vec<usize>) {
    let (conductor, fixers) = (centre.conductor(), centre.lowered().fixers);
    let (mut periods, mut slots) = (Vec::new(), vec![usize::MAX; conductor]);
    for k in 0..conductor {
        if slots[k] == usize::MAX {
            fixers
                .iter()
                .for_each(|u| slots[u * k % conductor] = periods.len());
            periods.push(Cyc::sum_of_roots(conductor, fixers.iter().map(|u| u * k)));
        }
    }
    (periods, slots)
}

impl Generators<'_> {
    /// Generators with small parameters, for an algebra that is not commutative.
    fn small(&mut self, invariants: &Invariants) -> Result<Symbol> {
        let (ideal, subfield, m) = (&self.module.ideal, &self.module.subfield, self.index());
        if m > 2 && subfield.is_none() {
            return Err(no_cyclic_presentation());
        }
        let (prime, projection) = ideal.first_projection()?;
        let modular = Modular::new(&ideal.hecke, &prime);
        let (mut space, mut recipes) = (Echelon::new(prime.zp), Vec::new());
        let is_zero = |x: &Element| x.iter().all(Vec::is_empty);
        for (recipe, x) in sandwiches(&modular, &projection.idempotent).filter(|(_, x)| !is_zero(x))
        {
            if space.insert(&first_residues(&modular, &x)) || recipes.len() < 2 * CANDIDATES {
                recipes.push(recipe);
            }
            if space.pivots.len() >= m * m && recipes.len() >= 2 * CANDIDATES {
                break;
            }
        }
        let choices = if subfield.is_some() { 1 } else { recipes.len() };
        let a = self.choose(0, &recipes[..choices])?;
        let b = self.choose(1, &recipes)?;
        let alpha = subfield
            .as_ref()
            .map(|subfield| &subfield.alpha * &self.i_scale);
        let (mut symbol, centre) = (Symbol { a, b, alpha }, &ideal.hecke.centre);
        if let Some((smaller, polynomial)) = symbol
            .alpha
            .as_ref()
            .and_then(|alpha| smaller_slot(centre, alpha, &symbol.b))
        {
            self.j_scale = polynomial.iter().map(|c| c * &self.j_scale[0]).collect();
            symbol.b = smaller;
        }
        if centre.degree() == 1 {
            let (least, change) = symbol.least(invariants)?;
            (symbol, self.change) = (least, Some(change));
        }
        symbol.prove_division(&centre.lowered(), invariants)?;
        Ok(symbol)
    }
}

pub fn division(
    module: &SimpleModule,
    translates: &Translates,
    invariants: &Invariants,
) -> Result<Division> {
    let (ideal, one) = (&module.ideal, Cyc::integer(1));
    let (hecke, m) = (&ideal.hecke, ideal.rank);
    let mut generators = Generators {
        module,
        first: (0, 0),
        i_scale: one.clone(),
        second: (0, 0),
        j_scale: vec![one],
        change: None,
    };
    let symbol = if m == 1 {
        Symbol::trivial()
    } else {
        generators.small(invariants)?
    };
    let (multiples, slots) = periods(&hecke.centre);
    let count = m * hecke.degree * multiples.len() * translates.scalars.len();
    check_size(ideal, count)?;
    let slack: BigInt = symbol.a.height() * symbol.b.height() * m * slots.len();
    let tables = certified(ideal, &slack.pow(2), |modular, projection| {
        let f = &projection.idempotent;
        let [i, j] = generators.powers(modular, &projection);
        let times = |c: &Cyc, x: &Element| modular.combination([(modular.central(c), x)]);
        let commutes = modular.product(&j[1], &i[1])
            == times(&Cyc::root(m, 1), &modular.product(&i[1], &j[1]));
        ensure!(
            commutes && i[m] == times(&symbol.a, f) && j[m] == times(&symbol.b, f),
            "internal error: a division algebra failed its certificate"
        );
        let multiples: Vec<Vec<u64>> = multiples.iter().map(|c| modular.central(c)).collect();
        let monomial = |k: usize| modular.product(&i[k % m], &j[k / m]);
        let tables = |dual: Dual| {
            (0..m * m)
                .flat_map(|k| dual.tables(Some(&monomial(k)), &multiples))
                .collect()
        };
        Ok(Dual::new(modular, translates, f, m)?.map(tables))
    })?;
    Ok(Division {
        symbol,
        periods: slots,
        tables,
    })
}
