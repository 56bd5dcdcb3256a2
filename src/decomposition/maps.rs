//! Commutants, intertwiners and invariant forms of given modules, over the field of their entries.
//!
//! Each is a sum of products of a projection of one space onto a summand `S` and a copy of `S` in the
//! other, so no matrix is inverted. The projections are the copies for the transposed matrices.

use super::copies::Copies;
use super::exact::ExactModule;
use super::given::{Given, Piece};
use super::summands::{copies, CopiesByPiece, Rows, SimpleSummand};
use crate::control::unlucky_prime;
use crate::field::basis::Basis;
use crate::field::table::{Place, Table};
use crate::field::{Algebra, Cyc, Field};
use crate::matrix::{Matrix, RationalMatrix, Q};
use crate::ring::modular::{first_prime, Zp};
use crate::{ensure, error::Result};

pub type MatrixOverField = Matrix<Algebra<Q>>;

/// The field of the entries, on a basis of its integers.
pub struct Entries {
    field: Field,
    pub basis: Basis,
    algebra: Algebra<Q>,
    conjugation: RationalMatrix,
}

/// A basis of the `X` with `S(g) X S(g)^* = X` at a place, each written as one row.
fn forms_at(module: &ExactModule, place: Place) -> Matrix<Zp> {
    let mut dual = module
        .at(place.after(place.prime.powers.len() - 1))
        .transposed();
    for g in &mut dual.generators {
        *g = g.inverse().unwrap_or_else(|| unlucky_prime());
    }
    let forms = module.at(place).homomorphisms(&dual, usize::MAX);
    let forms = forms.ok().filter(|forms| !forms.is_empty());
    let forms = forms.unwrap_or_else(|| unlucky_prime());
    Matrix::from_vectors(
        &dual.ring,
        module.dimension.pow(2),
        forms.iter().map(Matrix::entries),
    )
}

impl Entries {
    pub fn new(field: &Field) -> Result<Self> {
        let basis = Basis::integral(field)?;
        let conjugates = Vec::from_iter(basis.numbers.iter().map(Cyc::conjugate));
        Ok(Entries {
            field: field.clone(),
            algebra: basis.algebra()?,
            conjugation: basis.coordinates(&conjugates)?,
            basis,
        })
    }

    pub fn matrix(&self, table: &Table) -> Result<MatrixOverField> {
        let coordinates = self.basis.coordinates(&table.numbers)?;
        let entries = coordinates.select_rows(table.positions.iter().map(|&k| k as usize));
        Ok(self.algebra.matrix(entries.reshaped(table.rows())))
    }

    fn generators(&self, module: &ExactModule) -> Result<Vec<MatrixOverField>> {
        module.tables().map(|table| self.matrix(&table)).collect()
    }

    fn adjoint(&self, matrix: &MatrixOverField) -> MatrixOverField {
        let conjugates = matrix
            .transposed()
            .coordinates()
            .entrywise(&self.conjugation);
        self.algebra.matrix(conjugates)
    }

    fn primitive(&self, matrix: &MatrixOverField) -> MatrixOverField {
        self.algebra.matrix(matrix.coordinates().primitive())
    }

    /// Copies in the pieces, as matrices on all coordinates.
    fn widened(&self, given: &Given, copies: &CopiesByPiece) -> Result<Vec<MatrixOverField>> {
        let widened = |piece: &Piece, copy: &Table| {
            let zero = Matrix::zero(&self.algebra, (copy.rows(), 1));
            let source = |j| piece.points.binary_search(&j).unwrap_or(copy.columns);
            let padded = Matrix::joined([&self.matrix(copy)?, &zero]);
            Ok(padded.select_columns((0..given.module.dimension).map(source)))
        };
        let pieces = given.pieces.iter().zip(copies);
        (pieces.flat_map(|(piece, copies)| copies.iter().map(move |x| widened(piece, x)))).collect()
    }

