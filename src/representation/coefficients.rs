//! Between the matrices of a component and their coefficients on a listed group.
//!
//! The element with the matrix `X` has at `g` the coefficient `chi(1) / |G|` times the absolute
//! reduced trace of `X rho(1 / g)`. With `1 / g = h t`, these traces are one matrix product, of the
//! rows `b_j h` with columns `t w`. Results are laid out in the cells of the factorisation.

use super::reduced::Representation;
use crate::group::factorisation::Products;
use crate::matrix::rational::RationalMatrix;
use crate::ring::lift::Rationals;
use std::collections::BTreeMap;

/// The most numbers that one side of a product may hold; more rows are taken in several turns.
const TURN_SIZE: usize = 1 << 23;

pub struct Expansion {
    pub representation: Representation,
    /// The matrices of the subgroup's generators.
    pub letters: Vec<RationalMatrix>,
    pub subgroup: Products,
    pub suffixes: Products,
    pub transversal: Vec<usize>,
}

/// The matrix of a word in the generators.
pub fn word_matrix(generators: &[RationalMatrix], word: &[usize], rank: usize) -> RationalMatrix {
    word.iter().fold(RationalMatrix::identity(rank), |x, &k| {
        x.times(&generators[k])
    })
}

/// The elements on the way to the wanted ones, in batches of one depth and one letter.
fn batches(tree: &Products, wanted: &[usize]) -> BTreeMap<(usize, usize), Vec<usize>> {
    let mut is_needed = vec![false; tree.steps.len() + 1];
    wanted.iter().for_each(|&k| is_needed[k] = true);
    for (k, &(earlier, _)) in tree.steps.iter().enumerate().rev() {
        is_needed[earlier] |= is_needed[k + 1];
    }
    let (mut depths, mut batches) = (vec![0], BTreeMap::<_, Vec<usize>>::new());
    for (k, &(earlier, letter)) in tree.steps.iter().enumerate() {
        depths.push(depths[earlier] + 1);
        if is_needed[k + 1] {
            batches
                .entry((depths[k + 1], letter))
                .or_default()
                .push(k + 1);
        }
    }
    batches
}

/// Each of the blocks of rows times the matrix, in one product.
fn products(
    blocks: Vec<&RationalMatrix>,
    matrix: &RationalMatrix,
) -> impl Iterator<Item = RationalMatrix> {
    let (count, height) = (blocks.len(), blocks[0].rows());
    let product = RationalMatrix::stacked(blocks).times(matrix);
    (0..count).map(move |k| product.select_rows(k * height..(k + 1) * height))
}

/// The rows times the wanted elements of a tree: by element, then by row.
fn spread(
    rows: &RationalMatrix,
    tree: &Products,
    letters: &[RationalMatrix],
    wanted: &[usize],
) -> RationalMatrix {
    let mut images = BTreeMap::from([(0, rows.clone())]);
    for ((_, letter), batch) in batches(tree, wanted) {
        let earlier = batch
            .iter()
            .map(|k| &images[&tree.steps[k - 1].0])
            .collect();
        let found = products(earlier, &letters[letter]);
        images.extend(batch.into_iter().zip(found));
    }
    RationalMatrix::stacked(wanted.iter().map(|k| &images[k]))
}

impl Expansion {
    pub fn subgroup_size(&self) -> usize {
        self.subgroup.steps.len() + 1
    }

    pub fn group_size(&self) -> usize {
        self.subgroup_size() * self.transversal.len()
    }

    /// The `v h` for the rows `v`: by `h`, then by `v`.
    fn rows(&self, vectors: &RationalMatrix) -> RationalMatrix {
        let all: Vec<usize> = (0..self.subgroup_size()).collect();
        spread(vectors, &self.subgroup, &self.letters, &all)
    }

    /// The transposes of the `t w` for the transposes of columns `w`: by `t`, then by `w`.
    fn columns(&self, functionals: &RationalMatrix) -> RationalMatrix {
        let letters: Vec<_> = self
            .representation
            .generators
            .iter()
            .map(RationalMatrix::transposed)
            .collect();
        spread(functionals, &self.suffixes, &letters, &self.transversal)
    }

    /// The ranges of rows of the basis that are taken together.
    fn turns(&self) -> Vec<Vec<usize>> {
        let (n, rank) = self.representation.basis.shape();
        let longest = self.subgroup_size().max(self.suffixes.steps.len());
        let all: Vec<usize> = (0..n).collect();
        all.chunks((TURN_SIZE / (longest * rank)).max(1))
            .map(<[usize]>::to_vec)
            .collect()
    }

