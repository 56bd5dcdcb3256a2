//! The certificate of `M_k((E/F, tau))`: from the corner of a Shoda pair and a transversal, an
//! exact proof that they present the whole component.
//!
//! The relations make the corner an image of the simple algebra `(E/F, tau)`. Its `k` conjugates
//! are orthogonal, and their ranks add up to the degree, so their identities add up to `e`.

use super::crossed_product::CrossedProduct;
use super::hecke::Exact;
use crate::group::induced::Point;
use crate::{ensure, error::Result};

/// Whether `z_1` is the identity, `z_u x = u(x) z_u` and `z_u z_v = tau(u, v) z_uv`.
/// Since `tau` is associative, it is enough that `v` runs over generators.
fn has_its_relations(corner: &CrossedProduct) -> bool {
    let (hecke, tau) = (&corner.hecke, &corner.tau);
    let unit = |u: usize| &corner.units[tau.slot(u)];
    let acts = |u: usize| {
        let mut automorphisms = unit(u).keys().map(|&slot| hecke.basis[slot].1);
        automorphisms.all(|v| tau.slot(v) == tau.slot(u))
    };
    let multiply = |u: usize, v: usize| {
        let scaled = |(&slot, c)| (slot, tau.at(u, v) * c);
        let expected: Exact = unit(u * v).iter().map(scaled).collect();
        hecke.exact_product(unit(u), unit(v), 0..hecke.orbits.len()) == expected
    };
    let generators = [tau.generators(), vec![1]].concat();
    let holds = |&u: &usize| acts(u) && generators.iter().all(|&v| multiply(u, v));
    *unit(1) == corner.spherical && tau.defect().is_none() && tau.group.iter().all(holds)
}

/// Whether `epsilon s t^-1 epsilon = 0` for any two elements of the transversal: no element of
/// the corner is supported on that double coset.
fn has_orthogonal_conjugates(corner: &CrossedProduct, transversal: &[Point]) -> bool {
    let hecke = &corner.hecke;
    let are_orthogonal = |s: Point, t: Point| {
        let quotient = hecke.induced.retreat(s, t.coset as usize);
        hecke.slots(hecke.locate(quotient)).is_empty()
    };
    let mut elements = transversal.iter().enumerate();
    elements.all(|(i, &s)| transversal[..i].iter().all(|&t| are_orthogonal(s, t)))
}

pub fn check(corner: &CrossedProduct, transversal: &[Point]) -> Result<()> {
    ensure!(
        transversal.len() * corner.tau.group.len() == corner.hecke.degree
            && has_orthogonal_conjugates(corner, transversal)
            && has_its_relations(corner),
        "internal error: a crossed product failed its certificate"
    );
    Ok(())
}
