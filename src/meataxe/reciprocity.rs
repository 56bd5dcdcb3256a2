//! Homomorphisms `T` from `S` to a transitive monomial module, by Frobenius reciprocity.
//!
//! If a generator takes the point `i` to `c` times the point `j`, then the columns of `T` satisfy
//! `T_i = S(g) T_j / c`. So the first column is carried along a Schreier tree, and the other edges
//! say that the stabiliser of the first point fixes it, up to its scalars.

use super::module::Module;
use super::operator::Operator;
use crate::group::tree::Tree;
use crate::matrix::Matrix;
use crate::poly::{recurrence::repetitions, Finite};
use crate::ring::random::Random;

pub struct Reciprocity<R: Finite> {
    /// The transpose of `S`, whose rows are the columns of `T`.
    pub columns: Module<R>,
    /// For each generator and each point `j`, the point `i` and the number `1 / c`.
    edges: Vec<Vec<(usize, R::Element)>>,
    tree: Tree,
}

impl<R: Finite> Reciprocity<R> {
    /// `None` unless the target is monomial, invertible and transitive.
    pub fn new(source: &Module<R>, target: &Module<R>) -> Option<Self> {
        let edges = |g: &Operator<R>| -> Option<Vec<_>> {
            let (rows, entries) = g.monomial()?;
            let edge = |(&i, c)| Some((i, target.ring.reciprocal(c)?));
            rows.iter().zip(entries).map(edge).collect()
        };
        let edges: Vec<_> = target.generators.iter().map(edges).collect::<Option<_>>()?;
        let tree = Tree::new(target.dimension, 0, edges.len(), |j, g| edges[g][j].0);
        (tree.order.len() == target.dimension).then(|| Reciprocity {
            columns: source.transposed(),
            edges,
            tree,
        })
    }

    /// A column times the number on an edge. In a permutation module, that is 1.
    fn scaled(&self, mut column: Vec<R::Element>, point: usize, g: usize) -> Vec<R::Element> {
        let (ring, factor) = (&self.columns.ring, &self.edges[g][point].1);
        if *factor != ring.one() {
            (column.iter_mut()).for_each(|x| *x = ring.product(x, factor));
        }
        column
    }

    /// A column at a point, carried along the edge of a generator.
    fn along(&self, column: &[R::Element], point: usize, g: usize) -> Vec<R::Element> {
        self.scaled(self.columns.generators[g].image(column), point, g)
    }

    /// Columns at the first point, carried along the edges of a word.
    fn carried(&self, columns: &Matrix<R>, word: &[usize]) -> Matrix<R> {
        let (mut point, mut columns) = (0, columns.clone());
        for &g in word {
            let (next, factor) = &self.edges[g][point];
            columns = self.columns.generators[g].images(&columns);
            if *factor != self.columns.ring.one() {
                columns = columns.multiple(factor);
            }
            point = *next;
        }
        columns
    }

    /// All the columns of `T`, from its first, with one product for a level and a generator.
    fn spread(&self, first: &[R::Element]) -> Vec<Vec<R::Element>> {
        let (ring, depths) = (
            &self.columns.ring,
            self.tree.spread(0, |depth, _| depth + 1),
        );
        let mut columns = vec![Vec::new(); self.tree.order.len()];
        columns[0] = first.to_vec();
        let step = |&point: &u32| (depths[point as usize], self.tree.edges[point as usize].1);
        let mut points = self.tree.order[1..].to_vec();
        points.sort_by_key(step);
        for points in points.chunk_by(|x, y| step(x) == step(y)) {
            let g = step(&points[0]).1 as usize;
            let before = |&point: &u32| self.tree.edges[point as usize].0 as usize;
            let old = Matrix::from_vectors(
                ring,
                first.len(),
                points.iter().map(|x| &columns[before(x)]),
            );
            for (point, image) in points
                .iter()
                .zip(self.columns.generators[g].images(&old).vectors())
            {
                columns[*point as usize] = self.scaled(image.into_owned(), before(point), g);
            }
        }
        columns
    }

    /// How far columns at the first point are from respecting an edge.
    fn defects(&self, columns: &Matrix<R>, (j, g): (usize, usize)) -> Matrix<R> {
        let by_edge = self.carried(columns, &[self.tree.path(j), vec![g]].concat());
        by_edge.minus(&self.carried(columns, &self.tree.path(self.edges[g][j].0)))
    }

    /// An edge that a random one of the candidates does not respect. The far edges come first,
    /// since their Schreier generators are the more generic; and a few before all columns are made.
    fn violated_edge(&self, candidates: &Matrix<R>, random: &mut Random) -> Option<(usize, usize)> {
        let weights = candidates.ring().random_vector(candidates.rows(), random);
        let first = Matrix::from_vectors(
            candidates.ring(),
            candidates.columns(),
            [candidates.image(&weights)],
        );
        let points = self.tree.order.iter().rev();
        let edges = points.flat_map(|&j| (0..self.edges.len()).map(move |g| (j as usize, g)));
        let mut edges = edges.filter(|&(j, g)| {
            let i = self.edges[g][j].0;
            i == 0 || self.tree.edges[i] != (j as u32, g as u32)
        });
        let mut few = edges
            .clone()
            .step_by(self.tree.order.len().isqrt())
            .take(self.tree.order.len().ilog2() as usize);
        few.find(|&edge| !self.defects(&first, edge).is_zero())
            .or_else(|| {
                let columns = self.spread(&first.entries());
                edges.find(|&(j, g)| self.along(&columns[j], j, g) != columns[self.edges[g][j].0])
            })
    }

    /// A basis of the first columns. Each round keeps the candidates that respect one more edge.
    pub fn first_columns(&self, least: usize, random: &mut Random) -> Matrix<R> {
        let ring = &self.columns.ring;
        let mut candidates = Matrix::one(ring, self.columns.dimension);
        while candidates.rows() > least {
            let mut tests = 0..repetitions(ring);
            let Some(edge) = tests.find_map(|_| self.violated_edge(&candidates, random)) else {
                break;
            };
            candidates = self
                .defects(&candidates, edge)
                .nullspace()
                .times(&candidates);
        }
        candidates
    }

    pub fn matrix(&self, first_column: &[R::Element]) -> Matrix<R> {
        let (ring, columns) = (&self.columns.ring, self.spread(first_column));
        Matrix::from_vectors(ring, first_column.len(), columns).transposed()
    }
}
