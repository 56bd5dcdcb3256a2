//! The Hecke algebra `e_F(lambda) FG e_F(lambda)`, which holds the corner of a seed.
//!
//! Write `e` for the idempotent of `lambda`, and `E = F(lambda)`. An element `x` is known by
//! its parts `e x u(e)`, for `u` in `Gal(E/F)`, and each part by one coefficient in `E` on each
//! double coset that can support it. Coefficients are scaled by `|H|`, so that `e` has a 1.

use crate::field::{Cyc, Field};
use crate::group::cosets::{Cosets, Transversal};
use crate::group::double_cosets::DoubleCosets;
use crate::group::induced::Induced;
use crate::group::Character;
use crate::ring::{Big, BigInt};
use crate::{control, ensure, error::Result};
use std::collections::BTreeMap;
use std::ops::Range;

/// With an index below `2^26` and values below `2^31`, sums over such a group fit 128 bits.
const MAX_ORDER_BITS: u64 = 64;

/// The non-zero coefficients of an element, by their slot in the basis.
pub type Exact = Vec<(usize, Cyc)>;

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

/// One term of a product: the slots of the result and the factors, and a power of `1 / zeta`.
pub struct ProductTerm {
    pub result: usize,
    pub left: usize,
    pub right: usize,
    pub phase: usize,
}

impl Hecke {
    pub fn new(induced: Induced, centre: &Field, degree: usize) -> Self {
        let (order, field) = (induced.order, centre.with_roots(induced.order));
        let centre = &centre.lifted(field.modulus);
        // Sorted modulo the order of lambda, the basis does not depend on the field's modulus.
        let mut group = field.group_over(centre);
        group.sort_by_key(|u| u % order);
        let below = field
            .automorphisms
            .iter()
            .map(|&u| centre.position(u))
            .collect();
        Hecke {
            double_cosets: DoubleCosets::new(&induced, &group),
            induced,
            centre: centre.clone(),
            field,
            degree,
            below,
        }
    }

    /// The terms of a product on one double coset, for the right factor's slots that are `used`.
    pub fn terms(
        &self,
        orbit: usize,
        used: impl Fn(usize) -> bool,
        mut visit: impl FnMut(ProductTerm),
    ) {
        let start = self.induced.words[self.orbits[orbit].coset];
        for (coset, &word) in self.induced.words.iter().enumerate() {
            let second = self.locate(word);
            for right in self.slots(second).filter(|&slot| used(slot)) {
                let first = self.locate(self.induced.retreat(start, coset));
                for left in self.slots(first) {
                    let u = self.basis[left].1;
                    if let Some(result) = self.slot(orbit, u * self.basis[right].1) {
                        let phase = (self.phase(first, left) + u * self.phase(second, right))
                            % self.induced.order;
                        visit(ProductTerm {
                            result,
                            left,
                            right,
                            phase,
                        });
                    }
                }
            }
        }
    }

    /// The coefficients of `x y` on the given double cosets.
    pub fn exact_product(&self, x: &Exact, y: &Exact, orbits: Range<usize>) -> Exact {
        let [x, y] = [x, y].map(|z| {
            z.iter()
                .map(|(slot, c)| (*slot, c))
                .collect::<BTreeMap<_, _>>()
        });
        let order = self.induced.order;
        let mut sums: BTreeMap<usize, Vec<Cyc>> = BTreeMap::new();
        for orbit in orbits {
            control::checkpoint();
            let mut phases: BTreeMap<[usize; 3], Vec<usize>> = BTreeMap::new();
            self.terms(
                orbit,
                |slot| y.contains_key(&slot),
                |term| {
                    if x.contains_key(&term.left) {
                        phases
                            .entry([term.result, term.left, term.right])
                            .or_default()
                            .push(order - term.phase);
                    }
                },
            );
            for ([result, left, right], phases) in phases {
                let product = x[&left] * &y[&right].galois(self.basis[left].1);
                sums.entry(result)
                    .or_default()
                    .push(&product * &Cyc::sum_of_roots(order, phases));
            }
        }
        sums.into_iter()
            .map(|(slot, terms)| (slot, Cyc::sum(&terms)))
            .filter(|(_, c)| !c.is_zero())
            .collect()
    }

    /// The idempotent `e(chi) e(lambda)`. These must be the cosets of the induced action.
    pub fn spherical<T: Transversal>(
        &self,
        chi: &Character<T::Group>,
        cosets: &Cosets<T>,
    ) -> Result<Exact> {
        let (induced, n) = (&self.induced, self.field.modulus);
        ensure!(
            induced.group_size().bits() <= MAX_ORDER_BITS,
            "the limit on the order of a group with a Hecke algebra is 2^{MAX_ORDER_BITS}"
        );
        let word = |x: &BigInt| i128::try_from(x).expect("sizes and values were bounded");
        let mut sums: BTreeMap<usize, Vec<i128>> = BTreeMap::new();
        for (class, counts) in chi.support().zip(cosets.class_counts(chi, self)) {
            control::checkpoint();
            let value = &class.value;
            for ((slot, phase), count) in counts {
                let sum = sums.entry(slot).or_insert_with(|| vec![0; n]);
                let weight = word(&class.size) * count as i128;
                for (j, c) in &value.terms {
                    sum[(phase * (n / induced.order) + n - j * (n / value.order)) % n] +=
                        weight * word(c);
                }
            }
        }
        let coefficient = |(slot, sum): (usize, Vec<i128>)| {
            let terms = sum.into_iter().enumerate().filter(|term| term.1 != 0);
            let terms = terms.map(|(j, c)| (j, BigInt::from(c) * self.degree));
            let denominator = induced.group_size() * induced.index() * self.size_at(slot);
            (slot, Cyc::new(n, terms.collect(), denominator).reduced())
        };
        let coefficients = sums.into_iter().map(coefficient);
        Ok(coefficients.filter(|(_, c)| !c.terms.is_empty()).collect())
    }
}
