//! Permutations, which may carry the exponents of some linear characters, and their groups.

use super::operations::Group;
use super::tree::Orbits;
use crate::ring::random::Random;
use crate::thresholds::group::MAX_ORDER;
use num_integer::Integer;

/// A permutation, with a vector modulo `modulus` that adds up in products.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permutation {
    pub images: Vec<u32>,
    pub exponents: Vec<u32>,
    pub modulus: u32,
}

impl Permutation {
    pub fn new(images: Vec<u32>) -> Self {
        Permutation {
            images,
            exponents: Vec::new(),
            modulus: 1,
        }
    }

    pub fn with_exponents(&self, exponents: Vec<u32>, modulus: u32) -> Self {
        Permutation {
            images: self.images.clone(),
            exponents,
            modulus,
        }
    }

    pub fn degree(&self) -> usize {
        self.images.len()
    }

    #[inline]
    pub fn image(&self, point: u32) -> u32 {
        self.images[point as usize]
    }

    pub fn identity(&self) -> Self {
        Permutation {
            images: (0..self.degree() as u32).collect(),
            exponents: vec![0; self.exponents.len()],
            modulus: self.modulus,
        }
    }

    pub fn moved_point(&self) -> Option<u32> {
        (0..self.degree() as u32).find(|&x| self.image(x) != x)
    }

    /// Multiplies on the right.
    pub fn multiply(&mut self, other: &Self) {
        self.images.iter_mut().for_each(|x| *x = other.image(*x));
        for (x, y) in self.exponents.iter_mut().zip(&other.exponents) {
            *x = (*x + y).min((*x + y).wrapping_sub(self.modulus));
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = self.clone();
        product.multiply(other);
        product
    }

    pub fn inverse(&self) -> Self {
        let mut inverse = self.clone();
        for (x, &y) in self.images.iter().enumerate() {
            inverse.images[y as usize] = x as u32;
        }
        for x in &mut inverse.exponents {
            *x = (self.modulus - *x) % self.modulus;
        }
        inverse
    }

    /// Visits the least point and the length of each.
    pub fn for_each_cycle(&self, mut visit: impl FnMut(u32, usize)) {
        let mut seen = vec![false; self.degree()];
        for start in 0..self.degree() {
            let (mut point, mut length) = (start, 0);
            while !std::mem::replace(&mut seen[point], true) {
                point = self.images[point] as usize;
                length += 1;
            }
            if length > 0 {
                visit(start as u32, length);
            }
        }
    }

    /// A hash of the lengths of the cycles.
    pub fn cycle_type(&self) -> u64 {
        let mut hash = 0u64;
        self.for_each_cycle(|_, length| {
            hash = hash.wrapping_add(Random::new(length as u64).word())
        });
        hash
    }
}

/// The orbits that meet the cell.
pub fn orbits(degree: usize, cell: &[u32], generators: &[Permutation]) -> Orbits {
    let starts = cell.iter().map(|&x| x as usize);
    let image = |x: usize, k: usize| generators[k].images[x] as usize;
    Orbits::meeting(degree, starts, generators.len(), image)
}

/// There must be a generator, since it tells the degree.
#[derive(Clone)]
pub struct PermutationGroup {
    pub generators: Vec<Permutation>,
    /// The order, roughly, or infinity while it is unknown. It guides searches.
    pub order: f64,
}

impl PermutationGroup {
    pub fn generated_by(generators: Vec<Permutation>) -> Self {
        PermutationGroup {
            generators,
            order: f64::INFINITY,
        }
    }

    pub fn degree(&self) -> usize {
        self.generators[0].degree()
    }

    pub fn orbits(&self) -> Orbits {
        orbits(self.degree(), &self.identity().images, &self.generators)
    }
}

impl Group for PermutationGroup {
    type Element = Permutation;

    fn identity(&self) -> Permutation {
        self.generators[0].identity()
    }

    fn generators(&self) -> Vec<Permutation> {
        self.generators.clone()
    }

    fn multiply(&self, g: &mut Permutation, h: &Permutation) {
        g.multiply(h);
    }

    fn inverse_of(&self, g: &Permutation) -> Permutation {
        g.inverse()
    }

    fn order_of(&self, g: &Permutation) -> Option<usize> {
        let mut order = Some(1usize);
        g.for_each_cycle(|_, length| {
            if let Some(known) = order.filter(|&known| known % length != 0) {
                order = known.checked_mul(length / known.gcd(&length));
            }
        });
        order.filter(|&order| order <= MAX_ORDER)
    }
}
