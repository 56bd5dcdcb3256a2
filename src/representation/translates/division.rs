//! The division algebra `D = f A f` by sandwiches modulo primes, and the tables of the rows of the
//! matrix units times the basis of its symbol. The centre may have a degree in the thousands.

use super::basis::TranslateBasis;
use super::dual::Dual;
use super::tables::{certified, check_size};
use crate::crossed::{division::Symbol, invariants::Invariants};
use crate::field::{Cyc, Field};
use crate::idempotent::endomorphisms::{first_residues, sandwich, sandwiches, Recipe};
use crate::idempotent::ideal::{MinimalIdeal, Projection};
use crate::idempotent::modular::{HeckeElement, Modular};
use crate::matrix::Echelon;
use crate::order::symbol::{DivisionAlgebra, Presentation};
use crate::ring::lift::Rationals;
use crate::ring::BigInt;
use crate::thresholds::order::CANDIDATES;
use crate::{ensure, error::Result};

pub struct Division {
    pub symbol: Symbol,
    /// For each `k` below the conductor of the centre, which period is the trace of `zeta^k` to it.
    pub periods: Vec<usize>,
    /// The rows times `period * i^x j^y`, by `x + m y`, then by period.
    pub tables: Rationals,
}

struct Sandwiches<'a> {
    module: &'a MinimalIdeal,
    /// Some that span `D`, and enough to choose from.
    recipes: Vec<Recipe>,
}

/// How an element is made modulo any prime.
#[derive(Clone)]
enum Formula {
    Subfield,
    /// The pure part of a sandwich.
    Pure(Recipe),
    /// The part `j` of a sandwich that has `j i = zeta i j`.
    Twisted(Recipe, Box<Formula>),
}

impl<'a> Sandwiches<'a> {
    fn new(module: &'a MinimalIdeal) -> Result<Self> {
        let ideal = &module.ideal;
        let (prime, projection) = ideal.first_projection()?;
        let (modular, f) = (Modular::new(&ideal.hecke, &prime), &projection.idempotent);
        let mut space = Echelon::new(&prime.zp, first_residues(&modular, f).len());
        let mut recipes = Vec::new();
        for (recipe, x) in sandwiches(&modular, f).filter(|(_, x)| !x.iter().all(Vec::is_empty)) {
            if space.insert(&first_residues(&modular, &x)) || recipes.len() < 2 * CANDIDATES {
                recipes.push(recipe);
            }
            if space.rank() >= ideal.rank.pow(2) && recipes.len() >= 2 * CANDIDATES {
                break;
            }
        }
        Ok(Sandwiches { module, recipes })
    }
}

/// `D` modulo one prime.
struct Reduction<'a> {
    module: &'a MinimalIdeal,
    modular: &'a Modular<'a>,
    projection: &'a Projection,
}

