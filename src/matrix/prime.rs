//! The prime fields, whose matrices come from rational ones and go back to them.

use super::{Matrix, RationalMatrix, Q};
use crate::ring::BigInt;
use crate::ring::{lift::Rationals, BigZp, Ring, Zp};

pub trait PrimeField: Ring {
    /// The image of a rational matrix, unless its denominator is zero here.
    fn reduced(&self, x: &RationalMatrix) -> Option<Matrix<Self>>;
    /// The preimage whose entries have the least absolute values.
    fn lifted(&self, x: Matrix<Self>) -> RationalMatrix;

    /// Preimages of the entries, row by row, with equal ones shared.
    fn numbered(&self, x: Matrix<Self>) -> Rationals {
        RationalMatrix::shared(&[self.lifted(x)])
    }
}

impl PrimeField for Q {
    fn reduced(&self, x: &RationalMatrix) -> Option<RationalMatrix> {
        Some(x.clone())
    }

    fn lifted(&self, x: RationalMatrix) -> RationalMatrix {
        x
    }
}

impl PrimeField for Zp {
    fn reduced(&self, x: &RationalMatrix) -> Option<Matrix<Zp>> {
        x.modulo(*self)
    }

    fn lifted(&self, x: Matrix<Zp>) -> RationalMatrix {
        let (entries, columns) = (x.entries(), x.columns());
        RationalMatrix::from_words(x.shape(), |(i, j)| self.centred(entries[i * columns + j]))
    }

    /// Where all residues are likely to occur, each is its own number.
    fn numbered(&self, x: Matrix<Zp>) -> Rationals {
        if self.p > x.columns() as u64 {
            return RationalMatrix::shared(&[self.lifted(x)]);
        }
        Rationals {
            ids: x.entries().iter().map(|&c| c as u32).collect(),
            values: (0..self.p).map(BigInt::from).collect(),
            denominator: 1.into(),
        }
    }
}

impl PrimeField for BigZp {
    fn reduced(&self, x: &RationalMatrix) -> Option<Matrix<BigZp>> {
        let scale = self.reciprocal(x.denominator())?;
        let entry = |i, j| self.product(&scale, &x.numerator(i, j));
        Some(Matrix::from_fn(self, x.shape(), entry))
    }

    fn lifted(&self, x: Matrix<BigZp>) -> RationalMatrix {
        x.map(&Q, |c| self.centred(c).into())
    }
}
