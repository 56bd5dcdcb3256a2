//! An order modulo an ideal of finite index, and the subgroups of its units, element by element.

use super::graph::{Graph, Letters};
use crate::control;
use crate::field::Algebra;
use crate::group::tree::WordHasher;
use crate::matrix::{hermite::Hermite, Matrix, RationalMatrix, Q};
use crate::ring::{Ring, Zp};
use std::{collections::HashMap, hash::BuildHasherDefault};

/// The limit that a computation has passed.
#[derive(Debug)]
pub enum TooMany {
    Lattices,
    Cosets,
    Residues,
    Elements,
    Generators,
    Relators,
}

pub type Limited<T> = Result<T, TooMany>;

/// The coordinates of an element, each below its pivot in Hermite's form of the ideal.
pub type Remainder = Vec<u64>;

/// A number for each of some residues, by their keys.
pub type Labels = HashMap<u128, u32, BuildHasherDefault<WordHasher>>;

/// The span of some rows in `(Z/m)^d`.
pub fn submodule(rows: &Matrix<Zp>) -> Hermite<i64> {
    let signed = rows
        .vectors()
        .map(|x| x.iter().map(|&c| c as i64).collect());
    Hermite::spanned(rows.ring().p as i64, rows.columns(), signed)
}

pub fn basis_of(span: &Hermite<i64>, zp: Zp) -> Matrix<Zp> {
    let basis = span.basis();
    Matrix::from_fn(&zp, basis.dim(), |i, j| zp.small(basis[(i, j)]))
}

pub struct FiniteRing {
    /// The order modulo a number whose multiples lie in the ideal, and its opposite.
    algebra: Algebra<Zp>,
    opposite: Algebra<Zp>,
    ideal: Hermite<i64>,
    pub one: Remainder,
}

impl FiniteRing {
    /// Modulo the span of these rows and of the multiples of the modulus.
    pub fn new(order: &Algebra<Q>, ideal: &RationalMatrix, zp: Zp) -> Self {
        let one = order.one().numerators_modulo(zp);
        let [algebra, opposite] = [Algebra::left, Algebra::right].map(|side| {
            let products = Matrix::stacked(order.basis().map(|x| side(order, &x)));
            Algebra::new(&products.numerators_modulo(zp), one.clone())
        });
        let mut ring = FiniteRing {
            algebra,
            opposite,
            ideal: submodule(&ideal.numerators_modulo(zp)),
            one: Vec::new(),
        };
        ring.one = ring.residue(&order.one());
        ring
    }

    /// Modulo the multiples of the modulus alone.
    pub fn modulo(order: &Algebra<Q>, zp: Zp) -> Self {
        Self::new(order, &RationalMatrix::zeros(1, order.dimension()), zp)
    }

    pub fn zp(&self) -> Zp {
        *self.algebra.base()
    }

    pub fn reduced(&self, x: Vec<u64>) -> Remainder {
        let remainder = (self.ideal).remainder(x.into_iter().map(|c| c as i64).collect());
        remainder.into_iter().map(|c| c as u64).collect()
    }

    /// The image of an element of the order.
    pub fn residue(&self, x: &RationalMatrix) -> Remainder {
        self.reduced(x.numerators_modulo(self.zp()).entries().into_owned())
    }

    fn row(&self, x: &[u64]) -> Matrix<Zp> {
        Matrix::from_vectors(&self.zp(), x.len(), [x])
    }

    /// The matrix of `y -> x y`.
    pub fn left(&self, x: &[u64]) -> Matrix<Zp> {
        self.algebra.left(&self.row(x))
    }

    /// The matrix of `y -> y x`.
    pub fn right(&self, x: &[u64]) -> Matrix<Zp> {
        self.opposite.left(&self.row(x))
    }

    pub fn image(&self, x: &[u64], multiplication: &Matrix<Zp>) -> Remainder {
        self.reduced(multiplication.image(x))
    }

    pub fn product(&self, x: &[u64], y: &[u64]) -> Remainder {
        self.image(x, &self.right(y))
    }

    /// The last power of a unit before 1, if that comes within the limit.
    pub fn inverse(&self, x: &[u64], limit: usize) -> Limited<Remainder> {
        let (step, mut power) = (self.right(x), self.one.clone());
        for _ in 0..limit {
            let next = self.image(&power, &step);
            if next == self.one {
                return Ok(power);
            }
            power = next;
        }
        Err(TooMany::Elements)
    }

