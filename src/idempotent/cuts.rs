//! Self-adjoint idempotents of a simple component, each cut out of an earlier one.
//!
//! An idempotent is held as the recipe of its cuts, so it can be had modulo any prime. There it is
//! its image on rows and its image on columns; the columns are cut by the adjoint operations.

use crate::control;
use crate::field::{Cyc, Field};
use crate::group::program::Word;
use crate::matrix::echelon::{kernel, reduce, transposed, unit};
use crate::matrix::modular::{add_multiple, product, Matrix};
use crate::meataxe::carrier::Simple;
use crate::ring::modular::{Roots, Zp};
use std::rc::Rc;

pub enum Cut {
    /// The vectors that the element multiplies by a root of unity.
    Eigenspace { element: Word, root: Cyc },
    /// The eigenspace of `f (g + 1/g) f` for a rational value.
    Hecke { element: Word, value: Cyc },
    /// The image under a sum of multiples of elements.
    Image(Vec<(Cyc, Word)>),
    /// The sum of the conjugates under these automorphisms, which fix the centre.
    Conjugates(Vec<usize>),
    /// The vectors whose image under the sum of the shifts is orthogonal to another idempotent.
    Complement {
        other: Rc<Idempotent>,
        shifts: Vec<Word>,
    },
}

pub struct Idempotent {
    /// `None` for the identity.
    origin: Option<(Rc<Idempotent>, Cut)>,
    /// A field over which it is defined. Its modulus serves all numbers of the recipe.
    pub field: Field,
    pub rank: usize,
}

/// Bases of the images of an idempotent on rows and on columns. Both are written as rows.
#[derive(Clone)]
pub struct Images {
    pub rows: Matrix,
    pub columns: Matrix,
}

/// The module of the conjugate of a character under `exponent`.
#[derive(Clone, Copy)]
pub struct Embedding<'a> {
    pub simple: &'a Simple,
    pub roots: &'a Roots,
    pub exponent: usize,
}

/// The products of the rows with the columns.
pub fn pairing(zp: Zp, rows: &[Vec<u64>], columns: &[Vec<u64>]) -> Matrix {
    product(zp, rows, &transposed(columns))
}

impl Embedding<'_> {
    pub fn residue(&self, x: &Cyc) -> u64 {
        let (zp, exponent) = (self.roots.zp, self.exponent % x.order);
        let term = |sum, (j, c): &(usize, _)| {
            zp.mul_add(zp.big(c), self.roots.root(x.order, j * exponent), sum)
        };
        let scale = zp.inverse(zp.big(&x.denominator));
        let scale = scale.unwrap_or_else(|| control::unlucky_prime());
        zp.mul(x.terms.iter().fold(0, term), scale)
    }

    /// The images under a sum of multiples of elements: of the rows, and under its adjoint of the
    /// columns.
    pub fn image(&self, images: &Images, terms: &[(Cyc, Word)]) -> Images {
        let (simple, zp) = (self.simple, self.roots.zp);
        let zero = vec![vec![0; simple.dimension]; images.rows.len()];
        let (mut rows, mut columns) = (zero.clone(), zero);
        for (c, g) in terms {
            let moved = simple.on_rows(&images.rows, *g);
            add_multiple(zp, &mut rows, self.residue(c), &moved);
            let moved = simple.on_columns(g.inverse(), &images.columns);
            add_multiple(zp, &mut columns, self.residue(&c.conjugate()), &moved);
        }
        Images { rows, columns }
    }

    /// The products of the rows with `g + 1/g` and with the columns.
    pub fn hecke_operator(&self, images: &Images, g: Word) -> Matrix {
        let (simple, zp) = (self.simple, self.roots.zp);
        let mut moved = simple.on_rows(&images.rows, g);
        add_multiple(
            zp,
            &mut moved,
            1,
            &simple.on_rows(&images.rows, g.inverse()),
        );
        pairing(zp, &moved, &images.columns)
    }

    /// The images after a cut, from those of the idempotent before it.
    pub fn cut(&self, before: &Idempotent, images: &Images, cut: &Cut) -> Images {
        let (simple, zp, Images { rows, columns }) = (self.simple, self.roots.zp, images);
        let killing = |on_rows: &Matrix, on_columns: &Matrix| Images {
            rows: kernel(zp, rows, on_rows),
            columns: kernel(zp, columns, on_columns),
        };
        let mut after = match cut {
            Cut::Eigenspace { element, root } => {
                let factor = zp.sub(0, self.residue(root));
                let mut left = simple.on_rows(rows, *element);
                add_multiple(zp, &mut left, factor, rows);
                let mut right = simple.on_columns(*element, columns);
                add_multiple(zp, &mut right, factor, columns);
                return killing(&left, &right);
            }
            Cut::Hecke { element, value } => {
                let mut operator = self.hecke_operator(images, *element);
                let factor = zp.sub(0, self.residue(value));
                add_multiple(zp, &mut operator, factor, &pairing(zp, rows, columns));
                return killing(&operator, &transposed(&operator));
            }
            Cut::Complement { other, shifts } => {
                let terms: Vec<_> = shifts.iter().map(|&g| (Cyc::integer(1), g)).collect();
                let (moved, other) = (self.image(images, &terms), other.images(self));
                return killing(
                    &pairing(zp, &moved.rows, &other.columns),
                    &pairing(zp, &moved.columns, &other.rows),
                );
            }
            Cut::Image(terms) => self.image(images, terms),
            Cut::Conjugates(automorphisms) => {
                let mut sum = images.clone();
                for u in automorphisms.iter().filter(|&&u| u != 1) {
                    let exponent = u * self.exponent % before.field.modulus;
                    let conjugate = before.images(&Embedding { exponent, ..*self });
                    sum.rows.extend(conjugate.rows);
                    sum.columns.extend(conjugate.columns);
                }
                sum
            }
        };
        reduce(zp, &mut after.rows);
        reduce(zp, &mut after.columns);
        after
    }
}

