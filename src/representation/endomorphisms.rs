//! Elements that span the division algebra `f A f` of a simple module over its centre, and one that
//! generates a cyclotomic maximal subfield; and all endomorphisms from their matrices.

use super::lattice::Scalar;
use crate::error::Result;
use crate::idempotent::endomorphisms::{independent_sandwiches, sandwich, Recipe};
use crate::idempotent::ideal::{Projection, SimpleModule};
use crate::idempotent::modular::{Element, Modular};
use crate::matrix::rational::RationalMatrix;

pub struct Spanning<'a> {
    module: &'a SimpleModule,
    /// With `f`, a basis over the centre.
    sandwiches: Vec<Recipe>,
}

pub struct Endomorphisms {
    /// A basis over the rationals, unless the algebra is its centre.
    pub basis: Vec<RationalMatrix>,
    pub subfield: Option<Scalar>,
}

impl<'a> Spanning<'a> {
    pub fn new(module: &'a SimpleModule) -> Result<Self> {
        let (ideal, mut sandwiches) = (&module.ideal, Vec::new());
        if ideal.rank > 1 {
            let (prime, projection) = ideal.first_projection()?;
            let modular = Modular::new(&ideal.hecke, &prime);
            let found = independent_sandwiches(&modular, &projection.idempotent, ideal.rank);
            sandwiches.extend(found.iter().map(|found| found.0));
        }
        Ok(Spanning { module, sandwiches })
    }

    /// The number of elements: the sandwiches, and then the generator of the subfield.
    pub fn count(&self) -> usize {
        self.sandwiches.len() + usize::from(self.module.subfield.is_some())
    }

    pub fn element(&self, modular: &Modular, projection: &Projection, k: usize) -> Element {
        match &self.module.subfield {
            Some(subfield) if k == self.sandwiches.len() => modular.product(
                &projection.left_inverse,
                &modular.element(&subfield.element),
            ),
            _ => sandwich(modular, &projection.idempotent, self.sandwiches[k]),
        }
    }

    /// From the matrices of those elements, and of a basis of the centre.
    pub fn endomorphisms(
        &self,
        mut matrices: Vec<RationalMatrix>,
        scalars: &[Scalar],
    ) -> Endomorphisms {
        let subfield = self.module.subfield.as_ref().and_then(|subfield| {
            Some(Scalar {
                value: subfield.alpha.clone(),
                matrix: matrices.pop()?,
            })
        });
        let mut basis = Vec::new();
        if !matrices.is_empty() {
            basis.extend(scalars.iter().map(|c| c.matrix.clone()));
        }
        for x in matrices.iter().map(RationalMatrix::primitive) {
            basis.extend(scalars.iter().map(|c| c.matrix.times(&x)));
        }
        Endomorphisms { basis, subfield }
    }
}