    pub fn is_unit(&self, x: &[u64]) -> bool {
        let ideal = basis_of(&self.ideal, self.zp());
        let multiples = submodule(&Matrix::stacked([self.left(x), ideal]));
        multiples.pivots().iter().all(|&pivot| pivot == 1)
    }

    /// Whether each residue has a `key`.
    pub fn has_keys(&self) -> bool {
        let times = |size: u128, &pivot: &i64| size.checked_mul(pivot as u128);
        self.ideal.pivots().iter().try_fold(1, times).is_some()
    }

    pub fn key(&self, x: &[u64]) -> u128 {
        let digits = x.iter().zip(self.ideal.pivots()).rev();
        digits.fold(0, |key, (&x, &pivot)| key * pivot as u128 + x as u128)
    }

    pub fn of_key(&self, mut key: u128) -> Remainder {
        let digit = |&pivot: &i64| match pivot as u128 {
            1 => 0,
            pivot => {
                let quotient = key / pivot;
                (std::mem::replace(&mut key, quotient) - quotient * pivot) as u64
            }
        };
        self.ideal.pivots().iter().map(digit).collect()
    }
}

/// A group of units, from 1 on.
pub struct ListedUnits {
    pub keys: Vec<u128>,
    places: Labels,
    /// The positions of its generators among the units that were offered.
    pub chosen: Vec<usize>,
    /// For each element, the places of its products with the generators.
    products: Vec<Vec<u32>>,
}

impl ListedUnits {
    /// The group that the units generate. A unit is chosen if the earlier ones do not give it.
    pub fn new(ring: &FiniteRing, units: &[Remainder], limit: usize) -> Limited<Self> {
        let one = ring.key(&ring.one);
        let mut group = ListedUnits {
            keys: vec![one],
            places: Labels::from_iter([(one, 0)]),
            chosen: Vec::new(),
            products: Vec::new(),
        };
        let mut steps = Vec::new();
        for (k, unit) in units.iter().enumerate() {
            if !group.contains(ring, unit) {
                group.chosen.push(k);
                group.products.push(Vec::new());
                steps.push(ring.right(unit));
                group.close(ring, &steps, limit)?;
            }
        }
        Ok(group)
    }

    fn close(&mut self, ring: &FiniteRing, steps: &[Matrix<Zp>], limit: usize) -> Limited<()> {
        let mut place = 0;
        while let Some(&key) = self.keys.get(place) {
            control::checkpoint();
            let x = ring.of_key(key);
            let open = steps.iter().zip(&mut self.products);
            for (step, products) in open.filter(|pair| pair.1.len() == place) {
                let key = ring.key(&ring.image(&x, step));
                products.push(*self.places.entry(key).or_insert_with(|| {
                    self.keys.push(key);
                    self.keys.len() as u32 - 1
                }));
            }
            if self.keys.len() > limit {
                return Err(TooMany::Elements);
            }
            place += 1;
        }
        Ok(())
    }

    /// The regular action of the chosen generators.
    pub fn graph(&self) -> Graph {
        let image = |p: usize, k: usize| self.products[k][p] as usize;
        Graph::new(self.keys.len(), self.chosen.len(), image)
    }

    pub fn contains(&self, ring: &FiniteRing, x: &[u64]) -> bool {
        self.places.contains_key(&ring.key(x))
    }

    pub fn place(&self, ring: &FiniteRing, x: &[u64]) -> usize {
        self.places[&ring.key(x)] as usize
    }

    /// Shortest words for some elements, in letters that generate the group.
    pub fn words(
        &self,
        ring: &FiniteRing,
        letters: &[Remainder],
        targets: &[Remainder],
    ) -> Vec<Letters> {
        let steps = Vec::from_iter(letters.iter().map(|x| ring.right(x)));
        let mut arrivals = vec![None; self.keys.len()];
        arrivals[0] = Some((0, 0));
        let (mut reached, mut next) = (vec![0], 0);
        let word = |target: &Remainder| {
            let mut place = self.place(ring, target);
            while arrivals[place].is_none() {
                control::checkpoint();
                let x = ring.of_key(self.keys[reached[next]]);
                for (letter, step) in steps.iter().enumerate() {
                    let image = self.place(ring, &ring.image(&x, step));
                    if arrivals[image].is_none() {
                        arrivals[image] = Some((reached[next], letter));
                        reached.push(image);
                    }
                }
                next += 1;
            }
            let mut word = Letters::new();
            while let Some((earlier, letter)) = arrivals[place].filter(|_| place != 0) {
                word.insert(0, letter);
                place = earlier;
            }
            word
        };
        targets.iter().map(word).collect()
    }
}
