//! A stabiliser chain of a permutation group, by the random Schreier-Sims method (Seress,
//! *Permutation group algorithms*, chapter 4). It may fall short of the group until
//! [`Chain::is_complete`] has proved it.

use super::permutation::{Permutation, PermutationGroup};
use super::random::RandomElements;
use crate::control;
use crate::ring::random::Random;

const OUTSIDE: u32 = u32::MAX;

#[derive(Clone)]
pub struct Level {
    /// The orbit of the base point, which comes first.
    pub orbit: Vec<u32>,
    /// The positions of the strong generators that fix the earlier base points.
    generators: Vec<u32>,
    /// For each point of the orbit, the strong generator that first reached it.
    steps: Vec<u32>,
}

#[derive(Clone, Default)]
pub struct Chain {
    pub levels: Vec<Level>,
    strong: Vec<Permutation>,
    inverses: Vec<Permutation>,
}

impl Level {
    fn new(point: u32, degree: usize) -> Self {
        let mut steps = vec![OUTSIDE; degree];
        steps[point as usize] = 0;
        Level {
            orbit: vec![point],
            generators: Vec::new(),
            steps,
        }
    }

    fn find_orbit(&mut self, strong: &[Permutation]) {
        for point in self.orbit.drain(1..) {
            self.steps[point as usize] = OUTSIDE;
        }
        let mut next = 0;
        while let Some(&point) = self.orbit.get(next) {
            for &k in &self.generators {
                let image = strong[k as usize].image(point);
                if self.steps[image as usize] == OUTSIDE {
                    self.steps[image as usize] = k;
                    self.orbit.push(image);
                }
            }
            next += 1;
        }
    }
}

impl Chain {
    /// The chain of the trivial group, with a base that begins with these points.
    pub fn with_base(points: &[u32], degree: usize) -> Self {
        Chain {
            levels: points.iter().map(|&x| Level::new(x, degree)).collect(),
            ..Chain::default()
        }
    }

    pub fn order(&self) -> f64 {
        let lengths = self.levels.iter().map(|level| level.orbit.len() as f64);
        lengths.product()
    }

    pub fn base(&self) -> Vec<u32> {
        self.levels.iter().map(|level| level.orbit[0]).collect()
    }

    /// Generators of the stabiliser of the first `depth` base points.
    pub fn stabiliser(&self, depth: usize) -> Vec<Permutation> {
        let positions = self.levels.get(depth).map_or(&[][..], |x| &x.generators);
        let strong = |&k: &u32| self.strong[k as usize].clone();
        positions.iter().map(strong).collect()
    }

    /// Divides `g` by elements of the group, and tells how many base points it then fixes.
    fn sift(&self, g: &mut Permutation) -> usize {
        for (depth, level) in self.levels.iter().enumerate() {
            let point = level.orbit[0];
            while g.image(point) != point {
                match level.steps[g.image(point) as usize] {
                    OUTSIDE => return depth,
                    k => g.multiply(&self.inverses[k as usize]),
                }
            }
        }
        self.levels.len()
    }

    /// Extends the chain by `g`. If that was a member, gives the exponents that are left when it
    /// has been divided down to the identity.
    pub fn insert(&mut self, g: &Permutation) -> Option<Vec<u32>> {
        let mut rest = g.clone();
        let depth = self.sift(&mut rest);
        let Some(point) = rest.moved_point() else {
            return Some(rest.exponents);
        };
        if depth == self.levels.len() {
            self.levels.push(Level::new(point, rest.degree()));
        }
        self.inverses.push(rest.inverse());
        self.strong.push(rest);
        for level in &mut self.levels[..=depth] {
            level.generators.push(self.strong.len() as u32 - 1);
            level.find_orbit(&self.strong);
        }
        None
    }

    /// Inserts the generators and random elements of their group, until the order exceeds
    /// `enough` or `patience` elements in a row were members. Gives what is left of all members.
    pub fn extend(
        &mut self,
        generators: &[Permutation],
        enough: f64,
        patience: usize,
        random: &mut Random,
    ) -> Vec<Vec<u32>> {
        control::checkpoint();
        let mut relations: Vec<_> = generators.iter().filter_map(|g| self.insert(g)).collect();
        let group = PermutationGroup::generated_by(generators.to_vec());
        let (mut elements, mut members) = (RandomElements::new(&group, random), 0);
        while members < patience && self.order() <= enough {
            let relation = self.insert(elements.draw(random));
            members = if relation.is_some() { members + 1 } else { 0 };
            relations.extend(relation);
        }
        relations
    }

    /// Elements that take the base point of a level to the points of its orbit, in their order.
    pub fn transversal(&self, level: &Level, identity: &Permutation) -> Vec<Permutation> {
        let mut positions = vec![0; identity.degree()];
        let mut elements = vec![identity.clone()];
        for &point in &level.orbit[1..] {
            let k = level.steps[point as usize] as usize;
            let parent = positions[self.inverses[k].image(point) as usize];
            positions[point as usize] = elements.len();
            elements.push(elements[parent].times(&self.strong[k]));
        }
        elements
    }

    /// Visits each element once.
    pub fn for_each_element(&self, identity: &Permutation, mut visit: impl FnMut(&Permutation)) {
        fn descend(
            rest: &[Vec<Permutation>],
            g: &Permutation,
            visit: &mut dyn FnMut(&Permutation),
        ) {
            match rest.split_first() {
                Some((first, rest)) => first.iter().for_each(|u| descend(rest, &u.times(g), visit)),
                None => visit(g),
            }
        }
        let transversal = |level| self.transversal(level, identity);
        let transversals: Vec<_> = self.levels.iter().map(transversal).collect();
        descend(&transversals, identity, &mut visit);
    }

    /// Whether these generators and all of Schreier's sift to the identity with no exponent. Then
    /// the chain is that of their group, and the exponents are those of linear characters.
    pub fn is_complete(&self, generators: &[Permutation]) -> bool {
        let sifts = |mut g: Permutation| {
            self.sift(&mut g);
            g.moved_point().is_none() && g.exponents.iter().all(|&x| x == 0)
        };
        let is_closed = |(depth, level): (usize, &Level)| {
            let strong = self.stabiliser(depth);
            let transversal = self.transversal(level, &generators[0].identity());
            transversal.iter().all(|u| {
                control::checkpoint();
                strong.iter().all(|s| sifts(u.times(s)))
            })
        };
        generators.iter().cloned().all(sifts) && self.levels.iter().enumerate().all(is_closed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn proves_the_order_and_the_sign_of_a_symmetric_group() {
        let cycle = Permutation::new(vec![1, 2, 3, 4, 5, 6, 0]);
        let swap = Permutation::new(vec![1, 0, 2, 3, 4, 5, 6]);
        for (exponent, is_character) in [(0, true), (1, false)] {
            let generators = [
                cycle.with_exponents(vec![exponent], 2),
                swap.with_exponents(vec![1], 2),
            ];
            let mut chain = Chain::default();
            chain.insert(&generators[0]);
            assert!(!chain.is_complete(&generators));
            chain.extend(&generators, f64::MAX, 30, &mut Random::new(1));
            assert_eq!(chain.order(), 5040.0);
            assert_eq!(chain.is_complete(&generators), is_character);
        }
    }
}
