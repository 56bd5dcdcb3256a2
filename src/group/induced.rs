//! The one coset action: the monomial action that a linear character `lambda` of `H` induces.
//!
//! The *points* are the cosets of the kernel `K` of `lambda`. The point `(c, a)` is `K h t_c`, where
//! `t_c` represents the coset `c` of `H`, and `lambda(h) = zeta^a`.

use super::permutation::{Permutation, PermutationGroup};
use super::tree::{is_permutation, shortcuts, Tree};
use crate::ring::random::Random;
use crate::ring::BigInt;
use crate::thresholds::group::{FEW_SHORTCUTS, MAX_SHORTCUT_IMAGES};
use crate::{ensure, error::Result};

/// A linear character, by generators of its subgroup.
#[derive(Clone)]
pub struct LinearCharacter<E> {
    pub order: usize,
    /// Each generator `h`, with the exponent `a < order` such that `lambda(h) = zeta^a`.
    pub images: Vec<(E, usize)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    pub coset: u32,
    pub exponent: u32,
}

/// A group element, as the images of the points `(c, 0)`.
pub type Monomial = Vec<Point>;

#[derive(Clone)]
pub struct Induced {
    /// The order of `lambda`.
    pub order: usize,
    pub subgroup_size: BigInt,
    pub generators: Vec<Monomial>,
    /// Generators of `H`.
    pub stabiliser: Vec<Monomial>,
    /// The point of a short word `w_c` in each coset.
    pub words: Vec<Point>,
    tree: Tree,
    inverse_letters: Vec<Monomial>,
    /// For each exponent, a word in the generators of `H` on which `lambda` has it.
    exponents: Tree,
}

#[inline]
pub fn apply(order: usize, g: &[Point], point: Point) -> Point {
    g[point.coset as usize].shifted(order, point.exponent)
}

impl Point {
    pub fn new(coset: usize, exponent: usize) -> Self {
        Point {
            coset: coset as u32,
            exponent: exponent as u32,
        }
    }

    pub fn number(self, order: usize) -> usize {
        self.coset as usize * order + self.exponent as usize
    }

    /// The point `h P`, where `lambda(h) = zeta^exponent` and `exponent < order`.
    #[inline]
    pub fn shifted(self, order: usize, exponent: u32) -> Self {
        let sum = self.exponent + exponent;
        Point {
            exponent: sum.min(sum.wrapping_sub(order as u32)),
            ..self
        }
    }
}

fn move_all(order: usize, g: &[Point], points: &mut [Point]) {
    points.iter_mut().for_each(|x| *x = apply(order, g, *x));
}

impl Induced {
    pub fn new(
        order: usize,
        subgroup_size: BigInt,
        generators: Vec<Monomial>,
        stabiliser: Vec<Monomial>,
    ) -> Result<Self> {
        let index = generators.first().map_or(1, Vec::len);
        let permutes =
            |g: &Monomial| g.len() == index && is_permutation(g.iter().map(|p| p.coset as usize));
        ensure!(
            index > 0 && generators.iter().chain(&stabiliser).all(permutes),
            "the generators must permute the cosets"
        );
        let add = |a: usize, k: usize| (a + stabiliser[k][0].exponent as usize) % order;
        let exponents = Tree::new(order, 0, stabiliser.len(), add);
        ensure!(
            stabiliser.iter().all(|h| h[0].coset == 0) && exponents.order.len() == order,
            "the subgroup must be transitive on the points of its own coset"
        );
        let (mut letters, mut random) = (generators.clone(), Random::new(0));
        for _ in 0..shortcuts(index).min(FEW_SHORTCUTS.max(MAX_SHORTCUT_IMAGES / index)) {
            crate::control::checkpoint();
            let mut product = letters[letters.len() - 1].clone();
            for _ in 0..3 {
                move_all(order, &letters[random.below(letters.len())], &mut product);
            }
            letters.push(product);
        }
        let tree = Tree::new(index, 0, letters.len(), |c, k| letters[k][c].coset as usize);
        ensure!(
            tree.order.len() == index,
            "the generators must reach every coset"
        );
        let words = tree.spread(Point::default(), |x, k| apply(order, &letters[k], x));
        let invert = |g: Monomial| {
            let mut inverse = g.clone();
            for (c, image) in g.iter().enumerate() {
                inverse[image.coset as usize] =
                    Point::new(c, (order - image.exponent as usize) % order);
            }
            inverse
        };
        Ok(Induced {
            inverse_letters: letters.into_iter().map(invert).collect(),
            order,
            subgroup_size,
            generators,
            stabiliser,
            words,
            tree,
            exponents,
        })
    }

    pub fn index(&self) -> usize {
        self.words.len()
    }

    pub fn points(&self) -> usize {
        self.index() * self.order
    }

    /// The point with that number.
    pub fn point(&self, number: usize) -> Point {
        Point::new(number / self.order, number % self.order)
    }

    /// The image of a point under a generator.
    pub fn image(&self, generator: usize, point: Point) -> Point {
        apply(self.order, &self.generators[generator], point)
    }

    /// A point in each of so many random cosets, or of all.
    pub fn random_cosets(&self, count: usize, seed: u64) -> Vec<Point> {
        let cosets = Random::new(seed).distinct(count, self.index());
        Vec::from_iter(cosets.into_iter().map(|coset| self.words[coset]))
    }

    pub fn preimage(&self, generator: usize, point: Point) -> Point {
        apply(self.order, &self.inverse_letters[generator], point)
    }

    pub fn product<'a>(&self, factors: impl Iterator<Item = &'a Monomial>) -> Monomial {
        crate::control::checkpoint();
        let mut product = Vec::from_iter((0..self.index()).map(|coset| Point::new(coset, 0)));
        factors.for_each(|g| move_all(self.order, g, &mut product));
        product
    }

    /// The group by which the generators permute the numbers of the points. There must be one.
    pub fn permutation_group(&self) -> PermutationGroup {
        let permutation = |k: usize| {
            let image = |number| self.image(k, self.point(number)).number(self.order) as u32;
            Permutation::new((0..self.points()).map(image).collect())
        };
        PermutationGroup::generated_by((0..self.generators.len()).map(permutation).collect())
    }

    pub fn group_size(&self) -> BigInt {
        &self.subgroup_size * self.index()
    }

    /// The point times `1 / w_coset`.
    #[inline]
    pub fn retreat(&self, point: Point, coset: usize) -> Point {
        self.tree.path_back(coset).fold(point, |point, k| {
            apply(self.order, &self.inverse_letters[k], point)
        })
    }

    /// The points `P / g`, for one element `g = h w_c` of the point `by`.
    pub fn divided(&self, points: &[Point], by: Point) -> Vec<Point> {
        let (coset, order) = (by.coset as usize, self.order);
        let exponent = (self.words[coset].exponent as usize + order - by.exponent as usize) % order;
        let undoing_word = self.tree.path_back(coset).map(|k| &self.inverse_letters[k]);
        let undoing_h = self
            .exponents
            .path_back(exponent)
            .map(|k| &self.stabiliser[k]);
        let mut points = points.to_vec();
        (undoing_word.chain(undoing_h)).for_each(|g| move_all(order, g, &mut points));
        points
    }
}
