//! Permutations that carry the exponents of some linear characters, and random elements of the
//! group that they generate.

use crate::ring::random::Random;
use num_integer::Integer;

/// The most points that a permutation has.
pub const MAX_DEGREE: usize = u16::MAX as usize;

/// A permutation, with a vector modulo `modulus` that adds up in products.
#[derive(Clone, Debug)]
pub struct Permutation {
    pub images: Vec<u16>,
    pub exponents: Vec<u32>,
    pub modulus: u32,
}

impl Permutation {
    pub fn new(images: Vec<u16>) -> Self {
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
    pub fn image(&self, point: u16) -> u16 {
        self.images[usize::from(point)]
    }

    pub fn identity(&self) -> Self {
        Permutation {
            images: (0..self.degree() as u16).collect(),
            exponents: vec![0; self.exponents.len()],
            modulus: self.modulus,
        }
    }

    pub fn moved_point(&self) -> Option<u16> {
        (0..self.degree() as u16).find(|&x| self.image(x) != x)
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
            inverse.images[usize::from(y)] = x as u16;
        }
        for x in &mut inverse.exponents {
            *x = (self.modulus - *x) % self.modulus;
        }
        inverse
    }

    pub fn power(&self, exponent: usize) -> Self {
        match exponent {
            0 => self.identity(),
            1 => self.clone(),
            _ if exponent % 2 == 1 => self.power(exponent - 1).times(self),
            _ => self.times(self).power(exponent / 2),
        }
    }

    fn for_each_cycle(&self, mut visit: impl FnMut(usize)) {
        let mut seen = vec![false; self.degree()];
        for start in 0..self.degree() {
            let (mut point, mut length) = (start, 0);
            while !std::mem::replace(&mut seen[point], true) {
                point = usize::from(self.images[point]);
                length += 1;
            }
            if length > 0 {
                visit(length);
            }
        }
    }

    /// The order, or a divisor of it where that exceeds `2^40`.
    pub fn order(&self) -> usize {
        let mut order = 1usize;
        self.for_each_cycle(|length| {
            if order < 1 << 40 && !order.is_multiple_of(length) {
                order = order.lcm(&length);
            }
        });
        order
    }

    /// A hash of the lengths of the cycles.
    pub fn cycle_type(&self) -> u64 {
        let mut hash = 0u64;
        self.for_each_cycle(|length| hash = hash.wrapping_add(Random::new(length as u64).word()));
        hash
    }
}

/// Nearly uniform elements of a group, by product replacement with an accumulator.
pub struct Sampler {
    pool: Vec<Permutation>,
    current: Permutation,
}

impl Sampler {
    /// There must be a generator.
    pub fn new(generators: &[Permutation], random: &mut Random) -> Self {
        let size = generators.len().max(5);
        let mut sampler = Sampler {
            pool: generators.iter().cycle().take(size).cloned().collect(),
            current: generators[0].clone(),
        };
        for _ in 0..3 * size {
            sampler.next(random);
        }
        sampler
    }

    pub fn next(&mut self, random: &mut Random) -> &Permutation {
        let mut replaced = self.pool.swap_remove(random.below(self.pool.len()));
        replaced.multiply(&self.pool[random.below(self.pool.len())]);
        self.current.multiply(&replaced);
        self.pool.push(replaced);
        &self.current
    }
}
