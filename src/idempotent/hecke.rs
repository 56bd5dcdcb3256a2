//! The Hecke algebra `e_F(lambda) FG e_F(lambda)`, which holds the corner of a seed.
//!
//! Write `e` for the idempotent of `lambda`, and `E = F(lambda)`. An element `x` is known by
//! its parts `e x u(e)`, for `u` in `Gal(E/F)`, and each part by one coefficient in `E` on each
//! double coset that can support it. Coefficients are scaled by `|H|`, so that `e` has a 1.

use crate::control;
use crate::field::{Cyc, Field};
use crate::group::induced::{apply, Induced, Monomial, Point};
use num_bigint::BigInt;
use std::collections::BTreeMap;
use std::ops::Range;

/// The non-zero coefficients of an element, by their slot in the basis.
pub type Exact = Vec<(usize, Cyc)>;

/// A double coset `H w H`.
pub struct Orbit {
    pub coset: usize,
    pub size: usize,
    /// Its slots in the basis.
    pub slots: Range<usize>,
}

/// `g = h w h'` in the double coset `orbit`, with `lambda(h) = zeta^left`, `lambda(h') = zeta^right`.
#[derive(Clone, Copy, Default)]
pub struct Location {
    pub orbit: usize,
    left: usize,
    right: usize,
}

pub struct Hecke {
    pub induced: Induced,
    pub centre: Field,
    pub field: Field,
    /// The degree of `chi`.
    pub degree: usize,
    pub orbits: Vec<Orbit>,
    /// The double coset and the automorphism `u` of each slot.
    pub basis: Vec<(usize, usize)>,
    /// For each embedding of `E`, that of `F` below it.
    pub below: Vec<usize>,
    /// The locations of the points `(c, 0)`.
    locations: Vec<Location>,
}

/// One term of a product: the slots of the result and the factors, and a power of `1 / zeta`.
pub struct Term {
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
        let mut locations: Vec<Option<Location>> = vec![None; induced.index()];
        let (mut orbits, mut basis) = (Vec::new(), Vec::new());
        for coset in 0..induced.index() {
            if locations[coset].is_some() {
                continue;
            }
            let (orbit, mut parts, mut members) =
                (orbits.len(), group.clone(), vec![(induced.words[coset], 0)]);
            let locate = |point: Point, right: usize| Location {
                orbit,
                left: (order - point.exponent as usize) % order,
                right,
            };
            locations[coset] = Some(locate(induced.words[coset], 0));
            let mut next = 0;
            while let Some(&(point, right)) = members.get(next) {
                for h in &induced.stabiliser {
                    let (image, right) = (
                        apply(order, h, point),
                        (right + h[0].exponent as usize) % order,
                    );
                    let new = locate(image, right);
                    match &mut locations[image.coset as usize] {
                        Some(old) => parts.retain(|u| {
                            (old.left + u * old.right) % order == (new.left + u * new.right) % order
                        }),
                        unseen => {
                            *unseen = Some(new);
                            members.push((image, right));
                        }
                    }
                }
                next += 1;
            }
            orbits.push(Orbit {
                coset,
                size: members.len(),
                slots: basis.len()..basis.len() + parts.len(),
            });
            basis.extend(parts.into_iter().map(|u| (orbit, u)));
        }
        let below = field
            .automorphisms
            .iter()
            .map(|&u| centre.position(u))
            .collect();
        Hecke {
            induced,
            centre: centre.clone(),
            field,
            degree,
            orbits,
            basis,
            below,
            locations: locations.into_iter().flatten().collect(),
        }
    }

    #[inline]
    pub fn locate(&self, point: Point) -> Location {
        let location = self.locations[point.coset as usize];
        Location {
            left: location.left + point.exponent as usize,
            ..location
        }
    }

    /// The `k` such that the part at `slot` is `zeta^-k` times its coefficient at this location.
    #[inline]
    pub fn phase(&self, location: Location, slot: usize) -> usize {
        (location.left + self.basis[slot].1 * location.right) % self.induced.order
    }

    pub fn slots(&self, location: Location) -> Range<usize> {
        self.orbits[location.orbit].slots.clone()
    }

    pub fn slot(&self, orbit: usize, u: usize) -> Option<usize> {
        self.orbits[orbit]
            .slots
            .clone()
            .find(|&slot| (self.basis[slot].1 % self.induced.order) == u % self.induced.order)
    }

    /// The terms of a product on one double coset, for the right factor's slots that are `used`.
    pub fn terms(&self, orbit: usize, used: impl Fn(usize) -> bool, mut visit: impl FnMut(Term)) {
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
                        visit(Term {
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

    /// The idempotent `e(chi) e(lambda)`, from the sizes, values and actions of the classes.
    /// Between two factors `e`, a class sum is `size / index` times the sum of the `w_c g / w_c`,
    /// so the cost follows the index of `H`, and no element's class is ever asked for.
    pub fn spherical<'a>(
        &self,
        classes: impl Iterator<Item = (usize, &'a Cyc, Monomial)>,
    ) -> Exact {
        let (induced, n) = (&self.induced, self.field.modulus);
        let mut sums: BTreeMap<usize, Vec<i128>> = BTreeMap::new();
        for (size, value, g) in classes {
            control::checkpoint();
            let mut counts: BTreeMap<(usize, usize), i128> = BTreeMap::new();
            for (coset, &word) in induced.words.iter().enumerate() {
                let location = self.locate(induced.retreat(apply(induced.order, &g, word), coset));
                if let Some(slot) = self.slot(location.orbit, 1) {
                    *counts
                        .entry((slot, self.phase(location, slot)))
                        .or_default() += size as i128;
                }
            }
            for ((slot, phase), count) in counts {
                let sum = sums.entry(slot).or_insert_with(|| vec![0; n]);
                for (j, c) in &value.terms {
                    let c = i32::try_from(c).expect("a character value has small coefficients");
                    sum[(phase * (n / induced.order) + n - j * (n / value.order)) % n] +=
                        count * i128::from(c);
                }
            }
        }
        let coefficient = |(slot, sum): (usize, Vec<i128>)| {
            let terms = sum
                .into_iter()
                .enumerate()
                .filter(|term| term.1 != 0)
                .map(|(j, c)| (j, BigInt::from(c) * self.degree));
            let denominator = BigInt::from(induced.group_size())
                * induced.index()
                * self.orbits[self.basis[slot].0].size;
            (slot, Cyc::new(n, terms.collect(), denominator).reduced())
        };
        sums.into_iter()
            .map(coefficient)
            .filter(|(_, c)| !c.terms.is_empty())
            .collect()
    }
}
