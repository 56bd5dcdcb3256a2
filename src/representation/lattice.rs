//! A simple module as a lattice `Z^N` on which the group acts from the right.

use crate::error::Attempt;
use crate::matrix::rational::RationalMatrix;
use crate::order::Scalar;

/// The linear maps of the group and of the division algebra.
#[derive(Clone)]
pub struct Operators {
    pub generators: Vec<RationalMatrix>,
    /// A basis of the integers of the centre, which begins with 1.
    pub scalars: Vec<Scalar>,
    /// A basis of a maximal order, which begins with 1; or none, if the scalars are that.
    pub endomorphisms: Vec<RationalMatrix>,
    /// A cyclotomic generator of a maximal subfield, whose `m`-th power is central.
    pub subfield: Option<Scalar>,
}

/// Its basis consists of the multiples of some short vectors by the basis of the order. Only the
/// last of these lines may fail to be free.
#[derive(Clone)]
pub struct Lattice {
    /// Their matrices are integral, except that of the subfield.
    pub operators: Operators,
    /// An invariant positive form. It is rounded if its entries are too long for doubles.
    pub form: RationalMatrix,
}

/// A change in the way that a linear map is written.
pub type Conversion<'a> = &'a dyn Fn(&RationalMatrix) -> Attempt<RationalMatrix>;

pub fn converted(maps: &[RationalMatrix], convert: Conversion) -> Attempt<Vec<RationalMatrix>> {
    maps.iter().map(convert).collect()
}

pub fn converted_scalar(scalar: &Scalar, convert: Conversion) -> Attempt<Scalar> {
    Ok(Scalar {
        value: scalar.value.clone(),
        matrix: convert(&scalar.matrix)?,
    })
}

impl Operators {
    /// The basis of the order.
    pub fn order(&self) -> Vec<RationalMatrix> {
        match self.endomorphisms.is_empty() {
            true => self.scalars.iter().map(|c| c.matrix.clone()).collect(),
            false => self.endomorphisms.clone(),
        }
    }

    /// The same maps, with one conversion for those that keep the lattice and one for the other.
    pub fn converted(&self, integral: Conversion, rational: Conversion) -> Attempt<Self> {
        let scalars = self.scalars.iter().map(|c| converted_scalar(c, integral));
        let subfield = self
            .subfield
            .as_ref()
            .map(|x| converted_scalar(x, rational));
        Ok(Operators {
            generators: converted(&self.generators, integral)?,
            scalars: scalars.collect::<Attempt<_>>()?,
            endomorphisms: converted(&self.endomorphisms, integral)?,
            subfield: subfield.transpose()?,
        })
    }
}