    /// For each summand, matrices `Q` with `M(g) Q = Q S(g)`. Side by side all are invertible.
    fn projections(
        &self,
        given: &Given,
        summands: &[SimpleSummand],
    ) -> Result<Vec<Vec<MatrixOverField>>> {
        let dual = Given::new(given.module.transposed(), 0.into());
        let summands = Vec::from_iter(summands.iter().map(SimpleSummand::transposed));
        let of_summand = |copies: &CopiesByPiece| {
            Ok(Vec::from_iter(
                self.widened(given, copies)?.iter().map(Matrix::transposed),
            ))
        };
        (copies(&dual, &summands, Rows::All)?.iter().map(of_summand)).collect()
    }

    /// Whether `M(g) T = T N(g)`.
    pub fn intertwines(
        &self,
        matrix: &MatrixOverField,
        [left, right]: [&ExactModule; 2],
    ) -> Result<bool> {
        let mut pairs = (self.generators(left)?.into_iter()).zip(self.generators(right)?);
        Ok(pairs.all(|(m, n)| m.times(matrix) == matrix.times(&n)))
    }

    /// Whether an integral matrix is seen to be invertible modulo a prime.
    pub fn is_invertible(&self, matrix: &MatrixOverField) -> bool {
        let prime = first_prime(self.field.modulus);
        let basis = Table::new(self.basis.numbers.clone(), 1).at(Place::first(&prime));
        let residues = matrix
            .coordinates()
            .numerators_modulo(prime.zp)
            .entrywise(&basis);
        residues.rank() == matrix.rows()
    }

    /// Whether `X` is Hermitian, and `M(g) X M(g)^* = X`.
    pub fn is_invariant_form(&self, form: &MatrixOverField, module: &ExactModule) -> Result<bool> {
        let keeps = |g: &MatrixOverField| g.times(form).times(&self.adjoint(g)) == *form;
        Ok(self.adjoint(form) == *form && self.generators(module)?.iter().all(keeps))
    }

    /// A basis of the commutant: each projection, times each homomorphism from its summand.
    pub fn commutant(
        &self,
        given: &Given,
        summands: &[SimpleSummand],
    ) -> Result<Vec<MatrixOverField>> {
        let mut basis = Vec::new();
        for (summand, projections) in summands.iter().zip(self.projections(given, summands)?) {
            let in_piece = |(piece, &count): (&Piece, &usize)| match count {
                0 => Ok(Vec::new()),
                _ => Copies::new(&summand.module, &piece.module).basis(count * summand.width),
            };
            let copies = given.pieces.iter().zip(&summand.counts).map(in_piece);
            let copies = self.widened(given, &copies.collect::<Result<_>>()?)?;
            basis.extend(
                projections
                    .iter()
                    .flat_map(|q| copies.iter().map(|t| q.times(t))),
            );
        }
        ensure!(
            self.sum_commutes(&basis, &given.module)?,
            "internal error: a commutant failed its check"
        );
        Ok(basis)
    }

    /// Whether the sum of the matrices, with the weights 1, 2, ..., commutes with the module.
    pub fn sum_commutes(&self, matrices: &[MatrixOverField], module: &ExactModule) -> Result<bool> {
        let terms = (1..)
            .zip(matrices)
            .map(|(k, x)| x.coordinates().scaled(k, 1));
        let sum = terms.reduce(|sum, x| sum.plus(&x)).expect("1 commutes");
        self.intertwines(&self.algebra.matrix(sum), [module, module])
    }

