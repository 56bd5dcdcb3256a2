//! Self-adjoint idempotents of a simple component, each cut out of an earlier one.
//!
//! An idempotent is held as the recipe of its cuts, so it can be had modulo any prime. There it is
//! its image on rows and its image on columns; the columns are cut by the adjoint operations.

use crate::control;
use crate::field::{table::Place, Cyc, Field};
use crate::group::program::Word;
use crate::matrix::Matrix;
use crate::meataxe::SimpleModule;
use crate::ring::modular::{Roots, Zp};
use std::rc::Rc;

pub enum Cut {
    /// The vectors that the element multiplies by a root of unity.
    Eigenspace { element: Word, root: Cyc },
    /// The eigenspace of `f (g + 1/g) f` for a rational value.
    Hecke { element: Word, value: Cyc },
    /// The image under a sum of multiples of elements.
    Image(Vec<(Cyc, Word)>),
    /// The sum of the conjugates under these automorphisms, which fix the centre. The first is 1.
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
    pub rows: Matrix<Zp>,
    pub columns: Matrix<Zp>,
}

/// The module of the conjugate of a character under `exponent`.
#[derive(Clone)]
pub struct Embedding {
    pub simple: Rc<SimpleModule>,
    pub roots: Roots,
    pub exponent: usize,
}

/// The products of the rows with the columns.
pub fn pairing(rows: &Matrix<Zp>, columns: &Matrix<Zp>) -> Matrix<Zp> {
    rows.times(&columns.transposed())
}

impl Images {
    /// The inner products of the rows with the columns.
    pub fn gram(&self) -> Matrix<Zp> {
        pairing(&self.rows, &self.columns)
    }

    /// The combinations of the rows, and of the columns, on which their values vanish.
    fn kernels(&self, on_rows: &Matrix<Zp>, on_columns: &Matrix<Zp>) -> Self {
        Images {
            rows: on_rows.nullspace().times(&self.rows),
            columns: on_columns.nullspace().times(&self.columns),
        }
    }

    /// Bases of the spans of the rows, and of the columns, of all.
    fn spanned(all: &[Images]) -> Self {
        let basis = |vectors: Matrix<Zp>| vectors.reduced_echelon_form().0;
        Images {
            rows: basis(Matrix::stacked(all.iter().map(|x| &x.rows))),
            columns: basis(Matrix::stacked(all.iter().map(|x| &x.columns))),
        }
    }
}

impl Embedding {
    fn residue(&self, x: &Cyc) -> u64 {
        let prime = self.roots.prime(x.order);
        Place::first(&prime).after(self.exponent).residue(x)
    }

    /// The images under a sum of multiples of elements: of the rows, and under its adjoint of the
    /// columns.
    fn image(&self, images: &Images, terms: &[(Cyc, Word)]) -> Images {
        let zero = Matrix::zero(&self.roots.zp, images.rows.shape());
        let (mut rows, mut columns) = (zero.clone(), zero);
        for (c, g) in terms {
            let moved = images.rows.times(&self.simple.matrix(*g));
            rows = rows.plus_multiple(&self.residue(c), &moved);
            let moved = pairing(&images.columns, &self.simple.matrix(g.inverse()));
            columns = columns.plus_multiple(&self.residue(&c.conjugate()), &moved);
        }
        Images { rows, columns }
    }

    /// The products of the rows with `g + 1/g` and with the columns.
    pub fn hecke_operator(&self, images: &Images, g: Word) -> Matrix<Zp> {
        let sum = self.simple.matrix(g).plus(&self.simple.matrix(g.inverse()));
        pairing(&images.rows.times(&sum), &images.columns)
    }

    /// The images after a cut, from those of the idempotent before it.
    fn cut(&self, before: &Idempotent, images: &Images, cut: &Cut) -> Images {
        let negative = |x: &Cyc| self.roots.zp.sub(0, self.residue(x));
        match cut {
            Cut::Eigenspace { element, root } => {
                let scalar = Matrix::scalar(&self.roots.zp, self.simple.dimension, &negative(root));
                let shifted = self.simple.matrix(*element).plus(&scalar);
                let on_columns = pairing(&images.columns, &shifted);
                images.kernels(&images.rows.times(&shifted), &on_columns)
            }
            Cut::Hecke { element, value } => {
                let operator = self.hecke_operator(images, *element);
                let shifted = operator.plus_multiple(&negative(value), &images.gram());
                images.kernels(&shifted, &shifted.transposed())
            }
            Cut::Complement { other, shifts } => {
                let terms: Vec<_> = shifts.iter().map(|&g| (Cyc::integer(1), g)).collect();
                let (moved, other) = (self.image(images, &terms), other.images(self));
                let on_rows = pairing(&moved.rows, &other.columns);
                images.kernels(&on_rows, &pairing(&moved.columns, &other.rows))
            }
            Cut::Image(terms) => Images::spanned(&[self.image(images, terms)]),
            Cut::Conjugates(automorphisms) => {
                let mut conjugates = vec![images.clone()];
                for u in &automorphisms[1..] {
                    let mut at = self.clone();
                    at.exponent = u * self.exponent % before.field.modulus;
                    conjugates.push(before.images(&at));
                }
                Images::spanned(&conjugates)
            }
        }
    }
}

impl Idempotent {
    /// The result of a cut, which has that rank and is defined over that field.
    pub fn after(self: &Rc<Self>, cut: Cut, field: &Field, rank: usize) -> Rc<Self> {
        Rc::new(Idempotent {
            origin: Some((Rc::clone(self), cut)),
            field: field.lifted(self.field.modulus),
            rank,
        })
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
            let rows = Matrix::one(&at.roots.zp, self.rank);
            let columns = rows.clone();
            return Images { rows, columns };
        };
        let images = at.cut(before, &before.images(at), cut);
        if images.rows.rows() != self.rank || images.columns.rows() != self.rank {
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
        let rank = images.rows.rows();
        let idempotent = (rank > 0).then(|| self.idempotent.after(cut, &field(), rank))?;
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
