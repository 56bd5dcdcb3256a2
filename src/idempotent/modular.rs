//! A Hecke algebra modulo one split prime.

use super::hecke::{Exact, Hecke};
use crate::control;
use crate::field::Cyc;
use crate::group::double_cosets::Location;
use crate::group::induced::Point;
use crate::poly::dft;
use crate::ring::modular::{Prime, Zp};

/// For each slot in the basis, the residues of the coefficient; an empty list is zero.
pub type HeckeElement = Vec<Vec<u64>>;

pub struct Modular<'a> {
    pub hecke: &'a Hecke,
    pub prime: &'a Prime,
    pub zp: Zp,
    /// The powers of `1 / zeta`.
    roots: Vec<u64>,
}

fn tidy(mut x: HeckeElement) -> HeckeElement {
    x.iter_mut()
        .filter(|c| c.iter().all(|&r| r == 0))
        .for_each(Vec::clear);
    x
}

impl<'a> Modular<'a> {
    pub fn new(hecke: &'a Hecke, prime: &'a Prime) -> Self {
        let order = hecke.induced.order;
        Modular {
            hecke,
            prime,
            zp: prime.zp,
            roots: (0..order).map(|k| prime.root(order, order - k)).collect(),
        }
    }

    /// The residue of `zeta^-k` at an embedding of `E`.
    #[inline]
    pub fn root(&self, embedding: usize, k: usize) -> u64 {
        self.roots[self.hecke.field.automorphisms[embedding] * k % self.roots.len()]
    }

    /// The embedding at which `x` has the residue that `u(x)` has at the given one.
    #[inline]
    pub fn shifted(&self, embedding: usize, u: usize) -> usize {
        let field = &self.hecke.field;
        if u == 1 {
            embedding
        } else {
            field.position(field.automorphisms[embedding] * u)
        }
    }

    pub fn number(&self, x: &Cyc) -> Vec<u64> {
        self.hecke.field.residues(self.prime, x)
    }

    pub fn element(&self, x: &Exact) -> HeckeElement {
        let mut element = vec![Vec::new(); self.hecke.basis.len()];
        x.iter()
            .for_each(|(slot, c)| element[*slot] = self.number(c));
        tidy(element)
    }

    /// All residues in one list, for lifting or for linear algebra.
    pub fn flat(&self, x: &HeckeElement) -> Vec<u64> {
        let degree = self.hecke.field.degree();
        x.iter()
            .flat_map(|c| (0..degree).map(|e| c.get(e).copied().unwrap_or(0)))
            .collect()
    }

    pub fn product(&self, x: &HeckeElement, y: &HeckeElement) -> HeckeElement {
        let (hecke, zp) = (self.hecke, self.zp);
        let on_orbit = |orbit: usize| {
            let slots = &hecke.orbits[orbit].slots;
            let mut result = vec![Vec::new(); slots.len()];
            if !slots.is_empty() {
                hecke.terms(
                    orbit,
                    |slot| !y[slot].is_empty(),
                    |term| {
                        let (sum, u) = (
                            &mut result[term.result - slots.start],
                            hecke.basis[term.left].1,
                        );
                        sum.resize(sum.len().max(x[term.left].len()), 0);
                        for (e, &a) in x[term.left].iter().enumerate() {
                            sum[e] = zp.mul_add(
                                zp.mul(a, y[term.right][self.shifted(e, u)]),
                                self.root(e, term.phase),
                                sum[e],
                            );
                        }
                    },
                );
            }
            result
        };
        let work = 10 * hecke.basis.len() * hecke.induced.index() * hecke.field.degree();
        tidy(control::map(hecke.orbits.len(), work, on_orbit).concat())
    }

    /// The image under `g -> 1/g` and complex conjugation.
    pub fn adjoint(&self, x: &HeckeElement) -> HeckeElement {
        let (hecke, field) = (self.hecke, &self.hecke.field);
        let coefficient = |&(orbit, u): &(usize, usize)| {
            let location = hecke.locate(
                hecke
                    .induced
                    .retreat(Point::default(), hecke.orbits[orbit].coset),
            );
            let slot = hecke
                .slot(location.orbit, field.invert(u))
                .expect("inversion permutes the basis");
            let (phase, automorphism) = (hecke.phase(location, slot), field.modulus - u);
            (0..x[slot].len())
                .map(|e| self.shifted(e, automorphism))
                .map(|e| self.zp.mul(x[slot][e], self.root(e, phase)))
                .collect()
        };
        hecke.basis.iter().map(coefficient).collect()
    }

    /// `sum of c * x` over pairs whose `c` lies in the centre, as residues there.
    pub fn combination<'b>(
        &self,
        pairs: impl IntoIterator<Item = (Vec<u64>, &'b HeckeElement)>,
    ) -> HeckeElement {
        let mut sum: HeckeElement = vec![Vec::new(); self.hecke.basis.len()];
        for (c, x) in pairs {
            for (total, part) in sum.iter_mut().zip(x).filter(|(_, part)| !part.is_empty()) {
                total.resize(part.len(), 0);
                (0..part.len()).for_each(|e| {
                    total[e] = self.zp.mul_add(c[self.hecke.below[e]], part[e], total[e])
                });
            }
        }
        tidy(sum)
    }

