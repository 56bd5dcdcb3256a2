//! A second proof that a Schur index `m > 1` is no smaller, from exact matrices of a module `W` alone:
//! its algebra is presented as a symbol, which Hilbert symbols show to be a division algebra.
//!
//! If `W` is absolutely simple over a cyclic extension `L` of the centre, with generator `s`, an
//! isomorphism `X` from `W^s` to `W` has a scalar norm `b`, and the algebra is `(L, s, b)`. If `W` is
//! two copies of one over the centre, two commutators of its endomorphisms are `i` and `j`.

use super::{copies::Copies, exact::ExactModule};
use crate::crossed::division::Symbol;
use crate::error::Result;
use crate::field::{normal::kummer_element, table::Table, Cyc, Field};
use itertools::Itertools;

/// The image of a row under the conjugate of a matrix.
fn image(row: &[Cyc], matrix: &Table, u: usize) -> Vec<Cyc> {
    let numbers = Vec::from_iter(matrix.numbers.iter().map(|x| x.galois(u)));
    let entry = |j: usize| {
        let column = matrix.positions.iter().skip(j).step_by(matrix.columns);
        let terms = (row.iter().zip(column)).map(|(x, &k)| x * &numbers[k as usize]);
        Cyc::sum(terms).reduced()
    };
    (0..matrix.columns).map(entry).collect()
}

/// The squares of `i = [x, y]` and `j = [i, x]`, unless the first is zero.
fn quaternion_symbol(x: &Table, y: &Table, first: &[Cyc]) -> Option<[Cyc; 2]> {
    let minus = |a: Vec<Cyc>, b: Vec<Cyc>| Vec::from_iter(a.iter().zip(&b).map(|(a, b)| a - b));
    let [x, y] = [x, y].map(|matrix| move |row: &[Cyc]| image(row, matrix, 1));
    let i = |row: &[Cyc]| minus(y(&x(row)), x(&y(row)));
    let j = |row: &[Cyc]| minus(x(&i(row)), i(&x(row)));
    let a = i(&i(first)).swap_remove(0);
    (!a.is_zero()).then(|| [a, j(&j(first)).swap_remove(0)])
}

/// Proves the index over the centre, where the algebra ramifies at infinity or above the primes. The
/// module is `rank` copies of an absolutely simple one. Other cases than the two above are passed.
pub fn prove_index(w: &ExactModule, rank: usize, centre: &Field, primes: &[usize]) -> Result<()> {
    let field = w.field.compositum(centre);
    let group = field.group_over(centre);
    let first = Vec::from_iter((0..w.dimension).map(|j| Cyc::integer(u8::from(j == 0))));
    let mut cycles = group.iter().map(|&s| field.powers(s));
    let [a, b] = match (rank, cycles.find(|cycle| cycle.len() == group.len())) {
        (1, Some(cycle)) if group.len() > 1 => {
            let x = Copies::new(&w.galois(cycle[1]), w).embedding(1)?;
            let mut norm = (cycle.iter().rev()).fold(first, |row, &u| image(&row, &x, u));
            let a = kummer_element(&field, cycle[1]).pow(cycle.len());
            [a, norm.swap_remove(0)]
        }
        (2, _) if group.len() == 1 => {
            let copies = Copies::new(w, w);
            let keys = copies.independent(copies.short_keys(4)?, 4, 1);
            let basis = copies.matrices(&keys, w.dimension)?;
            let mut pairs = basis.iter().tuple_combinations();
            let found = pairs.find_map(|(x, y)| quaternion_symbol(x, y, &first));
            found.unwrap_or([0, 0].map(Cyc::integer))
        }
        _ => return Ok(()),
    };
    let symbol = Symbol::new(rank * group.len(), a, b);
    symbol.prove_division(centre, primes)
}
