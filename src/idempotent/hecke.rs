//! The Hecke algebra `e_F(lambda) FG e_F(lambda)`, which holds the corner of a seed.
//!
//! Write `e` for the idempotent of `lambda`, and `E = F(lambda)`. An element `x` is known by
//! its parts `e x u(e)`, for `u` in `Gal(E/F)`, and each part by one coefficient in `E` on each
//! double coset that can support it. Coefficients are scaled by `|H|`, so that `e` has a 1.

use crate::control;
use crate::field::{Cyc, Field};
use crate::group::double_cosets::DoubleCosets;
use crate::group::induced::{Induced, Point};
use std::collections::BTreeMap;
use std::ops::Range;

/// The non-zero coefficients of an element, by their slot in the basis.
pub type Exact = BTreeMap<usize, Cyc>;

pub struct Hecke {
    pub induced: Induced,
    pub centre: Field,
    pub field: Field,
    /// The degree of `chi`.
    pub degree: usize,
    /// The slots are a basis over `E`.
    pub double_cosets: DoubleCosets,
    /// For each embedding of `E`, that of `F` below it.
    pub below: Vec<usize>,
}

impl std::ops::Deref for Hecke {
    type Target = DoubleCosets;

    fn deref(&self) -> &DoubleCosets {
        &self.double_cosets
    }
}

/// The cosets on which the parts of an element are not zero: their words, and the slots.
pub type Support = (Vec<Point>, Vec<usize>);

/// One term of a product: the slots of the result and the factors, and a power of `1 / zeta`.
pub struct ProductTerm {
    pub result: usize,
    pub left: usize,
    pub right: usize,
    pub phase: usize,
}

/// The element of the basis at a slot. That of the first is the identity.
pub fn basis_element(slot: usize) -> Exact {
    Exact::from([(slot, Cyc::integer(1))])
}

impl Hecke {
    pub fn new(induced: Induced, centre: &Field, degree: usize) -> Self {
        let (order, field) = (induced.order, centre.with_roots(induced.order));
        let centre = centre.lifted(field.modulus);
        // Sorted modulo the order of lambda, the basis does not depend on the field's modulus.
        let mut group = field.group_over(&centre);
        group.sort_by_key(|u| u % order);
        let below = Vec::from_iter(field.automorphisms.iter().map(|&u| centre.position(u)));
        Hecke {
            double_cosets: DoubleCosets::new(&induced, &group),
            induced,
            centre,
            field,
            degree,
            below,
        }
    }

    /// The algebra of the same seed over another centre.
    pub fn over(&self, centre: &Field) -> Self {
        Hecke::new(self.induced.clone(), centre, self.degree)
    }

    /// An element of that algebra, in this one. A smaller centre keeps every slot.
    pub fn moved_from(&self, other: &Hecke, x: &Exact) -> Exact {
        let term = |(&slot, c): (&usize, &Cyc)| {
            let (orbit, u) = other.basis[slot];
            Some((self.slot(orbit, u)?, c.clone()))
        };
        x.iter().filter_map(term).collect()
    }

    /// `[E : F]`.
    pub fn relative_degree(&self) -> usize {
        self.field.degree() / self.centre.degree()
    }

    pub fn support(&self, has_slot: impl Fn(usize) -> bool) -> Support {
        let parts = |&word: &Point| self.slots(self.locate(word)).map(move |slot| (word, slot));
        let all = self.induced.words.iter().flat_map(parts);
        all.filter(|&(_, slot)| has_slot(slot)).unzip()
    }

    /// The terms `x(w / t) y(t)` of a product `x y` at the word `w` of a double coset, where `t` runs
    /// over the support of `y`.
    pub fn terms(
        &self,
        orbit: usize,
        (words, slots): &Support,
        mut visit: impl FnMut(ProductTerm),
    ) {
        if self.orbits[orbit].slots.is_empty() {
            return;
        }
        // The inverses t / w all follow one word, which is far quicker than one for each t.
        let quotients = (self.induced).divided(words, self.induced.words[self.orbits[orbit].coset]);
        for ((&word, &right), quotient) in words.iter().zip(slots).zip(quotients) {
            let (first, second) = (self.inverse(self.locate(quotient)), self.locate(word));
            for left in self.slots(first) {
                let u = self.basis[left].1;
                if let Some(result) = self.slot(orbit, u * self.basis[right].1) {
                    visit(ProductTerm {
                        phase: self.phase(first, left) + u * self.phase(second, right),
                        result,
                        left,
                        right,
                    });
                }
            }
        }
    }

    /// The coefficients of `x y` on the given double cosets.
    pub fn exact_product(&self, x: &Exact, y: &Exact, orbits: Range<usize>) -> Exact {
        let (order, support) = (self.induced.order, self.support(|k| y.contains_key(&k)));
        let mut exponents: BTreeMap<[usize; 3], Vec<usize>> = BTreeMap::new();
        for orbit in orbits {
            control::checkpoint();
            self.terms(orbit, &support, |term| {
                if x.contains_key(&term.left) {
                    let roots = exponents.entry([term.result, term.left, term.right]);
                    roots.or_default().push(order - term.phase % order);
                }
            });
        }
        let mut summands: BTreeMap<usize, Vec<Cyc>> = BTreeMap::new();
        for ([result, left, right], exponents) in exponents {
            control::checkpoint();
            let product = &x[&left] * &y[&right].galois(self.basis[left].1);
            let summand = &product * &Cyc::sum_of_roots(order, exponents);
            summands.entry(result).or_default().push(summand);
        }
        let sums = summands.iter().map(|(&slot, all)| (slot, Cyc::sum(all)));
        sums.filter(|(_, c)| !c.is_zero()).collect()
    }
}
