//! An isomorphism from a symbol algebra, over an extension `L` of its centre, onto `M_r(D')` for a
//! division algebra `D'`, which is a symbol algebra again.
//!
//! The images of `i` and `j` are found by solving a norm equation. They are checked to satisfy the
//! relations, which makes the map an isomorphism of simple algebras of one dimension.

use crate::crossed::symbol::{power_free, smaller_slot, with_norm};
use crate::crossed::{division::Symbol, invariants::Invariants, splitting_field, Effort};
use crate::field::restriction::RelativeBasis;
use crate::field::{monomials, normal::kummer_element, Algebra, Cyc, Cyclotomics, Field};
use crate::matrix::{Echelon, Matrix};
use crate::{ensure, error, error::Result};
use itertools::{iproduct, iterate};
use num_integer::Integer;
use std::slice::from_ref;
use std::sync::Arc;

type Numbers = Matrix<Cyclotomics>;

/// A conjugate of a symbol algebra: it has `j i = zeta i j`, for any root of unity of order `m`.
pub struct ConjugateSymbol {
    pub symbol: Symbol,
    pub zeta: Cyc,
}

/// The symbol of `D'`, and the coordinates over it of the images of `i` and `j`.
pub struct Isomorphism {
    pub symbol: Symbol,
    pub generators: [Numbers; 2],
}

fn galois(matrix: &Numbers, u: usize) -> Numbers {
    matrix.map(&Cyclotomics, |x| x.galois(u).into())
}

impl ConjugateSymbol {
    /// The matrices of `i` and `j` over a field that splits the algebra. They act on copies of
    /// `field(alpha)`: `i` by the roots of `a`, and `j` by a shift that is semilinear where it wraps
    /// round, with a factor of norm `b`.
    fn matrices(&self, field: &Field) -> Result<[Numbers; 2]> {
        let (symbol, m) = (&self.symbol, self.symbol.degree);
        let alpha = symbol.alpha.as_ref().or((m == 1).then_some(&symbol.a));
        let alpha = alpha.ok_or(error!("splitting this component's division algebra over the given field needs an abelian maximal subfield of it, and none was found"))?;
        let top = field.adjoined(from_ref(alpha))?;
        let basis = RelativeBasis::small(&top, field);
        let k = basis.numbers.len();
        let image = alpha * &self.zeta.pow(m - m / k);
        let mut group = top.group_over(field).into_iter();
        let u = group.find(|&u| alpha.galois(u) == image);
        let u = u.ok_or(error!("internal error: a field is no Kummer extension"))?;
        let factor = with_norm(&top, u, &symbol.b, Effort::Pari)?;
        let roots = Vec::from_iter((0..m / k).map(|t| alpha * &self.zeta.pow(t)));
        let roots = basis.coordinates(&roots, &basis.numbers)?;
        let blocks = Vec::from_iter((0..m / k).map(|t| roots.select_rows(t * k..(t + 1) * k)));
        let conjugates = Vec::from_iter(basis.numbers.iter().map(|x| x.galois(u)));
        let last = basis.coordinates(&[factor], &conjugates)?;
        let shift = Matrix::direct_sum(&[last, Matrix::one(&Cyclotomics, m - k)]);
        let j = shift.select_rows((k..m).chain(0..k));
        Ok([Matrix::direct_sum(&blocks), j])
    }

    /// Where the new index `m'` is prime to `r = m / m'`, the algebra is the tensor product of that of
    /// `i^r` and `j^r`, which stays a division algebra, and that of `i^m'` and `j^m'`.
    fn coprime_splitting(&self, field: &Field, index: usize) -> Result<Isomorphism> {
        let (old, m) = (&self.symbol, self.symbol.degree);
        let (r, root) = (m / index, Cyc::root(index, 1));
        let v = (1..=index).find(|v| self.zeta.pow(r * r * v) == root);
        let v = v.expect("the root of unity has order m");
        let factor = |degree: usize, b: Cyc| Symbol {
            degree,
            a: old.a.clone(),
            b,
            alpha: old.alpha.as_ref().map(|alpha| alpha.pow(m / degree)),
        };
        let (symbol, zeta) = (factor(r, old.b.clone()), self.zeta.pow(index * index));
        let [i, j] = ConjugateSymbol { symbol, zeta }.matrices(field)?;
        // A generator g is (g^step)^x (g^m')^y over a power of its parameter g^m.
        let image = |matrix: Numbers, parameter: &Cyc, step: usize, stride: usize| -> Result<_> {
            let sum = |x: usize, y: usize| step * x + index * y;
            let pair = iproduct!(0..r, 0..index).find(|&(y, x)| sum(x, y) % m == 1);
            let (y, x) = pair.expect("they are coprime");
            let scale = field.inverse(&parameter.pow(sum(x, y) / m))?;
            let unit = Matrix::unit_vectors(&Cyclotomics, index * index, &[stride * x]);
            Ok((matrix.power(y as u64)).entrywise(&unit.multiple(&scale.into())))
        };
        Ok(Isomorphism {
            symbol: factor(index, old.b.pow(v)),
            generators: [image(i, &old.a, r, 1)?, image(j, &old.b, r * v, index)?],
        })
    }