    /// The absolute reduced traces of the entries `[j][i]` at all cells, for each row `i` of the
    /// matrix units and each of its wanted columns `j`.
    pub fn traces_of_units(&self, wanted: &[(usize, Vec<usize>)]) -> Rationals {
        let basis = &self.representation.basis;
        let functionals = self.representation.trace_functionals();
        let functionals = functionals.select_rows(wanted.iter().map(|row| row.0));
        let mut used: Vec<usize> = wanted.iter().flat_map(|row| row.1.clone()).collect();
        used.sort_unstable();
        used.dedup();
        let rows = self.rows(&basis.select_rows(used.iter().copied()));
        let columns = self.columns(&functionals);
        let of_row = |(k, (_, js)): (usize, &(usize, Vec<usize>))| {
            let positions = js.iter().map(|j| used.partition_point(|other| other < j));
            let left =
                rows.select_rows(positions.flat_map(|p| (p..rows.rows()).step_by(used.len())));
            let right = columns.select_rows((k..columns.rows()).step_by(wanted.len()));
            left.times(&right.transposed())
        };
        RationalMatrix::shared(&wanted.iter().enumerate().map(of_row).collect::<Vec<_>>())
    }

    /// The absolute reduced traces of `X rho(h t)` at all cells, where `X` has these parts.
    pub fn traces_of_matrix(&self, parts: &[RationalMatrix]) -> RationalMatrix {
        let Representation {
            basis,
            duals,
            trace_form,
            ..
        } = &self.representation;
        let by_column: Vec<_> = parts
            .iter()
            .map(|part| part.transposed().reshaped(1))
            .collect();
        let entries = RationalMatrix::stacked(&by_column).transposed();
        let functionals = entries
            .times(trace_form)
            .reshaped(basis.rows())
            .times(&duals.transposed());
        let mut sum = RationalMatrix::zeros(self.subgroup_size(), self.transversal.len());
        for turn in self.turns() {
            let functionals = functionals.select_rows(turn.iter().copied());
            let used: Vec<usize> = (0..turn.len())
                .filter(|&k| !functionals.row(k).is_zero())
                .collect();
            if !used.is_empty() {
                let rows = self.rows(&basis.select_rows(used.iter().map(|&k| turn[k])));
                let columns = self.columns(&functionals.select_rows(used));
                let columns = columns.reshaped(self.transversal.len()).transposed();
                sum = sum.plus(&rows.reshaped(self.subgroup_size()).times(&columns));
            }
        }
        sum.reshaped(1)
    }

    /// The parts of the matrix of the element with the coefficient `coefficients[h][t]` at `h t`.
    /// The sum over the `t` follows Horner's rule along their tree.
    pub fn parts_of_element(&self, coefficients: &RationalMatrix) -> Vec<RationalMatrix> {
        let Representation {
            basis, generators, ..
        } = &self.representation;
        let support = |x: &RationalMatrix| {
            (0..x.rows())
                .filter(|&k| !x.row(k).is_zero())
                .collect::<Vec<_>>()
        };
        let (members, cosets) = (support(coefficients), support(&coefficients.transposed()));
        if members.is_empty() {
            return self.representation.parts(&basis.scaled(0, 1));
        }
        let weights = coefficients
            .select_rows(members.iter().copied())
            .transposed()
            .select_rows(cosets.iter().copied());
        let wanted: Vec<usize> = cosets.iter().map(|&t| self.transversal[t]).collect();
        let image = |turn: Vec<usize>| {
            let height = turn.len();
            let rows = spread(
                &basis.select_rows(turn),
                &self.subgroup,
                &self.letters,
                &members,
            );
            let on_cosets = weights.times(&rows.reshaped(members.len()));
            let blocks = (0..wanted.len()).map(|k| on_cosets.row(k).reshaped(height));
            let mut sums: BTreeMap<usize, RationalMatrix> =
                wanted.iter().copied().zip(blocks).collect();
            for ((_, letter), batch) in batches(&self.suffixes, &wanted).into_iter().rev() {
                let blocks: Vec<_> = batch.iter().filter_map(|k| sums.remove(k)).collect();
                for (k, product) in batch
                    .into_iter()
                    .zip(products(blocks.iter().collect(), &generators[letter]))
                {
                    let earlier = sums.entry(self.suffixes.steps[k - 1].0);
                    earlier
                        .and_modify(|sum| *sum = sum.plus(&product))
                        .or_insert(product);
                }
            }
            sums.remove(&0).expect("the tree ends at the identity")
        };
        let images: Vec<_> = self.turns().into_iter().map(image).collect();
        self.representation.parts(&RationalMatrix::stacked(&images))
    }
}
