//! The monomial action on the cosets of `H` that a linear character `lambda` gives.
//!
//! A point `(c, a)` is the coset `K h t_c` of the kernel, where `lambda(h) = zeta^a`.

use crate::group::tree::{is_permutation, shortcuts, Tree};
use crate::group::{Linear, ListedGroup};
use crate::ring::random::Random;
use crate::{ensure, error::Result};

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
    pub subgroup_size: usize,
    pub generators: Vec<Monomial>,
    /// Generators of `H`.
    pub stabiliser: Vec<Monomial>,
    /// The point of a short word `w_c` in each coset.
    pub words: Vec<Point>,
    tree: Tree,
    inverse_letters: Vec<Monomial>,
}

#[inline]
pub fn apply(order: usize, g: &[Point], point: Point) -> Point {
    let Point { coset, exponent } = g[point.coset as usize];
    let sum = exponent + point.exponent;
    Point {
        coset,
        exponent: sum.min(sum.wrapping_sub(order as u32)),
    }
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
}

impl Induced {
    pub fn new(
        order: usize,
        subgroup_size: usize,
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
        ensure!(
            stabiliser.iter().all(|h| h[0].coset == 0),
            "the subgroup must fix its own coset"
        );
        let (mut letters, mut random) = (generators.clone(), Random::new(0));
        for _ in 0..shortcuts(index) {
            let mut product = letters[letters.len() - 1].clone();
            for _ in 0..3 {
                let factor = &letters[random.below(letters.len())];
                product
                    .iter_mut()
                    .for_each(|point| *point = apply(order, factor, *point));
            }
            letters.push(product);
        }
        let tree = Tree::new(index, 0, letters.len(), |c, k| letters[k][c].coset as usize);
        ensure!(
            tree.order.len() == index,
            "the generators must reach every coset"
        );
        let words = tree.spread(Point::default(), |point, k| {
            apply(order, &letters[k], point)
        });
        let invert = |g: &Monomial| {
            let mut inverse = g.clone();
            for (c, image) in g.iter().enumerate() {
                inverse[image.coset as usize] =
                    Point::new(c, (order - image.exponent as usize) % order);
            }
            inverse
        };
        let inverse_letters = letters.iter().map(invert).collect();
        Ok(Induced {
            order,
            subgroup_size,
            generators,
            stabiliser,
            words,
            tree,
            inverse_letters,
        })
    }

    pub fn index(&self) -> usize {
        self.words.len()
    }

    pub fn points(&self) -> usize {
        self.index() * self.order
    }

    /// The permutations by which the generators act on the points.
    pub fn permutations(&self) -> Vec<Vec<usize>> {
        let order = self.order;
        let permutation = |g: &Monomial| {
            let image = |p: usize| apply(order, g, Point::new(p / order, p % order));
            (0..self.points()).map(|p| image(p).number(order)).collect()
        };
        self.generators.iter().map(permutation).collect()
    }

    pub fn group_size(&self) -> usize {
        self.index() * self.subgroup_size
    }

    /// The point times `1 / w_coset`.
    #[inline]
    pub fn retreat(&self, point: Point, coset: usize) -> Point {
        self.tree.path_back(coset).fold(point, |point, k| {
            apply(self.order, &self.inverse_letters[k], point)
        })
    }
}

/// The points of the elements of a listed group.
pub struct Cosets {
    pub points: Vec<Point>,
    pub induced: Induced,
    representatives: Vec<usize>,
}

fn monomial(
    group: &ListedGroup,
    points: &[Point],
    representatives: &[usize],
    g: usize,
) -> Monomial {
    representatives
        .iter()
        .map(|&t| points[group.mul(t, g)])
        .collect()
}

impl Cosets {
    /// For the character with these exponents, over its order, on generators of `H`.
    pub fn new(group: &ListedGroup, order: usize, images: &[(usize, usize)]) -> Result<Self> {
        let lambda = Linear::generated(group, order, images.iter().copied())
            .filter(|lambda| lambda.order() == order);
        let lambda = lambda.ok_or_else(|| {
            crate::error!("the exponents must define a linear character of that order")
        })?;
        const UNSEEN: Point = Point {
            coset: u32::MAX,
            exponent: 0,
        };
        let (mut points, mut representatives) = (vec![UNSEEN; group.size()], Vec::new());
        for t in 0..group.size() {
            if points[t] == UNSEEN {
                for &h in &lambda.members {
                    points[group.mul(h, t)] =
                        Point::new(representatives.len(), lambda.exponent(h).unwrap_or(0));
                }
                representatives.push(t);
            }
        }
        let all = |elements: &[usize]| {
            elements
                .iter()
                .map(|&g| monomial(group, &points, &representatives, g))
                .collect()
        };
        let induced = Induced::new(
            order,
            lambda.members.len(),
            all(&group.generators),
            all(&lambda.generators),
        )?;
        Ok(Cosets {
            points,
            induced,
            representatives,
        })
    }

    pub fn monomial(&self, group: &ListedGroup, g: usize) -> Monomial {
        monomial(group, &self.points, &self.representatives, g)
    }
}
