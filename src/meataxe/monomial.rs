//! Copies of `S` in a transitive monomial module, by Frobenius reciprocity.
//!
//! If a generator takes the point `i` to `c` times the point `j`, then the columns of a copy
//! satisfy `T_i = S(g) T_j / c`. So the first column, the seed, is carried along a Schreier tree,
//! and the other edges say that the stabiliser of the first point fixes it, up to its scalars.

use super::module::Action;
use crate::matrix::echelon::{kernel, random_row, transposed, unit};
use crate::matrix::modular::{add_multiple, combine, Matrix};
use crate::ring::random::Random;

/// The column at `to` is `factor` times the generator times the column at `from`.
#[derive(Clone, Copy)]
struct Edge {
    from: usize,
    to: usize,
    generator: usize,
    factor: u64,
}

pub struct Orbit<'a> {
    simple: &'a Action,
    /// The edges of the tree, each after the one that leads to its start.
    tree: Vec<Edge>,
    others: Vec<Edge>,
}

impl<'a> Orbit<'a> {
    /// `None` unless the given action is transitive and invertible.
    pub fn new(simple: &'a Action, given: &Action) -> Option<Self> {
        let mut leaving = vec![Vec::new(); given.dimension];
        for (generator, matrix) in given.generators.iter().enumerate() {
            for (to, row) in matrix.rows.iter().enumerate() {
                let (from, entry) = (row[0].0 as usize, row[0].1);
                leaving[from].push(Edge {
                    from,
                    to,
                    generator,
                    factor: given.zp.inverse(entry)?,
                });
            }
        }
        let (mut tree, mut others) = (Vec::<Edge>::new(), Vec::new());
        let mut reached = vec![false; given.dimension];
        reached[0] = true;
        for k in 0..given.dimension {
            let point = if k == 0 { 0 } else { tree.get(k - 1)?.to };
            for &edge in &leaving[point] {
                match std::mem::replace(&mut reached[edge.to], true) {
                    false => tree.push(edge),
                    true => others.push(edge),
                }
            }
        }
        Some(Orbit {
            simple,
            tree,
            others,
        })
    }

    fn along(&self, edge: &Edge, column: &[u64]) -> Vec<u64> {
        let image = self.simple.generators[edge.generator].on_column(column);
        match edge.factor {
            1 => image,
            factor => self.simple.zp.scaled(&image, factor),
        }
    }

    /// Many columns at once, along a path.
    fn carried(&self, path: &[Edge], columns: &Matrix) -> Matrix {
        let zp = self.simple.zp;
        let factor = path.iter().fold(1, |x, edge| zp.mul(x, edge.factor));
        let scaled = columns.iter().map(|x| zp.scaled(x, factor)).collect();
        let matrices = (path.iter()).map(|edge| &self.simple.generators[edge.generator]);
        matrices.fold(scaled, |columns, matrix| matrix.on_columns(&columns))
    }

    fn columns(&self, seed: &[u64]) -> Matrix {
        let mut columns = vec![Vec::new(); self.tree.len() + 1];
        columns[0] = seed.to_vec();
        for edge in &self.tree {
            columns[edge.to] = self.along(edge, &columns[edge.from]);
        }
        columns
    }

    /// The edges of the tree from the first point to this one.
    fn path(&self, mut point: usize) -> Vec<Edge> {
        let mut path = Vec::new();
        for edge in self.tree.iter().rev() {
            if edge.to == point {
                path.push(*edge);
                point = edge.from;
            }
        }
        path.reverse();
        path
    }

    /// A basis of the seeds, of which there are `least` or more. Each round finds a Schreier
    /// generator that moves a random candidate, and keeps the candidates that it fixes. The far
    /// edges come first, since their generators are the more generic.
    pub fn seeds(&self, least: usize, random: &mut Random) -> Matrix {
        let (zp, dimension) = (self.simple.zp, self.simple.dimension);
        let mut candidates: Matrix = (0..dimension).map(|i| unit(dimension, i)).collect();
        while candidates.len() > least {
            let weights = random_row(zp, candidates.len(), random);
            let columns = self.columns(&combine(zp, &weights, &candidates));
            let fails = |edge: &&Edge| self.along(edge, &columns[edge.from]) != columns[edge.to];
            let Some(&edge) = self.others.iter().rev().find(fails) else {
                break;
            };
            let paths = [
                [self.path(edge.from), vec![edge]].concat(),
                self.path(edge.to),
            ];
            let [mut differences, second] = paths.map(|path| self.carried(&path, &candidates));
            add_multiple(zp, &mut differences, zp.p - 1, &second);
            candidates = kernel(zp, &candidates, &differences);
        }
        candidates
    }

    pub fn copy(&self, seed: &[u64]) -> Matrix {
        transposed(&self.columns(seed))
    }
}
