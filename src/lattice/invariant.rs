//! An invariant lattice in a module that is known by inner products, and the matrices on it.
//!
//! Some vectors, the *probes*, are a basis of the module. Any vector is then given by its inner
//! products with them, which are integers, and small if the vector is short. Floating point
//! proposes a reduced basis, and integer identities prove the matrices.

use super::reduction::euclidean;
use super::reduction::euclidean::{is_integral, rows_of, RealMatrix};
use super::reduction::{reduced_basis, Pieces};
use crate::control;
use crate::matrix::modular as matrix;
use crate::matrix::words::{product, real, rounded, IntegerMatrix};
use crate::ring::modular::first_prime;
use ndarray::Axis;

/// The most times that the lattice is enlarged.
const MAX_ROUNDS: usize = 20;

pub struct Space {
    /// The Gram matrix of the probes.
    gram: IntegerMatrix,
    /// The probes in an orthonormal basis.
    probes: RealMatrix,
    /// Takes inner products with the probes to coordinates in that basis.
    orthonormal: RealMatrix,
}

impl Space {
    /// Chooses the probes among vectors with this Gram matrix, if these have that rank.
    pub fn new(gram: &IntegerMatrix, rank: usize) -> Option<(Self, Vec<usize>)> {
        let (chosen, probes) = euclidean::farthest(&real(gram), rank)?;
        let probes = rows_of(&probes, &chosen);
        let gram = gram.select(Axis(0), &chosen).select(Axis(1), &chosen);
        let zp = first_prime(2).zp;
        let mut span = matrix::Echelon::new(zp);
        let mut residues = gram
            .rows()
            .into_iter()
            .map(|row| row.mapv(|x| zp.small(x)).to_vec());
        let is_basis = residues.all(|row| span.insert(&row));
        let orthonormal = euclidean::inverse(&probes).reversed_axes();
        let space = Space {
            gram,
            probes,
            orthonormal,
        };
        is_basis.then_some((space, chosen))
    }

    /// The same space with the probes multiplied, and so all inner products by the square.
    pub fn scaled(&self, factor: i64) -> Self {
        Space {
            gram: &self.gram * factor.pow(2),
            probes: &self.probes * factor as f64,
            orthonormal: &self.orthonormal / factor as f64,
        }
    }

    fn coordinates(&self, vectors: &IntegerMatrix) -> RealMatrix {
        real(vectors).dot(&self.orthonormal)
    }

    /// The matrix in the orthonormal basis of the map that has these images on the probes.
    fn operator(&self, images: &IntegerMatrix) -> RealMatrix {
        self.orthonormal.t().dot(&self.coordinates(images))
    }

    /// The least lattice that holds the vectors, and is invariant under the group and the order.
    /// Maps are given by their images on the probes. The probes must be among the vectors, and all
    /// inner products in that lattice integers.
    pub fn lattice(
        &self,
        vectors: &IntegerMatrix,
        group: &[IntegerMatrix],
        involutions: &[IntegerMatrix],
        order: &[IntegerMatrix],
    ) -> Option<Lattice<'_>> {
        let dimension = self.gram.nrows();
        control::report(|| format!("reducing a lattice of rank {dimension}"));
        let operators = |maps: &[IntegerMatrix]| -> Vec<RealMatrix> {
            maps.iter().map(|images| self.operator(images)).collect()
        };
        let (group, order) = (operators(group), operators(order));
        let pieces = Pieces::new(
            dimension,
            involutions.iter().map(|images| self.operator(images)),
        )?;
        let (mut vectors, mut new) = (RealMatrix::zeros((0, dimension)), self.coordinates(vectors));
        for _ in 0..MAX_ROUNDS {
            for operator in &order {
                vectors.append(Axis(0), new.dot(operator).view()).ok()?;
            }
            let basis = reduced_basis(&vectors, &self.probes, &pieces, &order)?;
            let inverse = euclidean::inverse(&basis);
            new = RealMatrix::zeros((0, dimension));
            for images in group.iter().map(|operator| basis.dot(operator)) {
                let coordinates = images.dot(&inverse);
                for k in (0..dimension).filter(|&k| !is_integral(coordinates.row(k))) {
                    new.push_row(images.row(k)).ok()?;
                }
            }
            if new.is_empty() {
                return Lattice::new(self, basis, inverse);
            }
            vectors = basis;
        }
        None
    }
}

pub struct Lattice<'a> {
    pub space: &'a Space,
    /// The basis of the lattice in the orthonormal basis, and its inverse.
    basis: RealMatrix,
    inverse: RealMatrix,
    /// The Gram matrix of the basis, rounded.
    pub form: IntegerMatrix,
    /// The probes in the basis.
    pub probes: IntegerMatrix,
    /// The inner products of the basis with the probes.
    pub products: IntegerMatrix,
}

impl<'a> Lattice<'a> {
    fn new(space: &'a Space, basis: RealMatrix, inverse: RealMatrix) -> Option<Self> {
        let form = rounded(&basis.dot(&basis.t()));
        let probes = rounded(&space.probes.dot(&inverse));
        let products = rounded(&basis.dot(&space.probes.t()));
        let is_exact = product(&probes, &products)? == space.gram;
        is_exact.then_some(Lattice {
            space,
            basis,
            inverse,
            form,
            probes,
            products,
        })
    }

    pub fn has_exact_form(&self) -> bool {
        product(&self.form, &self.probes.t().to_owned()).is_some_and(|x| x == self.products)
    }

    /// The images on the probes of the linear map with this matrix.
    pub fn images(&self, matrix: &IntegerMatrix) -> Option<IntegerMatrix> {
        product(&product(&self.probes, matrix)?, &self.products)
    }

    /// The matrix of the linear map with these images on the probes, if it is integral.
    pub fn matrix(&self, images: &IntegerMatrix) -> Option<IntegerMatrix> {
        let matrix = rounded(
            &self
                .basis
                .dot(&self.space.operator(images))
                .dot(&self.inverse),
        );
        (self.images(&matrix)? == images).then_some(matrix)
    }
}
