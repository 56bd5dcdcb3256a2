//! A group as the permutations by which its generators act on its elements.
//!
//! Elements are renumbered breadth first, so that every search depends on the generators
//! alone. A product is a few look-ups along a short word; there is no table of all products.

use super::operations::Group;
use super::tree::{is_permutation, shortcuts, Tree};
use crate::ring::integers::prime_divisors;
use crate::ring::random::Random;
use crate::{ensure, error::Result};
use std::iter::zip;

pub struct ListedGroup {
    pub generators: Vec<usize>,
    /// The number here of each element of the caller's list.
    pub numbers: Vec<u32>,
    /// The place in the caller's list of each element.
    pub places: Vec<u32>,
    /// Right multiplication by the generators, then by the shortcuts.
    letters: Vec<Vec<u32>>,
    starts: Vec<u32>,
    words: Vec<u32>,
    inverses: Vec<u32>,
    conjugations: Vec<Vec<u32>>,
    tree: Tree,
}

/// The product of two permutations.
fn then(a: &[u32], b: &[u32]) -> Vec<u32> {
    a.iter().map(|&x| b[x as usize]).collect()
}

impl ListedGroup {
    /// `actions[k][x]` is the place of the element `x` times the `k`-th generator.
    pub fn new(size: usize, identity: usize, actions: &[Vec<u32>]) -> Result<Self> {
        let permutes =
            |a: &Vec<u32>| a.len() == size && is_permutation(a.iter().map(|&x| x as usize));
        ensure!(
            identity < size && (size == 1 || !actions.is_empty()) && actions.iter().all(permutes),
            "the generators must permute the elements"
        );
        let places = Tree::new(size, identity, actions.len(), |x, k| actions[k][x] as usize).order;
        ensure!(
            places.len() == size,
            "the generators must reach every element"
        );
        let mut numbers = vec![0; size];
        (places.iter().zip(0..)).for_each(|(&place, number)| numbers[place as usize] = number);
        let renumbered = |action: &Vec<u32>| then(&then(&places, action), &numbers);
        let mut letters = Vec::from_iter(actions.iter().map(renumbered));
        let tree = Tree::new(size, 0, letters.len(), |x, k| letters[k][x] as usize);
        // Left multiplication by the inverse of each generator.
        let inverse = |a: &Vec<u32>| a.iter().position(|&x| x == 0).unwrap_or(0) as u32;
        let left = |g: u32| tree.spread(g, |x, k| letters[k][x as usize]);
        let lefts = Vec::from_iter(letters.iter().map(inverse).map(left));
        let commute =
            |a: &[u32], b: &[u32]| zip(a, b).all(|(&x, &y)| b[x as usize] == a[y as usize]);
        ensure!(
            lefts.iter().all(|a| letters.iter().all(|b| commute(a, b))),
            "the generators must act as on a group"
        );
        let inverses = tree.spread(0, |x, k| lefts[k][x as usize]);
        let conjugations = zip(&lefts, &letters).map(|(a, b)| then(a, b)).collect();
        let generators = letters.iter().map(|a| a[0] as usize).collect();
        let mut random = Random::new(0);
        for _ in 0..shortcuts(size) {
            crate::control::checkpoint();
            // Right multiplication by 1/g is left multiplication by g between two inversions.
            let left = tree.spread(random.below(size) as u32, |x, k| letters[k][x as usize]);
            letters.push(then(&then(&inverses, &left), &inverses));
        }
        let shallow = Tree::new(size, 0, letters.len(), |x, k| letters[k][x] as usize);
        let (mut starts, mut words) = (vec![0], Vec::new());
        for x in 0..size {
            words.extend(shallow.path_back(x).map(|letter| letter as u32));
            starts.push(words.len() as u32);
        }
        Ok(ListedGroup {
            generators,
            numbers,
            places,
            letters,
            starts,
            words,
            inverses,
            conjugations,
            tree,
        })
    }

    pub fn size(&self) -> usize {
        self.places.len()
    }

    #[inline]
    pub fn mul(&self, x: usize, y: usize) -> usize {
        let word = &self.words[self.starts[y] as usize..self.starts[y + 1] as usize];
        (word.iter().rev()).fold(x, |x, &letter| self.letters[letter as usize][x] as usize)
    }

    #[inline]
    pub fn inverse(&self, x: usize) -> usize {
        self.inverses[x] as usize
    }

    pub fn is_central(&self, x: usize) -> bool {
        (self.conjugations.iter()).all(|images| images[x] as usize == x)
    }

    /// `g x / g`. A search that starts at the centre asks this of a central `x` for every `g`.
    pub fn conjugate(&self, g: usize, x: usize) -> usize {
        if self.is_central(x) {
            return x;
        }
        self.mul(self.mul(g, x), self.inverse(g))
    }

    /// The order of `g` modulo the subgroup that `holds` some elements, from a multiple of it.
    pub fn order_modulo(&self, g: usize, multiple: usize, holds: impl Fn(usize) -> bool) -> usize {
        let mut order = multiple;
        for p in prime_divisors(multiple) {
            while order.is_multiple_of(p) && holds(self.power(&g, order / p)) {
                order /= p;
            }
        }
        order
    }

    /// Carries a value from the identity to every element, by `step(value, generator's position)`.
    pub fn spread<T: Copy>(&self, start: T, step: impl Fn(T, usize) -> T) -> Vec<T> {
        self.tree.spread(start, step)
    }

    /// The product of `g` with every element, at one look-up each.
    pub fn left_multiples(&self, g: usize) -> Vec<u32> {
        self.spread(g as u32, |x, k| self.letters[k][x as usize])
    }

    /// `x` conjugated by the generator at that position.
    #[inline]
    pub fn conjugate_by_generator(&self, x: usize, generator: usize) -> usize {
        self.conjugations[generator][x] as usize
    }

    /// A shortest word in the generators.
    pub fn word(&self, g: usize) -> Vec<usize> {
        self.tree.path(g)
    }

    /// `x` conjugated by every element, at one look-up each.
    pub fn conjugates(&self, x: usize) -> Vec<u32> {
        self.spread(x as u32, |y, k| self.conjugations[k][y as usize])
    }
}

impl Group for ListedGroup {
    type Element = usize;

    fn identity(&self) -> usize {
        0
    }

    fn generators(&self) -> Vec<usize> {
        self.generators.clone()
    }

    fn multiply(&self, g: &mut usize, h: &usize) {
        *g = self.mul(*g, *h);
    }

    fn inverse_of(&self, g: &usize) -> usize {
        self.inverse(*g)
    }

    fn order_of(&self, g: &usize) -> Option<usize> {
        Some(self.order_modulo(*g, self.size(), |x| x == 0))
    }
}
