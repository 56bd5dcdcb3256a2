//! A lattice of high rank, as an orthogonal sum of small ones.
//!
//! Reduction loses a constant factor with each dimension. So the simple module is first cut into
//! its isotypic *pieces* over `F` under one element `x`, of order `t`. The division algebra keeps
//! each piece. The lattice is the sum of the projections of `f ZG` times the integers of `F`. It is
//! not invariant, but the denominators of the group's matrices divide `t`.
//!
//! The translates `z_a` of `f` are few and random. With a basis `c_e` of the integers of `F`, every
//! vector is an integer combination of the `c_e z_a x^k`, which are ordered by `e`, `k` and `a`.

mod element;
mod integers;

use super::endomorphisms::{Endomorphisms, Spanning};
use super::lattice::{Lattice, Scalar};
use super::translates::tables::{certified, check_size};
use crate::field::Cyc;
use crate::idempotent::ideal::{Ideal, SimpleModule};
use crate::idempotent::modular::Modular;
use crate::lattice::lll;
use crate::lattice::lll::Allowance;
use crate::matrix::rational::RationalMatrix;
use crate::ring::lift;
use crate::ring::lift::Rationals;
use crate::ring::modular::Prime;
use crate::{control, error, error::Result};
use element::{cutting_elements, galois_classes, inverse, product, random_elements, Permutation};
use integers::{on_first_index, Integers};
use num_bigint::BigInt;

/// Translates beyond a basis of a piece. Each halves, at least, the chance of a sublattice.
const SURPLUS: usize = 6;

/// The elements of different orders that are tried.
const ELEMENTS: usize = 3;

/// The most inner products that are looked up for one generator.
const MAX_LOOK_UPS: usize = 1 << 25;

/// The most products that the matrices of all generators take: the look-ups times the rank.
const MAX_PRODUCTS: usize = 1 << 33;

/// The `z_a x^k`.
struct Translates {
    /// For each `z_a` and each point, the point at which `f` has the same coefficient.
    origins: Vec<Permutation>,
    /// The points of the `z_a`.
    points: Vec<u32>,
    forward: Permutation,
    backward: Permutation,
    order: usize,
}

impl Translates {
    fn push(&mut self, element: &Permutation) {
        self.points.push(element[0]);
        self.origins.push(inverse(element));
    }

    /// The points times the `t` powers of a permutation.
    fn spread(&self, points: &[u32], x: &Permutation) -> Vec<Vec<u32>> {
        let powers = std::iter::successors(Some(points.to_vec()), |last| Some(product(last, x)));
        powers.take(self.order).collect()
    }

    /// The inner products of the `c_e y z_a x^k` with the translates at these points, from the
    /// tables of the `c_e y`.
    fn look_up(&self, tables: &Rationals, points: &[u32]) -> RationalMatrix {
        let (shifted, mut ids) = (self.spread(points, &self.backward), Vec::new());
        for table in tables.ids.chunks(self.forward.len()) {
            for points in &shifted {
                for origins in &self.origins {
                    ids.extend(points.iter().map(|&p| table[origins[p as usize] as usize]));
                }
            }
        }
        let entries = Rationals {
            ids,
            values: tables.values.clone(),
            denominator: tables.denominator.clone(),
        };
        RationalMatrix::from_lifted(&entries, points.len())
    }
}

struct Piece {
    projector: RationalMatrix,
    /// A reduced basis, on the projections `t c_b z_a epsilon`.
    basis: RationalMatrix,
    /// Its Gram matrix, divided by `t`.
    form: RationalMatrix,
    /// Takes the inner products of a vector with the `c_b z_a` to its coordinates.
    duals: RationalMatrix,
}

impl Piece {
    /// The Gram matrix is that of the projections, divided by `t`.
    fn new(
        projector: RationalMatrix,
        gram: &RationalMatrix,
        allowance: &mut Allowance,
    ) -> Result<Option<Self>> {
        let Some(basis) = lll::reduce_within(&gram.primitive().numerator_rows(), allowance) else {
            return Ok(None);
        };
        let basis = RationalMatrix::from_rows(&basis);
        let form = basis.gram(gram);
        Ok(form.inverse().map(|inverse| Piece {
            duals: basis.transposed().times(&inverse),
            projector,
            basis,
            form,
        }))
    }
}

