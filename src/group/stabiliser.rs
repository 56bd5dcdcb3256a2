//! Random elements of the stabiliser of a point, from those of the group and a Schreier tree.

use super::operations::Group;
use super::random::RandomElements;
use super::tree::Tree;
use crate::ring::random::Random;
use crate::thresholds::group::STABILISER_SHORTCUTS;

/// The point that an element takes to a given one.
pub type Preimage<'a, G> = &'a dyn Fn(usize, &<G as Group>::Element) -> usize;

pub struct Stabiliser<'a, G: Group> {
    group: &'a G,
    preimage: Preimage<'a, G>,
    point: usize,
    above: RandomElements<'a, G>,
    /// For each point of the orbit, an element that takes it to the first.
    transversal: Vec<G::Element>,
}

impl<'a, G: Group> Stabiliser<'a, G> {
    /// That of the first of the points that the generators move, in the subgroup that they generate.
    pub fn new(
        group: &'a G,
        generators: &[G::Element],
        degree: usize,
        preimage: Preimage<'a, G>,
        random: &mut Random,
    ) -> Option<Self> {
        let point = (0..degree).find(|&x| generators.iter().any(|g| preimage(x, g) != x))?;
        let mut above = RandomElements::of_subgroup(group, generators, random);
        let letters = [
            above.several(STABILISER_SHORTCUTS, random),
            generators.to_vec(),
        ]
        .concat();
        let tree = Tree::new(degree, point, letters.len(), |x, k| {
            preimage(x, &letters[k])
        });
        Some(Stabiliser {
            transversal: tree.spread(group.identity(), |home, k| group.times(&letters[k], &home)),
            group,
            preimage,
            point,
            above,
        })
    }

    pub fn draw(&mut self, random: &mut Random) -> G::Element {
        let g = self.above.draw(random);
        let image = (self.preimage)(self.point, &self.group.inverse_of(g));
        self.group.times(g, &self.transversal[image])
    }
}
