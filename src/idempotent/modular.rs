//! A Hecke algebra modulo one split prime. A number is the list of its residues at the embeddings.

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
    prime: Prime,
    pub zp: Zp,
    /// The powers of `1 / zeta`.
    roots: Vec<u64>,
}

fn tidy(mut x: HeckeElement) -> HeckeElement {
    let zeros = x.iter_mut().filter(|c| c.iter().all(|&r| r == 0));
    zeros.for_each(Vec::clear);
    x
}

impl<'a> Modular<'a> {
    pub fn new(hecke: &'a Hecke, prime: &Prime) -> Self {
        let order = hecke.induced.order;
        Modular {
            hecke,
            prime: Prime {
                zp: prime.zp,
                powers: prime.powers.clone(),
            },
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
        match u {
            1 => embedding,
            _ => field.position(field.automorphisms[embedding] * u),
        }
    }

    /// The embeddings of `E` above one of the centre.
    pub fn embeddings_above(&self, below: usize) -> Vec<usize> {
        Vec::from_iter((0..self.hecke.below.len()).filter(|&e| self.hecke.below[e] == below))
    }

    /// A number of `E`.
    pub fn number(&self, x: &Cyc) -> Vec<u64> {
        self.hecke.field.residues(&self.prime, x)
    }

    /// A number of the centre.
    pub fn central(&self, c: &Cyc) -> Vec<u64> {
        self.hecke.centre.residues(&self.prime, c)
    }

    /// The trace from `E` to the centre.
    pub fn relative_trace(&self, residues: impl Iterator<Item = u64>) -> Vec<u64> {
        let mut trace = vec![0; self.hecke.centre.degree()];
        for (residue, &below) in residues.zip(&self.hecke.below) {
            trace[below] = self.zp.add(trace[below], residue);
        }
        trace
    }

    pub fn element(&self, x: &Exact) -> HeckeElement {
        let coefficient = |slot| x.get(&slot).map_or_else(Vec::new, |c| self.number(c));
        tidy((0..self.hecke.basis.len()).map(coefficient).collect())
    }

    /// The residues at these embeddings in one list, for lifting or for linear algebra.
    pub fn flat(x: &HeckeElement, embeddings: &[usize]) -> Vec<u64> {
        let places = x.iter().flat_map(|c| embeddings.iter().map(|&e| c.get(e)));
        places.map(|residue| *residue.unwrap_or(&0)).collect()
    }

    pub fn product(&self, x: &HeckeElement, y: &HeckeElement) -> HeckeElement {
        let (hecke, zp) = (self.hecke, self.zp);
        let support = hecke.support(|slot| !y[slot].is_empty());
        let shifts = |(x, &(_, u)): (&Vec<u64>, &(usize, usize))| {
            Vec::from_iter((0..x.len()).map(|e| self.shifted(e, u)))
        };
        let shifts = Vec::from_iter(x.iter().zip(&hecke.basis).map(shifts));
        let on_orbit = |orbit: usize| {
            let slots = &hecke.orbits[orbit].slots;
            let mut sums = vec![Vec::new(); slots.len()];
            hecke.terms(orbit, &support, |term| {
                let (left, right, shifts) = (&x[term.left], &y[term.right], &shifts[term.left]);
                let sum = &mut sums[term.result - slots.start];
                sum.resize(sum.len().max(left.len()), 0);
                for (e, (&a, sum)) in left.iter().zip(sum).enumerate() {
                    let product = zp.mul(a, right[shifts[e]]);
                    *sum = zp.mul_add(product, self.root(e, term.phase), *sum);
                }
            });
            sums
        };
        let work = 10 * hecke.basis.len() * support.0.len() * hecke.field.degree();
        tidy(control::map(hecke.orbits.len(), work, on_orbit).concat())
    }

    /// The image under `g -> 1/g` and complex conjugation.
    pub fn adjoint(&self, x: &HeckeElement) -> HeckeElement {
        let (hecke, field) = (self.hecke, &self.hecke.field);
        let coefficient = |&(orbit, u): &(usize, usize)| {
            let location = hecke.orbits[orbit].inverse;
            let slot = hecke.slot(location.orbit, field.invert(u));
            let slot = slot.expect("inversion permutes the basis");
            let phase = hecke.phase(location, slot);
            (0..x[slot].len())
                .map(|e| self.shifted(e, field.modulus - u))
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
                for (e, &below) in self.hecke.below.iter().enumerate() {
                    total[e] = self.zp.mul_add(c[below], part[e], total[e]);
                }
            }
        }
        tidy(sum)
    }

    /// The product with a number of the centre.
    pub fn multiple(&self, c: &Cyc, x: &HeckeElement) -> HeckeElement {
        self.combination([(self.central(c), x)])
    }

