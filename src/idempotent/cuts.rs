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
use std::{cell::RefCell, rc::Rc};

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
    /// Its images at the last embedding, in which a search goes on.
    last: RefCell<Option<(Embedding, Rc<Images>)>>,
}

/// Bases of the images of an idempotent on rows and on columns. Both are written as rows.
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
    fn spanned(all: &[Rc<Images>]) -> Self {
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

    /// The images after a cut of an idempotent.
    fn cut(&self, before: &Idempotent, cut: &Cut) -> Images {
        let images = &before.images(self);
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
            Cut::Image(terms) => Images::spanned(&[Rc::new(self.image(images, terms))]),
            Cut::Conjugates(automorphisms) => {
                let conjugate = |u: &usize| {
                    let exponent = u * self.exponent % before.field.modulus;
                    before.images(&Embedding {
                        exponent,
                        ..self.clone()
                    })
                };
                Images::spanned(&Vec::from_iter(automorphisms.iter().map(conjugate)))
            }
        }
    }
}

impl Idempotent {
    /// The identity of a component with that centre and degree.
    pub fn identity(centre: &Field, degree: usize) -> Rc<Self> {
        Rc::new(Idempotent {
            origin: None,
            field: centre.clone(),
            rank: degree,
            last: RefCell::default(),
        })
    }

    /// The result of a cut, which has that rank and is defined over that field.
    pub fn after(self: &Rc<Self>, cut: Cut, field: &Field, rank: usize) -> Rc<Self> {
        Rc::new(Idempotent {
            origin: Some((Rc::clone(self), cut)),
            field: field.lifted(self.field.modulus),
            rank,
            last: RefCell::default(),
        })
    }

    /// The same, with the rank that it has at an embedding; `None` if the cut leaves nothing.
    pub fn cut(self: &Rc<Self>, at: &Embedding, cut: Cut, field: &Field) -> Option<Rc<Self>> {
        let images = at.cut(self, &cut);
        let part = self.after(cut, field, images.rows.rows());
        part.last.replace(Some((at.clone(), Rc::new(images))));
        (part.rank > 0).then_some(part)
    }

    /// The sum of the conjugates over a field that holds the centre.
    pub fn descended(self: Rc<Self>, at: &Embedding, base: &Field) -> Rc<Self> {
        let automorphisms = self.field.compositum(base).group_over(base);
        if automorphisms.len() == 1 {
            return self;
        }
        let sum = self.cut(at, Cut::Conjugates(automorphisms), base);
        sum.expect("a sum holds its first term")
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

    pub fn images(&self, at: &Embedding) -> Rc<Images> {
        let key = |at: &Embedding| (Rc::as_ptr(&at.simple), at.roots.order, at.exponent);
        if let Some((_, images)) = (self.last.borrow().as_ref()).filter(|x| key(&x.0) == key(at)) {
            return Rc::clone(images);
        }
        let images = Rc::new(match &self.origin {
            Some((before, cut)) => at.cut(before, cut),
            None => Images {
                rows: Matrix::one(&at.roots.zp, self.rank),
                columns: Matrix::one(&at.roots.zp, self.rank),
            },
        });
        if images.rows.rows() != self.rank || images.columns.rows() != self.rank {
            control::unlucky_prime();
        }
        self.last.replace(Some((at.clone(), Rc::clone(&images))));
        images
    }
}
