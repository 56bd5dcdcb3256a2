//! Permutations for a group of matrices: its action on short orbits of vectors modulo a prime.
//!
//! A vector in general position has an orbit as long as the group. Common eigenvectors of some
//! elements, in a simple submodule, have short ones (Murray and O'Brien).

use super::families::attempts;
use super::given::Given;
use crate::control;
use crate::field::Field;
use crate::group::{random_elements, RandomElements};
use crate::idempotent::cuts::{Candidate, Embedding};
use crate::idempotent::seeds::eigenspaces::Eigenspaces;
use crate::matrix::modular::{product, Matrix};
use crate::meataxe::carrier::{Carrier, Simple};
use crate::ring::modular::{first_prime, Prime, Roots};
use crate::ring::random::Random;
use std::collections::HashMap;
use std::rc::Rc;

/// Of so many random elements, all but one must be seen to have finite order.
const FINITE_ELEMENTS: usize = 12;

/// The random elements whose eigenvectors are tried.
const ELEMENTS: usize = 16;

/// The lengths up to which orbits are followed, in turn, and the operations for one submodule.
const LENGTHS: [usize; 5] = [16, 128, 1024, 8192, 65536];
const WORK: usize = 1 << 29;

/// The operations that looking up a vector costs.
const LOOK_UP: usize = 200;

pub struct Orbit {
    pub vectors: Matrix,
    /// For each generator, the positions of the images.
    pub permutations: Vec<Vec<usize>>,
}

/// `None` if it is longer than the limit.
fn orbit(generators: &Carrier, start: &[u64], limit: usize) -> Option<Orbit> {
    let matrices = &generators.transposed.generators;
    let (mut vectors, mut permutations) = (vec![start.to_vec()], vec![Vec::new(); matrices.len()]);
    let mut positions = HashMap::from([(start.to_vec(), 0)]);
    let mut next = 0;
    while next < vectors.len() {
        control::checkpoint();
        for (matrix, images) in matrices.iter().zip(&mut permutations) {
            let image = matrix.on_column(&vectors[next]);
            images.push(*positions.entry(image).or_insert_with_key(|image| {
                vectors.push(image.clone());
                vectors.len() - 1
            }));
        }
        next = (vectors.len() <= limit).then_some(next + 1)?;
    }
    Some(Orbit {
        vectors,
        permutations,
    })
}

/// Vectors that several elements keep, up to scalars. Those of small eigenspaces come first.
fn eigenvectors(given: &Given, simple: &Simple, roots: &Roots) -> Matrix {
    let at = Embedding {
        simple,
        roots,
        exponent: 1,
    };
    let rationals = Field::new(2, []);
    let whole = Candidate::whole(&rationals, &at);
    let words = given.group(&simple.carrier);
    let mut search = Eigenspaces::new(&words, at, &rationals, roots.order, ELEMENTS);
    let mut group = RandomElements::new(&given.program, &mut Random::new(1));
    let elements = search.cutting_elements(&mut group);
    let mut spaces = Vec::new();
    for &g in &elements {
        let mut parts = search.eigenspaces(&whole, g);
        parts.sort_by_cached_key(|part| part.idempotent.cost(&rationals));
        spaces.extend(parts.into_iter().take(2));
    }
    spaces.sort_by_key(Candidate::rank);
    let least = |space: Candidate, &g| match space.rank() {
        1 => space,
        _ => (search.eigenspaces(&space, g).into_iter().next()).unwrap_or(space),
    };
    let cut = |space| elements.iter().fold(space, least);
    let spaces = spaces.into_iter().map(cut).chain([whole.clone()]);
    spaces.map(|space| space.images.rows[0].clone()).collect()
}

fn short_orbit(given: &Given, simple: &Simple, roots: &Roots) -> Option<Orbit> {
    let generators = Carrier::new(&given.program, &simple.action());
    let step = given.program.generators().len() * (simple.dimension.pow(2) + LOOK_UP);
    let starts = eigenvectors(given, simple, roots);
    let within = |limit: usize| {
        let affordable = starts.iter().take(WORK / (limit * step).max(1));
        let orbits = affordable.filter_map(|start| orbit(&generators, start, limit));
        orbits.min_by_key(|orbit| orbit.vectors.len())
    };
    let mut shortest = LENGTHS.into_iter().find_map(within)?;
    shortest.vectors = product(simple.zp, &shortest.vectors, &simple.submodule.basis);
    Some(shortest)
}

/// A prime, and for each simple submodule of the first piece a short orbit, if one is found. `None`
/// if the group does not seem to be finite.
pub fn short_orbits(given: &Given) -> Option<(Prime, Vec<Option<Orbit>>)> {
    let piece = &given.pieces[0];
    let action = (piece.module).reductions(&piece.field, &first_prime(piece.field.modulus))(0);
    let carrier = Carrier::new(&given.program, &action);
    let elements = random_elements(&given.program, FINITE_ELEMENTS, 0);
    let is_endless = |&&g: &&_| given.order(&carrier, g).is_none();
    if elements.iter().filter(is_endless).nth(1).is_some() {
        return None;
    }
    let split = |roots| Some((roots, given.spectrum(0, &roots)?));
    let (roots, spectrum) = attempts(given, piece.field.modulus).find_map(split)?;
    let of_simple = |simple: &Rc<Simple>| short_orbit(given, simple, &roots);
    let orbits = spectrum[0].iter().map(of_simple).collect();
    Some((roots.prime(piece.field.modulus), orbits))
}
