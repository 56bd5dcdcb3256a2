//! The choice of `n` translates of a primitive idempotent `f` that are a basis of `f A`
//! over `D = f A f`. Independence modulo one prime proves independence.

use super::tables::check_size;
use crate::field::normal::normal_element;
use crate::field::{lattice, Cyc};
use crate::group::induced::Point;
use crate::idempotent::endomorphisms::{division_basis, first_embeddings};
use crate::idempotent::hecke::Hecke;
use crate::idempotent::ideal::{Ideal, MinimalIdeal};
use crate::idempotent::modular::{HeckeElement, Modular};
use crate::matrix::Echelon;
use crate::ring::integers::{part, prime_divisors};
use crate::thresholds::field::MAX_REDUCED_DEGREE;
use crate::{ensure, error::Result};

/// The translate `f w w_coset`, where `w = scalar * zeta^exponent` lies in `E`.
#[derive(Clone, Copy, Default)]
pub struct Translate {
    pub coset: usize,
    pub exponent: usize,
    /// A position in the scalars.
    pub scalar: usize,
}

pub struct TranslateBasis {
    pub members: Vec<Translate>,
    pub scalars: Vec<Cyc>,
}

/// Exponents of `zeta` for a basis of `f E`, where `take` tells whether one is independent of
/// those before. Roots of prime power order are adjoined one by one: their minimal polynomials
/// are smaller than that of `zeta`, and so the group acts by smaller and sparser matrices.
/// A quadratic `E` has nothing to gain, and gets the integral basis `1, zeta`.
fn tower(hecke: &Hecke, mut take: impl FnMut(usize) -> bool) -> Vec<usize> {
    let order = hecke.induced.order;
    let steps = match hecke.field.degree() / hecke.centre.degree() {
        2 => vec![1],
        _ => prime_divisors(order)
            .into_iter()
            .map(|p| order / part(order, p))
            .collect(),
    };
    let mut exponents: Vec<usize> = std::iter::once(0).filter(|&e| take(e)).collect();
    for step in steps {
        let mut layer = exponents.clone();
        while !layer.is_empty() {
            let shifted = layer.iter().map(|e| (e + step) % order);
            layer = shifted.filter(|&e| take(e)).collect();
            exponents.extend(&layer);
        }
    }
    exponents
}

impl TranslateBasis {
    /// The residues of the translate's factor `w`.
    pub fn factor(&self, modular: &Modular, translate: &Translate) -> Vec<u64> {
        modular.number(
            &(&self.scalars[translate.scalar]
                * &Cyc::root(modular.hecke.induced.order, translate.exponent)),
        )
    }

    /// The point of the translate, without its scalar.
    pub fn point(&self, ideal: &Ideal, translate: &Translate) -> Point {
        let induced = &ideal.hecke.induced;
        Point::new(
            translate.coset,
            (induced.words[translate.coset].exponent as usize + translate.exponent) % induced.order,
        )
    }

    /// The first independent translates by numbers of `E` and the cosets.
    pub fn greedy(module: &MinimalIdeal) -> Result<Self> {
        let (ideal, hecke) = (&module.ideal, &module.ideal.hecke);
        let n = hecke.degree / ideal.rank;
        let mut translates = TranslateBasis {
            members: Vec::new(),
            scalars: vec![Cyc::integer(1)],
        };
        if n == 1 {
            translates.members.push(Translate::default());
            return Ok(translates);
        }
        check_size(ideal, n)?;
        if !module.is_monomial {
            translates.scalars = integers_of_subfield(ideal)?;
        }
        let count = translates.scalars.len();
        let (prime, projection) = ideal.first_projection()?;
        let modular = Modular::new(hecke, &prime);
        let mut is_independent = independence(&modular, &projection.idempotent, ideal.rank);
        let mut take = |coset: usize, (exponent, scalar): (usize, usize)| {
            let translate = Translate {
                coset,
                exponent,
                scalar,
            };
            let new = translates.members.len() < n
                && is_independent(&translates.factor(&modular, &translate), coset);
            translates.members.extend(new.then_some(translate));
            new
        };
        let factors: Vec<(usize, usize)> = if count == 1 {
            let exponents = tower(hecke, |exponent| take(0, (exponent, 0)));
            exponents.into_iter().map(|e| (e, 0)).collect()
        } else {
            let all = (0..count).map(|scalar| (0, scalar));
            all.filter(|&w| take(0, w)).collect()
        };
        // After a dependent translate the rest of its coset seldom adds anything, so it comes last.
        let mut skipped = Vec::new();
        for coset in 1..hecke.induced.index() {
            let taken = factors.iter().take_while(|&&w| take(coset, w)).count();
            skipped.push((coset, &factors[taken..]));
        }
        for (coset, rest) in skipped {
            for &w in rest.iter().skip(1) {
                take(coset, w);
            }
        }
        ensure!(
            translates.members.len() == n,
            "internal error: the translates of an idempotent do not span its module"
        );
        Ok(translates)
    }

