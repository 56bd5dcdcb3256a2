//! The submodule of a character that occurs once in a piece, on its echelon basis.

use super::character::GivenCharacter;
use crate::error::Result;
use crate::field::table::Table;
use crate::field::Field;
use crate::matrix::Matrix;
use crate::meataxe::Submodule;
use crate::thresholds::decomposition::MAX_RANK;
use crate::thresholds::decomposition::SMALL_ENTRY;

#[derive(Clone)]
pub struct Isotypic<'a> {
    chi: &'a GivenCharacter<'a>,
    /// The field over which the submodule is taken, and the automorphisms over it of the character.
    field: Field,
    automorphisms: Vec<usize>,
}

impl<'a> Isotypic<'a> {
    /// Within a field, if one is prescribed. `None` if the character occurs more often.
    pub fn new(chi: &'a GivenCharacter, within: Option<&Field>) -> Option<Self> {
        let whole = chi.class.centre.compositum(&chi.piece().module.field);
        let field = within.map_or(whole.clone(), |field| whole.meet(field));
        (chi.multiplicity == 1).then(|| Isotypic {
            automorphisms: whole.group_over(&field),
            chi,
            field,
        })
    }

    /// Whether no lattice is needed: the submodule is the whole piece, or has a small integral
    /// basis in a monomial one. Unless its entries are 0, 1 and -1, its copy must be within reach
    /// of the later reduction.
    pub fn is_small(&self) -> Result<bool> {
        let (chi, piece) = (self.chi, &self.chi.piece().module);
        let dimension = chi.class.degree * self.automorphisms.len();
        let conjugates = chi.conjugates(1)?;
        let largest = if dimension <= MAX_RANK {
            SMALL_ENTRY
        } else {
            1
        };
        let is_small = |&x: &u64| conjugates.roots.zp.centred(x).abs() <= largest;
        Ok(dimension == piece.dimension
            || piece.is_monomial()
                && chi.class.centre.degree() == 1
                && (conjugates.under(1).submodule.basis.entries().iter()).all(is_small))
    }

    /// Its field, and the matrices of the generators, one below another.
    pub fn matrices(&self) -> Result<(Field, Table)> {
        let (given, piece) = (self.chi.given, &self.chi.piece().module);
        let matrices = self.chi.guessed(&self.field, |conjugates, u| {
            let whole = &given.matrix_group(piece, &conjugates.roots, u).module;
            let bases =
                (self.automorphisms.iter()).map(|v| &conjugates.under(u * v).submodule.basis);
            let submodule = Submodule::new(&Matrix::stacked(bases).echelon().0);
            Matrix::stacked(&Vec::from_iter(
                whole.generators.iter().map(|g| submodule.restricted(g)),
            ))
        })?;
        Ok((self.field.clone(), matrices))
    }
}
