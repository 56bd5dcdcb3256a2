//! The completion of an abelian field at one place above a prime `p`.
//!
//! The decomposition field of `p` embeds in `Q_p`, so that norms and traces down to it are
//! the local ones. Conjugating a number moves it to the other places.

use super::{power_basis::PowerBasis, Cyc, Field};
use crate::poly::padic;
use crate::ring::integers::part;
use crate::ring::{factor, Big, BigInt};
use num_integer::Integer;

/// `p^valuation * unit`, with the unit known modulo a power of `p`.
#[derive(Clone, Debug)]
pub struct PAdic {
    pub valuation: i64,
    pub unit: BigInt,
}

pub struct Completion {
    pub p: u64,
    /// The decomposition group.
    pub group: Vec<usize>,
    pub inertia: Vec<usize>,
    field: Field,
    /// Of the decomposition field.
    basis: PowerBasis,
}

/// The sum of the conjugates of `x` under these automorphisms.
pub fn trace(group: &[usize], x: &Cyc) -> Cyc {
    let conjugates: Vec<Cyc> = group.iter().map(|&u| x.galois(u)).collect();
    Cyc::sum(&conjugates).reduced()
}

/// `x * u(x) * ... * u^(count - 1)(x)`, by doubling.
fn partial_norm(field: &Field, x: &Cyc, u: usize, count: usize) -> Cyc {
    crate::control::checkpoint();
    if count == 1 {
        x.clone()
    } else if count % 2 == 1 {
        x * &partial_norm(field, x, u, count - 1).galois(u)
    } else {
        partial_norm(field, &(x * &x.galois(u)), field.compose(u, u), count / 2)
    }
}

/// The product of the conjugates of `x` under this group of automorphisms of the field.
pub fn norm(field: &Field, group: &[usize], x: &Cyc) -> Cyc {
    let (mut below, mut product) = (field.clone(), x.clone());
    for &u in group {
        if !below.is_fixed_by(u) {
            product = partial_norm(field, &product, u, below.powers(u).len());
            below = below.fixed_field([u]);
        }
    }
    product
}

impl Completion {
    pub fn new(field: &Field, p: u64) -> Self {
        let split = field.decomposition_field(p as usize);
        let rest = field.modulus / part(field.modulus, p as usize);
        let inertial = (1..field.modulus).step_by(rest);
        let unramified = field.fixed_field(inertial.filter(|u| u.gcd(&field.modulus) == 1));
        Completion {
            p,
            group: field.group_over(&split),
            inertia: field.group_over(&unramified),
            field: field.clone(),
            basis: PowerBasis::new(&split),
        }
    }

    /// One automorphism for each place above `p`.
    pub fn places(&self) -> &[usize] {
        &self.basis.field.automorphisms
    }

    pub fn residue_degree(&self) -> usize {
        self.group.len() / self.inertia.len()
    }

    /// The local norm of `x`, in the decomposition field.
    pub fn norm(&self, x: &Cyc) -> Cyc {
        norm(&self.field, &self.group, x)
    }

    /// The images in `Q_p` of non-zero numbers of the decomposition field, with so many
    /// digits of their units.
    pub fn embed(&self, numbers: &[Cyc], digits: usize) -> Vec<PAdic> {
        assert!(!numbers.iter().any(Cyc::is_zero), "zero has no valuation");
        let p = BigInt::from(self.p);
        let (expansions, wanted) = (self.basis.expand(numbers), p.pow(digits));
        let at_precision = |precision: usize| {
            let modulus = p.pow(precision);
            let root = padic::root(&self.basis.polynomial, self.p, precision);
            let split = |mut value: BigInt| {
                let valuation = (!value.is_zero()).then(|| factor::remove(&mut value, &p))?;
                (valuation + digits <= precision).then_some((valuation as i64, value))
            };
            let slope = padic::evaluate(&self.basis.derivative, &root, &modulus);
            let image = |(expansion, x): (&Vec<BigInt>, &Cyc)| {
                let (above, numerator) = split(padic::evaluate(expansion, &root, &modulus))?;
                let (below, denominator) = split(&slope * &x.denominator % &modulus)?;
                Some(PAdic {
                    valuation: above - below,
                    unit: numerator * denominator.inverse_modulo(&wanted)? % &wanted,
                })
            };
            expansions.iter().zip(numbers).map(image).collect()
        };
        (1..)
            .find_map(|doublings| at_precision((digits + 1) << doublings))
            .expect("a non-zero number has a finite valuation")
    }
}
