//! Nearly uniform elements of a group, from its generators, by product replacement with an
//! accumulator (Leedham-Green and Murray, *Variants of product replacement*, 2002).

use super::{operations::Group, tree::Tree};
use crate::ring::random::Random;
use crate::thresholds::group::{FEW_SHORTCUTS, LEAST_POOL, MIXING_ROUNDS};

pub struct RandomElements<'a, G: Group> {
    group: &'a G,
    pool: Vec<G::Element>,
    accumulator: G::Element,
}

impl<'a, G: Group> RandomElements<'a, G> {
    pub fn new(group: &'a G, random: &mut Random) -> Self {
        RandomElements::of_subgroup(group, &group.generators(), random)
    }

    pub fn of_subgroup(group: &'a G, generators: &[G::Element], random: &mut Random) -> Self {
        let size = generators.len().max(LEAST_POOL);
        let mut pool: Vec<_> = generators.iter().cycle().take(size).cloned().collect();
        pool.resize_with(size, || group.identity());
        let mut elements = RandomElements {
            group,
            accumulator: pool[0].clone(),
            pool,
        };
        for _ in 0..MIXING_ROUNDS * size {
            match G::HAS_CHEAP_PRODUCTS {
                true => _ = elements.draw(random),
                false => elements.replace(random),
            }
        }
        elements
    }

    /// Multiplies one element of the pool by another, and puts it last.
    fn replace(&mut self, random: &mut Random) {
        let mut replaced = self.pool.swap_remove(random.below(self.pool.len()));
        let factor = &self.pool[random.below(self.pool.len())];
        self.group.multiply(&mut replaced, factor);
        self.pool.push(replaced);
    }

    pub fn draw(&mut self, random: &mut Random) -> &G::Element {
        self.replace(random);
        let newest = &self.pool[self.pool.len() - 1];
        self.group.multiply(&mut self.accumulator, newest);
        &self.accumulator
    }

    pub fn several(&mut self, count: usize, random: &mut Random) -> Vec<G::Element> {
        (0..count).map(|_| self.draw(random).clone()).collect()
    }
}

/// So many random elements of the group, the same for the same seed.
pub fn random_elements<G: Group>(group: &G, count: usize, seed: u64) -> Vec<G::Element> {
    let random = &mut Random::new(seed);
    RandomElements::new(group, random).several(count, random)
}

/// Draws from the stabiliser, in the group of these generators, of the first point that they move.
/// The function gives the point that an element takes to a given one.
pub fn stabilising_elements<'a, G: Group>(
    group: &'a G,
    generators: &[G::Element],
    degree: usize,
    preimage: impl Fn(usize, &G::Element) -> usize + 'a,
    random: &mut Random,
) -> Option<impl FnMut(&mut Random) -> G::Element + 'a> {
    let point = (0..degree).find(|&x| generators.iter().any(|g| preimage(x, g) != x))?;
    let mut above = RandomElements::of_subgroup(group, generators, random);
    let mut letters = above.several(FEW_SHORTCUTS, random);
    letters.extend_from_slice(generators);
    let image = |x: usize, k: usize| preimage(x, &letters[k]);
    let tree = Tree::new(degree, point, letters.len(), image);
    let ways_home = tree.spread(group.identity(), |home, k| group.times(&letters[k], &home));
    Some(move |random: &mut Random| {
        let g = above.draw(random);
        group.times(g, &ways_home[preimage(point, &group.inverse_of(g))])
    })
}