    /// Over a cyclic field `L(beta)` of degree `m'` the algebra has a simple module. What commutes with
    /// it there, over `L`, is `D'`: `beta`, and a semilinear map `t`.
    fn cyclic_splitting(&self, field: &Field, invariants: &Invariants) -> Result<Isomorphism> {
        let (m, index) = (self.symbol.degree, invariants.index());
        let top = field.adjoined(self.symbol.alpha.as_slice())?;
        let near = splitting_field::inside(field, invariants, &top).into_iter();
        let cyclic = near.chain(splitting_field::all(field, invariants)).next();
        let cyclic = cyclic.ok_or(error!("this needs an abelian field of least degree that splits the component, and none was found"))?;
        let u = (cyclic.generator_over(field)).expect("the extension is cyclic");
        let (beta, one) = (
            kummer_element(&cyclic, u).lowered(),
            Matrix::one(&Cyclotomics, m),
        );
        let basis = RelativeBasis::of_powers(&cyclic, field, &beta, index);
        let generators = self.matrices(&cyclic)?;
        let orbit = |v: Numbers, t: &Numbers, length: usize| {
            Matrix::stacked(iterate(v, |v| galois(v, u).times(t)).take(length))
        };
        let t = intertwiner(&generators, u)?;
        let power = orbit(one.row(0), &t, index + 1).entry(index, 0);
        let (mut b, mut factor) = power_free(&power.lowered(), index);
        if let Some((smaller, polynomial)) = smaller_slot(field, &beta, &b) {
            let terms = polynomial.iter().zip(&basis.numbers).map(|(c, x)| c * x);
            (b, factor) = (smaller, &factor * &Cyc::sum(terms));
        }
        let (t, mut span) = (t.multiple(&factor.into()), Echelon::new(&Cyclotomics, m));
        let is_new = |v: &Numbers| !span.insert_rows(&orbit(v.clone(), &t, index)).is_empty();
        let vectors = Matrix::stacked(one.each_row().filter(is_new));
        let [i, j] = generators.map(|x| {
            let matrix = span.coordinates_of_rows(&vectors.times(&x));
            let matrix = matrix.expect("the lines span all");
            let entries = Vec::from_iter(matrix.entries().iter().map(|x| x.lowered()));
            basis.coordinates(&entries, &[Cyc::one()])
        });
        let mut symbol = Symbol::new(index, beta.pow(index).lowered(), b);
        symbol.alpha = Some(beta);
        let generators = [i?, j?].map(|x| x.reshaped(m / index));
        Ok(Isomorphism { symbol, generators })
    }

    /// The isomorphism over a field that leaves the algebra these local indices. It is not yet checked.
    pub fn splitting(&self, field: &Field, invariants: &Invariants) -> Result<Isomorphism> {
        let index = invariants.index();
        match index.gcd(&(self.symbol.degree / index)) {
            1 => self.coprime_splitting(field, index),
            _ => self.cyclic_splitting(field, invariants),
        }
    }

    /// The coordinates of the images of the `i^x j^y`, once the isomorphism has passed its certificate.
    /// The primes say where `D'` is thought to ramify.
    pub fn images(
        &self,
        map: &Isomorphism,
        field: &Field,
        primes: &[usize],
    ) -> Result<Vec<Numbers>> {
        let (old, new, m) = (&self.symbol, &map.symbol, self.symbol.degree);
        new.prove_division(field, primes)?;
        let parameters = new.parameters().map(Arc::new);
        let algebra = Algebra::symbol(&Cyclotomics, new.degree, parameters.each_ref());
        let generators = map.generators.clone().map(|x| algebra.matrix(x));
        let images = monomials(Matrix::one(&algebra, m / new.degree), &generators, m);
        let [i, j] = generators;
        let is_multiple = |x: Matrix<_>, c: &Cyc, k: usize| {
            *x.coordinates() == images[k].coordinates().multiple(&c.clone().into())
        };
        let entries = Matrix::stacked(&map.generators).entries().into_owned();
        ensure!(
            entries.iter().all(|x| field.contains_all(&[x.lowered()]))
                && is_multiple(images[m - 1].times(&i), &old.a, 0)
                && is_multiple(images[m * m - m].times(&j), &old.b, 0)
                && is_multiple(j.times(&i), &self.zeta, m + 1),
            "internal error: a splitting of a division algebra failed its check"
        );
        Ok(images.iter().map(|x| x.coordinates().clone()).collect())
    }
}

/// A matrix `T` with `u(X) T = T X` for both generators `X` of a split symbol algebra: the mean of a
/// matrix unit under these two maps `T -> u(X)^-1 T X`, which commute and have order `m`.
fn intertwiner(generators: &[Numbers; 2], u: usize) -> Result<Numbers> {
    let m = generators[0].rows();
    let none = error!("internal error: a module is not its conjugate");
    let inverses: Option<Vec<_>> = generators.iter().map(|x| galois(x, u).inverse()).collect();
    let inverses = inverses.ok_or(none.clone())?;
    let mean = |t: Numbers, (x, inverse): (&Numbers, &Numbers)| {
        (1..m).fold(t.clone(), |sum, _| t.plus(&inverse.times(&sum).times(x)))
    };
    let unit = |k| Matrix::unit_vectors(&Cyclotomics, m * m, &[k]).reshaped(m);
    let mut means = (0..m).map(|k| generators.iter().zip(&inverses).fold(unit(k), mean));
    means.find(|t| !t.is_zero()).ok_or(none)
}