impl Idempotent {
    /// The result of a cut, which has that rank and is defined over that field.
    pub fn after(self: &Rc<Self>, cut: Cut, field: &Field, rank: usize) -> Self {
        Idempotent {
            origin: Some((Rc::clone(self), cut)),
            field: field.lifted(self.field.modulus),
            rank,
        }
    }

    /// The rank times the degree of its field over the base. The Schur index there divides it.
    pub fn rank_over(&self, base: &Field) -> usize {
        self.rank * self.field.compositum(base).degree() / base.degree()
    }

    /// The lesser is the better. The dimension of its module over the rationals comes second.
    pub fn cost(&self, base: &Field) -> (usize, usize, usize) {
        let dimension = self.rank * self.field.degree();
        (self.rank_over(base), dimension, self.rank)
    }

    pub fn images(&self, at: &Embedding) -> Images {
        let Some((before, cut)) = &self.origin else {
            let rows: Matrix = (0..self.rank).map(|i| unit(self.rank, i)).collect();
            let columns = rows.clone();
            return Images { rows, columns };
        };
        let images = at.cut(before, &before.images(at), cut);
        if images.rows.len() != self.rank || images.columns.len() != self.rank {
            control::unlucky_prime();
        }
        images
    }
}

/// An idempotent with its images at the embedding in which a search goes on.
#[derive(Clone)]
pub struct Candidate {
    pub idempotent: Rc<Idempotent>,
    pub images: Images,
}

impl Candidate {
    pub fn new(idempotent: Rc<Idempotent>, at: &Embedding) -> Self {
        let images = idempotent.images(at);
        Candidate { idempotent, images }
    }

    /// The identity of a component with that centre.
    pub fn whole(centre: &Field, at: &Embedding) -> Self {
        let identity = Idempotent {
            origin: None,
            field: centre.clone(),
            rank: at.simple.dimension,
        };
        Candidate::new(Rc::new(identity), at)
    }

    pub fn rank(&self) -> usize {
        self.idempotent.rank
    }

    /// `None` if the cut leaves nothing.
    pub fn cut(&self, at: &Embedding, cut: Cut, field: impl FnOnce() -> Field) -> Option<Self> {
        let images = at.cut(&self.idempotent, &self.images, &cut);
        let rank = images.rows.len();
        let idempotent = (rank > 0).then(|| Rc::new(self.idempotent.after(cut, &field(), rank)))?;
        Some(Candidate { idempotent, images })
    }

    /// The sum of the conjugates over a field that holds the centre.
    pub fn descended(&self, at: &Embedding, base: &Field) -> Self {
        let automorphisms = self.idempotent.field.compositum(base).group_over(base);
        if automorphisms.len() == 1 {
            return self.clone();
        }
        let sum = self.cut(at, Cut::Conjugates(automorphisms), || base.clone());
        sum.expect("a sum holds its first term")
    }
}
