//! A simple module as a lattice `Z^N` on which the group acts from the right.

use crate::error::{Attempt, Result};
use crate::field::{basis::Basis, lattice::integral_basis_from_one, Cyc, Field};
use crate::matrix::{RationalMatrix, Q};
use crate::order::Scalar;
use itertools::Itertools;

/// The linear maps of the group and of the division algebra.
#[derive(Clone)]
pub struct Operators<Map = RationalMatrix> {
    pub generators: Vec<Map>,
    /// A basis of the integers of the centre, which begins with 1.
    pub scalars: Vec<Scalar<Map>>,
    /// A basis of a maximal order, which begins with 1; or none, if the scalars are that.
    pub endomorphisms: Vec<Map>,
    /// A cyclotomic generator of a maximal subfield, whose `m`-th power is central.
    pub subfield: Option<Scalar<Map>>,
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

/// A linear map, as the function from the positions of some translates, the probes, to the inner
/// products of their images with them.
pub type OnProbes<'a> = Box<dyn Fn(&[usize]) -> RationalMatrix + 'a>;

impl Lattice {
    /// The tensor product of a lattice whose centre is the rationals with the integers of a field.
    pub fn over(&self, field: &Field) -> Result<Self> {
        let basis = Basis::new(integral_basis_from_one(field))?;
        let (rank, degree, numbers) = (self.form.rows(), field.degree(), &basis.numbers);
        let mean = |k: usize, l: usize| (&numbers[k] * &numbers[l].conjugate()).mean();
        let traces = RationalMatrix::from_fn(&Q, (degree, degree), mean).primitive();
        let scalar = |(value, block): (&Cyc, RationalMatrix)| Scalar {
            value: value.clone(),
            matrix: RationalMatrix::direct_sum(&vec![block; rank]),
        };
        let widened = |x: &RationalMatrix| x.substituted(&[RationalMatrix::identity(degree)]);
        let blocks = basis.algebra()?.right_by_basis();
        let multiples = |x: &RationalMatrix| {
            Vec::from_iter(
                blocks
                    .iter()
                    .map(|c| x.substituted(std::slice::from_ref(c))),
            )
        };
        let endomorphisms = self
            .operators
            .endomorphisms
            .iter()
            .flat_map(multiples)
            .collect();
        Ok(Lattice {
            operators: Operators {
                generators: self.operators.generators.iter().map(widened).collect(),
                scalars: numbers.iter().zip(blocks).map(scalar).collect(),
                endomorphisms,
                subfield: None,
            },
            form: self.form.substituted(&[traces]),
        })
    }
}

impl Operators {
    /// The basis of the order.
    pub fn order(&self) -> Vec<RationalMatrix> {
        match self.endomorphisms.is_empty() {
            true => self.scalars.iter().map(|c| c.matrix.clone()).collect(),
            false => self.endomorphisms.clone(),
        }
    }
}

impl<Map> Operators<Map> {
    /// The same maps, written in another way. The second conversion is that of the subfield.
    pub fn converted<'a, Other>(
        &'a self,
        [integral, rational]: [&dyn Fn(&'a Map) -> Attempt<Other>; 2],
    ) -> Attempt<Operators<Other>> {
        let scalar = |c: &'a Scalar<Map>, convert: &dyn Fn(&'a Map) -> Attempt<Other>| {
            let value = c.value.clone();
            convert(&c.matrix).map(|matrix| Scalar { value, matrix })
        };
        Ok(Operators {
            generators: self.generators.iter().map(integral).try_collect()?,
            scalars: (self.scalars.iter().map(|c| scalar(c, integral))).try_collect()?,
            endomorphisms: self.endomorphisms.iter().map(integral).try_collect()?,
            subfield: (self.subfield.as_ref().map(|c| scalar(c, rational))).transpose()?,
        })
    }
}
