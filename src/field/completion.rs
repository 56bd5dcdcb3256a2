//! The completion of an abelian field at one place above a prime `p`.
//!
//! The decomposition field of `p` embeds in `Q_p`, so that norms and traces down to it are
//! the local ones. Conjugating a number moves it to the other places.

use super::{power_basis::PowerBasis, Cyc, Field};
use crate::poly::padic;
use crate::ring::{factor, Big, BigInt, BigZp};

/// `p^valuation * unit`, with the unit known modulo a power of `p`.
#[derive(Clone, Debug)]
pub struct PAdic {
    pub valuation: i64,
    pub unit: BigInt,
}

impl PAdic {
    /// An integer that is not zero.
    pub fn new(mut unit: BigInt, p: u64) -> Self {
        let valuation = factor::remove(&mut unit, &p.into()) as i64;
        PAdic { valuation, unit }
    }
}

pub struct Completion {
    pub p: u64,
    pub field: Field,
    /// The decomposition group.
    pub group: Vec<usize>,
    /// Of the decomposition field.
    basis: PowerBasis,
}

impl Completion {
    pub fn new(field: &Field, p: u64) -> Self {
        let split = field.decomposition_field(p as usize);
        Completion {
            p,
            field: field.clone(),
            group: field.group_over(&split),
            basis: PowerBasis::new(&split),
        }
    }

    /// One automorphism for each place above `p`.
    pub fn places(&self) -> &[usize] {
        &self.basis.field.automorphisms
    }

    /// The local norm of `x`, in the decomposition field.
    pub fn norm(&self, x: &Cyc) -> Cyc {
        self.field.norm(&self.group, x)
    }

    /// The images in `Q_p` of non-zero numbers of the decomposition field, with so many
    /// digits of their units.
    pub fn embed(&self, numbers: &[Cyc], digits: usize) -> Vec<PAdic> {
        assert!(!numbers.iter().any(Cyc::is_zero), "zero has no valuation");
        let p = BigInt::from(self.p);
        let (expansions, wanted) = (self.basis.expand(numbers), p.pow(digits));
        let at_precision = |precision: usize| {
            let ring = BigZp::new(p.pow(precision));
            let root = padic::root(&self.basis.polynomial, self.p, precision);
            let known = |value: BigInt| {
                let x = (!value.is_zero()).then(|| PAdic::new(value, self.p))?;
                (x.valuation as usize + digits <= precision).then_some(x)
            };
            let slope = padic::value(&ring, &self.basis.derivative, &root);
            let image = |(expansion, x): (&Vec<BigInt>, &Cyc)| {
                let above = known(padic::value(&ring, expansion, &root))?;
                let below = known(ring.reduce(&(&slope * &x.denominator)))?;
                Some(PAdic {
                    valuation: above.valuation - below.valuation,
                    unit: above.unit * below.unit.inverse_modulo(&wanted)? % &wanted,
                })
            };
            expansions.iter().zip(numbers).map(image).collect()
        };
        let images = (1..).find_map(|doublings| at_precision((digits + 1) << doublings));
        images.expect("a non-zero number has a finite valuation")
    }
}
