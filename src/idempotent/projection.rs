//! An ideal modulo one prime: its self-adjoint idempotent `f`, certified; the division algebra
//! `D = f A f`, which the sandwiches `f b f` span; and the lift of tables from such primes.

use super::hecke::Exact;
use super::ideal::Ideal;
use super::modular::{HeckeElement, Modular};
use crate::field::Cyc;
use crate::matrix::Echelon;
use crate::ring::lift::{self, Rationals};
use crate::ring::modular::{primes, Prime};
use crate::ring::BigInt;
use crate::{ensure, error, error::Result};
use std::sync::PoisonError;

pub struct Projection<'a> {
    pub ideal: &'a Ideal,
    modular: Modular<'a>,
    /// The self-adjoint idempotent `f` with `A f = A y`, where `y` generates the ideal.
    pub idempotent: HeckeElement,
    /// The element whose product with `y` is `f`.
    left_inverse: HeckeElement,
}

impl<'a> std::ops::Deref for Projection<'a> {
    type Target = Modular<'a>;

    fn deref(&self) -> &Modular<'a> {
        &self.modular
    }
}

/// The slot and the power of `zeta` that make an element `b` of the Hecke algebra.
pub type Recipe = (usize, usize);

/// The idempotent and the left inverse, with the first part of the certificate: `f` is an
/// idempotent of the component, of the right rank.
fn project(ideal: &Ideal, modular: &Modular) -> Result<Option<[HeckeElement; 2]>> {
    let spherical = modular.element(&ideal.spherical);
    let (mut f, mut left_inverse) = (spherical.clone(), spherical.clone());
    if !ideal.is_whole_corner() {
        let y = modular.product(&spherical, &modular.element(&ideal.element));
        let adjoint = modular.adjoint(&y);
        let Some(found) = modular.support(&modular.product(&adjoint, &y), ideal.rank) else {
            return Ok(None);
        };
        (f, left_inverse) = (found.0, modular.product(&found.1, &adjoint));
    }
    ensure!(
        modular.product(&f, &f) == f
            && (f == spherical || modular.product(&f, &spherical) == f)
            && modular.trace(&f).iter().all(|&x| x == ideal.rank as u64),
        "internal error: an idempotent failed its certificate"
    );
    Ok(Some([f, left_inverse]))
}

impl<'a> Projection<'a> {
    /// `None` if the prime divides a denominator.
    pub fn new(ideal: &'a Ideal, prime: &Prime) -> Result<Option<Self>> {
        let modular = Modular::new(&ideal.hecke, prime);
        let mut known = (ideal.projections.lock()).unwrap_or_else(PoisonError::into_inner);
        if !known.contains_key(&prime.zp.p) {
            known.extend(project(ideal, &modular)?.map(|found| (prime.zp.p, found)));
        }
        let found = known.get(&prime.zp.p).cloned();
        Ok(found.map(|[idempotent, left_inverse]| Projection {
            ideal,
            modular,
            idempotent,
            left_inverse,
        }))
    }

    /// At the first working prime that divides no denominator.
    pub fn first(ideal: &'a Ideal) -> Result<Self> {
        let mut primes = primes(ideal.hecke.field.modulus).take(4);
        let found = primes.find_map(|prime| Projection::new(ideal, &prime).transpose());
        found.unwrap_or_else(|| Err(error!("internal error: an element has the wrong rank")))
    }

    /// The element of `D` that takes the generator of the ideal to this one.
    pub fn quotient(&self, multiple: &Exact) -> HeckeElement {
        self.product(&self.left_inverse, &self.element(multiple))
    }

    pub fn sandwich(&self, recipe: Recipe) -> HeckeElement {
        self.sandwich_after(&self.idempotent, recipe)
    }

    /// The product of an element of `D` with a sandwich.
    pub fn sandwich_after(&self, x: &HeckeElement, (slot, k): Recipe) -> HeckeElement {
        let b = Exact::from([(slot, Cyc::root(self.hecke.induced.order, k))]);
        let product = self.product(x, &self.element(&b));
        // The idempotent of a whole corner is central in the Hecke algebra.
        match self.ideal.is_whole_corner() || product == self.idempotent {
            true => product,
            false => self.product(&product, &self.idempotent),
        }
    }

    /// The recipes of a basis of the Hecke algebra over the centre. The first gives `f`.
    pub fn recipes(&self) -> impl DoubleEndedIterator<Item = Recipe> {
        let (slots, powers) = (self.hecke.basis.len(), self.hecke.relative_degree());
        (0..slots * powers).map(move |k| (k / powers, k % powers))
    }

    /// Tells whether an element is independent over the centre of those that it was asked before.
    /// The residues above one embedding of the centre show that.
    pub fn independence(&self) -> impl FnMut(&HeckeElement) -> bool + '_ {
        let embeddings = self.embeddings_above(0);
        let mut span = Echelon::new(&self.zp, self.hecke.basis.len() * embeddings.len());
        move |x| span.insert(&Modular::flat(x, &embeddings))
    }

    /// Sandwiches that are a basis of `D` over the centre, `f` first. Those of the last double cosets,
    /// which are far from the normaliser, are seldom dependent.
    pub fn division_basis(&self) -> impl Iterator<Item = (Recipe, HeckeElement)> + '_ {
        let mut is_independent = self.independence();
        let recipes = self.recipes().take(1).chain(self.recipes().rev());
        let sandwiches = recipes.map(|recipe| (recipe, self.sandwich(recipe)));
        let independent = sandwiches.filter(move |(_, x)| is_independent(x));
        independent.take(self.ideal.rank.pow(2))
    }
}

/// Lifts tables of elements of the ideal from their residues. The primes used have a product above
/// the size of any relation of degree two among the tables with coefficients up to `slack`, so the
/// relations that hold modulo each prime hold exactly.
pub fn lifted_tables(
    ideal: &Ideal,
    slack: &BigInt,
    tables: impl Fn(&Projection) -> Result<Option<Vec<u64>>>,
) -> Result<Rationals> {
    let hecke = &ideal.hecke;
    let residues = |prime: &_| Projection::new(ideal, prime)?.map_or(Ok(None), |at| tables(&at));
    lift::certified(hecke.field.modulus, residues, |found| {
        let largest = found.largest_numerator();
        let left = &largest * hecke.induced.group_size() + &found.denominator;
        let right = largest + hecke.degree.pow(2) * hecke.centre.degree();
        left * right * slack * 2
    })
}
