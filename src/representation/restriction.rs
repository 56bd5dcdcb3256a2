//! Restriction of scalars: a module over a field as one over a subfield.

use crate::decomposition::realisation::Realisation;
use crate::error::Result;
use crate::field::{restriction::RelativeBasis, Field};

/// The same module over a subfield with the same modulus.
pub fn restricted(module: Realisation, subfield: &Field) -> Result<Realisation> {
    let degree = module.field.group_over(subfield).len();
    if degree == 1 {
        return Ok(module);
    }
    let basis = RelativeBasis::small(&module.field, subfield);
    let entries = basis.restricted(&module.entries, module.dimension)?;
    Ok(Realisation::new(
        subfield,
        module.dimension * degree,
        entries,
    ))
}
