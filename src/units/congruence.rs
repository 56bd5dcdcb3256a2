//! A fibre product without cosets, in `GL_n(O)` for a commutative `O`, where the ideal `I` is
//! nilpotent modulo the number `m` that takes `M_n(O)` into it.
//!
//! A *candidate* is a matrix in `1 + I` modulo `m`, with a unit of `O`. Its *defect* is its determinant
//! over that unit, and it lifts if this is 1. A residue modulo `I` lifts exactly if its determinant is
//! the defect of a candidate. The matrices of determinant 1 that are 1 modulo `m` are left to the caller.

use super::cosets::{coset_graph, Limits};
use super::graph::{inverse, renamed, Letters};
use super::linear::MatrixRing;
use super::residues::{basis_of, submodule, FiniteRing, Limited, ListedUnits, Remainder, TooMany};
use crate::field::Algebra;
use crate::matrix::{hermite::Hermite, Matrix, RationalMatrix};
use crate::ring::{BigInt, Zp};

pub struct Lifts {
    /// The index of the fibre product, over the order of `SL_n(O / m)`.
    pub index: (BigInt, BigInt),
    /// Generators of the group of the units whose residues lift, as words.
    pub preimage: Vec<Letters>,
    /// For each of these, a matrix in `GL_n(O)` with the same residue.
    pub partners: Vec<RationalMatrix>,
    /// Matrices that generate, modulo `m`, all those in `1 + I`.
    pub kernel: Vec<RationalMatrix>,
}

pub struct Candidates<'a> {
    ring: &'a MatrixRing,
    blocks: &'a [RationalMatrix],
    /// `O / m`.
    pub scalars: FiniteRing,
    /// Generators, each followed by its inverse. Each normalises the group of the earlier ones.
    letters: Vec<(Matrix<Zp>, RationalMatrix)>,
    /// The order of `1 + I` modulo `m`.
    size: BigInt,
}

/// Bases of the powers of the ideal, down to zero, if it is nilpotent.
fn powers(ring: &MatrixRing, ideal: &Matrix<Zp>) -> Option<Vec<Matrix<Zp>>> {
    let matrices = |rows: &Matrix<Zp>| Vec::from_iter(rows.each_row().map(|x| ring.matrix(&x)));
    let (factors, mut powers) = (matrices(ideal), vec![basis_of(&submodule(ideal), ring.zp)]);
    // Each power has at most half of the elements of the last.
    for _ in 0..=ideal.columns() * (ring.zp.p.ilog2() as usize + 1) {
        let last = &powers[powers.len() - 1];
        if last.is_zero() {
            return Some(powers);
        }
        let stacked = Matrix::stacked(matrices(last));
        let products = Matrix::stacked(factors.iter().map(|y| stacked.times(y)));
        let next = basis_of(&submodule(&ring.coordinates(&products)), ring.zp);
        powers.push(Some(next).filter(|next| next != last)?);
    }
    None
}

impl<'a> Candidates<'a> {
    /// The `units` generate those of `O`. They come first, and then `1 + I` from its deepest power on.
    pub fn new(
        ring: &'a MatrixRing,
        blocks: &'a [RationalMatrix],
        units: &[RationalMatrix],
        ideal: &Matrix<Zp>,
    ) -> Option<Self> {
        let mut letters = Vec::new();
        for unit in units {
            letters.extend([(ring.one(), unit.clone()), (ring.one(), unit.inverse()?)]);
        }
        let mut span = Hermite::spanned(ring.zp.p as i64, ideal.columns(), []);
        for x in powers(ring, ideal)?.iter().rev().flat_map(Matrix::each_row) {
            if span.insert(&Vec::from_iter(x.entries().iter().map(|&c| c as i64))) {
                let x = ring.one().plus(&ring.matrix(&x));
                letters.extend([x.clone(), ring.inverse(&x)?].map(|y| (y, blocks[0].clone())));
            }
        }
        let order = Algebra::new(&Matrix::stacked(blocks), blocks[0].row(0));
        let multiples = |&pivot: &i64| BigInt::from(ring.zp.p as i64 / pivot);
        Some(Candidates {
            scalars: FiniteRing::modulo(&order, ring.zp),
            size: span.pivots().iter().map(multiples).product(),
            ring,
            blocks,
            letters,
        })
    }

    fn determinant(&self, x: &Matrix<Zp>) -> Remainder {
        self.ring.determinant(x).vector(0).into_owned()
    }

    /// The lift of the product of a matrix and a word in the candidates, which has defect 1.
    fn lifted(&self, x: &Matrix<Zp>, word: &[usize]) -> RationalMatrix {
        let (mut x, mut unit) = (x.clone(), self.blocks[0].clone());
        for (matrix, scalar) in word.iter().map(|&k| &self.letters[k]) {
            (x, unit) = (x.times(matrix), unit.times(scalar));
        }
        self.ring.lifted(&x, self.blocks, &unit)
    }

    /// The group of the defects, and words that generate the candidates of defect 1: for each generator,
    /// its least power whose defect the earlier ones give, over those.
    fn defects(&self, limit: usize) -> Limited<(ListedUnits, Vec<Letters>)> {
        let (ring, mut defects, mut words) = (&self.scalars, Vec::new(), Vec::new());
        let mut group = ListedUnits::new(ring, &[], limit)?;
        let mut graph = group.graph();
        for (k, pair) in self.letters.chunks(2).enumerate() {
            let inverse_of_unit = ring.residue(&pair[1].1.row(0));
            defects.push(ring.product(&self.determinant(&pair[0].0), &inverse_of_unit));
            let (mut power, mut word) = (defects[k].clone(), vec![2 * k]);
            let larger =
                (!group.contains(ring, &power)).then(|| ListedUnits::new(ring, &defects, limit));
            let larger = larger.transpose()?;
            while !group.contains(ring, &power) {
                power = ring.product(&power, &defects[k]);
                word.push(2 * k);
            }
            let earlier = renamed(&graph.path(group.place(ring, &power)), &group.chosen);
            words.push([word, inverse(&earlier)].concat());
            if let Some(larger) = larger {
                (graph, group) = (larger.graph(), larger);
            }
        }
        Ok((group, words))
    }

    /// The `letters` generate the image of the other group, and each is followed by its inverse.
    pub fn lifts(&self, letters: &[Matrix<Zp>], limits: Limits) -> Limited<Lifts> {
        let (ring, one) = (&self.scalars, self.ring.one());
        let (defects, kernel) = self.defects(limits.elements)?;
        let determinants = Vec::from_iter(letters.iter().step_by(2).map(|x| self.determinant(x)));
        let cosets = coset_graph(ring, &defects, [&determinants, &[]], limits)?;
        if cosets.points() * determinants.len() > limits.generators {
            return Err(TooMany::Generators);
        }
        let (preimage, graph) = (cosets.stabiliser(&[]), defects.graph());
        let partner = |word: &Letters| {
            let x = word.iter().fold(one.clone(), |x, &k| x.times(&letters[k]));
            let path = graph.path(defects.place(ring, &self.determinant(&x)));
            self.lifted(&x, &inverse(&renamed(&path, &defects.chosen)))
        };
        let count = cosets.points() * defects.keys.len();
        Ok(Lifts {
            index: (count.into(), self.size.clone()),
            partners: preimage.iter().map(partner).collect(),
            kernel: kernel.iter().map(|word| self.lifted(&one, word)).collect(),
            preimage,
        })
    }
}