    /// The basis of Bakshi and Garg's Remark 2.4: the `f u(w) t`, for the `t` at these points,
    /// whose conjugates of the corner are orthogonal. Here `w` is a normal element of `E` over
    /// the subfield `L` that commutes with `f`. The linear system for the dual translates is
    /// then the one that defines their `alpha` in the split factor over `L` (Theorems 3.1 to 3.3).
    pub fn orthogonal(ideal: &Ideal, transversal: &[Point]) -> Result<Self> {
        let (hecke, induced) = (&ideal.hecke, &ideal.hecke.induced);
        let support = ideal.element.iter().map(|term| hecke.basis[term.0].1);
        let group = hecke.field.group_over(&hecke.field.fixed_field(support));
        let w = normal_element(&hecke.field, &group);
        let scalars = independent(ideal, group.iter().map(|&u| w.galois(u)).collect())?;
        let count = scalars.len();
        let block = |point: &Point| {
            let coset = point.coset as usize;
            let behind = induced.order - induced.words[coset].exponent as usize;
            let exponent = (point.exponent as usize + behind) % induced.order;
            (0..count).map(move |scalar| Translate {
                coset,
                exponent,
                scalar,
            })
        };
        Ok(TranslateBasis {
            members: transversal.iter().flat_map(block).collect(),
            scalars,
        })
    }
}

/// Short integers `w` of the least subfield that generates `E` over the centre, for a basis of
/// `f E`; or just 1, if there is no such proper subfield. A norm equation is solved in that subfield,
/// so the denominators of the dual basis are then norms from there, and not from `E`.
fn integers_of_subfield(ideal: &Ideal) -> Result<Vec<Cyc>> {
    let field = &ideal.hecke.field;
    let group = field.group_over(&ideal.hecke.centre);
    let subfield = field.descend(|below| below.is_faithful(&group));
    if subfield.degree() == field.degree() || subfield.degree() > MAX_REDUCED_DEGREE {
        return Ok(vec![Cyc::integer(1)]);
    }
    let numbers = std::iter::once(Cyc::integer(1)).chain(lattice::integral_basis(&subfield));
    independent(ideal, numbers.collect())
}

/// The first of the numbers `w` of `E` whose `f w` are a basis of `f E` over `D`, which they span.
/// Some are left out only if no subfield of `E` of least degree splits `D`.
fn independent(ideal: &Ideal, mut numbers: Vec<Cyc>) -> Result<Vec<Cyc>> {
    let hecke = &ideal.hecke;
    if numbers.len() * ideal.rank * hecke.centre.degree() == hecke.field.degree() {
        return Ok(numbers);
    }
    let (prime, projection) = ideal.first_projection()?;
    let modular = Modular::new(hecke, &prime);
    let mut is_independent = independence(&modular, &projection.idempotent, ideal.rank);
    numbers.retain(|w| is_independent(&modular.number(w), 0));
    Ok(numbers)
}

/// Tells whether `f w w_coset` is independent over `D` of the translates that it was asked before.
fn independence<'a>(
    modular: &'a Modular,
    f: &HeckeElement,
    index: usize,
) -> impl FnMut(&[u64], usize) -> bool + 'a {
    let (basis, embeddings) = (division_basis(modular, f, index), first_embeddings(modular));
    let mut span = Echelon::new(
        &modular.zp,
        embeddings.len() * modular.hecke.induced.index(),
    );
    move |w, coset| {
        let translate = |x| modular.translate(x, w, coset, &embeddings).concat();
        basis.iter().all(|x| span.insert(&translate(x)))
    }
}
