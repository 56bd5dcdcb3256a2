//! The field over which a given module is split, and a family's constituents over it.

use super::character::Character;
use super::realisation::Realisation;
use crate::field::Field;
use crate::representation::restriction::restricted;
use crate::{ensure, error::Result};

pub enum Target {
    /// An abelian field that holds the entries.
    Field(Field),
    /// The real or the complex numbers, with the field of the entries.
    Real(Field),
    Complex(Field),
}

/// One of the conjugates of a realisation, over the field of the entries.
pub struct Conjugate {
    pub exponent: usize,
    /// The number of its copies in each piece.
    pub counts: Vec<usize>,
}

/// The simple modules over the target that one family gives.
pub struct Constituents {
    pub degree: usize,
    /// One of them, over a subfield of the target.
    pub module: Realisation,
    /// The dimension of the endomorphisms of each simple module.
    pub width: usize,
    /// Whether the first `width` coordinates span the image of a primitive idempotent.
    pub is_adapted: bool,
    /// Those that occur, up to conjugacy over the field of the entries.
    pub occurring: Vec<Conjugate>,
    /// The automorphisms over that field that take each to all its conjugates.
    pub conjugations: Vec<usize>,
}

impl Target {
    pub fn field(&self) -> &Field {
        let (Target::Field(field) | Target::Real(field) | Target::Complex(field)) = self;
        field
    }

    /// The field that serves for a realisation over this one.
    fn serving(&self, field: &Field) -> Field {
        let whole = field.compositum(self.field());
        match self {
            Target::Field(field) => field.clone(),
            Target::Real(_) => whole.fixed_field([whole.modulus - 1]),
            Target::Complex(_) => whole,
        }
    }

    pub fn constituents(
        &self,
        entries: &Field,
        chi: &Character,
        realisation: Realisation,
    ) -> Result<Constituents> {
        let (family, field) = (chi.family, self.serving(&realisation.field));
        let subfield = realisation.field.meet(&field);
        let relative_degree = realisation.field.degree() / subfield.degree();
        let dimension = realisation.dimension * relative_degree;
        let characters = family.centre.compositum(&field).degree() / field.degree();
        let index = dimension / (family.degree * characters);
        ensure!(
            index > 0 && (family.counts.iter().flatten()).all(|count| count % index == 0),
            "internal error: a Schur index does not divide a multiplicity"
        );
        let values = (family.centre.compositum(entries))
            .lifted(field.modulus)
            .lifted(realisation.field.modulus);
        let conjugate = |&exponent: &usize| {
            let counts = chi.counts_of_conjugate(exponent);
            let counts: Vec<usize> = counts.iter().map(|count| count / index).collect();
            (counts.iter().any(|&count| count > 0)).then_some(Conjugate { exponent, counts })
        };
        let classes = family.centre.lifted(values.modulus).meet(entries);
        let width = index * index * characters;
        Ok(Constituents {
            degree: family.degree,
            width,
            is_adapted: width == relative_degree || width == dimension,
            occurring: classes.automorphisms.iter().filter_map(conjugate).collect(),
            conjugations: values.meet(&field).group_over(entries),
            module: restricted(realisation, &subfield)?,
        })
    }
}
