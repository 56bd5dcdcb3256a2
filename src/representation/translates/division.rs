//! The presentation of the division algebra `D = f A f`, from its sandwiches modulo primes. The
//! centre may have a degree in the thousands, so no element is lifted but the two parameters.

use crate::crossed::invariants::Invariants;
use crate::field::Cyc;
use crate::idempotent::hecke::Exact;
use crate::idempotent::ideal::Ideal;
use crate::idempotent::modular::HeckeElement;
use crate::idempotent::projection::{Projection, Recipe};
use crate::order::symbol::{DivisionAlgebra, Presentation};
use crate::thresholds::order::CANDIDATES;
use crate::{control, ensure, error::Result};

struct Sandwiches<'a> {
    ideal: &'a Ideal,
    /// Some that span `D`, and enough to choose from.
    recipes: Vec<Recipe>,
}

/// How an element is made modulo any prime.
#[derive(Clone)]
pub enum Formula {
    /// From its product with the generator of the ideal.
    Quotient(Exact),
    /// The pure part of a sandwich.
    Pure(Recipe),
    /// The part `j` of a sandwich that has `j i = zeta i j`.
    Twisted(Recipe, Box<Formula>),
}

pub fn presentation(ideal: &Ideal, invariants: &Invariants) -> Result<Presentation<Formula>> {
    let at = Projection::first(ideal)?;
    let (mut is_independent, mut dimension, mut recipes) = (at.independence(), 0, Vec::new());
    for recipe in at.recipes() {
        let x = at.sandwich(recipe);
        let is_new = is_independent(&x);
        dimension += usize::from(is_new);
        if is_new || (recipes.len() < 2 * CANDIDATES && !x.iter().all(Vec::is_empty)) {
            recipes.push(recipe);
        }
        if dimension >= ideal.rank.pow(2) && recipes.len() >= 2 * CANDIDATES {
            break;
        }
    }
    let centre = ideal.hecke.centre.lowered();
    Presentation::new(&Sandwiches { ideal, recipes }, &centre, invariants)
}

/// `1, x, ..., x^m`.
fn powers(at: &Projection, x: &HeckeElement) -> Vec<HeckeElement> {
    [vec![at.idempotent.clone()], at.powers(x, at.ideal.rank)].concat()
}

impl Formula {
    fn value(&self, at: &Projection) -> HeckeElement {
        match self {
            Formula::Quotient(multiple) => at.quotient(multiple),
            Formula::Pure(recipe) => {
                let (x, factor) = (at.sandwich(*recipe), at.central(&Cyc::integer(-2)));
                at.combination([(factor, &x), (at.trace(&x), &at.idempotent)])
            }
            Formula::Twisted(recipe, i) => {
                // The mean over conjugation by i projects onto it; 1 / i^k is i^(m - k) / a.
                let (i, x, m) = (
                    powers(at, &i.value(at)),
                    at.sandwich(*recipe),
                    at.ideal.rank,
                );
                let conjugate = |k: usize| at.product(&at.product(&i[k], &x), &i[m - k]);
                let conjugates = Vec::from_iter((0..m).map(conjugate));
                let weight = |k| (at.zp).quotient(&at.central(&Cyc::root(m, k)), &at.trace(&i[m]));
                let weights = (0..m).map(|k| weight(k).unwrap_or_else(|| control::unlucky_prime()));
                at.combination(weights.zip(&conjugates))
            }
        }
    }
}

/// The basis `i^x j^y` of `D`, at `x + m y`. The generators are checked to satisfy their relations.
pub fn monomials(
    at: &Projection,
    presentation: &Presentation<Formula>,
) -> Result<Vec<HeckeElement>> {
    let (symbol, m) = (&presentation.symbol, presentation.symbol.degree);
    let [first, second] = presentation.radicals.each_ref().map(|x| x.value(at));
    let mut products = powers(at, &first)[..m].to_vec();
    products.extend(Vec::from_iter(
        products.iter().map(|x| at.product(x, &second)),
    ));
    let [i, j] = presentation.generators.each_ref().map(|coefficients| {
        let coefficients = coefficients.iter().map(|c| at.central(c));
        powers(at, &at.combination(coefficients.zip(&products)))
    });
    ensure!(
        at.product(&j[1], &i[1]) == at.multiple(&Cyc::root(m, 1), &at.product(&i[1], &j[1]))
            && i[m] == at.multiple(&symbol.a, &at.idempotent)
            && j[m] == at.multiple(&symbol.b, &at.idempotent),
        "internal error: a division algebra failed its certificate"
    );
    let monomial = |k: usize| at.product(&i[k % m], &j[k / m]);
    Ok((0..m * m).map(monomial).collect())
}

impl DivisionAlgebra for Sandwiches<'_> {
    type Element = Formula;
    const HAS_SHORT_ELEMENTS: bool = false;

    fn subfield(&self) -> Result<Option<(Formula, Cyc)>> {
        let subfield = self.ideal.subfield.as_ref();
        Ok(subfield.map(|x| (Formula::Quotient(x.element.clone()), x.alpha.clone())))
    }

    fn pure_elements(&self) -> Vec<Formula> {
        match self.ideal.subfield {
            Some(_) => Vec::new(),
            None => self.recipes.iter().copied().map(Formula::Pure).collect(),
        }
    }

    fn twisted_elements(&self, i: &Formula) -> Result<Vec<Formula>> {
        let twisted = |&recipe: &Recipe| Formula::Twisted(recipe, Box::new(i.clone()));
        Ok(self.recipes.iter().map(twisted).collect())
    }

    fn central_power(&self, x: &Formula, m: usize) -> Result<Cyc> {
        self.ideal.hecke.centre.recover_one(|prime| {
            let at = Projection::new(self.ideal, prime).ok()??;
            let trace = at.trace(&powers(&at, &x.value(&at))[m]);
            Some(prime.zp.scaled(&trace, prime.zp.ratio(1, m)))
        })
    }
}
