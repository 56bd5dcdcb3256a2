//! Between the matrices of a simple factor of `KG` and their coefficients on a listed group.
//!
//! The simple module is written over the prime field `R` of `K`. Each coordinate of a coefficient
//! at `g` is then a weighted sum of the coordinates of the entries of `rho(1 / g)`. With
//! `1 / g = h t`, these sums are one matrix product, of the rows `b_j h` with columns `t w`.
//! Results are laid out in the cells of the factorisation.

use crate::group::factorisation::Products;
use crate::matrix::Matrix;
use crate::ring::Ring;
use crate::thresholds::representation::TURN_SIZE;
use std::collections::BTreeMap;

/// A module `D^n` over a prime field, and the trees that reach each element `h t` of its group.
pub struct Expansion<R: Ring> {
    pub generators: Vec<Matrix<R>>,
    /// The rows `b_j`, a basis over `D`.
    pub basis: Matrix<R>,
    /// The product with a vector gives the coordinates of its coefficients at `b_1`, ..., `b_n`.
    pub duals: Matrix<R>,
    /// The matrices of the subgroup's generators.
    pub letters: Vec<Matrix<R>>,
    pub subgroup: Products,
    pub suffixes: Products,
    pub transversal: Vec<usize>,
}

/// The matrix of a word in the generators.
pub fn word_matrix<R: Ring>(generators: &[Matrix<R>], word: &[usize]) -> Matrix<R> {
    let identity = generators[0].power(0);
    word.iter().fold(identity, |x, &k| x.times(&generators[k]))
}