struct Pieces {
    integers: Integers,
    /// The tables of the `c_e f`.
    tables: Rationals,
    translates: Translates,
    pieces: Vec<Piece>,
}

/// The Gram matrices of the projections, once the translates span all pieces of a module of that
/// rank; unless a piece is above the limit.
fn spanning_grams(
    integers: &Integers,
    tables: &Rationals,
    translates: &mut Translates,
    projectors: &[RationalMatrix],
    mut elements: impl Iterator<Item = Permutation>,
    (rank, limit): (usize, usize),
) -> Option<Vec<RationalMatrix>> {
    let degree = integers.degree();
    let mut count = SURPLUS + rank.div_ceil(degree * projectors.len());
    while count <= limit / degree + 2 * SURPLUS
        && degree * (count * translates.order).pow(2) <= MAX_LOOK_UPS
    {
        let more = elements.by_ref().take(count - translates.points.len());
        more.for_each(|element| translates.push(&element));
        let products = translates.look_up(tables, &translates.points);
        let gram = |projector| integers.gram(&on_first_index(projector, &products));
        let grams: Vec<_> = projectors.iter().map(gram).collect();
        let ranks = grams.iter().map(|gram| gram.independent_rows().len());
        let (sum, largest) = ranks.fold((0, 0), |(sum, most), r| (sum + r, r.max(most)));
        let needed = SURPLUS + largest / degree;
        if largest > limit {
            return None;
        } else if sum == rank && count >= needed {
            return Some(grams);
        }
        count = needed.max(count + 1);
    }
    None
}

impl Pieces {
    /// The pieces under the first element that leaves none above the limit, or near the whole.
    fn new(
        ideal: &Ideal,
        generators: &[Permutation],
        limit: usize,
        mut allowance: Allowance,
    ) -> Result<Option<Self>> {
        let (centre, mut elements) = (ideal.hecke.centre.lowered(), random_elements(generators));
        let (rank, limit) = (ideal.dimension(), limit.min(2 * ideal.dimension() / 3));
        let products = (SURPLUS + 1).pow(2) * centre.degree() * generators.len() * rank;
        let (needed, affordable) = (
            rank.div_ceil(limit.max(1)),
            (MAX_PRODUCTS / products).isqrt(),
        );
        let candidates = cutting_elements(&centre, &mut elements, needed, affordable);
        let candidates: Vec<_> = candidates.take(ELEMENTS).collect();
        if candidates.is_empty() {
            return Ok(None);
        }
        let integers = Integers::new(&centre)?;
        check_size(ideal, integers.degree())?;
        let slack = BigInt::from(integers.degree()) << integers.structure.bits();
        let tables = certified(ideal, &slack, |modular, projection| {
            Ok(Some(integers.tables(modular, &projection.idempotent)))
        })?;
        for (x, t) in candidates {
            control::report(|| format!("cutting a lattice by an element of order {t}"));
            let classes = galois_classes(&centre, t);
            let projectors = classes.iter().map(|class| integers.projector(class, t));
            let projectors: Vec<_> = projectors.collect::<Result<_>>()?;
            let mut translates = Translates {
                origins: Vec::new(),
                points: Vec::new(),
                backward: inverse(&x),
                forward: x,
                order: t,
            };
            let Some(grams) = spanning_grams(
                &integers,
                &tables,
                &mut translates,
                &projectors,
                &mut elements,
                (rank, limit),
            ) else {
                continue;
            };
            let occurring = projectors.into_iter().zip(&grams);
            let occurring = occurring.filter(|(_, gram)| !gram.is_zero());
            let pieces =
                occurring.map(|(projector, gram)| Piece::new(projector, gram, &mut allowance));
            let pieces: Option<Vec<Piece>> = pieces.collect::<Result<_>>()?;
            return Ok(pieces.map(|pieces| Pieces {
                integers,
                tables,
                translates,
                pieces,
            }));
        }
        Ok(None)
    }