impl Reduction<'_> {
    /// `1, x, ..., x^m`.
    fn powers(&self, x: &HeckeElement) -> Vec<HeckeElement> {
        let mut powers = vec![self.projection.idempotent.clone(), x.clone()];
        for k in 1..self.module.ideal.rank {
            powers.push(self.modular.product(&powers[k], x));
        }
        powers
    }

    fn value(&self, formula: &Formula) -> HeckeElement {
        let (modular, f) = (self.modular, &self.projection.idempotent);
        match formula {
            Formula::Subfield => {
                let subfield = self.module.subfield.as_ref().expect("it was offered");
                let element = modular.element(&subfield.element);
                modular.product(&self.projection.left_inverse, &element)
            }
            Formula::Pure(recipe) => {
                let (x, factor) = (sandwich(modular, f, *recipe), Cyc::integer(-2));
                modular.combination([(modular.central(&factor), &x), (modular.trace(&x), f)])
            }
            Formula::Twisted(recipe, i) => {
                // The mean over conjugation by i projects onto it; 1 / i^k is i^(m - k) / a.
                let (i, x) = (self.powers(&self.value(i)), sandwich(modular, f, *recipe));
                let (m, trace) = (i.len() - 1, modular.trace(&i[i.len() - 1]));
                let conjugate = |k: usize| modular.product(&modular.product(&i[k], &x), &i[m - k]);
                let weight = |k: usize| {
                    let weight = modular
                        .zp
                        .quotient(&modular.central(&Cyc::root(m, k)), &trace);
                    weight.unwrap_or_else(|| crate::control::unlucky_prime())
                };
                modular.combination(
                    (0..m)
                        .map(weight)
                        .zip(&Vec::from_iter((0..m).map(conjugate))),
                )
            }
        }
    }

    /// The powers of the generators of a presentation, which are checked to satisfy its relations.
    fn generators(&self, presentation: &Presentation<Formula>) -> Result<[Vec<HeckeElement>; 2]> {
        let (modular, symbol) = (self.modular, &presentation.symbol);
        let (m, one) = (symbol.degree, Cyc::integer(1));
        let sum = |coefficients: &[Cyc], elements: &[HeckeElement]| {
            modular.combination(
                coefficients
                    .iter()
                    .map(|c| modular.central(c))
                    .zip(elements),
            )
        };
        let [first, second] = presentation.radicals.each_ref().map(|x| self.value(x));
        let powers = self.powers(&first);
        let [i, j] = presentation.generators.each_ref().map(|c| {
            let twisted = modular.product(&sum(&c[m..], &powers), &second);
            self.powers(&sum(
                &[one.clone(), one.clone()],
                &[sum(&c[..m], &powers), twisted],
            ))
        });
        let times = |c: &Cyc, x: &HeckeElement| modular.combination([(modular.central(c), x)]);
        ensure!(
            modular.product(&j[1], &i[1])
                == times(&Cyc::root(m, 1), &modular.product(&i[1], &j[1]))
                && i[m] == times(&symbol.a, &i[0])
                && j[m] == times(&symbol.b, &j[0]),
            "internal error: a division algebra failed its certificate"
        );
        Ok([i, j])
    }
}

impl DivisionAlgebra for Sandwiches<'_> {
    type Element = Formula;
    const HAS_SHORT_ELEMENTS: bool = false;

    fn subfield(&self) -> Result<Option<(Formula, Cyc)>> {
        Ok((self.module.subfield.as_ref()).map(|x| (Formula::Subfield, x.alpha.clone())))
    }

    fn pure_elements(&self) -> Vec<Formula> {
        let recipes = self
            .recipes
            .iter()
            .filter(|_| self.module.subfield.is_none());
        recipes.copied().map(Formula::Pure).collect()
    }

    fn twisted_elements(&self, i: &Formula) -> Result<Vec<Formula>> {
        let twisted = |&recipe: &Recipe| Formula::Twisted(recipe, Box::new(i.clone()));
        Ok(self.recipes.iter().map(twisted).collect())
    }

    fn central_power(&self, x: &Formula, m: usize) -> Result<Cyc> {
        let (module, hecke) = (self.module, &self.module.ideal.hecke);
        hecke.centre.recover_one(|prime| {
            let modular = &Modular::new(hecke, prime);
            let projection = &module.ideal.projection(modular).ok()??;
            let reduction = Reduction {
                module,
                modular,
                projection,
            };
            let trace = modular.trace(&reduction.powers(&reduction.value(x))[m]);
            Some(prime.zp.scaled(&trace, prime.zp.ratio(1, m)))
        })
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

pub fn division(
    module: &MinimalIdeal,
    translates: &TranslateBasis,
    invariants: &Invariants,
) -> Result<Division> {
    let (ideal, hecke, m) = (&module.ideal, &module.ideal.hecke, module.ideal.rank);
    ensure!(
        m == invariants.index(),
        "internal error: an idempotent is not primitive"
    );
    let present = || {
        Presentation::new(
            &Sandwiches::new(module)?,
            &hecke.centre.lowered(),
            invariants,
        )
    };
    let presentation = (m > 1).then(present).transpose()?;
    let symbol = (presentation.as_ref()).map_or_else(Symbol::trivial, |x| x.symbol.clone());
    let (multiples, slots) = periods(&hecke.centre);
    let count = m * hecke.degree * multiples.len() * translates.scalars.len();
    check_size(ideal, count)?;
    let slack: BigInt = symbol.a.height() * symbol.b.height() * m * slots.len();
    let tables = certified(ideal, &slack.pow(2), |modular, projection| {
        let (f, projection) = (&projection.idempotent, &projection);
        let [i, j] = match &presentation {
            Some(presentation) => Reduction {
                module,
                modular,
                projection,
            }
            .generators(presentation)?,
            None => [vec![f.clone()], vec![f.clone()]],
        };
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
