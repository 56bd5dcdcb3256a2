//! The irreducible characters that occur in a given module, with their fields and multiplicities.
//!
//! They are those of its simple submodules modulo a prime that splits it. Taken at all embeddings
//! of the field of the entries, these are closed under the Galois group. So a few elements whose
//! traces tell them apart also generate each character's field.

use super::given::Given;
use super::separation::{exact_trace, samples};
use crate::field::{table::Place, Cyc, Field};
use crate::group::program::Word;
use crate::meataxe::{Homomorphisms, SimpleModule};
use crate::ring::{modular::Roots, random::Random};
use crate::thresholds::ring::MAX_CONDUCTOR;
use crate::{control, error, error::Result};
use num_integer::Integer;
use std::collections::HashMap;

/// The Galois conjugates of an irreducible character `chi`.
pub struct GaloisClass {
    pub degree: usize,
    /// The field of the values.
    pub centre: Field,
    /// A prime that splits the given module.
    pub roots: Roots,
    /// Elements that tell `chi` from all other characters of that degree here, and its values.
    pub samples: Vec<Word>,
    values: Vec<Cyc>,
    /// For each automorphism of the centre, the multiplicities of that conjugate in the pieces.
    pub counts: Vec<Vec<usize>>,
}

impl GaloisClass {
    fn of(simple: &SimpleModule, samples: &[Word], roots: Roots, pieces: usize) -> Option<Self> {
        let values = samples.iter().map(|&g| exact_trace(simple, g, &roots));
        let values: Vec<Cyc> = values.collect::<Option<_>>()?;
        let fits = values.iter().fold(2, |n, x| x.order.lcm(&n)) <= MAX_CONDUCTOR;
        let centre = fits.then(|| Field::generated_by(2, &values))?;
        Some(GaloisClass {
            degree: simple.dimension,
            counts: vec![vec![0; pieces]; centre.degree()],
            samples: samples.to_vec(),
            centre,
            roots,
            values,
        })
    }

    /// The residues on the samples of the conjugate under `u`.
    pub fn residues(&self, roots: &Roots, u: usize) -> Vec<u64> {
        let prime = roots.prime(self.centre.modulus);
        let place = Place::first(&prime).after(u);
        self.values.iter().map(|x| place.residue(x)).collect()
    }
}

/// `None` if the roots are too few.
fn classes_at(given: &Given, roots: Roots) -> Option<Vec<GaloisClass>> {
    let n = given.module.dimension;
    control::report(|| format!("finding the characters in a module of dimension {n}"));
    let found = (given.pieces.iter()).map(|piece| given.simple_submodules(piece, &roots));
    let found: Vec<_> = found.collect::<Option<_>>()?;
    let (samples, kinds) = samples(found.iter().flat_map(|x| x.iter()), &roots)?;
    // By the degree and the traces of a character: its class, and the automorphism that gives it.
    let (mut classes, mut owners) = (Vec::new(), HashMap::new());
    for (number, (piece, submodules)) in given.pieces.iter().zip(&found).enumerate() {
        let (field, simples) = (&piece.module.field, &submodules[0]);
        let whole = given.matrix_group(&piece.module, &roots, 1);
        let once: usize = simples.iter().map(|simple| simple.dimension).sum();
        let mut missing = piece.module.dimension.checked_sub(once)?;
        for simple in simples {
            let (degree, samples) = (simple.dimension, &samples[&simple.dimension]);
            let key = (degree, simple.traces(samples));
            if !owners.contains_key(&key) {
                let class = GaloisClass::of(simple, samples, roots, given.pieces.len())?;
                for &u in &class.centre.automorphisms {
                    owners.insert((degree, class.residues(&roots, u)), (classes.len(), u));
                }
                classes.push(class);
            }
            let &(class, u) = owners.get(&key)?;
            let GaloisClass { centre, counts, .. } = &mut classes[class];
            if counts[centre.position(u)][number] > 0 {
                continue;
            }
            let mut count = 1;
            if missing >= degree {
                let simple = simple.module(&given.program.generators());
                let space = Homomorphisms::new(&simple, &whole.module);
                count = space.keys(1, &mut Random::new(roots.zp.p)).rows();
            }
            // Conjugates over the field of the piece occur equally often.
            for v in centre.compositum(field).group_over(field) {
                counts[centre.position(u * v)][number] = count;
                missing = missing.checked_sub(count.checked_sub(1)? * degree)?;
            }
        }
        (missing == 0).then_some(())?;
    }
    (owners.len() == kinds).then_some(classes)
}

/// The modulus must be a multiple of that of the field of the entries.
pub fn classes(given: &Given, modulus: usize) -> Result<Vec<GaloisClass>> {
    let found = (given.attempts(modulus)).find_map(|roots| classes_at(given, roots));
    found.ok_or_else(|| {
        error!(
            "the characters of this representation were not found; their fields must have a \
             common conductor below 2^36, and each one up to {MAX_CONDUCTOR}"
        )
    })
}
