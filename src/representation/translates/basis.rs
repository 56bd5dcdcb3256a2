//! The choice of `n` translates of a primitive idempotent `f` that are a basis of `f A`
//! over `D = f A f`. Independence modulo one prime proves independence.

use crate::field::normal::normal_element;
use crate::field::{lattice, Cyc};
use crate::group::induced::Point;
use crate::idempotent::hecke::Hecke;
use crate::idempotent::ideal::Ideal;
use crate::idempotent::modular::Modular;
use crate::idempotent::projection::Projection;
use crate::matrix::Echelon;
use crate::ring::integers::{part, prime_divisors};
use crate::thresholds::field::MAX_REDUCED_DEGREE;
use crate::thresholds::representation::MAX_SIZE;
use crate::{ensure, error::Result};

/// The translate `f s g`, for an element `g` of the point, and `s` at a position in the scalars.
#[derive(Clone, Copy, Default)]
pub struct Translate {
    pub point: Point,
    pub scalar: usize,
}

pub struct TranslateBasis {
    pub members: Vec<Translate>,
    pub scalars: Vec<Cyc>,
}

/// Refuses `count` tables of the ideal if they, or the translates, would not fit in memory.
pub fn check_size(ideal: &Ideal, count: usize) -> Result<()> {
    let (hecke, induced) = (&ideal.hecke, &ideal.hecke.induced);
    let translates = ideal.rank * hecke.degree * induced.index() * hecke.field.degree();
    let size = translates.max(count * induced.points());
    ensure!(
        size <= MAX_SIZE,
        "the compact form needs {size} coefficients, and the limit on that size is {MAX_SIZE}"
    );
    Ok(())
}

impl Translate {
    /// The residues of the number `w` of `E` for which it is `f w w_coset`.
    pub fn factor(self, modular: &Modular, scalars: &[Cyc]) -> Vec<u64> {
        let induced = &modular.hecke.induced;
        let behind = induced.order - induced.words[self.coset()].exponent as usize;
        let root = Cyc::root(induced.order, self.point.exponent as usize + behind);
        modular.number(&(&scalars[self.scalar] * &root))
    }

    pub fn coset(self) -> usize {
        self.point.coset as usize
    }
}

/// Exponents of `zeta` for a basis of `f E`, where `take` tells whether one is independent of
/// those before. Roots of prime power order are adjoined one by one: their minimal polynomials
/// are smaller than that of `zeta`, and so the group acts by smaller and sparser matrices.
/// A quadratic `E` has nothing to gain, and gets the integral basis `1, zeta`.
fn tower(hecke: &Hecke, mut take: impl FnMut(usize) -> bool) -> Vec<usize> {
    let order = hecke.induced.order;
    let step = |p: usize| order / part(order, p);
    let steps = match hecke.relative_degree() {
        2 => vec![1],
        _ => prime_divisors(order).into_iter().map(step).collect(),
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
    /// The first independent translates by numbers of `E` and the cosets.
    pub fn greedy(ideal: &Ideal) -> Result<Self> {
        let (induced, n) = (&ideal.hecke.induced, ideal.hecke.degree / ideal.rank);
        let (mut members, mut scalars) = (Vec::new(), vec![Cyc::integer(1)]);
        if n == 1 {
            members.push(Translate::default());
            return Ok(TranslateBasis { members, scalars });
        }
        check_size(ideal, n)?;
        if !ideal.scalars.is_empty() {
            scalars = ideal.scalars.clone();
        } else if !ideal.is_monomial {
            scalars = integers_of_subfield(ideal)?;
        }
        let projection = Projection::first(ideal)?;
        let mut is_independent = independence(&projection);
        let mut take = |coset: usize, (exponent, scalar): (usize, usize)| {
            let point = induced.words[coset].shifted(induced.order, exponent as u32);
            let translate = Translate { point, scalar };
            let factor = || translate.factor(&projection, &scalars);
            let is_new = members.len() < n && is_independent(&factor(), coset);
            members.extend(is_new.then_some(translate));
            is_new
        };
        let factors: Vec<(usize, usize)> = if scalars.len() == 1 {
            let exponents = tower(&ideal.hecke, |exponent| take(0, (exponent, 0)));
            exponents.into_iter().map(|e| (e, 0)).collect()
        } else {
            let all = (0..scalars.len()).map(|scalar| (0, scalar));
            all.filter(|&w| take(0, w)).collect()
        };
        // After a dependent translate the rest of its coset seldom adds anything, so it comes last.
        let mut skipped = Vec::new();
        for coset in 1..induced.index() {
            let taken = factors.iter().take_while(|&&w| take(coset, w)).count();
            skipped.push((coset, &factors[taken..]));
        }
        for (coset, rest) in skipped {
            rest.iter().skip(1).for_each(|&w| _ = take(coset, w));
        }
        ensure!(
            members.len() == n,
            "internal error: the translates of an idempotent do not span its module"
        );
        Ok(TranslateBasis { members, scalars })
    }

    /// The basis of Bakshi and Garg's Remark 2.4: the `f u(w) t`, for the `t` at these points,
    /// whose conjugates of the corner are orthogonal. Here `w` is a normal element of `E` over
    /// the subfield `L` that commutes with `f`. The linear system for the dual translates is
    /// then the one that defines their `alpha` in the split factor over `L` (Theorems 3.1 to 3.3).
    pub fn orthogonal(ideal: &Ideal, transversal: &[Point]) -> Result<Self> {
        let hecke = &ideal.hecke;
        let support = ideal.element.keys().map(|&slot| hecke.basis[slot].1);
        let group = hecke.field.group_over(&hecke.field.fixed_field(support));
        let w = normal_element(&hecke.field, &group);
        let scalars = independent(ideal, group.iter().map(|&u| w.galois(u)).collect())?;
        let block =
            |&point: &Point| (0..scalars.len()).map(move |scalar| Translate { point, scalar });
        let members = transversal.iter().flat_map(block).collect();
        Ok(TranslateBasis { members, scalars })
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
    if numbers.len() * ideal.rank != ideal.hecke.relative_degree() {
        let projection = Projection::first(ideal)?;
        let mut is_independent = independence(&projection);
        numbers.retain(|w| is_independent(&projection.number(w), 0));
    }
    Ok(numbers)
}

/// Tells whether `f w w_coset` is independent over `D` of the translates that it was asked before.
fn independence<'a>(at: &'a Projection) -> impl FnMut(&[u64], usize) -> bool + 'a {
    let (basis, embeddings) = (Vec::from_iter(at.division_basis()), at.embeddings_above(0));
    let mut span = Echelon::new(&at.zp, embeddings.len() * at.hecke.induced.index());
    move |w, coset| {
        let vector = |x| {
            embeddings
                .iter()
                .copied()
                .flat_map(at.translate(x, w, coset))
        };
        (basis.iter()).all(|(_, x)| span.insert(&Vec::from_iter(vector(x))))
    }
}
