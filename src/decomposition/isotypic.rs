//! The submodule of a character that occurs once in a piece, on its echelon basis.

use super::character::{Character, Conjugates};
use super::realisation::Realisation;
use super::target::Target;
use crate::decomposition::MAX_RANK;
use crate::error::Result;
use crate::field::Field;
use crate::meataxe::submodules::Submodule;

const SMALL_ENTRY: i64 = 1 << 10;

#[derive(Clone)]
pub struct Isotypic<'a> {
    chi: &'a Character<'a>,
    /// The field over which the submodule is taken, and the automorphisms over it of the character.
    field: Field,
    automorphisms: Vec<usize>,
}

impl<'a> Isotypic<'a> {
    /// `None` if the character occurs more often.
    pub fn new(chi: &'a Character, target: &Target) -> Option<Self> {
        let whole = chi.family.centre.compositum(&chi.host().field);
        let field = match target {
            Target::Field(field) => whole.meet(field),
            _ => whole.clone(),
        };
        (chi.multiplicity == 1).then(|| Isotypic {
            automorphisms: whole.group_over(&field),
            chi,
            field,
        })
    }

    fn dimension(&self) -> usize {
        self.chi.family.degree * self.automorphisms.len()
    }

    fn submodule(&self, conjugates: &Conjugates, u: usize) -> Submodule {
        let basis = |v: &usize| conjugates.under(u * v).submodule.basis.clone();
        let rows = self.automorphisms.iter().flat_map(basis).collect();
        Submodule::spanned(conjugates.roots.zp, rows)
    }

    /// Whether no lattice is needed: the submodule is the whole piece, or has a small integral
    /// basis in a monomial one. Unless its entries are 0, 1 and -1, its copy must be within reach
    /// of the later reduction.
    pub fn is_small(&self) -> Result<bool> {
        let (chi, host) = (self.chi, self.chi.host());
        if self.dimension() == host.module.dimension {
            return Ok(true);
        }
        let conjugates = chi.conjugates(1)?;
        let largest = match self.dimension() <= MAX_RANK {
            true => SMALL_ENTRY,
            false => 1,
        };
        let is_small = |&x: &u64| conjugates.roots.zp.centred(x).abs() <= largest;
        Ok(host.is_monomial
            && chi.family.centre.degree() == 1
            && (conjugates.under(1).submodule.basis.iter().flatten()).all(is_small))
    }

    pub fn realisation(&self) -> Result<Realisation> {
        let host = self.chi.host();
        let entries = self.chi.lifted(&self.field, |conjugates, u| {
            let action = host.reductions(&conjugates.roots)(host.field.position(u));
            let (submodule, matrices) = (self.submodule(conjugates, u), action.transposed());
            let restricted = matrices.generators.iter().map(|g| submodule.restricted(g));
            restricted.flatten().flatten().collect()
        })?;
        Ok(Realisation::new(&self.field, self.dimension(), entries))
    }
}
