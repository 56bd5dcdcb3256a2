//! The echelon form and the reduced norm of a matrix over a symbol algebra or an abelian field.
//!
//! At each embedding of the centre modulo a split prime the algebra is `M_m(F_p)`, so the matrix is
//! one over `F_p` of `m` times the size. The results are lifted until a bound proves them.

use crate::control::{checkpoint, unlucky_prime};
use crate::crossed::division::Symbol;
use crate::error::Result;
use crate::field::{monomials, Cyc, Cyclotomics, Field};
use crate::matrix::Matrix;
use crate::poly::Polynomial;
use crate::ring::{lcm_of, modular::Prime, BigInt, Zp};
use std::collections::HashMap;

pub struct SymbolMatrix {
    symbol: Symbol,
    /// A field that holds the parameters, `zeta_m` and the coordinates.
    field: Field,
    /// In each row, those of one entry after another. There is an entry at least.
    coordinates: Matrix<Cyclotomics>,
}

/// The matrices of the `i^x j^y` modulo a large prime. There `i` is a shift, and `j` is a multiple of
/// `(c + i) s` for a diagonal `s`; one `c` in `m` leaves an `m`-th power to be made up for.
pub(super) fn split(zp: Zp, m: usize, [a, b, zeta]: [u64; 3]) -> Vec<Matrix<Zp>> {
    if a == 0 || b == 0 {
        unlucky_prime();
    }
    let step = |k: usize| if k + 1 < m { 1 } else { a };
    let entry = |k: usize, l| if l == (k + 1) % m { step(k) } else { 0 };
    let i = Matrix::from_fn(&zp, (m, m), entry);
    let root = |k: usize| zp.pow(zeta, (m - k) as u64);
    let s = Matrix::from_fn(&zp, (m, m), |k, l| if k == l { root(k) } else { 0 });
    let j = (0..).find_map(|c| {
        let j = i.times(&s).plus_multiple(&c, &s);
        let equation = vec![zp.sub(0, b), j.power(m as u64).entry(0, 0)];
        let factor = Polynomial::new(&zp, equation).inflated(m).roots().next()?;
        Some(j.multiple(&factor))
    });
    let j = j.expect("the search does not end without one");
    monomials(Matrix::one(&zp, m), &[i, j], m)
}

/// A row for each block of `m` rows and columns, with its entries.
pub(super) fn flattened_blocks(matrix: &Matrix<Zp>, m: usize) -> Matrix<Zp> {
    let columns = matrix.columns() / m;
    let count = matrix.rows() / m * columns;
    let block = |k: usize| (0..m).map(move |r| (k / columns * m + r) * columns + k % columns);
    let pieces = matrix.reshaped(count * m);
    pieces
        .select_rows((0..count).flat_map(block))
        .reshaped(count)
}

impl SymbolMatrix {
    pub fn new(symbol: Symbol, coordinates: Matrix<Cyclotomics>) -> Result<Self> {
        let mut numbers = Vec::from(symbol.parameters());
        numbers.extend(coordinates.entries().iter().map(|x| Cyc::clone(x)));
        numbers.retain(|x| x.order > 1);
        let field = Field::new(2, []).adjoined(&numbers)?;
        Ok(SymbolMatrix {
            symbol,
            field,
            coordinates,
        })
    }

    /// The residues of some numbers, one number after another, from their values at each embedding.
    /// These are computed from the split matrix, and the matrices of the basis.
    fn residues(
        &self,
        prime: &Prime,
        mut values: impl FnMut(Matrix<Zp>, &[Matrix<Zp>]) -> Vec<u64>,
    ) -> Vec<u64> {
        let (zp, m, field) = (prime.zp, self.symbol.degree, &self.field);
        let parameters = self.symbol.parameters().map(|x| field.residues(prime, &x));
        let entries = field.residues_of_all(prime, self.coordinates.entries().iter().map(|x| &**x));
        let mut known = HashMap::new();
        let rows = Vec::from_iter((0..field.degree()).map(|embedding| {
            checkpoint();
            let parameters = parameters.each_ref().map(|x| x[embedding]);
            let basis = (known.entry(parameters)).or_insert_with(|| split(zp, m, parameters));
            let coordinates = entries.select_columns([embedding]);
            let coordinates = coordinates.reshaped(self.coordinates.rows());
            values(coordinates.substituted(basis), basis)
        }));
        let rows = Matrix::from_vectors(&zp, rows[0].len(), &rows);
        rows.transposed().entries().into_owned()
    }

    /// A bound on a common denominator of the matrix over the roots of `a` and `b`, and on the sum of
    /// the absolute values in any row of that multiple.
    fn row_bound(&self) -> BigInt {
        let entries = self.coordinates.entries();
        let denominator = lcm_of(entries.iter().map(|x| &x.denominator));
        let length = |x: &Cyc| x.length() * &denominator / &x.denominator;
        let rows = entries.chunks(self.coordinates.columns());
        let longest: Option<BigInt> = rows.map(|row| row.iter().map(|x| length(x)).sum()).max();
        let Symbol { a, b, .. } = &self.symbol;
        (longest.unwrap_or_default() + denominator) * a.height() * b.height()
    }

    /// The reduced norm of a square matrix.
    pub fn reduced_norm(&self) -> Result<Cyc> {
        let bound = (self.row_bound()).pow(self.coordinates.rows() * self.symbol.degree);
        let image = |prime: &Prime| self.residues(prime, |matrix, _| vec![matrix.determinant()]);
        Ok(self.field.recover_proved(&bound, image)?.remove(0))
    }

    /// The coordinates of the reduced echelon form `E` without its zero rows, and its pivots. The bound
    /// proves `M = M[pivots] E`; and the rank modulo a prime, that the rows of `M` span no less.
    pub fn echelon_form(&self) -> Result<(Vec<Cyc>, Vec<usize>)> {
        let (m, mut known) = (self.symbol.degree, None);
        let mut coordinates = |matrix: Matrix<Zp>, basis: &[Matrix<Zp>]| {
            let (reduced, pivots) = matrix.reduced_echelon_form();
            let firsts = known
                .get_or_insert_with(|| Vec::from_iter(pivots.iter().step_by(m).map(|j| j / m)));
            if !firsts.iter().flat_map(|j| j * m..(j + 1) * m).eq(pivots) {
                unlucky_prime();
            } else if firsts.is_empty() {
                return Vec::new();
            }
            let back = Matrix::stacked(basis).reshaped(m * m).inverse();
            let back = back.expect("a symbol algebra is simple");
            flattened_blocks(&reduced, m)
                .times(&back)
                .entries()
                .into_owned()
        };
        let image = |prime: &Prime| self.residues(prime, &mut coordinates);
        let entries = self.field.recover_proved(&self.row_bound(), image)?;
        Ok((entries, known.unwrap_or_default()))
    }
}
