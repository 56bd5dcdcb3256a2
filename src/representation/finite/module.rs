//! The simple module over a finite field, by reduction of the representation over `D` at a prime
//! that does not divide the order of the group.
//!
//! As a rule the matrices are integral at the prime, and the parameters of `D` are units there. Then
//! `D` reduces to a matrix algebra, whose simple module is put into each entry. Otherwise the rows
//! `D^n` get an invariant lattice, and a simple submodule is cut from its reduction.

use super::prime::ResidueMap;
use crate::control::checkpoint;
use crate::field::basis::Basis;
use crate::field::{monomials, Algebra, Cyc, Field, FiniteField};
use crate::matrix::{Matrix, Q};
use crate::meataxe::Module;
use crate::ring::Ring;
use crate::{ensure, error, error::Result, malformed, require};

/// The generators' matrices over the algebra with `i^m = a`, `j^m = b` and `j i = zeta i j`.
pub struct MatricesOverSymbol {
    pub centre: Field,
    pub index: usize,
    /// `a`, `b` and `zeta`.
    pub parameters: [Cyc; 3],
    pub size: usize,
    /// For each generator, the coordinates over the centre of all entries, row by row.
    pub generators: Vec<Vec<Cyc>>,
}

impl MatricesOverSymbol {
    /// The action of the generators on the simple module over the residue field.
    pub fn reduced(&self, prime: &ResidueMap) -> Result<Vec<Matrix<FiniteField>>> {
        let (field, m) = (&prime.field, self.index);
        let entries = self
            .generators
            .iter()
            .map(|x| residues(prime, x, self.size));
        let units =
            residues(prime, &self.parameters, 1).filter(|x| !x.entries().contains(&field.zero()));
        match (entries.collect::<Option<Vec<_>>>(), units) {
            (Some(entries), _) if m == 1 => Ok(entries),
            (Some(entries), Some(units)) => {
                let simple = simple_submodule(right_multiplications(&units, m), m)?;
                let images = monomials(simple[0].power(0), &simple, m);
                Ok(entries.iter().map(|x| x.substituted(&images)).collect())
            }
            _ => simple_submodule(self.reduced_lattice(prime)?, self.size * m),
        }
    }

    /// The action on the reduction of an invariant lattice in the rows `D^n`.
    fn reduced_lattice(&self, prime: &ResidueMap) -> Result<Vec<Matrix<FiniteField>>> {
        let basis = Basis::integral(&self.centre)?;
        let centre = basis.algebra()?;
        let matrix = |numbers: &[Cyc], rows| -> Result<_> {
            Ok(centre.matrix(basis.coordinates(numbers)?.reshaped(rows)))
        };
        let generators = right_multiplications(&matrix(&self.parameters, 1)?, self.index);
        let images = monomials(generators[0].power(0), &generators, self.index);
        let on_rows = |x: &Vec<Cyc>| Ok(matrix(x, self.size)?.substituted(&images));
        let mut actions: Vec<_> = self.generators.iter().map(on_rows).collect::<Result<_>>()?;
        make_integral(&mut actions, |x| prime.pole_order(&basis.number(x)));
        let reduced = |action: &Matrix<Algebra<Q>>| {
            let numbers = Vec::from_iter(action.entries().iter().map(|x| basis.number(x)));
            residues(prime, &numbers, action.rows())
                .ok_or_else(|| malformed!("the prime must be one of the centre"))
        };
        actions.iter().map(reduced).collect()
    }
}

/// The residues of the numbers in so many rows, unless one has a pole.
fn residues(prime: &ResidueMap, numbers: &[Cyc], rows: usize) -> Option<Matrix<FiniteField>> {
    let entries = numbers
        .iter()
        .map(|x| prime.residue(x))
        .collect::<Option<_>>()?;
    Some(Matrix::from_entries(
        &prime.field,
        (rows, numbers.len() / rows),
        entries,
    ))
}

/// The matrices of `i` and `j` on the symbol algebra with this row of parameters.
fn right_multiplications<R: Ring>(parameters: &Matrix<R>, m: usize) -> Vec<Matrix<R>> {
    let (ring, row) = (parameters.ring(), parameters.vector(0));
    let algebra = Algebra::symbol(ring, m, [&row[0], &row[1], &row[2]]);
    let basis = Matrix::one(ring, m * m);
    Vec::from([1, m].map(|k| algebra.right(&basis.row(k % (m * m)))))
}

/// Conjugates the matrices of a finite group until no entry has a pole. A row with a pole takes the
/// place of the basis vector at which its pole is worst, and so enlarges the lattice.
fn make_integral<R: Ring>(matrices: &mut [Matrix<R>], pole_order: impl Fn(&R::Element) -> usize) {
    let worst_pole = |row: Matrix<R>| {
        let orders = row.vector(0).iter().map(&pole_order).zip(0..).max();
        orders
            .filter(|pair| pair.0 > 0)
            .map(|(_, pivot)| (row, pivot))
    };
    loop {
        checkpoint();
        let mut rows = matrices
            .iter()
            .flat_map(|x| (0..x.rows()).map(|i| x.row(i)));
        let Some((row, pivot)) = rows.find_map(worst_pole) else {
            return;
        };
        // The new basis is 1 + column * step, and its inverse is 1 - column * step / row[pivot].
        let ring = row.ring();
        let old = Matrix::from_vectors(
            ring,
            row.columns(),
            [ring.unit_vector(row.columns(), pivot)],
        );
        let (column, step) = (old.transposed(), row.minus(&old));
        let back = step.multiple(
            &ring
                .reciprocal(&row.entry(0, pivot))
                .expect("a pole is not zero"),
        );
        for matrix in matrices.iter_mut() {
            let moved = matrix.plus(&column.times(&step.times(matrix)));
            *matrix = moved.minus(&moved.times(&column).times(&back));
        }
    }
}

/// The action on a simple submodule, where the matrices act as on some copies of one absolutely
/// simple module of that dimension.
fn simple_submodule(
    matrices: Vec<Matrix<FiniteField>>,
    dimension: usize,
) -> Result<Vec<Matrix<FiniteField>>> {
    let (field, size) = (matrices[0].ring().clone(), matrices[0].rows());
    if size == dimension {
        return Ok(matrices);
    }
    require!(field.seems_a_field(), "the ring must be a field");
    let whole = Module::new(&field, size, matrices);
    let simple = whole.simple_submodules(1)?.pop().and_then(|submodule| {
        let action = submodule.action(&whole);
        (action.dimension == dimension && action.intertwines(&submodule.basis, &whole))
            .then_some(action)
    });
    let failure = || error!("internal error: a submodule over a finite field failed its check");
    Ok(simple.ok_or_else(failure)?.matrices())
}

/// Compares the traces of the generators, and of products of two earlier elements each, with the
/// residues of the character's values there.
pub fn check_traces(
    prime: &ResidueMap,
    generators: &[Matrix<FiniteField>],
    products: &[[usize; 2]],
    values: &[Cyc],
) -> Result<()> {
    let mut elements = generators.to_vec();
    for &[left, right] in products {
        elements.push(elements[left].times(&elements[right]));
    }
    let traces = elements.iter().map(|x| Some(x.trace()));
    ensure!(
        traces.eq(values.iter().map(|x| prime.residue(x))),
        "internal error: a module over a finite field does not afford its character"
    );
    Ok(())
}