    pub fn central(&self, c: &Cyc) -> Vec<u64> {
        self.hecke.centre.residues(self.prime, c)
    }

    /// `chi(x)`, for `x` in the component.
    pub fn trace(&self, x: &HeckeElement) -> Vec<u64> {
        let mut trace = vec![0; self.hecke.centre.degree()];
        x[0].iter()
            .zip(&self.hecke.below)
            .for_each(|(&r, &below)| trace[below] = self.zp.add(trace[below], r));
        self.zp.scaled(
            &trace,
            self.zp.ratio(self.hecke.induced.index(), self.hecke.degree),
        )
    }

    /// The coefficient of `e x w` at a location and an embedding, for `w` in `E`.
    #[inline]
    pub fn value(&self, x: &HeckeElement, w: &[u64], location: Location, e: usize) -> u64 {
        let hecke = self.hecke;
        hecke
            .slots(location)
            .filter(|&slot| !x[slot].is_empty())
            .fold(0, |sum, slot| {
                let part = self
                    .zp
                    .mul(x[slot][e], w[self.shifted(e, hecke.basis[slot].1)]);
                self.zp
                    .mul_add(part, self.root(e, hecke.phase(location, slot)), sum)
            })
    }

    /// For a self-adjoint `z` of the given rank: the projection `f` onto its image, and its
    /// inverse in `f A f`. Both are polynomials in `z`, by Cayley and Hamilton.
    pub fn support(&self, z: &HeckeElement, rank: usize) -> Option<(HeckeElement, HeckeElement)> {
        let (zp, ones) = (self.zp, vec![1; self.hecke.centre.degree()]);
        let mut powers = vec![z.clone()];
        while powers.len() < rank {
            powers.push(self.product(&powers[powers.len() - 1], z));
        }
        // Newton's identities give the coefficients of the characteristic polynomial, descending.
        let (traces, mut c): (Vec<_>, _) =
            (powers.iter().map(|x| self.trace(x)).collect(), vec![ones]);
        for k in 1..=rank {
            let scale = zp.sub(0, zp.ratio(1, k));
            let sum =
                |s: usize| (0..k).fold(0, |sum, i| zp.mul_add(c[k - 1 - i][s], traces[i][s], sum));
            c.push((0..c[0].len()).map(|s| zp.mul(sum(s), scale)).collect());
        }
        let scale = zp.quotient(&vec![zp.p - 1; c[0].len()], &c[rank])?;
        let q = || c[..rank].iter().rev().map(|x| zp.pointwise(x, &scale));
        let f = self.combination(q().zip(&powers));
        let inverse = self.combination(q().zip([&f].into_iter().chain(&powers)));
        Some((f, inverse))
    }

    /// The vector, by embedding and coset, of `x w w_coset` for `w` in `E`.
    pub fn translate(
        &self,
        x: &HeckeElement,
        w: &[u64],
        coset: usize,
        embeddings: &[usize],
    ) -> Vec<Vec<u64>> {
        let hecke = self.hecke;
        let locations: Vec<Location> = (0..hecke.induced.index())
            .map(|c| hecke.locate(hecke.induced.retreat(Point::new(c, 0), coset)))
            .collect();
        embeddings
            .iter()
            .map(|&e| {
                locations
                    .iter()
                    .map(|&location| self.value(x, w, location, e))
                    .collect()
            })
            .collect()
    }

    /// The rational coefficients on all points of the element of `QG` whose part `e x`
    /// is `vector[embedding][coset]` times `scalar[embedding]`.
    pub fn table_of_vector(&self, vector: &[Vec<u64>], scalar: &[u64]) -> Vec<u64> {
        let (induced, zp) = (&self.hecke.induced, self.zp);
        let scalar = zp.scaled(
            scalar,
            zp.inverse(zp.big(&induced.subgroup_size))
                .unwrap_or_else(|| control::unlucky_prime()),
        );
        let mut table = vec![0; induced.points()];
        for (e, u) in self.hecke.field.automorphisms.iter().enumerate() {
            let sums = table[u % induced.order..].iter_mut().step_by(induced.order);
            sums.zip(&vector[e])
                .for_each(|(sum, &x)| *sum = zp.mul_add(x, scalar[e], *sum));
        }
        for block in table.chunks_mut(induced.order) {
            match block {
                [_] => {}
                [a, b] => (*a, *b) = (*b, zp.sub(0, *b)),
                _ if block.iter().all(|&x| x == 0) => {}
                _ => block.copy_from_slice(&dft::backward(self.prime, block)),
            }
        }
        table
    }

    /// The rational coefficients, on all points, of the element of `QG` that is the trace of `x`.
    pub fn table(&self, x: &HeckeElement) -> Vec<u64> {
        let degree = self.hecke.field.degree();
        let (ones, all): (Vec<u64>, Vec<usize>) = (vec![1; degree], (0..degree).collect());
        self.table_of_vector(&self.translate(x, &ones, 0, &all), &ones)
    }
}
