//! Between the numbers of the centre and their rational coordinates on a basis.

use crate::field::Cyc;
use crate::matrix::rational::RationalMatrix;
use crate::{ensure, error, error::Result};
use ndarray::Array2;
use num_integer::Integer;

/// Independent rows, and the way from a vector of their span to its coordinates.
pub struct Span {
    pub rows: RationalMatrix,
    pub right_inverse: RationalMatrix,
}

impl Span {
    pub fn new(rows: RationalMatrix) -> Result<Self> {
        let columns = rows.transposed();
        let pivots = columns.independent_rows();
        let dependent = || error!("internal error: a basis is dependent");
        if pivots.len() < rows.rows() {
            return Err(dependent());
        }
        let square = columns.select_rows(pivots.iter().copied()).transposed();
        let selection = RationalMatrix::from_words((rows.columns(), pivots.len()), |(j, k)| {
            i64::from(pivots[k] == j)
        });
        let right_inverse = selection.times(&square.inverse().ok_or_else(dependent)?);
        Ok(Span {
            rows,
            right_inverse,
        })
    }

    /// The coordinates of each row of `vectors`, checked.
    pub fn coordinates(&self, vectors: &RationalMatrix) -> Result<RationalMatrix> {
        let coordinates = vectors.times(&self.right_inverse);
        ensure!(
            coordinates.times(&self.rows) == *vectors,
            "internal error: a vector is outside its space"
        );
        Ok(coordinates)
    }
}

pub struct CentreBasis {
    pub numbers: Vec<Cyc>,
    /// A common order of the roots of unity in them.
    order: usize,
    span: Span,
}

/// The unique coefficients of `x` on the roots of unity of a multiple of its order.
fn coefficients(x: &Cyc, order: usize) -> Result<RationalMatrix> {
    let x = x.lowered();
    ensure!(
        order.is_multiple_of(x.order),
        "internal error: a number is outside the centre"
    );
    let terms = x
        .terms
        .iter()
        .map(|(j, c)| (j * (order / x.order), c.clone()));
    let x = Cyc::new(order, terms.collect(), x.denominator.clone()).reduced();
    let mut row = Array2::zeros((1, order));
    x.terms
        .into_iter()
        .for_each(|(j, c)| row[(0, j * (order / x.order))] = c);
    Ok(RationalMatrix::new(row, x.denominator))
}

impl CentreBasis {
    pub fn new(numbers: Vec<Cyc>) -> Result<Self> {
        let order = numbers.iter().fold(2, |n, x| n.lcm(&x.order));
        let rows: Vec<_> = numbers
            .iter()
            .map(|x| coefficients(x, order))
            .collect::<Result<_>>()?;
        let span = Span::new(RationalMatrix::stacked(&rows))?;
        Ok(CentreBasis {
            numbers,
            order,
            span,
        })
    }

    pub fn coordinates(&self, x: &Cyc) -> Result<RationalMatrix> {
        self.span.coordinates(&coefficients(x, self.order)?)
    }

    pub fn number(&self, coordinates: &RationalMatrix) -> Cyc {
        let sum = Cyc::combination(coordinates.numerators().into_iter().zip(&self.numbers));
        sum.scaled(1, coordinates.denominator().clone()).reduced()
    }
}
