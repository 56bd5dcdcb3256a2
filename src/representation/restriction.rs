//! Restriction of scalars: a matrix over a field as one over a subfield.

use crate::control::unlucky_prime;
use crate::decomposition::realisation::Realisation;
use crate::error::Result;
use crate::field::table::Table;
use crate::field::{lattice, Cyc, Field};
use crate::matrix::modular::{columns, inverse, product, Echelon, Matrix};
use crate::ring::modular::first_prime;

/// Small integers of the field that are a basis over the fixed field of the automorphisms, which
/// are given by their positions: powers of a root of unity if these suffice.
fn relative_basis(field: &Field, positions: &[usize]) -> Vec<Cyc> {
    let prime = first_prime(field.modulus);
    let independent = |candidates: &mut dyn Iterator<Item = Cyc>| -> Vec<Cyc> {
        let mut span = Echelon::new(prime.zp);
        let is_new = |x: &Cyc| span.insert(&columns(&field.residues(&prime, x), positions));
        candidates.filter(is_new).take(positions.len()).collect()
    };
    let order = field.roots_of_unity();
    let powers = independent(&mut (0..positions.len()).map(|j| Cyc::root(order, j)));
    if powers.len() == positions.len() {
        powers
    } else if field.degree() <= lattice::MAX_DEGREE {
        independent(&mut lattice::integral_basis_from_one(field).into_iter())
    } else {
        independent(&mut lattice::periods(field))
    }
}

/// The same module over a subfield with the same modulus. Each entry becomes the matrix by which it
/// multiplies a basis.
pub fn restricted(module: Realisation, subfield: &Field) -> Result<Realisation> {
    let field = &module.field;
    let group = field.group_over(subfield);
    if group.len() == 1 {
        return Ok(module);
    }
    let above = |u: usize| -> Vec<usize> { group.iter().map(|v| field.position(u * v)).collect() };
    let basis = relative_basis(field, &above(1));
    let (size, entries) = (basis.len(), &module.entries);
    if size < group.len() {
        unlucky_prime();
    }
    let blocks = Table::guessed(subfield, |prime| {
        let residues = |list: &[Cyc]| list.iter().map(|x| field.residues(prime, x)).collect();
        let (basis, numbers): (Matrix, Matrix) = (residues(&basis), residues(&entries.numbers));
        let zp = prime.zp;
        move |embedding| {
            let positions = above(subfield.automorphisms[embedding]);
            let basis: Matrix = basis.iter().map(|row| columns(row, &positions)).collect();
            let back = inverse(zp, &basis).unwrap_or_else(|| unlucky_prime());
            let block = |number: &Vec<u64>| {
                let number = columns(number, &positions);
                let multiples: Matrix = basis.iter().map(|x| zp.pointwise(x, &number)).collect();
                product(zp, &multiples, &back).concat()
            };
            numbers.iter().flat_map(block).collect()
        }
    })?;
    let mut positions = Vec::new();
    for row in entries.positions.chunks(module.dimension) {
        for i in 0..size {
            let start = |&number: &u32| (number as usize * size + i) * size;
            positions.extend(
                row.iter()
                    .flat_map(|x| &blocks.positions[start(x)..][..size]),
            );
        }
    }
    let numbers = blocks.numbers;
    let dimension = module.dimension * size;
    Ok(Realisation::new(
        subfield,
        dimension,
        Table { numbers, positions },
    ))
}
