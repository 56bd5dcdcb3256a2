//! The ideals that a seed gives in a listed group.

use super::hecke::Hecke;
use super::ideal::Ideal;
use super::seeds::walks::Seed;
use super::trivialisation::Trivialisation;
use crate::error::Result;
use crate::field::{Cyc, Field};
use crate::group::induced::Cosets;
use crate::group::ListedCharacter;

/// An ideal in a listed group, with the point of each element.
pub struct ListedIdeal {
    pub ideal: Ideal,
    pub cosets: Cosets,
}

/// The corner of a linear character, given by its order and its exponents on generators.
pub fn corner(
    chi: &ListedCharacter,
    order: usize,
    images: &[(usize, usize)],
    base: &Field,
    multiplicity: usize,
) -> Result<ListedIdeal> {
    let cosets = Cosets::new(&chi.group, order, images)?;
    let hecke = Hecke::new(cosets.induced.clone(), base, chi.degree);
    let spherical = hecke.spherical(chi.support().map(|class| {
        let g = class.representative;
        let size = chi.conjugacy.sizes[chi.conjugacy.of(g)];
        (size, &class.value, cosets.monomial(&chi.group, g))
    }));
    let rank = multiplicity * hecke.field.degree() / base.degree();
    Ok(ListedIdeal {
        ideal: Ideal::corner(hecke, spherical, rank),
        cosets,
    })
}

/// The ideal that a trivialisation for the seed's cyclotomic algebra cuts from its corner over `base`.
pub fn cut(
    chi: &ListedCharacter,
    seed: &Seed,
    base: &Field,
    trivialisation: &Trivialisation,
) -> Result<ListedIdeal> {
    let ListedIdeal { ideal, cosets } =
        corner(chi, seed.order, &seed.images, base, seed.multiplicity)?;
    let units: Vec<(usize, Cyc)> = (seed.normaliser.iter().zip(&seed.tau.group))
        .map(|(&t, &u)| {
            let location = ideal.hecke.locate(cosets.points[t]);
            let phase = ideal
                .hecke
                .slot(location.orbit, u)
                .map_or(0, |slot| ideal.hecke.phase(location, slot));
            (location.orbit, Cyc::root(seed.order, phase))
        })
        .collect();
    let rank = ideal.rank / trivialisation.extended.group.len();
    Ok(ListedIdeal {
        ideal: trivialisation.ideal(ideal.hecke, ideal.spherical, rank, |u| {
            vec![units[seed.tau.slot(u)].clone()]
        }),
        cosets,
    })
}