    /// The matrix of `c y`, from the matrix of `c` and the tables of the `c_e y`.
    fn endomorphism(&self, factor: &RationalMatrix, tables: &Rationals) -> RationalMatrix {
        let products = self.translates.look_up(tables, &self.translates.points);
        let block = |piece: &Piece| {
            let products = on_first_index(&factor.times(&piece.projector), &products);
            let gram = self.integers.gram(&products);
            piece.basis.times(&gram).times(&piece.duals)
        };
        RationalMatrix::direct_sum(&self.pieces.iter().map(block).collect::<Vec<_>>())
    }

    /// The matrices of group elements. Being read from exact inner products with a basis, they
    /// need no further proof.
    fn matrices(&self, elements: &[Permutation]) -> Result<Vec<RationalMatrix>> {
        let (translates, mut inverses, mut rows) = (&self.translates, Vec::new(), Vec::new());
        for piece in &self.pieces {
            let form = piece.form.scaled(translates.order, 1);
            inverses.push(
                form.inverse()
                    .ok_or_else(|| error!("internal error: a piece is singular"))?,
            );
            let columns = on_first_index(&piece.projector.transposed(), &piece.basis.transposed());
            rows.push(columns.transposed());
        }
        let (basis, inverse_form) = (
            RationalMatrix::stacked(&rows),
            RationalMatrix::direct_sum(&inverses),
        );
        let conjugates = self.integers.conjugates.iter();
        let conjugates: Vec<_> = conjugates
            .map(|c| self.endomorphism(c, &self.tables))
            .collect();
        let points = translates.spread(&translates.points, &translates.forward);
        let matrix = |g: &Permutation| {
            let moved = product(&points.concat(), &inverse(g));
            let products = basis.times(&translates.look_up(&self.tables, &moved));
            let multiples = conjugates.iter().map(|c| c.times(&products).transposed());
            let gram = basis.times(&RationalMatrix::stacked(&multiples.collect::<Vec<_>>()));
            gram.transposed().times(&inverse_form)
        };
        Ok(elements.iter().map(matrix).collect())
    }
}

/// The lattice with its endomorphisms, unless no element cuts it into pieces within that rank.
pub fn lattice(
    module: &SimpleModule,
    limit: usize,
    allowance: Allowance,
) -> Result<Option<Lattice>> {
    let (spanning, hecke) = (Spanning::new(module)?, &module.ideal.hecke);
    let generators = hecke.induced.permutations().into_iter();
    let generators: Vec<Permutation> = generators
        .map(|g| g.into_iter().map(|p| p as u32).collect())
        .collect();
    let Some(found) = Pieces::new(&module.ideal, &generators, limit, allowance)? else {
        return Ok(None);
    };
    let (integers, degree) = (&found.integers, found.integers.degree());
    let scalar = |(e, value): (usize, &Cyc)| Scalar {
        value: value.clone(),
        matrix: found.endomorphism(&integers.structure.row(e).reshaped(degree), &found.tables),
    };
    let scalars: Vec<Scalar> = (integers.basis.numbers.iter().enumerate())
        .map(scalar)
        .collect();
    let matrix = |k: usize| {
        let tables = lift::guessed(hecke.field.modulus, |prime: &Prime| {
            let modular = Modular::new(hecke, prime);
            let projection = module.ideal.projection(&modular).ok()??;
            Some(integers.tables(&modular, &spanning.element(&modular, &projection, k)))
        })?;
        Ok(found.endomorphism(&RationalMatrix::identity(degree), &tables))
    };
    let matrices = (0..spanning.count()).map(matrix).collect::<Result<_>>()?;
    let Endomorphisms { basis, subfield } = spanning.endomorphisms(matrices, &scalars);
    let forms: Vec<_> = found.pieces.iter().map(|x| x.form.clone()).collect();
    Ok(Some(Lattice {
        generators: found.matrices(&generators)?,
        form: RationalMatrix::direct_sum(&forms).normalised_floats(),
        summands: forms.iter().map(RationalMatrix::rows).collect(),
        scalars,
        endomorphisms: basis,
        subfield,
        is_adapted: false,
    }))
}