    /// `x, x^2, ..., x^count`.
    pub fn powers(&self, x: &HeckeElement, count: usize) -> Vec<HeckeElement> {
        let mut powers = vec![x.clone()];
        while powers.len() < count {
            powers.push(self.product(&powers[powers.len() - 1], x));
        }
        powers
    }

    /// `chi(x)`, for `x` in the component.
    pub fn trace(&self, x: &HeckeElement) -> Vec<u64> {
        let scale = self.zp.ratio(self.hecke.induced.index(), self.hecke.degree);
        (self.zp).scaled(&self.relative_trace(x[0].iter().copied()), scale)
    }

    /// The coefficient of `e x w` at a location and an embedding, for `w` in `E`.
    #[inline]
    pub fn value(&self, x: &HeckeElement, w: &[u64], location: Location, e: usize) -> u64 {
        let (hecke, zp) = (self.hecke, self.zp);
        let slots = hecke.slots(location).filter(|&slot| !x[slot].is_empty());
        slots.fold(0, |sum, slot| {
            let part = zp.mul(x[slot][e], w[self.shifted(e, hecke.basis[slot].1)]);
            zp.mul_add(part, self.root(e, hecke.phase(location, slot)), sum)
        })
    }

    /// For a self-adjoint `z` of the given rank: the projection `f` onto its image, and its
    /// inverse in `f A f`. Both are polynomials in `z`, by Cayley and Hamilton.
    pub fn support(&self, z: &HeckeElement, rank: usize) -> Option<(HeckeElement, HeckeElement)> {
        let (zp, degree) = (self.zp, self.hecke.centre.degree());
        let powers = self.powers(z, rank);
        let traces = Vec::from_iter(powers.iter().map(|x| self.trace(x)));
        // Newton's identities give the coefficients of the characteristic polynomial, descending.
        let mut c = vec![vec![1; degree]];
        for k in 1..=rank {
            let scale = zp.sub(0, zp.ratio(1, k));
            let sum =
                |s: usize| (0..k).fold(0, |sum, i| zp.mul_add(c[k - 1 - i][s], traces[i][s], sum));
            c.push((0..degree).map(|s| zp.mul(sum(s), scale)).collect());
        }
        let scale = zp.quotient(&vec![zp.p - 1; degree], &c[rank])?;
        let q = || c[..rank].iter().rev().map(|x| zp.pointwise(x, &scale));
        let f = self.combination(q().zip(&powers));
        let inverse = self.combination(q().zip([&f].into_iter().chain(&powers)));
        Some((f, inverse))
    }

    /// The vector of `x w w_coset` for `w` in `E`: the function from an embedding to its entries
    /// on the cosets.
    pub fn translate<'b>(
        &'b self,
        x: &'b HeckeElement,
        w: &'b [u64],
        coset: usize,
    ) -> impl Fn(usize) -> Vec<u64> + 'b {
        let induced = &self.hecke.induced;
        let cosets = Vec::from_iter((0..induced.index()).map(|c| Point::new(c, 0)));
        let moved = induced.divided(&cosets, induced.words[coset]).into_iter();
        let locations = Vec::from_iter(moved.map(|point| self.hecke.locate(point)));
        move |e| Vec::from_iter(locations.iter().map(|&at| self.value(x, w, at, e)))
    }

    /// The rational coefficients on all points of the element of `QG` whose part `e x`
    /// is `vector[embedding][coset]` times `scalar[embedding]`.
    pub fn table_of_vector(&self, vector: &[Vec<u64>], scalar: &[u64]) -> Vec<u64> {
        let (induced, zp) = (&self.hecke.induced, self.zp);
        let scale = zp.inverse(zp.big(&induced.subgroup_size));
        let scalar = zp.scaled(scalar, scale.unwrap_or_else(|| control::unlucky_prime()));
        let mut table = vec![0; induced.points()];
        for (e, u) in self.hecke.field.automorphisms.iter().enumerate() {
            let sums = table[u % induced.order..].iter_mut().step_by(induced.order);
            for (sum, &x) in sums.zip(&vector[e]) {
                *sum = zp.mul_add(x, scalar[e], *sum);
            }
        }
        for block in table.chunks_mut(induced.order) {
            match block {
                [_] => {}
                [a, b] => (*a, *b) = (*b, zp.sub(0, *b)),
                _ if block.iter().all(|&x| x == 0) => {}
                _ => block.copy_from_slice(&dft::backward(&self.prime, block)),
            }
        }
        table
    }

    /// The rational coefficients, on all points, of the element of `QG` that is the trace of `x`.
    pub fn table(&self, x: &HeckeElement) -> Vec<u64> {
        let one = vec![1; self.hecke.field.degree()];
        let vector = Vec::from_iter((0..one.len()).map(self.translate(x, &one, 0)));
        self.table_of_vector(&vector, &one)
    }
}
