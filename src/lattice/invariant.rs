//! An invariant lattice in a Euclidean space that is known by exact functionals, and the matrices
//! of linear maps on it.
//!
//! Some vectors, the *probes*, are a basis of the space. A vector is given by the values of as many
//! functionals, and a map by those of the images of the probes. These values have a small
//! denominator on the lattice, and are small if the vector is short. Floating point proposes a
//! reduced basis, and exact identities prove the matrices.

use super::euclidean::{fractional_rows, gram_schmidt, rows_of, Cholesky, RealMatrix};
use super::flag::adapted_basis;
use super::pieces::Pieces;
use crate::budget::Budget;
use crate::control;
use crate::error::{Attempt, GaveUp};
use crate::matrix::floating::{float_inverse, float_product};
use crate::matrix::rational::RationalMatrix;
use crate::ring::BigInt;
use crate::thresholds::lattice::{
    FORM_SCALE, MAX_ENLARGEMENTS, NEGLIGIBLE, SAMPLED_MULTIPLES, SAMPLED_MULTIPLES_RANK,
};
use ndarray::{concatenate, Axis};

/// All real matrices are in one orthonormal basis.
pub struct Space {
    /// The values of the functionals on the probes: an invertible matrix.
    pub values: RationalMatrix,
    probes: RealMatrix,
    inverse_of_probes: RealMatrix,
    functionals: RealMatrix,
    /// Takes the values of the functionals to the vector.
    vector_of_values: RealMatrix,
}

impl Space {
    /// The probes are chosen among vectors with this Gram matrix, and their positions given. The
    /// functionals are the inner products with them.
    pub fn of_vectors(gram: &RationalMatrix, rank: usize) -> Attempt<(Self, Vec<usize>)> {
        let Cholesky { chosen, vectors } = Cholesky::new(&gram.floats(), rank, NEGLIGIBLE)?;
        let values = gram.select(&chosen, &chosen);
        if values.rank() < rank {
            return Err(GaveUp::Precision { rank });
        }
        let probes = rows_of(&vectors, &chosen);
        let inverse = float_inverse(&probes);
        let space = Space {
            values,
            vector_of_values: inverse.t().to_owned(),
            inverse_of_probes: inverse,
            functionals: probes.clone(),
            probes,
        };
        Ok((space, chosen))
    }

    /// The same, where the functionals are chosen among some that have these values on the vectors.
    /// Their positions are given too.
    pub fn of_values(
        gram: &RealMatrix,
        values: &RationalMatrix,
        rank: usize,
    ) -> Attempt<(Self, [Vec<usize>; 2])> {
        let Cholesky { chosen, vectors } = Cholesky::new(gram, rank, NEGLIGIBLE)?;
        let (probes, on_probes) = (
            rows_of(&vectors, &chosen),
            values.select_rows(chosen.clone()),
        );
        let inverse = float_inverse(&probes);
        let all = float_product(&inverse, &on_probes.floats()).reversed_axes();
        let columns = Cholesky::new(&float_product(&all, &all.t()), rank, 0.0)?.chosen;
        let (functionals, values) = (
            rows_of(&all, &columns),
            on_probes.select_columns(columns.clone()),
        );
        if values.rank() < rank {
            return Err(GaveUp::Precision { rank });
        }
        let space = Space {
            vector_of_values: float_inverse(&functionals.t()),
            inverse_of_probes: inverse,
            values,
            functionals,
            probes,
        };
        Ok((space, [chosen, columns]))
    }

    /// The probes are a reduced basis with this Gram matrix, and the functionals are the
    /// coordinates on it. So the entries of the Gram matrix may be long.
    pub fn of_basis(gram: &RationalMatrix) -> Attempt<Self> {
        let probes =
            Cholesky::new(&(gram.normalised_floats() * FORM_SCALE), gram.rows(), 0.0)?.vectors;
        let inverse = float_inverse(&probes);
        Ok(Space {
            values: RationalMatrix::identity(gram.rows()),
            functionals: inverse.t().to_owned(),
            inverse_of_probes: inverse,
            vector_of_values: probes.clone(),
            probes,
        })
    }

    pub fn vectors(&self, values: &RationalMatrix) -> RealMatrix {
        float_product(&values.floats(), &self.vector_of_values)
    }

    /// The real matrix of a map.
    pub fn operator(&self, images: &RationalMatrix) -> RealMatrix {
        match *images == self.values {
            true => RealMatrix::eye(images.rows()),
            false => float_product(&self.inverse_of_probes, &self.vectors(images)),
        }
    }

    /// The values of a short basis over the order for the span of some vectors. The order keeps that,
    /// and the functionals are integers on it. Nothing is proved: any independent vectors must serve.
    pub fn proposed_basis(
        &self,
        vectors: &RationalMatrix,
        order: &[RationalMatrix],
        budget: &mut Budget,
    ) -> Attempt<RationalMatrix> {
        let order = Vec::from_iter(order.iter().map(|images| self.operator(images)));
        let (pieces, vectors) = (Pieces::whole(self.values.rows()), self.vectors(vectors));
        let filtration = pieces.filtration(&vectors, &self.functionals, budget)?;
        let basis = adapted_basis(&filtration, &order, budget)?;
        Ok(RationalMatrix::rounded(&float_product(
            &basis,
            &self.functionals.t(),
        )))
    }