/// The numbers of the rows that are not zero.
fn support<R: Ring>(x: &Matrix<R>) -> Vec<usize> {
    (0..x.rows()).filter(|&k| !x.row(k).is_zero()).collect()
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
fn products<R: Ring>(
    blocks: Vec<&Matrix<R>>,
    matrix: &Matrix<R>,
) -> impl Iterator<Item = Matrix<R>> {
    let (count, height) = (blocks.len(), blocks[0].rows());
    let product = Matrix::stacked(blocks).times(matrix);
    (0..count).map(move |k| product.select_rows(k * height..(k + 1) * height))
}

/// The rows times the wanted elements of a tree: by element, then by row.
fn spread<R: Ring>(
    rows: &Matrix<R>,
    tree: &Products,
    letters: &[Matrix<R>],
    wanted: &[usize],
) -> Matrix<R> {
    let mut images = BTreeMap::from([(0, rows.clone())]);
    for ((_, letter), batch) in batches(tree, wanted) {
        let earlier = batch
            .iter()
            .map(|k| &images[&tree.steps[k - 1].0])
            .collect();
        let found = products(earlier, &letters[letter]);
        images.extend(batch.into_iter().zip(found));
    }
    Matrix::stacked(wanted.iter().map(|k| &images[k]))
}

impl<R: Ring> Expansion<R> {
    pub fn subgroup_size(&self) -> usize {
        self.subgroup.steps.len() + 1
    }

    pub fn group_size(&self) -> usize {
        self.subgroup_size() * self.transversal.len()
    }

    /// The `b_j h` for these `j`: by `h`, then by `j`.
    fn rows(&self, js: &[usize]) -> Matrix<R> {
        let all: Vec<usize> = (0..self.subgroup_size()).collect();
        let vectors = self.basis.select_rows(js.iter().copied());
        spread(&vectors, &self.subgroup, &self.letters, &all)
    }

    /// The transposes of the `t w` for the transposes of columns `w`: by `t`, then by `w`.
    fn columns(&self, functionals: &Matrix<R>) -> Matrix<R> {
        let letters: Vec<_> = self.generators.iter().map(Matrix::transposed).collect();
        spread(functionals, &self.suffixes, &letters, &self.transversal)
    }

    /// So many rows of the basis are taken together.
    fn turn(&self) -> usize {
        let longest = self.subgroup_size().max(self.suffixes.steps.len());
        (TURN_SIZE / (longest * self.basis.columns())).max(1)
    }

    /// For each row `i` of units and its wanted columns `j`: a matrix with a row for each `j`, that
    /// holds at all cells the sum of the coordinates of the entry `[j][i]` by this row of weights.
    pub fn of_units(&self, wanted: &[(usize, Vec<usize>)], weights: &Matrix<R>) -> Vec<Matrix<R>> {
        let mut used: Vec<usize> = wanted.iter().flat_map(|row| row.1.clone()).collect();
        used.sort_unstable();
        used.dedup();
        let functionals = self.duals.entrywise(&weights.transposed());
        let functionals = functionals.select_columns(wanted.iter().map(|row| row.0));
        let (rows, columns) = (self.rows(&used), self.columns(&functionals.transposed()));
        let of_row = |(k, (_, js)): (usize, &(usize, Vec<usize>))| {
            let positions = js.iter().map(|j| used.partition_point(|other| other < j));
            let left =
                rows.select_rows(positions.flat_map(|p| (p..rows.rows()).step_by(used.len())));
            let right = columns.select_rows((k..columns.rows()).step_by(wanted.len()));
            left.times(&right.transposed()).reshaped(js.len())
        };
        wanted.iter().enumerate().map(of_row).collect()
    }

    /// The row that holds at all cells the sum of the coordinates of all entries by these weights.
    pub fn of_matrix(&self, weights: &Matrix<R>) -> Matrix<R> {
        let functionals = weights.reshaped(self.basis.rows());
        let functionals = functionals.times(&self.duals.transposed());
        let (members, cosets) = (self.subgroup_size(), self.transversal.len());
        let mut sum = Matrix::zero(weights.ring(), (members, cosets));
        for js in support(&functionals).chunks(self.turn()) {
            let columns = self.columns(&functionals.select_rows(js.iter().copied()));
            let rows = self.rows(js).reshaped(members);
            sum = sum.plus(&rows.times(&columns.reshaped(cosets).transposed()));
        }
        sum.reshaped(1)
    }

    /// The coordinates of the entries of the matrix of the element with these coefficients by their
    /// cells. The sum over the `t` follows Horner's rule along their tree.
    pub fn matrix_of_element(&self, coefficients: &Matrix<R>) -> Matrix<R> {
        let coefficients = coefficients.reshaped(self.subgroup_size());
        let (members, cosets) = (support(&coefficients), support(&coefficients.transposed()));
        if members.is_empty() {
            return Matrix::zero(coefficients.ring(), self.basis.shape());
        }
        let weights = coefficients.select(&members, &cosets).transposed();
        let wanted: Vec<usize> = cosets.iter().map(|&t| self.transversal[t]).collect();
        let image = |js: &[usize]| {
            let vectors = self.basis.select_rows(js.iter().copied());
            let rows = spread(&vectors, &self.subgroup, &self.letters, &members);
            let on_cosets = weights.times(&rows.reshaped(members.len()));
            let blocks = (0..wanted.len()).map(|k| on_cosets.row(k).reshaped(js.len()));
            let mut sums: BTreeMap<usize, Matrix<R>> = wanted.iter().copied().zip(blocks).collect();
            for ((_, letter), batch) in batches(&self.suffixes, &wanted).into_iter().rev() {
                let blocks: Vec<_> = batch.iter().filter_map(|k| sums.remove(k)).collect();
                let moved = products(blocks.iter().collect(), &self.generators[letter]);
                for (k, product) in batch.into_iter().zip(moved) {
                    let earlier = sums.entry(self.suffixes.steps[k - 1].0);
                    earlier
                        .and_modify(|sum| *sum = sum.plus(&product))
                        .or_insert(product);
                }
            }
            sums.remove(&0).expect("the tree ends at the identity")
        };
        let all: Vec<usize> = (0..self.basis.rows()).collect();
        let images: Vec<_> = all.chunks(self.turn()).map(image).collect();
        Matrix::stacked(&images).times(&self.duals)
    }
}