    /// An invertible intertwiner to a module of the same dimension. `None` is proved: a certified
    /// summand then has fewer homomorphisms to it.
    pub fn intertwiner(
        &self,
        given: &Given,
        summands: &[SimpleSummand],
        other: &Given,
    ) -> Result<Option<MatrixOverField>> {
        let projections = self.projections(given, summands)?.concat();
        let mut in_other = summands.to_vec();
        for summand in &mut in_other {
            let bound = |x: &Piece| Copies::new(&summand.module, &x.module).dimension_bound();
            let bounds = Vec::from_iter(other.pieces.iter().map(bound));
            if bounds.iter().sum::<usize>() < summand.width * summand.counts.iter().sum::<usize>() {
                return Ok(None);
            }
            summand.counts = bounds.iter().map(|bound| bound / summand.width).collect();
        }
        let copies = copies(other, &in_other, Rows::All)?;
        let copies = Result::<Vec<_>>::from_iter(copies.iter().map(|x| self.widened(other, x)))?;
        let matrix = self.primitive(
            &Matrix::joined(&projections).times(&Matrix::stacked(copies.iter().flatten())),
        );
        if !self.is_invertible(&matrix)
            || !self.intertwines(&matrix, [&given.module, &other.module])?
        {
            unlucky_prime();
        }
        Ok(Some(matrix))
    }

    /// Whether the form is the mean of all `S(g) S(g)^*`, which is positive definite. That is the only
    /// invariant `X` that has the trace of `Y` as that of `X Y`, for each `Y` with `S(g)^* Y S(g) = Y`.
    /// The rows of `dual` are a basis of the transposes of those `Y`.
    pub fn is_mean(
        &self,
        form: &MatrixOverField,
        dual: &MatrixOverField,
        summand: &SimpleSummand,
    ) -> Result<bool> {
        let (n, transposes) = (form.rows(), self.generators(&summand.module.transposed())?);
        let is_dual = |k: usize| {
            let y = dual.row(k).reshaped(n);
            transposes
                .iter()
                .all(|g| g.times(&y).times(&self.adjoint(g)) == y)
        };
        let difference = form.minus(&Matrix::one(&self.algebra, n)).reshaped(n * n);
        Ok(dual.rows() == summand.width
            && (0..dual.rows()).all(is_dual)
            && dual.times(&difference).is_zero()
            && self.is_invariant_form(form, &summand.module)?)
    }

    /// That mean and that basis, with no sum over the group.
    pub fn mean(&self, module: &ExactModule) -> Result<[MatrixOverField; 2]> {
        let (n, field, transposed) = (module.dimension, &module.field, module.transposed());
        let dual = Table::guessed_basis(field, |place| forms_at(&transposed, place))?;
        let mean = Table::guessed(field, |place| {
            let (forms, dual) = (forms_at(module, place), dual.at(place).transposed());
            let traces = Matrix::one(forms.ring(), n).reshaped(1).times(&dual);
            let weights = forms.times(&dual).solve(&traces);
            weights
                .unwrap_or_else(|| unlucky_prime())
                .times(&forms)
                .reshaped(n)
        })?;
        Ok([self.matrix(&mean)?, self.matrix(&dual)?])
    }

    /// A positive definite invariant form: the sum of the `Q F Q^*`, for such forms `F` of the summands.
    pub fn form(&self, given: &Given, summands: &[SimpleSummand]) -> Result<MatrixOverField> {
        let (projections, mut weighted) = (self.projections(given, summands)?, Vec::new());
        for (summand, projections) in summands.iter().zip(&projections) {
            let mut form = Matrix::one(&self.algebra, summand.module.dimension);
            if !self.is_invariant_form(&form, &summand.module)? {
                let [mean, dual] = self.mean(&summand.module)?;
                if !self.is_mean(&mean, &dual, summand)? {
                    unlucky_prime();
                }
                form = self.primitive(&mean);
            }
            weighted.extend(projections.iter().map(|q| q.times(&form)));
        }
        let adjoint = self.adjoint(&Matrix::joined(projections.iter().flatten()));
        let form = self.primitive(&Matrix::joined(&weighted).times(&adjoint));
        ensure!(
            self.is_invariant_form(&form, &given.module)?,
            "internal error: a form failed its check"
        );
        Ok(form)
    }
}
