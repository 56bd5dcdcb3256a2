//! The division algebra `D = f A f` of a primitive idempotent `f`, modulo a prime: it is spanned
//! by the sandwiches `f b f`, for `b` in the Hecke algebra.

use super::modular::{HeckeElement, Modular};
use crate::field::Cyc;
use crate::matrix::Echelon;

/// The embeddings of `E` above the first of the centre.
pub fn first_embeddings(modular: &Modular) -> Vec<usize> {
    (0..modular.hecke.below.len())
        .filter(|&e| modular.hecke.below[e] == 0)
        .collect()
}

/// The residues of `x` above the first embedding of the centre: they show independence over it.
pub fn first_residues(modular: &Modular, x: &HeckeElement) -> Vec<u64> {
    let embeddings = first_embeddings(modular);
    x.iter()
        .flat_map(|c| embeddings.iter().map(|&e| c.get(e).copied().unwrap_or(0)))
        .collect()
}

/// The slot and the power of `zeta` that make an element `b` of the Hecke algebra.
pub type Recipe = (usize, usize);

/// The elements `f b f` as `b` runs through a basis of the Hecke algebra over the centre.
pub fn sandwiches<'a>(
    modular: &'a Modular,
    f: &'a HeckeElement,
) -> impl Iterator<Item = (Recipe, HeckeElement)> + 'a {
    let hecke = modular.hecke;
    let recipes = (0..hecke.basis.len())
        .flat_map(|slot| (0..hecke.field.degree() / hecke.centre.degree()).map(move |k| (slot, k)));
    recipes.map(|recipe| (recipe, sandwich(modular, f, recipe)))
}

pub fn sandwich(modular: &Modular, f: &HeckeElement, (slot, k): Recipe) -> HeckeElement {
    let b = modular.element(&vec![(slot, Cyc::root(modular.hecke.induced.order, k))]);
    modular.product(&modular.product(f, &b), f)
}

/// The sandwiches that, after `f` itself, are a basis of `D` over the centre.
pub fn independent_sandwiches(
    modular: &Modular,
    f: &HeckeElement,
    index: usize,
) -> Vec<(Recipe, HeckeElement)> {
    let identity = first_residues(modular, f);
    let mut space = Echelon::new(&modular.zp, identity.len());
    space.insert(&identity);
    sandwiches(modular, f)
        .filter(|(_, x)| space.insert(&first_residues(modular, x)))
        .take(index * index - 1)
        .collect()
}

/// A basis of `D` over the centre.
pub fn division_basis(modular: &Modular, f: &HeckeElement, index: usize) -> Vec<HeckeElement> {
    let others = independent_sandwiches(modular, f, index).into_iter();
    std::iter::once(f.clone())
        .chain(others.map(|(_, x)| x))
        .collect()
}
