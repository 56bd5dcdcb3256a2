//! The proof that a Schur index `m > 1` is no smaller, from exact matrices of a module `W` alone: its
//! algebra is presented as a symbol, which Hilbert symbols show to be a division algebra.
//!
//! If `W` is absolutely simple over a cyclic extension `L` of the centre, with generator `s`, an
//! isomorphism `X` from `W^s` to `W` has a scalar norm `b`, and the algebra is `(L, s, b)`. If `W` is
//! two copies of one over the centre, two commutators of its endomorphisms are `i` and `j`.

use super::copies::Copies;
use super::exact::ExactModule;
use crate::crossed::division::Symbol;
use crate::error::Result;
use crate::field::table::Table;
use crate::field::{normal::kummer_element, Cyc, Field};

/// The image of a row under the conjugate of a matrix.
fn image(row: &[Cyc], matrix: &Table, u: usize) -> Vec<Cyc> {
    let numbers = Vec::from_iter(matrix.numbers.iter().map(|x| x.galois(u)));
    let entry = |j: usize| {
        let column = matrix.positions.iter().skip(j).step_by(matrix.columns);
        let terms = Vec::from_iter(
            row.iter()
                .zip(column)
                .map(|(x, &k)| x * &numbers[k as usize]),
        );
        Cyc::sum(&terms).reduced()
    };
    (0..matrix.columns).map(entry).collect()
}

/// The image of a row under `x y - y x`.
fn commutator(
    row: &[Cyc],
    x: impl Fn(&[Cyc]) -> Vec<Cyc>,
    y: impl Fn(&[Cyc]) -> Vec<Cyc>,
) -> Vec<Cyc> {
    Vec::from_iter(y(&x(row)).iter().zip(&x(&y(row))).map(|(a, b)| a - b))
}

fn quaternion_symbol(module: &ExactModule, first: &[Cyc]) -> Result<Option<[Cyc; 2]>> {
    let basis = Copies::new(module, module).basis(4)?;
    let parameters = |k: usize| {
        let x = |row: &[Cyc]| image(row, &basis[k / 4], 1);
        let i = |row: &[Cyc]| commutator(row, x, |row| image(row, &basis[k % 4], 1));
        let j = |row: &[Cyc]| commutator(row, i, x);
        let a = Some(i(&i(first)).swap_remove(0)).filter(|a| !a.is_zero())?;
        Some([a, j(&j(first)).swap_remove(0)])
    };
    Ok((0..16).filter(|k| k / 4 < k % 4).find_map(parameters))
}

fn cyclic_symbol(module: &ExactModule, first: &[Cyc], field: &Field, s: usize) -> Result<[Cyc; 2]> {
    let isomorphism = Copies::new(&module.galois(s), module).embedding(1)?;
    let powers = field.powers(s);
    let mut norm = (powers.iter().rev()).fold(first.to_vec(), |x, &u| image(&x, &isomorphism, u));
    Ok([
        kummer_element(field, s).pow(powers.len()),
        norm.swap_remove(0),
    ])
}

/// Proves the index over the centre, where the algebra ramifies at infinity or above the primes. The
/// module is `rank` copies of an absolutely simple one. In the other cases than the two above, the
/// index rests on the local invariants that led to the module.
pub fn prove_index(
    module: &ExactModule,
    rank: usize,
    centre: &Field,
    primes: &[usize],
) -> Result<()> {
    let field = module.field.compositum(centre);
    let group = field.group_over(centre);
    let first = Vec::from_iter((0..module.dimension).map(|j| Cyc::integer(u8::from(j == 0))));
    let generator = group
        .iter()
        .find(|&&s| field.powers(s).len() == group.len());
    let [a, b] = match (rank, group.len(), generator) {
        (1, 2.., Some(&s)) => cyclic_symbol(module, &first, &field, s)?,
        (2, 1, _) => quaternion_symbol(module, &first)?.unwrap_or([0, 0].map(Cyc::integer)),
        _ => return Ok(()),
    };
    let (degree, alpha) = (rank * group.len(), None);
    Symbol {
        degree,
        a,
        b,
        alpha,
    }
    .prove_division(centre, primes)
}