    /// The least lattice that holds the vectors, which include the probes, and that the `group` and
    /// the `order` keep. The basis of the order begins with 1. The `denominator` must be that of
    /// the functionals on this lattice.
    pub fn invariant_basis(
        &self,
        vectors: &RationalMatrix,
        [group, order]: [&[RationalMatrix]; 2],
        denominator: &BigInt,
        pieces: &Pieces,
        budget: &mut Budget,
    ) -> Attempt<ReducedBasis<'_>> {
        let rank = self.values.rows();
        control::report(|| format!("reducing a lattice of rank {rank}"));
        let [group, order] = [group, order].map(|maps| {
            let operators = maps.iter().map(|images| self.operator(images));
            operators.collect::<Vec<_>>()
        });
        let functionals = &self.functionals * denominator.to_f64().value().min(f64::MAX);
        let (mut vectors, mut new) = (RealMatrix::zeros((0, rank)), self.vectors(vectors));
        let mut volume = f64::INFINITY;
        for _ in 0..MAX_ENLARGEMENTS {
            vectors = concatenate![Axis(0), vectors, multiples(&new, &order)];
            let filtration = pieces.filtration(&vectors, &functionals, budget)?;
            let basis = adapted_basis(&filtration, &order, budget)?;
            let inverse = float_inverse(&basis);
            new = RealMatrix::zeros((0, rank));
            for images in group.iter().map(|operator| float_product(&basis, operator)) {
                let coordinates = float_product(&images, &inverse);
                let outside = Vec::from_iter(fractional_rows(&coordinates));
                new = concatenate![Axis(0), new, rows_of(&images, &outside)];
            }
            if new.is_empty() {
                let values = float_product(&basis, &functionals.reversed_axes());
                let values = RationalMatrix::rounded(&values).scaled(1, denominator.clone());
                // The first part of the certificate: the probes have these coordinates.
                let probes = RationalMatrix::rounded(&float_product(&self.probes, &inverse));
                if probes.times(&values) != self.values {
                    break;
                }
                return Ok(ReducedBasis {
                    space: self,
                    vectors: basis,
                    inverse,
                    probes,
                    values,
                });
            }
            // A lattice that has grown has half the volume at most. Else rounding made the new vectors.
            let earlier = std::mem::replace(
                &mut volume,
                gram_schmidt(&basis).0.diag().mapv(f64::log2).sum(),
            );
            if volume > earlier - 0.5 {
                break;
            }
            vectors = basis;
        }
        Err(GaveUp::Precision { rank })
    }
}

/// The vectors, and enough of their multiples by the rest of the basis of an order.
fn multiples(vectors: &RealMatrix, order: &[RealMatrix]) -> RealMatrix {
    let is_sampled = vectors.nrows() >= vectors.ncols().max(SAMPLED_MULTIPLES_RANK);
    let (mut all, others) = (vectors.clone(), &order[1..]);
    for (c, operator) in others.iter().enumerate() {
        let is_taken = |i: &usize| !is_sampled || (i + c) % others.len() < SAMPLED_MULTIPLES;
        let taken = rows_of(
            vectors,
            &Vec::from_iter((0..vectors.nrows()).filter(is_taken)),
        );
        let appended = all.append(Axis(0), float_product(&taken, operator).view());
        appended.expect("the rows lie in one space");
    }
    all
}

pub struct ReducedBasis<'a> {
    space: &'a Space,
    vectors: RealMatrix,
    inverse: RealMatrix,
    /// The coordinates of the probes.
    probes: RationalMatrix,
    /// The values of the functionals. They define the basis exactly.
    pub values: RationalMatrix,
}

impl ReducedBasis<'_> {
    /// A multiple of the Gram matrix, rounded, where the functionals have this denominator.
    pub fn form(&self, denominator: &BigInt) -> RationalMatrix {
        let gram = float_product(&self.vectors, &self.vectors.t());
        RationalMatrix::rounded(&(gram * denominator.pow(2).to_f64().value())).primitive()
    }

    /// The images of the probes under the map with this matrix.
    pub fn images(&self, matrix: &RationalMatrix) -> RationalMatrix {
        self.probes.times(matrix).times(&self.values)
    }

    /// The integer matrix of a map. The second part of the certificate: it gives these images.
    pub fn matrix(&self, images: &RationalMatrix) -> Attempt<RationalMatrix> {
        if *images == self.space.values {
            return Ok(RationalMatrix::identity(images.rows()));
        }
        let moved = float_product(&self.vectors, &self.space.operator(images));
        let matrix = RationalMatrix::rounded(&float_product(&moved, &self.inverse));
        let (is_exact, rank) = (self.images(&matrix) == *images, images.rows());
        is_exact.then_some(matrix).ok_or(GaveUp::Precision { rank })
    }

    /// The matrix of a map that need not keep the lattice.
    pub fn rational_matrix(&self, images: &RationalMatrix) -> Attempt<RationalMatrix> {
        self.matrix(images).or_else(|reason| {
            let moved = self.probes.transposed().solve(&images.transposed());
            let matrix = moved.and_then(|moved| self.values.solve(&moved.transposed()));
            matrix.ok_or(reason)
        })
    }
}
