//! A basis of a lattice of high rank on which a finite group has small matrices.
//!
//! The entries are small when both the basis and its dual are short. LLL loses a constant factor
//! with each dimension, so it only runs within the common eigenspaces of commuting involutions,
//! which meet the lattice with a small exponent (`pieces`). Piece by piece, the basis is made one
//! over an order of endomorphisms (`flag`), and kept short with its dual (`seysen`).
//!
//! All of this is floating point, in an orthonormal basis. The caller proves what it proposes.

pub mod euclidean;
mod flag;
mod lll;
mod pieces;
mod seysen;

use super::reduction::euclidean::RealMatrix;
pub use super::reduction::pieces::Pieces;

/// A basis of the lattice that the vectors span, which must be a module over the order.
///
/// The order is given by the operators of a basis `w_1 = 1, ..., w_k`. The result consists of blocks
/// `w_1 v, ..., w_k v`, but for a last block where the lattice is not free. The vectors have
/// integer inner products with the rows of `probes`, which are a basis of the space.
pub fn reduced_basis(
    vectors: &RealMatrix,
    probes: &RealMatrix,
    pieces: &Pieces,
    order: &[RealMatrix],
) -> Option<RealMatrix> {
    flag::adapted_basis(&pieces.filtration(vectors, probes)?, order)
}
