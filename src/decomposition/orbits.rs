//! Permutations for a group of matrices: its action on short orbits of vectors modulo a prime.
//!
//! A vector in general position has an orbit as long as the group. Common eigenvectors of some
//! elements, in a simple submodule, have short ones (Murray and O'Brien).

use super::given::{Given, Piece};
use crate::field::Field;
use crate::group::{random_elements, RandomElements};
use crate::idempotent::cuts::{Candidate, Embedding};
use crate::idempotent::seeds::eigenspaces::Eigenspaces;
use crate::meataxe::{Module, SimpleModule};
use crate::ring::modular::{Prime, Roots, Zp};
use crate::ring::random::Random;
use crate::thresholds::decomposition::{FINITE_ELEMENTS, LOOK_UP, ORBITS_ELEMENTS, ORBITS_WORK};
use std::collections::HashMap;

/// The lengths up to which orbits are followed, in turn, and the operations for one submodule.
const LENGTHS: [usize; 5] = [16, 128, 1024, 8192, 65536];

pub struct VectorOrbit {
    pub vectors: Vec<Vec<u64>>,
    /// For each generator, the positions of the images.
    pub permutations: Vec<Vec<usize>>,
}

/// `None` if it is longer than the limit.
fn orbit(module: &Module<Zp>, start: &[u64], limit: usize) -> Option<VectorOrbit> {
    let matrices = &module.generators;
    let (mut vectors, mut permutations) = (vec![start.to_vec()], vec![Vec::new(); matrices.len()]);
    let mut positions = HashMap::from([(start.to_vec(), 0)]);
    let mut next = 0;
    while next < vectors.len() {
        for (matrix, images) in matrices.iter().zip(&mut permutations) {
            let image = matrix.image(&vectors[next]);
            images.push(*positions.entry(image).or_insert_with_key(|image| {
                vectors.push(image.clone());
                vectors.len() - 1
            }));
        }
        next = (vectors.len() <= limit).then_some(next + 1)?;
    }
    Some(VectorOrbit {
        vectors,
        permutations,
    })
}

/// Vectors that several elements keep, up to scalars. Those of small eigenspaces come first.
fn eigenvectors(simple: &SimpleModule, roots: &Roots) -> Vec<Vec<u64>> {
    let at = Embedding {
        simple,
        roots,
        exponent: 1,
    };
    let rationals = Field::new(2, []);
    let whole = Candidate::whole(&rationals, &at);
    let words = simple.group();
    let mut search = Eigenspaces::new(&words, at, &rationals, roots.order, ORBITS_ELEMENTS);
    let mut group = RandomElements::new(&words, &mut Random::new(1));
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
    spaces
        .map(|space| space.images.rows.vector(0).into_owned())
        .collect()
}

fn short_orbit(simple: &SimpleModule, roots: &Roots) -> Option<VectorOrbit> {
    let module = simple.module(&simple.group().generators());
    let step = module.generators.len() * (simple.dimension.pow(2) + LOOK_UP);
    let starts = eigenvectors(simple, roots);
    let within = |limit: usize| {
        let affordable = starts.iter().take(ORBITS_WORK / (limit * step).max(1));
        let orbits = affordable.filter_map(|start| orbit(&module, start, limit));
        orbits.min_by_key(|orbit| orbit.vectors.len())
    };
    let mut shortest = LENGTHS.into_iter().find_map(within)?;
    (shortest.vectors.iter_mut()).for_each(|x| *x = simple.submodule.basis.image(x));
    Some(shortest)
}

/// A prime, and for each simple submodule a short orbit, if one is found. `None` if the group does not
/// seem to be finite, which decides nothing.
pub fn short_orbits(given: &Given) -> Option<(Prime, Vec<Option<VectorOrbit>>)> {
    let (modulus, whole) = (
        given.module.field.modulus,
        Piece::new(Vec::new(), given.module.clone()),
    );
    let matrices = given.matrix_group(&given.module, &Roots::new(modulus), 1);
    let elements = random_elements(&given.program, FINITE_ELEMENTS, 0).into_iter();
    if elements
        .filter(|&g| matrices.order(g).is_none())
        .nth(1)
        .is_some()
    {
        return None;
    }
    let split = |roots| Some((roots, given.simple_submodules(&whole, &roots)?));
    let (roots, submodules) = given.attempts(modulus).find_map(split)?;
    let orbits = submodules[0]
        .iter()
        .map(|simple| short_orbit(simple, &roots));
    Some((roots.prime(modulus), orbits.collect()))
}
