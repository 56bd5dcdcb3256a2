//! The simple module over a finite field, by reduction of the representation over `D` at a prime
//! that does not divide the order of the group.
//!
//! As a rule the matrices are integral at the prime, and the parameters of `D` are units there. Then
//! `D` reduces to a matrix algebra, whose simple module is put into each entry. Otherwise the rows
//! `D^n` get an invariant lattice, and a simple submodule is cut from its reduction.
//!
//! The result is the simple module of the reduced character `chi`, for these reasons. The given
//! matrices are certified to afford `m chi` on the rows `D^n`. Conjugation and reduction keep their
//! relations, and the prime does not divide the order of the group. So the reduced rows are `m` copies
//! of one absolutely simple module of dimension `chi(1)`, and every submodule of that dimension is
//! such a copy. Only the submodule comes from a search, and [`action_on`] proves it.

use super::prime::ResidueMap;
use crate::control::checkpoint;
use crate::field::{monomials, Algebra, Cyc, Cyclotomics, FiniteField};
use crate::matrix::Matrix;
use crate::meataxe::{Module, Submodule};
use crate::order::splitting::ConjugateSymbol;
use crate::{ensure, error, error::Result, malformed, require};
use crate::{poly::Finite, ring::Ring};

/// The action on the simple module over the residue field, from matrices in coordinates over the
/// symbol algebra.
pub fn simple_module(
    prime: &ResidueMap,
    generators: &[Matrix<Cyclotomics>],
    ConjugateSymbol { symbol, zeta }: &ConjugateSymbol,
) -> Result<Vec<Matrix<FiniteField>>> {
    let (m, parameters) = (symbol.degree, [&symbol.a, &symbol.b, zeta]);
    let parameters = &Matrix::from_fn(&Cyclotomics, (1, 3), |_, k| parameters[k].clone().into());
    let are_units = |x: &Matrix<FiniteField>| !x.entries().contains(&prime.field.zero());
    let units = residues(prime, parameters).filter(are_units);
    let reduced = |matrices: &[_]| -> Option<Vec<_>> {
        matrices.iter().map(|x| residues(prime, x)).collect()
    };
    match (reduced(generators), units) {
        (Some(entries), _) if m == 1 => Ok(entries),
        (Some(entries), Some(units)) => {
            let simple = simple_submodule(right_multiplications(&units, m), m)?;
            Ok(substituted(&entries, &simple, m))
        }
        _ => {
            let mut on_rows = substituted(generators, &right_multiplications(parameters, m), m);
            make_integral(&mut on_rows, |x| prime.pole_order(x));
            let on_lattice =
                reduced(&on_rows).ok_or(malformed!("the prime must be one of the centre"))?;
            simple_submodule(on_lattice, generators[0].rows() * m)
        }
    }
}

/// The residues of the entries, unless one has a pole.
fn residues(prime: &ResidueMap, matrix: &Matrix<Cyclotomics>) -> Option<Matrix<FiniteField>> {
    let entries: Option<_> = matrix.entries().iter().map(|x| prime.residue(x)).collect();
    Some(Matrix::from_entries(&prime.field, matrix.shape(), entries?))
}

/// The matrices of `i` and `j` on the symbol algebra with this row of parameters.
fn right_multiplications<R: Ring>(parameters: &Matrix<R>, m: usize) -> Vec<Matrix<R>> {
    let (ring, row) = (parameters.ring(), parameters.vector(0));
    let algebra = Algebra::symbol(ring, m, [&row[0], &row[1], &row[2]]);
    let basis = Matrix::one(ring, m * m);
    Vec::from([1, m].map(|k| algebra.right(&basis.row(k % (m * m)))))
}

/// Matrices in coordinates, with each entry replaced by its image, given those of `i` and `j`.
fn substituted<R: Ring>(
    matrices: &[Matrix<R>],
    generators: &[Matrix<R>],
    m: usize,
) -> Vec<Matrix<R>> {
    let images = monomials(generators[0].power(0), generators, m);
    matrices.iter().map(|x| x.substituted(&images)).collect()
}

/// Conjugates the matrices of a finite group until no entry has a pole. A row with a pole takes the
/// place of the basis vector at which its pole is worst, and so enlarges the lattice.
fn make_integral<R: Ring>(matrices: &mut [Matrix<R>], pole_order: impl Fn(&R::Element) -> usize) {
    let worst_pole = |row: Matrix<R>| {
        let (order, pivot) = row.vector(0).iter().map(&pole_order).zip(0..).max()?;
        (order > 0).then_some((row, pivot))
    };
    loop {
        checkpoint();
        let Some((row, pivot)) = (matrices.iter().flat_map(Matrix::each_row)).find_map(worst_pole)
        else {
            return;
        };
        // The new basis is 1 + column * step, and its inverse is 1 - column * step / row[pivot].
        let old = Matrix::unit_vectors(row.ring(), row.columns(), &[pivot]);
        let (column, step) = (old.transposed(), row.minus(&old));
        let scale = row.ring().reciprocal(&row.entry(0, pivot));
        let back = step.multiple(&scale.expect("a pole is not zero"));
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
    let simple = whole.simple_submodules(1)?.pop();
    let simple = simple.ok_or(error!("internal error: a module has no submodule"))?;
    action_on(&simple, &whole, dimension)
}

/// The action on a subspace, which is proved to be invariant and of that dimension.
fn action_on<F: Finite>(
    subspace: &Submodule<F>,
    whole: &Module<F>,
    dimension: usize,
) -> Result<Vec<Matrix<F>>> {
    let action = subspace.action(whole);
    ensure!(
        action.dimension == dimension && action.intertwines(&subspace.basis, whole),
        "internal error: a submodule over a finite field failed its check"
    );
    Ok(action.matrices())
}

/// Compares the traces of the generators, and of products of two earlier elements each, with the
/// residues of the character's values there. The proof above does not need this, but it shows a wrong
/// prime or conjugate among the arguments.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::Zp;

    /// The quaternions modulo 7 are two copies of a module of dimension 2.
    #[test]
    fn a_damaged_submodule_fails_its_check() {
        let zp = Zp::new(7);
        let parameters = Matrix::from_vectors(&zp, 3, [[6, 6, 6]]);
        let whole = Module::new(&zp, 4, right_multiplications(&parameters, 2));
        let check = |rows: &Matrix<Zp>| action_on(&Submodule::new(&rows.echelon().0), &whole, 2);
        let basis = whole.simple_submodules(1).unwrap().remove(0).basis;
        let [i, j] = <[_; 2]>::try_from(check(&basis).unwrap()).unwrap();
        let minus_one = Matrix::scalar(&zp, 2, &6);
        assert!([&i, &j, &i.times(&j)]
            .iter()
            .all(|x| x.power(2) == minus_one));
        for position in 0..8 {
            let damage = Matrix::unit_vectors(&zp, 8, &[position]).reshaped(2);
            assert!(check(&basis.plus(&damage)).is_err());
        }
        // The whole space is invariant, but too large.
        assert!(check(&Matrix::one(&zp, 4)).is_err());
    }
}
